//! A chain as it is written down.

use chipwright_base::{Error, Result};
use chipwright_golden::{
    Quantiser,
    params::{Arch, Flag, Params},
};
use std::collections::BTreeMap;

pub const FRAME_BYTES: Flag =
    Flag::value("frame-bytes", "N", "Bytes in a message, or in the longest if it sends its length");
/// The most bytes in a message.
const MOST_BYTES: usize = 1 << 16;

/// What a chain's parameters call `key` of stage `number`, which counts from 1.
pub fn stage_key(number: usize, key: &str) -> String {
    format!("stage {number} {key}")
}

/// Stages with the keys that were given to each.
pub struct Draft {
    /// The message's length, unless the first stage fixes it.
    pub frame_bytes: Option<usize>,
    /// Each stage's preset or family, and its own keys.
    pub stages: Vec<(String, Params)>,
    /// The architecture of every stage that has a choice.
    pub arch: Option<String>,
    /// The width of the values that the innermost decoder takes.
    pub soft_bits: Option<String>,
}

impl Draft {
    /// No stages yet, and what `params` say of the whole.
    pub fn new(params: &Params) -> Result<Self> {
        Arch::from_params(params, Arch::Fast)?;
        Quantiser::bits_from(params, 1)?;
        let [arch, soft_bits] =
            [Arch::FLAG, Quantiser::FLAG].map(|flag| params.text(flag.name).map(String::from));
        let frame_bytes = params.number(FRAME_BYTES.name, 1..=MOST_BYTES)?;
        Ok(Self { frame_bytes, stages: Vec::new(), arch, soft_bits })
    }

    /// The same with one more stage.
    pub fn then(mut self, code: &str, keys: &[(&str, &str)]) -> Self {
        self.stages.push((code.to_owned(), keys.iter().copied().collect()));
        self
    }

    /// The chain whose stages are among `params`, under their [`stage_key`]s.
    pub fn listed(params: &Params) -> Result<Self> {
        let mut stages: BTreeMap<usize, Vec<(&str, &str)>> = BTreeMap::new();
        for (name, value) in params.iter() {
            let parts = name.strip_prefix("stage ").and_then(|rest| rest.split_once(' '));
            if let Some((Ok(number), key)) = parts.map(|(number, key)| (number.parse(), key)) {
                stages.entry(number).or_default().push((key, value));
            }
        }
        if stages.is_empty() {
            return Err(Error::input("the chain has no stages").help(
                "give --code a file with a [[stage]] table for each, in the order of sending",
            ));
        }
        stages.into_values().try_fold(Self::new(params)?, |draft, mut keys| {
            let code = keys.iter().position(|(key, _)| *key == "code");
            let (_, code) = keys.remove(code.ok_or_else(|| Error::input("a stage has no code"))?);
            Ok(draft.then(code, &keys))
        })
    }
}
