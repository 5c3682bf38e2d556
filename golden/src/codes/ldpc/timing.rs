//! The cores' timing, as their data sheets give it. Clocks are advancing ones.

pub use super::layers::turning;

use super::{Spec, layers::latency};
use crate::{
    Code, bits,
    stream::{Beat, CycleModel, Timetable, UserField, scheduled},
};

/// The decoder's `m_axis_tuser`: whether it failed, and its iterations.
pub fn fields(spec: &Spec) -> [UserField; 2] {
    let failed = UserField::new("failed", 1, "on every beat: the decoder found no codeword");
    [
        failed,
        failed.then(
            "iterations",
            bits::width_of(spec.iterations()),
            "on every beat: how many it took",
        ),
    ]
}

/// Clocks from the start of a pass over the matrix until all its results are in.
pub fn whole_pass(spec: &Spec) -> usize {
    let end = |layer: &Vec<super::Read>| layer.last().map(|read| read.clock + layer.len());
    spec.layers().last().and_then(end).unwrap_or(0) + latency(spec.lanes()) + 3
}

/// Clocks from the start of one pass to the start of the next. To stop early, the core waits for a
/// pass's results.
pub fn pass(spec: &Spec) -> usize {
    if spec.early_stop() { whole_pass(spec) } else { spec.shortest_pass }
}

/// The clocks from the first beat of a frame to beat number `beat`, on either port: a block's beats
/// follow each other, and as many clocks pass before the next block.
pub fn clock_of_beat(spec: &Spec, beat: usize) -> usize {
    beat + regrouping(spec) * (beat / spec.stride())
}

fn regrouping(spec: &Spec) -> usize {
    if spec.stride() > 1 { spec.stride() } else { 0 }
}

/// Clocks from a frame's last beat until its first result enters the output slice, after `passes`.
pub fn decoding(spec: &Spec, passes: usize) -> usize {
    let (punctured, lanes) = (spec.matrix().columns() - spec.n(), spec.lanes());
    let moving = 2 * regrouping(spec) + (punctured + spec.info()) / lanes + turning(lanes) + 6;
    (passes - 1) * pass(spec) + whole_pass(spec) + moving
}

/// Clocks from one frame to the next, if each takes `passes`.
pub fn frame(spec: &Spec, passes: usize) -> usize {
    let last = |bits: usize| clock_of_beat(spec, bits / spec.lanes() - 1);
    last(spec.n()) + decoding(spec, passes) + last(spec.info()) + 1
}

/// The decoder's cycle model.
pub fn decoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (spec, mut soft) = (spec.clone(), Vec::new());
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        let (quantiser, lanes) = (spec.quantiser(), spec.lanes());
        let (number, last) = (soft.len() / lanes, spec.n() / lanes - 1);
        soft.extend(
            (0..lanes).map(|lane| quantiser.from_wire(beat.data.lane(quantiser.bits(), lane))),
        );
        let until = |beat: usize| clock_of_beat(&spec, beat) - clock_of_beat(&spec, number);
        if number < last && !beat.last {
            return timetable.pause(until(number + 1) - 1);
        }
        soft.resize(spec.n(), quantiser.from_wire(0));
        let outcome = spec.iterate_model(&std::mem::take(&mut soft)).expect("a whole frame");
        let [failed, iterations] = fields(&spec);
        let user =
            failed.put(outcome.decoded.failed.into()) | iterations.put(outcome.iterations as u64);
        let first = until(last) + decoding(&spec, outcome.passes);
        let bits: Vec<u64> = outcome.decoded.bits.into_iter().map(u64::from).collect();
        for (number, beat) in Beat::pack(&bits, 1, lanes, false).into_iter().enumerate() {
            timetable.emit(first + clock_of_beat(&spec, number), Beat { user, ..beat });
        }
        timetable.pause(timetable.backlog() - 1);
    })
}

/// Clocks from a position's turn in the encoder until its bit enters the output slice.
pub const ENCODER_DELAY: usize = 2;

/// The encoder's cycle model.
pub fn encoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (spec, mut message) = (spec.clone(), Vec::new());
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        let positions = spec.message_positions();
        let from = positions[message.len()];
        message.push(beat.data.lane(1, 0) as u8);
        let next = positions.get(message.len()).filter(|_| !beat.last);
        let to = next.copied().unwrap_or(spec.n());
        let mut word = vec![message[message.len() - 1]];
        if to > from + 1 {
            // A parity bit depends only on the message bits before it.
            let mut padded = message.clone();
            padded.resize(spec.info(), 0);
            word = spec.encode(&padded).expect("a whole message")[from..to].to_vec();
        }
        for (clock, bit) in word.into_iter().enumerate() {
            timetable.emit(
                ENCODER_DELAY + clock,
                Beat::new(u64::from(bit), from + clock + 1 == spec.n()),
            );
        }
        timetable.pause(to - from - 1);
        if next.is_none() {
            message.clear();
        }
    })
}
