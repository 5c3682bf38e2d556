//! Whole SUN FSK frames, through the receiver that `rx` uses.
//!
//! Each frame has a random delay and phase, and the offsets a random sign. Energy per bit counts the
//! PSDU's symbols alone.

use super::air::{AirLink, CFO, CLOCK, Sender, check_channel, offsets};
use crate::{Channel, Curve, LinkKind, OnAir, Setup};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Rng,
    modems::sun::{OVERSAMPLING, air::Air, frame::Format},
};
use chipwright_radio::phy::{Settings, sun::Sun};
use num_complex::Complex32;
use rand::Rng as _;
use std::sync::Arc;

/// Symbols of noise before a frame, in which the receiver settles, and after it.
const LEAD: std::ops::Range<usize> = 96..128;
const TAIL: usize = 8;

pub(crate) static LINK: LinkKind = LinkKind {
    name: chipwright_catalog::modems::sun::PHY.name,
    flags: &[Sun::SYMBOL_RATE, Sun::INDEX, CFO, CLOCK],
    chip_rate: 0.0,
    link: |setup, _| Ok(Box::new(SunSender::link(setup)?)),
};

#[derive(Clone)]
struct SunSender {
    modem: Sun,
    /// In cycles per symbol, and as a share.
    offset: f64,
    clock: f64,
}

impl SunSender {
    fn link(setup: &Setup) -> Result<AirLink<Self>> {
        let params = &setup.params;
        let own =
            |(name, _): &(&str, &str)| [Sun::SYMBOL_RATE.name, Sun::INDEX.name].contains(name);
        let flags = params.iter().filter(own).collect();
        let modem = Sun::new(&Settings { code: setup.code.clone(), engine: setup.engine, flags })?;
        let (symbol_rate, index, format) =
            (modem.symbol_rate, modem.modulation.index, modem.format);
        let channel = Channel::from_params(params, symbol_rate)?;
        check_channel(LINK.name, channel, params)?;
        if params.text("chip-rate").is_some() {
            return Err(
                Error::input("--chip-rate does not apply to sun-fsk").help("give --symbol-rate")
            );
        }
        let frame_bits = setup.frame_bits.unwrap_or(160);
        if !frame_bits.is_multiple_of(8) || !(5..=2047).contains(&(frame_bits / 8)) {
            return Err(Error::input(format!("no SUN FSK frame has {frame_bits} bits"))
                .note("--frame-bits counts the PSDU with its FCS: 5 to 2047 whole bytes"));
        }
        let OnAir { cfo_hz, clock_ppm, .. } = offsets(params, 4.0 * symbol_rate)?;
        let (offset, clock) = (cfo_hz / symbol_rate, 1e-6 * clock_ppm);
        let code = format.coding.map_or("uncoded", |coding| coding.name());
        let curve = Curve {
            code: format!("{code} over sun-fsk, index {index}"),
            engine: setup.engine,
            channel: channel.to_string(),
            frame_bits,
            chips: frame_bits << u8::from(format.coding.is_some()),
            id: Curve::identify([format!(
                "sun-fsk {index} {symbol_rate} {offset} {clock} {:?}",
                format.coding
            )]),
        };
        let payload = vec![0; (frame_bits - format.fcs.width()) / 8];
        let header_chips = format.symbols(&payload)?.len() - curve.chips;
        let on_air = OnAir { cfo_hz, clock_ppm, header_chips, ..OnAir::default() };
        let sender = Self { modem: modem.clone(), offset, clock };
        Ok(AirLink { sender, modem: Arc::new(modem), channel, simd: setup.simd, curve, on_air })
    }
}

impl Sender for SunSender {
    const OVERSAMPLING: f64 = OVERSAMPLING as f64;

    fn frame(&self, frame_bits: usize, rng: &mut Rng) -> Result<(Vec<u8>, Vec<u8>)> {
        let format: &Format = &self.modem.format;
        let bytes = (frame_bits - format.fcs.width()) / 8;
        let payload: Vec<u8> = (0..bytes).map(|_| rng.random()).collect();
        Ok((format.psdu(&payload)?, format.symbols(&payload)?))
    }

    fn waveform(&self, symbols: &[u8], sign: f64, rng: &mut Rng) -> Vec<Complex32> {
        let Self { modem, offset, clock } = self;
        let air = Air {
            modulation: modem.modulation,
            oversampling: OVERSAMPLING as f64 / (1.0 + sign * clock),
            envelope: 1.0,
            esn0_db: f32::INFINITY,
            offset: sign * offset,
        };
        air.carry(symbols, [rng.random_range(LEAD), TAIL], rng)
    }
}
