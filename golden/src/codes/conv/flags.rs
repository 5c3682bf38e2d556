//! A convolutional code as text: flags, presets and code files.

use super::{
    Config, PRESETS, Puncture, Search, Spec, Termination, Trellis, Variant, best,
    config::{check_modes, check_outputs},
    interleaver,
    notation::{K, numbers, octal},
};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    params::{Arch, Flag, Params, Preset},
};
use chipwright_base::text;

/// The parameters of a convolutional code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("k", "K", "Constraint length, 3 to 11; it counts the newest input"),
    Flag::value("poly", "G,G...", "Generators, such as 0o133,0o171; the top bit is the newest"),
    Flag::value("code-rate", "A/B", "With --k, take the best known generators of this rate"),
    Flag::value("feedback", "G|none", "Feedback of a recursive code"),
    Flag::value("invert", "BITS|none", "A digit for each generator; 1 inverts its output"),
    Flag::value("puncture", "ROWS|none", "A row for each generator, such as 110,101; 1 sends"),
    Flag::value("termination", "zero|tail-biting|stream", "How a frame ends"),
    Flag::switch("interleave", "Pad and interleave as IEEE 802.15.4g and the CC1101 do"),
    Flag::value("pad-bits", "5|13", "Pad bits in an interleaved frame that is to be decoded"),
    Flag::value("modes", "A:B...", "Patterns or presets that tuser chooses from, frame by frame"),
    Flag::value("mode", "N", "Which of --modes to encode or decode with, from 0"),
    Flag::value("max-frame-bits", "N", "The longest message; sizes a tail-biting core's buffer"),
    Flag::value("traceback", "STEPS", "Least trace-back depth"),
    Flag::value("wrap", "STEPS", "Steps repeated on either side of a tail-biting frame"),
    Flag::value("butterflies", "N", "Butterflies in the small decoder: a power of two"),
    Flag::value("search", "phase|qpsk|none", "What the decoder of a stream finds for itself"),
    Flag::value("bits-per-clock", "N", "Bits that the decoder gives on every clock, 1 to 16"),
    Quantiser::FLAG,
    Arch::FLAG,
];

const TERMINATIONS: [(&str, Termination); 3] = [
    ("zero", Termination::Zero),
    ("tail-biting", Termination::TailBiting),
    ("stream", Termination::Stream),
];
const SEARCHES: [(&str, Option<Search>); 3] =
    [("phase", Some(Search::Phase)), ("qpsk", Some(Search::Qpsk)), ("none", None)];
const PADS: [(&str, usize); 2] = [("5", interleaver::SHORT_PAD), ("13", interleaver::LONG_PAD)];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let reword = |error| params.in_flag_terms(FLAGS, error);
        let params = &with_best_generators(params)?;
        let mut config = encoder(params)?;
        config.puncture = params.text("puncture").map(|rows| pattern(rows, &config)).transpose()?;
        config.modes = given(params, "modes")
            .map_or(Ok(Vec::new()), |list| modes(list, &config))
            .map_err(reword)?;
        config.mode = params.unchecked("mode").unwrap_or(config.mode);
        config.termination =
            params.choice("termination", &TERMINATIONS)?.unwrap_or(config.termination);
        config.interleave = params.switch("interleave")?;
        config.pad_bits = params.choice("pad-bits", &PADS)?;
        config.max_frame_bits = params.unchecked("max-frame-bits");
        config.traceback = params.unchecked("traceback");
        config.wrap = params.unchecked("wrap");
        config.butterflies = params.unchecked("butterflies");
        config.search = params.choice("search", &SEARCHES)?.flatten();
        config.bits_per_clock = params.unchecked("bits-per-clock").unwrap_or(config.bits_per_clock);
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        config.arch =
            params.text("arch").map(|_| Arch::from_params(params, Arch::Fast)).transpose()?;
        Self::new(config).map_err(reword)
    }

    /// The preset of this name, if there is one.
    pub fn preset(name: &str) -> Option<Self> {
        let preset = PRESETS.iter().find(|preset| preset.name == name)?;
        Some(Self::from_params(&(preset.params)()).expect("presets are valid"))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "conv";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        let invert: String = self.invert.iter().map(|&bit| if bit { '1' } else { '0' }).collect();
        let modes = self.modes.iter().map(mode_name).collect::<Vec<_>>().join(":");
        let termination = TERMINATIONS.iter().find(|it| it.1 == self.termination).map(|it| it.0);
        let search = SEARCHES.iter().find(|it| it.1.is_some() && it.1 == self.search);
        Params::default()
            .with("poly", octal(&self.poly))
            .with_some("k", self.k)
            .with_some("feedback", self.feedback.map(|taps| octal(&[taps])))
            .with_some("invert", (!invert.is_empty()).then_some(invert))
            .with_some("puncture", self.puncture.as_ref())
            .with_some("termination", termination)
            .with_some("interleave", self.interleave.then_some(true))
            .with_some("pad-bits", self.pad_bits)
            .with_some("modes", (!modes.is_empty()).then_some(modes))
            .with_some("mode", (self.mode > 0).then_some(self.mode))
            .with_some("max-frame-bits", self.max_frame_bits)
            .with_some("traceback", self.traceback)
            .with_some("wrap", self.wrap)
            .with_some("butterflies", self.butterflies)
            .with_some("search", search.map(|it| it.0))
            .with_some("bits-per-clock", (self.bits_per_clock != 1).then_some(self.bits_per_clock))
            .with("soft-bits", self.soft_bits)
            .with_some("arch", self.arch.map(Arch::label))
    }
}

