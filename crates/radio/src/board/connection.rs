//! The host's end of the serial line.

use super::{BoardSettings, Findings, Message, Status, driver::Driver};
use crate::{
    channel::Channel,
    pcap,
    phy::{self, Frame, Phy},
};
use chipwright_base::{Error, Result};
use chipwright_golden::board::protocol::{
    self, Tuning, Unwrapper, VERSION, ability, health, kind, outcome,
};
use serialport::{ClearBuffer, SerialPort};
use std::{
    collections::VecDeque,
    io::{self, ErrorKind},
    time::{Duration, Instant, SystemTime},
};

/// The longest that one read waits.
const PATIENCE: Duration = Duration::from_millis(100);
/// How often a board is asked how it is.
const PULSE: Duration = Duration::from_secs(1);
/// A frame's time is set by the host's clock again when the two differ by more seconds than this.
const MOST_DRIFT: f64 = 0.5;
/// The radio's bands in MHz: those of its sub-GHz half, and of its 2.4 GHz half.
const BANDS: [&[(f64, f64)]; 2] = [&[(389.5, 510.0), (779.0, 1020.0)], &[(2400.0, 2483.5)]];

/// What a listening board brings.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// A frame, and when it began, from the start of 1970.
    Frame(Frame, Duration),
    /// The board's queue was full, and this many frames were dropped.
    Dropped(u16),
    /// This many messages were damaged on the serial line.
    Damaged(u64),
    /// The front end has stopped working.
    Trouble(&'static str),
    /// The port has gone, as when the board is unplugged.
    Closed,
}

/// A serial port, and the messages that have come on it.
struct Line {
    port: Box<dyn SerialPort>,
    unwrapper: Unwrapper,
    messages: VecDeque<Vec<u8>>,
    timeout: Duration,
    tag: u8,
}

fn lost(cause: io::Error) -> Error {
    Error::tool(format!("the serial port failed: {cause}")).help("check the board's cable")
}

impl Line {
    fn post(&mut self, kind: u8, body: &[u8]) -> io::Result<()> {
        self.port.set_timeout(self.timeout)?;
        self.port.write_all(&protocol::wrap(&[&[VERSION << 4 | kind, self.tag], body].concat()))
    }

    /// The next message, unless the line is quiet.
    fn fetch(&mut self) -> io::Result<Option<Vec<u8>>> {
        if self.messages.is_empty() {
            let mut bytes = [0; 4096];
            self.port.set_timeout(PATIENCE)?;
            let count = match self.port.read(&mut bytes) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Err(it) if [ErrorKind::TimedOut, ErrorKind::Interrupted].contains(&it.kind()) => 0,
                other => other?,
            };
            self.messages.extend(bytes[..count].iter().filter_map(|&it| self.unwrapper.push(it)));
        }
        Ok(self.messages.pop_front())
    }

    /// Gives a command and waits for its answer, with the count of dropped frames. Frames that come
    /// first go to `frames`. Only a hello is repeated, so that nothing is sent twice.
    fn ask(&mut self, kind: u8, body: &[u8], frames: &mut Vec<Vec<u8>>) -> Result<(Status, u16)> {
        self.tag = self.tag.wrapping_add(1);
        self.post(kind, body).map_err(lost)?;
        let (start, mut posts) = (Instant::now(), 1);
        while start.elapsed() < self.timeout {
            if kind == kind::HELLO && start.elapsed() > PULSE * posts {
                self.post(kind, body).map_err(lost)?;
                posts += 1;
            }
            let Some(bytes) = self.fetch().map_err(lost)? else { continue };
            match Message::parse(&bytes)? {
                Some((Message::Status(it), dropped)) if it.tag == self.tag => {
                    return Ok((it, dropped));
                }
                Some((Message::Record(..), _)) => frames.push(bytes),
                _ => {}
            }
        }
        let error = Error::tool(format!("the board gave no answer in {:?}", self.timeout));
        Err(match self.unwrapper.damaged {
            0 => error.help("check --port and --baud, and that a radio design is loaded"),
            _ => error.note("bytes came that make no message").help("check --baud and --port"),
        })
    }
}

