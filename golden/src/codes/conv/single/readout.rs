//! Encodes a whole path again, many steps at a time.

use crate::codes::{conv::Trellis, lanes::Simd};

/// The message bit of each step of `path` after its first K-1, and how many of those steps' `values`
/// contradict it.
pub fn read(simd: Simd, trellis: &Trellis, path: &[u8], values: &[i8]) -> (Vec<u8>, usize) {
    let steps = path.len() - trellis.memory();
    let (mut bits, mut labels) = (vec![0; steps], vec![trellis.inverted() as u8; steps]);
    let corrected = simd.vectorise(
        #[inline(always)]
        || {
            for tap in 0..trellis.k() {
                let (column, path) = (trellis.linear_label(1 << tap) as u8, &path[tap..]);
                for (label, bit) in labels.iter_mut().zip(path) {
                    *label ^= bit.wrapping_neg() & column;
                }
                if trellis.message_bit(1 << tap) == 1 {
                    bits.iter_mut().zip(path).for_each(|(sum, bit)| *sum ^= bit);
                }
            }
            match trellis.outputs() {
                2 => contradicted(&labels, values, 2),
                3 => contradicted(&labels, values, 3),
                4 => contradicted(&labels, values, 4),
                outputs => contradicted(&labels, values, outputs),
            }
        },
    );
    (bits, corrected)
}

#[inline(always)]
fn contradicted(labels: &[u8], values: &[i8], outputs: usize) -> usize {
    /// Steps whose count fits 16 bits, which keeps the lanes narrow.
    const STEPS: usize = 4096;
    let mut total = 0;
    for (labels, values) in labels.chunks(STEPS).zip(values.chunks(STEPS * outputs)) {
        let mut count = 0_u16;
        for (label, values) in labels.iter().zip(values.chunks_exact(outputs)) {
            let mut wrong = 0_u8;
            for (output, &value) in values.iter().enumerate() {
                let differs = (label & 1 << output != 0) != (value < 0);
                wrong = wrong.wrapping_add(u8::from(differs & (value != 0)));
            }
            count = count.wrapping_add(wrong.into());
        }
        total += usize::from(count);
    }
    total
}
