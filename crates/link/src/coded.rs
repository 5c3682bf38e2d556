//! The link of a code alone: source, encoder, BPSK, channel, decoder and monitor.

use crate::{
    Channel, Curve, Link, LinkKind, Noise, Trial, bpsk::Bpsk, chain::ChainTrial, monitor, theory,
};
use chipwright_base::{Error, Result};
use chipwright_catalog::Selection;
use chipwright_golden::{
    Code, Rng,
    codes::{
        lanes::{self, LANES, LaneDecoder, Row, Simd},
        spectrum::Term,
    },
    engine::Engine,
    gain::GainControl,
};
use rand::Rng as _;
use std::sync::Arc;

/// The most chips in a frame. A thread holds 64 frames of floating-point values.
const MAX_CHIPS: usize = 1 << 20;

pub(crate) static LINK: LinkKind = LinkKind {
    name: "bpsk",
    flags: &[],
    // That of IEEE 802.15.4 at 2.4 GHz.
    chip_rate: 2e6,
    link: |setup, channel| {
        Ok(Box::new(Coded::new(
            setup.select()?,
            setup.engine,
            channel,
            setup.frame_bits,
            setup.simd,
        )?))
    },
};

/// A code on one engine, with coherent BPSK and perfect synchronisation.
pub struct Coded {
    selection: Selection,
    channel: Channel,
    simd: Simd,
    /// The payload, and the padding that the code needs.
    message_bits: usize,
    curve: Curve,
}

impl Coded {
    /// Checks that the code takes frames with `frame_bits` of payload, or its usual number.
    pub fn new(
        selection: Selection,
        engine: Engine,
        channel: Channel,
        frame_bits: Option<usize>,
        simd: Simd,
    ) -> Result<Self> {
        let code = &selection.code;
        let frame_bits = frame_bits.unwrap_or_else(|| code.default_frame_bits());
        if !(1..=MAX_CHIPS).contains(&frame_bits) {
            return Err(Error::input(format!("--frame-bits must be from 1 to {MAX_CHIPS}")));
        }
        let message_bits = code.padded_bits(frame_bits);
        let chips = code.coded_bits(message_bits)?;
        if chips > MAX_CHIPS {
            return Err(Error::input(format!("a frame of {chips} chips is too long to simulate"))
                .note(format!("the limit is {MAX_CHIPS}"))
                .help("lower --frame-bits"));
        }
        code.info_bits(chips)?;
        // What a stream's end adds is sent once, and not with every frame.
        let chips = match selection.chain() {
            Some(chain) => {
                (chain.framed_bits(message_bits)? as f64 * chain.values_per_bit()).round() as usize
            }
            None => chips,
        };
        let curve = Curve {
            code: selection.name.clone(),
            engine,
            channel: channel.to_string(),
            frame_bits,
            chips,
            id: Curve::identify_code(&["bpsk", selection.family.name], &selection.params),
        };
        Ok(Self { selection, channel, simd, message_bits, curve })
    }
}

/// The decoder of `selection` on `engine`, for frames side by side.
pub fn lane_decoder(
    selection: &Selection,
    engine: Engine,
    simd: Simd,
) -> Result<Box<dyn LaneDecoder<f32>>> {
    Ok(match engine {
        Engine::Float => lanes::float(&selection.code, simd),
        Engine::Model => lanes::model(&selection.code, simd),
        Engine::Rtl => lanes::one_by_one(selection.decoder(Engine::Rtl)?),
    })
}

impl Link for Coded {
    fn curve(&self) -> &Curve {
        &self.curve
    }

    fn trial(&self) -> Result<Box<dyn Trial>> {
        let Curve { engine, frame_bits, .. } = self.curve;
        if let Some(chain) =
            ChainTrial::new(&self.selection, engine, self.channel, self.simd, frame_bits)
        {
            return Ok(Box::new(chain));
        }
        let code = self.selection.code.clone();
        let decoder = lane_decoder(&self.selection, engine, self.simd)?;
        Ok(Box::new(Batches {
            control: GainControl::of(code.as_ref(), self.curve.engine),
            code,
            decoder,
            channel: self.channel,
            simd: self.simd,
            frame_bits: self.curve.frame_bits,
            message_bits: self.message_bits,
            soft: vec![Row::default(); self.curve.chips],
        }))
    }

    fn spectrum(&self) -> Option<Vec<Term>> {
        self.selection.code.spectrum(self.message_bits)
    }

    fn union_bound(&self, spectrum: &[Term], esn0_db: f64) -> Option<(f64, f64)> {
        spectrum.iter().try_fold((0.0, 0.0), |(frames, bits), term| {
            let chance = theory::pairwise(&self.channel, term.distance, esn0_db)?;
            let wrong = term.bit_errors / self.message_bits as f64;
            Some((frames + term.events * chance, bits + wrong * chance))
        })
    }

    fn capacity_limit(&self) -> Option<f64> {
        theory::capacity_limit(
            &self.channel,
            self.curve.frame_bits as f64 / self.curve.chips as f64,
        )
    }
}

struct Batches {
    code: Arc<dyn Code>,
    decoder: Box<dyn LaneDecoder<f32>>,
    control: GainControl,
    channel: Channel,
    simd: Simd,
    frame_bits: usize,
    message_bits: usize,
    soft: Vec<Row<f32>>,
}

/// The planes of a batch of random messages.
fn source(code: &dyn Code, bits: usize, rng: &mut Rng) -> Vec<u64> {
    if code.takes_any_message() {
        return (0..bits).map(|_| rng.random()).collect();
    }
    lanes::planes((0..LANES).map(|_| code.random_message(bits, rng)))
}

impl Trial for Batches {
    fn run(&mut self, esn0_db: f64, mut rng: Rng, frames: usize) -> Result<Vec<u32>> {
        let noise = Noise::new(&mut rng, self.simd);
        let message = source(self.code.as_ref(), self.message_bits, &mut rng);
        let chips = self.code.encode_lanes(&message)?;
        let mut modem = Bpsk { channel: self.channel, simd: self.simd, noise, rng: &mut rng };
        modem.send_under(self.control, &chips, esn0_db, &mut self.soft);
        let decoded = self.decoder.decode(&self.soft, frames)?;
        if decoded.len() != message.len() {
            let (found, sent) = (decoded.len(), message.len());
            return Err(Error::check(format!("the decoder gave {found} bits for {sent}")));
        }
        Ok(monitor::wrong_bits(&message[..self.frame_bits], &decoded)[..frames].to_vec())
    }
}
