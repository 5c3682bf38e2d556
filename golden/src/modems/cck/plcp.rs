//! The frames of IEEE 802.11b: preambles, header, scrambler and Barker spreading.

use crate::codes::cck::{
    Spec,
    words::{QUADRANTS, STEPS, chip},
};
use crate::{
    Error, Result, bits,
    engine::Encoder,
    params::{Flag, Params},
};
use num_complex::Complex32;

/// The chips of a symbol at 1 and 2 Mb/s.
pub const BARKER: [f32; 11] = [1.0, -1.0, 1.0, 1.0, -1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0];
/// The longest PSDU, with its FCS.
pub const MAX_BYTES: usize = 4095;
pub(super) const HEADER_BITS: usize = 48;
const LENGTH_EXTENSION: u8 = 0x80;
/// The bit of SERVICE that stands for the optional convolutional code, PBCC.
const PBCC: u8 = 0x08;

/// The two preambles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preamble {
    /// 128 ones, and a header at 1 Mb/s.
    Long,
    /// 56 zeros, and a header at 2 Mb/s.
    Short,
}

impl Preamble {
    /// The flag that chooses one.
    pub const FLAG: Flag =
        Flag::value("plcp", "long|short", "cck: the preamble to send [default: long]");

    /// What `--plcp` asks for.
    pub fn from_params(params: &Params) -> Result<Self> {
        let names = [("long", Self::Long), ("short", Self::Short)];
        Ok(params.choice(Self::FLAG.name, &names)?.unwrap_or(Self::Long))
    }

    /// The bits of the SYNC field and the start delimiter, before scrambling.
    pub(super) fn bits(self) -> Vec<u8> {
        let (sync, delimiter) = match self {
            Self::Long => (vec![1; 128], 0xF3A0),
            Self::Short => (vec![0; 56], 0x05CF),
        };
        sync.into_iter().chain(bits::unpack(delimiter, 16)).collect()
    }

    /// Bits in a symbol of the header.
    pub(super) fn header_width(self) -> usize {
        if self == Self::Long { 1 } else { 2 }
    }
}

/// A payload's rate. Its number is the SIGNAL field, in units of 100 kb/s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rate {
    /// DBPSK, 1 Mb/s.
    Barker1 = 10,
    /// DQPSK, 2 Mb/s.
    Barker2 = 20,
    /// CCK, 5.5 Mb/s.
    Cck5 = 55,
    /// CCK, 11 Mb/s.
    Cck11 = 110,
}

impl Rate {
    /// The rate that carries a code.
    pub fn of(spec: &Spec) -> Result<Self> {
        match spec.symbol_bits() {
            4 => Ok(Self::Cck5),
            8 => Ok(Self::Cck11),
            _ => Err(Error::input("an 802.11b header cannot name a code of 16 chips")
                .help("use cck-11 or cck-5.5; `ber --phy cck --sync known` takes every CCK code")),
        }
    }

    /// Bits in a Barker symbol, unless this is CCK.
    pub fn barker_bits(self) -> Option<usize> {
        matches!(self, Self::Barker1 | Self::Barker2).then_some(self as usize / 10)
    }

    /// The chips of a PSDU.
    pub fn chips(self, bytes: usize) -> usize {
        bytes * 880 / self as usize
    }
}

/// What a header says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    /// The payload's rate.
    pub rate: Rate,
    /// The PSDU's length, with its FCS.
    pub bytes: usize,
}

impl Header {
    /// SIGNAL, SERVICE, LENGTH in microseconds, and their CRC.
    pub(super) fn bits(self) -> Vec<u8> {
        let rate = self.rate as usize;
        let micros = (80 * self.bytes).div_ceil(rate);
        let service = if micros * rate / 80 > self.bytes { LENGTH_EXTENSION } else { 0 };
        let mut all = bits::from_bytes(&[rate as u8, service, micros as u8, (micros >> 8) as u8]);
        all.extend(check_bits(&all));
        all
    }

    /// The header, if its CRC is right and it names a payload that can be decoded.
    pub(super) fn parse(header: &[u8]) -> Option<Self> {
        let (fields, check) = header.split_at(32);
        let [signal, service, low, high] = bits::to_bytes(fields).try_into().ok()?;
        let rates = [Rate::Barker1, Rate::Barker2, Rate::Cck5, Rate::Cck11];
        let rate = rates.into_iter().find(|&rate| rate as u8 == signal)?;
        let spare = usize::from(rate == Rate::Cck11 && service & LENGTH_EXTENSION != 0);
        let bytes = (usize::from(u16::from_le_bytes([low, high])) * rate as usize / 80)
            .checked_sub(spare)?;
        let sound = check_bits(fields) == check && service & PBCC == 0;
        (sound && (1..=MAX_BYTES).contains(&bytes)).then_some(Self { rate, bytes })
    }
}

