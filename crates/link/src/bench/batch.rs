//! What every decoder is given, and what it must do.

use crate::{Channel, Noise, Setup, bpsk::Bpsk};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng,
    codes::lanes::{self, LANES, Row, Simd},
};
use rand::SeedableRng;
use std::sync::Arc;

/// The usual noise.
pub(super) const EBN0_DB: f64 = 3.0;

/// Noisy frames, and what was sent.
pub(super) struct Batch {
    pub code: Arc<dyn Code>,
    pub messages: Vec<Vec<u8>>,
    pub soft: Vec<Row<f32>>,
    pub fixed: [Vec<i8>; LANES],
}

impl Batch {
    pub fn draw(code: Arc<dyn Code>, bits: usize, esn0_db: f64, seed: u64) -> Result<Self> {
        let (mut rng, simd) = (Rng::seed_from_u64(seed), Simd::best());
        let messages: Vec<_> = (0..LANES).map(|_| code.random_message(bits, &mut rng)).collect();
        let chips = code.encode_lanes(&lanes::planes(&messages))?;
        let (mut soft, noise) = (vec![Row::default(); chips.len()], Noise::new(&mut rng, simd));
        Bpsk { channel: Channel::Awgn, simd, noise, rng: &mut rng }
            .send(&chips, esn0_db, &mut soft);
        let fixed = std::array::from_fn(|lane| {
            code.quantiser().quantise_all(&lanes::values_of(&soft, lane))
        });
        Ok(Self { code, messages, soft, fixed })
    }

    /// Frames of `setup`'s code. Codes that differ only in their decoders get the same ones.
    pub fn of(setup: &Setup, ebn0_db: f64, seed: u64) -> Result<Self> {
        let (curve, code) = (setup.link()?.curve().clone(), setup.select()?.code);
        let bits = code.padded_bits(curve.frame_bits);
        Self::draw(code, bits, ebn0_db + curve.rate_db(), seed)
    }

    /// How many of its frames `decoder` gets wrong.
    pub fn wrong_frames(&self, decoder: &mut dyn Contestant) -> Result<usize> {
        decoder.decode()?;
        Ok((0..LANES).filter(|&frame| decoder.bits(frame) != self.messages[frame]).count())
    }
}

/// Decodes the whole batch.
pub(super) trait Contestant: Send {
    fn decode(&mut self) -> Result<()>;
    /// What the last call found in one frame.
    fn bits(&self, frame: usize) -> Vec<u8>;
}
