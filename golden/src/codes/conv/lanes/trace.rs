//! The trace-back of all lanes at once.
//!
//! A state's planes steer a tree of multiplexers over a step's decisions, so no lane is looked up
//! by itself.

use crate::codes::lanes::Simd;

/// Follows `decisions`, a plane for each of `states` states and each step, from the last step back.
///
/// `path` has a plane for each step, which this fills, and then the state after the last one.
pub(super) fn back(simd: Simd, states: usize, decisions: &[u64], path: &mut [u64]) {
    simd.vectorise(
        #[inline(always)]
        || match states {
            4 => sized::<4>(decisions, path),
            8 => sized::<8>(decisions, path),
            16 => sized::<16>(decisions, path),
            32 => sized::<32>(decisions, path),
            64 => sized::<64>(decisions, path),
            128 => sized::<128>(decisions, path),
            256 => sized::<256>(decisions, path),
            512 => sized::<512>(decisions, path),
            1024 => sized::<1024>(decisions, path),
            _ => unreachable!("K is from 3 to 11"),
        },
    );
}

#[inline(always)]
fn sized<const STATES: usize>(decisions: &[u64], path: &mut [u64]) {
    let memory = STATES.ilog2() as usize;
    for (step, planes) in decisions.as_chunks::<STATES>().0.iter().enumerate().rev() {
        let (state, mut planes) = (&path[step + 1..][..memory], *planes);
        // Written out, so that each level has a constant width and stays in registers.
        macro_rules! levels {
            ($($bit:literal)*) => {$(
                if $bit < memory {
                    for low in 0..1 << $bit {
                        planes[low] ^= (planes[low] ^ planes[low | 1 << $bit]) & state[$bit];
                    }
                }
            )*};
        }
        levels!(9 8 7 6 5 4 3 2 1 0);
        path[step] = planes[0];
    }
}
