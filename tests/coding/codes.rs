//! A code that is probably not the one meant, and a code's number on the air.

use crate::*;
use chipwright_catalog::Request;
use chipwright_golden::modems::oqpsk::Band;

#[test]
fn a_code_that_does_not_fit_the_input_gets_a_warning() {
    let sent = message(1000);
    for (sender, receiver, sigma) in [
        ("ccsds-k7 --invert none", "ccsds-k7", 0.0),
        ("ccsds-k7 --invert none", "ccsds-k7", 0.6),
        ("wifi-k7", "conv --poly 0o171,0o133", 0.3),
        ("sun-rsc --invert 01", "sun-rsc", 0.3),
        ("ebch-32-4", "oqpsk-32-4", 0.5),
    ] {
        let soft = row(noisy(run(&format!("encode --code {sender}"), &*sent).text(), sigma), " ");
        for engine in ["float", "model"] {
            let decode = |code| run(&format!("decode --code {code} --engine {engine}"), &*soft);
            decode(receiver).saying("probably wrong");
            assert_eq!(decode(sender).quietly(), sent);
        }
    }
    // With erasures, a wrong code needs far fewer corrections.
    let mut erased = noisy(run("encode --code wifi-k7", &*sent).text(), 0.2);
    erased.iter_mut().step_by(3).for_each(|value| *value = 0.0);
    run("decode --code ccsds-k7", row(erased, " ")).saying("probably wrong");
    // At Eb/N0 = 2.5 dB, a frame of the right code still gets none.
    let weak = row(noisy(run("encode --code ccsds-k7", &*sent).text(), 0.75), " ");
    run("decode --code ccsds-k7", weak).quietly();
}

#[test]
fn every_command_warns_once_of_a_short_traceback() {
    for command in [
        "gen decoder --out out",
        "encode",
        "decode",
        "tx --psdu 02006a --out out.cf32",
        "ber --ebn0 3 --max-frames 1 --engine float,model",
    ] {
        let printed = run(&format!("{command} --code wifi-k7 --traceback 7"), "11011111001011");
        assert_eq!(printed.notices.matches("warning: --traceback 7").count(), 1, "{command}");
    }
    run("encode --code lte-tbcc --wrap 7", "0110").saying("--wrap 7");
    run("encode --code wifi-k7 --traceback 30", "0110").quietly();
}

#[test]
fn an_odd_frozen_set_gets_its_cause() {
    let frozen = [0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 17, 18, 20, 24];
    let lopsided = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 16, 17, 18_u8];
    let scattered = [0, 31, 2, 29, 4, 27, 6, 25, 8, 23, 10, 21, 13, 19, 14, 16];
    for (listed, cause) in [
        (row(frozen, "\n"), None),
        (row(lopsided, "\n"), None),
        (row(frozen.map(|at| at + 1), "\n"), Some("counted from 1")),
        (row((0..32).filter(|at| !frozen.contains(at)), "\n"), Some("the free ones")),
        (row(lopsided.map(|at| at.reverse_bits() >> 3), " "), Some("bit-reversed")),
        (row(scattered, " "), Some("weaker")),
        (format!("Frozen bits\n{}", row(frozen, ",")), Some("skipped as a title")),
    ] {
        let folder = Folder::new();
        folder.write("frozen", &listed);
        let mut command = folder.chipwright("encode --code polar --n 32 --frozen frozen");
        let said = String::from_utf8(command.write_stdin(message(16)).unwrap().stderr).unwrap();
        assert!(cause.map_or(said.is_empty(), |cause| said.contains(cause)), "{listed}: {said}");
    }
}

