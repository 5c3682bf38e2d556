//! The `rtl` engine of a chain: the emitted Verilog does the work.

use super::core::ENDS;
use crate::{Instance, Selection, cores::Codec};
use chipwright_base::{Error, Result};
use chipwright_cosim::{Ports, Stream};
use chipwright_golden::{
    Code, Decoded,
    codes::chain::{Finder, Frame, Spec},
    engine::{Decoder, StreamEncoder},
    stream::Beat,
};
use std::sync::Arc;

fn start(selection: &Selection, role: &str) -> Result<(Instance, Arc<dyn Codec>, Stream<Ports>)> {
    let instance = selection.core(role)?;
    let (codec, stream) =
        (instance.codec().expect("an encoder or a decoder").0.clone(), instance.stream()?);
    Ok((instance, codec, stream))
}

pub struct RtlReceiver {
    spec: Spec,
    instance: Instance,
    core: Arc<dyn Codec>,
    stream: Stream<Ports>,
    /// Values that wait for a whole beat, or to learn whether theirs is the last.
    held: Vec<u64>,
    /// The beats of the frame that is coming out, each with `taken` as it then was.
    open: Vec<(Beat, u64)>,
    /// The values that this stream has had.
    taken: u64,
}

impl RtlReceiver {
    pub fn new(selection: &Selection) -> Result<Self> {
        let (instance, core, stream) = start(selection, "decoder")?;
        let spec = selection.spec::<Spec>().clone();
        Ok(Self { spec, instance, core, stream, held: Vec::new(), open: Vec::new(), taken: 0 })
    }

    fn frame(&self, given: &[(Beat, u64)]) -> Result<Frame> {
        let (fields, (last, taken)) =
            (self.instance.fields("m_axis_tuser"), given[given.len() - 1]);
        let field = |name| fields.iter().find(|it| it.name == name);
        let read = |name| field(name).map_or(0, |it| it.get(last.user));
        let beats: Vec<Beat> = given.iter().map(|&(beat, _)| beat).collect();
        let mut frame = Frame::default();
        frame.decoded = self.core.decoded(&self.spec, &[], self.core.unpack(&beats), &beats)?;
        (frame.inverted, frame.blind) = (read("inverted") == 1, read("blind") == 1);
        frame.marker_errors = read("marker_errors") as usize;
        if let Some(position) = field("position") {
            // The core's count wraps, and lies less than half a turn from our own.
            let (near, spare) =
                ((taken as f64 / self.spec.values_per_bit()) as u64, 64 - position.bits);
            let behind = (near.wrapping_sub(position.get(last.user)) << spare) as i64 >> spare;
            frame.position = near.saturating_add_signed(-behind);
        }
        Ok(frame)
    }

    fn take(&mut self, soft: impl Iterator<Item = i8>, last: bool) -> Result<Vec<Frame>> {
        let (quantiser, lanes) = (self.spec.quantiser(), self.core.lanes().input);
        self.held.extend(soft.map(|value| quantiser.to_wire(value)));
        let count =
            if last { self.held.len() } else { self.held.len().saturating_sub(1) / lanes * lanes };
        for beat in self.core.pack(self.held.drain(..count).as_slice(), quantiser.bits())? {
            self.taken += lanes as u64;
            self.stream.send(Beat { last: last && beat.last, ..beat }, &mut |given| {
                self.open.push((given, self.taken))
            })?;
        }
        let ends = |(beat, _): &(Beat, u64)| beat.last;
        while last
            && !(self.spec.marker().is_none() && self.open.last().is_some_and(ends))
            && let Some(beat) = self.stream.receive()?
        {
            self.open.push((beat, self.taken));
        }
        let whole = self.open.iter().rposition(ends).map_or(0, |end| end + 1);
        let given: Vec<_> = self.open.drain(..whole).collect();
        let frames = given.split_inclusive(ends).map(|given| self.frame(given));
        let mut frames = frames.collect::<Result<Vec<Frame>>>()?;
        frames.retain(|frame| self.spec.believes(frame));
        self.taken *= u64::from(!last);
        Ok(frames)
    }
}

impl Finder for RtlReceiver {
    fn push(&mut self, soft: &[f32], last: bool) -> Result<Vec<Frame>> {
        let quantiser = self.spec.quantiser();
        self.take(soft.iter().map(|&value| quantiser.quantise(value)), last)
    }
}

impl Decoder for RtlReceiver {
    fn decode(&mut self, soft: &[f32]) -> Result<Decoded> {
        self.decode_quantised(&self.spec.quantiser().quantise_all(soft))
    }

    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        if self.spec.marker().is_none() {
            self.spec.info_bits(soft.len())?;
        }
        let frames = self.take(soft.iter().copied(), true)?;
        Ok(self.spec.best_of(frames))
    }
}

pub struct RtlSender {
    core: Arc<dyn Codec>,
    stream: Stream<Ports>,
    /// The model, which checks each message and tells how many bits of a last beat count.
    model: Box<dyn StreamEncoder>,
    owed: usize,
}

impl RtlSender {
    pub fn new(selection: &Selection) -> Result<Self> {
        let (_, core, stream) = start(selection, "encoder")?;
        Ok(Self { core, stream, model: selection.spec::<Spec>().sender(), owed: 0 })
    }
}

impl StreamEncoder for RtlSender {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        self.owed += self.model.push(message, last)?.len();
        let (items, mut given) =
            (Vec::from_iter(message.iter().map(|&bit| u64::from(bit))), Vec::new());
        let beats = self.core.pack(&items, 1)?;
        let ends = last || !ENDS.is_set(beats[0].user);
        for beat in beats {
            let user = beat.user & ENDS.put(last.into());
            self.stream.send(Beat { user, ..beat }, &mut |beat| given.push(beat))?;
        }
        while ends && !given.last().is_some_and(|beat: &Beat| beat.last) {
            given.push(
                self.stream
                    .receive()?
                    .ok_or_else(|| Error::check("the core never ends the stream"))?,
            );
        }
        let mut bits = self.core.unpack(&given);
        bits.truncate(self.owed);
        self.owed -= bits.len();
        Ok(bits)
    }
}
