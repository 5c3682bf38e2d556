//! Cycle models of the CCK cores, from their data sheets.

use super::{
    Mapper, Spec,
    equaliser::{BONUS_BITS, Equaliser, FEEDBACK, FINGERS, PART_BITS},
    words::{BASES, CHIPS, QUADRANTS, Word},
};
use crate::stream::{Beat, CycleModel, Timetable, scheduled};
use num_complex::Complex32;

/// Clocks that the decoder spends on a chip.
pub const DECODER_CHIP_CLOCKS: usize = 2;
/// Clocks from a symbol's last chip to its bits.
pub const DECODER_DELAY: usize = 25;

impl Spec {
    /// The encoder's cycle model: a chip on every clock, from the third after a symbol is taken.
    pub fn encoder_model(&self) -> Box<dyn CycleModel> {
        let (spec, mut mapper) = (self.clone(), Mapper::default());
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let count = CHIPS * spec.words();
            let words = mapper.words(&spec, beat.data.lane(spec.symbol_bits, 0));
            for (clock, phase) in (1..).zip(words.into_iter().flat_map(Word::phases)) {
                let chip = u64::from(QUADRANTS[usize::from(phase)]);
                timetable.emit(2 + clock, Beat::new(chip, beat.last && clock == count));
            }
            timetable.pause(count - 1);
            if beat.last {
                mapper = Mapper::default();
            }
        })
    }

    /// The decoder's cycle model. Chips that a frame's last symbol lacks are erased, and take time.
    pub fn decoder_model(&self) -> Box<dyn CycleModel> {
        let (spec, mut mapper, mut chips) = (self.clone(), Mapper::default(), Vec::new());
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let (quantiser, count) = (spec.quantiser, CHIPS * spec.words());
            let part =
                |lane| f32::from(quantiser.from_wire(beat.data.lane(quantiser.bits(), lane)));
            chips.push(Complex32::new(part(0), part(1)));
            let padding = if beat.last { DECODER_CHIP_CLOCKS * (count - chips.len()) } else { 0 };
            timetable.pause(padding + DECODER_CHIP_CLOCKS - 1);
            if beat.last || chips.len() == count {
                chips.resize(count, Complex32::ZERO);
                let symbol = mapper.bits(&spec, &spec.searches(&std::mem::take(&mut chips)));
                timetable.emit(padding + DECODER_DELAY, Beat::new(symbol, beat.last));
            }
            if beat.last {
                mapper = Mapper::default();
            }
        })
    }
}

/// Clocks that a multipath receiver spends on a beat.
pub const RECEIVER_BEAT_CLOCKS: usize = 4;
/// Clocks from the last sample that a symbol needs to its bits.
pub const RECEIVER_DELAY: usize = 28;

/// Beats of coefficients at the start of a frame, for the equaliser or for the RAKE alone.
pub fn coefficient_beats(equalises: bool) -> usize {
    if equalises { FINGERS + FEEDBACK + BASES } else { FINGERS }
}

impl Equaliser {
    /// A frame for a core: these fixed-point coefficients, then an [`input`](Self::input).
    pub fn beats(&self, equalises: bool, input: &[Complex32]) -> Vec<Beat> {
        let wire =
            |it: &Complex32| u64::from(u16::from_le_bytes([it.re as i8 as u8, it.im as i8 as u8]));
        let taps = self.fingers.iter().chain(&self.feedback).map(wire);
        let coefficients = taps.chain(self.bonus.map(|bonus| bonus as u64));
        Beat::frame(coefficients.take(coefficient_beats(equalises)).chain(input.iter().map(wire)))
    }
}

impl Spec {
    /// The cycle model of the equaliser, or of the RAKE alone.
    pub fn receiver_model(&self, equalises: bool) -> Box<dyn CycleModel> {
        let fresh =
            || (0, Equaliser::blank(), Mapper::default(), [Complex32::ZERO; FEEDBACK], Vec::new());
        let (spec, mut frame) = (self.clone(), fresh());
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let (taken, taps, mapper, echoes, window) = &mut frame;
            let mut data = beat.data.low();
            for padding in (0..).step_by(RECEIVER_BEAT_CLOCKS) {
                let value =
                    Complex32::new(f32::from(data as i8), f32::from((data >> PART_BITS) as i8));
                match *taken {
                    at if at >= coefficient_beats(equalises) => window.push(value),
                    at if at < FINGERS => taps.fingers[at] = value,
                    at if at < FINGERS + FEEDBACK => taps.feedback[at - FINGERS] = value,
                    at => taps.bonus[at - FINGERS - FEEDBACK] = (data % (1 << BONUS_BITS)) as f32,
                }
                (*taken, data) = (*taken + 1, 0);
                timetable.pause(padding + RECEIVER_BEAT_CLOCKS - 1);
                let whole = window.len() == CHIPS + FINGERS - 1;
                if whole {
                    let (best, _) = taps.step(&spec, window, Complex32::ONE, echoes);
                    timetable.emit(
                        padding + RECEIVER_DELAY,
                        Beat::new(mapper.bits(&spec, &[best]), beat.last),
                    );
                    window.drain(..CHIPS);
                }
                if whole || !beat.last {
                    break;
                }
            }
            if beat.last {
                frame = fresh();
            }
        })
    }
}
