//! One channel of a recording: mixing, resampling and the PHY's receiver.

use crate::{
    Complex32,
    bursts::Bursts,
    channel::Channel,
    phy::{Frame, Receiver},
    resample::Resampler,
    tuning::Mixer,
};
use chipwright_base::Result;

/// Samples that are mixed at a time, so that they stay in the cache.
const PIECE: usize = 2048;

pub struct Tuner<'a> {
    pub channel: Option<Channel>,
    pub receiver: &'a mut dyn Receiver,
    /// What came before the first good frame, and how many samples there were in all.
    pub bursts: Bursts,
    pub samples: u64,
    has_heard: bool,
    mixer: Mixer,
    resampler: Option<Resampler>,
    /// The recording's samples for each of the receiver's.
    ratio: f64,
}

impl<'a> Tuner<'a> {
    /// For the signal `offset_hz` above the centre. `rates` are the recording's and the receiver's.
    pub fn new(
        receiver: &'a mut dyn Receiver,
        channel: Option<Channel>,
        offset_hz: f64,
        rates: [f64; 2],
    ) -> Self {
        Self {
            channel,
            receiver,
            bursts: Bursts::default(),
            samples: 0,
            has_heard: false,
            mixer: Mixer::new(-offset_hz, rates[0]),
            resampler: Some(Resampler::new(rates[0], rates[1])),
            ratio: rates[0] / rates[1],
        }
    }

    /// Takes more of the recording, or with `end` the last. The frames count the recording's samples.
    pub fn push(&mut self, raw: &[Complex32], end: bool) -> Result<Vec<Frame>> {
        let (mut mixed, mut samples, mut frames) = (Vec::new(), Vec::new(), Vec::new());
        let pieces = raw.chunks(PIECE).map(Some).chain(end.then_some(None));
        for piece in pieces {
            samples.clear();
            if let Some((piece, resampler)) = piece.zip(self.resampler.as_mut()) {
                piece.clone_into(&mut mixed);
                self.mixer.shift(&mut mixed);
                resampler.push(&mixed, &mut samples);
            } else if let Some(resampler) = self.resampler.take() {
                resampler.finish(&mut samples);
            }
            self.samples += samples.len() as u64;
            if !self.has_heard {
                self.bursts.push(&samples);
            }
            frames.extend(self.receiver.push(&samples)?);
        }
        if end {
            frames.extend(self.receiver.finish()?);
        }
        self.has_heard |= frames.iter().any(|frame| frame.fcs_ok);
        frames.iter_mut().for_each(|it| it.sample = (it.sample as f64 * self.ratio).round() as u64);
        Ok(frames)
    }
}
