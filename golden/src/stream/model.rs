//! What every cycle model offers.

use super::Beat;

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

/// What a pair of streams is given at one edge: the beat on offer, which goes in if the model is
/// ready, and whether the sink is ready.
pub type Transfer = (Option<Beat>, bool);

/// A [`CycleModel`] of several pairs of streams. Pair 0 is `s_axis` and `m_axis`. The others are
/// `s_axis_NAME` and `m_axis_NAME`, in the alphabetical order of their names.
pub trait MultiModel: Send {
    /// `tready` of the stream into `pair`, before the next edge.
    fn ready(&self, pair: usize) -> bool;

    /// The beat on the stream out of `pair`, before the next edge.
    fn output(&self, pair: usize) -> Option<Beat>;

    /// One edge, with a transfer for each pair.
    fn clock(&mut self, transfers: &[Transfer]);
}

/// The part of a core before its output slice, in advancing clocks.
pub trait Machine: Send {
    /// Whether it takes a beat on the next advancing clock.
    fn ready(&self) -> bool;

    /// One advancing clock. Returns the beat that enters the slice on it, which is on `m_axis` one
    /// clock later.
    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat>;
}
