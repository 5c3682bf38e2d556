//! The `iterative` family.

use crate::{
    CoreKind, Family,
    cores::{Codec, Core, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::iterative::{FLAGS, PRESETS, Spec, design::*, interleaver, timing},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{
    any_core,
    codes::iterative::{IterativeDecoder, IterativeEncoder},
    stream::AnyCore,
};
use rand::Rng as _;
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "iterative",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "iterative-encoder",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder(code.spec::<Spec>().clone())))),
        },
        CoreKind {
            name: "iterative-decoder",
            make: Make::Decoder(|code| Ok(Arc::new(Decoder(code.spec::<Spec>().clone())))),
        },
    ],
};

fn convention() -> String {
    format!(
        "Each four bits, lowest first, become the 32 chips of IEEE 802.15.4. The frame's chips pass \
         through the interleaver of its length, from version {} of the table. Each chip sent is the \
         XOR of all the interleaved chips so far.",
        interleaver::VERSION
    )
}

/// Mostly short frames, which simulate quickly, and now and then one of any length.
fn message_bits(rng: &mut Rng) -> usize {
    let most = if rng.random_ratio(1, 8) { MAX_BYTES } else { MIN_BYTES + 3 };
    8 * rng.random_range(MIN_BYTES..=most)
}

/// A frame of every length, since each has an interleaver of its own, and one that is too long.
fn every_length(
    core: &dyn Codec,
    spec: &Spec,
    role: Role,
    rng: &mut Rng,
) -> Result<Vec<Vec<Beat>>> {
    let frame = |bytes: usize| {
        let items = frames::items(spec, role, Stimulus::Clean, 8 * bytes, rng)?;
        core.pack(&items, frames::item_bits(spec, role))
    };
    let mut all = (MIN_BYTES..=MAX_BYTES).map(frame).collect::<Result<Vec<_>>>()?;
    all.push(Beat::frame(all[all.len() - 2..].iter().flatten().map(|beat| beat.data)));
    Ok(all)
}

struct Encoder(Spec);

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        any_core!(IterativeEncoder::default())
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::encoder(&self.0)
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        every_length(self, &self.0, Role::Encoder, rng)
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: "encoder of the iteratively decoded 802.15.4 PHY".to_owned(),
            input: "a byte, first bit lowest".to_owned(),
            output: "a chip".to_owned(),
            behaviour: vec![
                convention(),
                format!(
                    "A frame ends at `tlast`, or with byte number {MAX_BYTES}. The core makes up one \
                     of fewer than {MIN_BYTES} bytes with zeros, taking a clock for each."
                ),
            ],
            timing: format!(
                "It takes a byte per clock. The first chip enters the output slice {} clocks after \
                 the last byte, and the others follow one per clock. After the last byte it takes \
                 nothing for {} clocks more than the frame has chips.",
                timing::ENCODER_DELAY,
                timing::ENCODER_GAP
            ),
            ..Sheet::default()
        }
    }
}

impl Codec for Encoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 8, output: 1 }
    }

    fn message_bits(&self, _: &dyn Code, rng: &mut Rng) -> usize {
        message_bits(rng)
    }
}

struct Decoder(Spec);

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        any_core!(IterativeDecoder::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::decoder(&self.0)
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let mut all = every_length(self, &self.0, Role::Decoder, rng)?;
        // Only long frames that need several iterations reach the top of the stopping rule's sums.
        for _ in 0..8 {
            let bits = 8 * rng.random_range(MAX_BYTES / 2..=MAX_BYTES);
            let items = frames::items(&self.0, Role::Decoder, Stimulus::Noisy, bits, rng)?;
            all.push(self.pack(&items, SOFT_BITS)?);
        }
        Ok(all)
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![timing::FAILED, timing::ITERATIONS]
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: "decoder of the iteratively decoded 802.15.4 PHY".to_owned(),
            input: format!("{}; a clean chip should be about ±2", Sheet::soft_values(SOFT_BITS)),
            output: "four message bits, first lowest".to_owned(),
            output_user: UserField::describe(&[timing::ITERATIONS, timing::FAILED]),
            behaviour: vec![
                convention(),
                format!(
                    "Decoding is log-MAP. It stops when every chip's odds are at least e^{}. It gives \
                     up after {} iterations, or once {} have set no record for the sum of the \
                     extrinsic magnitudes; the message is then its best guess.",
                    SURE / 8,
                    self.0.iterations(),
                    self.0.patience()
                ),
                format!(
                    "A frame ends at `tlast`, or with chip number {}. The core makes it up with \
                     erasures to a multiple of {BYTE_CHIPS} chips, and to at least {}, taking a clock \
                     for each.",
                    BYTE_CHIPS * MAX_BYTES,
                    BYTE_CHIPS * MIN_BYTES
                ),
            ],
            timing: format!(
                "It takes a chip per clock. Each iteration on N chips then takes 2 N + {} clocks. The \
                 first beat enters the output slice 2 clocks after the last iteration, and the others \
                 follow one per clock. The core takes the next chip as the last beat enters. The \
                 figures here are for clean frames; noisy ones need more iterations.",
                timing::iterating(0, 1)
            ),
            limits: vec![
                "It holds one frame, and takes no chips while it iterates.".to_owned(),
                "The scale of the soft chips matters: keep it within about a quarter.".to_owned(),
            ],
            ..Sheet::default()
        }
    }

    fn quiet_clocks(&self) -> usize {
        timing::frame_clocks(MAX_BYTES, self.0.iterations())
    }

    fn bench_frames(&self) -> usize {
        4
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 4 }
    }

    fn decoded(&self, _: &dyn Code, soft: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        let wrong = |&(chip, &value): &(u8, &i8)| bits::antipodal(chip) * f32::from(value) < 0.0;
        let corrected = self.0.encode(&bits)?.into_iter().zip(soft).filter(wrong).count();
        Ok(Decoded {
            bits,
            corrected,
            failed: beats.last().is_some_and(|beat| timing::FAILED.get(beat.user) == 1),
        })
    }

    fn message_bits(&self, _: &dyn Code, rng: &mut Rng) -> usize {
        message_bits(rng)
    }
}
