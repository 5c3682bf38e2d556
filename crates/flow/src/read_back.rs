//! From a finished bitstream back to Verilog that can be simulated.

use crate::{
    Bitstream, Flow,
    build::ROUTED_NETLIST,
    netlist::File,
    routed,
    step::{self, Step},
    tools::Tool,
};
use chipwright_base::{Error, Result, cache, process, program::ICEBOX_VLOG};
use chipwright_boards::FpgaFamily;

impl Flow {
    /// Fails now if [`read_back`](Self::read_back) would lack a tool for `family`.
    pub fn check_read_back(&self, family: FpgaFamily) -> Result<()> {
        match family {
            FpgaFamily::Ice40 => ICEBOX_VLOG.find().map(drop),
            FpgaFamily::Ecp5 => Ok(()),
        }
    }

    /// Verilog that stands alone, and does what `built` would make the chip do. Its one-bit ports
    /// have the design's names.
    ///
    /// On iCE40 it comes from the bitstream's own bytes and the board's pins. No tool does that for
    /// ECP5, so there it comes from nextpnr's routed netlist.
    pub fn read_back(&self, built: &Bitstream) -> Result<String> {
        if built.area.dsp > 0 {
            return Err(Error::input("a design with hard multipliers cannot be read back"));
        }
        match built.part.family {
            FpgaFamily::Ice40 => {
                let logic = self.logic_of(&self.unpack(built.bytes())?, built)?;
                self.with_cell_models(
                    "read_verilog",
                    ("chip.v", &logic),
                    &built.top,
                    FpgaFamily::Ice40,
                )
            }
            FpgaFamily::Ecp5 => {
                let mut file: File = step::read_json(&built.routed.join(ROUTED_NETLIST))?;
                let top = file.modules.pop_first();
                let (_, top) = top.ok_or_else(|| Error::tool("nextpnr wrote no module"))?;
                routed::verilog(&built.top, &top)
            }
        }
    }

    /// The configuration in an iCE40's bitstream, as text.
    fn unpack(&self, bitstream: &[u8]) -> Result<Vec<u8>> {
        let directory = self.run(&Step {
            tool: Tool::Packer(FpgaFamily::Ice40),
            doing: "Unpacking the bitstream".to_owned(),
            arguments: ["-u", "bitstream", "chip.asc"].map(String::from).into(),
            inputs: vec![("bitstream", bitstream)],
        });
        step::read(
            &directory.map_err(|it| it.at("the bitstream does not unpack"))?.join("chip.asc"),
        )
    }

    /// What an iCE40 computes with `configuration`, as Verilog whose block RAMs are still cells.
    fn logic_of(&self, configuration: &[u8], built: &Bitstream) -> Result<Vec<u8>> {
        let Bitstream { top, board, ports, .. } = built;
        // icebox_vlog misreads the options in a full constraint file.
        let mut pins = String::new();
        for port in ports.iter().filter(|port| port.bits == 1) {
            pins += &format!("set_io {} {}\n", port.name, board.signal(&port.name)?.pins[0]);
        }
        let (program, package) = (ICEBOX_VLOG.find()?, board.device(Some(built.part))?.package);
        let arguments = ["-s", "-S", "-n", top, "-d", &package, "-p", "pins.pcf", "chip.asc"];
        let words = arguments.into_iter().chain([&*pins, &program.banner]).map(str::as_bytes);
        let key = cache::key(words.chain([configuration]));
        let directory = self.cache.join(format!("{}-{key}", ICEBOX_VLOG.name));
        cache::entry(&directory, |directory| {
            (self.progress)("Turning the bitstream into Verilog");
            step::write(&directory.join("pins.pcf"), pins.as_bytes())?;
            step::write(&directory.join("chip.asc"), configuration)?;
            let verilog = process::run(program.command().args(arguments).current_dir(directory))?;
            step::write(&directory.join("chip.v"), verilog.as_bytes())
        })?;
        step::read(&directory.join("chip.v"))
    }
}
