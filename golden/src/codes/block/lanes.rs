//! Block codes on a batch of frames, one in each SIMD lane.

use super::Spec;
use crate::{
    Code, Error, Result,
    codes::lanes::{LANES, LaneDecoder, Row, Simd},
};

/// The chips of `word` that are ones, first chip first.
fn ones(word: u64) -> impl Iterator<Item = usize> {
    let rest = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
    rest.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// As [`Code::encode_lanes`].
pub(super) fn encode(spec: &Spec, message: &[u64]) -> Result<Vec<u64>> {
    let book = spec.codebook();
    let mut coded = vec![0; spec.coded_bits(message.len())?];
    // For each symbol, the lanes that send it.
    let mut senders = vec![0; 1 << book.symbol_bits()];
    for (bits, chips) in message.chunks(book.symbol_bits()).zip(coded.chunks_mut(book.chips())) {
        senders[0] = u64::MAX;
        for (place, &plane) in bits.iter().enumerate() {
            let (zeros, ones) = senders.split_at_mut(1 << place);
            for (zero, one) in zeros.iter_mut().zip(ones) {
                (*zero, *one) = (*zero & !plane, *zero & plane);
            }
        }
        if senders[book.words().len()..].iter().any(|&lanes| lanes != 0) {
            return Err(Error::input("a symbol of the message has no codeword"));
        }
        for (&word, &lanes) in book.words().iter().zip(&senders) {
            ones(word).for_each(|chip| chips[chip] |= lanes);
        }
    }
    Ok(coded)
}

/// A soft value, and the type in which the plain decoder's sums come out the same.
pub(super) trait Soft: Copy {
    type Sum: Copy + Default + PartialOrd + From<Self> + Send;
    /// As wide as a sum, so that a comparison can choose between two without a branch.
    type Symbol: Copy + Default;
    const WORST: Self::Sum;

    fn add(a: Self::Sum, b: Self::Sum) -> Self::Sum;
    /// `symbol` if it is `better`, or else the lower symbol `held`.
    fn choose(held: Self::Symbol, symbol: u8, better: bool) -> Self::Symbol;
    fn narrow(symbol: Self::Symbol) -> u8;
}

impl Soft for i8 {
    /// Holds 64 chips of 8 bits.
    type Sum = i16;
    type Symbol = i16;
    const WORST: i16 = i16::MAX;

    #[inline(always)]
    fn add(a: i16, b: i16) -> i16 {
        a.wrapping_add(b)
    }

    #[inline(always)]
    fn choose(held: i16, symbol: u8, better: bool) -> i16 {
        held.max(i16::from(symbol) & i16::from(better).wrapping_neg())
    }

    #[inline(always)]
    fn narrow(symbol: i16) -> u8 {
        symbol as u8
    }
}

impl Soft for f32 {
    type Sum = f64;
    type Symbol = u64;
    const WORST: f64 = f64::INFINITY;

    #[inline(always)]
    fn add(a: f64, b: f64) -> f64 {
        a + b
    }

    #[inline(always)]
    fn choose(held: u64, symbol: u8, better: bool) -> u64 {
        held ^ (held ^ u64::from(symbol)) & u64::from(better).wrapping_neg()
    }

    #[inline(always)]
    fn narrow(symbol: u64) -> u8 {
        symbol as u8
    }
}

/// [`Codebook::decide`](super::Codebook::decide) on every lane.
pub(super) struct Correlator {
    spec: Spec,
    simd: Simd,
    ones: Vec<Vec<usize>>,
}

impl Correlator {
    pub(super) fn new(spec: &Spec, simd: Simd) -> Self {
        let ones = spec.codebook().words().iter().map(|&word| ones(word).collect()).collect();
        Self { spec: spec.clone(), simd, ones }
    }

    #[inline(always)]
    fn likeliest<T: Soft>(&self, chips: &[Row<T::Sum>]) -> Row<u8> {
        let (mut best, mut symbols) = (Row::splat(T::WORST), Row::<T::Symbol>::default());
        for (symbol, ones) in self.ones.iter().enumerate() {
            let mut cost = Row::<T::Sum>::default();
            for &chip in ones {
                let chip = &chips[chip];
                for lane in 0..LANES {
                    cost[lane] = T::add(cost[lane], chip[lane]);
                }
            }
            for lane in 0..LANES {
                let better = cost[lane] < best[lane];
                best[lane] = if better { cost[lane] } else { best[lane] };
                symbols[lane] = T::choose(symbols[lane], symbol as u8, better);
            }
        }
        let mut narrow = Row::default();
        for lane in 0..LANES {
            narrow[lane] = T::narrow(symbols[lane]);
        }
        narrow
    }
}

impl<T: Soft> LaneDecoder<T> for Correlator {
    fn decode(&mut self, soft: &[Row<T>], _frames: usize) -> Result<Vec<u64>> {
        let mut message = vec![0; self.spec.info_bits(soft.len())?];
        let (chips, symbol_bits) = (self.spec.codebook.chips(), self.spec.codebook.symbol_bits());
        let mut widened = vec![Row::<T::Sum>::default(); chips];
        self.simd.vectorise(
            #[inline(always)]
            || {
                for (soft, planes) in soft.chunks(chips).zip(message.chunks_mut(symbol_bits)) {
                    for (wide, &chip) in widened.iter_mut().zip(soft) {
                        for lane in 0..LANES {
                            wide[lane] = chip[lane].into();
                        }
                    }
                    let symbols = self.likeliest::<T>(&widened);
                    for (bit, plane) in planes.iter_mut().enumerate() {
                        *plane = symbols.plane(bit);
                    }
                }
            },
        );
        Ok(message)
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        Code, Rng,
        codes::{
            block::{Codebook, PRESETS, Spec},
            lanes::assert_matches_plain,
        },
        params::Params,
    };
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn lanes_equal_the_plain_models() {
        let mut rng = Rng::seed_from_u64(1);
        let mut codes: Vec<_> = PRESETS.iter().map(|p| (p.name, (p.params)())).collect();
        for (name, words) in [("the largest codebook", 256), ("five words", 5)] {
            let book = Codebook::new((0..words).map(|_| rng.random()).collect(), 64).unwrap();
            codes.push((name, Params::default().with("codebook", book)));
        }
        for (name, params) in codes {
            for soft_bits in [1, 2, 4, 8] {
                let spec = Spec::from_params(&params.clone().with("soft-bits", soft_bits)).unwrap();
                assert_matches_plain(&spec, spec.padded_bits(40), name);
            }
        }
    }
}
