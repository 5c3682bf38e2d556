//! AXI4-Stream ports, and the parts that every core is built around.
//!
//! # The rules
//! 1. A beat moves at an edge with `tvalid` and `tready` both high.
//! 2. Once `tvalid` is high it stays so, and the payload holds, until the beat moves.
//! 3. `tvalid` never waits for `tready`. `tready` may wait for `tvalid`.
//! 4. An edge with `rst` high lowers `tvalid`, and drops every beat inside.
//!
//! A core's outputs depend on no input of the same clock. Its results leave through a [`Slice`],
//! whose `s_axis.tready` enables everything before it, except in the decoders that never pause.

mod any;
mod blocks;
mod bus;
mod crossing;
mod fifo;
mod frames;
mod ports;
mod ring;
mod slice;
mod width;

pub use any::{AnyCore, Ports};
pub use blocks::Blocks;
pub use bus::OnBus;
pub use crossing::{Crossing, Synchroniser};
pub use fifo::Fifo;
pub use frames::FrameQueue;
pub use ports::{Axis, Sink, Source, Stream};
pub(crate) use ring::Ring;
pub use slice::Slice;
pub use width::{Narrow, Widen};
