//! What a code and its flags mean to the O-QPSK cores.

use crate::cores::{Codec, Role, frames};
use crate::{Request, Selection};
use chipwright_base::{Error, Result, text};
use chipwright_golden::{
    codes::block,
    engine::Model,
    modems::oqpsk::{
        cycle,
        design::{Bank, PayloadLengths, SOFT_BITS},
        frame::{self, PayloadCode},
    },
    params::Arch,
    stream::Beat,
};
use chipwright_hdl::modems::oqpsk::Serial;
use std::sync::Arc;

/// The preset of the standard's own code.
pub const STANDARD: &str = "oqpsk-32-4";

/// The most bits in an output beat of a payload's decoder. The last beat's padding must drain while
/// the next report leaves.
const MOST_RESULT_BITS: usize = 16;

/// What a code and its flags mean to the O-QPSK PHY.
#[derive(Clone)]
pub struct Radio {
    /// The receiver's architecture: `fast` unless `--arch` says otherwise, whatever the preset's.
    pub arch: Arch,
    /// The code of coded frames, unless the code is the standard's.
    pub payload: Option<(PayloadCode, Selection)>,
    soft_bits: usize,
}

fn is_standard(code: &Selection) -> bool {
    code.as_spec::<block::Spec>().is_some_and(|spec| *spec.codebook() == *frame::STANDARD)
}

impl Selection {
    /// What a board and its host call the code. One with a number on the air has the name of that
    /// number's preset, and no other code has.
    pub fn air_name(&self) -> String {
        let number = PayloadCode::new(&self.name, self.code.clone()).map(|it| it.number);
        let taken =
            |name: &str| name == STANDARD || (0..16).any(|n| PayloadCode::name_of(n) == Some(name));
        match number.ok().and_then(PayloadCode::name_of) {
            Some(preset) => preset.to_owned(),
            None if is_standard(self) => STANDARD.to_owned(),
            None if taken(&text::dashed(&self.name)) => format!("own-{}", self.name),
            None => self.name.clone(),
        }
    }
}

impl Radio {
    /// The radio of the standard, with no other code.
    pub fn standard(arch: Arch) -> Self {
        Self { arch, payload: None, soft_bits: SOFT_BITS }
    }

    /// The radio that sends and takes `code`.
    pub fn new(code: &Selection) -> Result<Self> {
        let arch = Arch::from_params(&code.request().flags, Arch::Fast)?;
        let payload = (!is_standard(code)).then(|| PayloadCode::new(&code.name, code.code.clone()));
        let payload = payload.transpose()?.map(|payload| (payload, code.clone()));
        Ok(Self { arch, payload, soft_bits: code.code.quantiser().bits() })
    }

    /// The fixed-point receiver's detector, or why there is no such receiver.
    pub fn bank(&self) -> Result<Bank> {
        if self.soft_bits != SOFT_BITS {
            let bits = self.soft_bits;
            return Err(Error::input(format!("the receiver's soft chips have 4 bits, not {bits}"))
                .help("give --soft-bits 4, or receive with --engine float"));
        }
        Ok(Bank::of(self.arch))
    }

    /// The payload's encoder or decoder. At 2 Mchip/s its small architecture is enough.
    pub(super) fn coder(&self, role: Role) -> Result<Option<Coder>> {
        let Some((payload, code)) = &self.payload else { return Ok(None) };
        let unfit = || {
            Error::input(format!("the O-QPSK cores cannot carry {}", code.name))
                .note("they take block codes, oqpsk-iterative, and convolutional codes that are not punctured")
                .help("tx and rx take any code with --engine float")
        };
        let request: Request = match code.family.flag(Arch::FLAG.name) {
            Some(flag) => code.request().clone().with(flag.name, "small"),
            None if code.family.name == crate::codes::iterative::FAMILY.name => {
                code.request().clone()
            }
            None => return Err(unfit()),
        };
        let name = if role == Role::Encoder { "encoder" } else { "decoder" };
        let instance = request.select()?.core(name)?;
        let core = instance.codec().ok_or_else(unfit)?.0.clone();
        let item_bits = frames::item_bits(code.code.as_ref(), role);
        let coder = Coder { core, item_bits, lengths: PayloadLengths::of(payload) };
        let (input, output) = (coder.core.lanes().input, coder.core.lanes().output);
        let [per_message, per_channel] =
            if role == Role::Encoder { [input, output] } else { [output, input] };
        // The cores pad a message only to a whole beat, and leave tuser at zero.
        let plain = |(bytes, &chips): (usize, &usize)| {
            let bits = code.code.padded_bits(8 * bytes);
            let items = vec![0; if role == Role::Encoder { bits } else { chips }];
            let bare = |beats: Vec<_>| {
                beats.len() * input == items.len() && beats.iter().all(|beat: &Beat| beat.user == 0)
            };
            bits == (8 * bytes).next_multiple_of(per_message)
                && chips.is_multiple_of(per_channel)
                && coder.core.pack(&items, item_bits).is_ok_and(bare)
        };
        let mut lengths =
            coder.lengths.chips.iter().enumerate().filter(|(_, chips)| **chips > 0).peekable();
        let fits =
            lengths.peek().is_some() && lengths.all(plain) && per_message <= MOST_RESULT_BITS;
        if fits { Ok(Some(coder)) } else { Err(unfit()) }
    }

    /// Whether its coded frames have a header that is stronger than the payload.
    pub fn boosts(&self) -> bool {
        self.payload.as_ref().is_some_and(|(payload, _)| frame::is_boosted(payload.number))
    }

    /// The chips of a frame: a coded one, if there is a payload code. `psdu` ends in its FCS.
    pub fn chips(&self, psdu: &[u8]) -> Result<Vec<u8>> {
        match &self.payload {
            Some((payload, _)) => frame::coded(psdu, payload, &mut Model(payload.code.clone())),
            None => frame::standard(psdu),
        }
    }
}

/// The core of a payload code, as a part of the transmitter or the receiver.
pub(super) struct Coder {
    pub core: Arc<dyn Codec>,
    pub item_bits: usize,
    pub lengths: PayloadLengths,
}

impl Coder {
    pub fn lanes(&self) -> [usize; 2] {
        [self.core.lanes().input, self.core.lanes().output]
    }

    pub fn circuit(&self) -> (PayloadLengths, Serial) {
        (self.lengths.clone(), Serial::new(self.core.circuit(), self.item_bits, self.lanes()))
    }

    pub fn model(&self) -> (PayloadLengths, cycle::Serial) {
        (self.lengths.clone(), cycle::Serial::new(self.core.model(), self.item_bits, self.lanes()))
    }
}
