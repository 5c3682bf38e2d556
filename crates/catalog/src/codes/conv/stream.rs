//! The `rtl` engine on one frame of any length.

use crate::{Selection, cores::Codec};
use chipwright_base::{Error, Result};
use chipwright_cosim::{Ports, Stream};
use chipwright_golden::{
    Code, Decoded,
    codes::conv::Spec,
    engine::{StreamDecoder, StreamEncoder},
    stream::Beat,
};
use std::sync::Arc;

pub struct RtlStream {
    spec: Spec,
    core: Arc<dyn Codec>,
    stream: Stream<Ports>,
    /// Items that wait for a whole beat, or to learn whether theirs is the last.
    held: Vec<u64>,
    /// Message bits taken and channel bits given, by an encoder.
    taken: usize,
    given: usize,
    /// A decoder's latest result, which has the count of corrected bits so far.
    latest: Beat,
}

impl RtlStream {
    /// `role` is `encoder` or `decoder`.
    pub fn new(selection: &Selection, role: &str) -> Result<Self> {
        let instance = selection.core(role)?;
        Ok(Self {
            spec: selection.spec::<Spec>().clone(),
            core: instance.codec().expect("an encoder or a decoder").0.clone(),
            stream: instance.stream()?,
            held: Vec::new(),
            taken: 0,
            given: 0,
            latest: Beat::default(),
        })
    }

    /// Sends what is held, and returns what comes out: after the last piece, all the rest.
    fn exchange(&mut self, item_bits: usize, last: bool) -> Result<Vec<Beat>> {
        let (lanes, held, mut results) = (self.core.lanes().input, self.held.len(), Vec::new());
        let count = if last { held } else { held.saturating_sub(1) / lanes * lanes };
        for beat in self.core.pack(self.held.drain(..count).as_slice(), item_bits)? {
            let beat = Beat { last: last && beat.last, ..beat };
            self.stream.send(beat, &mut |result| results.push(result))?;
        }
        while last && !results.last().is_some_and(|beat: &Beat| beat.last) {
            let result = self.stream.receive()?;
            results.push(result.ok_or_else(|| Error::check("the core never ends the stream"))?);
        }
        Ok(results)
    }
}

impl StreamEncoder for RtlStream {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        self.held.extend(message.iter().map(|&bit| u64::from(bit)));
        self.taken += message.len();
        let results = self.exchange(1, last)?;
        let mut coded = self.core.unpack(&results);
        // A punctured frame may leave lanes of its last beat unused.
        coded.truncate(self.spec.puncture().sent(self.taken + self.spec.tail_steps()) - self.given);
        self.given += coded.len();
        Ok(coded)
    }
}

impl StreamDecoder for RtlStream {
    fn info_bits(&self, values: usize) -> Option<usize> {
        match self.spec.search() {
            Some(_) => self.spec.searched_bits(values),
            None => self.spec.stream_bits(values),
        }
    }

    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded> {
        let quantiser = self.spec.quantiser();
        self.held.extend(soft.iter().map(|&value| quantiser.to_wire(quantiser.quantise(value))));
        let results = self.exchange(quantiser.bits(), last)?;
        let corrected = corrected(&self.spec, self.latest.user, &results);
        self.latest = results.last().copied().unwrap_or(self.latest);
        Ok(Decoded { bits: self.core.unpack(&results), corrected, failed: false })
    }
}

/// The bits corrected in a decoder's `results`, when its count stood at `start` before them. The
/// count wraps, so its steps are added up.
pub(super) fn corrected(spec: &Spec, start: u64, results: &[Beat]) -> usize {
    let (counts, mask) =
        (results.iter().map(|beat| beat.user), spec.layout().corrected().largest());
    let steps = counts.clone().zip([start].into_iter().chain(counts));
    steps.map(|(now, before)| (now.wrapping_sub(before) & mask) as usize).sum()
}
