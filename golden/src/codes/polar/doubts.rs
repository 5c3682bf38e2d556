//! What a list of frozen positions says of the user's intent.

use super::Spec;

/// The pairs of a free position and a frozen one that is more reliable on every channel: the same
/// with one more bit set, or, if `moves`, with one bit a place higher.
fn misorders(frozen: &[bool], moves: bool) -> usize {
    let better = |position: usize| {
        let clear =
            (0..frozen.len().ilog2()).map(|bit| 1 << bit).filter(move |b| position & b == 0);
        let moved = clear.clone().filter(move |bit| moves && position & (bit >> 1) != 0);
        clear.chain(moved.map(|bit| bit >> 1)).map(move |step| position + step)
    };
    (0..frozen.len()).filter(|&at| !frozen[at]).flat_map(better).filter(|&at| frozen[at]).count()
}

impl Spec {
    /// Why the frozen positions may not be those that the user meant.
    pub fn frozen_warning(&self) -> Option<String> {
        let (frozen, n) = (self.frozen(), self.n());
        let reversed = |at: usize| at.reverse_bits() >> (usize::BITS - n.ilog2());
        let readings: [(&str, &dyn Fn(usize) -> bool); 3] = [
            ("to be counted from 1: subtract 1 from each", &|at| at + 1 < n && frozen[at + 1]),
            ("to be the free ones: list the others", &|at| !frozen[at]),
            ("to be in bit-reversed order: reverse the bits of each", &|at| frozen[reversed(at)]),
        ];
        let faults =
            |read: &dyn Fn(usize) -> bool| misorders(&Vec::from_iter((0..n).map(read)), true);
        // A list that holds 0 is not counted from 1.
        let possible = readings.iter().skip(frozen[0].into());
        let (least, cause) =
            possible.map(|(cause, read)| (faults(read), cause)).min_by_key(|it| it.0)?;
        let fault =
            "`frozen` freezes positions that are more reliable than some that it leaves free";
        if 4 * least < misorders(frozen, true) {
            return Some(format!("{fault}. Its positions seem {cause}"));
        }
        (misorders(frozen, false) > 0)
            .then(|| format!("{fault}, so the code is weaker than it need be"))
    }
}
