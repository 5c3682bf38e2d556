//! Decodes a list of frames in batches, wherever enough of them are alike.

use super::{LANES, LaneDecoder, rows};
use crate::{Decoded, Result};

/// Fewer frames than this are quicker one by one.
const FEWEST: usize = 8;
/// Longer frames than this would take much memory side by side.
const LONGEST: usize = 1 << 16;

/// Decodes `frames` in order. Neighbours of one length go through the decoder that `make` gives, if
/// there is one, and `finish` makes their results from its planes. The others are decoded `alone`.
pub(crate) fn in_batches<T: Copy + Default>(
    frames: &[&[T]],
    alone: &dyn Fn(&[T]) -> Result<Decoded>,
    make: &dyn Fn() -> Option<Box<dyn LaneDecoder<T>>>,
    finish: impl Fn(&[&[T]], Vec<u64>) -> Result<Vec<Decoded>>,
) -> Result<Vec<Decoded>> {
    let (mut decoder, mut all) = (None, Vec::with_capacity(frames.len()));
    for batch in frames.chunk_by(|a, b| a.len() == b.len()).flat_map(|alike| alike.chunks(LANES)) {
        let suits = batch.len() >= FEWEST && batch[0].len() <= LONGEST;
        match if suits { decoder.get_or_insert_with(make).as_mut() } else { None } {
            Some(lanes) => all.extend(finish(batch, lanes.decode(&rows(batch), batch.len())?)?),
            None => all.extend(batch.iter().map(|soft| alone(soft)).collect::<Result<Vec<_>>>()?),
        }
    }
    Ok(all)
}
