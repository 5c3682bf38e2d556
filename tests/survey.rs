//! `mutate`, `explore` and `figures`.

mod common;

use chipwright_base::design::Design;
use chipwright_catalog::{Request, figures::Figures};
use chipwright_cosim::{Mutants, Script, Suite};
use chipwright_flow::{Flow, Verdict};
use common::Folder;
use rayon::prelude::*;
use serde_json::{Value, json};

fn count(list: &Value) -> usize {
    list.as_array().unwrap().len()
}

#[test]
fn the_suite_catches_what_no_proof_excuses_and_a_short_run_less() {
    let (folder, run) =
        (Folder::new(), "mutate decoder --code fcs-16 --min-caught 95 --min-lines 98");
    let [full, short] = [("", 0), ("--frames 1 --no-proofs", 1)]
        .map(|(flags, status)| folder.json(&format!("{run} {flags}"), status));
    let caught = full["caught"].as_u64().unwrap() as usize;
    assert_eq!((caught + count(&full["equivalent"]), &full["survivors"]), (200, &json!([])));
    assert!(count(&short["survivors"]) > 10 && count(&short["equivalent"]) == 0);
    assert_eq!(full["coverage"]["missed_lines"], json!([]));
    assert!(short["coverage"]["line"]["hit"].as_u64() < full["coverage"]["line"]["hit"].as_u64());
}

