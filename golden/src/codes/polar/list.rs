//! Successive cancellation with a list of paths.
//!
//! A path's metric is the sum of the magnitudes that it has gone against; under the exact rule it is
//! minus the logarithm of its likelihood. Every slot of the list
//! holds a path from the start: all but the first begin at the worst metric, and so give way to the
//! first one's forks.

use super::value::Value;

/// The state of one frame's search.
pub(super) struct List {
    metrics: Vec<f64>,
    worst: f64,
    top: u16,
    forked: bool,
    /// A metric, and twice the parent's slot plus one for going against the soft value.
    candidates: Vec<(f64, usize)>,
}

/// What each slot holds after a node.
struct Survivors {
    /// The slot that its path had before the node.
    origins: Vec<usize>,
    /// The node's codewords, one after another.
    words: Vec<u8>,
}

impl List {
    /// A list of `paths` slots. Magnitudes saturate at `top`, and metrics at `worst`.
    pub fn new(paths: usize, top: u16, worst: f64) -> Self {
        let metrics = (0..paths).map(|slot| if slot == 0 { 0.0 } else { worst }).collect();
        Self { metrics, worst, top, forked: false, candidates: Vec::new() }
    }

    /// The surviving codewords, best first. A tie keeps the order of the slots.
    pub fn decode<V: Value>(mut self, frozen: &[bool], soft: &[V]) -> Vec<Vec<u8>> {
        let survivors = self.node(frozen, &soft.repeat(self.metrics.len()));
        let mut ranked: Vec<_> =
            self.metrics.iter().zip(survivors.words.chunks(soft.len())).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(b.0));
        ranked.into_iter().map(|(_, word)| word.to_vec()).collect()
    }

    fn node<V: Value>(&mut self, frozen: &[bool], soft: &[V]) -> Survivors {
        let (size, half) = (frozen.len(), frozen.len() / 2);
        if !frozen.contains(&false) {
            return self.frozen_node(size, soft);
        }
        if size == 1 {
            return self.fork(soft);
        }
        let halves =
            |slot: usize| soft[slot * size..][..half].iter().zip(&soft[slot * size + half..]);
        let mut child = Vec::with_capacity(soft.len() / 2);
        for slot in 0..self.metrics.len() {
            child.extend(halves(slot).map(|(&a, &b)| V::f(a, b)));
        }
        let left = self.node(&frozen[..half], &child);
        child.clear();
        for (&origin, sums) in left.origins.iter().zip(left.words.chunks(half)) {
            child.extend(halves(origin).zip(sums).map(|((&a, &b), &s)| V::g(a, b, s, self.top)));
        }
        let Survivors { mut origins, words: right } = self.node(&frozen[half..], &child);
        let mut words = Vec::with_capacity(soft.len());
        for (origin, right) in origins.iter_mut().zip(right.chunks(half)) {
            words.extend(right.iter().zip(&left.words[*origin * half..]).map(|(r, l)| r ^ l));
            words.extend(right);
            *origin = left.origins[*origin];
        }
        Survivors { origins, words }
    }

    /// Before the first fork all paths would pay alike, so none does.
    fn frozen_node<V: Value>(&mut self, size: usize, soft: &[V]) -> Survivors {
        if self.forked {
            for (metric, values) in self.metrics.iter_mut().zip(soft.chunks(size)) {
                let cost: f64 =
                    values.iter().map(|v| v.doubt() + f64::from(v.bit()) * v.magnitude()).sum();
                *metric = self.worst.min(*metric + cost);
            }
        }
        Survivors { origins: (0..self.metrics.len()).collect(), words: vec![0; soft.len()] }
    }

    fn fork<V: Value>(&mut self, soft: &[V]) -> Survivors {
        self.forked = true;
        self.candidates.clear();
        for (slot, (&metric, value)) in self.metrics.iter().zip(soft).enumerate() {
            let metric = metric + value.doubt();
            let against = self.worst.min(metric + value.magnitude());
            self.candidates.extend([(metric, 2 * slot), (against, 2 * slot + 1)]);
        }
        self.candidates.sort_by(|a, b| a.0.total_cmp(&b.0));
        let kept = &self.candidates[..soft.len()];
        self.metrics.iter_mut().zip(kept).for_each(|(metric, kept)| *metric = kept.0);
        Survivors {
            origins: kept.iter().map(|&(_, fork)| fork / 2).collect(),
            words: kept.iter().map(|&(_, fork)| soft[fork / 2].bit() ^ (fork & 1) as u8).collect(),
        }
    }
}
