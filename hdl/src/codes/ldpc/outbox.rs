//! The decoded message on its way out.

use super::regroup::Regroup;
use crate::prelude::*;
use chipwright_golden::codes::ldpc::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (lanes, words) = (spec.lanes(), spec.info() / spec.lanes());
    }
    /// Stores the message's words as they come, and then sends them as the sink allows. So nothing
    /// before it needs a clock enable.
    pub(super) struct Outbox {
        pub rst, advance, store: Wire<In>,
        pub stored: Bus<In>::unsigned(lanes),
        pub valid, last: Wire<Out>,
        pub beat: Bus<Out>::unsigned(lanes),
        memory: Ram::new(Shape::unsigned(lanes), words, Storage::Auto),
        regroup: Regroup::new(lanes, spec.stride(), 1, false),
        word: Reg::up_to(words - 1),
        sending, holding: Flag,
        fetches: Wire<Local>,
        /// Whether a block's beats come after its words, and not with them.
        regroups: Switch::new(spec.stride() > 1),
        last_word: Int::new(words - 1),
    }
}

impl Logic for Outbox {
    #[hdl_gen]
    fn update(&mut self) {
        self.fetches.next = self.advance.val() && (self.regroup.ready.val() || !self.holding.val());
        self.memory.write.next = self.store.val();
        self.memory.write_address.next = self.word.val();
        self.memory.write_data.next = self.stored.val();
        self.memory.read.next = self.fetches.val() && self.sending.val();
        self.memory.read_address.next = self.word.val();
        self.regroup.give.next = self.holding.val() && self.regroup.ready.val();
        self.regroup.given.next = self.memory.read_data.val();
        self.valid.next = self.regroup.valid.val();
        self.beat.next = self.regroup.row.val();
        self.last.next = self.regroup.completes.val()
            && !self.sending.val()
            && !(self.regroups.val() && self.holding.val());
        if self.fetches.val() {
            self.holding.next = self.sending.val();
        }
        if self.store.val() || (self.fetches.val() && self.sending.val()) {
            self.word.next = self.word.val() + 1;
            if self.word.val() == self.last_word.val() {
                self.word.next = 0.into();
                self.sending.next = !self.sending.val();
            }
        }
        if self.rst.val() {
            self.word.next = 0.into();
            self.sending.next = false;
            self.holding.next = false;
        }
    }
}
