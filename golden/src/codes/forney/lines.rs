//! The delay lines and their commutator.

use crate::{
    Result,
    engine::{Relay, StreamEncoder},
};
use std::collections::VecDeque;

/// An interleaver or a deinterleaver of items, of which `symbol` go together.
pub struct Lines<T> {
    /// Each branch's length in items, and as many of them as have come.
    branches: Vec<(usize, VecDeque<T>)>,
    symbol: usize,
    /// The delay through both ends, in items.
    latency: u64,
    blank: T,
    sending: bool,
    taken: u64,
}

impl<T: Copy> Lines<T> {
    /// Lines that start full of `blank`, and grow by `delay` symbols from each branch to the next.
    pub fn new(branches: usize, delay: usize, symbol: usize, blank: T, sending: bool) -> Self {
        let steps = |branch| if sending { branch } else { branches - 1 - branch };
        let line = |branch| (steps(branch) * delay * symbol, VecDeque::new());
        let latency = (branches * (branches - 1) * delay * symbol) as u64;
        let branches = (0..branches).map(line).collect();
        Self { branches, symbol, latency, blank, sending, taken: 0 }
    }

    fn step(&mut self, item: T) -> Option<T> {
        let branch = self.taken / self.symbol as u64 % self.branches.len() as u64;
        let (length, line) = &mut self.branches[branch as usize];
        line.push_back(item);
        let oldest = if line.len() > *length { line.pop_front() } else { None };
        self.taken += 1;
        (self.sending || self.taken > self.latency).then(|| oldest.unwrap_or(self.blank))
    }

    /// Takes the next items, and returns those that leave. After the `last`, blanks fill its symbol,
    /// and a sender flushes. A receiver that has given nothing then gives one blank symbol.
    pub fn run(&mut self, items: &[T], last: bool) -> Vec<T> {
        let mut leaving: Vec<T> = items.iter().filter_map(|&item| self.step(item)).collect();
        if last && self.taken > 0 {
            let end = self.taken.next_multiple_of(self.symbol as u64);
            for _ in self.taken..end + if self.sending { self.latency } else { 0 } {
                leaving.extend(self.step(self.blank));
            }
            if self.taken <= self.latency {
                leaving.resize(self.symbol, self.blank);
            }
            self.taken = 0;
            self.branches.iter_mut().for_each(|(_, line)| line.clear());
        }
        leaving
    }
}

impl<T: Copy + Send> Relay<T> for Lines<T> {
    fn push(&mut self, soft: &[T], last: bool) -> Vec<T> {
        self.run(soft, last)
    }
}

impl StreamEncoder for Lines<u8> {
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>> {
        Ok(self.run(message, last))
    }
}
