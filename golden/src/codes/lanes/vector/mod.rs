//! The few integer operations that a trellis needs, in each instruction set's own instructions.
//!
//! Compilers vectorise sums and minima well, but not a comparison that ends as a plane.

#![allow(unsafe_code)]

#[cfg(target_arch = "aarch64")]
pub mod arm;
#[cfg(target_arch = "x86_64")]
pub mod x86;

use super::{LANES, Row};

/// Work that is compiled once for each instruction set.
pub trait Kernel {
    type Output;

    /// Must be `#[inline(always)]`, or it is compiled without the set's instructions.
    fn run<V: Vectors>(self, vectors: V) -> Self::Output;
}

/// An instruction set. Holding a value proves that the processor has it.
pub trait Vectors: Ops<i8> + Ops<i16> {
    /// For each of `indices`, which are below 4, that byte of `table`.
    fn look_up(self, table: u32, indices: Bytes<Self>) -> Bytes<Self>;
}

/// A row of bytes in registers.
pub type Bytes<V> = <V as Ops<i8>>::Vector;

/// Operations on whole rows of signed `T`. Sums and differences wrap.
pub trait Ops<T>: Copy {
    /// A row in registers.
    type Vector: Copy;

    fn load(self, row: &Row<T>) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> Row<T>;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Exchanges lanes whose numbers differ in the bit `distance`, which should be a constant.
    fn swap(self, a: Self::Vector, distance: usize) -> Self::Vector;
    /// `b` where `lead`, which must be `b - a`, is negative, and `a` elsewhere.
    fn lesser(self, a: Self::Vector, b: Self::Vector, lead: Self::Vector) -> Self::Vector;
    /// The plane of lanes in which `a` is negative.
    fn signs(self, a: Self::Vector) -> u64;

    /// The lesser of two rows that have not wrapped, and whose difference would not, and the plane
    /// of the lanes in which that is `b` alone.
    #[inline(always)]
    fn least(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, u64) {
        let lead = self.sub(b, a);
        (self.lesser(a, b, lead), self.signs(lead))
    }
}

/// Implements [`Ops`] for rows of `$count` registers. `$lesser` sees one register of each
/// operand, and `$signs` sees the whole row. `$swap` exchanges bytes at a distance within a register.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! ops {
    ($set:ty, $lane:ty, [$register:ty; $count:literal], $add:ident, $sub:ident, $and:ident,
     $swap:ident,
     |$x:ident, $y:pat_param, $lead:ident| $lesser:expr,
     |$a:ident| $signs:expr
     $(, |$first:ident, $second:ident| $least:expr)?) => {
        impl Ops<$lane> for $set {
            type Vector = [$register; $count];

            #[inline(always)]
            fn load(self, row: &Row<$lane>) -> Self::Vector {
                // SAFETY: both are integers of the same size in all.
                unsafe { std::mem::transmute::<Row<$lane>, Self::Vector>(*row) }
            }

            #[inline(always)]
            fn store(self, vector: Self::Vector) -> Row<$lane> {
                // SAFETY: as in `load`.
                unsafe { std::mem::transmute::<Self::Vector, Row<$lane>>(vector) }
            }

            ops!(@each add, $add, $count);
            ops!(@each sub, $sub, $count);
            ops!(@each and, $and, $count);

            #[inline(always)]
            fn swap(self, a: Self::Vector, distance: usize) -> Self::Vector {
                let (bytes, mut swapped) = (distance * size_of::<$lane>(), a);
                for i in 0..$count {
                    swapped[i] = match bytes / size_of::<$register>() {
                        // SAFETY: `self` proves that the processor has these instructions.
                        0 => unsafe { $swap(a[i], bytes) },
                        registers => a[i ^ registers],
                    };
                }
                swapped
            }

            #[inline(always)]
            fn lesser(self, mut a: Self::Vector, b: Self::Vector, lead: Self::Vector) -> Self::Vector {
                for i in 0..$count {
                    let ($x, $y, $lead) = (a[i], b[i], lead[i]);
                    // SAFETY: `self` proves that the processor has these instructions.
                    a[i] = unsafe { $lesser };
                }
                a
            }

            #[inline(always)]
            fn signs(self, $a: Self::Vector) -> u64 {
                // SAFETY: `self` proves that the processor has these instructions.
                unsafe { $signs }
            }

            $(
                #[inline(always)]
                fn least(self, $first: Self::Vector, $second: Self::Vector) -> (Self::Vector, u64) {
                    // SAFETY: `self` proves that the processor has these instructions.
                    unsafe { $least }
                }
            )?
        }
    };
    (@each $name:ident, $instruction:ident, $count:literal) => {
        #[inline(always)]
        fn $name(self, mut a: Self::Vector, b: Self::Vector) -> Self::Vector {
            for i in 0..$count {
                // SAFETY: `self` proves that the processor has this instruction.
                a[i] = unsafe { $instruction(a[i], b[i]) };
            }
            a
        }
    };
}
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use ops;

#[derive(Clone, Copy)]
struct Scalar;

#[inline(never)]
pub fn with_scalar<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(Scalar)
}

#[inline(always)]
fn each<T: Copy, U: Copy + Default>(a: Row<T>, b: Row<T>, op: impl Fn(T, T) -> U) -> Row<U> {
    let mut result = Row::default();
    for lane in 0..LANES {
        result[lane] = op(a[lane], b[lane]);
    }
    result
}

macro_rules! scalar_ops {
    ($lane:ty) => {
        impl Ops<$lane> for Scalar {
            type Vector = Row<$lane>;

            #[inline(always)]
            fn load(self, row: &Row<$lane>) -> Self::Vector {
                *row
            }

            #[inline(always)]
            fn store(self, vector: Self::Vector) -> Row<$lane> {
                vector
            }

            #[inline(always)]
            fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                each(a, b, <$lane>::wrapping_add)
            }

            #[inline(always)]
            fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                each(a, b, <$lane>::wrapping_sub)
            }

            #[inline(always)]
            fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                each(a, b, |a, b| a & b)
            }

            #[inline(always)]
            fn swap(self, a: Self::Vector, distance: usize) -> Self::Vector {
                let mut swapped = a;
                for lane in 0..LANES {
                    swapped[lane] = a[(lane ^ distance) % LANES];
                }
                swapped
            }

            #[inline(always)]
            fn lesser(self, a: Self::Vector, _: Self::Vector, lead: Self::Vector) -> Self::Vector {
                each(a, lead, |a, lead| a.wrapping_add(lead.min(0)))
            }

            #[inline(always)]
            fn signs(self, a: Self::Vector) -> u64 {
                each(a, a, |a, _| u8::from(a < 0)).plane(0)
            }
        }
    };
}
impl Vectors for Scalar {
    #[inline(always)]
    fn look_up(self, table: u32, indices: Row<i8>) -> Row<i8> {
        let entry = |index: i8, byte: i8| -i8::from(index == byte) & (table >> (8 * byte)) as i8;
        each(indices, indices, |index, _| {
            entry(index, 0) | entry(index, 1) | entry(index, 2) | entry(index, 3)
        })
    }
}

scalar_ops!(i8);
scalar_ops!(i16);
