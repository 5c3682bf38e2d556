//! What the bytes of a board's SUN FSK cores mean to the host.

use super::Sun;
use crate::board::{
    BoardSettings, Status,
    driver::{Driver, TxFrame, below_full_scale},
};
use crate::{
    pcap,
    phy::{Frame, Settings},
};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    engine::Engine,
    modems::sun::{self, design},
};

struct SunFsk {
    settings: Sun,
    /// Samples in a symbol.
    oversampling: f64,
    /// The receiver's `tuser`.
    user: u64,
}

pub fn open(status: &Status, wanted: &BoardSettings) -> Result<Box<dyn Driver>> {
    let (code, flags) = (wanted.code.clone(), wanted.flags.clone());
    let settings = Sun::new(&Settings { code, engine: Engine::Rtl, flags })?;
    let (rate, symbol_rate) = (status.sample_rate(), settings.symbol_rate);
    let oversampling = rate / symbol_rate;
    if !(8.0..=256.0).contains(&oversampling) {
        let (least, most) = (rate / 256.0, rate / 8.0);
        return Err(Error::input(format!(
            "--symbol-rate is {symbol_rate}, but the board takes {least} to {most}"
        )));
    }
    let coding = settings.format.coding.unwrap_or(sun::frame::Coding::ALL[0]);
    let user = design::receiver_user(oversampling, settings.modulation.index, coding);
    Ok(Box::new(SunFsk { settings, oversampling, user }))
}

impl Driver for SunFsk {
    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Ieee802154Tap
    }

    fn channel(&self, _: u16) -> Result<f64> {
        Err(Error::input("SUN FSK's channels differ by region")
            .help("give the carrier, as in --frequency 868.3M"))
    }

    /// Carson's rule, and on each side the carrier offset that the receiver follows.
    fn bandwidth_hz(&self) -> f64 {
        self.settings.symbol_rate * (1.0 + self.settings.modulation.index + 1.6)
    }

    fn receiver_user(&self) -> Vec<u8> {
        self.user.to_le_bytes()[..design::user::RECEIVER_BITS.div_ceil(8)].to_vec()
    }

    fn read(&self, record: &[u8], user: u8, taken: u64) -> Option<Frame> {
        let record = sun::fixed::Record { bytes: record.to_vec(), fcs_ok: user == 0 };
        let found = record.reception(self.user, taken, self.settings.format.preamble_bytes)?;
        let rssi_db = below_full_scale(found.rssi_db);
        Some(Frame { rssi_db, ..self.settings.frames(vec![found]).pop()? })
    }

    fn airtime(&self, frame: &Frame) -> f64 {
        let symbols = (8 * frame.psdu.len()) << u8::from(frame.code != super::options::UNCODED);
        symbols as f64 / self.settings.symbol_rate
    }

    fn pack(&self, payload: &[u8]) -> Result<TxFrame> {
        if payload.is_empty() {
            return Err(Error::input("a board sends no empty frame"));
        }
        let Sun { modulation, format, .. } = &self.settings;
        let user = design::transmitter_user(self.oversampling, *modulation, format).to_le_bytes();
        let body = [&user[..design::user::TRANSMITTER_BITS.div_ceil(8)], payload].concat();
        Ok(TxFrame { body, psdu: format.psdu(payload)? })
    }
}
