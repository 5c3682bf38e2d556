//! Numbered channels, and which of them a recording holds.

use chipwright_base::{Error, Result};
use chipwright_golden::modems::oqpsk::Band;
use std::{ops::RangeInclusive, str::FromStr};

/// A channel of a PHY.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Channel {
    /// What the standard calls it.
    pub number: u16,
    /// Its carrier.
    pub hz: f64,
    /// The page of IEEE 802.15.4 on which it has that number. Elsewhere it is 0.
    pub page: u8,
}

impl Channel {
    /// Those of an O-QPSK band.
    pub(crate) fn oqpsk(band: Band) -> impl Iterator<Item = Self> {
        band.channels().map(move |(number, hz)| Self { number, hz, page: band.page() })
    }

    /// IEEE 802.11b's.
    pub(crate) fn ieee80211() -> impl Iterator<Item = Self> {
        let hz = |number| if number == 14 { 2484e6 } else { 2407e6 + 5e6 * f64::from(number) };
        (1..=14).map(move |number| Self { number, hz: hz(number), page: 0 })
    }

    /// The one of `channels` to which `hz` is tuned.
    pub(crate) fn at(hz: f64, channels: impl IntoIterator<Item = Self>) -> Option<Self> {
        channels.into_iter().find(|channel| (channel.hz - hz).abs() < 200e3)
    }
}

/// The channels that a user asked for: `15,20`, `11-26` or `all`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChannelList(Vec<RangeInclusive<u16>>);

impl FromStr for ChannelList {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case("all") {
            return Ok(Self(Vec::new()));
        }
        let range = |item: &str| {
            let (first, last) = item.split_once('-').unwrap_or((item, item));
            Some(first.trim().parse().ok()?..=last.trim().parse().ok()?).filter(|it| !it.is_empty())
        };
        let ranges = text.split([',', ';']).map(range).collect::<Option<_>>();
        ranges.map(Self).ok_or_else(|| Error::input("write channels as 15, 15,20, 11-26 or all"))
    }
}

impl ChannelList {
    /// The first channel that it names, unless it is `all`.
    pub fn first(&self) -> Option<u16> {
        self.0.first().map(|range| *range.start())
    }

    /// Whether it names just one.
    pub fn is_single(&self) -> bool {
        matches!(&self.0[..], [range] if range.start() == range.end())
    }

    /// Its channels in the order given, or if it is `all`, those.
    pub(crate) fn numbers(&self, all: &[u16]) -> Vec<u16> {
        if self.0.is_empty() { all.to_vec() } else { self.0.iter().cloned().flatten().collect() }
    }

    /// Those of `all` that a recording holds, and a note if it lacks some of a range. Each channel that was
    /// named alone must be there.
    pub(crate) fn within(
        &self,
        all: Vec<Channel>,
        [rate, chip_rate]: [f64; 2],
        centre_hz: Option<f64>,
    ) -> Result<(Vec<Channel>, Option<String>)> {
        let (Some(lowest), Some(highest)) = (all.first(), all.last()) else {
            return Err(Error::input("this PHY has no numbered channels").help("use --offset-hz"));
        };
        let known = lowest.number..=highest.number;
        if let Some(odd) =
            self.0.iter().flat_map(|it| [it.start(), it.end()]).find(|it| !known.contains(it))
        {
            let (first, last) = known.into_inner();
            return Err(Error::input(format!(
                "--channel has {odd}, but this PHY has {first} to {last}"
            )));
        }
        let centre_hz = centre_hz.ok_or_else(|| {
            Error::input("--channel needs the frequency at the recording's centre")
                .help("give --centre-hz, such as 2425M")
        })?;
        let reach = (rate - chip_rate) / 2.0;
        let wanted = |it: &Channel| {
            self.0.is_empty() || self.0.iter().any(|range| range.contains(&it.number))
        };
        let (inside, outside): (Vec<Channel>, Vec<Channel>) =
            all.into_iter().filter(wanted).partition(|it| (it.hz - centre_hz).abs() <= reach);
        let named = outside.iter().find(|it| self.0.contains(&(it.number..=it.number)));
        let (from, to) = ((centre_hz - reach) / 1e6, (centre_hz + reach) / 1e6);
        let span =
            format!("at {rate} samples per second, a carrier must be from {from} to {to} MHz");
        if let Some(Channel { number, hz, .. }) = named {
            let message =
                format!("channel {number}, at {} MHz, is outside the recording", hz / 1e6);
            return Err(Error::input(message).note(span));
        }
        let (Some(first), Some(last)) = (inside.first(), inside.last()) else {
            return Err(Error::input("none of the channels is in the recording").note(span));
        };
        let note = (!outside.is_empty()).then(|| {
            format!("only channels {} to {} are in the recording", first.number, last.number)
        });
        Ok((inside, note))
    }
}
