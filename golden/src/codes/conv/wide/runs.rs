//! The wide decoder's bits.

use super::Wide;
use crate::codes::{
    conv::{Spec, single::Single},
    lanes::Simd,
};

/// Finds a frame's path block by block, in constant memory.
pub struct Runs {
    engine: Single,
    outputs: usize,
    /// In steps.
    block: usize,
    margin: usize,
    /// The values from the present run's start on, and its steps whose bits another run has given.
    held: Vec<i8>,
    given: usize,
}

impl Runs {
    pub fn new(spec: &Spec, wide: &Wide, simd: Simd) -> Self {
        Self {
            engine: Single::new(spec, None, simd),
            outputs: spec.trellis().outputs(),
            block: wide.block * wide.steps,
            margin: wide.margin * wide.steps,
            held: Vec::new(),
            given: 0,
        }
    }

    /// As [`Single::push`].
    pub fn push(&mut self, values: &[i8], end: bool, path: &mut Vec<u8>) {
        let (n, whole, mut first) = (self.outputs, self.block + 2 * self.margin, 0);
        self.held.extend(values);
        let (steps, mut found) = (self.held.len() / n, Vec::new());
        while first + whole <= steps || (end && first + self.given < steps) {
            found.clear();
            self.engine.push(&self.held[first * n..steps.min(first + whole) * n], true, &mut found);
            path.extend(&found[self.given..found.len().min(self.block + self.margin)]);
            (first, self.given) = (first + self.block, self.margin);
        }
        self.held.drain(..if end { steps } else { first } * n);
        self.given = if end { 0 } else { self.given };
    }
}
