//! Writes frames as pcap, each with the FCS that it had on the air.

pub use crate::compat::pcap::*;

use crate::phy::Frame;
use std::{
    io::{self, Write},
    time::Duration,
};

/// How a file holds frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkType {
    /// IEEE 802.15.4 with a 2-byte FCS: link type 195.
    Ieee802154,
    /// IEEE 802.15.4 behind a TAP header, which gives the FCS's size and the link quality: 283.
    Ieee802154Tap,
    /// IEEE 802.11 behind a radiotap header, which says that the FCS is there: 127.
    Radiotap,
    /// The PSDU alone, under this link type.
    Plain(u32),
}

/// A pcap file, version 2.4, with times in microseconds.
pub struct Writer<W> {
    out: W,
    link: LinkType,
}

impl<W: Write> Writer<W> {
    /// Writes the file's header.
    pub fn new(mut out: W, link: LinkType) -> io::Result<Self> {
        let number = match link {
            LinkType::Ieee802154 => 195,
            LinkType::Ieee802154Tap => 283,
            LinkType::Radiotap => 127,
            LinkType::Plain(number) => number,
        };
        out.write_all(&words(&[0xA1B2_C3D4, 2 | 4 << 16, 0, 0, 0xFFFF, number]))?;
        out.flush()?;
        Ok(Self { out, link })
    }

    /// Writes a frame that came `time` after the start of 1970, and flushes it for a live reader.
    pub fn write(&mut self, frame: &Frame, time: Duration) -> io::Result<()> {
        let tap = match self.link {
            LinkType::Ieee802154Tap => tap_header(frame),
            LinkType::Radiotap => radiotap_header(frame),
            _ => Vec::new(),
        };
        let length = (tap.len() + frame.psdu.len()) as u32;
        let record = words(&[time.as_secs() as u32, time.subsec_micros(), length, length]);
        self.out.write_all(&[record, tap, frame.psdu.clone()].concat())?;
        self.out.flush()
    }

    /// The file.
    pub fn into_inner(self) -> W {
        self.out
    }
}

fn words(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

/// Version 0, the length and a map of the fields, then the one field: the flags.
fn radiotap_header(frame: &Frame) -> Vec<u8> {
    const HAS_FCS: u8 = 0x10;
    const BAD_FCS: u8 = 0x40;
    vec![0, 0, 9, 0, 2, 0, 0, 0, if frame.fcs_ok { HAS_FCS } else { HAS_FCS | BAD_FCS }]
}

/// Version 0 and the length, then fields of a 16-bit type, a 16-bit length and a padded value.
fn tap_header(frame: &Frame) -> Vec<u8> {
    const FCS_TYPE: u32 = 0;
    const LQI: u32 = 10;
    let fields = [(FCS_TYPE, Some(frame.fcs_bytes / 2)), (LQI, frame.lqi)];
    let field = |(kind, value): (u32, Option<u8>)| Some([kind | 1 << 16, value?.into()]);
    let fields: Vec<u32> = fields.into_iter().filter_map(field).flatten().collect();
    [words(&[(4 + 4 * fields.len() as u32) << 16]), words(&fields)].concat()
}
