//! The `model` and `rtl` engines of every PHY with cores. A PHY says only what is its own, as a
//! [`Modulator`] and an [`Adapter`].

use super::{Burst, Frame, Receiver, Transmitter};
use crate::{Complex32, level::Leveller};
use chipwright_base::Result;
use chipwright_catalog::Instance;
use chipwright_cosim::{Device, Modelled, Ports, Stream};
use chipwright_golden::{
    engine::Engine,
    modems::iq::{self, ENVELOPE, Sample},
    stream::Beat,
};
use std::mem::take;

/// How a PHY sends a frame through its transmitter core.
pub trait Modulator: Send + 'static {
    /// As [`Transmitter::transmit`].
    fn modulate<D: Device>(&self, core: &mut Stream<D>, payload: &[u8], rate: f64)
    -> Result<Burst>;
}

struct FixedTransmitter<M, D>(M, Stream<D>);

impl<M: Modulator, D: Device + Send> Transmitter for FixedTransmitter<M, D> {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        self.0.modulate(&mut self.1, payload, rate)
    }
}

/// A transmitter on the Verilog of `core` if `engine` is `rtl`, and otherwise on its cycle model.
pub fn transmitter(
    modulator: impl Modulator,
    core: Instance,
    engine: Engine,
) -> Result<Box<dyn Transmitter>> {
    if engine == Engine::Rtl {
        return Ok(Box::new(FixedTransmitter(modulator, core.stream()?)));
    }
    let quiet = core.core().quiet_clocks();
    let stream = Stream::new(Modelled::new(move || core.core().model()), quiet)?;
    Ok(Box::new(FixedTransmitter(modulator, stream)))
}

/// A payload as a transmitter core takes it, with `user` on every beat.
pub fn payload_beats(payload: &[u8], user: u64) -> Vec<Beat> {
    let mut beats = Beat::frame(payload.iter().map(|&byte| u64::from(byte)));
    beats.iter_mut().for_each(|beat| beat.user = user);
    beats
}

/// A transmitter core's sample, with an envelope of 1.
pub fn unit_sample(beat: &Beat) -> Complex32 {
    let sample = iq::from_beat(beat);
    Complex32::new(sample.re.into(), sample.im.into()) / ENVELOPE as f32
}

/// A receiver core or its bit-exact model, which finds a `T` for each frame.
pub trait Demodulator<T>: Send + 'static {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<T>>;

    /// Returns the frames still inside, and resets.
    fn finish(&mut self) -> Result<Vec<T>>;
}

/// Reads a record's bytes, given whether its FCS is right and how many samples have gone in.
pub trait Read<T>: Fn(Vec<u8>, bool, u64) -> Option<T> + Send + 'static {}

impl<T, F: Fn(Vec<u8>, bool, u64) -> Option<T> + Send + 'static> Read<T> for F {}

/// Gathers a receiver core's beats into records.
struct Records<T> {
    read: Box<dyn Read<T>>,
    taken: u64,
    open: Vec<u8>,
    whole: Vec<T>,
}

impl<T> Records<T> {
    fn take(&mut self, beat: Beat) {
        self.open.push(beat.data.low() as u8);
        if beat.last {
            self.whole.extend((self.read)(
                take(&mut self.open),
                !iq::BAD_FCS.is_set(beat.user),
                self.taken,
            ));
        }
    }
}

/// A receiver core's Verilog.
pub struct Verilog<T> {
    stream: Stream<Ports>,
    user: u64,
    records: Records<T>,
}

impl<T> Verilog<T> {
    /// Starts `core`, whose samples all go with `user`.
    pub fn new(core: &Instance, user: u64, read: impl Read<T>) -> Result<Self> {
        let records =
            Records { read: Box::new(read), taken: 0, open: Vec::new(), whole: Vec::new() };
        Ok(Self { stream: core.stream()?, user, records })
    }
}

impl<T: Send + 'static> Demodulator<T> for Verilog<T> {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<T>> {
        for &sample in samples {
            let beat = Beat { user: self.user, ..iq::to_beat(sample, false) };
            self.stream.send(beat, &mut |beat| self.records.take(beat))?;
            self.records.taken += 1;
        }
        Ok(take(&mut self.records.whole))
    }

    fn finish(&mut self) -> Result<Vec<T>> {
        while let Some(beat) = self.stream.receive()? {
            self.records.take(beat);
        }
        self.stream.reset()?;
        (self.records.taken, self.records.open) = (0, Vec::new());
        Ok(take(&mut self.records.whole))
    }
}

/// What a PHY does before and after its receiver core.
pub trait Adapter: Send + 'static {
    /// What the core finds for each frame.
    type Found;

    /// Brings samples to the core's level, with whatever must go before a stream, or with `end`
    /// after it. The core takes the pieces in turn.
    fn feed(
        &mut self,
        samples: &[Complex32],
        end: bool,
        leveller: &mut Leveller,
    ) -> Vec<Vec<Sample>>;

    /// The frames that the core found, once it had `taken` samples.
    fn frames(&self, found: Vec<Self::Found>, taken: u64, leveller: &Leveller) -> Vec<Frame>;
}

struct FixedReceiver<A, D> {
    adapter: A,
    core: D,
    leveller: Leveller,
    taken: u64,
}

/// A receiver on `core`.
pub fn receiver<A: Adapter>(adapter: A, core: impl Demodulator<A::Found>) -> Box<dyn Receiver> {
    Box::new(FixedReceiver { adapter, core, leveller: Leveller::default(), taken: 0 })
}

impl<A: Adapter, D: Demodulator<A::Found>> FixedReceiver<A, D> {
    fn run(&mut self, samples: &[Complex32], end: bool) -> Result<Vec<Frame>> {
        let mut found = Vec::new();
        for piece in self.adapter.feed(samples, end, &mut self.leveller) {
            self.taken += piece.len() as u64;
            found.extend(self.core.push(&piece)?);
        }
        if end {
            found.extend(self.core.finish()?);
        }
        Ok(self.adapter.frames(found, self.taken, &self.leveller))
    }
}

impl<A: Adapter, D: Demodulator<A::Found>> Receiver for FixedReceiver<A, D> {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        self.run(samples, false)
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        let frames = self.run(&[], true);
        (self.leveller, self.taken) = (Leveller::default(), 0);
        frames
    }
}
