//! The distance spectrum of a convolutional code.

use super::Mode;
use crate::codes::spectrum::{self, Term};

/// The paths that leave state zero and first return to it, as far as twice the free distance and a
/// little more. Each may start at any of a frame's `steps` steps.
pub(super) fn of(mode: &Mode, steps: usize) -> Vec<Term> {
    let (trellis, columns) = (&mode.trellis, mode.puncture.columns());
    let (states, distances) = (trellis.states(), 2 * mode.free_distance() + 8);
    // Paths and their wrong message bits, by state and distance so far.
    let nothing = vec![vec![(0.0, 0.0); distances]; states];
    let mut ended = nothing[0].clone();
    for start in 0..columns.len() {
        let mut open = nothing.clone();
        open[0][0] = (1.0, 0.0);
        // The code is not catastrophic, so every path ends or grows too far.
        for &column in columns.iter().cycle().skip(start) {
            let mut next = nothing.clone();
            for register in 1..2 * states {
                let weight = (trellis.linear_label(register) as u8 & column).count_ones() as usize;
                let wrong = f64::from(trellis.message_bit(register));
                let to = if register == 1 { &mut ended } else { &mut next[register >> 1] };
                for (to, &(paths, bits)) in to[weight..].iter_mut().zip(&open[register % states]) {
                    *to = (to.0 + paths, to.1 + bits + wrong * paths);
                }
            }
            open = next;
            if open == nothing {
                break;
            }
        }
    }
    spectrum::terms(&ended, steps as f64 / columns.len() as f64)
}

#[cfg(test)]
mod tests {
    use crate::{Code, codes::conv::Spec, params::Params};

    /// The figures are those of Odenwalder's code, and of Haccoun and Bégin's punctured one.
    #[test]
    fn the_k7_code_has_its_published_spectrum() {
        let leading = |rate: &str, steps: usize| {
            let params = Params::default().with("k", 7).with("poly", "0o133,0o171");
            let terms = Spec::from_params(&params.with("puncture", rate)).unwrap().spectrum(steps);
            terms.unwrap()[..3]
                .iter()
                .map(|t| (t.distance, t.events, t.bit_errors))
                .collect::<Vec<_>>()
        };
        assert_eq!(leading("1/2", 1), [(10, 11.0, 36.0), (12, 38.0, 211.0), (14, 193.0, 1404.0)]);
        assert_eq!(leading("3/4", 3), [(5, 8.0, 42.0), (6, 31.0, 201.0), (7, 160.0, 1492.0)]);
    }
}
