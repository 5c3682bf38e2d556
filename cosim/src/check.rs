//! Holds a device to a script.

use crate::device::port;
use crate::sides::Side;
use crate::{Device, Inputs, Library, Outputs, Ports, PowerUp, Script, Simulation, Step, Subject};
use chipwright_base::{Error, ErrorKind, Result, output};
use chipwright_golden::stream::Beat;
use serde::Serialize;
use std::{
    fmt,
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

/// How long one clock may take to simulate.
const STUCK_SECONDS: u32 = 5;

/// The first difference between a core and its model.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Mismatch {
    /// The rising edge before which it showed. The one with the first reset is 0.
    pub clock: u64,
    /// The output that was wrong, or `simulation` if the Verilog stopped or never settled.
    pub port: &'static str,
    /// The model's value.
    pub expected: String,
    /// The Verilog's value.
    pub actual: String,
    /// What the suite was trying.
    pub scenario: &'static str,
    /// What the registers held before the first reset.
    pub power_up: &'static str,
}

impl Mismatch {
    const SIMULATION: &str = "simulation";

    /// Whether the simulation itself broke down, before any output was wrong.
    pub fn is_breakdown(&self) -> bool {
        self.port == Self::SIMULATION
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { clock, port, expected, actual, .. } = self;
        if self.is_breakdown() {
            return write!(f, "at clock {clock}, {actual}");
        }
        write!(f, "at clock {clock}, {port} is {actual}, but the model expects {expected}")
    }
}

/// The outcome of a co-simulation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// Clocks that were simulated.
    pub cycles: u64,
    /// Output beats that were compared.
    pub beats: u64,
    /// The first difference, if there was one.
    pub mismatch: Option<Mismatch>,
}

impl Report {
    pub(crate) fn count(&mut self, step: &Step) {
        let shown = step.expected.is_some_and(|expected| expected.beat.is_some());
        self.cycles += 1;
        self.beats += u64::from(shown && step.inputs.sink_ready);
    }
}

/// What [`check`] runs.
#[derive(Clone, Debug)]
pub struct Options {
    /// The main run, which starts from random registers.
    pub script: Script,
    /// Where to write a VCD of the run that failed, or else of the main one. The library must have
    /// been built with [`Build::waves`](crate::Build::waves).
    pub wave: Option<PathBuf>,
}

/// The port that differs, with the expected and the actual value.
fn difference(
    expected: &Outputs,
    actual: &Outputs,
    keep_bits: usize,
) -> Option<(&'static str, String, String)> {
    let bit = |port, a: bool, b: bool| (port, u8::from(a).to_string(), u8::from(b).to_string());
    let keep = |beat: Beat| beat.data.lane(keep_bits, 8);
    let data =
        |beat: Beat| if keep_bits > 0 { beat.data.truncated(8 * keep_bits) } else { beat.data };
    if expected.ready != actual.ready {
        return Some(bit("s_axis_tready", expected.ready, actual.ready));
    }
    match (expected.beat, actual.beat) {
        (a, b) if a == b => None,
        (Some(a), Some(b)) if keep(a) != keep(b) => {
            Some(("m_axis_tkeep", format!("{:#x}", keep(a)), format!("{:#x}", keep(b))))
        }
        (Some(a), Some(b)) if a.data != b.data => {
            Some(("m_axis_tdata", format!("{:#x}", data(a)), format!("{:#x}", data(b))))
        }
        (Some(a), Some(b)) if a.user != b.user => {
            Some(("m_axis_tuser", format!("{:#x}", a.user), format!("{:#x}", b.user)))
        }
        (Some(a), Some(b)) => Some(bit("m_axis_tlast", a.last, b.last)),
        (a, b) => Some(bit("m_axis_tvalid", a.is_some(), b.is_some())),
    }
}

/// The first difference on any of the further pairs, which are called `names`.
fn difference_among(
    names: &[&str],
    expected: &[Side],
    actual: &[Side],
) -> Option<(&'static str, String, String)> {
    names.iter().zip(expected.iter().zip(actual)).find_map(|(name, (expected, actual))| {
        let (found, expected, actual) = difference(&expected.1, &actual.1, 0)?;
        let (direction, signal) = found.split_once("_axis_")?;
        // A run ends at its first mismatch, so few names are ever kept.
        Some((&*port(direction, Some(name), signal).leak(), expected, actual))
    })
}

