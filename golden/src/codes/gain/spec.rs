//! A gain control's parameters, and its table of gains.

use crate::{Error, Quantiser, Result, config::within};

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Config {
    /// The width of a value that leaves, 1 to 8. Those that come have 8 bits.
    pub soft_bits: usize,
    /// Values in a beat, 1 to 8.
    pub lanes: usize,
    /// The size of a clean symbol that leaves, 0.5 to 1,000. Without it, half the largest value,
    /// and at least 1.
    pub level: Option<f32>,
}

impl Default for Config {
    /// One lane, and values of 4 bits.
    fn default() -> Self {
        Self { soft_bits: 4, lanes: 1, level: None }
    }
}

/// A factor of `mantissa` × 2^`exponent`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gain {
    /// 4 to 7.
    pub mantissa: u32,
    /// The power of two.
    pub exponent: i32,
}

impl Gain {
    /// The one that is nearest to `factor`.
    fn near(factor: f64) -> Self {
        let (mut scaled, mut exponent) = (factor, 0);
        while scaled >= 7.5 {
            (scaled, exponent) = (scaled / 2.0, exponent + 1);
        }
        while scaled < 3.75 {
            (scaled, exponent) = (scaled * 2.0, exponent - 1);
        }
        Self { mantissa: scaled.round() as u32, exponent }
    }
}

/// A gain control.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    lanes: usize,
    level: f32,
    output: Quantiser,
    gains: Vec<Gain>,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let output = Quantiser::new(within("soft_bits", config.soft_bits, 1..=8)?, 2.0);
        let level = config.level.unwrap_or(output.scale());
        if !(0.5..=1000.0).contains(&level) {
            let message = format!("`level` must be a number from 0.5 to 1000, not {level}");
            return Err(Error::input(message));
        }
        Ok(Self {
            lanes: within("lanes", config.lanes, 1..=8)?,
            level,
            output: output.scaled(level),
            // The mean is rounded down twice, and so stands about 1 too low.
            gains: (1..=128).map(|size| Gain::near(f64::from(level) / f64::from(size))).collect(),
        })
    }

    /// Values in a beat.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// The size of a clean symbol that leaves.
    pub fn level(&self) -> f32 {
        self.level
    }

    /// The form of the values that leave.
    pub fn output(&self) -> Quantiser {
        self.output
    }

    /// The gain for each whole part of the mean, from 0 to 127.
    pub fn gains(&self) -> &[Gain] {
        &self.gains
    }
}
