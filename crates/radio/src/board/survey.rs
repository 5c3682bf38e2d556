//! What is on a channel: its energy, and the networks that can be heard.

use super::{Connection, Event, Heard, News};
use chipwright_base::Result;
use chipwright_golden::board::mac::{Access, Header};
use serde::Serialize;
use std::{
    collections::{BTreeMap, BTreeSet},
    time::Duration,
};

/// Asks every coordinator in range for a beacon. The third byte is a sequence number.
const BEACON_REQUEST: [u8; 8] = [0x03, 0x08, 0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0x07];

/// A PAN whose frames were heard.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Network {
    /// Its identifier, in hexadecimal.
    pub pan: String,
    /// How many frames.
    pub frames: u64,
    /// The level of the strongest.
    pub rssi_dbm: Option<i8>,
    /// The addresses from which they came.
    pub devices: BTreeSet<String>,
}

/// One channel.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ChannelSurvey {
    /// Its number.
    pub channel: Option<u16>,
    /// Its carrier.
    pub frequency_hz: Option<f64>,
    /// The highest level, whatever its source.
    pub energy_dbm: Option<i8>,
    /// The frames with a good FCS, of any PAN or none.
    pub frames: u64,
    /// The PANs among them.
    pub networks: Vec<Network>,
    /// What else the board told of meanwhile.
    #[serde(skip)]
    pub events: Vec<Event>,
}

impl Connection {
    /// Surveys the channel to which it is tuned for `time`. If it is `active`, it first asks for beacons.
    pub fn survey(&mut self, time: Duration, active: bool) -> Result<ChannelSurvey> {
        if active {
            let mut access = Access::default();
            access.backoffs = Some(Access::USUAL_BACKOFFS);
            self.transmit(&BEACON_REQUEST, false, access)?;
        }
        let energy_dbm = self.measure(time)?;
        // A new tuning is answered only after the frames that wait.
        self.retune(None, None)?;
        let (mut frames, mut events) = (0, Vec::new());
        let mut networks: BTreeMap<u16, Network> = BTreeMap::new();
        for news in self.take_news() {
            let Heard { frame, dbm, .. } = match news {
                News::Heard(heard) if heard.frame.fcs_ok => heard,
                News::Heard(_) => continue,
                News::Other(event) => {
                    events.push(event);
                    continue;
                }
            };
            frames += 1;
            let Some(header) = Header::parse(&frame.psdu[..frame.psdu.len().saturating_sub(2)])
            else {
                continue;
            };
            let pans = [header.source_pan, header.destination_pan];
            if let Some(pan) = pans.into_iter().flatten().find(|&pan| pan != 0xFFFF) {
                let network = networks.entry(pan).or_default();
                (network.pan, network.rssi_dbm) =
                    (format!("{pan:#06x}"), network.rssi_dbm.max(dbm));
                network.frames += 1;
                network.devices.extend(header.source.map(|source| source.to_string()));
            }
        }
        let (channel, frequency_hz) = (self.channel().map(|it| it.number), self.status().hz());
        let networks = networks.into_values().collect();
        Ok(ChannelSurvey { channel, frequency_hz, energy_dbm, frames, networks, events })
    }
}
