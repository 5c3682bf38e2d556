//! The decoder's limits.

use super::design::MAX_ITERATIONS;
use crate::{Result, config::within};

/// What a [`Spec`] is made from. The default is 48 iterations, and a patience of 20.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The most iterations that a frame gets, 1 to 127.
    pub iterations: usize,
    /// A frame is given up at this many iterations without progress, 1 to 127.
    pub patience: usize,
}

impl Default for Config {
    fn default() -> Self {
        Self { iterations: 48, patience: 20 }
    }
}

/// The code, and its decoder's limits.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    iterations: usize,
    patience: usize,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        Ok(Self {
            iterations: within("iterations", config.iterations, 1..=MAX_ITERATIONS)?,
            patience: within("patience", config.patience, 1..=MAX_ITERATIONS)?,
        })
    }

    /// The most iterations that a frame gets.
    pub fn iterations(&self) -> usize {
        self.iterations
    }

    /// A frame is given up once this many of its iterations have set no record for the sum of the
    /// extrinsic magnitudes. The paper's rule is 1.
    pub fn patience(&self) -> usize {
        self.patience
    }
}
