//! Compiles Verilog into a shared library in the cache.
//!
//! The compiler is called directly, because Verilator's makefiles refuse a path with a space.

use super::{Library, tools::Tools};
use chipwright_base::{
    Error, Result, cache,
    design::{Direction, Port},
    process,
};
use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

const PRELUDE: &str = include_str!("prelude.h");
const SHIM: &str = include_str!("shim.cpp");
const LIBRARY: &str = "design.so";

const VERILATOR_FLAGS: &str = "--cc --prefix Vdesign --Mdir obj -O3 --x-assign unique \
    --x-initial unique --no-timing -Wno-fatal -Wno-lint -Wno-style --output-split-cfuncs 400 \
    --timescale 1ns/1ns";
/// Without the stack's probes, a large frame could step over its guard page unnoticed.
const COMPILER_FLAGS: &str =
    "-std=gnu++17 -O1 -fPIC -fvisibility=hidden -fstack-clash-protection -w -pthread";

/// What to compile.
#[derive(Clone, Copy, Debug, Default)]
pub struct Build<'a> {
    /// The text, which includes no other file.
    pub verilog: &'a str,
    /// The top module, unless there is only one.
    pub top: Option<&'a str>,
    /// Whether simulations can [record](super::Simulation::record) waves.
    pub waves: bool,
    /// Whether simulations count line and toggle [coverage](super::Simulation::write_coverage).
    pub coverage: bool,
}

fn write(path: &Path, text: &str) -> Result<()> {
    fs::write(path, text).map_err(|cause| broken(path, &cause))
}

fn broken(path: &Path, cause: &std::io::Error) -> Error {
    Error::tool(format!("cannot use the cache at {}", path.display())).because_of_io(cause)
}

/// Bad Verilog is the user's to mend; any other failure is the tool's.
fn refused(output: &Output) -> Error {
    let log = String::from_utf8_lossy(&output.stderr);
    let errors: Vec<&str> = log.lines().skip_while(|line| !line.starts_with("%Error")).collect();
    if errors.is_empty()
        || ["Internal", "No space", "threw signal"].iter().any(|it| log.contains(it))
    {
        return Error::tool(format!("verilator failed ({})", output.status))
            .note(process::last_words(output));
    }
    Error::input("Verilator refuses the Verilog").note(errors[..errors.len().min(8)].join("\n"))
}

