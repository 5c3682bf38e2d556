//! Spreaders and soft maximum-likelihood correlators for any codebook.
//!
//! # Interface
//! `small` cores take or give a chip per beat, and `fast` ones a symbol. A correlator gives the
//! symbol in `tdata`, and its margin over the runner-up in `tuser`.
//!
//! # Costs
//! A word's *cost* is the sum of the soft values where its chip is 1. The likeliest word has the
//! least, and of those that tie, the lowest symbol wins. A word and its complement need one sum.

mod fast;
mod scanner;
mod small;
mod spreader;
mod sums;
mod tournament;

use crate::prelude::*;
use chipwright_golden::{codes::block::Spec, params::Arch};

/// Symbols in, chips out.
pub fn spreader(spec: &Spec) -> AnyCore {
    match spec.arch() {
        Arch::Fast => any_core!(spreader::Whole::new(spec.codebook())),
        Arch::Small => any_core!(spreader::Serial::new(spec.codebook())),
    }
}

/// Soft chips in, symbols out.
pub fn correlator(spec: &Spec) -> AnyCore {
    match spec.arch() {
        Arch::Fast => any_core!(fast::Correlator::new(spec)),
        Arch::Small => any_core!(small::Correlator::new(spec)),
    }
}
