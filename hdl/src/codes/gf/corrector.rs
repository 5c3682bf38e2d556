//! A decoder's last stage.

use super::countdown::Countdown;
use crate::prelude::*;

/// The codewords that a [`Corrector`] mends.
#[derive(Clone, Copy)]
pub struct Words {
    /// The bits in a beat.
    pub width: usize,
    /// The beats in a codeword.
    pub beats: usize,
    /// How many of them hold its message.
    pub message: usize,
    /// How many codewords can be inside the decoder.
    pub held: usize,
    /// The most positions that a locator may stand for.
    pub capacity: usize,
    /// Whether a position is a bit. Otherwise it is a beat.
    pub binary: bool,
}

/// A corrector's memory. Left to itself, yosys spends over a hundred iCE40 cells to save a block RAM.
pub fn memory(width: usize, depth: usize) -> Ram {
    let storage = if depth * width > 32 { Storage::Block } else { Storage::Auto };
    Ram::new(Shape::unsigned(width), depth, storage)
}

block! {
    pub fn new(words: Words) {
        let Words { width, beats, message, held, capacity, binary } = words;
        let memory = |depth: usize| memory(width, depth);
        let messages = memory(held * message);
        let pointer = Reg::new(messages.read_address.shape());
        let count = Shape::up_to(if binary { capacity } else { capacity * width });
        let (place_bits, nibbles) = (Shape::up_to(beats - 1).bits, width.div_ceil(4));
    }
    /// Holds messages, and counts the locator's roots. If they are as many as its length, it adds
    /// the errors. Otherwise it flags the message and sends it as it came.
    pub struct Corrector {
        pub rst, advance: Wire<In>,
        /// `received` is the next beat.
        pub take: Wire<In>,
        pub received: Bus<In>::unsigned(width),
        /// That beat is a codeword's last.
        pub at_end: Wire<In>,
        /// `error` is known for the next beat, from the codeword's last one back.
        pub tested: Wire<In>,
        /// That is the codeword's first beat. Its message begins to leave four clocks later.
        pub final_test: Wire<In>,
        pub error: Bus<In>::unsigned(width),
        /// The locator has a root at this beat.
        pub root: Bus<In>::unsigned(usize::from(!binary)),
        /// How many roots there should be. It is read two clocks after a codeword's first test.
        pub length: Bus<In>::up_to(capacity),
        /// No count of roots will do. It is read with `length`.
        pub hopeless: Wire<In>,
        /// Messages. `tready` is ignored: `advance` stands for it.
        pub m_axis: Source::new(width, 1 + count.bits),
        messages: Ram = messages,
        head: Reg = pointer.clone(),
        tail: Reg = pointer,
        stored: Reg::up_to(message - 1),
        storing: Flag,
        /// One bank is written while the other is read.
        errors: Ram = memory(2 << place_bits),
        bank, read_bank: Flag,
        /// How many beats of the message follow the one tested.
        place: Reg::unsigned(place_bits),
        nibbles: Vec<Bus<Local>> = vec![Bus::unsigned(width.min(4)); nibbles],
        nibble_weights: Vec<Reg> = vec![Reg::up_to(width.min(4)); nibbles],
        weight_chain: Vec<Bus<Local>> = vec![Bus::up_to(width); nibbles],
        weight: Reg::up_to(width),
        /// The inputs of these names, with the latest in bit 0.
        tests, roots: Reg::unsigned(2),
        final_tests: Reg::unsigned(3),
        first, doomed, failed: Flag,
        expected: Reg::up_to(capacity),
        found: Reg::up_to(if binary { 0 } else { capacity }),
        flipped, corrected: Reg::new(count),
        reading: Countdown::new(message),
        fetched, fetched_last, showing, showing_last: Flag,
        shown, shown_error: Reg::unsigned(width),
        ones: Vec<Const> = Const::table((0..1_u32 << width.min(4)).map(u32::count_ones)),
        binary: Switch::new(binary),
        message: Int::new(message),
        first_place: Int::new((1 << place_bits) + message - beats),
        place_bits: Int::new(place_bits),
        last_nibble: Int::new(nibbles - 1),
    }
}

