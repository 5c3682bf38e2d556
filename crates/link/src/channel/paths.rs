//! One frame's draw of a channel, as a tapped delay line on complex samples.

use super::{Channel, Fading, Time};
use chipwright_golden::Rng;
use num_complex::{Complex32, Complex64};
use rand::Rng as _;
use rand_distr::StandardNormal;
use std::f64::consts::TAU;

/// Rays of each tap in Jakes fading.
const RAYS: usize = 16;
/// How many Doppler cycles a gain may be held for.
const HELD_CYCLES: f64 = 0.002;
/// The share of an exponential profile's power that its last taps may leave out.
const DROPPED_POWER: f64 = 1e-5;

/// The gains of every tap throughout one frame. Taps are one sample apart.
#[derive(Clone, Debug)]
pub struct Paths {
    taps: usize,
    /// Samples for which a set of gains lasts.
    hold: usize,
    gains: Vec<Complex32>,
}

impl Channel {
    /// Draws the paths that a frame of `samples` samples takes. Without fading, the gain is one.
    pub fn paths(&self, samples: usize, samples_per_chip: f64, rng: &mut Rng) -> Paths {
        match self {
            Self::Fading(fading) => Paths::draw(fading, samples, samples_per_chip, rng),
            _ => Paths { taps: 1, hold: usize::MAX, gains: vec![Complex32::ONE] },
        }
    }
}

/// Powers that fall by a constant factor, sum to one, and have an RMS delay of `spread` taps.
fn profile(spread: f64) -> Vec<f64> {
    // Powers a^n have the variance a / (1 - a)^2.
    let variance = spread * spread;
    let factor = 2.0 * variance / (2.0 * variance + 1.0 + (4.0 * variance + 1.0).sqrt());
    let powers = std::iter::successors(Some(1.0), |power| Some(power * factor));
    let powers: Vec<f64> = powers.take_while(|&power| power > DROPPED_POWER).collect();
    let total: f64 = powers.iter().sum();
    powers.iter().map(|power| power / total).collect()
}

fn gaussian(rng: &mut Rng) -> Complex64 {
    Complex64::new(rng.sample(StandardNormal), rng.sample(StandardNormal))
}

/// The portable sine and cosine give every platform the same draw.
fn turn(cycles: f64) -> Complex64 {
    let (sine, cosine) = libm::sincos(TAU * cycles);
    Complex64::new(cosine, sine)
}

impl Paths {
    fn draw(fading: &Fading, samples: usize, samples_per_chip: f64, rng: &mut Rng) -> Self {
        let powers = profile(fading.spread * samples_per_chip);
        let (taps, length) = (powers.len(), samples.max(1) + powers.len() - 1);
        let hold = match fading.time {
            Time::Blocks(chips) => (chips as f64 * samples_per_chip).round() as usize,
            Time::Frame => length,
            Time::Doppler(shift) => (HELD_CYCLES * samples_per_chip / shift) as usize,
        };
        let hold = hold.clamp(1, length);
        let (steady, scattered) = fading.amplitudes();
        let steady = f64::from(steady) * turn(rng.random());
        let mut gains = vec![Complex32::ZERO; length.div_ceil(hold) * taps];
        for (tap, power) in powers.iter().enumerate() {
            let scale = f64::from(scattered) * power.sqrt();
            let mut rays = match fading.time {
                Time::Doppler(shift) => {
                    Some(Rays::new(shift * hold as f64 / samples_per_chip, rng))
                }
                _ => None,
            };
            for gain in gains.iter_mut().skip(tap).step_by(taps) {
                let scatter = scale * rays.as_mut().map_or_else(|| gaussian(rng), Rays::next);
                let sum = if tap == 0 { steady + scatter } else { scatter };
                *gain = Complex32::new(sum.re as f32, sum.im as f32);
            }
        }
        Self { taps, hold, gains }
    }

    /// Calls `visit` with each of the first `length` times, and the taps' gains at that time.
    fn over_time(&self, length: usize, mut visit: impl FnMut(usize, &[Complex32])) {
        for (start, gains) in (0..length).step_by(self.hold).zip(self.gains.chunks(self.taps)) {
            for time in start..length.min(start.saturating_add(self.hold)) {
                visit(time, gains);
            }
        }
    }

