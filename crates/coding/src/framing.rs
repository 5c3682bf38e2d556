//! Where frames end, in input that does not show it.

use crate::Options;
use chipwright_base::{Error, Result, notice};
use chipwright_golden::Code;

/// The length that every frame has.
#[derive(Clone, Copy)]
pub struct Length {
    pub message: usize,
    pub coded: usize,
}

impl Length {
    /// What `--frame-bits` gives, or the only length that the code has.
    pub fn of(code: &dyn Code, options: &Options) -> Result<Option<Self>> {
        let length = |message| {
            let coded = code.coded_bits(message).map_err(|error| error.at("--frame-bits"))?;
            Ok(Self { message, coded })
        };
        options.frame_bits.or(code.only_length()).map(length).transpose()
    }
}

/// Refuses a frame of `found` bits or values, if `--frame-bits` calls for another number.
pub fn require(found: usize, wanted: Option<usize>, options: &Options) -> Result<()> {
    match options.frame_bits.zip(wanted) {
        Some((bits, wanted)) if found != wanted => Err(Error::input(format!(
            "the frame has {found} values, but --frame-bits {bits} calls for {wanted}"
        ))
        .note("--frame-bits counts a message's bits, and each line of text is one frame")),
        _ => Ok(()),
    }
}

/// Drops the bits that only fill the last byte of a frame of `wanted` bits.
pub fn unfill<T>(bits: &mut Vec<T>, wanted: usize) {
    if bits.len() == wanted.next_multiple_of(8) {
        bits.truncate(wanted);
    }
}

/// Tells the bits that fill the last byte of a coded frame of unknown length.
#[derive(Default)]
pub struct Filling {
    noted: bool,
}

impl Filling {
    /// How many of the last of `total` soft values, which `end` ends with, are no part of the frame.
    ///
    /// `info_bits` gives the message of each length that a frame can have. Where several fit, zeros
    /// after a message of whole bytes are filling, since that is what `encode` writes.
    pub fn count(
        &mut self,
        end: &[f32],
        total: usize,
        info_bits: impl Fn(usize) -> Option<usize>,
    ) -> usize {
        let fitting = || (0..end.len().min(8)).filter(|count| info_bits(total - count).is_some());
        let usual = |&count: &usize| {
            end[end.len() - count..].iter().all(|&value| value > 0.0)
                && info_bits(total - count).is_some_and(|bits| bits.is_multiple_of(8))
        };
        let count = fitting().find(usual).or(fitting().next()).unwrap_or(0);
        if count > 0 && !std::mem::replace(&mut self.noted, true) {
            notice::note(format!(
                "a frame's last {count} bit(s) were taken to fill its last byte; --frame-bits gives \
                 a message's exact length"
            ));
        }
        count
    }
}
