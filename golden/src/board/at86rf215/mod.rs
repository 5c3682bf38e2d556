//! A model of the AT86RF215 in its I/Q radio mode, seen at its pins.
//!
//! It follows Atmel's data sheet 42415E (2016), whose sections the comments cite, and takes the
//! longest time that each step may take. It notes each rule that its user breaks. It has no filters,
//! interrupts, sleep or baseband, and knows nothing of voltages. Its [`GainControl`] stands apart, for
//! whoever feeds the antenna. Times are in microseconds from power-on.

mod gain;
mod link;
mod sampler;
mod spi;
#[cfg(test)]
mod tests;
mod words;

pub use gain::GainControl;
pub use sampler::Sampler;
pub use spi::Control;
pub use words::Burst;

use crate::modems::iq::Sample;
use crate::{Rng, board::mac::NO_LEVEL};
use rand::{Rng as _, SeedableRng};
use spi::{Access, Spi};
use std::collections::VecDeque;
use words::{Deframer, IQIFC0, IQIFC1, IQIFC2};

/// The frequency of RXCLK, in MHz (4.5.1).
pub const CLOCK_MHZ: f64 = 64.0;

/// Where the sub-GHz and the 2.4 GHz radio's registers begin (8).
const BASES: [usize; 2] = [0x100, 0x200];

/// Each radio's register of the level.
const RSSI: usize = 0x0D;

/// The registers that are modelled, with their initial values: the chip's, and each radio's.
const COMMON: [(usize, u8); 4] = [(0x07, 0x09), (IQIFC0, 0x14), (IQIFC1, 0x02), (0x0D, 0x34)];
const OWN: [(usize, u8); 11] = [
    (0x03, 0x00),
    (0x04, 0x08),
    (0x05, 0xF8),
    (0x06, 0x8C),
    (0x07, 0x00),
    (0x08, 0x00),
    (0x09, 0x0B),
    (0x0A, 0x01),
    (0x12, 0x08),
    (0x13, 0x01),
    (0x14, 0x7F),
];
/// The bands of each radio, in MHz (6.3.1).
pub const BANDS: [&[(f64, f64)]; 2] = [&[(389.5, 510.0), (779.0, 1020.0)], &[(2400.0, 2483.5)]];

/// A radio's state, numbered as its register shows it (5.2.10).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Off = 2,
    Prepared = 3,
    Sending = 4,
    Receiving = 5,
    Changing = 6,
    Reset = 7,
}

#[derive(Clone, Copy, Debug)]
struct Radio {
    state: State,
    /// The state that it is on its way to, and when it gets there.
    next: Option<(State, f64)>,
    /// When it reached `state`.
    since: f64,
    hz: f64,
}

/// The chip.
pub struct Chip {
    /// The samples that it will hear. After them comes noise of a unit or two.
    pub antenna: VecDeque<Sample>,
    /// The bursts that it has sent.
    pub sent: Vec<Burst>,
    /// The first rule that was broken.
    pub fault: Option<String>,
    /// The level at its antenna, which it shows in RFn_RSSI.
    pub level_dbm: i8,
    registers: [u8; 0x300],
    radios: [Radio; 2],
    now: f64,
    spi: Spi,
    deframer: Deframer,
    /// The words on RXD09 and RXD24, and how many bits have gone in all.
    words: [u32; 2],
    bits: u64,
    rng: Rng,
}

impl Default for Chip {
    fn default() -> Self {
        let radio = Radio { state: State::Reset, next: None, since: 0.0, hz: 0.0 };
        let mut chip = Self {
            antenna: VecDeque::new(),
            sent: Vec::new(),
            fault: None,
            level_dbm: -104,
            registers: [0; 0x300],
            radios: [radio; 2],
            now: 0.0,
            spi: Spi::default(),
            deframer: Deframer::default(),
            words: [0; 2],
            bits: 0,
            rng: Rng::seed_from_u64(215),
        };
        chip.reset(Some(0.0));
        chip
    }
}

