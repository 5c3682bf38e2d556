//! What the bytes of a board's O-QPSK cores mean to the host.

use crate::board::{
    BoardSettings, Status,
    driver::{Driver, TxFrame, below_full_scale},
};
use crate::channel::Channel;
use crate::{pcap, phy::Frame};
use chipwright_base::{Error, Result};
use chipwright_catalog::{Request, modems::oqpsk::standard_code};
use chipwright_golden::{
    codes::crc,
    modems::oqpsk::{Band, design, fixed, frame},
};

struct Oqpsk {
    band: Band,
    /// The design's code.
    code: String,
    /// Whether frames are sent in it, and not as standard ones.
    coded: bool,
}

pub fn open(band: Band, status: &Status, wanted: &BoardSettings) -> Result<Box<dyn Driver>> {
    if let Some((flag, _)) = wanted.flags.iter().chain(wanted.code.flags.iter()).next() {
        return Err(Error::input(format!("--{flag} does not apply to an O-QPSK board")));
    }
    let code = status.code.clone();
    Ok(Box::new(Oqpsk { band, coded: is_coded(band, &code, &wanted.code)?, code }))
}

/// Whether the frames of `wanted` are coded ones, on a design that has `code`.
fn is_coded(band: Band, code: &str, wanted: &Request) -> Result<bool> {
    // A design from a code file goes by that file's stem, which the user may give alone.
    let name = match wanted.code.as_deref().map(chipwright_base::text::dashed) {
        Some(given) if !given.eq_ignore_ascii_case(code) => wanted.select()?.air_name_in(band),
        _ => code.to_owned(),
    };
    if name != standard_code(band) && !name.eq_ignore_ascii_case(code) {
        return Err(Error::input(format!("the board's design has {code}, not {name}"))
            .help(format!("build it with --code {name}")));
    }
    Ok(name != standard_code(band))
}

impl Driver for Oqpsk {
    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Ieee802154
    }

    fn channel(&self, number: u16) -> Result<f64> {
        let (all, name) = (self.channels(), self.band.name());
        let found = all.iter().find(|channel| channel.number == number);
        found.map(|channel| channel.hz).ok_or_else(|| {
            let (first, last) = (all[0].number, all[all.len() - 1].number);
            let what =
                if self.band.is_sub_ghz() { format!("--band {name}") } else { "O-QPSK".into() };
            Error::input(format!("--channel is {number}, but {what} has {first} to {last}"))
        })
    }

    fn channels(&self) -> Vec<Channel> {
        Channel::oqpsk(self.band).collect()
    }

    fn bandwidth_hz(&self) -> f64 {
        self.band.bandwidth_hz()
    }

    fn receiver_user(&self) -> Vec<u8> {
        Vec::new()
    }

    fn read(&self, record: &[u8], user: u8, taken: u64) -> Option<Frame> {
        let found =
            fixed::reception_in(self.band, record, !design::BAD_FCS.is_set(user.into()), taken)?;
        Some(Frame {
            psdu: found.psdu,
            fcs_ok: found.fcs_ok,
            fcs_bytes: 2,
            sample: found.sample,
            code: if found.coded { &self.code } else { standard_code(self.band) }.to_owned(),
            cfo_hz: Some(found.cfo_hz.round()),
            rssi_db: below_full_scale(found.rssi_db),
            lqi: Some(found.lqi),
        })
    }

    fn pack(&self, payload: &[u8]) -> Result<TxFrame> {
        let psdu = crc::Spec::Fcs16.append(payload);
        frame::check_length(psdu.len())?;
        Ok(TxFrame { body: [&[self.user(self.coded)], payload].concat(), psdu })
    }

    fn is_coded(&self, name: Option<&str>) -> Result<bool> {
        name.map_or(Ok(self.coded), |name| is_coded(self.band, &self.code, &Request::named(name)))
    }

    fn user(&self, coded: bool) -> u8 {
        design::transmitter_user(self.band, coded) as u8
    }

    fn symbol_rate(&self) -> f64 {
        self.band.chip_rate() / self.band.symbol_chips() as f64
    }
}
