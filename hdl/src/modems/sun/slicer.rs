//! Symbol timing, the carrier's frequency, soft symbols, and the search for an SFD.

use crate::prelude::*;
use chipwright_golden::modems::sun::{
    design::*,
    frame::{FIELD_BITS, SFDS},
};

block! {
    pub fn new(length: usize, pattern: u32, most: u32) {}
    /// Whether symbols are near to a pattern. It takes a clock for each four of them, and one more.
    struct Matcher {
        pub symbols: Bus<In>::unsigned(length),
        /// At most `most` of them differ from the pattern.
        pub near: Wire<Out>,
        wrong: Bus<Local>::unsigned(length),
        counts: Vec<Reg> = vec![Reg::up_to(length); length / 4],
        fours: Vec<Bus<Local>> = vec![Bus::unsigned(3); length / 4],
        agrees: Flag,
        pattern: Const::new(pattern),
        most: Const::new(most),
        last: Int::new(length / 4 - 1),
    }
}

impl Logic for Matcher {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Counts the symbols that differ from a pattern.");
        self.wrong.next = self.symbols.val() ^ self.pattern.val();
        for i in 0..self.counts.len() {
            self.fours[i].next = ((self.wrong.val() >> (4 * i)) & 1)
                + self.wrong.val().get_bit(4 * i + 1)
                + self.wrong.val().get_bit(4 * i + 2)
                + self.wrong.val().get_bit(4 * i + 3);
        }
        self.counts[0].next = self.fours[0].val();
        for i in 1..self.counts.len() {
            self.counts[i].next = self.counts[i - 1].val() + self.fours[i].val();
        }
        self.agrees.next = self.counts[self.last.val()].val() <= self.most.val();
        self.near.next = self.agrees.val();
    }
}

block! {
    pub fn new() {
        let alternating = (u32::MAX / 3) % (1 << PREAMBLE_SYMBOLS);
        let sfd = |n: usize| Matcher::new(FIELD_BITS, SFDS[n].into(), SFD_ERRORS[n % 2]);
    }
    /// Two symbols that differ cancel but for the carrier's offset, and halfway between them the
    /// swing is zero but for the timing's error.
    pub(super) struct Slicer {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// The envelope is unsteady, as that of noise is.
        pub rough: Wire<In>,
        /// A frame's symbols are coming in.
        pub framing: Wire<In>,
        /// Doubles the soft values, for a small deviation.
        pub narrow: Wire<In>,
        /// The phase's turn over the last symbol's time.
        pub swing: Bus<In>::signed(ANGLE_BITS + 3),
        pub frequency: Bus<Out>::signed(FREQUENCY_BITS),
        /// The outputs after it hold a symbol.
        pub strobe: Wire<Out>,
        pub hard: Wire<Out>,
        pub soft_value: Bus<Out>::signed(4),
        /// A preamble and SFD number `sfd` end with this symbol.
        pub found: Wire<Out>,
        pub sfd: Bus<Out>::unsigned(2),
        preamble: Matcher::new(PREAMBLE_SYMBOLS, alternating, PREAMBLE_ERRORS),
        sfds: Vec<Matcher> = (0..SFDS.len()).map(sfd).collect(),
        /// The tick of the symbol: 0 samples it, 1 steers, 2 moves the timing, and 4 is halfway on.
        place: Reg::unsigned(3),
        latest, middle: Reg::signed(ANGLE_BITS + 3),
        pair: Reg::signed(ANGLE_BITS + 4),
        window: Reg::unsigned(PREAMBLE_SYMBOLS + FIELD_BITS),
        score: Reg::up_to(MOST_SCORE as usize),
        drift: Reg::signed(ANGLE_BITS + 4),
        tuning: Reg::signed(FREQUENCY_BITS),
        differ, locked: Wire<Local>,
        pull, pulled: Reg::signed(FREQUENCY_BITS + 2),
        limit: Reg::unsigned(11),
        slips: Flag,
        scaled: Bus<Local>::signed(9),
        locked_score: Const::new(LOCKED_SCORE),
        limits: Vec<Const> = Const::table(DRIFT_LIMITS),
        highest: Const::new((1_usize << (FREQUENCY_BITS - 1)) - 1),
    }
}

