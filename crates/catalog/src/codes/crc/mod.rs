//! The cores of frame check sequences, and the `crc` family.

mod general;

use crate::{
    Family, Selection,
    cores::{Codec, Core, CoreKind, Custom, Lanes, Make, Role, Sheet, Stimulus},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::crc::{FAILED, FLAGS, PRESETS, Spec, parse},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{any_core, codes::crc, stream::AnyCore};
use general::AnyCrc;
use rand::Rng as _;
use std::sync::Arc;

pub(crate) static FAMILY: Family = Family {
    name: "crc",
    flags: FLAGS,
    presets: PRESETS,
    parse,
    cores: &[
        CoreKind { name: "crc-append", make: Make::Encoder(|it| Ok(make(it, Role::Encoder))) },
        CoreKind { name: "crc-check", make: Make::Decoder(|it| Ok(make(it, Role::Decoder))) },
    ],
};

fn make(code: &Selection, role: Role) -> Arc<dyn Codec> {
    match (code.as_spec(), role) {
        (Some(&spec), Role::Encoder) => Arc::new(Appender(spec)),
        (Some(&spec), Role::Decoder) => Arc::new(Checker(spec)),
        (None, _) => Arc::new(AnyCrc { spec: *code.spec(), role }),
    }
}

const BYTE: &str = "a byte; bit 0 is first on the air";
const BYTES: Lanes = Lanes { input: 8, output: 8 };

fn definition(spec: Spec) -> String {
    let name = if spec == Spec::Fcs16 { "CRC-16/KERMIT" } else { "CRC-32/ISO-HDLC" };
    let check = spec.checksum(b"123456789");
    format!("The sequence is {name}, low byte first. That of the text `123456789` is {check:#x}.")
}

/// The core that appends a check sequence to frames of bytes.
pub struct Appender(Spec);

impl Appender {
    /// For the sequence `spec`.
    pub fn new(spec: Spec) -> Self {
        Self(spec)
    }
}

impl Core for Appender {
    fn circuit(&self) -> AnyCore {
        any_core!(crc::Appender::new(self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.appender_model()
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: format!("appends a {}-bit frame check sequence", self.0.width()),
            input: BYTE.into(),
            output: BYTE.into(),
            behaviour: vec![
                "A frame of any length passes through, and its check sequence follows.".into(),
                definition(self.0),
            ],
            timing: "A byte enters the output slice on the clock that takes it. The input pauses \
                     while the sequence follows, a byte per clock."
                .into(),
            ..Sheet::default()
        }
    }
}

impl Codec for Appender {
    fn lanes(&self) -> Lanes {
        BYTES
    }
}

/// The core that checks and removes it.
pub struct Checker(Spec);

impl Checker {
    /// For the sequence `spec`.
    pub fn new(spec: Spec) -> Self {
        Self(spec)
    }
}

impl Core for Checker {
    fn circuit(&self) -> AnyCore {
        any_core!(crc::Checker::new(self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.checker_model()
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![FAILED]
    }

    fn sheet(&self) -> Sheet {
        let bytes = self.0.width() / 8;
        Sheet {
            title: format!("checks a {}-bit frame check sequence", self.0.width()),
            input: BYTE.into(),
            output: BYTE.into(),
            output_user: FAILED.meaning.into(),
            behaviour: vec![
                format!(
                    "A frame passes through without its final {bytes} bytes, which are its check \
                     sequence. A frame with no more than those gives one zero byte, marked wrong."
                ),
                definition(self.0),
            ],
            timing: format!(
                "It takes a byte on every clock. A byte enters the output slice one clock after \
                 the {bytes} bytes behind it have gone in."
            ),
            limits: vec!["It detects errors, and corrects none.".into()],
            ..Sheet::default()
        }
    }
}

impl Codec for Checker {
    fn lanes(&self) -> Lanes {
        BYTES
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(super::uncoded::checked(bits, beats, FAILED))
    }
}

/// The bytes of the frame that timing is quoted for.
const NOMINAL_BYTES: usize = 32;

fn random_bytes(count: usize, rng: &mut Rng) -> Vec<u8> {
    (0..count).map(|_| rng.random()).collect()
}

impl Custom for Appender {
    fn frame(&self, _: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        Ok(Beat::frame(random_bytes(rng.random_range(1..48), rng).into_iter().map(u64::from)))
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        Ok((
            Beat::frame(random_bytes(NOMINAL_BYTES, rng).into_iter().map(u64::from)),
            8 * NOMINAL_BYTES,
        ))
    }
}

impl Checker {
    fn whole(&self, count: usize, rng: &mut Rng) -> Vec<u64> {
        let message = random_bytes(count, rng);
        let sequence = self.0.checksum(&message).to_le_bytes();
        message.iter().chain(&sequence[..self.0.width() / 8]).map(|&byte| byte.into()).collect()
    }
}

impl Custom for Checker {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let mut bytes = self.whole(rng.random_range(1..48), rng);
        let place = rng.random_range(0..bytes.len());
        match kind {
            Stimulus::Clean => {}
            Stimulus::WrongLength => bytes.truncate(1 + place % 5),
            _ => bytes[place] ^= 1 << rng.random_range(0..8),
        }
        Ok(Beat::frame(bytes))
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        Ok((Beat::frame(self.whole(NOMINAL_BYTES, rng)), 8 * NOMINAL_BYTES))
    }
}