/// The release's way to make mutants reads the text, and so checks the back end's map of it.
#[test]
fn the_faults_that_the_text_shows_are_among_those_of_the_map() {
    let core = Request::named("polar").with("n", 32).with("info", 12).core("encoder").unwrap();
    let (design, map) = core.mapped_file().unwrap();
    let places = |mutants: Mutants| {
        assert!(mutants.faults().len() < Mutants::MOST);
        mutants.faults().iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    let mapped = places(Mutants::of(&design, &map, Mutants::MOST, 1).unwrap());
    let read = places(Mutants::build(&design, Mutants::MOST, 1).unwrap());
    let strays: Vec<_> = read.iter().filter(|fault| !mapped.contains(fault)).collect();
    assert!(strays.is_empty() && read.len() > mapped.len() / 2, "{strays:#?}");
    assert!(read.iter().any(|fault| fault.contains("memory_words")));
}

#[test]
fn a_fault_in_any_part_of_a_beat_is_never_proved_equivalent() {
    let flow = Flow::new(|_| ()).unwrap();
    for part in ["tdata", "tkeep", "tuser", "tlast"] {
        let verilog = format!(
            "module core(input clk, rst, fault, output m_axis_tvalid, m_axis_{part});\n\
             assign m_axis_tvalid = 1; assign m_axis_{part} = fault; endmodule"
        );
        let gates = flow.gates(&Design { top: "core".into(), verilog, ports: Vec::new() }).unwrap();
        assert_eq!(flow.equivalence(&gates, "fault", 1, 1).unwrap(), Verdict::Different, "{part}");
    }
}

/// Between them these need every kind of proof: of dead bits, of a program's unused bits, of
/// constants that cancel over a whole codeword, and of idle steps in a schedule that follows the data.
#[test]
fn no_fault_that_the_suite_catches_is_ever_proved_equivalent() {
    let polar = Request::named("polar").with("n", 32).with("info", 12);
    let bch = Request::named("bch").with("n", 15).with("info", 7);
    let flow = Flow::new(|_| ()).unwrap();
    for code in [polar, bch, Request::named("ccsds-ldpc-128-64")] {
        let core = code.core("decoder").unwrap();
        let (design, map) = core.mapped_file().unwrap();
        let mutants = Mutants::of(&design, &map, 160, 1).unwrap();
        let suite = Suite::record(&core, Script { frames: Script::FULL, seed: 1 }).unwrap();
        let gates = flow.gates(mutants.switched()).unwrap();
        let (caught, survivors): (Vec<usize>, Vec<usize>) =
            (0..160).partition(|&at| mutants.caught(Some(at), &suite).unwrap());
        let proved = |&&at: &&usize| {
            flow.equivalence(&gates, Mutants::SWITCH, at as u64 + 1, 1).unwrap()
                == Verdict::Equivalent
        };
        // CI takes a sample, since each costs a search.
        let step = if std::env::var_os("CHIPWRIGHT_EVERY_MUTANT").is_some() { 1 } else { 8 };
        let wrong: Vec<_> = caught
            .par_iter()
            .step_by(step)
            .filter(proved)
            .map(|&at| &mutants.faults()[at])
            .collect();
        assert!(wrong.is_empty(), "{wrong:?}");
        let excused = survivors.par_iter().filter(proved).count();
        assert!(excused >= 5 && survivors.len() - excused <= 4, "{excused} of {}", survivors.len());
    }
}

#[test]
fn explore_names_the_smallest_design_that_meets_the_need() {
    let folder = Folder::new();
    let run = "explore decoder --code repeat-4 --part ice40-hx1k --sweep soft-bits=1,3,5 --target-fer 0.1";
    let report = folder.json(&format!("{run} --min-mbps 1 --max-loss-db 0.7"), 0);
    let column = |key: &str| -> Vec<f64> {
        report["points"].as_array().unwrap().iter().map(|it| it[key].as_f64().unwrap()).collect()
    };
    let (area, loss) = (column("lut4"), column("loss_db"));
    assert!(area.is_sorted() && loss.is_sorted_by(|a, b| a > b), "{area:?} {loss:?}");
    // A majority of four hard decisions needs 2.6 dB more than their sum, by the binomial formula.
    assert!((loss[0] - 2.6).abs() < 0.2 && (0.0..0.25).contains(&loss[2]), "{loss:?}");
    let best = &report["best"];
    assert_eq!(best["flags"], json!({"soft-bits": "3"}));
    let command = best["command"].as_str().unwrap().strip_prefix("chipwright gen ").unwrap();
    let alone = format!("synth {} --part ice40-hx1k", command.strip_suffix(" --out rtl").unwrap());
    assert_eq!(folder.json(&alone, 0)["lut4"], best["lut4"]);
    assert!(folder.read("explore.svg").contains("dB lost"));

    assert_eq!(folder.json(&format!("{run} --min-mbps 1e4"), 1)["best"], Value::Null);
    for (flags, cause) in [
        ("--sweep arch", "soft-bits=3,4"),
        ("--sweep soft-bits=9", "twice"),
        ("--sweep traceback=9", "traceback"),
        ("--min-mbps nan", "from 0 up"),
        ("--plot plot.gif", ".svg or .png"),
    ] {
        folder.refuses(&format!("{run} {flags}"), cause);
    }
}

#[test]
fn a_data_sheet_quotes_the_figures_of_exactly_its_own_core() {
    let folder = Folder::new();
    let row = &folder.json("figures Repeat_4", 0)["rows"][1];
    assert_eq!(row["core"], "combiner");
    let cells = format!("| `ice40-up5k` | {} | {} |", row["lut4"], row["ff"]);
    for (flags, quoted) in [("", true), ("--soft-bits 3", false)] {
        folder.json(&format!("gen decoder --code repeat-4 --name mine --out . {flags}"), 0);
        let sheet = folder.read("mine.md");
        assert_eq!([sheet.contains(&cells), sheet.contains("Area and speed")], [quoted; 2]);
    }
    folder.refuses("figures nothing", "no preset");
}

#[test]
fn the_stored_figures_are_what_the_pinned_tools_give() {
    let mut fresh = Folder::new().chipwright("figures repeat-4 --fresh --json");
    let run = fresh.env("CHIPWRIGHT_TOOLCHAIN", "yowasp").current_dir(".").unwrap();
    let measured: Figures = serde_json::from_slice(&run.stdout).unwrap();
    let stored = Figures::built_in().rows.iter().filter(|row| row.code == "repeat-4");
    assert_eq!(measured.rows, Vec::from_iter(stored.cloned()));
}
