//! What a board's test of its link found, in the user's terms.

use super::Pair;
use serde::Serialize;
use std::fmt;

/// What a design found of the wires to its AT86RF215. What it cannot test is `None`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Findings {
    /// The skew in use, if the design sets it and receives.
    pub skew: Option<u8>,
    /// The skews at which every received word was in step.
    pub good_skews: Option<Vec<u8>>,
    /// The pairs that are the other way round from the board's file. The design makes up for them.
    pub swapped: Vec<Pair>,
    /// Whether the chip synchronised to the words sent to it.
    pub synchronised: Option<bool>,
    /// Whether they came back unchanged through its loop-back.
    pub looped: Option<bool>,
    /// Whether the chip found that nothing drives its inputs.
    pub undriven: Option<bool>,
}

impl Findings {
    /// Why the board cannot send.
    pub fn send_trouble(&self) -> Option<&'static str> {
        (self.synchronised == Some(false)).then_some(if self.undriven == Some(true) {
            "the radio chip saw no valid words, and nothing drives its inputs: check the TXCLK and TXD wires"
        } else {
            "the radio chip saw no valid words in any polarity: check the levels and the lengths of TXCLK and TXD"
        })
    }

    /// What the user should look into, though the board receives.
    pub fn warnings(&self) -> Vec<&'static str> {
        let marginal =
            self.skew.zip(self.good_skews.as_ref()).is_some_and(|it| !it.1.contains(&it.0));
        let garbled = self.synchronised == Some(true) && self.looped == Some(false);
        let warnings = [
            marginal.then_some(
                "words are lost at this skew: leave out --skew, or check the RXCLK and RXD wires",
            ),
            self.send_trouble(),
            garbled.then_some(
                "the test's words did not come back unchanged through the chip: check every pair's wires",
            ),
        ];
        warnings.into_iter().flatten().collect()
    }
}

fn listed(items: &[impl ToString]) -> String {
    let words: Vec<String> = items.iter().map(ToString::to_string).collect();
    if words.is_empty() { "none".into() } else { words.join(", ") }
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let (Some(skew), Some(good)) = (self.skew, &self.good_skews) {
            write!(f, "skew {skew} (good: {}); ", listed(good))?;
        }
        write!(f, "swapped: {}", listed(&self.swapped))?;
        for (test, passed) in [("transmit sync", self.synchronised), ("loop-back", self.looped)] {
            if let Some(passed) = passed {
                write!(f, "; {test} {}", if passed { "ok" } else { "FAILED" })?;
            }
        }
        Ok(())
    }
}
