//! `gen`: a core's Verilog, data sheet, test bench and FuseSoC file.

use super::{
    Console,
    core_args::{CoreArgs, ResetArgs},
};
use chipwright_base::{Result, design::Port, output};
use chipwright_catalog::wrappers::Wrapper;
use chipwright_golden::stream::UserField;
use serde::Serialize;
use serde_json::json;
use std::{fmt, path::PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// Where to write the files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,

    #[command(flatten)]
    reset: ResetArgs,

    #[command(flatten)]
    core: CoreArgs,
}

#[derive(Serialize)]
struct PortReport<'a> {
    #[serde(flatten)]
    port: &'a Port,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    fields: Vec<UserField>,
}

#[derive(Serialize)]
struct Report<'a> {
    top: &'a str,
    verilog: String,
    data_sheet: String,
    testbench: String,
    fusesoc: String,
    ports: Vec<PortReport<'a>>,
    cycles_per_frame: u64,
    info_bits_per_frame: usize,
    latency: u64,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { top, info_bits_per_frame: bits, cycles_per_frame: clocks, latency, .. } = self;
        writeln!(f, "{top}: {bits} bits in {clocks} clocks, with a latency of {latency} clocks")?;
        writeln!(f, "  Verilog     {}", self.verilog)?;
        writeln!(f, "  data sheet  {}", self.data_sheet)?;
        writeln!(f, "  test bench  {}", self.testbench)?;
        write!(f, "  FuseSoC     {}", self.fusesoc)
    }
}

fn write_wrapper(wrapper: &Wrapper, args: &Args, console: &mut Console) -> Result<()> {
    let design = wrapper.design(args.core.name.as_deref().unwrap_or(wrapper.top))?;
    let paths = ["v", "md"].map(|extension| args.out.join(format!("{}.{extension}", design.top)));
    output::write_all(paths.iter().zip([&design.verilog, &wrapper.data_sheet(&design)]))?;
    let (top, [verilog, data_sheet]) = (&design.top, paths.map(|path| path.display().to_string()));
    console.report(
        &json!({ "top": top, "verilog": verilog, "data_sheet": data_sheet, "ports": design.ports }),
        format_args!(
            "{top}: {}\n  Verilog     {verilog}\n  data sheet  {data_sheet}",
            wrapper.summary
        ),
    )
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    if let Some(wrapper) = args.core.wrapper()? {
        return write_wrapper(wrapper, &args, console);
    }
    let core = args.reset.applied_to(args.core.instance()?);
    let (design, timing) = (core.design()?, core.timing()?);
    let files = core.files(&design)?.map(|(name, text)| (args.out.join(name), text));
    let [verilog, data_sheet, testbench, fusesoc] =
        files.each_ref().map(|(path, _)| path.display().to_string());
    output::write_all(files)?;
    let report = Report {
        top: &design.top,
        verilog,
        data_sheet,
        testbench,
        fusesoc,
        ports: design
            .ports
            .iter()
            .map(|port| PortReport { port, fields: core.fields(&port.name) })
            .collect(),
        cycles_per_frame: timing.cycles_per_frame,
        info_bits_per_frame: timing.info_bits_per_frame,
        latency: timing.latency,
    };
    console.report(&report, &report)
}
