//! `emulate`: a co-simulated radio board behind a pseudo-terminal.

use super::{Console, design_args::DesignArgs, tools::progress};
use chipwright_base::{Error, Result, output::PendingFile};
use chipwright_boards::Board;
use chipwright_catalog::designs::radio::{NAMES, Radio};
use chipwright_radio::{
    Complex32,
    board::{Bench, Emulator, Faults, Happening, Pair},
    format::Format,
    recording::Recording,
    tuning::parse_hz,
};
use clap::builder::PossibleValuesParser;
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

    /// Recordings that the antenna hears once a host has tuned the board. It stops after the last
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

    /// Write what the antenna sends here, as cf32 at the design's rate
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,

    /// Stop once this many frames have been sent [default: 0 with --play, or else never]
    #[arg(long)]
    count: Option<u64>,

    #[command(flatten)]
    order: DesignArgs,

    #[command(flatten)]
    faults: FaultArgs,
}

const FAULTS: &str = "Wiring faults";
const PAIRS: [&str; 4] = ["rxclk", "rxd", "txclk", "txd"];

fn pairs_or(other: &'static str) -> PossibleValuesParser {
    PossibleValuesParser::new(PAIRS.into_iter().chain([other]))
}

#[derive(clap::Args)]
struct FaultArgs {
    /// The AT86RF215's pairs that are wired swapped [default: those that the board's file says]
    #[arg(long, value_name = "PAIRS", value_delimiter = ',', help_heading = FAULTS)]
    #[arg(value_parser = pairs_or("none"), ignore_case = true)]
    swap: Option<Vec<String>>,

    /// The wires that are not connected
    #[arg(long, value_name = "WIRES", value_delimiter = ',', help_heading = FAULTS)]
    #[arg(value_parser = pairs_or("spi"), ignore_case = true)]
    cut: Vec<String>,

    /// How much longer RXD takes than RXCLK, from -7 to 7
    #[arg(long, value_name = "NS", default_value = "0", help_heading = FAULTS)]
    #[arg(allow_hyphen_values = true)]
    rxd_delay_ns: f64,
}

impl FaultArgs {
    fn faults(&self, radio: &Radio) -> Result<Faults> {
        let (delay, most) = (self.rxd_delay_ns, Faults::MOST_DELAY_NS);
        if !(-most..=most).contains(&delay) {
            return Err(Error::input(format!(
                "--rxd-delay-ns is {delay}, but must be from -{most} to {most}"
            )));
        }
        let pairs = |names: &Vec<String>| -> Vec<Pair> {
            names.iter().filter_map(|name| name.parse().ok()).collect()
        };
        let mut faults = Faults::default();
        (faults.swapped, faults.cut) = (self.swap.as_ref().map(pairs), pairs(&self.cut));
        faults.cut_spi = self.cut.iter().any(|name| name.eq_ignore_ascii_case("spi"));
        faults.rxd_delay_ns = delay;
        let lacks = |port| radio.top.design.ports.iter().all(|it| it.name != port);
        if faults != Faults::default() && lacks("rf_rxclk") {
            return Err(Error::input("wiring faults apply only to --front-end at86rf215"));
        }
        if faults.cut_spi && lacks("rf_miso") {
            return Err(Error::input("the board's FPGA has no SPI to cut"));
        }
        Ok(faults)
    }
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let board = Board::find(&args.board)?;
    let radio = Radio::new(&args.design, &args.order.order(), &board)?;
    let out = args.out.as_ref().and_then(|path| fs::canonicalize(path).ok());
    let describe = |path: &PathBuf| {
        let recording = Recording::new(path, args.format, args.rate)?;
        Emulator::check(&recording, radio.sample_rate, args.offset_hz)?;
        if out.as_ref().is_some_and(|out| recording.is_in(out)) {
            return Err(Error::input("--out names a recording, which it would overwrite"));
        }
        Ok(recording)
    };
    let recordings = args.play.iter().map(describe).collect::<Result<Vec<_>>>()?;
    let faults = args.faults.faults(&radio)?;
    let mut bench = Bench::new(&radio, &board, || progress("Compiling the simulation"))?;
    bench.faults = faults;
    let mut emulator = Emulator::new(bench, radio.sample_rate)?;
    let mut out = args.out.as_deref().map(PendingFile::live).transpose()?;
    let (port, rate) = (emulator.port(), radio.sample_rate);
    console.report(&json!({"port": port, "baud": radio.baud, "rate": rate}), &port)?;

    let mut observer = |happening| match happening {
        Happening::Tuned(hz) => console
            .report(&json!({"listening_hz": hz}), format_args!("listening on {} MHz", hz / 1e6)),
        Happening::Sent(mut burst) => {
            let (samples, hz, power) = (burst.samples.len(), burst.hz, burst.power);
            burst.samples.extend([Complex32::default(); GAP]);
            if let Some(out) = &mut out {
                let written = out.write_all(&Format::Cf32.encode(&burst.samples));
                written.and_then(|()| out.flush()).map_err(|cause| out.error(&cause))?;
            }
            let report = json!({"sent_hz": hz, "power": power, "samples": samples});
            console.report(&report, format_args!("sent {samples} samples"))
        }
    };
    for (path, recording) in args.play.iter().zip(&recordings) {
        let played = emulator.play(recording, args.offset_hz, &mut observer);
        played.map_err(|error| error.at(path.display()))?;
    }
    let forever = if recordings.is_empty() { u64::MAX } else { 0 };
    emulator.finish(args.count.unwrap_or(forever), &mut observer)
}
