//! AVX-512 and AVX2.

use super::{Kernel, Ops, Row, Vectors, ops};
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
struct Avx512;

#[derive(Clone, Copy)]
struct Avx2;

#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl")]
pub fn with_avx512<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(Avx512)
}

#[target_feature(enable = "avx2")]
pub fn with_avx2<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(Avx2)
}

#[inline(always)]
fn join(low: u32, high: u32) -> u64 {
    u64::from(low) | u64::from(high) << 32
}

/// The shuffle that exchanges bytes at a distance below 16.
#[target_feature(enable = "sse2")]
#[inline]
fn partners(bytes: usize) -> __m128i {
    let places = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    _mm_xor_si128(places, _mm_set1_epi8(bytes as i8))
}

#[target_feature(enable = "avx512f,avx512bw")]
#[inline]
fn swap_512(a: __m512i, bytes: usize) -> __m512i {
    match bytes {
        32 => _mm512_shuffle_i64x2::<0b01_00_11_10>(a, a),
        16 => _mm512_shuffle_i64x2::<0b10_11_00_01>(a, a),
        _ => _mm512_shuffle_epi8(a, _mm512_broadcast_i32x4(partners(bytes))),
    }
}

#[target_feature(enable = "avx2")]
#[inline]
fn swap_256(a: __m256i, bytes: usize) -> __m256i {
    match bytes {
        16 => _mm256_permute4x64_epi64::<0b01_00_11_10>(a),
        _ => _mm256_shuffle_epi8(a, _mm256_broadcastsi128_si256(partners(bytes))),
    }
}

impl Vectors for Avx512 {
    #[inline(always)]
    fn look_up(self, table: u32, [indices]: [__m512i; 1]) -> [__m512i; 1] {
        // SAFETY: `self` proves that the processor has these instructions.
        unsafe { [_mm512_shuffle_epi8(_mm512_set1_epi32(table as i32), indices)] }
    }
}

impl Vectors for Avx2 {
    #[inline(always)]
    fn look_up(self, table: u32, [low, high]: [__m256i; 2]) -> [__m256i; 2] {
        // SAFETY: `self` proves that the processor has these instructions.
        unsafe {
            let table = _mm256_set1_epi32(table as i32);
            [_mm256_shuffle_epi8(table, low), _mm256_shuffle_epi8(table, high)]
        }
    }
}

ops!(
    Avx512,
    i8,
    [__m512i; 1],
    _mm512_add_epi8,
    _mm512_sub_epi8,
    _mm512_and_si512,
    swap_512,
    |a, _, lead| _mm512_add_epi8(a, _mm512_min_epi8(lead, _mm512_setzero_si512())),
    |a| _mm512_movepi8_mask(a[0]),
    |a, b| ([_mm512_min_epi8(a[0], b[0])], _mm512_cmplt_epi8_mask(b[0], a[0]))
);

ops!(
    Avx512,
    i16,
    [__m512i; 2],
    _mm512_add_epi16,
    _mm512_sub_epi16,
    _mm512_and_si512,
    swap_512,
    |a, _, lead| _mm512_add_epi16(a, _mm512_min_epi16(lead, _mm512_setzero_si512())),
    |a| join(_mm512_movepi16_mask(a[0]), _mm512_movepi16_mask(a[1])),
    |a, b| (
        [_mm512_min_epi16(a[0], b[0]), _mm512_min_epi16(a[1], b[1])],
        join(_mm512_cmplt_epi16_mask(b[0], a[0]), _mm512_cmplt_epi16_mask(b[1], a[1]))
    )
);

ops!(
    Avx2,
    i8,
    [__m256i; 2],
    _mm256_add_epi8,
    _mm256_sub_epi8,
    _mm256_and_si256,
    swap_256,
    |a, b, lead| _mm256_blendv_epi8(a, b, lead),
    |a| join(_mm256_movemask_epi8(a[0]) as u32, _mm256_movemask_epi8(a[1]) as u32),
    |a, b| (
        [_mm256_min_epi8(a[0], b[0]), _mm256_min_epi8(a[1], b[1])],
        Ops::<i8>::signs(Avx2, Ops::<i8>::sub(Avx2, b, a))
    )
);

ops!(
    Avx2,
    i16,
    [__m256i; 4],
    _mm256_add_epi16,
    _mm256_sub_epi16,
    _mm256_and_si256,
    swap_256,
    |a, _, lead| _mm256_add_epi16(a, _mm256_min_epi16(lead, _mm256_setzero_si256())),
    |a| {
        // Packing keeps signs, but interleaves the two registers' halves; the permutation undoes that.
        let low = _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(a[0], a[1]));
        let high = _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(a[2], a[3]));
        join(_mm256_movemask_epi8(low) as u32, _mm256_movemask_epi8(high) as u32)
    }
);
