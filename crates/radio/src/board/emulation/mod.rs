//! Boards that share the air, each behind a pseudo-terminal, so that they stand in for real ones.
//!
//! Their time runs only while something is going on: a command, a burst or a recording. Otherwise it
//! stands still, so a host's timers see a board that is slow only while it works.

mod air;
mod engine;
mod host;

pub use air::AirSettings;
pub(crate) use air::LEAST_POWER_DBM;
pub use engine::EmulatedBoard;

use crate::{Complex32, level::Leveller, recording::Recording, resample::Resampler, tuning::Mixer};
use air::{Air, SLICE};
use chipwright_base::{Error, Result};
use chipwright_golden::board::at86rf215::Burst;
use chipwright_golden::modems::iq::Sample;
use host::Host;
use std::{thread, time::Duration};

/// Slices between looks at the terminals.
const STEP: usize = 25;
/// Seconds for which time runs on after the last burst or byte: enough to decode the longest frame.
const QUIET: f64 = 2e-3;
/// The same after a byte, if the air has been quiet. It is counted in bytes.
const QUIET_BYTES: f64 = 30.0;
/// The same while a command has no answer. A board ignores one that is too long for it.
const PATIENCE: f64 = 1.0;
/// Samples of silence before each recording, in which a receiver wakes up and settles.
const GAP: usize = 1024;

/// What an emulated board does.
pub enum Happening {
    /// The chip began to listen on another carrier.
    Tuned(f64),
    /// A burst left the antenna.
    Sent(Burst),
}

/// What an emulation tells of. Boards are numbered from 0.
#[non_exhaustive]
pub enum Observation<'a> {
    /// A board did something.
    Board(usize, Happening),
    /// A board's host wrote this many messages that were damaged or cut short. The board ignores them.
    Damaged(usize, u64),
    /// The next samples of everything on the air, played and sent, with no loss or noise.
    Air(&'a [Complex32]),
}

type Observer<'a> = &'a mut dyn FnMut(Observation) -> Result<()>;

struct Node {
    board: EmulatedBoard,
    host: Host,
    carrier: Option<f64>,
}

/// Simulated boards with serial ports, on one air.
pub struct Emulation {
    nodes: Vec<Node>,
    air: Air,
    sample_rate: f64,
    /// Seconds for which time runs on after a byte.
    byte_quiet: f64,
    /// The time in seconds, and when the line or the air will have been quiet for long enough.
    now: f64,
    busy_until: f64,
    /// No more commands are taken, since a host that keeps asking would never let it end.
    closing: bool,
    bursts: u64,
}

impl Emulation {
    /// The most boards on one air.
    pub const MOST_BOARDS: usize = 32;

    /// Opens a pseudo-terminal for each of `boards`, whose design has `sample_rate` and `baud`.
    pub fn new(
        boards: Vec<EmulatedBoard>,
        sample_rate: f64,
        baud: usize,
        air: AirSettings,
    ) -> Result<Self> {
        air.check()?;
        let controlled: Vec<bool> = boards.iter().map(EmulatedBoard::has_gain_control).collect();
        let node = |board| Ok(Node { board, host: Host::new()?, carrier: None });
        Ok(Self {
            nodes: boards.into_iter().map(node).collect::<Result<_>>()?,
            air: Air::new(air, sample_rate, &controlled),
            sample_rate,
            byte_quiet: QUIET_BYTES * 10.0 / baud as f64,
            now: 0.0,
            busy_until: QUIET,
            closing: false,
            bursts: 0,
        })
    }

    /// Checks that a design at `sample_rate` can be played that channel of `recording`.
    pub fn check(recording: &Recording, sample_rate: f64, offset_hz: f64) -> Result<()> {
        let rate = recording.rate.unwrap_or(sample_rate);
        let (least, most) = (sample_rate / 8.0, sample_rate * 1024.0);
        if !(least..=most).contains(&rate) {
            return Err(Error::input(format!(
                "--rate is {rate}, but must be from {least} to {most}"
            )));
        }
        if offset_hz.abs() > rate / 2.0 {
            return Err(Error::input(format!("--offset-hz is outside a recording at {rate} Hz")));
        }
        if recording.is_file() { recording.open().map(drop) } else { Ok(()) }
    }

    /// The path that each board's host opens.
    pub fn ports(&self) -> Vec<String> {
        self.nodes.iter().map(|node| node.host.terminal.path()).collect()
    }

    fn is_quiet(&self) -> bool {
        let awaited = self.nodes.iter().any(|node| node.host.awaits());
        self.now > self.busy_until + if awaited { PATIENCE } else { 0.0 }
    }