impl Chip {
    fn complain(&mut self, rule: impl std::fmt::Display) {
        self.fault.get_or_insert_with(|| format!("at {:.2} µs, {rule}", self.now));
    }

    /// Holds the chip in reset, until `released` if that is known. Power-on takes 500 µs (10.8).
    fn reset(&mut self, released: Option<f64>) {
        for (address, value) in COMMON {
            self.registers[address] = value;
        }
        for (radio, base) in BASES.into_iter().enumerate() {
            OWN.iter().for_each(|&(offset, value)| self.registers[base + offset] = value);
            let next = released.map(|time| (State::Off, (time + 1.0).max(500.0)));
            self.radios[radio] =
                Radio { state: State::Reset, next, since: 0.0, hz: self.hz(radio) };
        }
        self.deframer = Deframer::default();
    }

    /// The carrier that a radio's registers ask for, in the IEEE scheme (6.3.2).
    fn hz(&self, radio: usize) -> f64 {
        let [spacing, low, high, channel, mode] =
            std::array::from_fn(|i| f64::from(self.registers[BASES[radio] + 4 + i]));
        (256.0 * high + low + (channel + 256.0 * (mode % 2.0)) * spacing) * 25e3
            + 1.5e9 * radio as f64
    }

    /// The carrier of the radio that is receiving.
    pub fn listening_hz(&self) -> Option<f64> {
        self.radios.iter().find(|radio| radio.state == State::Receiving).map(|radio| radio.hz)
    }

    /// What has left the antenna of the burst that is under way.
    pub fn burst(&self) -> &Burst {
        &self.deframer.burst
    }

    /// The time from an edge of RXCLK to the next change of RXD, in nanoseconds (table 4-18).
    pub fn skew_ns(&self) -> f64 {
        1.906 + f64::from(self.registers[IQIFC1] & 3)
    }

    /// Reads a register, as SPI does, but clears no flag.
    pub fn read(&self, address: usize) -> u8 {
        if let Some(radio) = BASES.iter().position(|base| base + RSSI == address) {
            // Table 6-13.
            let (Radio { state, since, .. }, divider) =
                (self.radios[radio], self.divider(BASES[radio] + 0x0A));
            let valid = state == State::Receiving && self.now >= since + 16.75 * divider as f64;
            return if valid { self.level_dbm } else { NO_LEVEL } as u8;
        }
        match BASES.iter().position(|base| base + 2 == address) {
            Some(radio) => self.radios[radio].state as u8,
            None => {
                self.registers.get(address).copied().unwrap_or(0) | self.deframer.flags(address)
            }
        }
    }

    /// Writes a register, as SPI does.
    pub fn write(&mut self, address: usize, value: u8) {
        let (radio, offset) =
            (BASES.iter().position(|&base| base == address & !0xFF), address & 0xFF);
        let known = if radio.is_some() { &OWN[..] } else { &COMMON[..3] };
        if address >= 0x300 || known.iter().all(|&(known, _)| known != offset) {
            return self.complain(format_args!("register {address:#06x} is not modelled"));
        }
        let states = self.radios.map(|radio| radio.state);
        let allowed = match (radio.map(|radio| states[radio]), offset) {
            _ if states.contains(&State::Reset) => false,
            (Some(_), 0x03) | (None, 0x07) => true,
            (Some(state), 0x04..=0x08) => [State::Off, State::Prepared].contains(&state),
            // The front ends and the link are set up in TRXOFF (4.5.3, 6.1, 6.2).
            (Some(state), _) => state == State::Off,
            (None, _) => states == [State::Off; 2],
        };
        if !allowed {
            return self
                .complain(format_args!("register {address:#06x} was written in {states:?}"));
        }
        self.registers[address] = value;
        match (radio, offset) {
            (Some(radio), 0x03) => self.command(radio, value),
            (Some(_), 0x08) if value >> 6 != 0 => self.complain("fine tuning is not modelled"),
            (Some(radio), 0x08) => self.radios[radio].hz = self.hz(radio),
            _ => {}
        }
    }

