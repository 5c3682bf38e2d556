//! One check at a time.

use crate::prelude::*;
use chipwright_golden::codes::ldpc::Spec;

block! {
    pub fn new(spec: &Spec, place: Shape) {
        let (total, message) = (spec.total_bits(), spec.message_bits());
        let (top, offset) = (spec.largest_magnitude(), spec.offset());
        let sizes = (0..2 * (top + 1)).map(|low| low.min(2 * (top + 1) - low).min(top).saturating_sub(offset));
    }
    /// A check's arithmetic. A message is kept in ones' complement, so its sign is an adder's carry.
    /// Steps are clocks: the check reads its bits in steps 0 to 3, and later writes them in steps 4 to 6.
    pub(super) struct Lane {
        /// A clock before step 0: the old message, and whether there is none.
        pub old: Bus<In>::signed(message),
        pub forget: Wire<In>,
        /// Step 0.
        pub total: Bus<In>::signed(total),
        /// Step 1: the bit's own opinion, above the sign of its total.
        pub opinion: Bus<Out>::unsigned(total + 1),
        /// Step 1: the check is to send nothing.
        pub mute: Wire<In>,
        /// Step 2: a bit is here, it is the check's first, and its place in the queue.
        pub gather, first: Wire<In>,
        pub place: Bus<In>::new(place),
        /// Step 3: the check has all its bits, and whether their totals' signs are odd.
        pub close: Wire<In>,
        pub odd: Wire<Out>,
        /// A clock before step 4: an opinion from the queue.
        pub queued: Bus<In>::unsigned(total + 1),
        /// Step 4: the place that it had.
        pub queued_place: Bus<In>::new(place),
        /// Step 5: the new message and total.
        pub message: Bus<Out>::signed(message),
        pub sum: Bus<Out>::signed(total),
        /// Step 6: the sign of the old total.
        pub was_negative: Wire<Out>,
        undo, new: Reg::signed(message),
        own, waiting, ready: Reg::signed(total),
        size, least, second, usual, other: Reg::unsigned(message - 1),
        weakest, favoured: Reg::new(place),
        negative, signs, all_signs, parity: Flag,
        /// The total's sign at steps 1 and 2, and at steps 4 to 6.
        early: Reg::unsigned(2),
        late: Reg::unsigned(3),
        chosen: Bus<Local>::unsigned(message - 1),
        low: Bus<Local>::unsigned(message),
        /// The magnitude less the offset, for each opinion that is as narrow as a message.
        sizes: Vec<Const> = Const::table(sizes),
        largest: Const::new(top - offset),
        message_top: Int::new(message - 1),
    }
}

impl Logic for Lane {
    #[hdl_gen]
    fn update(&mut self) {
        self.undo.next = !self.old.val();
        if self.forget.val() {
            self.undo.next = 0.into();
        }
        self.own.next =
            (((self.total.val() << 1) | 1) + ((self.undo.val() << 1) | (self.undo.val() < 0))) >> 1;
        self.early.next = (self.early.val() << 1) | (self.total.val() < 0);
        self.opinion.next = (self.own.val() << 1) | self.early.val().get_bit(0);

        self.low.next = self.own.val();
        self.negative.next = self.own.val() < 0;
        self.size.next = self.largest.val();
        if (self.own.val() >> self.message_top.val()) == 0
            || (self.own.val() >> self.message_top.val()) == -1
        {
            self.size.next = self.sizes[self.low.val().index()].val();
        }
        if self.mute.val() {
            self.size.next = 0.into();
        }

        if self.gather.val() {
            self.signs.next = self.negative.val() ^ (self.signs.val() && !self.first.val());
            self.parity.next =
                self.early.val().get_bit(1) ^ (self.parity.val() && !self.first.val());
            if self.first.val() || self.size.val() < self.least.val() {
                self.least.next = self.size.val();
                self.weakest.next = self.place.val();
                self.second.next = self.least.val();
            } else if self.size.val() < self.second.val() {
                self.second.next = self.size.val();
            }
            if self.first.val() {
                self.second.next = self.largest.val();
            }
        }

        self.odd.next = self.parity.val();
        if self.close.val() {
            self.usual.next = self.least.val();
            self.other.next = self.second.val();
            self.favoured.next = self.weakest.val();
            self.all_signs.next = self.signs.val();
        }

        self.waiting.next = self.queued.val() >> 1;
        self.late.next = (self.late.val() << 1) | self.queued.val().get_bit(0);
        self.chosen.next = self.usual.val();
        if self.favoured.val() == self.queued_place.val() {
            self.chosen.next = self.other.val();
        }
        self.ready.next = self.waiting.val();
        self.new.next = self.chosen.val();
        if self.all_signs.val() ^ (self.waiting.val() < 0) {
            self.new.next = -1 - self.chosen.val();
        }

        self.message.next = self.new.val();
        self.sum.next =
            (((self.ready.val() << 1) | 1) + ((self.new.val() << 1) | (self.new.val() < 0))) >> 1;
        self.was_negative.next = self.late.val().get_bit(2);
    }
}
