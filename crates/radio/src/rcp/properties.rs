//! The properties that the stack reads and writes.

use super::security::Key;
use super::spinel::{Reader, Refusal, packed, prop, status};
use super::state::Properties;
use super::{Bridge, since_1970};
use crate::board::LEAST_POWER_DBM;
use chipwright_base::Result;
use chipwright_golden::board::mac::{Address, NO_LEVEL};
use std::time::Duration;

/// It is a co-processor; it has a version of the RCP's interface, and a least one for its host; its MAC is raw.
const CAPABILITIES: [u32; 4] = [34, 64, 65, 513];
/// From bit 0: it waits for acknowledgements, scans for energy, retries, backs off, sends from sleep,
/// secures frames, and sends at a given time. OpenThread's host demands the last two.
const RADIO_CAPABILITIES: u32 = 0x7F;
/// The version of the RCP's interface, and the least that its host may have.
const API_VERSIONS: [u32; 2] = [11, 4];
/// The interface's type is Thread's.
const THREAD: u32 = 3;
/// Thermal noise behind the chip's noise figure, and the receiver's 1% point, with 3 dB to spare.
const SENSITIVITY_DBM: i8 = -104;
/// How a frame's security control field says that an index alone names its key.
const KEY_MODE: u8 = 1 << 3;

type Answer<T> = std::result::Result<T, Refusal>;

/// An entry of the list of pending addresses that is `property`.
fn entry(property: u32, value: &mut Reader) -> Answer<Address> {
    Ok(match property {
        prop::PENDING_SHORT => Address::Short(u16::from_le_bytes(value.bytes()?)),
        prop::PENDING_EXTENDED => Address::Extended(u64::from_be_bytes(value.bytes()?)),
        _ => return Err(status::PROPERTY_NOT_FOUND.into()),
    })
}

impl Bridge {
    /// Brings the board's MAC into line with the properties.
    pub(super) fn configure(&mut self) -> Result<()> {
        let Properties { enabled, receiving, promiscuous, match_sources, .. } = self.properties;
        let mut mac = self.properties.mac.clone();
        (mac.promiscuous, mac.always_pending) = (promiscuous != 0, !match_sources);
        mac.auto_ack = enabled && receiving && promiscuous == 0;
        if mac == *self.board.mac_settings() { Ok(()) } else { self.board.configure(mac) }
    }

    fn supported_channels(&self) -> Vec<u8> {
        self.board.driver_channels().map(|number| number as u8).collect()
    }

    /// Moves the board to `channel` and to the level nearest `dbm`, unless it is there.
    pub(super) fn tune(&mut self, channel: u8, dbm: i8) -> Answer<()> {
        if !self.supported_channels().contains(&channel) {
            return Err(status::INVALID_ARGUMENT.into());
        }
        let power = dbm.saturating_sub(LEAST_POWER_DBM).clamp(0, 31) as u8;
        let present = (self.board.channel().map(|it| it.number), self.board.status().tuning.power);
        if present != (Some(channel.into()), power) {
            self.board.retune(Some(channel.into()), Some(power))?;
        }
        Ok(())
    }

    /// A time from the start of 1970, on the bridge's clock.
    pub(super) fn microseconds(&self, time: Duration) -> u64 {
        time.saturating_sub(self.epoch).as_micros() as u64
    }

    pub(super) fn get(&mut self, property: u32) -> Answer<Vec<u8>> {
        let it = &self.properties;
        Ok(match property {
            prop::LAST_STATUS => packed(&[status::OK]),
            prop::PROTOCOL_VERSION => packed(&[4, 3]),
            prop::VERSION => {
                format!("chipwright/{}; {}\0", env!("CARGO_PKG_VERSION"), self.board.status().code)
                    .into()
            }
            prop::INTERFACE_TYPE => packed(&[THREAD]),
            prop::CAPABILITIES => packed(&CAPABILITIES),
            prop::RADIO_CAPABILITIES => packed(&[RADIO_CAPABILITIES]),
            prop::RCP_API_VERSION => packed(&API_VERSIONS[..1]),
            prop::LEAST_HOST_API_VERSION => packed(&API_VERSIONS[1..]),
            prop::HARDWARE_ADDRESS => self.eui64.to_be_bytes().into(),
            prop::SUPPORTED_CHANNELS | prop::PREFERRED_CHANNELS => self.supported_channels(),
            prop::SENSITIVITY => vec![SENSITIVITY_DBM as u8],
            // A serial line and a host's scheduler lie between the bridge and the air.
            prop::CSL_ACCURACY | prop::CSL_UNCERTAINTY => vec![u8::MAX],
            prop::TIMESTAMP => self.microseconds(since_1970()).to_le_bytes().into(),
            prop::RSSI => vec![self.board.measure(Duration::ZERO)?.unwrap_or(NO_LEVEL) as u8],
            prop::ENABLED => vec![it.enabled.into()],
            prop::RECEIVING => vec![it.receiving.into()],
            prop::PROMISCUOUS => vec![it.promiscuous],
            prop::MATCH_SOURCES => vec![it.match_sources.into()],
            prop::CHANNEL => vec![it.channel],
            prop::TX_POWER => {
                vec![(LEAST_POWER_DBM + self.board.status().tuning.power as i8) as u8]
            }
            prop::CCA_THRESHOLD => vec![it.mac.threshold_dbm as u8],
            prop::PAN => it.mac.pan.to_le_bytes().into(),
            prop::SHORT_ADDRESS => it.mac.short.to_le_bytes().into(),
            prop::EXTENDED_ADDRESS => it.mac.extended.to_be_bytes().into(),
            prop::SCAN_STATE => vec![0],
            prop::SCAN_MASK => it.scan_channels.clone(),
            prop::SCAN_PERIOD => it.scan_millis.to_le_bytes().into(),
            _ => return Err(status::PROPERTY_NOT_FOUND.into()),
        })
    }

