//! Frames that a receiver core only just receives, and their twins that it only just loses.

use crate::cores::edges::straddle;
use chipwright_base::Result;
use chipwright_golden::{
    Rng, bits,
    modems::oqpsk::{
        Band,
        air::Air,
        design::{BIN_PHASE_BITS, Design, OFFSETS, PayloadLengths, WARM_UP},
        fixed::{Demodulator, Sample, Write},
        frame::{self, PREAMBLE_SYMBOLS, SHR_SYMBOLS},
    },
};
use rand::Rng as _;
use std::ops::Range;

const PSDU_BYTES: usize = 5;
const PSDU: Range<usize> = SHR_SYMBOLS + 2..SHR_SYMBOLS + 2 + 2 * PSDU_BYTES;
/// A symbol, and the gain from there on. A step up outruns the gain control, and so fills the top
/// bits of that symbol's correlations. Each kind of damage is tried with each.
const STEPS: [(usize, f32); 6] = [
    (0, 1.0),
    (0, 1.0),
    (PREAMBLE_SYMBOLS - 1, 4.0),
    (PREAMBLE_SYMBOLS, 16.0),
    (PREAMBLE_SYMBOLS + 1, 16.0),
    (PSDU.start, 16.0),
];

enum Damage {
    Noise,
    /// Random chips in place of these symbols.
    Scrambled(Range<usize>),
    /// These symbols in place of the SFD.
    Sfd([u8; 2]),
}

/// Between them, these reach each of the receiver's reasons to give a frame up.
const DAMAGE: [Damage; 10] = [
    Damage::Noise,
    Damage::Noise,
    Damage::Scrambled(0..PREAMBLE_SYMBOLS),
    Damage::Scrambled(PREAMBLE_SYMBOLS - 4..PREAMBLE_SYMBOLS),
    Damage::Scrambled(PREAMBLE_SYMBOLS..SHR_SYMBOLS),
    Damage::Sfd([0, 0]),
    Damage::Sfd([7, 7]),
    Damage::Sfd([0, 0xA]),
    Damage::Scrambled(PSDU.start..PSDU.end - 4),
    Damage::Scrambled(PSDU.end - 4..PSDU.end),
];

impl Damage {
    fn apply(&self, band: Band, air: &mut Air, chips: &mut [u8], rng: &mut Rng) {
        let (first, other) = match self {
            Self::Noise => return air.esn0_db = -12.0,
            Self::Scrambled(at) => (at.start, bits::random(at.len() * band.symbol_chips(), rng)),
            Self::Sfd(symbols) => (PREAMBLE_SYMBOLS, band.spread(*symbols)),
        };
        chips[first * band.symbol_chips()..][..other.len()].copy_from_slice(&other);
    }
}

/// The largest carrier offset that the detector tries.
pub fn reach_hz(design: Design) -> f64 {
    f64::from(design.frequency(OFFSETS - 1)) * design.band.sample_rate()
        / f64::from(1 << BIN_PHASE_BITS)
}

/// The nibbles in the last whole record that `samples` give.
pub fn last_length(
    design: Design,
    payload: Option<&PayloadLengths>,
    samples: &[Sample],
) -> Option<usize> {
    let mut writes = Vec::new();
    Demodulator::new(design, payload.cloned()).push(samples, &mut writes);
    let is_whole = |record: &&[Write]| matches!(record.last(), Some(Write::Append(it)) if it.last);
    writes.split(|&write| write == Write::Discard).rfind(is_whole).map(<[Write]>::len)
}

/// Each is for a receiver that has just been reset.
pub fn all(
    design: Design,
    payload: Option<&PayloadLengths>,
    rng: &mut Rng,
) -> Result<Vec<Vec<Sample>>> {
    let (band, mut all) = (design.band, Vec::new());
    for (damage, (symbol, gain)) in DAMAGE.iter().flat_map(|it| STEPS.map(|step| (it, step))) {
        let air = Air {
            envelope: 2f32.powf(rng.random_range(2.0..8.0)),
            esn0_db: rng.random_range(3.0..15.0),
            cfo_hz: reach_hz(design) * rng.random_range(-1.0..1.0),
            clock_ppm: rng.random_range(-900.0..900.0),
        };
        let chips = band.standard_frame(&frame::random_psdu(PSDU_BYTES, rng))?;
        let (mut worse, mut spoilt) = (air, chips.clone());
        damage.apply(band, &mut worse, &mut spoilt, rng);
        let margins = [WARM_UP - rng.random_range(0..4 * band.symbol_samples()), design.flush()];
        let mut good = air.carry_in(band, &chips, margins, &mut rng.clone());
        let mut bad = worse.carry_in(band, &spoilt, margins, rng);
        let step = margins[0] + band.symbol_samples() * symbol;
        good[step..].iter_mut().chain(&mut bad[step..]).for_each(|sample| *sample *= gain);
        all.extend(straddle(&good, &bad, |it| last_length(design, payload, it).is_some()));
    }
    Ok(all)
}
