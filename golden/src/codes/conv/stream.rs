//! One frame of any length, worked on in pieces and in constant memory.

use super::{
    Spec, Termination,
    float::Sliding,
    path::PathFinder,
    searching::{Receiver, Trellised},
    single,
};
use crate::{
    Code, Decoded, Result,
    codes::lanes::Simd,
    engine::{Engine, StreamDecoder, StreamEncoder},
};

impl Spec {
    /// Whether a frame can be worked on before its end has come.
    pub fn streams(&self) -> bool {
        !self.is_tail_biting() && !self.interleave
    }

    /// As [`Code::info_bits`] for a code that [`streams`](Self::streams), with no limit on length.
    pub fn stream_bits(&self, values: usize) -> Option<usize> {
        let steps = self.puncture().steps(values);
        let whole = self.puncture().sent(steps) == values;
        steps.checked_sub(self.tail_steps()).filter(|&bits| whole && bits > 0)
    }

    /// The software encoder of a code that [`streams`](Self::streams).
    pub fn stream_encoder(&self) -> Box<dyn StreamEncoder> {
        Box::new(Shifter { spec: self.clone(), state: 0, step: 0 })
    }

    /// Its `float` decoder.
    pub fn float_stream(&self) -> Box<dyn StreamDecoder> {
        match self.search {
            Some(_) => Box::new(self.receiver(Engine::Float, false)),
            None => Box::new(Float::new(self)),
        }
    }

    /// Its `model` decoder.
    pub fn model_stream(&self) -> Box<dyn StreamDecoder> {
        match self.search {
            Some(_) => Box::new(self.receiver(Engine::Model, false)),
            None => Box::new(Model::new(self)),
        }
    }

    /// The decoder of a stream that may end anywhere, with its search if it has one.
    pub(super) fn receiver(&self, engine: Engine, fills: bool) -> Receiver {
        let decoder: Box<dyn Trellised> = match engine {
            Engine::Float => Box::new(Float::new(self)),
            Engine::Model | Engine::Rtl => Box::new(Model::new(self)),
        };
        Receiver::new(self, engine, fills, decoder)
    }

    /// Moves whole periods of the pattern from `held` to `steps`, as n values for each step. Some
    /// stay, for the last piece to end with.
    fn take_steps<T: Copy + Default>(&self, held: &mut Vec<T>, last: bool, steps: &mut Vec<T>) {
        let (_, period) = self.puncture().rate();
        let count = if last { held.len() } else { held.len().saturating_sub(1) / period * period };
        if self.puncture().is_none() {
            steps.extend_from_slice(&held[..count]);
        } else {
            steps.extend(self.puncture().restore(&held[..count]));
        }
        held.drain(..count);
    }
}

struct Shifter {
    spec: Spec,
    state: usize,
    step: usize,
}

impl Shifter {
    fn send(&mut self, message: &[u8], coded: &mut Vec<u8>) {
        let (trellis, puncture) = (self.spec.trellis(), self.spec.puncture());
        for &bit in message {
            let register = trellis.register(self.state, bit);
            coded.extend(
                puncture.outputs_at(self.step).map(|j| trellis.labels()[register] >> j & 1),
            );
            (self.state, self.step) = (register >> 1, self.step + 1);
        }
    }
}

impl StreamEncoder for Shifter {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        let mut coded = Vec::new();
        self.send(message, &mut coded);
        if last {
            let tail = self.spec.trellis().tail(self.state).take(self.spec.tail_steps());
            self.send(&tail.collect::<Vec<_>>(), &mut coded);
        }
        Ok(coded)
    }
}

struct Float {
    spec: Spec,
    held: Vec<f32>,
    search: Sliding,
}

impl Float {
    fn new(spec: &Spec) -> Self {
        let search = Sliding::new(spec.trellis(), spec.modes[spec.mode].merging_steps());
        Self { spec: spec.clone(), held: Vec::new(), search }
    }
}

impl StreamDecoder for Float {
    fn info_bits(&self, values: usize) -> Option<usize> {
        self.spec.stream_bits(values)
    }

    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded> {
        Ok(self.take(soft, last))
    }
}

impl Trellised for Float {
    fn take(&mut self, soft: &[f32], last: bool) -> Decoded {
        self.held.extend(soft);
        let mut steps = Vec::new();
        self.spec.take_steps(&mut self.held, last, &mut steps);
        self.search.extend(&steps);
        if !last {
            return self.search.settle();
        }
        let mut decoded = self.search.finish(self.spec.termination);
        decoded.bits.truncate(decoded.bits.len().saturating_sub(self.spec.tail_steps()));
        decoded
    }
}

struct Model {
    spec: Spec,
    finder: PathFinder,
    held: Vec<i8>,
    /// The values of the steps that no trace-back has settled.
    open: Vec<i8>,
    /// The last K-1 settled bits of the path, and of the message. Those may be a tail.
    path: Vec<u8>,
    late: Vec<u8>,
}

impl StreamDecoder for Model {
    fn info_bits(&self, values: usize) -> Option<usize> {
        self.spec.stream_bits(values)
    }

    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded> {
        self.spec.quantiser().quantise_onto(soft, &mut self.held);
        Ok(self.decode_held(last))
    }
}

impl Trellised for Model {
    fn take(&mut self, values: &[f32], last: bool) -> Decoded {
        self.held.extend(values.iter().map(|&value| value as i8));
        self.decode_held(last)
    }
}

impl Model {
    fn new(spec: &Spec) -> Self {
        Self {
            finder: PathFinder::new(spec, Simd::best()),
            held: Vec::new(),
            open: Vec::new(),
            path: vec![0; spec.trellis().memory()],
            late: Vec::new(),
            spec: spec.clone(),
        }
    }

    fn decode_held(&mut self, last: bool) -> Decoded {
        let trellis = self.spec.trellis();
        let (n, memory) = (trellis.outputs(), trellis.memory());
        let old = self.open.len();
        self.spec.take_steps(&mut self.held, last, &mut self.open);
        if last && self.spec.termination == Termination::Stream {
            self.open.resize(self.open.len() + memory * n, 0);
        }
        self.finder.push(&self.open[old..], last, &mut self.path);
        let settled = self.path.len() - memory;
        let mut bits = Vec::with_capacity(memory + settled);
        bits.append(&mut self.late);
        let corrected = single::read(Simd::best(), trellis, &self.path, &self.open, &mut bits);
        self.path.drain(..settled);
        self.open.drain(..settled * n);
        self.late.extend(bits.drain(bits.len().saturating_sub(memory)..));
        Decoded { bits, corrected, failed: false }
    }
}