    /// What arrives, before noise. The echoes make it longer than what was sent.
    pub fn apply(&self, sent: &[Complex32]) -> Vec<Complex32> {
        let length = sent.len() + self.taps - 1;
        let mut arrived = Vec::with_capacity(length);
        self.over_time(length, |time, gains| {
            let early = (time + 1).saturating_sub(sent.len());
            let echoes = sent[..time + 1 - early].iter().rev();
            arrived.push(echoes.zip(&gains[early..]).map(|(sample, gain)| sample * gain).sum());
        });
        arrived
    }

    /// The filter matched to these paths, which a RAKE receiver applies: for each sample sent, the
    /// sum of its echoes, each weighed by its conjugate gain; and the power of those gains.
    pub fn combine(&self, received: &[Complex32]) -> Vec<(Complex32, f32)> {
        let mut sums = vec![(Complex32::ZERO, 0.0); received.len() + 1 - self.taps];
        self.over_time(received.len(), |time, gains| {
            let (sample, early) = (received[time], (time + 1).saturating_sub(sums.len()));
            for ((sum, power), gain) in
                sums[..time + 1 - early].iter_mut().rev().zip(&gains[early..])
            {
                *sum += gain.conj() * sample;
                *power += gain.norm_sqr();
            }
        });
        sums
    }
}

/// Rays from all round the receiver. Gaussian weights make their sum exactly Gaussian.
struct Rays([(Complex64, Complex64); RAYS]);

impl Rays {
    fn new(cycles_per_step: f64, rng: &mut Rng) -> Self {
        let offset: f64 = rng.random();
        Self(std::array::from_fn(|ray| {
            let bearing = turn((ray as f64 + offset) / (2 * RAYS) as f64);
            (gaussian(rng) / (RAYS as f64).sqrt(), turn(cycles_per_step * bearing.re))
        }))
    }

    fn next(&mut self) -> Complex64 {
        self.0.iter_mut().map(|(ray, step)| std::mem::replace(ray, *ray * *step)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;

    fn fading(time: Time, spread: f64) -> Channel {
        Channel::Fading(Fading { time, k_factor_db: None, spread, csi: true })
    }

    #[test]
    fn echoes_have_unit_power_and_the_delay_spread_asked_for() {
        let mut rng = Rng::seed_from_u64(1);
        for spread in [0.1, 1.0, 4.0] {
            let mut moments = [0.0; 3];
            for _ in 0..4000 {
                let paths = fading(Time::Frame, spread).paths(1, 2.0, &mut rng);
                for (delay, echo) in paths.apply(&[Complex32::ONE]).iter().enumerate() {
                    for (order, moment) in (0..).zip(&mut moments) {
                        *moment += f64::from(echo.norm_sqr()) * (delay as f64 / 2.0).powi(order);
                    }
                }
            }
            let [power, mean, square] = moments;
            let found = (square / power - (mean / power).powi(2)).sqrt();
            assert!((power / 4000.0 - 1.0).abs() < 0.05 && (found / spread - 1.0).abs() < 0.05);
        }
    }

    #[test]
    fn jakes_fading_is_correlated_as_the_bessel_function_says() {
        let (mut rng, shift, frames) = (Rng::seed_from_u64(1), 0.01, 8000);
        let mut sums = [Complex32::ZERO; 120];
        for _ in 0..frames {
            let paths = fading(Time::Doppler(shift), 0.0).paths(sums.len(), 1.0, &mut rng);
            let gains = paths.apply(&[Complex32::ONE; 120]);
            sums.iter_mut().zip(&gains).for_each(|(sum, gain)| *sum += gain * gains[0].conj());
        }
        for (lag, sum) in sums.iter().enumerate() {
            let expected = libm::j0(TAU * shift * lag as f64) as f32;
            assert!((sum / frames as f32 - expected).norm() < 0.05, "lag {lag}");
        }
    }

    #[test]
    fn combining_gathers_the_power_of_every_echo() {
        let paths = fading(Time::Blocks(3), 1.0).paths(8, 1.0, &mut Rng::seed_from_u64(1));
        for place in 0..8 {
            let mut sent = [Complex32::ZERO; 8];
            sent[place] = Complex32::ONE;
            let received = paths.apply(&sent);
            let energy: f32 = received.iter().map(Complex32::norm_sqr).sum();
            let (sum, power) = paths.combine(&received)[place];
            assert!((sum - energy).norm() < 1e-5 && (power - energy).abs() < 1e-5);
        }
    }
}
