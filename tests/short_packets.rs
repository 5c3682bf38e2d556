//! From a matrix file to decoded frames, the gap to the bound, and `choose`.

mod common;

use common::Folder;

fn printed(folder: &Folder, words: &str) -> String {
    let done = folder.chipwright(words).assert().success();
    String::from_utf8_lossy(&done.get_output().stdout).trim().to_owned()
}

#[test]
fn a_hamming_code_from_either_kind_of_file_encodes_and_corrects_an_error_on_every_engine() {
    let folder = Folder::new();
    folder.write("h.alist", "7 3\r\n3 4\r\n2 2 2 3 1 1 1\r\n4 4 4\r\n1 2 0\r\n1 3 0\r\n2 3 0\r\n1 2 3\r\n1 0 0\r\n2 0 0\r\n3 0 0\r\n1 2 4 5\r\n1 3 4 6\r\n2 3 4 7\r\n");
    folder.write(
        "h.csv",
        "\u{feff}Hamming code\n0;0;-1;0;0;-1;-1\n0;-1;0;0;-1;0;-1\n-1;0;0;0;-1;-1;0\n",
    );
    folder.write("message.txt", "1011\n");
    folder.write("soft.txt", "0.3 1 -1 -1 1 -1 1\n");
    for code in ["--code ldpc --alist h.alist", "--code ldpc --base-matrix h.csv --circulant 1"] {
        assert_eq!(printed(&folder, &format!("encode {code} message.txt")), "1011010");
        for engine in ["float", "model", "rtl"] {
            assert_eq!(
                printed(&folder, &format!("decode {code} soft.txt --engine {engine}")),
                "1011"
            );
        }
    }
    folder.refuses("encode --code ldpc --alist h.csv message.txt", "--alist: line 2");
    folder.refuses("gen decoder --code ccsds-ldpc-256-128 --lanes 32 --out rtl", "one of 1, 2, 4");
}

#[test]
fn a_chain_with_an_ldpc_stage_passes_the_suite() {
    let folder = Folder::new();
    let stages = "[[stage]]\ncode = 'fcs-16'\n[[stage]]\ncode = 'ccsds-ldpc-128-64'\nlanes = 8\niterations = 5\n";
    folder.write("link.toml", format!("version = 1\ncode = 'chain'\nframe-bytes = 6\n{stages}"));
    for core in ["encoder", "decoder"] {
        folder.json(&format!("cosim {core} --code link.toml --frames 24"), 0);
    }
}

#[test]
fn the_longest_constraint_passes_the_suite_in_the_small_decoder_alone() {
    let (folder, code) = (Folder::new(), "--code conv --k 11 --code-rate 2/3");
    folder.json(&format!("cosim decoder {code} --butterflies 8 --frames 24"), 0);
    folder.refuses(&format!("gen decoder {code} --arch fast --out rtl"), "K up to 9");
    folder.refuses("gen decoder --code conv --k 7 --code-rate 3/7 --out rtl", "searched rates");
}

#[test]
fn ber_reports_the_gap_to_the_bound_and_draws_it() {
    let folder = Folder::new();
    let report =
        folder.json("ber --code ccsds-ldpc-128-64 --target-fer 0.01 --bound --plot curve.svg", 0);
    let [bound, gap] =
        ["bound_ebn0_db", "gap_db"].map(|key| report["gaps"][0][key].as_f64().unwrap());
    assert!((1.85..1.95).contains(&bound) && (1.65..1.9).contains(&gap), "{report}");
    assert!(folder.read("curve.svg").contains("(128, 64) normal approximation"));
}

#[test]
fn choose_refuses_a_job_that_makes_no_sense() {
    let (folder, part) = (Folder::new(), "--part ice40-up5k");
    folder.refuses(&format!("choose --bits 128 --rate 2/1 {part}"), "the rate is from");
    folder.refuses(&format!("choose --bits 0 --rate 1/2 {part}"), "8 to 4096 bits");
    folder.refuses(&format!("choose --bits 128 --rate 1/2 --fer 1e-9 {part}"), "would take days");
}

#[test]
#[ignore = "synthesises a dozen decoders"]
fn sweep_choose_finds_a_core_of_2000_luts_within_1_2_db_of_the_bound() {
    let folder = Folder::new();
    let report =
        folder.json("choose --bits 128 --rate 1/2 --fer 1e-3 --part ice40-up5k --max-lut4 2000", 0);
    let best = &report["best"];
    assert!(
        best["gap_db"].as_f64().unwrap() <= 1.2 && best["lut4"].as_u64().unwrap() <= 2000,
        "{best}"
    );
    folder.json(best["command"].as_str().unwrap().trim_start_matches("chipwright "), 0);
}
