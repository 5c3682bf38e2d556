//! Successive cancellation, one frame at a time, over the whole tree.

use super::value::Value;

/// The codeword that successive cancellation finds.
pub(super) fn decode<V: Value>(frozen: &[bool], soft: &[V], top: u16) -> Vec<u8> {
    let mut word = vec![0; soft.len()];
    node(frozen, soft, top, &mut vec![V::default(); soft.len()], &mut word);
    word
}

fn node<V: Value>(frozen: &[bool], soft: &[V], top: u16, scratch: &mut [V], word: &mut [u8]) {
    if let [value] = soft {
        word[0] = if frozen[0] { 0 } else { value.bit() };
        return;
    }
    let half = soft.len() / 2;
    let (a, b) = soft.split_at(half);
    let (child, scratch) = scratch.split_at_mut(half);
    let (left, right) = word.split_at_mut(half);
    for i in 0..half {
        child[i] = V::f(a[i], b[i]);
    }
    node(&frozen[..half], child, top, scratch, left);
    for i in 0..half {
        child[i] = V::g(a[i], b[i], left[i], top);
    }
    node(&frozen[half..], child, top, scratch, right);
    left.iter_mut().zip(right).for_each(|(left, right)| *left ^= *right);
}
