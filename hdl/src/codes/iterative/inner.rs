//! The accumulator's BCJR.
//!
//! The forward recursion fills one half of a stack with a window of 64 chips, while the backward one
//! empties the other half. From lag 69 on, chips therefore come with each window reversed.

use super::{
    CHIP_BITS, RATIO_BITS, TICK_BITS,
    addresses::Addresses,
    arithmetic::{BoxPlus, Step},
};
use crate::prelude::*;
use chipwright_golden::codes::iterative::design::{GAIN, SOFT_BITS, TOP};

block! {
    fn default() {}
    /// Turns the despreader's ratios and the soft chips into extrinsic ratios, a chip per clock.
    pub(super) struct Inner {
        pub advance: Wire<In>,
        /// The pass is under way.
        pub run: Wire<In>,
        /// The tick is the number of a chip.
        pub live: Wire<In>,
        /// No pass has left anything behind yet.
        pub first: Wire<In>,
        /// The clocks since the pass began.
        pub tick: Bus<In>::unsigned(TICK_BITS),
        /// The frame's length.
        pub bytes: Bus<In>::unsigned(7),
        /// Lag 3.
        pub read_address: Bus<Out>::unsigned(CHIP_BITS),
        /// The ratio at that address. Lag 4.
        pub stored: Bus<In>::unsigned(RATIO_BITS),
        /// Lag 1.
        pub soft_chip: Bus<In>::signed(SOFT_BITS),
        /// Lag 73.
        pub write: Wire<Out>,
        pub write_address: Bus<Out>::unsigned(CHIP_BITS),
        pub extrinsic: Bus<Out>::unsigned(RATIO_BITS),
        addresses: Addresses,
        forward, backward: Step,
        combine: BoxPlus,
        stack: Ram::new(Shape::unsigned(CHIP_BITS + 3 * RATIO_BITS), 128, Storage::Block),
        /// The backward state and the prior at each window's first chip.
        borders: Ram::new(Shape::unsigned(2 * RATIO_BITS), 128, Storage::Block),
        /// Bit `k` says that lag `k` + 1 holds a chip.
        lives: Reg::unsigned(73),
        /// Lags 2 to 4.
        chips: Vec<Reg> = vec![Reg::unsigned(SOFT_BITS); 3],
        /// Lags 4 and 5.
        places: Vec<Reg> = vec![Reg::unsigned(CHIP_BITS); 2],
        /// Lag 5, like the next two.
        seen: Reg::signed(RATIO_BITS),
        prior, state: Reg::unsigned(RATIO_BITS),
        /// An address, a forward state, a prior and a chip's ratio. Lag 71.
        popped: Reg::unsigned(CHIP_BITS + 3 * RATIO_BITS),
        /// What the backward recursion knows of the next chip. Lag 71.
        later: Reg::unsigned(RATIO_BITS),
        later_prior: Reg::unsigned(RATIO_BITS),
        /// `popped` without the chip's ratio, and the backward state. Lag 72.
        kept: Reg::unsigned(CHIP_BITS + 2 * RATIO_BITS),
        after: Reg::unsigned(RATIO_BITS),
        /// Lag 73.
        target: Reg::unsigned(CHIP_BITS),
        result: Reg::unsigned(RATIO_BITS),
        /// A window begins at lag 71 on the next clock.
        turning: Flag,
        /// It has nothing to start from.
        borderless: Flag,
        ratios: Vec<Const> =
            Const::table((0..16i8).map(|wire| i32::from(GAIN) * i32::from(wire << 4 >> 4))),
        certain: Const::new(i32::from(TOP)),
    }
}

impl Logic for Inner {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Both recursions of the accumulator's trellis, the backward a window behind.");
        self.addresses.run.next = self.run.val();
        self.addresses.slot.next = self.tick.val();
        self.addresses.bytes.next = self.bytes.val();
        self.read_address.next = self.addresses.address.val();
        self.forward.state.next = self.state.val();
        self.forward.prior.next = self.prior.val();
        self.forward.seen.next = self.seen.val();
        self.stack.write.next = self.advance.val();
        self.stack.write_address.next = self.tick.val() - 5;
        self.stack.write_data.next = (self.places[1].val() << 18)
            | (self.state.val() << 12)
            | (self.prior.val() << 6)
            | bits(self.seen.val(), 6);
        self.stack.read.next = self.advance.val();
        self.stack.read_address.next = bits(self.tick.val() - 69, 7) ^ 63;
        self.backward.state.next = self.later.val();
        self.backward.prior.next = self.later_prior.val();
        self.backward.seen.next = self.popped.val();
        self.combine.a.next = self.kept.val() >> 6;
        self.combine.b.next = self.after.val();
        self.borders.write.next =
            self.advance.val() && self.lives.val().get_bit(71) && (self.tick.val() & 63) == 7;
        self.borders.write_address.next = (self.tick.val() >> 6) - 2;
        self.borders.write_data.next = ((self.kept.val() & 63) << 6) | self.after.val();
        self.borders.read.next = self.advance.val();
        self.borders.read_address.next = self.tick.val() >> 6;
        self.write.next = self.lives.val().get_bit(72);
        self.write_address.next = self.target.val();
        self.extrinsic.next = self.result.val();
        if self.advance.val() {
            self.lives.next = (self.lives.val() << 1) | bits(self.live.val(), 1);
            self.chips[0].next = self.soft_chip.val();
            self.chips[1].next = self.chips[0].val();
            self.chips[2].next = self.chips[1].val();
            self.places[0].next = self.addresses.address.val();
            self.places[1].next = self.places[0].val();
            self.seen.next = self.ratios[self.chips[2].val().index()].val();
            if self.first.val() {
                self.prior.next = 0.into();
            } else {
                self.prior.next = self.stored.val();
            }
            if self.lives.val().get_bit(4) {
                self.state.next = self.forward.result.val();
            } else {
                self.state.next = self.certain.val();
            }
            self.popped.next = self.stack.read_data.val();
            self.turning.next = (self.tick.val() & 63) == 5;
            self.borderless.next = self.first.val() || (self.tick.val() >> 6) == self.bytes.val();
            if !self.turning.val() {
                self.later.next = self.backward.result.val();
                self.later_prior.next = self.popped.val() >> 6;
            } else if self.borderless.val() {
                self.later.next = 0.into();
                self.later_prior.next = 0.into();
            } else {
                self.later.next = self.borders.read_data.val();
                self.later_prior.next = self.borders.read_data.val() >> 6;
            }
            self.kept.next = self.popped.val() >> 6;
            self.after.next = self.backward.result.val();
            self.target.next = self.kept.val() >> 12;
            self.result.next =
                (bits(self.combine.negative.val(), 1) << 5) | self.combine.size.val();
        }
    }
}
