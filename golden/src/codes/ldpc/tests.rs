use super::*;
use crate::{CodeConfig, Rng, codes::lanes::assert_matches_plain, params::Params};
use rand::{Rng as _, SeedableRng};

fn preset(name: &str) -> Params {
    (PRESETS.iter().find(|preset| preset.name == name).unwrap().params)()
}

fn satisfies(spec: &Spec, word: &[u8]) -> bool {
    spec.matrix()
        .checks()
        .iter()
        .all(|check| check.iter().fold(0, |sum, &bit| sum ^ word[bit]) == 0)
}

#[test]
fn every_preset_has_its_size_its_girth_and_codewords_that_pass_its_checks() {
    let rng = &mut Rng::seed_from_u64(1);
    for preset in PRESETS {
        let (name, spec) = (preset.name, Spec::from_params(&(preset.params)()).unwrap());
        assert!(name.ends_with(&format!("-{}-{}", spec.n(), spec.info())), "{name}");
        assert!(spec.message_positions().iter().copied().eq(0..spec.info()), "{name}");
        let word = spec.generator.encode(&bits::random(spec.info(), rng));
        assert!(satisfies(&spec, &word), "{name}");
        let mut pairs = std::collections::HashSet::new();
        let mut cycles = 0;
        for check in spec.matrix().checks() {
            for (a, b) in check.iter().flat_map(|a| check.iter().map(move |b| (*a, *b))) {
                cycles += usize::from(a < b && !pairs.insert((a, b)));
            }
        }
        // Five of the standards' matrices have a few cycles of length 4. A slip in copying a table would add more.
        let flawed = [
            "wifi-648-486",
            "wifi-1296-864",
            "wifi-1944-1296",
            "ccsds-ar4ja-1536-1024",
            "ccsds-ar4ja-1280-1024",
        ];
        let flawed = flawed.contains(&name);
        assert_eq!(cycles > 0, flawed, "{name}: {cycles}");
    }
}

#[test]
fn an_alist_gives_back_its_matrix_with_its_circulants() {
    for name in ["ccsds-ldpc-128-64", "wifi-648-540", "ccsds-ar4ja-1280-1024"] {
        let matrix = Spec::from_params(&preset(name)).unwrap().matrix().clone();
        let alist = matrix.to_alist();
        assert_eq!(Matrix::from_alist(&alist).unwrap(), matrix);
        let unpadded = alist.replace(" 0", "").replace(' ', "\t");
        assert_eq!(Matrix::from_alist(&format!("My code\n\n{unpadded}")).unwrap(), matrix);
        let config = Config::new(matrix);
        assert_eq!(Spec::from_params(&config.params()), config.spec());
    }
}

#[test]
fn dependent_rows_leave_more_room_for_the_message() {
    // An array code's three rows of circulants have two dependent rows among them.
    let matrix = Matrix::from_base_matrix("0 0 0 0 0\n0 1 2 3 4\n0 2 4 6 1", 7).unwrap();
    let spec = Spec::new(Config::new(matrix)).unwrap();
    assert_eq!((spec.info(), spec.lanes()), (35 - 19, 1));
    let message = bits::random(16, &mut Rng::seed_from_u64(1));
    let word = spec.encode(&message).unwrap();
    assert!(satisfies(&spec, &word));
    let mut soft = Vec::from_iter(word.iter().map(|&bit| bits::antipodal(bit)));
    soft[3] *= -1.0;
    let expected = Decoded { bits: message, corrected: 1, failed: false };
    assert_eq!(spec.decode_float(&soft).unwrap(), expected);
    assert_eq!(spec.decode_model(&spec.quantiser.quantise_all(&soft)).unwrap(), expected);
}

