//! Gaussian noise, a row of 64 values at a time.
//!
//! Each lane has its own xoshiro128++ generator and applies the Box-Muller transform. The logarithm
//! and the sine are polynomials in plain IEEE arithmetic, so every processor gives the same bits.
//! The radius comes from 31 random bits, which reach 6.6 sigma.

use chipwright_golden::{
    Rng,
    codes::lanes::{LANES, Row, Simd},
};
use num_complex::Complex32;
use rand::Rng as _;
use std::f32::consts::{FRAC_1_SQRT_2, LN_2, PI};

/// A source of independent values of mean 0 and variance 1.
pub struct Noise {
    state: [Row<u32>; 4],
    simd: Simd,
}

impl Noise {
    /// Seeds every lane from `rng`.
    pub fn new(rng: &mut Rng, simd: Simd) -> Self {
        let mut state = [Row::default(); 4];
        state.iter_mut().for_each(|row| rng.fill(&mut row.0));
        Self { state, simd }
    }

    /// Overwrites `rows`.
    pub fn fill(&mut self, rows: &mut [Row<f32>]) {
        let mut state = self.state;
        self.simd.vectorise(
            #[inline(always)]
            || {
                let (pairs, rest) = rows.as_chunks_mut::<2>();
                for pair in pairs {
                    draw(&mut state, pair);
                }
                if let [last] = rest {
                    let mut pair = [Row::default(); 2];
                    draw(&mut state, &mut pair);
                    *last = pair[0];
                }
            },
        );
        self.state = state;
    }

    /// Adds noise with the standard deviation `sigma` to both parts of each sample.
    pub fn add_to(&mut self, samples: &mut [Complex32], sigma: f32) {
        let mut pair = [Row::default(); 2];
        for samples in samples.chunks_mut(LANES) {
            self.fill(&mut pair);
            for (lane, sample) in samples.iter_mut().enumerate() {
                *sample += sigma * Complex32::new(pair[0][lane], pair[1][lane]);
            }
        }
    }
}

#[inline(always)]
fn draw([a, b, c, d]: &mut [Row<u32>; 4], [first, second]: &mut [Row<f32>; 2]) {
    // One loop for all would be a chain too long for a processor to overlap with the next.
    let (mut sizes, mut angles) = (Row::<u32>::default(), Row::<u32>::default());
    for lane in 0..LANES {
        let mut state = [a[lane], b[lane], c[lane], d[lane]];
        (sizes[lane], angles[lane]) = (xoshiro(&mut state), xoshiro(&mut state));
        [a[lane], b[lane], c[lane], d[lane]] = state;
    }
    let mut squares = Row::<f32>::default();
    for lane in 0..LANES {
        squares[lane] = radius_squared(sizes[lane]);
    }
    for lane in 0..LANES {
        let (radius, (x, y)) = (squares[lane].sqrt(), direction(angles[lane]));
        (first[lane], second[lane]) = (radius * x, radius * y);
    }
}

#[inline(always)]
fn xoshiro(s: &mut [u32; 4]) -> u32 {
    let (output, shifted) = (s[0].wrapping_add(s[3]).rotate_left(7).wrapping_add(s[0]), s[1] << 9);
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = s[3].rotate_left(11);
    output
}

/// -2 ln u, for u uniform in (0, 1].
#[inline(always)]
fn radius_squared(random: u32) -> f32 {
    let scaled = ((random >> 1) as i32 as f32 + 0.5).to_bits() as i32;
    // Split 2^31 u into a power of two, and 1 + x between the square roots of a half and of two.
    let power = scaled.wrapping_sub(FRAC_1_SQRT_2.to_bits() as i32) >> 23;
    let x = f32::from_bits(scaled.wrapping_sub(power << 23) as u32) - 1.0;
    let s = x / (2.0 + x);
    let s2 = s * s;
    let minus_2_ln = s * (-4.0 + s2 * (-4.0 / 3.0 + s2 * (-4.0 / 5.0 + s2 * (-4.0 / 7.0))));
    31_i32.wrapping_sub(power) as f32 * (2.0 * LN_2) + minus_2_ln
}

