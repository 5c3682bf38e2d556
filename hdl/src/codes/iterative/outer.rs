//! The soft-in soft-out despreader.
//!
//! Sixteen sums gather a symbol's metrics while two trees work on the symbol before. Each symbol is
//! its neighbour delayed by four chips, so the metrics rotate, and a leaf chooses among only four.

use super::{
    CHIP_BITS, RATIO_BITS, TICK_BITS,
    arithmetic::{METRIC_BITS, MaxStar},
};
use crate::prelude::*;
use chipwright_golden::codes::iterative::design::{SIDES, SURE, SYMBOL_CHIPS, chip};

/// Holds the sum of a frame's magnitudes.
pub(super) const TOTAL_BITS: usize = 18;

block! {
    fn default() {
        let column = |place: usize| -> usize {
            (0..16).map(|symbol| (chip(symbol, place) ^ 1) << symbol).sum()
        };
    }
    /// Turns the accumulator's ratios into extrinsic ratios and decisions, a chip per clock.
    pub(super) struct Outer {
        pub advance: Wire<In>,
        /// The pass is under way.
        pub run: Wire<In>,
        /// The tick is the number of a chip.
        pub live: Wire<In>,
        /// The clocks since the pass began.
        pub tick: Bus<In>::unsigned(TICK_BITS),
        /// The chip's prior. Lag 1.
        pub stored: Bus<In>::unsigned(RATIO_BITS),
        /// Lag 45.
        pub write: Wire<Out>,
        pub write_address: Bus<Out>::unsigned(CHIP_BITS),
        pub extrinsic: Bus<Out>::unsigned(RATIO_BITS),
        /// Symbol number `number` is most likely `symbol`.
        pub decides: Wire<Out>,
        pub number: Bus<Out>::unsigned(8),
        pub symbol: Bus<Out>::unsigned(4),
        /// Some chip so far is in doubt.
        pub doubt: Wire<Out>,
        /// The sum of the extrinsic magnitudes so far.
        pub total: Bus<Out>::unsigned(TOTAL_BITS),
        /// Eight on the leaves, four on those, and the roots for a 0 and a 1.
        nodes: Vec<MaxStar> = several(14, MaxStar::default),
        delay: Ram::new(Shape::signed(RATIO_BITS), 64, Storage::Auto),
        /// Bit `k` says that lag `k` + 1 holds a chip.
        lives: Reg::unsigned(45),
        /// Lag 2, like the next two.
        prior: Reg::signed(RATIO_BITS),
        /// The symbols in which the chip is 0.
        zeros: Reg::unsigned(16),
        starting: Flag,
        terms: Vec<Bus<Local>> = vec![Bus::signed(RATIO_BITS); 16],
        sums: Vec<Reg> = vec![Reg::signed(METRIC_BITS - 1); 16],
        /// The metrics of the chip's symbol, rotated. Lag 35.
        held: Vec<Reg> = vec![Reg::signed(METRIC_BITS - 1); 16],
        /// The chip's place in its symbol. Lag 35.
        place: Reg::unsigned(5),
        /// Lag 36.
        leaves: Vec<Reg> = vec![Reg::signed(METRIC_BITS - 1); 16],
        /// A metric for the decision to weigh. Lag 36.
        rival: Reg::signed(METRIC_BITS - 1),
        rival_symbol: Reg::unsigned(4),
        best: Reg::signed(METRIC_BITS - 1),
        winner: Reg::unsigned(4),
        /// Lag 43.
        posterior: Reg::signed(METRIC_BITS),
        own: Reg::signed(RATIO_BITS),
        /// The extrinsic ratio. Lag 44.
        gained: Reg::signed(METRIC_BITS),
        /// Its negative.
        lost: Reg::signed(METRIC_BITS),
        size: Bus<Local>::unsigned(METRIC_BITS - 1),
        result: Reg::unsigned(RATIO_BITS),
        target: Reg::unsigned(CHIP_BITS),
        doubted: Flag,
        summed: Reg::unsigned(TOTAL_BITS),
        columns: Vec<Const> =
            Const::table((0..SYMBOL_CHIPS).map(|slot| column(slot + SYMBOL_CHIPS - 1))),
        sides: Vec<Int> = Int::table(SIDES[..4].as_flattened().iter().copied()),
        neighbours: Vec<Int> = Int::table((0..16).map(|symbol| (symbol + 1) & 7 | symbol & 8)),
        sure: Const::new(i32::from(SURE)),
    }
}

