use super::*;
use crate::{Code, Result, Rng, params::Params};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;

/// A preset's name, if any, and then `flag=value` words.
fn parse(words: &str) -> Result<Spec> {
    let params =
        words.split(' ').fold(Params::default(), |params, word| match word.split_once('=') {
            Some((flag, value)) => params.with(flag, value),
            None => (PRESETS.iter().find(|preset| preset.name == word).unwrap().params)(),
        });
    Spec::from_params(&params)
}

pub(super) fn spec(words: &str) -> Spec {
    parse(words).unwrap_or_else(|error| panic!("{words}: {error}"))
}

fn hex(digits: &str) -> Vec<u8> {
    let nibbles = digits.chars().map(|digit| digit.to_digit(16).unwrap());
    nibbles.flat_map(|nibble| (0..4).rev().map(move |bit| (nibble >> bit & 1) as u8)).collect()
}

pub(super) fn received(spec: &Spec, message: &[u8], sigma: f32, rng: &mut Rng) -> Vec<f32> {
    let noisy = |bit| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
    spec.encode(message).unwrap().into_iter().map(noisy).collect()
}

const VARIED: &[&str] = &[
    "wifi-k7",
    "wifi-k7 puncture=3/4",
    "wifi-k7 puncture=2/3 termination=stream",
    "ccsds-k7 termination=stream",
    "sun-nrnsc",
    "sun-rsc",
    "sun-rsc termination=stream",
    "tbc-8",
    "lte-tbcc",
    "lte-tbcc puncture=11,10,01",
    "poly=5,7 termination=tail-biting",
    "poly=0o13,0o15 feedback=0o13 termination=tail-biting",
    "poly=0o561,0o753 soft-bits=8",
    "poly=0o23,0o35,0o16 invert=010 soft-bits=1",
];

#[test]
fn encoders_match_the_published_vectors() {
    let sun = "00074000565D29FA28";
    for (words, message, coded) in [
        ("sun-nrnsc interleave=true", sun, "BF7F3FFFFCFDFCF237AABCB75E13A45DB2F0B43C"),
        ("cc1101 interleave=true", "03010203303A", "C83C002084CF3331A2FC404A443047EF"),
        ("cc1101 termination=stream", "03010203303A0B0B", "000E8C037C0DF00E828C0E5EF0D18CD1"),
        (
            "sun-nrnsc termination=stream",
            "00074000565D29FA280B",
            "FFFFFFC6843FFFFFCB79FBA84ED3656102D0FF2E",
        ),
    ] {
        assert_eq!(spec(words).encode(&hex(message)).unwrap(), hex(coded), "{words}");
    }
    assert_eq!(spec("wifi-k7").encode(&hex("B13000")[..18]).unwrap(), hex("D1A1023E7000"));

    let mut rsc = spec("sun-rsc interleave=true").encode(&hex("08074000565D29FA28")).unwrap();
    assert_eq!(rsc[..32], hex("C0E8680C"), "the header, which is not whitened");
    interleaver::permute(&mut rsc);
    assert_eq!(rsc, hex("00E8281F3A0A0A0A339411530E69D5ECAECA30E5"));
}

#[test]
fn free_distances_are_the_published_ones() {
    for (words, distance) in [
        ("wifi-k7", 10),
        ("wifi-k7 puncture=2/3", 6),
        ("wifi-k7 puncture=3/4", 5),
        ("wifi-k7 puncture=5/6", 4),
        ("tbc-8", 40),
        ("tbc-4", 20),
        ("lte-tbcc", 15),
        ("sun-nrnsc", 6),
        ("sun-rsc", 6),
        ("poly=0o561,0o753", 12),
    ] {
        assert_eq!(spec(words).modes()[0].free_distance(), distance, "{words}");
    }
}

