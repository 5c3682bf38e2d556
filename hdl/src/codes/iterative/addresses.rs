//! The interleaver.

use super::CHIP_BITS;
use crate::prelude::*;
use chipwright_golden::codes::iterative::{
    design::{BYTE_CHIPS, MAX_BYTES, MIN_BYTES},
    interleaver,
};

block! {
    fn default() {
        let steps =
            |bytes| if bytes < MIN_BYTES { [0; BYTE_CHIPS] } else { interleaver::steps(bytes) };
    }
    /// Walks the interleaver of any length, with one addition for each chip.
    pub(super) struct Addresses {
        pub advance: Wire<In>,
        /// High from tick 0 on. It must be low for two clocks before.
        pub run: Wire<In>,
        /// The low bits of the tick.
        pub slot: Bus<In>::unsigned(6),
        /// The frame's length.
        pub bytes: Bus<In>::unsigned(7),
        /// The spread chip that a chip on the air accumulates. Lag 3.
        pub address: Bus<Out>::unsigned(CHIP_BITS),
        steps: Rom = Rom::new(Shape::unsigned(7), (0..=MAX_BYTES).flat_map(steps), Storage::Block)
            .starting_at(MIN_BYTES * BYTE_CHIPS),
        running: Reg::unsigned(2),
        /// Lag 2.
        step: Reg::unsigned(7),
        /// The step, less the length.
        back: Reg::signed(8),
        wrapped: Bus<Local>::signed(8),
        octet: Reg::unsigned(7),
        late_slot: Reg::unsigned(6),
    }
}

impl Logic for Addresses {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A table has the step from each chip's byte to the next one's.");
        self.steps.read.next = self.advance.val();
        self.steps.read_address.next = (self.bytes.val() << 6) | self.slot.val();
        self.wrapped.next = self.octet.val() + self.back.val();
        self.address.next = (self.octet.val() << 6)
            | ((self.late_slot.val() & 1) << 5)
            | (self.late_slot.val() >> 1);
        if self.advance.val() {
            self.running.next = (self.running.val() << 1) | bits(self.run.val(), 1);
            self.step.next = self.steps.read_data.val();
            self.back.next = self.steps.read_data.val() - self.bytes.val();
            self.late_slot.next = self.slot.val() - 2;
            if !self.running.val().get_bit(1) {
                self.octet.next = 0.into();
            } else if self.wrapped.val().get_bit(7) {
                self.octet.next = self.octet.val() + self.step.val();
            } else {
                self.octet.next = self.wrapped.val();
            }
        }
    }
}
