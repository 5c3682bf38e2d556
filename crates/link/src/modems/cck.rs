//! IEEE 802.11b frames with CCK payloads, through any of the multipath receivers.
//!
//! Energy per bit counts the PSDU's chips alone, and a chip is complex. The receiver always
//! estimates the channel from the preamble and the header.

use super::air::{CFO, wrong_bits};
use crate::{Channel, Curve, Link, LinkKind, Noise, OnAir, Setup, Trial, channel, snr};
use chipwright_base::{Error, Result};
use chipwright_catalog::{
    Selection,
    codes::cck::{self, Demodulator},
};
use chipwright_golden::{
    Rng, bits,
    codes::{
        cck::{CHIP_RATE, equaliser::Kind},
        lanes::Simd,
    },
    modems::cck::{
        estimate,
        plcp::{self, Header, MAX_BYTES, Preamble, Rate},
        sync::SAMPLE_RATE,
    },
    params::{Flag, Params},
};
use chipwright_radio::phy::{self, Phy, Receiver, Settings, Transmitter};
use num_complex::Complex32;
use rand::Rng as _;
use std::{f64::consts::TAU, sync::Arc};

const SYNC: Flag = Flag::value(
    "sync",
    "search|known",
    "cck: whether the receiver is given the timing and the carrier [default: search]",
);
/// Samples of noise before a frame.
const LEAD: std::ops::Range<usize> = 400..800;

pub(crate) static LINK: LinkKind = LinkKind {
    name: chipwright_catalog::modems::cck::PHY.name,
    flags: &[CFO, SYNC, Kind::FLAG, Preamble::FLAG],
    chip_rate: CHIP_RATE,
    link: |setup, channel| Ok(Box::new(Cck::new(setup, channel)?)),
};

#[derive(Clone)]
struct Cck {
    selection: Selection,
    /// What `tx` and `rx` use, unless the timing and the carrier are known.
    modem: Option<Arc<dyn phy::Modem>>,
    kind: Kind,
    preamble: Preamble,
    channel: Channel,
    cfo_hz: f64,
    simd: Simd,
    curve: Curve,
}

impl Cck {
    fn new(setup: &Setup, channel: Channel) -> Result<Self> {
        let params = &setup.params;
        super::air::check_channel(LINK.name, channel, params)?;
        let mut code = setup.code.clone();
        code.code.get_or_insert_with(|| cck::STANDARD.to_owned());
        let selection = code.select()?;
        let (kind, preamble) = (Kind::from_params(params)?, Preamble::from_params(params)?);
        Demodulator::new(&selection, kind, setup.engine)?;
        let frame_bits = setup.frame_bits.unwrap_or(512);
        if !frame_bits.is_multiple_of(8) || !(5..=MAX_BYTES).contains(&(frame_bits / 8)) {
            return Err(Error::input(format!("no 802.11b frame has {frame_bits} bits")).note(
                format!("--frame-bits counts the PSDU with its FCS: 5 to {MAX_BYTES} whole bytes"),
            ));
        }
        let known =
            params.choice(SYNC.name, &[("search", false), ("known", true)])?.unwrap_or(false);
        let cfo_hz = channel::real(params, CFO.name, -1e6, 1e6)?.unwrap_or(0.0);
        if known && cfo_hz != 0.0 {
            return Err(Error::input("--cfo-hz does not apply to --sync known"));
        }
        let own = [Kind::FLAG, Preamble::FLAG].map(|flag| flag.name);
        let given = || params.iter().filter(|(name, _)| own.contains(name));
        let flags = given().fold(Params::default(), |all, (name, value)| all.with(name, value));
        let named: String = code
            .flags
            .iter()
            .chain(given())
            .map(|(flag, value)| format!(" {flag}={value}"))
            .collect();
        let identity = format!("cck {kind:?} {preamble:?} {known} {cfo_hz}");
        let curve = Curve {
            code: format!("{}{named} over cck", selection.name),
            engine: setup.engine,
            channel: channel.to_string(),
            frame_bits,
            chips: selection.code.coded_bits(selection.code.padded_bits(frame_bits))? / 2,
            id: Curve::identify_code(&[identity.as_str()], &selection.params),
        };
        let settings = Settings { code, engine: setup.engine, flags };
        let modem =
            (!known).then(|| Phy::named(LINK.name)?.open(&settings)).transpose()?.map(Arc::from);
        Ok(Self { selection, modem, kind, preamble, channel, cfo_hz, simd: setup.simd, curve })
    }

