//! The cores' timing, as their data sheets give it. Clocks are advancing ones.

pub use super::pipelined::{SLOTS, most_frames, steps};

use super::{Spec, pipelined};
use crate::{
    Code,
    stream::{Beat, CycleModel, Timetable, UserField, scheduled},
};

/// The decoder's `m_axis_tuser`, which only a code with a CRC has.
pub fn failed_field(spec: &Spec) -> UserField {
    let bits = usize::from(spec.crc().width > 0);
    UserField::new("failed", bits, "with `tlast`: the CRC failed; otherwise 0")
}

/// What a decoder does after the clock that takes a frame's last beat.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoding {
    /// The clock on which each message bit enters the output slice.
    pub bits: Vec<usize>,
    /// For how many clocks it takes no beat.
    pub pause: usize,
}

/// Clocks from the encoder's last position to the codeword's first bit.
pub fn encoder_delay(spec: &Spec) -> usize {
    let row = 1 << spec.stages().div_ceil(2);
    1 + spec.passes() * (row + 3) + (spec.passes() - 1) * (spec.n() - 1)
}

/// The encoder's cycle model.
pub fn encoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (spec, mut message) = (spec.clone(), Vec::new());
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        let walked = message.len().checked_sub(1).map_or(0, |bit: usize| spec.free()[bit] + 1);
        message.push(beat.data.lane(1, 0) as u8);
        if message.len() < spec.info() && !beat.last {
            return timetable.pause(spec.free()[message.len() - 1] - walked);
        }
        message.resize(spec.info(), 0);
        let word = spec.encode(&std::mem::take(&mut message)).expect("a whole message");
        let walk = spec.n() - walked;
        timetable.pause(walk - 1);
        for (at, beat) in Beat::frame(word.into_iter().map(u64::from)).into_iter().enumerate() {
            timetable.emit(walk + encoder_delay(&spec) + at, beat);
        }
    })
}

/// The decoder's cycle model.
pub fn decoder(spec: &Spec) -> Box<dyn CycleModel> {
    let mut frame = frames(spec.clone());
    if never_pauses(spec) {
        return pipelined::model(spec, frame);
    }
    let timing = decoding(spec);
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        let Some((missing, beats)) = frame(beat) else { return };
        timetable.pause(missing + timing.pause);
        for (beat, clock) in beats.into_iter().zip(&timing.bits) {
            timetable.emit(missing + clock, beat);
        }
    })
}

/// Takes a decoder's beats. For one that ends a frame, it gives the number of zero beats that make
/// the frame up, and the result.
fn frames(spec: Spec) -> impl FnMut(Beat) -> Option<(usize, Vec<Beat>)> + Send {
    let mut soft = Vec::new();
    move |beat| {
        let quantiser = spec.quantiser();
        let value = |lane| quantiser.from_wire(beat.data.lane(quantiser.bits(), lane));
        soft.extend((0..spec.lanes()).map(value));
        let missing = (spec.n() - soft.len()) / spec.lanes();
        if missing > 0 && !beat.last {
            return None;
        }
        soft.resize(spec.n(), quantiser.from_wire(0));
        let decoded = spec.decode_model(&std::mem::take(&mut soft)).expect("a whole frame");
        let bits: Vec<u64> = decoded.bits.into_iter().map(u64::from).collect();
        let mut beats = Beat::pack(&bits, 1, spec.output_lanes(), false);
        beats.last_mut()?.user = failed_field(&spec).put(decoded.failed.into());
        Some((missing, beats))
    }
}

/// Whether the decoder goes on while its sink waits, with room for [`most_frames`] results.
pub fn never_pauses(spec: &Spec) -> bool {
    spec.interleaved() || spec.clocks_per_frame().is_some()
}

/// The timing of the decoder that `spec` asks for, when it was idle.
pub fn decoding(spec: &Spec) -> Decoding {
    if never_pauses(spec) {
        let (first, lanes) = (pipelined::latency(spec), spec.output_lanes());
        return Decoding {
            bits: (0..spec.info()).map(|bit| first + bit / lanes).collect(),
            pause: 0,
        };
    }
    if spec.pruned() { pruned(spec) } else { semi_parallel(spec) }
}

/// Every step takes a clock for each row, and this many more.
const STEP: usize = 3;
/// What sorting a list adds to a step.
const SORT: usize = 4;

fn semi_parallel(spec: &Spec) -> Decoding {
    let (n, block, listed) = (spec.n(), spec.block(), spec.list() > 1);
    let mut clock = STEP + usize::from(listed) * (SORT * spec.free().len() + 1 + STEP + SORT);
    for size in (0..spec.stages()).map(|stage| 1 << stage) {
        for first in (0..n).step_by(size).filter(|first| spec.has_free(first & !size, 2 * size)) {
            let open = spec.has_free(first, size);
            if open || (listed && first > spec.free()[0]) {
                clock += size.div_ceil(spec.lanes()) + STEP;
            }
            if size == block || (size > block && !open) {
                clock += size / block + STEP;
            }
            let combined = listed || spec.systematic() || first + size < n;
            if size >= block && first & size != 0 && combined {
                clock += 2 * size / block + STEP;
            }
        }
    }
    let (mut message, mut bits) = (&spec.free()[..spec.info()], Vec::new());
    while let Some(&first) = message.first() {
        let fits =
            |run: &usize| first % run == 0 && message.get(run - 1) == Some(&(first + run - 1));
        let run = (0..=spec.stages()).map(|stage| 1 << stage).take_while(fits).last().unwrap_or(1);
        bits.extend((0..run).map(|bit| clock + 3 + bit));
        clock += run + STEP;
        message = &message[run..];
    }
    Decoding { bits, pause: clock }
}

fn pruned(spec: &Spec) -> Decoding {
    /// Adds a node's clocks to `clock`, and notes in `fetched` the last that reads the memory.
    fn node(frozen: &[bool], lanes: usize, clock: &mut usize, fetched: &mut usize) {
        let (left, right) = frozen.split_at(frozen.len() / 2);
        if left.len() == lanes {
            *clock += 1;
            *fetched = *clock;
        }
        let rows = left.len().div_ceil(lanes);
        let needs_steps = |part: &[bool]| rows > 1 || part.contains(&true);
        if left.is_empty() || !needs_steps(frozen) {
            return;
        }
        let step = if rows == 1 { 1 } else { rows + 3_usize.saturating_sub(rows / 2) };
        let left_open = left.contains(&false);
        if left_open {
            *clock += step;
            node(left, lanes, clock, fetched);
        }
        if !left_open || (right.contains(&false) && needs_steps(right)) {
            *clock += usize::from(left_open) + step;
            node(right, lanes, clock, fetched);
        }
    }
    let (mut clock, mut fetched) = (0, 0);
    node(spec.frozen(), spec.lanes(), &mut clock, &mut fetched);
    let period = (clock + 2).max(spec.info());
    Decoding {
        bits: (0..spec.info()).map(|bit| clock + 4 + bit).collect(),
        pause: fetched.max(period.saturating_sub(spec.n() / spec.lanes())),
    }
}
