//! The MAC's cycle model, from its data sheet. It is also the MAC of a board without Verilog.

mod access;
mod configuration;
mod intake;
mod records;
mod sender;

use super::{ASSESSMENT_SYMBOLS, Design, MUTE_BIT, NO_LEVEL, Outcome, RANDOM_TAPS, pair};
use crate::stream::{Beat, MultiModel, Transfer};
use access::{Channel, Job};
use configuration::Configuration;
use intake::Intake;
use records::{Circumstances, Reaction, Records};
use sender::Sender;

/// The cycle model of `oqpsk-mac` and `oqpsk-subghz-mac`.
pub struct Mac {
    design: Design,
    awake: bool,
    configuration: Configuration,
    intake: Intake,
    job: Option<Job>,
    records: Records,
    sender: Sender,
    samples: usize,
    /// The levels at the last two ends of eight symbols, the older first.
    levels: [i8; 2],
    mute: bool,
    random: u16,
}

impl Mac {
    /// The core just after a reset.
    pub fn new(design: Design) -> Self {
        Self {
            design,
            awake: false,
            configuration: Configuration::default(),
            intake: Intake::default(),
            job: None,
            records: Records::default(),
            sender: Sender::default(),
            samples: 0,
            levels: [NO_LEVEL; 2],
            mute: false,
            random: 1,
        }
    }

    /// Whether a clock without a sample could do more than draw a random number.
    pub fn is_busy(&self) -> bool {
        self.records.is_within() || self.sender.is_feeding()
    }
}

impl MultiModel for Mac {
    fn ready(&self, pair: usize) -> bool {
        match pair {
            pair::HOST => {
                let waits = self.intake.is_configuring() && self.records.is_within();
                self.awake && self.job.is_none() && !waits
            }
            pair::RX => {
                self.records.ready(self.intake.is_configuring() || self.sender.is_answering())
            }
            pair::TX => self.sender.is_waiting(),
            _ => true,
        }
    }

    fn output(&self, pair: usize) -> Option<Beat> {
        match pair {
            pair::HOST => Some(Beat::new(u64::from(self.job.as_ref()?.report()?.to_bits()), true)),
            pair::RX => self.records.output(),
            pair::TX => self.sender.byte(),
            _ => self
                .sender
                .lets_go()
                .then(|| Beat::new(u64::from(self.sender.is_answering()), true)),
        }
    }

    fn clock(&mut self, transfers: &[Transfer]) {
        let [host, air, rx, tx] = transfers else { panic!("the MAC has four pairs of streams") };
        let (level, symbol) =
            (air.0.map(|beat| beat.data.low() as i8), self.design.band.symbol_samples());
        self.samples += usize::from(level.is_some());
        let symbol_ends = level.is_some() && self.samples.is_multiple_of(symbol);
        let (overdue, within) = (self.records.is_overdue(), self.records.is_within());
        let spaced = self.sender.is_spaced();
        let [requests, reads, hears] =
            [pair::HOST, pair::RX, pair::TX].map(|pair| self.ready(pair));

        let circumstances = Circumstances {
            settings: self.configuration.settings(),
            level: self.levels[0],
            awaited: self.job.as_ref().and_then(Job::awaited),
            may_answer: self.sender.is_idle() && !self.mute,
            answering: self.sender.is_answering(),
        };
        let reaction = self.records.clock(rx, reads, level.is_some(), &circumstances, &self.design);
        let ended = self.sender.clock([tx.1, air.1], tx.0.filter(|_| hears), symbol_ends, overdue);
        let mut pending = None;
        match reaction {
            Some(Reaction::Answer { frame, coded, long }) => {
                let band =
                    if self.design.band.is_sub_ghz() { self.configuration.band() } else { 0 };
                let coded =
                    u8::from(coded && self.design.codes_acks) << (self.design.user_bits() - 1);
                self.sender.answer(frame, coded | band, long);
            }
            Some(Reaction::Acknowledged(bit)) => pending = Some(bit),
            None => {}
        }

        if let Some(job) = &mut self.job {
            let ended = ended.map(|code| [Outcome::Done, Outcome::Refused].get(code).copied());
            let channel = Channel {
                level,
                symbol_ends,
                spaced,
                within,
                random: self.random,
                ended: ended.map(|outcome| outcome.unwrap_or(Outcome::Failed)),
                pending,
            };
            if job.report().is_some() && host.1 {
                self.job = None;
            } else {
                job.clock(&channel, &self.configuration, &mut self.sender);
            }
        }
        self.random = self.random << 1 | (self.random & RANDOM_TAPS).count_ones() as u16 & 1;
        if let Some(beat) = host.0.filter(|_| requests) {
            let user_mask = (1 << self.design.user_bits()) - 1;
            self.job = self.intake.take(beat, user_mask, &mut self.configuration, &mut self.random);
        }
        if let Some((beat, level)) = air.0.zip(level) {
            self.mute = beat.data.lane(1, MUTE_BIT) == 1;
            if self.samples.is_multiple_of(ASSESSMENT_SYMBOLS * symbol) {
                self.levels = [self.levels[1], level];
            }
        }
        self.awake = true;
    }
}
