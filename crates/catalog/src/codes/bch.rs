//! The `bch` family.

use crate::{
    CoreKind, Family,
    cores::{Codec, Core, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::bch::{
        FLAGS, PRESETS, Spec,
        timing::{self, Timing},
    },
    params::Arch,
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{
    any_core,
    codes::bch::{BchDecoder, BchEncoder},
    stream::AnyCore,
};
use rand::{Rng as _, seq::index};
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "bch",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "bch-encoder",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder(code.spec::<Spec>().clone())))),
        },
        CoreKind {
            name: "bch-decoder",
            make: Make::Decoder(|code| {
                let spec = code.spec::<Spec>();
                spec.require_hard_decisions()?;
                Ok(Arc::new(Decoder(spec.clone())))
            }),
        },
    ],
};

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
        any_core!(BchEncoder::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::encoder(&self.0)
    }

    fn sheet(&self) -> Sheet {
        let (n, info) = (self.0.n(), self.0.info());
        Sheet {
            title: format!("BCH({n},{info}) encoder"),
            input: "a message bit".to_owned(),
            output: "a bit of the codeword".to_owned(),
            behaviour: vec![definition(&self.0), framing("message", info)],
            timing: format!(
                "A message bit enters the output slice on the clock that takes it. The parity \
                 follows on the next {} clocks, on which the core takes nothing.",
                n - info
            ),
            ..Sheet::default()
        }
    }
}

impl Codec for Encoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }
}

struct Decoder(Spec);

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        any_core!(BchDecoder::new(&self.0))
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
        let pace = match (spec.arch(), rest) {
            (Arch::Fast, 0) => "It takes a bit on every clock.".to_owned(),
            (Arch::Fast, _) => format!("It takes nothing for {rest} clocks after each codeword."),
            (Arch::Small, _) => format!(
                "It takes nothing for {warm_up} clocks after reset, {rest} after a codeword's last \
                 bit, and {gap} after any other."
            ),
        };
        let input = match spec.quantiser().bits() {
            1 => Sheet::soft_values(1),
            bits => format!("{bits}-bit two's complement; only the sign counts"),
        };
        Sheet {
            title: format!("BCH({n},{info}) decoder that corrects {t} errors"),
            input,
            output: "a message bit".to_owned(),
            output_user: UserField::describe(&timing::status(spec))
                + ". The same on every beat of a frame",
            behaviour: vec![
                definition(spec),
                format!(
                    "If a codeword lies within {t} bits of the received word, the core gives its \
                     message. Otherwise it gives the first {info} bits as they came, with the flag \
                     set and a count of 0."
                ),
                framing("codeword", n),
            ],
            timing: format!(
                "{pace} The message enters the output slice a bit per clock, from {delay} clocks \
                 after the codeword's last bit, whatever the errors."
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
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        let [failed, corrected] = timing::status(&self.0);
        let user = beats.last().map_or(failed.put(1), |beat| beat.user);
        Ok(Decoded { bits, corrected: corrected.get(user) as usize, failed: failed.get(user) == 1 })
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
        let (spec, t) = (&self.0, self.0.correctable());
        let weight = [rng.random_range(1..=t), t, t + 1][rng.random_range(0..3)];
        let mut word = spec.encode(&spec.random_message(spec.info(), rng))?;
        index::sample(rng, spec.n(), weight).into_iter().for_each(|index| word[index] ^= 1);
        let wire = |&bit: &u8| spec.quantiser().to_wire([1, -1][usize::from(bit)]);
        Ok(Beat::frame(word.iter().map(wire)))
    }
}
