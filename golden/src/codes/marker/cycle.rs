//! The cores' ports and cycle models.

use super::{Spec, framer::Framer};
use crate::{
    Code, bits,
    stream::{Beat, CycleModel, Timetable, UserField, scheduled},
};

/// The fields of the searcher's `m_axis_tuser`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fields {
    /// [`Found::cut`](super::Found::cut), on a frame's last beat.
    pub failed: UserField,
    /// [`Found::inverted`](super::Found::inverted).
    pub inverted: UserField,
    /// [`Found::marker_errors`](super::Found::marker_errors).
    pub marker_errors: UserField,
    /// [`Found::blind`](super::Found::blind).
    pub blind: UserField,
    /// The low bits of [`Found::position`](super::Found::position): 24, or enough for 64 frames.
    pub position: UserField,
}

impl Fields {
    /// All of them, lowest first.
    pub fn all(&self) -> [UserField; 5] {
        [self.failed, self.inverted, self.marker_errors, self.blind, self.position]
    }
}

impl Spec {
    /// The fields of the searcher's `m_axis_tuser`.
    pub fn fields(&self) -> Fields {
        let failed = UserField::new("failed", 1, "on a frame's last beat, 1 if it was cut short");
        let inverted = failed.then("inverted", 1, "1 if the frame came inverted");
        let error_bits = bits::width_of(self.word_bits() / 2);
        let marker_errors = inverted.then("marker_errors", error_bits, "its marker's wrong bits");
        let blind = marker_errors.then("blind", 1, "1 if the flywheel alone placed it");
        let count_bits = bits::width_of(64 * self.period()).max(24);
        let position = blind.then("position", count_bits, "the stream's values before its marker");
        Fields { failed, inverted, marker_errors, blind, position }
    }

    /// Clocks from the one that takes a value to the one on which it enters the searcher's slice.
    pub fn search_latency(&self) -> usize {
        4 + self.word_bits().div_ceil(4).next_power_of_two().ilog2() as usize
    }

    /// The inserter's cycle model: each bit a clock after it came, or after the lead.
    pub fn encoder_model(&self) -> Box<dyn CycleModel> {
        let (lead, mut first) = (self.lead(), true);
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let lead = if first { &lead[..] } else { &[] };
            timetable.pause(lead.len());
            for (index, &bit) in lead.iter().enumerate() {
                timetable.emit(1 + index, Beat::new(u64::from(bit), false));
            }
            timetable.emit(1 + lead.len(), Beat::new(beat.data, beat.last));
            first = beat.last;
        })
    }

    /// The searcher's cycle model.
    pub fn search_model(&self) -> Box<dyn CycleModel> {
        let (spec, fields, mut framer) = (*self, self.fields(), Framer::new(*self));
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let value = spec.quantiser().from_wire(beat.data.low());
            let Some(place) = framer.step(value < 0, beat.last) else { return };
            let value = if place.start.inverted { spec.negated(value.into()) as i8 } else { value };
            let user = fields.failed.put(place.cut.into())
                | fields.inverted.put(place.start.inverted.into())
                | fields.marker_errors.put(place.start.errors as u64)
                | fields.blind.put(place.start.blind.into())
                | fields.position.put(place.start.position);
            let data = spec.quantiser().to_wire(value).into();
            timetable.emit(spec.search_latency(), Beat { data, user, last: place.ends });
        })
    }
}
