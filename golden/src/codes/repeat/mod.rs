//! Repetition codes, decoded by adding the soft values of a bit's copies.
//!
//! A bit's copies are adjacent. A sum of zero decodes as 0.

mod flags;

pub use flags::{FLAGS, PRESETS};

use crate::{
    Code, Decoded, Error, Quantiser, Result,
    codes::spectrum::Term,
    config::within,
    stream::{Beat, CycleModel, Timetable, scheduled},
};
use std::iter::repeat_n;

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// How many times each bit is sent, 2 to 64.
    pub copies: usize,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
}

impl Config {
    /// Each bit `copies` times, with soft values of 5 bits.
    pub fn new(copies: usize) -> Self {
        Self { copies, soft_bits: 5 }
    }
}

/// A repetition code of 2 to 64 copies.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    copies: usize,
    quantiser: Quantiser,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let copies = within("copies", config.copies, 2..=64)?;
        let bits = within("soft_bits", config.soft_bits, 1..=8)?;
        Ok(Self { copies, quantiser: Quantiser::for_distance(bits, copies) })
    }

    /// How many times each bit is sent.
    pub fn copies(&self) -> usize {
        self.copies
    }

    /// The encoder's cycle model: a copy on every clock, the first at once.
    pub fn encoder_model(&self) -> Box<dyn CycleModel> {
        let more = self.copies - 1;
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            timetable.pause(more);
            (0..=more)
                .for_each(|i| timetable.emit(i, Beat::new(beat.data, beat.last && i == more)));
        })
    }

    /// The decoder's cycle model: a bit one clock after its last copy. Missing copies are erasures.
    pub fn decoder_model(&self) -> Box<dyn CycleModel> {
        let (spec, mut soft) = (self.clone(), Vec::new());
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            soft.push(spec.quantiser.from_wire(beat.data.low()));
            if beat.last || soft.len() == spec.copies {
                soft.resize(spec.copies, 0);
                let decoded = spec.combine(&std::mem::take(&mut soft)).expect("one bit's copies");
                timetable.emit(1, Beat::new(u64::from(decoded.bits[0]), beat.last));
            }
        })
    }

    fn repeated<T: Copy>(&self, message: &[T]) -> Result<Vec<T>> {
        self.coded_bits(message.len())?;
        Ok(message.iter().flat_map(|&bit| repeat_n(bit, self.copies)).collect())
    }

    fn combine<V: Copy + Into<f64>>(&self, soft: &[V]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let mut decoded = Decoded::default();
        for copies in soft.chunks(self.copies) {
            let values = || copies.iter().map(|&value| value.into());
            let one = values().sum::<f64>() < 0.0;
            decoded.corrected += values().filter(|&v| if one { v > 0.0 } else { v < 0.0 }).count();
            decoded.bits.push(one.into());
        }
        Ok(decoded)
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        Ok(super::uncoded::whole(info_bits, 1)? * self.copies)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let (copies, info_bits) = (self.copies, coded_bits / self.copies);
        if !coded_bits.is_multiple_of(copies) {
            let message =
                format!("a frame has a multiple of {copies} soft values, not {coded_bits}");
            return Err(Error::input(message));
        }
        self.coded_bits(info_bits).map(|_| info_bits)
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.repeated(message)
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.combine(soft)
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.combine(soft)
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        self.repeated(message)
    }

    fn spectrum(&self, info_bits: usize) -> Option<Vec<Term>> {
        let events = info_bits as f64;
        Some(vec![Term { distance: self.copies, events, bit_errors: events }])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rng;
    use rand::{Rng as _, SeedableRng};
    use rand_distr::StandardNormal;

    fn four() -> Spec {
        Spec::from_params(&(PRESETS[0].params)()).unwrap()
    }

    #[test]
    fn one_sure_copy_outweighs_three_doubtful_ones() {
        assert_eq!(four().encode(&[1, 0]).unwrap(), [1, 1, 1, 1, 0, 0, 0, 0]);
        let decoded = four().decode_model(&[2, 1, -16, 3, 0, -4, 4, 0]).unwrap();
        assert_eq!(decoded, Decoded { bits: vec![1, 0], corrected: 4, failed: false });
        assert!(four().decode_float(&[1.0; 7]).is_err() && four().decode_float(&[]).is_err());
    }

    #[test]
    fn four_copies_err_as_one_of_four_times_the_energy() {
        let (spec, mut rng) = (four(), Rng::seed_from_u64(1));
        let soft: Vec<f32> =
            (0..800_000).map(|_| 1.0 + rng.sample::<f32, _>(StandardNormal)).collect();
        let rate = |decoded: Decoded| decoded.bits.iter().map(|&b| f64::from(b)).sum::<f64>() / 2e5;
        let q_of_2 = 0.022_750;
        assert!((rate(spec.decode_float(&soft).unwrap()) / q_of_2 - 1.0).abs() < 0.05);
        // Ties go to 0, so the model is measured on both bits.
        let fixed = spec.quantiser().quantise_all(&soft);
        let inverted: Vec<i8> = fixed.iter().map(|value| -value).collect();
        let [zeros, ones] = [fixed, inverted].map(|soft| rate(spec.decode_model(&soft).unwrap()));
        assert!(((zeros + 1.0 - ones) / 2.0 / q_of_2 - 1.0).abs() < 0.06);
    }
}
