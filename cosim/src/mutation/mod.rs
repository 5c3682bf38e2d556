//! Measures the suite: how many faulty copies of a core does it catch?
//!
//! A fault sits in the emitted Verilog, so it is in every instance of its module. All of a run's
//! faults are compiled into one design, and an extra input switches one on.

mod fault;
mod recording;

pub use fault::{Effect, Fault};

use crate::{Build, Library, Ports, PowerUp, Script, Subject, check::runs};
use chipwright_base::{Error, Result, design::Design};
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

/// `source` with each of `faults` in it while the switch has that one's number, from 1.
fn with_faults(source: &str, faults: &[Fault]) -> String {
    let mut numbered: Vec<(usize, &Fault)> = (1..).zip(faults).collect();
    numbered.sort_by_key(|(_, fault)| fault.site.span.start);
    let (mut text, mut copied) = (String::new(), 0);
    for site in numbered.chunk_by(|a, b| a.1.site.span == b.1.site.span) {
        let span = &site[0].1.site.span;
        let wrap = |value: String, (number, fault): &(usize, &Fault)| {
            fault.around(&value, &format!("{ACTIVE} == 16'd{number}"))
        };
        text += &source[copied..span.start];
        text += &site.iter().fold(source[span.clone()].to_owned(), wrap);
        copied = span.end;
    }
    text + &source[copied..]
}

/// `source` with the switch as a port of every module.
fn with_switch(source: &str, top: &str) -> String {
    let (mut text, mut in_top) = (String::new(), false);
    for row in source.split_inclusive('\n') {
        text += row;
        let words: Vec<&str> = row.split_whitespace().collect();
        let port = match words[..] {
            ["module", name, "("] if name == top => {
                in_top = true;
                format!("  input wire [15:0] {},\n", Mutants::SWITCH)
            }
            ["module", _, "("] => format!("  input wire [15:0] {ACTIVE},\n"),
            [_, name, "("] if name.starts_with("u_") => format!("    .{ACTIVE}({ACTIVE}),\n"),
            // Verilator evaluates whatever an input reaches twice more in each clock.
            [");"] if std::mem::take(&mut in_top) => format!(
                "`ifdef VERILATOR\n  reg [15:0] {ACTIVE};\n  initial {ACTIVE} = {0};\n\
                 `else\n  wire [15:0] {ACTIVE} = {0};\n`endif\n",
                Mutants::SWITCH
            ),
            _ => continue,
        };
        text += &port;
    }
    text
}

impl Mutants {
    /// The input of [`switched`](Self::switched) that holds one more than a fault's index, or zero.
    pub const SWITCH: &str = "chipwright_mutant";
    /// The most faults in one design.
    pub const MOST: usize = 5000;

    /// Draws up to `count` of the faults that `design` has room for.
    pub fn build(design: &Design, count: usize, seed: u64) -> Result<Self> {
        if count > Self::MOST {
            return Err(Error::input(format!("a design takes at most {} faults", Self::MOST)));
        }
        let faults = fault::draw(&design.verilog, count, seed);
        let verilog = with_switch(&with_faults(&design.verilog, &faults), &design.top);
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
