//! Which frames a point draws, and when it stops.

use crate::Counts;
use chipwright_base::{Error, Result};
use chipwright_golden::{Rng, codes::lanes::LANES};
use rand::{Rng as _, SeedableRng};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// Frames in a batch.
pub(crate) const BATCH: u64 = LANES as u64;

/// The frames of a point, and this process's share of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    /// Decides every random draw.
    pub seed: u64,
    /// The most frames, over all shards.
    pub max_frames: u64,
    /// Frame errors, over all shards, after which a point stops. Zero never stops it.
    pub min_errors: u64,
    /// The share.
    pub shard: Shard,
}

impl Plan {
    /// The most that `max_frames` may be.
    pub const MAX_FRAMES: u64 = 1_000_000_000_000_000;

    /// The generator of this shard's batch `index`, and how many frames it has; none past the end.
    pub(crate) fn batch(&self, index: u64) -> Option<(Rng, usize)> {
        let number = index * self.shard.count + self.shard.parts[0] - 1;
        let frames = self.max_frames.saturating_sub(number.saturating_mul(BATCH)).min(BATCH);
        let origin: u64 = Rng::seed_from_u64(self.seed).random();
        (frames > 0).then(|| (Rng::seed_from_u64(origin.wrapping_add(number)), frames as usize))
    }

    /// The most frames of this shard.
    pub fn own_frames(&self) -> u64 {
        let round = BATCH * self.shard.count;
        let last = |part: &u64| (self.max_frames % round).saturating_sub((part - 1) * BATCH);
        self.shard.parts.iter().map(|p| self.max_frames / round * BATCH + last(p).min(BATCH)).sum()
    }

    /// The frame errors at which this shard stops, or zero.
    pub fn own_errors(&self) -> u64 {
        self.min_errors.div_ceil(self.shard.count)
    }

    /// Whether a point with these counts stops. Errors stop it only at the end of a batch.
    pub(crate) fn is_met(&self, counts: &Counts) -> bool {
        let enough = self.min_errors > 0 && counts.frame_errors >= self.own_errors();
        counts.frames >= self.own_frames() || enough && counts.frames.is_multiple_of(BATCH)
    }
}

/// Some of the `count` shares of a run. Share `i` has every `count`th batch from the `i`th on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    /// Ascending, from 1. Only merging gives more than one.
    parts: Vec<u64>,
    count: u64,
}

impl Shard {
    const MAX_COUNT: u64 = 100_000;

    /// The whole of a run.
    pub fn whole() -> Self {
        Self { parts: vec![1], count: 1 }
    }

    /// Into how many shares the run is cut.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The shares that this holds.
    pub fn parts(&self) -> &[u64] {
        &self.parts
    }

    /// The shares that it lacks.
    pub fn missing(&self) -> Vec<u64> {
        (1..=self.count).filter(|part| self.parts.binary_search(part).is_err()).collect()
    }

    /// Adds the shares of `other`, which must be none of its own.
    pub(crate) fn join(&mut self, other: &Self) {
        self.parts.extend(&other.parts);
        self.parts.sort_unstable();
    }
}

impl FromStr for Shard {
    type Err = Error;

    /// Reads `2/4`, and what [`Display`](fmt::Display) writes.
    fn from_str(text: &str) -> Result<Self> {
        let parse = || {
            let (list, count) = text.split_once('/').or_else(|| text.split_once("of"))?;
            let count = count.trim().parse().ok().filter(|&count| count <= Self::MAX_COUNT)?;
            let mut parts: Vec<u64> = Vec::new();
            for span in list.split('+') {
                let (first, last) = span.split_once('-').unwrap_or((span, span));
                let (first, last) =
                    (first.trim().parse::<u64>().ok()?, last.trim().parse::<u64>().ok()?);
                (parts.last().unwrap_or(&0) < &first && first <= last && last <= count)
                    .then(|| parts.extend(first..=last))?;
            }
            Some(Self { parts, count })
        };
        parse().ok_or_else(|| {
            let most = Self::MAX_COUNT;
            Error::input(format!("a shard is I/N, with I from 1 to N, and N at most {most}"))
        })
    }
}

impl fmt::Display for Shard {
    /// Writes `1-2+4 of 4`. A spreadsheet would take `2/4` for a date.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spans = self.parts.chunk_by(|a, b| a + 1 == *b).map(|span| match span {
            [first, .., last] => format!("{first}-{last}"),
            _ => span[0].to_string(),
        });
        write!(f, "{} of {}", spans.collect::<Vec<_>>().join("+"), self.count)
    }
}

impl TryFrom<String> for Shard {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_share_out_every_frame() {
        for max_frames in [1, 63, 64, 65, 191, 192, 1000] {
            let own = (1..=3).map(|part| {
                let shard = format!("{part}/3").parse().unwrap();
                let plan = Plan { seed: 1, max_frames, min_errors: 0, shard };
                let drawn: usize = (0..).map_while(|i| plan.batch(i)).map(|batch| batch.1).sum();
                assert_eq!(drawn as u64, plan.own_frames());
                plan.own_frames()
            });
            assert_eq!(own.sum::<u64>(), max_frames);
        }
    }

    #[test]
    fn shards_read_what_they_write_and_count_from_one() {
        assert_eq!("1+2+4/4".parse::<Shard>().unwrap().to_string(), "1-2+4 of 4");
        assert_eq!("1-2+4 of 4".parse::<Shard>().unwrap().missing(), [3]);
        for bad in ["0/4", "5/4", "1/0", "1", "1+1/2", "-1/4", "1/99999999999"] {
            assert!(bad.parse::<Shard>().is_err(), "{bad}");
        }
    }
}
