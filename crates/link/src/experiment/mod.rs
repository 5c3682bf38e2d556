//! Experiments: error-rate figures, and the claims that they test. `docs/papers.md` has the format.

mod claim;
mod figure;
mod file;
mod findings;
mod lab;
mod section;

pub use findings::{Findings, Table, Verdict};
pub use lab::{Hardware, Lab};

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
