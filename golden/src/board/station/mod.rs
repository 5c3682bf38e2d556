//! An O-QPSK radio design without its Verilog: the models of its cores, behind the serial protocol.
//!
//! The receiver is bit for bit the core's, and the MAC is its cycle model. The serial line, a payload's
//! decoder and a new tuning take no time, and no queue ever fills.

mod antenna;

use super::at86rf215::Burst;
use super::mac::{self, MUTE_BIT, Mac, NO_LEVEL, REJECTED, pair};
use super::protocol::{
    self, HOST_SECONDS, Tuning, Unwrapper, VERSION, ability, health, kind, outcome,
};
use crate::Result;
use crate::modems::iq::{BAD_FCS, Sample};
use crate::modems::oqpsk::{design::Design, fixed::Receiver, frame::PayloadCode};
use crate::stream::{Beat, MultiModel, Transfer};
use antenna::Antenna;
use num_complex::Complex32;
use std::collections::VecDeque;

/// Clocks of the MAC in a sample, while it has work. It is the fewest that a real design has.
const CLOCKS: usize = 8;

/// The board.
pub struct Station {
    /// Bytes from the host.
    pub to_board: VecDeque<u8>,
    /// Bytes for it.
    pub from_board: Vec<u8>,
    /// The bursts that it has sent.
    pub sent: Vec<Burst>,
    designs: (Design, mac::Design),
    identity: Vec<u8>,
    tuning: Tuning,
    unwrapper: Unwrapper,
    receiver: Receiver,
    mac: Mac,
    antenna: Antenna,
    /// The kind and the tag of the command that the MAC has.
    command: Option<(u8, u8)>,
    request: VecDeque<Beat>,
    records: VecDeque<Beat>,
    record: Vec<u8>,
    /// Samples since the last command.
    silence: u64,
}

fn beats(bytes: &[u8]) -> Vec<Beat> {
    Beat::frame(bytes.iter().map(|&byte| u64::from(byte)))
}

impl Station {
    /// A board that has just been powered up. `identity` ends each of its statuses.
    pub fn new(
        designs: (Design, mac::Design),
        payload: Option<PayloadCode>,
        identity: Vec<u8>,
        tuning: Tuning,
    ) -> Self {
        Self {
            to_board: VecDeque::new(),
            from_board: Vec::new(),
            sent: Vec::new(),
            designs,
            identity,
            tuning,
            unwrapper: Unwrapper::default(),
            receiver: Receiver::new(designs.0, payload.clone()),
            mac: Mac::new(designs.1),
            antenna: Antenna::new(designs.1.band, payload),
            command: None,
            request: VecDeque::new(),
            records: VecDeque::new(),
            record: Vec::new(),
            silence: 0,
        }
    }

    fn can(&self, ability: u8) -> bool {
        self.identity.first().is_some_and(|abilities| abilities & ability != 0)
    }

    /// Its carrier.
    pub fn hz(&self) -> f64 {
        Tuning::origin_hz(self.can(ability::HIGH_BAND))
            + f64::from(self.tuning.steps) * Tuning::STEP_HZ
    }

    /// Its transmitter's level.
    pub fn power(&self) -> u8 {
        self.tuning.power
    }

    fn say(&mut self, kind: u8, body: &[&[u8]]) {
        self.from_board
            .extend(protocol::wrap(&[&[VERSION << 4 | kind, 0, 0], &body.concat()[..]].concat()));
    }

    fn answer(&mut self, kind: u8, [tag, outcome]: [u8; 2], tail: &[u8]) {
        let (well, identity) =
            (health::SET_UP | health::CLOCKED | health::LOCKED, self.identity.clone());
        self.say(kind, &[&[tag, outcome, well], &self.tuning.to_bytes(), &identity, tail]);
    }

    fn tune(&mut self, settings: &[u8]) {
        let mut bytes = self.tuning.to_bytes();
        (bytes.iter_mut().zip(settings).zip([0xFF, 0xFF, 31, 3, 15]))
            .for_each(|((kept, given), mask)| *kept = given & mask);
        let (payload, tuning) = (self.antenna.payload().cloned(), Tuning::from_bytes(bytes));
        let fresh = Self::new(self.designs, payload, Vec::new(), tuning);
        (self.tuning, self.receiver, self.mac, self.antenna) =
            (tuning, fresh.receiver, fresh.mac, fresh.antenna);
        (self.records, self.record) = Default::default();
    }

