//! The delay line, whose tap and rotation follow the tracker.

use super::{DELAY, Plan, tracker::Tracker};

/// Beats for which a value waits before the tracker takes it.
const CHECK_DELAY: usize = 3;

/// A beat in the line.
#[derive(Clone, Copy, Default)]
struct Entry {
    values: [f32; 8],
    quantised: [i8; 8],
    locked: bool,
}

/// Gives the erased lead, and then one beat for each that it takes, [`DELAY`] steps later.
pub(crate) struct Aligner {
    plan: Plan,
    tracker: Tracker,
    line: Vec<Entry>,
    steps: u64,
}

impl Aligner {
    pub fn new(plan: &Plan) -> Self {
        let (tracker, line) = (Tracker::new(plan, CHECK_DELAY), vec![Entry::default(); DELAY]);
        Self { plan: plan.clone(), tracker, line, steps: 0 }
    }

    fn place(&self, back: usize) -> usize {
        (self.steps.wrapping_sub(back as u64) % DELAY as u64) as usize
    }

    /// Takes a beat, both as it is to leave and as the core sees it. Returns the beat that leaves,
    /// and whether the search was locked when that came. Erased beats flush the line.
    pub fn step(&mut self, values: [f32; 8], quantised: [i8; 8]) -> Option<([f32; 8], bool)> {
        let (plan, in_effect) = (&self.plan, self.tracker.in_effect);
        let (lanes, oldest) = (plan.lanes, self.place(0));
        let mut leaving = [0.0; 8];
        let (mut beat, mut lane) = (in_effect.phase / lanes, in_effect.phase % lanes);
        for value in &mut leaving[..lanes] {
            *value = self.line[(oldest + beat) % DELAY].values[lane];
            (beat, lane) = if lane + 1 == lanes { (beat + 1, 0) } else { (beat, lane + 1) };
        }
        let result = (self.steps + plan.lead_beats as u64 >= DELAY as u64).then(|| {
            let begun = self.steps >= DELAY as u64;
            (if begun { leaving } else { [0.0; 8] }, self.line[oldest].locked)
        });

        // A beat is rotated as it comes within reach of the tap.
        let rotation = plan.rotations[in_effect.rotation];
        let pair = &mut self.line[(oldest + plan.window_beats()) % DELAY].values[..2];
        pair.swap(0, rotation.swaps.into());
        for (lane, value) in pair.iter_mut().enumerate() {
            *value = if rotation.negates >> lane & 1 == 1 { -*value } else { *value };
        }

        self.line[oldest] = Entry { values, quantised, locked: self.tracker.locked };
        let checked = self.line[self.place(CHECK_DELAY)].quantised;
        self.tracker.step(plan, &checked[..lanes]);
        self.steps += 1;
        result
    }
}
