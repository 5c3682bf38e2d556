//! A matrix cut into layers for a decoder with some lanes, and the order in which it reads them.
//!
//! With `stride = circulant / lanes`, word `a` of a block of columns holds that block's positions
//! `a, a + stride, a + 2 stride, ...`, one in each lane. A layer is the same choice of a block's rows.
//! Every circulant then joins a layer to one word, turned by some lanes.

use super::{Matrix, matrix::Circulant};
use crate::bits;

/// One word's part in a layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Read {
    /// The word of soft values.
    pub word: usize,
    /// The layer's lane `l` checks the word's lane `l + turn`, counted round.
    pub turn: usize,
    /// The clock within a pass on which the core begins it.
    pub clock: usize,
}

/// The layers, in the matrix's order, unless one of them would need a word twice.
pub(super) fn cut(matrix: &Matrix, lanes: usize) -> Option<Vec<Vec<Read>>> {
    let stride = matrix.circulant() / lanes;
    let layer = |circulants: &[Circulant], row: usize| {
        let read = |it: &Circulant| {
            let (word, turn) =
                (it.column * stride + (row + it.shift) % stride, (row + it.shift) / stride);
            Read { word, turn: turn % lanes, clock: 0 }
        };
        let mut reads: Vec<Read> = circulants.iter().map(read).collect();
        reads.sort_by_key(|read| read.word);
        reads.windows(2).all(|pair| pair[0].word != pair[1].word).then_some(reads)
    };
    matrix.base.iter().flat_map(|it| (0..stride).map(move |row| layer(it, row))).collect()
}

/// Orders each layer's reads and gives them their clocks. Returns the fewest clocks from the start of
/// one pass to the start of the next.
///
/// A layer writes its words back in the order in which it read them, one per clock. Its first can be
/// read again `latency` clocks after its last read. So it reads first what is ready and needed again soonest.
pub(super) fn order(layers: &mut [Vec<Read>], words: usize, latency: usize) -> usize {
    let count = layers.len();
    let mut users = vec![Vec::new(); words];
    for (index, layer) in layers.iter().enumerate() {
        layer.iter().for_each(|read| users[read.word].push(index));
    }
    let mut written = vec![0; words];
    // The first round tells the second which words the end of a pass leaves busy.
    let (mut clock, mut writing_until, mut start) = (0, 0, 0);
    for _ in 0..2 {
        for (index, layer) in layers.iter_mut().enumerate() {
            let needed = |word: usize| {
                users[word].iter().map(|user| (user + count - index - 1) % count).min()
            };
            for place in 0..layer.len() {
                let urgency =
                    |&at: &usize| (written[layer[at].word].max(clock), needed(layer[at].word));
                let next = (place..layer.len()).min_by_key(urgency).unwrap_or(place);
                layer.swap(place, next);
                clock = clock.max(written[layer[place].word]);
                if place + 1 == layer.len() {
                    clock = clock.max(writing_until);
                }
                if index == 0 && place == 0 {
                    start = clock;
                }
                layer[place].clock = clock - start;
                clock += 1;
            }
            for (place, read) in layer.iter().enumerate() {
                written[read.word] = clock - 1 + latency + place;
            }
            writing_until = clock - 1 + layer.len();
        }
    }
    let first_end = layers[0].last().map_or(0, |read| read.clock);
    let waits = layers.iter().flatten().map(|read| written[read.word].saturating_sub(read.clock));
    waits.chain([clock, writing_until.saturating_sub(first_end)]).max().unwrap_or(clock) - start
}

/// The clocks that turning a word of `lanes` takes.
pub fn turning(lanes: usize) -> usize {
    bits::width_of(lanes - 1).div_ceil(2) * usize::from(lanes > 1)
}

/// Clocks from a layer's last read until its first word can be read again.
pub(super) fn latency(lanes: usize) -> usize {
    9 + turning(lanes)
}
