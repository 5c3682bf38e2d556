//! The cores of convolutional interleavers, and the `forney` family.

use super::uncoded;
use crate::{
    CoreKind, Family, Selection,
    cores::{Codec, Core, Lanes, Make, Sheet},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::forney::{FLAGS, PRESETS, Spec},
    stream::{Beat, CycleModel},
};
use chipwright_hdl::{any_core, codes::forney::Forney, stream::AnyCore};
use rand::Rng as _;
use std::sync::Arc;

pub(crate) static FAMILY: Family = Family {
    name: "forney",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind { name: "forney-interleaver", make: Make::Encoder(|it| Ok(make(it, true))) },
        CoreKind { name: "forney-deinterleaver", make: Make::Decoder(|it| Ok(make(it, false))) },
    ],
};

fn make(code: &Selection, sending: bool) -> Arc<dyn Codec> {
    Arc::new(Branches { spec: *code.spec(), sending })
}

struct Branches {
    spec: Spec,
    sending: bool,
}

impl Branches {
    fn item_bits(&self) -> usize {
        if self.sending { 1 } else { self.spec.quantiser().bits() }
    }
}

impl Core for Branches {
    fn circuit(&self) -> AnyCore {
        let bits = self.spec.symbol_bits() * self.item_bits();
        any_core!(Forney::new(&self.spec, bits, self.sending))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.spec.cycle_model(self.sending)
    }

    fn sheet(&self) -> Sheet {
        let (branches, delay, latency) =
            (self.spec.branches(), self.spec.delay(), self.spec.latency());
        let beat = format!("a symbol: {}", uncoded::beat(self, self.item_bits()));
        let (name, steps, ends, pause) = if self.sending {
            let ends = format!(
                "The branches start each frame full of zeros. After `tlast` the core feeds itself \
                 {latency} zero symbols, so the frame grows by that many and all of it leaves."
            );
            let pause = format!(" After `tlast` the input pauses for {latency} clocks.");
            ("interleaver", "j".to_owned(), ends, pause)
        } else {
            let ends = format!(
                "The first {latency} results of each frame are dropped, so what the interleaver \
                 took comes back. A frame with no more than that many symbols gives one, all zeros."
            );
            ("deinterleaver", format!("({} - j)", branches - 1), ends, String::new())
        };
        Sheet {
            title: format!("convolutional {name} of {branches} branches, in steps of {delay}"),
            input: beat.clone(),
            output: beat,
            behaviour: vec![
                format!(
                    "Symbols go to branches 0 to {} in turn, and each pushes out its branch's \
                     oldest. Branch j holds {delay} * {steps} of them. A frame may have any \
                     length, or never end.",
                    branches - 1
                ),
                ends,
            ],
            timing: format!(
                "It takes a symbol on every clock. The one that this pushes out enters the output \
                 slice 2 clocks later.{pause}"
            ),
            limits: vec![
                "The first symbol after a reset or `tlast` goes to branch 0. Nothing searches for \
                 that phase, so a receiver must start on a symbol of branch 0, and never slip."
                    .into(),
            ],
            ..Sheet::default()
        }
    }

    /// Frames about as long as the delay, and one that takes the branches right round their memory.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let (latency, bits) = (self.spec.latency(), self.item_bits());
        let round = (2 * latency * self.spec.branches()).min(1 << 18);
        let frame = |symbols: usize| {
            let item = |_| rng.random_range(0..1 << bits);
            self.pack(&Vec::from_iter((0..symbols * self.spec.symbol_bits()).map(item)), bits)
        };
        [latency - 1, latency, latency + 1, 1, 1, round].into_iter().map(frame).collect()
    }
}

impl Codec for Branches {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.spec.symbol_bits(), output: self.spec.symbol_bits() }
    }

    fn top_lane_first(&self) -> bool {
        self.spec.top_bit_first() && self.spec.symbol_bits() > 1
    }

    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        uncoded::signs(self, beats, self.item_bits())
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, _: &[Beat]) -> Result<Decoded> {
        Ok(Decoded { bits, ..Decoded::default() })
    }
}
