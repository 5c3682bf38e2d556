//! The states that a walk has reached, and those that it has yet to leave.

use super::copies::Pairs;
use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

/// A walk gives up beyond this many bytes of states.
const MOST_BYTES: usize = 1 << 28;

/// States with one key `K` are joined, and are left again whenever they grow.
pub struct Frontier<K> {
    /// Each state, and whether it waits.
    states: Vec<(Vec<Pairs>, bool)>,
    waiting: VecDeque<usize>,
    known: HashMap<K, usize>,
}

impl<K: Eq + Hash> Frontier<K> {
    /// Nothing is ever joined to `first`.
    pub fn new(first: Vec<Pairs>) -> Self {
        Self { states: vec![(first, true)], waiting: VecDeque::from([0]), known: HashMap::new() }
    }

    /// A state to leave, and whether it is the first.
    pub fn pop(&mut self) -> Option<(Vec<Pairs>, bool)> {
        let index = self.waiting.pop_front()?;
        self.states[index].1 = false;
        Some((self.states[index].0.clone(), index == 0))
    }

    pub fn add(&mut self, key: K, state: &[Pairs]) {
        let count = self.states.len();
        let index = *self.known.entry(key).or_insert(count);
        if index == count {
            self.states.push((state.to_vec(), false));
        }
        let (joined, waits) = &mut self.states[index];
        let grow = |added, (old, &new): (&mut Pairs, &Pairs)| {
            added | new & !std::mem::replace(old, *old | new)
        };
        let has_grown = index == count || joined.iter_mut().zip(state).fold(0, grow) != 0;
        if has_grown && !std::mem::replace(waits, true) {
            self.waiting.push_back(index);
        }
    }

    pub fn is_full(&self) -> bool {
        self.states.len() * self.states[0].0.len() > MOST_BYTES
    }
}
