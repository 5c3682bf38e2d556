//! The faults that the back end's Verilog has room for.

use crate::source::hardware_lines;
use chipwright_golden::Rng;
use rand::{SeedableRng, seq::SliceRandom};
use serde::Serialize;
use std::{collections::HashMap, fmt, ops::Range};

/// How a memory's words are set and read.
const WORD: &str = "memory_words[";
const READ: &str = "memory_words[read_address]";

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
    pub(super) site: Site,
}

/// The expression that a fault wraps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Site {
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

/// The width and the name that follow a keyword such as `wire`.
fn declared(rest: &str) -> Option<(&str, usize)> {
    let (width, rest) = match rest.trim_start().strip_prefix('[') {
        Some(range) => {
            (range.split_once(':')?.0.parse::<usize>().ok()? + 1, range.split_once(']')?.1)
        }
        None => (1, rest),
    };
    Some((rest.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next()?, width))
}

/// The length of the text before the parenthesis that closes one already open.
fn parenthesised(text: &str) -> Option<usize> {
    let mut depth = 1;
    text.bytes().position(|byte| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    })
}

/// Every fault that `verilog` has room for.
fn all(verilog: &str) -> Vec<Fault> {
    let (mut faults, mut widths, mut rom_read) = (Vec::new(), HashMap::new(), 0);
    for (line, span) in hardware_lines(verilog) {
        let row = &verilog[span.clone()];
        let keyword = ["wire ", "reg ", "function "]
            .iter()
            .find_map(|word| row.split_once(&format!(" {word}")));
        widths.extend(keyword.and_then(|(_, rest)| declared(rest)));
        let mut add = |target: &str, site: Site| {
            // Holding a bit of a constant either inverts it or does nothing.
            let value = &verilog[site.span.clone()];
            let literal =
                value.contains('\'') && value.chars().all(|c| c == '\'' || c.is_alphanumeric());
            let effects: &[Effect] = match literal || site.address.is_some() {
                true => &[Effect::Inverted],
                false => &[Effect::Inverted, Effect::Low, Effect::High],
            };
            for (bit, &effect) in
                (0..site.width).flat_map(|bit| effects.iter().map(move |it| (bit, it)))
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
        let mut after = span.start;
        if let Some(from) = row.find(" if (").map(|at| span.start + at + 5) {
            let Some(length) = parenthesised(&verilog[from..]) else { continue };
            add("if", Site { span: from..from + length, width: 1, address: None });
            after = (from + length).min(span.end);
        }
        let rest = &verilog[after..span.end];
        let found = [" <= ", " = ", " <=\n", " =\n"]
            .iter()
            .filter_map(|sign| Some((rest.find(sign)?, sign.len())));
        if let Some((at, sign)) = found.min()
            && let Some(target) = rest[..at].split([' ', '[']).rfind(|word| !word.ends_with(']'))
            && let Some(&width) = widths.get(target).filter(|_| !target.starts_with("unused"))
            && let Some(length) = verilog[after + at + sign..].find(';')
        {
            let address = row.trim_start().strip_prefix(WORD).and_then(|it| it.split_once(']'));
            let address = address.and_then(|(number, _)| number.parse().ok());
            let mut span = after + at + sign..after + at + sign + length;
            if address.is_some() {
                if rom_read < span.end {
                    rom_read = span.end + verilog[span.end..].find(READ).expect("a ROM is read");
                }
                span = rom_read..rom_read + READ.len();
            }
            add(target, Site { span, width, address });
        }
    }
    faults
}

/// Up to `count` faults, in the order of the text. They are drawn evenly and without repeats, but
/// ROMs get at most a quarter: a large table would leave hardly any for the logic.
pub(super) fn draw(verilog: &str, count: usize, seed: u64) -> Vec<Fault> {
    let mut faults = all(verilog);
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
