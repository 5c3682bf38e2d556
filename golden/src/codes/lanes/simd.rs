//! The choice of instruction set at run time.

#![allow(unsafe_code)]

use super::vector::{self, Kernel};
use crate::{Error, Result};
use std::{fmt, str::FromStr};

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Simd(Set);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Set {
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    Neon,
    Scalar,
}

impl Simd {
    /// Portable code, which the compiler vectorises as far as every processor of its target allows.
    pub const SCALAR: Self = Self(Set::Scalar);

    /// The sets of this processor, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let sets = [
            #[cfg(target_arch = "x86_64")]
            (
                Set::Avx512,
                is_x86_feature_detected!("avx512f")
                    && is_x86_feature_detected!("avx512bw")
                    && is_x86_feature_detected!("avx512dq")
                    && is_x86_feature_detected!("avx512vl"),
            ),
            #[cfg(target_arch = "x86_64")]
            (Set::Avx2, is_x86_feature_detected!("avx2")),
            #[cfg(target_arch = "aarch64")]
            (Set::Neon, std::arch::is_aarch64_feature_detected!("neon")),
            (Set::Scalar, true),
        ];
        sets.into_iter().filter_map(|(set, present)| present.then_some(Self(set)))
    }

    /// The fastest set of this processor.
    pub fn best() -> Self {
        Self::available().next().unwrap_or(Self::SCALAR)
    }

    /// Compiles `work` once for each set, and runs this set's copy.
    ///
    /// Only inlined code is compiled so: mark the closure and what it calls `#[inline(always)]`.
    #[inline(always)]
    pub fn vectorise<R>(self, work: impl FnOnce() -> R) -> R {
        struct Loops<F>(F);
        impl<R, F: FnOnce() -> R> Kernel for Loops<F> {
            type Output = R;

            #[inline(always)]
            fn run<V: vector::Vectors>(self, _: V) -> R {
                self.0()
            }
        }
        self.run(Loops(work))
    }

    /// Runs a kernel that uses this set's instructions by name.
    #[inline(always)]
    pub(crate) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        match self.0 {
            // SAFETY: only `available` makes a `Simd` of this set, after detecting its features.
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => unsafe { vector::x86::with_avx512(kernel) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => unsafe { vector::x86::with_avx2(kernel) },
            // SAFETY: as above.
            #[cfg(target_arch = "aarch64")]
            Set::Neon => unsafe { vector::arm::with_neon(kernel) },
            Set::Scalar => vector::with_scalar(kernel),
        }
    }
}

impl fmt::Display for Simd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.0 {
            #[cfg(target_arch = "x86_64")]
            Set::Avx512 => "avx512",
            #[cfg(target_arch = "x86_64")]
            Set::Avx2 => "avx2",
            #[cfg(target_arch = "aarch64")]
            Set::Neon => "neon",
            Set::Scalar => "scalar",
        })
    }
}

impl FromStr for Simd {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let name = name.replace('-', "");
        Self::available().find(|set| set.to_string().eq_ignore_ascii_case(&name)).ok_or_else(|| {
            let names: Vec<String> = Self::available().map(|set| set.to_string()).collect();
            Error::input(format!("this processor has {}", names.join(", ")))
        })
    }
}
