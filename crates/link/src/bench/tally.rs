//! Error counts on enough frames to show whether the speeds compare decoders of one quality.

use super::{Batch, peers};
use crate::Setup;
use chipwright_base::Result;
use chipwright_golden::codes::lanes::{LANES, Simd};
use serde::Serialize;
use std::fmt;

/// One decoder's count.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Wrong {
    /// What ran.
    pub decoder: String,
    /// The frames that it got wrong.
    pub wrong_frames: usize,
}

/// The counts of the model and its peers, all on the same frames.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// How many frames each decoded.
    pub frames: usize,
    /// The model as it was named, then as wide as the peers, then each peer that is installed.
    pub decoders: Vec<Wrong>,
}

/// Counts on at least `frames` frames, if the peers decode `setup`'s code.
pub fn tally(setup: &Setup, frames: usize) -> Result<Option<Tally>> {
    let mut tally = Tally { frames: 0, decoders: Vec::new() };
    for seed in 1..=frames.div_ceil(LANES) as u64 {
        let batch = Batch::of(setup, seed)?;
        let Some(wide) = batch.as_wide_as_peers(setup, seed)? else { return Ok(None) };
        let ours = [&batch, &wide].map(|it| {
            let name = format!("model, {} soft bits", it.code.quantiser().bits());
            (name, it.model(Simd::best(), false))
        });
        let theirs = peers::of(&batch).into_iter();
        let theirs = theirs.filter_map(|(name, peer)| Some((name.to_owned(), peer.ok()?)));
        let mut all = Vec::from(ours);
        theirs.for_each(|(name, peer)| all.push((name, peer)));
        for (index, (decoder, mut contestant)) in all.into_iter().enumerate() {
            tally.decoders.extend((seed == 1).then_some(Wrong { decoder, wrong_frames: 0 }));
            tally.decoders[index].wrong_frames += batch.wrong_frames(contestant.as_mut())?;
        }
        tally.frames += LANES;
    }
    Ok((tally.frames > 0).then_some(tally))
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Wrong frames, of the same {}:", self.frames)?;
        let mut rows = self.decoders.iter();
        rows.try_for_each(|it| write!(f, "\n{:40} {:7}", it.decoder, it.wrong_frames))
    }
}
