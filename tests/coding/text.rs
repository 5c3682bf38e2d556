//! Text is read rightly, or refused with the cause.

use crate::*;

const REPEAT: &str = "decode --code repeat-4";

#[test]
fn text_with_one_reading_needs_no_flag() {
    for (input, bits) in [
        ("1 1 1 1", "0"),
        ("1.0 1.0 1.0 1.0", "0"),
        ("1.000000e+00,1.000000e+00,1.000000e+00,1.000000e+00", "0"),
        ("[1,1,1,1];", "0"),
        ("[1,1,-1,1];\n-1,-1,-1,1;", "0\n1"),
        ("0.9 1.2 0.4 1.1", "0"),
        ("0,5;-1,5;-1;-0,5", "1"),
        ("1111", "1"),
        ("1111 0000", "10"),
        ("11 11", "1"),
        ("1 0 0 0\n-1 0 0 0", "0\n1"),
        ("100 100 100 100\n-100 -100 100 -100", "0\n1"),
        ("1 1 1 1\n0000", "1\n0"),
    ] {
        assert_eq!(run(REPEAT, input).quietly(), bits, "{input}");
    }
    assert_eq!(run("decode --code uncoded", "[1,1];").quietly(), "00");
}

#[test]
fn text_with_two_readings_names_the_flag_that_settles_it() {
    for (input, cause) in [
        ("1,1,1,1\n0,0,0,0", "--input hard"),
        ("1.0 1.0 0.0 1.0", "--input hard"),
        ("100 100 100 100", "--input hard"),
        ("200 180 90 210", "--input soft-u8"),
        ("0.9 0.8 0.1 0.7", "probabilities"),
        ("[1 1 -1 1; 1 1 1 1]", "several rows"),
        ("[ 1.1 0.9 -1 1\n 1 1 1 1]", "left open"),
        ("f00f", "--input hex"),
        ("0ff0", "--input hex"),
        ("\x1f\x1e2+", "--input bytes"),
        ("", "no frame"),
        ("Results\n\n# none\n", "no frame"),
    ] {
        refused(REPEAT, input, cause);
    }
    for (form, input, bits) in [
        ("hard", "1,1,1,1\n0,0,0,0", "1\n0"),
        ("hard", "111 111 110 000", "110"),
        ("soft", "100 100 100 100", "0"),
        ("soft", "1 0 0 0", "0"),
        ("soft-u8", "200 180 90 210\n10 130 60 0", "1\n0"),
        ("hex", "f00f", "0110"),
    ] {
        assert_eq!(run(&format!("{REPEAT} --input {form}"), input).quietly(), bits, "{input}");
    }
}

#[test]
fn spaced_bits_never_pass_a_check_as_zeros() {
    let spaced = row(run("encode --code fcs-16", "10110001").text().chars(), " ");
    refused("decode --code fcs-16", spaced.clone(), "--input hard");
    assert_eq!(run("decode --code fcs-16 --input hard", spaced).quietly(), "10110001");
}

#[test]
fn headings_and_labels_are_skipped_with_a_note() {
    for heading in ["0,1,2,3\n", "1,2,3,4\n", "0.0,1.0,2.0,3.0\n", "b0,b1,b2,b3\n", "My frames\n\n"]
    {
        let table = format!("{heading}0.9,1.1,-0.2,1\n-1,-1,-1,0.1\n");
        assert_eq!(run(REPEAT, table).saying("line 1 was skipped"), "0\n1");
    }
    for table in [
        ",0,1,2,3\n0,1,1,-1,1\n1,-1,-1,-1,1",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1,1,-1,1\n\"2\",-1,-1,-1,1",
    ] {
        assert_eq!(run(REPEAT, table).saying("labels"), "0\n1");
    }
    run("decode --code uncoded", "0,1,-1\n1,1,-1\n2,-1,1").saying("first column counts");
    run("encode --code wifi-k7", "1\n0\n1\n").saying("frame of one value");
}

#[test]
fn hexadecimal_is_never_dropped_as_a_title() {
    const ENCODE: &str = "encode --code uncoded";
    for input in ["deadbeef", "DE AD BE EF\n0101", "02006a"] {
        refused(ENCODE, input, "--input hex");
    }
    let hex = format!("{ENCODE} --input hex --output hex");
    assert_eq!(run(&hex, "deadbeef\n\"0xC0\", \"0xDE\" # last").quietly(), "deadbeef\nc0de");
    assert_eq!(run(&hex, "header\ncafe").saying("title"), "cafe");
    refused(&hex, "deadbeeg\ncafe", "line 1");
    refused(&hex, "deadbee\ncafe", "odd");
}
