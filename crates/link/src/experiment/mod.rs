//! Experiments: error-rate figures, and the claims that they test. `docs/experiments.md` has the format.

mod claim;
mod figure;
mod file;
mod findings;
mod section;
mod simulator;

pub use crate::compat::experiment::*;
pub use findings::{Findings, Table, Verdict};
pub use simulator::{Hardware, Simulator};

use claim::Claim;
use figure::Figure;

/// A validated experiment file.
#[derive(Debug)]
pub struct Experiment {
    title: String,
    notes: String,
    figures: Vec<Figure>,
    claims: Vec<Claim>,
}
