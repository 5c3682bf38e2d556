//! The scale of a decoder's input and its width inside, worked out from the code.
//!
//! A code of low rate works in strong noise. Its inputs then say little, and must be added up over
//! many stages before they decide a bit. So it needs a coarser scale and more room than one of high
//! rate.

use crate::Quantiser;
use std::f64::consts::SQRT_2;

/// The widest value inside a decoder: a sign and 15 bits.
pub(super) const MAX_INTERNAL_BITS: usize = 16;

/// The log-likelihood ratio that a value must be able to hold, with one path and with several. A list
/// sets paths against each other by sums of these values, so it feels saturation sooner.
const ROOM: [f32; 2] = [10.0, 20.0];

/// The quantiser of a decoder with `list` paths.
pub(super) fn quantiser(soft_bits: usize, frozen: &[bool], list: usize) -> Quantiser {
    // Each doubling of the list lets the code work in about half a decibel more noise.
    let sigma = working_noise(frozen) * (1.0 + 0.06 * list.ilog2() as f32);
    let quantiser = Quantiser::for_noise(soft_bits, sigma);
    // With its first position free, a code has words of weight 1.
    if frozen[0] { quantiser } else { quantiser.keeping_signs() }
}

/// The noise in which successive cancellation loses about one frame in a hundred: its standard
/// deviation, beside clean symbols of ±1. Each position is judged by its Bhattacharyya parameter.
fn working_noise(frozen: &[bool]) -> f32 {
    let lost = |sigma: f64| -> f64 {
        // Logarithms, since the parameters of good positions underflow.
        let mut logs = vec![-0.5 / (sigma * sigma)];
        while logs.len() < frozen.len() {
            let children = |&ln: &f64| [ln + libm::log(2.0 - libm::exp(ln)), 2.0 * ln];
            logs = logs.iter().flat_map(children).collect();
        }
        let wrong = |ln: f64| libm::erfc((-2.0 * ln).max(0.0).sqrt() / SQRT_2) / 2.0;
        logs.iter().zip(frozen).filter(|(_, frozen)| !**frozen).map(|(&ln, _)| wrong(ln)).sum()
    };
    let (mut low, mut high) = (0.125, 32.0);
    for _ in 0..10 {
        let middle = f64::sqrt(low * high);
        *(if lost(middle) < 0.02 { &mut low } else { &mut high }) = middle;
    }
    high as f32
}

/// The magnitude that stands for [`ROOM`].
fn largest_needed(quantiser: Quantiser, list: usize) -> f32 {
    ROOM[usize::from(list > 1)] * quantiser.scale() * quantiser.noise().powi(2) / 2.0
}

/// The narrowest width inside at which saturation costs next to nothing.
pub(super) fn internal_bits(quantiser: Quantiser, list: usize) -> usize {
    let magnitude_bits = crate::bits::width_of(largest_needed(quantiser, list) as usize);
    (magnitude_bits + 1).max(quantiser.bits() + 1).clamp(5, MAX_INTERNAL_BITS)
}

/// `quantiser` for a decoder of this width inside. If that is too narrow, the input gives up
/// resolution to leave it room, down to that of four bits.
pub(super) fn leaving_room(quantiser: Quantiser, list: usize, internal_bits: usize) -> Quantiser {
    let share = (1 << (internal_bits - 1)) as f32 / largest_needed(quantiser, list);
    let coarsest = Quantiser::for_noise(quantiser.bits().min(4), quantiser.noise()).scale();
    quantiser.scaled((quantiser.scale() * share.min(1.0)).max(coarsest))
}
