//! What a radio design is built from, besides its cores.

use crate::board::vendor::Dividers;
use chipwright_golden::board::protocol::Tuning;

/// What the design needs to know of its board and its PHY.
#[derive(Clone, Debug)]
pub struct RadioTopConfig {
    /// The PLL or the divider that makes the cores' clock.
    pub dividers: Dividers,
    /// Whether the board's clock is on the PLL's own pin.
    pub pll_pad: bool,
    /// Periods of the cores' clock in one bit of the UART.
    pub divisor: usize,
    /// The most bytes that the transmitter takes.
    pub longest_frame: usize,
    /// The least room in the queue of received frames.
    pub queue_bytes: usize,
    /// The settings at power-up.
    pub tuning: Tuning,
    /// The receiver's `tuser` at power-up.
    pub receiver_user: u64,
    /// The bytes that end each status.
    pub identity: Vec<u8>,
    /// Whether the AT86RF215's data comes on its 2.4 GHz pair.
    pub high_band: bool,
    /// For the pass and the fail LED, if the board has it, whether a low level lights it.
    pub leds: [Option<bool>; 2],
    /// How many pins must be held high.
    pub tied_high: usize,
}
