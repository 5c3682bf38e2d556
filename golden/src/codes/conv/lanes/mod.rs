//! Convolutional codes on a batch of frames, one in each SIMD lane.
//!
//! A *path* is the planes of the bits that enter the register, so K neighbours are a register with
//! its oldest bit first, and K-1 are a state.

mod float;
mod model;
mod trace;

pub(super) use {float::float, model::model};

use super::{Spec, Termination, interleaver};
use crate::{
    Code, Result, bits,
    codes::lanes::{self, LANES},
};

/// The parity of the bits of `register` that `taps` picks.
#[inline(always)]
fn parity(register: &[u64], mut taps: usize) -> u64 {
    let mut sum = 0;
    while taps != 0 {
        sum ^= register[taps.trailing_zeros() as usize];
        taps &= taps - 1;
    }
    sum
}

/// As [`Code::encode_lanes`].
pub(super) fn encode(spec: &Spec, message: &[u64]) -> Result<Vec<u64>> {
    let mut coded = Vec::with_capacity(spec.coded_bits(message.len())?);
    let (trellis, memory) = (spec.trellis(), spec.trellis().memory());
    let mut path = if spec.termination() != Termination::TailBiting {
        vec![0; memory]
    } else if !trellis.is_recursive() && message.len() >= memory {
        message[message.len() - memory..].to_vec()
    } else {
        let start = |lane| trellis.circular_state(&lanes::bits_of(message, lane));
        let unpack = |state: usize| bits::unpack(state as u64, memory).collect::<Vec<_>>();
        lanes::planes((0..LANES).map(|lane| unpack(start(lane).expect("a checked length"))))
    };
    let fed_back = trellis.feedback() % trellis.states();
    let shift = |path: &mut Vec<u64>, plane: u64| {
        path.push(plane ^ parity(&path[path.len() - memory..], fed_back));
    };
    message.iter().for_each(|&plane| shift(&mut path, plane));
    path.resize(path.len() + spec.tail_steps(), 0);
    let everywhere = |bit: usize| (bit as u64 & 1).wrapping_neg();
    if spec.interleave() {
        let pad = interleaver::pad(message.len() / 8);
        pad.iter().for_each(|&bit| shift(&mut path, everywhere(bit.into())));
    }
    for (register, column) in
        path.windows(trellis.k()).zip(spec.puncture().columns().iter().cycle())
    {
        for (output, &taps) in trellis.generators().iter().enumerate() {
            if column >> output & 1 == 1 {
                coded.push(parity(register, taps) ^ everywhere(trellis.inverted() >> output));
            }
        }
    }
    if spec.interleave() {
        interleaver::permute(&mut coded);
    }
    Ok(coded)
}

/// Stands in for a frame of `length` values, to learn where each goes. Zero is left for erasures.
fn places(length: usize) -> Vec<u32> {
    (1..=length as u32).collect()
}

#[cfg(test)]
mod tests {
    use crate::{
        Code, Rng,
        codes::{
            conv::{PRESETS, Spec},
            lanes::assert_matches_plain,
        },
        params::Params,
    };
    use rand::{Rng as _, SeedableRng, seq::IndexedRandom};

    #[test]
    fn lanes_equal_the_plain_models_of_the_presets() {
        for preset in PRESETS {
            for (soft_bits, bits) in [(1, 3), (4, 290), (8, 40)] {
                let spec = Spec::from_params(&(preset.params)().with("soft-bits", soft_bits));
                assert_matches_plain(&spec.unwrap(), bits, preset.name);
            }
        }
        for preset in PRESETS.iter().filter(|preset| preset.name.starts_with("sun")) {
            for (pad, bits) in [(5, 24), (13, 32)] {
                let params = (preset.params)().with("interleave", true).with("pad-bits", pad);
                assert_matches_plain(&Spec::from_params(&params).unwrap(), bits, preset.name);
            }
        }
    }

    #[test]
    fn lanes_equal_the_plain_models_of_random_codes() {
        let (mut rng, mut checked) = (Rng::seed_from_u64(1), 0);
        while checked < 70 {
            let (k, n) = (3 + checked % 7, rng.random_range(2..=8));
            let mut list = |item: &dyn Fn(&mut Rng) -> String| {
                (0..n).map(|_| item(&mut rng)).collect::<Vec<_>>()
            };
            let poly = list(&|rng| format!("{:#o}", rng.random_range(1..1 << k)));
            let rows = list(&|rng| format!("{:03b}", rng.random_range(1..8)));
            let invert = list(&|rng| rng.random_range(0..2).to_string());
            let termination = ["zero", "stream", "tail-biting"].choose(&mut rng).unwrap();
            let params = Params::default()
                .with("k", k)
                .with("poly", poly.join(","))
                .with("feedback", if rng.random() { &poly[0] } else { "none" })
                .with("puncture", if rng.random() { rows.join(",") } else { "none".into() })
                .with("invert", invert.concat())
                .with("termination", termination)
                .with("traceback", rng.random_range(k..30))
                .with("soft-bits", rng.random_range(1..=8));
            let Ok(spec) = Spec::from_params(&params) else { continue };
            let bits = spec.padded_bits(rng.random_range(1..70));
            assert_matches_plain(&spec, bits, &format!("{params:?}"));
            checked += 1;
        }
    }
}
