//! The polar transform.

use std::ops::BitXorAssign;

/// Multiplies by the Kronecker power of `[1 0; 1 1]`, which is its own inverse.
///
/// The length must be a power of two. Each bit of a `T` is a word of its own.
pub fn transform<T: Copy + BitXorAssign>(word: &mut [T]) {
    for half in (0..word.len().ilog2()).map(|stage| 1 << stage) {
        for node in word.chunks_exact_mut(2 * half) {
            let (left, right) = node.split_at_mut(half);
            left.iter_mut().zip(right).for_each(|(left, right)| *left ^= *right);
        }
    }
}
