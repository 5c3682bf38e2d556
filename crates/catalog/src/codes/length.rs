//! The cores of length headers, and the `length` family.

use super::uncoded;
use crate::{
    CoreKind, Family, Selection,
    cores::{Codec, Core, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::length::{FAILED, FLAGS, Spec},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{
    any_core,
    codes::length::{LengthReader, LengthWriter},
    stream::{AnyCore, Slice},
};
use rand::Rng as _;
use std::sync::Arc;

pub(crate) static FAMILY: Family = Family {
    name: "length",
    flags: FLAGS,
    presets: &[],
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind { name: "length-writer", make: Make::Encoder(|it| Ok(make(it, Role::Encoder))) },
        CoreKind { name: "length-reader", make: Make::Decoder(|it| Ok(make(it, Role::Decoder))) },
    ],
};

fn make(code: &Selection, role: Role) -> Arc<dyn Codec> {
    Arc::new(Header { spec: *code.spec(), role })
}

struct Header {
    spec: Spec,
    role: Role,
}

const AT_ONCE: &str = "It takes a byte on every clock. A result enters the output slice on the clock that takes its byte.";

impl Header {
    fn definition(&self) -> String {
        let spec = &self.spec;
        let size = if spec.header_bytes() == 1 { "one byte" } else { "two bytes, high first" };
        let offset =
            if spec.offset() > 0 { format!(", plus {}", spec.offset()) } else { "".into() };
        format!(
            "The header is {size}. Its value is the number of bytes in the payload{offset}. A legal \
             payload has 1 to {} bytes.",
            spec.frame_bytes()
        )
    }

    fn writer(&self, ports: Sheet) -> Sheet {
        if self.spec.trailer().is_some() {
            return Sheet {
                title: "passes on frames that have their length header".into(),
                behaviour: vec!["Every frame passes through unchanged, and unchecked.".into()],
                timing: AT_ONCE.into(),
                ..ports
            };
        }
        let too_long = format!(
            "Of a longer frame it sends the first {} bytes, behind the header of an empty payload, \
             which the reader marks as failed.",
            self.spec.frame_bytes()
        );
        Sheet {
            title: "puts a length header before each frame".into(),
            behaviour: vec![self.definition(), too_long],
            timing: "It takes a byte on every clock, up to `tlast`. From the next clock the header \
                     and the payload enter the output slice, a byte per clock, while the input pauses."
                .into(),
            limits: vec!["It holds one frame, so it cannot take the next while it sends.".into()],
            ..ports
        }
    }

    fn reader(&self, ports: Sheet) -> Sheet {
        let (given, refused) = match self.spec.trailer() {
            None => ("the payload".to_owned(), "gives one zero byte"),
            Some(more) => (format!("the header, the payload and {more} more bytes"), "ends there"),
        };
        let behaviour = format!(
            "It gives {given}, with `tlast` on the final one, and discards what follows up to its \
             own `tlast`. If that comes too soon, the frame ends with it and has failed. A frame \
             whose header is not legal, or that has nothing beyond it, {refused} and has failed."
        );
        Sheet {
            title: "ends each frame where its length header says".into(),
            output_user: FAILED.meaning.into(),
            behaviour: vec![self.definition(), behaviour],
            timing: AT_ONCE.into(),
            limits: vec!["A wrong header that is legal passes. Check the frame with a CRC.".into()],
            ..ports
        }
    }

    /// A header of `value`, and random bytes up to `length` in all.
    fn received(&self, value: usize, length: usize, rng: &mut Rng) -> Vec<Beat> {
        let header = &(value as u16).to_be_bytes()[2 - self.spec.header_bytes()..];
        let bytes = header.iter().copied().chain(std::iter::repeat_with(|| rng.random()));
        Beat::frame(bytes.take(length).map(u64::from))
    }

    /// The bytes in a whole frame with a payload of `bytes`.
    fn whole(&self, bytes: usize) -> usize {
        self.spec.header_bytes() + bytes + self.spec.trailer().unwrap_or(0)
    }
}

impl Core for Header {
    fn circuit(&self) -> AnyCore {
        match (self.role, self.spec.trailer()) {
            (Role::Encoder, None) => any_core!(LengthWriter::new(&self.spec)),
            (Role::Encoder, Some(_)) => any_core!(Slice::new(8, 0)),
            (Role::Decoder, _) => any_core!(LengthReader::new(&self.spec)),
        }
    }

    fn model(&self) -> Box<dyn CycleModel> {
        match self.role {
            Role::Encoder => self.spec.encoder_model(),
            Role::Decoder => self.spec.decoder_model(),
        }
    }

    fn output_fields(&self) -> Vec<UserField> {
        (self.role == Role::Decoder).then_some(FAILED).into_iter().collect()
    }

    fn sheet(&self) -> Sheet {
        let beat = uncoded::beat(self, 1);
        let ports = Sheet { input: beat.clone(), output: beat, ..Sheet::default() };
        match self.role {
            Role::Encoder => self.writer(ports),
            Role::Decoder => self.reader(ports),
        }
    }

    /// Lengths and headers on each side of the limits, and of every power of two.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let (offset, longest) = (self.spec.offset(), self.spec.frame_bytes());
        let powers = || (0..8 * self.spec.header_bytes()).map(|bit| 1usize << bit);
        let mut corners = Vec::new();
        if self.role == Role::Encoder {
            let lengths = powers().filter(|&bytes| bytes < longest).flat_map(|it| [it, it + 1]);
            for length in lengths.chain([longest, longest + 1, 1, 2 * longest + 3, longest]) {
                corners.push(self.received(rng.random::<u16>().into(), length, rng));
            }
            return Ok(corners);
        }
        for edge in [offset, offset + 1, offset + longest, offset + longest + 1] {
            for value in powers().map(|bit| edge ^ bit).chain([edge]) {
                corners.push(self.received(value, self.whole(2), rng));
            }
        }
        for bytes in powers().filter(|&bytes| bytes < longest).chain([longest]) {
            for length in self.whole(bytes) - 1..=self.whole(bytes) + 1 {
                corners.push(self.received(offset + bytes, length, rng));
            }
        }
        corners.push(self.received(offset + 1, 3 * self.whole(longest), rng));
        Ok(corners)
    }
}

impl Codec for Header {
    fn lanes(&self) -> Lanes {
        Lanes { input: 8, output: 8 }
    }

    fn top_lane_first(&self) -> bool {
        self.spec.top_bit_first()
    }

    fn ends_early(&self) -> bool {
        true
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(uncoded::checked(bits, beats, FAILED))
    }

    /// A reader's frames run on past their end, or have headers that are not legal.
    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        if role == Role::Encoder || kind != Stimulus::Extreme {
            return frames::usual(self, code, role, kind, rng);
        }
        let (offset, longest) = (self.spec.offset(), self.spec.frame_bytes());
        let bytes = rng.random_range(1..=longest.min(24));
        let payload = [0, bytes, bytes, longest + 1][rng.random_range(0..4)];
        Ok(self.received(offset + payload, self.whole(bytes) + rng.random_range(0..8), rng))
    }
}
