//! The decisions of a run of trellis steps, a bit for each state.

use super::Trellis;

#[derive(Clone, Debug)]
pub(super) struct Decisions {
    states: usize,
    /// States that share a word. The two halves of a step never do.
    group: usize,
    words: Vec<u32>,
}

impl Decisions {
    pub(super) fn new(trellis: &Trellis) -> Self {
        Self { states: trellis.states(), group: (trellis.states() / 2).min(32), words: Vec::new() }
    }

    /// Adds a step. For each state, `choose` gets the costs of its two predecessors and the labels
    /// of the branches from them, and returns the new cost and whether the odd one survives.
    #[inline]
    pub(super) fn select<T: Copy>(
        &mut self,
        trellis: &Trellis,
        costs: &[T],
        next: &mut [T],
        choose: impl Fn([T; 2], [usize; 2]) -> (T, bool),
    ) {
        let predecessors = costs.as_chunks::<2>().0.chunks(self.group).cycle();
        let labels = trellis.labels().as_chunks::<2>().0.chunks(self.group);
        for ((next, costs), labels) in next.chunks_mut(self.group).zip(predecessors).zip(labels) {
            let mut word = 0;
            for ((next, &costs), labels) in next.iter_mut().zip(costs).zip(labels).rev() {
                let (cost, odd) = choose(costs, labels.map(usize::from));
                (*next, word) = (cost, word << 1 | u32::from(odd));
            }
            self.words.push(word);
        }
    }

    /// The registers on the path into `state`, newest first.
    pub(super) fn trace(&self, state: usize) -> impl Iterator<Item = usize> {
        let shift = self.group.ilog2();
        self.words.rchunks(self.states >> shift).scan(state, move |state, step| {
            let decision = step[*state >> shift] >> (*state & (self.group - 1)) & 1;
            let register = *state << 1 | decision as usize;
            *state = register & (self.states - 1);
            Some(register)
        })
    }

    /// Drops the oldest `steps` steps.
    pub(super) fn forget(&mut self, steps: usize) {
        self.words.drain(..steps * self.states / self.group);
    }
}
