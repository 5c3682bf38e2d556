//! Frames with a known number of wrong and erased symbols.

use chipwright_golden::{Rng, bits, codes::rs::Spec};
use rand::{Rng as _, seq::index};

/// Every count of errors and erasures that `spec` must correct.
pub fn mixes(spec: &Spec) -> Vec<(usize, usize)> {
    let most = if spec.config().erasures { spec.parity() } else { 0 };
    let with = |erasures| (0..=(spec.parity() - erasures) / 2).map(move |it| (it, erasures));
    (0..=most).flat_map(with).collect()
}

/// The soft values of `sent`, with that many `errors` and `erasures` in each codeword.
pub fn damaged(spec: &Spec, sent: &[u8], mix: (usize, usize), rng: &mut Rng) -> Vec<f32> {
    let (config, (errors, erasures)) = (spec.config(), mix);
    let mut soft: Vec<f32> = sent.iter().map(|&bit| bits::antipodal(bit)).collect();
    let mut symbols: Vec<&mut [f32]> = soft.chunks_mut(config.symbol_bits).collect();
    for which in 0..config.depth {
        for (count, place) in index::sample(rng, config.n, errors + erasures).iter().enumerate() {
            let symbol = &mut symbols[place * config.depth + which];
            let error = rng.random_range(usize::from(count < errors)..=spec.field().order());
            for (value, flip) in symbol.iter_mut().zip(bits::unpack(error as u64, 12)) {
                *value *= bits::antipodal(flip);
            }
            if count >= errors {
                symbol[rng.random_range(0..config.symbol_bits)] = 0.0;
            }
        }
    }
    soft
}
