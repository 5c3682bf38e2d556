//! What every decoder is given, and what it must do.

use chipwright_base::Result;
use chipwright_golden::{
    Code,
    codes::lanes::{LANES, Row},
};
use std::sync::Arc;

/// Noisy frames, and what was sent.
pub(super) struct Batch {
    pub code: Arc<dyn Code>,
    pub messages: Vec<Vec<u8>>,
    pub soft: Vec<Row<f32>>,
    pub fixed: [Vec<i8>; LANES],
}

/// Decodes the whole batch.
pub(super) trait Contestant: Send {
    fn decode(&mut self) -> Result<()>;
    /// What the last call found in one frame.
    fn bits(&self, frame: usize) -> Vec<u8>;
}
