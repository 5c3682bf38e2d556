//! chipwright's own decoders, as contestants.

use super::batch::{Batch, Contestant};
use chipwright_base::Result;
use chipwright_golden::{
    Decoded,
    codes::lanes::{self, LANES, Simd},
};
use std::hint::black_box;

/// A decoder in lanes, and the planes that it last returned.
struct InLanes<F>(F, Vec<u64>);

impl<F: FnMut() -> Result<Vec<u64>> + Send> Contestant for InLanes<F> {
    fn decode(&mut self) -> Result<()> {
        self.0().map(|planes| self.1 = planes)
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        lanes::bits_of(&self.1, frame)
    }
}

/// A decoder of one frame at a time, by its number, and the messages that it last returned.
struct Plain<F>(F, Vec<Vec<u8>>);

impl<F: Fn(usize) -> Result<Decoded> + Send> Contestant for Plain<F> {
    fn decode(&mut self) -> Result<()> {
        let frames = (0..LANES).map(|frame| Ok(self.0(frame)?.bits));
        frames.collect::<Result<_>>().map(|messages| self.1 = messages)
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        self.1[frame].clone()
    }
}

impl Batch {
    /// The model a frame at a time.
    pub fn plain(&self) -> Box<dyn Contestant + '_> {
        Box::new(Plain(|frame: usize| self.code.decode_model(&self.fixed[frame]), Vec::new()))
    }

    /// The model in lanes. With `frames`, it pays for turning frames into lanes and back.
    pub fn model(&self, simd: Simd, frames: bool) -> Box<dyn Contestant + '_> {
        let Some(mut decoder) = self.code.lane_model(simd) else { return self.plain() };
        let mut rows = lanes::rows(&self.fixed);
        let decode = move || {
            if !frames {
                return decoder.decode(&rows, LANES);
            }
            lanes::fixed_rows(simd, &self.fixed, &mut rows);
            let planes = decoder.decode(&rows, LANES)?;
            let mut packed = planes.clone();
            packed.resize(planes.len().next_multiple_of(LANES), 0);
            packed.as_chunks_mut().0.iter_mut().for_each(lanes::transpose);
            black_box(packed);
            Ok(planes)
        };
        Box::new(InLanes(decode, Vec::new()))
    }

    pub fn float(&self) -> Box<dyn Contestant + '_> {
        let Some(mut decoder) = self.code.lane_float(Simd::best()) else {
            let frames = Vec::from_iter((0..LANES).map(|lane| lanes::values_of(&self.soft, lane)));
            return Box::new(Plain(
                move |frame: usize| self.code.decode_float(&frames[frame]),
                Vec::new(),
            ));
        };
        Box::new(InLanes(move || decoder.decode(&self.soft, LANES), Vec::new()))
    }
}
