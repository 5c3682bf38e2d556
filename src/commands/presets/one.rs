//! `presets NAME`: one code, family or core.

use crate::commands::{Console, code_args::usage};
use chipwright_base::{Result, text};
use chipwright_catalog::{
    FAMILIES, Family, Instance, Request, Selection,
    figures::{Figures, Placed},
    modems,
    wrappers::Wrapper,
};
use chipwright_golden::params::FlagKind;
use serde::Serialize;
use serde_json::json;
use std::{collections::BTreeMap, fmt};

#[derive(Serialize)]
struct Core {
    name: &'static str,
    title: String,
    command: String,
    figures: Vec<Placed>,
}

/// The frame that a code has unless it is told otherwise.
#[derive(Serialize)]
struct Frame {
    info_bits: usize,
    coded_bits: usize,
    soft_bits: usize,
    /// The integer that a clean symbol should be.
    scale: f32,
    bit_order: &'static str,
}

#[derive(Serialize)]
struct Report {
    name: String,
    family: &'static str,
    summary: Option<&'static str>,
    #[serde(flatten)]
    frame: Option<Frame>,
    params: BTreeMap<String, String>,
    cores: Vec<Core>,
    presets: Vec<&'static str>,
    /// Each flag as it is typed, with its help.
    flags: Vec<(String, &'static str)>,
}

impl Core {
    fn of(core: &Instance) -> Result<Self> {
        Ok(Self {
            name: core.kind().name,
            title: core.core().sheet().title,
            command: format!("chipwright gen {} --out rtl", core.command_line()),
            figures: Figures::built_in()
                .of(core)?
                .into_iter()
                .map(|row| row.placed.clone())
                .collect(),
        })
    }
}

impl Report {
    fn of_family(name: &str, family: &'static Family) -> Self {
        Self {
            name: name.to_owned(),
            family: family.name,
            summary: family.presets.iter().find(|it| it.name == name).map(|it| it.summary),
            frame: None,
            params: BTreeMap::new(),
            cores: Vec::new(),
            presets: family.presets.iter().map(|preset| preset.name).collect(),
            flags: family.flags.iter().map(|flag| (usage(flag), flag.help)).collect(),
        }
    }

    fn of_code(selection: &Selection, cores: &[Instance]) -> Result<Self> {
        let (code, family) = (&selection.code, selection.family);
        let (info_bits, quantiser) =
            (code.padded_bits(code.default_frame_bits()), code.quantiser());
        let frame = Frame {
            info_bits,
            coded_bits: code.coded_bits(info_bits)?,
            soft_bits: quantiser.bits(),
            scale: quantiser.scale(),
            bit_order: if code.top_bit_first() { "msb" } else { "lsb" },
        };
        let is_short = |(name, _): &(&str, &str)| {
            family.flag(name).is_some_and(|it| it.kind != FlagKind::File)
        };
        let params = selection
            .params
            .iter()
            .filter(is_short)
            .map(|(name, value)| (name.into(), value.into()));
        Ok(Self {
            frame: Some(frame),
            params: params.collect(),
            cores: cores.iter().map(Core::of).collect::<Result<_>>()?,
            ..Self::of_family(&selection.name, family)
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, family, .. } = self;
        match self.summary {
            Some(summary) => writeln!(f, "{name}: {summary}\n")?,
            None if name == family => {
                writeln!(f, "{name} is a family of codes, whose flags choose one.\n")?
            }
            None => writeln!(f, "{name}\n")?,
        }
        if let Some(Frame { info_bits, coded_bits, soft_bits, scale, bit_order }) = &self.frame {
            writeln!(f, "  family   {family}")?;
            writeln!(f, "  frame    a message of {info_bits} bits is sent as {coded_bits}")?;
            match soft_bits {
                1 => writeln!(f, "  input    hard decisions")?,
                _ => writeln!(
                    f,
                    "  input    soft values of {soft_bits} bits, with a clean symbol at ±{scale:.2}"
                )?,
            }
            writeln!(f, "  bytes    {bit_order} first")?;
        }
        if !self.params.is_empty() {
            let params = self
                .params
                .iter()
                .map(|(flag, value)| format!("--{flag}={}", text::shell_quote(value)));
            writeln!(f, "  flags    {}", Vec::from_iter(params).join(" "))?;
        }
        if name == family && !self.presets.is_empty() {
            writeln!(f, "  presets  {}", self.presets.join(", "))?;
        }
        for Core { name, title, command, figures } in &self.cores {
            writeln!(f, "\nCore {name}: {title}\n  {command}")?;
            for Placed { part, lut4, bram, fmax_mhz, info_mbps, .. } in figures {
                writeln!(
                    f,
                    "  On {part}: {lut4} LUT4, {bram} block RAM, {fmax_mhz:.0} MHz, {info_mbps:.2} Mb/s"
                )?;
            }
        }
        write!(f, "\nThe flags of a {family} code:")?;
        let width = self.flags.iter().map(|(usage, _)| usage.len()).max().unwrap_or(0);
        self.flags.iter().try_for_each(|(usage, help)| write!(f, "\n  {usage:width$}  {help}"))
    }
}

pub fn describe(name: &str, console: &mut Console) -> Result<()> {
    if let Some(it) = Wrapper::named(name) {
        let (value, command) = (
            json!({ "name": it.name, "summary": it.summary }),
            format!("chipwright gen {} --out rtl", it.name),
        );
        return console.report(&value, format_args!("{}: {}\n  {command}", it.name, it.summary));
    }
    let radio = modems::cores().into_iter().find(|(kind, _)| kind.name == text::dashed(name));
    let family = FAMILIES.iter().find(|family| family.name == text::dashed(name));
    let report = match (radio, Request::named(radio.map_or(name, |it| it.1)).select(), family) {
        (Some((kind, _)), Ok(code), _) => Report::of_code(&code, &[code.core(kind.name)?])?,
        (None, Ok(code), _) => Report::of_code(&code, &code.cores())?,
        // Most families are no code until they have flags.
        (_, Err(_), Some(family)) => Report::of_family(family.name, family),
        (_, Err(error), None) => return Err(error),
    };
    console.report(&report, &report)
}
