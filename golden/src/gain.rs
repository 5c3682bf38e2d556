//! The gain control between the demodulator and the decoder.
//!
//! A fade can take a value 60 dB below its frame's mean, and four bits span 23. Scaled by that mean,
//! everything in the fade would round to an erasure, however little noise there is. So a fixed-point
//! decoder's level is set by the noise: a value that is as reliable as those which the code works with
//! in white noise gets their size. Stronger ones saturate, and they are all but certain anyway.

use crate::{Code, engine::Engine};

/// What a decoder needs of the level of its soft values.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum GainControl {
    /// A frame's mean clean value is ±1.
    Mean,
    /// As much more than that as gives likelihood ratios the scale that they have in noise of this
    /// standard deviation. No more is given than makes the weakest clean value ±1.
    Fixed(f32),
    /// Likelihood ratios have exactly that scale.
    Exact(f32),
}

/// What the receiver knows of a frame before its gain control.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Levels {
    mean: f32,
    weakest: f32,
    sigma: f32,
    weighed: bool,
}

impl Levels {
    /// Values that are each weighed by their channel's gain, so that their log-likelihood ratios are
    /// 2/`sigma`² times as large. `mean` and `weakest` are the sizes that they would have without noise.
    pub fn weighed(mean: f32, weakest: f32, sigma: f32) -> Self {
        Self { mean, weakest, sigma, weighed: true }
    }

    /// Values that are not weighed, and all have noise of standard deviation `sigma`.
    pub fn unweighed(mean: f32, weakest: f32, sigma: f32) -> Self {
        Self { mean, weakest, sigma, weighed: false }
    }
}

impl GainControl {
    /// What `code` needs on `engine`.
    pub fn of(code: &dyn Code, engine: Engine) -> Self {
        let quantiser = code.quantiser();
        // Most frames are lost some 6 dB below the working point. A few levels must resolve those
        // fades, or the erasures cost more than hard decisions would.
        let boost = match quantiser.bits() {
            2 => 1.8,
            3 => 1.3,
            _ => 1.1,
        };
        match engine {
            Engine::Float if code.float_assumes_noise() => Self::Exact(quantiser.noise()),
            Engine::Float => Self::Mean,
            Engine::Model | Engine::Rtl => Self::Fixed(boost * quantiser.noise_within_range()),
        }
    }

    /// What a frame's values are multiplied by.
    #[inline]
    pub fn gain(self, levels: Levels) -> f32 {
        let to_unity = |size: f32| size.max(f32::EPSILON.powi(2)).recip();
        let excess = |noise: f32| noise * to_unity(levels.sigma);
        match self {
            Self::Mean => to_unity(levels.mean),
            Self::Fixed(noise) => {
                let wanted = if levels.weighed { excess(noise).powi(2) } else { excess(noise) };
                wanted.min(to_unity(levels.weakest)).max(to_unity(levels.mean))
            }
            Self::Exact(noise) => {
                excess(noise).powi(2) * if levels.weighed { 1.0 } else { levels.mean }
            }
        }
    }
}
