//! From a recording to the frames on one channel or several, and an account of what went wrong.

use crate::{
    channel::{Channel, ChannelList},
    dc::Centring,
    onsets::Onsets,
    phy::{Frame, Modem, Receiver},
    recording::Recording,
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
    held: Vec<(Frame, Option<Channel>)>,
    samples: u64,
    /// The bursts of energy, and whether the recording ended within one.
    bursts: u64,
    is_cut: bool,
    notes: Vec<String>,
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
        let mut centring = is_mixed.then(|| Centring::new(8.0 * samples_per_chip));
        let mut onsets = (rates[0] > rates[1]).then(|| Onsets::new(samples_per_chip));
        let least = if recording.is_file() && tuners.len() > 1 { BATCH } else { 1 };
        let (mut reader, mut pass, mut piece) = (recording.open()?, Pass::default(), Vec::new());
        let (mut goes_on, mut echoes) = (Ok(true), 0);
        // A stream cannot be read again, so the frames before a fault in it still go out.
        while goes_on == Ok(true) {
            let mut raw = Vec::new();
            while goes_on == Ok(true) && raw.len() < least {
                goes_on = reader.read(&mut piece);
                raw.extend_from_slice(if goes_on == Ok(true) { &piece } else { &[] });
            }
            let end = goes_on != Ok(true);
            if inverted {
                raw.iter_mut().for_each(|sample| *sample = sample.conj());
            }
            if let Some(centring) = &mut centring {
                raw = centring.push(&raw, end);
            }
            onsets.iter_mut().for_each(|onsets| onsets.push(&raw));
            let hear = |tuner: &mut Tuner| Ok((tuner.push(&raw, end)?, tuner.channel));
            let heard: Vec<_> = match &mut tuners[..] {
                [only] => vec![hear(only)?],
                several => {
                    several.par_iter_mut().with_max_len(1).map(hear).collect::<Result<_>>()?
                }
            };
            let mut frames: Vec<_> = (heard.into_iter())
                .flat_map(|(frames, channel)| frames.into_iter().map(move |frame| (frame, channel)))
                .collect();
            let is_echo =
                |it: &mut (Frame, _)| onsets.as_ref().is_some_and(|all| all.is_echo(&it.0));
            echoes += frames.extract_if(.., is_echo).filter(|it| it.0.fcs_ok).count();
            frames.sort_by_key(|it| it.0.sample);
            pass.good += frames.iter().filter(|it| it.0.fcs_ok).count() as u64;
            pass.held.extend(frames);
            if !hold || pass.good > 0 || pass.held.len() > MOST_HELD {
                pass.held.drain(..).try_for_each(|(frame, channel)| sink(frame, channel))?;
            }
        }
        goes_on?;
        for tuner in &tuners {
            (pass.samples, pass.bursts) = (tuner.samples, pass.bursts + tuner.bursts.count());
            pass.is_cut |= tuner.bursts.inside();
            let mut notes = tuner.receiver.notes();
            notes.retain(|note| !pass.notes.contains(note));
            pass.notes.extend(notes);
        }
        if echoes > 0 {
            pass.notes.push(format!(
                "{echoes} echo(es) of far stronger frames on other channels were left out"
            ));
        }
        if let Some(format) = reader.likelier_format().filter(|_| pass.good == 0) {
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
