//! `ber`, `merge`, `reproduce` and `bench`.
#![cfg(unix)]

mod common;

use assert_cmd::Command;
use common::{Folder, PROGRAM};
use serde_json::Value;
use std::{fs, process, thread, time::Duration};

const RUN: &str = "ber --code oqpsk-32-4 --code tbc-4 --ebn0 1:3:2 --max-frames 3001";

impl Folder {
    #[track_caller]
    fn report(&self, words: &str) -> Value {
        self.json(words, 0)
    }
}

fn counts(report: &Value) -> Vec<[u64; 3]> {
    let of = |point: &Value| {
        ["frames", "frame_errors", "bit_errors"].map(|key| point[key].as_u64().unwrap())
    };
    report["points"].as_array().unwrap().iter().map(of).collect()
}

#[test]
fn one_thread_two_threads_and_four_merged_shards_count_the_same() {
    let folder = Folder::new();
    let expected = counts(&folder.report(&format!("{RUN} --threads 1")));
    assert!(expected.len() == 4 && expected.iter().all(|point| point[0] == 3001 && point[1] > 0));
    assert_eq!(counts(&folder.report(&format!("{RUN} --threads 2"))), expected);
    for (shard, file) in (1..).zip(["a.json", "b.csv", "c.json", "d.csv"]) {
        folder.report(&format!("{RUN} --shard {shard}/4 --out {file}"));
    }
    assert_eq!(counts(&folder.report("merge d.csv a.json c.json b.csv")), expected);
    folder.report("merge a.json c.json --out ac.csv");
    assert_eq!(counts(&folder.report("merge b.csv ac.csv d.csv")), expected);
    assert_ne!(counts(&folder.report(&format!("{RUN} --seed 2"))), expected);

    let stopping =
        |threads| counts(&folder.report(&format!("{RUN} --min-errors 30 --threads {threads}")));
    assert!(stopping(1) == stopping(5) && stopping(1)[0][0] < 3001);
}

#[test]
fn the_rtl_counts_what_its_model_counts_on_every_thread() {
    let run =
        "ber --code sun-rsc --interleave --engine model,rtl --ebn0 3 --max-frames 500 --threads 2";
    let found = counts(&Folder::new().report(run));
    assert!(found[0] == found[1] && found[0][1] > 20, "{found:?}");
}

#[test]
fn more_shards_than_batches_still_merge() {
    let (folder, run) = (Folder::new(), "ber --code uncoded --ebn0 3 --max-frames 50");
    folder.report(&format!("{run} --shard 1/2 --out 1.json"));
    folder.report(&format!("{run} --shard 2/2 --out 2.csv"));
    assert_eq!(counts(&folder.report("merge 2.csv 1.json")), counts(&folder.report(run)));
}

#[test]
fn points_merge_in_any_order_but_none_may_stand_twice() {
    let folder = Folder::new();
    let expected = counts(&folder.report(RUN));
    folder.report(&format!("{RUN} --shard 1/2 --out one.json"));
    let mut other = folder.report(&format!("{RUN} --shard 2/2"));
    other["points"].as_array_mut().unwrap().reverse();
    other["points"][0]["ebn0_db"] = 2.99999999.into();
    folder.write("other.json", other.to_string());
    assert_eq!(counts(&folder.report("merge one.json other.json")), expected);
    other["points"][2] = other["points"][0].clone();
    folder.write("other.json", other.to_string());
    folder.refuses("merge other.json", "point 3: an earlier point");
}

#[test]
fn merge_refuses_shards_that_overlap_or_belong_to_other_runs() {
    let (folder, run) = (Folder::new(), "ber --code uncoded --ebn0 3 --max-frames 500");
    folder.report(&format!("{run} --shard 1/2 --out one.json"));
    folder.refuses("merge one.json one.json", "overlap");
    for (flags, cause) in [
        ("--shard 2/3", "numbers of shards"),
        ("--shard 2/2 --seed 2", "seeds"),
        ("--shard 2/2 --channel bsc", "channels"),
        ("--shard 2/2 --soft-bits 3", "parameters differ"),
        ("--shard 2/2 --frame-bits 8", "frame lengths"),
    ] {
        folder.report(&format!("{run} {flags} --out other.json"));
        folder.refuses("merge one.json other.json --out merged.json", cause);
    }
    fs::write(folder.path("other.json"), &folder.read("one.json")[..100]).unwrap();
    folder.refuses("merge one.json other.json --out merged.json", "not a result");
    assert!(!folder.path("merged.json").exists());
}