/// A point drawn evenly from the unit circle: an angle within a right angle of zero, and a sign.
#[inline(always)]
fn direction(random: u32) -> (f32, f32) {
    let t = (random | 1) as i32 as f32 * (PI / 4_294_967_296.0);
    let t2 = t * t;
    let sine = 1.0 / 120.0 + t2 * (-1.0 / 5040.0 + t2 * (1.0 / 362_880.0 - t2 / 39_916_800.0));
    let sine = t + t * t2 * (-1.0 / 6.0 + t2 * sine);
    let cosine = -1.0 / 720.0 + t2 * (1.0 / 40_320.0 + t2 * (-1.0 / 3_628_800.0));
    let cosine = 1.0 + t2 * (-0.5 + t2 * (1.0 / 24.0 + t2 * cosine));
    (f32::from_bits(cosine.to_bits() ^ random << 31), sine)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::theory::q;
    use rand::SeedableRng;

    #[test]
    fn the_polynomials_equal_the_functions_that_they_stand_for() {
        let mut rng = Rng::seed_from_u64(1);
        let spread = (0..100_000).map(|i| rng.random::<u32>() >> (i % 32));
        for random in spread.chain([0, u32::MAX]) {
            let u = (f64::from(random >> 1) + 0.5) / 2_f64.powi(31);
            assert!((f64::from(radius_squared(random)) + 2.0 * u.ln()).abs() < 1e-5, "{random}");
            let angle = f64::from(random as i32) * std::f64::consts::PI / 2_f64.powi(32);
            let (x, y) = direction(random);
            assert!((f64::from(x.abs()) - angle.cos()).hypot(f64::from(y) - angle.sin()) < 2e-6);
        }
        assert!(radius_squared(0).sqrt() > 6.6);
    }

    #[test]
    fn every_instruction_set_draws_the_same_values() {
        let draw = |simd| {
            let mut rows = vec![Row::default(); 101];
            Noise::new(&mut Rng::seed_from_u64(1), simd).fill(&mut rows);
            rows
        };
        assert!(Simd::available().all(|simd| draw(simd) == draw(Simd::SCALAR)));
    }

    #[test]
    fn neighbours_in_time_and_across_lanes_are_uncorrelated() {
        let mut rows = vec![Row::default(); 1 << 15];
        Noise::new(&mut Rng::seed_from_u64(2), Simd::best()).fill(&mut rows);
        let values: Vec<f64> = rows.iter().flat_map(|row| row.0).map(f64::from).collect();
        for lag in [1, LANES, 2 * LANES] {
            // The squares would show a shared radius.
            for shape in [|x: f64| x, |x: f64| (x * x - 1.0) / 2_f64.sqrt()] {
                let pairs = values.iter().zip(&values[lag..]);
                let sum: f64 = pairs.map(|(&a, &b)| shape(a) * shape(b)).sum();
                assert!(sum.abs() < 4.0 * (values.len() as f64).sqrt(), "lag {lag}");
            }
        }
    }

    /// 2^31 draws put about 600 beyond 5 sigma on each side.
    #[test]
    fn both_tails_are_right_out_to_5_sigma() {
        let (simd, blocks) = (Simd::best(), 1 << 19);
        let mut noise = Noise::new(&mut Rng::seed_from_u64(1), simd);
        let (mut rows, mut beyond) = ([Row::default(); 64], [[0_u32; 2]; 5]);
        for _ in 0..blocks {
            noise.fill(&mut rows);
            simd.vectorise(
                #[inline(always)]
                || {
                    for (sigmas, [below, above]) in (1_u8..).map(f32::from).zip(&mut beyond) {
                        for row in &rows {
                            for &value in row.iter() {
                                *below = below.wrapping_add(u32::from(value < -sigmas));
                                *above = above.wrapping_add(u32::from(value > sigmas));
                            }
                        }
                    }
                },
            );
        }
        for (sigmas, counts) in (1..).zip(beyond) {
            let expected = q(f64::from(sigmas)) * f64::from(blocks) * 4096.0;
            println!("beyond {sigmas} sigma: {counts:?}, expected {expected:.0}");
            assert!(
                counts.iter().all(|&n| (f64::from(n) - expected).abs() < 4.0 * expected.sqrt())
            );
        }
    }
}
