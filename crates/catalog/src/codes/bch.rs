//! The `bch` family.

use crate::{
    CoreKind, Family, Selection,
    cores::{Codec, Core, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::bch::{
        FLAGS, PRESETS, Spec,
        timing::{self, Timing},
    },
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{
    any_core,
    codes::bch::{BchDecoder, BchEncoder, WideBchDecoder, WideBchEncoder},
    stream::AnyCore,
};
use rand::{Rng as _, seq::index};
use std::sync::Arc;

/// The most errors for a core with several lanes, or with codewords beyond [`SHORT`].
const MOST_ERRORS: usize = 128;
const SHORT: usize = 1023;

pub static FAMILY: Family = Family {
    name: "bch",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "bch-encoder",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder(buildable(code)?)))),
        },
        CoreKind {
            name: "bch-decoder",
            make: Make::Decoder(|code| {
                let spec = buildable(code)?;
                spec.require_hard_decisions()?;
                Ok(Arc::new(Decoder(spec)))
            }),
        },
    ],
};

fn buildable(code: &Selection) -> Result<Spec> {
    let (spec, t) = (code.spec::<Spec>(), code.spec::<Spec>().correctable());
    if t > MOST_ERRORS && (spec.lanes() > 1 || spec.n() > SHORT) {
        return Err(Error::input(format!(
            "a BCH core with --lanes, or with --n beyond {SHORT}, corrects at most {MOST_ERRORS} \
             errors, not {t}"
        ))
        .help("choose a weaker code, or use --engine model"));
    }
    Ok(spec.clone())
}

fn lanes(spec: &Spec) -> Lanes {
    Lanes { input: spec.lanes(), output: spec.lanes() }
}

/// What the data sheets call a beat.
fn unit(spec: &Spec) -> &'static str {
    if spec.lanes() == 1 { "bit" } else { "beat" }
}

/// Describes a port of several lanes of `items`, whose frames have `length` of them.
fn wide_port(spec: &Spec, items: &str, length: usize, spare: &str) -> String {
    let lanes = spec.lanes();
    let ending = match length % lanes {
        0 => String::new(),
        used => format!(". The final beat has {used}, and its other lanes are {spare}"),
    };
    format!("{lanes} {items}, the first lowest{ending}")
}

fn definition(spec: &Spec) -> String {
    let (field, n) = (spec.field(), spec.n());
    let shortened = match field.order() - n {
        0 => String::new(),
        bits => format!(", shortened by {bits} bits"),
    };
    format!(
        "The code is the narrow-sense BCH code of length {} over the field of polynomial \
         {:#o}{shortened}. Its generator is `0o{}`. A codeword is the {} message bits and then the \
         parity, highest power of x first.",
        field.order(),
        field.polynomial(),
        spec.generator_octal(),
        spec.info(),
    )
}

fn framing(block: &str, length: usize) -> String {
    format!(
        "Every {length} beats are a {block}, whose result is a frame of its own, so `s_axis_tlast` \
         may be tied low. If it comes within a {block}, the core fills that with zeros as fast as it \
         would take bits, and takes none meanwhile."
    )
}

struct Encoder(Spec);

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        match self.0.lanes() {
            1 => any_core!(BchEncoder::new(&self.0)),
            _ => any_core!(WideBchEncoder::new(&self.0)),
        }
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::encoder(&self.0)
    }

    fn sheet(&self) -> Sheet {
        let (spec, n, info, lanes) = (&self.0, self.0.n(), self.0.info(), self.0.lanes());
        let (input, output) = match lanes {
            1 => ("a message bit".to_owned(), "a bit of the codeword".to_owned()),
            _ => (
                wide_port(spec, "message bits", info, "ignored"),
                wide_port(spec, "bits of the codeword", n, "zero"),
            ),
        };
        Sheet {
            title: format!("BCH({n},{info}) encoder"),
            input,
            output,
            behaviour: vec![definition(spec), framing("message", info.div_ceil(lanes))],
            timing: format!(
                "A message {} enters the output slice on the clock that takes it. The parity {}\
                 follows on the next {} clocks, on which the core takes nothing.",
                unit(spec),
                if info % lanes == 0 { "" } else { "fills the final one, and any more of it " },
                n.div_ceil(lanes) - info.div_ceil(lanes)
            ),
            ..Sheet::default()
        }
    }
}

