//! How files hold samples: I then Q, little-endian, with no header.

use crate::Complex32;
use chipwright_base::{Error, Result};
use std::{fmt, path::Path, str::FromStr};

/// The type of a sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// 32-bit floats: GNU Radio, UHD.
    Cf32,
    /// Signed 16 bits: Pluto, bladeRF, LimeSDR.
    Cs16,
    /// Signed 8 bits: HackRF.
    Cs8,
    /// Unsigned 8 bits: RTL-SDR.
    Cu8,
    /// 64-bit floats: NumPy, MATLAB.
    Cf64,
}

/// Each format's names, ours first, then SigMF's. The rest are other tools' file extensions.
const NAMES: [(Format, &[&str]); 5] = [
    (Format::Cf32, &["cf32", "cf32_le", "fc32", "cfile", "complex"]),
    (Format::Cs16, &["cs16", "ci16_le", "ci16", "sc16", "complex32s"]),
    (Format::Cs8, &["cs8", "ci8", "sc8", "complex16s"]),
    (Format::Cu8, &["cu8", "cu8", "complex16u"]),
    (Format::Cf64, &["cf64", "cf64_le", "fc64"]),
];

/// No radio's samples come near this, and squares of it still fit a float.
const LARGEST: f32 = 1e12;

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let name = name.trim().to_lowercase();
        let found = NAMES.iter().find(|(_, names)| names.contains(&name.as_str()));
        let unknown = || Error::input("the sample formats are cf32, cs16, cs8, cu8 and cf64");
        found.map(|&(format, _)| format).ok_or_else(unknown)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(NAMES[*self as usize].1[0])
    }
}

impl Format {
    /// The format that a file's extension names.
    pub fn of_path(path: &Path) -> Option<Self> {
        path.extension()?.to_str()?.parse().ok()
    }

    /// SigMF's `core:datatype`.
    pub fn sigmf_name(self) -> &'static str {
        NAMES[self as usize].1[1]
    }

    /// The size of a sample.
    pub fn bytes(self) -> usize {
        match self {
            Self::Cf64 => 16,
            Self::Cf32 => 8,
            Self::Cs16 => 4,
            Self::Cs8 | Self::Cu8 => 2,
        }
    }

    /// Appends the whole samples in `bytes`. An integer's full scale becomes 1.
    pub fn decode(self, bytes: &[u8], samples: &mut Vec<Complex32>) {
        fn each<const N: usize>(
            bytes: &[u8],
            out: &mut Vec<Complex32>,
            f: impl Fn([u8; N]) -> f32,
        ) {
            let pairs = bytes.as_chunks::<N>().0.as_chunks::<2>().0;
            out.extend(pairs.iter().map(|&[i, q]| Complex32::new(f(i), f(q))));
        }
        match self {
            Self::Cf64 => each(bytes, samples, |b| f64::from_le_bytes(b) as f32),
            Self::Cf32 => each(bytes, samples, f32::from_le_bytes),
            Self::Cs16 => each(bytes, samples, |b| f32::from(i16::from_le_bytes(b)) / 32768.0),
            Self::Cs8 => each(bytes, samples, |b| f32::from(i8::from_le_bytes(b)) / 128.0),
            Self::Cu8 => each(bytes, samples, |[b]| (f32::from(b) - 127.5) / 128.0),
        }
    }

    /// The bytes of `samples`. For integers 1 becomes 7/8 of full scale, which leaves a radio's
    /// interpolating filters room to overshoot.
    pub fn encode(self, samples: &[Complex32]) -> Vec<u8> {
        let parts = samples.iter().flat_map(|sample| [sample.re, sample.im]);
        match self {
            Self::Cf64 => parts.flat_map(|x| f64::from(x).to_le_bytes()).collect(),
            Self::Cf32 => parts.flat_map(f32::to_le_bytes).collect(),
            Self::Cs16 => {
                parts.flat_map(|x| ((x * 28672.0).round() as i16).to_le_bytes()).collect()
            }
            Self::Cs8 => parts.map(|x| (x * 112.0).round() as i8 as u8).collect(),
            Self::Cu8 => parts.map(|x| (x * 112.0 + 127.5).round() as u8).collect(),
        }
    }

    /// The format under which `bytes` look most like a signal. A misreading makes I and Q unlike
    /// each other, or spreads the values evenly over the whole range.
    pub fn guess(bytes: &[u8]) -> Option<Self> {
        let read = |format: Self| {
            let mut samples = Vec::new();
            format.decode(bytes, &mut samples);
            samples
        };
        let floats = |format: &Self| {
            let samples = read(*format);
            let sizes = || samples.iter().flat_map(|sample| [sample.re.abs(), sample.im.abs()]);
            let mean = sizes().sum::<f32>() / (2 * samples.len()) as f32;
            // Floats read at twice their width are raised to the eighth power.
            let even = sizes().filter(|&size| size > mean / 16.0).count();
            samples.iter().all(is_sane)
                && mean > 1e-12
                && 2 * even > sizes().filter(|&size| size > 0.0).count()
        };
        let narrow = read(Self::Cf32);
        if !narrow.is_empty() && narrow.iter().all(|sample| is_sane(sample) && is_usual(sample)) {
            return Some(Self::Cf32);
        }
        let roughness = |format: Self| {
            let samples = read(format);
            let steps = samples.windows(2).map(|pair| (pair[1] - pair[0]).norm_sqr()).sum::<f32>();
            // Evenly spread bytes, which is what a misreading gives, step by 4/3 on average.
            (format, steps / samples.len() as f32 * 0.75)
        };
        let integers = [Self::Cs16, Self::Cs8, Self::Cu8].map(roughness);
        let [wide, signed, unsigned] = integers;
        let narrow = if signed.1 < unsigned.1 { signed } else { unsigned };
        let best = if wide.1 < 0.8 * narrow.1 { wide } else { narrow };
        Some(Self::Cf64).filter(floats).or((best.1 < 0.8).then_some(best.0))
    }
}

