//! Plans a network of adders that gives every word's correlation, sharing partial sums.
//!
//! Chips are joined in pairs, the pairs in pairs, and so on. A group needs one adder for each
//! pattern that the words show on it, and a pattern shares with its complement. Groups are paired so
//! that there are fewest patterns. For a Reed-Muller code, in any order of chips and under any
//! whitening, that is the fast Hadamard transform.

use std::{cmp::Reverse, collections::HashMap};

/// A register of the network. The first ones hold the chips' soft values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Chip,
    Copy(usize),
    Add(usize, usize),
    Subtract(usize, usize),
}

/// Where a word's sum is. The sum counts soft values as they are where its chip is 1, and negated
/// where it is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    pub node: usize,
    pub negated: bool,
}

pub struct Network {
    pub nodes: Vec<Node>,
    /// One for each word.
    pub terms: Vec<Term>,
    /// Registers from a chip to a word's sum.
    pub depth: usize,
}

/// Which words would share an adder if two groups were joined: a label for each word.
fn classes(a: &[Term], b: &[Term]) -> Vec<usize> {
    let mut labels = HashMap::new();
    let label = |(a, b): (&Term, &Term)| {
        let next = labels.len();
        *labels.entry((a.node, b.node, a.negated != b.negated)).or_insert(next)
    };
    a.iter().zip(b).map(label).collect()
}

/// Disjoint pairs of groups. Of equally cheap pairs, those that split the words in the same way go
/// together, because they are the cheap ones to join on the next level.
fn pairs(groups: &[Vec<Term>]) -> Vec<(usize, usize)> {
    let mut by_split: HashMap<Vec<usize>, Vec<(usize, usize)>> = HashMap::new();
    for b in 0..groups.len() {
        for a in 0..b {
            by_split.entry(classes(&groups[a], &groups[b])).or_default().push((a, b));
        }
    }
    let mut splits: Vec<_> = by_split.into_iter().collect();
    splits.sort_by_cached_key(|(labels, pairs)| {
        (labels.iter().max().copied(), Reverse(pairs.len()), pairs[0])
    });
    let mut free = vec![true; groups.len()];
    let take = |&(a, b): &(usize, usize)| {
        let both = free[a] && free[b];
        if both {
            (free[a], free[b]) = (false, false);
        }
        both
    };
    splits.into_iter().flat_map(|(_, pairs)| pairs).filter(take).collect()
}

impl Network {
    pub fn new(words: &[u64], chips: usize) -> Self {
        let of_chip = |chip| {
            words.iter().map(move |word| Term { node: chip, negated: word >> chip & 1 == 0 })
        };
        let mut groups: Vec<Vec<Term>> = (0..chips).map(|chip| of_chip(chip).collect()).collect();
        let (mut nodes, mut depth) = (vec![Node::Chip; chips], 1);
        while groups.len() > 1 {
            let (pairs, level) = (pairs(&groups), nodes.len());
            let mut place = |node: Node, negated: bool| {
                let known = nodes[level..].iter().position(|&other| other == node);
                let index = known.map_or(nodes.len(), |offset| level + offset);
                nodes.extend(known.is_none().then_some(node));
                Term { node: index, negated }
            };
            let mut next: Vec<Vec<Term>> = Vec::new();
            for &(a, b) in &pairs {
                let join = |(a, b): (&Term, &Term)| {
                    let join = if a.negated == b.negated { Node::Add } else { Node::Subtract };
                    place(join(a.node, b.node), a.negated)
                };
                next.push(groups[a].iter().zip(&groups[b]).map(join).collect());
            }
            let paired = |group: &usize| pairs.iter().any(|(a, b)| a == group || b == group);
            for odd in (0..groups.len()).filter(|group| !paired(group)) {
                next.push(
                    groups[odd].iter().map(|it| place(Node::Copy(it.node), it.negated)).collect(),
                );
            }
            (groups, depth) = (next, depth + 1);
        }
        Self { nodes, terms: groups.remove(0), depth }
    }

    /// The least and the greatest value of each node, for soft values from `least` to `most`.
    pub fn ranges(&self, least: i64, most: i64) -> Vec<(i64, i64)> {
        let mut ranges: Vec<(i64, i64)> = Vec::new();
        for &node in &self.nodes {
            ranges.push(match node {
                Node::Chip => (least, most),
                Node::Copy(a) => ranges[a],
                Node::Add(a, b) => (ranges[a].0 + ranges[b].0, ranges[a].1 + ranges[b].1),
                Node::Subtract(a, b) => (ranges[a].0 - ranges[b].1, ranges[a].1 - ranges[b].0),
            });
        }
        ranges
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use chipwright_golden::codes::block::{PRESETS, Spec};

    #[test]
    fn reed_muller_codes_get_the_adders_of_a_fast_hadamard_transform() {
        for (name, adders) in [("ebch-32-6", 32 * 5), ("ebch-16-5", 16 * 4)] {
            let preset = PRESETS.iter().find(|preset| preset.name == name).unwrap();
            let spec = Spec::from_params(&(preset.params)()).unwrap();
            let network = Network::new(spec.codebook().words(), spec.codebook().chips());
            assert_eq!(network.nodes.len() - spec.codebook().chips(), adders, "{name}");
        }
    }
}