/// Plays `script` to a device that has just been powered up, until the first difference.
pub fn compare(device: &mut dyn Device, subject: &dyn Subject, script: Script) -> Result<Report> {
    let (mut report, mut shown) = (Report::default(), Vec::new());
    let names = subject.sides().map_or(&[][..], |sides| sides.names());
    let keep_bits = subject.keep_bits();
    script.play_with_sides(subject, |step, sides| {
        sides.clone_into(&mut shown);
        let difference = match device.clock_with_sides(&step.inputs, &mut shown) {
            Ok(actual) => step.expected.and_then(|expected| {
                difference(&expected, &actual, keep_bits)
                    .or_else(|| difference_among(names, sides, &shown))
            }),
            Err(stop) if stop.kind() != ErrorKind::Input => {
                Some((Mismatch::SIMULATION, "it to run on".to_owned(), stop.to_string()))
            }
            Err(error) => return Err(error),
        };
        report.mismatch = difference.map(|(port, expected, actual)| {
            let (clock, scenario) = (report.cycles, step.scenario);
            Mismatch { clock, port, expected, actual, scenario, power_up: "random" }
        });
        report.count(step);
        Ok(report.mismatch.is_none())
    })?;
    Ok(report)
}

/// Counts the calls into a device and out of it, so that it is odd during a clock.
struct Watched<D> {
    device: D,
    pulse: Arc<AtomicU64>,
}

impl<D: Device> Device for Watched<D> {
    fn clock(&mut self, inputs: &Inputs) -> Result<Outputs> {
        self.clock_with_sides(inputs, &mut [])
    }

    fn clock_with_sides(&mut self, inputs: &Inputs, sides: &mut [Side]) -> Result<Outputs> {
        let pulse = self.pulse.load(Relaxed);
        self.pulse.store(pulse + 1, Relaxed);
        let outputs = self.device.clock_with_sides(inputs, sides);
        self.pulse.store(pulse + 2, Relaxed);
        outputs
    }
}

/// As [`compare`], but a clock that never ends is a mismatch. Its thread is then left behind.
fn compare_watched<S>(simulation: Simulation, subject: &S, script: Script) -> Result<Report>
where
    S: Subject + Clone + Send + 'static,
{
    let (pulse, subject) = (Arc::new(AtomicU64::new(0)), subject.clone());
    let mut device = Watched { device: Ports::new(simulation)?, pulse: pulse.clone() };
    let (sender, receiver) = mpsc::channel();
    let worker = thread::spawn(move || {
        let report = compare(&mut device, &subject, script);
        sender.send(
            report.and_then(|report| device.device.into_simulation().finish().map(|()| report)),
        )
    });
    let (mut seen, mut stuck) = (0, 0);
    while stuck < STUCK_SECONDS {
        match receiver.recv_timeout(Duration::from_secs(1)) {
            Ok(report) => return report,
            Err(RecvTimeoutError::Disconnected) => {
                // If simulated code has thrown, the thread now ends the program with its own message.
                let _ = worker.join();
                return Err(Error::tool("the model panicked"));
            }
            Err(RecvTimeoutError::Timeout) => {
                let before = std::mem::replace(&mut seen, pulse.load(Relaxed));
                stuck = if before == seen && seen % 2 == 1 { stuck + 1 } else { 0 };
            }
        }
    }
    let mismatch = Mismatch {
        clock: seen / 2,
        port: Mismatch::SIMULATION,
        expected: "it to run on".to_owned(),
        actual: format!("the design is stuck in one clock for {STUCK_SECONDS} s"),
        scenario: "a loop that never ends",
        power_up: "random",
    };
    Ok(Report { cycles: seen / 2, beats: 0, mismatch: Some(mismatch) })
}

/// The main script, and then short ones from other states at power-up.
pub(crate) fn runs(script: Script) -> [(PowerUp, Script); 4] {
    let short = |offset: u64| Script { frames: 2, seed: script.seed.wrapping_add(offset) };
    [
        (PowerUp::Random(script.seed), script),
        (PowerUp::Ones, short(1)),
        (PowerUp::Zeros, short(2)),
        (PowerUp::Random(!script.seed), short(3)),
    ]
}

/// Runs the shared suite.
pub fn check<S>(library: &Library, subject: &S, options: &Options) -> Result<Report>
where
    S: Subject + Clone + Send + 'static,
{
    let runs = runs(options.script);
    let (mut total, mut shown) = (Report::default(), runs[0]);
    for run @ (power_up, script) in runs {
        let name = match power_up {
            PowerUp::Zeros => "all zeros",
            PowerUp::Ones => "all ones",
            PowerUp::Random(_) => "random",
        };
        let report = compare_watched(library.start(power_up)?, subject, script)?;
        total.cycles += report.cycles;
        total.beats += report.beats;
        if let Some(mismatch) = report.mismatch {
            (total.mismatch, shown) = (Some(Mismatch { power_up: name, ..mismatch }), run);
            break;
        }
    }
    if let Some(path) = &options.wave {
        let failed = |cause| Error::file("write", path, &cause);
        let scratch = tempfile::NamedTempFile::new().map_err(failed)?;
        let mut simulation = library.start(shown.0)?;
        simulation.record(scratch.path())?;
        compare_watched(simulation, subject, shown.1)?;
        let mut file = output::PendingFile::create(path)?;
        std::io::copy(&mut scratch.as_file(), &mut file).map_err(failed)?;
        file.commit()?;
    }
    Ok(total)
}
