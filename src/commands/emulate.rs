//! `emulate`: simulated radio boards on one air, each behind a pseudo-terminal.

use super::{Console, design_args::DesignArgs, fault_args::FaultArgs, tools::progress};
use chipwright_base::{Error, Result, output::PendingFile};
use chipwright_boards::Board;
use chipwright_catalog::designs::radio::{NAMES, Radio};
use chipwright_radio::{
    Complex32,
    board::{AirSettings, Bench, EmulatedBoard, Emulation, Faults, Happening, Observation},
    format::Format,
    recording::Recording,
    tuning::parse_hz,
};
use clap::value_parser;
use serde_json::json;
use std::{fs, io::Write, path::PathBuf};

/// Samples of silence after each burst in the file.
const GAP: usize = 1024;

#[derive(clap::Args)]
pub struct Args {
    /// What to run
    #[arg(value_name = "DESIGN", value_parser = NAMES, ignore_case = true)]
    design: String,

    /// A board's name or file; see `chipwright boards`
    #[arg(long)]
    board: PathBuf,

    /// How many such boards share the air. Each gets a port
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = value_parser!(u8).range(1..=Emulation::MOST_BOARDS as i64))]
    boards: u8,

    /// rtl runs the Verilog; model runs the golden models, which is far faster
    #[arg(long, value_parser = ["rtl", "model"], default_value = "rtl", ignore_case = true)]
    engine: String,

    /// Recordings that are played once a host has tuned each board. It stops after the last
    #[arg(long, value_name = "FILE", num_args = 1..)]
    play: Vec<PathBuf>,

    /// The recordings' samples per second [default: SigMF's, or the design's own]
    #[arg(long, value_name = "HZ", value_parser = parse_hz, allow_hyphen_values = true)]
    rate: Option<f64>,

    /// cf32, cs16, cs8, cu8 or cf64 [default: SigMF's, by the file's extension, or cf32]
    #[arg(long)]
    format: Option<Format>,

    /// How far above the recordings' centre the channel is
    #[arg(long, value_name = "HZ", default_value = "0")]
    #[arg(value_parser = parse_hz, allow_hyphen_values = true)]
    offset_hz: f64,

    /// Write each burst that is sent here, as cf32 at the design's rate
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,

    /// Write everything on the air here, played and sent, on one time base, as cf32 at the design's rate
    #[arg(long, value_name = "FILE")]
    air: Option<PathBuf>,

    /// Stop once this many frames have been sent, acknowledgements included [default: 0 with --play, or else never]
    #[arg(long)]
    count: Option<u64>,

    #[command(flatten)]
    order: DesignArgs,

    #[command(flatten)]
    medium: AirArgs,

    #[command(flatten)]
    faults: FaultArgs,
}

const AIR: &str = "The air";

#[derive(clap::Args)]
struct AirArgs {
    /// The loss between any two boards. Each sends 17 dB under its --power, in dBm [default: 60]
    #[arg(long, value_name = "DB", help_heading = AIR, allow_hyphen_values = true)]
    path_loss_db: Option<f64>,

    /// The noise at each antenna, in the bandwidth of the chips [default: -106 at 2.4 GHz; none for one board]
    #[arg(long, value_name = "DBM", help_heading = AIR, allow_hyphen_values = true)]
    noise_dbm: Option<f64>,

    /// The chance, from 0 to 1, that a board does not hear another's frame at all [default: 0]
    #[arg(long, value_name = "SHARE", help_heading = AIR, allow_hyphen_values = true)]
    frame_loss: Option<f64>,

    /// The level at which a recording's full scale arrives [default: -50]
    #[arg(long, value_name = "DBM", requires = "play", help_heading = AIR, allow_hyphen_values = true)]
    play_dbm: Option<f64>,

    /// The carrier of the recordings, such as 2425M [default: they are heard on every one]
    #[arg(long, value_name = "HZ", requires = "play", help_heading = AIR, value_parser = parse_hz)]
    play_hz: Option<f64>,

    /// The seed of the noise and the losses
    #[arg(long, value_name = "S", default_value_t = 1, help_heading = AIR)]
    seed: u64,
}

