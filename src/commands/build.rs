//! `build`: a bitstream for a board.

use super::{
    Console,
    design_args::DesignArgs,
    flow_args::{FlowArgs, area_line},
    tools::progress,
};
use chipwright_base::{
    Error, Result,
    design::Port,
    program::{COMPILER, VERILATOR},
};
use chipwright_boards::{Board, FpgaFamily, Part};
use chipwright_catalog::designs::{self, DESIGNS, Promise, TopLevel};
use chipwright_flow::{Area, Bitstream, Flow, Programmer, Timing};
use clap::builder::{PossibleValue, PossibleValuesParser};
use serde::Serialize;
use std::{fmt, path::PathBuf};

/// How many seeds may miss timing before the build fails.
const SEEDS: u32 = 3;

#[derive(clap::Args)]
pub struct Args {
    /// What to build
    #[arg(value_name = "DESIGN", required_unless_present = "verilog", conflicts_with = "verilog",
          value_parser = PossibleValuesParser::new(designs()), ignore_case = true)]
    design: Option<String>,

    /// A board's name or file; see `chipwright boards`
    #[arg(long)]
    board: PathBuf,

    /// The FPGA, on a board that is sold with several
    #[arg(long)]
    part: Option<String>,

    /// Where to write the bitstream, with its Verilog, constraints and logs
    #[arg(long, value_name = "DIR")]
    out: PathBuf,

    /// Simulate the finished selftest to its PASS line first: on iCE40 the bitstream itself, and
    /// on ECP5 the routed netlist
    #[arg(long, conflicts_with = "verilog")]
    verify: bool,

    /// Load the bitstream into the board
    #[arg(long)]
    program: bool,

    #[command(flatten)]
    order: DesignArgs,

    #[command(flatten)]
    flow: FlowArgs,
}

fn designs() -> Vec<PossibleValue> {
    DESIGNS.iter().map(|it| PossibleValue::new(it.name).help(it.summary)).collect()
}

#[derive(Serialize)]
struct Report<'a> {
    bitstream: String,
    board: &'a str,
    part: Part,
    fmax_mhz: f64,
    clock_mhz: f64,
    #[serde(flatten)]
    area: Area,
    timing: &'a Timing,
    tools: String,
    verified: Option<Verified>,
    notes: Vec<String>,
}

/// What `--verify` simulated, and the line that came out.
#[derive(Serialize)]
struct Verified {
    simulated: &'static str,
    line: String,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { bitstream, board, part, fmax_mhz, clock_mhz, .. } = self;
        writeln!(f, "Built {bitstream} for {board} ({part})")?;
        writeln!(f, "  area    {}", area_line(&self.area))?;
        writeln!(f, "  timing  met: it reaches {fmax_mhz:.2} MHz, and runs at {clock_mhz} MHz")?;
        for other in &self.timing.clocks[1..] {
            let (clock, fmax_mhz, mhz) = (&other.clock, other.fmax_mhz, other.target_mhz);
            writeln!(f, "          {clock} reaches {fmax_mhz:.2} MHz, and runs at {mhz} MHz")?;
        }
        if let Some(Verified { simulated, line }) = &self.verified {
            writeln!(f, "  verify  in simulation, the {simulated} sends {line}")?;
        }
        write!(f, "  tools   {}", self.tools)?;
        self.notes.iter().try_for_each(|note| write!(f, "\n{note}"))
    }
}

fn verify(flow: &Flow, built: &Bitstream, promise: &Promise) -> Result<Verified> {
    let simulated = match built.part.family {
        FpgaFamily::Ice40 => "bitstream",
        FpgaFamily::Ecp5 => "routed netlist",
    };
    let checked = flow.read_back(built).and_then(|verilog| {
        promise.check(&verilog, || progress(&format!("Compiling the {simulated} with Verilator")))
    });
    checked.map_err(|error| {
        error.at(format_args!("the {simulated} fails --verify")).note("no bitstream was written")
    })?;
    Ok(Verified { simulated, line: promise.line().to_owned() })
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let board = Board::find(&args.board)?;
    let part = args.part.as_deref().map(Part::find).transpose()?;
    let family = board.device(part)?.part.family;
    let (seeds, flow) = (args.flow.tools.seeds(SEEDS)?, args.flow.tools.flow()?);
    // What would fail after minutes of work fails now.
    if let Some(file) = args.out.ancestors().find(|it| it.exists()).filter(|it| !it.is_dir()) {
        return Err(Error::input(format!(
            "--out needs a directory, and {} is a file",
            file.display()
        )));
    }
    if args.verify && board.internal_clock {
        return Err(Error::input("--verify has no model of the FPGA's own oscillator")
            .help("verify the same design on a board that has a clock pin"));
    }
    let TopLevel { design, mut notes } = match &args.design {
        Some(name) => designs::make(name, args.order.order(), &board)?,
        None => TopLevel { design: args.flow.import(&flow)?, notes: Vec::new() },
    };
    let verified_design = args.design.as_deref().filter(|_| args.verify);
    let promise = verified_design.map(|name| Promise::of(name, &args.order.order(), &board));
    let promise = promise.transpose()?;
    if args.verify {
        VERILATOR.find().and(COMPILER.find()).and(flow.check_read_back(family))?;
    }
    let programmer = args.program.then(|| Programmer::find(&board)).transpose()?;

    let built = flow.build(&design, &board, part, seeds)?;
    let verified = promise.map(|promise| verify(&flow, &built, &promise)).transpose()?;
    let path = built.write(&args.out)?;
    notes.extend(board.notes.iter().cloned());
    if board.internal_clock {
        notes.push(
            "The FPGA's own oscillator may be 10% off. If the UART's text is garbled, try a baud rate a few percent away."
                .into(),
        );
    }
    if let Some(programmer) = programmer {
        progress(&format!("Programming: {}", programmer.command_line(&path)));
        programmer.run(&path)?;
    }
    if part.is_none() && board.parts.len() > 1 {
        let others = Part::list(&board.parts[1..]);
        notes.insert(
            0,
            format!("This bitstream suits {} only. For {others}, give --part.", built.part),
        );
    }
    let suggested = |port: &&Port| board.pins.get(&port.name).is_some_and(|pin| pin.suggested);
    let wiring = |port: &Port| format!("{} {}", port.name, board.pins[&port.name].pins.join("/"));
    let suggested: Vec<String> = design.ports.iter().filter(suggested).map(wiring).collect();
    if !suggested.is_empty() {
        let list = suggested.join(", ");
        notes.push(format!("These pins are yours to wire, or to change in a board file: {list}."));
    }
    let report = Report {
        bitstream: path.display().to_string(),
        board: &board.name,
        part: built.part,
        fmax_mhz: built.timing.fmax_mhz(),
        clock_mhz: built.timing.clocks[0].target_mhz,
        area: built.area,
        timing: &built.timing,
        tools: flow.versions(built.part.family)?,
        verified,
        notes,
    };
    console.report(&report, &report)
}
