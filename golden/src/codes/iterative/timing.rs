//! The cycle models of the cores.

use super::{Spec, design::*, fixed::Fixed};
use crate::{
    Code, bits,
    stream::{Beat, CycleModel, Timetable, UserField, scheduled},
};

/// The low bit of the decoder's `m_axis_tuser`.
pub const FAILED: UserField = UserField::new("failed", 1, "a chip was still in doubt");
/// The rest of it.
pub const ITERATIONS: UserField = FAILED.then("iterations", 7, "the iterations used");

/// Clocks from a frame's last byte to its first chip.
pub const ENCODER_DELAY: usize = 7;
/// Clocks beyond one for each chip, for which the encoder takes nothing.
pub const ENCODER_GAP: usize = 8;
/// Clocks beyond one for each chip, in the inner pass and in the outer one.
pub const PASS_GAPS: [usize; 2] = [80, 48];

/// The clocks that `iterations` take on a frame of `bytes`.
pub fn iterating(bytes: usize, iterations: usize) -> usize {
    iterations * (2 * BYTE_CHIPS * bytes + PASS_GAPS[0] + PASS_GAPS[1])
}

/// The clocks from one frame's first soft chip to the next one's.
pub fn frame_clocks(bytes: usize, iterations: usize) -> usize {
    BYTE_CHIPS * bytes + iterating(bytes, iterations) + 2 * bytes
}

/// Gathers frames of `beats` for each byte. `finish` gets each, made up with zeros to a legal length,
/// and the number of those zeros.
fn framed(
    beats: usize,
    mut finish: impl FnMut(&[u64], usize, &mut Timetable) + Send + 'static,
) -> Box<dyn CycleModel> {
    let mut frame = Vec::new();
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        frame.push(beat.data.low());
        let taken = frame.len();
        if beat.last || taken == beats * MAX_BYTES {
            frame.resize(beats * taken.div_ceil(beats).max(MIN_BYTES), 0);
            finish(&frame, frame.len() - taken, timetable);
            frame.clear();
        }
    })
}

/// The encoder: bytes in, chips out.
pub fn encoder(spec: &Spec) -> Box<dyn CycleModel> {
    let spec = spec.clone();
    framed(1, move |bytes, padding, timetable| {
        let message: Vec<u8> = bytes.iter().flat_map(|&byte| bits::unpack(byte, 8)).collect();
        let chips = spec.encode(&message).expect("a legal length");
        timetable.pause(padding + chips.len() + ENCODER_GAP);
        let beats = Beat::frame(chips.into_iter().map(u64::from));
        (padding + ENCODER_DELAY..)
            .zip(beats)
            .for_each(|(delay, beat)| timetable.emit(delay, beat));
    })
}

/// The decoder: soft chips in, symbols out. Every beat has [`FAILED`] and [`ITERATIONS`].
pub fn decoder(spec: &Spec) -> Box<dyn CycleModel> {
    let spec = spec.clone();
    framed(BYTE_CHIPS, move |wires, padding, timetable| {
        let quantiser = spec.quantiser();
        let soft: Vec<i8> = wires.iter().map(|&wire| quantiser.from_wire(wire)).collect();
        let outcome = spec.one::<Fixed<1>>(&soft).expect("a legal length");
        let busy = padding + iterating(soft.len() / BYTE_CHIPS, outcome.iterations);
        let user = FAILED.put(outcome.failed.into()) | ITERATIONS.put(outcome.iterations as u64);
        let beats = Beat::frame(outcome.bits.chunks(4).map(bits::pack));
        timetable.pause(busy + beats.len());
        (busy + 2..)
            .zip(beats)
            .for_each(|(delay, beat)| timetable.emit(delay, Beat { user, ..beat }));
    })
}
