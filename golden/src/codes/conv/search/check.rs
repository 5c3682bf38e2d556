//! Finds a light parity check of a punctured code.

use crate::codes::conv::{Puncture, Trellis};

/// The most values from a check's first to its last.
const MAX_SPAN: usize = 112;

/// Channel bits whose parity is the same in every period of every codeword.
#[derive(Clone, Copy, Debug)]
pub(super) struct Check {
    /// Bit `d` is set if it takes the value `d` before its newest.
    pub taps: u128,
    /// The newest one's place in the period.
    pub end: usize,
    /// Whether inverted outputs make the parity odd.
    pub odd: bool,
}

impl Check {
    pub fn span(&self) -> usize {
        self.taps.ilog2() as usize + 1
    }

    /// Whether it fails when every value is inverted.
    pub fn sees_inversion(&self) -> bool {
        self.taps.count_ones() % 2 == 1
    }
}

/// For the value at `end` of a period and those before it, newest first: which of the bits that
/// entered the register it adds up, and whether it is inverted.
fn values(trellis: &Trellis, puncture: &Puncture, end: usize) -> Vec<(u128, bool)> {
    let (steps, period) = puncture.rate();
    let sent = (0..steps).flat_map(|step| puncture.outputs_at(step).map(move |j| (step, j)));
    let sent: Vec<(usize, usize)> = sent.collect();
    let value = |back: usize| {
        let periods = (back + period - 1 - end) / period;
        let (step, output) = sent[end + periods * period - back];
        let age = sent[end].0 + periods * steps - step;
        let taps =
            crate::codes::conv::notation::reversed(trellis.generators()[output], trellis.k());
        ((taps as u128) << age, trellis.inverted() >> output & 1 == 1)
    };
    (0..MAX_SPAN).map(value).collect()
}

/// The shortest check among `values` that takes the first of them, by Gaussian elimination.
fn shortest(values: &[(u128, bool)]) -> Option<u128> {
    let mut pivots = [None; u128::BITS as usize];
    for (back, &(sum, _)) in values.iter().enumerate() {
        let (mut sum, mut taps): (u128, u128) = (sum, 1 << back);
        while let Some((other, others)) = sum.checked_ilog2().and_then(|top| pivots[top as usize]) {
            (sum, taps) = (sum ^ other, taps ^ others);
        }
        match sum.checked_ilog2() {
            Some(top) => pivots[top as usize] = Some((sum, taps)),
            None if taps & 1 == 1 => return Some(taps),
            None => {}
        }
    }
    None
}

/// The lightest check that holds at one phase alone, among the shortest ones and their sums in
/// pairs. With `inversion`, one that an inverted stream fails is preferred.
pub(super) fn lightest(trellis: &Trellis, puncture: &Puncture, inversion: bool) -> Option<Check> {
    let (_, period) = puncture.rate();
    let values: Vec<_> = (0..period).map(|end| values(trellis, puncture, end)).collect();
    let shortest: Vec<Option<u128>> = values.iter().map(|values| shortest(values)).collect();
    let parity = |taps: u128, end: usize| {
        let taken = values[end].iter().enumerate().filter(|(back, _)| taps >> back & 1 == 1);
        taken.fold((0, false), |(sum, odd), (_, value)| (sum ^ value.0, odd ^ value.1))
    };
    let mut checks = Vec::new();
    for (end, first) in shortest.iter().enumerate() {
        let earlier = (1..=4 * period).filter_map(|back| {
            let taps = shortest[(end + 4 * period - back) % period]?;
            (taps.ilog2() as usize + back < MAX_SPAN).then(|| taps << back)
        });
        let sums = earlier.chain([0]).filter_map(|other| Some((*first)? ^ other));
        checks.extend(sums.map(|taps| Check { taps, end, odd: parity(taps, end).1 }));
    }
    checks.retain(|it| (0..period).all(|end| end == it.end || parity(it.taps, end).0 != 0));
    let cost = |it: &Check| (inversion && !it.sees_inversion(), it.taps.count_ones(), it.span());
    checks.into_iter().min_by_key(cost)
}