/// A board that has answered, and whose front end works.
pub struct Connection {
    line: Line,
    phy: &'static str,
    driver: Box<dyn Driver>,
    status: Status,
    findings: Option<Findings>,
    dropped: u16,
    /// The moment of the receiver's first sample, and its time from 1970.
    start: (Instant, Duration),
    /// Seconds by which the count of samples has fallen behind the host's clock.
    lag: f64,
    latest: f64,
    asked: Instant,
    events: VecDeque<Event>,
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
        let refused = |cause: serialport::Error| {
            Error::input(format!("cannot open the serial port {port}: {cause}")).help(match cause.kind {
                serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
                    "join the group that owns it, which is often dialout"
                }
                _ => "name the board's port, such as /dev/ttyUSB1, and close programs that use it",
            })
        };
        let port = serialport::new(port, baud).open().map_err(refused)?;
        port.clear(ClearBuffer::Input).map_err(refused)?;
        let now = || SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        // An answer to an earlier program's command is unlikely to have the same tag.
        let (tag, messages) = (now().subsec_micros() as u8, VecDeque::new());
        let mut line = Line { port, unwrapper: Unwrapper::default(), messages, timeout, tag };

        let (status, _) = line.ask(kind::HELLO, &[], &mut Vec::new())?;
        let (phy, driver) = open_driver(&status, settings)?;
        if !status.can(needed) {
            let verb = if needed == ability::SENDS { "transmit" } else { "receive" };
            return Err(Error::input(format!("the board's design cannot {verb}"))
                .help("build and load `transceiver`"));
        }
        let tuning = tuning(&status, driver.as_ref(), settings)?.to_bytes();
        let tuning = [&tuning[..], &driver.receiver_user()].concat();
        let (mut status, mut dropped) = line.ask(kind::PROVE, &tuning, &mut Vec::new())?;
        // The parallel port has no link to prove, and an older design has no test.
        if status.outcome == outcome::REFUSED {
            (status, dropped) = line.ask(kind::TUNE, &tuning, &mut Vec::new())?;
        }
        let findings = status.findings.clone();
        let (start, mut early) = ((Instant::now(), now()), Vec::new());
        line.unwrapper.damaged = 0;
        // The link may need a moment more to lock.
        for _ in 0..3 {
            if status.trouble().is_some() {
                (status, _) = line.ask(kind::HELLO, &[], &mut early)?;
            }
        }
        if let Some(trouble) = status.trouble() {
            let (error, tested) = (Error::tool(trouble), health::SET_UP | health::CLOCKED);
            return Err(match findings.filter(|_| status.health & tested == tested) {
                Some(findings) => error.note(format!("the test of the link found: {findings}")),
                None => error,
            });
        }
        if needed == ability::SENDS
            && let Some(trouble) = findings.as_ref().and_then(Findings::send_trouble)
        {
            return Err(Error::tool(trouble));
        }
        line.messages = early.into_iter().chain(line.messages).collect();
        let (asked, events) = (start.0, VecDeque::new());
        Ok(Self {
            line,
            phy,
            driver,
            status,
            findings,
            dropped,
            start,
            lag: 0.0,
            latest: 0.0,
            asked,
            events,
        })
    }

    /// The board's latest status.
    pub fn status(&self) -> &Status {
        &self.status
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
        Channel::at(self.status.hz()?, self.driver.channels())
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
        let frame = self.driver.pack(payload)?;
        let (status, _) = self.line.ask(kind::SEND, &frame.body, &mut Vec::new())?;
        match status.outcome {
            outcome::DONE => Ok(frame.psdu),
            outcome::REFUSED => Err(Error::input(format!(
                "the board's transmitter takes no frame of {} bytes in {}",
                frame.psdu.len(),
                status.code
            ))),
            _ if status.trouble().is_none() && status.health & health::UNHEARD != 0 => {
                Err(Error::tool("the radio chip did not take the frame's words")
                    .help("check the TXCLK and TXD wires"))
            }
            _ => Err(Error::tool("the front end did not send the frame")
                .note(status.trouble().unwrap_or("it stalled, and was restarted"))),
        }
    }

    /// Waits a moment for something to happen.
    pub fn listen(&mut self) -> Result<Option<Event>> {
        if self.events.is_empty() {
            let Ok(bytes) = self.line.fetch() else { return Ok(Some(Event::Closed)) };
            if self.asked.elapsed() > PULSE {
                self.asked = Instant::now();
                // If the port has gone, the next read says so.
                _ = self.line.post(kind::HELLO, &[]);
            }
            let damaged = std::mem::take(&mut self.line.unwrapper.damaged);
            self.events.extend((damaged > 0).then_some(Event::Damaged(damaged)));
            if let Some((message, dropped)) = Message::parse(&bytes.unwrap_or_default())? {
                self.digest(message, dropped);
            }
        }
        Ok(self.events.pop_front())
    }

    fn digest(&mut self, message: Message, dropped: u16) {
        // A count that goes back belongs to an earlier message, or to a board that has restarted.
        let more = dropped.wrapping_sub(std::mem::replace(&mut self.dropped, dropped));
        self.events.extend((1..0x8000).contains(&more).then_some(Event::Dropped(more)));
        match message {
            Message::Status(status) => {
                let trouble = status.trouble().filter(|_| status.health != self.status.health);
                self.events.extend(trouble.map(Event::Trouble));
                self.status = status;
            }
            Message::Record(record, user) => {
                // The board's count of samples spaces frames exactly, but wraps within seconds.
                let (now, rate) = (self.start.0.elapsed().as_secs_f64(), self.status.sample_rate());
                let taken = ((now - self.lag + 2.0 * MOST_DRIFT) * rate) as u64;
                let Some(frame) = self.driver.read(&record, user, taken) else {
                    return self.events.push_back(Event::Damaged(1));
                };
                let counted = frame.sample as f64 / rate;
                if (now - self.lag - counted).abs() > MOST_DRIFT {
                    self.lag = now - counted;
                }
                self.latest = self.latest.max(counted + self.lag);
                let time = self.start.1 + Duration::from_secs_f64(self.latest);
                self.events.push_back(Event::Frame(frame, time));
            }
        }
    }
}

