//! What a code and its flags mean to the O-QPSK cores.

use crate::Selection;
use crate::cores::{Codec, Role, frames};
use chipwright_base::{Error, Result, text};
use chipwright_golden::{
    codes::block,
    engine::Model,
    modems::oqpsk::{
        Band, cycle,
        design::{Bank, Design, PayloadLengths, SOFT_BITS},
        frame::{self, PayloadCode},
    },
    params::Arch,
    stream::Beat,
};
use chipwright_hdl::modems::oqpsk::Serial;
use std::sync::Arc;

/// The preset of the standard's own code at 2.4 GHz.
pub const STANDARD: &str = "oqpsk-32-4";

/// The preset of the standard's own code.
pub const fn standard_code(band: Band) -> &'static str {
    if band.is_sub_ghz() { "oqpsk-16-4" } else { STANDARD }
}

/// The names of the receiver core, and of the transmitter core.
pub const fn core_names(band: Band) -> [&'static str; 2] {
    match band {
        Band::Mhz2450 => ["oqpsk-rx", "oqpsk-tx"],
        Band::Mhz868 => ["oqpsk-868-rx", "oqpsk-subghz-tx"],
        _ => ["oqpsk-subghz-rx", "oqpsk-subghz-tx"],
    }
}

/// The most bits in an output beat of a payload's decoder. The last beat's padding must drain while
/// the next report leaves.
const MOST_RESULT_BITS: usize = 16;

/// What a code and its flags mean to the O-QPSK PHY.
#[derive(Clone)]
pub struct Radio {
    /// The receiver's architecture: `fast` unless `--arch` says otherwise, whatever a preset or a
    /// code file says of its code's own decoder.
    pub arch: Arch,
    /// The code of coded frames, unless the code is the standard's.
    pub payload: Option<(PayloadCode, Selection)>,
    band: Band,
    soft_bits: usize,
}

fn is_standard(band: Band, code: &Selection) -> bool {
    code.as_spec::<block::Spec>().is_some_and(|spec| spec.codebook() == band.codebook())
}

impl Selection {
    /// What a board and its host call the code. One with a number on the air has the name of that
    /// number's preset, and no other code has.
    pub fn air_name_in(&self, band: Band) -> String {
        let payload = PayloadCode::in_band(band, &self.name, self.code.clone());
        let standard = standard_code(band);
        let taken =
            |name: &str| name == standard || (0..16).any(|n| band.code_name(n) == Some(name));
        match payload.ok().and_then(|it| band.code_name(it.number)) {
            Some(preset) => preset.to_owned(),
            None if is_standard(band, self) => standard.to_owned(),
            None if taken(&text::dashed(&self.name)) => format!("own-{}", self.name),
            None => self.name.clone(),
        }
    }
}

impl Radio {
    /// The radio of the standard at 2.4 GHz, with no other code.
    pub fn standard(arch: Arch) -> Self {
        Self { arch, payload: None, band: Band::Mhz2450, soft_bits: SOFT_BITS }
    }

    /// [`in_band`](Self::in_band) at 2.4 GHz.
    pub fn new(code: &Selection) -> Result<Self> {
        Self::in_band(Band::Mhz2450, code)
    }

    /// The radio that sends and takes `code`.
    pub fn in_band(band: Band, code: &Selection) -> Result<Self> {
        let arch = Arch::from_params(&code.request().flags, Arch::Fast)?;
        let payload = (!is_standard(band, code))
            .then(|| PayloadCode::in_band(band, &code.name, code.code.clone()));
        let payload = payload.transpose()?.map(|payload| (payload, code.clone()));
        Ok(Self { arch, payload, band, soft_bits: code.code.quantiser().bits() })
    }

    /// Its band.
    pub fn band(&self) -> Band {
        self.band
    }

    /// The detector of its [`design`](Self::design).
    pub fn bank(&self) -> Result<Bank> {
        Ok(self.design()?.bank)
    }

    /// The fixed-point receiver, or why there is none.
    pub fn design(&self) -> Result<Design> {
        if self.soft_bits != SOFT_BITS {
            let bits = self.soft_bits;
            return Err(Error::input(format!("the receiver's soft chips have 4 bits, not {bits}"))
                .help("give --soft-bits 4, or receive with --engine float"));
        }
        Ok(Design::of(self.band, self.arch))
    }

    /// The payload's encoder or decoder. At 2 Mchip/s its small architecture is enough.
    pub(super) fn coder(&self, role: Role) -> Result<Option<Coder>> {
        let Some((payload, code)) = &self.payload else { return Ok(None) };
        let unfit = || {
            Error::input(format!("the O-QPSK cores cannot carry {}", code.name))
                .note("they take block codes, oqpsk-iterative, and convolutional codes that are not punctured")
                .help("tx and rx take any code with --engine float")
        };
        let params = match code.family.flag(Arch::FLAG.name) {
            Some(flag) => code.params.clone().with(flag.name, "small"),
            None if code.family.name == crate::codes::iterative::FAMILY.name => code.params.clone(),
            None => return Err(unfit()),
        };
        let name = if role == Role::Encoder { "encoder" } else { "decoder" };
        let instance = Selection::new(code.family, params)?.core(name)?;
        let core = instance.codec().ok_or_else(unfit)?.0.clone();
        let item_bits = frames::item_bits(code.code.as_ref(), role);
        let coder = Coder { core, item_bits, lengths: PayloadLengths::in_band(self.band, payload) };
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
            Some((payload, _)) => {
                self.band.coded_frame(psdu, payload, &mut Model(payload.code.clone()))
            }
            None => self.band.standard_frame(psdu),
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
