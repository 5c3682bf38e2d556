//! Small blocks that several stages use.

pub(super) use crate::codes::parts::{Cost, Delay};

use crate::prelude::*;

/// The labels that differ, in order from zero, and each branch's place among them.
pub(super) fn distinct_labels(branches: &[u8]) -> (Vec<u8>, Vec<Int>) {
    let labels = Vec::from_iter(std::collections::BTreeSet::from_iter([branches, &[0]].concat()));
    let places = Int::table(branches.iter().map(|label| labels.partition_point(|it| it < label)));
    (labels, places)
}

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
