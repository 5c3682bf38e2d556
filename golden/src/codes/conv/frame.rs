//! Frames: their lengths, their encoding, and their way into and out of the decoders.

use super::{
    Readout, Run, Spec, Termination, float, interleaver, lanes, path::PathFinder, single, spectrum,
};
use crate::{
    Code, Decoded, Error, Quantiser, Result,
    codes::{
        lanes::{LaneDecoder, Simd, bits_of, in_batches},
        spectrum::Term,
    },
    engine::{Engine, StreamDecoder, StreamEncoder},
};

impl Spec {
    /// Steps after the message that drive the encoder to state zero.
    pub fn tail_steps(&self) -> usize {
        if self.termination == Termination::Zero { self.trellis().memory() } else { 0 }
    }

    /// Undoes interleaving and puncturing: n values for each step of the message and its tail.
    pub fn steps_of<T: Copy + Default>(&self, soft: &[T]) -> Result<Vec<T>> {
        let steps = self.info_bits(soft.len())? + self.tail_steps();
        let mut values = self.puncture().restore(soft);
        if self.interleave {
            interleaver::permute(&mut values);
        }
        values.truncate(steps * self.trellis().outputs());
        Ok(values)
    }

    /// The run that decodes a frame.
    ///
    /// A stream gets K-1 erased steps, through which its best state reaches zero for nothing. A
    /// tail-biting frame is repeated for [`wrap`](Self::wrap) steps on either side, as in Qian et
    /// al., "Efficient coding schemes for low-rate wireless personal area networks".
    pub fn run_of<T: Copy + Default>(&self, soft: &[T]) -> Result<Run<T>> {
        let mut values = self.steps_of(soft)?;
        let (n, memory) = (self.trellis().outputs(), self.trellis().memory());
        let bits = values.len() / n - self.tail_steps();
        if self.termination != Termination::TailBiting {
            values.resize((bits + memory) * n, T::default());
            return Ok(Run { values, message: 0..bits, counted: 0..bits + memory });
        }
        let (wrap, start) = (self.wrap, self.wrap.next_multiple_of(bits) - self.wrap);
        let circle = values.iter().copied().cycle().skip(start * n);
        Ok(Run {
            values: circle.take((bits + 2 * wrap) * n).collect(),
            message: wrap..wrap + bits,
            counted: wrap + memory..wrap + memory + bits,
        })
    }

    /// The result of a run, from the bit that the trace-back gave each of its steps.
    pub fn decoded(&self, run: &Run, path: &[u8]) -> Decoded {
        let (trellis, mut readout) = (self.trellis(), Readout::default());
        let mut bits = Vec::with_capacity(run.message.len());
        let steps = path.iter().zip(run.values.chunks_exact(trellis.outputs()));
        for (step, (&bit, values)) in steps.enumerate().take(run.counted.end) {
            let counted = if step >= run.counted.start { values } else { &[] };
            let bit = readout.step(trellis, bit, counted);
            bits.extend((step >= run.message.start + trellis.memory()).then_some(bit));
        }
        Decoded { bits, corrected: readout.corrected, failed: false }
    }

    /// [`Code::decode_model`] of a code with no search.
    fn decode_with(&self, finder: &mut PathFinder, soft: &[i8]) -> Result<Decoded> {
        let (Run { values, message, counted }, trellis) = (self.run_of(soft)?, self.trellis());
        let (n, memory) = (trellis.outputs(), trellis.memory());
        let mut path = vec![0; memory];
        let (least, most) =
            values.iter().fold((0, 0), |(least, most), &it| (it.min(least), it.max(most)));
        if self.quantiser.range().contains(&least) && self.quantiser.range().contains(&most) {
            finder.push(&values, true, &mut path);
        } else {
            // Values that no core could be given need wider metrics.
            let wider = Self { quantiser: Quantiser::new(8, 1.0), ..self.clone() };
            PathFinder::new(&wider, Simd::best()).push(&values, true, &mut path);
        }
        let read = |steps: &std::ops::Range<usize>| {
            let (path, mut bits) = (&path[steps.start..steps.end + memory], Vec::new());
            let corrected =
                single::read(Simd::best(), trellis, path, &values[steps.start * n..], &mut bits);
            (bits, corrected)
        };
        let (mut bits, corrected) = read(&counted);
        if counted.start != message.start {
            bits = read(&message).0;
        }
        bits.truncate(message.len());
        Ok(Decoded { bits, corrected, failed: false })
    }

