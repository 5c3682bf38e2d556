//! The trial of a chain: a batch's frames go through the channel as one stream.
//!
//! The `model` and `rtl` receivers join it within a frame that does not count, and must find their own
//! phase and frames. `float` is told where everything is.

use crate::{Channel, Noise, Trial, bpsk::Bpsk};
use chipwright_base::Result;
use chipwright_catalog::Selection;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::chain::{Finder, Spec},
    codes::lanes::{self, LANES, Row, Simd},
    engine::Engine,
    gain::GainControl,
};
use rand::Rng as _;

pub(crate) struct ChainTrial {
    spec: Spec,
    selection: Selection,
    engine: Engine,
    control: GainControl,
    channel: Channel,
    simd: Simd,
    frame_bits: usize,
}

impl ChainTrial {
    /// `None` unless the code is a chain.
    pub fn new(
        selection: &Selection,
        engine: Engine,
        channel: Channel,
        simd: Simd,
        frame_bits: usize,
    ) -> Option<Self> {
        let (spec, selection) = (selection.chain()?.clone(), selection.clone());
        Some(Self {
            control: GainControl::of(&spec, engine),
            spec,
            selection,
            engine,
            channel,
            simd,
            frame_bits,
        })
    }

    fn finder(&self) -> Result<Option<Box<dyn Finder>>> {
        if self.engine == Engine::Float { Ok(None) } else { self.selection.finder(self.engine) }
    }

    /// What is received of `chips`, which fade as 64 frames do.
    fn through_channel(&self, mut chips: Vec<u8>, esn0_db: f64, rng: &mut Rng) -> Vec<f32> {
        let (total, each) = (chips.len(), chips.len().div_ceil(LANES));
        chips.resize(each * LANES, 0);
        let mut rows = vec![Row::default(); each];
        let (noise, channel, simd) = (Noise::new(rng, self.simd), self.channel, self.simd);
        Bpsk { channel, simd, noise, rng }.send_under(
            self.control,
            &lanes::planes(chips.chunks(each)),
            esn0_db,
            &mut rows,
        );
        (0..LANES).flat_map(|lane| lanes::values_of(&rows, lane)).take(total).collect()
    }

    /// What becomes of each message, in a stream of its own.
    fn apart(
        &self,
        messages: &[Vec<u8>],
        esn0_db: f64,
        rng: &mut Rng,
    ) -> Result<Vec<Option<Decoded>>> {
        let chips = messages.iter().map(|it| self.spec.encode(it)).collect::<Result<Vec<_>>>()?;
        let soft = self.through_channel(chips.concat(), esn0_db, rng);
        let mut finder = self.finder()?;
        let decode = |soft: &[f32]| match &mut finder {
            Some(finder) => Ok(finder.push(soft, true)?.pop().map(|frame| frame.decoded)),
            None => self.spec.decode_float(soft).map(Some),
        };
        soft.chunks(chips[0].len()).map(decode).collect()
    }

    /// The same in one stream, between two frames that do not count.
    fn together(
        &self,
        messages: &[Vec<u8>],
        esn0_db: f64,
        rng: &mut Rng,
    ) -> Result<Vec<Option<Decoded>>> {
        let (length, mut sender) = (messages[0].len(), self.spec.sender());
        let mut chips = sender.push(&bits::random(length, rng), false)?;
        for message in messages {
            chips.extend(sender.push(message, false)?);
        }
        chips.extend(sender.push(&bits::random(length, rng), true)?);
        let (mut soft, place) =
            (self.through_channel(chips, esn0_db, rng), rng.random_range(0.0..0.5));
        let Some(mut finder) = self.finder()? else {
            return Ok(self
                .spec
                .decode_aligned(soft, length)?
                .into_iter()
                .skip(1)
                .map(Some)
                .collect());
        };
        let period = self.spec.framed_bits(length)? as f64;
        soft.drain(..(place * period * self.spec.values_per_bit()) as usize);
        let lead = self.spec.marker().map_or(0, |it| it.lead().len() - it.word_bits()) as f64;
        let mut found = vec![None::<Decoded>; messages.len()];
        for frame in finder.push(&soft, true)? {
            let number = ((frame.position as f64 - lead) / period + place).round() as usize;
            if let Some(slot) = number.checked_sub(1).and_then(|index| found.get_mut(index))
                && slot.as_ref().is_none_or(|earlier| earlier.failed)
            {
                *slot = Some(frame.decoded);
            }
        }
        Ok(found)
    }
}

impl Trial for ChainTrial {
    fn run(&mut self, esn0_db: f64, mut rng: Rng, frames: usize) -> Result<Vec<u32>> {
        let length = self.spec.padded_bits(self.frame_bits);
        let messages: Vec<Vec<u8>> = (0..LANES).map(|_| bits::random(length, &mut rng)).collect();
        let found = match self.spec.marker() {
            Some(_) => self.together(&messages, esn0_db, &mut rng)?,
            None => self.apart(&messages, esn0_db, &mut rng)?,
        };
        let wrong = |(sent, found): (&Vec<u8>, Option<Decoded>)| match found
            .filter(|it| it.bits.len() == length)
        {
            Some(Decoded { bits, failed, .. }) => sent
                .iter()
                .zip(bits)
                .take(self.frame_bits)
                .filter(|(a, b)| **a != *b)
                .count()
                .max(failed.into()),
            None => self.frame_bits.div_ceil(2),
        };
        Ok(messages.iter().zip(found).take(frames).map(|pair| wrong(pair) as u32).collect())
    }
}
