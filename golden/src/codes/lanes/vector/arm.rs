//! NEON.

use super::{Kernel, Ops, Row, Vectors, ops};
use std::arch::aarch64::*;

#[derive(Clone, Copy)]
struct Neon;

#[target_feature(enable = "neon")]
pub fn with_neon<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(Neon)
}

/// The plane of 64 bytes that are all ones or all zeros: each keeps the bit of its place, and
/// neighbours are summed until eight share a byte.
#[target_feature(enable = "neon")]
#[inline]
fn plane(bytes: [uint8x16_t; 4]) -> u64 {
    let places = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
    let low = vpaddq_u8(vandq_u8(bytes[0], places), vandq_u8(bytes[1], places));
    let high = vpaddq_u8(vandq_u8(bytes[2], places), vandq_u8(bytes[3], places));
    let fours = vpaddq_u8(low, high);
    vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)))
}

#[target_feature(enable = "neon")]
#[inline]
fn swap_bytes(a: int8x16_t, bytes: usize) -> int8x16_t {
    let places = vcombine_u8(vcreate_u8(0x0706_0504_0302_0100), vcreate_u8(0x0F0E_0D0C_0B0A_0908));
    vqtbl1q_s8(a, veorq_u8(places, vdupq_n_u8(bytes as u8)))
}

#[target_feature(enable = "neon")]
#[inline]
fn swap_words(a: int16x8_t, bytes: usize) -> int16x8_t {
    vreinterpretq_s16_s8(swap_bytes(vreinterpretq_s8_s16(a), bytes))
}

impl Vectors for Neon {
    #[inline(always)]
    fn look_up(self, table: u32, mut indices: [int8x16_t; 4]) -> [int8x16_t; 4] {
        for register in &mut indices {
            // SAFETY: `self` proves that the processor has these instructions.
            *register = unsafe {
                vqtbl1q_s8(vreinterpretq_s8_u32(vdupq_n_u32(table)), vreinterpretq_u8_s8(*register))
            };
        }
        indices
    }
}

ops!(
    Neon,
    i8,
    [int8x16_t; 4],
    vaddq_s8,
    vsubq_s8,
    vandq_s8,
    swap_bytes,
    |a, _, lead| vaddq_s8(a, vminq_s8(lead, vdupq_n_s8(0))),
    |a| plane([vcltzq_s8(a[0]), vcltzq_s8(a[1]), vcltzq_s8(a[2]), vcltzq_s8(a[3])])
);

ops!(
    Neon,
    i16,
    [int16x8_t; 8],
    vaddq_s16,
    vsubq_s16,
    vandq_s16,
    swap_words,
    |a, _, lead| vaddq_s16(a, vminq_s16(lead, vdupq_n_s16(0))),
    |a| {
        let bytes = |i: usize| vreinterpretq_s8_s16(a[i]);
        let negative = |i: usize| vcltzq_s8(vuzp2q_s8(bytes(i), bytes(i + 1)));
        plane([negative(0), negative(2), negative(4), negative(6)])
    }
);
