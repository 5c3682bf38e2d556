//! The decoders of a stream that may start and end anywhere.

use super::{
    Spec,
    search::{Aligner, DELAY, Plan},
};
use crate::{Decoded, Quantiser, Result, engine::Engine, engine::StreamDecoder};

impl Spec {
    /// The search before the decoder, if there is one.
    pub fn search(&self) -> Option<&Plan> {
        self.search.as_ref()
    }

    /// The decoder that follows the search. It has at least 2 soft bits, to take erasures.
    #[must_use]
    pub fn after_search(&self) -> Self {
        let hard = self.quantiser.bits() == 1;
        let quantiser = if hard { Quantiser::new(2, 1.0) } else { self.quantiser };
        Self { search: None, quantiser, ..self.clone() }
    }

    /// The bits that a decoder with a search gives for a stream of `values`, if there are any.
    ///
    /// A slip can leave a stream at any length. As in the core, the last beat gives at least one
    /// step, and beyond that the values that do not fill a step are dropped.
    pub fn searched_bits(&self, values: usize) -> Option<usize> {
        let lanes = self.layout().lanes;
        let before_last_beat = self.puncture().whole_steps(values.checked_sub(1)? / lanes * lanes);
        Some(self.puncture().whole_steps(values).max(before_last_beat + 1))
    }

    /// The values in a beat of the decoder core.
    fn decoder_lanes(&self) -> usize {
        self.wide().map_or(self.layout().lanes, |wide| wide.lanes)
    }
}

/// A Viterbi decoder that takes the wire's integers, for the model, or real numbers.
pub(super) trait Trellised {
    /// As [`StreamDecoder::push`], with whole steps in all.
    fn take(&mut self, values: &[f32], last: bool) -> Decoded;
}

/// Any search, and then a decoder. Values at the end that do not fill a step are dropped.
pub(super) struct Receiver {
    spec: Spec,
    engine: Engine,
    /// Whether erasures fill the last beat, as they do for a core whose `s_axis_tuser` is zero.
    fills: bool,
    aligner: Option<Aligner>,
    decoder: Box<dyn Trellised>,
    /// Values that wait for a whole beat, and those that wait to learn whether they fill a step.
    coming: Vec<f32>,
    aligned: Vec<f32>,
    /// Values for the decoder, the lead among them: all that it is to get so far, and those given.
    total: usize,
    given: usize,
    /// Bits of the lead that are still to be dropped.
    lead_bits: usize,
}

impl Receiver {
    pub fn new(spec: &Spec, engine: Engine, fills: bool, decoder: Box<dyn Trellised>) -> Self {
        let lead_bits = spec.search().map_or(0, |plan| plan.lead_steps);
        Self {
            spec: spec.clone(),
            engine,
            fills: fills || !spec.is_punctured(),
            aligner: spec.search().map(Aligner::new),
            decoder,
            coming: Vec::new(),
            aligned: Vec::new(),
            total: spec.puncture().sent(lead_bits),
            given: 0,
            lead_bits,
        }
    }

    /// As [`StreamDecoder::push`], on what [`Trellised`] takes.
    pub fn take(&mut self, values: &[f32], last: bool) -> Decoded {
        let (lanes, quantiser) = (self.spec.decoder_lanes(), self.spec.quantiser);
        self.coming.extend(values);
        self.total += values.len();
        if last && self.fills {
            let filler = if self.engine == Engine::Float { 0 } else { quantiser.from_wire(0) };
            let count = self.total.next_multiple_of(lanes) - self.total;
            self.coming.resize(self.coming.len() + count, filler.into());
            self.total += count;
        }
        self.align(last);
        let puncture = self.spec.puncture();
        let ready = self.total.min(self.given + self.aligned.len());
        let all = self.spec.searched_bits(self.total).filter(|_| last);
        let count =
            puncture.sent(all.unwrap_or(self.spec.puncture().whole_steps(ready))) - self.given;
        self.given += count;
        if self.given == 0 {
            return Decoded::default();
        }
        let mut decoded = self.decoder.take(self.aligned.drain(..count).as_slice(), last);
        self.lead_bits -= decoded.bits.drain(..self.lead_bits.min(decoded.bits.len())).len();
        decoded
    }

    fn align(&mut self, last: bool) {
        let Some(aligner) = &mut self.aligner else {
            return self.aligned.append(&mut self.coming);
        };
        let (lanes, quantiser) = (self.spec.layout().lanes, self.spec.quantiser);
        let (float, waiting) = (self.engine == Engine::Float, self.coming.len());
        let count = if last { waiting } else { waiting - waiting % lanes };
        let flush = std::iter::repeat_n(&[][..], if last { DELAY } else { 0 });
        // Negating the most negative integer saturates.
        let most = if float { f32::INFINITY } else { f32::from(*quantiser.range().end()) };
        for beat in self.coming.drain(..count).as_slice().chunks(lanes).chain(flush) {
            let (mut values, mut quantised) = ([0.0; 8], [0; 8]);
            for (lane, &value) in beat.iter().enumerate() {
                values[lane] = value;
                quantised[lane] = if float { quantiser.quantise(value) } else { value as i8 };
            }
            if let Some((values, _)) = aligner.step(values, quantised) {
                self.aligned.extend(values[..lanes].iter().map(|value| value.min(most)));
            }
        }
    }
}

impl StreamDecoder for Receiver {
    fn info_bits(&self, values: usize) -> Option<usize> {
        if !self.fills {
            return self.spec.searched_bits(values);
        }
        Some(self.spec.puncture().whole_steps(values.next_multiple_of(self.spec.decoder_lanes())))
    }

    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded> {
        if self.engine == Engine::Float {
            return Ok(self.take(soft, last));
        }
        let wire = |&value: &f32| f32::from(self.spec.quantiser.quantise(value));
        Ok(self.take(&soft.iter().map(wire).collect::<Vec<_>>(), last))
    }
}
