//! The test that holds a family's lanes to its plain models.

use super::{LANES, Simd, bits_of, planes, rows};
use crate::{Code, Rng, bits};
use rand::{Rng as _, SeedableRng};

/// Checks one batch of `info_bits`-bit frames on every instruction set of this processor.
///
/// The lanes hold full-scale random values, the two extremes, values near zero that tie often,
/// constants, and noisy codewords.
///
/// # Panics
/// If a lane differs from the plain encoder or decoder, or the code has no lane model.
pub fn assert_matches_plain(code: &dyn Code, info_bits: usize, what: &str) {
    let mut rng = Rng::seed_from_u64(info_bits as u64);
    let messages: Vec<_> = (0..LANES).map(|_| code.random_message(info_bits, &mut rng)).collect();
    let words: Vec<_> = messages.iter().map(|bits| code.encode(bits).expect(what)).collect();
    assert_eq!(code.encode_lanes(&planes(&messages)), Ok(planes(&words)), "{what}: encoder");

    let quantiser = code.quantiser();
    let (low, high) = quantiser.range().into_inner();
    let mut draw = |lane: usize, bit: u8| match lane % 8 {
        _ if lane < 3 => [low, high, quantiser.quantise(0.0)][lane],
        0..=2 => quantiser.from_wire(rng.random()),
        3 => [low, high][rng.random_range(0..2)],
        4 => quantiser.quantise(f32::from(rng.random_range(-1..=1_i8)) / quantiser.scale()),
        5 => [high, low][usize::from(bit)],
        _ => quantiser.quantise(bits::antipodal(bit) + rng.random_range(-2.0..2.0)),
    };
    let fixed: Vec<Vec<i8>> =
        (0..LANES).map(|lane| words[lane].iter().map(|&bit| draw(lane, bit)).collect()).collect();
    let floats: Vec<Vec<f32>> =
        fixed.iter().map(|soft| soft.iter().map(|&v| f32::from(v) * 0.3).collect()).collect();

    let compare = |engine: &str, simd: Simd, found: Vec<u64>, expected: &[Vec<u8>]| {
        for (lane, bits) in expected.iter().enumerate() {
            let place = format_args!("{what}, {info_bits} bits: {engine} on {simd}, lane {lane}");
            assert_eq!(&bits_of(&found, lane), bits, "{place}");
        }
    };
    let whole: Vec<_> = fixed.iter().map(|soft| code.decode_model(soft).expect(what)).collect();
    let batched = code.decode_model_batch(&Vec::from_iter(fixed.iter().map(Vec::as_slice)));
    assert_eq!(batched.expect(what), whole, "{what}: a batch for the model");
    let expected: Vec<_> = whole.into_iter().map(|decoded| decoded.bits).collect();
    for simd in Simd::available() {
        let mut model = code.lane_model(simd).expect("the code has a lane model");
        // The second batch must not see what the first left behind.
        model.decode(&rows(&fixed[LANES / 2..]), LANES / 2).expect(what);
        compare("model", simd, model.decode(&rows(&fixed), LANES).expect(what), &expected);
    }
    let mut expected = Vec::new();
    for simd in Simd::available() {
        let Some(mut float) = code.lane_float(simd) else { continue };
        if expected.is_empty() {
            let whole =
                Vec::from_iter(floats.iter().map(|soft| code.decode_float(soft).expect(what)));
            let batched =
                code.decode_float_batch(&Vec::from_iter(floats.iter().map(Vec::as_slice)));
            assert_eq!(batched.expect(what), whole, "{what}: a batch in floating point");
            expected.extend(whole.into_iter().map(|decoded| decoded.bits));
        }
        compare("float", simd, float.decode(&rows(&floats), LANES).expect(what), &expected);
    }
}
