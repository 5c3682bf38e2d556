//! Cores that no preset has, against their cycle models; and those against the codes.

use crate::code;
use chipwright_base::process;
use chipwright_catalog::{Instance, cores::frames};
use chipwright_cosim::{Modelled, Script, Stimulus, Stream, Subject, four_state};
use chipwright_golden::{Rng, stream::Beat};
use rand::{Rng as _, SeedableRng};
use std::{fs, process::Command};

const CODES: &[&str] = &[
    "crc crc=CRC-3/GSM",
    "crc crc=CRC-5/USB",
    "crc crc=CRC-8/SMBUS",
    "crc crc=CRC-12/UMTS",
    "crc crc=CRC-16/CMS byte-order=little",
    "crc crc=CRC-24/BLE byte-order=big sent-first=msb",
    "crc crc=CRC-64/XZ",
    "crc width=40 crc-poly=0x4820009 init=0x123 xor-out=0xf00d reflect-out",
    "ccsds-randomiser lanes=8 soft-bits=3",
    "pn9-cc1101 lanes=2 soft-bits=8",
    "pn9-cc1101 lanes=24 sent-first=lsb",
    "scrambler taps=1,3,4,64 lanes=5 soft-bits=2",
    "g3ruh lanes=32 sent-first=msb",
    "scrambler taps=2,5 self-synchronising register=10110 lanes=3",
    "nrzm",
    "nrzm nrzs lanes=8",
    "forney branches=2 delay=1 symbol-bits=1",
    "forney branches=2 delay=2 symbol-bits=16 soft-bits=8",
    "forney branches=5 delay=3 symbol-bits=3 soft-bits=4 sent-first=lsb",
    "length offset=2 frame-bytes=16",
    "length frame-bytes=1",
    "length header-bytes=2 offset=250 frame-bytes=9 sent-first=lsb",
    "length offset=2 trailer=2 frame-bytes=30",
    "length header-bytes=2 trailer=0 frame-bytes=5",
];

/// Icarus needs no compiling, and also shows any output that is unknown.
#[test]
fn unusual_cores_lint_and_pass_the_suite() {
    let folder = tempfile::tempdir().unwrap();
    for core in CODES.iter().flat_map(|words| code(words).cores()) {
        let (design, case) = (core.design().unwrap(), core.command_line());
        core.data_sheet(&design).unwrap();
        fs::write(folder.path().join("core.v"), &design.verilog).unwrap();
        let mut lint = Command::new("verilator");
        lint.args(["--lint-only", "-Wall", "-Wno-DECLFILENAME", "core.v"]).current_dir(&folder);
        let said = process::output(&mut lint).unwrap();
        assert!(said.status.success(), "{case}: {}", String::from_utf8_lossy(&said.stderr));
        let report = four_state(&design, &core, Script { frames: Script::ROUND, seed: 2 }).unwrap();
        assert!(report.mismatch.is_none() && report.beats > 0, "{case}: {:?}", report.mismatch);
    }
}

/// Frames of every kind, each with what the cycle model makes of it.
fn exchanges(core: &Instance, rng: &mut Rng) -> Vec<(Vec<Beat>, Vec<Beat>)> {
    use Stimulus::*;
    let mut frames = core.corners(rng).unwrap();
    for kind in [Clean, Noisy, Extreme, WrongLength].repeat(8) {
        frames.push(core.frame(kind, rng).unwrap());
    }
    let mut stream = Stream::new(Modelled::new(|| core.model()), 1 << 8).unwrap();
    let mut exchange = |frame: Vec<Beat>| {
        let mut given = Vec::new();
        frame.iter().for_each(|&beat| stream.send(beat, &mut |it| given.push(it)).unwrap());
        given.extend(std::iter::from_fn(|| stream.receive().unwrap()));
        (frame, given)
    };
    frames.into_iter().map(&mut exchange).collect()
}

/// The items of `bits` in `beats` of `core`, in time order.
fn items(core: &Instance, beats: &[Beat], bits: usize) -> Vec<u64> {
    let codec = core.codec().unwrap().0;
    let lanes = codec.lanes().input;
    let lane = |time| if codec.top_lane_first() { lanes - 1 - time } else { time };
    beats.iter().flat_map(|it| (0..lanes).map(move |time| it.data.lane(bits, lane(time)))).collect()
}

#[test]
fn cycle_models_give_what_their_codes_do() {
    let rng = &mut Rng::seed_from_u64(1);
    let blocks = ["interleave n=5 codewords=3", "interleave n=2 codewords=4 soft-bits=1"];
    for words in CODES.iter().chain(&blocks) {
        let selection = code(words);
        let (code, quantiser) = (selection.code.as_ref(), selection.code.quantiser());
        let encoder = selection.core("encoder").unwrap();
        for (frame, given) in exchanges(&encoder, rng) {
            let message: Vec<u8> = items(&encoder, &frame, 1).iter().map(|&it| it as u8).collect();
            let Ok(sent) = code.encode(&message) else { continue };
            assert_eq!(encoder.codec().unwrap().0.unpack(&given), sent, "{words}");
        }

        let decoder = selection.core("decoder").unwrap();
        let (codec, role) = decoder.codec().unwrap();
        let values = |beats: &[Beat]| -> Vec<i8> {
            let wires = items(&decoder, beats, frames::item_bits(code, role));
            wires.into_iter().map(|wire| quantiser.from_wire(wire)).collect()
        };
        let mut relay = code.relay_model();
        for (frame, given) in exchanges(&decoder, rng) {
            let soft = values(&frame);
            if let Some(relay) = &mut relay {
                let (early, late) = soft.split_at(rng.random_range(0..=soft.len()));
                let relayed = [relay.push(early, false), relay.push(late, true)].concat();
                assert_eq!(relayed, values(&given), "{words}");
            }
            let Ok(expected) = code.decode_model(&soft) else { continue };
            let found = codec.decoded(code, &soft, codec.unpack(&given), &given).unwrap();
            assert_eq!(found, expected, "{words}");
            let real: Vec<f32> = soft.iter().map(|&value| value.into()).collect();
            assert_eq!(code.decode_float(&real).unwrap(), expected, "{words}");
        }
    }
}

#[test]
fn a_frame_that_is_too_long_for_its_header_fails() {
    let selection = code("length frame-bytes=4 offset=1");
    let mut frames = [4, 5, 1, 260].map(|bytes| Beat::frame(vec![2; bytes])).to_vec();
    for name in ["encoder", "decoder"] {
        let core = selection.core(name).unwrap();
        frames =
            Stream::new(Modelled::new(|| core.model()), 64).unwrap().exchange(&frames).unwrap();
    }
    let ends: Vec<_> = frames.iter().map(|it| (it.len(), it[it.len() - 1].user)).collect();
    assert_eq!(ends, [(4, 0), (1, 1), (1, 0), (1, 1)]);
}
