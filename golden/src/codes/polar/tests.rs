use super::*;
use crate::{Rng, bits, params::Params};
use rand::{Rng as _, SeedableRng, seq::SliceRandom};
use rand_distr::StandardNormal;

fn params(n: usize, info: usize) -> Params {
    Params::default().with("n", n).with("info", info)
}

fn spec(params: &Params) -> Spec {
    Spec::from_params(params).unwrap()
}

fn random_set(n: usize, free: usize, rng: &mut Rng) -> Params {
    let mut positions: Vec<String> = (0..n).map(|position| position.to_string()).collect();
    positions.shuffle(rng);
    params(n, free).with("frozen", positions[free..].join(" "))
}

/// Standard and random frozen sets of every length, with the extreme rates.
fn many_codes(rng: &mut Rng) -> Vec<Params> {
    let mut codes = Vec::new();
    for n in [32, 64, 128, 256, 512, 1024] {
        for info in [1, n / 4, rng.random_range(2..n), n] {
            codes.extend([params(n, info), random_set(n, info, rng)]);
        }
    }
    codes
}

fn noisy(word: &[u8], sigma: f32, rng: &mut Rng) -> Vec<f32> {
    let noise = |rng: &mut Rng| sigma * rng.sample::<f32, _>(StandardNormal);
    word.iter().map(|&bit| bits::antipodal(bit) + noise(rng)).collect()
}

fn kronecker_power(n: usize) -> Vec<Vec<u8>> {
    let mut matrix = vec![vec![1]];
    while matrix.len() < n {
        let row = |[a, b]: [u8; 2], row: &Vec<u8>| {
            row.iter().map(|bit| a * bit).chain(row.iter().map(|bit| b * bit)).collect()
        };
        matrix =
            [[1, 0], [1, 1]].iter().flat_map(|&f| matrix.iter().map(move |r| row(f, r))).collect();
    }
    matrix
}

/// Arikan's recursion, sharing nothing with the decoder. Returns `u` and the codeword.
fn textbook(frozen: &[bool], soft: &[f32]) -> (Vec<u8>, Vec<u8>) {
    if soft.len() == 1 {
        let bit = u8::from(!frozen[0] && soft[0] < 0.0);
        return (vec![bit], vec![bit]);
    }
    let half = soft.len() / 2;
    let pairs = || soft[..half].iter().zip(&soft[half..]);
    let upper: Vec<f32> =
        pairs().map(|(a, b)| a.signum() * b.signum() * a.abs().min(b.abs())).collect();
    let (u1, x1) = textbook(&frozen[..half], &upper);
    let lower: Vec<f32> = pairs().zip(&x1).map(|((a, b), &x)| b + bits::antipodal(x) * a).collect();
    let (u2, x2) = textbook(&frozen[half..], &lower);
    let sums = x1.iter().zip(&x2).map(|(a, b)| a ^ b).collect();
    ([u1, u2].concat(), [sums, x2].concat())
}

#[test]
fn the_5g_order_is_a_permutation_in_which_a_set_bit_never_hurts() {
    let mut rank = [usize::MAX; 1024];
    RELIABILITY.iter().enumerate().for_each(|(place, &i)| rank[usize::from(i)] = place);
    assert!(!rank.contains(&usize::MAX));
    assert!((0..1024).all(|i| (0..10).all(|bit| rank[i] <= rank[i | 1 << bit])));
    let start = [63, 95, 111, 119, 123, 124, 125, 126, 127, 159, 175, 181];
    assert_eq!(spec(&(PRESETS[0].params)()).free()[..12], start);
}

#[test]
fn the_gaussian_approximation_matches_sampled_densities_and_nearly_5g() {
    let mut rng = Rng::seed_from_u64(1);
    let mut mean_tanh = |mean: f64| {
        let draw = |_| mean + (2.0 * mean).sqrt() * rng.sample::<f64, _>(StandardNormal);
        (0..200_000).map(draw).map(|l| (l / 2.0).tanh()).sum::<f64>() / 2e5
    };
    for esn0 in [0.1, 0.5, 2.0] {
        let means = construction::mean_likelihoods(2, esn0);
        assert!((mean_tanh(means[0]) - mean_tanh(4.0 * esn0).powi(2)).abs() < 0.004, "{esn0}");
    }
    for esn0 in [1e-4, 0.25, 1000.0] {
        let means = construction::mean_likelihoods(1024, esn0);
        assert!((0..1024).all(|i| (0..10).all(|bit| means[i] <= means[i | 1 << bit])), "{esn0}");
    }
    let designed = spec(&params(256, 64).with("design-snr", 3));
    let standard = spec(&params(256, 64));
    assert!(designed.free().iter().filter(|&&i| standard.frozen()[i]).count() <= 2);
}

