//! LDPC encoders and layered min-sum decoders.
//!
//! # Interface
//! The encoder takes and gives a bit per beat. The decoder takes [`Spec::lanes`] soft values per beat
//! and gives as many bits, with its failure flag and its iterations in `tuser`. Frames are counted. An
//! early `tlast` ends one too, and zeros stand in for the missing beats.
//!
//! # Names
//! A bit's *total* is its soft value plus the *messages* of all its checks. A check takes its old
//! message off each total, which leaves the bit's *own* opinion, and adds a new one. A *word* holds
//! a total for each lane. A read's *age* is the clocks since the program began it.

mod checks;
mod decoder;
mod encoder;
mod lane;
mod outbox;
mod program;
mod regroup;
mod turner;

use crate::prelude::*;
use chipwright_golden::codes::ldpc::Spec;

/// The encoder of `spec`.
pub fn encoder(spec: &Spec) -> AnyCore {
    any_core!(encoder::LdpcEncoder::new(spec))
}

/// The decoder of `spec`.
pub fn decoder(spec: &Spec) -> AnyCore {
    any_core!(decoder::LdpcDecoder::new(spec))
}
