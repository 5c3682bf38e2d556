//! The receiver of a stream of any length.

use super::{
    Spec,
    framer::{Framer, Start},
};

/// A frame that a [`Searcher`] has found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Found {
    /// The values after the marker, with their polarity put right.
    pub values: Vec<f32>,
    /// How many values of the stream came before the marker's first.
    pub position: u64,
    /// Whether the values came inverted.
    pub inverted: bool,
    /// The marker's wrong bits, in the polarity that has fewer.
    pub marker_errors: usize,
    /// Whether the frame was cut short.
    pub cut: bool,
    /// Whether the flywheel alone placed it.
    pub blind: bool,
}

/// Finds frames by the signs of their values, in constant memory and bit for bit as the core does.
///
/// 1. Outside a frame, a marker within the tolerance starts one, in either polarity.
/// 2. One [`period`](Spec::period) after a marker the next is *due*, and has the wider
///    [`due_tolerance`](Spec::due_tolerance). If it is within the narrower one, the search *locks*.
/// 3. If a due marker fails in lock, the flywheel starts a *blind* frame in the old polarity. The
///    lock ends with the second of those, or with any marker that is taken where none was due.
/// 4. Inside a frame, a marker within the tolerance cuts that frame and starts another, if it has
///    fewer wrong bits than a bar. The bar is the wrong bits of the frame's own marker, or half of
///    them, rounded down, if that was due. After a *weak* marker, which is one beyond the tolerance,
///    it is one more than half the tolerance; but there is none out of lock, nor in the first
///    [`SLIP_VALUES`](super::SLIP_VALUES).
/// 5. A blind frame is cut, and the lock ends, after [`IDLE_VALUES`](super::IDLE_VALUES) that repeat
///    every 8. An idle line could otherwise pass for a frame: constant bytes are a Reed-Solomon
///    codeword, and so is the sequence of CCSDS's randomiser.
///
/// If frames are [variable](Spec::is_variable), no marker is ever due and no frame counts as cut.
/// A marker within the tolerance ends the open frame if it has fewer wrong bits than that frame's own,
/// or if it has the [`proof`](Spec::proof). Without one, data that looks like a marker would end frames.
#[derive(Clone, Debug)]
pub struct Searcher {
    spec: Spec,
    framer: Framer,
    start: Start,
    values: Vec<f32>,
}

impl Spec {
    /// A receiver at the start of a stream.
    pub fn searcher(&self) -> Searcher {
        let (spec, start) = (*self, Start::default());
        Searcher { spec, framer: Framer::new(spec), start, values: Vec::new() }
    }
}

impl Searcher {
    /// Takes the next values, and returns the frames that end among them. The `last` ends any open
    /// frame, and what is pushed after it begins another stream.
    pub fn push(&mut self, soft: &[f32], last: bool) -> Vec<Found> {
        let mut found = Vec::new();
        for &value in soft {
            let Some(place) = self.framer.step(value < 0.0, false) else { continue };
            self.start = place.start;
            self.values.push(if place.start.inverted { self.spec.negated(value) } else { value });
            if place.ends {
                found.push(self.close(place.cut));
            }
        }
        if last {
            if !self.values.is_empty() {
                found.push(self.close(!self.spec.is_variable()));
            }
            self.framer = Framer::new(self.spec);
        }
        found
    }

    fn close(&mut self, cut: bool) -> Found {
        let Start { position, inverted, errors: marker_errors, blind } = self.start;
        let values = std::mem::take(&mut self.values);
        Found { values, position, inverted, marker_errors, cut, blind }
    }
}
