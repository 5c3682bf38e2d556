//! Ranks the candidates of a fork.

use crate::kernel::shape::log2;
use crate::prelude::*;

block! {
    pub fn new(count: usize, key_bits: usize) {}
    /// Finds the better half of its candidates, in order, by comparing all pairs. A tie keeps their
    /// order.
    ///
    /// It runs on every clock, so the keys must hold until the choices have been used.
    pub struct Sorter {
        pub keys: Bus<In>::unsigned(count * key_bits),
        /// Candidates' numbers, best first.
        pub choices: Bus<Out>::unsigned(count / 2 * log2(count)),
        /// Their keys.
        pub chosen_keys: Bus<Out>::unsigned(count / 2 * key_bits),
        key: Vec<Reg> = vec![Reg::unsigned(key_bits); count],
        /// For `i` below `j`, entry `j * (j - 1) / 2 + i` says that `j` beats `i`.
        upset: Vec<Flag> = vec![Flag::default(); count * (count - 1) / 2],
        /// Entry `i * count + j` counts those up to `j` that beat `i`.
        beaten: Vec<Bus<Local>> = vec![Bus::up_to(count - 1); count * count],
        beats: Vec<Wire<Local>> = vec![Wire::default(); count * count],
        rank: Vec<Reg> = vec![Reg::up_to(count - 1); count],
        choice: Vec<Reg> = vec![Reg::up_to(count - 1); count / 2],
        chosen_key: Vec<Bus<Local>> = vec![Bus::unsigned(key_bits); count / 2],
        count: Int::new(count),
        key_bits: Int::new(key_bits),
    }
}

impl Sorter {
    /// From the keys to the choices.
    pub const CLOCKS: usize = 4;
}

impl Logic for Sorter {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.key.len() {
            self.key[i].next = self.keys.val() >> (i * self.key_bits.val());
            for j in 0..self.key.len() {
                if i < j {
                    self.upset[j * (j - 1) / 2 + i].next = self.key[j].val() < self.key[i].val();
                    self.beats[i * self.count.val() + j].next =
                        self.upset[j * (j - 1) / 2 + i].val();
                } else if j < i {
                    self.beats[i * self.count.val() + j].next =
                        !self.upset[i * (i - 1) / 2 + j].val();
                } else {
                    self.beats[i * self.count.val() + j].next = false;
                }
                if j == 0 {
                    self.beaten[i * self.count.val()].next =
                        self.beats[i * self.count.val()].val().into();
                } else {
                    self.beaten[i * self.count.val() + j].next =
                        self.beaten[i * self.count.val() + j - 1].val()
                            + self.beats[i * self.count.val() + j].val();
                }
            }
            self.rank[i].next = self.beaten[(i + 1) * self.count.val() - 1].val();
        }
        for place in 0..self.choice.len() {
            self.choice[place].next = 0.into();
            for i in 1..self.key.len() {
                if self.rank[i].val() == place {
                    self.choice[place].next = i.into();
                }
            }
            self.chosen_key[place].next = self.key[self.choice[place].val().index()].val();
        }
        self.choices.next = self.choice.val();
        self.chosen_keys.next = self.chosen_key.val();
    }
}
