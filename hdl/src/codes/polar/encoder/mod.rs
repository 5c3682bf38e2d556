//! The encoder: a codeword bit per clock, with no gap between frames.

mod placer;
mod transform;

use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;
use placer::Placer;
use transform::Transform;

block! {
    pub fn new(spec: &Spec) {
        let free = spec.frozen().iter().map(|&frozen| (usize::from(!frozen), 1));
    }
    /// One transform, or for a systematic code several with the frozen positions cleared between
    /// them.
    pub struct PolarEncoder {
        pub rst: Wire<In>,
        /// A message bit.
        pub s_axis: Sink::new(1, 0),
        /// A codeword bit.
        pub m_axis: Source::new(1, 0),
        placer: Placer::new(spec),
        passes: Vec<Transform> = several(spec.passes(), || Transform::new(spec.n())),
        slice: Slice::new(1, 0),
        advance: Wire<Local>,
        free: Const::new(super::program::pack(free)),
    }
}

impl Logic for PolarEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Polar encoder. Everything advances while the output slice has room.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.placer.s_axis);
        for i in 0..self.passes.len() {
            if i == 0 {
                self.passes[i].data.next = self.placer.data.val();
                self.passes[i].valid.next = self.placer.valid.val();
            } else {
                self.passes[i].data.next = self.passes[i - 1].result.val()
                    && self.free.val().get_bit(self.passes[i - 1].position.val());
                self.passes[i].valid.next = self.passes[i - 1].result_valid.val();
            }
        }
        self.slice.s_axis.tdata.next = self.passes[self.passes.len() - 1].result.val().into();
        self.slice.s_axis.tvalid.next = self.passes[self.passes.len() - 1].result_valid.val();
        self.slice.s_axis.tlast.next = self.passes[self.passes.len() - 1].position.val().all();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
