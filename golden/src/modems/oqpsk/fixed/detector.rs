//! Finds preambles: a symbol's matched filter at each carrier offset, on the samples' phase alone.

use super::front::{BLOCK, Polar};
use crate::modems::oqpsk::{
    SYMBOL_SAMPLES,
    design::{BIN_PHASE_BITS, Bank, LEAK_SHIFT, PHASE_BITS, PREAMBLE_WORD, WARM_UP},
};

const LANES: usize = 16;

/// A sample's I for each bin, then its Q.
type Row = [i8; 2 * LANES];

/// The best bin at one sample: its score, above its number counted down. Of equal scores, the lowest
/// bin's is thus the greatest.
#[derive(Clone, Copy, Default)]
pub struct Peak(i16);

impl Peak {
    pub fn score(self) -> u16 {
        self.0 as u16 / LANES as u16
    }

    pub fn bin(self) -> usize {
        !self.0 as usize % LANES
    }
}

pub struct Detector {
    bank: Bank,
    /// Each bin's phase and frequency, with 2^16 to the turn.
    phases: [u16; LANES],
    steps: [u16; LANES],
    /// The derotated samples, of which the first `filled` count. The last symbol is always kept.
    history: Box<[Row; SYMBOL_SAMPLES + BLOCK]>,
    filled: usize,
    scores: [[i16; LANES]; SYMBOL_SAMPLES],
}

impl Detector {
    pub fn new(bank: Bank) -> Self {
        // Spare lanes repeat the last bin, and so never beat it.
        let step = |bin: usize| bank.frequency(bin.min(bank.bins - 1)) << (16 - BIN_PHASE_BITS);
        Self {
            bank,
            phases: [0; LANES],
            steps: std::array::from_fn(|bin| step(bin) as u16),
            history: Box::new([[0; 2 * LANES]; _]),
            filled: SYMBOL_SAMPLES,
            scores: [[0; LANES]; SYMBOL_SAMPLES],
        }
    }

    /// Takes at most [`BLOCK`] samples, the first of which has the number `time`, and gives the peak
    /// of each.
    #[inline(always)]
    pub fn run(&mut self, time: usize, samples: &[Polar], peaks: &mut [Peak]) {
        if self.filled + samples.len() > self.history.len() {
            self.history.copy_within(self.filled - SYMBOL_SAMPLES..self.filled, 0);
            self.filled = SYMBOL_SAMPLES;
        }
        let mut phases = self.phases;
        for (row, sample) in self.history[self.filled..].iter_mut().zip(samples) {
            *row = derotate(sample.phase, &phases, self.bank.bits);
            phases = std::array::from_fn(|bin| phases[bin].wrapping_add(self.steps[bin]));
        }
        let windows = self.history[self.filled + 1 - SYMBOL_SAMPLES..].windows(SYMBOL_SAMPLES);
        for ((time, peak), window) in (time..).zip(peaks).zip(windows) {
            *peak = Peak::default();
            if time >= WARM_UP {
                let scores = &mut self.scores[time % SYMBOL_SAMPLES];
                *peak = score(scores, &correlate(window));
            }
        }
        (self.phases, self.filled) = (phases, self.filled + samples.len());
    }
}

/// Adds each bin's correlation to its score, and returns the highest.
#[inline(always)]
fn score(scores: &mut [i16; LANES], [even, odd]: &[Row; 2]) -> Peak {
    let mut sizes = [0u8; LANES];
    for bin in 0..LANES {
        let re = even[bin].wrapping_add(odd[LANES + bin]).unsigned_abs();
        let im = even[LANES + bin].wrapping_sub(odd[bin]).unsigned_abs();
        sizes[bin] = re.max(im).wrapping_add(re.min(im) / 2);
    }
    let mut best = 0;
    for bin in 0..LANES {
        let kept = scores[bin].wrapping_sub(scores[bin] >> LEAK_SHIFT);
        scores[bin] = kept.wrapping_add(sizes[bin].into());
        best = best.max(scores[bin] << 4 | (LANES - 1 - bin) as i16);
    }
    Peak(best)
}

/// One bit gives ±1 by the quadrant; two give ±1 and ±3 by the octant.
#[inline(always)]
fn derotate(phase: u8, phases: &[u16; LANES], bits: usize) -> Row {
    let (extra, mut row) = (if bits == 2 { 2 } else { 0 }, [0; 2 * LANES]);
    for bin in 0..LANES {
        let angle = (u16::from(phase) << (16 - PHASE_BITS)).wrapping_sub(phases[bin]) as i16;
        let folded = angle ^ angle << 1;
        let (below, left, steep) = (angle >> 15, folded >> 15, (folded << 1 >> 15) & extra);
        // Inverting all but the lowest bit negates an odd number.
        row[bin] = (1 | (extra ^ steep ^ left)) as i8;
        row[LANES + bin] = (1 | (steep ^ below)) as i8;
    }
    row
}

/// The sums over the even chips and over the odd ones. No sum passes ±96.
#[inline(always)]
fn correlate(window: &[Row]) -> [Row; 2] {
    let mut sums = [[0i8; 2 * LANES]; 2];
    macro_rules! taps {
        ($($chip:literal)*) => {$(
            for (sum, &value) in sums[$chip % 2].iter_mut().zip(&window[2 * $chip + 1]) {
                let one = PREAMBLE_WORD & 1 << $chip != 0;
                *sum = if one { sum.wrapping_add(value) } else { sum.wrapping_sub(value) };
            }
        )*};
    }
    taps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    sums
}
