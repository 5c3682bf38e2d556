//! Each form of input and output, and the level of soft values.

use crate::*;
use chipwright_catalog::Request;

#[test]
fn a_bytes_bit_order_is_the_codes_own() {
    // The acknowledgement frame that IEEE 802.15.4 gives as an example.
    let hex = |words: &str, input| run(&format!("{words} --input hex --output hex"), input);
    assert_eq!(hex("encode --code fcs-16", "02006a").quietly(), "02006ae479");
    assert_eq!(hex("decode --code fcs-16", "02006ae479").quietly(), "02006a");
    // The marker of CCSDS, once the code has forgotten its start, is 081C971AA73D3E.
    let marker = hex("encode --code ccsds-k7 --termination stream", "1acffc1d");
    assert_eq!(&marker.quietly()[3..], "81c971aa73d3e");
    for (code, first) in [
        ("wifi-k7", "10000000"),
        ("sun-nrnsc", "10000000"),
        ("cc1101", "00000001"),
        ("conv --poly 0o171,0o133", "00000001"),
        ("ccsds-k7 --bit-order lsb", "10000000"),
    ] {
        let coded = run(&format!("encode --code {code} --input hex"), "01").out;
        let plain = code.trim_end_matches(" --bit-order lsb");
        assert_eq!(run(&format!("decode --code {plain}"), coded).quietly(), first, "{code}");
    }
}

#[test]
fn bytes_come_back_through_every_form() {
    let data: Vec<u8> = (0..126).map(|n: u8| n.wrapping_mul(157)).collect();
    for code in [
        "wifi-k7",
        "wifi-k7 --puncture 3/4",
        "wifi-k7 --frame-bits 9",
        "ccsds-k7 --termination stream",
        "lte-tbcc",
        "cc1101 --interleave --frame-bits 24",
        "bpsk-15-1",
        "bch --n 15 --info 7",
        "cck-11",
        "fcs-32",
    ] {
        for form in ["bits", "hex", "bytes", "s8", "u8", "f32"] {
            let coded = run(&format!("encode --code {code} --input bytes --output {form}"), &*data);
            let words =
                format!("decode --code {code} --input {form} --output bytes --engine model");
            let decoded = run(&words, coded.out);
            assert!(decoded.out == data && !decoded.notices.contains("warning"), "{words}");
        }
    }
}

#[test]
fn raw_values_have_the_stated_signs_and_any_level() {
    for (form, zero_one) in
        [("s8", vec![127, 0x81]), ("u8", vec![0, 255]), ("f32", floats(&[1.0, -1.0]))]
    {
        assert_eq!(run(&format!("encode --code uncoded --output {form}"), "01").out, zero_one);
    }
    let sent = message(300);
    let soft = noisy(run("encode --code wifi-k7", &*sent).text(), 0.5);
    for level in [1e-6, 40.0, 1e20] {
        let raw = floats(&soft.iter().map(|value| value * level).collect::<Vec<_>>());
        let decoded = run("decode --code wifi-k7 --input f32 --engine model", raw);
        assert_eq!(decoded.saying("--frame-bits"), sent);
    }
}

#[test]
fn a_file_is_named_and_its_errors_say_so() {
    let folder = Folder::new();
    folder.write("good", "1\n");
    folder.write("bad", "1\n12x\n");
    folder.chipwright("encode good --code wifi-k7").assert().stdout("11011111001011\n");
    folder.refuses("encode bad --code wifi-k7", "bad: line 2");
    folder.refuses("decode absent --code wifi-k7", "cannot read absent");
}

