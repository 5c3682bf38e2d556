//! The input of a core whose frame is one codeword.

use crate::prelude::*;

block! {
    pub fn new(data_bits: usize) {}
    /// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one
    /// frame.
    pub struct Padder {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(data_bits, 0),
        /// The core can take a beat.
        pub ready: Wire<In>,
        /// That beat completes a frame.
        pub last: Wire<In>,
        /// The core takes `data` at this edge.
        pub taken: Wire<Out>,
        pub data: Bus<Out>::unsigned(data_bits),
        filling: Flag,
    }
}

impl Logic for Padder {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next = self.ready.val() && !self.filling.val();
        self.taken.next = self.ready.val() && (self.filling.val() || self.s_axis.tvalid.val());
        self.data.next = self.s_axis.tdata.val();
        if self.filling.val() {
            self.data.next = 0.into();
        }
        if self.taken.val() {
            self.filling.next = !self.last.val() && (self.filling.val() || self.s_axis.tlast.val());
        }
        if self.rst.val() {
            self.filling.next = false;
        }
    }
}
