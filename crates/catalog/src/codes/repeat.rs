//! The `repeat` family.

use crate::{
    CoreKind, Family,
    cores::{Codec, Core, Lanes, Make, Sheet},
};
use chipwright_golden::{
    Code,
    codes::repeat::{FLAGS, PRESETS, Spec},
    stream::CycleModel,
};
use chipwright_hdl::{
    any_core,
    codes::repeat::{Combiner, Repeater},
    stream::AnyCore,
};
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "repeat",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind {
            name: "repeater",
            make: Make::Encoder(|code| Ok(Arc::new(Encoder(code.spec::<Spec>().clone())))),
        },
        CoreKind {
            name: "combiner",
            make: Make::Decoder(|code| Ok(Arc::new(Decoder(code.spec::<Spec>().clone())))),
        },
    ],
};

struct Encoder(Spec);

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        any_core!(Repeater::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.encoder_model()
    }

    fn sheet(&self) -> Sheet {
        let copies = self.0.copies();
        Sheet {
            title: format!("repetition encoder, {copies} copies"),
            input: "a message bit".to_owned(),
            output: "a channel bit".to_owned(),
            behaviour: vec![format!("It sends each bit {copies} times. A frame has any length.")],
            timing: "The first copy enters the output slice on the clock that takes the bit. The \
                     others follow a clock apart, and the core takes nothing meanwhile."
                .to_owned(),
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
        any_core!(Combiner::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.decoder_model()
    }

    fn sheet(&self) -> Sheet {
        let copies = self.0.copies();
        Sheet {
            title: format!("repetition decoder, {copies} copies"),
            input: Sheet::soft_values(self.0.quantiser().bits()),
            output: "a message bit".to_owned(),
            behaviour: vec![format!(
                "It adds every {copies} values, and gives 1 if the sum is negative. A frame has any \
                 length: if it ends within a bit, the copies that came decide."
            )],
            timing:
                "It takes a value on every clock. A bit enters the output slice one clock after \
                     its last copy."
                    .to_owned(),
            ..Sheet::default()
        }
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }
}
