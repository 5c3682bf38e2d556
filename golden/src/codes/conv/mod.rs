//! Convolutional codes of rate 1/n, punctured or not, with Viterbi decoding.
//!
//! # Conventions
//! Generators are octal, and the top bit taps the newest input; [`Trellis`] numbers the states.
//! [`model`] defines the fixed-point decoder. Its result depends on the frame alone, and is the same
//! for both architectures.

mod cycle;
mod distance;
mod doubts;
mod float;
mod frame;
pub mod interleaver;
mod join;
mod lanes;
mod layout;
#[cfg(test)]
mod loss;
pub mod model;
mod notation;
mod presets;
mod puncture;
mod spectrum;
mod stream;
mod survivors;
#[cfg(test)]
mod tests;
mod trellis;

pub use cycle::Timing;
pub use frame::Run;
pub use layout::Layout;
pub use model::{Readout, Viterbi};
pub use notation::octal;
pub use presets::PRESETS;
pub use puncture::Puncture;
pub use trellis::Trellis;

use crate::{
    Code, Error, MAX_FRAME_BITS, Quantiser, Result, bits,
    params::{Arch, Flag, Params},
};

/// The parameters of a convolutional code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("k", "K", "Constraint length, 3 to 9; it counts the newest input"),
    Flag::value("poly", "G,G...", "Generators, such as 0o133,0o171; the top bit is the newest"),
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
    Quantiser::FLAG,
    Arch::FLAG,
];

const MAX_MODES: usize = 8;
const MAX_DEPTH: usize = 2048;
const MAX_TAIL_BITING_BITS: usize = 1 << 16;

/// How a frame ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Termination {
    /// K-1 tail steps drive the encoder to state zero.
    Zero,
    /// The encoder starts in the state in which it will end.
    TailBiting,
    /// The encoder starts in state zero, and stops anywhere or never.
    Stream,
}

/// One of the codes that a core switches between. All share their generators.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mode {
    /// The encoder.
    pub trellis: Trellis,
    /// Which of its bits are sent.
    pub puncture: Puncture,
}

impl Mode {
    fn from_params(params: &Params) -> Result<Self> {
        let trellis = notation::trellis(params)?;
        let pattern = params.text("puncture").unwrap_or("none");
        let puncture =
            Puncture::parse(pattern, trellis.generators()).map_err(|e| e.at("--puncture"))?;
        distance::refuse_catastrophic(&trellis, &puncture)?;
        Ok(Self { trellis, puncture })
    }

    /// Every mode that `--modes` lists, or the only one.
    fn list(params: &Params) -> Result<Vec<Self>> {
        let base = Self::from_params(params)?;
        let Some(list) = params.text("modes").filter(|m| !m.trim().eq_ignore_ascii_case("none"))
        else {
            return Ok(vec![base]);
        };
        if list.split(':').count() > MAX_MODES {
            return Err(Error::input(format!("--modes takes at most {MAX_MODES}")));
        }
        let mode = |name: &str| {
            let Some(preset) = PRESETS.iter().find(|p| p.name.eq_ignore_ascii_case(name)) else {
                if params.text("puncture").is_some() {
                    return Err(Error::input("--puncture gives a pattern too")
                        .help("choose among the modes with --mode, or give --modes none"));
                }
                return Self::from_params(&params.clone().with("puncture", name));
            };
            let trellis = notation::trellis(&(preset.params)())?;
            if trellis.generators() != base.trellis.generators() {
                return Err(Error::input("the modes of one core must share their generators"));
            }
            Ok(Self { trellis, puncture: base.puncture.clone() })
        };
        let named = |name: &str| mode(name.trim()).map_err(|e| e.at(format!("mode {name:?}")));
        list.split(':').map(named).collect()
    }

    /// The fewest channel bits in which two long codewords differ.
    pub fn free_distance(&self) -> usize {
        distance::free_distance(&self.trellis, &self.puncture)
    }

    /// What no frame's length may be a multiple of.
    fn idle_cycles(&self, termination: Termination) -> Vec<usize> {
        if termination == Termination::TailBiting { self.trellis.idle_cycles() } else { Vec::new() }
    }

