//! What the search tries, and the numbers that it works with.

use super::check::{self, Check};
use crate::{
    Error, Quantiser, Result,
    codes::conv::{Puncture, Trellis},
};

/// Beats for which a value waits in the search.
pub const DELAY: usize = 1024;
/// The most phases.
pub(super) const MAX_PERIOD: usize = 16;
/// Beats and periods by which a change takes effect early, beyond the length of a check. A wrong
/// phase passes half its checks, so a score may stay at zero for several after the change.
const MARGIN_BEATS: usize = 12;
const MARGIN_PERIODS: usize = 14;

/// What a stream's decoder finds for itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// Which value starts a step, and which step starts the puncturing pattern.
    Phase,
    /// That, and how QPSK has rotated or swapped each pair of values.
    Qpsk,
}

/// What is done to each pair of values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rotation {
    /// Whether the two change places.
    pub swaps: bool,
    /// Bit `l` is set if lane `l` is then negated.
    pub negates: usize,
}

/// A check, as it lies over the latest values. Bit 0 is the newest beat's last lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Probe {
    /// The values that it takes.
    pub taps: u128,
    /// Whether it holds when an odd number of them are negative.
    pub odd: bool,
}

/// The search for one code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plan {
    /// What it finds.
    pub search: Search,
    /// Values in a beat.
    pub lanes: usize,
    /// Values in a period of the pattern, and so the number of phases.
    pub period: usize,
    /// The rotations that it tries. The first does nothing.
    pub rotations: Vec<Rotation>,
    /// For each rotation and then each lane, the check whose newest value is in that lane.
    pub probes: Vec<Probe>,
    /// The phase that lane 0 of a stream's first beat tests. Each later value tests the next.
    pub first_phase: usize,
    /// The sizes that make a check worth 1, 2 and so on.
    pub levels: Vec<u8>,
    /// The score at which a hypothesis wins.
    pub threshold: usize,
    /// Values from the check at which a winner's score was last zero to its taking effect.
    pub slack: usize,
    /// Erased steps before the stream.
    pub lead_steps: usize,
    /// The beats that they fill.
    pub lead_beats: usize,
}

fn probe(check: Check, lanes: usize, rotation: Rotation, lane: usize) -> Probe {
    let mut probe = Probe { taps: 0, odd: check.odd };
    for back in (0..check.span()).filter(|back| check.taps >> back & 1 == 1) {
        let place = back + lanes - 1 - lane;
        probe.taps |= 1 << (place ^ usize::from(rotation.swaps));
        probe.odd ^= rotation.negates >> (lanes - 1 - place % lanes) & 1 == 1;
    }
    probe
}

impl Plan {
    pub(crate) fn new(
        search: Search,
        trellis: &Trellis,
        puncture: &Puncture,
        quantiser: Quantiser,
    ) -> Result<Self> {
        let (lanes, (steps, period), qpsk) =
            (trellis.outputs(), puncture.rate(), search == Search::Qpsk);
        if qpsk && lanes != 2 {
            return Err(Error::input(format!("`search` qpsk needs 2 generators, not {lanes}")));
        }
        if !(lanes..=MAX_PERIOD).contains(&period) {
            return Err(Error::input(format!(
                "`search` needs a pattern that sends {lanes} to {MAX_PERIOD} values, not {period}"
            )));
        }
        let check = check::lightest(trellis, puncture, qpsk).ok_or_else(|| {
            Error::input("`search` finds no short parity check that tells this code's phases apart")
        })?;
        let tried = if !qpsk { 1 } else { 4 << usize::from(check.sees_inversion()) };
        let rotation =
            |index: usize| Rotation { swaps: index & 1 == 1, negates: [0, 2, 1, 3][index / 2] };
        let rotations: Vec<Rotation> = (0..tried).map(rotation).collect();
        let probes = |&rotation| (0..lanes).map(move |lane| probe(check, lanes, rotation, lane));
        // A unit of worth is about a quarter of a clean symbol.
        let level = |eighths: f32| (quantiser.scale() * eighths / 8.0).ceil() as u8;
        let mut levels = [1.0, 3.0, 5.0].map(level).to_vec();
        levels.dedup();
        let fits = |count: &usize| {
            count * steps >= trellis.memory() && (count * period).is_multiple_of(lanes)
        };
        let lead = (1..).find(fits).expect("a multiple of the lanes that is long enough");
        Ok(Self {
            search,
            lanes,
            period,
            probes: rotations.iter().flat_map(probes).collect(),
            rotations,
            first_phase: (period - check.end) % period,
            levels,
            // A code with more redundancy works in more noise, where a check says less.
            threshold: 16 + 176 * (period - steps) / period,
            slack: (DELAY - MARGIN_BEATS) * lanes
                - check.span().next_multiple_of(lanes)
                - MARGIN_PERIODS * period,
            lead_steps: lead * steps,
            lead_beats: lead * period / lanes,
        })
    }

    /// The beats from which one that leaves may take its values.
    pub fn window_beats(&self) -> usize {
        (self.period - 1).div_ceil(self.lanes) + 1
    }

    /// Whether two rotations pass the same checks, so that the search may settle on the wrong one.
    /// Without puncturing, that does no more than invert the bits.
    pub(crate) fn confuses_rotations(&self) -> bool {
        let alike = |(index, probe)| self.probes[..index].contains(probe);
        self.probes.iter().enumerate().any(alike)
    }
}
