//! What a result is filed under.

use chipwright_base::cache;
use chipwright_golden::{engine::Engine, params::Params};
use serde::{Deserialize, Serialize};

/// What the points of one curve share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// The code's name, with any flags.
    pub code: String,
    /// What decodes.
    pub engine: Engine,
    /// The channel, with its parameters.
    pub channel: String,
    /// Payload bits in a frame.
    pub frame_bits: usize,
    /// Chips in a frame, tail and padding included. Es is the energy of one.
    pub chips: usize,
    /// A digest of everything else that decides the counts.
    pub id: String,
}

impl Curve {
    /// Makes an [`id`](Self::id) from the modem's name, and its and the code's parameters.
    pub fn identify<T: AsRef<[u8]>>(parameters: impl IntoIterator<Item = T>) -> String {
        // The letter keeps a spreadsheet from reading it as a number.
        format!("x{}", &cache::key(parameters)[..12])
    }

    /// The [`id`](Self::id) of the words in `head`, and then of a code's `params`.
    pub(crate) fn identify_code<'a>(head: &[&'a str], params: &'a Params) -> String {
        let params = params.iter().flat_map(|(name, value)| [name, value]);
        Self::identify(head.iter().copied().chain(params))
    }

    /// Es/N0 less Eb/N0, in dB.
    pub fn rate_db(&self) -> f64 {
        10.0 * (self.frame_bits as f64 / self.chips as f64).log10()
    }

    /// Whether both simulate the same thing, whatever their codes are called.
    pub fn same_as(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }

    pub(crate) fn identity(&self) -> impl Ord + '_ {
        (&self.id, self.engine as u8, &self.channel, self.frame_bits, self.chips)
    }

    /// A name for tables and legends.
    pub fn label(&self) -> String {
        format!("{} ({})", self.code, self.engine)
    }
}
