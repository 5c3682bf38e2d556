//! `cosim`: Verilog against the golden model, clock by clock.

use super::{
    Console,
    core_args::{CoreArgs, ResetArgs},
    tools::progress,
};
use chipwright_base::{Error, Result, design::Design, text::shell_quote};
use chipwright_boards::Part;
use chipwright_catalog::Instance;
use chipwright_cosim::{Build, Mismatch, Options, Script, check, four_state, preprocess};
use chipwright_flow::Flow;
use serde::Serialize;
use std::{fmt, path::PathBuf, time::Instant};

/// How many frames the suite sends, unless it is told.
pub const FRAMES: u32 = Script::FULL as u32;

#[derive(clap::Args)]
pub struct Args {
    /// How many frames to send. 32 play every scenario once, and from 96 up the core's corner
    /// cases follow [default: 96, or 32 with --four-state]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    frames: Option<u32>,

    /// The seed of the frames, the stalls and the registers' first values
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,

    /// Check your own Verilog, which has the same ports; repeat the flag for each file
    #[arg(long, value_name = "FILE")]
    verilog: Vec<PathBuf>,

    /// The top module of --verilog, if it has several; with --four-state, if it is not the core's
    #[arg(long, value_name = "MODULE", requires = "verilog")]
    top: Option<String>,

    /// Write a VCD waveform, up to the first mismatch
    #[arg(long, value_name = "FILE")]
    wave: Option<PathBuf>,

    /// Check the netlist that yosys maps for this part, with its cell models
    #[arg(long, value_name = "PART")]
    netlist: Option<String>,

    /// Simulate in Icarus from unknown registers, and fail if an output is ever x or z
    #[arg(long, conflicts_with = "wave")]
    four_state: bool,

    #[command(flatten)]
    reset: ResetArgs,

    #[command(flatten)]
    core: CoreArgs,
}

#[derive(Serialize)]
struct Report {
    pass: bool,
    top: String,
    cycles: u64,
    frames: u32,
    beats: u64,
    /// Of simulation alone.
    seconds: f64,
    mismatch: Option<Failure>,
}

#[derive(Serialize)]
struct Failure {
    #[serde(flatten)]
    mismatch: Mismatch,
    replay: String,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { top, cycles, frames, beats, .. } = self;
        let Some(Failure { mismatch, replay }) = &self.mismatch else {
            return write!(
                f,
                "PASS: {top} matches its model on {cycles} clocks ({frames} frames in, {beats} beats out)"
            );
        };
        writeln!(f, "FAIL: {mismatch}")?;
        writeln!(f, "  scenario  {}", mismatch.scenario)?;
        writeln!(f, "  power-up  {}", mismatch.power_up)?;
        write!(f, "  replay    {replay}")
    }
}

impl Args {
    fn frames(&self) -> u32 {
        self.frames.unwrap_or(if self.four_state { Script::ROUND as u32 } else { FRAMES })
    }

    fn replay(&self, core: &Instance) -> String {
        let files = self.verilog.iter().map(|file| ("verilog", file.display().to_string()));
        let given = [("top", self.top.clone()), ("netlist", self.netlist.clone())];
        let given = given.into_iter().filter_map(|(flag, value)| Some((flag, value?)));
        let rest: String = files
            .chain(given)
            .map(|(flag, value)| format!(" --{flag}={}", shell_quote(&value)))
            .collect();
        let (core, frames, seed) = (core.command_line(), self.frames(), self.seed);
        let view = if self.four_state { "--four-state" } else { "--wave mismatch.vcd" };
        format!("chipwright cosim {core}{rest} --frames {frames} --seed {seed} {view}")
    }

    /// The text to check, and its top module if that is known.
    fn source(&self, ours: &Design) -> Result<(String, Option<String>)> {
        if let Some(part) = &self.netlist {
            let (part, flow) = (Part::find(part)?, Flow::new(progress)?);
            let theirs =
                (!self.verilog.is_empty()).then(|| flow.import(&self.verilog, self.top.as_deref()));
            let netlist =
                flow.simulation_netlist(theirs.transpose()?.as_ref().unwrap_or(ours), part)?;
            return Ok((netlist.verilog, Some(netlist.top)));
        }
        if self.verilog.is_empty() {
            return Ok((ours.verilog.clone(), Some(ours.top.clone())));
        }
        self.top.as_deref().map(chipwright_hdl::check_module_name).transpose()?;
        Ok((preprocess(&self.verilog)?, self.top.clone()))
    }
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let core = args.reset.applied_to(args.core.instance()?);
    let ours = core.design()?;
    let (verilog, top) = args.source(&ours)?;
    let script = Script { frames: args.frames() as usize, seed: args.seed };
    let compile = || {
        let waves = args.wave.is_some();
        let build = Build { verilog: &verilog, top: top.as_deref(), waves, coverage: false };
        let library = build.load(|| progress("Compiling with Verilator"))?;
        library.expect_ports(&ours.ports).map(|()| library)
    };
    let library = (!args.four_state).then(compile).transpose()?;
    let began = Instant::now();
    let outcome = match &library {
        Some(library) => check(library, &core, &Options { script, wave: args.wave.clone() })?,
        None => {
            let top = top.clone().unwrap_or(ours.top.clone());
            four_state(&Design { top, verilog, ..ours }, &core, script)?
        }
    };
    let report = Report {
        pass: outcome.mismatch.is_none(),
        top: top.unwrap_or_else(|| "the Verilog".to_owned()),
        cycles: outcome.cycles,
        frames: args.frames(),
        beats: outcome.beats,
        seconds: began.elapsed().as_secs_f64(),
        mismatch: outcome.mismatch.map(|mismatch| Failure { mismatch, replay: args.replay(&core) }),
    };
    console.report(&report, &report)?;
    match report.mismatch {
        None => Ok(()),
        Some(Failure { mismatch, .. }) if mismatch.is_breakdown() => {
            Err(Error::tool(format!("the simulation broke down {mismatch}")))
        }
        Some(_) => Err(Error::check("the Verilog differs from the model")),
    }
}
