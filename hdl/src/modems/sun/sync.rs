//! Tells where a frame starts, and whether it is still there.

use crate::prelude::*;
use chipwright_golden::modems::sun::{
    frame::{FIELD_BITS, SFDS},
    tuning::*,
};

block! {
    pub fn new(pattern: u16, most: u32) {}
    /// Whether 16 symbols are near to a pattern. It takes a clock for each four of them, and one more.
    struct Matcher {
        pub symbols: Bus<In>::unsigned(FIELD_BITS),
        /// Those that cost 2 if they are wrong. The others cost 1.
        pub sure: Bus<In>::unsigned(FIELD_BITS),
        /// They cost no more than is forgiven.
        pub near: Wire<Out>,
        wrong, glaring: Bus<Local>::unsigned(FIELD_BITS),
        costs: Vec<Reg> = vec![Reg::up_to(2 * FIELD_BITS); FIELD_BITS / 4],
        fours: Vec<Bus<Local>> = vec![Bus::unsigned(4); FIELD_BITS / 4],
        agrees: Flag,
        pattern: Const::new(pattern),
        most: Const::new(most),
        last: Int::new(FIELD_BITS / 4 - 1),
    }
}

impl Logic for Matcher {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Sums the costs of the symbols that differ from a pattern.");
        self.wrong.next = self.symbols.val() ^ self.pattern.val();
        self.glaring.next = self.wrong.val() & self.sure.val();
        for i in 0..self.costs.len() {
            self.fours[i].next = ((self.wrong.val() >> (4 * i)) & 1)
                + self.wrong.val().get_bit(4 * i + 1)
                + self.wrong.val().get_bit(4 * i + 2)
                + self.wrong.val().get_bit(4 * i + 3)
                + self.glaring.val().get_bit(4 * i)
                + self.glaring.val().get_bit(4 * i + 1)
                + self.glaring.val().get_bit(4 * i + 2)
                + self.glaring.val().get_bit(4 * i + 3);
        }
        self.costs[0].next = self.fours[0].val();
        for i in 1..self.costs.len() {
            self.costs[i].next = self.costs[i - 1].val() + self.fours[i].val();
        }
        self.agrees.next = self.costs[self.last.val()].val() <= self.most.val();
        self.near.next = self.agrees.val();
    }
}

block! {
    pub fn new() {
        let sfd = |n: usize| Matcher::new(SFDS[n], SFD_COSTS[n % 2]);
    }
    /// Looks for an SFD behind a preamble, and watches how well the symbols fit the signal.
    pub(super) struct FrameSync {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// The tick of the span.
        pub place: Bus<In>::unsigned(3),
        /// A frame's symbols are coming in.
        pub framing: Wire<In>,
        pub is_preamble: Wire<In>,
        /// The level has just risen or fallen.
        pub has_stepped: Wire<In>,
        /// The latest symbol that has been decided.
        pub hard: Wire<In>,
        pub margin: Bus<In>::unsigned(3),
        /// The best branch's fit, less what its weights would give in deep noise.
        pub gain: Bus<In>::signed(SPAN_BITS + 1),
        /// A preamble and SFD number `sfd` end with this symbol.
        pub found: Wire<Out>,
        pub sfd: Bus<Out>::unsigned(2),
        /// The signal has gone, or has been disturbed and become a preamble.
        pub lost: Wire<Out>,
        /// The higher, the better the symbols fit.
        pub quality: Bus<Out>::unsigned(8),
        lead: Matcher::new(u16::MAX / 3, LEAD_COST),
        sfds: Vec<Matcher> = (0..SFDS.len()).map(sfd).collect(),
        /// The latest symbols, newest lowest, and which of them are sure.
        window, sure: Reg::unsigned(LEAD_SYMBOLS + FIELD_BITS),
        breaks: Bus<Local>::unsigned(REPEATS),
        /// Symbols for which an SFD may still come.
        armed: Reg::up_to(ARMED_SYMBOLS as usize),
        /// Symbols since the merit was last negative.
        steady: Reg::up_to(STEADY_SYMBOLS as usize),
        /// Symbols for which a preamble would be another frame's.
        wary: Reg::up_to(WARY_SYMBOLS as usize),
        /// A fading sum of the gains. It is negative in noise.
        merit: Reg::signed(SPAN_BITS + 1 + MERIT_BITS),
        scaled: Reg::signed(SPAN_BITS + 3),
        is_uncoded, is_coded, passes: Wire<Local>,
        begins, is_poor, is_lost: Flag,
        poor_merit: Const::new(POOR_MERIT << MERIT_BITS),
        sure_margin: Const::new(SURE),
        armed_symbols: Const::new(ARMED_SYMBOLS),
        steady_symbols: Const::new(STEADY_SYMBOLS),
        wary_symbols: Const::new(WARY_SYMBOLS),
        pass_place: Const::new(place::PASS),
        field_bits: Int::new(FIELD_BITS),
        merit_bits: Int::new(MERIT_BITS),
    }
}