    fn obey(&mut self, message: &[u8]) {
        let (tag, body) =
            (message.get(1).copied().unwrap_or(0), message.get(2..).unwrap_or_default());
        let kind = message[0] ^ VERSION << 4;
        self.silence = 0;
        let request = match (kind, body) {
            (kind::REQUEST, [_, ..]) => body.to_vec(),
            (kind::SEND, [user, frame @ ..]) if self.can(ability::SENDS) => {
                [&[user & 7], frame].concat()
            }
            (kind::HELLO, _) => return self.answer(kind::STATUS, [tag, outcome::DONE], &[]),
            (kind::TUNE, _) => {
                self.tune(body);
                return self.answer(kind::STATUS, [tag, outcome::DONE], &[]);
            }
            _ => return self.answer(kind::STATUS, [tag, outcome::REFUSED], &[]),
        };
        (self.request, self.command) = (beats(&request).into(), Some((kind, tag)));
    }

    /// One clock of the MAC, on which a sample's time may pass at a `level`.
    fn clock(&mut self, level: Option<u64>) {
        let offers = [
            self.request.front().copied(),
            level.map(|it| Beat::new(it, false)),
            self.records.front().copied(),
            self.antenna.word(),
        ];
        let transfers: [Transfer; 4] = offers.map(|offer| (offer, true));
        if self.mac.ready(pair::HOST) {
            self.request.pop_front();
        }
        if self.mac.ready(pair::RX) {
            self.records.pop_front();
        }
        let (byte, go) = (self.mac.output(pair::TX), self.mac.output(pair::AIR).is_some());
        self.antenna.clock(byte.filter(|_| self.can(ability::SENDS)), go, self.mac.ready(pair::TX));
        if let Some(beat) = self.mac.output(pair::RX) {
            self.record.push(beat.data.low() as u8);
            let record = beat.last.then(|| std::mem::take(&mut self.record));
            if let Some(record) = record.filter(|_| !REJECTED.is_set(beat.user)) {
                self.say(kind::FRAME, &[&record, &[beat.user as u8]]);
            }
        }
        if let Some(beat) = self.mac.output(pair::HOST) {
            let result = (beat.data.low() as u16).to_le_bytes();
            match self.command.take() {
                Some((kind::REQUEST, tag)) => {
                    self.answer(kind::RESULT, [tag, outcome::DONE], &result)
                }
                Some((_, tag)) => self.answer(kind::STATUS, [tag, result[0] & 3], &[]),
                None => {}
            }
        }
        self.mac.clock(&transfers);
    }

    /// Lets the time of the samples `heard` pass, at `level_dbm`, and adds what it sends to `radiated`.
    pub fn exchange(
        &mut self,
        heard: &[Sample],
        level_dbm: i8,
        radiated: &mut Vec<Complex32>,
    ) -> Result<()> {
        while let Some(byte) = self.command.is_none().then(|| self.to_board.pop_front()).flatten() {
            self.unwrapper.push(byte).into_iter().for_each(|message| self.obey(&message));
        }
        let deaf = self.antenna.is_deaf().then(|| vec![Sample::default(); heard.len()]);
        let records = self.receiver.records(deaf.as_deref().unwrap_or(heard))?;
        self.silence += heard.len() as u64;
        let absent = self.silence as f64 > HOST_SECONDS * self.designs.1.band.sample_rate();
        let mute = u64::from(absent || !self.can(ability::SENDS)) << MUTE_BIT;
        for _ in heard {
            let level = if self.antenna.is_deaf() { NO_LEVEL } else { level_dbm };
            self.clock(Some(u64::from(level as u8) | mute));
            for _ in 1..CLOCKS {
                if self.mac.is_busy() || !self.request.is_empty() || !self.records.is_empty() {
                    self.clock(None);
                }
            }
            let (hz, power) = (self.hz(), self.power());
            self.sent.extend(self.antenna.pass_sample(radiated).map(|samples| Burst {
                samples,
                hz,
                power,
            }));
        }
        for (record, fcs_ok) in records {
            let user = BAD_FCS.put((!fcs_ok).into());
            self.records.extend(beats(&record).into_iter().map(|beat| Beat { user, ..beat }));
        }
        Ok(())
    }
}
