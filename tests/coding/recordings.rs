//! Real soft values, from the folder that `CHIPWRIGHT_SHARED` names.

use crate::*;
use chipwright_golden::codes::crc::Spec::Fcs32;
use chipwright_radio::hex;
use serde_json::Value;
use std::{fs, path::PathBuf};

pub fn capture(name: &str) -> PathBuf {
    crate::common::shared("captures").join(name)
}

fn digits(printed: &Printed) -> Vec<u8> {
    chipwright_base::text::bits(printed.text()).unwrap()
}

/// The values were demodulated from the captures of <https://github.com/jhshi/openofdm>, under
/// Apache-2.0.
#[test]
#[ignore = "needs the recordings"]
fn shared_wifi_frames_decode_at_every_rate_on_every_engine() {
    let lines = fs::read_to_string(capture("wifi/frames.jsonl")).unwrap();
    assert_eq!(lines.lines().count(), 16);
    for frame in lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let mpdu = hex::parse(frame["mpdu"].as_str().unwrap()).unwrap();
        assert!(Fcs32.verify(&mpdu));
        for engine in ["float", "model", "rtl"] {
            let rate = frame["rate"].as_str().unwrap();
            let words = format!("decode --code wifi-k7 --puncture {rate} --engine {engine}");
            let printed = run(&words, frame["soft"].to_string());
            printed.quietly();
            assert!(crate::common::wifi_field_holds(&digits(&printed), &mpdu), "{words}");
        }
    }
}

/// The values were demodulated from <https://github.com/daniestevez/satellite-recordings> (Unlicense)
/// and <https://github.com/dernasherbrezon/jradio> (Apache-2.0).
///
/// No Reed-Solomon decoder follows, so a frame counts if it lies after its marker with no more wrong
/// bytes than that code corrects.
#[test]
#[ignore = "needs the recordings"]
fn shared_satellite_frames_come_out_of_one_stream() {
    let mut randomiser = vec![1; 8];
    (0..8 * 892).for_each(|at| {
        randomiser.push([0, 3, 5, 7].iter().fold(0, |sum, tap| sum ^ randomiser[at + tap]))
    });
    let top_first = |hex: &str| {
        bits::from_bytes(
            &hex::parse(hex).unwrap().into_iter().map(u8::reverse_bits).collect::<Vec<_>>(),
        )
    };
    let marker = top_first("1acffc1d");
    for (name, flags, nrzm, correctable) in [
        ("by701", "", true, 16),
        ("ks_1q", "", false, 16),
        ("meteor_m22_80k", "--invert none", true, 64),
    ] {
        let values = fs::read(capture(&format!("satellite/{name}.s8"))).unwrap();
        let frames = fs::read_to_string(capture(&format!("satellite/{name}.frames.hex"))).unwrap();
        for engine in ["float", "model", "rtl"] {
            let words = format!("decode --code ccsds-k7 --termination stream --input s8 {flags}");
            let mut stream = digits(&run(&format!("{words} --engine {engine}"), &*values));
            if nrzm {
                stream = stream.windows(2).map(|pair| pair[0] ^ pair[1]).collect();
            }
            let starts = stream.windows(32).enumerate().filter_map(|(at, window)| {
                let wrong = window.iter().zip(&marker).filter(|(a, b)| a != b).count();
                (!(5..28).contains(&wrong)).then_some((at + 32, u8::from(wrong > 16)))
            });
            let starts: Vec<(usize, u8)> = starts.collect();
            let found = |frame: &Vec<u8>| {
                starts.iter().filter(|(at, _)| at + frame.len() <= stream.len()).any(
                    |&(at, flip)| {
                        let differs =
                            |bit: usize| stream[at + bit] ^ flip ^ randomiser[bit] != frame[bit];
                        let wrong = (0..frame.len() / 8)
                            .filter(|byte| (8 * byte..8 * byte + 8).any(differs));
                        wrong.count() <= correctable
                    },
                )
            };
            let count = frames.lines().map(top_first).filter(found).count();
            println!("{name} on {engine}: {count} of {}", frames.lines().count());
            assert_eq!(count, frames.lines().count(), "{name} on {engine}");
        }
    }
}
