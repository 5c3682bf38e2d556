//! `synth`: the area and speed of a core alone.

use super::{
    Console,
    core_args::{CoreArgs, ResetArgs},
    flow_args::{FlowArgs, area_line},
};
use chipwright_base::Result;
use chipwright_boards::Part;
use chipwright_flow::{Area, CriticalPath, Timing};
use serde::Serialize;
use std::{collections::BTreeMap, fmt, path::Path};

#[derive(clap::Args)]
pub struct Args {
    /// The FPGA, such as ice40-up5k, ice40-hx8k, ecp5-25f or ecp5-85f
    #[arg(long)]
    part: String,

    /// Stop before placement: the area is exact, and there is no speed
    #[arg(long, conflicts_with_all = ["seed", "seeds"])]
    quick: bool,

    #[command(flatten)]
    reset: ResetArgs,

    #[command(flatten)]
    core: CoreArgs,

    #[command(flatten)]
    flow: FlowArgs,
}

#[derive(Serialize)]
struct Report<'a> {
    top: &'a str,
    part: Part,
    #[serde(flatten)]
    area: Area,
    /// Of the worst seed, as are the throughput and the critical path.
    fmax_mhz: Option<f64>,
    info_mbps: Option<f64>,
    critical_path: Option<&'a CriticalPath>,
    cells: BTreeMap<&'a str, usize>,
    seeds: &'a [Timing],
    tools: String,
    log: &'a Path,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} on {}", self.top, self.part)?;
        writeln!(f, "  area           {}", area_line(&self.area))?;
        let cells: Vec<_> = self.cells.iter().map(|(kind, n)| format!("{n} {kind}")).collect();
        writeln!(f, "  cells          {}", cells.join(", "))?;
        if let Some(mhz) = self.fmax_mhz {
            write!(f, "  clock          {mhz:.2} MHz")?;
            if self.seeds.len() > 1 {
                let each: Vec<_> = self.seeds.iter().map(|it| it.fmax_mhz().to_string()).collect();
                write!(f, ", the worst of {}", each.join(", "))?;
            }
            writeln!(f)?;
        }
        if let Some(mbps) = self.info_mbps {
            writeln!(f, "  throughput     {mbps:.2} Mb/s of information")?;
        }
        if let Some(path) = self.critical_path {
            writeln!(f, "  critical path  {path}")?;
        }
        writeln!(f, "  tools          {}", self.tools)?;
        write!(f, "  log            {}", self.log.display())
    }
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let (part, seeds, flow) =
        (Part::find(&args.part)?, args.flow.tools.seeds(1)?, args.flow.tools.flow()?);
    let (design, bits_per_clock) = match (&args.core.core, args.flow.verilog.is_empty()) {
        (None, false) => (args.flow.import(&flow)?, None),
        (_, ours) => {
            let core = args.reset.applied_to(args.core.instance()?);
            let design = if ours { core.design()? } else { args.flow.import(&flow)? };
            (design, Some(core.timing()?.bits_per_clock()))
        }
    };
    let netlist = flow.synthesise(&design, part)?;
    let area = flow.area(&netlist)?;
    let runs = if args.quick { Vec::new() } else { flow.speed(&netlist, seeds)? };
    let worst = runs.iter().min_by(|a, b| a.fmax_mhz().total_cmp(&b.fmax_mhz()));
    let fmax_mhz = worst.map(Timing::fmax_mhz);
    let report = Report {
        top: &design.top,
        part,
        area,
        fmax_mhz,
        info_mbps: fmax_mhz.zip(bits_per_clock).map(|(mhz, bits)| mhz * bits),
        critical_path: worst.and_then(|timing| timing.clocks[0].critical_path.as_ref()),
        cells: netlist.cells(),
        seeds: &runs,
        tools: flow.versions(part.family)?,
        log: worst.map_or(&netlist.log, |timing| &timing.log),
    };
    console.report(&report, &report)
}
