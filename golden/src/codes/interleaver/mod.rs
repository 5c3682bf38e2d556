//! The block interleaver, which spreads each of several codewords over the time of them all.
//!
//! It sends the first bit of every codeword, then the second of every codeword, and so on. As a
//! [`Code`] it has rate 1, and its decoder gives the signs of the values in their first order.

mod flags;

pub use flags::{FLAGS, PRESETS};

use crate::{
    Code, Decoded, Error, Quantiser, Result,
    config::within,
    engine::Relay,
    stream::{Beat, Blocks, CycleModel, Scheduled, Sliced, Timetable},
};

/// The most items in a block.
const MAX_BLOCK: usize = 1 << 16;

/// Writes `items` into `rows` rows, and reads them by columns. Their count is a multiple of `rows`.
pub fn transpose<T: Copy>(items: &[T], rows: usize) -> Vec<T> {
    let columns = items.len() / rows;
    (0..columns).flat_map(|column| items[column..].iter().step_by(columns).copied()).collect()
}

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The length of a codeword.
    pub n: usize,
    /// How many codewords a block holds. It has at most 65,536 bits.
    pub codewords: usize,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
}

impl Config {
    /// Blocks of `codewords` codewords of `n` bits, with soft values of 5 bits.
    pub fn new(n: usize, codewords: usize) -> Self {
        Self { n, codewords, soft_bits: 5 }
    }
}

/// An interleaver over whole codewords.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    n: usize,
    codewords: usize,
    quantiser: Quantiser,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let n = within("n", config.n, 2..=MAX_BLOCK / 2)?;
        let codewords = within("codewords", config.codewords, 2..=MAX_BLOCK / 2)?;
        if n * codewords > MAX_BLOCK {
            return Err(Error::input(format!("{codewords} codewords of {n} bits are too many"))
                .note(format!("a block holds at most {MAX_BLOCK} bits")));
        }
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let quantiser = Quantiser::new(soft_bits, 1.0).keeping_signs();
        Ok(Self { n, codewords, quantiser })
    }

    /// The length of a codeword.
    pub fn n(&self) -> usize {
        self.n
    }

    /// How many codewords a block holds.
    pub fn codewords(&self) -> usize {
        self.codewords
    }

    fn relay<T: Copy + Send + 'static>(&self, blank: T) -> Box<dyn Relay<T>> {
        let block = self.n * self.codewords;
        Box::new(Deinterleaver { n: self.n, block, blank, held: Vec::new() })
    }

    fn signs<V: Copy + Default + PartialOrd>(&self, soft: &[V]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let bits = transpose(soft, self.n).into_iter().map(|value| u8::from(value < V::default()));
        Ok(Decoded { bits: bits.collect(), ..Decoded::default() })
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        let Self { n, codewords, .. } = *self;
        if info_bits != n * codewords {
            let message = format!("a frame has {} values, not {info_bits}", n * codewords);
            return Err(Error::input(message).note(format!("it is {codewords} codewords of {n}")));
        }
        Ok(info_bits)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        self.coded_bits(coded_bits)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.max(self.default_frame_bits())
    }

    fn default_frame_bits(&self) -> usize {
        self.n * self.codewords
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len()).map(|_| transpose(message, self.codewords))
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.signs(soft)
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.signs(soft)
    }

    fn relay_model(&self) -> Option<Box<dyn Relay<i8>>> {
        Some(self.relay(self.quantiser.from_wire(0)))
    }

    fn relay_float(&self) -> Option<Box<dyn Relay<f32>>> {
        Some(self.relay(0.0))
    }
}

/// Gives each block when it is whole. As in the core, `blank` fills one that the frame cuts short.
struct Deinterleaver<T> {
    n: usize,
    block: usize,
    blank: T,
    held: Vec<T>,
}

impl<T: Copy + Send> Relay<T> for Deinterleaver<T> {
    fn push(&mut self, soft: &[T], last: bool) -> Vec<T> {
        self.held.extend(soft);
        if last {
            self.held.resize(self.held.len().next_multiple_of(self.block), self.blank);
        }
        let blocks = self.held.chunks_exact(self.block);
        let ready: Vec<T> = blocks.flat_map(|block| transpose(block, self.n)).collect();
        self.held.drain(..ready.len());
        ready
    }
}

/// The cycle model of a core that transposes blocks of `rows` by `columns`. It never pauses between
/// whole blocks, and a block's first result comes two clocks after its last beat.
pub fn cycle_model(rows: usize, columns: usize) -> Box<dyn CycleModel> {
    let mut block = Vec::new();
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        block.push(beat.data);
        if beat.last {
            let beats = Beat::frame(transpose(&std::mem::take(&mut block), rows));
            (2..).zip(beats).for_each(|(delay, beat)| timetable.emit(delay, beat));
        }
    };
    Box::new(Sliced::new(Blocks::new(rows * columns, Scheduled::new(schedule))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_come_from_different_codewords() {
        assert_eq!(transpose(b"abcABCxyzXYZ", 4), b"aAxXbByYcCzZ");
        assert_eq!(transpose(b"aAxXbByYcCzZ", 3), b"abcABCxyzXYZ");
        let spec = Spec::new(Config::new(3, 2)).unwrap();
        assert_eq!(spec.encode(&[1, 1, 1, 0, 0, 0]).unwrap(), [1, 0, 1, 0, 1, 0]);
        assert_eq!(spec.decode_model(&[-3, 2, -1, 0, -9, 1]).unwrap().bits, [1, 1, 1, 0, 0, 0]);
        assert!(spec.encode(&[1; 5]).is_err());
    }
}
