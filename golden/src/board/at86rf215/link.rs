//! The pins of the I/Q link (4.5.4 to 4.5.7), and the transmitter under embedded control (6.1.4).

use super::{
    BASES, Burst, Chip, State,
    words::{Deframer, IQIFC0},
};
use num_complex::Complex32;

/// The processing delay in µs for each divider, without the digital filter and with it (table 6-1).
const DELAYS: [[f64; 10]; 2] = [
    [2.0, 4.0, 5.25, 6.25, 8.3, 8.5, 0.0, 10.25, 0.0, 13.75],
    [4.0, 8.5, 11.0, 15.0, 18.5, 20.5, 0.0, 28.5, 0.0, 34.0],
];
/// From the start of a transmission to the start of the amplifier's ramp.
const START_DELAY: f64 = 4.0;
/// The bits by which the loop-back delays TXD. It may be up to 18 (4.5.7), and this moves the words to
/// the other edge of the clock.
const LOOP_BITS: u32 = 17;

impl Chip {
    /// What the loop-back puts on RXD09 and RXD24, if it is on.
    pub(super) fn echo(&self) -> Option<bool> {
        let echo = self.deframer.recent >> (LOOP_BITS - 1) & 1 == 1;
        (self.registers[IQIFC0] >> 7 == 1).then_some(echo)
    }

    /// Stands for [`transmit`](Self::transmit) while nothing drives TXCLK or TXD (4.5.2).
    pub fn undriven(&mut self) {
        self.deframer.lose_step();
        (self.deframer.failsafe, self.deframer.recent) = (true, u32::MAX);
    }

    /// A word was wrong. That breaks a rule only where it could start or stop the transmitter.
    fn misread(&mut self, rule: impl std::fmt::Display) {
        self.deframer.lose_step();
        if self.registers[IQIFC0] & 1 == 1 {
            self.complain(rule);
        }
    }

    /// Takes the levels of TXCLK and TXD. A bit is read after each edge of the clock.
    pub fn transmit(&mut self, clock: bool, bit: bool) {
        if std::mem::replace(&mut self.deframer.clock, clock) == clock {
            return;
        }
        let enabled = |&radio: &usize| match self.linked(radio) {
            Some(State::Prepared) if self.now < self.radios[radio].since + 1.0 => false,
            state => matches!(state, Some(State::Prepared | State::Sending)),
        };
        let Some(radio) = (0..2).find(enabled) else {
            let Deframer { sync, failure, .. } = self.deframer;
            self.deframer = Deframer { clock, sync, failure, ..Deframer::default() };
            return;
        };
        self.deframer.failsafe = false;
        self.deframer.recent = self.deframer.recent << 1 | u32::from(bit);
        let gap = 32 * (self.divider(BASES[radio] + 0x13) - 1);
        let Deframer { synchronised, zeros, word, .. } = self.deframer;
        let sending = self.radios[radio].state == State::Sending && self.deframer.stop.is_none();
        if word == 0 && !bit {
            self.deframer.zeros += 1;
            if sending && zeros == gap {
                self.complain("TXD ran dry during a transmission");
            }
            return;
        }
        if word == 0 {
            if !clock || !(zeros >= 32 || synchronised && zeros == 0) {
                return self.misread("a word on TXD began out of step");
            } else if sending && zeros != gap {
                self.complain("TXD's sample rate is not that of TXDFE");
            }
        }
        let word = word << 1 | u32::from(bit);
        self.deframer.word = word;
        if word >> 31 == 1 {
            (self.deframer.word, self.deframer.zeros, self.deframer.synchronised) = (0, 0, true);
            self.take_word(radio, word);
        }
    }

    fn take_word(&mut self, radio: usize, word: u32) {
        if word & 0xC000_C001 != 0x8000_4000 {
            return self.misread(format_args!("{word:#010x} on TXD is no sample"));
        }
        (self.deframer.sync, self.deframer.failure) = (true, false);
        let (base, on) = (BASES[radio], word >> 16 & 1 == 1 && self.registers[IQIFC0] & 1 == 1);
        if self.radios[radio].state == State::Prepared {
            if !on {
                return;
            }
            if self.echo().is_some() {
                return self.complain("a transmission began with the loop-back on");
            }
            self.radios[radio].state = State::Sending;
            let (hz, power) = (self.radios[radio].hz, self.registers[base + 0x14] & 31);
            (self.deframer.burst, self.deframer.stop) =
                (Burst { samples: vec![], hz, power }, None);
        }
        if self.radios[radio].next.is_some() {
            return;
        }
        let (divider, count) = (self.divider(base + 0x13), self.deframer.burst.samples.len());
        let time = |samples: usize| samples as f64 * divider as f64 / 4.0;
        let ramp = f64::from(4 << (self.registers[base + 0x12] >> 6));
        self.deframer.stop = self.deframer.stop.or((!on).then_some(count));
        let falling = self.deframer.stop.map_or(0.0, |stop| time(count - stop) / ramp);
        let risen = ((time(count) - START_DELAY) / ramp).min(1.0 - falling).clamp(0.0, 1.0);
        let gain = (0.5 - 0.5 * (std::f64::consts::PI * risen).cos()) as f32;
        let part = |shift: u32| f32::from((word >> shift << 3) as i16 >> 3) / 4096.0;
        self.deframer.burst.samples.push(Complex32::new(part(17), part(1)) * gain);
        if falling >= 1.0 {
            self.sent.push(std::mem::take(&mut self.deframer.burst));
            let filtered = usize::from(self.registers[base + 0x13] >> 5 < 4);
            let delay = DELAYS[filtered][divider as usize - 1];
            self.radios[radio].next = Some((State::Prepared, self.now + delay));
        }
    }
}
