//! The timing that the data sheets of algebraic decoders have in common.

/// The fewest clocks in a step of the solver.
const SHORTEST_STEP: usize = 3;

/// How the cores' solver of the key equation spreads a step over clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Folding {
    /// The syndromes, for each of which it takes a step.
    pub syndromes: usize,
    /// The most positions that a locator may stand for.
    pub capacity: usize,
    /// The coefficients that it updates on each clock, with two multipliers for each.
    pub lanes: usize,
    /// The clocks in a step.
    pub words: usize,
}

impl Folding {
    /// The fewest lanes with which [`period`](Self::period) is at most `clocks`, or else is least.
    pub(crate) fn within(syndromes: usize, capacity: usize, clocks: usize) -> Self {
        let coefficients = syndromes + capacity + 1;
        let longest_step = (clocks.saturating_sub(2) / (syndromes + 1)).max(SHORTEST_STEP);
        let lanes = coefficients.div_ceil(longest_step);
        Self { syndromes, capacity, lanes, words: coefficients.div_ceil(lanes).max(SHORTEST_STEP) }
    }

    /// The fewest clocks from one codeword to the next. One step loads the syndromes.
    pub fn period(&self) -> usize {
        (self.syndromes + 1) * self.words + 2
    }
}

/// When a decoder takes and gives the beats of a block, in advancing clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pace {
    /// Clocks on which it takes nothing after each beat but a block's last.
    pub gap: usize,
    /// The same after a block's last beat.
    pub rest: usize,
    /// From a block's last beat to its first result's entry into the output slice.
    pub delay: usize,
    /// From one block to the next, back to back.
    pub period: usize,
}

impl Pace {
    /// The pace of blocks of `beats`.
    pub(crate) fn new(beats: usize, gap: usize, rest: usize, delay: usize) -> Self {
        Self { gap, rest, delay, period: (beats - 1) * (gap + 1) + 1 + rest }
    }

    /// Clocks from a block's first beat to its first result on `m_axis`, without gaps.
    pub fn latency(&self) -> usize {
        self.period - self.rest + self.delay
    }

    /// How many blocks can have begun to enter, and not yet to leave.
    pub fn blocks_inside(&self) -> usize {
        self.latency().div_ceil(self.period)
    }
}
