//! The gain control in fixed point, and its core's cycle model.

use super::{Gain, Spec};
use crate::{
    engine::Relay,
    stream::{Beat, CycleModel, Payload, Timetable, scheduled},
};

/// Bits of the mean below its whole part.
pub const FRACTION_BITS: usize = 5;
/// Samples for which the mean moves quickly, after a start or a fall.
pub const QUICK_SAMPLES: usize = 16;
/// Low samples in a row that show a fall.
pub const LOW_SAMPLES: usize = 6;

#[derive(Default)]
struct Meter {
    mean: i32,
    /// By how much the latest sample exceeded the mean.
    excess: i32,
    /// Samples since the start or the latest fall, up to [`QUICK_SAMPLES`].
    settled: usize,
    /// Low samples in a row, up to [`LOW_SAMPLES`].
    low: usize,
}

impl Meter {
    fn take(&mut self, sample: i32) {
        let (sample, mean) = (sample << FRACTION_BITS, self.mean);
        self.mean += self.excess >> if self.settled < QUICK_SAMPLES { 2 } else { FRACTION_BITS };
        self.excess = sample - mean;
        let fallen = self.low == LOW_SAMPLES;
        self.settled = if fallen { 0 } else { QUICK_SAMPLES.min(self.settled + 1) };
        let low = sample >> FRACTION_BITS < mean >> (FRACTION_BITS + 2);
        self.low = if low { LOW_SAMPLES.min(self.low + 1) } else { 0 };
    }
}

pub(super) struct Control {
    spec: Spec,
    meter: Meter,
    /// Values that wait for a whole beat.
    held: Vec<i8>,
}

impl Control {
    pub fn new(spec: &Spec) -> Self {
        Self { spec: spec.clone(), meter: Meter::default(), held: Vec::new() }
    }
}

impl Spec {
    fn scaled(&self, value: i8, Gain { mantissa, exponent }: Gain) -> i8 {
        if self.output().bits() == 1 {
            return if value < 0 { -1 } else { 1 };
        }
        let product = u64::from(value.unsigned_abs()) * u64::from(mantissa);
        let halves = (product << 16) >> (15 - exponent);
        let size = halves.div_ceil(2).min(self.output().range().end().unsigned_abs().into());
        size as i8 * value.signum()
    }

    /// Clocks from the one that takes a beat to the one on which it enters the output slice.
    pub fn latency(&self) -> usize {
        if self.output().bits() == 1 { 0 } else { 8 }
    }

    /// The core's cycle model.
    pub fn decoder_model(&self) -> Box<dyn CycleModel> {
        let (lanes, output, latency) = (self.lanes(), self.output(), self.latency());
        let mut control = Control::new(self);
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            let values: Vec<i8> = (0..lanes).map(|lane| beat.data.lane(8, lane) as i8).collect();
            let wires = control.push(&values, beat.last).into_iter().map(|it| output.to_wire(it));
            timetable
                .emit(latency, Beat::new(Payload::from_lanes(output.bits(), wires), beat.last));
        })
    }
}

impl Relay<i8> for Control {
    fn push(&mut self, soft: &[i8], last: bool) -> Vec<i8> {
        self.held.extend(soft);
        let (lanes, held) = (self.spec.lanes(), self.held.len());
        let count = if last { held } else { held - held % lanes };
        let mut values: Vec<i8> = self.held.drain(..count).collect();
        for beat in values.chunks_mut(lanes) {
            let gain = self.spec.gains()[(self.meter.mean >> FRACTION_BITS) as usize];
            if let Some(sample) = beat.iter().find(|&&value| value != 0) {
                self.meter.take(sample.unsigned_abs().into());
            }
            beat.iter_mut().for_each(|value| *value = self.spec.scaled(*value, gain));
        }
        if last {
            self.meter = Meter::default();
        }
        values
    }
}
