//! The systematic encoder.

use super::layout::final_lanes;
use crate::{codes::gf::Linear, prelude::*};
use chipwright_golden::codes::bch::Spec;

/// For each lane, the remainder that a lone 1 there leaves, highest power first.
fn remainders(spec: &Spec) -> Vec<Vec<u8>> {
    let taps = &spec.generator()[1..];
    let times_x = |before: &Vec<u8>| {
        let shifted = before[1..].iter().chain(&[0]);
        Some(shifted.zip(taps).map(|(bit, tap)| bit ^ (before[0] & tap)).collect())
    };
    let mut remainders: Vec<Vec<u8>> =
        std::iter::successors(Some(taps.to_vec()), times_x).take(spec.lanes()).collect();
    remainders.reverse();
    remainders
}

block! {
    /// The encoder of `spec`.
    pub fn new(spec: &Spec) {
        let (lanes, parity, remainders) = (spec.lanes(), spec.n() - spec.info(), remainders(spec));
        let (beats, used) = (spec.n().div_ceil(lanes), final_lanes(spec, spec.info()));
    }
    /// Passes a message through, and then sends its parity with `tlast` on the end.
    pub struct WideBchEncoder {
        /// Drops the codeword in progress.
        pub rst: Wire<In>,
        /// Message bits, the first lowest.
        pub s_axis: Sink::new(lanes, 0),
        /// Codeword bits, the first lowest.
        pub m_axis: Source::new(lanes, 0),
        slice: Slice::new(lanes, 0),
        /// Its highest power is in bit 0.
        remainder: Reg::unsigned(parity),
        feedback: Linear::matrix(lanes, parity, |lane, bit| remainders[lane][bit] == 1),
        position: Reg::up_to(beats - 1),
        /// The beat is the message's last.
        closing: Flag,
        in_parity, at_end, filling: Flag,
        message: Bus<Local>::unsigned(lanes),
        /// The whole parity, on the message's last beat.
        parity: Bus<Local>::unsigned(parity),
        lanes: Int::new(lanes),
        /// The lanes that the message has in that beat.
        used: Int::new(used),
        message_beats: Int::new(spec.info().div_ceil(lanes)),
        beats: Int::new(beats),
    }
}

impl Logic for WideBchEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("BCH encoder. Divides the message by the generator, and appends the remainder.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next =
            self.slice.s_axis.tready.val() && !self.in_parity.val() && !self.filling.val();
        self.slice.s_axis.tvalid.next =
            self.in_parity.val() || self.filling.val() || self.s_axis.tvalid.val();
        self.slice.s_axis.tlast.next = self.at_end.val();
        if self.in_parity.val() {
            self.message.next = self.remainder.val();
        } else if self.filling.val() {
            self.message.next = 0.into();
        } else {
            self.message.next = self.s_axis.tdata.val();
        }
        self.slice.s_axis.tdata.next = self.message.val();
        self.feedback.operand.next = self.message.val() ^ self.remainder.val();
        self.parity.next = (self.remainder.val() >> self.used.val()) ^ self.feedback.result.val();
        if self.used.val() < self.lanes.val() && self.closing.val() {
            self.feedback.operand.next =
                (self.message.val() ^ self.remainder.val()) << (self.lanes.val() - self.used.val());
            self.slice.s_axis.tdata.next =
                (self.parity.val() << self.used.val()) | bits(self.message.val(), self.used.val());
        }
        if self.slice.s_axis.tready.val() && self.slice.s_axis.tvalid.val() {
            if self.used.val() < self.lanes.val() && self.closing.val() {
                self.remainder.next = self.parity.val() >> (self.lanes.val() - self.used.val());
            } else {
                self.remainder.next =
                    (self.remainder.val() >> self.lanes.val()) ^ self.feedback.result.val();
            }
            self.position.next = self.position.val() + 1;
            self.closing.next = self.position.val() + 2 == self.message_beats.val();
            self.at_end.next = self.position.val() == self.beats.val() - 2;
            if self.s_axis.tlast.val() {
                self.filling.next = true;
            }
            if self.closing.val() {
                self.in_parity.next = true;
            }
            if self.at_end.val() {
                self.position.next = 0.into();
                self.closing.next = self.message_beats.val() == 1;
                self.in_parity.next = false;
                self.filling.next = false;
            }
        }
        if self.rst.val() {
            self.remainder.next = 0.into();
            self.position.next = 0.into();
            self.closing.next = self.message_beats.val() == 1;
            self.in_parity.next = false;
            self.at_end.next = false;
            self.filling.next = false;
        }
    }
}
