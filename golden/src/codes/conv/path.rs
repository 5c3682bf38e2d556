//! The quickest way to the path that a spec's core finds.

use super::{Spec, single::Single, wide::Runs};
use crate::codes::lanes::Simd;

/// Finds the path of one run after another.
pub(super) enum PathFinder {
    Narrow(Single),
    Wide(Runs),
}

impl PathFinder {
    pub fn new(spec: &Spec, simd: Simd) -> Self {
        match spec.wide() {
            Some(wide) => Self::Wide(Runs::new(spec, wide, simd)),
            None => Self::Narrow(Single::new(spec, Some(spec.depth), simd)),
        }
    }

    /// As [`Single::push`].
    pub fn push(&mut self, values: &[i8], end: bool, path: &mut Vec<u8>) {
        match self {
            Self::Narrow(single) => single.push(values, end, path),
            Self::Wide(runs) => runs.push(values, end, path),
        }
    }
}
