//! The measured figures of the presets' cores, which their data sheets quote.
//!
//! `scripts/benchmark` rewrites `figures.json`. A row belongs to one text of Verilog, so a core that
//! has changed since has no figures, and never stale ones.

use crate::Instance;
use chipwright_base::{Result, cache};
use chipwright_golden::params::Arch;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// A core's area and speed on a part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placed {
    /// The FPGA.
    pub part: String,
    /// Logic cells.
    pub lut4: usize,
    /// Flip-flops.
    pub ff: usize,
    /// Block RAMs.
    pub bram: usize,
    /// Hard multipliers.
    pub dsp: usize,
    /// The fastest clock.
    pub fmax_mhz: f64,
    /// Information at that clock, with frames back to back.
    pub info_mbps: f64,
    /// Clocks from an idle core's first beat to its first result.
    pub latency: u64,
}

/// The figures of one core on one part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// The core's own name.
    pub core: String,
    /// The preset.
    pub code: String,
    /// Any further flags.
    pub flags: String,
    /// The core's [`digest`](Instance::digest).
    pub digest: String,
    /// Its area and speed.
    #[serde(flatten)]
    pub placed: Placed,
    /// What a decoder loses to the `float` engine, at [`Figures::FER`].
    pub loss_db: Option<f64>,
    /// The versions of yosys and nextpnr.
    pub tools: String,
}

/// A table of figures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figures {
    /// Of the format.
    pub version: u32,
    /// In the order of the presets.
    pub rows: Vec<Row>,
}

static BUILT_IN: LazyLock<Figures> = LazyLock::new(|| {
    serde_json::from_str(include_str!("figures.json")).expect("a test reads the same file")
});

impl Figures {
    /// The present version of the format.
    pub const VERSION: u32 = 1;
    /// The frame error rate at which losses are measured.
    pub const FER: f64 = 0.01;

    /// Those that this program was built with.
    pub fn built_in() -> &'static Self {
        &BUILT_IN
    }

    /// The rows of exactly this core.
    pub fn of(&self, core: &Instance) -> Result<Vec<&Row>> {
        let Some((kind, code)) = core.origin() else { return Ok(Vec::new()) };
        let named = |row: &&Row| row.core == kind.name && row.code == code.name;
        let mut rows: Vec<&Row> = self.rows.iter().filter(named).collect();
        if !rows.is_empty() {
            let digest = core.digest()?;
            rows.retain(|row| row.digest == digest);
        }
        Ok(rows)
    }
}

impl Row {
    /// The headings of [`cells`](Self::cells), and the line under them.
    pub const HEADINGS: [&str; 2] = [
        "| Part | LUT4 | Flip-flops | Block RAM | Multipliers | MHz | Mb/s | Latency, clocks | Loss, dB |",
        "|---|---|---|---|---|---|---|---|---|",
    ];

    /// Its figures, as a row of Markdown.
    pub fn cells(&self) -> String {
        let Placed { part, lut4, ff, bram, dsp, fmax_mhz, info_mbps, latency } = &self.placed;
        let decimals = (2 - info_mbps.log10().floor() as i32).clamp(0, 3) as usize;
        let loss = self.loss_db.map_or(String::new(), |loss| format!("{loss:.2} "));
        format!(
            "| `{part}` | {lut4} | {ff} | {bram} | {dsp} | {fmax_mhz:.1} | {info_mbps:.decimals$} | {latency} | {loss}|"
        )
    }
}

impl Instance {
    /// What tells this core from any other: its code and its Verilog, whatever its module's name.
    pub fn digest(&self) -> Result<String> {
        let verilog = chipwright_hdl::emit(&self.core().circuit(), "core")?.verilog;
        // The architecture shows in the Verilog, and may be the usual one with or without its flag.
        let params = self.origin().into_iter().flat_map(|(_, code)| code.params.iter());
        let params = params.filter(|&(flag, _)| flag != Arch::FLAG.name);
        Ok(cache::key(params.flat_map(<[&str; 2]>::from).chain([&*verilog]))[..16].to_owned())
    }
}
