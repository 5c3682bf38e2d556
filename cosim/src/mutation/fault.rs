//! The faults that the back end's Verilog has room for.

use chipwright_base::design::{Site, SourceMap};
use chipwright_golden::Rng;
use rand::{SeedableRng, seq::SliceRandom};
use serde::Serialize;
use std::{fmt, ops::Range};

/// What a fault does to one bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    /// Turns it over.
    Inverted,
    /// Holds it at 0.
    Low,
    /// Holds it at 1.
    High,
}

/// A fault in one bit of an assigned value, a condition, or a word of a ROM.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Fault {
    /// Its line in the design's text, from 1.
    pub line: usize,
    /// What is assigned there, or `if` for a condition.
    pub target: String,
    /// Which bit.
    pub bit: usize,
    /// What becomes of the bit.
    pub effect: Effect,
    #[serde(skip)]
    pub(super) site: Wrapped,
}

/// The expression that a fault wraps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Wrapped {
    pub span: Range<usize>,
    width: usize,
    /// A word of a ROM is spoilt as it is read, since its contents must be constants.
    address: Option<usize>,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let effect = match self.effect {
            Effect::Inverted => "inverted",
            Effect::Low => "held at 0",
            Effect::High => "held at 1",
        };
        match &*self.target {
            "if" => write!(f, "line {}: the condition {effect}", self.line),
            target => write!(f, "line {}: bit {} of {target} {effect}", self.line, self.bit),
        }
    }
}

impl Fault {
    /// `value` with this fault in it whenever `active` holds.
    pub(super) fn around(&self, value: &str, active: &str) -> String {
        let operator = match self.effect {
            Effect::Inverted => "^",
            Effect::Low => "& ~",
            Effect::High => "|",
        };
        let (width, bit) = (self.site.width, self.bit);
        let only =
            self.site.address.map_or(String::new(), |at| format!(" && read_address == {at}"));
        // An unsigned mask would make a signed product or shift unsigned.
        format!("(({value}) {operator} ({active}{only} ? {width}'sd1 << {bit} : {width}'sd0))")
    }
}

/// Every fault that the sites of `verilog` have room for.
fn all(verilog: &str, map: &SourceMap) -> Vec<Fault> {
    let line_ends: Vec<usize> = verilog.match_indices('\n').map(|(at, _)| at).collect();
    let mut faults = Vec::new();
    for (span, site) in map.sites() {
        let line = 1 + line_ends.partition_point(|&end| end < span.start);
        let mut add = |line: usize, target: &str, width: usize, address, effects: &[Effect]| {
            let site = Wrapped { span: span.clone(), width, address };
            for (bit, &effect) in (0..width).flat_map(|bit| effects.iter().map(move |it| (bit, it)))
            {
                faults.push(Fault {
                    line,
                    target: target.to_owned(),
                    bit,
                    effect,
                    site: site.clone(),
                });
            }
        };
        // Holding a bit of a constant either inverts it or does nothing.
        match site {
            Site::Value { target, bits, constant: true } => {
                add(line, target, *bits, None, &[Effect::Inverted])
            }
            Site::Value { target, bits, .. } => {
                add(line, target, *bits, None, &[Effect::Inverted, Effect::Low, Effect::High]);
            }
            Site::Rom { bits, addresses, gap } => {
                for address in addresses.clone() {
                    let line = line + 1 + address - addresses.end - gap;
                    add(line, "memory_words", *bits, Some(address), &[Effect::Inverted]);
                }
            }
            _ => {}
        }
    }
    faults
}

/// Up to `count` faults, in the order of the text. They are drawn evenly and without repeats, but
/// ROMs get at most a quarter: a large table would leave hardly any for the logic.
pub(super) fn draw(verilog: &str, map: &SourceMap, count: usize, seed: u64) -> Vec<Fault> {
    let mut faults = all(verilog, map);
    faults.shuffle(&mut Rng::seed_from_u64(seed));
    let mut in_roms = 0;
    faults.retain(|fault| {
        in_roms += usize::from(fault.site.address.is_some());
        fault.site.address.is_none() || in_roms <= count / 4
    });
    faults.truncate(count);
    faults.sort_by_key(|fault| (fault.line, fault.site.span.start, fault.bit));
    faults
}