    fn stay_busy(&mut self, seconds: f64) {
        self.busy_until = self.busy_until.max(self.now + seconds);
    }

    /// Runs every board for a slice. Returns whether any of them sent.
    fn run_slice(&mut self, observer: Observer) -> Result<bool> {
        let (mut radiated, mut sent) = (Vec::new(), false);
        for (number, Node { board, carrier, .. }) in self.nodes.iter_mut().enumerate() {
            let (heard, level) = self.air.hear(number);
            radiated.clear();
            board.exchange(&heard, level, &mut radiated)?;
            let [listening, sending] = board.carriers();
            listening.or(sending).into_iter().for_each(|hz| self.air.tune(number, hz));
            self.air.radiate(number, &radiated, board.power());
            sent |= !radiated.is_empty();
            if let Some(hz) = listening.filter(|&hz| carrier.replace(hz) != Some(hz)) {
                observer(Observation::Board(number, Happening::Tuned(hz)))?;
            }
            for burst in board.queues().2.drain(..) {
                self.bursts += 1;
                observer(Observation::Board(number, Happening::Sent(burst)))?;
            }
        }
        Ok(sent)
    }

    /// Simulates a little, unless `may_rest` and nothing is going on.
    fn step(&mut self, may_rest: bool, observer: Observer) -> Result<()> {
        let mut talks = false;
        for (number, Node { board, host, .. }) in self.nodes.iter_mut().enumerate() {
            let to_board = board.queues().0;
            if to_board.is_empty() && !self.closing {
                let (bytes, damaged) = host.fetch()?;
                to_board.extend(bytes);
                if damaged > 0 {
                    observer(Observation::Damaged(number, damaged))?;
                }
            }
            talks |= !to_board.is_empty();
        }
        if may_rest && !talks && self.is_quiet() {
            self.nodes.iter().for_each(|node| node.host.terminal.drop_claim());
            thread::sleep(Duration::from_millis(2));
            return Ok(());
        }
        let (mut on_air, mut sent) = (Vec::with_capacity(STEP * SLICE), false);
        for _ in 0..STEP {
            on_air.extend(self.air.advance());
            sent |= self.run_slice(observer)?;
        }
        observer(Observation::Air(&on_air))?;
        self.now += on_air.len() as f64 / self.sample_rate;
        for Node { board, host, .. } in &mut self.nodes {
            let bytes = std::mem::take(board.queues().1);
            talks |= !bytes.is_empty();
            host.deliver(&bytes)?;
        }
        if sent || talks {
            self.stay_busy(if sent { QUIET.max(self.byte_quiet) } else { self.byte_quiet });
        }
        Ok(())
    }

    /// Waits until every board has been tuned, and plays them the channel `offset_hz` above the
    /// recording's centre.
    pub fn play(
        &mut self,
        recording: &Recording,
        offset_hz: f64,
        observer: Observer,
    ) -> Result<()> {
        let rate = recording.rate.unwrap_or(self.sample_rate);
        let mut reader = recording.open()?;
        while !self.nodes.iter().all(|node| node.host.is_listening) {
            self.step(true, observer)?;
        }
        let mut mixer = Mixer::new(-offset_hz, rate);
        let mut resampler = Resampler::new(rate, self.sample_rate);
        let (mut leveller, mut raw, mut samples) = (Leveller::default(), Vec::new(), Vec::new());
        self.air.played.extend([Complex32::default(); GAP]);
        self.air.levelled.extend([Sample::default(); GAP]);
        while reader.read(&mut raw)? {
            mixer.shift(&mut raw);
            resampler.push(&raw, &mut samples);
            self.air.levelled.extend(leveller.push(&samples, false));
            self.air.played.extend(samples.drain(..));
            // Enough stays queued that the recording never runs dry within a step.
            while self.air.levelled.len() > GAP {
                self.step(false, observer)?;
            }
        }
        resampler.finish(&mut samples);
        self.air.levelled.extend(leveller.push(&samples, true));
        self.air.played.extend(samples);
        while !self.air.levelled.is_empty() {
            self.step(false, observer)?;
        }
        self.stay_busy(QUIET + GAP as f64 / self.sample_rate);
        Ok(())
    }

    /// Serves the hosts until `bursts` have been sent, all is quiet, and the hosts have read everything.
    pub fn finish(mut self, bursts: u64, observer: Observer) -> Result<()> {
        while self.bursts < bursts || !self.is_quiet() {
            self.closing = self.bursts >= bursts;
            self.step(true, observer)?;
        }
        self.nodes.iter().try_for_each(|node| node.host.terminal.drain())
    }
}
