//! The walk over the tree, as a list of steps.

use crate::prelude::Word;
use crate::{codes::polar::program::pack, kernel::shape::log2};
use chipwright_golden::codes::polar::Spec;

/// What a step does. The sequencer decodes these numbers.
#[derive(Clone, Copy)]
pub enum Action {
    /// Takes the frame.
    Load = 0,
    /// Puts the block of sums in memory, and clears it.
    Store = 1,
    /// Adds a node's right codeword to its left one, in memory.
    Combine = 2,
    /// Sends a run of message bits.
    Emit = 3,
    /// F or G, into the child's place in memory.
    Descend = 4,
    /// F or G for a frozen child: paths pay for the values that they go against.
    Penalise = 5,
    /// F or G for a free leaf.
    Decide = 6,
    /// Finds the best path.
    Choose = 7,
}

/// The steps for a frozen set. Each covers `2^stage` positions.
pub struct Steps<'a> {
    spec: &'a Spec,
    words: Vec<Word>,
}

impl<'a> Steps<'a> {
    /// The width of a step's stage.
    pub fn stage_bits(spec: &Spec) -> usize {
        log2(spec.stages()) + 1
    }

    /// From the low end: the action, G or the final run, the stage, and the first position.
    pub fn of(spec: &'a Spec) -> Vec<Word> {
        let mut steps = Self { spec, words: Vec::new() };
        steps.push(Action::Load, false, 0, spec.n());
        steps.node(0, spec.n());
        if spec.list() > 1 {
            steps.push(Action::Choose, false, 0, 1);
        }
        steps.emit(0, spec.n());
        steps.words
    }

    fn push(&mut self, action: Action, flag: bool, first: usize, count: usize) {
        let stage = (log2(count), Self::stage_bits(self.spec));
        let position = (first, self.spec.stages());
        self.words.push(pack([(action as usize, 3), (flag.into(), 1), stage, position]));
    }

    fn node(&mut self, first: usize, size: usize) {
        let (spec, half) = (self.spec, size / 2);
        for (g, child) in [(false, first), (true, first + half)] {
            let frozen = !spec.frozen()[child..][..half].contains(&false);
            if frozen {
                if spec.list() > 1 && child > spec.free()[0] {
                    self.push(Action::Penalise, g, first, half);
                }
            } else if half == 1 {
                self.push(Action::Decide, g, first, half);
            } else {
                self.push(Action::Descend, g, first, half);
                self.node(child, half);
            }
            if half == spec.block() || (frozen && half > spec.block()) {
                self.push(Action::Store, false, child, half);
            }
        }
        // No G follows a node at the frame's end. A list still gathers its message there.
        let needed = first + size < spec.n() || spec.list() > 1 || spec.systematic();
        if half >= spec.block() && needed {
            self.push(Action::Combine, true, first, half);
        }
    }

    fn emit(&mut self, first: usize, size: usize) {
        let message = &self.spec.free()[..self.spec.info()];
        let inside = message.iter().filter(|at| (first..first + size).contains(at)).count();
        if inside == size {
            self.push(Action::Emit, message.last() == Some(&(first + size - 1)), first, size);
        } else if inside > 0 {
            self.emit(first, size / 2);
            self.emit(first + size / 2, size / 2);
        }
    }
}
