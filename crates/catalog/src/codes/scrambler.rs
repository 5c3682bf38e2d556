//! The cores of scramblers, and the `scrambler` family.

use super::uncoded;
use crate::{
    CoreKind, Family, Selection,
    cores::{Codec, Core, Lanes, Make, Role, Sheet},
};
use chipwright_base::{Result, text};
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::scrambler::{FLAGS, PRESETS, Spec},
    stream::{Beat, CycleModel},
};
use chipwright_hdl::{
    any_core,
    codes::scrambler::{Additive, SelfSynchronising},
    stream::AnyCore,
};
use rand::Rng as _;
use std::sync::Arc;

pub(crate) static FAMILY: Family = Family {
    name: "scrambler",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind { name: "scrambler", make: Make::Encoder(|it| Ok(make(it, Role::Encoder))) },
        CoreKind { name: "descrambler", make: Make::Decoder(|it| Ok(make(it, Role::Decoder))) },
    ],
};

pub(super) fn make(code: &Selection, role: Role) -> Arc<dyn Codec> {
    Arc::new(Scrambler { spec: *code.spec(), sending: role == Role::Encoder })
}

struct Scrambler {
    spec: Spec,
    sending: bool,
}

impl Scrambler {
    fn item_bits(&self) -> usize {
        if self.sending { 1 } else { self.spec.quantiser().bits() }
    }

    /// The XOR of the tapped bits of the sequence called `name`.
    fn tapped(&self, name: &str) -> String {
        let terms: Vec<String> =
            self.spec.taps().iter().map(|d| format!("{name}[n-{d}]")).collect();
        terms.join(" ^ ")
    }

    fn additive(&self, mut sheet: Sheet) -> Sheet {
        let first = self.spec.encode(&vec![0; self.spec.padded_bits(32)]).unwrap_or_default();
        let reversed =
            if self.spec.reverses_bytes() { ", with each 8 bits used last first" } else { "" };
        sheet.title = format!("additive {}", sheet.title);
        sheet.behaviour.push(format!(
            "A frame of any length is XORed with the sequence `s[n] = {}`{reversed}. That restarts \
             after `tlast`, and in the order of sending it begins {}.",
            self.tapped("s"),
            text::digits(&first),
        ));
        if self.item_bits() > 1 {
            let soft = "A 1 negates a soft value. The most negative becomes the most positive.";
            sheet.behaviour.push(soft.into());
        }
        sheet.limits.push("It must be given a frame from its first bit.".into());
        sheet
    }

    fn self_synchronising(&self, mut sheet: Sheet) -> Sheet {
        let (taps, inverted) = (self.spec.taps(), self.spec.is_inverted());
        let end = if self.sending { "encoder" } else { "decoder" };
        sheet.title = match taps[..] {
            [1] => format!("NRZ-{} {end}", if inverted { 'S' } else { 'M' }),
            _ => format!("self-synchronising {}", sheet.title),
        };
        let (result, given) = if self.sending { ('y', 'x') } else { ('x', 'y') };
        sheet.behaviour.push(format!(
            "With `x` the message and `y` the line, `{result}[n] = {given}[n] ^ {}{}`. A frame may \
             have any length, or never end. After a reset and after `tlast`, the earlier bits of \
             `y` are taken to be {}, newest first.",
            self.tapped("y"),
            if inverted { " ^ 1" } else { "" },
            text::digits(&self.spec.register()),
        ));
        if !self.sending {
            sheet.limits.push(format!(
                "One wrong bit on the line makes {} wrong in the message. If it joins a stream \
                 midway, its results are right from bit {} on, counting from 0.",
                taps.len() + 1,
                self.spec.register().len(),
            ));
        }
        sheet
    }
}

impl Core for Scrambler {
    fn circuit(&self) -> AnyCore {
        match self.spec.is_self_synchronising() {
            true => any_core!(SelfSynchronising::new(&self.spec, self.sending)),
            false => any_core!(Additive::new(&self.spec, self.item_bits())),
        }
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.spec.cycle_model(self.sending)
    }

    fn sheet(&self) -> Sheet {
        let beat = uncoded::beat(self, self.item_bits());
        let sheet = Sheet {
            title: if self.sending { "scrambler" } else { "descrambler" }.into(),
            input: beat.clone(),
            output: beat,
            timing: "It takes a beat on every clock, whose result enters the output slice on the \
                     same clock."
                .into(),
            ..Sheet::default()
        };
        match self.spec.is_self_synchronising() {
            true => self.self_synchronising(sheet),
            false => self.additive(sheet),
        }
    }

    /// A long frame, in which every value comes to every lane with both signs.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let bits = self.item_bits();
        let count = self.spec.lanes() * (256 + (16 << bits));
        let items: Vec<u64> = (0..count).map(|_| rng.random_range(0..1 << bits)).collect();
        Ok(vec![self.pack(&items, bits)?])
    }
}

impl Codec for Scrambler {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.spec.lanes(), output: self.spec.lanes() }
    }

    fn top_lane_first(&self) -> bool {
        self.spec.top_bit_first() && self.spec.lanes() > 1
    }

    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        uncoded::signs(self, beats, self.item_bits())
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, _: &[Beat]) -> Result<Decoded> {
        Ok(Decoded { bits, ..Decoded::default() })
    }
}