impl Logic for FrameSync {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("If an uncoded and a coded SFD both fit, the frame is uncoded.");
        self.lead.symbols.next = self.window.val() >> self.field_bits.val();
        self.lead.sure.next = self.sure.val() >> self.field_bits.val();
        for i in 0..4 {
            self.sfds[i].symbols.next = self.window.val();
            self.sfds[i].sure.next = self.sure.val();
        }
        self.is_uncoded.next = self.sfds[0].near.val() || self.sfds[2].near.val();
        self.is_coded.next = self.sfds[1].near.val() || self.sfds[3].near.val();
        self.begins.next = self.armed.val().any()
            && self.steady.val() == self.steady_symbols.val()
            && self.lead.near.val()
            && (self.is_uncoded.val() || self.is_coded.val());
        self.found.next = self.begins.val();
        if self.is_uncoded.val() {
            self.sfd.next = bits(self.sfds[2].near.val(), 1) << 1;
        } else {
            self.sfd.next = (bits(!self.sfds[1].near.val(), 1) << 1) | 1;
        }

        comment!(
            "After a step in the level or a poor merit, a preamble is taken for another frame's."
        );
        self.is_poor.next = self.merit.val() < self.poor_merit.val();
        self.breaks.next = self.window.val() ^ (self.window.val() >> 2);
        self.is_lost.next = self.merit.val() < 0
            || (self.wary.val().any() && self.is_preamble.val() && !self.breaks.val().any());
        self.lost.next = self.is_lost.val();
        self.scaled.next = ((self.merit.val() << 1) + self.merit.val()) >> self.merit_bits.val();
        if self.scaled.val() < 0 {
            self.quality.next = 0.into();
        } else if self.scaled.val() > 255 {
            self.quality.next = 255.into();
        } else {
            self.quality.next = self.scaled.val();
        }

        if self.tick.val() && !self.place.val().any() {
            self.window.next = (self.window.val() << 1) | self.hard.val();
            self.sure.next = (self.sure.val() << 1) | (self.margin.val() >= self.sure_margin.val());
        }
        self.passes.next = self.tick.val() && self.place.val() == self.pass_place.val();
        if self.passes.val() {
            self.merit.next =
                self.merit.val() + self.gain.val() - (self.merit.val() >> self.merit_bits.val());
            if self.merit.val() < 0 {
                self.steady.next = 0.into();
            } else if self.steady.val() != self.steady_symbols.val() {
                self.steady.next = self.steady.val() + 1;
            }
            if self.is_preamble.val() && !self.framing.val() {
                self.armed.next = self.armed_symbols.val();
            } else if self.armed.val().any() {
                self.armed.next = self.armed.val() - 1;
            }
        }
        if self.tick.val() && !self.framing.val() {
            self.wary.next = 0.into();
        } else if self.tick.val() && (self.has_stepped.val() || self.is_poor.val()) {
            self.wary.next = self.wary_symbols.val();
        } else if self.passes.val() && self.wary.val().any() {
            self.wary.next = self.wary.val() - 1;
        }
        if self.rst.val() {
            self.window.next = 0.into();
            self.sure.next = 0.into();
            self.armed.next = 0.into();
            self.steady.next = 0.into();
            self.merit.next = 0.into();
        }
    }
}
