//! Raw input as one stream.

use crate::*;

const STREAM: &str = "--code ccsds-k7 --termination stream";

#[test]
fn a_stream_in_pieces_gives_what_one_frame_gives() {
    let sent = message(6000);
    let bytes = run("encode --code uncoded --output bytes", &*sent).out;
    for (code, engines) in [
        ("cc1101", &["float", "model", "rtl"][..]),
        ("sun-rsc --puncture 110,101 --termination stream", &["float", "model", "rtl"]),
        ("wifi-k7 --puncture 5/6", &["float", "model"]),
        ("ebch-32-6", &["model"]),
    ] {
        let coded = run(&format!("encode --code {code}"), &*sent);
        let soft = noisy(coded.text(), 0.5);
        for engine in engines {
            let words = format!("--code {code} --engine {engine}");
            let encoded = run(&format!("encode {words} --input bytes --bit-order lsb"), &*bytes);
            assert!(encoded.out == coded.out, "{words}");
            let frame = run(&format!("decode {words} --json"), row(&soft, " "));
            let stream =
                run(&format!("decode {words} --json --input f32 --scale 1"), floats(&soft));
            assert!(stream.out == frame.out, "{words}");
        }
    }
}

#[test]
fn a_stream_is_joined_at_any_value() {
    let sent = message(3000);
    for (code, engines, sigma, (steps, values)) in [
        (STREAM, &["float", "model"][..], 0.45, (1, 2)),
        ("--code wifi-k7 --termination stream --puncture 3/4", &["float", "model"], 0.3, (3, 4)),
        ("--code sun-rsc --puncture 110,101 --termination stream", &["rtl"], 0.1, (3, 4)),
    ] {
        let soft = noisy(run(&format!("encode {code}"), &*sent).text(), sigma);
        for (engine, start) in
            engines.iter().flat_map(|it| (100..105_usize).map(move |at| (it, at)))
        {
            let words = format!("decode {code} --input f32 --engine {engine}");
            let decoded = run(&words, floats(&soft[start..]));
            assert!(
                decoded.text() == &sent[start.div_ceil(values) * steps..],
                "{words} at {start}"
            );
            assert_eq!(decoded.notices.contains("out of step"), start % values > 0);
        }
    }
}

#[test]
fn a_slip_is_followed_and_noise_causes_none() {
    let (sent, words) = (message(8000), format!("decode {STREAM} --input f32"));
    let mut soft = noisy(run(&format!("encode {STREAM}"), &*sent).text(), 0.5);
    soft.remove(5000);
    let decoded = run(&words, floats(&soft));
    let decoded = decoded.saying("out of step");
    assert!(decoded.starts_with(&sent[..2400]) && decoded.ends_with(&sent[3700..]));
    let noise = run(&words, floats(&noisy(&message(100_000), 2.0)));
    assert_eq!(noise.saying("probably wrong").len(), 50_000);
}

#[test]
fn zeros_that_end_a_stream_are_not_taken_for_filling() {
    let decoded = run("decode --code wifi-k7 --termination stream --input bytes", [0xfb, 0x34, 0]);
    assert_eq!(decoded.quietly(), "100000000000");
}

#[test]
fn lines_of_text_stay_frames_with_a_note() {
    let coded = run(&format!("encode {STREAM}"), "0110\n1011").saying("state 0").to_owned();
    assert_eq!(run(&format!("decode {STREAM}"), coded).saying("--input s8"), "0110\n1011");
}

/// More bits than a frame may have, through less memory than they would take.
#[test]
#[cfg(target_os = "linux")]
#[ignore = "forty million bits on each engine"]
fn sweep_a_long_stream_takes_constant_memory() {
    let folder = Folder::new();
    let mut rng = Rng::seed_from_u64(1);
    folder.write("sent", (0..5_000_000).map(|_| rng.random()).collect::<Vec<u8>>());
    for engine in ["float", "model", "rtl"] {
        let code = format!("--code cc1101 --arch fast --termination stream --engine {engine}");
        // Verilator is not to run under the cap.
        run(&format!("decode {code}"), run(&format!("encode {code}"), "0101").out);
        let script = format!(
            "set -o pipefail; ulimit -d 32000; \"$0\" encode sent {code} --input bytes --output s8 | \
             \"$0\" decode {code} --input s8 --output bytes | cmp - sent"
        );
        let status = folder.run_here("bash").args(["-c", &script, common::PROGRAM]).status();
        assert!(status.unwrap().success(), "{engine}");
    }
}

#[test]
fn one_wrong_bit_in_a_short_stream_is_no_slip() {
    let bits = "00001101111110001001110010010100";
    let soft = Vec::from_iter(bits.bytes().map(|bit| if bit == b'0' { 1_u8 } else { 255 }));
    let decoded = run("decode --code wifi-k7 --termination stream --input s8 --scale 1", soft);
    assert_eq!(decoded.text(), "0010001110100110");
}
