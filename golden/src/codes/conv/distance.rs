//! Free distance, and the test for a catastrophic code.
//!
//! Both walk the graph whose nodes are a state and a place in the puncturing pattern.

use super::{Puncture, Trellis};
use crate::{Error, Result};
use std::{cmp::Reverse, collections::BinaryHeap};

struct Graph<'a> {
    trellis: &'a Trellis,
    columns: &'a [u8],
}

impl Graph<'_> {
    fn nodes(&self) -> usize {
        self.trellis.states() * self.columns.len()
    }

    /// Each branch out of `node` with its weight, but for the one that stays in state zero.
    fn branches(&self, node: usize) -> impl Iterator<Item = (usize, usize)> {
        let states = self.trellis.states();
        let (phase, state) = (node / states, node % states);
        [state, state | states].into_iter().filter(|&register| register != 0).map(move |register| {
            let sent = self.trellis.linear_label(register) & usize::from(self.columns[phase]);
            let next = (phase + 1) % self.columns.len() * states + (register >> 1);
            (next, sent.count_ones() as usize)
        })
    }

    /// Whether some endless path off state zero sends only zeros.
    fn has_silent_cycle(&self) -> bool {
        let silent = |node| self.branches(node).filter(|&(_, weight)| weight == 0).map(|(n, _)| n);
        let mut entries = vec![0; self.nodes()];
        (0..self.nodes()).flat_map(silent).for_each(|next| entries[next] += 1);
        let mut sources: Vec<usize> = (0..self.nodes()).filter(|&n| entries[n] == 0).collect();
        while let Some(node) = sources.pop() {
            for next in silent(node) {
                entries[next] -= 1;
                sources.extend((entries[next] == 0).then_some(next));
            }
        }
        entries.iter().any(|&left| left > 0)
    }
}

/// The fewest channel bits in which two long codewords differ.
pub(super) fn free_distance(trellis: &Trellis, puncture: &Puncture) -> usize {
    let graph = Graph { trellis, columns: puncture.columns() };
    let departures = (0..graph.nodes()).step_by(trellis.states()).flat_map(|n| graph.branches(n));
    let mut open: BinaryHeap<_> = departures.map(|(node, far)| Reverse((far, node))).collect();
    let mut seen = vec![false; graph.nodes()];
    loop {
        let Reverse((far, node)) = open.pop().expect("every state leads to zero");
        if node % trellis.states() == 0 {
            return far;
        }
        if !std::mem::replace(&mut seen[node], true) {
            open.extend(graph.branches(node).map(|(next, weight)| Reverse((far + weight, next))));
        }
    }
}

/// Refuses a code in which a few channel errors can cause endless message errors.
pub(super) fn refuse_catastrophic(trellis: &Trellis, puncture: &Puncture) -> Result<()> {
    if !(Graph { trellis, columns: puncture.columns() }).has_silent_cycle() {
        return Ok(());
    }
    let consequence = "two paths that never meet send the same bits, so a few channel errors \
                       can corrupt all the rest of a frame";
    let in_delays = |&taps: &usize| super::notation::reversed(taps, trellis.k());
    let factor = trellis.generators().iter().map(in_delays).fold(0, common_factor);
    Err(if factor > 1 {
        let terms = (0..trellis.k()).filter(|power| factor >> power & 1 == 1).map(|power| {
            ["1", "D"].get(power).map_or_else(|| format!("D^{power}"), |&term| term.to_owned())
        });
        let factor = terms.collect::<Vec<_>>().join(" + ");
        Error::input(format!("this code is catastrophic: its generators share the factor {factor}"))
            .note(consequence)
            .help("check the generators' base, or run `chipwright presets` for the standard codes")
    } else {
        Error::input(format!("puncturing by {puncture} makes this code catastrophic"))
            .note(consequence)
            .help("check that the pattern's rows are in the order of the generators")
    })
}

/// The greatest common divisor of two polynomials over GF(2).
fn common_factor(mut a: usize, mut b: usize) -> usize {
    while b != 0 {
        while a != 0 && a.ilog2() >= b.ilog2() {
            a ^= b << (a.ilog2() - b.ilog2());
        }
        (a, b) = (b, a);
    }
    a
}

/// The steps after which every path that has stayed off state zero has sent `weight` ones, or `most`
/// if that is fewer.
pub(super) fn steps_to_reach(
    trellis: &Trellis,
    puncture: &Puncture,
    weight: usize,
    most: usize,
) -> usize {
    let graph = Graph { trellis, columns: puncture.columns() };
    let on_zero = |node: &usize| node.is_multiple_of(trellis.states());
    // The lightest path into each node, among those still short of `weight`.
    let mut open: Vec<_> = (0..graph.nodes()).map(|node| on_zero(&node).then_some(0)).collect();
    let advance = |_: &usize| {
        let mut next = vec![None; open.len()];
        for (node, far) in open.iter().enumerate().filter_map(|(node, far)| Some((node, (*far)?))) {
            for (to, more) in graph.branches(node).filter(|(to, _)| !on_zero(to)) {
                if far + more < next[to].unwrap_or(weight) {
                    next[to] = Some(far + more);
                }
            }
        }
        open = next;
        open.iter().any(Option::is_some)
    };
    1 + (1..most).take_while(advance).count()
}