impl AirArgs {
    fn settings(&self, boards: u8) -> Result<AirSettings> {
        if boards == 1 && (self.path_loss_db.is_some() || self.frame_loss.is_some()) {
            return Err(Error::input("--path-loss-db and --frame-loss apply between boards").help(
                "give --boards 2, or set a recording's level with --play-dbm and --noise-dbm",
            ));
        }
        let mut air = AirSettings::default();
        air.path_loss_db = self.path_loss_db.unwrap_or(air.path_loss_db);
        air.frame_loss = self.frame_loss.unwrap_or(air.frame_loss);
        air.play_dbm = self.play_dbm.unwrap_or(air.play_dbm);
        (air.noise_dbm, air.play_hz, air.seed) = (self.noise_dbm, self.play_hz, self.seed);
        air.check().map(|()| air)
    }
}

impl Args {
    fn recordings(&self, radio: &Radio) -> Result<Vec<Recording>> {
        if chipwright_base::output::collide(self.out.as_deref(), self.air.as_deref()) {
            return Err(Error::input("--out and --air name the same file"));
        }
        let describe = |path: &PathBuf| {
            let recording = Recording::new(path, self.format, self.rate)?;
            Emulation::check(&recording, radio.sample_rate, self.offset_hz)?;
            for (flag, out) in [("--out", &self.out), ("--air", &self.air)] {
                if out
                    .as_ref()
                    .and_then(|it| fs::canonicalize(it).ok())
                    .is_some_and(|it| recording.is_in(&it))
                {
                    return Err(Error::input(format!(
                        "{flag} names a recording, which it would overwrite"
                    )));
                }
            }
            Ok(recording)
        };
        self.play.iter().map(describe).collect()
    }

    fn board(&self, radio: &Radio, board: &Board) -> Result<EmulatedBoard> {
        let faults = self.faults.faults(radio)?;
        if self.engine.eq_ignore_ascii_case("model") {
            if faults != Faults::default() {
                return Err(Error::input("wiring faults need --engine rtl"));
            }
            return Ok(EmulatedBoard::Model(radio.model()?.into()));
        }
        let mut bench = Bench::new(radio, board, || progress("Compiling the simulation"))?;
        bench.faults = faults;
        Ok(EmulatedBoard::Rtl(bench.into()))
    }
}

/// Adds `samples` to a file that may be read as it grows.
fn record(file: &mut Option<PendingFile>, samples: &[Complex32]) -> Result<()> {
    let Some(file) = file else { return Ok(()) };
    let written = file.write_all(&Format::Cf32.encode(samples));
    written.and_then(|()| file.flush()).map_err(|cause| file.error(&cause))
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let board = Board::find(&args.board)?;
    let radio = Radio::new(&args.design, &args.order.order(), &board)?;
    let (recordings, medium) = (args.recordings(&radio)?, args.medium.settings(args.boards)?);
    let boards = (0..args.boards).map(|_| args.board(&radio, &board)).collect::<Result<_>>()?;
    let mut emulation = Emulation::new(boards, radio.sample_rate, radio.baud, medium)?;
    let mut out = args.out.as_deref().map(PendingFile::live).transpose()?;
    let mut air = args.air.as_deref().map(PendingFile::live).transpose()?;
    for (number, port) in emulation.ports().into_iter().enumerate() {
        let line =
            json!({"port": port, "baud": radio.baud, "rate": radio.sample_rate, "board": number});
        console.report(&line, &port)?;
    }

    let who =
        |number: usize| if args.boards > 1 { format!("board {number}: ") } else { String::new() };
    let mut observer = |observation: Observation| match observation {
        Observation::Board(number, Happening::Tuned(hz)) => {
            let text = format_args!("{}listening on {} MHz", who(number), hz / 1e6);
            console.report(&json!({"listening_hz": hz, "board": number}), text)
        }
        Observation::Board(number, Happening::Sent(mut burst)) => {
            let (samples, hz, power) = (burst.samples.len(), burst.hz, burst.power);
            burst.samples.extend([Complex32::default(); GAP]);
            record(&mut out, &burst.samples)?;
            let report =
                json!({"sent_hz": hz, "power": power, "samples": samples, "board": number});
            console.report(&report, format_args!("{}sent {samples} samples", who(number)))
        }
        Observation::Damaged(number, count) => {
            eprintln!(
                "warning: {}ignored {count} message(s) that were damaged or cut short",
                who(number)
            );
            Ok(())
        }
        Observation::Air(samples) => record(&mut air, samples),
        _ => Ok(()),
    };
    for (path, recording) in args.play.iter().zip(&recordings) {
        let played = emulation.play(recording, args.offset_hz, &mut observer);
        played.map_err(|error| error.at(path.display()))?;
    }
    let forever = if recordings.is_empty() { u64::MAX } else { 0 };
    emulation.finish(args.count.unwrap_or(forever), &mut observer)
}
