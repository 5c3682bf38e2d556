//! The lower MAC of IEEE 802.15.4 for the O-QPSK PHYs: what is too quick for a host.
//!
//! It filters frames by their addresses, acknowledges them, and sends with unslotted CSMA-CA and
//! retries. `docs/mac.md` describes it, and the data sheet of `oqpsk-mac` has its ports and timing.
//!
//! ```text
//!  requests ──►┌─────────┐──► tx: frames ──► transmitter
//!   results ◄──│   MAC   │◄── tx: what came of each
//!              │         │──► air: go
//!              │         │◄── air: the level, once for each sample
//!  rx: host ◄──└─────────┘◄── rx: records ◄── receiver
//! ```

mod cycle;
mod design;
mod header;
mod request;
mod settings;
#[cfg(test)]
mod tests;

pub use cycle::Mac;
pub use design::*;
pub use header::{Address, Control, FrameType, Header};
pub use request::{Access, Outcome, Report, Request};
pub use settings::Settings;
