//! A polar code as text: flags, presets and code files.

use super::{
    Config, Crc, FloatRule, Matched, MatchedConfig,
    construction::{LISTING, marked},
    spec::{Spec, length},
};
use crate::{
    Code, CodeConfig, Error, Quantiser, Result,
    params::{Arch, Flag, Params, Preset},
};
use chipwright_base::text;
use std::sync::Arc;

/// The parameters of a polar code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Length of a codeword"),
    Flag::value("info", "K", "Message bits in a codeword"),
    Flag::file("frozen", "Frozen positions, counted from 0 [default: by 5G's order]"),
    Flag::value("design-snr", "DB", "Freeze by Gaussian approximation at this Eb/N0"),
    Flag::value("max-mother", "N", "Match the rate as 5G does, from a code of at most this length"),
    Flag::switch("systematic", "Put the message in the codeword's free positions"),
    Flag::value(
        "list",
        "L",
        "Paths that the decoder keeps: a power of two to 32, or to 8 in a core",
    ),
    Flag::value(
        "crc",
        "NAME",
        "CRC after the message: crc6, 8, 11, 16, 24a, 24b, 24c, 32, or a polynomial as 0x11021",
    ),
    Quantiser::FLAG,
    Flag::value("internal-bits", "W", "Width of a soft value inside the decoder, up to 16"),
    Flag::value("metric-bits", "W", "Width of a path's metric in the small list decoder"),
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
    summary: "Ultra-narrowband links with soft decisions: rate 1/4, in 5G's order (Miclea)",
    params: || Params::default().with("n", 256).with("info", 64),
}];

/// Well-known polynomials as catalogues write them, and their widths. Read whole, each is another CRC.
const SHORT_FORMS: [(u64, usize); 4] =
    [(0x1021, 16), (0x8005, 16), (0x4C1_1DB7, 32), (0x1EDC_6F41, 32)];

const FLOAT_RULES: [(&str, FloatRule); 2] =
    [("min-sum", FloatRule::MinSum), ("exact", FloatRule::Exact)];

/// The code that `params` give: a [`Spec`], or a [`Matched`] one if its length is no power of two.
pub fn code(params: &Params) -> Result<Arc<dyn Code>> {
    let n = params.unchecked("n").ok_or_else(|| missing("n"))?;
    let max_mother = params.unchecked("max-mother");
    if max_mother.is_none() && (length(n).is_ok() || params.text("frozen").is_some()) {
        return Ok(Arc::new(Spec::from_params(params)?));
    }
    let mut matched = MatchedConfig::new(read(params, n)?);
    matched.max_mother = max_mother.unwrap_or(matched.max_mother);
    Ok(Arc::new(matched.spec().map_err(|error| reword(params, error))?))
}

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists, for a length that is a power of two.
    pub fn from_params(params: &Params) -> Result<Self> {
        let n = length(params.unchecked("n").ok_or_else(|| missing("n"))?);
        let config = read(params, n.map_err(|error| reword(params, error))?)?;
        Self::new(config).map_err(|error| reword(params, error))
    }
}

fn reword(params: &Params, error: Error) -> Error {
    params.in_flag_terms(
        FLAGS,
        error.reworded(|text| text.replace("`frozen` lists", "the file lists")),
    )
}

fn read(params: &Params, n: usize) -> Result<Config> {
    let mut config = Config { info: params.unchecked("info"), ..Config::new(n, 0) };
    config.crc = params.text("crc").map_or(Ok(config.crc), crc)?;
    config.design_snr = params.text("design-snr").map(|db| db.trim().parse().unwrap_or(f64::NAN));
    config.frozen = match params.text("frozen") {
        None if config.info.is_none() => return Err(missing("info")),
        None => None,
        // The spec refuses these, whatever the file holds.
        Some(_) if config.design_snr.is_some() || length(n).is_err() => Some(Vec::new()),
        Some(file) => {
            Some(positions(file, n).map_err(|error| reword(params, error.at("--frozen")))?)
        }
    };
    config.systematic = params.switch("systematic")?;
    config.list = params.unchecked("list").unwrap_or(config.list);
    config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
    config.internal_bits = params.unchecked("internal-bits");
    config.metric_bits = params.unchecked("metric-bits");
    config.float_rule = params.choice("float-rule", &FLOAT_RULES)?.unwrap_or(config.float_rule);
    config.arch = Arch::from_params(params, config.arch)?;
    config.lanes = params.unchecked("lanes");
    config.clocks_per_frame = params.unchecked("clocks-per-frame");
    Ok(config)
}

impl CodeConfig for MatchedConfig {
    type Spec = Matched;
    const FAMILY: &'static str = "polar";

    fn spec(&self) -> Result<Matched> {
        Matched::new(self.clone())
    }

    fn params(&self) -> Params {
        self.code.params().with("max-mother", self.max_mother)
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
            .with("crc", self.crc.label())
            .with("soft-bits", self.soft_bits)
            .with_some("internal-bits", self.internal_bits)
            .with_some("metric-bits", self.metric_bits)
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
    let polynomial = match wanted.as_str() {
        "crc32" | "32" => Some(0x1_04C1_1DB7),
        _ => wanted.strip_prefix("0x").and_then(|digits| u64::from_str_radix(digits, 16).ok()),
    };
    if let Some(short) = SHORT_FORMS.iter().find(|it| polynomial == Some(it.0)) {
        return Err(Error::input(format!("--crc {name} may lack its top term")).help(format!(
            "for the CRC of {} bits, write {:#x}",
            short.1,
            short.0 | 1 << short.1
        )));
    }
    Crc::ALL.into_iter().find(named).or(polynomial.and_then(Crc::of_polynomial)).ok_or_else(|| {
        Error::input(format!("--crc {name:?} is not known"))
            .note(format!("the choices are {}, crc32", Crc::ALL.map(|crc| crc.name).join(", ")))
            .help("or give a polynomial of degree 1 to 32 with its top term and its 1, as 0x11021")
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
