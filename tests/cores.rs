//! What must hold for every core of every preset.

use chipwright_base::process;
use chipwright_boards::Part;
use chipwright_catalog::figures::Figures;
use chipwright_catalog::{Instance, Request, cores::Role, preset_cores};
use chipwright_cosim::{
    Build, Modelled, Options, Report, Script, Stimulus, Stream, Subject, check, four_state,
};
use chipwright_flow::Flow;
use chipwright_golden::{Rng, bits, engine::Engine};
use chipwright_survey::figures::{page, plot, subjects};
use rand::{Rng as _, SeedableRng};
use rayon::prelude::*;
use std::{collections::BTreeMap, env, fs, path::Path, process::Command, time::Instant};

/// Each preset's cores, with the folder of `generated/` that holds them.
fn presets() -> Vec<(&'static str, Instance)> {
    preset_cores().unwrap()
}

/// Each preset's cores, their other architecture if they have one, and the designs that no preset has.
fn cores() -> Vec<Instance> {
    let mut cores: Vec<Instance> = presets().into_iter().map(|(_, core)| core).collect();
    for core in cores.clone().iter().filter(|core| core.selection().family.flag("arch").is_some()) {
        for arch in ["fast", "small"] {
            let request = Request::named(&core.selection().name).with("arch", arch);
            let Ok(other) = request.core(core.kind().name) else { continue };
            if other.design().unwrap() != core.design().unwrap() {
                cores.push(other.named(&format!("{}_{arch}", core.top())).unwrap());
            }
        }
    }
    cores.extend(extras());
    cores
}

/// A small decoder of each design that no preset has.
fn extras() -> Vec<Instance> {
    let extras = [
        Request::named("conv")
            .with("poly", "0o13,0o17")
            .with("puncture", "11,10")
            .with("bits-per-clock", 2),
        Request::named("polar")
            .with("n", 32)
            .with("info", 9)
            .with("crc", 6)
            .with("clocks-per-frame", 4),
        Request::named("polar").with("n", 32).with("info", 9).with("list", 2).with("arch", "fast"),
    ];
    let decoders = extras.map(|request| request.core("decoder").unwrap());
    let on_a_bus = Request::named("repeat-4").core("decoder").unwrap().on_bus(16).unwrap();
    let named = |(index, core): (usize, Instance)| core.named(&format!("extra_{index}")).unwrap();
    decoders.into_iter().chain([on_a_bus]).enumerate().map(named).collect()
}

/// Runs `test` on every core, and fails with every complaint.
fn for_each(cores: &[Instance], test: impl Fn(&Instance) -> Result<(), String> + Sync) {
    let complain =
        |core| test(core).err().map(|why| format!("{}: {why}", Instance::command_line(core)));
    let complaints: Vec<String> = cores.par_iter().with_max_len(1).filter_map(complain).collect();
    assert!(complaints.is_empty(), "{}", complaints.join("\n"));
}

