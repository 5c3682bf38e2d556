//! The suite in four states, under Icarus Verilog. Registers and memories power up as `x`.

use crate::{Mismatch, Report, Script, Subject, testbench};
use chipwright_base::{
    Error, Result,
    design::Design,
    output, process,
    program::{ICARUS, VVP},
};

/// Reads the test bench's `FAIL at clock N: PORT is ACTUAL, expected EXPECTED`.
fn failure(printed: &str) -> Option<Mismatch> {
    let line = printed.lines().find_map(|line| line.strip_prefix("FAIL at clock "))?;
    let (clock, rest) = line.split_once(": ")?;
    let (port, rest) = rest.split_once(" is ")?;
    let (actual, expected) = rest.split_once(", expected ")?;
    Some(Mismatch {
        clock: clock.parse().ok()?,
        port: port.to_owned().leak(),
        expected: expected.to_owned(),
        actual: actual.to_owned(),
        scenario: "",
        power_up: "unknown",
    })
}

/// Plays `script` to `design`. Beyond matching the model, no output may be `x` or `z` on any clock
/// after the first reset, valid or not.
pub fn four_state(design: &Design, subject: &dyn Subject, script: Script) -> Result<Report> {
    let (compiler, simulator) = (ICARUS.find()?, VVP.find()?);
    let scratch =
        tempfile::tempdir().map_err(|cause| Error::file("use", &std::env::temp_dir(), &cause))?;
    let files = [("design.v", &design.verilog), ("bench.v", &testbench(design, subject, script)?)];
    output::write_all(files.map(|(name, text)| (scratch.path().join(name), text)))?;
    let bench = format!("{}_tb", design.top);
    let arguments = ["-g2012", "-s", &bench, "-o", "bench", "design.v", "bench.v"];
    let compiled = process::output(compiler.command().args(arguments).current_dir(&scratch))?;
    if !compiled.status.success() {
        return Err(Error::input("Icarus refuses the Verilog").note(process::last_words(&compiled)));
    }
    let run = process::output(simulator.command().args(["-n", "bench"]).current_dir(&scratch))?;
    let printed = String::from_utf8_lossy(&run.stdout);
    let mut report = Report { mismatch: failure(&printed), ..Report::default() };
    if report.mismatch.is_none() && !printed.lines().any(|line| line.starts_with("PASS: ")) {
        return Err(Error::tool("the simulation ended early").note(process::last_words(&run)));
    }
    script.play(subject, |step| {
        let failing = report.mismatch.as_mut().filter(|it| it.clock == report.cycles);
        let failed = failing.map(|mismatch| mismatch.scenario = step.scenario).is_some();
        report.count(step);
        Ok(!failed)
    })?;
    Ok(report)
}