/// The text of a flag, unless it is `none`.
fn given<'a>(params: &'a Params, flag: &str) -> Option<&'a str> {
    params.text(flag).filter(|text| !text.trim().eq_ignore_ascii_case("none"))
}

/// `params`, with the generators and the pattern that `--code-rate` stands for.
fn with_best_generators(params: &Params) -> Result<Params> {
    let Some(rate) = params.text("code-rate") else { return Ok(params.clone()) };
    if let Some(flag) = ["poly", "puncture"].into_iter().find(|flag| params.text(flag).is_some()) {
        return Err(Error::input(format!("--code-rate and --{flag} both set the rate"))
            .help("give --code conv with --k and --code-rate alone"));
    }
    let k = params.number("k", K)?.ok_or_else(|| Error::input("--code-rate needs --k"))?;
    let (poly, pattern) = best::look_up(k, rate)?;
    Ok(params.clone().with("poly", poly).with_some("puncture", pattern))
}

/// Reads `--k`, `--poly`, `--feedback` and `--invert`. The other flags are read for their encoder,
/// so it is checked here.
fn encoder(params: &Params) -> Result<Config> {
    let reword = |error| params.in_flag_terms(FLAGS, error);
    let words: Vec<&str> = text::fields(params.text("poly").unwrap_or_default()).collect();
    if words.is_empty() {
        return Err(Error::input("a convolutional code needs generators")
            .help("give --k 7 --poly 0o133,0o171, --k 7 --code-rate 1/2, or a preset such as --code wifi-k7"));
    }
    let outputs = check_outputs(words.len()).map_err(reword)?;
    let (feedback, k) = (given(params, "feedback").map(str::trim), params.number("k", K)?);
    let mut generators = numbers(&[&words[..], feedback.as_slice()].concat(), k)?;
    let feedback = feedback.and_then(|_| generators.pop());
    let mut config = Config { k, feedback, ..Config::new(generators) };
    config.trellis().map_err(reword)?;
    config.invert =
        given(params, "invert").map_or(Ok(Vec::new()), |mask| inversion(mask, outputs))?;
    Ok(config)
}

fn inversion(mask: &str, outputs: usize) -> Result<Vec<bool>> {
    match text::bits(mask) {
        Ok(digits) if digits.len() == outputs => Ok(digits.iter().map(|&bit| bit == 1).collect()),
        _ => Err(Error::input(format!(
            "--invert takes a 0 or 1 for each of the {outputs} generators, or none, not {mask:?}"
        ))),
    }
}

fn pattern(rows: &str, config: &Config) -> Result<Puncture> {
    Puncture::parse(rows, &config.poly).map_err(|error| error.at("--puncture"))
}

fn trellis_of(preset: &Preset) -> Result<Trellis> {
    encoder(&(preset.params)())?.trellis()
}

/// Reads `--modes`. An error names a mode as it was typed.
fn modes(list: &str, config: &Config) -> Result<Vec<Variant>> {
    let base = config.base()?;
    check_modes(list.split(':').count())?;
    let mode = |name: &str| {
        let variant = match PRESETS.iter().find(|preset| preset.name.eq_ignore_ascii_case(name)) {
            Some(preset) => Variant::Encoder(trellis_of(preset)?),
            None => Variant::Punctured(pattern(name, config)?),
        };
        config.varied(&base, &variant).map(|_| variant)
    };
    let named = |name: &str| mode(name.trim()).map_err(|e| e.at(format!("mode {name:?}")));
    list.split(':').map(named).collect()
}

/// A mode as `--modes` takes it. An encoder that no preset has can only be described.
fn mode_name(variant: &Variant) -> String {
    let trellis = match variant {
        Variant::Punctured(puncture) => return puncture.to_string(),
        Variant::Encoder(trellis) => trellis,
    };
    match PRESETS.iter().find(|preset| trellis_of(preset).is_ok_and(|it| it == *trellis)) {
        Some(preset) => preset.name.to_owned(),
        None => format!("feedback {:#o} inverting {:#b}", trellis.feedback(), trellis.inverted()),
    }
}
