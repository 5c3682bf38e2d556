//! Measures the suite: how many faulty copies of a core does it catch?
//!
//! A fault sits in the emitted Verilog, so it is in every instance of its module. All of a run's
//! faults are compiled into one design, and an extra input switches one on.

mod fault;
mod recording;

pub use fault::{Effect, Fault};

use crate::{Build, Library, Ports, PowerUp, Script, Subject, check::runs};
use chipwright_base::design::{Design, Site, SourceMap};
use chipwright_base::{Error, Result};
use recording::Recording;

/// The switch inside the design.
const ACTIVE: &str = "chipwright_fault";

/// Faulty copies of a design, compiled together.
pub struct Mutants {
    library: Library,
    faults: Vec<Fault>,
    switched: Design,
}

/// The runs of the shared suite, recorded.
pub struct Suite(Vec<(PowerUp, Recording)>);

impl Suite {
    /// Plays `script` and the runs that go with it to the model.
    pub fn record(subject: &dyn Subject, script: Script) -> Result<Self> {
        let record = |(power_up, script)| Ok((power_up, Recording::of(script, subject)?));
        // The short runs come first, since most faults show at once.
        runs(script).into_iter().rev().map(record).collect::<Result<_>>().map(Self)
    }
}

/// `source` with the switch as a port of every module, and with each of `faults` in it while the
/// switch has that one's number, from 1.
fn with_faults(source: &str, map: &SourceMap, faults: &[Fault]) -> String {
    let mut sites: Vec<_> = map.sites().iter().collect();
    sites.sort_by_key(|(span, _)| span.start);
    let (mut text, mut copied, switch) = (String::new(), 0, Mutants::SWITCH);
    for (span, site) in sites {
        text += &source[copied..span.start];
        copied = span.end;
        text += &match site {
            Site::TopPorts => format!("  input wire [15:0] {switch},\n"),
            Site::Ports => format!("  input wire [15:0] {ACTIVE},\n"),
            Site::Connections => format!("    .{ACTIVE}({ACTIVE}),\n"),
            // Verilator evaluates whatever an input reaches twice more in each clock.
            Site::TopBody => format!(
                "`ifdef VERILATOR\n  reg [15:0] {ACTIVE};\n  initial {ACTIVE} = {switch};\n\
                 `else\n  wire [15:0] {ACTIVE} = {switch};\n`endif\n"
            ),
            _ => (1..)
                .zip(faults)
                .filter(|(_, fault)| fault.site.span == *span)
                .fold(source[span.clone()].to_owned(), |value, (number, fault)| {
                    fault.around(&value, &format!("{ACTIVE} == 16'd{number}"))
                }),
        };
    }
    text + &source[copied..]
}

impl Mutants {
    /// The input of [`switched`](Self::switched) that holds one more than a fault's index, or zero.
    pub const SWITCH: &str = "chipwright_mutant";
    /// The most faults in one design.
    pub const MOST: usize = 5000;

    /// Draws up to `count` of the faults that `design` has room for, at the sites in its `map`.
    pub fn of(design: &Design, map: &SourceMap, count: usize, seed: u64) -> Result<Self> {
        if count > Self::MOST {
            return Err(Error::input(format!("a design takes at most {} faults", Self::MOST)));
        }
        let faults = fault::draw(&design.verilog, map, count, seed);
        let verilog = with_faults(&design.verilog, map, &faults);
        let build = Build { verilog: &verilog, top: Some(&design.top), ..Build::default() };
        Ok(Self {
            library: build.load(|| ())?,
            faults,
            switched: Design { verilog, ..design.clone() },
        })
    }

    /// The faults, in the order of the text.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// The design with every fault in it, and [`SWITCH`](Self::SWITCH) beside its ports.
    pub fn switched(&self) -> &Design {
        &self.switched
    }

    /// Whether `suite` fails the copy with fault number `index`, or with none.
    pub fn caught(&self, index: Option<usize>, suite: &Suite) -> Result<bool> {
        for (power_up, recording) in &suite.0 {
            let mut simulation = self.library.start(*power_up)?;
            simulation.set(simulation.pin(Self::SWITCH)?, index.map_or(0, |it| it as u64 + 1));
            if !recording.is_matched_by(&mut Ports::new(simulation)?)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
