//! Generators as people write them. Nothing here guesses a base or a bit order.

use super::Trellis;
use crate::{Error, Result, bits};
use std::ops::RangeInclusive;

/// The constraint lengths.
pub(super) const K: RangeInclusive<usize> = 3..=11;
/// The longest constraint of a decoder that works on all states at once.
pub(super) const FAST_K: usize = 9;

/// Codes in wide use, with their generators in rising order.
const KNOWN: &[(&str, &[usize])] = &[
    ("the K=4 code of sun-nrnsc and cc1101", &[0o13, 0o17]),
    ("the K=5 code of GSM", &[0o23, 0o33]),
    ("the best K=5 code of rate 1/2", &[0o23, 0o35]),
    ("the best K=6 code of rate 1/2", &[0o53, 0o75]),
    ("the K=7 code of wifi-k7 and ccsds-k7", &[0o133, 0o171]),
    ("the code of lte-tbcc", &[0o133, 0o165, 0o171]),
    ("the code of tbc-4", &[0o117, 0o127, 0o155, 0o171]),
    ("the code of tbc-8", &[0o117, 0o127, 0o135, 0o135, 0o145, 0o155, 0o171, 0o173]),
    ("the best K=8 code of rate 1/2", &[0o247, 0o371]),
    ("the K=9 code of UMTS at rate 1/2", &[0o561, 0o753]),
    ("the K=9 code of UMTS at rate 1/3", &[0o557, 0o663, 0o711]),
];

/// `taps` with its `k` bits in the other order.
pub(super) fn reversed(taps: usize, k: usize) -> usize {
    taps.reverse_bits() >> (usize::BITS as usize - k)
}

/// Generators as `--poly` takes them.
pub fn octal(generators: &[usize]) -> String {
    generators.iter().map(|taps| format!("{taps:#o}")).collect::<Vec<_>>().join(",")
}

/// A warning, if the generators are those of a known code with their bits reversed.
pub(super) fn reversal_warning(trellis: &Trellis) -> Option<String> {
    let mirror: Vec<usize> =
        trellis.generators().iter().map(|&taps| reversed(taps, trellis.k())).collect();
    let mut sorted = mirror.clone();
    sorted.sort_unstable();
    let (name, _) = KNOWN.iter().find(|(_, generators)| **generators == sorted)?;
    Some(format!(
        "with their bits reversed, these generators are {name}. Here the top bit taps the newest \
         input; if yours come from libfec or GNU Radio, use `poly` {}",
        octal(&mirror)
    ))
}

/// Reads numbers with a prefix, and those without one where octal is the only reading that fits `k`,
/// or without that, 9 bits.
pub(super) fn numbers(words: &[&str], k: Option<usize>) -> Result<Vec<usize>> {
    let read = |bare_radix: u32| -> Vec<Option<usize>> {
        words.iter().map(|word| number(word, bare_radix)).collect()
    };
    if let Some((word, _)) = words.iter().zip(read(10)).find(|(_, value)| value.is_none()) {
        let help = if word.starts_with(['-', '~', '!']) {
            "to invert an output, give its plain generator and --invert, such as --invert 01"
        } else {
            "write octal as 0o133, hexadecimal as 0x5b, or binary as 0b1011011"
        };
        return Err(Error::input(format!("{word:?} is not a generator")).help(help));
    }
    let decimal: Vec<usize> = read(10).into_iter().flatten().collect();
    let fits = |values: &[usize]| values.iter().all(|taps| taps >> k.unwrap_or(FAST_K) == 0);
    let as_octal = read(8).into_iter().collect::<Option<Vec<usize>>>();
    let list = words.join(",");
    let problem = match &as_octal {
        Some(values) if *values == decimal || !fits(&decimal) => return Ok(values.clone()),
        Some(values) => Error::input(format!("{list} may be octal or decimal"))
            .help(format!("if it is octal, write {}", octal(values))),
        None => Error::input(format!("{list} is not octal")),
    };
    if !fits(&decimal) {
        return Err(
            problem.help("write octal as 0o133, hexadecimal as 0x5b, or binary as 0b1011011")
        );
    }
    let k = k.unwrap_or_else(|| bits::width_of(decimal.iter().copied().max().unwrap_or(0)));
    let mirror: Vec<usize> = decimal.iter().map(|&taps| reversed(taps, k)).collect();
    Err(problem
        .note(format!("as decimal with the top bit on the newest input, it is {}", octal(&decimal)))
        .note(format!(
            "as decimal from GNU Radio or libfec, which reverse the bits, it is {}",
            octal(&mirror)
        )))
}

fn number(word: &str, bare_radix: u32) -> Option<usize> {
    let word = word.to_ascii_lowercase().replace('_', "");
    let prefixes = [("0o", 8), ("0x", 16), ("0b", 2)];
    let prefixed = prefixes.iter().find_map(|&(p, radix)| Some((word.strip_prefix(p)?, radix)));
    let (digits, radix) = prefixed.unwrap_or((&word, bare_radix));
    usize::from_str_radix(digits, radix).ok()
}