#[test]
fn a_killed_run_resumes_to_the_counts_of_an_unbroken_one() {
    let (folder, run) = (Folder::new(), "ber --code uncoded --ebn0 -9,20 --out run.csv");
    let mut endless = folder.command(&format!("{run} --min-errors 99 --max-frames 1e12"));
    let mut child = endless.stdout(process::Stdio::null()).spawn().unwrap();
    let under_way =
        || folder.path("run.csv").exists() && counts(&folder.report("merge run.csv"))[1][0] > 0;
    while !under_way() && child.try_wait().unwrap().is_none() {
        thread::sleep(Duration::from_millis(50));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    folder.refuses(run, "--resume");
    folder.refuses(&format!("{run} --resume --seed 2"), "seed 1");

    // Bring the endless point's end near.
    let limit = (counts(&folder.report("merge run.csv"))[1][0] + 1000).to_string();
    fs::write(folder.path("run.csv"), folder.read("run.csv").replace("1000000000000", &limit))
        .unwrap();
    let run = format!("{run} --min-errors 99 --max-frames {limit}");
    assert_eq!(counts(&folder.report(&format!("{run} --resume"))), counts(&folder.report(&run)));
}

#[test]
fn resuming_with_more_frames_and_points_counts_each_frame_once() {
    let folder = Folder::new();
    folder.report("ber --code oqpsk-32-4 --code tbc-4 --ebn0 1 --max-frames 1000 --out run.json");
    assert_eq!(
        counts(&folder.report(&format!("{RUN} --resume --out run.json"))),
        counts(&folder.report(RUN))
    );
}

#[test]
fn a_csv_file_that_a_spreadsheet_saved_reads_the_same() {
    let folder = Folder::new();
    let expected = counts(&folder.report(&format!("{RUN} --out run.csv")));
    let saved = folder.read("run.csv").replace(',', ";").replace('.', ",").replace("true", "TRUE");
    fs::write(
        folder.path("run.csv"),
        format!("\u{feff}My run\r\n{};;;\r\n", saved.replace('\n', "\r\n")),
    )
    .unwrap();
    assert_eq!(counts(&folder.report("merge run.csv")), expected);
}

#[test]
fn a_csv_file_keeps_every_curve_and_every_column() {
    let folder = Folder::new();
    folder.write("#1.toml", "version = 1\ncode = 'repeat-4'");
    let channel = "--channel multipath --delay-spread-ns 12.5";
    let run = format!("ber --code #1.toml --code uncoded {channel} --ebn0 3 --max-frames 64");
    let expected = counts(&folder.report(&format!("{run} --out run.csv")));
    assert!(expected.len() == 2 && counts(&folder.report("merge run.csv")) == expected);
    folder.refuses(&format!("{run} --out ./run.svg --plot run.svg"), "the same file");
}

#[test]
fn a_channels_limits_follow_the_links_own_rate() {
    let (folder, fading) = (Folder::new(), "--channel rayleigh --esn0 4 --max-frames 1");
    let run = format!("ber --phy sun-fsk --symbol-rate 200k {fading} --doppler-hz");
    folder.report(&format!("{run} 30000"));
    folder.refuses(&format!("{run} 100001"), "from 0 to 100000");
}

#[test]
fn a_reader_that_leaves_changes_no_file_and_no_status() {
    let folder = Folder::new();
    folder.write("bad", "101100010000000000000000");
    for (words, status) in [
        ("ber --code uncoded --ebn0 0:2 --max-frames 64 --plot p.svg", 0),
        ("decode --code fcs-16 bad", 1),
    ] {
        let (reader, closed) = std::io::pipe().unwrap();
        drop(reader);
        let run = folder.command(words).stdout(closed).output().unwrap();
        assert_eq!(run.status.code(), Some(status), "{words}");
    }
    assert!(folder.path("p.svg").exists());
}

#[test]
fn a_point_has_both_snrs_and_no_errors_is_an_upper_bound() {
    let report = Folder::new().report("ber --code sun-rsc --interleave --esn0 9 --max-frames 3000");
    let point = &report["points"][0];
    assert!((point["ebn0_db"].as_f64().unwrap() - 9.0 - 10.0 * 2.2_f64.log10()).abs() < 1e-6);
    assert!(
        point["upper_bound"] == true && (point["fer_high"].as_f64().unwrap() - 1e-3).abs() < 1e-5
    );
}

#[test]
fn plots_keep_the_users_text_as_text() {
    let folder = Folder::new();
    fs::write(folder.path("=<b>&.toml"), "version = 1\ncode = 'cc1101'").unwrap();
    let run = "ber --code =<b>&.toml --ebn0 0:12:3 --max-frames 500 --union-bound --capacity";
    folder.report(&format!("{run} --plot p.svg --out p.csv"));
    let svg = folder.read("p.svg");
    for label in ["=&lt;b&gt;&amp; (model)", "union bound", "capacity limit", "upper bound"] {
        assert!(svg.contains(label), "{label}");
    }
    assert!(folder.read("p.csv").contains("\n'=<b>&,"));
    folder.report("merge p.csv --plot p.PNG");
    assert!(fs::read(folder.path("p.PNG")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn bad_input_is_refused_before_any_work() {
    let folder = Folder::new();
    for (flags, cause) in [
        ("--seed 1", "no SNR"),
        ("--ebn0 0:0.5:6", "MATLAB"),
        ("--ebn0 1 --shard 0/4", "from 1"),
        ("--ebn0 1 --max-frames 0", "--max-frames"),
        ("--ebn0 1 --frame-bits 0", "--frame-bits"),
        ("--ebn0 1 --coherence 4", "does not apply to awgn"),
        ("--ebn0 1 --channel multipath", "--delay-spread-ns"),
        ("--ebn0 1 --plot p.gif", ".svg or .png"),
        ("--ebn0 1 --phy morse", "bpsk"),
        ("--target-fer 1", "1% is 0.01"),
    ] {
        folder.refuses(&format!("ber --code uncoded --out run.json {flags}"), cause);
    }
    folder.refuses("reproduce nobody --out report", "qian");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 0);
}

#[test]
fn both_recipes_for_shards_give_the_counts_of_one_run() {
    let folder = Folder::new();
    let (expected, flags) = (counts(&folder.report(RUN)), RUN.split(' ').skip(1));
    let recipe = |name: &str| {
        let mut command = Command::new(format!("{}/scripts/{name}", env!("CARGO_MANIFEST_DIR")));
        command
            .current_dir(folder.path(""))
            .env("CHIPWRIGHT", PROGRAM)
            .env("PARALLEL_HOME", folder.path(""));
        command
    };
    recipe("ber-parallel").args(["3", "by parallel"]).args(flags.clone()).assert().success();
    assert_eq!(
        counts(&serde_json::from_str(&folder.read("by parallel/merged.json")).unwrap()),
        expected
    );
    for task in ["1", "2"] {
        let array = [("SLURM_ARRAY_TASK_ID", task)];
        recipe("ber-slurm").envs(array).args(["2", "slurm"]).args(flags.clone()).assert().success();
    }
    assert_eq!(counts(&folder.report("merge slurm/shard-1.json slurm/shard-2.json")), expected);
}

#[test]
fn an_experiment_file_gets_a_verdict_on_each_kind_of_claim() {
    let folder = Folder::new();
    let file = "version = 1\ntitle = 'Mine'
        [[figure]]\nname = 'f'\nebn0 = '0:9:0.5'\ntarget-ber = 1e-3\nsweep = { channel = ['bsc', 'awgn'] }
        curves = [{ code = 'uncoded' }, { code = 'cc1101', name = 'a|b' }]";
    let claims = [
        ("uncoded", "", 6.79),
        ("uncoded", "", 9.0),
        ("a|b", "gain-over", 1.2),
        ("a|b", "overtakes", 4.2),
    ];
    let claims = claims.map(|(curve, kind, paper)| {
        let other = if kind.is_empty() { String::new() } else { format!("{kind} = 'uncoded'") };
        format!("\n[[claim]]\nclaim = 'C'\nfigure = 'f'\ncurve = '{curve}'\npaper = {paper}\ntolerance = 0.4\n{other}")
    });
    fs::write(folder.path("mine.toml"), file.to_owned() + &claims.concat()).unwrap();
    let verdicts = folder.report("reproduce mine.toml --quick --out out");
    let agree: Vec<_> =
        verdicts.as_array().unwrap().iter().map(|verdict| &verdict["agrees"]).collect();
    assert_eq!(agree, [true, false, true, true], "{verdicts:#}");
    let report = folder.read("out/report.md");
    assert!(report.contains("a\\|b") && report.contains("(f-channel-awgn.svg)"), "{report}");
    assert!(folder.read("out/f-channel-awgn.svg").contains("a|b (float)"));
}

#[test]
fn qians_gains_in_awgn_hold() {
    let verdicts = Folder::new().report("reproduce qian --quick --out out");
    let about = |word: &'static str| {
        verdicts
            .as_array()
            .unwrap()
            .iter()
            .filter(move |v| v["claim"].as_str().unwrap().contains(word))
    };
    assert_eq!(about("Rayleigh").filter(|verdict| verdict["measured"].is_f64()).count(), 6);
    assert_eq!(
        about("AWGN").filter(|verdict| verdict["agrees"] == true).count(),
        7,
        "{verdicts:#}"
    );
    for word in ["distance", "bound"] {
        assert!(about(word).count() > 0 && about(word).all(|it| it["agrees"] == true), "{word}");
    }
}

#[test]
fn every_decoder_in_the_benchmark_decodes() {
    let speeds = Folder::new().report("bench --seconds 0 --frame-bits 301 --frames 0");
    let decoders = speeds["decoders"].as_array().unwrap();
    assert!(decoders.iter().any(|speed| speed["decoder"] == "libfec"), "{speeds:#}");
    assert!(
        speeds["over_volk"].is_f64() || speeds["missing"][0].as_str().unwrap().contains("VOLK")
    );
    for speed in decoders {
        assert!(
            speed["mbps"].as_f64().unwrap() > 0.0 && speed["wrong_frames"].as_u64() < Some(16),
            "{speed}"
        );
    }
}

#[test]
fn the_benchmark_compares_decoders_that_lose_as_many_frames() {
    let errors = &Folder::new().report("bench --seconds 0 --frames 1280")["errors"];
    let wrong = |name: &str| {
        let mut decoders = errors["decoders"].as_array().unwrap().iter();
        decoders.find(|it| it["decoder"] == name).unwrap()["wrong_frames"].as_u64().unwrap()
    };
    let (ours, theirs) = (wrong("model, 8 soft bits"), wrong("libfec"));
    assert!(theirs > 50 && ours.abs_diff(theirs) <= theirs / 10, "{errors:#}");
    assert!(
        wrong("decode, one stream, s8 file to bytes").abs_diff(theirs) <= theirs / 3,
        "{errors:#}"
    );
}

#[test]
fn the_benchmark_finds_where_reed_solomon_works_and_libfec_agrees() {
    let report = Folder::new().report("bench --code ccsds-rs --seconds 0 --frames 256 --threads 1");
    assert!((5.0..=6.0).contains(&report["ebn0_db"].as_f64().unwrap()), "{report:#}");
    let [ours, theirs] = [0, 1].map(|at| &report["errors"]["decoders"][at]);
    assert!(
        theirs["decoder"] == "libfec" && theirs["wrong_frames"].as_u64() > Some(10),
        "{report:#}"
    );
    assert_eq!(ours["wrong_frames"], theirs["wrong_frames"]);
    assert_eq!(report["ratios"][0]["peer"], "libfec");
}

const ON_AIR: &str = "ber --phy oqpsk --cfo-hz 55e3 --clock-ppm 80 --esn0=-4";

#[test]
fn results_and_plots_show_the_offsets_and_the_energy_of_the_header() {
    let folder = Folder::new();
    let run = format!("{ON_AIR} --max-frames 1 --code oqpsk-32-4 --code oqpsk-iterative");
    let report = folder.report(&format!("{run} --out a.csv --plot a.svg"));
    let [plain, boosted] = [0, 1].map(|at| &report["points"][at]);
    assert_eq!((&plain["cfo_hz"], &plain["clock_ppm"]), (&55e3.into(), &80.0.into()));
    // Six bytes of preamble, SFD and length go before these twenty.
    let added = plain["ebn0_on_air_db"].as_f64().unwrap() - plain["ebn0_db"].as_f64().unwrap();
    assert!(plain["header_chips"] == 384 && (added - 10.0 * 1.3f64.log10()).abs() < 1e-9);
    assert!((boosted["header_boost_db"].as_f64().unwrap() - 3.01).abs() < 0.01);
    assert!(folder.read("a.svg").contains("offsets 55 kHz and 80 ppm, header adds 1.14 dB"));

    let table = folder.chipwright("merge a.csv --plot b.svg").unwrap().stdout;
    assert!(String::from_utf8_lossy(&table).contains("384 chips adds 1.14 dB"));
    assert_eq!(folder.read("b.svg").matches("55 kHz").count(), 2);
    for phy in ["sun-fsk", "cck", "unb --code polar-256-64"] {
        let report =
            folder.report(&format!("ber --phy {phy} --cfo-hz 2.5 --ebn0 9 --max-frames 1"));
        assert_eq!(report["points"][0]["cfo_hz"], 2.5, "{phy}");
    }
}

#[test]
fn on_the_air_a_fade_lasts_a_frame_unless_its_pace_is_given() {
    for phy in ["oqpsk", "sun-fsk", "cck", "unb --code polar-256-64"] {
        let run = format!("ber --phy {phy} --channel rayleigh --ebn0 45 --max-frames 16");
        let point = &Folder::new().report(&run)["points"][0];
        assert!(
            point["channel"] == "rayleigh coherence=frame" && point["frame_errors"] == 0,
            "{point}"
        );
    }
    for (flags, channel) in [
        ("--code uncoded", "rayleigh coherence=1"),
        ("--phy oqpsk --coherence 1", "rayleigh coherence=1"),
        ("--phy oqpsk --doppler-hz 200", "rayleigh doppler=0.0001/chip"),
    ] {
        let run = format!("ber {flags} --channel rayleigh --ebn0 9 --max-frames 1");
        assert_eq!(Folder::new().report(&run)["points"][0]["channel"], channel);
    }
}

#[test]
fn files_of_version_1_open_merge_and_resume() {
    let folder = Folder::new();
    folder.write("1.json", include_str!("samples/version-1/shard-1.json"));
    folder.write("2.csv", include_str!("samples/version-1/shard-2.csv"));
    assert_eq!(counts(&folder.report("merge 1.json 2.csv")), [[128, 18, 227]]);

    // The first resumes with nothing left to do, and so gains the newer keys.
    let resume = |rest: &str| folder.report(&format!("{ON_AIR} --frame-bits 40 --resume {rest}"));
    assert_eq!(counts(&resume("--max-frames 128 --shard 1/2 --out 1.json")), [[64, 10, 146]]);
    let merged = folder.report("merge 2.csv 1.json");
    assert!(counts(&merged) == [[128, 18, 227]] && merged["points"][0]["cfo_hz"] == 55e3);
    let [frames, wrong, _] = counts(&resume("--max-frames 256 --shard 2/2 --out 2.csv"))[0];
    assert!(frames == 128 && wrong > 8);

    folder.write("mine.toml", include_str!("samples/version-1/experiment.toml"));
    let claim = &folder.report("reproduce mine.toml --out out")[0];
    assert!((claim["measured"].as_f64().unwrap() - 0.87).abs() < 0.01, "{claim}");
    assert_eq!((&claim["verdict"], &claim["agrees"]), (&"differs".into(), &false.into()));
}

/// The share of 20-byte O-QPSK frames that a receiver loses.
fn lost_on_air(receiver: &str, (khz, ppm): (f64, i32), esn0_db: f64, frames: usize) -> f64 {
    let air = format!("--cfo-hz {khz}e3 --clock-ppm={ppm} --esn0={esn0_db}");
    let line = format!("ber {receiver} {air} --max-frames {frames} --min-errors {frames}");
    Folder::new().report(&line)["points"][0]["fer"].as_f64().unwrap()
}

/// Each receiver, the largest carrier offset in kHz that its band allows, and the Es/N0 at which it
/// may lose 1% at any offset.
const SENSITIVITIES: [(&str, f64, f64); 6] = [
    ("--phy oqpsk --arch small", 196.0, -1.3),
    ("--phy oqpsk --arch fast", 196.0, -1.3),
    ("--phy oqpsk-subghz --band 915", 74.0, 1.6),
    ("--phy oqpsk-subghz --band 915 --code tbc-4", 74.0, -1.1),
    ("--phy oqpsk-subghz --band 780", 63.0, 1.6),
    ("--phy oqpsk-subghz --band 868", 69.5, 1.8),
];

#[test]
fn sensitivity_holds_at_the_largest_offsets() {
    for (receiver, khz, esn0_db) in &SENSITIVITIES[..4] {
        // So few frames can tell the level only to a quarter of a decibel.
        let lost = lost_on_air(receiver, (*khz, 80), esn0_db + 0.25, 1500);
        assert!(lost <= 0.01, "{receiver} loses {lost}");
    }
}

const STRONG: [&str; 6] = [
    "--phy oqpsk --arch small",
    "--phy oqpsk --code tbc-8",
    "--phy oqpsk-subghz --code tbc-4",
    "--phy oqpsk",
    "--phy oqpsk --code tbc-8 --arch small",
    "--phy oqpsk-subghz",
];

/// On a detector's offset, `small` often starts a whole sample early or late. And a receiver may
/// take what is left of its own header for an intruder.
#[test]
fn strong_frames_are_never_lost() {
    for receiver in &STRONG[..3] {
        assert_eq!(lost_on_air(receiver, (13.7, 80), 25.0, 400), 0.0, "{receiver}");
    }
    // A length under 16 bytes puts three more zeros into the header.
    for phy in ["oqpsk", "oqpsk-subghz", "oqpsk --arch small"] {
        let receiver = format!("--phy {phy} --code ebch-32-4 --frame-bits 80");
        assert_eq!(lost_on_air(&receiver, (13.7, 80), 25.0, 200), 0.0, "{receiver}");
    }
}

#[test]
#[ignore = "sends 200,000 frames"]
fn sweep_strong_frames_are_never_lost() {
    for receiver in STRONG {
        let most_khz = if receiver.contains("subghz") { 74.0 } else { 196.0 };
        let each =
            (0..=14).flat_map(|step| [5.0, 25.0].map(|db| (most_khz * f64::from(step) / 14.0, db)));
        let lost = |((khz, db), bytes): ((f64, f64), usize)| {
            lost_on_air(&format!("{receiver} --frame-bits {}", 8 * bytes), (khz, 80), db, 1024)
        };
        let lost: f64 = each.zip([3, 10, 16, 20, 48].into_iter().cycle()).map(lost).sum();
        println!("{receiver} loses {} of 30,720", lost * 1024.0);
        assert!(lost / 30.0 <= 2e-4);
    }
}

#[test]
#[ignore = "sends a million frames"]
fn sweep_sensitivity_holds_at_every_offset() {
    for (receiver, most_khz, esn0_db) in SENSITIVITIES {
        let steps = (0..).map(|step| f64::from(step) * 10.0).take_while(|&khz| khz < most_khz);
        for offsets in steps.chain([most_khz]).zip([80, -80].into_iter().cycle()) {
            let lost = lost_on_air(receiver, offsets, esn0_db, 12_000);
            println!("{receiver} at {esn0_db} dB and {offsets:.1?} loses {lost:.4}");
            assert!(lost <= 0.01);
        }
    }
}
