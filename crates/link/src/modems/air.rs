//! What the modems share that send whole frames to a receiver of samples.

use crate::{Channel, Curve, Link, Noise, OnAir, Trial, channel, snr};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Rng,
    codes::lanes::Simd,
    params::{Flag, Params},
};
use chipwright_radio::phy::{Frame, Modem, Receiver};
use num_complex::Complex32;
use rand::Rng as _;
use std::sync::Arc;

pub const CFO: Flag = Flag::value("cfo-hz", "HZ", "The carrier's frequency offset [default: 0]");
pub const CLOCK: Flag = Flag::value("clock-ppm", "PPM", "The chip clock's offset [default: 0]");

/// Refuses what only the ideal modem can take.
pub fn check_channel(phy: &str, channel: Channel, params: &Params) -> Result<()> {
    if channel == Channel::Bsc || params.switch("no-csi")? {
        return Err(Error::input(format!(
            "--channel bsc and --no-csi do not apply to --phy {phy}"
        ))
        .note("its receiver takes samples, and is never told the fading"));
    }
    Ok(())
}

/// The offsets that the user gave, with a carrier's of at most `most_hz`.
pub fn offsets(params: &Params, most_hz: f64) -> Result<OnAir> {
    let cfo_hz = channel::real(params, CFO.name, -most_hz, most_hz)?.unwrap_or(0.0);
    let clock_ppm = channel::real(params, CLOCK.name, -1e4, 1e4)?.unwrap_or(0.0);
    Ok(OnAir { cfo_hz, clock_ppm, ..OnAir::default() })
}

/// The wrong bits in the best of the frames `found`. If none has the length of `psdu`, it is lost,
/// and half its bits count.
pub fn wrong_bits(psdu: &[u8], found: &[Frame]) -> u32 {
    let wrong = |frame: &Frame| {
        let each = frame.psdu.iter().zip(psdu).map(|(got, sent)| (got ^ sent).count_ones());
        (frame.psdu.len() == psdu.len()).then(|| each.sum())
    };
    found.iter().filter_map(wrong).min().unwrap_or(4 * psdu.len() as u32)
}

/// The sending half of an [`AirLink`].
pub trait Sender: Clone + Send + Sync + 'static {
    /// Samples in a chip, each with unit energy.
    const OVERSAMPLING: f64;

    /// A random PSDU of `frame_bits`, and its chips.
    fn frame(&self, frame_bits: usize, rng: &mut Rng) -> Result<(Vec<u8>, Vec<u8>)>;

    /// The samples of `chips` at a random delay and phase, with the offsets times `sign`.
    fn waveform(&self, chips: &[u8], sign: f64, rng: &mut Rng) -> Vec<Complex32>;

    /// A random PSDU of `frame_bits`, and its samples before the channel.
    fn send(&self, frame_bits: usize, rng: &mut Rng) -> Result<(Vec<u8>, Vec<Complex32>)> {
        let (psdu, chips) = self.frame(frame_bits, rng)?;
        let sign = if rng.random() { 1.0 } else { -1.0 };
        Ok((psdu, self.waveform(&chips, sign, rng)))
    }
}

/// A sender, a channel, and the receiver that `rx` uses.
#[derive(Clone)]
pub struct AirLink<S> {
    pub sender: S,
    pub modem: Arc<dyn Modem>,
    pub channel: Channel,
    pub simd: Simd,
    pub curve: Curve,
    pub on_air: OnAir,
}

impl<S: Sender> Link for AirLink<S> {
    fn curve(&self) -> &Curve {
        &self.curve
    }

    fn on_air(&self) -> Option<OnAir> {
        Some(self.on_air)
    }

    fn trial(&self) -> Result<Box<dyn Trial>> {
        Ok(Box::new(Chain { receiver: self.modem.receiver()?, link: self.clone() }))
    }
}

struct Chain<S> {
    link: AirLink<S>,
    receiver: Box<dyn Receiver>,
}

impl<S: Sender> Trial for Chain<S> {
    fn run(&mut self, esn0_db: f64, mut rng: Rng, frames: usize) -> Result<Vec<u32>> {
        let AirLink { sender, channel, simd, curve, .. } = &self.link;
        let mut noise = Noise::new(&mut rng, *simd);
        let sigma = (S::OVERSAMPLING / 2.0 * snr::ratio(-esn0_db)).sqrt() as f32;
        let frame = |_| {
            let (psdu, sent) = sender.send(curve.frame_bits, &mut rng)?;
            let mut samples = channel.paths(sent.len(), S::OVERSAMPLING, &mut rng).apply(&sent);
            noise.add_to(&mut samples, sigma);
            let found = [self.receiver.push(&samples)?, self.receiver.finish()?].concat();
            Ok(wrong_bits(&psdu, &found))
        };
        (0..frames).map(frame).collect()
    }
}
