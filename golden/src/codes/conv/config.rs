//! A convolutional code before it is validated, and its validation.

use super::{
    MAX_DEPTH, Mode, Puncture, Spec, Termination, Trellis, Wide, distance, interleaver,
    notation::{FAST_K, K},
    search::{Plan, Search},
};
use crate::{
    Code, Error, MAX_FRAME_BITS, Quantiser, Result, bits,
    config::{optional, within},
    params::Arch,
};

const MAX_MODES: usize = 8;
const MAX_TAIL_BITING_BITS: usize = 1 << 16;

/// How one of a core's modes differs from the code that its [`Config`] gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variant {
    /// It has this pattern.
    Punctured(Puncture),
    /// It has the feedback and inversion of this encoder, from a spec with the same generators.
    Encoder(Trellis),
}

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// Two to eight generators, such as `0o133`. The top bit taps the newest input.
    pub poly: Vec<usize>,
    /// The constraint length, 3 to 11. Without it, the width of the widest generator.
    pub k: Option<usize>,
    /// The feedback of a recursive code.
    pub feedback: Option<usize>,
    /// For each generator, whether its output is inverted. If it is empty, none is.
    pub invert: Vec<bool>,
    /// Which coded bits are sent. Without it, all are.
    pub puncture: Option<Puncture>,
    /// How a frame ends.
    pub termination: Termination,
    /// Whether to pad and interleave as IEEE 802.15.4g and the CC1101 do.
    pub interleave: bool,
    /// Pad bits in an interleaved frame that is to be decoded: 5 or 13.
    pub pad_bits: Option<usize>,
    /// Up to eight codes that `tuser` chooses from, frame by frame. If it is empty, there is one.
    pub modes: Vec<Variant>,
    /// Which of `modes` to encode or decode with, from 0.
    pub mode: usize,
    /// The longest message. It sizes a tail-biting core's buffer, and is then 1,024 unless given.
    pub max_frame_bits: Option<usize>,
    /// The least trace-back depth. Without it, what the code needs.
    pub traceback: Option<usize>,
    /// Steps repeated on either side of a tail-biting frame. Without it, what the code needs.
    pub wrap: Option<usize>,
    /// Butterflies in the small decoder: a power of two. Without it, one.
    pub butterflies: Option<usize>,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
    /// Which decoder core to build. Without it, the fast one, unless `butterflies` is given or K is over 9.
    pub arch: Option<Arch>,
    /// What the decoder of a stream finds for itself. Without it, nothing.
    pub search: Option<Search>,
    /// Trellis steps that the decoder core takes on every clock, 1 to 16.
    pub bits_per_clock: usize,
}

impl Config {
    /// The code of the generators `poly`, with a zero tail and soft values of 4 bits.
    pub fn new(poly: impl Into<Vec<usize>>) -> Self {
        Self {
            poly: poly.into(),
            k: None,
            feedback: None,
            invert: Vec::new(),
            puncture: None,
            termination: Termination::Zero,
            interleave: false,
            pad_bits: None,
            modes: Vec::new(),
            mode: 0,
            max_frame_bits: None,
            traceback: None,
            wrap: None,
            butterflies: None,
            soft_bits: 4,
            arch: None,
            search: None,
            bits_per_clock: 1,
        }
    }

    /// The encoder that `poly`, `k`, `feedback` and `invert` give.
    pub(super) fn trellis(&self) -> Result<Trellis> {
        let (generators, feedback) = (self.poly.clone(), self.feedback);
        let outputs = check_outputs(generators.len())?;
        let given_k = optional("k", self.k, K)?;
        let k = constraint_length(&[&generators[..], feedback.as_slice()].concat(), given_k)?;
        if let Some(taps) = feedback.filter(|taps| taps >> (k - 1) == 0) {
            return Err(Error::input(format!("feedback {taps:#o} does not tap the newest input"))
                .note(format!("its top bit, {:#o} for K={k}, must be set", 1 << (k - 1))));
        }
        let taps = generators.iter().fold(0, |all, taps| all | taps);
        if taps >> (k - 1) == 0 || taps & 1 == 0 {
            let span = (taps.ilog2() + 1 - taps.trailing_zeros()) as usize;
            return Err(Error::input(format!("the generators span {span} bits, but K is {k}"))
                .note("K counts the newest input too; a generator's top bit taps it")
                .help("check `k`, and drop any zeros that pad the generators on the right"));
        }
        if ![0, outputs].contains(&self.invert.len()) {
            return Err(Error::input(format!(
                "`invert` needs a value for each of the {outputs} generators, or none"
            )));
        }
        let inverted = self.invert.iter().rev().fold(0, |mask, &bit| mask << 1 | usize::from(bit));
        Ok(Trellis::new(k, generators, feedback, inverted))
    }

