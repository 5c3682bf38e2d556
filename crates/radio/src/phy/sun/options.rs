//! What the user may choose of SUN FSK.

use crate::{
    phy::{Frame, Settings, modem::check_duration},
    tuning,
};
use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_golden::{
    codes::crc,
    engine::Engine,
    modems::sun::{
        Modulation, Reception,
        frame::{Coding, Format},
    },
    params::{Flag, Params},
};

/// The preset that stands for no code.
pub(super) const UNCODED: &str = "uncoded";

pub const FLAGS: &[Flag] = &[
    Sun::SYMBOL_RATE,
    Sun::INDEX,
    Flag::value(
        "shaping",
        "gaussian|none",
        "sun-fsk: GFSK with BT = 0.5, or FSK [default: gaussian]",
    ),
    Flag::value("preamble", "BYTES", "sun-fsk: the preamble's length [default: 8]"),
    Flag::value("sfd", "0|1", "sun-fsk: the set of SFDs to send from [default: 0]"),
    Flag::value("fcs", "16|32", "sun-fsk: bits in the FCS that is sent [default: 32]"),
    Flag::value("whiten", "on|off", "sun-fsk: whether to send a whitened PSDU [default: on]"),
];

/// The PHY with validated settings.
#[derive(Clone)]
pub struct Sun {
    pub(super) engine: Engine,
    /// Symbols per second.
    pub symbol_rate: f64,
    /// What it sends, and expects.
    pub modulation: Modulation,
    /// How it sends frames.
    pub format: Format,
}

fn coding(settings: &Settings) -> Result<Option<Coding>> {
    let request = &settings.code;
    if request.code.is_none() && request.flags == Params::default() {
        return Ok(None);
    }
    if request.code.is_none() {
        let flag = request.flags.iter().next().map_or("", |(flag, _)| flag);
        return Err(Error::input(format!("--{flag} belongs to a code, and none is named"))
            .help("give --code sun-nrnsc or --code sun-rsc; the size of the FCS is --fcs"));
    }
    let code = request.select()?;
    if code.params == Request::named(UNCODED).select()?.params {
        return Ok(None);
    }
    chipwright_catalog::modems::sun::coding(&code).map(Some)
}

impl Sun {
    /// The flag that sets the symbol rate.
    pub const SYMBOL_RATE: Flag = Flag::value("symbol-rate", "HZ", "Symbols per second");
    /// The flag that sets the modulation index.
    pub const INDEX: Flag =
        Flag::value("mod-index", "H", "sun-fsk: the modulation index [default: 1]");

    /// Validates `settings`.
    pub fn new(settings: &Settings) -> Result<Self> {
        let (flags, usual) = (&settings.flags, Format::default());
        let symbol_rate = flags.text(Self::SYMBOL_RATE.name).map(tuning::parse_hz).transpose();
        let symbol_rate = symbol_rate.map_err(|error| error.at("--symbol-rate"))?.unwrap_or(50e3);
        if !(1e3..=2e6).contains(&symbol_rate) {
            return Err(Error::input(format!(
                "--symbol-rate is from 1e3 to 2e6, not {symbol_rate}"
            ))
            .help("give symbols per second, such as 50000 or 50k"));
        }
        let text = flags.text(Self::INDEX.name).unwrap_or("1");
        let index = text.trim().parse().ok().filter(|index| (0.3..=2.0).contains(index));
        let index = index.ok_or_else(|| {
            Error::input(format!("--mod-index is from 0.3 to 2, not {text:?}"))
                .note("it is twice the deviation over the symbol rate; Wi-SUN has 0.5 and 1")
        })?;
        let gaussian = flags.choice("shaping", &[("gaussian", true), ("none", false)])?;
        let sums = [("16", crc::Spec::Fcs16), ("32", crc::Spec::Fcs32)];
        let switch = [("on", true), ("off", false)];
        let format = Format {
            preamble_bytes: flags.number("preamble", 4..=1000)?.unwrap_or(usual.preamble_bytes),
            second_sfd: flags.number("sfd", 0..=1)? == Some(1),
            fcs: flags.choice("fcs", &sums)?.unwrap_or(usual.fcs),
            whitened: flags.choice("whiten", &switch)?.unwrap_or(usual.whitened),
            coding: coding(settings)?,
        };
        let modulation = Modulation { index, gaussian: gaussian.unwrap_or(true) };
        Ok(Self { engine: settings.engine, symbol_rate, modulation, format })
    }

    /// Every coding, with the user's first.
    pub(super) fn codings(&self) -> [Coding; 4] {
        let mut codings = Coding::ALL;
        codings.sort_by_key(|&coding| Some(coding) != self.format.coding);
        codings
    }

    pub(super) fn frames(&self, receptions: Vec<Reception>) -> Vec<Frame> {
        let frame = |found: Reception| Frame {
            psdu: found.psdu,
            fcs_ok: found.fcs_ok,
            fcs_bytes: (found.format.fcs.width() / 8) as u8,
            sample: found.sample,
            code: found.format.coding.map_or(UNCODED, |coding| coding.name()).to_owned(),
            cfo_hz: Some((found.offset * self.symbol_rate as f32).round()),
            rssi_db: Some(crate::phy::tenths(found.rssi_db)),
            lqi: Some(found.lqi),
        };
        receptions.into_iter().map(frame).collect()
    }

    /// The symbols of a frame, unless it would be too large at `rate`.
    pub(super) fn symbols(&self, payload: &[u8], rate: f64) -> Result<Vec<u8>> {
        let symbols = self.format.symbols(payload)?;
        check_duration(symbols.len() as f64 / self.symbol_rate, rate)?;
        Ok(symbols)
    }
}
