//! Generators as people write them. Nothing here guesses a base or a bit order.

use super::Trellis;
use crate::{Error, Result, bits, params::Params};
use chipwright_base::text;
use std::ops::RangeInclusive;

const K: RangeInclusive<usize> = 3..=9;
const OUTPUTS: RangeInclusive<usize> = 2..=8;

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
         input; if yours come from libfec or GNU Radio, use --poly {}",
        octal(&mirror)
    ))
}

/// Reads `--k`, `--poly`, `--feedback` and `--invert`.
pub(super) fn trellis(params: &Params) -> Result<Trellis> {
    let words: Vec<&str> = text::fields(params.text("poly").unwrap_or_default()).collect();
    if words.is_empty() {
        return Err(Error::input("a convolutional code needs generators")
            .help("give --k 7 --poly 0o133,0o171, or a preset such as --code wifi-k7"));
    }
    if !OUTPUTS.contains(&words.len()) {
        return Err(Error::input(format!("--poly takes 2 to 8 generators, not {}", words.len()))
            .note("a systematic code lists its feedback among them, where the data bit is sent"));
    }
    let feedback = params.text("feedback").map(str::trim);
    let feedback = feedback.filter(|word| !word.eq_ignore_ascii_case("none"));
    let given_k = params.number("k", K)?;
    let mut generators = numbers(&[&words[..], feedback.as_slice()].concat(), given_k)?;
    let k = constraint_length(&generators, given_k)?;
    let feedback = feedback.and_then(|_| generators.pop());
    if let Some(taps) = feedback.filter(|taps| taps >> (k - 1) == 0) {
        return Err(Error::input(format!("feedback {taps:#o} does not tap the newest input"))
            .note(format!("its top bit, {:#o} for K={k}, must be set", 1 << (k - 1))));
    }
    let taps = generators.iter().fold(0, |all, taps| all | taps);
    if taps >> (k - 1) == 0 || taps & 1 == 0 {
        let span = (taps.ilog2() + 1 - taps.trailing_zeros()) as usize;
        return Err(Error::input(format!("the generators span {span} bits, but K is {k}"))
            .note("K counts the newest input too; a generator's top bit taps it")
            .help("check --k, and drop any zeros that pad the generators on the right"));
    }
    Ok(Trellis::new(k, generators, feedback, inversion(params, words.len())?))
}

fn inversion(params: &Params, outputs: usize) -> Result<usize> {
    let Some(mask) = params.text("invert").filter(|m| !m.trim().eq_ignore_ascii_case("none"))
    else {
        return Ok(0);
    };
    match text::bits(mask) {
        Ok(digits) if digits.len() == outputs => Ok(bits::pack(&digits) as usize),
        _ => Err(Error::input(format!(
            "--invert takes a 0 or 1 for each of the {outputs} generators, or none, not {mask:?}"
        ))),
    }
}

fn constraint_length(generators: &[usize], given: Option<usize>) -> Result<usize> {
    if generators.contains(&0) {
        return Err(Error::input("a generator of 0 taps nothing"));
    }
    let widest = generators.iter().copied().max().unwrap_or(0);
    let needed = bits::width_of(widest);
    let problem = format!("generator {widest:#o} needs {needed} bits");
    match given {
        Some(k) if needed > k && K.contains(&needed) => {
            let most = (1 << k) - 1;
            Err(Error::input(format!("{problem}, but --k is {k}"))
                .note(format!(
                    "--k counts the current input bit, so K={k} allows generators up to {most:#o}"
                ))
                .help(format!(
                    "use --k {needed}, or run `chipwright presets` to see the standard codes"
                )))
        }
        Some(k) if needed <= k => Ok(k),
        None if K.contains(&needed) => Ok(needed),
        _ => Err(Error::input(format!("{problem}, but K is from 3 to 9"))),
    }
}

/// Reads numbers with a prefix, and those without one where octal is the only reading that fits.
fn numbers(words: &[&str], k: Option<usize>) -> Result<Vec<usize>> {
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
    let fits = |values: &[usize]| values.iter().all(|taps| taps >> k.unwrap_or(*K.end()) == 0);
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
