//! The `ldpc` family.

use super::codeword::framing;
use crate::{
    Family,
    cores::{Choice, Codec, Core, CoreKind, Lanes, Make, Role, Sheet, Stimulus},
};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::ldpc::{FLAGS, PRESETS, Spec, timing},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{codes::ldpc as hdl, stream::AnyCore};
use std::sync::Arc;

/// The most bits in an encoder's table. No part has as much block RAM.
const MAX_TABLE_BITS: usize = 1 << 22;

pub static FAMILY: Family = Family {
    name: "ldpc",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "ldpc-encoder",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder::new(code.spec())?))),
        },
        CoreKind {
            name: "ldpc-decoder",
            make: Make::Decoder(|code| Ok(Arc::new(Decoder(code.spec::<Spec>().clone())))),
        },
    ],
};

fn title(spec: &Spec) -> String {
    format!("({}, {}) LDPC code", spec.n(), spec.info())
}

fn convention(spec: &Spec) -> String {
    let runs = spec.message_positions().chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] => format!("{first} to {last}"),
        _ => run[0].to_string(),
    });
    let punctured = match spec.matrix().columns() - spec.n() {
        0 => String::new(),
        bits => format!(" The matrix's last {bits} columns are not sent."),
    };
    let runs = Vec::from_iter(runs).join(", ");
    format!(
        "The message stands in positions {runs} of the codeword, and parity bits in the others.{punctured}"
    )
}

struct Encoder(Spec);

impl Encoder {
    fn new(spec: &Spec) -> Result<Self> {
        let bits = spec.info() / spec.generator_circulant() * (spec.n() - spec.info());
        if bits > MAX_TABLE_BITS {
            return Err(Error::input(format!(
                "the encoder's table would have {bits} bits, over the limit of {MAX_TABLE_BITS}"
            ))
            .note("it has a row for each message bit, unless the message fills whole circulants"));
        }
        Ok(Self(spec.clone()))
    }
}

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        hdl::encoder(&self.0)
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::encoder(&self.0)
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: format!("encoder of the {}", title(&self.0)),
            input: "a message bit".to_owned(),
            output: "a codeword bit, from position 0".to_owned(),
            behaviour: vec![convention(&self.0), framing(self.0.info())],
            timing: format!(
                "The core works on a position of the codeword per clock, and takes a beat only at those \
                 of the message. Each bit enters the output register {} clocks after its turn.",
                timing::ENCODER_DELAY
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

impl Decoder {
    fn timing(&self) -> String {
        let spec = &self.0;
        let beats = match spec.stride() {
            1 => "The core takes a beat per clock, and gives one per clock.".to_owned(),
            stride => format!(
                "On both ports, beats move in runs of {stride}, with as many idle clocks between."
            ),
        };
        let (most, pass) = (spec.iterations() + 1, timing::pass(spec));
        let passes = match spec.early_stop() {
            true => format!(
                "A frame takes a pass for each iteration, and one more if it does not stop early: {} \
                 clocks in all if it is clean, and {} at worst.",
                timing::frame(spec, 1),
                timing::frame(spec, most)
            ),
            false => format!(
                "Every frame takes {most} passes, and {} clocks in all.",
                timing::frame(spec, most)
            ),
        };
        format!(
            "{beats} The first result enters the output register {} clocks after a frame's last beat, and \
             {pass} later for each pass after the first. The core takes the next frame from the clock after \
             the last result. {passes} The figures here are for the worst case.",
            timing::decoding(spec, 1)
        )
    }
}

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        hdl::decoder(&self.0)
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::decoder(&self.0)
    }

    fn output_fields(&self) -> Vec<UserField> {
        timing::fields(&self.0).to_vec()
    }

    fn sheet(&self) -> Sheet {
        let (spec, most) = (&self.0, self.0.iterations());
        let rule = format!(
            "Decoding is layered min-sum with an offset of {}, on messages of {} bits. A bit's total has \
             {} bits, and never saturates.",
            spec.offset(),
            spec.message_bits(),
            spec.total_bits()
        );
        let stop = match spec.early_stop() {
            true => format!(
                "It stops after an iteration in which every check holds and no bit changes, or after {most}."
            ),
            false => format!("It always runs {most} iterations."),
        };
        Sheet {
            title: format!("min-sum decoder of the {}", title(spec)),
            input: format!(
                "soft values, {} to a beat, from position 0; {}",
                spec.lanes(),
                Sheet::soft_values(spec.soft_bits())
            ),
            output: format!("message bits, {} to a beat", spec.lanes()),
            output_user: UserField::describe(&self.output_fields()),
            behaviour: vec![
                convention(spec),
                format!("{rule} {stop}"),
                framing(spec.n() / spec.lanes()),
            ],
            timing: self.timing(),
            limits: vec!["The matrix is fixed when the core is made.".to_owned()],
            ..Sheet::default()
        }
    }

    fn quiet_clocks(&self) -> usize {
        2 * timing::frame(&self.0, self.0.iterations() + 1)
    }

    /// A fault in one lane or one step shows only in a frame that takes many iterations.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let work = timing::frame(&self.0, self.0.iterations() + 1) * self.0.lanes();
        let kinds = [Stimulus::Noisy, Stimulus::Noisy, Stimulus::Extreme].into_iter().cycle();
        let kinds = kinds.take((3_000_000 / work).clamp(6, 600));
        kinds.map(|kind| self.frame(&self.0, Role::Decoder, kind, rng)).collect()
    }

    fn choices(&self) -> Vec<Choice> {
        let z = self.0.matrix().circulant();
        let divisors = (1..=z).filter(|&lanes| z.is_multiple_of(lanes));
        vec![
            Choice::precision("lanes", self.0.lanes(), divisors),
            Choice::precision("iterations", self.0.iterations(), [5, 10]),
        ]
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.0.lanes(), output: self.0.lanes() }
    }

    fn decoded(
        &self,
        code: &dyn Code,
        soft: &[i8],
        bits: Vec<u8>,
        beats: &[Beat],
    ) -> Result<Decoded> {
        let failed = beats.last().is_some_and(|beat| timing::fields(&self.0)[0].is_set(beat.user));
        Ok(Decoded { corrected: bits::disagreements(&code.encode(&bits)?, soft), bits, failed })
    }

    /// Noise alone, which takes every iteration.
    fn slowest(&self, rng: &mut Rng) -> Option<Vec<u64>> {
        let quantiser = self.0.quantiser();
        let wire = |bit: u8| quantiser.to_wire(quantiser.quantise(bits::antipodal(bit)));
        Some(bits::random(self.0.n(), rng).into_iter().map(wire).collect())
    }
}
