//! The `block` family.

use crate::{
    Family,
    cores::{Codec, Core, CoreKind, Lanes, Make, Sheet},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng,
    codes::block::{FLAGS, PRESETS, Spec},
    params::Arch,
    stream::{CycleModel, UserField},
};
use chipwright_hdl::{codes::block, stream::AnyCore};
use rand::Rng as _;
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "block",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "spreader",
            make: Make::Encoder(|it| made(Spreader(it.spec::<Spec>().clone()))),
        },
        CoreKind {
            name: "correlator",
            make: Make::Decoder(|it| made(Correlator(it.spec::<Spec>().clone()))),
        },
    ],
};

fn made(core: impl Codec + 'static) -> Result<Arc<dyn Codec>> {
    Ok(Arc::new(core))
}

fn title(spec: &Spec, core: &str) -> String {
    let (words, chips) = (spec.codebook().words().len(), spec.codebook().chips());
    let unit = if spec.arch() == Arch::Fast { "symbol" } else { "chip" };
    format!("{core} for {words} words of {chips} chips, a {unit} per clock")
}

fn words(spec: &Spec) -> String {
    let (codebook, distance) = (spec.codebook(), spec.codebook().min_distance());
    format!(
        "The words, from symbol 0, with the first chip on the left. Their minimum distance is \
         {distance}.\n\n```text\n{codebook}```"
    )
}

const SYMBOL: &str = "a symbol; the message's first bit is bit 0";

struct Spreader(Spec);

impl Core for Spreader {
    fn circuit(&self) -> AnyCore {
        block::spreader(&self.0)
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.spreader_model()
    }

    fn sheet(&self) -> Sheet {
        let (output, timing) = match self.0.arch() {
            Arch::Fast => {
                ("a word", "A word enters the output slice on the clock that takes its symbol.")
            }
            Arch::Small => (
                "a chip",
                "A word's chips enter the output slice one per clock, from two clocks after the one \
                 that takes its symbol. The next symbol is taken a clock before the final chip enters.",
            ),
        };
        let unused = (!self.0.takes_any_message())
            .then(|| "A symbol that has no word sends word 0.".to_owned());
        Sheet {
            title: title(&self.0, "spreader"),
            input: SYMBOL.into(),
            output: output.into(),
            behaviour: vec![
                "Each symbol becomes its word. Frames may have any length.".into(),
                words(&self.0),
            ],
            timing: timing.into(),
            limits: unused.into_iter().collect(),
            ..Sheet::default()
        }
    }
}

impl Codec for Spreader {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.0.codebook().symbol_bits(), output: self.0.chips_per_beat() }
    }

    fn message_bits(&self, _: &dyn Code, rng: &mut Rng) -> usize {
        test_bits(&self.0, rng)
    }
}

/// Frames are short where a symbol takes many clocks, since symbols do not affect each other.
fn test_bits(spec: &Spec, rng: &mut Rng) -> usize {
    let beats = spec.codebook().chips() / spec.chips_per_beat();
    rng.random_range(1..=(320 / beats).min(64)) * spec.codebook().symbol_bits()
}

struct Correlator(Spec);

impl Core for Correlator {
    fn circuit(&self) -> AnyCore {
        block::correlator(&self.0)
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.correlator_model()
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![self.0.margin_field()]
    }

    fn sheet(&self) -> Sheet {
        let soft = Sheet::soft_values(self.0.quantiser().bits());
        let (input, framing) = match self.0.arch() {
            Arch::Fast => ("a symbol's chips", "Frames may have any length."),
            Arch::Small => (
                "a chip",
                "If `tlast` comes within a symbol, the missing chips are erasures, and the input \
                 pauses for a clock for each. The next frame starts a new symbol.",
            ),
        };
        Sheet {
            title: title(&self.0, "soft correlator"),
            input: format!("{input}; {soft}"),
            output: SYMBOL.into(),
            output_user: self.0.margin_field().meaning.into(),
            behaviour: vec![
                "Each symbol is the word with the largest correlation: the maximum-likelihood \
                 decision. Of words that tie, the lowest symbol wins. The margin is half the lead \
                 of that correlation over the next largest, so 0 means a tie."
                    .into(),
                framing.into(),
                words(&self.0),
            ],
            timing: format!(
                "It takes a beat on every clock. A symbol enters the output slice {} clocks after \
                 its final chip.",
                self.0.correlator_delay()
            ),
            limits: vec!["The first chip of a frame must be the first of a symbol.".into()],
            ..Sheet::default()
        }
    }
}

impl Codec for Correlator {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.0.chips_per_beat(), output: self.0.codebook().symbol_bits() }
    }

    fn message_bits(&self, _: &dyn Code, rng: &mut Rng) -> usize {
        test_bits(&self.0, rng)
    }
}
