//! From a recording to the frames on one channel or several, and an account of what went wrong.

use crate::{
    channel::{Channel, ChannelList},
    dc::Centring,
    onsets::Onsets,
    phy::{Frame, Modem, Receiver},
    recording::Recording,
    source::{Batch, Source},
    tuner::Tuner,
    tuning,
};
use chipwright_base::{Error, Result};
use rayon::prelude::*;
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

/// The samples of a file that go to the channels' threads at a time.
const BATCH: usize = 1 << 17;

/// A frame, with its channel if that is known.
type Heard = (Frame, Option<Channel>);
/// Takes each frame, with its channel if that is known.
type Sink<'a> = &'a mut dyn FnMut(Frame, Option<Channel>) -> Result<()>;

/// Reads recordings, with a receiver for each channel.
pub struct Station<'a> {
    modem: &'a dyn Modem,
    receivers: Vec<Box<dyn Receiver>>,
    offset_hz: f64,
    channels: Option<ChannelList>,
    spectrum: Spectrum,
}

/// What one reading of a recording showed.
#[derive(Default)]
struct Pass {
    good: u64,
    /// Frames not yet passed on, since none so far had a good FCS.
    held: Vec<Heard>,
    samples: u64,
    /// The bursts of energy, and whether the recording ended within one.
    bursts: u64,
    is_cut: bool,
    notes: Vec<String>,
}

impl Pass {
    /// Adds what a tuner saw of the whole recording.
    fn count(&mut self, tuner: &Tuner) {
        (self.samples, self.bursts) = (tuner.samples, self.bursts + tuner.bursts.count());
        self.is_cut |= tuner.bursts.inside();
        let mut notes = tuner.receiver.notes();
        notes.retain(|note| !self.notes.contains(note));
        self.notes.extend(notes);
    }
}

/// The frames that `batch` completes on any channel, in the order of their starts.
fn hear(tuners: &mut [Tuner], batch: &Batch) -> Result<Vec<Heard>> {
    let on_channel = |tuner: &mut Tuner| -> Result<Vec<Heard>> {
        let frames = tuner.push(&batch.samples, batch.is_last())?;
        Ok(frames.into_iter().map(|frame| (frame, tuner.channel)).collect())
    };
    let each: Result<Vec<_>> = match tuners {
        [_] => tuners.iter_mut().map(on_channel).collect(),
        _ => tuners.par_iter_mut().with_max_len(1).map(on_channel).collect(),
    };
    let mut frames: Vec<Heard> = each?.into_iter().flatten().collect();
    frames.sort_by_key(|it| it.0.sample);
    Ok(frames)
}

impl<'a> Station<'a> {
    /// A station for the channel `offset_hz` above each recording's centre.
    pub fn new(modem: &'a dyn Modem, offset_hz: f64, spectrum: Spectrum) -> Result<Self> {
        Ok(Self { modem, receivers: vec![modem.receiver()?], offset_hz, channels: None, spectrum })
    }

    /// A station for numbered `channels`, which it hears in one pass and on all processors. Each
    /// recording needs its [`centre_hz`](Recording::centre_hz).
    pub fn on_channels(
        modem: &'a dyn Modem,
        channels: ChannelList,
        spectrum: Spectrum,
    ) -> Result<Self> {
        Ok(Self { channels: Some(channels), ..Self::new(modem, 0.0, spectrum)? })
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
        self.listen(recording, &mut |frame, _| sink(frame))
    }

    /// The same, with each frame's channel if that is known.
    pub fn listen(&mut self, recording: &Recording, sink: Sink) -> Result<Vec<String>> {
        let rate = self.rate(recording);
        tuning::check(self.modem, rate, self.offset_hz)?;
        let tuned = recording
            .centre_hz
            .and_then(|hz| Channel::at(hz + self.offset_hz, self.modem.channels()));
        let (mut tunings, mut lacking) = (vec![(tuned, self.offset_hz)], None);
        if let Some(list) = &self.channels {
            let (channels, note) = list.within(
                self.modem.channels(),
                [rate, self.modem.chip_rate()],
                recording.centre_hz,
            )?;
            let tuning = |it: Channel| (Some(it), it.hz - recording.centre_hz.unwrap_or(it.hz));
            (tunings, lacking) = (channels.into_iter().map(tuning).collect(), note);
        }
        while self.receivers.len() < tunings.len() {
            self.receivers.push(self.modem.receiver()?);
        }
        let may_retry = self.spectrum == Spectrum::Auto && recording.is_file();
        let inverted = self.spectrum == Spectrum::Inverted;
        let mut pass = self.read(recording, &tunings, inverted, may_retry, sink)?;
        let has_signal = pass.bursts > 0 || pass.samples < LONGEST_TRIMMED;
        if may_retry && pass.good == 0 && has_signal {
            let mut second = self.read(recording, &tunings, true, true, sink)?;
            if second.good > 0 {
                second.notes.push("the spectrum is inverted, as when I and Q are swapped".into());
                pass = second;
            }
        }
        if pass.good == 0 {
            pass.notes.insert(0, self.diagnosis(recording, &pass));
        }
        pass.held.into_iter().try_for_each(|(frame, channel)| sink(frame, channel))?;
        Ok(lacking.into_iter().chain(pass.notes).collect())
    }

