//! The level, and whether there is a signal.

use crate::prelude::*;
use chipwright_golden::modems::sun::{OVERSAMPLING, design::*};

block! {
    pub fn new() {}
    /// Tells a signal from noise by its steady envelope, and sees it come and go.
    pub(super) struct Meter {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// The level, in eighths of an octave.
        pub log: Bus<In>::unsigned(8),
        /// The level differs much from that of a symbol ago.
        pub rough: Wire<Out>,
        /// The envelope is as unsteady as noise, or the level has jumped.
        pub lost: Wire<Out>,
        pub level: Bus<Out>::unsigned(8),
        /// The higher, the steadier the envelope.
        pub quality: Bus<Out>::unsigned(8),
        logs: Vec<Reg> = vec![Reg::unsigned(8); OVERSAMPLING],
        quick: Reg::unsigned(12),
        slow: Reg::unsigned(14),
        ripple: Reg::unsigned(12),
        rise, gap: Reg::signed(9),
        size: Reg::unsigned(8),
        change: Reg::unsigned(4),
        absent: Flag,
        most_change: Const::new(MOST_CHANGE),
        silent_change: Const::new(SILENT_CHANGE),
        rough_change: Const::new(ROUGH_CHANGE),
        noisy_ripple: Const::new(NOISY_RIPPLE),
        level_step: Const::new(LEVEL_STEP),
    }
}

impl Logic for Meter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Means of the level, and of its change from one symbol to the next.");
        self.rise.next = self.log.val() - self.logs[7].val();
        if self.rise.val() < 0 {
            self.size.next = -self.rise.val();
        } else {
            self.size.next = self.rise.val();
        }
        if !self.log.val().any() {
            self.change.next = self.silent_change.val();
        } else if self.size.val() > self.most_change.val() {
            self.change.next = self.most_change.val();
        } else {
            self.change.next = self.size.val();
        }
        self.gap.next = (self.quick.val() >> 4) - (self.slow.val() >> 6);
        self.absent.next = self.ripple.val() >= self.noisy_ripple.val()
            || self.gap.val() >= self.level_step.val()
            || self.gap.val() <= -self.level_step.val();
        self.rough.next = self.change.val() >= self.rough_change.val();
        self.lost.next = self.absent.val();
        self.level.next = self.slow.val() >> 6;
        if self.ripple.val().get_bit(11) {
            self.quality.next = 0.into();
        } else {
            self.quality.next = !self.ripple.val() >> 3;
        }
        if self.tick.val() {
            self.ripple.next = self.ripple.val() + self.change.val() - (self.ripple.val() >> 8);
            self.quick.next = self.quick.val() + self.log.val() - (self.quick.val() >> 4);
            self.slow.next = self.slow.val() + self.log.val() - (self.slow.val() >> 6);
            self.logs[0].next = self.log.val();
            for i in 1..8 {
                self.logs[i].next = self.logs[i - 1].val();
            }
        }
        if self.rst.val() {
            self.ripple.next = 0.into();
            self.quick.next = 0.into();
            self.slow.next = 0.into();
            for i in 0..8 {
                self.logs[i].next = 0.into();
            }
        }
    }
}
