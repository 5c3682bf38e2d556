//! The self-test's messages and noise.

use crate::prelude::*;
use chipwright_golden::{
    Quantiser,
    board::selftest::{MESSAGE_SEED, NOISE_BITS, NOISE_SEED, Round, is_flipped},
};

block! {
    pub fn new(round: &Round) {
        let group = round.zero_every.unwrap_or(1);
    }
    /// The messages, a bit at a time. One copy feeds the encoder, and another checks the decoder.
    pub struct Messages {
        pub rst: Wire<In>,
        pub step: Wire<In>,
        pub value, last: Wire<Out>,
        shifter: Reg::unsigned(31),
        position: Reg::up_to(round.info_bits - 1),
        lane: Reg::up_to(group - 1),
        seed: Const::new(MESSAGE_SEED),
        length: Int::new(round.info_bits),
        group: Int::new(group),
        zeroes: Switch::new(round.zero_every.is_some()),
    }
}

impl Logic for Messages {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Pseudo-random messages.");
        self.last.next = self.position.val() == self.length.val() - 1;
        self.value.next = self.shifter.val().get_bit(0)
            && !(self.zeroes.val() && self.lane.val() == self.group.val() - 1);
        if self.step.val() {
            self.shifter.next = (self.shifter.val() << 1)
                | (((self.shifter.val() >> 30) ^ (self.shifter.val() >> 27)) & 1);
            self.position.next = self.position.val() + 1;
            self.lane.next = self.lane.val() + 1;
            if self.last.val() {
                self.position.next = 0.into();
            }
            if self.last.val() || self.lane.val() == self.group.val() - 1 {
                self.lane.next = 0.into();
            }
        }
        if self.rst.val() {
            self.shifter.next = self.seed.val();
            self.position.next = 0.into();
            self.lane.next = 0.into();
        }
    }
}

block! {
    pub fn new(round: &Round, quantiser: Quantiser) {
        let outcome = |(index, &soft): (usize, &i8)| {
            quantiser.to_wire(soft) << 1 | u64::from(is_flipped((index >> NOISE_BITS) as u8, soft))
        };
    }
    /// Bits in, noisy soft values out. `tuser` marks a value whose sign is wrong.
    pub struct Channel {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(1, 0),
        pub m_axis: Source::new(quantiser.bits(), 1),
        slice: Slice::new(quantiser.bits(), 1),
        shifter: Reg::unsigned(31),
        draw: Bus<Local>::unsigned(NOISE_BITS + 1),
        outcome: Bus<Local>::unsigned(quantiser.bits() + 1),
        outcomes: Vec<Const> = Const::table(round.received.iter().enumerate().map(outcome)),
        seed: Const::new(NOISE_SEED),
        leap: Int::new(NOISE_BITS),
    }
}

impl Logic for Channel {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Adds noise from a table of the normal distribution.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.draw.next = (self.s_axis.tdata.val() << self.leap.val())
            | (self.shifter.val() & ((1 << self.leap.val()) - 1));
        self.outcome.next = self.outcomes[self.draw.val().index()].val();
        self.slice.s_axis.tdata.next = self.outcome.val() >> 1;
        self.slice.s_axis.tuser.next = self.outcome.val();
        if self.s_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            self.shifter.next = (self.shifter.val() << self.leap.val())
                | (((self.shifter.val() >> (31 - self.leap.val()))
                    ^ (self.shifter.val() >> (28 - self.leap.val())))
                    & ((1 << self.leap.val()) - 1));
        }
        if self.rst.val() {
            self.shifter.next = self.seed.val();
        }
    }
}
