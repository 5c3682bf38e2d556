//! Extrinsic information transfer: what each pass of the `float` engine makes of its priors.

use super::{
    design::{BYTE_CHIPS, MAX_BYTES, SYMBOL_CHIPS},
    encode,
    float::Float,
    interleaver,
    schedule::Passes,
};
use crate::{Rng, bits, modems::oqpsk::frame::spread};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;

const FRAMES: usize = 16;

/// Sixteen random frames of the longest length, in a decoder.
pub struct Probe {
    passes: Float<FRAMES>,
    order: Vec<u16>,
    /// Each spread chip's sign, and a draw of noise for its prior.
    priors: Vec<[(f32, f32); FRAMES]>,
}

impl Probe {
    /// Receives the frames at `esn0_db` for each chip.
    pub fn new(esn0_db: f64, seed: u64) -> Self {
        let (mut rng, order) = (Rng::seed_from_u64(seed), interleaver::order(MAX_BYTES));
        let variance = 0.5 * 10f32.powf(-esn0_db as f32 / 10.0);
        let mut channel = vec![[0.0; FRAMES]; BYTE_CHIPS * MAX_BYTES];
        let mut priors = vec![[(0.0, 0.0); FRAMES]; channel.len()];
        for lane in 0..FRAMES {
            let message = bits::random(8 * MAX_BYTES, &mut rng);
            let chips = spread(message.chunks(4).map(|symbol| bits::pack(symbol) as u8));
            for (n, sent) in encode(&message, &order).into_iter().enumerate() {
                let noise = variance.sqrt() * rng.sample::<f32, _>(StandardNormal);
                channel[n][lane] =
                    ((bits::antipodal(sent) + noise) / variance).tanh().clamp(-0.9999, 0.9999);
                priors[n][lane] = (bits::antipodal(chips[n]), rng.sample(StandardNormal));
            }
        }
        Self { passes: Float::of_beliefs(channel), order, priors }
    }

    /// Replaces what the passes exchange by Gaussian ratios with this standard deviation, and
    /// returns their information.
    pub fn assume(&mut self, deviation: f32) -> f64 {
        let belief =
            |(sign, noise): (f32, f32)| (deviation * (deviation * sign / 2.0 + noise) / 2.0).tanh();
        self.passes.exchange = self.priors.iter().map(|row| row.map(belief)).collect();
        self.information()
    }

    /// Runs the accumulator's pass, and returns the information of its output.
    pub fn inner(&mut self) -> f64 {
        self.passes.inner(&self.order);
        self.information()
    }

    /// Runs the despreader's pass, and returns the information of its output.
    pub fn outer(&mut self) -> f64 {
        self.passes.outer(&mut vec![[0; FRAMES]; self.order.len() / SYMBOL_CHIPS]);
        self.information()
    }

    /// Bits for each chip, by the averaging method of Land et al.
    fn information(&self) -> f64 {
        let term = |twice: f32| if twice > 0.0 { twice * twice.log2() / 2.0 } else { 0.0 };
        let beliefs = self.passes.exchange.as_flattened();
        let sum: f64 = beliefs.iter().map(|it| f64::from(term(1.0 + it) + term(1.0 - it))).sum();
        sum / beliefs.len() as f64
    }
}
