//! What the stack has set.

use super::security::Key;
use crate::board::{Connection, LEAST_POWER_DBM};
use chipwright_golden::board::mac::Settings;

pub struct Properties {
    pub enabled: bool,
    pub receiving: bool,
    pub promiscuous: u8,
    pub match_sources: bool,
    /// The MAC's, but for what the fields above settle.
    pub mac: Settings,
    pub channel: u8,
    pub power_dbm: i8,
    pub scan_channels: Vec<u8>,
    pub scan_millis: u16,
    /// The present key's number, and the keys before it, with it and after it.
    pub keys: Option<(u8, [Key; 3])>,
    pub frame_counter: u32,
}

impl Properties {
    /// Those after a reset, which leaves the board's tuning and threshold as they are.
    pub fn new(board: &Connection) -> Self {
        let mut mac = Settings::default();
        mac.threshold_dbm = board.mac_settings().threshold_dbm;
        Self {
            enabled: false,
            receiving: false,
            promiscuous: 0,
            match_sources: false,
            mac,
            channel: board.channel().map_or(0, |channel| channel.number as u8),
            power_dbm: LEAST_POWER_DBM + board.status().tuning.power as i8,
            scan_channels: Vec::new(),
            scan_millis: 0,
            keys: None,
            frame_counter: 0,
        }
    }
}