fn check_bits(fields: &[u8]) -> Vec<u8> {
    let check = crc::Crc::<u16>::new(&crc::CRC_16_IBM_SDLC).checksum(&bits::to_bytes(fields));
    bits::unpack(check.into(), 16).collect()
}

/// The self-synchronising scrambler 1 + z⁻⁴ + z⁻⁷. It holds the last bits on the air.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scrambler(u8);

impl Scrambler {
    fn scramble(&mut self, plain: &[u8]) -> Vec<u8> {
        let next = |&bit: &u8| {
            self.0 = self.0 << 1 | (bit ^ self.0 >> 3 ^ self.0 >> 6) & 1;
            self.0 & 1
        };
        plain.iter().map(next).collect()
    }

    /// Undoes the scrambling.
    pub fn descramble(&mut self, heard: &[u8]) -> Vec<u8> {
        let next = |&bit: &u8| {
            let plain = (bit ^ self.0 >> 3 ^ self.0 >> 6) & 1;
            self.0 = self.0 << 1 | bit;
            plain
        };
        heard.iter().map(next).collect()
    }
}

/// The phase steps of Barker symbols of `width` bits.
pub(super) fn steps(scrambled: &[u8], width: usize) -> impl Iterator<Item = u8> {
    let step = move |it: &[u8]| if width == 1 { 2 * it[0] } else { STEPS[bits::pack(it) as usize] };
    scrambled.chunks(width).map(step)
}

/// The chips of Barker symbols, turned so that the last has phase 0.
pub(super) fn spread(steps: &[u8]) -> Vec<Complex32> {
    let mut phase = steps.iter().fold(0u8, |phase, &step| phase.wrapping_sub(step));
    let symbol = |&step: &u8| {
        phase = phase.wrapping_add(step);
        BARKER.map(|sign| chip(phase) * sign)
    };
    steps.iter().flat_map(symbol).collect()
}

/// The complex chips of a CCK encoder's channel bits.
pub fn chips(coded: &[u8]) -> Vec<Complex32> {
    coded.chunks(2).map(|pair| chip(QUADRANTS[bits::pack(pair) as usize])).collect()
}

fn opening(preamble: Preamble, header: Header) -> (Vec<u8>, Scrambler) {
    let mut scrambler = Scrambler(if preamble == Preamble::Long { 0x1B } else { 0x6C });
    let [first, second] = [preamble.bits(), header.bits()].map(|it| scrambler.scramble(&it));
    (steps(&first, 1).chain(steps(&second, preamble.header_width())).collect(), scrambler)
}

/// The chips of a preamble and a header.
pub fn training(preamble: Preamble, header: Header) -> Vec<Complex32> {
    spread(&opening(preamble, header).0)
}

/// The chips of a whole frame. `encoder` is used at the CCK rates.
pub fn frame(
    psdu: &[u8],
    preamble: Preamble,
    rate: Rate,
    encoder: &mut dyn Encoder,
) -> Result<Vec<Complex32>> {
    let bytes = psdu.len();
    if !(5..=MAX_BYTES).contains(&bytes) {
        return Err(Error::input(format!(
            "an 802.11b frame has 5 to {MAX_BYTES} bytes with its FCS of 4, not {bytes}"
        )));
    }
    if (preamble, rate) == (Preamble::Short, Rate::Barker1) {
        return Err(Error::input("802.11b has no short preamble at 1 Mb/s"));
    }
    let (mut symbols, mut scrambler) = opening(preamble, Header { rate, bytes });
    let payload = scrambler.scramble(&bits::from_bytes(psdu));
    Ok(match rate.barker_bits() {
        Some(width) => {
            symbols.extend(steps(&payload, width));
            spread(&symbols)
        }
        None => [spread(&symbols), chips(&encoder.encode(&payload)?)].concat(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headers_match_the_standards_examples_and_every_length_comes_back() {
        let text = |bits: &[u8]| bits.iter().map(u8::to_string).collect::<String>();
        let example = Header { rate: Rate::Barker1, bytes: 24 }.bits();
        assert_eq!(text(&example), "010100000000000000000011000000000101101101010111");
        for (bytes, fields) in [(1023, [110, 0, 0xE8, 2]), (1026, [110, 0x80, 0xEB, 2])] {
            assert_eq!(bits::to_bytes(&Header { rate: Rate::Cck11, bytes }.bits())[..4], fields);
        }
        for rate in [Rate::Barker1, Rate::Barker2, Rate::Cck5, Rate::Cck11] {
            for header in (1..=MAX_BYTES).map(|bytes| Header { rate, bytes }) {
                let mut bits = header.bits();
                assert_eq!(Header::parse(&bits), Some(header));
                bits[header.bytes % HEADER_BITS] ^= 1;
                assert_eq!(Header::parse(&bits), None);
            }
        }
    }
}
