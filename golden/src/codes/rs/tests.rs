use super::*;
use crate::{Code, CodeConfig, Rng, params::Params};
use rand::{Rng as _, SeedableRng};

fn preset(name: &str) -> Params {
    (PRESETS.iter().find(|preset| preset.name == name).unwrap().params)()
}

#[test]
fn generators_are_those_of_the_standards() {
    let generator = |name| Spec::from_params(&preset(name)).unwrap().generator().to_vec();
    assert_eq!(generator("rs-63-55"), [1, 55, 61, 37, 48, 47, 20, 6, 22]);
    assert_eq!(
        generator("rs-204-188"),
        [1, 59, 13, 104, 189, 68, 209, 30, 8, 163, 65, 41, 229, 98, 50, 36, 59]
    );
    let ccsds = generator("ccsds-rs");
    assert!(ccsds.iter().eq(ccsds.iter().rev()), "CCSDS chose its roots to make it symmetric");
}

#[test]
fn a_configuration_survives_being_text() {
    let ccsds = Config::ccsds(223);
    assert_eq!(Spec::from_params(&preset("ccsds-rs")).unwrap().config(), &ccsds);
    let other = Config { depth: 4, erasures: true, ..Config::ccsds(100) };
    assert_eq!(Spec::from_params(&other.params()).unwrap().config(), &other);
}

#[test]
fn any_word_decodes_as_by_a_search_of_all_codewords() {
    let rng = &mut Rng::seed_from_u64(1);
    for (n, info, first_root, root_step) in [(7, 3, 0, 1), (6, 3, 4, 3), (5, 1, 1, 2), (4, 2, 6, 6)]
    {
        let usual = Config { symbol_bits: 3, erasures: true, ..Config::new(n, info) };
        let spec = Spec::new(Config { first_root, root_step, ..usual }).unwrap();
        let codeword = |number: u16| {
            let message: Vec<u16> = (0..info).map(|i| number >> (3 * i) & 7).collect();
            [message.clone(), spec.parity_symbols(&message)].concat()
        };
        let codewords: Vec<Vec<u16>> = (0..1 << (3 * info)).map(codeword).collect();
        for _ in 0..5000 {
            let word: Vec<u16> = (0..n).map(|_| rng.random_range(0..8)).collect();
            let erased: Vec<usize> = (0..n).filter(|_| rng.random_bool(0.25)).collect();
            let is_near = |other: &&Vec<u16>| {
                let errors = (0..n).filter(|i| !erased.contains(i) && other[*i] != word[*i]);
                2 * errors.count() + erased.len() <= n - info
            };
            let (near, mended) = (codewords.iter().find(is_near), spec.mend(word.clone(), &erased));
            assert_eq!((&mended.symbols, mended.failed), (near.unwrap_or(&word), near.is_none()));
        }
    }
}

#[test]
fn an_interleaved_frame_mends_a_burst_and_keeps_its_good_codewords_beyond() {
    let spec = Spec::new(Config { depth: 5, ..Config::ccsds(223) }).unwrap();
    let message = spec.random_message(8 * 1115, &mut Rng::seed_from_u64(2));
    let mut soft: Vec<i8> =
        spec.encode(&message).unwrap().into_iter().map(|bit| 1 - 2 * bit as i8).collect();
    soft[..8 * 80].iter_mut().for_each(|value| *value = -*value);
    let decoded = spec.decode_model(&soft).unwrap();
    assert_eq!((&decoded.bits, decoded.corrected, decoded.failed), (&message, 640, false));

    soft[8 * 80] = -soft[8 * 80];
    let decoded = spec.decode_model(&soft).unwrap();
    assert_eq!((decoded.corrected, decoded.failed), (512, true));
    assert!((0..message.len()).all(|i| decoded.bits[i] == message[i] || i / 8 % 5 == 0));
}

#[test]
fn the_fast_decoder_of_each_preset_never_rests() {
    for (preset, erasures) in PRESETS.iter().flat_map(|it| [(it, false), (it, true)]) {
        let params = (preset.params)().with("erasures", erasures).with("depth", 4);
        assert_eq!(timing::frame_pace(&Spec::from_params(&params).unwrap()).rest, 0);
    }
}

#[test]
fn bad_parameters_are_named() {
    for (flag, value, says) in [
        ("n", "256", "--n must be a whole number from 3 to 255"),
        ("info", "254", "--info must be a whole number from 1 to 253"),
        ("symbol-bits", "13", "--symbol-bits must be a whole number from 3 to 12"),
        ("field-poly", "0x11b", "--field-poly 0x11b is not primitive"),
        ("field-poly", "0x1d", "has degree 4, but a symbol has 8 bits"),
        ("field-poly", "x^8", "--field-poly must be a number"),
        ("first-root", "-1", "--first-root must be a whole number from 0 to 254"),
        ("root-step", "10", "--root-step 10 shares the factor 5 with 255"),
        ("basis", "dual", "needs --field-poly 0x187"),
        ("depth", "9", "--depth must be a whole number from 1 to 8"),
    ] {
        let error = Spec::from_params(&preset("rs-255-223").with(flag, value)).unwrap_err();
        assert!(error.to_string().contains(says), "{error}");
    }
}

#[test]
fn a_code_too_strong_for_tables_corrects_as_many_errors_as_one_that_has_them() {
    let rng = &mut Rng::seed_from_u64(9);
    for errors in [128, 129] {
        let spec =
            Spec::new(Config { symbol_bits: 10, ..Config::new(700, 700 - 2 * errors) }).unwrap();
        assert_eq!(spec.tables().is_some(), errors == 128);
        let message = spec.random_message(spec.default_frame_bits(), rng);
        let mut soft =
            Vec::from_iter(spec.encode(&message).unwrap().iter().map(|&bit| 1 - 2 * bit as i8));
        (0..errors).for_each(|error| soft[50 * error + rng.random_range(0..10)] *= -1);
        let decoded = spec.decode_model(&soft).unwrap();
        assert_eq!((decoded.bits, decoded.corrected), (message, errors));
    }
}
