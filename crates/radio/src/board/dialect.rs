//! What the bytes of each PHY's cores mean to the host. A new PHY is a line in [`DIALECTS`].

use super::{Status, Wishes};
use crate::{
    pcap,
    phy::{Frame, Settings, sun::Sun},
};
use chipwright_base::{Error, Result};
use chipwright_catalog::modems::oqpsk::STANDARD;
use chipwright_golden::{
    board::protocol::phy,
    codes::crc,
    engine::Engine,
    modems::{
        oqpsk::{fixed, frame},
        sun::{self, design},
    },
};

/// The size of a full-scale sample, in dB over one unit.
const FULL_SCALE_DB: f32 = 72.247;

/// A frame that is ready to send.
pub struct Parcel {
    /// The transmitter's `tuser`, and then its bytes.
    pub body: Vec<u8>,
    /// The PSDU with the FCS that the board will append.
    pub psdu: Vec<u8>,
}

/// A PHY with the user's settings, on one board.
pub trait Dialect {
    /// How pcap files hold its frames.
    fn link(&self) -> pcap::Link;

    /// The carrier of a numbered channel.
    fn channel(&self, number: u16) -> Result<f64>;

    /// The width that the front end must pass.
    fn bandwidth_hz(&self) -> f64;

    /// The bytes of the receiver's `tuser`.
    fn receiver_user(&self) -> Vec<u8>;

    /// Reads a record and its `tuser`. At most `taken` samples have gone in.
    fn read(&self, record: &[u8], user: u8, taken: u64) -> Option<Frame>;

    /// Prepares a payload.
    fn pack(&self, payload: &[u8]) -> Result<Parcel>;
}

type Open = fn(&Status, &Wishes) -> Result<Box<dyn Dialect>>;

const DIALECTS: &[(u8, &str, Open)] =
    &[(phy::OQPSK, "oqpsk", Oqpsk::open), (phy::SUN_FSK, "sun-fsk", SunFsk::open)];

/// The name of the board's PHY, and its dialect.
pub fn open(status: &Status, wishes: &Wishes) -> Result<(&'static str, Box<dyn Dialect>)> {
    let &(_, name, open) = DIALECTS.iter().find(|it| it.0 == status.phy).ok_or_else(|| {
        Error::input(format!("the board has PHY number {}, which is not known", status.phy))
            .help("use the chipwright that built its design")
    })?;
    if let Some(wanted) = &wishes.phy
        && crate::phy::Phy::named(wanted)?.name != name
    {
        return Err(Error::input(format!("the board's design was built for --phy {name}")));
    }
    Ok((name, open(status, wishes)?))
}

fn below_full_scale(db: f32) -> Option<f32> {
    Some(((db - FULL_SCALE_DB) * 10.0).round() / 10.0)
}

struct Oqpsk {
    /// The design's code.
    code: String,
    /// Whether frames are sent in it, and not as standard ones.
    coded: bool,
}

impl Oqpsk {
    fn open(status: &Status, wishes: &Wishes) -> Result<Box<dyn Dialect>> {
        if let Some((flag, _)) = wishes.flags.iter().chain(wishes.code.flags.iter()).next() {
            return Err(Error::input(format!("--{flag} does not apply to an O-QPSK board")));
        }
        let code = status.code.clone();
        // A design from a code file goes by that file's stem, which the user may give alone.
        let wanted = match wishes.code.code.as_deref().map(chipwright_base::text::dashed) {
            Some(name) if !name.eq_ignore_ascii_case(&code) => wishes.code.select()?.air_name(),
            _ => code.clone(),
        };
        if wanted != STANDARD && !wanted.eq_ignore_ascii_case(&code) {
            return Err(Error::input(format!("the board's design has {code}, not {wanted}"))
                .help(format!("build it with --code {wanted}")));
        }
        Ok(Box::new(Self { code, coded: wanted != STANDARD }))
    }
}

impl Dialect for Oqpsk {
    fn link(&self) -> pcap::Link {
        pcap::Link::Ieee802154
    }

    fn channel(&self, number: u16) -> Result<f64> {
        match number {
            11..=26 => Ok(2405e6 + 5e6 * f64::from(number - 11)),
            _ => Err(Error::input(format!("--channel is {number}, but O-QPSK has 11 to 26"))),
        }
    }

    fn bandwidth_hz(&self) -> f64 {
        2e6
    }

    fn receiver_user(&self) -> Vec<u8> {
        Vec::new()
    }

    fn read(&self, record: &[u8], user: u8, taken: u64) -> Option<Frame> {
        let found = fixed::reception(record, user == 0, taken)?;
        Some(Frame {
            psdu: found.psdu,
            fcs_ok: found.fcs_ok,
            fcs_bytes: 2,
            sample: found.sample,
            code: if found.coded { &self.code } else { STANDARD }.to_owned(),
            cfo_hz: Some(found.cfo_hz.round()),
            rssi_db: below_full_scale(found.rssi_db),
            lqi: Some(found.lqi),
        })
    }

    fn pack(&self, payload: &[u8]) -> Result<Parcel> {
        let psdu = crc::Spec::Fcs16.append(payload);
        frame::check_length(psdu.len())?;
        Ok(Parcel { body: [&[self.coded.into()], payload].concat(), psdu })
    }
}

struct SunFsk {
    settings: Sun,
    /// Samples in a symbol.
    oversampling: f64,
    /// The receiver's `tuser`.
    user: u64,
}

impl SunFsk {
    fn open(status: &Status, wishes: &Wishes) -> Result<Box<dyn Dialect>> {
        let (code, flags) = (wishes.code.clone(), wishes.flags.clone());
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
        Ok(Box::new(Self { settings, oversampling, user }))
    }
}

impl Dialect for SunFsk {
    fn link(&self) -> pcap::Link {
        pcap::Link::Ieee802154Tap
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

    fn pack(&self, payload: &[u8]) -> Result<Parcel> {
        if payload.is_empty() {
            return Err(Error::input("a board sends no empty frame"));
        }
        let Sun { modulation, format, .. } = &self.settings;
        let user = design::transmitter_user(self.oversampling, *modulation, format).to_le_bytes();
        let body = [&user[..design::user::TRANSMITTER_BITS.div_ceil(8)], payload].concat();
        Ok(Parcel { body, psdu: format.psdu(payload)? })
    }
}
