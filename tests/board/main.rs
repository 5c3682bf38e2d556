//! The radio designs under Verilator: at their pins, and through the commands on a terminal.

mod acknowledgements;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod contention;
mod desk;
mod headers;
mod mishaps;
mod pins;
mod rcp;
mod released;

/// An iCEBreaker with a parallel port, strobed on a clock that is no multiple of 4 MHz.
const PARALLEL: &str = "version = 1
extends = 'icebreaker'
[pins]
iq_clk = { pin = 44, mhz = 10 }
iq_strobe = 4
iq_rx_i = [2, 47, 45, 3, 48, 46]
iq_rx_q = [43, 38, 34, 31, 42, 36]
iq_tx_i = [32, 28, 27, 25, 21]
iq_tx_q = [19, 26, 23, 20, 18]
iq_tx_enable = 10
";