    /// Steps in which a path from a wrong state has all but surely joined the best one:
    /// 5(K-1)/(1-R), twice what a trace-back from the best state needs. A code whose distance grows
    /// slowly gets as many as its paths need to lie twice the free distance apart.
    fn merging_steps(&self) -> usize {
        let (message, channel) = self.puncture.rate();
        let usual = (5 * self.trellis.memory() * channel).div_ceil(channel - message);
        let apart = 2 * self.free_distance();
        let grown = distance::steps_to_reach(&self.trellis, &self.puncture, apart, MAX_DEPTH);
        usual.max(grown).min(MAX_DEPTH)
    }
}

/// A convolutional code, and the shape of its cores.
#[derive(Clone, Debug)]
pub struct Spec {
    modes: Vec<Mode>,
    mode: usize,
    termination: Termination,
    /// What no frame's length may be a multiple of.
    idle_cycles: Vec<usize>,
    interleave: bool,
    pad_bits: Option<usize>,
    max_frame_bits: usize,
    depth: usize,
    wrap: usize,
    quantiser: Quantiser,
    butterflies: Option<usize>,
}

impl Spec {
    /// Validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let modes = Mode::list(params)?;
        let mode = params.number("mode", 0..=modes.len() - 1)?.unwrap_or(0);
        let Mode { trellis, puncture } = &modes[mode];
        let terminations = [
            ("zero", Termination::Zero),
            ("tail-biting", Termination::TailBiting),
            ("stream", Termination::Stream),
        ];
        let termination = params.choice("termination", &terminations)?.unwrap_or(Termination::Zero);
        let circular = termination == Termination::TailBiting;
        let (usual, most) =
            if circular { (1024, MAX_TAIL_BITING_BITS) } else { (MAX_FRAME_BITS, MAX_FRAME_BITS) };
        let merging = modes.iter().map(Mode::merging_steps).max().unwrap_or(0);
        let steps = |flag| params.number(flag, trellis.k()..=MAX_DEPTH);

