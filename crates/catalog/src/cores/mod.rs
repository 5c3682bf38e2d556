//! What a family says of each of its cores, and everything that follows from that.
//!
//! A family implements [`Core`], and either [`Codec`] or [`Custom`]. An [`Instance`] then has
//! Verilog, a data sheet, a test bench, co-simulation and the `rtl` engine.

mod bundle;
mod bus;
mod bus_sheet;
mod data_sheet;
mod diagrams;
pub(crate) mod edges;
pub mod frames;
mod instance;
mod lanes;
mod lookup;
mod role;
mod rtl;
mod sheet;
mod traits;
mod wiring;

pub use crate::family::{CoreKind, Make};
pub(crate) use bundle::heading;
pub use chipwright_cosim::Stimulus;
pub use instance::{Instance, Timing};
pub(crate) use lanes::{input_of, output_of};
pub use role::Role;
pub(crate) use rtl::Rtl;
pub use sheet::Sheet;
pub use traits::{Choice, Codec, Core, Custom, Lanes};

pub(crate) use traits::PAUSES;