impl Logic for Corrector {
    #[hdl_gen]
    fn update(&mut self) {
        self.messages.write.next = self.advance.val() && self.take.val() && self.storing.val();
        self.messages.write_address.next = self.tail.val();
        self.messages.write_data.next = self.received.val();
        self.messages.read.next = self.advance.val() && self.reading.busy.val();
        self.messages.read_address.next = self.head.val();
        self.errors.write.next = self.advance.val() && self.tested.val();
        self.errors.write_address.next =
            (bits(self.bank.val(), 1) << self.place_bits.val()) | self.place.val();
        self.errors.write_data.next = self.error.val();
        self.errors.read.next = self.messages.read.val();
        self.errors.read_address.next =
            (bits(self.read_bank.val(), 1) << self.place_bits.val()) | self.reading.left.val();
        self.reading.start.next = self.final_tests.val().get_bit(0);
        for i in 0..self.nibbles.len() {
            self.nibbles[i].next = self.error.val() >> (4 * i);
            if i == 0 {
                self.weight_chain[i].next = self.nibble_weights[i].val();
            } else {
                self.weight_chain[i].next =
                    self.weight_chain[i - 1].val() + self.nibble_weights[i].val();
            }
        }

        self.m_axis.tvalid.next = self.showing.val();
        self.m_axis.tlast.next = self.showing_last.val();
        self.m_axis.tdata.next = self.shown.val() ^ self.shown_error.val();
        self.m_axis.tuser.next = self.corrected.val() << 1;
        if self.failed.val() {
            self.m_axis.tdata.next = self.shown.val();
            self.m_axis.tuser.next = 1.into();
        }

        if self.advance.val() {
            if self.take.val() {
                if self.storing.val() {
                    self.tail.next = self.tail.val() + 1;
                    self.stored.next = self.stored.val() + 1;
                    self.storing.next = self.stored.val() != self.message.val() - 1;
                }
                if self.at_end.val() {
                    self.stored.next = 0.into();
                    self.storing.next = true;
                }
            }
            if self.final_test.val() {
                self.place.next = self.first_place.val().into();
                self.bank.next = !self.bank.val();
            } else if self.tested.val() {
                self.place.next = self.place.val() + 1;
            }
            self.read_bank.next = !self.bank.val();
            for i in 0..self.nibbles.len() {
                self.nibble_weights[i].next = self.ones[self.nibbles[i].val().index()].val();
            }
            self.weight.next = self.weight_chain[self.last_nibble.val()].val();
            self.tests.next = (self.tests.val() << 1) | self.tested.val();
            self.roots.next = (self.roots.val() << 1) | self.root.val();
            self.final_tests.next = (self.final_tests.val() << 1) | self.final_test.val();
            if self.tests.val().get_bit(1) {
                self.first.next = self.final_tests.val().get_bit(1);
                if self.first.val() {
                    self.expected.next = self.length.val();
                    self.doomed.next = self.hopeless.val();
                    self.found.next = self.roots.val() >> 1;
                    self.flipped.next = self.weight.val();
                } else {
                    self.found.next = self.found.val() + (self.roots.val() >> 1);
                    self.flipped.next = self.flipped.val() + self.weight.val();
                }
            }
            if self.final_tests.val().get_bit(2) {
                self.corrected.next = self.flipped.val();
                if self.binary.val() {
                    self.failed.next =
                        self.doomed.val() || self.flipped.val() != self.expected.val();
                } else {
                    self.failed.next = self.doomed.val() || self.found.val() != self.expected.val();
                }
            }
            if self.reading.busy.val() {
                self.head.next = self.head.val() + 1;
            }
            self.fetched.next = self.reading.busy.val();
            self.fetched_last.next = self.reading.last.val();
            self.showing.next = self.fetched.val();
            self.showing_last.next = self.fetched_last.val();
            self.shown.next = self.messages.read_data.val();
            self.shown_error.next = self.errors.read_data.val();
        }
        if self.rst.val() {
            self.head.next = 0.into();
            self.tail.next = 0.into();
            self.stored.next = 0.into();
            self.storing.next = true;
            self.bank.next = false;
            self.place.next = self.first_place.val().into();
            self.tests.next = 0.into();
            self.final_tests.next = 0.into();
            self.first.next = true;
            self.fetched.next = false;
            self.showing.next = false;
        }
    }
}
