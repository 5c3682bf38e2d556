//! Error counts on enough frames to show whether the speeds compare decoders of one quality.

use super::{
    batch::{Batch, Contestant},
    peers,
    stream::{self, Stream},
};
use crate::Setup;
use chipwright_base::Result;
use chipwright_golden::codes::lanes::{LANES, Simd};
use serde::Serialize;
use std::fmt;

/// The frames are decoded again in this much less noise, to turn counts into decibels.
const STEP_DB: f64 = 0.25;

/// One decoder's count.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Wrong {
    /// What ran.
    pub decoder: String,
    /// The frames that it got wrong.
    pub wrong_frames: usize,
    /// For a decoder of ours, the further Eb/N0 that it needs to lose as few as the best peer.
    pub loss_db: Option<f64>,
}

/// The counts of the model and its peers, all on the same frames.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// How many frames each decoded.
    pub frames: usize,
    /// The model as it was named, then as wide as the peers and as a stream, then each peer that is
    /// installed.
    pub decoders: Vec<Wrong>,
}

/// Counts on at least `frames` frames, unless that is none.
pub fn tally_at(setup: &Setup, ebn0_db: f64, frames: usize) -> Result<Option<Tally>> {
    let (mut ours, mut theirs, mut quieter) = (Vec::new(), Vec::new(), 0);
    let batches = frames.div_ceil(LANES);
    for seed in 1..=batches as u64 {
        let batch = Batch::of(setup, ebn0_db, seed)?;
        let wide = peers::as_wide(&batch, setup, ebn0_db, seed)?;
        for it in [&batch].into_iter().chain(&wide) {
            let name = format!("model, {} soft bits", it.code.quantiser().bits());
            let is_twin =
                !std::ptr::eq(it, &batch) && it.code.quantiser() == batch.code.quantiser();
            if !is_twin {
                count(&mut ours, &name, &batch, it.model(Simd::best(), false).as_mut())?;
            }
        }
        if let Some(mut stream) = Stream::new(&setup.code, &batch, 1)?.filter(|_| wide.is_some()) {
            count(&mut ours, stream::NAME, &batch, &mut stream)?;
        }
        for (name, peer) in peers::of(&batch) {
            peer.into_iter()
                .try_for_each(|mut peer| count(&mut theirs, name, &batch, peer.as_mut()))?;
        }
        if !theirs.is_empty() {
            let batch = Batch::of(setup, ebn0_db + STEP_DB, seed)?;
            quieter += batch.wrong_frames(batch.model(Simd::best(), false).as_mut())?;
        }
    }
    let best = theirs.iter().map(|it| it.wrong_frames).min();
    let log = |a: usize, b: usize| (a as f64 / b as f64).ln();
    let slope = ours.first().map_or(0.0, |it| log(it.wrong_frames, quieter) / STEP_DB);
    for it in &mut ours {
        let loss =
            best.filter(|_| slope.is_normal()).map(|best| log(it.wrong_frames, best) / slope);
        it.loss_db = loss.filter(|loss| loss.is_finite());
    }
    ours.extend(theirs);
    Ok((batches > 0).then_some(Tally { frames: batches * LANES, decoders: ours }))
}

/// Adds the frames of `batch` that `decoder` gets wrong to the row called `name`.
fn count(
    rows: &mut Vec<Wrong>,
    name: &str,
    batch: &Batch,
    decoder: &mut dyn Contestant,
) -> Result<()> {
    let wrong_frames = batch.wrong_frames(decoder)?;
    match rows.iter_mut().find(|row| row.decoder == name) {
        Some(row) => row.wrong_frames += wrong_frames,
        None => rows.push(Wrong { decoder: name.to_owned(), wrong_frames, loss_db: None }),
    }
    Ok(())
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Wrong frames, of the same {}:", self.frames)?;
        for Wrong { decoder, wrong_frames, loss_db } in &self.decoders {
            let rate = *wrong_frames as f64 / self.frames as f64;
            write!(f, "\n{decoder:40} {wrong_frames:7} {rate:9.2e}")?;
            loss_db.iter().try_for_each(|loss| write!(f, "  {loss:+.2} dB on the best peer"))?;
        }
        Ok(())
    }
}
