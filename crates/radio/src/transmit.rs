//! From frames to a recording.

use crate::{
    Complex32,
    container::{sigmf, wav},
    format::Format,
    phy::{Modem, Transmitter},
    tuning::{self, Mixer},
};
use chipwright_base::{Error, Result, notice, output::PendingFile};
use std::{
    io::{self, Write},
    path::Path,
};

/// The longest silence between frames, in seconds.
const LONGEST_GAP: f64 = 60.0;

/// How frames are laid out in a recording.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// The type of a sample.
    pub format: Format,
    /// Samples per second.
    pub rate: f64,
    /// How far above the centre the channel is.
    pub offset_hz: f64,
    /// Seconds of silence between frames.
    pub gap: f64,
}

impl Layout {
    /// The format of a file that the user gives none: by its extension, `cs16` in WAV, or else `cf32`.
    pub fn usual_format(path: &Path) -> Format {
        Format::of_path(path).unwrap_or(if wav::is_named(path) {
            Format::Cs16
        } else {
            Format::Cf32
        })
    }
}

/// A frame that was written.
pub struct Sent {
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// Its first sample.
    pub sample: u64,
    /// Its length in samples.
    pub samples: u64,
}

/// Writes a frame for each payload to `path`: a raw file, a WAV file, a SigMF pair, or standard output
/// for `-`, whose reader may leave early.
pub fn write(
    modem: &dyn Modem,
    payloads: &[Vec<u8>],
    layout: Layout,
    path: &Path,
) -> Result<Vec<Sent>> {
    tuning::check(modem, layout.rate, layout.offset_hz)?;
    if !(0.0..=LONGEST_GAP).contains(&layout.gap) {
        return Err(Error::input(format!("a gap lasts from 0 to {LONGEST_GAP} seconds")));
    }
    if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("sigmf")) {
        notice::warn(
            "these are raw samples with no rate, and no SigMF archive; \
             for SigMF, end the name in .sigmf-data",
        );
    }
    let mut transmitter = modem.transmitter()?;
    // Standard output cannot be taken back, so every frame must prove good before the first goes.
    let mut seconds = 0.0;
    for payload in payloads {
        let samples = transmitter.transmit(payload, modem.sample_rate())?.samples.len();
        seconds += samples as f64 / modem.sample_rate() + layout.gap;
    }
    let mut frames = |out: &mut dyn FnMut(&[u8]) -> Result<bool>| {
        frames(transmitter.as_mut(), payloads, layout, out)
    };
    if path == Path::new("-") {
        let mut stdout = io::stdout().lock();
        return frames(&mut |bytes| match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(false),
            written => written.map(|()| true).map_err(|cause| Error::file("write", path, &cause)),
        });
    }
    if wav::is_named(path) {
        let failed =
            |cause| Error::input(format!("cannot write {}", path.display())).because(cause);
        let mut file = wav::create(path, layout.format, layout.rate, seconds * layout.rate)?;
        let sent =
            frames(&mut |bytes| file.write_raw_interleaved(bytes).map(|()| true).map_err(failed))?;
        file.finalize().map_err(failed)?.commit()?;
        return Ok(sent);
    }
    let pair = sigmf::pair(path).filter(|(meta, data)| meta == path || data == path);
    let data = pair.as_ref().map_or(path, |(_, data)| data);
    let mut file = PendingFile::create(data)?;
    let sent = frames(&mut |bytes| {
        file.write_all(bytes).map(|()| true).map_err(|cause| file.error(&cause))
    })?;
    if let Some((meta, _)) = &pair {
        let spans: Vec<(u64, u64)> = sent.iter().map(|sent| (sent.sample, sent.samples)).collect();
        chipwright_base::output::write(meta, sigmf::describe(layout.format, layout.rate, &spans))?;
    }
    file.commit()?;
    Ok(sent)
}

/// Gives the bytes to `out`, for as long as that wants more.
fn frames(
    transmitter: &mut dyn Transmitter,
    payloads: &[Vec<u8>],
    layout: Layout,
    out: &mut dyn FnMut(&[u8]) -> Result<bool>,
) -> Result<Vec<Sent>> {
    const PIECE: usize = 1 << 13;
    let silence = layout.format.encode(&[Complex32::ZERO; PIECE]);
    let (mut sent, mut sample) = (Vec::new(), 0);
    for payload in payloads {
        let mut burst = transmitter.transmit(payload, layout.rate)?;
        Mixer::new(layout.offset_hz, layout.rate).shift(&mut burst.samples);
        let gap = if sent.is_empty() { 0 } else { (layout.gap * layout.rate).round() as u64 };
        let quiet =
            |done: u64| &silence[..(gap - done).min(PIECE as u64) as usize * layout.format.bytes()];
        let signal = layout.format.encode(&burst.samples);
        for bytes in (0..gap).step_by(PIECE).map(quiet).chain([&signal[..]]) {
            if !out(bytes)? {
                return Ok(sent);
            }
        }
        let samples = burst.samples.len() as u64;
        sent.push(Sent { psdu: burst.psdu, sample: sample + gap, samples });
        sample += gap + samples;
    }
    Ok(sent)
}
