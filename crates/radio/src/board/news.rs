//! What a listening board tells its host, with each frame's time.

use super::{Message, Status, driver::Driver};
use crate::{channel::Channel, phy::Frame};
use chipwright_golden::board::mac::{HANDLING, LEVEL_BYTE, NO_LEVEL, handling};
use chipwright_golden::board::protocol::ability;
use std::{
    collections::VecDeque,
    time::{Duration, Instant, SystemTime},
};

/// A frame's time is set by the host's clock again when the two differ by more seconds than this.
const MOST_DRIFT: f64 = 0.5;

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

/// A frame, with all that the board knows of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Heard {
    /// The frame.
    pub frame: Frame,
    /// When it began, from the start of 1970.
    pub time: Duration,
    /// Its channel, if that is known.
    pub channel: Option<Channel>,
    /// Its level at the antenna, if the board reads that from its chip.
    pub dbm: Option<i8>,
    /// Whether the board acknowledged it.
    pub acknowledged: bool,
    /// Whether that acknowledgement had the pending bit set.
    pub pending: bool,
}

/// An [`Event`], but with more about each frame.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum News {
    /// A frame.
    Heard(Heard),
    /// Anything else.
    Other(Event),
}

/// Turns a board's messages into news.
pub struct Newsroom {
    pub status: Status,
    pub queue: VecDeque<News>,
    /// Whether frames count that came before the MAC had its settings.
    pub takes_unfiltered: bool,
    dropped: u16,
    /// The moment of the receiver's first sample, and its time from 1970.
    start: (Instant, Duration),
    /// Seconds by which the count of samples has fallen behind the host's clock.
    lag: f64,
    latest: Duration,
}

fn now() -> (Instant, Duration) {
    (Instant::now(), SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default())
}

impl Newsroom {
    pub fn new(status: Status, dropped: u16) -> Self {
        let (queue, latest) = Default::default();
        Self { status, queue, takes_unfiltered: true, dropped, start: now(), lag: 0.0, latest }
    }

    /// The receiver has just begun to count its samples again.
    pub fn restart(&mut self) {
        (self.start, self.lag) = (now(), 0.0);
    }

    pub fn tell(&mut self, event: Event) {
        self.queue.push_back(News::Other(event));
    }

    pub fn digest(&mut self, message: Message, dropped: u16, driver: &dyn Driver) {
        // A count that goes back belongs to an earlier message, or to a board that has restarted.
        let more = dropped.wrapping_sub(std::mem::replace(&mut self.dropped, dropped));
        if (1..0x8000).contains(&more) {
            self.tell(Event::Dropped(more));
        }
        match message {
            Message::Status(status) => {
                let trouble = status.trouble().filter(|_| status.health != self.status.health);
                trouble.into_iter().for_each(|trouble| self.tell(Event::Trouble(trouble)));
                self.status = status;
            }
            Message::Record(record, user) => self.read(&record, user, driver),
        }
    }

    fn read(&mut self, record: &[u8], user: u8, driver: &dyn Driver) {
        let has_mac = self.status.can(ability::MAC);
        let handled = if has_mac { HANDLING.get(user.into()) as u8 } else { handling::UNSET };
        if handled == handling::UNSET && !self.takes_unfiltered {
            return;
        }
        // The board's count of samples spaces frames exactly, but wraps within seconds.
        let (now, rate) = (self.start.0.elapsed().as_secs_f64(), self.status.sample_rate());
        let taken = ((now - self.lag + 2.0 * MOST_DRIFT) * rate) as u64;
        let Some(frame) = driver.read(record, user, taken) else {
            return self.tell(Event::Damaged(1));
        };
        let (counted, began) = (frame.sample as f64 / rate, now - driver.airtime(&frame));
        if (began - self.lag - counted).abs() > MOST_DRIFT {
            self.lag = began - counted;
        }
        self.latest =
            self.latest.max(self.start.1 + Duration::from_secs_f64((counted + self.lag).max(0.0)));
        let knows_level = handled != handling::UNSET && self.status.reads_dbm();
        self.queue.push_back(News::Heard(Heard {
            frame,
            time: self.latest,
            channel: self.status.hz().and_then(|hz| Channel::at(hz, driver.channels())),
            dbm: Some(record[LEVEL_BYTE] as i8).filter(|&level| knows_level && level != NO_LEVEL),
            acknowledged: handled >= handling::ACKNOWLEDGED,
            pending: handled == handling::PENDING,
        }));
    }
}
