//! The `rtl` engine: the emitted Verilog does the work.

use super::{Codec, Instance};
use chipwright_base::{Error, Result};
use chipwright_cosim::{Ports, Stream};
use chipwright_golden::{
    Code, Decoded,
    engine::{Decoder, Encoder},
    stream::Beat,
};
use std::sync::Arc;

pub struct Rtl {
    code: Arc<dyn Code>,
    core: Arc<dyn Codec>,
    stream: Stream<Ports>,
}

impl Rtl {
    pub fn new(instance: &Instance) -> Result<Self> {
        let neither = || Error::input(format!("{} is no encoder or decoder", instance.top()));
        let core = instance.codec().ok_or_else(neither)?.0.clone();
        Ok(Self { code: instance.selection().code.clone(), core, stream: instance.stream()? })
    }

    fn bits(&self, beats: &[Beat], count: usize) -> Result<Vec<u8>> {
        let mut bits = self.core.unpack(beats);
        if bits.len() < count {
            return Err(Error::check(format!("the core gave {} bits, not {count}", bits.len())));
        }
        bits.truncate(count);
        Ok(bits)
    }

    fn decode_all(&mut self, frames: &[Vec<i8>]) -> Result<Vec<Decoded>> {
        let quantiser = self.code.quantiser();
        let pack = |soft: &Vec<i8>| {
            self.code.info_bits(soft.len())?;
            self.core.pack(&quantiser.to_wires(soft), quantiser.bits())
        };
        let beats = frames.iter().map(pack).collect::<Result<Vec<_>>>()?;
        let results = self.stream.exchange_quickly(&beats)?;
        let decoded = |(soft, beats): (&Vec<i8>, &Vec<Beat>)| {
            let message = match self.core.ends_early() {
                true => self.core.unpack(beats),
                false => self.bits(beats, self.code.info_bits(soft.len())?)?,
            };
            self.core.decoded(self.code.as_ref(), soft, message, beats)
        };
        frames.iter().zip(&results).map(decoded).collect()
    }
}

impl Encoder for Rtl {
    fn encode(&mut self, message: &[u8]) -> Result<Vec<u8>> {
        let count = self.code.coded_bits(message.len())?;
        if !self.code.takes_any_message() {
            // Hardware has no way to refuse a message.
            self.code.encode(message)?;
        }
        let items: Vec<u64> = message.iter().map(|&bit| bit.into()).collect();
        let results = self.stream.exchange_quickly(&[self.core.pack(&items, 1)?])?;
        self.bits(&results[0], count)
    }
}

impl Decoder for Rtl {
    fn decode(&mut self, soft: &[f32]) -> Result<Decoded> {
        Ok(self.decode_batch(&[soft])?.remove(0))
    }

    fn decode_batch(&mut self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        let quantiser = self.code.quantiser();
        self.decode_all(&frames.iter().map(|soft| quantiser.quantise_all(soft)).collect::<Vec<_>>())
    }

    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        Ok(self.decode_quantised_batch(&[soft])?.remove(0))
    }

    fn decode_quantised_batch(&mut self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        self.decode_all(&Vec::from_iter(frames.iter().map(|soft| soft.to_vec())))
    }
}