/// Parts that only WAV or SigMF can name, with the low byte first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Integers {
    pub bytes: usize,
    pub signed: bool,
}

impl Integers {
    /// As [`Format::decode`].
    pub fn decode(self, bytes: &[u8], samples: &mut Vec<Complex32>) {
        let part = |bytes: &[u8]| {
            let word = bytes.iter().fold(0, |word, &byte| word >> 8 | u32::from(byte) << 24);
            (word ^ u32::from(!self.signed) << 31) as i32 as f32 / 2_147_483_648.0
        };
        let sample =
            |bytes: &[u8]| Complex32::new(part(&bytes[..self.bytes]), part(&bytes[self.bytes..]));
        samples.extend(bytes.chunks_exact(2 * self.bytes).map(sample));
    }
}

/// Whether a sample is a number that a radio could have produced.
pub(crate) fn is_sane(sample: &Complex32) -> bool {
    (sample.re.abs() < LARGEST) & (sample.im.abs() < LARGEST)
}

fn is_usual(sample: &Complex32) -> bool {
    *sample == Complex32::ZERO || sample.l1_norm() > 1e-20
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_format_comes_back_and_is_recognised() {
        let signal: Vec<Complex32> =
            (0..999).map(|n| Complex32::from_polar(0.5, (n as f32 * 0.3).sin() * 2.5)).collect();
        for (format, _) in NAMES {
            let (bytes, mut back) = (format.encode(&signal), Vec::new());
            format.decode(&bytes, &mut back);
            let scale = if format.bytes() < 8 { 0.875 } else { 1.0 };
            assert!(signal.iter().zip(&back).all(|(a, b)| (a * scale - b).norm() < 0.006));
            assert_eq!((back.len(), Format::guess(&bytes)), (signal.len(), Some(format)));
            assert_eq!(format.sigmf_name().parse(), Ok(format));
        }
    }
}
