//! The wide decoder's cycle model.

use super::Wide;
use crate::{
    codes::conv::{Readout, Spec, Termination, Viterbi},
    stream::{Beat, CycleModel, Fifo, Payload},
};
use std::collections::VecDeque;

impl Wide {
    /// Clocks from a run's last word to the first on which its engine can start it.
    pub const TO_ENGINE: usize = 4;
    /// Clocks that a trace-back takes beyond one for each step, before the next can start.
    pub const TRACING: usize = 5;
    /// Clocks from a run's first word until it counts against [`most_runs`](Self::most_runs).
    pub const TO_COUNT: usize = 4;
    /// Clocks from the collection of that word until it no longer does.
    pub const TO_RELEASE: usize = 3;

    /// Advancing clocks from a word's collection to the output slice, for a code of `outputs`.
    pub fn to_result(&self, outputs: usize) -> usize {
        6 + (self.steps * outputs).next_power_of_two().ilog2() as usize
    }

    /// The core that `spec` has this shape for, just after a reset.
    pub(in crate::codes::conv) fn model(&self, spec: &Spec) -> Box<dyn CycleModel> {
        Box::new(Model {
            spec: spec.clone(),
            wide: self.clone(),
            now: 0,
            frame: Vec::new(),
            dealt: 0,
            adding: VecDeque::new(),
            opened: 0,
            inside: 0,
            changes: Vec::new(),
            engines: vec![Engine::default(); self.engines],
            words: VecDeque::new(),
            runs: VecDeque::new(),
            opens_at: 0,
            bits: Default::default(),
            readout: Readout::default(),
            message: VecDeque::new(),
            results: VecDeque::from(vec![None; self.to_result(spec.trellis().outputs())]),
            slice: Fifo::slice(),
        })
    }
}

#[derive(Clone, Default)]
struct Word {
    /// n for each step, and how many of the steps belong to the frame's run.
    values: Vec<i8>,
    steps: usize,
    /// Its number in its frame.
    index: usize,
    /// On a frame's last word, the unused bits of the message's last beat.
    ending: Option<usize>,
}

/// The first clocks on which its trellis and its tracer are free.
#[derive(Clone, Copy, Default)]
struct Engine {
    trellis: usize,
    tracer: usize,
}

struct Model {
    spec: Spec,
    wide: Wide,
    now: usize,
    /// The latest words of the frame that is coming in, and how many it has had.
    frame: Vec<Word>,
    dealt: usize,
    adding: VecDeque<Word>,
    /// All runs so far, those that count as inside, and the clocks on which that will change.
    opened: usize,
    inside: isize,
    changes: Vec<(usize, isize)>,
    engines: Vec<Engine>,
    /// What waits to be collected. A run has its path, and the clock from which that is ready.
    words: VecDeque<Word>,
    runs: VecDeque<(usize, Vec<u8>)>,
    opens_at: usize,
    /// The paths of the two latest runs whose collection has begun, the older first.
    bits: [Vec<u8>; 2],
    readout: Readout,
    /// Message bits, K-1 steps late.
    message: VecDeque<u8>,
    results: VecDeque<Option<Beat>>,
    slice: Fifo,
}

impl Model {
    /// Queues the word of `beat`, and any that the core adds after it.
    fn accept(&mut self, beat: Beat) {
        let Self { spec, wide, .. } = self;
        let (quantiser, n) = (spec.quantiser, spec.trellis().outputs());
        let ending = wide.endings[wide.unused_lanes.get(beat.user) as usize];
        let used = if beat.last { ending.steps } else { wide.steps };
        let value = |lane| quantiser.from_wire(beat.data.lane(quantiser.bits(), lane));
        let values: Vec<i8> = (0..spec.puncture().sent(used)).map(value).collect();
        let word = |mut values: Vec<i8>, index| {
            let is_stream = spec.termination == Termination::Stream;
            let steps = if is_stream { wide.steps } else { values.len() / n };
            values.resize(wide.steps * n, 0);
            Word { values, steps, index, ending: None }
        };
        self.adding.push_back(word(spec.puncture().restore(&values), self.dealt));
        if beat.last {
            let last = wide.tail.max(self.dealt + ending.added);
            self.adding.extend((self.dealt + 1..=last).map(|index| word(Vec::new(), index)));
            self.adding[last - self.dealt].ending = Some(ending.unused_bits);
        }
    }

