//! The numbers that follow from a wide decoder's shape.

use chipwright_golden::{
    Code,
    codes::conv::{Spec, Wide},
};

/// The widths and depths that the blocks share.
#[derive(Clone, Copy)]
pub(super) struct Sizes {
    /// Of a soft value. A hard decision becomes +1 or -1, so that zero can stand for an erasure.
    pub value_bits: usize,
    /// A step is its values, and above them a bit that says whether it is part of its run.
    pub step_bits: usize,
    /// The values in a word, holes included.
    pub values: usize,
    /// A word's notes: whether it gives a beat, and above that the beat's unused bits.
    pub note_bits: usize,
    /// The most runs and words in an engine.
    pub engine_runs: usize,
    pub engine_words: usize,
    /// The most words in the core.
    pub words: usize,
}

impl Sizes {
    pub fn new(spec: &Spec, wide: &Wide) -> Self {
        let (value_bits, outputs) = (spec.quantiser().bits().max(2), spec.trellis().outputs());
        // Words that slip in while the count of runs catches up, and that wait for a stalled slice.
        let late = Wide::TO_COUNT + wide.tail + 4;
        Self {
            value_bits,
            step_bits: outputs * value_bits + 1,
            values: outputs * wide.steps,
            note_bits: 1 + wide.unused_bits.bits,
            engine_runs: (wide.most_runs + Wide::TO_COUNT + 2).div_ceil(wide.engines),
            engine_words: (wide.most_runs + 1).div_ceil(wide.engines) * wide.run() + late,
            words: wide.most_runs * wide.block + late,
        }
    }
}
