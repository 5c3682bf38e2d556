//! The decoder's last stage.

use crate::prelude::*;
use chipwright_golden::codes::bch::{Spec, timing::Timing};

/// The shape of the locator's slack, which lies from 1 − t to t.
pub fn slack_shape(spec: &Spec) -> Shape {
    let t = spec.correctable() as i64;
    Shape::spanning(-t, t)
}

block! {
    pub fn new(spec: &Spec) {
        let (n, info, t) = (spec.n(), spec.info(), spec.correctable());
        let held = Timing::of(spec).codewords_inside();
        let memory = |bits: usize| crate::codes::gf::memory(1, bits);
        let messages = memory(held * info);
        let pointer = Reg::new(messages.read_address.shape());
        // With several codewords inside, one is searched while another is read out.
        let (bank_bits, position_bits) = (usize::from(held > 1), Shape::up_to(n - 1).bits);
    }
    /// Holds messages, and counts the locator's roots. If they are as many as its length, it flips
    /// those bits. Otherwise it flags the message and sends it as it came.
    pub struct Corrector {
        pub rst, advance: Wire<In>,
        /// `received` is a message bit.
        pub store: Wire<In>,
        pub received: Wire<In>,
        /// `root` is known for the next position, from the codeword's last bit back.
        pub tested: Wire<In>,
        pub root: Wire<In>,
        /// t less the locator's length. It is read at a codeword's first test.
        pub slack: Bus<In>::new(slack_shape(spec)),
        /// The next test is the codeword's last.
        pub final_test: Wire<Out>,
        /// Message bits. `tready` is ignored: `advance` stands for it.
        pub m_axis: Source::new(1, 1 + Shape::up_to(t).bits),
        messages: Ram = messages,
        head: Reg = pointer.clone(),
        tail: Reg = pointer,
        flips: Ram = memory(1 << (bank_bits + position_bits)),
        bank: Reg::unsigned(bank_bits),
        position: Reg::unsigned(position_bits),
        first, last: Flag,
        expected: Reg::up_to(2 * t - 1),
        found: Reg::up_to(t),
        searched, failed: Flag,
        corrected: Reg::up_to(t),
        reading: Flag,
        index: Reg::up_to(info - 1),
        showing, showing_last: Flag,
        n: Int::new(n),
        info: Int::new(info),
        t: Int::new(t),
        position_bits: Int::new(position_bits),
    }
}

impl Logic for Corrector {
    #[hdl_gen]
    fn update(&mut self) {
        self.messages.write.next = self.advance.val() && self.store.val();
        self.messages.write_address.next = self.tail.val();
        self.messages.write_data.next = self.received.val().into();
        self.messages.read.next = self.advance.val() && self.reading.val();
        self.messages.read_address.next = self.head.val();
        self.flips.write.next = self.advance.val() && self.tested.val();
        self.flips.write_address.next =
            (self.bank.val() << self.position_bits.val()) | self.position.val();
        self.flips.write_data.next = self.root.val().into();
        self.flips.read.next = self.messages.read.val();
        self.flips.read_address.next =
            ((self.bank.val() ^ 1) << self.position_bits.val()) | self.index.val();
        self.final_test.next = self.last.val();

        self.m_axis.tvalid.next = self.showing.val();
        self.m_axis.tlast.next = self.showing_last.val();
        self.m_axis.tuser.next = (self.corrected.val() << 1) | self.failed.val();
        if self.failed.val() {
            self.m_axis.tdata.next = self.messages.read_data.val();
        } else {
            self.m_axis.tdata.next = self.messages.read_data.val() ^ self.flips.read_data.val();
        }

        if self.advance.val() {
            if self.store.val() {
                self.tail.next = self.tail.val() + 1;
            }
            self.searched.next = self.tested.val() && self.last.val();
            if self.tested.val() {
                self.first.next = self.last.val();
                self.last.next = self.position.val() == 1;
                self.position.next = self.position.val() - 1;
                if self.first.val() {
                    self.expected.next = self.t.val() - self.slack.val();
                    self.found.next = self.root.val().into();
                } else if self.root.val() {
                    self.found.next = self.found.val() + 1;
                }
                if self.last.val() {
                    self.position.next = (self.n.val() - 1).into();
                    self.bank.next = self.bank.val() ^ 1;
                }
            }
            self.showing.next = self.reading.val();
            self.showing_last.next = self.index.val() == self.info.val() - 1;
            if self.reading.val() {
                self.head.next = self.head.val() + 1;
                self.index.next = self.index.val() + 1;
                self.reading.next = self.index.val() != self.info.val() - 1;
            }
            if self.searched.val() {
                self.reading.next = true;
                self.index.next = 0.into();
                self.failed.next = self.found.val() != self.expected.val();
                if self.found.val() == self.expected.val() {
                    self.corrected.next = self.found.val();
                } else {
                    self.corrected.next = 0.into();
                }
            }
        }
        if self.rst.val() {
            self.head.next = 0.into();
            self.tail.next = 0.into();
            self.bank.next = 0.into();
            self.position.next = (self.n.val() - 1).into();
            self.first.next = true;
            self.last.next = false;
            self.searched.next = false;
            self.reading.next = false;
            self.showing.next = false;
        }
    }
}