    /// `bits`, with the count of the steps' `values` that go against their codeword.
    fn counted(&self, bits: Vec<u8>, values: &[f32]) -> Decoded {
        let steps = values.chunks_exact(self.trellis().outputs());
        let wrong = |(label, step)| float::contradicted(label, step);
        let corrected = self.labels(&bits).into_iter().zip(steps).map(wrong).sum();
        Decoded { bits, corrected, failed: false }
    }

    /// The coded bits of every step, pad included, before puncturing and interleaving.
    fn labels(&self, message: &[u8]) -> Vec<u8> {
        let trellis = self.trellis();
        let mut state = match self.termination {
            Termination::TailBiting => trellis.circular_state(message).expect("a checked length"),
            Termination::Zero | Termination::Stream => 0,
        };
        let mut labels = Vec::with_capacity(message.len() + 2 * interleaver::BLOCK_STEPS);
        let mut send = |bits: &[u8]| {
            labels.extend(bits.iter().map(|&bit| {
                let register = trellis.register(state, bit);
                state = register >> 1;
                trellis.labels()[register]
            }));
            state
        };
        let end = send(message);
        send(&trellis.tail(end).take(self.tail_steps()).collect::<Vec<_>>());
        if self.interleave {
            send(interleaver::pad(message.len() / 8));
        }
        labels
    }

    fn check_length(&self, bits: usize) -> Result<()> {
        if bits == 0 {
            return Err(Error::input("a frame needs at least one message bit"));
        }
        if bits > self.max_frame_bits {
            let most = self.max_frame_bits;
            return Err(Error::input(format!(
                "a frame of {bits} bits is over the limit of {most}"
            ))
            .help("`max_frame_bits` sets the limit"));
        }
        if let Some(cycle) = self.idle_cycles.iter().find(|&&cycle| bits.is_multiple_of(cycle)) {
            return Err(Error::input(format!("this code has no tail-biting frame of {bits} bits"))
                .note(format!("its feedback repeats every {cycle} steps, which divides that"))
                .help(format!("use {} bits", self.padded_bits(bits))));
        }
        if self.interleave && !bits.is_multiple_of(8) {
            return Err(Error::input(format!(
                "an interleaved frame is whole bytes, not {bits} bits"
            )));
        }
        let pad = interleaver::pad(bits / 8).len();
        match self.pad_bits {
            Some(given) if given != pad => Err(Error::input(format!(
                "{} bytes are followed by {pad} pad bits, but `pad_bits` is {given}",
                bits / 8
            ))),
            _ => Ok(()),
        }
    }

    /// Steps of padding at the end of a received frame of `steps` steps.
    fn pad_steps(&self, steps: usize) -> Result<usize> {
        if !self.interleave {
            return Ok(0);
        }
        if !steps.is_multiple_of(interleaver::BLOCK_STEPS) {
            let values = 2 * steps;
            return Err(Error::input(format!("{values} values are no whole blocks of 32")));
        }
        self.pad_bits.ok_or_else(|| {
            Error::input("an interleaved frame does not show how many pad bits it ends with")
                .help("give `pad_bits` 5 for an odd number of bytes, or 13 for an even one")
        })
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        self.check_length(info_bits)?;
        let pad = if self.interleave { interleaver::pad(info_bits / 8).len() } else { 0 };
        Ok(self.puncture().sent(info_bits + self.tail_steps() + pad))
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let (puncture, steps) = (self.puncture(), self.puncture().steps(coded_bits));
        if puncture.sent(steps) != coded_bits {
            let (below, above) = (puncture.sent(steps - 1), puncture.sent(steps));
            return Err(Error::input(format!("{coded_bits} values end in the middle of a step"))
                .note(format!("the nearest lengths that do not are {below} and {above}")));
        }
        let extra = self.tail_steps() + self.pad_steps(steps)?;
        if steps <= extra {
            let least = puncture.sent(extra + 1);
            return Err(Error::input(format!("{coded_bits} values are too few for a frame"))
                .note(format!("one message bit, with any tail, takes {least}")));
        }
        self.check_length(steps - extra).map(|()| steps - extra)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        let mut bits = payload_bits.max(1);
        if self.interleave {
            bits = bits.next_multiple_of(8);
            let pad = interleaver::pad(bits / 8).len();
            bits += if self.pad_bits.is_some_and(|given| given != pad) { 8 } else { 0 };
        }
        while self.idle_cycles.iter().any(|&cycle| bits.is_multiple_of(cycle)) {
            bits += 1;
        }
        bits
    }

