//! Generates, co-simulates and measures a core of one's own. Usage: `cargo run -- DIR`.

mod differential;

use chipwright::{
    Error, Result, Selection,
    cosim::{Options, Script, check},
    output,
    params::Params,
    synthesis::{Flow, Part, Seeds},
};
use std::path::Path;

fn run(out: &Path) -> Result<String> {
    let core = Selection::new(&differential::FAMILY, Params::default())?.core("encoder")?;
    let design = core.design()?;
    output::write_all(core.files(&design)?.map(|(name, text)| (out.join(name), text)))?;

    let options = Options { script: Script { frames: Script::ROUND, seed: 1 }, wave: None };
    if let Some(mismatch) = check(&core.library()?, &core, &options)?.mismatch {
        return Err(Error::check(mismatch.to_string()));
    }

    let flow = Flow::new(|step| eprintln!("{step}"))?;
    let netlist = flow.synthesise(&design, Part::find("ice40-up5k")?)?;
    let (area, runs) = (flow.area(&netlist)?, flow.speed(&netlist, Seeds::default())?);
    Ok(format!("{} passes, in {} LUT4 at {} MHz", design.top, area.lut4, runs[0].fmax_mhz()))
}

fn main() -> Result<()> {
    let out = std::env::args_os().nth(1).ok_or_else(|| Error::input("name a directory"))?;
    println!("{}", run(out.as_ref())?);
    Ok(())
}

#[test]
fn the_core_is_generated_checked_and_measured() {
    let out = tempfile::tempdir().unwrap();
    assert!(run(out.path()).unwrap().starts_with("precoder_differential passes"));
    let sheet = std::fs::read_to_string(out.path().join("precoder_differential.md")).unwrap();
    assert!(sheet.contains("160 information bits") && !sheet.contains("chipwright gen"));
}
