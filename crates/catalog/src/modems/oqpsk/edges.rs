//! Frames that `oqpsk-rx` only just receives, and their twins that it only just loses.

use crate::cores::edges::straddle;
use chipwright_base::Result;
use chipwright_golden::{
    Rng, bits,
    modems::oqpsk::{
        SYMBOL_CHIPS, SYMBOL_SAMPLES,
        air::Air,
        design::{Bank, FLUSH, PayloadLengths, WARM_UP},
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
    fn apply(&self, air: &mut Air, chips: &mut [u8], rng: &mut Rng) {
        let (first, other) = match self {
            Self::Noise => return air.esn0_db = -12.0,
            Self::Scrambled(at) => (at.start, bits::random(at.len() * SYMBOL_CHIPS, rng)),
            Self::Sfd(symbols) => (PREAMBLE_SYMBOLS, frame::spread(*symbols)),
        };
        chips[first * SYMBOL_CHIPS..][..other.len()].copy_from_slice(&other);
    }
}

/// Each is for a receiver that has just been reset.
pub fn all(
    bank: Bank,
    payload: Option<&PayloadLengths>,
    rng: &mut Rng,
) -> Result<Vec<Vec<Sample>>> {
    let records = |samples: &[Sample]| {
        let mut writes = Vec::new();
        Demodulator::new(bank, payload.cloned()).push(samples, &mut writes);
        writes.iter().filter(|write| matches!(write, Write::Append(nibble) if nibble.last)).count()
    };
    let mut all = Vec::new();
    for (damage, (symbol, gain)) in DAMAGE.iter().flat_map(|it| STEPS.map(|step| (it, step))) {
        let air = Air {
            envelope: 2f32.powf(rng.random_range(2.0..8.0)),
            esn0_db: rng.random_range(3.0..15.0),
            cfo_hz: rng.random_range(-2e5..2e5),
            clock_ppm: rng.random_range(-900.0..900.0),
        };
        let chips = frame::standard(&frame::random_psdu(PSDU_BYTES, rng))?;
        let (mut worse, mut spoilt) = (air, chips.clone());
        damage.apply(&mut worse, &mut spoilt, rng);
        let margins = [rng.random_range(WARM_UP / 4..WARM_UP * 3 / 4), FLUSH];
        let mut good = air.carry(&chips, margins, &mut rng.clone());
        let mut bad = worse.carry(&spoilt, margins, rng);
        let step = margins[0] + SYMBOL_SAMPLES * symbol;
        good[step..].iter_mut().chain(&mut bad[step..]).for_each(|sample| *sample *= gain);
        all.extend(straddle(&good, &bad, records));
    }
    Ok(all)
}
