//! Miclea's ultra-narrowband link: codewords, the interleaver, and 4FSK with 4PSK.
//!
//! The receiver knows the timing, and the frequency but for `--cfo-hz`. It knows neither the phase
//! nor the fading. Four samples a symbol, one for each chip, are enough to hold the four tones.

use super::air::CFO;
use crate::{
    Channel, Curve, Link, LinkKind, Noise, OnAir, Setup, Trial, channel, coded, monitor, snr,
};
use chipwright_base::Result;
use chipwright_catalog::Selection;
use chipwright_golden::{
    Rng,
    codes::lanes::{self, LaneDecoder, Simd},
    gain::GainControl,
    modems::unb::{self, Bins, Interleaving, Layout, Symbol},
};
use num_complex::Complex32;
use rand::Rng as _;
use std::{array::from_fn, f64::consts::TAU};

const CHIP_RATE: f64 = 4.0 * unb::SYMBOL_RATE;
/// Symbols that start the phase's second difference.
const REFERENCES: usize = 2;

pub(crate) static LINK: LinkKind = LinkKind {
    name: chipwright_catalog::modems::unb::PHY.name,
    flags: &[Interleaving::FLAG, CFO],
    chip_rate: CHIP_RATE,
    link: |setup, channel| Ok(Box::new(Unb::new(setup, channel)?)),
};

#[derive(Clone)]
struct Unb {
    selection: Selection,
    layout: Layout,
    channel: Channel,
    /// In turns per chip.
    offset: f64,
    on_air: OnAir,
    simd: Simd,
    curve: Curve,
}

impl Unb {
    fn new(setup: &Setup, channel: Channel) -> Result<Self> {
        super::air::check_channel(LINK.name, channel, &setup.params)?;
        let usual = Layout::usual_payload(setup.code.select()?.code.as_ref());
        let frame_bits = setup.frame_bits.unwrap_or(usual);
        let selection = Setup { frame_bits: Some(frame_bits), ..setup.clone() }.select()?;
        let interleaving = Interleaving::from_params(&setup.params)?;
        let layout = Layout::new(selection.code.as_ref(), frame_bits, interleaving)?;
        let rate = channel::real(&setup.params, "chip-rate", 1.0, 1e12)?.unwrap_or(CHIP_RATE);
        // Beyond half the tones' spacing, a receiver would settle on the next tone.
        let cfo_hz = channel::real(&setup.params, CFO.name, -rate / 8.0, rate / 8.0)?;
        let on_air = OnAir { cfo_hz: cfo_hz.unwrap_or(0.0), ..OnAir::default() };
        let offset = on_air.cfo_hz / rate;
        let modem = format!("unb {interleaving:?} {offset}");
        let curve = Curve {
            code: selection.name.clone(),
            engine: setup.engine,
            channel: channel.to_string(),
            frame_bits,
            chips: layout.order.len() + 4 * REFERENCES,
            id: Curve::identify_code(&[&modem, selection.family.name], &selection.params),
        };
        Ok(Self { selection, layout, channel, offset, on_air, simd: setup.simd, curve })
    }
}

impl Link for Unb {
    fn curve(&self) -> &Curve {
        &self.curve
    }

    fn on_air(&self) -> Option<OnAir> {
        Some(self.on_air)
    }

    fn trial(&self) -> Result<Box<dyn Trial>> {
        let decoder = coded::lane_decoder(&self.selection, self.curve.engine, self.simd)?;
        let shape = |phase: usize, tone: usize| {
            from_fn(|chip| Symbol { tone: tone as u8, phase: phase as u8 }.at(chip as f64 / 4.0))
        };
        let spin = |chip: usize| {
            let (sine, cosine) = libm::sincos(TAU * self.offset * chip as f64);
            Complex32::new(cosine as f32, sine as f32)
        };
        Ok(Box::new(Chain {
            link: self.clone(),
            decoder,
            shapes: from_fn(|phase| from_fn(|tone| shape(phase, tone))),
            carrier: (0..self.curve.chips).map(spin).collect(),
        }))
    }
}

struct Chain {
    link: Unb,
    decoder: Box<dyn LaneDecoder<f32>>,
    /// The samples of a symbol, by phase and tone.
    shapes: [[[Complex32; 4]; 4]; 4],
    carrier: Vec<Complex32>,
}

impl Chain {
    /// What one packet's codewords arrive as.
    fn send(&self, chips: &[u8], sigma: f32, noise: &mut Noise, rng: &mut Rng) -> Vec<f32> {
        let mut symbols = vec![Symbol::default(); REFERENCES];
        unb::extend(&mut symbols, chips);
        let shape = |it: &Symbol| self.shapes[usize::from(it.phase)][usize::from(it.tone)];
        let sent: Vec<Complex32> =
            symbols.iter().flat_map(shape).zip(&self.carrier).map(|(a, b)| a * b).collect();
        let mut received = self.link.channel.paths(sent.len(), 1.0, rng).apply(&sent);
        received.truncate(sent.len());
        noise.add_to(&mut received, sigma);
        let correlate = |samples: &[Complex32]| -> Bins {
            self.shapes[0].map(|tone| samples.iter().zip(tone).map(|(a, b)| a * b.conj()).sum())
        };
        let bins: Vec<Bins> = received.chunks(4).map(correlate).collect();
        let control = GainControl::of(self.link.selection.code.as_ref(), self.link.curve.engine);
        self.link.layout.deinterleave(&unb::soft_values_under(control, &bins))
    }
}

impl Trial for Chain {
    fn run(&mut self, esn0_db: f64, mut rng: Rng, frames: usize) -> Result<Vec<u32>> {
        let Unb { layout, selection, simd, curve, .. } = &self.link;
        let mut noise = Noise::new(&mut rng, *simd);
        let message: Vec<u64> =
            (0..layout.codewords * layout.message_bits).map(|_| rng.random()).collect();
        let words = message.chunks(layout.message_bits).map(|it| selection.code.encode_lanes(it));
        let chips = layout.interleave(&words.collect::<Result<Vec<_>>>()?.concat());
        let sigma = (0.5 / snr::ratio(esn0_db)).sqrt() as f32;
        let send = |lane| self.send(&lanes::bits_of(&chips, lane), sigma, &mut noise, &mut rng);
        let soft = lanes::rows(&(0..frames).map(send).collect::<Vec<_>>());
        let mut decoded = Vec::with_capacity(message.len());
        for word in soft.chunks(layout.coded_bits) {
            decoded.extend(self.decoder.decode(word, frames)?);
        }
        Ok(monitor::wrong_bits(&message[..curve.frame_bits], &decoded)[..frames].to_vec())
    }
}
