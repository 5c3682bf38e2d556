//! The words of the I/Q link (4.5.4 to 4.5.7), and what the chip keeps of those that it is sent.

use crate::modems::iq::Sample;
use num_complex::Complex32;

/// The registers of the link.
pub const IQIFC0: usize = 0x0A;
pub const IQIFC1: usize = 0x0B;
pub const IQIFC2: usize = 0x0C;

/// What left the antenna.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Burst {
    /// The samples, with full scale at 1, under the amplifier's ramps.
    pub samples: Vec<Complex32>,
    /// The carrier.
    pub hz: f64,
    /// The amplifier's level, from 0 to 31.
    pub power: u8,
}

/// The word that carries a received sample.
pub fn word(sample: Sample) -> u32 {
    let field = |part: i16| (part as u32 & 0x1FFF) << 1;
    (0b10 << 14 | field(sample.re)) << 16 | 0b01 << 14 | field(sample.im)
}

#[derive(Default)]
pub struct Deframer {
    pub clock: bool,
    /// The flags SYNC, SF and FAILSF.
    pub sync: bool,
    pub failure: bool,
    pub failsafe: bool,
    /// The latest bits of TXD, the newest lowest.
    pub recent: u32,
    pub synchronised: bool,
    /// Zeros since the last word.
    pub zeros: u64,
    /// The word so far, which begins with a 1.
    pub word: u32,
    pub burst: Burst,
    /// The number of the burst's first sample with the control bit clear.
    pub stop: Option<usize>,
}

impl Deframer {
    /// Its flags in the register at `address` (4.5.8).
    pub fn flags(&self, address: usize) -> u8 {
        match address {
            IQIFC0 => u8::from(self.failure) << 6,
            IQIFC1 => u8::from(self.failsafe) << 7,
            IQIFC2 => u8::from(self.sync) << 7,
            _ => 0,
        }
    }

    pub fn lose_step(&mut self) {
        (self.sync, self.failure, self.synchronised) = (false, true, false);
        (self.word, self.zeros) = (0, 0);
    }
}
