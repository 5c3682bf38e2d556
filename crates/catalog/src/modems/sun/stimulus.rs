//! The settings of test frames.

use chipwright_golden::{
    Rng,
    codes::crc,
    modems::sun::{
        Modulation,
        frame::{Coding, Format},
    },
};
use rand::Rng as _;

pub fn payload(bytes: usize, rng: &mut Rng) -> Vec<u8> {
    (0..bytes).map(|_| rng.random()).collect()
}

pub fn format(rng: &mut Rng) -> Format {
    Format {
        preamble_bytes: rng.random_range(1..6),
        second_sfd: rng.random(),
        fcs: if rng.random() { crc::Spec::Fcs16 } else { crc::Spec::Fcs32 },
        whitened: rng.random(),
        coding: Coding::ALL.get(rng.random_range(0..6)).copied(),
    }
}

pub fn modulation(rng: &mut Rng) -> Modulation {
    Modulation { index: if rng.random() { 0.5 } else { 1.0 }, gaussian: rng.random() }
}

/// Often the fewest samples in a symbol, which leave the cores the least time.
pub fn oversampling(rng: &mut Rng) -> f64 {
    if rng.random() { 8.0 } else { rng.random_range(8.0..20.0) }
}

/// Wi-SUN's mode 4a at 4 MS/s.
pub fn nominal() -> (Modulation, f64, Format) {
    (Modulation { index: 0.5, gaussian: true }, 20.0, Format::default())
}
