//! The channel, from chips that are known.

use num_complex::Complex32;

/// Taps in an estimate, a chip apart.
pub const TAPS: usize = 32;
const ROUNDS: usize = 40;
/// A tap with less power than this many times its own variance is taken for noise.
const SIGNIFICANT: f32 = 4.0;

/// The taps that best turn `known` into `received`, by least squares.
///
/// # Panics
/// If `known` has no more than twice [`TAPS`] chips, or `received` is shorter.
pub fn channel(known: &[Complex32], received: &[Complex32]) -> [Complex32; TAPS] {
    let end = known.len();
    assert!(end > 2 * TAPS, "too few known chips");
    let delayed = |delay: usize| &known[TAPS - delay..end - delay];
    let dot = |a: &[Complex32], b: &[Complex32]| -> Complex32 {
        a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
    };
    let received = &received[TAPS..end];
    let wanted: [Complex32; TAPS] = std::array::from_fn(|tap| dot(delayed(tap), received));
    // Each element of the normal equations is the one before it on its diagonal, but for the ends.
    let mut gram = [[Complex32::ZERO; TAPS]; TAPS];
    for i in 0..TAPS {
        for j in i..TAPS {
            let at = |time: usize| known[time - i].conj() * known[time - j];
            gram[i][j] = match i {
                0 => dot(delayed(0), delayed(j)),
                _ => gram[i - 1][j - 1] + at(TAPS) - at(end),
            };
            gram[j][i] = gram[i][j].conj();
        }
    }
    // Spread chips are nearly white, so Gauss-Seidel converges quickly.
    let mut taps = [Complex32::ZERO; TAPS];
    for i in (0..TAPS).cycle().take(ROUNDS * TAPS) {
        let explained: Complex32 = gram[i].iter().zip(&taps).map(|(a, b)| a * b).sum();
        taps[i] += (wanted[i] - explained) / gram[i][i].re;
    }
    let noise = (dot(received, received) - dot(&taps, &wanted)).re / received.len() as f32;
    let floor = SIGNIFICANT * noise / gram[0][0].re;
    taps.map(|tap| if tap.norm_sqr() > floor { tap } else { Complex32::ZERO })
}
