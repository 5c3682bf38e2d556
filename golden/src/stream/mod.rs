//! Cycle-accurate models of cores, built from their data sheets.
//!
//! Every core has the same shape. Its results leave through a register slice, and everything before
//! the slice *advances* only on clocks when the slice has room. Counted in advancing clocks, a core
//! never waits for its sink, so its timing is a few numbers. There are three levels:
//!
//! - a [`Schedule`] says, for each input beat, how long the input pauses and when results appear;
//! - a [`Machine`] is asked on every advancing clock, for timing that depends on gaps in the input;
//! - a [`CycleModel`] predicts the ports on every clock. [`Sliced`] makes one of a machine.
//!
//! A core with more streams than that one pair has a [`MultiModel`].

mod beat;
mod blocks;
mod buffers;
pub mod bus;
mod model;
mod port;
mod schedule;
mod user;

pub use beat::{Beat, Payload};
pub use blocks::Blocks;
pub use buffers::{Fifo, Sliced};
pub use model::{CycleModel, Machine, MultiModel, Transfer};
pub use port::Port;
pub use schedule::{Schedule, Scheduled, Timetable};
pub use user::UserField;

/// The model of a core that keeps to `schedule`.
pub fn scheduled(schedule: impl Schedule + 'static) -> Box<dyn CycleModel> {
    Box::new(Sliced::new(Scheduled::new(schedule)))
}
