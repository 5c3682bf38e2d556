//! Writes frames as pcap, each with the FCS that it had on the air.

pub use crate::compat::pcap::*;

use crate::{channel::Channel, phy::Frame};
use std::{
    io::{self, Write},
    time::Duration,
};

/// How a file holds frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkType {
    /// IEEE 802.15.4 with a 2-byte FCS: link type 195.
    Ieee802154,
    /// IEEE 802.15.4 behind a TAP header, which gives the FCS's size, the channel, the level and the
    /// link quality: 283.
    Ieee802154Tap,
    /// IEEE 802.11 behind a radiotap header, which gives the rate, the channel and the level: 127.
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
        self.write_on(frame, time, None)
    }

    /// The same, with the frame's channel if the file's link type has room for that.
    pub fn write_on(
        &mut self,
        frame: &Frame,
        time: Duration,
        channel: Option<Channel>,
    ) -> io::Result<()> {
        let tap = match self.link {
            LinkType::Ieee802154Tap => tap_header(frame, channel),
            LinkType::Radiotap => radiotap_header(frame, channel),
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

/// Version 0, the length and a map of the fields, and then those, each aligned to its size.
fn radiotap_header(frame: &Frame, channel: Option<Channel>) -> Vec<u8> {
    const HAS_FCS: u8 = 0x10;
    const BAD_FCS: u8 = 0x40;
    const CCK_AT_2_GHZ: u32 = 0xA0;
    let rates = [("barker-1", 2), ("barker-2", 4), ("cck-5.5", 11), ("cck-11", 22)];
    let half_megabits = rates.iter().find(|it| it.0 == frame.code).map_or(0, |it| it.1);
    let flags = if frame.fcs_ok { HAS_FCS } else { HAS_FCS | BAD_FCS };
    let fields = [
        (1 << 1 | 1 << 2, Some(vec![flags, half_megabits])),
        (1 << 3, channel.map(|it| words(&[(it.hz / 1e6) as u32 | CCK_AT_2_GHZ << 16]))),
        (1 << 5, frame.rssi_db.map(|db| vec![db.round() as i8 as u8])),
    ];
    let present = fields.iter().filter(|it| it.1.is_some()).map(|it| it.0).sum();
    let body: Vec<u8> = fields.into_iter().filter_map(|it| it.1).flatten().collect();
    [words(&[(8 + body.len() as u32) << 16, present]), body].concat()
}

/// Version 0 and the length, then fields of a 16-bit type, a 16-bit length and a padded value.
fn tap_header(frame: &Frame, channel: Option<Channel>) -> Vec<u8> {
    const FCS_TYPE: u32 = 1 << 16;
    const LEVEL: u32 = 1 | 4 << 16;
    const CHANNEL_AND_PAGE: u32 = 3 | 3 << 16;
    const LQI: u32 = 10 | 1 << 16;
    let fields = [
        (FCS_TYPE, Some(u32::from(frame.fcs_bytes / 2))),
        (LEVEL, frame.rssi_db.map(f32::to_bits)),
        (CHANNEL_AND_PAGE, channel.map(|it| u32::from(it.number) | u32::from(it.page) << 16)),
        (LQI, frame.lqi.map(u32::from)),
    ];
    let fields: Vec<u32> =
        fields.into_iter().filter_map(|(kind, value)| Some([kind, value?])).flatten().collect();
    [words(&[(4 + 4 * fields.len() as u32) << 16]), words(&fields)].concat()
}
