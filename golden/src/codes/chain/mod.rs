//! Chains: codes in series, listed in the order of sending.
//!
//! ```text
//! message ─► stages that take frames ─► [ marker ─► stages that take a stream ] ─► channel
//! ```
//!
//! A receiver undoes them backwards. Values stay soft through every stage that has a
//! [relay](Code::relay_model), and through the marker.

mod escort;
mod gearbox;
mod receive;
mod send;
mod series;
mod spec;

pub use crate::stream::Port;
pub use escort::{Escort, Merge};
pub use gearbox::Gearbox;
pub use receive::{Finder, Frame};
pub use series::Series;
pub use spec::{Spec, Stage};

use crate::{Code, Decoded, Error, Quantiser, Result, engine::Engine};

impl Spec {
    /// The best frame in one burst of values, which are the wire's integers for the `model` engine.
    fn decode(&self, soft: Vec<f32>, engine: Engine) -> Result<Decoded> {
        if self.marker().is_none() {
            self.info_bits(soft.len())?;
        }
        Ok(self.best_of(self.receiver(engine).take(soft, true)?))
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        self.require(info_bits)?;
        Stage::bits_after(self.stages(), info_bits)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let fits = |&bits: &usize| self.coded_bits(bits).is_ok_and(|it| it == coded_bits);
        self.message_lengths().rev().find(fits).ok_or_else(|| {
            let longest = self.coded_bits(self.frame_bits()).unwrap_or_default();
            Error::input(format!("no frame of this chain has {coded_bits} values"))
                .note(format!("a message of {} bytes has {longest}", self.frame_bits() / 8))
        })
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        match self.is_variable() {
            true => payload_bits.next_multiple_of(8),
            false => payload_bits.max(self.frame_bits()),
        }
    }

    fn default_frame_bits(&self) -> usize {
        if self.is_variable() { self.frame_bits().min(160) } else { self.frame_bits() }
    }

    fn warnings(&self) -> Vec<String> {
        self.stages().iter().flat_map(|stage| stage.code.warnings()).collect()
    }

    fn top_bit_first(&self) -> bool {
        self.stages()[0].code.top_bit_first()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.sender().push(message, true)
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode(soft.to_vec(), Engine::Float)
    }

    fn quantiser(&self) -> Quantiser {
        self.input()
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decode(soft.iter().map(|&value| value.into()).collect(), Engine::Model)
    }
}
