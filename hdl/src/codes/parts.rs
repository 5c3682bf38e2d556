//! Pieces of pipelines that several families use.

use crate::prelude::*;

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

impl Delay {
    /// One that advances on every clock.
    pub fn running(width: usize, clocks: usize) -> Self {
        Self { advance: Wire::tied_high(), ..Self::new(width, clocks) }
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
        let (leaves, total) = (lanes.next_power_of_two(), Self::shape(lanes, width).bits);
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
    /// One that advances on every clock.
    pub fn running(lanes: usize, width: usize) -> Self {
        Self { advance: Wire::tied_high(), ..Self::new(lanes, width) }
    }

    /// The shape of its total.
    pub fn shape(lanes: usize, width: usize) -> Shape {
        Shape::signed(width + Self::latency(lanes))
    }

    /// Clocks from the values to the cost.
    pub fn latency(lanes: usize) -> usize {
        clog2(lanes)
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
