//! Finds a preamble by its period of two symbols, and measures the signal from it.

use crate::modems::sun::{Modulation, OVERSAMPLING};
use num_complex::{Complex32, Complex64};
use std::f64::consts::{PI, TAU};

const PERIOD: usize = 2 * OVERSAMPLING;
/// The samples that are examined: the shortest preamble.
pub(super) const WINDOW: usize = 32 * OVERSAMPLING;
/// Noise correlates with itself this well in about one window of a thousand.
const LEAST_CORRELATION: f64 = 0.27;
/// A preamble's spectrum is lines half a cycle per symbol apart. So many on either side of the
/// centre are tried as the carrier.
const LINES: i32 = 3;

/// What a preamble shows of its transmitter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Estimate {
    pub modulation: Modulation,
    /// In cycles per symbol.
    pub offset: f64,
    /// A sample of the window's first period at which a symbol starts.
    pub start: usize,
}

pub(super) fn wide(sample: Complex32) -> Complex64 {
    Complex64::new(sample.re.into(), sample.im.into())
}

/// The sum of each sample times the conjugate of its partner.
pub(super) fn correlate(samples: &[Complex32], partners: &[Complex32]) -> Complex64 {
    samples.iter().zip(partners).map(|(&a, &b)| wide(a) * wide(b).conj()).sum()
}

type Period = [Complex64; PERIOD];

/// The sum of the window's periods, without a carrier at `offset`.
fn fold(window: &[Complex32], offset: f64) -> Period {
    let (mut sum, mut carrier) = ([Complex64::ZERO; PERIOD], Complex64::ONE);
    let turn = Complex64::cis(-TAU * offset / OVERSAMPLING as f64);
    for (n, &sample) in window.iter().enumerate() {
        sum[n % PERIOD] += wide(sample) * carrier;
        carrier *= turn;
    }
    sum
}

fn best<T>(scored: impl Iterator<Item = (f64, T)>) -> (f64, T) {
    scored.max_by(|a, b| a.0.total_cmp(&b.0)).expect("a candidate")
}

/// One period of the preamble under each modulation that may be on the air.
pub(super) struct Templates([Vec<(Modulation, Period)>; 3]);

impl Templates {
    /// Three groups: the stated index, any index with shaping, and any without.
    pub fn new(index: f64) -> Self {
        let template = |index: f64, gaussian: bool| {
            let modulation = Modulation { index, gaussian };
            let sample = |n: usize| {
                let time = (n % OVERSAMPLING) as f64 / OVERSAMPLING as f64;
                Complex64::cis(match n < OVERSAMPLING {
                    true => -modulation.phase([0, 1, 0], time),
                    false => -modulation.phase([1, 0, 1], time) - PI * index,
                })
            };
            (modulation, std::array::from_fn(sample))
        };
        let any = |gaussian| (0..22).map(move |n| template(0.3 * 1.1f64.powi(n), gaussian));
        let stated = vec![template(index, true), template(index, false)];
        Self([stated, any(true).collect(), any(false).collect()])
    }

    /// The estimates to try for a window, likeliest first. There are none unless it is a preamble.
    pub fn estimates(&self, window: &[Complex32]) -> Vec<Estimate> {
        let (early, late) = (&window[..WINDOW - PERIOD], &window[PERIOD..]);
        let repeat = correlate(late, early);
        let energy = (correlate(early, early).re + correlate(late, late).re) / 2.0;
        if energy == 0.0 || repeat.norm() < LEAST_CORRELATION * energy {
            return Vec::new();
        }
        let near = (-4..=4).map(|n| repeat.arg() / (2.0 * TAU) + 0.006 * f64::from(n));
        let power = |offset| fold(window, offset).iter().map(Complex64::norm_sqr).sum();
        let (_, line) = best(near.map(|offset| (power(offset), offset)));
        let offsets = (-LINES..=LINES).map(|n| line + 0.5 * f64::from(n));
        let folds: Vec<(f64, Period)> = offsets.map(|it| (it, fold(window, it))).collect();
        let bare = |(_, sum): &(f64, Period)| (sum.iter().sum::<Complex64>().norm(), ());
        let (carrier, ()) = best(folds.iter().map(bare));
        if carrier * carrier > 0.97 * PERIOD as f64 * power(line) {
            return Vec::new();
        }
        let twice: Vec<_> = folds.iter().map(|(offset, sum)| (*offset, [*sum; 2])).collect();
        let fit = |(modulation, template): &(Modulation, Period)| {
            let mut found =
                (f64::NEG_INFINITY, Estimate { modulation: *modulation, offset: 0.0, start: 0 });
            for &(offset, ref sums) in &twice {
                let mut scores = [Complex64::ZERO; PERIOD];
                for (tap, shifted) in template.iter().zip(sums.as_flattened().windows(PERIOD)) {
                    scores.iter_mut().zip(shifted).for_each(|(score, sum)| *score += sum * tap);
                }
                for (start, score) in scores.iter().map(Complex64::norm_sqr).enumerate() {
                    if score >= found.0 {
                        found = (score, Estimate { offset, start, ..found.1 });
                    }
                }
            }
            found
        };
        let fits = self.0.iter().map(|group| best(group.iter().map(fit)));
        fits.filter(|(score, _)| *score > carrier * carrier).map(|(_, it)| it).collect()
    }
}
