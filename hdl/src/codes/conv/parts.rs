//! Small blocks that several stages use.

use crate::prelude::*;

block! {
    pub fn new(data_bits: usize, user_bits: usize, width: usize) {}
    /// Holds the low bits of `tuser` from a frame's first beat to its last.
    pub(super) struct Settings {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(data_bits, user_bits),
        pub m_axis: Source::new(data_bits, user_bits),
        in_frame: Flag,
        held: Reg::unsigned(width),
        width: Int::new(width),
    }
}

impl Logic for Settings {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.m_axis);
        if self.in_frame.val() {
            self.m_axis.tuser.next = ((self.s_axis.tuser.val() >> self.width.val())
                << self.width.val())
                | self.held.val();
        } else {
            self.held.next = self.s_axis.tuser.val();
        }
        if self.advance.val() && self.s_axis.tvalid.val() && self.m_axis.tready.val() {
            self.in_frame.next = !self.s_axis.tlast.val();
        }
        if self.rst.val() {
            self.in_frame.next = false;
        }
    }
}

block! {
    pub fn new(width: usize, clocks: usize) {}
    /// Delays a word by some advancing clocks, or by none.
    pub(super) struct Delay {
        pub advance: Wire<In>,
        pub early: Bus<In>::unsigned(width),
        pub late: Bus<Out>::unsigned(width),
        line: Reg::unsigned(width * clocks),
        width: Int::new(width),
        clocks: Int::new(clocks),
    }
}

impl Logic for Delay {
    #[hdl_gen]
    fn update(&mut self) {
        self.late.next = ((self.line.val() << self.width.val()) | self.early.val())
            >> (self.clocks.val() * self.width.val());
        if self.advance.val() {
            self.line.next = (self.line.val() << self.width.val()) | self.early.val();
        }
    }
}

block! {
    pub fn new(lanes: usize, width: usize) {
        let (leaves, total) = (lanes.next_power_of_two(), width + Self::latency(lanes));
    }
    /// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of
    /// adders with a register after each.
    pub(super) struct Cost {
        pub advance: Wire<In>,
        pub values: Bus<In>::unsigned(lanes * width),
        pub label: Bus<In>::unsigned(lanes),
        pub total: Bus<Out>::signed(total),
        terms: Vec<Bus<Local>> = vec![Bus::signed(width); leaves],
        /// A heap: node `i` adds nodes `2i + 1` and `2i + 2`, and the terms follow the last node.
        sums: Vec<Reg> =
            (1..leaves).map(|node| Reg::signed(total - node.ilog2() as usize)).collect(),
        nodes: Int::new(leaves - 1),
        width: Int::new(width),
    }
}

impl Cost {
    /// Clocks from the values to the cost.
    pub fn latency(lanes: usize) -> usize {
        lanes.next_power_of_two().ilog2() as usize
    }
}

impl Logic for Cost {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.terms.len() {
            self.terms[i].next = 0.into();
            if self.label.val().get_bit(i) {
                self.terms[i].next = self.values.val() >> (i * self.width.val());
            }
        }
        for i in 0..self.sums.len() {
            if self.advance.val() {
                if 2 * i + 1 < self.nodes.val() {
                    self.sums[i].next = self.sums[2 * i + 1].val() + self.sums[2 * i + 2].val();
                } else {
                    self.sums[i].next = self.terms[2 * i + 1 - self.nodes.val()].val()
                        + self.terms[2 * i + 2 - self.nodes.val()].val();
                }
            }
        }
        self.total.next = self.sums[0].val();
    }
}

block! {
    pub fn new(depth: usize) {}
    /// Says after which steps of a run a trace-back is due: 2D, 3D, 4D and so on.
    pub(super) struct Segments {
        pub rst: Wire<In>,
        /// A step passes.
        pub step: Wire<In>,
        /// It is the last of its run.
        pub ends: Wire<In>,
        /// A trace-back is due after the next step to pass.
        pub due: Wire<Out>,
        left: Reg::new(Shape::spanning(-1, 2 * depth as i64 - 2)),
        depth: Int::new(depth),
    }
}

impl Logic for Segments {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Counts the steps to the next trace-back, down to -1.");
        self.due.next = self.left.val() < 0;
        if self.step.val() {
            if self.left.val() < 0 {
                self.left.next = (self.depth.val() - 2).into();
            } else {
                self.left.next = self.left.val() - 1;
            }
        }
        if self.rst.val() || (self.step.val() && self.ends.val()) {
            self.left.next = (2 * self.depth.val() - 2).into();
        }
    }
}
