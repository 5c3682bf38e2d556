//! Synthesis, and the other questions that yosys answers.

use crate::{
    Flow, Netlist, ecp5_blocks,
    step::{self, Step},
    tools::Tool,
};
use chipwright_base::{Error, Result, design::Design};
use chipwright_boards::{FpgaFamily, Part, is_identifier};
use std::path::PathBuf;

/// Lists the signals that latches drive, once `proc` has run.
const LIST_LATCHES: &str = "select -list t:$*dlatch* t:$sr %u %co:+[Q] w:* %i";

/// How yosys says that modules do not fit together.
const BAD_VERILOG: [&str; 2] = ["is not part of the design", "does not have a p"];

/// `name`, if it is safe to put in a script.
pub(crate) fn checked_top(name: &str) -> Result<&str> {
    if is_identifier(name) {
        return Ok(name);
    }
    Err(Error::input(format!("{name:?} cannot name a top module"))
        .help("use letters, digits and underscores, and start with a letter"))
}

/// A latch that yosys infers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Latch {
    /// Which of the given files holds it.
    pub file: usize,
    /// What it drives, as `module/signal`.
    pub signal: String,
}

impl Flow {
    fn synthesis_command(&self, part: Part, top: &str) -> String {
        let dsp = if part.has_dsp { " -dsp" } else { "" };
        match part.family {
            // yosys 0.71 reorders a block RAM's contents with exclusive-ors, so the undefined bits beside
            // a narrow ROM would spoil its defined ones. They are made zeros before that step.
            FpgaFamily::Ice40 => format!(
                "synth_ice40{dsp} -top {top} -run :map_ram\n\
                 memory_libmap -lib +/ice40/brams.txt -lib +/ice40/spram.txt -no-auto-huge\n\
                 setundef -zero -params t:$__ICE40_RAM4K_\n\
                 synth_ice40{dsp} -run map_ram:"
            ),
            FpgaFamily::Ecp5 if self.wide_luts => "synth_ecp5".to_owned(),
            FpgaFamily::Ecp5 => "synth_ecp5 -nowidelut".to_owned(),
        }
    }

    pub(crate) fn yosys(
        &self,
        doing: String,
        script: &str,
        files: &[(&str, &[u8])],
    ) -> Result<PathBuf> {
        let inputs = [&[("script.ys", script.as_bytes())], files].concat();
        let arguments = vec!["-s".to_owned(), "script.ys".to_owned()];
        self.run(&Step { tool: Tool::Yosys, doing, arguments, inputs })
    }

    /// Finds the latches in each of `files`, which are Verilog texts, in one quick run.
    pub fn latches(&self, files: &[impl AsRef<str>]) -> Result<Vec<Latch>> {
        self.latches_under(files, "hierarchy")
    }

    /// The same, in the modules that the command `hierarchy` leaves.
    fn latches_under(&self, files: &[impl AsRef<str>], hierarchy: &str) -> Result<Vec<Latch>> {
        let names: Vec<String> = (0..files.len()).map(|file| format!("{file}.v")).collect();
        let check = |name| {
            format!(
                "design -reset\nread_verilog {name}\n{hierarchy}\nproc\n\
                 tee -q -o {name}.latches {LIST_LATCHES}\n"
            )
        };
        let script: String = names.iter().map(check).collect();
        let inputs =
            names.iter().zip(files).map(|(name, text)| (&**name, text.as_ref().as_bytes()));
        let directory =
            self.yosys("Looking for latches".to_owned(), &script, &inputs.collect::<Vec<_>>())?;
        let mut latches = Vec::new();
        for (file, name) in names.iter().enumerate() {
            let list = step::read_text(&directory.join(format!("{name}.latches")))?;
            latches.extend(list.lines().map(|signal| Latch { file, signal: signal.to_owned() }));
        }
        Ok(latches)
    }

    /// Maps `design` to the cells of `part`. A latch fails the check.
    pub fn synthesise(&self, design: &Design, part: Part) -> Result<Netlist> {
        let top = checked_top(&design.top)?;
        let command = self.synthesis_command(part, top);
        // A run of its own leaves the synthesis script as it is.
        let latches = self.latches_under(&[&design.verilog], &format!("hierarchy -top {top}"))?;
        if !latches.is_empty() {
            let signals: Vec<&str> = latches.iter().map(|latch| latch.signal.as_str()).collect();
            return Err(Error::check(format!("{top} has latches: {}", signals.join(", ")))
                .help("assign each of these on every path through its combinational block"));
        }
        let script = format!("read_verilog design.v\n{command} -top {top} -json netlist.json\n");
        let files = [("design.v", design.verilog.as_bytes())];
        let directory = self.yosys(format!("Synthesising {top}"), &script, &files);
        Netlist::read(&directory.map_err(|error| step::blame(error, &BAD_VERILOG, top))?, top, part)
    }

    /// Maps `design` to the cells of `part`, and writes the result as Verilog that stands alone:
    /// a module with the design's name and ports, and the cells' models.
    pub fn simulation_netlist(&self, design: &Design, part: Part) -> Result<Design> {
        let netlist = self.synthesise(design, part)?;
        let json = ("netlist.json", &netlist.top_alone()[..]);
        let mut verilog = self.with_cell_models("read_json", json, &design.top, part.family)?;
        verilog.extend((netlist.count("DP16KD") > 0).then(ecp5_blocks::block_ram));
        verilog.extend((netlist.count("MULT18X18D") > 0).then(ecp5_blocks::multiplier));
        Ok(Design { verilog, ..design.clone() })
    }

    /// Reads `file` with the command `read`, and writes `top` as Verilog, with yosys's model in the
    /// place of each cell that has one.
    pub(crate) fn with_cell_models(
        &self,
        read: &str,
        file: (&str, &[u8]),
        top: &str,
        family: FpgaFamily,
    ) -> Result<String> {
        let models = match family {
            FpgaFamily::Ice40 => "+/ice40/cells_sim.v",
            FpgaFamily::Ecp5 => "+/ecp5/cells_sim.v",
        };
        // A write that a tied mask disables gets an unknown address, which Verilator cannot compile.
        let script = format!(
            "{read} {}\nread_verilog -defer -overwrite -nowb {models}\ndelete =*DP16KD\n\
             hierarchy -top {top}\nproc\nflatten\nopt_expr\nopt_clean -purge\nsetundef -zero t:$memwr*\nsplitnets\n\
             rename -hide\nopt_clean -purge\nwrite_verilog -noattr netlist.v\n",
            file.0
        );
        let directory = self.yosys(format!("Writing the netlist of {top}"), &script, &[file])?;
        step::read_text(&directory.join("netlist.v"))
    }
}
