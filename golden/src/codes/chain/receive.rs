//! A chain's receiver, on the `float` and `model` engines. In `model`, values are the wire's integers.

use super::spec::{Spec, Stage};
use crate::codes::marker::{Found, Searcher};
use crate::engine::{Engine, Relay, StreamDecoder};
use crate::{Code, Decoded, Quantiser, Result, bits};
use std::sync::Arc;

/// A frame that a receiver has found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// Its message, its corrections, and whether a stage found it wrong.
    pub decoded: Decoded,
    /// The bits that the marker's search had taken before its marker.
    pub position: u64,
    /// Whether it came with every bit inverted.
    pub inverted: bool,
    /// The wrong bits in its marker.
    pub marker_errors: usize,
    /// Whether it had no marker to speak of, and is only where the frame before it says that one is due.
    pub blind: bool,
}

/// Finds and decodes the frames in a stream, in constant memory.
pub trait Finder {
    /// Takes the next values, of which ±1 is a clean one, and returns the frames that they complete.
    /// What comes after the `last` is another stream.
    fn push(&mut self, soft: &[f32], last: bool) -> Result<Vec<Frame>>;
}

/// What passes from one stage to the next.
enum Values {
    Hard(Vec<u8>),
    Soft(Vec<f32>),
}

impl Values {
    /// As a decoder with `quantiser` takes them.
    fn soft(self, quantiser: Quantiser, engine: Engine) -> Vec<f32> {
        let clean = if engine == Engine::Float { 1.0 } else { quantiser.quantise(1.0).into() };
        match self {
            Self::Hard(bits) => bits.into_iter().map(|bit| clean * bits::antipodal(bit)).collect(),
            Self::Soft(soft) => soft,
        }
    }
}

fn integers(soft: &[f32]) -> Vec<i8> {
    soft.iter().map(|&value| value as i8).collect()
}

/// The receiving half of a stage, with its state.
enum Step {
    Float(Box<dyn Relay<f32>>),
    Model(Box<dyn Relay<i8>>),
    Stream(Box<dyn StreamDecoder>),
}

impl Step {
    fn relay(code: &dyn Code, engine: Engine) -> Option<Self> {
        match engine {
            Engine::Float => code.relay_float().map(Self::Float),
            _ => code.relay_model().map(Self::Model),
        }
    }

    fn of_stream(code: &Arc<dyn Code>, engine: Engine) -> Option<(Self, Quantiser)> {
        let step = Self::relay(code.as_ref(), engine)
            .or_else(|| code.endless_decoder(engine).map(Self::Stream));
        Some((step?, code.quantiser()))
    }

    fn push(
        &mut self,
        values: Values,
        quantiser: Quantiser,
        engine: Engine,
        last: bool,
    ) -> Result<Values> {
        let mut soft = values.soft(quantiser, engine);
        Ok(match self {
            Self::Float(relay) => Values::Soft(relay.push(&soft, last)),
            Self::Model(relay) => Values::Soft(
                relay.push(&integers(&soft), last).into_iter().map(f32::from).collect(),
            ),
            Self::Stream(decoder) => {
                if engine != Engine::Float {
                    soft.iter_mut().for_each(|value| *value /= quantiser.scale());
                }
                Values::Hard(decoder.push(&soft, last)?.bits)
            }
        })
    }
}

pub(super) struct Receiver {
    spec: Spec,
    engine: Engine,
    /// The stages after the marker, in the order of receiving.
    stream: Vec<(Step, Quantiser)>,
    searcher: Option<Searcher>,
    /// The frame so far, if there is no marker.
    held: Vec<f32>,
}

impl Receiver {
    /// Takes values as its engine holds them.
    pub fn take(&mut self, soft: Vec<f32>, last: bool) -> Result<Vec<Frame>> {
        let (spec, engine) = (&self.spec, self.engine);
        let mut frames = Vec::new();
        if let Some((searcher, marker)) = self.searcher.as_mut().zip(spec.marker()) {
            let mut values = Values::Soft(soft);
            for (step, quantiser) in &mut self.stream {
                values = step.push(values, *quantiser, engine, last)?;
            }
            for found in searcher.push(&values.soft(marker.quantiser(), engine), last) {
                let Found { values, position, inverted, marker_errors, cut, blind, .. } = found;
                let mut decoded = spec.decode_frame(values, engine)?;
                decoded.failed |= cut;
                frames.push(Frame { decoded, position, inverted, marker_errors, blind });
            }
        } else {
            self.held.extend(soft);
            if last {
                let decoded = spec.decode_frame(std::mem::take(&mut self.held), engine)?;
                frames.push(Frame { decoded, ..Frame::default() });
            }
        }
        if last {
            *self = self.spec.receiver(engine);
        }
        frames.retain(|frame| self.spec.believes(frame));
        Ok(frames)
    }
}

