//! What a receiver finds.

use crate::hex;
use serde::Serialize;

/// A received frame.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Frame {
    /// The PSDU, with its FCS.
    #[serde(serialize_with = "hex::serialize")]
    pub psdu: Vec<u8>,
    /// Whether the FCS is right.
    pub fcs_ok: bool,
    /// The length of the FCS.
    pub fcs_bytes: u8,
    /// The frame's first sample.
    pub sample: u64,
    /// The name of the payload's code.
    pub code: String,
    /// The carrier's offset.
    pub cfo_hz: Option<f32>,
    /// The level, in dB over an envelope of 1.
    pub rssi_db: Option<f32>,
    /// Link quality, from 0 to 255.
    pub lqi: Option<u8>,
}

/// A level as frames give it, to a tenth of a decibel.
pub(crate) fn tenths(db: f32) -> f32 {
    (db * 10.0).round() / 10.0
}
