//! The search for a stream's symbol phase, before the Viterbi decoder.
//!
//! A *hypothesis* is a phase, which is the number of values before the pattern's first start, and a
//! [`Rotation`] of each pair of values. Under the right one, a parity check of the code holds once
//! in each period unless there is noise; under the others it holds half the time.
//!
//! 1. A check is *worth* the number of [`Plan::levels`] that the least of its values reaches, and
//!    as much below zero if it fails.
//! 2. A hypothesis's *score* adds up by how much its checks were worth more than the present one's,
//!    and never falls below zero. This is Page's CUSUM test.
//! 3. One whose score reaches [`Plan::threshold`] becomes the present one. The change most likely
//!    came when that score was last zero. The values wait in a delay line of [`DELAY`] beats, so the
//!    new hypothesis takes effect a little before that place, or at once if it has left the line.
//! 4. A later change replaces one that has not taken effect, unless the search has locked since.
//!    Then it waits its turn.
//! 5. A meter gains 4 times the worth of each of the present hypothesis's checks that holds, and
//!    loses 5 times that of each that fails. The search locks when the meter reaches 4 times the
//!    threshold, and unlocks when it falls below zero or the hypothesis changes.
//!
//! Erased steps go before the stream, so that the decoder may start in any state.

mod aligner;
mod check;
mod glance;
mod plan;
mod tracker;

pub(super) use aligner::Aligner;
pub(super) use glance::Glance;
pub use plan::{DELAY, Plan, Probe, Rotation, Search};
