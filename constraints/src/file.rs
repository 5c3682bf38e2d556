//! The board file: its TOML, and the checks that keep its text out of the tools' syntax.

use crate::{BITSTREAM, Board, CLOCK, FpgaFamily, LVDS, Part, Signal, is_identifier};
use chipwright_base::{Error, Result};
use serde::{Deserialize, de::DeserializeOwned};
use std::{collections::BTreeMap, ops::RangeInclusive};
use toml::Value;

const VERSION: i64 = 1;
const CLOCK_MHZ: RangeInclusive<f64> = 0.01..=1000.0;
/// What stands for the pin of a clock that the FPGA makes, once it is in capitals.
const INTERNAL: &str = "INTERNAL";
/// The frequencies of an iCE40 UltraPlus's oscillator.
const INTERNAL_MHZ: [f64; 4] = [48.0, 24.0, 12.0, 6.0];
const CONFIG_VOLTS: [f64; 5] = [1.2, 1.5, 1.8, 2.5, 3.3];

#[derive(Deserialize)]
struct Versioned {
    version: Option<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: i64,
    extends: Option<String>,
    name: Option<String>,
    #[serde(default)]
    aliases: Vec<String>,
    description: Option<String>,
    #[serde(alias = "part")]
    parts: Option<Value>,
    package: Option<String>,
    speed: Option<u8>,
    config_volts: Option<f64>,
    program: Option<Vec<Vec<String>>>,
    notes: Option<Vec<String>>,
    #[serde(default)]
    pins: BTreeMap<String, Value>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SignalTable {
    #[serde(alias = "pins")]
    pin: Value,
    mhz: Option<f64>,
    #[serde(default, alias = "inverted")]
    active_low: bool,
    #[serde(default)]
    pull_up: bool,
    io_standard: Option<String>,
    #[serde(default)]
    pll_pad: bool,
    #[serde(default)]
    suggested: bool,
    #[serde(default)]
    terminated: bool,
}

impl Board {
    /// Reads a board file's text. `name` serves if the file gives none.
    pub fn parse(text: &str, name: &str) -> Result<Self> {
        parse(text, name)
    }
}

fn parse(text: &str, name: &str) -> Result<Board> {
    // The version comes first: a later format's keys would otherwise be reported as mistakes.
    match from_toml::<Versioned>(text)?.version {
        Some(VERSION) => {}
        Some(other) => {
            return Err(Error::input(format!("this is a board file of version {other}"))
                .note(format!("this chipwright reads version {VERSION}")));
        }
        None => return Err(missing("version").help(format!("start it with `version = {VERSION}`"))),
    }
    let file: File = from_toml(text)?;
    let base = file.extends.as_deref().map(Board::named).transpose()?;
    let base = base.as_ref();

    let parts = match &file.parts {
        Some(value) => words(value)?.iter().map(|name| Part::find(name)).collect::<Result<_>>()?,
        None => base.ok_or_else(|| missing("parts"))?.parts.clone(),
    };
    let family = parts[0].family;
    if parts.iter().any(|part| part.family != family) {
        return Err(Error::input("the parts must be of one family"));
    }
    let package = file.package.or_else(|| base.map(|base| base.package.clone()));
    let package = plain_word("package", &package.ok_or_else(|| missing("package"))?)?;
    let speed = file.speed.or(base.and_then(|base| base.speed)).or(parts[0].slowest_grade());
    match (family, speed) {
        (FpgaFamily::Ice40, None) | (FpgaFamily::Ecp5, Some(6..=8)) => {}
        _ => return Err(Error::input("speed must be 6, 7 or 8 for ECP5, and absent for iCE40")),
    }

    let config_volts = file.config_volts.or(base.and_then(|base| base.config_volts));
    if config_volts
        .is_some_and(|volts| family == FpgaFamily::Ice40 || !CONFIG_VOLTS.contains(&volts))
    {
        return Err(Error::input(format!(
            "config_volts must be one of {CONFIG_VOLTS:?} for ECP5, and absent for iCE40"
        )));
    }

    let mut terminated = base.map(|base| base.terminated.clone()).unwrap_or_default();
    let mut pins = base.map(|base| base.pins.clone()).unwrap_or_default();
    for (port, value) in file.pins {
        let signal = signal(&port, value, family).map_err(|error| error.at(format!("pins.{port}")));
        let (signal, is_terminated) = signal?;
        terminated.remove(&port);
        terminated.extend(is_terminated.then(|| port.clone()));
        pins.insert(port, signal);
    }
    let clock_mhz = pins.get(CLOCK).and_then(|clock| clock.mhz).ok_or_else(|| {
        Error::input("the board has no clock frequency")
            .help(format!("under [pins], write `{CLOCK} = {{ pin = \"35\", mhz = 12 }}`"))
    })?;

    let internal_clock = pins[CLOCK].pins == [INTERNAL];
    if let Some((port, _)) = pins.iter().find(|(port, it)| *port != CLOCK && it.pins == [INTERNAL])
    {
        return Err(Error::input(format!("only {CLOCK} can be internal, and not {port}")));
    }
    let has_oscillator = parts.iter().all(|part| part.name == "ice40-up5k");
    if internal_clock && !(has_oscillator && INTERNAL_MHZ.contains(&clock_mhz)) {
        return Err(Error::input("an internal clock needs ice40-up5k, and mhz of 48, 24, 12 or 6"));
    }

    let program =
        file.program.or_else(|| base.map(|base| base.program.clone())).unwrap_or_default();
    if !program.iter().all(|command| command.iter().skip(1).any(|word| word.contains(BITSTREAM))) {
        return Err(Error::input(format!(
            "each `program` command needs {BITSTREAM} as an argument"
        ))
        .help(format!("for example, `program = [[\"iceprog\", \"{BITSTREAM}\"]]`")));
    }
    Ok(Board {
        name: file.name.unwrap_or_else(|| name.to_owned()),
        aliases: file.aliases,
        description: file.description.unwrap_or_default(),
        parts,
        package: if family == FpgaFamily::Ice40 { package.to_ascii_lowercase() } else { package },
        speed,
        clock_mhz,
        internal_clock,
        pins,
        terminated,
        config_volts,
        program,
        notes: file.notes.or_else(|| base.map(|base| base.notes.clone())).unwrap_or_default(),
        source: text.to_owned(),
    })
}

/// What a port is wired to, and whether the FPGA terminates it.
fn signal(port: &str, value: Value, family: FpgaFamily) -> Result<(Signal, bool)> {
    if !is_identifier(port) {
        return Err(Error::input("a port's name takes letters, digits and underscores")
            .help("for a bus, list its pins, bit 0 first: `data = [\"A1\", \"A2\"]`"));
    }
    let pins =
        |value| words(value)?.iter().map(|pin| plain_word("pin", pin)).collect::<Result<_>>();
    if !value.is_table() {
        return Ok((Signal { pins: pins(&value)?, ..Signal::default() }, false));
    }
    let table = SignalTable::deserialize(value).map_err(|cause| Error::input(cause.message()))?;
    let signal = Signal {
        pins: pins(&table.pin)?,
        mhz: table.mhz,
        active_low: table.active_low,
        pull_up: table.pull_up,
        pll_pad: table.pll_pad,
        suggested: table.suggested,
        io_standard: table.io_standard.map(|name| plain_word("io_standard", &name)).transpose()?,
    };
    if let Some(mhz) = signal.mhz.filter(|mhz| !CLOCK_MHZ.contains(mhz)) {
        let (least, most) = CLOCK_MHZ.into_inner();
        return Err(Error::input(format!("mhz is {mhz}, but must be from {least} to {most}"))
            .help("give the frequency in megahertz"));
    }
    if signal.mhz.is_some() && signal.pins.len() > 1 {
        return Err(Error::input("a clock has one pin"));
    }
    if signal.io_standard.as_ref().is_some_and(|name| name != LVDS) && family == FpgaFamily::Ice40 {
        return Err(Error::input(
            "on iCE40, io_standard can only be LVDS; other pins follow their bank's supply",
        ));
    }
    if table.terminated
        && (family == FpgaFamily::Ice40 || signal.io_standard.as_deref() != Some(LVDS))
    {
        return Err(Error::input(
            "only an LVDS input of an ECP5 can be terminated inside the FPGA",
        )
        .help("put 100 ohms across the pair, at the FPGA"));
    }
    Ok((signal, table.terminated))
}

fn from_toml<T: DeserializeOwned>(text: &str) -> Result<T> {
    toml::from_str(text).map_err(|cause| {
        let error = Error::input(cause.message().trim_end());
        let Some(before) = cause.span().and_then(|span| text.get(..span.start)) else {
            return error;
        };
        error.at(format!("line {}", before.matches('\n').count() + 1))
    })
}

fn missing(key: &str) -> Error {
    Error::input(format!("the board file has no `{key}`"))
}

/// One name or number, or a list of at least one.
fn words(value: &Value) -> Result<Vec<String>> {
    let word = |value: &Value| match value {
        Value::String(text) => Ok(text.trim().to_owned()),
        Value::Integer(number) => Ok(number.to_string()),
        other => Err(Error::input(format!("expected a name in quotes, found {other}"))),
    };
    match value {
        Value::Array(items) if !items.is_empty() => items.iter().map(word).collect(),
        single => Ok(vec![word(single)?]),
    }
}

/// `word` in capitals, if no tool can take it for anything but a name.
fn plain_word(what: &str, word: &str) -> Result<String> {
    let word = word.trim();
    if word.is_empty() || !word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
        return Err(Error::input(format!("{what} {word:?} must be letters and digits")));
    }
    Ok(word.to_ascii_uppercase())
}
