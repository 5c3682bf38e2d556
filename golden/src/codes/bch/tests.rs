use super::*;
use crate::{Rng, bits, codes::lanes, params::Params};
use rand::{Rng as _, SeedableRng, seq::index};
use rand_distr::StandardNormal;

fn params(n: usize, info: usize) -> Params {
    Params::default().with("n", n).with("info", info)
}

fn code(n: usize, info: usize) -> Spec {
    Spec::from_params(&params(n, info)).unwrap()
}

/// The result of both engines, which must agree.
fn decode(spec: &Spec, word: &[u8]) -> Decoded {
    let soft: Vec<f32> = word.iter().map(|&bit| bits::antipodal(bit)).collect();
    let model = spec.decode_model(&spec.quantiser().quantise_all(&soft)).unwrap();
    assert_eq!(model, spec.decode_float(&soft).unwrap());
    model
}

fn highest_first(word: u64, count: usize) -> Vec<u8> {
    (0..count).rev().map(|i| (word >> i & 1) as u8).collect()
}

fn distance(a: &[u8], b: &[u8]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

#[test]
fn generators_are_those_of_the_tables() {
    let table = [
        (15, 11, 1, "23"),
        (15, 7, 2, "721"),
        (15, 5, 3, "2467"),
        (15, 1, 7, "77777"),
        (31, 21, 2, "3551"),
        (31, 11, 5, "5423325"),
        (31, 6, 7, "313365047"),
        (63, 16, 11, "6331141367235453"),
        (127, 113, 2, "41567"),
        (255, 239, 2, "267543"),
        (511, 493, 2, "1112711"),
        (1023, 1003, 2, "4014167"),
    ];
    for (n, info, t, generator) in table {
        let spec = code(n, info);
        assert_eq!((spec.correctable(), spec.generator_octal().as_str()), (t, generator));
    }
    assert_eq!(code(255, 63).correctable(), 30);
}

#[test]
fn words_of_standards_are_codewords() {
    // POCSAG's synchronisation and idle words less their parity bit, and a QR code's format word.
    for (n, info, word) in
        [(31, 21, 0x7CD2_15D8 >> 1), (31, 21, 0x7A89_C197 >> 1), (15, 5, 0b00101_0011011100)]
    {
        let word = highest_first(word, n);
        assert_eq!(code(n, info).encode(&word[..info]).unwrap(), word);
    }
}

#[test]
fn an_erased_flash_sector_has_the_parity_that_linux_expects() {
    // The driver of TI's OMAP controller adds these bytes, so that such a sector's parity is all ones.
    let bch4 = [0x28, 0x13, 0xcc, 0x39, 0x96, 0xac, 0x7f];
    let bch8 = [0xef, 0x51, 0x2e, 0x09, 0xed, 0x93, 0x9a, 0xc2, 0x97, 0x79, 0xe5, 0x24, 0xb5];
    for (n, added) in [(4148, &bch4[..]), (4200, &bch8)] {
        let parity = added.iter().flat_map(|byte| highest_first(byte ^ 0xff, 8)).take(n - 4096);
        assert_eq!(code(n, 4096).encode(&[1; 4096]).unwrap()[4096..], Vec::from_iter(parity));
    }
}

#[test]
fn the_longest_codes_have_the_lengths_of_dvb_s2_and_correct_their_errors() {
    let mut rng = Rng::seed_from_u64(7);
    for (n, info, t) in [(43200, 43040, 10), (48600, 48408, 12), (65535, 65519, 1)] {
        let (spec, message) = (code(n, info), bits::random(info, &mut rng));
        let mut word = spec.encode(&message).unwrap();
        index::sample(&mut rng, n, t).into_iter().for_each(|index| word[index] ^= 1);
        assert_eq!(spec.correctable(), t);
        assert_eq!(decode(&spec, &word), Decoded { bits: message, corrected: t, failed: false });
    }
}

/// Calls `visit` on `word` with every pattern of up to `more` errors from index `first` on.
fn patterns(word: &mut [u8], first: usize, more: usize, visit: &mut impl FnMut(&[u8])) {
    visit(word);
    for index in (first..word.len()).take_while(|_| more > 0) {
        word[index] ^= 1;
        patterns(word, index + 1, more - 1, visit);
        word[index] ^= 1;
    }
}

fn corrects_every_pattern(n: usize, info: usize) -> usize {
    let spec = code(n, info);
    let message = bits::random(info, &mut Rng::seed_from_u64(1));
    let (sent, mut count) = (spec.encode(&message).unwrap(), 0);
    patterns(&mut sent.clone(), 0, spec.correctable(), &mut |word| {
        let corrected = distance(word, &sent);
        assert_eq!(
            decode(&spec, word),
            Decoded { bits: message.clone(), corrected, failed: false }
        );
        count += 1;
    });
    count
}

#[test]
fn every_correctable_pattern_of_length_31_is_corrected() {
    let counts = [26, 21, 16, 11, 6].map(|info| corrects_every_pattern(31, info));
    assert_eq!(counts, [32, 497, 4_992, 206_368, 3_572_224]);
}

#[test]
fn every_word_of_length_15_or_less_decodes_as_by_brute_force() {
    for (n, info) in [(15, 11), (15, 7), (15, 5), (15, 1), (12, 4), (13, 3), (5, 1)] {
        let spec = code(n, info);
        let encode = |message| spec.encode(&highest_first(message, info)).unwrap();
        let codewords: Vec<u64> = (0..1 << info).map(|m| bits::pack(&encode(m))).collect();
        for received in 0..1_u64 << n {
            let apart = |word: &u64| (word ^ received).count_ones() as usize;
            let near = codewords.iter().find(|word| apart(word) <= spec.correctable());
            let expected = Decoded {
                bits: bits::unpack(*near.unwrap_or(&received), info).collect(),
                corrected: near.map_or(0, apart),
                failed: near.is_none(),
            };
            assert_eq!(decode(&spec, &bits::unpack(received, n).collect::<Vec<_>>()), expected);
        }
    }
}

#[test]
fn every_weight_to_t_is_corrected_and_a_heavier_word_is_flagged_or_becomes_a_codeword() {
    let mut rng = Rng::seed_from_u64(2);
    let codes = [(31, 16), (63, 45), (100, 79), (255, 63), (200, 8), (511, 259), (1023, 513)];
    let others = [
        params(255, 63).with("correct", 20),
        params(63, 45).with("field-poly", "0x61"),
        params(60, 40).with("field-poly", "0o2011"),
    ];
    let (mut flagged, mut miscorrected) = (0, 0);
    for params in codes.map(|(n, info)| params(n, info)).iter().chain(&others) {
        let spec = Spec::from_params(params).unwrap();
        let (n, t) = (spec.n(), spec.correctable());
        for weight in (0..=t + 4).chain([2 * t + 1, n / 2, n]).flat_map(|weight| [weight; 20]) {
            let message = bits::random(spec.info(), &mut rng);
            let mut word = spec.encode(&message).unwrap();
            index::sample(&mut rng, n, weight).into_iter().for_each(|index| word[index] ^= 1);
            let decoded = decode(&spec, &word);
            if weight <= t {
                assert_eq!(decoded, Decoded { bits: message, corrected: weight, failed: false });
            } else if decoded.failed {
                assert_eq!((&decoded.bits[..], decoded.corrected), (&word[..spec.info()], 0));
                flagged += 1;
            } else {
                assert_eq!(
                    distance(&spec.encode(&decoded.bits).unwrap(), &word),
                    decoded.corrected
                );
                assert!(decoded.corrected <= t);
                miscorrected += 1;
            }
        }
    }
    assert!(flagged > 100 && miscorrected > 100, "{flagged} and {miscorrected}");
}

#[test]
fn a_shortened_codeword_is_a_whole_one_without_its_leading_zeros() {
    let message = bits::random(8, &mut Rng::seed_from_u64(3));
    let whole = code(255, 63).encode(&[&[0; 55][..], &message].concat()).unwrap();
    assert_eq!(code(200, 8).encode(&message).unwrap(), whole[55..]);
}

#[test]
fn a_batch_encodes_as_its_frames_do() {
    let (spec, mut rng) = (code(63, 30), Rng::seed_from_u64(4));
    let messages: Vec<u64> = (0..30).map(|_| rng.random()).collect();
    let words = spec.encode_lanes(&messages).unwrap();
    for lane in 0..lanes::LANES {
        let alone = spec.encode(&lanes::bits_of(&messages, lane)).unwrap();
        assert_eq!(lanes::bits_of(&words, lane), alone);
    }
}

fn noisy(word: &[u8], sigma: f32, rng: &mut Rng) -> Vec<f32> {
    let noisy = |&bit| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
    word.iter().map(noisy).collect()
}

#[test]
fn ordered_statistics_of_full_order_is_maximum_likelihood() {
    let mut rng = Rng::seed_from_u64(5);
    for (n, info) in [(15, 5), (31, 6), (198, 6)] {
        let spec = Spec::from_params(&params(n, info).with("osd", info)).unwrap();
        let words: Vec<Vec<u8>> =
            (0..1 << info).map(|m| spec.encode(&highest_first(m, info)).unwrap()).collect();
        for _ in 0..300 {
            let soft = noisy(&words[3], 4.0, &mut rng);
            let fit = |word: &[u8]| -> f32 {
                word.iter().zip(&soft).map(|(&bit, value)| bits::antipodal(bit) * value).sum()
            };
            let best = words.iter().max_by(|a, b| fit(a).total_cmp(&fit(b))).unwrap();
            assert_eq!(spec.decode_float(&soft).unwrap().bits, best[..info]);
        }
    }
}

#[test]
fn each_order_of_ordered_statistics_helps_where_hard_decisions_fail() {
    let lost = |params: Params| {
        let (spec, mut rng) = (Spec::from_params(&params).unwrap(), Rng::seed_from_u64(6));
        let lost = |_: &usize| {
            let message = bits::random(63, &mut rng);
            let soft = noisy(&spec.encode(&message).unwrap(), 1.1, &mut rng);
            spec.decode_float(&soft).unwrap().bits != message
        };
        (0..200).filter(lost).count()
    };
    let soft = [0, 1, 2].map(|order| lost(params(255, 63).with("osd", order)));
    assert!(lost(params(255, 63)) > 190 && soft[0] > soft[1] && soft[1] > 2 * soft[2], "{soft:?}");
}

#[test]
fn correct_chooses_the_longest_message() {
    let chosen = |t| Spec::from_params(&Params::default().with("n", 255).with("correct", t));
    assert_eq!([1, 8, 29, 30, 127].map(|t| chosen(t).unwrap().info()), [247, 191, 71, 63, 1]);
}

#[test]
fn bad_parameters_are_explained() {
    let cases = [
        (params(255, 65), "use --info 71 (corrects 29) or --info 63 (corrects 30)"),
        (params(255, 250), "use --info 247 (corrects 1)"),
        (params(65536, 64), "from 5 to 65535"),
        (params(4200, 4096).with("lanes", 33), "--lanes must be a whole number from 1 to 32"),
        (params(15, 5).with("lanes", 15), "from 1 to 14"),
        (params(4200, 4096).with("osd", 1), "--osd needs --n 1023 or less"),
        (Params::default().with("n", 255), "needs --info or --correct"),
        (params(255, 63).with("correct", 31), "corrects 30 errors, not 31"),
        (params(255, 63).with("field-poly", "435"), "after 0b, 0o or 0x"),
        (params(255, 63).with("field-poly", "0x1d"), "has degree 4"),
        (params(255, 63).with("field-poly", "0x0"), "has degree 0"),
        (params(255, 63).with("field-poly", "0x11b"), "not primitive"),
        (params(255, 63).with("field-poly", "0x100"), "not primitive"),
        (params(8, 1).with("field-poly", "0x11d"), "no room"),
        (params(1023, 513).with("osd", 3), "from 0 to 2"),
    ];
    for (params, expected) in cases {
        let error = Spec::from_params(&params).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
    let spec = Spec::from_params(&params(15, 5).with("osd", 1)).unwrap();
    assert!(spec.decode_model(&[1; 15]).unwrap_err().to_string().contains("float engine"));
    assert!(spec.encode(&[0; 6]).is_err() && spec.decode_float(&[1.0; 14]).is_err());
}

#[test]
fn a_code_too_strong_for_tables_corrects_its_errors() {
    let (spec, rng) =
        (Spec::new(Config::correcting(2047, 130)).unwrap(), &mut Rng::seed_from_u64(9));
    assert!(spec.tables().is_none());
    let message = bits::random(spec.info(), rng);
    let mut word = spec.encode(&message).unwrap();
    index::sample(rng, 2047, 130).iter().for_each(|at| word[at] ^= 1);
    assert_eq!(decode(&spec, &word), Decoded { bits: message, corrected: 130, failed: false });
}