        // The noise at Eb/N0 = 4 dB, about where these codes work. A stream's last bits have no tail
        // to protect them, and need 7 dB, so its scale lies between the two.
        let twice_ebn0 = if termination == Termination::Stream { 8 } else { 5 };
        let (message, channel) = puncture.rate();
        let sigma = (channel as f32 / (twice_ebn0 * message) as f32).sqrt();
        let soft_bits = Quantiser::bits_from(params, 4)?;
        let mut quantiser = Quantiser::for_noise(soft_bits, sigma);
        if termination == Termination::Stream && !puncture.is_none() {
            // Its last bit may rest on a single value.
            quantiser = quantiser.keeping_signs();
        }
        let pads = [("5", interleaver::SHORT_PAD), ("13", interleaver::LONG_PAD)];
        let spec = Self {
            termination,
            idle_cycles: modes[mode].idle_cycles(termination),
            interleave: params.switch("interleave")?,
            pad_bits: params.choice("pad-bits", &pads)?,
            max_frame_bits: params.number("max-frame-bits", 1..=most)?.unwrap_or(usual),
            depth: steps("traceback")?.unwrap_or(merging),
            wrap: steps("wrap")?.unwrap_or(merging.max(5 * trellis.k())),
            quantiser,
            butterflies: butterflies(params, trellis)?,
            modes,
            mode,
        };
        spec.refuse_conflicts(params).map(|()| spec)
    }

    /// The preset of this name, if there is one.
    pub fn preset(name: &str) -> Option<Self> {
        let preset = PRESETS.iter().find(|preset| preset.name == name)?;
        Some(Self::from_params(&(preset.params)()).expect("presets are valid"))
    }

    fn refuse_conflicts(&self, params: &Params) -> Result<()> {
        let circular = self.termination == Termination::TailBiting;
        if circular && self.modes.iter().any(|mode| mode.trellis.idle_cycles().contains(&1)) {
            return Err(Error::input("feedback with an even number of taps cannot be tail-biting")
                .note("at every length, a message has either no circular state or several")
                .help("use --termination zero"));
        }
        if !circular && params.text("wrap").is_some() {
            return Err(Error::input("--wrap needs --termination tail-biting"));
        }
        if !self.interleave && self.pad_bits.is_some() {
            return Err(Error::input("--pad-bits needs --interleave"));
        }
        let like_sun = |Mode { trellis, puncture }: &Mode| {
            trellis.k() == 4 && trellis.outputs() == 2 && puncture.is_none()
        };
        if self.interleave && !(self.tail_steps() > 0 && self.modes.iter().all(like_sun)) {
            return Err(Error::input("--interleave needs K=4, rate 1/2 and a zero tail")
                .note("it is the interleaver of sun-nrnsc, sun-rsc and cc1101"));
        }
        let shortest = self.padded_bits(1);
        if shortest > self.max_frame_bits {
            return Err(Error::input(format!("--max-frame-bits must be at least {shortest}"))
                .note("that is this code's shortest frame"));
        }
        Ok(())
    }

    /// The codes that a core switches between; most specs have one.
    pub fn modes(&self) -> &[Mode] {
        &self.modes
    }

    /// Which of the modes the methods of [`Code`](crate::Code) use.
    pub fn mode(&self) -> usize {
        self.mode
    }

    /// The present mode's encoder.
    pub fn trellis(&self) -> &Trellis {
        &self.modes[self.mode].trellis
    }

    /// The present mode's pattern.
    pub fn puncture(&self) -> &Puncture {
        &self.modes[self.mode].puncture
    }

    /// How a frame ends.
    pub fn termination(&self) -> Termination {
        self.termination
    }

    /// Whether frames are padded and interleaved.
    pub fn interleave(&self) -> bool {
        self.interleave
    }

    /// The longest message.
    pub fn max_frame_bits(&self) -> usize {
        self.max_frame_bits
    }

    /// Steps that a trace-back skips, and steps that it then settles.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Steps repeated before a tail-biting frame, and again after it.
    pub fn wrap(&self) -> usize {
        self.wrap
    }

    /// Whether the decoder updates all states at once.
    pub fn arch(&self) -> Arch {
        if self.butterflies.is_some() { Arch::Small } else { Arch::Fast }
    }

    /// Butterflies in the decoder. Each updates two states in a clock.
    pub fn butterflies(&self) -> usize {
        self.butterflies.unwrap_or(self.trellis().states() / 2)
    }

    /// The most by which the two candidates for a state can differ, once decisions are free.
    ///
    /// Flip the oldest register bit of the cheaper candidate's path. That gives a path through the
    /// other predecessor, so the other candidate costs no more than it; and the two paths differ in
    /// [`Trellis::impulse_weight`] coded bits, each worth at most the largest soft value.
    pub fn metric_spread(&self) -> usize {
        self.trellis().impulse_weight() * usize::from(self.quantiser.range().start().unsigned_abs())
    }

    /// The width at which metrics may wrap: the sign of a difference still orders two candidates.
    pub fn metric_bits(&self) -> usize {
        bits::width_of(self.metric_spread()) + 1
    }
}

/// The butterflies of the small decoder, or none for the fast one.
fn butterflies(params: &Params, trellis: &Trellis) -> Result<Option<usize>> {
    let most = trellis.states() / 4;
    let given = params.number("butterflies", 1..=most).map_err(|error| {
        error.note(format!("--arch fast has all {} of this code's butterflies", 2 * most))
    })?;
    if let Some(count) = given.filter(|count| !count.is_power_of_two()) {
        return Err(Error::input(format!("--butterflies must be a power of two, not {count}")));
    }
    match Arch::from_params(params, if given.is_some() { Arch::Small } else { Arch::Fast })? {
        Arch::Small => Ok(Some(given.unwrap_or(1))),
        Arch::Fast if given.is_some() => Err(Error::input("--butterflies needs --arch small")),
        Arch::Fast => Ok(None),
    }
}
