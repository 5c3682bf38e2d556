//! The iterative code over the air: `tx`, noise and `rx`, with both ends as Verilog.

use assert_cmd::Command;
use chipwright_golden::{Rng, modems::oqpsk::air::Air};
use rand::SeedableRng;
use std::{f32::consts::FRAC_1_SQRT_2, fs, path::Path};

const FRAMES: usize = 6;
const PAYLOAD_DB: f32 = -5.5;

fn run(folder: &Path, line: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_chipwright"));
    let done = command.current_dir(folder).arg("--json").args(line.split_whitespace()).unwrap();
    String::from_utf8(done.stdout).unwrap()
}

/// How many frames of 100 bytes arrive, when their payloads have the amplitude `level`.
fn received(flags: &str, level: f32) -> usize {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut Rng::seed_from_u64(1));
    let psdu: String = (0..98).map(|byte| format!("{:02x}", 37 * byte % 256)).collect();
    let flags = format!("--phy oqpsk --rate 4M {flags}");
    run(folder.path(), &format!("tx {flags} --psdu {psdu} --out sent.cf32"));
    let sent = fs::read(folder.path().join("sent.cf32")).unwrap();
    let sent: Vec<f32> = sent.as_chunks().0.iter().copied().map(f32::from_le_bytes).collect();
    let [header, payload] = [1000, 5000].map(|n| sent[2 * n].hypot(sent[2 * n + 1]));
    assert!((payload / header - level).abs() < 0.01, "{payload} after {header}");

    let (air, mut bytes) =
        (Air { envelope: payload, esn0_db: PAYLOAD_DB, ..Air::CLEAR }, Vec::new());
    for _ in 0..FRAMES {
        let noise = air.carry(&[], [2000, sent.len() / 2], rng);
        let mut heard: Vec<f32> = noise.iter().flat_map(|it| [it.re, it.im]).collect();
        heard[4000..].iter_mut().zip(&sent).for_each(|(noise, part)| *noise += part);
        bytes.extend(heard.into_iter().flat_map(f32::to_le_bytes));
    }
    fs::write(folder.path().join("heard.cf32"), bytes).unwrap();
    let found = run(folder.path(), &format!("rx heard.cf32 {flags}"));
    found.lines().filter(|line| line.contains(&psdu) && line.contains("\"fcs_ok\":true")).count()
}

#[test]
fn frames_arrive_where_the_standard_code_loses_most() {
    for engine in ["rtl", "float"] {
        let flags = format!("--code oqpsk-iterative --engine {engine}");
        assert_eq!(received(&flags, FRAC_1_SQRT_2), FRAMES, "{engine}");
    }
    assert!(received("--engine float", 1.0) < FRAMES / 2);
}
