//! A checked board description.

use crate::{Device, Part};
use chipwright_base::{Error, Result};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

/// The name of a design's main clock port, which every board has.
pub const CLOCK: &str = "clk";

/// What stands for the bitstream's path in a programming command.
pub const BITSTREAM: &str = "{bitstream}";

/// The packages that have no PLL, by note 1 of the family table in Lattice's iCE40 LP/HX data sheet.
const WITHOUT_PLL: [&str; 5] = ["swg16", "cm36", "cb81", "qn84", "vq100"];

/// What a port of the top level is wired to.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Signal {
    /// The package pins, bit 0 first.
    pub pins: Vec<String>,
    /// The frequency, if it is a clock.
    pub mhz: Option<f64>,
    /// Whether a low level means "on", or a pair is wired swapped. The design does the inverting.
    pub active_low: bool,
    /// Whether the FPGA's pull-up is on.
    pub pull_up: bool,
    /// The I/O standard, if it is not LVCMOS33. On iCE40 it can only be [`LVDS`].
    pub io_standard: Option<String>,
    /// Whether it is the pin that an iCE40's PLL takes for itself.
    pub pll_pad: bool,
    /// Whether the pins are only a suggestion, which the user must wire or change.
    pub suggested: bool,
}

/// The I/O standard of a differential pair that is named by one of its pins.
pub const LVDS: &str = "LVDS";

/// A board. Only [`Board::find`] and [`Board::parse`] make one, and they check it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Board {
    /// What `--board` calls it.
    pub name: String,
    /// Other names that find it.
    pub aliases: Vec<String>,
    /// Its maker and model.
    pub description: String,
    /// The parts that it is sold with. The first is the default.
    pub parts: Vec<Part>,
    /// The package, as nextpnr spells it.
    pub package: String,
    /// The speed grade, in a family that has grades.
    pub speed: Option<u8>,
    /// The frequency of [`CLOCK`].
    pub clock_mhz: f64,
    /// Whether that comes from the FPGA's own oscillator, and so has no pin.
    pub internal_clock: bool,
    /// Its signals, by the name of the port that takes each.
    pub pins: BTreeMap<String, Signal>,
    /// The ports whose pairs take the FPGA's own 100 Ω terminator.
    pub terminated: BTreeSet<String>,
    /// The supply of an ECP5's configuration bank, if the file gives it.
    pub config_volts: Option<f64>,
    /// Commands that program it, in order of preference.
    pub program: Vec<Vec<String>>,
    /// What a user must know to program it and read its UART.
    pub notes: Vec<String>,
    /// The file that it was read from.
    #[serde(skip)]
    pub source: String,
}

impl Board {
    /// The board's FPGA: `part` if the board is sold with it, or by default the first.
    pub fn device(&self, part: Option<Part>) -> Result<Device> {
        let part = part.unwrap_or(self.parts[0]);
        if !self.parts.contains(&part) {
            return Err(Error::input(format!("{} does not come with {part}", self.name))
                .help(format!("use --part with one of {}", Part::list(&self.parts))));
        }
        Ok(Device { part, package: self.package.clone(), speed: self.speed })
    }

    /// Whether its FPGA has a PLL. nextpnr places one even in a package that cannot power it.
    pub fn has_pll(&self) -> bool {
        !WITHOUT_PLL.iter().any(|package| self.package.starts_with(package))
    }

    /// What `port` is wired to.
    pub fn signal(&self, port: &str) -> Result<&Signal> {
        self.pins.get(port).ok_or_else(|| {
            Error::input(format!("board {} has no pin for the port {port}", self.name))
                .help(format!("add `{port} = \"PIN\"` under [pins] in a board file"))
        })
    }

    /// How much faster than it should the clock may run, as a factor. Lattice's data sheet gives the
    /// oscillator 10% at commercial temperatures.
    pub fn clock_tolerance(&self) -> f64 {
        if self.internal_clock { 1.1 } else { 1.0 }
    }

    /// The frequency of [`CLOCK`], to the nearest hertz.
    pub fn clock_hz(&self) -> u32 {
        (self.clock_mhz * 1e6).round() as u32
    }
}
