//! Successive cancellation on a batch, a frame in each SIMD lane.
//!
//! The tree is pruned once and flattened into steps. The soft values of a node of `size` positions
//! stand in rows `size..2 * size`, and its codeword in the rows of its own positions.

use super::{Spec, value::Value};
use crate::{
    Code, Result,
    codes::lanes::{LaneDecoder, Row, Simd},
};

#[derive(Clone, Copy)]
enum Action {
    /// The left child's soft values.
    F,
    /// The right child's.
    G,
    /// The right child's when the left is all frozen.
    Add,
    /// The node is all frozen.
    Clear,
    /// The node's codeword is its hard decisions.
    Decide,
    /// The children's codewords make the node's.
    Combine,
    /// The same when the left is all frozen.
    Repeat,
}

/// An action, and the first position and size of its node.
type Step = (Action, usize, usize);

/// A decoder of batches that works in `V`.
pub(super) struct Batch<V> {
    spec: Spec,
    simd: Simd,
    /// How many of the bits that a codeword carries it returns.
    kept: usize,
    steps: Vec<Step>,
    soft: Vec<Row<V>>,
    word: Vec<Row<u8>>,
}

impl<V: Value> Batch<V> {
    pub fn new(spec: &Spec, simd: Simd, kept: usize) -> Self {
        let mut batch = Self {
            spec: spec.clone(),
            simd,
            kept,
            steps: Vec::new(),
            soft: vec![Row::default(); 2 * spec.n()],
            word: vec![Row::default(); spec.n()],
        };
        batch.plan(0, spec.n());
        batch
    }

    fn plan(&mut self, first: usize, size: usize) {
        let (frozen, half) = (&self.spec.frozen()[first..][..size], size / 2);
        if !frozen.contains(&false) {
            self.steps.push((Action::Clear, first, size));
        } else if !frozen.contains(&true) && (size == 1 || V::SIGNED_ZERO) {
            self.steps.push((Action::Decide, first, size));
        } else if !frozen[..half].contains(&false) {
            self.steps.push((Action::Add, first, size));
            self.plan(first + half, half);
            self.steps.push((Action::Repeat, first, size));
        } else {
            self.steps.push((Action::F, first, size));
            self.plan(first, half);
            self.steps.push((Action::G, first, size));
            self.plan(first + half, half);
            self.steps.push((Action::Combine, first, size));
        }
    }
}

#[inline(always)]
fn run<V: Value>((action, first, size): Step, top: u16, soft: &mut [Row<V>], word: &mut [Row<u8>]) {
    let (word, half) = (&mut word[first..][..size], size / 2);
    let (child, node) = soft[half..2 * size].split_at_mut(size - half);
    let pairs = child.iter_mut().zip(node[..half].iter().zip(&node[half..]));
    match action {
        Action::F => {
            for (child, (a, b)) in pairs {
                *child = Row::from_fn(|i| V::f(a[i], b[i]));
            }
        }
        Action::G => {
            for ((child, (a, b)), sums) in pairs.zip(word) {
                *child = Row::from_fn(|i| V::g(a[i], b[i], sums[i], top));
            }
        }
        Action::Add => {
            for (child, (a, b)) in pairs {
                *child = Row::from_fn(|i| V::g(a[i], b[i], 0, top));
            }
        }
        Action::Clear => word.fill(Row::default()),
        Action::Decide => {
            for (bits, values) in word.iter_mut().zip(&*node) {
                *bits = Row::from_fn(|i| values[i].bit());
            }
        }
        Action::Combine => {
            let (left, right) = word.split_at_mut(half);
            for (left, right) in left.iter_mut().zip(right) {
                *left = Row::from_fn(|i| left[i] ^ right[i]);
            }
        }
        Action::Repeat => word.copy_within(half.., 0),
    }
}

impl<V: Value> LaneDecoder<V::Input> for Batch<V> {
    fn decode(&mut self, input: &[Row<V::Input>], _: usize) -> Result<Vec<u64>> {
        let Self { spec, simd, kept, steps, soft, word } = self;
        spec.info_bits(input.len())?;
        let (input_top, top) = spec.tops();
        let mut planes = vec![0; input.len()];
        simd.vectorise(
            #[inline(always)]
            || {
                for (values, input) in soft[input.len()..].iter_mut().zip(input) {
                    *values = Row::from_fn(|i| V::new(input[i], input_top));
                }
                for &step in &*steps {
                    run(step, top, soft, word);
                }
                for (plane, bits) in planes.iter_mut().zip(&*word) {
                    *plane = bits.plane(0);
                }
            },
        );
        let mut message = spec.carried(planes);
        message.truncate(*kept);
        Ok(message)
    }
}