#[test]
fn a_codes_number_on_the_air_comes_from_its_parameters() {
    let folder = Folder::new();
    const PAYLOAD: &str = "0102030405060708";
    let tbc_8 = "code = 'conv'\ntermination = 'tail-biting'\nsoft-bits = 5\n\
                 poly = [0o117, 0o127, 0o135, 0o135, 0o145, 0o155, 0o171, 0o173]";
    for (file, keys, sender, name) in [
        ("mine", "code = 'tbc-8'", "tbc-8", "tbc-8"),
        ("spelt", tbc_8, "tbc-8", "tbc-8"),
        ("words", "code = 'ebch-32-6'", "ebch-32-6", "ebch-32-6"),
        ("turbo", "code = 'iterative'\niterations = 9", "oqpsk-iterative", "oqpsk-iterative"),
        ("plain", "code = 'oqpsk-32-4'", "oqpsk-32-4", "oqpsk-32-4"),
        ("tbc-8", "code = 'tbc-4'", "tbc-4", "own-tbc-8"),
    ] {
        let file = format!("{file}.toml");
        folder.write(&file, format!("version = 1\n{keys}"));
        for (code, out) in [(sender, "theirs.cf32"), (&file, "ours.cf32")] {
            folder.json(&format!("tx --code {code} --psdu {PAYLOAD} --out {out}"), 0);
        }
        let samples = |name| std::fs::read(folder.path(name)).unwrap();
        assert!(samples("theirs.cf32") == samples("ours.cf32"), "{file}");
        let frame = folder.json(&format!("rx theirs.cf32 --code {file}"), 0);
        assert!(frame["fcs_ok"] == true && frame["psdu"].as_str().unwrap().starts_with(PAYLOAD));
        assert_eq!(
            Request::named_in(&file, &folder.path("")).select().unwrap().air_name_in(Band::Mhz2450),
            name
        );
    }
    let changed = Request::named("tbc-8").with("invert", "10000000");
    assert_eq!(changed.select().unwrap().air_name_in(Band::Mhz2450), "own-tbc-8");
    folder.write("sun.toml", "version = 1\ncode = 'sun-rsc'\npuncture = '11,10'");
    folder.refuses("tx --phy sun-fsk --code sun.toml --psdu 02006a --out sun.cf32", "cannot carry");
}

#[test]
fn a_code_file_of_version_1_encodes_as_it_did() {
    let folder = Folder::new();
    folder.write("code.toml", include_str!("../samples/version-1/code.toml"));
    let mut encode = folder.chipwright("encode --code code.toml");
    encode.write_stdin("1011").assert().success().stdout("1101100011110111\n");
}

#[test]
fn frames_in_batches_decode_as_they_do_one_by_one() {
    for code in ["polar-256-64 --list 4", "wifi-k7 --puncture 2/3", "lte-tbcc"] {
        let coded = run(&format!("encode --code {code}"), (message(64) + "\n").repeat(75));
        let coded = coded.text().replace('\n', "");
        let rows: String =
            noisy(&coded, 0.6).chunks(coded.len() / 75).map(|it| row(it, " ")).collect();
        for engine in ["float", "model"] {
            let [batched, single] = ["", " --live"].map(|live| {
                run(&format!("decode --code {code} --engine {engine} --json{live}"), &*rows).out
            });
            assert!(
                batched == single && single.split(|&it| it == b'\n').count() == 76,
                "{code}, {engine}"
            );
        }
    }
}

#[test]
fn a_bch_decoder_that_leaves_parity_unchecked_says_so() {
    let zeros = |count| "0".repeat(count);
    run("decode --code bch --n 15 --info 5 --correct 1 --input bits", zeros(15))
        .saying("4 of the 10");
    // The code for 4 errors corrects 5, but has no further parity.
    run("decode --code bch --n 31 --correct 4 --input bits", zeros(31)).quietly();
}

#[test]
fn a_header_ends_its_frame_early_on_every_engine() {
    for engine in ["float", "model", "rtl"] {
        let words = format!("decode --code length --input hex --output hex --engine {engine}");
        assert_eq!(run(&words, "02aabbccdd").text(), "aabb", "{engine}");
    }
}
