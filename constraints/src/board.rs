//! A checked board description, and the boards that are built in.

use crate::{Device, Part, file};
use chipwright_base::{Error, Result, text, text::squeezed};
use serde::Serialize;
use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

/// The name of a design's main clock port, which every board has.
pub const CLOCK: &str = "clk";

/// What stands for the bitstream's path in a programming command.
pub const BITSTREAM: &str = "{bitstream}";

/// The packages that have no PLL, by note 1 of the family table in Lattice's iCE40 LP/HX data sheet.
const WITHOUT_PLL: [&str; 5] = ["swg16", "cm36", "cb81", "qn84", "vq100"];

const BUILT_IN: [&str; 7] = [
    include_str!("../boards/icebreaker.toml"),
    include_str!("../boards/hx8k-breakout.toml"),
    include_str!("../boards/ulx3s.toml"),
    include_str!("../boards/orangecrab.toml"),
    include_str!("../boards/cariboulite.toml"),
    include_str!("../boards/tinysdr.toml"),
    include_str!("../boards/sdr-at86rf215.toml"),
];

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
    /// The boards that need no file.
    pub fn built_in() -> Vec<Self> {
        BUILT_IN.map(|text| Self::parse(text, "").expect("built-in boards are tested")).into()
    }

    /// Finds a built-in board by its name, or else reads the file of that name.
    pub fn find(name: &Path) -> Result<Self> {
        let built_in = Self::named(&name.to_string_lossy());
        let is_path = name.exists() || name.extension().is_some() || name.iter().count() > 1;
        if built_in.is_ok() || !is_path {
            return built_in;
        }
        let stem = name.file_stem().unwrap_or_default().to_string_lossy();
        Self::parse(&text::read(name)?, &stem).map_err(|error| error.at(name.display()))
    }

    /// Reads a board file's text. `name` serves if the file gives none.
    pub fn parse(text: &str, name: &str) -> Result<Self> {
        file::parse(text, name)
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let boards = Self::built_in();
        let is_wanted = |board: &&Self| {
            board.aliases.iter().chain([&board.name]).any(|known| squeezed(known) == squeezed(name))
        };
        boards.iter().find(is_wanted).cloned().ok_or_else(|| {
            let names: Vec<&str> = boards.iter().map(|board| board.name.as_str()).collect();
            Error::input(format!("there is no board named {name:?}"))
                .note(format!("the built-in boards are {}", names.join(", ")))
                .help(
                    "to describe another, start from the file that `chipwright boards NAME` prints",
                )
        })
    }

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

    /// The frequency of [`CLOCK`], to the nearest hertz.
    pub fn clock_hz(&self) -> u32 {
        (self.clock_mhz * 1e6).round() as u32
    }
}
