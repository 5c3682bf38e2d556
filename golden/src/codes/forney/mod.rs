//! Forney's convolutional interleaver.
//!
//! Symbols go to its branches in turn, and branch `j` holds `j * delay` of them. The receiver's
//! branches are the other way round, so every symbol is delayed alike. The sender flushes at the end
//! of a frame, and the receiver drops as much from the start.

mod flags;
mod lines;

pub use flags::{FLAGS, PRESETS};

use crate::{
    Code, Decoded, Error, Quantiser, Result,
    codes::{bit_order::BitOrder, uncoded},
    config::within,
    engine::{Relay, StreamEncoder},
    stream::{Beat, CycleModel, Payload, Timetable, scheduled},
};
use lines::Lines;

/// The most symbols in the branches of one end.
const MAX_HELD: usize = 1 << 17;

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// How many branches there are, 2 to 256.
    pub branches: usize,
    /// How many more symbols each holds than the one before. They hold at most 131,072 in all.
    pub delay: usize,
    /// The bits that stay together, 1 to 16. They are a beat.
    pub symbol_bits: usize,
    /// Which bit of a byte, and which lane of a beat, is first.
    pub sent_first: BitOrder,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
}

impl Config {
    /// An interleaver of hard bytes, top bit first.
    pub fn new(branches: usize, delay: usize) -> Self {
        Self { branches, delay, symbol_bits: 8, sent_first: BitOrder::TopFirst, soft_bits: 1 }
    }
}

/// A convolutional interleaver.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spec {
    branches: usize,
    delay: usize,
    symbol_bits: usize,
    sent_first: BitOrder,
    quantiser: Quantiser,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let branches = within("branches", config.branches, 2..=256)?;
        let delay = within("delay", config.delay, 1..=MAX_HELD)?;
        let held = (branches * (branches - 1) / 2).saturating_mul(delay);
        if held > MAX_HELD {
            let message = format!("{branches} `branches` with `delay` {delay} hold {held} symbols");
            return Err(Error::input(message).note(format!("the most is {MAX_HELD}")));
        }
        let symbol_bits = within("symbol_bits", config.symbol_bits, 1..=16)?;
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let quantiser = Quantiser::new(soft_bits, 1.0).keeping_signs();
        Ok(Self { branches, delay, symbol_bits, sent_first: config.sent_first, quantiser })
    }

    /// How many branches there are.
    pub fn branches(&self) -> usize {
        self.branches
    }

    /// How many more symbols each branch holds than the one before.
    pub fn delay(&self) -> usize {
        self.delay
    }

    /// The bits that stay together.
    pub fn symbol_bits(&self) -> usize {
        self.symbol_bits
    }

    /// The delay through both ends, in symbols. A frame grows by this much.
    pub fn latency(&self) -> usize {
        self.branches * (self.branches - 1) * self.delay
    }

    fn lines<T: Copy>(&self, blank: T, sending: bool) -> Lines<T> {
        Lines::new(self.branches, self.delay, self.symbol_bits, blank, sending)
    }

    /// The cycle model of the interleaver if it is `sending`, or else of the deinterleaver. A result
    /// enters the output slice two clocks after the beat that moves it.
    pub fn cycle_model(self, sending: bool) -> Box<dyn CycleModel> {
        let mut lines = Lines::new(self.branches, self.delay, 1, Payload::default(), sending);
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let leaving = lines.run(&[beat.data], beat.last);
            timetable.pause(leaving.len().saturating_sub(1));
            for (index, &symbol) in leaving.iter().enumerate() {
                let last = beat.last && index + 1 == leaving.len();
                timetable.emit(2 + index, Beat::new(symbol, last));
            }
        })
    }

    fn decode(&self, received: &[u8]) -> Result<Decoded> {
        self.info_bits(received.len())?;
        Ok(uncoded::unchecked(self.lines(0, false).run(received, true)))
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        Ok(uncoded::whole(info_bits, self.symbol_bits)? + self.latency() * self.symbol_bits)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let flush = self.latency() * self.symbol_bits;
        let note = || format!("the frame has {coded_bits} bits, and flushing adds {flush} to one");
        uncoded::whole(coded_bits.saturating_sub(flush), self.symbol_bits)
            .map_err(|error| error.note(note()))
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(self.symbol_bits)
    }

    fn default_frame_bits(&self) -> usize {
        self.branches * self.delay * self.symbol_bits
    }

    fn top_bit_first(&self) -> bool {
        self.sent_first == BitOrder::TopFirst
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len()).map(|_| self.lines(0, true).run(message, true))
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode(&uncoded::signs(soft))
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decode(&uncoded::signs(soft))
    }

    fn endless_encoder(&self) -> Option<Box<dyn StreamEncoder>> {
        Some(Box::new(self.lines(0, true)))
    }

    fn relay_model(&self) -> Option<Box<dyn Relay<i8>>> {
        Some(Box::new(self.lines(self.quantiser.from_wire(0), false)))
    }

    fn relay_float(&self) -> Option<Box<dyn Relay<f32>>> {
        Some(Box::new(self.lines(0.0, false)))
    }
}
