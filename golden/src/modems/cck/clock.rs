//! How far a frame's chip clock is from ours.
//!
//! A shaped signal's power has a line at the chip rate, whose phase is the timing. As in Lee's
//! estimator for two samples a chip, the samples' powers give its real part, and the products of
//! neighbours its imaginary part. A wrong clock makes that phase turn steadily.

use num_complex::Complex32;
use std::f64::consts::PI;

/// The largest error that is searched for. The standard allows each end 25 ppm.
pub const MOST_ERROR: f64 = 120e-6;
/// Samples that share one phase of the line.
const BLOCK: usize = 512;
/// A shorter frame drifts by less than the estimate would err.
const FEWEST_SAMPLES: usize = 5000;
/// The drift over the frame, in samples, between two errors that are tried.
const RESOLUTION: f64 = 0.05;

/// The share by which the chips in `samples` last longer than two samples.
pub fn error(samples: &[Complex32]) -> f64 {
    if samples.len() < FEWEST_SAMPLES {
        return 0.0;
    }
    let line = |block: &[Complex32]| {
        let term = |four: &[Complex32]| {
            let [a, b, c] = [0, 1, 2].map(|at| four[at] + four[at + 1]);
            Complex32::new(a.norm_sqr() - b.norm_sqr(), ((c - a) * b.conj()).re)
        };
        block.windows(4).step_by(2).map(term).sum::<Complex32>()
    };
    let lines: Vec<Complex32> = samples.chunks(BLOCK).map(line).collect();
    let strength = |error: f64| {
        let turn = Complex32::cis((PI * error * BLOCK as f64) as f32);
        (error, lines.iter().rev().fold(Complex32::ZERO, |sum, line| sum * turn + line).norm())
    };
    let step = RESOLUTION / samples.len() as f64;
    let reach = (MOST_ERROR / step) as i32;
    let tried = (-reach..=reach).map(|count| strength(f64::from(count) * step));
    tried.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0.0, |best| best.0)
}
