//! Cycle models of the spreader and the correlator, from their data sheets.

use super::Spec;
use crate::{
    Code,
    params::Arch,
    stream::{Beat, CycleModel, Timetable, UserField, scheduled},
};

fn levels(entries: usize) -> usize {
    entries.next_power_of_two().ilog2() as usize
}

impl Spec {
    /// Advancing clocks from a symbol's final chip until its result enters the output slice.
    pub fn correlator_delay(&self) -> usize {
        let (chips, sums) = (self.codebook.chips(), self.codebook.representatives().len());
        match self.arch {
            Arch::Fast => 2 + levels(chips) + 2 * levels(sums),
            Arch::Small => {
                let (scanners, paired) = (sums.div_ceil(chips), sums < self.codebook.words().len());
                3 + usize::from(paired) + sums.div_ceil(scanners) + 2 * levels(scanners)
            }
        }
    }

    /// The spreader's cycle model.
    pub fn spreader_model(&self) -> Box<dyn CycleModel> {
        let (codebook, arch) = (self.codebook.clone(), self.arch);
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let (words, chips) = (codebook.words(), codebook.chips());
            let word = *words.get(beat.data.low() as usize).unwrap_or(&words[0]);
            if arch == Arch::Fast {
                return timetable.emit(0, Beat::new(word, beat.last));
            }
            timetable.pause(chips - 1);
            for chip in 0..chips {
                timetable
                    .emit(2 + chip, Beat::new(word >> chip & 1, beat.last && chip + 1 == chips));
            }
        })
    }

    /// The correlator's `m_axis_tuser`.
    pub fn margin_field(&self) -> UserField {
        UserField::new("margin", self.margin_bits(), "the margin over the runner-up, unsigned")
    }

    /// The correlator's cycle model.
    pub fn correlator_model(&self) -> Box<dyn CycleModel> {
        let (codebook, quantiser) = (self.codebook.clone(), self.quantiser());
        let margin = self.margin_field();
        let (lanes, delay, mut soft) = (self.chips_per_beat(), self.correlator_delay(), Vec::new());
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            soft.extend(
                (0..lanes).map(|i| quantiser.from_wire(beat.data.lane(quantiser.bits(), i))),
            );
            let missing = codebook.chips() - soft.len();
            if missing == 0 || beat.last {
                let decision = codebook.decide::<i8, i32>(&std::mem::take(&mut soft));
                let result = Beat::new(decision.symbol as u64, beat.last);
                timetable.pause(missing);
                timetable.emit(
                    missing + delay,
                    Beat { user: margin.put(decision.margin as u64), ..result },
                );
            }
        })
    }
}