    /// The code that `modes` vary.
    pub(super) fn base(&self) -> Result<Mode> {
        let trellis = self.trellis()?;
        let puncture = self.puncture.clone().unwrap_or_else(|| Puncture::none(trellis.outputs()));
        punctured(trellis, puncture)
    }

    /// The mode that `variant` makes of `base`.
    pub(super) fn varied(&self, base: &Mode, variant: &Variant) -> Result<Mode> {
        match variant {
            Variant::Punctured(_) if self.puncture.is_some() => {
                Err(Error::input("`puncture` gives a pattern too")
                    .help("choose among the modes with `mode`, or give `modes` none"))
            }
            Variant::Punctured(puncture) => punctured(base.trellis.clone(), puncture.clone()),
            Variant::Encoder(trellis) if trellis.generators() != base.trellis.generators() => {
                Err(Error::input("the modes of one core must share their generators"))
            }
            Variant::Encoder(trellis) => {
                Ok(Mode { trellis: trellis.clone(), puncture: base.puncture.clone() })
            }
        }
    }

    /// Every mode that `modes` lists, or the only one.
    fn all_modes(&self) -> Result<Vec<Mode>> {
        let base = self.base()?;
        if check_modes(self.modes.len())? == 0 {
            return Ok(vec![base]);
        }
        let mode = |(index, variant)| {
            self.varied(&base, variant).map_err(|error| error.at(format!("mode {index}")))
        };
        self.modes.iter().enumerate().map(mode).collect()
    }
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let modes = config.all_modes()?;
        let mode = within("mode", config.mode, 0..=modes.len() - 1)?;
        let Mode { trellis, puncture } = &modes[mode];
        let termination = config.termination;
        let circular = termination == Termination::TailBiting;
        let (usual, most) =
            if circular { (1024, MAX_TAIL_BITING_BITS) } else { (MAX_FRAME_BITS, MAX_FRAME_BITS) };
        let merging = modes.iter().map(Mode::merging_steps).max().unwrap_or(0);
        let steps = |field, value| optional(field, value, trellis.k()..=MAX_DEPTH);

        // The noise at Eb/N0 = 4 dB, about where these codes work. A stream's last bits have no tail
        // to protect them, and need 7 dB, so its scale lies between the two.
        // A stream that is searched seldom ends, and with an outer code it works at 3 dB.
        let twice_ebn0 = match (termination, config.search) {
            (Termination::Stream, Some(_)) => 4,
            (Termination::Stream, None) => 8,
            _ => 5,
        };
        let (message, channel) = puncture.rate();
        let sigma = (channel as f32 / (twice_ebn0 * message) as f32).sqrt();
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let mut quantiser = Quantiser::for_noise(soft_bits, sigma);
        if termination == Termination::Stream && !puncture.is_none() {
            // Its last bit may rest on a single value.
            quantiser = quantiser.keeping_signs();
        }
        let pads = [interleaver::SHORT_PAD, interleaver::LONG_PAD];
        if let Some(bits) = config.pad_bits.filter(|bits| !pads.contains(bits)) {
            return Err(Error::input(format!("`pad_bits` must be 5 or 13, not {bits}")));
        }
        let plan = |search| Plan::new(search, trellis, puncture, quantiser);
        let spec = Self {
            search: config.search.map(plan).transpose()?,
            termination,
            idle_cycles: modes[mode].idle_cycles(termination),
            interleave: config.interleave,
            pad_bits: config.pad_bits,
            max_frame_bits: optional("max_frame_bits", config.max_frame_bits, 1..=most)?
                .unwrap_or(usual),
            depth: steps("traceback", config.traceback)?.unwrap_or(merging),
            wrap: steps("wrap", config.wrap)?.unwrap_or(merging.max(5 * trellis.k())),
            quantiser,
            butterflies: butterflies(&config, trellis)?,
            wide: None,
            modes,
            mode,
        };
        spec.refuse_conflicts(&config)?;
        Ok(Self { wide: Wide::new(&spec, config.bits_per_clock)?, ..spec })
    }

    fn refuse_conflicts(&self, config: &Config) -> Result<()> {
        let circular = self.termination == Termination::TailBiting;
        if circular && self.modes.iter().any(|mode| mode.trellis.idle_cycles().contains(&1)) {
            return Err(Error::input("feedback with an even number of taps cannot be tail-biting")
                .note("at every length, a message has either no circular state or several")
                .help("use `termination` zero"));
        }
        if !circular && config.wrap.is_some() {
            return Err(Error::input("`wrap` needs `termination` tail-biting"));
        }
        if self.search.is_some() && self.termination != Termination::Stream {
            return Err(Error::input("`search` needs `termination` stream"));
        }
        if self.search.is_some() && self.modes.len() > 1 {
            return Err(Error::input("`search` needs a single code, but `modes` gives several"));
        }
        if !self.interleave && self.pad_bits.is_some() {
            return Err(Error::input("`pad_bits` needs `interleave`"));
        }
        let like_sun = |Mode { trellis, puncture }: &Mode| {
            trellis.k() == 4 && trellis.outputs() == 2 && puncture.is_none()
        };
        if self.interleave && !(self.tail_steps() > 0 && self.modes.iter().all(like_sun)) {
            return Err(Error::input("`interleave` needs K=4, rate 1/2 and a zero tail")
                .note("it is the interleaver of sun-nrnsc, sun-rsc and cc1101"));
        }
        let shortest = self.padded_bits(1);
        if shortest > self.max_frame_bits {
            return Err(Error::input(format!("`max_frame_bits` must be at least {shortest}"))
                .note("that is this code's shortest frame"));
        }
        Ok(())
    }
}