impl Logic for Slicer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Samples the symbols, follows their timing and carrier, and looks for an SFD.");
        self.preamble.symbols.next = self.window.val() >> 16;
        for i in 0..4 {
            self.sfds[i].symbols.next = self.window.val();
        }
        self.found.next = self.preamble.near.val()
            && (self.sfds[0].near.val()
                || self.sfds[1].near.val()
                || self.sfds[2].near.val()
                || self.sfds[3].near.val());
        self.sfd.next = (bits(self.sfds[2].near.val() || self.sfds[3].near.val(), 1) << 1)
            | (self.sfds[1].near.val() || self.sfds[3].near.val());
        self.strobe.next = self.tick.val() && self.place.val() == 1;
        self.hard.next = self.window.val().get_bit(0);
        self.frequency.next = self.tuning.val();
        if self.narrow.val() {
            self.scaled.next = (-self.latest.val() + 16) >> 5;
        } else {
            self.scaled.next = (-self.latest.val() + 32) >> 6;
        }
        if self.scaled.val() > 7 {
            self.soft_value.next = 7.into();
        } else if self.scaled.val() < -7 {
            self.soft_value.next = (-7).into();
        } else {
            self.soft_value.next = self.scaled.val();
        }

        comment!(
            "Outside a preamble every pair pulls the carrier, and noise lets it sink back to the centre."
        );
        self.differ.next = self.window.val().get_bit(0) != self.window.val().get_bit(1);
        self.locked.next = self.score.val() >= self.locked_score.val();
        if self.framing.val() {
            self.limit.next = self.limits[2].val();
            self.pull.next = self.pair.val() >> 4;
        } else if self.locked.val() {
            self.limit.next = self.limits[1].val();
            self.pull.next = self.pair.val() >> 2;
        } else {
            self.limit.next = self.limits[0].val();
            if self.rough.val() {
                self.pull.next = self.pair.val() - (self.tuning.val() >> 3);
            } else {
                self.pull.next = self.pair.val();
            }
        }
        if (self.framing.val() || self.locked.val()) && !self.differ.val() {
            self.pull.next = 0.into();
        }
        self.pulled.next = self.tuning.val() + self.pull.val();
        self.slips.next =
            self.drift.val() >= self.limit.val() || self.drift.val() <= -self.limit.val();
        if self.tick.val() {
            self.place.next = self.place.val() + 1;
            if self.place.val() == 0 {
                self.pair.next = self.latest.val() + self.swing.val();
                self.latest.next = self.swing.val();
                self.window.next = (self.window.val() << 1) | (self.swing.val() >= 0);
            }
            if self.place.val() == 2 && self.slips.val() {
                self.drift.next = 0.into();
                if self.drift.val() < 0 {
                    self.place.next = 2.into();
                } else {
                    self.place.next = 4.into();
                }
            }
            if self.place.val() == 4 {
                self.middle.next = self.swing.val();
            }
        }
        if self.strobe.val() {
            if self.pulled.val() <= self.highest.val()
                && self.pulled.val() >= -self.highest.val() - 1
            {
                self.tuning.next = self.pulled.val();
            }
            if self.differ.val() && self.hard.val() {
                self.drift.next = self.drift.val() + self.middle.val();
            } else if self.differ.val() {
                self.drift.next = self.drift.val() - self.middle.val();
            }
            if self.framing.val() || (!self.differ.val() && self.score.val() < 2) {
                self.score.next = 0.into();
            } else if self.differ.val() {
                self.score.next = self.score.val() + !self.score.val().all();
            } else {
                self.score.next = self.score.val() - 2;
            }
        }
        if self.rst.val() {
            self.place.next = 0.into();
            self.latest.next = 0.into();
            self.middle.next = 0.into();
            self.window.next = 0.into();
            self.score.next = 0.into();
            self.drift.next = 0.into();
            self.tuning.next = 0.into();
        }
    }
}
