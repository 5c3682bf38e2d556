//! The timing of a routed design, from nextpnr's report.

use crate::{Netlist, nextpnr, step, tools::Tool};
use chipwright_base::{Error, Result};
use chipwright_boards::CLOCK;
use serde::{Deserialize, Serialize};
use std::{
    collections::BTreeMap,
    fmt,
    path::{Path, PathBuf},
};

/// The slowest path between two registers of one clock.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct CriticalPath {
    /// The register that starts it.
    pub from: String,
    /// The register that ends it.
    pub to: String,
    /// The LUTs, multiplexers and carry cells on the way.
    pub cells: usize,
    /// How many of those pass on a carry.
    pub carries: usize,
    /// The time spent in cells, clock-to-output and set-up included.
    pub logic_ns: f64,
    /// The time spent in wires.
    pub routing_ns: f64,
}

impl fmt::Display for CriticalPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { from, to, cells, carries, logic_ns, routing_ns } = self;
        write!(f, "{from} -> {to}: {logic_ns:.1} ns in {cells} cells ({carries} of them carry), ")?;
        write!(f, "{routing_ns:.1} ns in routing")
    }
}

/// The timing of one clock.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct ClockTiming {
    /// The port that it comes from, or else its net.
    pub clock: String,
    /// The fastest that it may run, rounded down to 0.01 MHz.
    pub fmax_mhz: f64,
    /// The frequency that it was held to.
    pub target_mhz: f64,
    /// What limits it.
    pub critical_path: Option<CriticalPath>,
}

/// The timing of one placement.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Timing {
    /// The placer's seed.
    pub seed: u32,
    /// Each clock that has a path between registers, the main one first. Never empty.
    pub clocks: Vec<ClockTiming>,
    /// nextpnr's log, which has the critical paths in full.
    pub log: PathBuf,
}

#[derive(Deserialize)]
struct Report {
    fmax: BTreeMap<String, Fmax>,
    critical_paths: Vec<ReportedPath>,
}

#[derive(Deserialize)]
struct Fmax {
    achieved: f64,
    constraint: f64,
}

#[derive(Deserialize)]
struct ReportedPath {
    from: String,
    to: String,
    path: Vec<Segment>,
}

#[derive(Deserialize)]
struct Segment {
    #[serde(rename = "type")]
    kind: String,
    delay: f64,
    to: Pin,
}

#[derive(Deserialize)]
struct Pin {
    cell: String,
    port: String,
}

impl ReportedPath {
    fn is_within(&self, clock_net: &str) -> bool {
        // Each end reads "posedge NET" or "negedge NET".
        [&self.from, &self.to].iter().all(|end| end.split(' ').nth(1) == Some(clock_net))
    }

    fn summary(&self, netlist: &Netlist) -> Option<CriticalPath> {
        let of = |kinds: &'static [&str]| {
            self.path.iter().filter(|segment| kinds.contains(&segment.kind.as_str()))
        };
        let delay =
            |kinds| (of(kinds).map(|segment| segment.delay).sum::<f64>() * 1e3).round() / 1e3;
        let is_carry = |segment: &&Segment| ["COUT", "FCO"].contains(&segment.to.port.as_str());
        Some(CriticalPath {
            from: netlist.register_in(&of(&["clk-to-q"]).next()?.to.cell),
            to: netlist.register_in(&self.path.last()?.to.cell),
            cells: of(&["logic"]).count(),
            carries: of(&["logic"]).filter(is_carry).count(),
            logic_ns: delay(&["clk-to-q", "logic", "setup"]),
            routing_ns: delay(&["routing"]),
        })
    }
}

impl Timing {
    pub(crate) fn read(directory: &Path, netlist: &Netlist, seed: u32) -> Result<Self> {
        let report: Report = step::read_json(&nextpnr::report_path(directory))?;
        let log = step::log_path(directory, Tool::Nextpnr(netlist.part.family));
        let clock = |(net, fmax): (&String, &Fmax)| {
            // nextpnr wraps a port's name, as in `$glbnet$clk$TRELLIS_IO_IN`.
            let port = net.split('$').find(|word| netlist.module.ports.contains_key(*word));
            let path = report.critical_paths.iter().find(|path| path.is_within(net));
            ClockTiming {
                clock: port.unwrap_or(net).to_owned(),
                fmax_mhz: (fmax.achieved * 100.0).floor() / 100.0,
                target_mhz: (fmax.constraint * 100.0).round() / 100.0,
                critical_path: path.and_then(|path| path.summary(netlist)),
            }
        };
        let mut clocks: Vec<ClockTiming> = report.fmax.iter().map(clock).collect();
        // Where a PLL makes the main clock, that has no port's name.
        clocks.sort_by_key(|it| (it.clock != CLOCK, netlist.module.ports.contains_key(&it.clock)));
        if clocks.is_empty() {
            return Err(Error::check(format!("{} has no path between registers", netlist.top))
                .note("synthesis may have removed logic that reaches no output")
                .note(format!("the logs are {} and {}", netlist.log.display(), log.display())));
        }
        Ok(Self { seed, clocks, log })
    }

    /// The fastest that the main clock may run.
    pub fn fmax_mhz(&self) -> f64 {
        self.clocks[0].fmax_mhz
    }
}
