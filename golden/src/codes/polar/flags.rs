//! A polar code as text: flags, presets and code files.

use super::{
    Config, Crc, FloatRule,
    construction::{LISTING, marked},
    spec::{Spec, length},
};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    params::{Arch, Flag, Params, Preset},
};
use chipwright_base::text;

/// The parameters of a polar code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Length of a codeword"),
    Flag::value("info", "K", "Message bits in a codeword"),
    Flag::file("frozen", "Frozen positions, counted from 0 [default: by 5G's order]"),
    Flag::value("design-snr", "DB", "Freeze by Gaussian approximation at this Eb/N0"),
    Flag::switch("systematic", "Put the message in the codeword's free positions"),
    Flag::value("list", "L", "Paths that the decoder keeps: 1, 2, 4 or 8"),
    Flag::value("crc", "NAME", "CRC after the message: crc6, crc8, crc11, crc16, crc24a, b or c"),
    Quantiser::FLAG,
    Flag::value("internal-bits", "W", "Width of a soft value inside the decoder, up to 16"),
    Flag::value("float-rule", "min-sum|exact", "How the float engine combines two soft values"),
    Arch::FLAG,
    Flag::value("lanes", "P", "Soft values that the decoder works out in a clock"),
    Flag::value(
        "clocks-per-frame",
        "C",
        "Unroll the decoder to take a frame in 1, 2, 4, 8, 16 or 32 clocks",
    ),
];

/// The named polar codes.
pub const PRESETS: &[Preset] = &[Preset {
    name: "polar-256-64",
    summary: "Miclea's rate-1/4 polar code for ultra-narrowband links, in 5G's order",
    params: || Params::default().with("n", 256).with("info", 64),
}];

const FLOAT_RULES: [(&str, FloatRule); 2] =
    [("min-sum", FloatRule::MinSum), ("exact", FloatRule::Exact)];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let reword = |error: Error| {
            let error = error.reworded(|text| text.replace("`frozen` lists", "the file lists"));
            params.in_flag_terms(FLAGS, error)
        };
        let n = length(params.unchecked("n").ok_or_else(|| missing("n"))?).map_err(reword)?;
        let mut config = Config { info: params.unchecked("info"), ..Config::new(n, 0) };
        config.crc = params.text("crc").map_or(Ok(config.crc), crc)?;
        config.design_snr =
            params.text("design-snr").map(|db| db.trim().parse().unwrap_or(f64::NAN));
        config.frozen = match params.text("frozen") {
            None if config.info.is_none() => return Err(missing("info")),
            None => None,
            // The spec refuses the two together, whatever the file holds.
            Some(_) if config.design_snr.is_some() => Some(Vec::new()),
            Some(file) => Some(positions(file, n).map_err(|error| reword(error.at("--frozen")))?),
        };
        config.systematic = params.switch("systematic")?;
        config.list = params.unchecked("list").unwrap_or(config.list);
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        config.internal_bits = params.unchecked("internal-bits");
        config.float_rule = params.choice("float-rule", &FLOAT_RULES)?.unwrap_or(config.float_rule);
        config.arch = Arch::from_params(params, config.arch)?;
        config.lanes = params.unchecked("lanes");
        config.clocks_per_frame = params.unchecked("clocks-per-frame");
        Self::new(config).map_err(reword)
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "polar";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        let lines = |positions: &Vec<usize>| {
            positions.iter().map(|at| at.to_string() + "\n").collect::<String>()
        };
        let rule = FLOAT_RULES.iter().find(|it| it.1 == self.float_rule).map(|it| it.0);
        Params::default()
            .with("n", self.n)
            .with_some("info", self.info)
            .with_some("frozen", self.frozen.as_ref().map(lines))
            .with_some("design-snr", self.design_snr)
            .with("systematic", self.systematic)
            .with("list", self.list)
            .with("crc", self.crc.name)
            .with("soft-bits", self.soft_bits)
            .with_some("internal-bits", self.internal_bits)
            .with_some("float-rule", rule)
            .with("arch", self.arch.label())
            .with_some("lanes", self.lanes)
            .with_some("clocks-per-frame", self.clocks_per_frame)
    }
}

fn missing(flag: &str) -> Error {
    Error::input(format!("a polar code needs --{flag}"))
        .help("give both lengths, as in --n 256 --info 64, or use --code polar-256-64")
}

fn crc(name: &str) -> Result<Crc> {
    let wanted = text::squeezed(name);
    let named = |crc: &Crc| crc.name == wanted || crc.name == format!("crc{wanted}");
    Crc::ALL.into_iter().find(named).ok_or_else(|| {
        Error::input(format!("--crc {name:?} is not known"))
            .note(format!("the choices are {}", Crc::ALL.map(|crc| crc.name).join(", ")))
    })
}

/// Reads a list of frozen positions. An error names the line of a position that is at fault.
fn positions(file: &str, n: usize) -> Result<Vec<usize>> {
    let format = &format!("the file {LISTING}");
    let (mut positions, mut places) = (Vec::new(), Vec::new());
    for (line, row) in text::rows(file) {
        for field in text::fields(row) {
            // NumPy and spreadsheets write whole numbers as 3.0 or 3.000e+00.
            let whole = field.parse().ok().filter(|v: &f64| v.fract() == 0.0 && *v >= 0.0);
            let shown = text::excerpt(field);
            let error = || Error::input(format!("line {line}: {shown:?} is no position"));
            positions.push(whole.ok_or_else(|| error().note(format))? as usize);
            places.push((line, shown));
        }
    }
    if positions.len() > 2 && positions.iter().all(|&position| position <= 1) {
        return Err(Error::input("this is a mask, in which 1 may mean frozen or free").help(format));
    }
    marked(&positions, n).map_err(|(index, fault)| {
        let (line, shown) = &places[index];
        Error::input(format!("line {line}: position {shown} {fault}")).note(format)
    })?;
    Ok(positions)
}
