//! Signals that put one of a receiver's decisions on a knife's edge.

use chipwright_golden::modems::oqpsk::fixed::{Sample, quantise};
use num_complex::Complex32;

/// Halvings of the step between two blends. An `f32` holds no more.
const HALVINGS: usize = 24;

/// The two nearest blends of `good` and `bad` between which `outcome` changes, or none if it is the
/// same for both. Some comparison falls just on either side in them, so the least error in what it
/// compares turns one outcome into the other.
pub(crate) fn straddle<T: PartialEq>(
    good: &[Complex32],
    bad: &[Complex32],
    outcome: impl Fn(&[Sample]) -> T,
) -> Vec<Vec<Sample>> {
    let blend = |share: f32| -> Vec<Sample> {
        good.iter().zip(bad).map(|(good, bad)| quantise(good + (bad - good) * share)).collect()
    };
    let (wanted, mut ends) = (outcome(&blend(0.0)), [0.0, 1.0]);
    if outcome(&blend(1.0)) == wanted {
        return Vec::new();
    }
    for _ in 0..HALVINGS {
        let middle = (ends[0] + ends[1]) / 2.0;
        ends[usize::from(outcome(&blend(middle)) != wanted)] = middle;
    }
    ends.map(blend).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_blends_lie_just_on_either_side() {
        let (good, bad) = ([Complex32::new(900.0, 5.0)], [Complex32::new(-70.0, 5.0)]);
        let found = straddle(&good, &bad, |samples| samples[0].re >= 123);
        assert_eq!(found, [[Sample::new(123, 5)], [Sample::new(122, 5)]]);
        assert!(straddle(&good, &bad, |samples| samples[0].im).is_empty());
    }
}
