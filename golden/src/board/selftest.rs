//! The messages and the noise of the on-chip self-test, and what it must count.
//!
//! Every round plays the same frames through the same noise, so a working chip's report is known in
//! advance. The noise is the strongest, of a few levels, under which the model decodes every frame.

use crate::{Code, Error, Result, bits};

/// Both shift registers are x^31 + x^28 + 1, and start from these.
pub const MESSAGE_SEED: u32 = 0x2545_F491;
/// See [`MESSAGE_SEED`].
pub const NOISE_SEED: u32 = 0x1B87_3593;
/// Random bits in one draw of noise.
pub const NOISE_BITS: usize = 6;
/// Frames in a round.
pub const FRAMES: usize = 16;

/// Shifts `count` new bits into the low end of `register`, and returns the ones that were there.
fn draw(register: &mut u32, count: usize) -> usize {
    let (mask, old) = ((1 << count) - 1, *register);
    *register = (old << count | (old >> (31 - count) ^ old >> (28 - count)) & mask) & 0x7FFF_FFFF;
    (old & mask) as usize
}

/// One round of the self-test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    /// Bits in each message.
    pub info_bits: usize,
    /// Channel bits in each frame.
    pub coded_bits: usize,
    /// Every bit at the end of a group of this many is 0, for a code that lacks some messages.
    pub zero_every: Option<usize>,
    /// The soft value for each draw of noise: those for a sent 0, and then those for a sent 1.
    pub received: Vec<i8>,
    /// Channel bits that the noise flips in a round.
    pub flipped: usize,
}

impl Round {
    /// Plans a round for `code`, whose encoder takes `symbol_bits` at a time.
    pub fn new(code: &dyn Code, symbol_bits: usize) -> Result<Self> {
        let info_bits = code.padded_bits(code.default_frame_bits());
        let zero_every = (!code.takes_any_message()).then_some(symbol_bits);
        let coded_bits = code.coded_bits(info_bits)?;
        for tenths in (0..=12u8).rev() {
            let received = soft_values(code, f32::from(tenths) / 10.0);
            let round = Self { info_bits, coded_bits, zero_every, received, flipped: 0 };
            if let Some(flipped) = round.play(code)? {
                return Ok(Self { flipped, ..round });
            }
        }
        Err(Error::input("the code does not decode its own frames, even with no noise"))
    }

    /// Counts the flipped bits, unless a frame fails.
    fn play(&self, code: &dyn Code) -> Result<Option<usize>> {
        let (mut messages, mut noise, mut flipped) = (MESSAGE_SEED, NOISE_SEED, 0);
        for _ in 0..FRAMES {
            let kept = |index: usize| self.zero_every.is_none_or(|group| index % group + 1 < group);
            let bit = |index| draw(&mut messages, 1) as u8 & u8::from(kept(index));
            let message: Vec<u8> = (0..self.info_bits).map(bit).collect();
            let receive = |bit: u8| {
                let soft =
                    self.received[usize::from(bit) << NOISE_BITS | draw(&mut noise, NOISE_BITS)];
                flipped += usize::from(is_flipped(bit, soft));
                soft
            };
            let soft: Vec<i8> = code.encode(&message)?.into_iter().map(receive).collect();
            if code.decode_model(&soft)?.bits != message {
                return Ok(None);
            }
        }
        Ok(Some(flipped))
    }

    /// The line that a working chip sends, without its CR LF.
    pub fn report(&self) -> String {
        format!("PASS frames={FRAMES:04X} flipped={:04X} errors=0000", self.flipped & 0xFFFF)
    }
}

/// Whether `soft` has the wrong sign for a sent `bit`.
pub fn is_flipped(bit: u8, soft: i8) -> bool {
    bits::antipodal(bit) * f32::from(soft) < 0.0
}

fn soft_values(code: &dyn Code, sigma: f32) -> Vec<i8> {
    let levels = 1 << NOISE_BITS;
    let value = |index: usize| {
        // Tukey's approximation to the quantiles of the normal distribution.
        let p = ((index % levels) as f32 + 0.5) / levels as f32;
        let noise = 4.91 * (p.powf(0.14) - (1.0 - p).powf(0.14));
        code.quantiser().quantise(bits::antipodal((index / levels) as u8) + sigma * noise)
    };
    (0..2 * levels).map(value).collect()
}
