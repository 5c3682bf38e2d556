//! What release 0.1 could do, and new code does another way.

use crate::{Mutants, source::hardware_lines};
use chipwright_base::Result;
use chipwright_base::design::{Design, Site, SourceMap};
use std::collections::HashMap;

/// How a ROM's words are set and read.
const WORD: &str = "memory_words[";
const READ: &str = "memory_words[read_address]";

impl Mutants {
    /// As [`of`](Self::of), for a design that comes without its map. It finds most sites by reading
    /// the text, but not the inputs of instances or the ports of a RAM.
    pub fn build(design: &Design, count: usize, seed: u64) -> Result<Self> {
        Self::of(design, &read_map(design), count, seed)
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

/// The sites that the back end's text shows.
fn read_map(Design { verilog, top, .. }: &Design) -> SourceMap {
    let (mut map, mut widths, mut in_top) = (SourceMap::default(), HashMap::new(), false);
    let mut words_of_rom = Vec::<(usize, usize)>::new();
    for (line, span) in hardware_lines(verilog) {
        let row = &verilog[span.clone()];
        let row = row.split_once("//").map_or(row, |(code, _)| code);
        let opens = match row.split_whitespace().collect::<Vec<_>>()[..] {
            ["module", name, "("] => {
                in_top = name == top;
                Some(if in_top { Site::TopPorts } else { Site::Ports })
            }
            [_, name, "("] if name.starts_with("u_") => Some(Site::Connections),
            [");"] if std::mem::take(&mut in_top) => Some(Site::TopBody),
            _ => None,
        };
        opens.into_iter().for_each(|site| map.add(span.end..span.end, site));
        let keyword = ["wire ", "reg ", "function "]
            .iter()
            .find_map(|word| row.split_once(&format!(" {word}")));
        widths.extend(keyword.and_then(|(_, rest)| declared(rest)));

        if let Some((address, _)) =
            row.trim_start().strip_prefix(WORD).and_then(|it| it.split_once(']'))
        {
            words_of_rom.extend(address.parse().ok().map(|address| (address, line)));
            continue;
        } else if let (Some(at), &[(first, _), .., (last, last_line)]) =
            (row.find(READ), &words_of_rom[..])
        {
            let (bits, gap, at) = (widths["memory_words"], line - last_line, span.start + at);
            map.add(at..at + READ.len(), Site::Rom { bits, addresses: first..last + 1, gap });
            words_of_rom.clear();
            continue;
        }
        if row.contains("memory_") {
            continue;
        }
        let mut add = |target: &str, bits: usize, from: usize, length: usize| {
            let value = &verilog[from..from + length];
            let constant =
                value.contains('\'') && value.chars().all(|c| c == '\'' || c.is_alphanumeric());
            map.add(from..from + length, Site::Value { target: target.to_owned(), bits, constant });
        };
        let mut after = 0;
        if let Some(from) = row.find(" if (").map(|at| at + 5) {
            let Some(length) = parenthesised(&verilog[span.start + from..]) else { continue };
            add("if", 1, span.start + from, length);
            after = (from + length).min(row.len());
        }
        let rest = &row[after..];
        let found = [" <= ", " = ", " <=\n", " =\n"]
            .iter()
            .filter_map(|sign| Some((rest.find(sign)?, sign.len())));
        if let Some((at, sign)) = found.min()
            && let Some(target) = rest[..at].split([' ', '[']).rfind(|word| !word.ends_with(']'))
            && (after > 0 || !rest[..at].contains('('))
            && !row.starts_with("  initial")
            && !target.starts_with("unused")
            && let Some(&bits) = widths.get(target)
            && let from = span.start + after + at + sign
            && let Some(length) = verilog[from..].find(';')
        {
            add(target, bits, from, length);
        }
    }
    map
}
