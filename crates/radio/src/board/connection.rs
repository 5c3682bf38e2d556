//! A board, as its host sees it.

use super::line::{Line, PATIENCE, PULSE};
use super::news::Newsroom;
use super::{BoardSettings, Event, Findings, Message, News, Status, driver::Driver, retuning};
use crate::{
    channel::{Channel, ChannelList},
    pcap,
};
use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::{self, Request};
use chipwright_golden::board::protocol::{ability, health, kind, outcome};
use std::time::Duration;

/// The level from which a parallel port's channel is busy unless the user says otherwise, in dB over
/// full scale.
const CONVERTER_THRESHOLD_DB: i8 = -30;

/// A board that has answered, and whose front end works.
pub struct Connection {
    pub(super) line: Line,
    phy: &'static str,
    pub(super) driver: Box<dyn Driver>,
    pub(super) news: Newsroom,
    findings: Option<Findings>,
    /// The skew that the user named.
    skew: Option<u8>,
    pub(super) mac: mac::Settings,
}

impl Connection {
    /// Greets the board on `port`, checks that it has the bit of [`ability`] that is `needed`, and
    /// restarts its radio with `settings`. Each answer may take `timeout`.
    pub fn open(
        port: &str,
        baud: u32,
        timeout: Duration,
        needed: u8,
        settings: &BoardSettings,
    ) -> Result<Self> {
        Self::open_with(port, baud, timeout, needed, settings, &mac::Settings::default())
    }

    /// The same, where several abilities may be `needed`. If the board has a MAC, that gets `mac`.
    pub fn open_with(
        port: &str,
        baud: u32,
        timeout: Duration,
        needed: u8,
        settings: &BoardSettings,
        mac: &mac::Settings,
    ) -> Result<Self> {
        mac.check()?;
        let mut line = Line::open(port, baud, timeout)?;
        let (status, dropped) = line.hello(|_, _| ())?;
        let (phy, driver) = retuning::open_driver(&status, settings)?;
        check_abilities(&status, needed)?;
        let mut mac = mac.clone();
        if !status.can(ability::TUNES)
            && mac.threshold_dbm == mac::Settings::default().threshold_dbm
        {
            mac.threshold_dbm = CONVERTER_THRESHOLD_DB;
        }
        let (news, skew) = (Newsroom::new(status, dropped), settings.skew);
        let mut it = Self { line, phy, driver, news, findings: None, skew, mac };
        // The parallel port has no link to prove, and an older design has no test.
        let mut status = it.tune(kind::PROVE, settings, false)?;
        if status.outcome == outcome::REFUSED {
            status = it.tune(kind::TUNE, settings, false)?;
        }
        (it.findings, it.line.unwrapper.damaged) = (status.findings, 0);
        it.check_front_end()?;
        match it.findings.as_ref().and_then(Findings::send_trouble) {
            Some(trouble) if needed & ability::SENDS != 0 => Err(Error::tool(trouble)),
            _ => Ok(it),
        }
    }

    /// Restarts the radio, which makes a MAC forget its settings. So they follow at once, before any
    /// frame can come. The frames of the old tuning are told of only if it `keeps` them, or if the
    /// board has acknowledged them, since their senders will not send them again.
    fn tune(&mut self, kind: u8, settings: &BoardSettings, keeps: bool) -> Result<Status> {
        let tuning = retuning::tuning(self.status(), self.driver.as_ref(), settings)?.to_bytes();
        let tuning = [&tuning[..], &self.driver.receiver_user()].concat();
        let request = self.status().can(ability::MAC).then(|| self.configuration()).transpose()?;
        let request = request.as_deref().map(|request| (kind::REQUEST, request));
        let [tuned, configured] = self.line.post([Some((kind, &tuning)), request])?;
        let status = self.answer(tuned)?;
        self.news.queue.retain(|news| match news {
            News::Heard(heard) => keeps || heard.acknowledged,
            // The front end may not have locked yet, which the caller looks into.
            News::Other(Event::Trouble(_)) => false,
            _ => keeps,
        });
        self.news.restart();
        self.news.takes_unfiltered = self.mac.promiscuous || request.is_none();
        if request.is_some() {
            self.report(configured)?;
        }
        Ok(status)
    }

