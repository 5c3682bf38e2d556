//! WAV and RF64: I is the left channel, and Q the right.

use super::Description;
use crate::format::{Format, Integers};
use chipwright_base::{Error, Result, output::PendingFile};
use std::{fs::File, path::Path};
use waveadapter::{SampleFormat, WavSpec, WavWriter, header::read_wav_header};

/// Each format that a WAV file can hold.
const FORMATS: [(Format, SampleFormat); 4] = [
    (Format::Cu8, SampleFormat::U8),
    (Format::Cs16, SampleFormat::I16),
    (Format::Cf32, SampleFormat::F32),
    (Format::Cf64, SampleFormat::F64),
];

/// Whether `path` has WAV's extension.
pub fn is_named(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("wav"))
}

/// Adds the header of `file` to what its name says.
pub(super) fn describe(file: File, named: Description) -> Result<Description> {
    let damaged = || Error::input("the WAV header is damaged");
    let header = read_wav_header(&file).map_err(|cause| damaged().because(cause))?;
    if header.channels() != 2 {
        return Err(Error::input(format!("the WAV file has {} channel(s)", header.channels()))
            .note("I/Q needs two; one is audio that has been demodulated already")
            .help("record the baseband"));
    }
    let format = FORMATS.iter().find(|it| Some(it.1) == header.sample_format()).map(|it| it.0);
    let integers = match header.sample_format() {
        _ if format.is_some() => None,
        Some(SampleFormat::I24_3) => Some(Integers { bytes: 3, signed: true }),
        Some(SampleFormat::I24_4 | SampleFormat::I32) => Some(Integers { bytes: 4, signed: true }),
        _ => {
            return Err(Error::input("the WAV file is compressed").help("save it as PCM or floats"));
        }
    };
    let size = file.metadata().map_err(|cause| damaged().because(cause))?.len();
    let rest = size.saturating_sub(header.data_offset);
    // A recorder that was killed leaves no length, and one that passed 4 GiB without RF64 a wrong one.
    let overflows = rest.saturating_sub(header.data_length) >= 1 << 32;
    let bytes =
        if header.data_length == 0 || overflows { rest } else { rest.min(header.data_length) };
    Ok(Description {
        header_bytes: header.data_offset,
        bytes: Some(bytes - bytes % header.frame_bytes().max(1) as u64),
        format,
        integers,
        rate: Some(header.sample_rate() as f64),
        ..named
    })
}

/// Starts a file for about `samples`. It is RF64 if they may pass what plain WAV holds.
pub fn create(
    path: &Path,
    format: Format,
    rate: f64,
    samples: f64,
) -> Result<WavWriter<PendingFile>> {
    let Some(&(_, kind)) = FORMATS.iter().find(|it| it.0 == format) else {
        return Err(
            Error::input(format!("a WAV file cannot hold {format}")).help("use cs16 or cu8")
        );
    };
    if rate.fract() != 0.0 {
        return Err(Error::input(format!("a WAV file's rate is a whole number, not {rate}")));
    }
    let (file, spec) = (PendingFile::create(path)?, WavSpec::new(2, rate as usize, kind));
    let is_long = samples * format.bytes() as f64 > 4e9;
    let started =
        if is_long { WavWriter::new_rf64(file, spec) } else { WavWriter::new(file, spec) };
    started.map_err(|cause| Error::input(format!("cannot write {}", path.display())).because(cause))
}
