//! Whole IEEE 802.15.4 O-QPSK frames, through the receiver that `rx` uses.
//!
//! The receiver is told nothing: each frame has a random delay and phase, and the offsets a random
//! sign. Energy per bit counts the PSDU's chips alone, so curves compare with the ideal BPSK modem's.

use super::air::{AirLink, CFO, CLOCK, Sender, check_channel, offsets};
use crate::{Channel, Curve, LinkKind, OnAir, Setup};
use chipwright_base::{Error, Result};
use chipwright_catalog::modems::oqpsk::{Radio, standard_code};
use chipwright_golden::{
    Rng,
    modems::oqpsk::{Band, air::Air, frame},
};
use chipwright_radio::phy::{Phy, Settings};
use num_complex::Complex32;
use rand::Rng as _;

/// Samples of noise before a frame, in which the receiver settles and may raise false alarms.
const LEAD: std::ops::Range<usize> = 768..1024;
const TAIL: usize = 128;

pub(crate) static LINK: LinkKind = LinkKind {
    name: chipwright_catalog::modems::oqpsk::PHY.name,
    flags: &[CFO, CLOCK],
    chip_rate: Band::Mhz2450.chip_rate(),
    link: |setup, channel| Ok(Box::new(link(&LINK, Band::Mhz2450, setup, channel)?)),
};

#[derive(Clone)]
pub(super) struct Oqpsk {
    radio: Radio,
    cfo_hz: f64,
    clock_ppm: f64,
}

pub(super) fn link(
    kind: &LinkKind,
    band: Band,
    setup: &Setup,
    channel: Channel,
) -> Result<AirLink<Oqpsk>> {
    let phy = kind.name;
    check_channel(phy, channel, &setup.params)?;
    let frame_bits = setup.frame_bits.unwrap_or(160);
    if !frame_bits.is_multiple_of(8) || frame::check_length(frame_bits / 8).is_err() {
        return Err(Error::input(format!("no O-QPSK frame has {frame_bits} bits"))
            .note("--frame-bits counts the PSDU with its FCS: 3 to 127 whole bytes"));
    }
    let mut code = setup.code.clone();
    code.code.get_or_insert_with(|| standard_code(band).to_owned());
    let selection = code.select()?;
    let radio = Radio::in_band(band, &selection)?;
    let chips = match &radio.payload {
        Some((payload, _)) => payload.chips(frame_bits / 8)?,
        None => frame_bits / 4 * band.symbol_chips(),
    };
    let OnAir { cfo_hz, clock_ppm, .. } = offsets(&setup.params, band.chip_rate() / 2.0)?;
    let over = if band.is_sub_ghz() { format!("{phy} {}", band.name()) } else { phy.to_owned() };
    let identity = format!("{over} {:?} {cfo_hz} {clock_ppm}", radio.arch);
    let flags = code.flags.iter().map(|(flag, value)| format!(" {flag}={value}"));
    let curve = Curve {
        code: format!("{}{} over {over}", selection.name, flags.collect::<String>()),
        engine: setup.engine,
        channel: channel.to_string(),
        frame_bits,
        chips,
        id: Curve::identify_code(&[&identity, selection.family.name], &selection.params),
    };
    let phy = Phy::named(phy)?;
    let own = setup.params.iter().filter(|(name, _)| phy.flags.iter().any(|it| it.name == *name));
    let settings = Settings { code, engine: setup.engine, flags: own.collect() };
    let modem = phy.open(&settings)?.into();
    let header_chips = radio.chips(&vec![0; frame_bits / 8])?.len() - chips;
    let boost = if radio.boosts() { f64::from(frame::BOOST) } else { 1.0 };
    let on_air = OnAir { cfo_hz, clock_ppm, header_chips, header_boost_db: 20.0 * boost.log10() };
    let sender = Oqpsk { radio, cfo_hz, clock_ppm };
    Ok(AirLink { sender, modem, channel, simd: setup.simd, curve, on_air })
}

impl Sender for Oqpsk {
    const OVERSAMPLING: f64 = 2.0;

    fn frame(&self, frame_bits: usize, rng: &mut Rng) -> Result<(Vec<u8>, Vec<u8>)> {
        let psdu = frame::random_psdu(frame_bits / 8, rng);
        self.radio.chips(&psdu).map(|chips| (psdu, chips))
    }

    fn waveform(&self, chips: &[u8], sign: f64, rng: &mut Rng) -> Vec<Complex32> {
        let Self { radio, cfo_hz, clock_ppm } = self;
        let air = Air { cfo_hz: sign * cfo_hz, clock_ppm: sign * clock_ppm, ..Air::CLEAR };
        let lead = rng.random_range(LEAD);
        let mut sent = air.shift_in(radio.band(), chips, [lead, TAIL], rng);
        if radio.boosts() {
            sent[..=lead + 2 * frame::BOOSTED_CHIPS].iter_mut().for_each(|it| *it *= frame::BOOST);
        }
        sent
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use chipwright_catalog::Request;
    use rand::SeedableRng;

    #[test]
    fn the_stated_energy_of_the_header_is_that_of_the_samples() {
        let sub_ghz = Band::SUB_GHZ.map(|band| (band, "tbc-4"));
        let codes = ["oqpsk-32-4", "tbc-8", "oqpsk-iterative"].map(|code| (Band::Mhz2450, code));
        for (band, code) in codes.into_iter().chain(sub_ghz) {
            let link = link(&LINK, band, &Setup::new(Request::named(code)), Channel::Awgn).unwrap();
            let (_, sent) = link.sender.send(160, &mut Rng::seed_from_u64(1)).unwrap();
            let energy = f64::from(sent.iter().map(Complex32::norm_sqr).sum::<f32>());
            let payload = Oqpsk::OVERSAMPLING * link.curve.chips as f64;
            let (found, stated) =
                (10.0 * (energy / payload).log10(), link.on_air.header_db(&link.curve));
            assert!((found - stated).abs() < 0.03, "{code}: {found} dB, and {stated} is stated");
        }
    }
}
