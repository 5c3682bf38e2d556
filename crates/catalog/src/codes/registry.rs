//! The one list of families.

use super::{
    bch, block, cck, conv, crc, forney, gain, interleaver, iterative, ldpc, length, marker, nrzm,
    polar, repeat, rs, scrambler,
};
use crate::Family;

/// Every family but the chains, which are made of these.
pub const STAGES: &[&Family] = &[
    &bch::FAMILY,         // BCH codes
    &block::FAMILY,       // Codebooks
    &cck::FAMILY,         // Complementary code keying
    &conv::FAMILY,        // Convolutional codes
    &crc::FAMILY,         // Frame check sequences
    &forney::FAMILY,      // Convolutional interleavers
    &gain::FAMILY,        // Gain control
    &interleaver::FAMILY, // Block interleavers
    &iterative::FAMILY,   // Spreading, an interleaver and an accumulator
    &ldpc::FAMILY,        // Low-density parity-check codes
    &length::FAMILY,      // Length headers
    &marker::FAMILY,      // Frame markers
    &nrzm::FAMILY,        // NRZ-M and NRZ-S
    &polar::FAMILY,       // Polar codes
    &repeat::FAMILY,      // Repetition codes
    &rs::FAMILY,          // Reed-Solomon codes
    &scrambler::FAMILY,   // Scramblers
];
