//! What a family says of each of its cores, and everything that follows from that.
//!
//! A family implements [`Core`], and either [`Codec`] or [`Custom`]. An [`Instance`] then has
//! Verilog, a data sheet, a test bench, co-simulation and the `rtl` engine.

mod bundle;
mod data_sheet;
pub(crate) mod edges;
pub mod frames;
mod instance;
mod lookup;
mod role;
mod rtl;
mod sheet;
mod traits;

pub use crate::family::{CoreKind, Make};
pub use chipwright_cosim::Stimulus;
pub use instance::{Instance, Timing};
pub use role::Role;
pub(crate) use rtl::Rtl;
pub use sheet::Sheet;
pub use traits::{Choice, Codec, Core, Custom, Lanes};

pub(crate) use traits::PAUSES;