impl Codec for Encoder {
    fn lanes(&self) -> Lanes {
        lanes(&self.0)
    }
}

struct Decoder(Spec);

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        match self.0.lanes() {
            1 => any_core!(BchDecoder::new(&self.0)),
            _ => any_core!(WideBchDecoder::new(&self.0)),
        }
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::decoder(&self.0)
    }

    fn output_fields(&self) -> Vec<UserField> {
        timing::status(&self.0).into()
    }

    fn sheet(&self) -> Sheet {
        let spec = &self.0;
        let (n, info, t) = (spec.n(), spec.info(), spec.correctable());
        let Timing { warm_up, gap, rest, delay, .. } = Timing::of(spec);
        let unit = unit(spec);
        let pace = match (gap, rest) {
            (0, 0) => format!("It takes a {unit} on every clock."),
            (0, _) => format!("It takes nothing for {rest} clocks after each codeword."),
            _ => format!(
                "It takes nothing for {warm_up} clocks after reset, {rest} after a codeword's last \
                 bit, and {gap} after any other."
            ),
        };
        let input = match spec.quantiser().bits() {
            1 => Sheet::soft_values(1),
            bits => format!("{bits}-bit two's complement; only the sign counts"),
        };
        let (input, output) = match spec.lanes() {
            1 => (input, "a message bit".to_owned()),
            _ => (
                format!("{}. They are {input}", wide_port(spec, "values", n, "ignored")),
                wide_port(spec, "message bits", info, "zero"),
            ),
        };
        Sheet {
            title: format!("BCH({n},{info}) decoder that corrects {t} errors"),
            input,
            output,
            output_user: UserField::describe(&timing::status(spec))
                + ". The same on every beat of a frame",
            behaviour: vec![
                definition(spec),
                format!(
                    "If a codeword lies within {t} bits of the received word, the core gives its \
                     message. Otherwise it gives the first {info} bits as they came, with the flag \
                     set and a count of 0."
                ),
                framing("codeword", n.div_ceil(spec.lanes())),
            ],
            timing: format!(
                "{pace} The message enters the output slice a {unit} per clock, from {delay} \
                 clocks after the codeword's last {unit}, whatever the errors."
            ),
            limits: vec![format!(
                "More than {t} errors may bring a word near another codeword, which no decoder can \
                 tell. The fewer errors a code corrects, the likelier that is."
            )],
            ..Sheet::default()
        }
    }

    fn quiet_clocks(&self) -> usize {
        2 * Timing::of(&self.0).latency() + 1024
    }

    /// Bursts of t errors at either end, which fill a beat as scattered ones never do.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let (spec, n, t) = (&self.0, self.0.n(), self.0.correctable());
        let starts = (0..spec.lanes().min(n - t)).chain([n - t]).filter(|_| spec.lanes() > 1);
        let message = spec.random_message(spec.info(), rng);
        starts.map(|start| self.with_errors(&message, start..start + t, rng)).collect()
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        lanes(&self.0)
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(crate::codes::uncoded::counted(bits, beats, timing::status(&self.0)))
    }

    /// Noise seldom gives the weights that matter: few, t, and just beyond.
    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        if matches!(kind, Stimulus::Clean | Stimulus::WrongLength) || rng.random_bool(0.25) {
            return frames::usual(self, code, role, kind, rng);
        }
        let (n, t) = (self.0.n(), self.0.correctable());
        let weight = [rng.random_range(1..=t), t, t + 1][rng.random_range(0..3)];
        let message = self.0.random_message(self.0.info(), rng);
        self.with_errors(&message, index::sample(rng, n, weight), rng)
    }
}

impl Decoder {
    /// The codeword of `message` with the bits `wrong` flipped, and noise in the lanes to spare.
    fn with_errors(
        &self,
        message: &[u8],
        wrong: impl IntoIterator<Item = usize>,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        let (mut word, quantiser) = (self.0.encode(message)?, self.0.quantiser());
        wrong.into_iter().for_each(|index| word[index] ^= 1);
        let wire = |&bit: &u8| quantiser.to_wire([1, -1][usize::from(bit)]);
        let mut items: Vec<u64> = word.iter().map(wire).collect();
        items.resize_with(word.len().next_multiple_of(self.0.lanes()), || rng.random());
        self.pack(&items, quantiser.bits())
    }
}
