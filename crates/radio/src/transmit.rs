//! From frames to a recording.

use crate::{
    Complex32,
    format::Format,
    phy::Modem,
    sigmf,
    tuning::{self, Mixer},
};
use chipwright_base::{Error, Result, output::PendingFile};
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

/// A frame that was written.
pub struct Sent {
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// Its first sample.
    pub sample: u64,
    /// Its length in samples.
    pub samples: u64,
}

/// Writes a frame for each payload to `path`: a raw file, a SigMF pair, or standard output for `-`.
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
    if path == Path::new("-") {
        return frames(modem, payloads, layout, &mut io::stdout().lock(), path);
    }
    let pair = sigmf::pair(path).filter(|(meta, data)| meta == path || data == path);
    let data = pair.as_ref().map_or(path, |(_, data)| data);
    let mut file = PendingFile::create(data)?;
    let sent = frames(modem, payloads, layout, &mut file, data)?;
    if let Some((meta, _)) = &pair {
        let spans: Vec<(u64, u64)> = sent.iter().map(|sent| (sent.sample, sent.samples)).collect();
        chipwright_base::output::write(meta, sigmf::describe(layout.format, layout.rate, &spans))?;
    }
    file.commit()?;
    Ok(sent)
}

fn frames(
    modem: &dyn Modem,
    payloads: &[Vec<u8>],
    layout: Layout,
    out: &mut dyn Write,
    path: &Path,
) -> Result<Vec<Sent>> {
    let mut transmitter = modem.transmitter()?;
    // Standard output cannot be taken back, so every frame must prove good before the first goes.
    for payload in &payloads[payloads.len().min(1)..] {
        transmitter.transmit(payload, modem.sample_rate())?;
    }
    let failed = |cause| Error::file("write", path, &cause);
    let silence = layout.format.encode(&[Complex32::ZERO]);
    let (mut sent, mut sample) = (Vec::new(), 0);
    for payload in payloads {
        let mut burst = transmitter.transmit(payload, layout.rate)?;
        Mixer::new(layout.offset_hz, layout.rate).shift(&mut burst.samples);
        let gap = if sent.is_empty() { 0 } else { (layout.gap * layout.rate).round() as u64 };
        (0..gap).try_for_each(|_| out.write_all(&silence)).map_err(failed)?;
        out.write_all(&layout.format.encode(&burst.samples)).map_err(failed)?;
        let samples = burst.samples.len() as u64;
        sent.push(Sent { psdu: burst.psdu, sample: sample + gap, samples });
        sample += gap + samples;
    }
    out.flush().map_err(failed)?;
    Ok(sent)
}
