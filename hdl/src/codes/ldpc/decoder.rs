//! The decoder: a memory of totals, and the loop from it through the checks.

use super::{
    checks::{Checks, storage},
    outbox::Outbox,
    program::Program,
    regroup::Regroup,
    turner::Turner,
};
use crate::codes::padder::Padder;
use crate::prelude::*;
use chipwright_golden::codes::ldpc::{Spec, timing};

block! {
    pub fn new(spec: &Spec) {
        let (lanes, soft, total) = (spec.lanes(), spec.soft_bits(), spec.total_bits());
        let (words, turning) = (spec.matrix().columns() / lanes, timing::turning(lanes));
        let user = 1 + timing::fields(spec)[1].bits;
    }
    /// A layered min-sum decoder. It loads a frame, decodes it and sends the message, one after the other.
    pub struct LdpcDecoder {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(lanes * soft, 0),
        pub m_axis: Source::new(lanes, user),
        slice: Slice::new(lanes, user),
        padder: Padder::new(lanes * soft),
        regroup: Regroup::new(lanes, spec.stride(), soft, true),
        program: Program::new(spec),
        totals: Ram::new(Shape::unsigned(lanes * total), words, storage(spec)),
        turner: Turner::new(lanes, total),
        checks: Checks::new(spec),
        outbox: Outbox::new(spec),
        /// It is loading what was sent, or zeros for what was not.
        loading, erasing: Flag,
        loads: Wire<Local>,
        loaded: Reg::up_to(words - 1),
        soft: Vec<Bus<Local>> = vec![Bus::signed(soft); lanes],
        signs, new_signs: Vec<Bus<Local>> = vec![Bus::unsigned(1); lanes],
        written: Vec<Reg> = vec![Reg::signed(total); lanes],
        write_address: Reg::up_to(words - 1),
        write, rewrite, changed: Flag,
        fetched: Reg::unsigned(lanes * total),
        /// Bit or element `i` belongs to age `i + 3`.
        reads, closes, first_pass, checking: Reg::unsigned(turning),
        unloads: Reg::unsigned(turning + 2),
        words: Vec<Reg> = vec![Reg::up_to(words - 1); turning + 3],
        turns: Vec<Reg> = vec![Reg::up_to(lanes - 1); 2],
        early_stop: Switch::new(spec.early_stop()),
        is_hard: Switch::new(soft == 1),
        is_punctured: Switch::new(spec.n() < spec.matrix().columns()),
        soft_bits: Int::new(soft),
        total_bits: Int::new(total),
        input_shift: Int::new(spec.input_shift()),
        turning: Int::new(turning),
        last_block: Int::new(spec.n() / lanes - spec.stride()),
        last_sent: Int::new(spec.n() / lanes - 1),
        last_word: Int::new(words - 1),
    }
}

impl Logic for LdpcDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        comment!(
            "Only a result can fill the slice, so once a frame has begun to load, nothing stalls it."
        );
        self.padder.ready.next =
            self.slice.s_axis.tready.val() && self.loading.val() && self.regroup.ready.val();
        self.padder.last.next =
            self.loaded.val() == self.last_block.val() && self.regroup.completes.val();
        self.regroup.advance.next = true;
        self.regroup.give.next = self.padder.taken.val();
        self.regroup.given.next = self.padder.data.val();
        self.loads.next = self.regroup.valid.val() || self.erasing.val();
        self.program.start.next = self.loads.val() && self.loaded.val() == self.last_word.val();
        if self.loads.val() {
            self.loaded.next = self.loaded.val() + 1;
            if self.loaded.val() == self.last_sent.val() {
                self.loading.next = false;
                self.erasing.next = self.is_punctured.val();
            }
            if self.loaded.val() == self.last_word.val() {
                self.loaded.next = 0.into();
                self.erasing.next = false;
            }
        }

        self.totals.read.next = true;
        self.totals.read_address.next = self.program.word.val();
        self.fetched.next = self.totals.read_data.val();
        self.reads.next = (self.reads.val() << 1) | self.program.reads.val();
        self.closes.next = (self.closes.val() << 1) | self.program.closes.val();
        self.first_pass.next = (self.first_pass.val() << 1) | self.program.first_pass.val();
        self.checking.next = (self.checking.val() << 1) | self.program.checking.val();
        self.unloads.next = (self.unloads.val() << 1) | self.program.unloads.val();
        self.turns[0].next = self.program.turn.val();
        self.turns[1].next = self.turns[0].val();
        self.words[0].next = self.program.word.val();
        for i in 1..self.words.len() {
            self.words[i].next = self.words[i - 1].val();
        }
        self.turner.word.next = self.fetched.val();
        self.turner.turn.next = self.turns[1].val();
        self.checks.coming.next =
            ((self.reads.val() << 1) | self.program.reads.val()).get_bit(self.turning.val());
        self.checks.closes.next =
            ((self.closes.val() << 1) | self.program.closes.val()).get_bit(self.turning.val());
        self.checks.first_pass.next = ((self.first_pass.val() << 1)
            | self.program.first_pass.val())
        .get_bit(self.turning.val());
        self.checks.checking.next =
            ((self.checking.val() << 1) | self.program.checking.val()).get_bit(self.turning.val());
        self.checks.totals.next = self.turner.turned.val();
        self.checks.word.next = self.words[self.turning.val() + 2].val();

        for i in 0..self.written.len() {
            self.soft[i].next = self.regroup.row.val() >> (i * self.soft_bits.val());
            if !self.loading.val() {
                self.written[i].next = self.checks.sums.val() >> (i * self.total_bits.val());
            } else if self.is_hard.val() {
                self.written[i].next = ((self.soft[i].val() << 1) | 1) << self.input_shift.val();
            } else {
                self.written[i].next = self.soft[i].val() << self.input_shift.val();
            }
            if self.erasing.val() {
                self.written[i].next = 0.into();
            }
            self.new_signs[i].next = (self.written[i].val() < 0).into();
            self.signs[i].next = self.turner.turned.val() >> ((i + 1) * self.total_bits.val() - 1);
        }
        self.write.next = self.loads.val() || self.checks.write.val();
        self.rewrite.next = self.checks.write.val();
        self.write_address.next = self.loaded.val();
        if self.checks.write.val() {
            self.write_address.next = self.checks.written_word.val();
        }
        self.totals.write.next = self.write.val();
        self.totals.write_address.next = self.write_address.val();
        self.totals.write_data.next = self.written.val();
        self.changed.next =
            self.rewrite.val() && self.new_signs.val() != self.checks.were_negative.val();
        self.program.unrest.next =
            self.checks.failed.val() || (self.early_stop.val() && self.changed.val());

        self.outbox.advance.next = self.slice.s_axis.tready.val();
        self.outbox.store.next = self.unloads.val().get_bit(self.turning.val() + 1);
        self.outbox.stored.next = self.signs.val();
        self.slice.s_axis.tvalid.next = self.outbox.valid.val();
        self.slice.s_axis.tlast.next = self.outbox.last.val();
        self.slice.s_axis.tdata.next = self.outbox.beat.val();
        self.slice.s_axis.tuser.next =
            (self.program.iterations.val() << 1) | self.program.failed.val();
        if self.slice.s_axis.tready.val() && self.outbox.valid.val() && self.outbox.last.val() {
            self.loading.next = true;
        }
        if self.rst.val() {
            self.loading.next = true;
            self.erasing.next = false;
            self.loaded.next = 0.into();
            self.reads.next = 0.into();
            self.closes.next = 0.into();
            self.unloads.next = 0.into();
        }
    }
}