fn run(directory: &Path, program: &str, arguments: &[&str]) -> Result<String, String> {
    let output =
        process::output(Command::new(program).args(arguments).current_dir(directory)).unwrap();
    let [out, err] = [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    let clean = output.status.success() && !err.to_lowercase().contains("warning");
    if clean { Ok(out.into()) } else { Err(format!("{program}: {out}{err}")) }
}

fn verdict(outcome: chipwright_base::Result<Report>) -> Result<(), String> {
    match outcome.map_err(|error| error.to_string())? {
        Report { mismatch: Some(mismatch), .. } => Err(mismatch.to_string()),
        Report { beats: 0, .. } => Err("nothing came out".into()),
        _ => Ok(()),
    }
}

#[test]
fn every_core_passes_the_shared_suite() {
    for_each(&cores(), |core| {
        let options = Options { script: Script { frames: Script::ROUND, seed: 1 }, wave: None };
        verdict(core.library().and_then(|it| check(&it, core, &options)))
    });
}

#[test]
fn every_kind_of_core_passes_its_corner_cases() {
    let cores: Vec<Instance> = presets().into_iter().map(|(_, core)| core).collect();
    let mut kinds = BTreeMap::new();
    for core in
        cores.into_iter().filter(|it| !it.corners(&mut Rng::seed_from_u64(1)).unwrap().is_empty())
    {
        // The last preset of a kind stands for all, since these take millions of clocks.
        kinds.insert(
            (core.kind().name, core.selection().params.text("termination").map(String::from)),
            core,
        );
    }
    let script = Script { frames: Script::FULL, seed: 1 };
    for_each(&Vec::from_iter(kinds.into_values()), |core| {
        verdict(check(&core.library().unwrap(), core, &Options { script, wave: None }))
    });
}

/// As [`for_each`], but says how each core fared, since a sweep is long.
fn sweep(cores: &[Instance], what: &str, test: impl Fn(&Instance) -> Result<(), String> + Sync) {
    for_each(cores, |core| {
        let (began, outcome) = (Instant::now(), test(core));
        let word = if outcome.is_ok() { "passes" } else { "FAILS" };
        println!("{} {word} {what}, after {:.0?}", core.top(), began.elapsed());
        outcome
    });
}

#[test]
#[ignore = "synthesises every core twice"]
fn sweep_every_core_passes_as_a_netlist() {
    let (flow, cores) = (Flow::new(|_| ()).unwrap(), cores());
    // A netlist is simulated even if it is too big for the part, which is the stronger check.
    for part in ["ice40-up5k", "ecp5-25f"].map(|name| Part::find(name).unwrap()) {
        sweep(&cores, &format!("on {part}"), |core| {
            let netlist = flow.simulation_netlist(&core.design().unwrap(), part).unwrap();
            let build =
                Build { verilog: &netlist.verilog, top: Some(&netlist.top), ..Build::default() };
            let options = Options { script: Script { frames: Script::ROUND, seed: 1 }, wave: None };
            // Compiling is nearly all the work, unless a frame takes many clocks.
            let is_brief = core.timing().unwrap().cycles_per_frame < 2000;
            let library = if is_brief { build.load_unoptimised(|| ()) } else { build.load(|| ()) };
            verdict(library.and_then(|it| check(&it, core, &options)))
        });
    }
}

#[test]
#[ignore = "Icarus is slow; the test benches take every core through the first scenarios"]
fn sweep_no_output_is_ever_unknown() {
    let script = Script { frames: Script::ROUND, seed: 1 };
    sweep(&cores(), "in four states", |core| {
        verdict(four_state(&core.design().unwrap(), core, script))
    });
}

#[test]
fn the_figures_are_those_of_the_present_cores() {
    let (figures, subjects) = (Figures::built_in(), subjects().unwrap());
    let stale = subjects.iter().filter(|it| it.row_in(figures).unwrap().is_none());
    let stale: Vec<String> = stale.map(|it| it.core.command_line()).collect();
    assert!(
        stale.is_empty() && figures.rows.len() == subjects.len(),
        "run scripts/benchmark, for {stale:#?}"
    );
    assert!(include_str!("../docs/figures.md") == page(figures), "run scripts/benchmark");
    let drawn = tempfile::NamedTempFile::with_suffix(".svg").unwrap();
    plot(figures).save(drawn.path()).unwrap();
    let drawn = fs::read_to_string(drawn.path()).unwrap();
    assert!(include_str!("../docs/plots/throughput.svg") == drawn, "run scripts/benchmark");
}

#[test]
fn the_rtl_engine_equals_the_model_engine() {
    let usual = |core: &Instance| {
        let role =
            core.codec().map(|(_, role)| if role == Role::Encoder { "encoder" } else { "decoder" });
        role.is_some_and(|role| {
            core.selection().core(role).unwrap().kind().name == core.kind().name
        })
    };
    let cores: Vec<Instance> = presets().into_iter().map(|(_, core)| core).filter(usual).collect();
    for_each(&cores, |core| {
        let (selection, rng) = (core.selection(), &mut Rng::seed_from_u64(2));
        let (code, (codec, role)) = (selection.code.as_ref(), core.codec().unwrap());
        let messages: Vec<_> =
            (0..12).map(|_| code.random_message(codec.message_bits(code, rng), rng)).collect();
        let coded: Vec<_> = messages.iter().map(|message| code.encode(message).unwrap()).collect();
        let same = if role == Role::Encoder {
            let mut rtl = selection.encoder(Engine::Rtl).unwrap();
            messages.iter().map(|message| rtl.encode(message).unwrap()).eq(coded)
        } else {
            let noisy = |(index, coded): (usize, &Vec<u8>)| -> Vec<f32> {
                let spread = 0.2 * index as f32;
                coded
                    .iter()
                    .map(|&bit| bits::antipodal(bit) + rng.random_range(-spread..=spread))
                    .collect()
            };
            let frames: Vec<Vec<f32>> = coded.iter().enumerate().map(noisy).collect();
            let frames: Vec<&[f32]> = frames.iter().map(Vec::as_slice).collect();
            let [rtl, model] = [Engine::Rtl, Engine::Model]
                .map(|engine| selection.decoder(engine).unwrap().decode_batch(&frames).unwrap());
            rtl == model && rtl[0].bits == messages[0]
        };
        same.then_some(()).ok_or("the engines differ".into())
    });
}

/// The models stand for the Verilog here: the shared suite holds it to them on such frames.
#[test]
fn the_frame_after_one_of_the_wrong_length_decodes() {
    let codecs: Vec<Instance> = cores().into_iter().filter(|core| core.codec().is_some()).collect();
    for_each(&codecs, |core| {
        let rng = &mut Rng::seed_from_u64(3);
        // A frame that runs on may give several, so the core is drained.
        let last_result = |frames: &[Vec<_>]| {
            let mut stream =
                Stream::new(Modelled::new(|| core.model()), core.quiet_clocks()).unwrap();
            let mut beats = Vec::new();
            for &beat in frames.iter().flatten() {
                stream.send(beat, &mut |given| beats.push(given)).unwrap();
            }
            beats.extend(std::iter::from_fn(|| stream.receive().unwrap()));
            beats.split_inclusive(|beat| beat.last).next_back().map(<[_]>::to_vec)
        };
        for _ in 0..12 {
            let frames =
                [Stimulus::WrongLength, Stimulus::Noisy].map(|kind| core.frame(kind, rng).unwrap());
            // A receiver that searches for its frames may find none.
            if last_result(&frames[1..]).is_some_and(|alone| last_result(&frames) != Some(alone)) {
                return Err(format!("a frame of {} beats spoils the next", frames[0].len()));
            }
        }
        Ok(())
    });
}

#[test]
fn every_file_lints_and_passes_its_own_test_bench_in_icarus() {
    for_each(&cores(), |core| {
        let (folder, top) = (tempfile::tempdir().unwrap(), core.top());
        for (name, text) in core.files(&core.design().unwrap()).unwrap() {
            fs::write(folder.path().join(name), text).unwrap();
        }
        let (verilog, bench) = (format!("{top}.v"), format!("{top}_tb.v"));
        run(folder.path(), "verilator", &["--lint-only", "-Wall", "-Wno-DECLFILENAME", &verilog])?;
        run(folder.path(), "iverilog", &["-g2005", "-o", "tb", &verilog, &bench])?;
        let printed = run(folder.path(), "vvp", &["tb"])?;
        printed.starts_with("PASS").then_some(()).ok_or(printed)
    });
}

#[test]
fn all_files_compile_together_and_have_no_latches() {
    let texts: Vec<String> =
        cores().iter().map(|core| core.verilog_file(&core.design().unwrap())).collect();
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("all.v"), texts.concat()).unwrap();
    run(folder.path(), "iverilog", &["-g2005", "-o", "all", "all.v"]).unwrap();
    assert_eq!(Flow::new(|_| ()).unwrap().latches(&texts).unwrap(), []);
    for directive in ["`default_nettype", "`timescale", "`define"] {
        assert!(texts.iter().all(|text| !text.contains(directive)), "{directive} would leak");
    }
}

