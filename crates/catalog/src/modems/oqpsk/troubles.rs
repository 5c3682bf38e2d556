//! What befalls frames on a busy channel, for the receivers' co-simulation.

use crate::cores::edges::straddle;
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    codes::crc,
    modems::oqpsk::{
        air::Air,
        design::{Design, PayloadLengths, WARM_UP},
        fixed::{Sample, quantise},
        frame::{self, PREAMBLE_SYMBOLS, SHR_SYMBOLS},
    },
};
use num_complex::Complex32;
use rand::Rng as _;

/// A short frame whose zeros score more than a short preamble.
fn frame_with_zeros(design: Design, rng: &mut Rng) -> Result<Vec<u8>> {
    design.band.standard_frame(&crc::Spec::Fcs16.append(&[rng.random::<u8>() & 3, 0, 0]))
}

/// One frame after a trouble of the `kind`th kind, without noise.
fn scene(design: Design, kind: usize, rng: &mut Rng) -> Result<Vec<Complex32>> {
    let (band, symbol) = (design.band, design.chips());
    let air = |rng: &mut Rng| Air {
        envelope: 300.0,
        cfo_hz: super::edges::reach_hz(design) * rng.random_range(-1.0..1.0),
        ..Air::CLEAR
    };
    let (chips, first) = (frame_with_zeros(design, rng)?, air(rng));
    let margins = [rng.random_range(WARM_UP..WARM_UP + 200), design.flush()];
    let mut other = band.standard_frame(&frame::random_psdu(20, rng))?;
    let cut = rng.random_range(3 * symbol..(SHR_SYMBOLS + 14) * symbol) & !1;
    Ok(match kind % 4 {
        0 => {
            let lost = symbol * rng.random_range(PREAMBLE_SYMBOLS - 4..PREAMBLE_SYMBOLS);
            first.shift_in(band, &chips[lost..], margins, rng)
        }
        // The carrier and the chip clock go on, so only the chips can tell.
        1 => {
            other.truncate(cut & !3);
            first.shift_in(band, &[other, chips].concat(), margins, rng)
        }
        2 => {
            let late = Air { envelope: rng.random_range(450.0..900.0), ..air(rng) };
            let mut samples = late.shift_in(band, &chips, [margins[0] + 2 * cut, margins[1]], rng);
            let early = first.shift_in(band, &other, margins, rng);
            samples.iter_mut().zip(early).for_each(|(sample, early)| *sample += early);
            samples
        }
        _ => {
            let (mut samples, turn) =
                (first.shift_in(band, &chips, margins, rng), rng.random_range(-0.8..0.8));
            for (n, sample) in samples.iter_mut().enumerate() {
                *sample += Complex32::from_polar(first.envelope, turn * n as f32);
            }
            samples
        }
    })
}

fn with_noise(samples: &[Complex32], size: f32, rng: &mut Rng) -> Vec<Complex32> {
    let mut part = || size * (0..3).map(|_| rng.random_range(-1.0..1.0)).sum::<f32>();
    samples.iter().map(|sample| sample + Complex32::new(part(), part())).collect()
}

/// A scene of any kind, at any usual level of noise.
pub fn any(design: Design, kind: usize, rng: &mut Rng) -> Result<Vec<Sample>> {
    let samples = scene(design, kind, rng)?;
    Ok(with_noise(&samples, rng.random_range(10.0..150.0), rng).into_iter().map(quantise).collect())
}

/// Scenes with just so much noise that their frame is lost, and with just less. Each is for a
/// receiver that has just been reset.
pub fn edges(
    design: Design,
    payload: Option<&PayloadLengths>,
    rng: &mut Rng,
) -> Result<Vec<Vec<Sample>>> {
    let mut all = Vec::new();
    for kind in 0..24 {
        let samples = scene(design, kind, rng)?;
        let [good, bad] = [10.0, 700.0].map(|size| with_noise(&samples, size, rng));
        all.extend(straddle(&good, &bad, |it| super::edges::last_length(design, payload, it)));
    }
    Ok(all)
}