    /// Reads the channels of `tunings`, each at its offset.
    fn read(
        &mut self,
        recording: &Recording,
        tunings: &[(Option<Channel>, f64)],
        inverted: bool,
        hold: bool,
        sink: Sink,
    ) -> Result<Pass> {
        let rates = [self.rate(recording), self.modem.sample_rate()];
        let samples_per_chip = rates[0] / self.modem.chip_rate();
        let mut tuners: Vec<Tuner> = (self.receivers.iter_mut().zip(tunings))
            .map(|(receiver, &(channel, hz))| Tuner::new(receiver.as_mut(), channel, hz, rates))
            .collect();
        // A receiver removes an offset at its own centre, but the mixer would make a tone of it.
        let is_mixed = tunings.iter().any(|tuning| tuning.1 != 0.0);
        let is_batched = recording.is_file() && tuners.len() > 1;
        let mut source = Source {
            reader: recording.open()?,
            least: if is_batched { BATCH } else { 1 },
            inverted,
            centring: is_mixed.then(|| Centring::new(8.0 * samples_per_chip)),
            onsets: (rates[0] > rates[1]).then(|| Onsets::new(self.modem, rates[0])),
        };
        let (mut pass, mut echoes, mut batch) = (Pass::default(), 0, source.next());
        loop {
            // Reading ahead would hold a live stream's frames up.
            let (frames, ahead) = match is_batched && !batch.is_last() {
                true => rayon::join(|| hear(&mut tuners, &batch), || Some(source.next())),
                false => (hear(&mut tuners, &batch), None),
            };
            let mut frames = frames?;
            let is_echo =
                |it: &mut Heard| source.onsets.as_ref().is_some_and(|all| all.is_echo(&it.0));
            echoes += frames.extract_if(.., is_echo).filter(|it| it.0.fcs_ok).count();
            pass.good += frames.iter().filter(|it| it.0.fcs_ok).count() as u64;
            pass.held.extend(frames);
            if !hold || pass.good > 0 || pass.held.len() > MOST_HELD {
                pass.held.drain(..).try_for_each(|(frame, channel)| sink(frame, channel))?;
            }
            if !batch.goes_on? {
                break;
            }
            batch = ahead.unwrap_or_else(|| source.next());
        }
        tuners.iter().for_each(|tuner| pass.count(tuner));
        if echoes > 0 {
            pass.notes.push(format!(
                "{echoes} echo(es) of far stronger frames on other channels were left out"
            ));
        }
        if let Some(format) = source.reader.likelier_format().filter(|_| pass.good == 0) {
            pass.notes.push(format!("the data looks like {format}: try --format {format}"));
        }
        Ok(pass)
    }

    fn diagnosis(&self, recording: &Recording, pass: &Pass) -> String {
        let (format, rate) = (recording.type_name(), self.rate(recording));
        let seen = match pass.bursts {
            0 => "the level is steady: noise alone, or one burst from end to end".to_owned(),
            count => format!("{count} burst(s) of energy were seen"),
        };
        let mut text = format!("no frame with a good FCS, though {seen}; ");
        if pass.is_cut || !pass.held.is_empty() && pass.bursts == 0 {
            text += "the recording may be truncated within a frame; ";
        }
        let tuning = if self.channels.is_some() { "--centre-hz" } else { "--offset-hz" };
        text += &format!("it was read as {format} at {rate} Hz: check --rate, --format, {tuning}");
        let untried = self.spectrum != Spectrum::Auto || !recording.is_file();
        text + if untried { ", --spectrum and --phy" } else { " and --phy" }
    }
}
