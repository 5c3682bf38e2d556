//! A core behind bus ports: whole bytes, with `tkeep`.
//!
//! In a [`Beat`](super::Beat) of such a port, `data` holds `tdata` with `tkeep` just above it.

mod cycle;
mod packing;

pub use cycle::OnBus;
pub use packing::Packing;

/// The widths that a bus may have.
pub const WIDTHS: [usize; 5] = [8, 16, 32, 64, 128];
