//! The gain control in floating point.

use super::{FRACTION_BITS, LOW_SAMPLES, Spec};
use crate::engine::Relay;

/// Divides by a mean over as many values as the model's, or over all since a start or a fall.
pub(super) struct Control {
    lanes: usize,
    mean: f64,
    counted: usize,
    low: usize,
}

impl Control {
    pub fn new(spec: &Spec) -> Self {
        Self { lanes: spec.lanes(), mean: 0.0, counted: 0, low: 0 }
    }

    fn scale(&mut self, value: f32) -> f32 {
        if value == 0.0 || !value.is_finite() {
            return value;
        }
        let size = f64::from(value.abs());
        self.low = if 4.0 * size < self.mean { self.low + 1 } else { 0 };
        if self.low == LOW_SAMPLES * self.lanes {
            (self.counted, self.low) = (0, 0);
        }
        self.counted = (self.counted + 1).min(self.lanes << FRACTION_BITS);
        let weight = (self.counted as f64).recip();
        self.mean = (1.0 - weight) * self.mean + weight * size;
        (f64::from(value) / self.mean) as f32
    }
}

impl Relay<f32> for Control {
    fn push(&mut self, soft: &[f32], last: bool) -> Vec<f32> {
        let scaled = soft.iter().map(|&value| self.scale(value)).collect();
        if last {
            (self.mean, self.counted, self.low) = (0.0, 0, 0);
        }
        scaled
    }
}
