//! A request under way: unslotted CSMA-CA, the wait for an acknowledgement, and retries.

use super::{configuration::Configuration, sender::Sender};
use crate::board::mac::{ASSESSMENT_SYMBOLS, Access, BACKOFF_SYMBOLS, NO_LEVEL, Outcome, Report};

/// What a job sees on one clock.
pub struct Channel {
    /// The level, if a sample's time passes.
    pub level: Option<i8>,
    pub symbol_ends: bool,
    /// Nothing is being sent, and the spacing after the last frame is over.
    pub spaced: bool,
    /// A record is passing.
    pub within: bool,
    pub random: u16,
    /// What came of the host's frame, if that is told now.
    pub ended: Option<Outcome>,
    /// The pending bit of the awaited acknowledgement, if that is judged now.
    pub pending: Option<bool>,
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    Draw,
    /// Whole periods to come, and the symbols left of this one.
    BackOff(u8, usize),
    /// Symbols left, and whether the front end has been deaf.
    Assess(usize, bool),
    Send,
    Await(u16),
    End(Outcome),
}

pub struct Job {
    frame: Vec<u8>,
    user: u8,
    access: Access,
    /// The periods of a measurement.
    measures: Option<u8>,
    step: Step,
    /// How often this try has found the channel busy.
    busy: u8,
    peak: i8,
}

impl Job {
    pub fn sending(frame: &[u8], user: u8, access: Access) -> Self {
        let frame = frame.to_vec();
        Self { frame, user, access, measures: None, step: Step::Start, busy: 0, peak: i8::MIN }
    }

    pub fn measuring(periods: u8) -> Self {
        Self { measures: Some(periods), ..Self::sending(&[], 0, Access::default()) }
    }

    pub fn ended(outcome: Outcome, retries: u8) -> Self {
        let access = Access { retries, ..Access::default() };
        Self { step: Step::End(outcome), ..Self::sending(&[], 0, access) }
    }

    pub fn report(&self) -> Option<Report> {
        let Step::End(outcome) = self.step else { return None };
        Some(Report { outcome, retries_left: self.access.retries, peak_dbm: self.peak })
    }

    /// The sequence number of the acknowledgement that it waits for.
    pub fn awaited(&self) -> Option<u8> {
        matches!(self.step, Step::Await(_)).then(|| self.frame.get(2).copied().unwrap_or(0))
    }

    pub fn clock(&mut self, now: &Channel, configuration: &Configuration, sender: &mut Sender) {
        let (passed, free) = (usize::from(now.symbol_ends), now.spaced && !now.within);
        let was_quiet = self.peak < configuration.threshold();
        let listens = match self.step {
            Step::Assess(..) => true,
            step => matches!(step, Step::BackOff(..)) && self.measures.is_some(),
        };
        let level = now.level.filter(|&level| listens && level != NO_LEVEL);
        self.peak = self.peak.max(level.unwrap_or(i8::MIN));
        let next = match self.step {
            Step::Start if !(now.symbol_ends && free) => Step::Start,
            Step::Start if self.measures.is_none() && self.access.backoffs.is_none() => Step::Send,
            Step::Start => {
                self.busy = 0;
                Step::Draw
            }
            Step::Draw => {
                let [least, most] = configuration.exponents();
                let exponent = (least + self.busy).min(most).max(least).min(8);
                Step::BackOff(self.measures.unwrap_or((now.random % (1 << exponent)) as u8), 0)
            }
            Step::BackOff(0, 0) if !now.spaced => self.step,
            Step::BackOff(0, 0) => {
                self.peak = if self.measures.is_some() { self.peak } else { i8::MIN };
                Step::Assess(ASSESSMENT_SYMBOLS, false)
            }
            Step::BackOff(periods, 0) => Step::BackOff(periods - 1, BACKOFF_SYMBOLS),
            Step::BackOff(periods, left) => Step::BackOff(periods, left - passed),
            Step::Assess(0, _) if self.measures.is_some() => Step::End(Outcome::Done),
            Step::Assess(0, false) if was_quiet && free => Step::Send,
            Step::Assess(0, _) if Some(self.busy) == self.access.backoffs => {
                Step::End(Outcome::ChannelBusy)
            }
            Step::Assess(0, _) => {
                self.busy += 1;
                Step::Draw
            }
            Step::Assess(left, deaf) => {
                Step::Assess(left - passed, deaf || now.level == Some(NO_LEVEL))
            }
            Step::Send => match (now.ended, self.access.wait_symbols) {
                (None, _) => Step::Send,
                (Some(Outcome::Done), wait @ 1..) => Step::Await(wait),
                (Some(outcome), _) => Step::End(outcome),
            },
            Step::Await(_) if now.pending.is_some() => {
                sender.space_after(self.frame.len() + 2);
                Step::End(if now.pending == Some(true) {
                    Outcome::Pending
                } else {
                    Outcome::Acknowledged
                })
            }
            Step::Await(0) if self.access.retries == 0 => Step::End(Outcome::NoAck),
            Step::Await(0) => {
                self.access.retries -= 1;
                Step::Start
            }
            Step::Await(left) => Step::Await(left - passed as u16),
            Step::End(_) => self.step,
        };
        if matches!(next, Step::Send) && !matches!(self.step, Step::Send) {
            sender.send(&self.frame, self.user);
        }
        self.step = next;
    }
}
