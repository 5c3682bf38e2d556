//! The cores of any CRC.

use crate::{
    codes::uncoded,
    cores::{Codec, Core, Lanes, Role, Sheet},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::crc::{ByteOrder, General},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{
    any_core,
    codes::crc::{CrcAppender, CrcChecker},
    stream::AnyCore,
};

const FAILED: UserField =
    UserField::new("failed", 1, "1 on the final beat of a frame whose CRC is wrong");

/// The core that appends a CRC, or the one that checks it.
pub struct AnyCrc {
    pub spec: General,
    pub role: Role,
}

impl AnyCrc {
    fn item(&self) -> &'static str {
        if self.spec.item_bits() == 8 { "byte" } else { "bit" }
    }

    fn definition(&self) -> String {
        let config = self.spec.config();
        let name = self.spec.name().map(|name| format!(" is {name}. It")).unwrap_or_default();
        let end = if config.byte_order == Some(ByteOrder::Big) { "top" } else { "low" };
        format!(
            "The CRC{name} has width {}, poly {:#x}, init {:#x}, refin {}, refout {} and xorout \
             {:#x}, and is sent {end} {} first. That of the text `123456789` is {:#x}.",
            config.width,
            config.crc_poly,
            config.init,
            config.reflect,
            config.reflect_out == Some(true),
            config.xor_out,
            self.item(),
            self.spec.checksum(b"123456789"),
        )
    }
}

impl Core for AnyCrc {
    fn circuit(&self) -> AnyCore {
        match self.role {
            Role::Encoder => any_core!(CrcAppender::new(&self.spec)),
            Role::Decoder => any_core!(CrcChecker::new(&self.spec)),
        }
    }

    fn model(&self) -> Box<dyn CycleModel> {
        match self.role {
            Role::Encoder => self.spec.appender_model(),
            Role::Decoder => self.spec.checker_model(),
        }
    }

    fn output_fields(&self) -> Vec<UserField> {
        (self.role == Role::Decoder).then_some(FAILED).into_iter().collect()
    }

    fn sheet(&self) -> Sheet {
        let (width, item, beat) = (self.spec.width(), self.item(), uncoded::beat(self, 1));
        let ports = Sheet { input: beat.clone(), output: beat, ..Sheet::default() };
        match self.role {
            Role::Encoder => Sheet {
                title: format!("appends a CRC of {width} bits"),
                behaviour: vec![
                    "A frame of any length passes through, and its CRC follows.".into(),
                    self.definition(),
                ],
                timing: format!(
                    "A {item} enters the output slice on the clock that takes it. The input pauses \
                     while the CRC follows, a {item} per clock."
                ),
                ..ports
            },
            Role::Decoder => Sheet {
                title: format!("checks a CRC of {width} bits"),
                output_user: FAILED.meaning.into(),
                behaviour: vec![
                    format!(
                        "A frame passes through without its final {width} bits, which are its CRC. \
                         A frame with no more than those gives one zero {item}, marked wrong."
                    ),
                    self.definition(),
                ],
                timing: format!(
                    "It takes a {item} on every clock. A {item} enters the output slice one clock \
                     after the {width} bits behind it have gone in."
                ),
                limits: vec!["It detects errors, and corrects none.".into()],
                ..ports
            },
        }
    }

    /// A frame with each bit of its CRC wrong in turn, and the CRC of no message.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let spec = &self.spec;
        let mut corners = Vec::new();
        for place in 8..8 + spec.width() {
            let mut sent = spec.encode(&bits::random(8, rng))?;
            sent[place] ^= 1;
            corners.push(self.pack(&Vec::from_iter(sent.into_iter().map(u64::from)), 1)?);
        }
        let (empty, item) = (spec.as_sent(spec.checksum(&[])), spec.item_bits());
        let items = (0..spec.width()).step_by(item).map(|low| empty >> low & ((1 << item) - 1));
        corners.push(Beat::frame(items));
        Ok(corners)
    }
}

impl Codec for AnyCrc {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.spec.item_bits(), output: self.spec.item_bits() }
    }

    fn top_lane_first(&self) -> bool {
        self.spec.top_bit_first() && self.spec.item_bits() > 1
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(uncoded::checked(bits, beats, FAILED))
    }
}