#[test]
fn the_encoder_multiplies_by_the_kronecker_power() {
    let mut rng = Rng::seed_from_u64(2);
    for code in many_codes(&mut rng).iter().map(spec) {
        let (matrix, message) = (kronecker_power(code.n()), bits::random(code.info(), &mut rng));
        let column =
            |j: usize| code.free().iter().zip(&message).fold(0, |x, (&i, u)| x ^ u & matrix[i][j]);
        assert_eq!(code.encode(&message).unwrap(), (0..code.n()).map(column).collect::<Vec<_>>());
    }
}

#[test]
fn a_systematic_codeword_shows_its_message_for_any_frozen_set() {
    let mut rng = Rng::seed_from_u64(3);
    for params in many_codes(&mut rng) {
        let code = spec(&params.clone().with("systematic", true));
        assert!(code.passes() <= if params.text("frozen").is_some() { 16 } else { 2 });
        let message = bits::random(code.info(), &mut rng);
        let mut word = code.encode(&message).unwrap();
        assert_eq!(code.free().iter().map(|&i| word[i]).collect::<Vec<_>>(), message);
        assert_eq!(code.decode_float(&noisy(&word, 0.0, &mut rng)).unwrap().bits, message);
        transform(&mut word);
        assert!(word.iter().zip(code.frozen()).all(|(&bit, &frozen)| bit == 0 || !frozen));
    }
}

#[test]
fn float_is_the_textbook_recursion() {
    let mut rng = Rng::seed_from_u64(4);
    for code in many_codes(&mut rng).iter().map(spec) {
        for round in 0..10 {
            let mut soft = noisy(&vec![0; code.n()], 2.0, &mut rng);
            if round % 2 == 0 {
                soft.iter_mut().for_each(|value| *value = value.round());
            }
            let (u, word) = textbook(code.frozen(), &soft);
            let decoded = code.decode_float(&soft).unwrap();
            assert_eq!(decoded.bits, code.free().iter().map(|&i| u[i]).collect::<Vec<_>>());
            let against = soft.iter().zip(word).filter(|&(v, x)| v * bits::antipodal(x) < 0.0);
            assert_eq!(decoded.corrected, against.count());
            let alone = List::new(1, 0, f64::INFINITY).decode(code.frozen(), &soft);
            assert_eq!(code.carried(alone[0].clone()), decoded.bits);
        }
    }
}

#[test]
fn lanes_give_the_bits_of_the_whole_tree() {
    for (index, params) in many_codes(&mut Rng::seed_from_u64(7)).into_iter().enumerate() {
        let code =
            spec(&params.with("soft-bits", 1 + index % 8).with("systematic", index % 3 == 0));
        crate::codes::lanes::assert_matches_plain(&code, code.info(), &format!("code {index}"));
    }
    crate::codes::lanes::assert_matches_plain(
        &spec(&params(64, 20).with("crc", 11)),
        20,
        "with a CRC",
    );
}

#[test]
fn lanes_give_the_bits_of_the_plain_list() {
    for (index, params) in many_codes(&mut Rng::seed_from_u64(8)).into_iter().enumerate() {
        let params = params.with("soft-bits", 1 + index % 8).with("list", 2 << (index % 3));
        let params = params.with("systematic", index % 4 == 0);
        let code = Spec::from_params(&params.clone().with("crc", ["none", "crc6"][index % 2]));
        let code = code.unwrap_or_else(|_| spec(&params));
        crate::codes::lanes::assert_matches_plain(&code, code.info(), &format!("code {index}"));
    }
}