impl Finder for Receiver {
    fn push(&mut self, soft: &[f32], last: bool) -> Result<Vec<Frame>> {
        let quantiser = self.spec.input();
        let values = match self.engine {
            Engine::Float => soft.to_vec(),
            _ => soft.iter().map(|&value| quantiser.quantise(value).into()).collect(),
        };
        self.take(values, last)
    }
}

impl Spec {
    pub(super) fn receiver(&self, engine: Engine) -> Receiver {
        let stream =
            self.stream_stages().iter().rev().filter_map(|it| Step::of_stream(&it.code, engine));
        let searcher = self.marker().map(|marker| marker.searcher());
        Receiver {
            spec: self.clone(),
            engine,
            stream: stream.collect(),
            searcher,
            held: Vec::new(),
        }
    }

    /// A receiver on `engine`, which is `float` or `model`. With no marker, each stream is one frame.
    pub fn finder(&self, engine: Engine) -> Box<dyn Finder> {
        Box::new(self.receiver(engine))
    }

    /// Whether `frame` is worth reporting. One with no marker is, only if it passes a check.
    pub fn believes(&self, frame: &Frame) -> bool {
        !frame.blind || (self.checks() && !frame.decoded.failed)
    }

    /// The first good frame of a burst, or else its first, or else a failure.
    pub fn best_of(&self, frames: Vec<Frame>) -> Decoded {
        let lost = || Decoded { bits: vec![0; self.frame_bits()], corrected: 0, failed: true };
        frames
            .into_iter()
            .map(|frame| frame.decoded)
            .min_by_key(|it| it.failed)
            .unwrap_or_else(lost)
    }

    /// Undoes the stages that take frames. Erasures fill a frame that is short.
    fn decode_frame(&self, mut soft: Vec<f32>, engine: Engine) -> Result<Decoded> {
        let stages = self.frame_stages();
        let hard = stages.last().is_none_or(|stage| stage.code.quantiser().bits() == 1);
        let erasure = if hard && engine != Engine::Float { 1.0 } else { 0.0 };
        soft.resize(self.lengths()[stages.len()], erasure);
        let (mut values, mut all) = (Values::Soft(soft), Decoded::default());
        for (index, stage) in stages.iter().enumerate().rev() {
            let cutter =
                self.cutter().filter(|(before, _)| *before == index).map(|(_, cutter)| cutter);
            for stage in cutter.into_iter().chain([stage]) {
                values = undo(stage, values, engine, &mut all)?;
            }
        }
        let bits = match values {
            Values::Hard(bits) => bits,
            Values::Soft(soft) => crate::codes::uncoded::signs(&soft),
        };
        Ok(Decoded { bits, corrected: all.corrected % (1 << 16), ..all })
    }

    /// What `float` makes of a whole stream whose frames lie end to end from its first value, with
    /// nothing to search for. Each has a message of `message_bits`.
    pub fn decode_aligned(&self, soft: Vec<f32>, message_bits: usize) -> Result<Vec<Decoded>> {
        let mut values = Values::Soft(soft);
        for stage in self.stream_stages().iter().rev().filter(|stage| !stage.is_gain()) {
            let code = stage.aligned.as_ref().unwrap_or(&stage.code);
            if let Some((mut step, quantiser)) = Step::of_stream(code, Engine::Float) {
                values = step.push(values, quantiser, Engine::Float, true)?;
            }
        }
        let lead = self.marker().map_or(0, |marker| marker.lead().len());
        let soft = values.soft(self.input(), Engine::Float);
        let decode = |frame: &[f32]| self.decode_frame(frame[lead..].to_vec(), Engine::Float);
        soft.chunks_exact(self.framed_bits(message_bits)?).map(decode).collect()
    }
}

/// One stage's part of a frame. Its corrections and its verdict are added to `all`.
fn undo(stage: &Stage, values: Values, engine: Engine, all: &mut Decoded) -> Result<Values> {
    let (code, quantiser) = (stage.decoder(), stage.code.quantiser());
    if let Some(mut relay) = Step::relay(code, engine) {
        return relay.push(values, quantiser, engine, true);
    }
    let soft = values.soft(quantiser, engine);
    let decoded = match engine {
        Engine::Float => code.decode_float(&soft),
        _ => code.decode_model(&integers(&soft)),
    };
    let Decoded { bits, corrected, failed } = match decoded {
        // A stage before this one may have cut a bad frame to a length that nothing sends.
        Err(_) if all.failed => Decoded { bits: vec![0; 8], corrected: 0, failed: true },
        decoded => decoded?,
    };
    all.corrected += if stage.counts { corrected } else { 0 };
    all.failed |= failed;
    Ok(Values::Hard(bits))
}
