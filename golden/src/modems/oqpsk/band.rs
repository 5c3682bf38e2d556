//! The bands of the O-QPSK PHYs: their chip rates, spreading codes, pulses and channels.

use crate::{bits, codes::block};
use num_complex::Complex32;
use std::{
    f64::consts::{FRAC_PI_2, PI},
    sync::LazyLock,
};

/// The spreading code at 2.4 GHz.
pub static STANDARD: LazyLock<block::Codebook> = LazyLock::new(block::oqpsk_32_4);
static SUB_GHZ_CODE: LazyLock<block::Codebook> = LazyLock::new(block::oqpsk_16_4);

/// A filtered pulse is tabulated at this many points in a chip.
const STEPS: usize = 512;

/// A band in which IEEE 802.15.4 has an O-QPSK PHY.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Band {
    /// China's: 1 Mchip/s, in raised cosines with a roll-off of 0.8.
    Mhz780,
    /// Europe's: 400 kchip/s, in half sines behind a raised-cosine filter with a roll-off of 0.2.
    Mhz868,
    /// America's: 1 Mchip/s, in half sines.
    Mhz915,
    /// The world's: 2 Mchip/s, in half sines.
    #[default]
    Mhz2450,
}

impl Band {
    /// The bands of the (16,4) code, in the order in which the transmitter core numbers them. The
    /// first is the default.
    pub const SUB_GHZ: [Self; 3] = [Self::Mhz915, Self::Mhz780, Self::Mhz868];

    /// The megahertz by which it is known.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mhz780 => "780",
            Self::Mhz868 => "868",
            Self::Mhz915 => "915",
            Self::Mhz2450 => "2450",
        }
    }

    /// Whether it is one of [`SUB_GHZ`](Self::SUB_GHZ).
    pub const fn is_sub_ghz(self) -> bool {
        !matches!(self, Self::Mhz2450)
    }

    /// Chips per second.
    pub const fn chip_rate(self) -> f64 {
        match self {
            Self::Mhz780 | Self::Mhz915 => 1e6,
            Self::Mhz868 => 400e3,
            Self::Mhz2450 => 2e6,
        }
    }

    /// The rate at which receivers and cores work, in samples per second.
    pub const fn sample_rate(self) -> f64 {
        2.0 * self.chip_rate()
    }

    /// The width that a front end must pass. At 868 MHz the carrier's offset adds much to it.
    pub const fn bandwidth_hz(self) -> f64 {
        if matches!(self, Self::Mhz868) { 600e3 } else { self.chip_rate() }
    }

    /// Chips in a symbol of the standard code.
    pub const fn symbol_chips(self) -> usize {
        if self.is_sub_ghz() { 16 } else { 32 }
    }

    /// Samples in a symbol at the [`sample_rate`](Self::sample_rate).
    pub const fn symbol_samples(self) -> usize {
        2 * self.symbol_chips()
    }

    /// The chips of the preamble's symbol, first in bit 0.
    pub const fn preamble_word(self) -> u32 {
        if self.is_sub_ghz() { 0xA47C } else { 0x744A_C39B }
    }

    /// The standard spreading code.
    pub fn codebook(self) -> &'static block::Codebook {
        if self.is_sub_ghz() { &SUB_GHZ_CODE } else { &STANDARD }
    }

    /// The chips of standard symbols.
    pub fn spread(self, symbols: impl IntoIterator<Item = u8>) -> Vec<u8> {
        let word = |symbol: u8| self.codebook().words()[usize::from(symbol)];
        symbols.into_iter().flat_map(|it| bits::unpack(word(it), self.symbol_chips())).collect()
    }

    /// Each channel's number and carrier.
    pub fn channels(self) -> impl Iterator<Item = (u16, f64)> {
        let (numbers, first_hz, spacing_hz) = match self {
            Self::Mhz780 => (0..=3, 780e6, 2e6),
            Self::Mhz868 => (0..=0, 868.3e6, 0.0),
            Self::Mhz915 => (1..=10, 906e6, 2e6),
            Self::Mhz2450 => (11..=26, 2405e6, 5e6),
        };
        numbers.zip(0u8..).map(move |(number, n)| (number, first_hz + spacing_hz * f64::from(n)))
    }

    /// The channel page on which those are numbered.
    pub const fn page(self) -> u8 {
        match self {
            Self::Mhz780 => 5,
            Self::Mhz868 | Self::Mhz915 => 2,
            Self::Mhz2450 => 0,
        }
    }

    /// The chips by which a pulse starts before a half sine would, and ends after one.
    pub const fn lead_chips(self) -> usize {
        match self {
            Self::Mhz780 => 2,
            Self::Mhz868 => 5,
            Self::Mhz915 | Self::Mhz2450 => 0,
        }
    }

    /// The time that `chips` take from the first pulse's start to the last one's end, in chips.
    pub const fn duration(self, chips: usize) -> usize {
        chips + 1 + 2 * self.lead_chips()
    }

    /// The waveform of `chips` at `rate` samples per second. Its mean power is 1, and it starts at 0.
    pub fn modulate(self, chips: &[u8], rate: f64) -> Vec<Complex32> {
        let samples = (self.duration(chips.len()) as f64 * rate / self.chip_rate()).ceil() as usize;
        (0..samples).map(|n| self.waveform(chips, n as f64 * self.chip_rate() / rate)).collect()
    }

    /// The waveform of `chips` at `time`, counted in chips. It is zero outside the frame.
    #[inline]
    pub fn waveform(self, chips: &[u8], time: f64) -> Complex32 {
        static RAISED: LazyLock<Vec<f32>> =
            LazyLock::new(|| tabulate(Band::Mhz780, |time| raised_cosine(time, 0.8)));
        static FILTERED: LazyLock<Vec<f32>> =
            LazyLock::new(|| tabulate(Band::Mhz868, filtered_half_sine));
        let (newest, fraction) = (time.floor() as i64, time - time.floor());
        let level = |chip: i64| {
            let found = usize::try_from(chip).ok().and_then(|chip| chips.get(chip));
            found.map_or(0.0, |&chip| 2.0 * f32::from(chip) - 1.0)
        };
        let tabulated = |pulse: &[f32]| {
            let place = fraction * STEPS as f64;
            let (first, between) = ((place as usize).min(STEPS - 1), place.fract() as f32);
            let mut sums = [0.0; 2];
            for (age, pair) in pulse[first..].windows(2).step_by(STEPS).enumerate() {
                sums[age % 2] +=
                    level(newest - age as i64) * (pair[0] + between * (pair[1] - pair[0]));
            }
            sums
        };
        let [rising, falling] = match self {
            Self::Mhz780 => tabulated(&RAISED),
            Self::Mhz868 => tabulated(&FILTERED),
            Self::Mhz915 | Self::Mhz2450 => {
                let (rise, fall) = (fraction as f32 * std::f32::consts::FRAC_PI_2).sin_cos();
                [level(newest) * rise, level(newest - 1) * fall]
            }
        };
        if newest % 2 == 0 {
            Complex32::new(rising, falling)
        } else {
            Complex32::new(falling, rising)
        }
    }
}

