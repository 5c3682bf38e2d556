//! What it takes to reproduce a paper.

use crate::experiment::{Experiment, Findings, Simulator};
use chipwright_base::Result;
use std::path::Path;

/// A paper's experiment, and whatever else it takes to check its claims.
pub struct Paper {
    /// What `reproduce` takes.
    pub name: &'static str,
    /// Its experiment file.
    pub source: &'static str,
    /// Adds the claims, tables and plots that are no error-rate curves.
    pub more: fn(&mut Simulator, &mut Findings) -> Result<()>,
}

impl Paper {
    /// Runs all of it. Plots and counts go to `directory`.
    pub fn reproduce(&self, simulator: &mut Simulator, directory: &Path) -> Result<Findings> {
        let mut findings =
            simulator.run(&Experiment::parse(self.source, Path::new(""))?, directory)?;
        (self.more)(simulator, &mut findings).map(|()| findings)
    }
}

/// The fewest chips in which two codewords of a preset differ.
pub(super) fn distance(preset: &str) -> Result<usize> {
    let code = chipwright_catalog::Request::named(preset).select()?.code;
    let spectrum = code.spectrum(code.padded_bits(code.default_frame_bits()));
    Ok(spectrum.expect("block and convolutional codes know their spectra")[0].distance)
}