#[test]
fn float_equals_brute_force() {
    let mut rng = Rng::seed_from_u64(1);
    for words in VARIED {
        let spec = spec(words);
        for length in (1..=10).filter(|&length| spec.coded_bits(length).is_ok()) {
            let message = |number| bits::unpack(number, length).collect::<Vec<_>>();
            let all: Vec<_> = (0..1 << length).map(|m| spec.encode(&message(m)).unwrap()).collect();
            for _ in 0..20 {
                let soft = received(&spec, &bits::random(length, &mut rng), 1.5, &mut rng);
                let products = |coded: &[u8]| -> Vec<f64> {
                    coded
                        .iter()
                        .zip(&soft)
                        .map(|(&c, &s)| (bits::antipodal(c) * s).into())
                        .collect()
                };
                let best = all.iter().map(|c| products(c).iter().sum()).fold(f64::MIN, f64::max);
                let decoded = spec.decode_float(&soft).unwrap();
                let found = products(&spec.encode(&decoded.bits).unwrap());
                assert_eq!(found.iter().sum::<f64>(), best, "{words}, {length} bits");
                assert_eq!(decoded.corrected, found.iter().filter(|&&p| p < 0.0).count());
            }
        }
    }
}

#[test]
fn clean_frames_of_every_length_come_back() {
    let mut rng = Rng::seed_from_u64(2);
    let others = ["sun-rsc interleave=true pad-bits=5", "cc1101 interleave=true pad-bits=13"];
    for words in PRESETS.iter().map(|preset| &preset.name).chain(VARIED).chain(&others) {
        let spec = spec(words);
        for length in (1..130).chain([1000]).map(|length| spec.padded_bits(length)) {
            let message = bits::random(length, &mut rng);
            let soft = received(&spec, &message, 0.0, &mut rng);
            assert_eq!(soft.len(), spec.coded_bits(length).unwrap());
            let model = spec.decode_model(&spec.quantiser().quantise_all(&soft)).unwrap();
            assert_eq!((&model.bits, model.corrected), (&message, 0), "{words}, {length} bits");
            assert_eq!(spec.decode_float(&soft).unwrap(), model, "{words}, {length} bits");
        }
    }
}

#[test]
fn the_model_counts_what_it_corrects_and_ignores_erasures() {
    let mut rng = Rng::seed_from_u64(3);
    for words in ["wifi-k7", "wifi-k7 puncture=3/4", "ccsds-k7", "sun-rsc", "tbc-4"] {
        let (spec, message) = (spec(words), bits::random(500, &mut rng));
        let mut soft = spec.quantiser().quantise_all(&received(&spec, &message, 0.0, &mut rng));
        let last = soft.len() - 1;
        [0, 100, 333, last].into_iter().for_each(|at| soft[at] = -soft[at]);
        soft[200] = 0;
        let decoded = spec.decode_model(&soft).unwrap();
        assert_eq!((decoded.bits, decoded.corrected), (message, 4), "{words}");
    }
}

#[test]
fn the_default_frame_is_a_legal_one() {
    let recursive = "poly=0o13,0o15 feedback=0o13 termination=tail-biting max-frame-bits=14";
    for (words, bits) in [(recursive, 13), ("cc1101 interleave=true max-frame-bits=23", 16)] {
        assert_eq!(spec(words).default_frame_bits(), bits);
    }
}

#[test]
fn a_receiver_ignores_the_pad_bits() {
    let message = hex("00074000565D29FA28");
    let all_ones = [&message[..], &hex("1F")].concat();
    let mut coded = spec("sun-nrnsc termination=stream").encode(&all_ones).unwrap();
    interleaver::permute(&mut coded);
    let soft: Vec<i8> = coded.iter().map(|&bit| 7 - 14 * bit as i8).collect();
    let decoded = spec("sun-nrnsc interleave=true pad-bits=5").decode_model(&soft).unwrap();
    assert_eq!((decoded.bits, decoded.corrected), (message, 0));
}

/// The widest gap between two candidates for a state, in exact arithmetic.
fn widest_gap(trellis: &Trellis, steps: impl Iterator<Item = Vec<i8>>) -> usize {
    let (mut metrics, mut widest) = (vec![0_i64; trellis.states()], 0);
    for (step, values) in steps.enumerate() {
        let via = |register: usize| {
            let ones = bits::unpack(trellis.labels()[register].into(), values.len()).zip(&values);
            metrics[register % trellis.states()]
                + ones.map(|(bit, &value)| i64::from(bit) * i64::from(value)).sum::<i64>()
        };
        let survivor = |state: usize| {
            let (even, odd) = (via(2 * state), via(2 * state + 1));
            if step < trellis.memory() {
                return even;
            }
            widest = widest.max(even.abs_diff(odd) as usize);
            even.min(odd)
        };
        metrics = (0..trellis.states()).map(survivor).collect();
    }
    widest
}

