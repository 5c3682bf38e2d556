//! From Verilog text to area, speed and a bitstream, with yosys and nextpnr. It knows no codes.
//!
//! ```no_run
//! use chipwright_boards::Part;
//! use chipwright_flow::{Flow, Seeds};
//!
//! let flow = Flow::new(|step| eprintln!("{step}"))?;
//! let design = flow.import(&["my_core.v"], None)?;
//! let netlist = flow.synthesise(&design, Part::find("ecp5-25f")?)?;
//! let (area, runs) = (flow.area(&netlist)?, flow.speed(&netlist, Seeds::default())?);
//! println!("{} LUT4 at {} MHz", area.lut4, runs[0].fmax_mhz());
//! # Ok::<(), chipwright_base::Error>(())
//! ```
//!
//! Each step runs in a cache directory named after its inputs and tools, where its log stays.
//! Tools see only fixed, relative file names: no user's path reaches a script, and YoWASP, which
//! cannot see every absolute path, works wherever the cache is.

mod build;
mod ecp5_blocks;
mod equivalence;
mod harness;
mod import;
mod measure;
mod netlist;
mod nextpnr;
mod oscillator;
mod program;
mod read_back;
mod routed;
mod step;
mod timing;
pub mod tools;
mod yosys;

pub use build::Bitstream;
pub use equivalence::{Gates, Verdict};
pub use netlist::Netlist;
pub use nextpnr::{Area, Seeds};
pub use program::Programmer;
pub use step::Flow;
pub use timing::{ClockTiming, CriticalPath, Timing};
pub use yosys::Latch;
