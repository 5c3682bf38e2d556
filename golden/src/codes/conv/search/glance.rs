//! Shows that a stream is in step, far quicker than a trellis would.

use super::{
    check::{self, Check},
    plan::MAX_PERIOD,
};
use crate::codes::{
    conv::{Puncture, Trellis},
    lanes::Simd,
};

const LANES: usize = 32;
/// Values between two looks at the evidence, at least.
const STRETCH: usize = 256;
/// The standard deviations by which the checks must beat chance. They must also be worth twice what
/// they are at any other phase.
const SURE: f32 = 2.5;

/// Tries a parity check of the code at every phase. Each try is worth the least of its values.
pub struct Glance {
    check: Check,
    period: usize,
    /// The places of the check's values, from its oldest.
    taps: Vec<usize>,
    /// Room to work in.
    halves: Vec<u16>,
    sums: Vec<f32>,
    squares: Vec<f32>,
}

impl Glance {
    /// `None` if the code has no short check that tells its phases apart.
    pub fn new(trellis: &Trellis, puncture: &Puncture) -> Option<Self> {
        let period = Some(puncture.rate().1).filter(|&period| period <= MAX_PERIOD)?;
        let check = check::lightest(trellis, puncture, false)?;
        let taps = (0..check.span()).filter(|at| check.taps >> (check.span() - 1 - at) & 1 == 1);
        let (sums, squares) = (vec![0.0; LANES * period], vec![0.0; LANES * period]);
        Some(Self { check, period, taps: taps.collect(), halves: Vec::new(), sums, squares })
    }

    /// Whether `values` surely start at the pattern's start. If not, they may still do so.
    pub fn is_in_step(&mut self, values: &[f32]) -> bool {
        let (span, period, width) = (self.check.span(), self.period, LANES * self.period);
        let (stretch, own) =
            (STRETCH.next_multiple_of(width), (self.check.end + span * period + 1 - span) % period);
        let (mut worths, mut energy) = ([0.0; MAX_PERIOD], 0.0_f32);
        (0..values.len().saturating_sub(span - 1) / width * width).step_by(stretch).any(|first| {
            self.add(&values[first..values.len().min(first + stretch + span - 1)]);
            worths.iter_mut().zip(&self.sums[..period]).for_each(|(worth, sum)| *worth += sum);
            energy += self.squares[own];
            let mut others = (0..period).filter(|&phase| phase != own);
            worths[own] > SURE * energy.sqrt()
                && others.all(|phase| worths[own] > 2.0 * worths[phase])
        })
    }

    /// Adds up the worth of the checks in `values`, which is negative where they fail, and its square,
    /// for each phase. The top half of a float is precise enough.
    fn add(&mut self, values: &[f32]) {
        const SIGN: u16 = 1 << 15;
        let rows = (values.len() + 1 - self.check.span()) / LANES;
        self.halves.resize(values.len(), 0);
        self.sums.fill(0.0);
        self.squares.fill(0.0);
        let halves = &mut self.halves[..];
        let (sums, squares) =
            (self.sums.as_chunks_mut::<LANES>().0, self.squares.as_chunks_mut::<LANES>().0);
        Simd::best().vectorise(
            #[inline(always)]
            || {
                for (half, value) in halves.iter_mut().zip(values) {
                    *half = (value.to_bits() >> 16) as u16;
                }
                for (row, place) in (0..rows).zip((0..self.period).cycle()) {
                    let mut signs = [if self.check.odd { SIGN } else { 0 }; LANES];
                    let mut least = [u16::MAX; LANES];
                    for tap in &self.taps {
                        let halves = halves[row * LANES + tap..].as_chunks::<LANES>().0[0];
                        for lane in 0..LANES {
                            signs[lane] ^= halves[lane];
                            least[lane] = least[lane].min(halves[lane] & !SIGN);
                        }
                    }
                    let (mut sum, mut square) = (sums[place], squares[place]);
                    for lane in 0..LANES {
                        let worth =
                            f32::from_bits(u32::from(signs[lane] & SIGN | least[lane]) << 16);
                        sum[lane] += worth;
                        square[lane] += worth * worth;
                    }
                    (sums[place], squares[place]) = (sum, square);
                }
            },
        );
        for totals in [&mut self.sums, &mut self.squares] {
            for length in (0..LANES.ilog2()).rev().map(|power| self.period << power) {
                let (lower, upper) = totals.split_at_mut(length);
                lower.iter_mut().zip(upper).for_each(|(lower, upper)| *lower += *upper);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Code, Rng, bits,
        codes::conv::{PRESETS, Spec},
    };
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn it_passes_a_noisy_stream_at_its_own_phase_alone() {
        let rng = &mut Rng::seed_from_u64(1);
        let preset = |name| (PRESETS.iter().find(|it| it.name == name).unwrap().params)();
        for params in
            [preset("wifi-k7"), preset("ccsds-k7"), preset("wifi-k7").with("puncture", "3/4")]
        {
            let spec = Spec::from_params(&params).unwrap();
            let mut glance = Glance::new(spec.trellis(), spec.puncture()).unwrap();
            let sent = spec.encode(&bits::random(2000, rng)).unwrap();
            let soft = Vec::from_iter(
                sent.iter().map(|&bit| bits::antipodal(bit) + rng.random_range(-1.05..1.05)),
            );
            for phase in 0..2 * glance.period {
                assert_eq!(
                    glance.is_in_step(&soft[phase..][..2048]),
                    phase % glance.period == 0,
                    "{params:?}"
                );
            }
            assert!(!glance.is_in_step(&[]) && !glance.is_in_step(&[0.0; 2048]));
        }
    }
}
