//! A recording as its tuners take it: in batches, the right way up, and without its DC offset.

use crate::{Complex32, dc::Centring, onsets::Onsets, recording::Reader};
use chipwright_base::Result;

/// What is done to a recording before it is split into channels.
pub struct Source {
    pub reader: Reader,
    /// The fewest samples in a batch, but for the last.
    pub least: usize,
    pub inverted: bool,
    pub centring: Option<Centring>,
    pub onsets: Option<Onsets>,
}

/// Some samples, and whether more follow or why not.
pub struct Batch {
    pub samples: Vec<Complex32>,
    pub goes_on: Result<bool>,
}

impl Batch {
    pub fn is_last(&self) -> bool {
        self.goes_on != Ok(true)
    }
}

impl Source {
    /// A stream cannot be read again, so the samples before a fault in it are still given.
    pub fn next(&mut self) -> Batch {
        let (mut piece, mut samples) = (Vec::new(), Vec::with_capacity(self.least));
        let (mut goes_on, mut taken) = (Ok(true), 0);
        while goes_on == Ok(true) && taken < self.least {
            goes_on = self.reader.read(&mut piece);
            let end = goes_on != Ok(true);
            taken += piece.len();
            if self.inverted {
                piece.iter_mut().for_each(|sample| *sample = sample.conj());
            }
            if let Some(centring) = &mut self.centring {
                piece = centring.push(&piece, end);
            }
            self.onsets.iter_mut().for_each(|onsets| onsets.push(&piece));
            samples.extend_from_slice(&piece);
        }
        Batch { samples, goes_on }
    }
}