#[test]
fn fixed_point_rules_are_the_real_ones_saturated() {
    fn check<V: Value<Input = i8>>(a: i8, b: i8, doublings: usize, top: u16) {
        let real = |value: V| value.magnitude() as f32 * bits::antipodal(value.bit());
        let grown = |v| (0..doublings).fold(V::new(v, top), |v, _| V::g(v, v, 0, top));
        let (a, b, limit) = (grown(a), grown(b), f32::from(top));
        assert_eq!(real(V::f(a, b)), f32::f(real(a), real(b)));
        for sum in 0..2 {
            let exact = real(b) + bits::antipodal(sum) * real(a);
            assert_eq!(real(V::g(a, b, sum, top)), exact.clamp(-limit, limit));
        }
    }
    for (a, b) in (-127..=127).flat_map(|a| (-127..=127).map(move |b| (a, b))) {
        [3, 31, 127].into_iter().for_each(|top| check::<Fixed<u8>>(a, b, 0, top));
        for (doublings, top) in [(0, 31), (2, 255), (9, 32767)] {
            check::<Fixed<u16>>(a, b, doublings, top);
        }
    }
}

/// Each bit is the likelier one given those before it, summed over all that may follow.
#[test]
fn the_exact_rule_decides_as_a_sum_over_every_word_does() {
    let mut rng = Rng::seed_from_u64(8);
    let mut differs_from_min_sum = 0;
    for round in 0..600 {
        let frozen: Vec<bool> = (0..8).map(|_| rng.random_bool(0.4)).collect();
        let ratios: Vec<f32> =
            noisy(&[0; 8], 1.0, &mut rng).iter().map(|y| y * [0.3, 2.0, 8.0][round % 3]).collect();
        let likelihood = |u: u64| {
            let mut word: Vec<u8> = bits::unpack(u, 8).collect();
            transform(&mut word);
            let halves = word.iter().zip(&ratios).map(|(&bit, l)| bits::antipodal(bit) * l / 2.0);
            halves.map(f64::from).sum::<f64>().exp()
        };
        let mut u = 0;
        for at in (0..8).filter(|&at| !frozen[at]) {
            let total = |bit: u64| -> f64 {
                (0..128 >> at).map(|rest| likelihood(u | bit << at | rest << (at + 1))).sum()
            };
            u |= u64::from(total(1) > total(0)) << at;
        }
        let mut expected: Vec<u8> = bits::unpack(u, 8).collect();
        transform(&mut expected);
        let exact: Vec<Exact> = ratios.iter().map(|&ratio| Exact::new(ratio, 0)).collect();
        assert_eq!(sc::decode(&frozen, &exact, 0), expected, "round {round}");
        assert_eq!(List::new(1, 0, f64::INFINITY).decode(&frozen, &exact)[0], expected);
        differs_from_min_sum += usize::from(sc::decode(&frozen, &ratios, 0) != expected);
    }
    assert!(differs_from_min_sum > 5, "{differs_from_min_sum}");
}

#[test]
fn the_width_inside_grows_as_the_rate_falls_and_with_a_list() {
    let width = |n, info, list| spec(&params(n, info).with("list", list)).internal_bits();
    assert_eq!([512, 64, 16, 1].map(|info| width(1024, info, 1)), [6, 7, 8, 11]);
    assert_eq!([1, 8].map(|list| width(256, 64, list)), [6, 7]);
}

#[test]
fn a_list_that_holds_every_path_is_maximum_likelihood() {
    let mut rng = Rng::seed_from_u64(5);
    for (info, round) in [3, 8].into_iter().flat_map(|info| (0..100).map(move |r| (info, r))) {
        let set = if round % 2 == 0 { params(32, info) } else { random_set(32, info, &mut rng) };
        let code = spec(&set.with("list", 8));
        let soft = noisy(&[0; 32], 3.0, &mut rng);
        let score = |word: &Vec<u8>| -> f32 {
            word.iter().zip(&soft).map(|(&bit, value)| bits::antipodal(bit) * value).sum()
        };
        let words = (0..1 << info).map(|m| code.encode(&bits::unpack(m, info).collect::<Vec<_>>()));
        let best = words.map(Result::unwrap).max_by(|a, b| score(a).total_cmp(&score(b))).unwrap();
        assert_eq!(List::new(1 << info, 0, f64::INFINITY).decode(code.frozen(), &soft)[0], best);
        let exact: Vec<Exact> = soft.iter().map(|&value| Exact::new(value, 0)).collect();
        assert_eq!(List::new(1 << info, 0, f64::INFINITY).decode(code.frozen(), &exact)[0], best);
        if info == 3 {
            assert_eq!(code.decode_float(&soft).unwrap().bits, code.carried(best));
        }
    }
}