#[test]
fn the_metric_bound_holds_and_is_reached() {
    let mut rng = Rng::seed_from_u64(4);
    for words in VARIED {
        let spec = spec(words);
        let (range, n) = (spec.quantiser().range(), spec.trellis().outputs());
        let mut extreme = || if rng.random() { *range.start() } else { *range.end() };
        let steps = (0..1000).map(|_| (0..n).map(|_| extreme()).collect());
        assert!(widest_gap(spec.trellis(), steps) <= spec.metric_spread(), "{words}");
    }
    let wifi = spec("wifi-k7");
    assert_eq!(widest_gap(wifi.trellis(), std::iter::repeat_n(vec![-8, -8], 99)), 80);
    assert_eq!((wifi.metric_spread(), wifi.metric_bits()), (80, 8));
}

#[test]
fn generators_are_read_only_where_one_reading_fits() {
    let wifi = spec("wifi-k7");
    for words in ["k=7 poly=133,171", "poly=0x5B,0b1111001", "poly=[0O133;0o171]"] {
        assert_eq!(spec(words).trellis(), wifi.trellis());
    }
    let warning = spec("poly=0x6d,0x4f").warning().unwrap();
    assert!(warning.contains("wifi-k7") && warning.ends_with("0o133,0o171"), "{warning}");
    assert!(PRESETS.iter().all(|preset| spec(preset.name).warning().is_none()));
}

#[test]
fn bad_parameters_are_refused_with_their_cause() {
    for (words, cause) in [
        ("k=7", "needs generators"),
        ("k=5 poly=0o133,0o171", "0o171 needs 7 bits, but --k is 5"),
        ("k=8 poly=0o133,0o171", "span 7 bits"),
        ("poly=0o554,0o744", "span 7 bits"),
        ("poly=0o13333,0o171", "K is from 3 to 11"),
        ("k=4 poly=13,15", "octal or decimal"),
        ("poly=133,171", "octal or decimal"),
        ("k=7 poly=109,79", "reverse the bits, it is 0o133,0o171"),
        ("k=7 poly=79,-109", "--invert"),
        ("poly=0o7,0", "taps nothing"),
        ("poly=0o15 feedback=0o13", "2 to 8 generators"),
        ("poly=0o13,0o15 feedback=0o3", "newest input"),
        ("poly=0o6,0o5", "catastrophic: its generators share the factor 1 + D\n"),
        ("poly=5,7 puncture=11,10", "makes this code catastrophic"),
        ("wifi-k7 puncture=111001", "2 rows"),
        ("wifi-k7 puncture=110,110", "column 3 sends nothing"),
        ("wifi-k7 puncture=10,01", "rate 1"),
        ("ccsds-k7 puncture=3/4", "no standard rate"),
        ("cc1101 interleave=true max-frame-bits=7", "at least 8"),
        ("wifi-k7 invert=1", "each of the 2"),
        ("wifi-k7 interleave=true", "K=4"),
        ("wifi-k7 modes=wifi-k7:sun-rsc", "share their generators"),
        ("wifi-k7-multirate puncture=3/4", "--mode"),
        ("wifi-k7-multirate mode=3", "from 0 to 2"),
        ("wifi-k7 butterflies=3", "power of two"),
        ("wifi-k7 butterflies=2 arch=fast", "--arch small"),
        ("sun-rsc termination=tail-biting", "even number of taps"),
    ] {
        let error = parse(words).expect_err(words).to_string();
        assert!(error.contains(cause), "{words}: {error}");
    }
}

#[test]
fn bad_lengths_are_refused_with_their_cause() {
    for (words, values, cause) in [
        ("wifi-k7", 0, "too few"),
        ("wifi-k7", 12, "too few"),
        ("wifi-k7", 15, "14 and 16"),
        ("wifi-k7 puncture=3/4", 13, "12 and 14"),
        ("tbc-4", 4100, "limit of 1024"),
        ("poly=0o13,0o15 feedback=0o13 termination=tail-biting", 28, "every 7 steps"),
        ("sun-rsc interleave=true", 64, "`pad_bits`"),
        ("sun-rsc interleave=true pad-bits=5", 40, "blocks of 32"),
    ] {
        let error = spec(words).decode_model(&vec![1; values]).expect_err(words).to_string();
        assert!(error.contains(cause), "{words}: {error}");
    }
}
