//! A batch as one stream, from a file of bytes to packed bytes, just as `decode` runs it.

use super::batch::{Batch, Contestant};
use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_coding::{BitOrder, Decoding, Form, Options};
use chipwright_golden::{
    codes::{
        conv::{Spec, Termination},
        lanes::{self, LANES},
    },
    engine::Engine,
};
use std::{
    any::Any,
    fs::File,
    io::{Seek, Write},
};

pub(super) const NAME: &str = "decode, one stream, s8 file to bytes";
/// A clean value in the file.
const LEVEL: f32 = 32.0;

/// Frames with a zero tail, one after another, are a stream of their code.
pub(super) struct Stream {
    code: Request,
    file: File,
    /// Steps in a frame, and the message bits among them.
    steps: usize,
    bits: usize,
    decoded: Vec<u8>,
}

impl Stream {
    /// The frames of `batch`, `repeats` times over, if they make a stream of `code`.
    pub fn new(code: &Request, batch: &Batch, repeats: usize) -> Result<Option<Self>> {
        let spec = (batch.code.as_ref() as &dyn Any).downcast_ref::<Spec>();
        let suits = |it: &&Spec| {
            it.termination() == Termination::Zero && it.streams() && it.puncture().is_none()
        };
        let Some(spec) = spec.filter(suits) else { return Ok(None) };
        let values = (0..LANES).flat_map(|lane| lanes::values_of(&batch.soft, lane));
        let bytes: Vec<u8> = values.map(|value| (value * LEVEL).round() as i8 as u8).collect();
        let mut file = tempfile::tempfile().map_err(failed)?;
        (0..repeats).try_for_each(|_| file.write_all(&bytes)).map_err(failed)?;
        let (code, bits) = (code.clone().with("termination", "stream"), batch.messages[0].len());
        Ok(Some(Self { code, file, steps: bits + spec.tail_steps(), bits, decoded: Vec::new() }))
    }
}

fn failed(cause: std::io::Error) -> Error {
    Error::tool("cannot use a temporary file").because(cause)
}

impl Contestant for Stream {
    fn decode(&mut self) -> Result<()> {
        let mut options = Options::new(Engine::Model);
        (options.input, options.output) = (Some(Form::S8), Form::Bytes);
        options.bit_order = Some(BitOrder::Lsb);
        self.file.rewind().map_err(failed)?;
        self.decoded.clear();
        Decoding::new(&self.code, options)?.run(&self.file, &mut self.decoded, false).map(drop)
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        let bit = |at: usize| self.decoded.get(at / 8).map_or(0, |byte| byte >> (at % 8) & 1);
        (frame * self.steps..).take(self.bits).map(bit).collect()
    }
}