    fn deal(&mut self, word: Word) {
        let (block, overlap) = (self.wide.block, 2 * self.wide.margin);
        let (place, ends) = (word.index % block, word.ending.is_some());
        if place == 0 {
            self.opened += 1;
            self.changes.push((self.now + Wide::TO_COUNT, 1));
        }
        let shared = word.index >= block && place < overlap;
        self.frame.push(word.clone());
        self.words.push_back(word);
        self.dealt = if ends { 0 } else { self.dealt + 1 };
        if shared && (ends || place + 1 == overlap) {
            self.decode(self.opened - 2);
            self.frame.drain(..block);
        }
        if ends {
            self.decode(self.opened - 1);
            self.frame.clear();
        }
    }

    /// Gives `frame` to an engine, as run number `run`.
    fn decode(&mut self, run: usize) {
        let (trellis, clocks) = (self.spec.trellis(), self.frame.len() * self.wide.steps);
        let steps =
            self.frame.iter().flat_map(|it| it.values.chunks(trellis.outputs()).take(it.steps));
        let (mut steps, mut viterbi) = (steps.peekable(), Viterbi::new(trellis, clocks));
        let mut path = Vec::new();
        while let Some(values) = steps.next() {
            viterbi.step(values, steps.peek().is_none(), &mut path);
        }
        path.resize(clocks, 0);
        let engine = &mut self.engines[run % self.wide.engines];
        let start = engine.trellis.max(self.now + Wide::TO_ENGINE);
        let trace = engine.tracer.max(start + clocks + self.wide.gap - 1);
        *engine = Engine { trellis: trace + 1, tracer: trace + clocks + Wide::TRACING };
        self.runs.push_back((engine.tracer + 1, path));
    }

    /// One advancing clock of the collector. Returns the beat that its word completes.
    fn collect(&mut self) -> Option<Beat> {
        let Self { wide, spec, .. } = self;
        let index = self.words.front()?.index;
        let place = index % wide.block;
        if place == 0 {
            if self.now < self.runs.front()?.0.max(self.opens_at) {
                return None;
            }
            self.bits = [std::mem::take(&mut self.bits[1]), self.runs.pop_front()?.1];
            self.opens_at = self.now + 2;
            self.changes.push((self.now + Wide::TO_RELEASE, -1));
        }
        let word = self.words.pop_front()?;
        let is_older = index >= wide.block && place < wide.margin;
        let (path, place) = if is_older { (0, wide.block + place) } else { (1, place) };
        let (trellis, path) = (spec.trellis(), &self.bits[path][place * wide.steps..]);
        for (&bit, values) in path.iter().zip(word.values.chunks(trellis.outputs())) {
            self.message.push_back(self.readout.step(trellis, bit, values));
        }
        if index < wide.tail {
            return None;
        }
        let bits = self.message.iter().skip(trellis.memory()).take(wide.steps);
        let beat = Beat {
            data: Payload::from_lanes(1, bits.map(|&bit| bit.into())),
            user: wide.corrected.put(self.readout.corrected as u64)
                | wide.unused_bits.put(word.ending.unwrap_or(0) as u64),
            last: word.ending.is_some(),
        };
        self.message.drain(..wide.steps);
        if beat.last {
            (self.readout, self.message) = Default::default();
        }
        Some(beat)
    }
}

impl CycleModel for Model {
    fn ready(&self) -> bool {
        self.now > 0 && self.adding.is_empty() && self.inside < self.wide.most_runs as isize
    }

    fn output(&self) -> Option<Beat> {
        self.slice.output()
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        accepted.into_iter().for_each(|beat| self.accept(beat));
        self.adding.pop_front().into_iter().for_each(|word| self.deal(word));
        let mut result = None;
        if self.slice.ready() {
            let collected = self.collect();
            self.results.push_back(collected);
            result = self.results.pop_front().flatten();
        }
        self.slice.clock(result, sink_ready);
        self.now += 1;
        let due = self.changes.extract_if(.., |change| change.0 == self.now);
        self.inside += due.map(|change| change.1).sum::<isize>();
    }
}