/// The name of the board's PHY, and its driver.
fn open_driver(
    status: &Status,
    settings: &BoardSettings,
) -> Result<(&'static str, Box<dyn Driver>)> {
    let (name, open) = phy::driver(status.phy).ok_or_else(|| {
        Error::input(format!("the board has PHY number {}, which is not known", status.phy))
            .help("use the chipwright that built its design")
    })?;
    if let Some(wanted) = &settings.phy
        && Phy::named(wanted)?.name != name
    {
        return Err(Error::input(format!("the board's design was built for --phy {name}")));
    }
    Ok((name, open(status, settings)?))
}

fn tuning(status: &Status, driver: &dyn Driver, settings: &BoardSettings) -> Result<Tuning> {
    let tunes =
        (settings.channel, settings.hz, settings.power, settings.skew) != (None, None, None, None);
    if tunes && !status.can(ability::TUNES) {
        return Err(Error::input("the board's design does not set up its front end")
            .help("leave out --channel, --frequency, --power and --skew"));
    }
    let Tuning { mut steps, power, skew, .. } = status.tuning;
    if let Some(hz) =
        settings.channel.map(|number| driver.channel(number)).transpose()?.or(settings.hz)
    {
        let (high_band, mhz) = (status.can(ability::HIGH_BAND), hz / 1e6);
        let bands = BANDS[usize::from(high_band)];
        if !bands.iter().any(|&(low, high)| (low..=high).contains(&mhz)) {
            let bands: Vec<String> = bands.iter().map(|(a, b)| format!("{a} to {b} MHz")).collect();
            return Err(Error::input(format!("the board's design cannot tune to {mhz} MHz"))
                .note(format!("it covers {}", bands.join(" and "))));
        }
        let exact = (hz - Tuning::origin_hz(high_band)) / Tuning::STEP_HZ;
        if (exact - exact.round()).abs() > 1e-3 {
            return Err(Error::input(format!("{mhz} MHz is no multiple of 25 kHz")));
        }
        steps = exact.round() as u16;
    }
    Ok(Tuning {
        steps,
        bandwidth: Tuning::bandwidth_for(driver.bandwidth_hz()),
        power: settings.power.unwrap_or(power),
        skew: settings.skew.unwrap_or(skew | Tuning::ANY_SKEW),
    })
}
