//! Follows a frame from its SFD to its end.

use super::{gatherer::Gatherer, passes::Passes, whitener::Whitener};
use crate::prelude::*;
use chipwright_golden::modems::sun::{
    design::*,
    frame::BLOCK_SYMBOLS,
    tuning::{DECISION_LAG, STAMP_LEAD},
};

block! {
    pub fn new() {}
    /// Keeps step with the symbols, which leave the decoder time enough for each of its three
    /// passes: the first block for the whitening bit, two blocks for the PHR, and then the whole
    /// frame.
    pub(super) struct Framer {
        pub rst: Wire<In>,
        /// A symbol has been decided.
        pub strobe: Wire<In>,
        pub hard: Wire<In>,
        /// A preamble and an SFD end with it.
        pub found: Wire<In>,
        /// The signal is absent, or is another frame's.
        pub lost: Wire<In>,
        pub soft_value: Bus<In>::signed(4),
        /// The number of that SFD. Bit 0 marks a coded frame.
        pub sfd: Bus<In>::unsigned(2),
        /// Whether coded frames are recursive, and above that, not interleaved.
        pub coding: Bus<In>::unsigned(2),
        /// A frame's symbols are coming in.
        pub framing: Wire<Out>,
        /// The trellis has had the last symbol of an uncoded frame, but has not yet decided it.
        pub ending: Wire<Out>,
        /// The next symbol is the one whose time goes into the report.
        pub at_stamp: Wire<Out>,
        /// The PHR is valid. `length` and `flags` tell of it.
        pub opens: Wire<Out>,
        pub length: Bus<Out>::unsigned(11),
        /// The SFD's number, below the PHR's whitening and FCS bits.
        pub flags: Bus<Out>::unsigned(4),
        pub append: Wire<Out>,
        /// A byte to append; above it, whether it is the last, and whether the FCS is wrong.
        pub entry: Bus<Out>::unsigned(10),
        /// The record is whole.
        pub commits: Wire<Out>,
        whitener: Whitener::new(),
        passes: Passes::new(),
        gatherer: Gatherer::new(),
        open, settling, accepted, restarts, near_end, at_end, at_verdict, is_valid: Flag,
        kind, codes: Reg::unsigned(2),
        count, total: Reg::unsigned(16),
        message_bits: Reg::unsigned(15),
        waited: Reg::up_to(SETTLING - 1),
        begins, takes, coded, whitened: Wire<Local>,
        verdicts: Vec<Const> = Const::table(VERDICTS.map(|verdict| verdict - 1)),
        stamps: Vec<Const> = Const::table(VERDICTS.map(|verdict| verdict - 1 - STAMP_LEAD)),
        undecided: Const::new(DECISION_LAG - 1),
        block_ends: Vec<Const> = Const::table([BLOCK_SYMBOLS - 1, 2 * BLOCK_SYMBOLS - 1]),
        whitened_bit: Int::new(11),
        short_fcs_bit: Int::new(12),
        mode_switch_bit: Int::new(15),
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Follows a frame from its SFD to its end.");
        self.framing.next = self.open.val();
        self.coded.next = self.kind.val().get_bit(0);
        self.length.next = self.gatherer.header.val();
        self.whitened.next = self.gatherer.header.val().get_bit(self.whitened_bit.val());
        self.flags.next = ((self.gatherer.header.val() >> 11) << 2) | self.kind.val();
        self.message_bits.next = (self.length.val() + 2) << 3;
        if !self.coded.val() {
            self.total.next = self.message_bits.val() - 1;
            self.at_verdict.next = self.count.val() == self.verdicts[0].val();
            self.at_stamp.next = self.open.val() && self.count.val() == self.stamps[0].val();
        } else {
            if self.codes.val().get_bit(1) {
                self.total.next = (self.message_bits.val() << 1) + 5;
            } else {
                self.total.next = (self.message_bits.val() << 1) | 31;
            }
            self.at_verdict.next = self.count.val() == self.verdicts[1].val();
            self.at_stamp.next = self.open.val() && self.count.val() == self.stamps[1].val();
        }
        self.near_end.next = self.count.val() + self.undecided.val() >= self.total.val();
        self.ending.next =
            self.open.val() && self.accepted.val() && !self.coded.val() && self.near_end.val();
        self.at_end.next = self.accepted.val() && self.count.val() == self.total.val();
        self.is_valid.next = !self.gatherer.header.val().get_bit(self.mode_switch_bit.val())
            && (self.length.val() >= 4
                || (self.length.val() >= 2
                    && self.gatherer.header.val().get_bit(self.short_fcs_bit.val())));
        self.begins.next = self.strobe.val()
            && !self.open.val()
            && !self.settling.val()
            && self.found.val()
            && !self.lost.val();
        self.takes.next = self.strobe.val() && self.open.val();
        self.opens.next =
            self.takes.val() && !self.lost.val() && self.at_verdict.val() && self.is_valid.val();
        self.commits.next = self.strobe.val() && self.settling.val() && self.waited.val().all();

        self.whitener.start.next = self.begins.val();
        self.whitener.coded.next = self.coded.val();
        self.whitener.step.next = self.takes.val();
        self.passes.rst.next = self.rst.val() || !(self.open.val() || self.settling.val());
        self.passes.start.next = self.restarts.val();
        self.passes.recursive.next = self.codes.val().get_bit(0);
        self.passes.plain.next = self.codes.val().get_bit(1);
        self.passes.whitened.next = self.whitened.val() && !self.count.val().get_bit(5);
        self.passes.terminated.next = self.accepted.val();
        if self.accepted.val() {
            self.passes.message_bits.next = self.message_bits.val();
        } else {
            self.passes.message_bits.next = self.count.val() >> 1;
        }
        self.passes.write.next = self.takes.val();
        self.passes.symbol.next =
            (bits(self.whitener.mask.val(), 1) << 4) | bits(self.soft_value.val(), 4);
        self.passes.count.next = self.count.val();
        self.gatherer.start.next = self.begins.val() || self.restarts.val();
        self.gatherer.opens.next = self.opens.val();
        self.gatherer.accepted.next = self.accepted.val();
        if self.coded.val() {
            self.gatherer.valid.next = self.passes.valid.val();
            self.gatherer.newest.next = self.passes.decoded.val();
        } else {
            self.gatherer.valid.next = self.takes.val();
            self.gatherer.newest.next =
                self.hard.val() != (self.whitener.mask.val() && self.whitened.val());
        }
        self.append.next = self.gatherer.append.val();
        self.entry.next = self.gatherer.entry.val();

        self.restarts.next = self.coded.val()
            && (self.opens.val()
                || (self.takes.val()
                    && (self.count.val() == self.block_ends[0].val()
                        || self.count.val() == self.block_ends[1].val())));
        if self.begins.val() {
            self.open.next = true;
            self.count.next = 0.into();
            self.waited.next = 0.into();
            self.kind.next = self.sfd.val();
            self.codes.next = self.coding.val();
        }
        if self.takes.val() {
            self.count.next = self.count.val() + 1;
            if self.at_end.val() {
                self.open.next = false;
                self.settling.next = true;
            } else if self.lost.val() || (self.at_verdict.val() && !self.is_valid.val()) {
                self.open.next = false;
                self.accepted.next = false;
            } else if self.at_verdict.val() {
                self.accepted.next = true;
            }
        }
        if self.strobe.val() && self.settling.val() {
            self.waited.next = self.waited.val() + 1;
        }
        if self.commits.val() || self.rst.val() {
            self.open.next = false;
            self.settling.next = false;
            self.accepted.next = false;
        }
    }
}
