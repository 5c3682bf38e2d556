//! The models against published sequences, formulas and a recording.

use crate::code;
use chipwright_base::text;
use chipwright_golden::{Rng, bits, engine::Engine};
use rand::SeedableRng;
use std::{env, fs, path::PathBuf};

/// The bits of hexadecimal digits, top bit first.
fn hex(digits: &str) -> Vec<u8> {
    let nibbles = digits.chars().filter_map(|digit| digit.to_digit(16));
    nibbles.flat_map(|nibble| (0..4).rev().map(move |bit| (nibble >> bit & 1) as u8)).collect()
}

fn clean(bits: &[u8]) -> Vec<f32> {
    bits.iter().copied().map(bits::antipodal).collect()
}

#[test]
fn additive_scramblers_give_their_standards_sequences() {
    for (words, sequence) in [
        ("ccsds-randomiser", "FF 48 0E C0"),
        ("pn9-cc1101", "FF E1 1D 9A"),
        ("dvb-prbs", "03 F6 08 34 30 B8 A3 93 C9 68 B7 73 B3 29 AA F5"),
        // IEEE 802.11's, by either form of its seed.
        ("scrambler taps=4,7 register=1111111", "0E F2 C9 02 26 2E B6 0C D4 E7 B4 2A FA 51 B8"),
        ("scrambler taps=4,7 first-bits=0000111", "0E F2 C9 02 26 2E B6 0C D4 E7 B4 2A FA 51 B8"),
    ] {
        let (code, sequence) = (code(words).code, hex(sequence));
        assert_eq!(code.encode(&vec![0; sequence.len()]).unwrap(), sequence, "{words}");
        assert!(code.endless_encoder().is_none() && code.top_bit_first() != words.contains(' '));
    }
}

#[test]
fn a_soft_value_keeps_its_size_and_the_most_negative_saturates() {
    let code = code("ccsds-randomiser soft-bits=4").code;
    let soft = [-8, 7, 0, 1, -1, 3, 3, 3, -8, -8];
    let relayed = code.relay_model().unwrap().push(&soft, true);
    assert_eq!(relayed, [7, -7, 0, -1, 1, -3, -3, -3, -8, 7]);
}

#[test]
fn g3ruh_keeps_its_formula_and_is_joined_anywhere() {
    let (code, rng) = (code("g3ruh").code, &mut Rng::seed_from_u64(1));
    let message = bits::random(300, rng);
    let mut encoder = code.endless_encoder().unwrap();
    let line: Vec<u8> = message.chunks(7).flat_map(|it| encoder.push(it, false).unwrap()).collect();
    assert_eq!(line, code.encode(&message).unwrap());
    assert!((17..300).all(|n| line[n] == message[n] ^ line[n - 12] ^ line[n - 17]));
    let mut decoder = code.endless_decoder(Engine::Model).unwrap();
    assert_eq!(decoder.push(&clean(&line[100..]), true).unwrap().bits[17..], message[117..]);
    assert_eq!(decoder.push(&clean(&line), true).unwrap().bits, message);
}

#[test]
fn nrzm_changes_level_for_a_1_and_nrzs_for_a_0() {
    let message = text::bits("10110001").unwrap();
    for (words, line) in [("nrzm", "11011110"), ("nrzm nrzs", "01110100")] {
        let (code, line) = (code(words).code, text::bits(line).unwrap());
        assert_eq!(code.encode(&message).unwrap(), line);
        let inverted: Vec<f32> = clean(&line).iter().map(|value| -value).collect();
        assert_eq!(code.decode_float(&inverted).unwrap().bits[1..], message[1..]);
    }
}

#[test]
fn dvb_s_interleaver_delays_byte_n_by_204_times_n_mod_12() {
    let code = code("dvb-interleaver").code;
    let message = bits::random(8 * 500, &mut Rng::seed_from_u64(1));
    let mut expected = vec![0; 8 * (500 + 11 * 204)];
    for (n, byte) in message.chunks(8).enumerate() {
        expected[8 * (n + 204 * (n % 12))..][..8].copy_from_slice(byte);
    }
    assert_eq!(code.encode(&message).unwrap(), expected);
    let mut encoder = code.endless_encoder().unwrap();
    let pieces = [encoder.push(&message[..13], false), encoder.push(&message[13..], true)];
    assert_eq!(pieces.map(Result::unwrap).concat(), expected);
    assert_eq!(code.relay_float().unwrap().push(&clean(&expected), true), clean(&message));
}

#[test]
fn a_header_ends_the_frame_or_fails_it() {
    let (plain, cutting) = ("length offset=2 frame-bytes=3", "length frame-bytes=3 trailer=1");
    assert_eq!(code(plain).code.encode(&hex("aabb")).unwrap(), hex("04 aabb"));
    assert_eq!(code("length header-bytes=2").code.encode(&hex("aa")).unwrap(), hex("0001 aa"));
    assert!(code(plain).code.encode(&hex("aabbccdd")).is_err());
    assert!(code(cutting).code.encode(&hex("02 aa bb")).is_err());
    for (words, received, given, failed) in [
        (plain, "04 aabb", "aabb", false),
        (plain, "05 aabbcc ddee", "aabbcc", false),
        (plain, "05 aabb", "aabb", true),
        (plain, "03", "00", true),
        (plain, "02 aabb", "00", true),
        (plain, "01 aabb", "00", true),
        (plain, "06 aabbccdd", "00", true),
        (cutting, "02 aabb cc ddee", "02 aabb cc", false),
        (cutting, "02 aabb", "02 aabb", true),
        (cutting, "04 aabbccdd ee", "04", true),
    ] {
        let decoded = code(words).code.decode_float(&clean(&hex(received))).unwrap();
        assert_eq!((decoded.bits, decoded.failed), (hex(given), failed), "{words}: {received}");
    }
}

#[test]
#[ignore = "reads recordings from CHIPWRIGHT_SHARED"]
fn shared_dora_s_packets_pass_the_whitening_the_header_and_the_crc() {
    let shared = env::var_os("CHIPWRIGHT_SHARED").expect("CHIPWRIGHT_SHARED names the recordings");
    let path = PathBuf::from(shared).join("captures/satellite/dora");
    let values = fs::read(path.with_extension("s8")).unwrap();
    let frames = fs::read_to_string(path.with_extension("frames.hex")).unwrap();
    let inner = code("cc1101 interleave pad-bits=13").code;
    for (sync, frame) in [2958, 10260].into_iter().zip(frames.lines()) {
        // The decoder is given more than the packet, and the header says where that ends.
        let values = values[sync + 32..].iter().map(|&value| f32::from(value as i8) / 32.0);
        let length = inner.coded_bits(8 * 256).unwrap();
        let soft: Vec<f32> = values.chain(std::iter::repeat(0.0)).take(length).collect();
        let mut bits = inner.decode_float(&soft).unwrap().bits;
        for stage in ["pn9-cc1101", "length offset=2 trailer=2", "crc-16-cms byte-order=little"] {
            let decoded = code(stage).code.decode_float(&clean(&bits)).unwrap();
            assert!(!decoded.failed, "{stage}");
            bits = decoded.bits;
        }
        let frame = hex(frame);
        assert_eq!(bits, frame[..frame.len() - 16]);
    }
}
