//! Polar encoders and min-sum successive-cancellation decoders.
//!
//! # Interface
//! The encoder takes and gives a bit per beat. A decoder takes [`Spec::lanes`] soft values per beat,
//! and gives [`Spec::output_lanes`] bits; with a CRC, `tuser` on the last beat says that the check
//! failed. Frames are counted. An early `tlast` ends one too, and zeros stand in for the missing beats.
//!
//! # Names
//! A node of the decoding tree has soft values `a` in its first half and `b` in its second. Its
//! *stage* is log2 of a half. *F* makes the left child's values, and *G* the right child's from the
//! left child's codeword, the *sums*. A soft value is a magnitude above a sign in bit 0.

mod arithmetic;
mod butterflies;
mod encoder;
mod fast;
mod interleaved;
mod matcher;
mod outbox;
mod program;
mod small;
mod unrolled;

use super::padder;
use crate::prelude::*;
use chipwright_golden::codes::polar::{Pass, Spec};

/// The encoder of `spec`.
pub fn encoder(spec: &Spec) -> AnyCore {
    any_core!(encoder::PolarEncoder::new(spec))
}

/// The decoder of `spec`, in the architecture that it asks for.
pub fn decoder(spec: &Spec) -> AnyCore {
    if let Some(rows) = spec.clocks_per_frame() {
        any_core!(unrolled::PolarUnrolled::new(spec, rows))
    } else if spec.interleaved() {
        any_core!(interleaved::PolarInterleaved::new(spec))
    } else if spec.pruned() {
        any_core!(fast::PolarFast::new(spec))
    } else {
        any_core!(small::PolarSmall::new(spec))
    }
}

/// The core that follows an encoder, or goes before a decoder, to match its rate.
pub fn matcher(pass: &Pass) -> AnyCore {
    any_core!(matcher::Matcher::new(pass))
}
