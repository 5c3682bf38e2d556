//! Encodes a whole path again, many steps at a time.

use crate::codes::{
    conv::Trellis,
    lanes::{LANES, Simd},
};

/// The steps that are encoded together. Their count of errors fits 16 bits, which keeps lanes narrow.
const STEPS: usize = 1280;

/// Appends the message bit of each step of `path` after its first K-1 to `bits`, and returns how many
/// of those steps' `values` contradict it.
pub fn read(
    simd: Simd,
    trellis: &Trellis,
    path: &[u8],
    values: &[i8],
    bits: &mut Vec<u8>,
) -> usize {
    let (memory, outputs, mut corrected) = (trellis.memory(), trellis.outputs(), 0);
    let (mut padded, mut message, mut labels) = ([0; STEPS + LANES], [0; STEPS], [0; STEPS]);
    for first in (0..path.len() - memory).step_by(STEPS) {
        let steps = STEPS.min(path.len() - memory - first);
        // In whole rows, no loop has a remainder.
        let whole = steps.next_multiple_of(LANES);
        let (message, labels) = (&mut message[..whole], &mut labels[..whole]);
        padded[..steps + memory].copy_from_slice(&path[first..][..steps + memory]);
        message.fill(0);
        labels.fill(trellis.inverted() as u8);
        corrected += simd.vectorise(
            #[inline(always)]
            || {
                for tap in 0..trellis.k() {
                    let (column, path) =
                        (trellis.linear_label(1 << tap) as u8, &padded[tap..][..whole]);
                    for (label, bit) in labels.iter_mut().zip(path) {
                        *label ^= bit.wrapping_neg() & column;
                    }
                    if trellis.message_bit(1 << tap) == 1 {
                        message.iter_mut().zip(path).for_each(|(sum, bit)| *sum ^= bit);
                    }
                }
                let (labels, values) = (&labels[..steps], &values[first * outputs..]);
                match outputs {
                    2 => contradicted(labels, values, 2),
                    3 => contradicted(labels, values, 3),
                    4 => contradicted(labels, values, 4),
                    _ => contradicted(labels, values, outputs),
                }
            },
        );
        bits.extend(&message[..steps]);
    }
    corrected
}

#[inline(always)]
fn contradicted(labels: &[u8], values: &[i8], outputs: usize) -> usize {
    let mut count = 0_u16;
    for (label, values) in labels.iter().zip(values.chunks_exact(outputs)) {
        for (output, &value) in values.iter().enumerate() {
            // Negated where a 1 was sent, a value that contradicts it is negative.
            let flip = -i16::from(label >> output & 1);
            count = count.wrapping_add((i16::from(value) ^ flip).wrapping_sub(flip) as u16 >> 15);
        }
    }
    count.into()
}
