//! The `cck` family.

mod receiver;

pub use receiver::{Demodulator, spec};
pub(crate) use receiver::{EQUALISER, RAKE};

use crate::{
    CoreKind, Family,
    cores::{Codec, Core, Lanes, Make, Sheet},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng,
    codes::cck::{
        FLAGS, PRESETS, Spec,
        timing::{DECODER_CHIP_CLOCKS, DECODER_DELAY},
        words::CHIPS,
    },
    stream::{Beat, CycleModel},
};
use chipwright_hdl::{any_core, codes::cck, stream::AnyCore};
use std::sync::Arc;

/// The code of 802.11b at its highest rate.
pub const STANDARD: &str = "cck-11";

pub(crate) static FAMILY: Family = Family {
    name: "cck",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "cck-encoder",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder(code.spec::<Spec>().clone())))),
        },
        CoreKind {
            name: "cck-decoder",
            make: Make::Decoder(|code| Ok(Arc::new(Decoder(code.spec::<Spec>().clone())))),
        },
    ],
};

fn size(spec: &Spec) -> String {
    format!("{} bits in {} chips", spec.symbol_bits(), CHIPS * spec.words())
}

/// The data sheets' paragraph on what a symbol's bits mean.
fn mapping(spec: &Spec) -> String {
    let mut text = "The first two bits of a word of 8 chips advance its phase: 00, 01, 11 and 10 by 0 \
                    to 3 quarter turns, from 1 + j at the start of a frame. The others choose the word."
        .to_owned();
    if spec.alternates() {
        text += " Odd symbols, counted from 0, take a further half turn, as in IEEE 802.11b.";
    }
    if spec.words() == 2 {
        text += " A symbol is two words. The last choosing bit of the second is not in the message: \
                 it makes the parity of all the choosing bits even.";
    }
    text
}

struct Encoder(Spec);

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        any_core!(cck::Encoder::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.encoder_model()
    }

    /// Every symbol.
    fn corners(&self, _: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(vec![Beat::frame(0..1_u64 << self.0.symbol_bits())])
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: format!("CCK encoder, {}", size(&self.0)),
            input: "the bits of a symbol".to_owned(),
            output: "a chip: I, then Q; 0 is positive".to_owned(),
            behaviour: vec![mapping(&self.0), "A frame has any number of symbols.".to_owned()],
            timing:
                "A chip enters the output slice on every clock, from the third after its symbol is \
                     taken. The next symbol may be taken two clocks before the last chip enters."
                    .to_owned(),
            ..Sheet::default()
        }
    }
}

impl Codec for Encoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.0.symbol_bits(), output: 2 }
    }
}

struct Decoder(Spec);

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        any_core!(cck::Decoder::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.decoder_model()
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: format!("CCK decoder, {}", size(&self.0)),
            input: format!("a chip: I, then Q, each {}", Sheet::soft_values(self.0.quantiser().bits())),
            output: "the bits of a symbol".to_owned(),
            behaviour: vec![
                "It finds the symbol of greatest correlation by a fast Walsh transform. If a frame \
                 ends within a symbol, the missing chips are erasures."
                    .to_owned(),
                mapping(&self.0),
            ],
            timing: format!(
                "A chip takes {DECODER_CHIP_CLOCKS} clocks, and so does each missing one: 11 Mchip/s \
                 needs 22 MHz. A symbol enters the output slice {DECODER_DELAY} clocks after its last chip."
            ),
            limits: vec![
                "It is coherent: the carrier must be recovered first. An error of whole quarter turns \
                 spoils only a frame's first two bits."
                    .to_owned(),
            ],
            ..Sheet::default()
        }
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 2, output: self.0.symbol_bits() }
    }
}
