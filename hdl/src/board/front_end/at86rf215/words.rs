//! The serial I/Q link: 32-bit words, two bits to a period of the chip's 64 MHz clock.
//!
//! A word is `10`, I, a control bit, `01`, Q and `0`, top bit first. Below 4 MS/s, words of zeros
//! fill the gaps. Every decision is a clock early and registered, so that a UP5K keeps up.

use crate::board::front_end::SAMPLE_BITS;
use crate::board::vendor::{DdrInput, DdrOutput, Pad};
use crate::prelude::*;

block! {
    /// A receiver of one sample in every `divider` words.
    pub fn new(pad: Pad, divider: usize) {
        let silence_bit = clog2(512 * divider);
    }
    /// Finds the words on a data pin, whichever edge of the clock they start on, and whichever way
    /// round the pair is.
    pub struct Deserialiser {
        pub clk, rst: Wire<In>,
        pub pin: Wire<In>,
        /// The pin floats for now, so what has been found is kept.
        pub hold: Wire<In>,
        /// It does not wait for `tready`.
        pub m_axis: Source::new(SAMPLE_BITS, 0),
        /// From bit 0: words arrive; none of the last eight was out of step; and the guess.
        pub signs: Bus<Out>::unsigned(4),
        data_cell: DdrInput::new(pad),
        earlier: Flag,
        /// The words start on the falling edge, and above that whether they are inverted.
        guess: Reg = Reg::unsigned(2).powering_up(0.into()),
        /// The pin's bits, in the order and the sense of the guess.
        pair: Reg::unsigned(2),
        window: Reg::unsigned(34),
        marked, blank, aligned: Flag,
        count: Reg::unsigned(4),
        due, whole: Flag,
        /// Samples in a row, up to eight. Noise passes for one or two, but not for so many.
        run: Reg::unsigned(4),
        /// Clocks since the last clean sample.
        silence: Reg = Reg::unsigned(silence_bit + 1).powering_up(0.into()),
        satisfied: Flag,
        gives_up: Flag = Flag::default().powering_up(false),
        hearing: Flag,
        silence_bit: Int::new(silence_bit),
        fixed_bits: Const::new(0xC001_C001u32),
        marks: Const::new(0x8000_4000u32),
        sparse: Switch::new(divider > 1),
    }
}

impl Logic for Deserialiser {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Hunts for a word's six fixed bits, and gives samples while they stay in place.");
        self.data_cell.pin.next = self.pin.val();
        self.earlier.next = self.data_cell.pair.val().get_bit(0);
        if self.guess.val().get_bit(0) {
            self.pair.next = ((bits(self.earlier.val(), 1) << 1)
                | (self.data_cell.pair.val() >> 1))
                ^ (self.guess.val() & 2)
                ^ (self.guess.val() >> 1);
        } else {
            self.pair.next =
                self.data_cell.pair.val() ^ (self.guess.val() & 2) ^ (self.guess.val() >> 1);
        }
        self.window.next = (self.window.val() << 2) | self.pair.val();
        self.marked.next = (self.window.val() & self.fixed_bits.val()) == self.marks.val();
        self.blank.next = self.sparse.val() && (self.window.val() & self.fixed_bits.val()) == 0;
        self.count.next = self.count.val() + 1;
        self.due.next = self.count.val() == 14;
        self.whole.next = self.due.val() && self.marked.val();
        if !self.aligned.val() {
            self.count.next = 0.into();
            self.aligned.next = self.marked.val();
        } else if self.due.val() {
            self.aligned.next = self.marked.val() || self.blank.val();
        }
        if !self.aligned.val() {
            self.run.next = 0.into();
        } else if self.whole.val() {
            self.run.next = (self.run.val() + 1) | (self.run.val() & 8);
        }

        comment!("After a long search, try the other edge, and then the other polarity.");
        self.gives_up.next =
            self.silence.val().get_bit(self.silence_bit.val()) && !self.satisfied.val();
        self.satisfied.next = self.rst.val()
            || self.hold.val()
            || self.silence.val().get_bit(self.silence_bit.val())
            || (self.whole.val() && self.run.val().get_bit(3));
        self.silence.next = self.silence.val() + 1;
        if self.satisfied.val() {
            self.silence.next = 0.into();
        }
        self.guess.next = self.guess.val() + self.gives_up.val();
        self.hearing.next = !self.rst.val()
            && !self.gives_up.val()
            && (self.hearing.val() || (self.whole.val() && self.run.val().get_bit(3)));
        if self.rst.val() {
            self.aligned.next = false;
            self.whole.next = false;
        }
        self.signs.next =
            (self.guess.val() << 2) | ((self.run.val() >> 3) << 1) | self.hearing.val();
        self.m_axis.tvalid.next = self.whole.val();
        self.m_axis.tlast.next = false;
        self.m_axis.tdata.next =
            (self.window.val().get_bits::<13>(5) << 13) | self.window.val().get_bits::<13>(21);
    }
}

block! {
    /// A sender of one sample in every `divider` words.
    pub fn new([clock, data]: [Pad; 2], divider: usize) {
        let (clock_cell, data_cell) = (DdrOutput::new(clock), DdrOutput::new(data));
    }
    /// Sends samples as words, with `tuser` as the control bit, and zeros when it has none.
    pub struct Serialiser {
        pub clk, rst: Wire<In>,
        pub s_axis: Sink::new(SAMPLE_BITS, 1),
        /// Inverts the clock, and above that the data.
        pub swap: Bus<In>::unsigned(2),
        pub clock_pins: Bus<Out> = clock_cell.pins.clone(),
        pub data_pins: Bus<Out> = data_cell.pins.clone(),
        clock_cell: DdrOutput = clock_cell,
        data_cell: DdrOutput = data_cell,
        count: Reg::unsigned(4),
        due: Flag,
        /// Words of zeros to come.
        gap: Reg::up_to(divider - 1),
        take: Flag = Flag::default().powering_up(false),
        shifter: Reg = Reg::unsigned(32).powering_up(0.into()),
        marks: Const::new(0x8000_4000u32),
        divider: Int::new(divider),
    }
}

impl Logic for Serialiser {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Clock and data leave through the same kind of cell, so their edges line up.");
        self.clock_cell.pair.next = 2.into();
        if self.swap.val().get_bit(0) {
            self.clock_cell.pair.next = 1.into();
        }
        self.data_cell.pair.next = self.shifter.val() >> 30;
        if self.swap.val().get_bit(1) {
            self.data_cell.pair.next = (self.shifter.val() >> 30) ^ 3;
        }
        self.clock_pins.next = self.clock_cell.pins.val();
        self.data_pins.next = self.data_cell.pins.val();
        self.s_axis.tready.next = self.take.val();
        self.count.next = self.count.val() + 1;
        self.due.next = self.count.val() == 15;
        self.take.next = self.due.val() && self.gap.val() == 0 && self.s_axis.tvalid.val();
        if self.due.val() {
            if self.gap.val() == 0 {
                self.gap.next = (self.divider.val() - 1).into();
            } else {
                self.gap.next = self.gap.val() - 1;
            }
        }
        if self.take.val() {
            self.shifter.next = self.marks.val()
                | (self.s_axis.tdata.val().get_bits::<13>(0) << 17)
                | (self.s_axis.tuser.val() << 16)
                | (self.s_axis.tdata.val().get_bits::<13>(13) << 1);
        } else {
            self.shifter.next = self.shifter.val() << 2;
        }
        if self.rst.val() {
            self.count.next = 0.into();
            self.gap.next = 0.into();
            self.take.next = false;
        }
    }
}
