//! Cycle-accurate models of cores, built from their data sheets.
//!
//! Every core has the same shape. Its results leave through a register slice, and everything before
//! the slice *advances* only on clocks when the slice has room. Counted in advancing clocks, a core
//! never waits for its sink, so its timing is a few numbers. There are three levels:
//!
//! - a [`Schedule`] says, for each input beat, how long the input pauses and when results appear;
//! - a [`Machine`] is asked on every advancing clock, for timing that depends on gaps in the input;
//! - a [`CycleModel`] predicts the ports on every clock. [`Sliced`] makes one of a machine.

mod beat;
mod blocks;
mod buffers;
mod schedule;
mod user;

pub use beat::{Beat, Payload};
pub use blocks::Blocks;
pub use buffers::{Fifo, Sliced};
pub use schedule::{Schedule, Scheduled, Timetable};
pub use user::UserField;

/// Predicts a core's stream ports. Both outputs depend on earlier clocks alone.
///
/// A new model stands for the core just after a clock edge with `rst` high.
pub trait CycleModel: Send {
    /// `s_axis_tready` before the next edge.
    fn ready(&self) -> bool;

    /// The beat on `m_axis` before the next edge, if `m_axis_tvalid` is high.
    fn output(&self) -> Option<Beat>;

    /// One edge: `accepted` went in, and `m_axis_tready` was `sink_ready`.
    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool);
}

/// The part of a core before its output slice, in advancing clocks.
pub trait Machine: Send {
    /// Whether it takes a beat on the next advancing clock.
    fn ready(&self) -> bool;

    /// One advancing clock. Returns the beat that enters the slice on it, which is on `m_axis` one
    /// clock later.
    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat>;
}

/// The model of a core that keeps to `schedule`.
pub fn scheduled(schedule: impl Schedule + 'static) -> Box<dyn CycleModel> {
    Box::new(Sliced::new(Scheduled::new(schedule)))
}
