//! The FPGAs that the flow can target.

use chipwright_base::{Error, Result, text::squeezed};
use serde::{Serialize, Serializer};
use std::fmt;

/// FPGAs that share their cells and tools.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FpgaFamily {
    /// Lattice iCE40.
    Ice40,
    /// Lattice ECP5.
    Ecp5,
}

/// An FPGA die.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// What `--part` calls it.
    pub name: &'static str,
    /// Its family.
    pub family: FpgaFamily,
    /// The option that selects it in nextpnr.
    pub nextpnr_flag: &'static str,
    /// Whether it has hard multipliers.
    pub has_dsp: bool,
    /// The package in which cores are measured.
    pub package: &'static str,
}

const fn ice40(name: &'static str, flag: &'static str, package: &'static str) -> Part {
    Part { name, family: FpgaFamily::Ice40, nextpnr_flag: flag, has_dsp: false, package }
}

const fn ecp5(name: &'static str, flag: &'static str) -> Part {
    Part { name, family: FpgaFamily::Ecp5, nextpnr_flag: flag, has_dsp: true, package: "CABGA381" }
}

/// The parts without transceivers.
pub const PARTS: [Part; 9] = [
    Part { has_dsp: true, ..ice40("ice40-up5k", "--up5k", "sg48") },
    ice40("ice40-hx1k", "--hx1k", "tq144"),
    ice40("ice40-hx8k", "--hx8k", "ct256"),
    ice40("ice40-lp1k", "--lp1k", "qn84"),
    ice40("ice40-lp8k", "--lp8k", "cm81"),
    ecp5("ecp5-12f", "--12k"),
    ecp5("ecp5-25f", "--25k"),
    ecp5("ecp5-45f", "--45k"),
    ecp5("ecp5-85f", "--85k"),
];

/// The ECP5s with transceivers for 5 Gb/s. They are made in the fastest grade alone.
const ECP5_5G: [Part; 2] =
    [ecp5("ecp5-um5g-45f", "--um5g-45k"), ecp5("ecp5-um5g-85f", "--um5g-85k")];

impl Part {
    /// Finds a part by its name, or by the name's second half, such as `85F`.
    pub fn find(name: &str) -> Result<Self> {
        let wanted = squeezed(name);
        let is_wanted = |part: &Part| {
            squeezed(part.name) == wanted || part.name.split('-').next_back() == Some(&wanted)
        };
        let all = [&PARTS[..], &ECP5_5G].concat();
        all.iter().copied().find(is_wanted).ok_or_else(|| {
            Error::input(format!("there is no part named {name:?}"))
                .help(format!("use one of {}", Self::list(&all)))
        })
    }

    /// The names of `parts`, for a message.
    pub fn list(parts: &[Self]) -> String {
        parts.iter().map(|part| part.name).collect::<Vec<_>>().join(", ")
    }

    /// The device on which cores are measured: the usual package, and the slowest grade.
    pub fn device(self) -> Device {
        Device { part: self, package: self.package.to_owned(), speed: self.slowest_grade() }
    }

    pub(crate) fn slowest_grade(self) -> Option<u8> {
        (self.family == FpgaFamily::Ecp5).then_some(if ECP5_5G.contains(&self) { 8 } else { 6 })
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

impl Serialize for Part {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

/// A part as one buys it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Device {
    /// The die.
    pub part: Part,
    /// The package, as nextpnr spells it.
    pub package: String,
    /// The speed grade, in a family that has grades.
    pub speed: Option<u8>,
}
