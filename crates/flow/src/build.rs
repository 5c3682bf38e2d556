//! A bitstream for a board, held to the board's clocks.

use crate::{
    Area, ClockTiming, Flow, Netlist, Seeds, Timing, oscillator,
    step::{self, Step},
    tools::Tool,
};
use chipwright_base::{
    Error, Result,
    design::{Design, Port},
    output,
};
use chipwright_boards::{Board, Device, FpgaFamily, Part};
use std::path::{Path, PathBuf};

/// What nextpnr hands to the packer.
const ROUTED: &str = "routed.txt";
/// The same design as a netlist, which nextpnr writes for ECP5.
pub(crate) const ROUTED_NETLIST: &str = "routed.json";

/// A board, and the constraints that it puts on one top level.
#[derive(Clone, Debug)]
struct Target<'a> {
    board: &'a Board,
    device: Device,
    constraints: String,
}

impl Target<'_> {
    /// The frequency that a clock must reach. One made in the design is held to nextpnr's figure,
    /// which is a PLL's output or else the main clock's.
    fn required_mhz(&self, timing: &ClockTiming) -> f64 {
        let given = self.board.pins.get(&timing.clock).and_then(|signal| signal.mhz);
        given.unwrap_or(timing.target_mhz)
    }

    /// The clock with the least margin, and its speed as a fraction of what it must reach.
    fn tightest<'t>(&self, timing: &'t Timing) -> (&'t ClockTiming, f64) {
        let fastest = |clock| self.required_mhz(clock) * self.board.clock_tolerance();
        let margins = timing.clocks.iter().map(|it| (it, it.fmax_mhz / fastest(it)));
        margins.min_by(|a, b| a.1.total_cmp(&b.1)).expect("a timing has a clock")
    }

    fn too_slow(&self, top: &str, misses: &[Timing]) -> Error {
        let margin = |timing| self.tightest(timing).1;
        let best = misses.iter().max_by(|a, b| margin(a).total_cmp(&margin(b)));
        let best = best.expect("there is at least one seed");
        let (slow, margin) = self.tightest(best);
        let (board, clock, required) = (&self.board.name, &slow.clock, self.required_mhz(slow));
        let mut error = Error::check(format!(
            "{top} fails timing on {board}: it reaches {} MHz, and {clock} runs at {required} MHz",
            slow.fmax_mhz
        ));
        if self.board.internal_clock {
            error = error.note("the FPGA's own oscillator may run 10% faster than that");
        }
        if misses.len() > 1 {
            error = error.note(format!("that is the best of {} seeds", misses.len()));
        }
        if let Some(path) = &slow.critical_path {
            error = error.note(format!("the critical path is {path}"));
        }
        error.note(format!("no bitstream was written; the log is {}", best.log.display())).help(
            if margin > 0.9 {
                "it is close, and another placement may pass: try --seeds 10"
            } else {
                "build a simpler design, or use a board with a slower clock or a faster part"
            },
        )
    }
}

/// How nextpnr says that a pin or package is wrong. Only its database knows them.
const BAD_BOARD: [&str; 3] =
    ["does not have a pin", "does not exist for package", "Unsupported package"];

/// A bitstream that meets timing, and what it was made from.
#[derive(Clone, Debug)]
pub struct Bitstream {
    /// The part that it is for.
    pub part: Part,
    /// What the design takes.
    pub area: Area,
    /// Its timing.
    pub timing: Timing,
    pub(crate) top: String,
    pub(crate) ports: Vec<Port>,
    pub(crate) board: Board,
    /// The directory of nextpnr's results.
    pub(crate) routed: PathBuf,
    /// Each file's contents after its extension, the bitstream first.
    files: Vec<(&'static str, Vec<u8>)>,
}

impl Bitstream {
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.files[0].1
    }

    /// Writes the bitstream, its Verilog, constraints and logs, and returns the bitstream's path.
    pub fn write(&self, directory: &Path) -> Result<PathBuf> {
        let path = |extension| directory.join(format!("{}.{extension}", self.top));
        output::write_all(self.files.iter().map(|(extension, bytes)| (path(extension), bytes)))?;
        Ok(path(&self.files[0].0))
    }
}

