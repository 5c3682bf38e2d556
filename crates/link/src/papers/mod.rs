//! The papers that `reproduce` knows.

mod harada;
mod maunder;
mod miclea;
mod paper;
mod qian;
mod webster;

pub use paper::Paper;

/// Every paper.
pub static PAPERS: &[&Paper] = &[
    &harada::PAPER,  // The two codes of IEEE 802.15.4g
    &maunder::PAPER, // Iterative decoding for IEEE 802.15.4
    &miclea::PAPER,  // Polar and BCH codes for ultra-narrowband links
    &qian::PAPER,    // Better codes for IEEE 802.15.4
    &webster::PAPER, // Complementary code keying
];

impl Paper {
    /// The paper of this name.
    pub fn find(name: &str) -> Option<&'static Self> {
        PAPERS.iter().copied().find(|paper| paper.name.eq_ignore_ascii_case(name.trim()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::experiment::Experiment;
    use std::path::Path;

    #[test]
    fn every_papers_file_is_valid() {
        for paper in PAPERS {
            let outcome = Experiment::parse(paper.source, Path::new(""));
            assert_eq!(outcome.err(), None, "{}", paper.name);
        }
    }
}
