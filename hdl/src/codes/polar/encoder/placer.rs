//! Puts a message and its CRC in the free positions.

use crate::codes::polar::{padder::Padder, program::Program};
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (message, check) = spec.free().split_at(spec.info());
        let position = |at: usize| {
            let ends = at == spec.n() - 1 || message[..spec.info() - 1].contains(&at);
            Word::of_bits([message.contains(&at), check.contains(&at), ends])
        };
    }
    /// Gives a position per clock. It takes a message bit, walks to that bit's position, and takes
    /// the next one there. After the final bit it walks to the end of the frame.
    pub struct Placer {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(1, 0),
        pub data, valid: Wire<Out>,
        padder: Padder::new(1),
        positions: Program::new(3, (0..spec.n()).map(position).collect(), Storage::Auto),
        takes_message, takes_check, ends_walk: Wire<Local>,
        taken: Reg::up_to(spec.info() - 1),
        held, walking: Flag,
        remainder: Reg::unsigned(spec.crc().width),
        check_bit: Wire<Local>,
        placed, placed_valid: Flag,
        polynomial: Const::new(spec.crc().polynomial),
        crc_bits: Int::new(spec.crc().width),
        last_bit: Int::new(spec.info() - 1),
    }
}

impl Logic for Placer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Puts the message and its CRC in the free positions, and zeros in the others.");
        self.positions.step.next = self.advance.val() && self.walking.val();
        self.takes_message.next = self.positions.word.val().get_bit(0);
        self.takes_check.next = self.positions.word.val().get_bit(1);
        self.ends_walk.next = self.positions.word.val().get_bit(2);
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        self.padder.ready.next =
            self.advance.val() && (!self.walking.val() || self.ends_walk.val());
        self.padder.last.next = self.taken.val() == self.last_bit.val();
        self.check_bit.next = (self.remainder.val() << 1).get_bit(self.crc_bits.val());
        self.data.next = self.placed.val();
        self.valid.next = self.placed_valid.val();
        if self.advance.val() {
            self.placed.next = (self.takes_message.val() && self.held.val())
                || (self.takes_check.val() && self.check_bit.val());
            self.placed_valid.next = self.walking.val();
        }
        if self.positions.step.val() {
            self.walking.next = !self.ends_walk.val();
            if self.takes_message.val() && self.held.val() != self.check_bit.val() {
                self.remainder.next = (self.remainder.val() << 1) ^ self.polynomial.val();
            } else if self.takes_message.val() || self.takes_check.val() {
                self.remainder.next = self.remainder.val() << 1;
            }
        }
        if self.padder.taken.val() {
            self.held.next = self.padder.data.val().any();
            self.walking.next = true;
            self.taken.next = self.taken.val() + 1;
            if self.padder.last.val() {
                self.taken.next = 0.into();
            }
        }
        if self.rst.val() {
            self.taken.next = 0.into();
            self.walking.next = false;
            self.remainder.next = 0.into();
            self.placed_valid.next = false;
        }
    }
}