impl Flow {
    /// Builds `design` for `board`, with the first of `seeds` that meets timing. If none does, the
    /// check fails. `part` picks among the parts that the board is sold with.
    pub fn build(
        &self,
        design: &Design,
        board: &Board,
        part: Option<Part>,
        seeds: Seeds,
    ) -> Result<Bitstream> {
        let (top, clocked) = (design.top.clone(), oscillator::clocked(design, board));
        let design = clocked.as_ref().unwrap_or(design);
        let ports: Vec<_> = design.ports.iter().map(|port| (&*port.name, port.bits)).collect();
        let (device, constraints) = (board.device(part)?, board.constraints(&ports)?);
        let (part, family) = (device.part, device.part.family);
        let target = &Target { board, device, constraints };
        let netlist = self.synthesise(design, part)?;
        let area = self
            .area_on(&netlist, &target.device, Some(&target.constraints))
            .map_err(|error| step::blame(error, &BAD_BOARD, &format!("board {}", board.name)))?;
        let mut misses = Vec::new();
        for seed in seeds.each() {
            let directory = self.place_on_board(&netlist, target, seed)?;
            let mut timing = Timing::read(&directory, &netlist, seed)?;
            timing.clocks.iter_mut().for_each(|it| it.target_mhz = target.required_mhz(it));
            if target.tightest(&timing).1 < 1.0 {
                misses.push(timing);
                continue;
            }
            let files = vec![
                self.pack(family, &step::read(&directory.join(ROUTED))?)?,
                ("v", design.verilog.clone().into()),
                (family.constraints_extension(), target.constraints.clone().into()),
                ("yosys.log", step::read(&netlist.log)?),
                ("nextpnr.log", step::read(&timing.log)?),
            ];
            let (ports, board) = (design.ports.clone(), board.clone());
            return Ok(Bitstream {
                part,
                area,
                timing,
                top,
                ports,
                board,
                routed: directory,
                files,
            });
        }
        Err(target.too_slow(&top, &misses))
    }

    fn place_on_board(&self, netlist: &Netlist, target: &Target, seed: u32) -> Result<PathBuf> {
        let (board, family) = (target.board, target.device.part.family);
        let doing = format!("Placing and routing {} on {}, seed {seed}", netlist.top, board.name);
        let results: &[&str] = match family {
            FpgaFamily::Ice40 => &["--asc", ROUTED],
            FpgaFamily::Ecp5 => &["--textcfg", ROUTED, "--write", ROUTED_NETLIST],
        };
        let pins = format!("--{}", family.constraints_extension());
        let (mhz, seed) = (board.clock_mhz.to_string(), seed.to_string());
        let options = ["--timing-allow-fail", "--freq", &mhz, "--seed", &seed, &pins, "pins.txt"];
        let options = [&options, results].concat();
        let files = [("pins.txt", target.constraints.as_bytes())];
        self.nextpnr(doing, netlist, &target.device, &options, &files)
            .map_err(|error| step::blame(error, &BAD_BOARD, &format!("board {}", board.name)))
    }

    /// The bitstream's usual extension, and its bytes.
    fn pack(&self, family: FpgaFamily, routed: &[u8]) -> Result<(&'static str, Vec<u8>)> {
        let (extension, options) = match family {
            FpgaFamily::Ice40 => ("bin", &[][..]),
            FpgaFamily::Ecp5 => ("bit", &["--compress"][..]),
        };
        let directory = self.run(&Step {
            tool: Tool::Packer(family),
            doing: "Writing the bitstream".to_owned(),
            arguments: options.iter().chain(&[ROUTED, "bitstream"]).map(|&it| it.into()).collect(),
            inputs: vec![(ROUTED, routed)],
        })?;
        Ok((extension, step::read(&directory.join("bitstream"))?))
    }
}