#[test]
fn a_file_may_come_before_or_after_one_with_a_timescale() {
    let (folder, core) =
        (tempfile::tempdir().unwrap(), Request::named("tbc-4").core("decoder").unwrap());
    fs::write(folder.path().join("core.v"), core.verilog_file(&core.design().unwrap())).unwrap();
    fs::write(folder.path().join("timed.v"), "`timescale 1ns/1ps\nmodule timed;\nendmodule\n")
        .unwrap();
    for [first, second] in [["core.v", "timed.v"], ["timed.v", "core.v"]] {
        let flags = ["--lint-only", "-Wall", "-Wno-DECLFILENAME", "-Wno-MULTITOP", first, second];
        run(folder.path(), "verilator", &flags).unwrap();
    }
}

#[test]
fn every_file_is_ascii_with_no_constant_wire_and_no_idle_module() {
    for_each(&cores(), |core| {
        let design = core.design().unwrap();
        let verilog = core.verilog_file(&design);
        let code = |line: &&str| !line.trim_start().starts_with("//");
        let constant = |line: &&str| {
            let value = line.trim().strip_prefix("assign ").and_then(|it| it.split_once(" = "));
            // Some of a MAC's streams are always ready, or one beat long, and a port cannot be taken out.
            let is_port = |name: &str| core.sides().is_some() && design.bits(name) > 0;
            value.filter(|(name, _)| !is_port(name)).is_some_and(|(_, it)| {
                it.contains('\'') && it.chars().all(|c| c.is_alphanumeric() || "';".contains(c))
            })
        };
        // A module's body has a gate, a register or two instances.
        let idle = |module: &&str| {
            let body: String =
                module.split_once("\n);\n").unwrap().1.lines().filter(code).collect();
            let body = body.split("wire unused").next().unwrap();
            !body.contains(|c| "+-&|^~!?<>*@".contains(c))
                && !body.contains("==")
                && !body.contains("_table(")
                && body.matches(" u_").count() < 2
        };
        let fault = (verilog.lines().find(|line| !line.is_ascii() || constant(line)))
            .or(verilog.split("\nmodule ").skip(2).find(idle));
        fault.map_or(Ok(()), |text| Err(text.to_owned()))
    });
}

#[test]
fn generated_is_in_step_with_the_generator() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("generated");
    let mut expected = BTreeMap::new();
    for (folder, core) in presets() {
        let (design, path) = (core.design().unwrap(), root.join(folder).join(core.top()));
        expected.insert(path.with_extension("md"), core.data_sheet(&design).unwrap());
        expected.insert(path.with_extension("v"), core.verilog_file(&design));
    }
    if env::var_os("CHIPWRIGHT_REGENERATE").is_some() {
        let _ = fs::remove_dir_all(&root);
        expected.iter().for_each(|file| chipwright_base::output::write_all([file]).unwrap());
    }
    let list = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let found: Vec<_> = list(&root).flat_map(|folder| list(&folder)).collect();
    let differs = |path: &&_| fs::read_to_string(path).ok().as_ref() != expected.get(*path);
    let stale: Vec<_> = expected.keys().chain(&found).filter(differs).collect();
    assert!(stale.is_empty(), "run scripts/regenerate, for {stale:#?}");
}
