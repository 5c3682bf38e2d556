//! Finds a report's points by curve and SNR.

use super::{Point, SAME_DB};

/// Points with their places, ordered by curve and SNR.
pub(super) struct Index<'a>(Vec<(usize, &'a Point)>);

impl<'a> Index<'a> {
    pub fn new(points: &'a [Point]) -> Self {
        let mut sorted: Vec<_> = points.iter().enumerate().collect();
        sorted.sort_by(|(_, a), (_, b)| {
            a.curve.identity().cmp(&b.curve.identity()).then(a.ebn0_db.total_cmp(&b.ebn0_db))
        });
        Self(sorted)
    }

    /// The point with the curve and SNR of `wanted`.
    pub fn find(&self, wanted: &Point) -> Option<&'a Point> {
        let least = (wanted.curve.identity(), wanted.ebn0_db - SAME_DB);
        let at = self.0.partition_point(|(_, it)| (it.curve.identity(), it.ebn0_db) < least);
        // The first may lie on the very edge of the tolerance.
        self.0[at..].iter().take(2).map(|&(_, it)| it).find(|it| it.same_as(wanted))
    }

    /// The place of a point that has the curve and SNR of an earlier one.
    pub fn repeat(&self) -> Option<usize> {
        let twins = self.0.windows(2).filter(|pair| pair[0].1.same_as(pair[1].1));
        twins.map(|pair| pair[0].0.max(pair[1].0)).min()
    }

    /// How many curves there are.
    pub fn curves(&self) -> usize {
        self.0.chunk_by(|(_, a), (_, b)| a.curve.same_as(&b.curve)).count()
    }
}
