use super::*;
use crate::{Code, Rng};
use chipwright_base::text;
use rand::{Rng as _, SeedableRng};

fn preset(name: &str) -> Spec {
    let preset = PRESETS.iter().find(|preset| preset.name == name).unwrap();
    Spec::from_params(&(preset.params)()).unwrap()
}

fn encoded(name: &str, message: &str) -> String {
    text::digits(&preset(name).encode(&text::bits(message).unwrap()).unwrap())
}

#[test]
fn minimum_distances_are_the_published_ones() {
    let found: Vec<_> = PRESETS.iter().map(|p| preset(p.name).codebook().min_distance()).collect();
    assert_eq!(found, [12, 6, 15, 16, 16, 8, 8, 1]);
}

/// Rows of Qian et al.'s Tables 1 and 2.
#[test]
fn words_match_the_printed_tables() {
    for (name, message, chips) in [
        ("oqpsk-32-4", "1000", "11101101100111000011010100100010"),
        ("oqpsk-32-4", "1110", "10011100001101010010001011101101"),
        ("oqpsk-32-4", "0001", "10001100100101100000011101111011"),
        ("oqpsk-32-4", "0111", "10010110000001110111101110001100"),
        ("ebch-32-4", "0000", "00000110010110111101010001001111"),
        ("ebch-32-4", "0110", "01100101101111010100010011100001"),
        ("ebch-32-4", "1110", "11100110100100001010111011000110"),
        ("ebch-32-4", "1111", "00011001011011110101000100111001"),
    ] {
        assert_eq!(encoded(name, message), chips, "{name} {message}");
    }
}

#[test]
fn extended_bch_words_are_systematic_and_cyclic() {
    for (name, chips) in [("ebch-32-6", 32), ("ebch-16-5", 16)] {
        let preset = PRESETS.iter().find(|preset| preset.name == name).unwrap();
        let spec = Spec::from_params(&(preset.params)().with("whitening", "none")).unwrap();
        let (words, mask) = (spec.codebook().words(), (1 << (chips - 1)) - 1);
        for (symbol, &word) in words.iter().enumerate() {
            assert_eq!(word as usize % words.len(), symbol);
            let rotated = (word << 1 | (word & mask) >> (chips - 2)) & mask;
            assert!(words.contains(&(rotated | word & !mask)));
        }
    }
}

#[test]
fn whitening_and_padding_keep_words_from_being_constant() {
    for name in ["ebch-32-6", "ebch-32-4", "ebch-16-4"] {
        let spec = preset(name);
        let (words, chips) = (spec.codebook().words(), spec.codebook().chips() as u32);
        assert!(words.iter().all(|word| (2 * word.count_ones()).abs_diff(chips) <= chips / 2));
    }
}

/// The reference ranks words by Euclidean distance, not by the decoder's cost.
#[test]
fn decisions_equal_a_brute_force_search_ties_included() {
    let mut rng = Rng::seed_from_u64(1);
    let mut ties = 0;
    for params in PRESETS.iter().map(|p| (p.params)().with("soft-bits", 4)) {
        let spec = Spec::from_params(&params).unwrap();
        let book = spec.codebook();
        for range in [-1..=1, -8..=7].iter().cycle().take(400) {
            let soft: Vec<i8> =
                (0..book.chips()).map(|_| rng.random_range(range.clone())).collect();
            let distance = |word: u64| -> i32 {
                let sent = bits::unpack(word, book.chips()).map(|bit| 1 - 2 * i32::from(bit));
                sent.zip(&soft).map(|(sent, &got)| (sent - i32::from(got)).pow(2)).sum()
            };
            let mut ranked: Vec<_> = book.words().iter().map(|&w| distance(w)).zip(0..).collect();
            ranked.sort();
            let margin = (ranked[1].0 - ranked[0].0) / 4;
            assert_eq!(book.decide(&soft), Decision { symbol: ranked[0].1, margin });
            assert!(margin < 1 << spec.margin_bits());
            ties += usize::from(margin == 0);

            let floats: Vec<f32> = soft.iter().map(|&value| value.into()).collect();
            assert_eq!(spec.decode_float(&floats), spec.decode_model(&soft));
        }
    }
    assert!(ties > 100);
}

#[test]
fn corrected_chips_are_counted_and_erasures_are_not() {
    let spec = preset("oqpsk-32-4");
    let message = [1, 0, 1, 1, 0, 0, 0, 1];
    let mut soft: Vec<f32> =
        spec.encode(&message).unwrap().into_iter().map(bits::antipodal).collect();
    (soft[0], soft[9], soft[40], soft[41]) = (-soft[0], -soft[9], -soft[40], 0.0);
    let expected = Decoded { bits: message.to_vec(), corrected: 3, failed: false };
    assert_eq!(spec.decode_float(&soft).unwrap(), expected);
}

#[test]
fn bad_codebooks_are_refused_with_their_cause() {
    let too_many: String = (0..257).map(|word| format!("{word:09b}\n")).collect();
    for (source, cause) in [
        ("", "not 0"),
        ("0101\n", "not 1"),
        (&too_many, "not 257"),
        (&"0".repeat(65), "not 65"),
        ("0101\n011\n", "line 2: 3 chips"),
        ("0101\n\n01x1\n", "line 3: expected 0 or 1"),
        ("01\n10\n01\n", "symbols 0 and 2"),
        ("00 1100\n10 0011\n01 1010\n11 0101\n", "first column"),
    ] {
        let error = Codebook::parse(source).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_spreadsheet_export_gives_the_same_codebook() {
    let saved = "My code;;;\n\"0\";\"0\";1;1\n;;;\n1;0;1;0 # second\n";
    assert_eq!(Codebook::parse(saved), Codebook::parse("0011\n1010"));
}
