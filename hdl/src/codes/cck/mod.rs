//! Complementary code keying: the encoder, the decoder and the multipath receivers.

mod canceller;
mod decoder;
mod encoder;
mod rake;
mod receiver;
mod search;

pub use decoder::Decoder;
pub use encoder::Encoder;
pub use receiver::Receiver;

use crate::prelude::*;

/// The label of each base; 0 for those that the code does not use.
fn labels(spec: &chipwright_golden::codes::cck::Spec) -> Vec<Const> {
    Const::table(spec.labels().map(Option::unwrap_or_default))
}
