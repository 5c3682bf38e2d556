//! Frame security of IEEE 802.15.4, for a stack that leaves it to its radio. CCM* comes from a library.

use aes::Aes128;
use ccm::aead::{AeadInPlace, KeyInit};
use ccm::consts::{U4, U8, U13, U16};
use ccm::{Ccm, TagSize, aead::generic_array::ArrayLength};
use chipwright_golden::board::mac::{FrameType, Header};

pub type Key = [u8; 16];

/// The identifiers of the two information elements that end a header's list.
const TERMINATORS: [u16; 2] = [0x7E, 0x7F];

/// Where the parts of a secured frame lie. The frame has room for its tag, and no FCS.
pub struct Layout {
    level: u8,
    /// The frame counter.
    counter: usize,
    /// The key's number, if that alone names the key.
    pub key_index: Option<usize>,
    /// The first byte that is encrypted, and the first of the tag.
    private: usize,
    tag: usize,
}

impl Layout {
    /// That of `frame`, unless it is malformed, or has no tag or no counter.
    pub fn of(frame: &[u8]) -> Option<Self> {
        let header = Header::parse(frame)?;
        let control = *frame.get(header.bytes)?;
        let (level, key_mode) = (control & 7, usize::from(control >> 3 & 3));
        let tag =
            frame.len().checked_sub([None, Some(4), Some(8), Some(16)][usize::from(level & 3)]?)?;
        let counter = Some(header.bytes + 1).filter(|_| control & 0x20 == 0)?;
        let mut private = counter + 4 + [0, 1, 5, 9][key_mode];
        while header.control.has_elements() && private < tag {
            let descriptor = u16::from_le_bytes(*frame.get(private..)?.first_chunk()?);
            private += 2 + usize::from(descriptor & 0x7F);
            if TERMINATORS.contains(&(descriptor >> 7 & 0xFF)) {
                break;
            }
        }
        // Until 2015, a command's identifier was sent in the clear.
        private += usize::from(header.kind == FrameType::Command && !header.control.is_2015());
        let key_index = (key_mode == 1).then_some(counter + 4);
        (private <= tag).then_some(Self {
            level,
            counter,
            key_index,
            private: if level < 4 { tag } else { private },
            tag,
        })
    }

    pub fn counter(&self, frame: &[u8]) -> u32 {
        u32::from_le_bytes(std::array::from_fn(|byte| frame[self.counter + byte]))
    }

    pub fn set_counter(&self, frame: &mut [u8], counter: u32) {
        frame[self.counter..][..4].copy_from_slice(&counter.to_le_bytes());
    }

    /// Encrypts `frame` and fills its tag in, as the device whose extended address is `source`.
    pub fn seal(&self, frame: &mut [u8], key: &Key, source: u64) {
        let nonce =
            [&source.to_be_bytes()[..], &self.counter(frame).to_be_bytes(), &[self.level]].concat();
        let (body, tag) = frame.split_at_mut(self.tag);
        let (open, private) = body.split_at_mut(self.private);
        let seal = match tag.len() {
            4 => encrypt::<U4>,
            8 => encrypt::<U8>,
            _ => encrypt::<U16>,
        };
        tag.copy_from_slice(&seal(key, &nonce, open, private));
    }
}

fn encrypt<Tag: ArrayLength<u8> + TagSize>(
    key: &Key,
    nonce: &[u8],
    open: &[u8],
    private: &mut [u8],
) -> Vec<u8> {
    let cipher = Ccm::<Aes128, Tag, U13>::new(key.into());
    cipher
        .encrypt_in_place_detached(nonce.into(), open, private)
        .expect("a frame is short")
        .to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hex;

    /// The beacon and the command of IEEE 802.15.4-2006, annex C.2.
    #[test]
    fn the_standards_frames_are_sealed_as_it_shows() {
        let key: Key = std::array::from_fn(|byte| 0xC0 + byte as u8);
        let beacon = "08d0842143010000000048deac020500000055cf000051525354";
        let command = "2bdc842143020000000048deacffff010000000048deac060500000001";
        for (open, private, sealed) in
            [(beacon, "", "223bc1ec841ab553"), (command, "ce", "d84fde529061f9c6f1")]
        {
            let mut frame = hex::parse(&format!("{open}{private}{}", "00".repeat(8))).unwrap();
            Layout::of(&frame).unwrap().seal(&mut frame, &key, 0xACDE_4800_0000_0001);
            assert_eq!(hex::format(&frame), format!("{open}{sealed}"));
        }
    }

    #[test]
    fn no_frame_that_is_cut_short_has_a_layout_beyond_its_end() {
        let whole =
            hex::parse("69aa01cdab010002000d0500000001040d01020304803f5152535400000000").unwrap();
        assert_eq!(Layout::of(&whole).map(|it| (it.private, it.tag)), Some((23, 27)));
        for length in 0..whole.len() {
            let mut frame = whole[..length].to_vec();
            Layout::of(&frame).inspect(|layout| layout.seal(&mut frame, &[0; 16], 0));
            assert_eq!(frame[..length.min(15)], whole[..length.min(15)]);
        }
    }
}
