//! What the registry knows of a PHY.

use crate::{CoreKind, Instance, Request};
use chipwright_base::Result;
use chipwright_boards::FpgaFamily;
use chipwright_golden::board::mac;
use chipwright_hdl::board::front_end::at86rf215::Mode;

/// A physical layer, with its cores.
#[non_exhaustive]
pub struct PhyKind {
    /// What `--phy` takes.
    pub name: &'static str,
    /// The code that its cores take unless the user names one.
    pub usual_code: &'static str,
    /// Its cores, which belong to no family of codes.
    pub cores: &'static [&'static CoreKind],
    pub(crate) board: Option<BoardSupport>,
}

impl PhyKind {
    /// What the serial protocol calls it, if a board can hold it.
    pub fn number(&self) -> Option<u8> {
        self.board.map(|board| board.number)
    }
}

/// How a radio design holds a PHY.
#[derive(Clone, Copy)]
pub struct BoardSupport {
    /// What the serial protocol calls it.
    pub number: u8,
    /// Its cores for the user's code and a family of FPGAs.
    pub cores: fn(&Request, FpgaFamily) -> Result<PhyCores>,
}

/// A PHY's cores, and what they need around them.
pub struct PhyCores {
    pub receiver: Instance,
    pub transmitter: Instance,
    /// What the board and its host call the code.
    pub code_name: String,
    /// Clocks that the receiver needs for each sample.
    pub clocks_per_sample: usize,
    pub mode: Mode,
    /// The carrier at power-up.
    pub carrier_hz: f64,
    /// The receiver's `tuser` at power-up.
    pub receiver_user: u64,
    /// The most bytes in a frame.
    pub longest_frame: usize,
    /// Room for several of the longest frames.
    pub queue_bytes: usize,
    /// Its MAC, if it has one: behind the AT86RF215, and behind the parallel port.
    pub macs: Option<[mac::Design; 2]>,
}
