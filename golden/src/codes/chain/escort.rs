//! Carries what is known of a frame past a core that has no port for it.

use crate::stream::{Beat, CycleModel, Fifo, UserField};

/// How an [`Escort`] makes its `m_axis_tuser`. Its sources lie in one word: the core's own `tuser`,
/// and the carried one above that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Merge {
    /// The width of the core's `m_axis_tuser`.
    pub own_bits: usize,
    /// The width of what is carried.
    pub carried_bits: usize,
    /// The bits that say that the frame has failed. Any of them sets bit 0, if there are any.
    pub failures: u64,
    /// Counts, whose sum follows.
    pub counts: [UserField; 2],
    /// What is copied above that.
    pub copied: UserField,
    /// Whether a frame keeps its `tlast` only if the carried bit is set.
    pub gates_last: bool,
}

impl Merge {
    /// Merges nothing.
    pub fn new(own_bits: usize, carried_bits: usize) -> Self {
        let none = UserField::new("", 0, "");
        Self {
            own_bits,
            carried_bits,
            failures: 0,
            counts: [none; 2],
            copied: none,
            gates_last: false,
        }
    }

    /// The fields that it gives: the failure, the sum and the copy.
    pub fn fields(&self) -> [UserField; 3] {
        let [a, b] = self.counts.map(|count| count.bits);
        let failed = UserField::new(
            "failed",
            usize::from(self.failures != 0),
            "with the last byte: a stage found the frame wrong",
        );
        let bits = (a.max(b) + usize::from(a.min(b) > 0)).min(16);
        let corrected = failed.then(
            "corrected",
            bits,
            "with the last byte: the sum of the stages' corrections",
        );
        [failed, corrected, corrected.then("", self.copied.bits, "")]
    }

    /// The width of its result.
    pub fn bits(&self) -> usize {
        self.fields().iter().map(|field| field.bits).sum()
    }

    fn apply(&self, word: u64) -> u64 {
        let [failed, corrected, copy] = self.fields();
        failed.put((word & self.failures != 0).into())
            | corrected.put(self.counts.iter().map(|count| count.get(word)).sum())
            | copy.put(self.copied.get(word))
    }
}

/// The model of a core that gives a frame for each, with a queue beside it.
///
/// The `tuser` of each last beat in enters the queue, and the input waits while that is full. A last beat
/// out waits for its entry, and has the merged `tuser`; on other beats that is zero.
pub struct Escort {
    core: Box<dyn CycleModel>,
    queue: Option<Fifo>,
    merge: Merge,
}

impl Escort {
    /// The most frames that may be inside the core.
    pub const FRAMES: usize = 8;

    /// Wraps `core`.
    pub fn new(core: Box<dyn CycleModel>, merge: Merge) -> Self {
        Self { core, queue: (merge.carried_bits > 0).then(|| Fifo::new(Self::FRAMES, 2)), merge }
    }
}

impl CycleModel for Escort {
    fn ready(&self) -> bool {
        self.core.ready() && self.queue.as_ref().is_none_or(Fifo::ready)
    }

    fn output(&self) -> Option<Beat> {
        let beat = self.core.output()?;
        if !beat.last {
            return Some(Beat { user: 0, ..beat });
        }
        let carried = self.queue.as_ref().map_or(Some(0), |queue| Some(queue.output()?.user))?;
        let user = self.merge.apply(carried << self.merge.own_bits | beat.user);
        Some(Beat { user, last: !self.merge.gates_last || carried == 1, ..beat })
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let leaves = sink_ready && self.output().is_some();
        let closes = leaves && self.core.output().is_some_and(|beat| beat.last);
        self.core.clock(accepted.map(|beat| Beat { user: 0, ..beat }), leaves);
        if let Some(queue) = &mut self.queue {
            queue.clock(accepted.filter(|beat| beat.last), closes);
        }
    }
}