/// Without cycles, sum-product gives each bit's most likely value.
#[test]
fn on_a_tree_the_float_engine_equals_a_sum_over_all_codewords() {
    let checks = [vec![0, 1, 2, 6], vec![2, 3, 7], vec![7, 4, 5, 8]];
    let config =
        Config { early_stop: false, ..Config::new(Matrix::from_checks(9, &checks).unwrap()) };
    let (spec, rng) = (Spec::new(config).unwrap(), &mut Rng::seed_from_u64(2));
    let words = (0..64).map(|value| spec.encode(&Vec::from_iter(bits::unpack(value, 6))).unwrap());
    let words: Vec<Vec<u8>> = words.collect();
    for _ in 0..300 {
        let soft: Vec<f32> = (0..9).map(|_| rng.random_range(-0.5..0.5)).collect();
        let likelihood = |word: &Vec<u8>| {
            let sum: f32 =
                word.iter().zip(&soft).map(|(&bit, value)| bits::antipodal(bit) * value).sum();
            (sum / spec.quantiser.noise().powi(2)).exp()
        };
        let lead = |at: usize| {
            words.iter().map(|it| bits::antipodal(it[at]) * likelihood(it)).sum::<f32>()
        };
        let best = spec.message_positions().iter().map(|&at| u8::from(lead(at) < 0.0));
        assert_eq!(spec.decode_float(&soft).unwrap().bits, Vec::from_iter(best));
    }
}

#[test]
fn lanes_equal_the_plain_model() {
    let short = preset("ccsds-ldpc-128-64");
    let mut cases = Vec::from_iter((1..=8).map(|bits| short.clone().with("soft-bits", bits)));
    cases.push(short.clone().with("early-stop", false).with("iterations", 3).with("lanes", 8));
    cases.extend(
        ["wifi-648-324", "ccsds-ar4ja-1280-1024"].map(|name| preset(name).with("iterations", 6)),
    );
    for (case, params) in cases.iter().enumerate() {
        let spec = Spec::from_params(params).unwrap();
        assert_matches_plain(&spec, spec.info(), &format!("case {case}"));
    }
}

#[test]
fn a_fast_core_seldom_stalls() {
    let spec = Spec::from_params(&preset("wimax-2304-1920").with("early-stop", false)).unwrap();
    let reads = spec.matrix().ones() / spec.lanes();
    assert!(timing::pass(&spec) <= reads * 11 / 10, "{} for {reads}", timing::pass(&spec));
}

#[test]
fn a_faulty_matrix_is_refused_with_its_line() {
    let base = [
        ("0 1 2\n0 1", "line 2: the row has 2 cells"),
        ("0 1 2\n\n0 x 1", "line 3: \"x\" is no shift"),
        ("0,,1,2\n1,2,,0", "line 2: the row's blank cells"),
        ("0 1 4", "line 1: \"4\" is not from 0 to 3"),
        ("0 -2 1", "line 1: \"-2\" is not from 0 to 3"),
        ("0 1+1 2", "has a shift twice"),
        ("0 1 2\n-1 1 -", "line 2: the row checks single bits"),
        ("0 1\n1 0", "8 rows and only 8 columns"),
        (&"0 ".repeat(5000), "line 1: the matrix has 20000 columns"),
        ("", "no rows"),
    ];
    let alist = [
        ("99999999999 5", "line 1: the matrix has 99999999999 columns"),
        ("2 3", "transposing"),
        ("3 1\n1 3\n1 1 1\n3\n1\n1", "line 6: the file ends where a row is due"),
        ("3 1\n1 3\n1 1 1\n3\n1\n2", "line 6: a row is at most 1, not 2"),
        ("3 1\n1 3\n1 1 1\n3\n1\n1\n1\n1 2 2", "line 8: column 2 is listed twice"),
        ("3 1\n1 3\n1 1 0\n2\n1\n1\n0\n1 3", "line 8: row 1's list disagrees"),
        ("3 1\n1 3\n1 1 1\n3\n1\n1\n1\n1 2 3\n4", "line 9: the file goes on"),
    ];
    let base = base.map(|(file, words)| (Matrix::from_base_matrix(file, 4), words));
    for (outcome, words) in base.into_iter().chain(alist.map(|it| (Matrix::from_alist(it.0), it.1)))
    {
        let error = outcome.unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    let numpy = Matrix::from_base_matrix("0.0e+00, 1.0e+00, -1.0e+00\n", 4);
    assert_eq!(numpy, Matrix::from_base_matrix("0 1 -", 4));
}
