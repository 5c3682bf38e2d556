//! The transmitter's waveform.

use super::Sample;
use crate::modems::sun::settings::{self, format_of, step_of};
use crate::modems::sun::{design::*, modulation::around};
use std::sync::LazyLock;

/// What the core `sun-fsk-tx` sends for `payload` with the settings in `user`: nothing if they are
/// beyond its limits.
pub fn modulate(payload: &[u8], user: u64) -> Vec<Sample> {
    static PULSES: LazyLock<Vec<i32>> = LazyLock::new(|| pulses().collect());
    static SINES: LazyLock<Vec<[i32; 2]>> =
        LazyLock::new(|| circle(SINE_BITS, ENVELOPE as f64).collect());
    let (step, deviation) = (step_of(user), settings::DEVIATION.get(user) as i32);
    let format = format_of(user);
    let symbols =
        format.symbols(payload).ok().filter(|_| step >= LEAST_STEP && format.preamble_bytes > 0);
    let (symbols, mut phase) = (symbols.unwrap_or_default(), 0);
    let sample = |time: u64| {
        let near = around(&symbols, (time >> TIMER_BITS) as usize).map(usize::from);
        let [before, bit, after] =
            if settings::GAUSSIAN.is_set(user) { near } else { [near[1]; 3] };
        let part = (time >> (TIMER_BITS - 4)) as usize % 16;
        let pulse = PULSES[before << 6 | bit << 5 | after << 4 | part];
        phase = (phase + pulse * deviation) & ((1 << PHASE_BITS) - 1);
        let [cos, sin] = SINES[phase as usize >> (PHASE_BITS - SINE_BITS)];
        Sample::new(cos as i16, sin as i16)
    };
    (0..(symbols.len() as u64) << TIMER_BITS).step_by(step.max(1) as usize).map(sample).collect()
}
