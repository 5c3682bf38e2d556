//! Finds the better half of the candidates, in order.

use crate::kernel::shape::log2;
use crate::prelude::*;

block! {
    pub fn new(paths: usize, width: usize) {
        let (count, bits) = (2 * paths, log2(paths) + 1);
    }
    /// Compares every pair on one clock, and counts each candidate's defeats on the next. Candidate
    /// `2p` is path `p` as its value would have it, and `2p + 1` is the other way. A tie keeps their order.
    pub(super) struct Sorter {
        pub metrics: Bus<In>::unsigned(count * width),
        /// A clock after the metrics. Without it, each path stays where it is.
        pub sorts: Wire<In>,
        /// Two clocks after the metrics: the candidate in each place.
        pub order: Bus<Out>::unsigned(paths * bits),
        metric: Vec<Bus<Local>> = vec![Bus::unsigned(width); count],
        /// Entry `i * count + j`, for `i < j`: candidate `j` is the better.
        overtakes: Vec<Flag> = vec![Flag::default(); count * count],
        /// Entry `i * (count + 1) + j`: a bit for candidate `i`'s place among the first `j`.
        places: Vec<Bus<Local>> = vec![Bus::unsigned(paths); count * (count + 1)],
        /// Entry `p * (count + 1) + i`: the candidate in place `p`, if it is among the first `i`.
        found: Vec<Bus<Local>> = vec![Bus::unsigned(bits); paths * (count + 1)],
        chosen: Vec<Reg> = vec![Reg::unsigned(bits); paths],
        count: Int::new(count),
        width: Int::new(width),
    }
}

impl Logic for Sorter {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.metric.len() {
            self.metric[i].next = self.metrics.val() >> (i * self.width.val());
        }
        for i in 0..self.metric.len() {
            self.places[i * (self.count.val() + 1)].next = 1.into();
            for j in 0..self.metric.len() {
                self.places[i * (self.count.val() + 1) + j + 1].next =
                    self.places[i * (self.count.val() + 1) + j].val();
                if (i | 1) < j {
                    self.overtakes[i * self.count.val() + j].next =
                        self.metric[j].val() < self.metric[i].val();
                    if self.overtakes[i * self.count.val() + j].val() {
                        self.places[i * (self.count.val() + 1) + j + 1].next =
                            self.places[i * (self.count.val() + 1) + j].val() << 1;
                    }
                } else if (j | 1) < i {
                    if !self.overtakes[j * self.count.val() + i].val() {
                        self.places[i * (self.count.val() + 1) + j + 1].next =
                            self.places[i * (self.count.val() + 1) + j].val() << 1;
                    }
                } else if j < i {
                    self.places[i * (self.count.val() + 1) + j + 1].next =
                        self.places[i * (self.count.val() + 1) + j].val() << 1;
                }
            }
        }
        for p in 0..self.chosen.len() {
            self.found[p * (self.count.val() + 1)].next = 0.into();
            for i in 0..self.metric.len() {
                self.found[p * (self.count.val() + 1) + i + 1].next =
                    self.found[p * (self.count.val() + 1) + i].val();
                if self.places[i * (self.count.val() + 1) + self.count.val()].val().get_bit(p) {
                    self.found[p * (self.count.val() + 1) + i + 1].next =
                        self.found[p * (self.count.val() + 1) + i].val() | i;
                }
            }
            self.chosen[p].next = (2 * p).into();
            if self.sorts.val() {
                self.chosen[p].next =
                    self.found[p * (self.count.val() + 1) + self.count.val()].val();
            }
        }
        self.order.next = self.chosen.val();
    }
}