    fn length_flag(&self, payload_bits: usize) -> Option<(&'static str, usize)> {
        let pad = interleaver::pad(payload_bits.div_ceil(8)).len();
        (self.interleave && self.pad_bits.is_none()).then_some(("pad-bits", pad))
    }

    fn default_frame_bits(&self) -> usize {
        let fits = |&bits: &usize| self.padded_bits(bits) <= self.max_frame_bits;
        // A search needs a frame that outlasts its delay line.
        (1..=if self.search.is_some() { 2048 } else { 160 }).rfind(fits).unwrap_or(1)
    }

    fn warning(&self) -> Option<String> {
        self.doubts().into_iter().next()
    }

    fn warnings(&self) -> Vec<String> {
        self.doubts()
    }

    fn top_bit_first(&self) -> bool {
        self.sends_top_bit_first()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        let mut coded = Vec::with_capacity(self.coded_bits(message.len())?);
        let columns = self.puncture().columns().iter().cycle();
        for (label, &column) in self.labels(message).into_iter().zip(columns) {
            let mut left = column;
            while left != 0 {
                coded.push(label >> left.trailing_zeros() & 1);
                left &= left - 1;
            }
        }
        if self.interleave {
            interleaver::permute(&mut coded);
        }
        Ok(coded)
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        if self.search.is_some() {
            self.info_bits(soft.len())?;
            return Ok(self.receiver(Engine::Float, false).take(soft, true));
        }
        let values = self.steps_of(soft)?;
        let mut bits = float::decode(self.trellis(), self.termination, &values);
        bits.truncate(bits.len() - self.tail_steps());
        Ok(self.counted(bits, &values))
    }

    fn decode_float_batch(&self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        let finish = |batch: &[&[f32]], planes: Vec<u64>| {
            let decoded = |(lane, soft): (usize, &&[f32])| {
                Ok(self.counted(bits_of(&planes, lane), &self.steps_of(soft)?))
            };
            batch.iter().enumerate().map(decoded).collect()
        };
        in_batches(
            frames,
            &|soft| self.decode_float(soft),
            &|| self.lane_float(Simd::best()),
            finish,
        )
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        if self.search.is_some() {
            self.info_bits(soft.len())?;
            let values: Vec<f32> = soft.iter().map(|&value| value.into()).collect();
            return Ok(self.receiver(Engine::Model, false).take(&values, true));
        }
        self.decode_with(&mut PathFinder::new(self, Simd::best()), soft)
    }

    fn decode_model_batch(&self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        if self.search.is_some() {
            return frames.iter().map(|soft| self.decode_model(soft)).collect();
        }
        let mut finder = PathFinder::new(self, Simd::best());
        frames.iter().map(|soft| self.decode_with(&mut finder, soft)).collect()
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        lanes::encode(self, message)
    }

    fn lane_model(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        (self.search.is_none() && self.wide.is_none()).then(|| lanes::model(self, simd))
    }

    fn lane_float(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<f32>>> {
        self.search.is_none().then(|| lanes::float(self, simd))
    }

    fn endless_encoder(&self) -> Option<Box<dyn StreamEncoder>> {
        (self.termination == Termination::Stream).then(|| self.stream_encoder())
    }

    fn endless_decoder(&self, engine: Engine) -> Option<Box<dyn StreamDecoder>> {
        let endless = self.termination == Termination::Stream;
        endless.then(|| Box::new(self.receiver(engine, true)) as _)
    }

    fn spectrum(&self, info_bits: usize) -> Option<Vec<Term>> {
        Some(spectrum::of(&self.modes[self.mode], info_bits))
    }
}
