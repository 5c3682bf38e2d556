//! The flags that `synth`, `build`, `explore` and `choose` share.

use super::tools::progress;
use chipwright_base::{Result, design::Design};
use chipwright_flow::{Area, Flow, Seeds};
use std::path::PathBuf;

const HEADING: &str = "Flow";

#[derive(clap::Args)]
pub struct FlowArgs {
    /// Take your own Verilog instead; repeat the flag for each file
    #[arg(long, value_name = "FILE", help_heading = HEADING)]
    pub verilog: Vec<PathBuf>,

    /// The top module of --verilog, if it has several
    #[arg(long, value_name = "MODULE", requires = "verilog", help_heading = HEADING)]
    top: Option<String>,

    #[command(flatten)]
    pub tools: ToolArgs,
}

#[derive(clap::Args)]
pub struct ToolArgs {
    /// The placer's first seed
    #[arg(long, value_name = "S", default_value_t = 1, help_heading = HEADING)]
    seed: u32,

    /// How many seeds to try: the worst counts (default 1), but `build` takes the first that
    /// meets timing (default 3)
    #[arg(long, value_name = "N", help_heading = HEADING)]
    seeds: Option<u32>,

    /// Keep yosys from joining ECP5 LUT4s into wider functions: often smaller, sometimes slower
    #[arg(long, help_heading = HEADING)]
    no_wide_luts: bool,
}

impl ToolArgs {
    pub fn flow(&self) -> Result<Flow> {
        Ok(Flow::new(progress)?.with_wide_luts(!self.no_wide_luts))
    }

    pub fn seeds(&self, default_count: u32) -> Result<Seeds> {
        Seeds::new(self.seed, self.seeds.unwrap_or(default_count))
    }
}

impl FlowArgs {
    pub fn import(&self, flow: &Flow) -> Result<Design> {
        flow.import(&self.verilog, self.top.as_deref())
    }
}

pub fn area_line(area: &Area) -> String {
    let Area { lut4, ff, bram, dsp, lut4_available } = area;
    format!("{lut4} LUT4 of {lut4_available}, {ff} flip-flops, {bram} block RAM, {dsp} DSP")
}