#[test]
fn raw_input_that_does_not_fit_is_refused() {
    for (words, input, cause) in [
        ("wifi-k7 --input s8", vec![], "empty"),
        ("wifi-k7 --input s8", vec![200; 15], "--frame-bits"),
        ("polar-256-64 --input s8", vec![200; 300], "44 values are left over"),
        ("repeat-4 --input f32", vec![64; 17], "within a value"),
        ("repeat-4 --input f32", floats(&[1.0, f32::NAN, 1.0, 1.0]), "value 2 is NaN"),
        ("repeat-4 --input u8", b"80 82 52 63\n".to_vec(), "like text"),
        ("repeat-4 --input s8", vec![0, 0, 0, 0, 1, 1, 1, 1], "a bit in each byte"),
        ("repeat-4 --input f32", b"\x93NUMPY\x01\x00".repeat(2), "NumPy"),
        ("repeat-4 --frame-bits 2", b"1111".to_vec(), "calls for 8"),
        ("repeat-4 --output s8", b"1111".to_vec(), "takes bits"),
        ("repeat-4 --output bytes --json", b"1111".to_vec(), "--output hex"),
        ("repeat-4 --input wire --scale 2", b"1 1 1 1".to_vec(), "does not apply"),
        ("repeat-4 --scale 0", b"1 1 1 1".to_vec(), "auto"),
    ] {
        refused(&format!("decode --code {words}"), input, cause);
    }
}

#[test]
fn a_wrong_level_gets_a_warning_and_scale_mends_it() {
    const MODEL: &str = "decode --code wifi-k7 --engine model";
    let sent = message(400);
    let coded = run("encode --code wifi-k7", &*sent);
    let times = |level: f32| row(noisy(coded.text(), 0.55).iter().map(|value| value * level), " ");
    for level in [0.01, 100.0] {
        run(MODEL, times(level)).saying("--scale");
        assert_eq!(run("decode --code wifi-k7", times(level)).quietly(), sent);
        assert_eq!(run(&format!("{MODEL} --scale auto"), times(level)).quietly(), sent);
        assert_eq!(run(&format!("{MODEL} --scale {level}"), times(level)).quietly(), sent);
    }
    assert_eq!(run(&format!("{MODEL} --scale -1"), times(-1.0)).quietly(), sent);
    // Frames that fade by 30 dB, about a mean of 1; and a code of low rate in the noise that it bears.
    let faded = run(MODEL, [0.1, 3.0, 0.3, 0.6].map(times).concat());
    let weak = noisy(run("encode --code repeat --copies 64", message(50)).text(), 4.0);
    let weak = run("decode --code repeat --copies 64 --engine model", row(weak, " "));
    assert!(!faded.notices.contains("mean size") && !weak.notices.contains("--scale"));
    // The level is right, but the weakest frame is erased, and that must be said.
    assert_ne!(faded.saying("deep fade").lines().next().unwrap(), sent);
}

#[test]
fn a_fade_that_rounds_to_erasures_gets_a_warning_and_scale_mends_it() {
    let sent = message(200);
    let mut soft = noisy(run("encode --code wifi-k7", &*sent).text(), 0.0);
    soft[100..140].iter_mut().for_each(|value| *value *= 0.05);
    let decode = |flags: &str| run(&format!("decode --code wifi-k7 {flags}"), row(&soft, " "));
    assert_eq!(decode("--engine float").quietly(), sent);
    assert_ne!(decode("--engine model").saying("40 values in a row"), sent);
    assert_eq!(decode("--engine model --scale 0.3").quietly(), sent);
}

#[test]
fn the_wires_integers_reach_the_model_and_the_verilog_unchanged() {
    // Only the most negative value outweighs the most positive.
    let words = "decode --code repeat --copies 2 --soft-bits 4 --input wire --engine model";
    assert_eq!(run(words, "-8 7\n-7 7").quietly(), "1\n0");
    refused(words, "8 7", "from -8 to 7");
    refused(words, "0.5 7", "whole number");
    assert_eq!(run(&words.replace("bits 4", "bits 1"), "1 1 0 0").quietly(), "10");

    let (code, mut rng) = (Request::named("cc1101").select().unwrap().code, Rng::seed_from_u64(1));
    let values: Vec<i8> = (0..600).map(|_| rng.random_range(code.quantiser().range())).collect();
    let expected = chipwright_base::text::digits(&code.decode_model(&values).unwrap().bits);
    for engine in ["model", "rtl"] {
        let words = format!("decode --code cc1101 --input wire --engine {engine}");
        assert_eq!(run(&words, row(&values, " ")).text(), expected);
    }
}
