//! Encoders and decoders.

/// Which way a [`Codec`](super::Codec) works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Its input items are bits.
    Encoder,
    /// Its input items are soft values, as `Quantiser::to_wire` gives them.
    Decoder,
}
