//! What every design is asked, and what it gives.

use crate::Request;
use chipwright_base::{Error, Result, design::Design};
use chipwright_boards::Board;

/// What the user asks of a design. Only the radios take more than a code.
#[derive(Clone, Debug, Default)]
pub struct Order {
    /// The code, which the user may have left out.
    pub code: Request,
    /// The PHY's name.
    pub phy: Option<String>,

    /// The front end's name.
    pub front_end: Option<String>,
    /// The speed of the serial port.
    pub baud: Option<usize>,
}

impl From<&Request> for Order {
    fn from(code: &Request) -> Self {
        Self { code: code.clone(), ..Self::default() }
    }
}

/// A top level for one board. Each port takes the board's pin of the same name.
pub struct TopLevel {
    /// Its Verilog.
    pub design: Design,
    /// What the user should see when it runs.
    pub notes: Vec<String>,
}

/// A generator of top levels.
pub struct DesignKind {
    /// What `build` calls it.
    pub name: &'static str,
    /// What it does, in one line.
    pub summary: &'static str,
    /// Makes it.
    pub make: fn(&Order, &Board) -> Result<TopLevel>,
}

/// The fastest of `rates` that the board's clock divides to within 2%, and its divisor.
pub(super) fn baud_rate(board: &Board, rates: &[usize]) -> Result<(usize, usize)> {
    let clock = board.clock_hz() as usize;
    let divided = rates.iter().map(|&baud| (baud, (clock + baud / 2) / baud));
    let close = |&(baud, divisor): &(usize, usize)| {
        divisor >= 4 && 50 * clock.abs_diff(baud * divisor) <= clock
    };
    divided.into_iter().find(close).ok_or_else(|| {
        Error::input(format!("a clock of {} MHz is too slow for the UART", board.clock_mhz))
    })
}

/// How many pins every design must hold high.
pub(super) fn tied_high(board: &Board) -> usize {
    board.pins.get("tie_high").map_or(0, |signal| signal.pins.len())
}
