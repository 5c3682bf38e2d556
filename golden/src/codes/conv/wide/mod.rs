//! The decoder that takes several steps on every clock.
//!
//! It cuts a frame into blocks, and deals them to engines that each take a step per clock. A block
//! is decoded with a margin on either side, as a [run](super::model) of its own that is traced back
//! once, from its end. Blocks are counted from the frame's start, so no result depends on another
//! frame.
//!
//! A *word* is the steps of one beat. With B words in a block and M in a margin, run `j` has words
//! `jB..(j + 1)B + 2M`, and gives the bits of all but the M at either end. The first run gives its
//! first M too, and a run that the frame's end cuts short gives all up to `(j + 1)B + M`.

mod cycle;
mod runs;

pub(super) use runs::Runs;

use super::{Spec, Termination};
use crate::{
    Error, Result, bits,
    config::within,
    stream::{Beat, Payload, UserField},
};

/// The shape of a decoder with [`bits_per_clock`](super::Config::bits_per_clock) above 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wide {
    /// The steps that it keeps up with, for each clock.
    pub bits_per_clock: usize,
    /// Steps in a word: those, rounded up to whole periods of the pattern.
    pub steps: usize,
    /// Channel values in a beat.
    pub lanes: usize,
    /// How many engines there are.
    pub engines: usize,
    /// Words in a block.
    pub block: usize,
    /// Words in a margin.
    pub margin: usize,
    /// Words by which a frame outlasts its message: enough for K-1 steps.
    pub tail: usize,
    /// Clocks from an engine's last step of a run to the earliest first step of its next.
    pub gap: usize,
    /// The runs inside at which it takes no more beats.
    pub most_runs: usize,
    /// The field of `s_axis_tuser`.
    pub unused_lanes: UserField,
    /// The low field of `m_axis_tuser`.
    pub corrected: UserField,
    /// The field above it.
    pub unused_bits: UserField,
    /// For each value of `unused_lanes`, how a frame ends.
    pub endings: Vec<Ending>,
}

/// What a frame's last beat says of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ending {
    /// The whole steps in that beat, and at least one.
    pub steps: usize,
    /// The words that the core adds after it.
    pub added: usize,
    /// The unused bits in the message's last beat.
    pub unused_bits: usize,
}

impl Wide {
    /// The most bits per clock.
    pub const MOST: usize = 16;

    /// The shape of `spec`'s decoder at `bits_per_clock`, unless that is 1.
    pub(super) fn new(spec: &Spec, bits_per_clock: usize) -> Result<Option<Self>> {
        if within("bits_per_clock", bits_per_clock, 1..=Self::MOST)? == 1 {
            return Ok(None);
        }
        refuse_conflicts(spec)?;
        let (trellis, puncture) = (spec.trellis(), spec.puncture());
        let steps = bits_per_clock.next_multiple_of(puncture.rate().0);
        let (lanes, soft_bits) = (puncture.sent(steps), spec.quantiser.bits());
        if lanes * soft_bits > Payload::BITS {
            return Err(Error::input(format!(
                "a beat of {lanes} values of {soft_bits} bits is over the limit of {} bits",
                Payload::BITS
            ))
            .help("lower `bits_per_clock` or `soft_bits`"));
        }
        // The spare engines make up for the margins. Fewer of them need longer blocks, and so more
        // memory.
        let spare = bits_per_clock.div_ceil(10);
        let (margin, tail) = (spec.depth.div_ceil(steps), trellis.memory().div_ceil(steps));
        let gap = trellis.outputs().next_power_of_two().ilog2() as usize + 5;
        let block = (bits_per_clock * (2 * margin * steps + gap)).div_ceil(steps * spare);
        // A run comes in, goes through the trellis, and is traced back.
        let stay = (block + 2 * margin) * (1 + 2 * steps) + gap + 16;
        let corrected = spec.layout().corrected();
        let unused_lanes = UserField::new(
            "unused_lanes",
            bits::width_of(lanes - 1),
            "on a frame's last beat, how many of its top lanes are unused",
        );
        let ending = |unused: usize| {
            let used = puncture.whole_steps(lanes.saturating_sub(unused)).max(1);
            let after = steps - used + spec.tail_steps();
            Ending { steps: used, added: tail - after / steps, unused_bits: after % steps }
        };
        Ok(Some(Self {
            bits_per_clock,
            steps,
            lanes,
            engines: bits_per_clock + spare,
            block,
            margin,
            tail,
            gap,
            most_runs: (stay * bits_per_clock).div_ceil(block * steps) + 1,
            unused_lanes,
            corrected,
            unused_bits: corrected.then(
                "unused_bits",
                bits::width_of(steps - 1),
                "on a frame's last beat, how many of its top bits are unused; otherwise 0",
            ),
            endings: (0..1 << unused_lanes.bits).map(ending).collect(),
        }))
    }

    /// Words in a whole run.
    pub fn run(&self) -> usize {
        self.block + 2 * self.margin
    }

    /// The decoder's input for soft values of `soft_bits`, as they stand on the wire.
    pub fn beats(&self, values: &[u64], soft_bits: usize) -> Vec<Beat> {
        let mut beats = Beat::pack(values, soft_bits, self.lanes, false);
        if let Some(last) = beats.last_mut() {
            let unused = values.len().next_multiple_of(self.lanes) - values.len();
            last.user = self.unused_lanes.put(unused as u64);
        }
        beats
    }

    /// The message bits in the decoder's output.
    pub fn bits(&self, beats: &[Beat]) -> Vec<u8> {
        let used =
            |beat: &Beat| self.steps.saturating_sub(self.unused_bits.get(beat.user) as usize);
        beats
            .iter()
            .flat_map(|beat| (0..used(beat)).map(|bit| beat.data.lane(1, bit) as u8))
            .collect()
    }
}

fn refuse_conflicts(spec: &Spec) -> Result<()> {
    let conflicts = [
        (spec.butterflies.is_some(), "needs `arch` fast, and no `butterflies`"),
        (spec.termination == Termination::TailBiting, "needs `termination` zero or stream"),
        (spec.modes.len() > 1, "needs a single code, but `modes` gives several"),
        (spec.interleave, "does not work with `interleave`"),
        (spec.search.is_some(), "does not work with `search`, which takes a step per clock"),
    ];
    match conflicts.into_iter().find(|conflict| conflict.0) {
        Some((_, rule)) => Err(Error::input(format!("`bits_per_clock` above 1 {rule}"))),
        None => Ok(()),
    }
}

impl Spec {
    /// The decoder's shape, if it takes several steps on every clock.
    pub fn wide(&self) -> Option<&Wide> {
        self.wide.as_ref()
    }
}