    /// The chips of the preamble and the header.
    fn training(&self) -> Vec<Complex32> {
        let header = Header { rate: Rate::Cck11, bytes: self.curve.frame_bits / 8 };
        plcp::training(self.preamble, header)
    }
}

impl Link for Cck {
    fn curve(&self) -> &Curve {
        &self.curve
    }

    fn on_air(&self) -> Option<OnAir> {
        let header_chips = self.training().len();
        Some(OnAir { cfo_hz: self.cfo_hz, header_chips, ..OnAir::default() })
    }

    fn trial(&self) -> Result<Box<dyn Trial>> {
        let link = self.clone();
        Ok(match &self.modem {
            Some(modem) => Box::new(Searched {
                link,
                transmitter: modem.transmitter()?,
                receiver: modem.receiver()?,
            }),
            None => {
                let demodulator = Demodulator::new(&self.selection, self.kind, self.curve.engine)?;
                Box::new(Known { link, training: self.training(), demodulator })
            }
        })
    }
}

/// One sample a chip, with echoes whole chips apart.
struct Known {
    link: Cck,
    training: Vec<Complex32>,
    demodulator: Demodulator,
}

impl Trial for Known {
    fn run(&mut self, esn0_db: f64, mut rng: Rng, frames: usize) -> Result<Vec<u32>> {
        let Cck { selection, channel, curve, simd, .. } = &self.link;
        // A chip's energy is 2.
        let (mut noise, sigma) = (Noise::new(&mut rng, *simd), snr::ratio(-esn0_db).sqrt() as f32);
        let send = |_| {
            let message = bits::random(selection.code.padded_bits(curve.frame_bits), &mut rng);
            let sent =
                [&self.training[..], &plcp::chips(&selection.code.encode(&message)?)].concat();
            let mut received = channel.paths(sent.len(), 1.0, &mut rng).apply(&sent);
            noise.add_to(&mut received, sigma);
            let taps = estimate::channel(&self.training, &received);
            let got =
                self.demodulator.decode(&taps, &received[self.training.len()..], message.len())?;
            Ok(got.iter().zip(&message[..curve.frame_bits]).filter(|(a, b)| a != b).count() as u32)
        };
        (0..frames).map(send).collect()
    }
}

/// Shaped pulses at two samples a chip, with a random delay and phase.
struct Searched {
    link: Cck,
    transmitter: Box<dyn Transmitter>,
    receiver: Box<dyn Receiver>,
}

impl Trial for Searched {
    fn run(&mut self, esn0_db: f64, mut rng: Rng, frames: usize) -> Result<Vec<u32>> {
        let Cck { channel, cfo_hz, curve, simd, .. } = &self.link;
        let mut noise = Noise::new(&mut rng, *simd);
        let send = |_| {
            let payload: Vec<u8> = (4..curve.frame_bits / 8).map(|_| rng.random()).collect();
            // Every fourth sample of a finer waveform, for a delay of a fraction of a chip.
            let burst = self.transmitter.transmit(&payload, 4.0 * SAMPLE_RATE)?;
            let power = burst.samples.iter().map(Complex32::norm_sqr).sum::<f32>()
                / burst.samples.len() as f32;
            let (phase, step) =
                (rng.random::<f64>(), if rng.random() { *cfo_hz } else { -cfo_hz } / SAMPLE_RATE);
            let turn =
                |index: usize| Complex32::cis((TAU * (phase + step * index as f64).fract()) as f32);
            let mut sent = vec![Complex32::ZERO; rng.random_range(LEAD)];
            let coarse = burst.samples.iter().skip(rng.random_range(0..4)).step_by(4);
            sent.extend(coarse.enumerate().map(|(index, sample)| sample * turn(index)));
            let mut samples = channel.paths(sent.len(), 2.0, &mut rng).apply(&sent);
            // A chip's energy is that of two samples.
            noise.add_to(&mut samples, (power * snr::ratio(-esn0_db) as f32).sqrt());
            let found = [self.receiver.push(&samples)?, self.receiver.finish()?].concat();
            Ok(wrong_bits(&burst.psdu, &found))
        };
        (0..frames).map(send).collect()
    }
}
