//! The shift register, and the two ways to scramble with it.

use crate::{
    Decoded, Result,
    codes::uncoded,
    engine::{Relay, StreamDecoder, StreamEncoder},
};

/// A register whose bit `d - 1` holds the bit that entered `d` steps ago.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Register {
    pub taps: u64,
    pub bits: u64,
}

impl Register {
    /// The register whose feedback starts with `first`, which has a bit for each of its stages.
    pub fn leading_to(taps: u64, first: &[u8]) -> Self {
        let mut register = Self { taps, bits: 0 };
        first.iter().for_each(|&bit| register.shift(bit));
        // Run it backwards: the bit that fell off is the one that made the newest what it is.
        for _ in first {
            let newest = register.bits & 1;
            register.bits >>= 1;
            register.bits |= (newest ^ u64::from(register.feedback())) << (first.len() - 1);
        }
        register
    }

    fn feedback(self) -> u8 {
        ((self.bits & self.taps).count_ones() % 2) as u8
    }

    fn shift(&mut self, bit: u8) {
        self.bits = self.bits << 1 | u64::from(bit);
    }
}

/// Negates the values at which a free-running register gives a 1.
pub struct Additive<T> {
    seed: Register,
    register: Register,
    /// Bits of the sequence that are yet to be used, the next one last.
    pending: Vec<u8>,
    group: usize,
    negate: Box<dyn Fn(T) -> T + Send>,
}

impl<T> Additive<T> {
    /// Each `group` bits of the sequence are used last first.
    pub fn new(seed: Register, group: usize, negate: impl Fn(T) -> T + Send + 'static) -> Self {
        Self { seed, register: seed, pending: Vec::new(), group, negate: Box::new(negate) }
    }

    fn flips(&mut self) -> bool {
        if self.pending.is_empty() {
            for _ in 0..self.group {
                let bit = self.register.feedback();
                self.register.shift(bit);
                self.pending.push(bit);
            }
        }
        self.pending.pop() == Some(1)
    }
}

impl<T: Copy> Relay<T> for Additive<T> {
    fn push(&mut self, soft: &[T], last: bool) -> Vec<T> {
        let each = |&value: &T| if self.flips() { (self.negate)(value) } else { value };
        let result = soft.iter().map(each).collect();
        if last {
            self.register = self.seed;
            self.pending.clear();
        }
        result
    }
}

/// XORs each bit with earlier ones on the line.
pub struct SelfSynchronising {
    seed: Register,
    register: Register,
    inverted: bool,
    sending: bool,
}

impl SelfSynchronising {
    /// If it is `inverted`, so is the message.
    pub fn new(seed: Register, inverted: bool, sending: bool) -> Self {
        Self { seed, register: seed, inverted, sending }
    }

    pub fn run(&mut self, bits: &[u8], last: bool) -> Vec<u8> {
        let each = |&bit: &u8| {
            let result = bit ^ self.register.feedback() ^ u8::from(self.inverted);
            self.register.shift(if self.sending { result } else { bit });
            result
        };
        let result = bits.iter().map(each).collect();
        if last {
            self.register = self.seed;
        }
        result
    }
}

impl StreamEncoder for SelfSynchronising {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        Ok(self.run(message, last))
    }
}

impl StreamDecoder for SelfSynchronising {
    fn info_bits(&self, values: usize) -> Option<usize> {
        Some(values)
    }

    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded> {
        Ok(uncoded::unchecked(self.run(&uncoded::signs(soft), last)))
    }
}
