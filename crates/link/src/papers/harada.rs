//! Harada et al., "Unified FEC proposal".

use super::paper::{Paper, distance};
use crate::experiment::Verdict;

pub(super) const PAPER: Paper = Paper {
    name: "harada",
    source: include_str!("harada.toml"),
    more: |_, findings| {
        let apart = distance("sun-rsc")?.abs_diff(distance("sun-nrnsc")?);
        let claim = "Difference between the two codes' free distances";
        findings.verdicts.push(Verdict::exact(claim, 0, "chips", apart));
        Ok(())
    },
};
