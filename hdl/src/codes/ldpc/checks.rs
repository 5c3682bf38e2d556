//! A layer's checks, with their old messages and the queue between their two halves.

use super::lane::Lane;
use crate::prelude::*;
use chipwright_golden::codes::ldpc::Spec;

/// Distributed RAM that is many lanes wide would take more logic than the lanes do.
pub(super) fn storage(spec: &Spec) -> Storage {
    if spec.lanes() > 2 { Storage::Block } else { Storage::Auto }
}

block! {
    pub fn new(spec: &Spec) {
        let (lanes, total, message) = (spec.lanes(), spec.total_bits(), spec.message_bits());
        let word = Shape::up_to(spec.matrix().columns() / lanes - 1);
        let longest = spec.layers().iter().map(Vec::len).max().unwrap_or(0);
        let queue = Ram::new(Shape::unsigned(lanes * (total + 1) + word.bits), longest + 2, storage(spec));
        let (place, reads) = (queue.read_address.shape(), spec.matrix().ones() / lanes);
    }
    /// Steps are those of a lane.
    pub(super) struct Checks {
        pub rst: Wire<In>,
        /// Two clocks before step 0: a word is coming, it is its layer's last, the pass is the first, and
        /// the pass only checks.
        pub coming, closes, first_pass, checking: Wire<In>,
        /// Step 0.
        pub totals: Bus<In>::unsigned(lanes * total),
        /// Step 1.
        pub word: Bus<In>::new(word),
        /// Step 4: a check failed in a pass whose verdict counts.
        pub failed: Wire<Out>,
        /// Step 5: a word to write back.
        pub write: Wire<Out>,
        pub written_word: Bus<Out>::new(word),
        pub sums: Bus<Out>::unsigned(lanes * total),
        /// Step 6.
        pub were_negative: Bus<Out>::unsigned(lanes),
        lanes: Vec<Lane> = several(lanes, || Lane::new(spec, place)),
        messages: Ram::new(Shape::unsigned(lanes * message), reads, storage(spec)),
        old_address, new_address: Reg::up_to(reads - 1),
        queue: Ram = queue,
        tail, head, limit, place: Reg::new(place),
        queued_places: Vec<Reg> = vec![Reg::new(place); 2],
        words: Vec<Reg> = vec![Reg::new(word); 2],
        /// Bit `i` belongs to step `i - 1`.
        valid: Reg::unsigned(4),
        closing, mute: Reg::unsigned(5),
        /// Bit `i` belongs to step `i + 3`.
        writing: Reg::unsigned(3),
        forget, first, failure: Flag,
        opinions: Vec<Bus<Local>> = vec![Bus::unsigned(total + 1); lanes],
        new_messages: Vec<Bus<Local>> = vec![Bus::unsigned(message); lanes],
        new_totals: Vec<Bus<Local>> = vec![Bus::unsigned(total); lanes],
        odd, old_signs: Vec<Bus<Local>> = vec![Bus::unsigned(1); lanes],
        early_stop: Switch::new(spec.early_stop()),
        total_bits: Int::new(total),
        message_bits: Int::new(message),
        word_bits: Int::new(word.bits),
        last_address: Int::new(reads - 1),
    }
}

impl Logic for Checks {
    #[hdl_gen]
    fn update(&mut self) {
        self.valid.next = (self.valid.val() << 1) | self.coming.val();
        self.closing.next = (self.closing.val() << 1) | self.closes.val();
        self.mute.next = (self.mute.val() << 1) | self.checking.val();
        self.forget.next = self.first_pass.val() || self.checking.val();
        self.messages.read.next = self.coming.val();
        self.messages.read_address.next = self.old_address.val();
        if self.coming.val() {
            self.old_address.next = self.old_address.val() + 1;
            if self.old_address.val() == self.last_address.val() {
                self.old_address.next = 0.into();
            }
        }

        for i in 0..self.lanes.len() {
            self.lanes[i].old.next = self.messages.read_data.val() >> (i * self.message_bits.val());
            self.lanes[i].forget.next = self.forget.val();
            self.lanes[i].total.next = self.totals.val() >> (i * self.total_bits.val());
            self.lanes[i].mute.next = self.mute.val().get_bit(2);
            self.lanes[i].gather.next = self.valid.val().get_bit(3);
            self.lanes[i].first.next = self.first.val();
            self.lanes[i].place.next = self.place.val();
            self.lanes[i].close.next = self.closing.val().get_bit(4);
            self.lanes[i].queued.next = self.queue.read_data.val()
                >> (self.word_bits.val() + i * (self.total_bits.val() + 1));
            self.lanes[i].queued_place.next = self.queued_places[1].val();
            self.opinions[i].next = self.lanes[i].opinion.val();
            self.odd[i].next = self.lanes[i].odd.val().into();
            self.new_messages[i].next = self.lanes[i].message.val();
            self.new_totals[i].next = self.lanes[i].sum.val();
            self.old_signs[i].next = self.lanes[i].was_negative.val().into();
        }

        self.queue.write.next = self.valid.val().get_bit(2);
        self.queue.write_address.next = self.tail.val();
        self.queue.write_data.next =
            (self.opinions.val() << self.word_bits.val()) | self.word.val();
        self.tail.next = self.tail.val() + self.valid.val().get_bit(2);
        self.place.next = self.tail.val();
        if self.closing.val().get_bit(2) {
            self.limit.next = self.tail.val() + 1;
        }
        if self.valid.val().get_bit(3) {
            self.first.next = self.closing.val().get_bit(3);
        }
        self.failure.next = self.closing.val().get_bit(4)
            && self.odd.val().any()
            && (self.early_stop.val() || self.mute.val().get_bit(4));
        self.failed.next = self.failure.val();

        self.queue.read.next = self.head.val() != self.limit.val();
        self.queue.read_address.next = self.head.val();
        self.head.next = self.head.val() + (self.head.val() != self.limit.val());
        self.writing.next = (self.writing.val() << 1) | (self.head.val() != self.limit.val());
        self.queued_places[0].next = self.head.val();
        self.queued_places[1].next = self.queued_places[0].val();
        self.words[0].next = self.queue.read_data.val();
        self.words[1].next = self.words[0].val();

        self.write.next = self.writing.val().get_bit(2);
        self.written_word.next = self.words[1].val();
        self.sums.next = self.new_totals.val();
        self.were_negative.next = self.old_signs.val();
        self.messages.write.next = self.writing.val().get_bit(2);
        self.messages.write_address.next = self.new_address.val();
        self.messages.write_data.next = self.new_messages.val();
        if self.writing.val().get_bit(2) {
            self.new_address.next = self.new_address.val() + 1;
            if self.new_address.val() == self.last_address.val() {
                self.new_address.next = 0.into();
            }
        }
        if self.rst.val() {
            self.valid.next = 0.into();
            self.closing.next = 0.into();
            self.writing.next = 0.into();
            self.old_address.next = 0.into();
            self.new_address.next = 0.into();
            self.tail.next = 0.into();
            self.head.next = 0.into();
            self.limit.next = 0.into();
            self.first.next = true;
        }
    }
}
