//! The papers that `reproduce` knows.

mod harada;
mod maunder;
mod miclea;
mod qian;
mod webster;

use crate::experiment::{Experiment, Findings, Lab};
use chipwright_base::Result;
use std::path::Path;

/// Every paper.
pub static PAPERS: &[&Paper] = &[
    &harada::PAPER,  // The two codes of IEEE 802.15.4g
    &maunder::PAPER, // Iterative decoding for IEEE 802.15.4
    &miclea::PAPER,  // Polar and BCH codes for ultra-narrowband links
    &qian::PAPER,    // Better codes for IEEE 802.15.4
    &webster::PAPER, // Complementary code keying
];

/// A paper's experiment, and whatever else it takes to check its claims.
pub struct Paper {
    /// What `reproduce` takes.
    pub name: &'static str,
    /// Its experiment file.
    pub source: &'static str,
    /// Adds the claims, tables and plots that are no error-rate curves.
    pub more: fn(&mut Lab, &mut Findings) -> Result<()>,
}

impl Paper {
    /// The paper of this name.
    pub fn find(name: &str) -> Option<&'static Self> {
        PAPERS.iter().copied().find(|paper| paper.name.eq_ignore_ascii_case(name.trim()))
    }

    /// Runs all of it. Plots and counts go to `directory`.
    pub fn reproduce(&self, lab: &mut Lab, directory: &Path) -> Result<Findings> {
        let mut findings = lab.run(&Experiment::parse(self.source, Path::new(""))?, directory)?;
        (self.more)(lab, &mut findings).map(|()| findings)
    }
}

/// The fewest chips in which two codewords of a preset differ.
fn distance(preset: &str) -> Result<usize> {
    let code = chipwright_catalog::Request::named(preset).select()?.code;
    let spectrum = code.spectrum(code.padded_bits(code.default_frame_bits()));
    Ok(spectrum.expect("block and convolutional codes know their spectra")[0].distance)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_papers_file_is_valid() {
        for paper in PAPERS {
            let outcome = Experiment::parse(paper.source, Path::new(""));
            assert_eq!(outcome.err(), None, "{}", paper.name);
        }
    }
}
