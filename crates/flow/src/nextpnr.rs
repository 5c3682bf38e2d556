//! Packing, placement and routing, and nextpnr's report.

use crate::{
    Flow, Netlist,
    netlist::Wire,
    step::{self, Step},
    tools::Tool,
};
use chipwright_base::{Error, Result};
use chipwright_boards::{Device, FpgaFamily, is_identifier};
use serde::{Deserialize, Serialize};
use std::{
    collections::BTreeMap,
    ops::Range,
    path::{Path, PathBuf},
};

const REPORT: &str = "report.json";

/// Placement seeds that follow one another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Seeds {
    first: u32,
    count: u32,
}

impl Seeds {
    const MAX_COUNT: u32 = 1000;
    /// nextpnr reads a seed as a C `int`.
    const MAX_FIRST: u32 = i32::MAX as u32 - Self::MAX_COUNT;

    /// `count` seeds from `first` up.
    pub fn new(first: u32, count: u32) -> Result<Self> {
        if !(1..=Self::MAX_COUNT).contains(&count) {
            let most = Self::MAX_COUNT;
            return Err(Error::input(format!("--seeds is {count}, but must be from 1 to {most}")));
        }
        if first > Self::MAX_FIRST {
            let most = Self::MAX_FIRST;
            return Err(Error::input(format!("--seed is {first}, but must be at most {most}")));
        }
        Ok(Self { first, count })
    }

    pub(crate) fn each(self) -> Range<u32> {
        self.first..self.first + self.count
    }
}

impl Default for Seeds {
    fn default() -> Self {
        Self { first: 1, count: 1 }
    }
}

/// What a design takes, once nextpnr has packed it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Area {
    /// Logic cells: `ICESTORM_LC` or `TRELLIS_COMB`, whether they hold logic, carry or memory.
    pub lut4: usize,
    /// Flip-flops.
    pub ff: usize,
    /// Block RAMs: of 4 kbit on iCE40, and 18 kbit on ECP5.
    pub bram: usize,
    /// Hard multipliers.
    pub dsp: usize,
    /// The logic cells that the part has.
    pub lut4_available: usize,
}

#[derive(Clone, Copy, Default, Deserialize)]
struct Use {
    used: usize,
    available: usize,
}

#[derive(Deserialize)]
struct Utilisation {
    utilization: BTreeMap<String, Use>,
}

/// nextpnr's names for logic cells, block RAMs and multipliers.
fn resources(family: FpgaFamily) -> [&'static str; 3] {
    match family {
        FpgaFamily::Ice40 => ["ICESTORM_LC", "ICESTORM_RAM", "ICESTORM_DSP"],
        FpgaFamily::Ecp5 => ["TRELLIS_COMB", "DP16KD", "MULT18X18D"],
    }
}

/// Where the report is in a step's directory.
pub(crate) fn report_path(directory: &Path) -> PathBuf {
    directory.join(REPORT)
}

/// PCF lines for the clocks that a design makes by counting, whose frequency nextpnr cannot work out.
/// The design marks each such net with an attribute.
fn made_clocks(netlist: &Netlist) -> String {
    let line = |(name, wire): (&String, &Wire)| {
        let mhz = wire.rest.get("attributes")?.get("frequency_mhz")?.as_str()?;
        let is_plain =
            name.split('.').all(is_identifier) && netlist.part.family == FpgaFamily::Ice40;
        is_plain.then_some(format!("set_frequency {name} {}\n", mhz.trim().parse::<f64>().ok()?))
    };
    netlist.module.netnames.iter().filter_map(line).collect()
}

impl Flow {
    /// Runs nextpnr on `netlist`, with `options` and any `files` that they name.
    pub(crate) fn nextpnr(
        &self,
        doing: String,
        netlist: &Netlist,
        device: &Device,
        options: &[&str],
        files: &[(&str, &[u8])],
    ) -> Result<PathBuf> {
        let common = [device.part.nextpnr_flag, "--package", &device.package];
        let files_named = ["--json", "netlist.json", "--report", REPORT];
        let mut arguments: Vec<String> =
            [&common[..], &files_named, options].concat().into_iter().map(str::to_owned).collect();
        arguments.extend(device.speed.map(|grade| format!("--speed={grade}")));
        let json = netlist.top_alone();
        let mut inputs = [&[("netlist.json", json.as_slice())], files].concat();
        let pins;
        if let Some((_, given)) = inputs.iter_mut().find(|(name, _)| *name == "pins.txt") {
            pins = [given, made_clocks(netlist).as_bytes()].concat();
            *given = &pins;
        }
        self.run(&Step { tool: Tool::Nextpnr(device.part.family), doing, arguments, inputs })
    }

    /// Packs `netlist` without placing it. A design too big for its part fails the check.
    pub fn area(&self, netlist: &Netlist) -> Result<Area> {
        self.area_on(netlist, &netlist.part.device(), None)
    }

    /// The same, with the `constraints` that a PLL on its own pin needs even to be packed.
    pub(crate) fn area_on(
        &self,
        netlist: &Netlist,
        device: &Device,
        constraints: Option<&str>,
    ) -> Result<Area> {
        let (top, part) = (&netlist.top, netlist.part);
        let pins = format!("--{}=pins.txt", part.family.constraints_extension());
        let options: Vec<&str> =
            ["--pack-only"].into_iter().chain(constraints.map(|_| &*pins)).collect();
        let files = Vec::from_iter(constraints.map(|text| ("pins.txt", text.as_bytes())));
        let directory =
            self.nextpnr(format!("Packing {top}"), netlist, device, &options, &files)?;
        let mut uses = step::read_json::<Utilisation>(&report_path(&directory))?.utilization;
        // Ports are not pins yet: the harness or the board's constraints settle those.
        uses.retain(|kind, _| !["SB_IO", "TRELLIS_IO"].contains(&kind.as_str()));
        let over = uses.iter().filter(|(_, it)| it.used > it.available);
        let over: Vec<String> =
            over.map(|(kind, it)| format!("{} {kind} of {}", it.used, it.available)).collect();
        if !over.is_empty() {
            return Err(Error::check(format!("{top} does not fit {part}"))
                .note(format!("it needs {}", over.join(", and ")))
                .help("use a larger part, or make the design smaller"));
        }
        let [logic, bram, dsp] =
            resources(part.family).map(|kind| uses.get(kind).copied().unwrap_or_default());
        let (lut4, ff) = (logic.used, netlist.flip_flops());
        Ok(Area { lut4, ff, bram: bram.used, dsp: dsp.used, lut4_available: logic.available })
    }
}
