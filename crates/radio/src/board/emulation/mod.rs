//! A [`Bench`] behind a pseudo-terminal, so that it stands in for a board.

use super::{Bench, Message};
use crate::{level::Leveller, recording::Recording, resample::Resampler, tuning::Mixer};
use chipwright_base::{Error, Result};
use chipwright_golden::board::at86rf215::Burst;
use chipwright_golden::board::protocol::{Unwrapper, VERSION, kind, outcome};
use chipwright_golden::modems::iq::Sample;
use serialport::{SerialPort, TTYPort};
use std::{
    io::{Read, Write},
    thread,
    time::{Duration, Instant},
};

/// Simulated microseconds between looks at the terminal.
const SLICE: f64 = 50.0;
/// After this many with no byte and no command in hand, the board has nothing more to say.
const QUIET: f64 = 2000.0;
/// Samples of silence before each recording, in which a receiver wakes up and settles.
const GAP: usize = 1024;

/// What the emulator tells of.
pub enum Happening {
    /// The chip began to listen on another carrier.
    Tuned(f64),
    /// A burst left the antenna.
    Sent(Burst),
}

type Observer<'a> = &'a mut dyn FnMut(Happening) -> Result<()>;

/// A simulated board with a serial port.
pub struct Emulator {
    bench: Bench,
    sample_rate: f64,
    ours: TTYPort,
    theirs: TTYPort,
    /// The messages to the board and from it.
    taps: [Unwrapper; 2],
    /// Commands that have no answer yet.
    unanswered: usize,
    tune_tag: Option<u8>,
    tuned: bool,
    listening: bool,
    /// No more commands are taken, since a host that keeps asking would never let it end.
    closing: bool,
    carrier: Option<f64>,
    /// When the line was last busy.
    busy: f64,
    bursts: u64,
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::tool(format!("the pseudo-terminal failed: {cause}"))
}

impl Emulator {
    /// Opens a pseudo-terminal for `bench`, whose design takes `sample_rate`.
    pub fn new(bench: Bench, sample_rate: f64) -> Result<Self> {
        let (ours, theirs) = TTYPort::pair().map_err(failed)?;
        Ok(Self {
            bench,
            sample_rate,
            ours,
            theirs,
            taps: Default::default(),
            unanswered: 0,
            tune_tag: None,
            tuned: false,
            listening: false,
            closing: false,
            carrier: None,
            busy: 0.0,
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

    /// The path that a host opens.
    pub fn port(&self) -> String {
        self.theirs.name().unwrap_or_default()
    }

    fn is_quiet(&self) -> bool {
        let idle = self.bench.now() - self.busy;
        self.bench.to_board.is_empty()
            && idle > QUIET * if self.unanswered > 0 { 500.0 } else { 1.0 }
    }

    /// Simulates a little, unless `may_rest` and nothing is going on.
    fn step(&mut self, may_rest: bool, observer: Observer) -> Result<()> {
        let waiting = self.ours.bytes_to_read().map_err(failed)?;
        let takes = self.bench.to_board.is_empty() && !self.closing;
        let mut bytes = vec![0; if takes { waiting as usize } else { 0 }];
        self.ours.read_exact(&mut bytes).map_err(failed)?;
        for message in bytes.iter().filter_map(|&byte| self.taps[0].push(byte)) {
            self.unanswered += 1;
            if [kind::TUNE, kind::PROVE].iter().any(|kind| message[0] == VERSION << 4 | kind) {
                self.tune_tag = message.get(1).copied();
            }
        }
        self.bench.to_board.extend(bytes);
        if may_rest && self.is_quiet() {
            thread::sleep(Duration::from_millis(5));
            return Ok(());
        }
        if !self.bench.to_board.is_empty() {
            self.busy = self.bench.now();
        }
        self.bench.run(SLICE)?;

        let bytes = std::mem::take(&mut self.bench.from_board);
        for message in bytes.iter().filter_map(|&byte| self.taps[1].push(byte)) {
            if let Some((Message::Status(status), _)) = Message::parse(&message)? {
                self.unanswered = self.unanswered.saturating_sub(1);
                self.tuned |=
                    self.tune_tag == Some(status.tag) && status.outcome != outcome::REFUSED;
                self.listening |= self.tuned && status.trouble().is_none();
            }
        }
        if !bytes.is_empty() {
            self.busy = self.bench.now();
            // As on a real line, bytes are lost if nobody reads them.
            _ = self.ours.write_all(&bytes);
        }
        if let Some(hz) = self.bench.chip.listening_hz().filter(|&hz| self.carrier != Some(hz)) {
            self.carrier = Some(hz);
            observer(Happening::Tuned(hz))?;
        }
        self.bursts += self.bench.chip.sent.len() as u64;
        self.bench.chip.sent.drain(..).try_for_each(|burst| observer(Happening::Sent(burst)))
    }

    /// Waits until a host has tuned the board, and plays it the channel `offset_hz` above the
    /// recording's centre, whatever the tuning.
    pub fn play(
        &mut self,
        recording: &Recording,
        offset_hz: f64,
        observer: Observer,
    ) -> Result<()> {
        let rate = recording.rate.unwrap_or(self.sample_rate);
        let mut reader = recording.open()?;
        while !self.listening {
            self.step(true, observer)?;
        }
        let mut mixer = Mixer::new(-offset_hz, rate);
        let mut resampler = Resampler::new(rate, self.sample_rate);
        let (mut leveller, mut raw, mut samples) = (Leveller::default(), Vec::new(), Vec::new());
        self.bench.chip.antenna.extend([Sample::default(); GAP]);
        while reader.read(&mut raw)? {
            mixer.shift(&mut raw);
            resampler.push(&raw, &mut samples);
            self.bench.chip.antenna.extend(leveller.push(&std::mem::take(&mut samples), false));
            // Enough stays queued that the antenna never runs dry within a slice.
            while self.bench.chip.antenna.len() > GAP {
                self.step(false, observer)?;
            }
        }
        resampler.finish(&mut samples);
        self.bench.chip.antenna.extend(leveller.push(&samples, true));
        while !self.bench.chip.antenna.is_empty() {
            self.step(false, observer)?;
        }
        self.busy = self.bench.now() + GAP as f64 * 1e6 / self.sample_rate;
        Ok(())
    }

    /// Serves the host until `bursts` have been sent, the board is quiet, and the host has read all.
    pub fn finish(mut self, bursts: u64, observer: Observer) -> Result<()> {
        while self.bursts < bursts || !self.is_quiet() {
            self.closing = self.bursts >= bursts;
            self.step(true, observer)?;
        }
        // Closing the terminal would destroy what is unread.
        let start = Instant::now();
        loop {
            thread::sleep(Duration::from_millis(50));
            if self.theirs.bytes_to_read().map_err(failed)? == 0 || start.elapsed().as_secs() > 5 {
                return Ok(());
            }
        }
    }
}
