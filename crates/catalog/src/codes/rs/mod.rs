//! The `rs` family.

mod sheet;
mod stimulus;

use crate::{
    CoreKind, Family, Selection,
    cores::{Codec, Core, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::rs::{FLAGS, PRESETS, Spec, timing},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{
    any_core,
    codes::rs::{RsDecoder, RsEncoder},
    stream::AnyCore,
};
use rand::Rng as _;
use std::sync::Arc;

/// The most parity symbols in a codeword of a core.
const MOST_PARITY: usize = 256;

pub static FAMILY: Family = Family {
    name: "rs",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "rs-encoder",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder(buildable(code)?)))),
        },
        CoreKind {
            name: "rs-decoder",
            make: Make::Decoder(|code| Ok(Arc::new(Decoder(buildable(code)?)))),
        },
    ],
};

fn buildable(code: &Selection) -> Result<Spec> {
    let spec = code.spec::<Spec>();
    if spec.parity() > MOST_PARITY {
        return Err(Error::input(format!(
            "a Reed-Solomon core has at most {MOST_PARITY} parity symbols, not {}",
            spec.parity()
        ))
        .help("raise --info, or use --engine model"));
    }
    Ok(spec.clone())
}

fn lanes(spec: &Spec) -> Lanes {
    Lanes { input: spec.config().symbol_bits, output: spec.config().symbol_bits }
}

struct Encoder(Spec);

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        any_core!(RsEncoder::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::encoder(&self.0)
    }

    fn sheet(&self) -> Sheet {
        sheet::encoder(&self.0)
    }
}

impl Codec for Encoder {
    fn lanes(&self) -> Lanes {
        lanes(&self.0)
    }

    fn top_lane_first(&self) -> bool {
        true
    }
}

struct Decoder(Spec);

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        any_core!(RsDecoder::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::decoder(&self.0)
    }

    fn sheet(&self) -> Sheet {
        sheet::decoder(&self.0)
    }

    fn input_fields(&self) -> Vec<UserField> {
        self.0.config().erasures.then(|| timing::erased(&self.0)).into_iter().collect()
    }

    fn output_fields(&self) -> Vec<UserField> {
        timing::status(&self.0).into()
    }

    fn quiet_clocks(&self) -> usize {
        2 * timing::frame_pace(&self.0).latency() + 1024
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        stimulus::corners(&self.0, rng)
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        lanes(&self.0)
    }

    fn top_lane_first(&self) -> bool {
        true
    }

    fn pack(&self, items: &[u64], _: usize) -> Result<Vec<Beat>> {
        let quantiser = self.0.quantiser();
        let soft: Vec<i8> = items.iter().map(|&item| quantiser.from_wire(item)).collect();
        Ok(stimulus::beats(&self.0, &soft))
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(crate::codes::uncoded::counted(bits, beats, timing::status(&self.0)))
    }

    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        if matches!(kind, Stimulus::Clean | Stimulus::WrongLength) || rng.random_bool(0.1) {
            return frames::usual(self, code, role, kind, rng);
        }
        stimulus::damaged(&self.0, rng)
    }
}