#[test]
fn the_crcs_give_their_catalogued_check_values() {
    let text: Vec<u8> =
        b"123456789".iter().flat_map(|byte| bits::unpack(byte.reverse_bits().into(), 8)).collect();
    let catalogued = [
        ("8", u32::from(::crc::CRC_8_LTE.check)),
        ("CRC-16", ::crc::CRC_16_XMODEM.check.into()),
        ("crc24a", ::crc::CRC_24_LTE_A.check),
        ("crc_24b", ::crc::CRC_24_LTE_B.check),
    ];
    for (name, check) in catalogued {
        assert_eq!(spec(&params(64, 8).with("crc", name)).crc().remainder(&text), check, "{name}");
    }
    for crc in Crc::ALL {
        assert_eq!(crc.remainder(&crc.append(&text)), 0);
        let ones = crc.columns(text.len()).into_iter().zip(&text).filter(|(_, bit)| **bit == 1);
        assert_eq!(ones.fold(0, |sum, (column, _)| sum ^ column), crc.remainder(&text));
    }
}

#[test]
fn a_list_with_a_crc_loses_far_fewer_frames_and_flags_those() {
    let lost = |params: Params| {
        let (code, mut rng, mut lost) = (spec(&params), Rng::seed_from_u64(6), 0);
        for _ in 0..1000 {
            let message = bits::random(64, &mut rng);
            let soft = noisy(&code.encode(&message).unwrap(), 1.12, &mut rng);
            let decoded = code.decode_model(&code.quantiser().quantise_all(&soft)).unwrap();
            lost += usize::from(decoded.bits != message);
            assert!(code.list() == 1 || decoded.bits == message || decoded.failed);
        }
        lost
    };
    let (alone, listed) =
        (lost(params(256, 64)), lost(params(256, 64).with("list", 8).with("crc", "crc11")));
    assert!(alone > 40 && 2 * listed < alone, "{alone} against {listed}");
}

#[test]
fn a_frozen_file_reads_the_same_however_it_was_saved() {
    let read = |file: &str| spec(&Params::default().with("n", 32).with("frozen", file));
    let clean = read("0 1 2 4");
    assert_eq!(clean.info(), 28);
    for file in ["Frozen\n0\n\n1\n2\n4\n", "[4, 2, 1, 0] # mine", "0.0;1.0;2.000e+00;\"4\""] {
        assert_eq!(read(file), clean, "{file:?}");
    }
}

#[test]
fn bad_parameters_name_their_cause() {
    let all: Vec<String> = (0..32).map(|position| position.to_string()).collect();
    let cases = [
        (params(48, 8), "power of two from 32 to 4096"),
        (params(32, 33), "from 1 to 32"),
        (params(32, 30).with("crc", "crc6"), "from 1 to 26"),
        (params(32, 8).with("crc", "crc24"), "not known"),
        (params(32, 8).with("list", 3), "--list must be a power of two"),
        (params(32, 8).with("lanes", 32), "from 1 to 16"),
        (params(32, 8).with("design-snr", "nan"), "--design-snr must be"),
        (params(32, 8).with("design-snr", 1).with("frozen", "0"), "both choose"),
        (Params::default().with("n", 32), "needs --info"),
        (Params::default().with("n", 32).with("frozen", ""), "no position is listed"),
        (params(32, 30).with("frozen", "1 32"), "32 is beyond 31"),
        (params(32, 30).with("frozen", "3\n3"), "line 2: position 3 is listed twice"),
        (params(32, 30).with("frozen", "1 -2"), "is no position"),
        (params(32, 30).with("frozen", "1 1 0 0"), "mask"),
        (params(32, 2).with("frozen", "30 31"), "freezes 30"),
        (params(32, 2).with("frozen", all.join(" ")), "all 32 positions"),
    ];
    for (params, cause) in cases {
        let error = Spec::from_params(&params).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let code = spec(&params(32, 8));
    assert!(code.encode(&[0; 9]).is_err() && code.decode_model(&[]).is_err());
}
