//! The gain control's core.

mod meter;
mod scaler;

use crate::prelude::*;
use chipwright_golden::codes::gain::Spec;
use {meter::Meter, scaler::Scaler};

block! {
    /// The gain control of `spec`.
    pub fn new(spec: &Spec) {
        let (lanes, soft_bits) = (spec.lanes(), spec.output().bits());
        let scaled = if soft_bits > 1 { lanes } else { 0 };
    }
    /// Scales soft values of 8 bits so that their mean size is a set level, and narrows them.
    pub struct Control {
        /// Forgets the level, and drops the beats inside.
        pub rst: Wire<In>,
        /// Soft values of any level. `tlast` ends the stream.
        pub s_axis: Sink::new(8 * lanes, 0),
        /// The same values, scaled.
        pub m_axis: Source::new(soft_bits * lanes, 0),
        slice: Slice::new(soft_bits * lanes, 0),
        advance: Wire<Local>,
        /// A bit for each stage of the pipeline.
        valid, last: Reg::unsigned(spec.latency()),
        meter: Vec<Meter> = optional(soft_bits > 1, || Meter::new(spec)),
        scalers: Vec<Scaler> = several(scaled, || Scaler::new(spec)),
        sizes: Vec<Bus<Local>> = vec![Bus::unsigned(8); scaled],
        results: Vec<Bus<Local>> = vec![Bus::unsigned(soft_bits); lanes],
        stages: Int::new(spec.latency()),
    }
}

impl Logic for Control {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Gain control. Hard decisions need none, and are the signs of the values.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        for i in 0..self.results.len() {
            self.results[i].next = self.s_axis.tdata.val() >> (8 * i + 7);
        }
        for i in 0..self.scalers.len() {
            self.scalers[i].value.next = self.s_axis.tdata.val() >> (8 * i);
            self.scalers[i].mantissa.next = self.meter[0].mantissa.val();
            self.scalers[i].shift.next = self.meter[0].shift.val();
            self.sizes[i].next = self.scalers[i].size.val();
            self.results[i].next = self.scalers[i].scaled.val();
        }
        self.slice.s_axis.tdata.next = self.results.val();
        for i in 0..self.meter.len() {
            self.meter[i].sizes.next = self.sizes.val();
            self.meter[i].valid.next = self.valid.val().get_bit(0);
            self.meter[i].last.next = self.last.val().get_bit(0);
            self.slice.s_axis.tvalid.next = self.valid.val().get_bit(self.stages.val() - 1);
            self.slice.s_axis.tlast.next = self.last.val().get_bit(self.stages.val() - 1);
        }
        if self.advance.val() {
            self.valid.next = (self.valid.val() << 1) | self.s_axis.tvalid.val();
            self.last.next = (self.last.val() << 1) | self.s_axis.tlast.val();
        }
        if self.rst.val() {
            self.valid.next = 0.into();
        }
    }
}
