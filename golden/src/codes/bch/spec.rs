//! A validated BCH code.

use super::osd;
use crate::{
    Error, Quantiser, Result,
    codes::gf::Field,
    params::{Arch, Flag, Params, Preset},
};

/// The parameters of a BCH code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Length of a codeword"),
    Flag::value("info", "K", "Message bits in a codeword"),
    Flag::value("correct", "T", "Errors to correct in a codeword, in place of --info"),
    Flag::value("field-poly", "POLY", "Primitive polynomial of the field, as 0o435 or 0x11d"),
    Flag::value("osd", "ORDER", "Decode soft values by ordered statistics; float engine only"),
    Quantiser::FLAG,
    Arch::FLAG,
];

/// The named BCH codes.
pub const PRESETS: &[Preset] = &[Preset {
    name: "bch-255-63",
    summary: "Miclea's rate-1/4 BCH code for ultra-narrowband links; corrects 30 errors",
    params: || Params::default().with("n", 255).with("info", 63),
}];

/// The usual primitive polynomials of degree 4 to 10.
const FIELDS: [usize; 7] = [0o23, 0o45, 0o103, 0o211, 0o435, 0o1021, 0o2011];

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
    /// Validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let n = params.number("n", 5..=1023)?.ok_or_else(|| missing("--n"))?;
        let field = field(params, n)?;
        let (correctable, roots) = choose(params, n, &field)?;
        let generator = generator(&field, &roots);
        let osd = params.number("osd", 0..=osd::highest_order(n - roots.len()))?;
        let quantiser = Quantiser::new(Quantiser::bits_from(params, 1)?, 1.0).keeping_signs();
        let arch = Arch::from_params(params, Arch::Fast)?;
        Ok(Self { n, correctable, field, generator, osd, quantiser, arch })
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

fn missing(flag: &str) -> Error {
    Error::input(format!("a BCH code needs {flag}")).help("for example, --n 255 --info 63")
}

/// The field that the user names, or else the smallest with room for `n` bits.
fn field(params: &Params, n: usize) -> Result<Field> {
    let fewest = (n.ilog2() as usize + 1).max(4);
    let usual = FIELDS[fewest - 4];
    let example = format!("the usual one for --n {n} is {usual:#o}, or {usual:#x}");
    let text = params.text("field-poly").map_or(format!("{usual:#o}"), |t| t.trim().to_lowercase());
    let refuse = |why: String| Error::input(format!("--field-poly {why}")).help(&example);
    let polynomial = [("0b", 2), ("0o", 8), ("0x", 16)]
        .into_iter()
        .find_map(|(prefix, radix)| usize::from_str_radix(text.strip_prefix(prefix)?, radix).ok())
        .ok_or_else(|| refuse(format!("must be a number after 0b, 0o or 0x, not {text:?}")))?;
    let degree = polynomial.checked_ilog2().unwrap_or(0) as usize;
    if !(fewest..=10).contains(&degree) {
        return Err(refuse(format!(
            "{text} has degree {degree}, but --n {n} needs {fewest} to 10"
        ))
        .note("write every term, the highest too"));
    }
    Field::new(polynomial).ok_or_else(|| refuse(format!("{text} is not primitive")))
}

/// The errors that the wanted code corrects, and the exponents of its generator's roots.
fn choose(params: &Params, n: usize, field: &Field) -> Result<(usize, Vec<usize>)> {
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
        return Err(Error::input(format!("--n {n} leaves no room beside {bits} parity bits")));
    };
    let correct = params.number("correct", 1..=strongest)?;
    let (info, most) = match (params.number("info", 1..=n - 1)?, correct) {
        (Some(info), _) => {
            *codes.iter().find(|code| code.0 == info).ok_or_else(|| nearest(n, info, &codes))?
        }
        (None, Some(correct)) => codes[codes.partition_point(|code| code.1 < correct)],
        (None, None) => return Err(missing("--info or --correct")),
    };
    if let Some(correct) = correct.filter(|&correct| correct > most) {
        return Err(Error::input(format!("BCH({n},{info}) corrects {most} errors, not {correct}"))
            .help("leave out --info, and --correct chooses it"));
    }
    roots.truncate(n - info);
    Ok((correct.unwrap_or(most), roots))
}

fn nearest(n: usize, info: usize, codes: &[(usize, usize)]) -> Error {
    let next = codes.partition_point(|code| code.0 > info);
    let around = &codes[next.saturating_sub(1)..codes.len().min(next + 1)];
    let choices: Vec<String> =
        around.iter().map(|(info, t)| format!("--info {info} (corrects {t})")).collect();
    Error::input(format!("no BCH code of length {n} has {info} message bits"))
        .note("to shorten a code, take the same number from --n and --info")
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
