//! The framing of Spinel on a serial line: HDLC-Lite, with the FCS of RFC 1662.

const FLAG: u8 = 0x7E;
const ESCAPE: u8 = 0x7D;
/// What an escaped byte is XORed with.
const FLIP: u8 = 0x20;
/// Besides those two, XON, XOFF and a byte that is kept for vendors are escaped.
const SPECIAL: [u8; 5] = [FLAG, ESCAPE, 0x11, 0x13, 0xF8];
const FCS: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_IBM_SDLC);
/// No frame of OpenThread's is longer.
const LONGEST: usize = 2048;

/// A frame as it goes on the line.
pub fn frame(bytes: &[u8]) -> Vec<u8> {
    let whole = [bytes, &FCS.checksum(bytes).to_le_bytes()].concat();
    let escaped =
        |byte: u8| if SPECIAL.contains(&byte) { vec![ESCAPE, byte ^ FLIP] } else { vec![byte] };
    [FLAG].into_iter().chain(whole.into_iter().flat_map(escaped)).chain([FLAG]).collect()
}

/// Finds frames in the bytes of a line, in bounded memory.
#[derive(Default)]
pub struct Deframer {
    open: Vec<u8>,
    escaped: bool,
    /// How many frames were too long, or had a wrong FCS.
    pub damaged: u64,
}

impl Deframer {
    /// Takes a byte, and returns the frame that it completes, without the FCS.
    pub fn push(&mut self, byte: u8) -> Option<Vec<u8>> {
        let escaped = self.escaped;
        self.escaped = byte == ESCAPE && !escaped;
        if byte != FLAG {
            let kept = !self.escaped && self.open.len() <= LONGEST;
            self.open.extend(kept.then_some(if escaped { byte ^ FLIP } else { byte }));
            return None;
        }
        let whole = std::mem::take(&mut self.open);
        let is_right =
            |(bytes, fcs): &(&[u8], &[u8; 2])| FCS.checksum(bytes).to_le_bytes() == **fcs;
        let found = whole.split_last_chunk().filter(is_right).filter(|_| whole.len() <= LONGEST);
        self.damaged += u64::from(found.is_none() && !whole.is_empty());
        found.map(|(bytes, _)| bytes.to_vec())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_may_be_escaped_without_need() {
        let mut line = frame(&[ESCAPE ^ FLIP]);
        line.splice(1..2, [ESCAPE, ESCAPE]);
        let mut reader = Deframer::default();
        assert_eq!(line.into_iter().find_map(|byte| reader.push(byte)), Some(vec![ESCAPE ^ FLIP]));
    }

    #[test]
    fn frames_survive_noise_between_them() {
        // 0x906E is the catalogued check value of CRC-16/IBM-SDLC.
        assert_eq!(frame(b"123456789"), b"\x7E123456789\x6E\x90\x7E");
        let every: Vec<u8> = (0..=255).collect();
        let line = [vec![7; 3 * LONGEST], frame(&every), vec![1, ESCAPE], frame(&[FLAG])].concat();
        let mut reader = Deframer::default();
        let found: Vec<_> = line.into_iter().filter_map(|byte| reader.push(byte)).collect();
        assert_eq!((found, reader.damaged), (vec![every, vec![FLAG]], 2));
    }
}
