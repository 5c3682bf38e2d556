//! A validated BCH code.

use crate::{
    Error, Quantiser, Result,
    codes::gf::Field,
    config::{optional, within},
    params::Arch,
};
use std::ops::RangeInclusive;

/// The lengths of a codeword.
pub(super) const LENGTHS: RangeInclusive<usize> = 5..=1023;

/// The usual primitive polynomials of degree 4 to 10.
const FIELDS: [usize; 7] = [0o23, 0o45, 0o103, 0o211, 0o435, 0o1021, 0o2011];

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The length of a codeword, 5 to 1,023.
    pub n: usize,
    /// The length of a message. Without it, the longest that `correct` allows.
    pub info: Option<usize>,
    /// How many errors to correct. Without it, as many as `info` allows.
    pub correct: Option<usize>,
    /// The field's primitive polynomial with every term, such as `0o435`. Without it, the usual one.
    pub field_poly: Option<usize>,
    /// The order of ordered-statistics decoding, which only the `float` engine has.
    pub osd: Option<usize>,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
    /// Which decoder core to build.
    pub arch: Arch,
}

impl Config {
    /// The code with `info` message bits in `n`, with a fast decoder of hard decisions.
    pub fn new(n: usize, info: usize) -> Self {
        let info = Some(info);
        Self { n, info, correct: None, field_poly: None, osd: None, soft_bits: 1, arch: Arch::Fast }
    }

    /// The same for the code of length `n` that corrects `errors` with the fewest parity bits.
    pub fn correcting(n: usize, errors: usize) -> Self {
        Self { info: None, correct: Some(errors), ..Self::new(n, 0) }
    }
}

/// A narrow-sense binary BCH code of length up to 1,023, perhaps shortened.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    n: usize,
    correctable: usize,
    field: Field,
    generator: Vec<u8>,
    pub(super) osd: Option<usize>,
    pub(super) quantiser: Quantiser,
    arch: Arch,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let n = within("n", config.n, LENGTHS)?;
        let field = field(config.field_poly, n)?;
        let (correctable, roots) = choose(&config, n, &field)?;
        let generator = generator(&field, &roots);
        let osd = optional("osd", config.osd, 0..=highest_order(n - roots.len()))?;
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let quantiser = Quantiser::new(soft_bits, 1.0).keeping_signs();
        Ok(Self { n, correctable, field, generator, osd, quantiser, arch: config.arch })
    }

    /// The length of a codeword.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The length of a message.
    pub fn info(&self) -> usize {
        self.n + 1 - self.generator.len()
    }

    /// How many errors the decoder corrects: t.
    pub fn correctable(&self) -> usize {
        self.correctable
    }

    /// The field of the syndromes.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The coefficients of the generator polynomial, highest power first.
    pub fn generator(&self) -> &[u8] {
        &self.generator
    }

    /// The generator polynomial in octal, as tables of BCH codes print it.
    pub fn generator_octal(&self) -> String {
        let digit = |bits: &[u8]| char::from(b'0' + bits.iter().fold(0, |sum, bit| 2 * sum + bit));
        self.generator.rchunks(3).rev().map(digit).collect()
    }

    /// Which decoder core to build.
    pub fn arch(&self) -> Arch {
        self.arch
    }

    /// An error if the code asks for a decoder that exists only in floating point.
    pub fn require_hard_decisions(&self) -> Result<()> {
        self.osd.map_or(Ok(()), |_| {
            Err(Error::input("--osd has no core and no fixed-point model")
                .help("use it with --engine float, or leave it out"))
        })
    }
}

pub(super) fn missing(fields: &str) -> Error {
    Error::input(format!("a BCH code needs {fields}")).help("for example, `n` 255 `info` 63")
}

/// The degree and the usual polynomial of the smallest field with room for `n` bits.
fn smallest_field(n: usize) -> (usize, usize) {
    let degree = (n.ilog2() as usize + 1).max(4);
    (degree, FIELDS[degree - 4])
}