/// A `pulse` that peaks at time 0, from its start to its end, with the energy of a half sine.
fn tabulate(band: Band, pulse: impl Fn(f64) -> f64) -> Vec<f32> {
    let reach = band.lead_chips() + 1;
    let at = |step: usize| pulse(step as f64 / STEPS as f64 - reach as f64);
    let table: Vec<f64> = (0..=2 * reach * STEPS).map(at).collect();
    let size = (table.iter().map(|value| value * value).sum::<f64>() / STEPS as f64).sqrt();
    table.iter().map(|value| (value / size) as f32).collect()
}

/// The raised cosine that is zero at every other chip's peak.
fn raised_cosine(time: f64, roll_off: f64) -> f64 {
    let sinc = |x: f64| if x == 0.0 { 1.0 } else { (PI * x).sin() / (PI * x) };
    // This form has no poles to step round.
    sinc(time) * PI / 4.0 * (sinc(roll_off * time + 0.5) + sinc(roll_off * time - 0.5))
}

fn filtered_half_sine(time: f64) -> f64 {
    let moments = (0..32).map(|step| (f64::from(step) + 0.5) / 16.0 - 1.0);
    moments.map(|at| (FRAC_PI_2 * at).cos() * raised_cosine(time - at, 0.2)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::TAU;

    /// The size of one chip's spectrum at `frequency`, counted in chip rates.
    fn response(band: Band, frequency: f64) -> f64 {
        let samples = band.modulate(&[1], 16.0 * band.chip_rate());
        let each = samples.iter().zip(0..).map(|(sample, n)| {
            num_complex::Complex64::cis(TAU * frequency * f64::from(n) / 16.0)
                * f64::from(sample.re)
        });
        each.sum::<num_complex::Complex64>().norm()
    }

    #[test]
    fn each_pulse_has_the_spectrum_of_its_closed_form() {
        let half_sine = |f: f64| ((TAU * f).cos() / (1.0 - 16.0 * f * f)).abs();
        let raised = |f: f64, roll_off: f64| {
            0.5 + 0.5 * (PI * ((f - 0.5) / roll_off + 0.5).clamp(0.0, 1.0)).cos()
        };
        for frequency in (0..20).map(|step| 0.01 + 0.07 * f64::from(step)) {
            let expected = [
                half_sine(frequency),
                raised(frequency, 0.8),
                half_sine(frequency) * raised(frequency, 0.2),
            ];
            for (band, expected) in Band::SUB_GHZ.into_iter().zip(expected) {
                let found = response(band, frequency) / response(band, 0.0);
                assert!((found - expected).abs() < 0.012, "{band:?} at {frequency}: {found}");
            }
        }
    }

    #[test]
    fn the_preamble_word_is_each_codes_symbol_0() {
        for band in [Band::Mhz915, Band::Mhz2450] {
            assert_eq!(u64::from(band.preamble_word()), band.codebook().words()[0]);
        }
    }
}
