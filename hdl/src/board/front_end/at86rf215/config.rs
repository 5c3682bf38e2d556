//! How the chip is used and wired.

use crate::board::vendor::Pad;

/// The numbers by which the chip can divide 4 MS/s.
pub const DIVIDERS: [usize; 8] = [1, 2, 3, 4, 5, 6, 8, 10];

/// What a PHY needs of the chip.
#[derive(Clone, Copy, Debug)]
pub struct Mode {
    /// Whether to use the 2.4 GHz radio, and not the sub-GHz one.
    pub high_band: bool,
    /// 4 MS/s over the sample rate: one of [`DIVIDERS`].
    pub divider: usize,
    /// The width of the widest signal, which sets the digital filter.
    pub bandwidth_hz: f64,
    /// The time from switching the transmitter on to a frame's first sample. The amplifier ramps up
    /// from 4 to 8 µs, which fades a frame in if this is 4.
    pub lead_microseconds: usize,
}

/// How the chip is wired to the FPGA.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    /// RXCLK.
    pub clock: Pad,
    /// RXD of the band in use, if the design receives.
    pub receive: Option<Pad>,
    /// TXCLK and TXD, if it sends.
    pub send: Option<[Pad; 2]>,
    /// Whether SPI and the reset come from the FPGA. If not, another processor must set the chip up.
    pub controlled: bool,
}
