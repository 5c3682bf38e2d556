//! Engines for one frame of any length, for the codes that need not hold all of it.

use crate::Selection;
use crate::codes::{chain::RtlReceiver, chain::RtlSender, conv::RtlStream};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Decoded,
    codes::{block, chain, conv, repeat},
    engine::{Decoder, Encoder, Engine, StreamDecoder, StreamEncoder},
};

impl Selection {
    /// Whether the code's sender may never stop, so that a receiver joins it anywhere.
    pub fn is_endless(&self) -> bool {
        self.as_spec::<conv::Spec>().is_some_and(|it| it.termination() == conv::Termination::Stream)
    }

    /// An encoder that works in constant memory, if the code allows one.
    pub fn stream_encoder(&self, engine: Engine) -> Result<Option<Box<dyn StreamEncoder>>> {
        Ok(match (self.streaming_trellis(), self.symbol()) {
            (Some(_), _) if engine == Engine::Rtl => {
                Some(Box::new(RtlStream::new(self, "encoder")?))
            }
            (Some(spec), _) => Some(spec.stream_encoder()),
            (None, Some(symbol)) => {
                Some(Box::new(Symbols { engine: self.encoder(engine)?, symbol, held: Vec::new() }))
            }
            (None, None) => None,
        })
    }

    /// A decoder that works in constant memory, if the code allows one. It finds the phase and the
    /// state of an [endless](Self::is_endless) code.
    pub fn stream_decoder(&self, engine: Engine) -> Result<Option<Box<dyn StreamDecoder>>> {
        if let Some(symbol) = self.symbol() {
            let engine = self.decoder(engine)?;
            return Ok(Some(Box::new(Symbols { engine, symbol, held: Vec::new() })));
        }
        let Some(spec) = self.streaming_trellis() else { return Ok(None) };
        let decoder = match engine {
            Engine::Float => spec.float_stream(),
            Engine::Model => spec.model_stream(),
            Engine::Rtl => Box::new(RtlStream::new(self, "decoder")?),
        };
        let joins = self.is_endless() && spec.search().is_none();
        Ok(Some(if joins { spec.joining(decoder) } else { decoder }))
    }

    /// The code as a chain of stages, if it is one.
    pub fn chain(&self) -> Option<&chain::Spec> {
        self.as_spec()
    }

    /// A receiver that finds frames in a stream, if the code is a chain.
    pub fn finder(&self, engine: Engine) -> Result<Option<Box<dyn chain::Finder>>> {
        Ok(match self.chain() {
            Some(_) if engine == Engine::Rtl => Some(Box::new(RtlReceiver::new(self)?)),
            chain => chain.map(|chain| chain.finder(engine)),
        })
    }

    /// A transmitter that puts whole messages into one stream, if the code is a chain.
    pub fn sender(&self, engine: Engine) -> Result<Option<Box<dyn StreamEncoder>>> {
        Ok(match self.chain() {
            Some(_) if engine == Engine::Rtl => Some(Box::new(RtlSender::new(self)?)),
            chain => chain.map(chain::Spec::sender),
        })
    }

    fn streaming_trellis(&self) -> Option<&conv::Spec> {
        self.as_spec::<conv::Spec>().filter(|spec| spec.streams())
    }

    /// The symbol of a code that remembers nothing from one to the next.
    fn symbol(&self) -> Option<Symbol> {
        let apart =
            self.as_spec::<block::Spec>().is_some() || self.as_spec::<repeat::Spec>().is_some();
        let bits = self.code.padded_bits(1);
        Some(Symbol { bits, values: self.code.coded_bits(bits).ok()? }).filter(|_| apart)
    }
}

#[derive(Clone, Copy)]
struct Symbol {
    bits: usize,
    values: usize,
}

/// Gives the whole symbols of each piece to an engine, as a frame.
struct Symbols<E, T> {
    engine: E,
    symbol: Symbol,
    held: Vec<T>,
}

impl<E, T: Copy> Symbols<E, T> {
    fn whole(&mut self, piece: &[T], each: usize, last: bool) -> Result<Vec<T>> {
        self.held.extend(piece);
        let left = self.held.len() % each;
        if last && left > 0 {
            return Err(Error::input(format!(
                "the input ends after {left} of a symbol's {each} bits"
            )));
        }
        Ok(self.held.drain(..self.held.len() - left).collect())
    }
}

impl StreamEncoder for Symbols<Box<dyn Encoder>, u8> {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        let frame = self.whole(message, self.symbol.bits, last)?;
        if frame.is_empty() { Ok(frame) } else { self.engine.encode(&frame) }
    }
}

impl StreamDecoder for Symbols<Box<dyn Decoder>, f32> {
    fn info_bits(&self, values: usize) -> Option<usize> {
        let Symbol { bits, values: each } = self.symbol;
        values.is_multiple_of(each).then_some(values / each * bits)
    }

    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded> {
        let frame = self.whole(soft, self.symbol.values, last)?;
        if frame.is_empty() { Ok(Decoded::default()) } else { self.engine.decode(&frame) }
    }
}