impl Logic for Outer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("For each chip, the log-sum of the symbols in which it is 0, less the others'.");
        for i in 0..8 {
            self.nodes[i].a.next = self.leaves[2 * i].val();
            self.nodes[i].b.next = self.leaves[2 * i + 1].val();
        }
        for i in 0..6 {
            self.nodes[i + 8].a.next = self.nodes[2 * i].sum.val();
            self.nodes[i + 8].b.next = self.nodes[2 * i + 1].sum.val();
        }
        for i in 0..16 {
            if self.zeros.val().get_bit(i) {
                self.terms[i].next = self.prior.val();
            } else {
                self.terms[i].next = 0.into();
            }
        }
        self.delay.write.next = self.advance.val();
        self.delay.write_address.next = self.tick.val();
        self.delay.write_data.next = self.prior.val();
        self.delay.read.next = self.advance.val();
        self.delay.read_address.next = self.tick.val() - 39;
        if self.gained.val() < 0 {
            self.size.next = self.lost.val();
        } else {
            self.size.next = self.gained.val();
        }
        self.write.next = self.lives.val().get_bit(44);
        self.write_address.next = self.target.val();
        self.extrinsic.next = self.result.val();
        self.decides.next = self.lives.val().get_bit(34) && self.place.val().all();
        self.number.next = (self.tick.val() >> 5) - 2;
        self.symbol.next = self.winner.val();
        self.doubt.next = self.doubted.val();
        self.total.next = self.summed.val();
        if self.advance.val() {
            self.lives.next = (self.lives.val() << 1) | bits(self.live.val(), 1);
            if self.stored.val().get_bit(5) {
                self.prior.next = 0 - (self.stored.val() & 31);
            } else {
                self.prior.next = self.stored.val();
            }
            self.zeros.next = self.columns[(self.tick.val() & 31).index()].val();
            self.starting.next = (self.tick.val() & 31) == 1;
            self.place.next = self.tick.val() - 2;
            for i in 0..16 {
                if self.starting.val() {
                    self.sums[i].next = self.terms[i].val();
                    self.held[i].next = self.sums[i].val();
                } else {
                    self.sums[i].next = self.sums[i].val() + self.terms[i].val();
                    if (self.place.val() & 3) == 3 {
                        self.held[i].next = self.held[self.neighbours[i].val()].val();
                    }
                }
                if (self.place.val() & 3) == 0 {
                    self.leaves[i].next = self.held[self.sides[i].val()].val();
                } else if (self.place.val() & 3) == 1 {
                    self.leaves[i].next = self.held[self.sides[i + 16].val()].val();
                } else if (self.place.val() & 3) == 2 {
                    self.leaves[i].next = self.held[self.sides[i + 32].val()].val();
                } else {
                    self.leaves[i].next = self.held[self.sides[i + 48].val()].val();
                }
            }

            comment!(
                "The rotation brings each metric past places 0 and 8. Seeing one twice is harmless."
            );
            if self.place.val().get_bit(0) {
                self.rival.next = self.held[8].val();
            } else {
                self.rival.next = self.held[0].val();
            }
            self.rival_symbol.next = ((self.place.val() & 1) << 3) | (self.place.val() >> 2);
            if self.place.val() == 1 || self.rival.val() > self.best.val() {
                self.best.next = self.rival.val();
                self.winner.next = self.rival_symbol.val();
            }

            self.posterior.next = self.nodes[12].sum.val() - self.nodes[13].sum.val();
            self.own.next = self.delay.read_data.val();
            self.gained.next = self.posterior.val() - self.own.val();
            self.lost.next = self.own.val() - self.posterior.val();
            if (self.size.val() >> 5).any() {
                self.result.next = (bits(self.gained.val() < 0, 1) << 5) | 31;
            } else {
                self.result.next = (bits(self.gained.val() < 0, 1) << 5) | (self.size.val() & 31);
            }
            self.target.next = self.tick.val() - 44;
            if self.lives.val().get_bit(42)
                && self.posterior.val() < self.sure.val()
                && self.posterior.val() > 0 - self.sure.val()
            {
                self.doubted.next = true;
            }
            if self.lives.val().get_bit(44) {
                self.summed.next = self.summed.val() + (self.result.val() & 31);
            }
            if !self.run.val() {
                self.doubted.next = false;
                self.summed.next = 0.into();
            }
        }
    }
}
