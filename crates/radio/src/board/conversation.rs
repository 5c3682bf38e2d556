//! What a host asks of a board's MAC.

use super::{
    Connection, Event, Heard, News,
    line::{PATIENCE, lost},
};
use crate::phy::Frame;
use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::{
    ASSESSMENT_SYMBOLS, Access, BACKOFF_SYMBOLS, Control, FrameType, Outcome, Report, Request,
    Settings,
};
use chipwright_golden::board::protocol::{ability, kind};
use chipwright_golden::codes::crc::Spec;
use chipwright_golden::modems::oqpsk::frame::MAX_PSDU_BYTES;
use std::{io, time::Duration};

/// The periods of back-off in one request for a measurement, which keeps each answer prompt.
const MEASURED_PERIODS: usize = 60;
/// Symbols that an acknowledgement of the 2015 kind may be longer by.
const ENHANCED_ACK_SYMBOLS: u16 = 80;
/// Symbols that a coded acknowledgement takes longer, and that the decoding of each byte may add.
const CODED_ACK_SYMBOLS: [u16; 2] = [46, 3];

/// What came of a frame.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Delivery {
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// It is never [`Outcome::Refused`] or [`Outcome::Failed`], which are errors.
    pub outcome: Outcome,
    /// How often it was on the air.
    pub attempts: u8,
}

impl Connection {
    fn request(&mut self, request: &[u8]) -> Result<Report> {
        let [tag] = self.line.post([Some((kind::REQUEST, request))])?;
        self.report(tag)
    }

    /// The settings of its MAC.
    pub fn mac_settings(&self) -> &Settings {
        &self.mac
    }

    /// Gives its MAC new ones. No frame is lost meanwhile.
    pub fn configure(&mut self, settings: Settings) -> Result<()> {
        settings.check()?;
        self.mac = settings;
        self.request(&self.configuration()?).map(drop)
    }

    /// Acknowledges no more frames. When it returns, all that were acknowledged are among the news.
    pub fn stop_acknowledging(&mut self) -> Result<()> {
        self.mac.auto_ack = false;
        self.request(&self.configuration()?)?;
        // An acknowledgement that is under way leaves first, and a new tuning waits for the frames.
        self.measure(Duration::ZERO)?;
        self.retune(None, None)
    }

    /// Whether frames in the code called `name` are coded ones. It must be the standard's or the
    /// design's. Without a name, it is that of the settings with which the board was opened.
    pub fn is_coded(&self, name: Option<&str>) -> Result<bool> {
        self.driver.is_coded(name)
    }

    /// The symbols to wait for the acknowledgement of `payload`. A coded frame is acknowledged late, since
    /// it is decoded only after its end.
    pub fn ack_wait(payload: &[u8], coded: bool) -> u16 {
        let enhanced = Control::of(payload).is_some_and(Control::is_2015);
        let decoding =
            CODED_ACK_SYMBOLS[0] + CODED_ACK_SYMBOLS[1] * payload.len().min(MAX_PSDU_BYTES) as u16;
        let wait = Access::USUAL_WAIT
            + u16::from(enhanced) * ENHANCED_ACK_SYMBOLS
            + u16::from(coded) * decoding;
        wait.min(Access::LONGEST_WAIT)
    }

    /// Sends `payload` as a `coded` frame or a standard one. Frames heard meanwhile become news. A board
    /// without a MAC takes only the default `access`, and the code with which it was opened.
    pub fn transmit(&mut self, payload: &[u8], coded: bool, access: Access) -> Result<Delivery> {
        if !self.status().can(ability::MAC) {
            if access != Access::default() || coded != self.is_coded(None)? {
                return Err(Error::input(
                    "the board's design has no MAC, so every frame goes alike",
                ));
            }
            return Ok(Delivery {
                psdu: self.send_plainly(payload)?,
                outcome: Outcome::Done,
                attempts: 1,
            });
        }
        let psdu = self.driver.pack(payload)?.psdu;
        let report =
            self.request(&Request::Transmit(payload, self.driver.user(coded), access).to_bytes()?)?;
        if matches!(report.outcome, Outcome::Refused | Outcome::Failed) {
            return Err(self.not_sent(report.outcome == Outcome::Refused, psdu.len()));
        }
        let retries = access.retries.saturating_sub(report.retries_left);
        let attempts = retries + u8::from(report.outcome != Outcome::ChannelBusy);
        Ok(Delivery { psdu, outcome: report.outcome, attempts })
    }

    /// Takes the acknowledgement of the frame with `sequence` out of the news. It may come just after the
    /// frame's delivery. If the board's queue dropped it, one is made up from what the MAC has said.
    pub(crate) fn take_ack(&mut self, sequence: u8, pending: bool) -> Result<Heard> {
        let is_it = |news: &News| {
            matches!(news, News::Heard(Heard { frame, .. })
                if Control::of(&frame.psdu).and_then(Control::kind) == Some(FrameType::Ack)
                    && frame.fcs_ok && frame.psdu.get(2) == Some(&sequence))
        };
        for _ in 0..32 {
            let found = self.news.queue.iter().rposition(is_it);
            if let Some(News::Heard(heard)) = found.and_then(|at| self.news.queue.remove(at)) {
                return Ok(heard);
            }
            match self.news.queue.iter().rfind(|news| matches!(news, News::Other(_))) {
                Some(News::Other(Event::Closed)) => {
                    return Err(lost(io::ErrorKind::UnexpectedEof.into()));
                }
                Some(_) => break,
                None => self.gather(PATIENCE)?,
            }
        }
        let psdu = Spec::Fcs16.append(&[2 | u8::from(pending) << 4, 0, sequence]);
        let (frame, time) = (Frame { psdu, fcs_ok: true, ..Frame::default() }, Duration::ZERO);
        Ok(Heard {
            frame,
            time,
            channel: self.channel(),
            dbm: None,
            acknowledged: false,
            pending: false,
        })
    }

    pub(crate) fn symbol_rate(&self) -> f64 {
        self.driver.symbol_rate()
    }

    pub(crate) fn driver_channels(&self) -> impl Iterator<Item = u16> {
        self.driver.channels().into_iter().map(|channel| channel.number)
    }

    /// The highest level in about `time`, by the board's own clock, and at least in 8 symbols. It is in
    /// dBm, or for a parallel port in dB over full scale. Frames heard meanwhile become news.
    pub fn measure(&mut self, time: Duration) -> Result<Option<i8>> {
        let (mut left, mut peak) =
            ((time.as_secs_f64() * self.driver.symbol_rate()) as usize, i8::MIN);
        loop {
            let periods =
                (left.saturating_sub(ASSESSMENT_SYMBOLS) / BACKOFF_SYMBOLS).min(MEASURED_PERIODS);
            peak = peak.max(self.request(&Request::Measure(periods as u8).to_bytes()?)?.peak_dbm);
            left = left.saturating_sub(periods * BACKOFF_SYMBOLS + ASSESSMENT_SYMBOLS);
            if left < BACKOFF_SYMBOLS {
                return Ok(Some(peak).filter(|&peak| peak != i8::MIN));
            }
        }
    }
}
