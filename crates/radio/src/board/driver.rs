//! What the host needs of a PHY to work a board that holds it.

use super::Status;
use crate::{channel::Channel, pcap, phy::Frame};
use chipwright_base::Result;
use chipwright_catalog::Request;
use chipwright_golden::params::Params;

/// The size of a full-scale sample, in dB over one unit.
const FULL_SCALE_DB: f32 = 72.247;

/// What the user asks of a board. Unless they are given, it keeps its last carrier and power, and finds its skew.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct BoardSettings {
    /// The PHY that it must have.
    pub phy: Option<String>,
    /// That PHY's own flags.
    pub flags: Params,
    /// The code of the frames.
    pub code: Request,
    /// A channel of the PHY.
    pub channel: Option<u16>,
    /// Or a carrier.
    pub hz: Option<f64>,
    /// The transmitter's level, from 0 to 31.
    pub power: Option<u8>,
    /// The delay of the chip's data, from 0 to 3.
    pub skew: Option<u8>,
}

/// A frame that is ready to send.
pub struct TxFrame {
    /// The transmitter's `tuser`, and then its bytes.
    pub body: Vec<u8>,
    /// The PSDU with the FCS that the board will append.
    pub psdu: Vec<u8>,
}

/// A PHY with the user's settings, on one board.
pub trait Driver {
    /// How pcap files hold its frames.
    fn link(&self) -> pcap::LinkType;

    /// The carrier of a numbered channel.
    fn channel(&self, number: u16) -> Result<f64>;

    /// Its numbered channels, if it has any.
    fn channels(&self) -> Vec<Channel> {
        Vec::new()
    }

    /// The width that the front end must pass.
    fn bandwidth_hz(&self) -> f64;

    /// The bytes of the receiver's `tuser`.
    fn receiver_user(&self) -> Vec<u8>;

    /// Reads a record and its `tuser`. At most `taken` samples have gone in.
    fn read(&self, record: &[u8], user: u8, taken: u64) -> Option<Frame>;

    /// The seconds for which `frame` was on the air, if they can be a good part of a second.
    fn airtime(&self, _frame: &Frame) -> f64 {
        0.0
    }

    /// Prepares a payload.
    fn pack(&self, payload: &[u8]) -> Result<TxFrame>;

    /// For a PHY that has a MAC: whether frames in the code called `name` are coded ones, or without
    /// a name, whether those of the user's settings are.
    fn is_coded(&self, _name: Option<&str>) -> Result<bool> {
        Ok(false)
    }

    /// Likewise, the transmitter's `tuser` for a frame that is `coded` or not.
    fn user(&self, _coded: bool) -> u8 {
        0
    }

    /// Likewise, its symbols in a second.
    fn symbol_rate(&self) -> f64 {
        0.0
    }
}

/// Checks the settings against a board, and makes its driver.
pub type Open = fn(&Status, &BoardSettings) -> Result<Box<dyn Driver>>;

/// A level in dB over one unit, as dB over full scale.
pub fn below_full_scale(db: f32) -> Option<f32> {
    Some(crate::phy::tenths(db - FULL_SCALE_DB))
}
