//! The symbol-decision feedback equaliser.

use super::{encoder::ChipPhase, search::Butterfly};
use crate::prelude::*;
use chipwright_golden::codes::cck::{
    equaliser::{BONUS_BITS, FEEDBACK, PART_BITS},
    words::{BASES, CHIPS},
};

/// The width of a sum of 16 feedback taps.
pub(super) const ECHO_BITS: usize = PART_BITS + 5;

block! {
    pub fn new() {}
    /// What undoes the interference: the echoes of decided words, and the bases' bonuses.
    pub(super) struct Canceller {
        pub rst, advance: Wire<In>,
        pub load_tap: Wire<In>,
        /// Also clears the echoes.
        pub load_bonus: Wire<In>,
        pub value: Bus<In>::unsigned(2 * PART_BITS),
        /// `word` is valid for the next 8 clocks, and after them the echoes are.
        pub decided: Wire<In>,
        pub word: Bus<In>::unsigned(8),
        /// The bases that `bonuses` are for, divided by 4.
        pub row: Bus<In>::unsigned(4),
        pub bonuses: Vec<Bus<Out>> = several(4, || Bus::unsigned(BONUS_BITS)),
        /// A part of the echo on each chip of the next word.
        pub re, im: Vec<Bus<Out>> = several(CHIPS, || Bus::signed(ECHO_BITS)),
        chip: ChipPhase::new(),
        adders: Vec<Butterfly> =
            several(FEEDBACK, || Butterfly::new(PART_BITS, ECHO_BITS, ECHO_BITS)),
        taps: Vec<Reg> = several(FEEDBACK, || Reg::unsigned(2 * PART_BITS)),
        bonus_of_base: Vec<Reg> = several(BASES, || Reg::unsigned(BONUS_BITS)),
        entries: Vec<Bus<Local>> = several(4, || Bus::unsigned(6)),
        echo_re, echo_im: Vec<Reg> = several(FEEDBACK, || Reg::signed(ECHO_BITS)),
        feeding: Flag,
        place: Reg::unsigned(3),
        top: Int::new(FEEDBACK - 1),
        part_bits: Int::new(PART_BITS),
    }
}

impl Logic for Canceller {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A transposed FIR filter on the decided chips: quarter turns, so it only adds.");
        self.chip.word.next = self.word.val();
        self.chip.place.next = self.place.val();
        for i in 0..self.taps.len() {
            self.adders[i].turn.next = -self.chip.phase.val();
            self.adders[i].turned_re.next = self.taps[i].val();
            self.adders[i].turned_im.next = self.taps[i].val() >> self.part_bits.val();
        }
        for i in 0..self.top.val() {
            self.adders[i].plain_re.next = self.echo_re[i + 1].val();
            self.adders[i].plain_im.next = self.echo_im[i + 1].val();
        }
        self.adders[self.top.val()].plain_re.next = 0.into();
        self.adders[self.top.val()].plain_im.next = 0.into();
        for i in 0..8 {
            self.re[i].next = self.echo_re[i].val();
            self.im[i].next = self.echo_im[i].val();
        }
        for i in 0..4 {
            self.entries[i].next = (self.row.val() << 2) | i;
            self.bonuses[i].next = self.bonus_of_base[self.entries[i].val().index()].val();
        }
        if self.advance.val() && self.feeding.val() {
            self.place.next = self.place.val() + 1;
            self.feeding.next = self.place.val() != 7;
            for i in 0..self.taps.len() {
                self.echo_re[i].next = self.adders[i].re.val();
                self.echo_im[i].next = self.adders[i].im.val();
            }
        }
        if self.advance.val() && self.decided.val() {
            self.place.next = 0.into();
            self.feeding.next = true;
        }
        if self.load_tap.val() {
            for i in 0..self.top.val() {
                self.taps[i].next = self.taps[i + 1].val();
            }
            self.taps[self.top.val()].next = self.value.val();
        }
        if self.load_bonus.val() {
            for i in 0..63 {
                self.bonus_of_base[i].next = self.bonus_of_base[i + 1].val();
            }
            self.bonus_of_base[63].next = self.value.val();
            for i in 0..self.taps.len() {
                self.echo_re[i].next = 0.into();
                self.echo_im[i].next = 0.into();
            }
        }
        if self.rst.val() {
            self.feeding.next = false;
        }
    }
}