    /// The transitions of figure 5-5, with the times of table 10-7.
    fn command(&mut self, radio: usize, command: u8) {
        let Radio { state, hz, .. } = self.radios[radio];
        let (target, delay) = match (state, command) {
            (_, 0) => return,
            (State::Sending, _) => return self.complain("a command cut a transmission short"),
            (_, 2) => (State::Off, 0.2),
            (State::Off, 3) => (State::Prepared, 200.0),
            (State::Off, 5) => (State::Receiving, 200.0),
            (State::Prepared | State::Receiving, 3) => (State::Prepared, 0.2),
            (State::Prepared, 5) => (State::Receiving, 0.2),
            _ => {
                return self
                    .complain(format_args!("command {command} in {state:?} is not modelled"));
            }
        };
        if command != 2
            && !BANDS[radio].iter().any(|&(low, high)| (low..=high).contains(&(hz / 1e6)))
        {
            self.complain(format_args!("{} MHz is outside the radio's bands", hz / 1e6));
        }
        if target == State::Off {
            self.deframer = Deframer::default();
        }
        self.radios[radio].next = Some((target, self.now + delay));
        if state == State::Off {
            self.radios[radio].state = State::Changing;
        }
    }

    /// Lets time pass until `now`.
    pub fn advance(&mut self, now: f64) {
        self.now = now;
        for radio in &mut self.radios {
            if let Some((state, since)) = radio.next.filter(|&(_, time)| time <= now) {
                *radio = Radio { state, since, next: None, ..*radio };
            }
        }
    }

    /// Takes the levels of RSTN and SPI, and returns MISO's.
    pub fn control(&mut self, pins: Control) -> bool {
        match self.spi.step(self.now, pins) {
            Ok(None) => {}
            Ok(Some(Access::Hold)) => self.reset(None),
            Ok(Some(Access::Release)) => self.reset(Some(self.now)),
            Ok(Some(Access::Read(address))) => {
                self.spi.answer = self.read(address);
                self.deframer.sync &= address != IQIFC2;
            }
            Ok(Some(Access::Write(address, value))) => self.write(address, value),
            Err(rule) => self.complain(rule),
        }
        self.spi.miso
    }

    /// A radio's state, if its chip mode gives it the I/Q link (table 4-17).
    fn linked(&self, radio: usize) -> Option<State> {
        let mode = usize::from(self.registers[IQIFC1] >> 4 & 7);
        (mode == 1 || mode == 4 + radio).then_some(self.radios[radio].state)
    }

    /// Words for each sample, from RXDFE or TXDFE (tables 6-6 and 6-16).
    fn divider(&self, address: usize) -> u64 {
        match self.registers[address] & 15 {
            divider @ (1..=6 | 8 | 10) => divider.into(),
            _ => 1,
        }
    }

    /// Half a period of RXCLK passes. If it runs, returns its level, and those of RXD09 and RXD24 at
    /// that edge. A pair that is not driven, or not yet (10.13), gives noise.
    pub fn edge(&mut self) -> Option<(bool, [bool; 2])> {
        let on = [State::Prepared, State::Sending, State::Receiving];
        (0..2).find(|&radio| self.linked(radio).is_some_and(|state| on.contains(&state)))?;
        let (word, bit) = (self.bits / 32, 31 - self.bits % 32);
        self.bits += 1;
        for radio in (0..2).filter(|_| bit == 31) {
            let driven = self.linked(radio) == Some(State::Receiving)
                && self.now >= self.radios[radio].since + 10.0;
            self.words[radio] = if !driven {
                self.rng.random()
            } else if word.is_multiple_of(self.divider(BASES[radio] + 0x0A)) {
                let mut noise = || self.rng.random_range(-2..=2);
                words::word(
                    self.antenna.pop_front().unwrap_or_else(|| Sample::new(noise(), noise())),
                )
            } else {
                0
            };
        }
        let data = self.words.map(|word| word >> bit & 1 == 1);
        // Odd bits go with the rising edge (4.5.3).
        Some((bit % 2 == 1, self.echo().map_or(data, |echo| [echo; 2])))
    }
}