/// Reads the user's files into one text, with their includes and macros expanded.
pub fn preprocess(files: &[PathBuf]) -> Result<String> {
    let mut command = Tools::get()?.verilator.command();
    let scratch = tempfile::tempdir().map_err(|cause| broken(&std::env::temp_dir(), &cause))?;
    command.arg("-E").current_dir(scratch.path());
    for (index, file) in files.iter().enumerate() {
        // Verilator expands `$` in paths, and reads `-` and `+` as options, so it sees none of them.
        let label = file.display().to_string().replace(['"', '\\', '\n', '\r'], "?");
        let text = format!("`line 1 \"{label}\" 0\n{}\n", chipwright_base::text::read(file)?);
        write(&scratch.path().join(format!("{index}.v")), &text)?;
        let folder =
            std::path::absolute(file).map_err(|cause| Error::file("find", file, &cause))?;
        let link = scratch.path().join(format!("folder{index}"));
        std::os::unix::fs::symlink(folder.parent().unwrap_or(&folder), &link)
            .map_err(|cause| broken(&link, &cause))?;
        command.args([format!("-Ifolder{index}"), format!("{index}.v")]);
    }
    let output = process::output(&mut command)?;
    if !output.status.success() {
        return Err(refused(&output));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

fn compiler(tools: &Tools, directory: &Path) -> Command {
    let mut command = tools.compiler.command();
    command.current_dir(directory).args(COMPILER_FLAGS.split(' '));
    command.arg("-I").arg(&tools.include).arg("-I").arg(tools.include.join("vltstd"));
    command
}

/// A cache entry that is made from the prelude, the tools and `recipe`.
fn runtime_entry(tools: &Tools, recipe: &[&str]) -> Result<PathBuf> {
    let made_from = [&tools.verilator.banner, &tools.compiler.banner, PRELUDE, COMPILER_FLAGS];
    let directory =
        cache::root()?.join("verilator-runtime").join(cache::key([&made_from, recipe].concat()));
    cache::entry(&directory, |directory| {
        write(&directory.join("prelude.h"), PRELUDE)?;
        process::run(compiler(tools, directory).args(recipe)).map(drop)
    })?;
    Ok(directory)
}

/// One object of Verilator's runtime, which all designs share.
fn runtime_object(tools: &Tools, name: &str) -> Result<PathBuf> {
    let source = tools.include.join(format!("{name}.cpp")).display().to_string();
    let recipe = ["-include", "prelude.h", "-c", &source, "-o", "runtime.o"];
    Ok(runtime_entry(tools, &recipe)?.join("runtime.o"))
}

/// The ports that Verilator's header declares, as in `VL_IN8(&clk,0,0);`.
fn declared_ports(header: &str) -> Vec<Port> {
    let port = |line: &str| {
        let (kind, rest) = line.trim().strip_prefix("VL_")?.split_once("(&")?;
        let dir = if kind.starts_with("OUT") { Direction::Out } else { Direction::In };
        let fields: Vec<&str> = rest.split([',', ')']).collect();
        let [high, low] = [1, 2].map(|index| fields.get(index)?.parse::<i64>().ok());
        Some(Port { name: fields[0].to_owned(), dir, bits: high?.abs_diff(low?) as usize + 1 })
    };
    header.lines().filter_map(port).collect()
}

fn ports_in(directory: &Path) -> Result<Vec<Port>> {
    let path = directory.join("obj/Vdesign.h");
    Ok(declared_ports(&fs::read_to_string(&path).map_err(|cause| broken(&path, &cause))?))
}

impl Build<'_> {
    fn flags(&self) -> Vec<&str> {
        let mut flags: Vec<&str> = VERILATOR_FLAGS.split_whitespace().collect();
        flags.extend(self.top.iter().flat_map(|top| ["--top-module", top]));
        flags.extend(self.waves.then_some("--trace"));
        flags.extend(
            self.coverage.then_some(["--coverage-line", "--coverage-toggle"]).iter().flatten(),
        );
        flags
    }

    /// Compiles the design, unless the cache has it, and loads it. `compiling` is called if there
    /// will be a wait.
    pub fn load(&self, compiling: impl FnOnce()) -> Result<Library> {
        self.load_with(&[], compiling)
    }

    /// As [`load`](Self::load), for a large design that runs few clocks: it compiles in well under
    /// half the time, and runs slower.
    pub fn load_unoptimised(&self, compiling: impl FnOnce()) -> Result<Library> {
        self.load_with(&["-O0"], compiling)
    }

    fn load_with(&self, compiler_flags: &[&str], compiling: impl FnOnce()) -> Result<Library> {
        let tools = Tools::get()?;
        let versions = [&*tools.verilator.banner, &tools.compiler.banner];
        let fixed = [PRELUDE, SHIM, COMPILER_FLAGS, self.verilog];
        let key = cache::key([&versions[..], &fixed, &self.flags(), compiler_flags].concat());
        let directory = cache::root()?.join("verilator").join(key);
        cache::entry(&directory, |directory| {
            compiling();
            self.verilate(tools, directory)?;
            self.compile(tools, directory, compiler_flags)
        })?;
        Library::open(&directory.join(LIBRARY), ports_in(&directory)?)
    }

    fn verilate(&self, tools: &Tools, directory: &Path) -> Result<()> {
        write(&directory.join("design.v"), self.verilog)?;
        let mut verilator = tools.verilator.command();
        verilator.current_dir(directory).args(self.flags()).arg("design.v");
        let output = process::output(&mut verilator)?;
        if !output.status.success() {
            return Err(refused(&output));
        }
        if String::from_utf8_lossy(&output.stderr).contains("MULTITOP") {
            return Err(
                Error::input("the Verilog has several top modules").help("name one with --top")
            );
        }
        Ok(())
    }

    fn compile(&self, tools: &Tools, directory: &Path, flags: &[&str]) -> Result<()> {
        let generated = directory.join("obj");
        let entries = fs::read_dir(&generated).map_err(|cause| broken(&generated, &cause))?;
        let mut sources: Vec<String> = (entries.flatten())
            .map(|entry| entry.file_name().display().to_string())
            .filter(|name| name.ends_with(".cpp"))
            .collect();
        sources.sort();
        let ports: String =
            ports_in(directory)?.iter().map(|port| format!("&design.{}, ", port.name)).collect();
        let includes: String =
            sources.iter().map(|name| format!("#include \"{name}\"\n")).collect();
        let (waves, coverage) = (u8::from(self.waves), u8::from(self.coverage));
        let all = format!(
            "#define VM_TRACE {waves}\n#define VM_COVERAGE {coverage}\n#define PORTS {ports}\n\
             {SHIM}{includes}"
        );
        write(&directory.join("all.cpp"), &all)?;

        // Parsing Verilator's headers is most of a small design's build, so it is done once.
        let header =
            runtime_entry(tools, &["-x", "c++-header", "prelude.h", "-o", "prelude.h.gch"])?;
        let mut command = compiler(tools, directory);
        command.args(flags).arg("-include").arg(header.join("prelude.h"));
        command.args(["-Iobj", "-shared", "all.cpp", "-o", LIBRARY]);
        let optional = [("verilated_vcd_c", self.waves), ("verilated_cov", self.coverage)];
        let wanted = optional.into_iter().filter_map(|(name, wanted)| wanted.then_some(name));
        for name in ["verilated", "verilated_threads"].into_iter().chain(wanted) {
            command.arg(runtime_object(tools, name)?);
        }
        process::run(&mut command)?;
        // Only the header is needed from here on.
        sources.iter().for_each(|name| drop(fs::remove_file(generated.join(name))));
        Ok(())
    }
}
