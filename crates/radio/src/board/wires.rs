//! The wires between the FPGA and the AT86RF215 on a bench, and what may be wrong with them.

use chipwright_base::{Error, Result};
use serde::Serialize;
use std::{fmt, str::FromStr};

/// A differential pair of the I/Q link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pair {
    /// The chip's clock.
    Rxclk,
    /// Its samples, of either band.
    Rxd,
    /// The FPGA's clock.
    Txclk,
    /// Its samples.
    Txd,
}

impl Pair {
    /// Every pair.
    pub const ALL: [Self; 4] = [Self::Rxclk, Self::Rxd, Self::Txclk, Self::Txd];
}

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_uppercase())
    }
}

impl FromStr for Pair {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found =
            Self::ALL.into_iter().find(|it| it.to_string().eq_ignore_ascii_case(name.trim()));
        found.ok_or_else(|| Error::input("the pairs are rxclk, rxd, txclk and txd"))
    }
}

/// How a bench's wiring departs from what the design was built for. The design knows none of it.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Faults {
    /// The pairs that are swapped, whatever the board's file says. Without it, those that it says.
    pub swapped: Option<Vec<Pair>>,
    /// The pairs that are not connected.
    pub cut: Vec<Pair>,
    /// Whether the chip's MISO is not connected.
    pub cut_spi: bool,
    /// How much longer RXD takes than RXCLK, within [`Faults::MOST_DELAY_NS`] either way.
    pub rxd_delay_ns: f64,
}

impl Faults {
    /// The greatest delay that is modelled, which is nearly a bit.
    pub const MOST_DELAY_NS: f64 = 7.0;

    /// Whether `pair` is swapped, given what the board's file says of it.
    pub(super) fn swaps(&self, pair: Pair, in_file: bool) -> bool {
        self.swapped.as_ref().map_or(in_file, |pairs| pairs.contains(&pair))
    }
}
