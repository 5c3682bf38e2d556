//! A validated Reed-Solomon code.

use super::basis::{Basis, CCSDS_FIELD};
use crate::{
    Error, Result,
    codes::gf::{Digits, Field, Lazy, Tables, usual_polynomial},
    config::within,
    params::Arch,
};
use std::ops::RangeInclusive;

/// The widths of a symbol.
const SYMBOL_BITS: RangeInclusive<usize> = 3..=12;

/// Half the bits of the widest symbol.
const HALF: usize = 6;

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The symbols in a codeword: at most 2^`symbol_bits` − 1.
    pub n: usize,
    /// The symbols in its message: at most `n` − 2.
    pub info: usize,
    /// The width of a symbol, 3 to 12.
    pub symbol_bits: usize,
    /// The field's primitive polynomial with every term, such as `0x11d`. Without it, the usual one.
    pub field_poly: Option<usize>,
    /// The generator's roots are β^`first_root` and the next powers of β.
    pub first_root: usize,
    /// β is α^`root_step`.
    pub root_step: usize,
    /// How a symbol's bits stand for an element.
    pub basis: Basis,
    /// The codewords that a frame interleaves, 1 to 8.
    pub depth: usize,
    /// Whether the decoder is told of erased symbols.
    pub erasures: bool,
    /// Which decoder core to build.
    pub arch: Arch,
}

impl Config {
    /// The code with `info` message bytes in `n`, whose roots begin at 1, with a fast decoder.
    pub fn new(n: usize, info: usize) -> Self {
        Self {
            n,
            info,
            symbol_bits: 8,
            field_poly: None,
            first_root: 0,
            root_step: 1,
            basis: Basis::Conventional,
            depth: 1,
            erasures: false,
            arch: Arch::Fast,
        }
    }

    /// CCSDS's code with 32 parity bytes, shortened to `info` message bytes if they are below 223.
    pub fn ccsds(info: usize) -> Self {
        Self {
            field_poly: Some(CCSDS_FIELD),
            first_root: 112,
            root_step: 11,
            basis: Basis::Dual,
            ..Self::new(info.saturating_add(32), info)
        }
    }
}

/// A Reed-Solomon code, perhaps shortened and interleaved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spec {
    config: Config,
    field: Field,
    generator: Vec<u16>,
    /// The generator times each low half of an element, and then times each high half.
    multiples: Vec<Vec<u16>>,
    /// The element that each symbol stands for.
    elements: Vec<u16>,
    tables: Lazy,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let field = field(&config)?;
        let order = field.order();
        let lengths = format!("they count symbols, which have {} bits", field.bits());
        let in_symbols = |error: Error| error.note(format!("for `n` and `info`, {lengths}"));
        let n = within("n", config.n, 3..=order).map_err(in_symbols)?;
        let info = within("info", config.info, 1..=n - 2).map_err(in_symbols)?;
        let first = within("first_root", config.first_root, 0..=order - 1)?;
        let step = within("root_step", config.root_step, 1..=order - 1)?;
        if let Some(factor) = (2..=step).find(|&d| step % d == 0 && order % d == 0) {
            return Err(Error::input(format!(
                "`root_step` {step} shares the factor {factor} with {order}"
            ))
            .note("the powers of the roots' ratio must run through the whole field"));
        }
        within("depth", config.depth, 1..=8)?;
        if config.basis == Basis::Dual && field.polynomial() != CCSDS_FIELD {
            return Err(Error::input(format!(
                "`basis` dual is CCSDS's, and needs `field_poly` {CCSDS_FIELD:#x}"
            ))
            .help("the preset ccsds-rs has that field and CCSDS's roots"));
        }
        let generator = field.with_roots((first..first + n - info).map(|root| root * step));
        let halves =
            [0, HALF].into_iter().flat_map(|shift| (0..1 << HALF).map(move |x| x << shift));
        let times = |half: u16| {
            generator.iter().map(|&tap| field.multiply(half & order as u16, tap)).collect()
        };
        let multiples = halves.map(times).collect();
        let mut elements = vec![0; order + 1];
        (0..=order as u16).for_each(|x| elements[usize::from(config.basis.symbol(x))] = x);
        Ok(Self { config, field, generator, multiples, elements, tables: Lazy::default() })
    }

    /// What it was made from.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// The parity symbols in a codeword.
    pub fn parity(&self) -> usize {
        self.config.n - self.config.info
    }

    /// The most symbols of a codeword that the decoder can change.
    pub fn capacity(&self) -> usize {
        if self.config.erasures { self.parity() } else { self.parity() / 2 }
    }

    /// The field of the symbols.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The coefficients of the generator polynomial, highest power first.
    pub fn generator(&self) -> &[u16] {
        &self.generator
    }

    /// Two polynomials whose sum is the generator times `element`.
    pub(super) fn multiples(&self, element: u16) -> [&[u16]; 2] {
        let (low, high) = (usize::from(element) % (1 << HALF), usize::from(element) >> HALF);
        [&self.multiples[low], &self.multiples[(1 << HALF) + high]]
    }

    /// The decoder's tables, unless they would be too large.
    pub(super) fn tables(&self) -> Option<&Tables> {
        let roots = (0..self.parity()).map(|root| self.exponent(self.config.first_root + root));
        self.tables.get(
            &self.field,
            Digits::Elements,
            roots,
            self.capacity(),
            self.config.root_step,
        )
    }

    /// The power of α that is β^`power`.
    pub fn exponent(&self, power: usize) -> usize {
        power * self.config.root_step % self.field.order()
    }

    /// The power of α that is β^-`power`.
    pub fn inverse_exponent(&self, power: usize) -> usize {
        (self.field.order() - self.exponent(power)) % self.field.order()
    }

    /// The element that `symbol` stands for.
    ///
    /// # Panics
    /// If it is wider than a symbol.
    pub fn element(&self, symbol: u16) -> u16 {
        self.elements[usize::from(symbol)]
    }

    /// The symbol that stands for `element`.
    pub fn symbol(&self, element: u16) -> u16 {
        self.config.basis.symbol(element)
    }
}

fn field(config: &Config) -> Result<Field> {
    let bits = within("symbol_bits", config.symbol_bits, SYMBOL_BITS)?;
    let usual = usual_polynomial(bits);
    let polynomial = config.field_poly.unwrap_or(usual);
    let refuse = |why: &str| {
        Error::input(format!("`field_poly` {polynomial:#x} {why}"))
            .help(format!("the usual one for `symbol_bits` {bits} is {usual:#x}"))
    };
    let degree = polynomial.checked_ilog2().unwrap_or(0) as usize;
    if degree != bits {
        return Err(refuse(&format!("has degree {degree}, but a symbol has {bits} bits"))
            .note("write every term, the highest too"));
    }
    Field::new(polynomial).ok_or_else(|| refuse("is not primitive"))
}
