//! A validated BCH code.

use crate::{
    Error, Quantiser, Result,
    codes::gf::{Digits, Field, Lazy, Tables, usual_polynomial},
    config::{optional, within},
    params::Arch,
};
use std::ops::RangeInclusive;

/// The lengths of a codeword.
pub(super) const LENGTHS: RangeInclusive<usize> = 5..=65535;

/// The longest codeword that ordered statistics take.
const LONGEST_FOR_OSD: usize = 1023;

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The length of a codeword, 5 to 65,535.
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
    /// The bits in a beat of the cores: 1 to 32, and fewer than `n`.
    pub lanes: usize,
}

impl Config {
    /// The code with `info` message bits in `n`, with a fast decoder of hard decisions.
    pub fn new(n: usize, info: usize) -> Self {
        let (info, arch) = (Some(info), Arch::Fast);
        Self { n, info, correct: None, field_poly: None, osd: None, soft_bits: 1, arch, lanes: 1 }
    }

    /// The same for the code of length `n` that corrects `errors` with the fewest parity bits.
    pub fn correcting(n: usize, errors: usize) -> Self {
        Self { info: None, correct: Some(errors), ..Self::new(n, 0) }
    }
}

/// A narrow-sense binary BCH code of length up to 65,535, perhaps shortened.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    n: usize,
    correctable: usize,
    field: Field,
    generator: Vec<u8>,
    pub(super) osd: Option<usize>,
    pub(super) quantiser: Quantiser,
    arch: Arch,
    lanes: usize,
    tables: Lazy,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let n = within("n", config.n, LENGTHS)?;
        let field = field(config.field_poly, n)?;
        let (correctable, cosets) = choose(&config, n, &field)?;
        let generator = generator(&field, &cosets);
        if config.osd.is_some() && n > LONGEST_FOR_OSD {
            return Err(Error::input(format!(
                "`osd` needs `n` {LONGEST_FOR_OSD} or less, not {n}"
            )));
        }
        let osd = optional("osd", config.osd, 0..=highest_order(n + 1 - generator.len()))?;
        let lanes = within("lanes", config.lanes, 1..=32.min(n - 1))?;
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let quantiser = Quantiser::new(soft_bits, 1.0).keeping_signs();
        Ok(Self {
            n,
            correctable,
            field,
            generator,
            osd,
            quantiser,
            arch: config.arch,
            lanes,
            tables: Lazy::default(),
        })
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

    /// The decoder's tables, for the odd syndromes, unless they would be too large.
    pub(super) fn tables(&self) -> Option<&Tables> {
        let odd = (1..2 * self.correctable).step_by(2);
        self.tables.get(&self.field, Digits::Bits, odd, self.correctable, 1)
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

    /// The bits in a beat of the cores.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// An error if the code asks for a decoder that exists only in floating point.
    pub fn require_hard_decisions(&self) -> Result<()> {
        self.osd.map_or(Ok(()), |_| {
            Err(Error::input("`osd` has no core and no fixed-point model")
                .help("use it with the float engine, or leave it out"))
        })
    }
}

pub(super) fn missing(fields: &str) -> Error {
    Error::input(format!("a BCH code needs {fields}")).help("for example, `n` 255 `info` 63")
}

/// The degree and the usual polynomial of the smallest field with room for `n` bits.
fn smallest_field(n: usize) -> (usize, usize) {
    let degree = (n.ilog2() as usize + 1).max(4);
    (degree, usual_polynomial(degree))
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
    if !(fewest..=16).contains(&degree) {
        return Err(refuse(&format!("has degree {degree}, but `n` {n} needs {fewest} to 16"))
            .note("write every term, the highest too"));
    }
    Field::new(polynomial).ok_or_else(|| refuse("is not primitive"))
}

/// The errors that the wanted code corrects, and the exponents of its generator's roots, in sets of
/// conjugates.
fn choose(config: &Config, n: usize, field: &Field) -> Result<(usize, Vec<Vec<usize>>)> {
    let order = field.order();
    let (mut is_root, mut cosets, mut codes) = (vec![false; order], Vec::new(), Vec::new());
    let (mut lowest_other, mut parity) = (1, 0);
    // Each code as its message length and t, weakest first. The roots of each begin the next one's.
    while lowest_other < order {
        let double = |exponent: &usize| Some(2 * exponent % order).filter(|&it| it != lowest_other);
        let coset: Vec<usize> = std::iter::successors(Some(lowest_other), double).collect();
        parity += coset.len();
        if parity >= n {
            break;
        }
        coset.iter().for_each(|&exponent| is_root[exponent] = true);
        cosets.push(coset);
        lowest_other = (lowest_other..order).find(|&it| !is_root[it]).unwrap_or(order);
        codes.push((n - parity, (lowest_other - 1) / 2));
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
    cosets.truncate(codes.partition_point(|code| code.0 >= info));
    Ok((correct.unwrap_or(most), cosets))
}

fn nearest(n: usize, info: usize, codes: &[(usize, usize)]) -> Error {
    let next = codes.partition_point(|code| code.0 > info);
    let around = &codes[next.saturating_sub(1)..codes.len().min(next + 1)];
    let choices: Vec<String> =
        around.iter().map(|(info, t)| format!("`info` {info} (corrects {t})")).collect();
    Error::input(format!("no BCH code of length {n} has {info} message bits"))
        .note("to shorten a code, take the same number from `n` and `info`; the smallest field is for `n` 15")
        .help(format!("use {}", choices.join(" or ")))
}

/// The product of the minimal polynomials of `cosets`, highest power first.
fn generator(field: &Field, cosets: &[Vec<usize>]) -> Vec<u8> {
    cosets.iter().fold(vec![1], |so_far, coset| {
        let mut product = vec![0; so_far.len() + coset.len()];
        let minimal = field.with_roots(coset.iter().copied());
        for shift in (0..minimal.len()).filter(|&shift| minimal[shift] == 1) {
            product[shift..].iter_mut().zip(&so_far).for_each(|(sum, bit)| *sum ^= bit);
        }
        product
    })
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