/// Says `why` a polynomial does not do for a code of length `n`, which is one of [`LENGTHS`].
pub(super) fn bad_polynomial(n: usize, why: String) -> Error {
    let (_, usual) = smallest_field(n);
    Error::input(format!("`field_poly` {why}"))
        .help(format!("the usual one for `n` {n} is {usual:#o}, or {usual:#x}"))
}

/// The field of `polynomial`, or else the smallest with room for `n` bits.
fn field(polynomial: Option<usize>, n: usize) -> Result<Field> {
    let (fewest, usual) = smallest_field(n);
    let polynomial = polynomial.unwrap_or(usual);
    let refuse = |why: &str| bad_polynomial(n, format!("{polynomial:#o} {why}"));
    let degree = polynomial.checked_ilog2().unwrap_or(0) as usize;
    if !(fewest..=10).contains(&degree) {
        return Err(refuse(&format!("has degree {degree}, but `n` {n} needs {fewest} to 10"))
            .note("write every term, the highest too"));
    }
    Field::new(polynomial).ok_or_else(|| refuse("is not primitive"))
}

/// The errors that the wanted code corrects, and the exponents of its generator's roots.
fn choose(config: &Config, n: usize, field: &Field) -> Result<(usize, Vec<usize>)> {
    let order = field.order();
    let (mut roots, mut codes) = (Vec::new(), Vec::new());
    // Each code as its message length and t, weakest first. The roots of each begin the next one's.
    while let Some(mut exponent) = (1..order).find(|exponent| !roots.contains(exponent)) {
        while !roots.contains(&exponent) {
            roots.push(exponent);
            exponent = 2 * exponent % order;
        }
        if roots.len() >= n {
            break;
        }
        let run = (1..order).take_while(|exponent| roots.contains(exponent)).count();
        codes.push((n - roots.len(), run / 2));
    }
    let Some(&(_, strongest)) = codes.last() else {
        let bits = field.bits();
        return Err(Error::input(format!("`n` {n} leaves no room beside {bits} parity bits")));
    };
    let correct = optional("correct", config.correct, 1..=strongest)?;
    let (info, most) = match (optional("info", config.info, 1..=n - 1)?, correct) {
        (Some(info), _) => {
            *codes.iter().find(|code| code.0 == info).ok_or_else(|| nearest(n, info, &codes))?
        }
        (None, Some(correct)) => codes[codes.partition_point(|code| code.1 < correct)],
        (None, None) => return Err(missing("`info` or `correct`")),
    };
    if let Some(correct) = correct.filter(|&correct| correct > most) {
        return Err(Error::input(format!("BCH({n},{info}) corrects {most} errors, not {correct}"))
            .help("leave out `info`, and `correct` chooses it"));
    }
    roots.truncate(n - info);
    Ok((correct.unwrap_or(most), roots))
}

fn nearest(n: usize, info: usize, codes: &[(usize, usize)]) -> Error {
    let next = codes.partition_point(|code| code.0 > info);
    let around = &codes[next.saturating_sub(1)..codes.len().min(next + 1)];
    let choices: Vec<String> =
        around.iter().map(|(info, t)| format!("`info` {info} (corrects {t})")).collect();
    Error::input(format!("no BCH code of length {n} has {info} message bits"))
        .note("to shorten a code, take the same number from `n` and `info`")
        .help(format!("use {}", choices.join(" or ")))
}

/// The product of x + α^e over the exponents `roots`, highest power first.
fn generator(field: &Field, roots: &[usize]) -> Vec<u8> {
    let mut product = vec![1];
    for &exponent in roots {
        product.push(0);
        for i in (1..product.len()).rev() {
            product[i] ^= field.multiply(product[i - 1], field.power(exponent));
        }
    }
    product.into_iter().map(|coefficient| coefficient as u8).collect()
}

/// The most candidates that ordered statistics of a frame may need.
const MOST_CANDIDATES: usize = 20_000_000;

/// The highest order of ordered statistics that is offered for messages of `info` bits.
fn highest_order(info: usize) -> usize {
    let mut patterns = 1;
    let affordable = |&order: &usize| {
        patterns = patterns * (info + 1 - order) / order;
        patterns <= MOST_CANDIDATES
    };
    (1..=info.min(6)).take_while(affordable).count()
}
