//! A chain's transmitter.

use super::spec::Spec;
use crate::{Result, engine::StreamEncoder};

struct Sender {
    spec: Spec,
    stream: Vec<Box<dyn StreamEncoder>>,
}

impl Spec {
    /// A transmitter of one stream. Each piece that it is given is a whole message.
    pub fn sender(&self) -> Box<dyn StreamEncoder> {
        let stream = self.stream_stages().iter().filter_map(|stage| stage.code.endless_encoder());
        Box::new(Sender { spec: self.clone(), stream: stream.collect() })
    }
}

impl StreamEncoder for Sender {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        self.spec.require(message.len())?;
        let mut bits = message.to_vec();
        for stage in self.spec.frame_stages() {
            bits = stage.code.encode(&bits)?;
        }
        bits.splice(..0, self.spec.marker().iter().flat_map(|marker| marker.lead()));
        self.stream.iter_mut().try_fold(bits, |bits, stage| stage.push(&bits, last))
    }
}
