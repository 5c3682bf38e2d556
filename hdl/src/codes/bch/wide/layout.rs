//! Where a codeword's bits lie in its beats.

use chipwright_golden::codes::bch::Spec;

/// The power of x that `lane` of a codeword's final beat stands for.
pub fn position(spec: &Spec, lane: usize) -> i64 {
    ((spec.lanes() - 1) / 2) as i64 - lane as i64
}

/// The exponent of α that equals `power`, which may be negative.
pub fn exponent(spec: &Spec, power: i64) -> usize {
    power.rem_euclid(spec.field().order() as i64) as usize
}

/// How many lanes of its final beat a frame of `length` bits uses.
pub fn final_lanes(spec: &Spec, length: usize) -> usize {
    (length - 1) % spec.lanes() + 1
}
