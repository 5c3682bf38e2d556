//! The correlator that takes a chip per clock.
//!
//! Each word has an accumulator, whose clock enable is the word's chip. After a symbol's final chip
//! the costs move to scanners: as many as it takes to rank them before the next symbol ends.

use super::scanner::Scanner;
use super::tournament::{Format, Tournament};
use crate::prelude::*;
use chipwright_golden::{Code, codes::block::Spec};

block! {
    pub fn new(spec: &Spec) {
        let (codebook, quantiser) = (spec.codebook(), spec.quantiser());
        let (kept, chips) = (codebook.representatives(), codebook.chips());
        let words: Vec<u64> = kept.iter().map(|&(symbol, _)| codebook.words()[symbol]).collect();
        let pairs = codebook.words().len() - kept.len();
        let (least, most) = quantiser.range().into_inner();
        let sum_of =
            |count: i64| Shape::spanning(count * i64::from(least), count * i64::from(most));
        let weights = codebook.words().iter().map(|word| i64::from(word.count_ones()));
        let cost = sum_of(weights.max().unwrap_or(0));
        let total = sum_of(if pairs > 0 { chips as i64 } else { 0 });
        let format = Format { cost, symbol_bits: codebook.symbol_bits(), ordered: pairs == 0 };

        let length = kept.len().div_ceil(kept.len().div_ceil(chips));
        let scanner: Vec<Scanner> = kept
            .chunks(length)
            .map(|slots| Scanner::new(format, total, slots, length, pairs))
            .collect();
        let has_second: Vec<bool> = scanner.iter().map(|it| it.second.shape().bits > 0).collect();
        let tournament = Tournament::new(format, &has_second, spec.margin_bits());
        let stages = usize::from(pairs > 0) + 1 + tournament.latency();
        let column = |chip: usize| Word::of_bits(words.iter().map(|word| word >> (chip % chips) & 1 == 1));
    }
    pub struct Correlator {
        pub rst: Wire<In>,
        /// A soft chip.
        pub s_axis: Sink::new(quantiser.bits(), 0),
        /// The likeliest symbol. `tuser` is its margin over the runner-up.
        pub m_axis: Source::new(format.symbol_bits, spec.margin_bits()),
        slice: Slice::new(format.symbol_bits, spec.margin_bits()),
        scanner: Vec<Scanner> = scanner,
        tournament: Tournament = tournament,
        advance, moves, final_chip: Wire<Local>,
        chip: Reg::up_to(chips - 1),
        /// Erasures are filling a symbol that `tlast` cut short.
        padding: Flag,
        soft_value: Reg::new(sum_of(1)),
        /// Which words have a 1 at the chip in `soft_value`.
        ones: Reg::unsigned(words.len()),
        begins, finishes, ended: Flag,
        cost: Vec<Reg> = vec![Reg::new(cost); words.len()],
        total: Reg::new(total),
        load, load_ended: Flag,
        held_total: Reg::new(total),
        scanning, scan_ended: Flag,
        slot: Reg::up_to(length - 1),
        final_slot: Wire<Local>,
        result_valid, result_ended: Reg::unsigned(stages),
        column: Vec<Const> = Const::table((0..chips.next_power_of_two()).map(column)),
        starts_with_one: Vec<Switch> = Switch::table(words.iter().map(|word| word & 1 == 1)),
        chips: Int::new(chips),
        length: Int::new(length),
        stages: Int::new(stages),
        hard: Switch::new(quantiser.bits() == 1),
    }
}

impl Logic for Correlator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Soft maximum-likelihood correlator: a chip per clock.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.s_axis.tready.next = self.advance.val() && !self.padding.val();
        self.moves.next = self.s_axis.tvalid.val() || self.padding.val();
        self.final_chip.next = self.chip.val() == self.chips.val() - 1;
        self.final_slot.next = self.slot.val() == self.length.val() - 1;

        for i in 0..self.scanner.len() {
            self.scanner[i].load.next = self.load.val();
            self.scanner[i].total.next = self.held_total.val();
            self.scanner[i].slot.next = self.slot.val();
            self.tournament.best[i].next = self.scanner[i].best.val();
            self.tournament.second[i].next = self.scanner[i].second.val();
            self.tournament.symbol[i].next = self.scanner[i].symbol.val();
        }
        for i in 0..self.cost.len() {
            self.scanner[i / self.length.val()].cost[i % self.length.val()].next =
                self.cost[i].val();
        }
        self.slice.s_axis.tvalid.next = self.result_valid.val().get_bit(self.stages.val() - 1);
        self.slice.s_axis.tlast.next = self.result_ended.val().get_bit(self.stages.val() - 1);
        self.slice.s_axis.tdata.next = self.tournament.winner.val();
        self.slice.s_axis.tuser.next = self.tournament.lead.val();

        if self.advance.val() {
            comment!("A gap in the input adds zero to the costs.");
            if !self.s_axis.tvalid.val() || self.padding.val() {
                self.soft_value.next = 0.into();
            } else if self.hard.val() {
                self.soft_value.next = (self.s_axis.tdata.val() << 1) | 1;
            } else {
                self.soft_value.next = self.s_axis.tdata.val();
            }
            self.ones.next = self.column[self.chip.val().index()].val();
            self.begins.next = self.chip.val() == 0;
            self.finishes.next = self.moves.val() && self.final_chip.val();
            self.ended.next = self.padding.val() || self.s_axis.tlast.val();
            if self.moves.val() && self.final_chip.val() {
                self.chip.next = 0.into();
                self.padding.next = false;
            } else if self.moves.val() {
                self.chip.next = self.chip.val() + 1;
                self.padding.next = self.padding.val() || self.s_axis.tlast.val();
            }

            for i in 0..self.cost.len() {
                if self.starts_with_one[i].val() {
                    if self.ones.val().get_bit(i) {
                        if self.begins.val() {
                            self.cost[i].next = self.soft_value.val();
                        } else {
                            self.cost[i].next = self.cost[i].val() + self.soft_value.val();
                        }
                    }
                } else if self.begins.val() {
                    self.cost[i].next = 0.into();
                } else if self.ones.val().get_bit(i) {
                    self.cost[i].next = self.cost[i].val() + self.soft_value.val();
                }
            }
            if self.begins.val() {
                self.total.next = self.soft_value.val();
            } else {
                self.total.next = self.total.val() + self.soft_value.val();
            }
            self.load.next = self.finishes.val();
            self.load_ended.next = self.ended.val();

            self.slot.next = self.slot.val() + 1;
            if self.load.val() {
                self.held_total.next = self.total.val();
                self.scan_ended.next = self.load_ended.val();
                self.slot.next = 0.into();
            }
            self.scanning.next = self.load.val() || (self.scanning.val() && !self.final_slot.val());
            self.result_valid.next =
                (self.result_valid.val() << 1) | (self.scanning.val() && self.final_slot.val());
            self.result_ended.next = (self.result_ended.val() << 1) | self.scan_ended.val();
        }
        if self.rst.val() {
            self.chip.next = 0.into();
            self.padding.next = false;
            self.finishes.next = false;
            self.load.next = false;
            self.scanning.next = false;
            self.result_valid.next = 0.into();
        }
    }
}
