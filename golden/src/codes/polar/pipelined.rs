//! The timing of the two decoders that never pause: the unrolled one, and the fast list decoder.
//!
//! Each takes beats while it holds fewer than [`most_frames`], and has room for all their results.

use super::Spec;
use crate::stream::{Beat, CycleModel};
use std::collections::VecDeque;

/// The frames that the fast list decoder works on in turn.
pub const SLOTS: usize = 8;

/// The frames inside at which such a decoder takes no more. A frame is inside from the clock after
/// its last beat came until the clock after its result's last beat left.
pub fn most_frames(spec: &Spec) -> usize {
    match spec.clocks_per_frame() {
        Some(rows) => (latency(spec) / rows + 3).next_power_of_two(),
        None => 2 * SLOTS,
    }
}

/// The fast list decoder's steps for a frame.
pub fn steps(spec: &Spec) -> usize {
    let rows = |size: usize| {
        let made = |&first: &usize| {
            spec.has_free(first & !size, 2 * size)
                && (spec.has_free(first, size) || first > spec.free()[0])
        };
        (0..spec.n()).step_by(size).filter(made).count() * size.div_ceil(spec.lanes())
    };
    1 + (0..spec.stages()).map(|stage| rows(1 << stage)).sum::<usize>()
}

/// Clocks from a frame's last beat to the one on which its first result enters the output slice of
/// a core that was idle.
pub(super) fn latency(spec: &Spec) -> usize {
    fn node(frozen: &[bool], rows: usize) -> usize {
        let (left, right) = frozen.split_at(frozen.len() / 2);
        match [left, right].map(|child| child.contains(&false)) {
            _ if !frozen.contains(&true) => 0,
            _ if frozen.len() == rows => rows + node(frozen, 1),
            [true, true] => 3 + node(left, rows) + node(right, rows),
            [true, false] => 1 + node(left, rows),
            [false, _] => 2 + node(right, rows),
        }
    }
    match spec.clocks_per_frame() {
        Some(rows) => node(spec.frozen(), rows) + rows + 9,
        None => SLOTS * steps(spec) + 6,
    }
}

/// The cycle model. `frame` takes a beat, and gives any frame that it ends: the zero beats that
/// make that up, and its result.
pub(super) fn model(
    spec: &Spec,
    frame: impl FnMut(Beat) -> Option<(usize, Vec<Beat>)> + Send + 'static,
) -> Box<dyn CycleModel> {
    Box::new(Model {
        frame,
        latency: latency(spec),
        round: spec.clocks_per_frame().is_none().then(|| SLOTS * steps(spec)),
        most_frames: most_frames(spec),
        now: 0,
        ready_at: 1,
        inside: 0,
        batch: None,
        results: VecDeque::new(),
    })
}

struct Model<F> {
    frame: F,
    latency: usize,
    /// The clocks of a list decoder's batch.
    round: Option<usize>,
    most_frames: usize,
    now: usize,
    ready_at: usize,
    inside: usize,
    /// The clocks on which the latest batch took its first frame, and its last.
    batch: Option<(usize, usize)>,
    /// Each with the clock from which it may show.
    results: VecDeque<(usize, Beat)>,
}

impl<F> Model<F> {
    /// The clock on which work starts on a frame that waits from `whole`.
    fn start(&mut self, whole: usize) -> usize {
        let (first, start) = match self.round.zip(self.batch) {
            Some((_, (first, last))) if whole.max(last + 1) < first + SLOTS => {
                (first, whole.max(last + 1))
            }
            Some((round, (first, _))) => (whole.max(first + round), whole.max(first + round)),
            None => (whole, whole),
        };
        self.batch = Some((first, start));
        start
    }
}

impl<F: FnMut(Beat) -> Option<(usize, Vec<Beat>)> + Send> CycleModel for Model<F> {
    fn ready(&self) -> bool {
        self.now >= self.ready_at && self.inside < self.most_frames
    }

    fn output(&self) -> Option<Beat> {
        self.results.front().filter(|result| result.0 <= self.now).map(|result| result.1)
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        if let Some(beat) = self.output().filter(|_| sink_ready) {
            self.results.pop_front();
            self.inside -= usize::from(beat.last);
        }
        self.now += 1;
        if let Some((missing, beats)) = accepted.and_then(&mut self.frame) {
            (self.ready_at, self.inside) = (self.now + missing, self.inside + 1);
            let due = self.start(self.ready_at) + self.latency;
            self.results.extend(beats.into_iter().map(|beat| (due, beat)));
        }
    }
}