    fn check_front_end(&mut self) -> Result<()> {
        // The link may need a moment more to lock.
        for _ in 0..3 {
            if self.status().trouble().is_some() {
                let (news, driver) = (&mut self.news, self.driver.as_ref());
                (news.status, _) =
                    self.line.hello(|it, dropped| news.digest(it, dropped, driver))?;
            }
        }
        let (status, tested) = (self.status(), health::SET_UP | health::CLOCKED);
        let Some(trouble) = status.trouble() else { return Ok(()) };
        Err(match self.findings.as_ref().filter(|_| status.health & tested == tested) {
            Some(findings) => {
                Error::tool(trouble).note(format!("the test of the link found: {findings}"))
            }
            None => Error::tool(trouble),
        })
    }

    /// The request that gives the MAC its settings. Two radios must not back off alike.
    pub(super) fn configuration(&self) -> Result<Vec<u8>> {
        let seed = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0) as u8;
        Request::Configure(&self.mac, self.driver.user(false), seed).to_bytes()
    }

    /// Waits for the answer with `tag`. Frames that come first become news.
    pub(super) fn answer(&mut self, tag: u8) -> Result<Status> {
        let (news, driver) = (&mut self.news, self.driver.as_ref());
        let (status, dropped) =
            self.line.answer(tag, false, |it, dropped| news.digest(it, dropped, driver))?;
        news.digest(Message::Status(status.clone()), dropped, driver);
        Ok(status)
    }

    /// The MAC's result in the answer with `tag`.
    pub(super) fn report(&mut self, tag: u8) -> Result<mac::Report> {
        let status = self.answer(tag)?;
        status.report.ok_or_else(|| {
            Error::tool("the board's MAC gave no result")
                .note(status.trouble().unwrap_or("its front end gives no samples"))
        })
    }

    /// Moves to another channel, or another level of the transmitter. The radio is deaf for about 4 ms.
    pub fn retune(&mut self, channel: Option<u16>, power: Option<u8>) -> Result<()> {
        self.tune(
            kind::TUNE,
            &BoardSettings { channel, power, skew: self.skew, ..Default::default() },
            true,
        )?;
        self.check_front_end()
    }

    /// The numbers of the channels in `list`, each of which the board must have.
    pub fn channels(&self, list: &ChannelList) -> Result<Vec<u16>> {
        let all: Vec<u16> = self.driver_channels().collect();
        // A PHY without numbered channels refuses any number, and says why.
        let numbers = list.numbers(if all.is_empty() { &[0] } else { &all });
        numbers.into_iter().map(|number| self.driver.channel(number).map(|_| number)).collect()
    }

    /// The board's latest status.
    pub fn status(&self) -> &Status {
        &self.news.status
    }

    /// What it found as it tested its link, if it has such a test.
    pub fn findings(&self) -> Option<&Findings> {
        self.findings.as_ref()
    }

    /// The name of its PHY.
    pub fn phy(&self) -> &'static str {
        self.phy
    }

    /// The channel to which it is tuned, if that is known.
    pub fn channel(&self) -> Option<Channel> {
        Channel::at(self.status().hz()?, self.driver.channels())
    }

    /// How pcap files hold its frames.
    pub fn pcap_link(&self) -> pcap::LinkType {
        self.driver.link()
    }

    /// Checks that the PHY has room for `payload`.
    pub fn check(&self, payload: &[u8]) -> Result<()> {
        self.driver.pack(payload).map(drop)
    }

    /// Transmits `payload`. Returns the PSDU, with its FCS, once
    /// the frame has left and the board listens again. Frames heard meanwhile are passed over.
    pub fn send(&mut self, payload: &[u8]) -> Result<Vec<u8>> {
        let before = self.news.queue.len();
        let sent = self.send_plainly(payload);
        self.news.queue.truncate(before);
        sent
    }

    /// The same, but frames heard meanwhile become news.
    pub(super) fn send_plainly(&mut self, payload: &[u8]) -> Result<Vec<u8>> {
        let frame = self.driver.pack(payload)?;
        let [tag] = self.line.post([Some((kind::SEND, &frame.body))])?;
        match self.answer(tag)?.outcome {
            outcome::DONE => Ok(frame.psdu),
            outcome => Err(self.not_sent(outcome == outcome::REFUSED, frame.psdu.len())),
        }
    }

    /// Why a PSDU of `bytes` did not leave, which the transmitter may have `refused`.
    pub(super) fn not_sent(&self, refused: bool, bytes: usize) -> Error {
        let status = self.status();
        if refused {
            let code = &status.code;
            Error::input(format!(
                "the board's transmitter takes no frame of {bytes} bytes in {code}"
            ))
        } else if status.trouble().is_none() && status.health & health::UNHEARD != 0 {
            Error::tool("the radio chip did not take the frame's words")
                .help("check the TXCLK and TXD wires")
        } else {
            Error::tool("the front end did not send the frame")
                .note(status.trouble().unwrap_or("it stalled, and was restarted"))
        }
    }

    /// Waits a moment for something to happen.
    pub fn listen(&mut self) -> Result<Option<Event>> {
        Ok(self.poll(PATIENCE)?.map(|news| match news {
            News::Heard(heard) => Event::Frame(heard.frame, heard.time),
            News::Other(event) => event,
        }))
    }

    /// Whether its port has gone.
    pub fn has_closed(&self) -> bool {
        self.line.has_closed()
    }

    /// The news that came during earlier commands.
    pub fn take_news(&mut self) -> Vec<News> {
        self.news.queue.drain(..).collect()
    }

    /// The next news, if any comes within `patience`. A board that has no command for some seconds stops
    /// acknowledging frames, so this must be called often.
    pub fn poll(&mut self, patience: Duration) -> Result<Option<News>> {
        if self.line.asked.elapsed() > PULSE {
            // If the port has gone, the next read says so.
            _ = self.line.post([Some((kind::HELLO, &[]))]);
        }
        if self.news.queue.is_empty() {
            self.gather(patience)?;
        }
        Ok(self.news.queue.pop_front())
    }

    /// Adds the next message to the news, if one comes within `patience`.
    pub(super) fn gather(&mut self, patience: Duration) -> Result<()> {
        let Ok(bytes) = self.line.fetch(patience) else {
            self.news.tell(Event::Closed);
            return Ok(());
        };
        if let damaged @ 1.. = std::mem::take(&mut self.line.unwrapper.damaged) {
            self.news.tell(Event::Damaged(damaged));
        }
        if let Some((message, dropped)) = Message::parse(&bytes.unwrap_or_default())? {
            self.news.digest(message, dropped, self.driver.as_ref());
        }
        Ok(())
    }
}

impl Drop for Connection {
    /// A frame that no host will read must not be acknowledged.
    fn drop(&mut self) {
        if std::mem::take(&mut self.mac.auto_ack)
            && let Ok(request) = self.configuration()
        {
            _ = self.line.post([Some((kind::REQUEST, &request))]);
        }
    }
}

fn check_abilities(status: &Status, needed: u8) -> Result<()> {
    let lacks = |ability: u8| needed & ability != 0 && !status.can(ability);
    let verbs = [(ability::SENDS, "transmit"), (ability::RECEIVES, "receive")];
    if let Some((_, verb)) = verbs.into_iter().find(|&(ability, _)| lacks(ability)) {
        return Err(Error::input(format!("the board's design cannot {verb}"))
            .help("build and load `transceiver`"));
    }
    if lacks(ability::MAC) {
        return Err(Error::input("the board's design has no MAC")
            .note("addresses, acknowledgements, channel assessment and scans need one")
            .note("an O-QPSK design has one if it receives, and has the parallel port or SPI to its chip")
            .help("if it is such a design, build it again with this chipwright, and load it"));
    }
    if lacks(ability::TUNES) {
        return Err(Error::input(
            "the board's design does not set up its front end, so it cannot change its channel",
        ));
    }
    Ok(())
}
