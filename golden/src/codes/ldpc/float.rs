//! Layered sum-product.

use super::{Spec, totals::Totals};

/// Keeps a message finite.
const NEARLY_ONE: f32 = 1.0 - f32::EPSILON;

/// Decodes log-likelihood `ratios`, one for each column.
pub(super) fn decode(spec: &Spec, mut ratios: Vec<f32>) -> Totals {
    let mut messages = vec![0.0_f32; spec.matrix().ones()];
    let (mut tanhs, mut before) = (Vec::new(), Vec::new());
    let mut iterations = 0;
    loop {
        let is_odd =
            |check: &Vec<usize>| check.iter().fold(false, |odd, &bit| odd ^ (ratios[bit] < 0.0));
        let failed = spec.checks.iter().any(is_odd);
        if iterations == spec.iterations() || (spec.early_stop() && !failed && iterations > 0) {
            let word = crate::codes::uncoded::signs(&ratios);
            return Totals { word, iterations, stopped: spec.early_stop() && !failed, failed };
        }
        let mut rest = &mut messages[..];
        for check in spec.checks.iter() {
            let (messages, later) = rest.split_at_mut(check.len());
            rest = later;
            tanhs.clear();
            before.clear();
            let mut product = 1.0;
            for (&bit, message) in check.iter().zip(&*messages) {
                ratios[bit] -= message;
                let odds = libm::expf(-ratios[bit].abs());
                let tanh = ((1.0 - odds) / (1.0 + odds)).copysign(ratios[bit]);
                before.push(product);
                tanhs.push(tanh);
                product *= tanh;
            }
            let mut after = 1.0;
            for (place, &bit) in check.iter().enumerate().rev() {
                let others = (before[place] * after).clamp(-NEARLY_ONE, NEARLY_ONE);
                messages[place] = libm::logf((1.0 + others) / (1.0 - others));
                ratios[bit] += messages[place];
                after *= tanhs[place];
            }
        }
        iterations += 1;
    }
}
