//! The mixer, the channel filter and the discriminator.

use super::polar::Polar;
use crate::prelude::*;
use chipwright_golden::modems::sun::{OVERSAMPLING, design::*};

block! {
    pub fn new(value_bits: usize, lag: usize) {}
    /// Adds to a value that of some ticks before.
    struct Comb {
        pub rst: Wire<In>,
        /// Takes `value`.
        pub tick: Wire<In>,
        pub value: Bus<In>::signed(value_bits),
        pub total: Bus<Out>::signed(value_bits + 1),
        history: Vec<Reg> = vec![Reg::signed(value_bits); lag],
        sum: Reg::signed(value_bits + 1),
        oldest: Int::new(lag - 1),
    }
}

impl Logic for Comb {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A stage of the channel filter.");
        self.total.next = self.sum.val();
        if self.tick.val() {
            self.sum.next = self.value.val() + self.history[self.oldest.val()].val();
            self.history[0].next = self.value.val();
            for i in 1..self.history.len() {
                self.history[i].next = self.history[i - 1].val();
            }
        }
        if self.rst.val() {
            self.sum.next = 0.into();
            for i in 0..self.history.len() {
                self.history[i].next = 0.into();
            }
        }
    }
}

block! {
    pub fn new() {
        let mixer = || circle(MIXER_BITS, f64::from((1 << MIXER_BITS) - 1));
        let comb = |n: usize| Comb::new(SUM_BITS + 1 + n / 2, FILTER_LAGS[n / 2]);
    }
    /// From a tick's sums to the phase's turn over a symbol's time, and the level.
    pub(super) struct Front {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// I and Q, each summed since the tick before.
        pub sums: Bus<In>::unsigned(2 * SUM_BITS),
        pub frequency: Bus<In>::signed(FREQUENCY_BITS),
        /// The phase's turn over the last symbol's time.
        pub swing: Bus<Out>::signed(ANGLE_BITS + 3),
        /// The level, in eighths of an octave.
        pub log: Bus<Out>::unsigned(8),
        held: Vec<Reg> = vec![Reg::signed(SUM_BITS); 2],
        carrier: Reg::unsigned(CARRIER_BITS),
        sector: Bus<Local>::unsigned(MIXER_BITS),
        cosine, sine: Reg::signed(MIXER_BITS + 1),
        products: Vec<Reg> = vec![Reg::signed(SUM_BITS + MIXER_BITS + 1); 4],
        mixed: Vec<Reg> = vec![Reg::signed(SUM_BITS + 1); 2],
        /// Of I and of Q in turn.
        combs: Vec<Comb> = (0..2 * FILTER_LAGS.len()).map(comb).collect(),
        polar: Polar::new(SUM_BITS + 1 + FILTER_LAGS.len()),
        angle: Reg::unsigned(ANGLE_BITS),
        turns: Vec<Reg> = vec![Reg::signed(ANGLE_BITS); OVERSAMPLING + 1],
        total: Reg::signed(ANGLE_BITS + 3),
        level: Reg::unsigned(8),
        cosines: Vec<Const> = Const::table(mixer().map(|[cos, _]| cos)),
        sines: Vec<Const> = Const::table(mixer().map(|[_, sin]| sin)),
        sum_bits: Int::new(SUM_BITS),
        mixer_bits: Int::new(MIXER_BITS),
        fine_bits: Int::new(CARRIER_BITS - MIXER_BITS),
    }
}

impl Logic for Front {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Mixes the carrier to zero, filters, and sums the phase's turns over a symbol.");
        self.sector.next = self.carrier.val() >> self.fine_bits.val();
        self.cosine.next = self.cosines[self.sector.val().index()].val();
        self.sine.next = self.sines[self.sector.val().index()].val();
        for i in 0..2 {
            self.products[i].next = self.held[i].val() * self.cosine.val();
            self.products[i + 2].next = self.held[i].val() * self.sine.val();
            self.combs[i].value.next = self.mixed[i].val();
        }
        self.mixed[0].next =
            (self.products[0].val() + self.products[3].val()) >> self.mixer_bits.val();
        self.mixed[1].next =
            (self.products[1].val() - self.products[2].val()) >> self.mixer_bits.val();
        for i in 0..8 {
            self.combs[i].tick.next = self.tick.val();
        }
        for i in 2..8 {
            self.combs[i].value.next = self.combs[i - 2].total.val();
        }
        self.polar.re.next = self.combs[6].total.val();
        self.polar.im.next = self.combs[7].total.val();
        self.swing.next = self.total.val();
        self.log.next = self.level.val();
        if self.tick.val() {
            for i in 0..2 {
                self.held[i].next = self.sums.val() >> (i * self.sum_bits.val());
            }
            self.carrier.next = self.carrier.val() + self.frequency.val();
            self.angle.next = self.polar.angle.val();
            self.level.next = self.polar.log.val();
            self.turns[0].next = self.polar.angle.val() - self.angle.val();
            for i in 1..9 {
                self.turns[i].next = self.turns[i - 1].val();
            }
            self.total.next = self.total.val() + self.turns[0].val() - self.turns[8].val();
        }
        if self.rst.val() {
            for i in 0..2 {
                self.held[i].next = 0.into();
            }
            for i in 0..9 {
                self.turns[i].next = 0.into();
            }
            self.carrier.next = 0.into();
            self.angle.next = 0.into();
            self.level.next = 0.into();
            self.total.next = 0.into();
        }
    }
}