/// `count`, if a code can have so many generators.
pub(super) fn check_outputs(count: usize) -> Result<usize> {
    if !(2..=8).contains(&count) {
        return Err(Error::input(format!("`poly` takes 2 to 8 generators, not {count}"))
            .note("a systematic code lists its feedback among them, where the data bit is sent"));
    }
    Ok(count)
}

/// `count`, if a core can have so many modes.
pub(super) fn check_modes(count: usize) -> Result<usize> {
    if count > MAX_MODES {
        return Err(Error::input(format!("`modes` takes at most {MAX_MODES}")));
    }
    Ok(count)
}

fn punctured(trellis: Trellis, puncture: Puncture) -> Result<Mode> {
    let (rows, outputs) = (puncture.rows(), trellis.outputs());
    if rows != outputs {
        return Err(Error::input(format!(
            "the pattern has {rows} rows, but `poly` has {outputs} generators"
        )));
    }
    distance::refuse_catastrophic(&trellis, &puncture)?;
    Ok(Mode { trellis, puncture })
}

fn constraint_length(generators: &[usize], given: Option<usize>) -> Result<usize> {
    if generators.contains(&0) {
        return Err(Error::input("a generator of 0 taps nothing"));
    }
    let widest = generators.iter().copied().max().unwrap_or(0);
    let needed = bits::width_of(widest);
    let problem = format!("generator {widest:#o} needs {needed} bits");
    match given {
        Some(k) if needed > k && K.contains(&needed) => {
            let most = (1 << k) - 1;
            Err(Error::input(format!("{problem}, but `k` is {k}"))
                .note(format!(
                    "`k` counts the current input bit, so K={k} allows generators up to {most:#o}"
                ))
                .help(format!(
                    "use `k` {needed}, or run `chipwright presets` to see the standard codes"
                )))
        }
        Some(k) if needed <= k => Ok(k),
        None if K.contains(&needed) => Ok(needed),
        _ => Err(Error::input(format!("{problem}, but K is from 3 to 11"))),
    }
}

/// The butterflies of the small decoder, or none for the fast one.
fn butterflies(config: &Config, trellis: &Trellis) -> Result<Option<usize>> {
    let most = trellis.states() / 4;
    let given = optional("butterflies", config.butterflies, 1..=most).map_err(|error| {
        error.note(format!("`arch` fast has all {} of this code's butterflies", 2 * most))
    })?;
    if let Some(count) = given.filter(|count| !count.is_power_of_two()) {
        return Err(Error::input(format!("`butterflies` must be a power of two, not {count}")));
    }
    let is_long = trellis.k() > FAST_K;
    if is_long && (config.arch == Some(Arch::Fast) || config.bits_per_clock > 1) {
        return Err(Error::input(format!(
            "a decoder with all its butterflies has K up to {FAST_K}"
        ))
        .help("give `arch` small, and more `butterflies` for speed"));
    }
    match config.arch.unwrap_or(if given.is_some() || is_long { Arch::Small } else { Arch::Fast }) {
        Arch::Small => Ok(Some(given.unwrap_or(1))),
        Arch::Fast if given.is_some() => Err(Error::input("`butterflies` needs `arch` small")),
        Arch::Fast => Ok(None),
    }
}