    pub(super) fn set(&mut self, property: u32, mut value: Reader) -> Answer<()> {
        let it = &mut self.properties;
        match property {
            prop::ENABLED => it.enabled = value.byte()? != 0,
            prop::RECEIVING => it.receiving = value.byte()? != 0,
            prop::PROMISCUOUS => it.promiscuous = value.byte()?,
            prop::MATCH_SOURCES => it.match_sources = value.byte()? != 0,
            prop::CCA_THRESHOLD => it.mac.threshold_dbm = value.byte()? as i8,
            prop::PAN => it.mac.pan = u16::from_le_bytes(value.bytes()?),
            prop::SHORT_ADDRESS => it.mac.short = u16::from_le_bytes(value.bytes()?),
            prop::EXTENDED_ADDRESS => it.mac.extended = u64::from_be_bytes(value.bytes()?),
            prop::SCAN_MASK => it.scan_channels = value.0.to_vec(),
            prop::SCAN_PERIOD => it.scan_millis = u16::from_le_bytes(value.bytes()?),
            prop::CHANNEL | prop::TX_POWER => {
                let (byte, mut wanted) = (value.byte()?, (it.channel, it.power_dbm));
                if property == prop::CHANNEL {
                    wanted.0 = byte
                } else {
                    wanted.1 = byte as i8
                }
                self.tune(wanted.0, wanted.1)?;
                (self.properties.channel, self.properties.power_dbm) = wanted;
            }
            prop::MAC_KEYS => {
                let [mode, number] = value.bytes()?;
                let mut key =
                    || Key::try_from(value.counted()?).map_err(|_| status::INVALID_ARGUMENT);
                let keys = [key()?, key()?, key()?];
                it.keys = Some(
                    (mode == KEY_MODE).then_some((number, keys)).ok_or(status::INVALID_ARGUMENT)?,
                );
            }
            prop::FRAME_COUNTER => {
                let counter = u32::from_le_bytes(value.bytes()?);
                let only_rises = value.byte().is_ok_and(|flag| flag != 0);
                it.frame_counter = if only_rises { counter.max(it.frame_counter) } else { counter };
            }
            prop::PENDING_SHORT | prop::PENDING_EXTENDED => {
                let mut mac = it.mac.clone();
                mac.pending.retain(|it| {
                    matches!(it, Address::Short(_)) != (property == prop::PENDING_SHORT)
                });
                while !value.0.is_empty() {
                    mac.pending.push(entry(property, &mut value)?);
                }
                mac.check().map_err(|_| status::NO_MEMORY)?;
                it.mac = mac;
            }
            _ => return Err(status::PROPERTY_NOT_FOUND.into()),
        }
        Ok(self.configure()?)
    }

    /// Inserts an address into the pending table, or removes one.
    pub(super) fn edit_pending(
        &mut self,
        property: u32,
        mut value: Reader,
        inserts: bool,
    ) -> Answer<()> {
        let (address, mut mac) = (entry(property, &mut value)?, self.properties.mac.clone());
        if inserts {
            mac.pending.push(address);
        } else {
            let place = mac.pending.iter().position(|&listed| listed == address);
            mac.pending.remove(place.ok_or(status::ITEM_NOT_FOUND)?);
        }
        mac.check().map_err(|_| status::NO_MEMORY)?;
        self.properties.mac = mac;
        Ok(self.configure()?)
    }
}
