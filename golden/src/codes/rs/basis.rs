//! How a symbol's bits stand for an element of the field.

/// The polynomial of the one field that has a dual basis here.
pub(super) const CCSDS_FIELD: usize = 0x187;

/// The symbols of α^0 to α^7 in CCSDS's dual basis.
const DUAL: [u16; 8] = [0x7B, 0xAF, 0x99, 0xFA, 0x86, 0xEC, 0xEF, 0x8D];

/// The basis of the symbols in messages and on the channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// Bit `i` is the coefficient of α^i.
    Conventional,
    /// Berlekamp's dual basis, which CCSDS sends. It needs the field of `0x187`.
    Dual,
}

impl Basis {
    /// What `--basis` calls each.
    pub(super) const CHOICES: [(&str, Self); 2] =
        [(Self::Conventional.label(), Self::Conventional), (Self::Dual.label(), Self::Dual)];

    /// What `--basis` calls it.
    pub const fn label(self) -> &'static str {
        match self {
            Self::Conventional => "conventional",
            Self::Dual => "dual",
        }
    }

    /// The symbol that stands for `element`.
    pub(super) fn symbol(self, element: u16) -> u16 {
        match self {
            Self::Conventional => element,
            Self::Dual => (0..8).fold(0, |symbol, i| symbol ^ ((element >> i & 1) * DUAL[i])),
        }
    }
}
