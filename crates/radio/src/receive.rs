//! From a recording to frames: mixing, resampling, the PHY, and an account of what went wrong.

use crate::{
    bursts::Bursts,
    phy::{Frame, Modem, Receiver},
    recording::Recording,
    resample::Resampler,
    tuning::{self, Mixer},
};
use chipwright_base::{Error, Result};
use std::str::FromStr;

/// Which way up a recording's spectrum is. Swapping I and Q, or negating one, inverts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spectrum {
    /// Normal; but a file that gives no good frame is read again, inverted.
    Auto,
    /// As sent.
    Normal,
    /// Conjugated.
    Inverted,
}

impl FromStr for Spectrum {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name.to_lowercase().as_str() {
            "auto" => Ok(Self::Auto),
            "normal" => Ok(Self::Normal),
            "inverted" => Ok(Self::Inverted),
            _ => Err(Error::input("a spectrum is auto, normal or inverted")),
        }
    }
}

/// Frames with a bad FCS that may wait for the spectrum to be settled.
const MOST_HELD: usize = 1024;
/// A steady recording longer than this many samples is noise, and not worth a second reading.
const LONGEST_TRIMMED: u64 = 1 << 20;

/// Reads recordings with one receiver.
pub struct Station<'a> {
    modem: &'a dyn Modem,
    receiver: Box<dyn Receiver>,
    offset_hz: f64,
    spectrum: Spectrum,
}

/// What one reading of a recording showed.
#[derive(Default)]
struct Pass {
    good: u64,
    /// Frames not yet passed on, since none so far had a good FCS.
    held: Vec<Frame>,
    samples: u64,
    bursts: Bursts,
    notes: Vec<String>,
}

impl<'a> Station<'a> {
    /// A station for the channel `offset_hz` above each recording's centre.
    pub fn new(modem: &'a dyn Modem, offset_hz: f64, spectrum: Spectrum) -> Result<Self> {
        Ok(Self { modem, receiver: modem.receiver()?, offset_hz, spectrum })
    }

    /// The rate at which `recording` is read: its own, or else the modem's.
    pub fn rate(&self, recording: &Recording) -> f64 {
        recording.rate.unwrap_or(self.modem.sample_rate())
    }

    /// Gives `sink` each frame, with `sample` counted in the recording. Returns notes for the user.
    pub fn receive(
        &mut self,
        recording: &Recording,
        sink: &mut dyn FnMut(Frame) -> Result<()>,
    ) -> Result<Vec<String>> {
        tuning::check(self.modem, self.rate(recording), self.offset_hz)?;
        let may_retry = self.spectrum == Spectrum::Auto && recording.is_file();
        let mut pass =
            self.read(recording, self.spectrum == Spectrum::Inverted, may_retry, sink)?;
        let has_signal = pass.bursts.count() > 0 || pass.samples < LONGEST_TRIMMED;
        if may_retry && pass.good == 0 && has_signal {
            let mut second = self.read(recording, true, true, sink)?;
            if second.good > 0 {
                second.notes.push("the spectrum is inverted, as when I and Q are swapped".into());
                pass = second;
            }
        }
        if pass.good == 0 {
            pass.notes.insert(0, self.diagnosis(recording, &pass));
        }
        pass.held.into_iter().try_for_each(sink)?;
        Ok(pass.notes)
    }

    fn read(
        &mut self,
        recording: &Recording,
        inverted: bool,
        hold: bool,
        sink: &mut dyn FnMut(Frame) -> Result<()>,
    ) -> Result<Pass> {
        let (rate, own_rate) = (self.rate(recording), self.modem.sample_rate());
        let mut reader = recording.open()?;
        let mut mixer = Mixer::new(-self.offset_hz, rate);
        let mut resampler = Resampler::new(rate, own_rate);
        let (mut pass, mut raw, mut samples) = (Pass::default(), Vec::new(), Vec::new());
        let mut deliver = |pass: &mut Pass, frames: Vec<Frame>| {
            for frame in frames {
                pass.good += u64::from(frame.fcs_ok);
                let sample = (frame.sample as f64 * rate / own_rate).round() as u64;
                pass.held.push(Frame { sample, ..frame });
            }
            let settled = !hold || pass.good > 0 || pass.held.len() > MOST_HELD;
            if settled { pass.held.drain(..).try_for_each(&mut *sink) } else { Ok(()) }
        };
        let outcome = loop {
            match reader.read(&mut raw) {
                Ok(true) => {}
                other => break other,
            }
            if inverted {
                raw.iter_mut().for_each(|sample| *sample = sample.conj());
            }
            mixer.shift(&mut raw);
            resampler.push(&raw, &mut samples);
            pass.samples += samples.len() as u64;
            if pass.good == 0 {
                pass.bursts.push(&samples);
            }
            deliver(&mut pass, self.receiver.push(&samples)?)?;
            samples.clear();
        };
        // A stream cannot be read again, so the frames before a fault in it still go out.
        resampler.finish(&mut samples);
        deliver(&mut pass, self.receiver.push(&samples)?)?;
        deliver(&mut pass, self.receiver.finish()?)?;
        outcome?;
        pass.notes = self.receiver.notes();
        if let Some(format) = reader.likelier_format().filter(|_| pass.good == 0) {
            pass.notes.push(format!("the data looks like {format}: try --format {format}"));
        }
        Ok(pass)
    }

    fn diagnosis(&self, recording: &Recording, pass: &Pass) -> String {
        let (format, rate) = (recording.format, self.rate(recording));
        let seen = match pass.bursts.count() {
            0 => "the level is steady: noise alone, or one burst from end to end".to_owned(),
            count => format!("{count} burst(s) of energy were seen"),
        };
        let mut text = format!("no frame with a good FCS, though {seen}; ");
        if pass.bursts.inside() || !pass.held.is_empty() && pass.bursts.count() == 0 {
            text += "the recording may be truncated within a frame; ";
        }
        text +=
            &format!("it was read as {format} at {rate} Hz: check --rate, --format, --offset-hz");
        let untried = self.spectrum != Spectrum::Auto || !recording.is_file();
        text + if untried { ", --spectrum and --phy" } else { " and --phy" }
    }
}
