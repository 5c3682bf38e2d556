//! One try at the frame behind a preamble.

use super::demodulator::Demodulator;
use super::preamble::{Estimate, WINDOW};
use crate::bits;
use crate::modems::sun::{
    OVERSAMPLING, Reception,
    frame::{self, Coding, FIELD_BITS, Format, Reader, SFDS},
};
use num_complex::Complex32;

/// The SFD ends within so many symbols of the window's start, or a later window will find it.
pub(super) const HUNT: usize = WINDOW / OVERSAMPLING + FIELD_BITS + 16;
/// A coding is not tried if it corrects so many more of the header's symbols than another does.
const WORSE: usize = 3;

/// The attempt needs this many samples.
pub(super) struct Starved(pub usize);

/// A frame whose `sample` and preamble are not yet known.
pub(super) struct Found {
    pub reception: Reception,
    /// The samples at which its SFD starts, and at which it ends.
    pub sfd: usize,
    pub end: usize,
}

/// From 1 if `soft` has the signs of `pattern`, to -1 if it has the opposite ones.
fn agreement(soft: &[f32], pattern: impl Iterator<Item = u8>) -> f32 {
    let sum: f32 = soft.iter().zip(pattern).map(|(value, bit)| value * bits::antipodal(bit)).sum();
    sum / soft.iter().map(|value| value.abs()).sum::<f32>().max(f32::MIN_POSITIVE)
}

/// The symbol after the likeliest SFD, and which that is.
fn find_sfd(soft: &[f32]) -> Option<(usize, usize)> {
    let score = |(end, sfd): (usize, usize)| {
        let (preamble, word) = soft[end - 2 * FIELD_BITS..end].split_at(FIELD_BITS);
        let before = agreement(preamble, [0, 1].into_iter().cycle());
        let own = agreement(word, frame::field(SFDS[sfd]));
        (before > 0.75 && own > 0.8).then_some((own + before / 2.0, (end, sfd)))
    };
    let places = (2 * FIELD_BITS..=HUNT).flat_map(|end| (0..SFDS.len()).map(move |sfd| (end, sfd)));
    places.filter_map(score).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, place)| place)
}

/// Demodulates from the window at the head of `samples`. With `last`, no more of them will come.
pub(super) fn attempt(
    samples: &[Complex32],
    estimate: Estimate,
    codings: &[Coding],
    last: bool,
) -> Result<Option<Found>, Starved> {
    let mut demodulator = Demodulator::new(samples, estimate);
    // Whether the signal lasts for so many symbols. A fade lowers the level alone.
    let reach = |it: &mut Demodulator, symbols: usize, least: (f64, f64)| {
        while it.soft.len() < symbols {
            if it.quality.level < least.0 && it.quality.coherence < least.1 {
                return Ok(false);
            }
            if !it.step() {
                return if last { Ok(false) } else { Err(Starved(it.samples_for(symbols))) };
            }
        }
        Ok(true)
    };
    if !reach(&mut demodulator, HUNT, (0.0, 0.0))? {
        return Ok(None);
    }
    let Some((start, sfd)) = find_sfd(&demodulator.soft) else { return Ok(None) };
    let (quality, offset) = (demodulator.quality, demodulator.offset);
    let least = (0.4 * quality.level, 0.5 * quality.coherence);
    let readers: Vec<Reader> = match sfd % 2 {
        0 => vec![Reader(None)],
        _ => codings.iter().map(|&coding| Reader(Some(coding))).collect(),
    };
    let mut headers = Vec::new();
    for reader in readers {
        if reach(&mut demodulator, start + reader.header_symbols(), least)? {
            headers.extend(reader.header(&demodulator.soft[start..]).map(|it| (reader, it)));
        }
    }
    headers.sort_by_key(|&(_, (_, corrected))| corrected);
    let most = headers.first().map_or(0, |(_, (_, corrected))| corrected + WORSE);
    let mut found = None;
    for (reader, (header, _)) in headers.into_iter().filter(|(_, (_, it))| *it < most) {
        let end = start + reader.symbols(header);
        if !reach(&mut demodulator, end, least)? {
            continue;
        }
        let psdu = reader.psdu(header, &demodulator.soft[start..]);
        let fcs_ok = frame::verify_fcs(header.fcs, &psdu);
        let (fcs, whitened, coding) = (header.fcs, header.whitened, reader.0);
        let reception = Reception {
            sample: 0,
            format: Format { preamble_bytes: 0, second_sfd: sfd >= 2, fcs, whitened, coding },
            psdu,
            fcs_ok,
            offset: offset as f32,
            rssi_db: 20.0 * quality.level.log10() as f32,
            lqi: (255.0 * (quality.coherence - 0.2) / 0.75) as u8,
        };
        let [sfd, end] =
            [start - FIELD_BITS, end].map(|it| demodulator.ends[it - 1].round() as usize);
        if fcs_ok {
            return Ok(Some(Found { reception, sfd, end }));
        }
        found = found.or(Some(Found { reception, sfd, end }));
    }
    Ok(found)
}
