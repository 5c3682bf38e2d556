//! Finds preambles: a symbol's matched filter at each carrier offset, on the samples' phase alone.

use super::front::{BLOCK, Polar};
use crate::modems::oqpsk::{
    Band, SYMBOL_SAMPLES,
    design::{
        BIN_PHASE_BITS, Design, FAINT_ROW, FLOOR_SHIFT, LEAK_SHIFT, OFFSETS, PHASE_BITS, WARM_UP,
    },
};

/// A sample's I for each carrier offset, then its Q.
type Row = [i8; 2 * OFFSETS];
type Scores = [u16; OFFSETS];

/// The best offset at one sample: its score, above its number counted down. Of equal scores, the
/// lowest offset's is thus the greatest.
#[derive(Clone, Copy, Default)]
pub struct Peak(u16);

impl Peak {
    pub fn score(self) -> u16 {
        self.0 / OFFSETS as u16
    }

    pub fn offset(self) -> usize {
        !self.0 as usize % OFFSETS
    }
}

pub struct Detector {
    design: Design,
    /// Each offset's phase and frequency, with 2^16 to the turn.
    phases: [u16; OFFSETS],
    steps: [u16; OFFSETS],
    /// All ones for the offsets that even samples try, and for those of odd ones.
    tried: [Scores; 2],
    /// The derotated samples, of which the first `filled` count. The last symbol is always kept.
    history: Box<[Row; SYMBOL_SAMPLES + BLOCK]>,
    filled: usize,
    scores: [Scores; SYMBOL_SAMPLES],
    /// Each offset's recent score at any timing.
    floors: Scores,
}

impl Detector {
    pub fn new(design: Design) -> Self {
        let tried = |parity: usize| {
            let mut tried = [0; OFFSETS];
            (0..design.bank.bins).for_each(|bin| tried[design.offset(bin, parity)] = u16::MAX);
            tried
        };
        Self {
            design,
            phases: [0; OFFSETS],
            steps: std::array::from_fn(|it| (design.frequency(it) << (16 - BIN_PHASE_BITS)) as u16),
            tried: [0, 1].map(tried),
            history: Box::new([[0; 2 * OFFSETS]; _]),
            filled: SYMBOL_SAMPLES,
            scores: [[0; OFFSETS]; SYMBOL_SAMPLES],
            floors: [0; OFFSETS],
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
        for ((time, sample), row) in (time..).zip(samples).zip(&mut self.history[self.filled..]) {
            let counts = time >= WARM_UP && sample.row >= FAINT_ROW;
            derotate(sample.phase, &phases, self.design.bank.bits, counts, row);
            phases = std::array::from_fn(|it| phases[it].wrapping_add(self.steps[it]));
        }
        if self.design.band.is_sub_ghz() {
            self.score::<16, { Band::Mhz915.preamble_word() }>(time, peaks);
        } else {
            self.score::<32, { Band::Mhz2450.preamble_word() }>(time, peaks);
        }
        (self.phases, self.filled) = (phases, self.filled + samples.len());
    }

    /// Adds each offset's correlation to its score, and finds the one furthest above its floor.
    #[inline(always)]
    fn score<const CHIPS: usize, const WORD: u32>(&mut self, time: usize, peaks: &mut [Peak]) {
        let (shift, relief) = (self.design.square_shift as u16 % 8, self.design.relief);
        let mut floors = self.floors;
        let windows = self.history[self.filled + 1 - 2 * CHIPS..].windows(2 * CHIPS);
        for ((time, peak), window) in (time..).zip(peaks).zip(windows) {
            let (scores, tried) = (&mut self.scores[time % (2 * CHIPS)], &self.tried[time % 2]);
            let ([even, odd], mut best) = (correlate::<CHIPS, WORD>(window), 0);
            let power = |sum: i8| {
                let half = i16::from(sum).wrapping_add(1) >> 1;
                half.wrapping_mul(half) as u16 >> shift
            };
            for it in 0..OFFSETS {
                let re = power(even[it].wrapping_add(odd[OFFSETS + it]));
                let im = power(even[OFFSETS + it].wrapping_sub(odd[it]));
                let leak = scores[it] >> LEAK_SHIFT;
                let kept = scores[it].wrapping_sub(leak.saturating_sub(relief).max(leak / 2));
                scores[it] = kept.wrapping_add(re).wrapping_add(im);
                let lead = scores[it].wrapping_sub(floors[it] >> FLOOR_SHIFT) & tried[it];
                floors[it] = floors[it].wrapping_add(lead);
                best = best.max(((lead as i16).max(0) as u16) << 4 | (OFFSETS - 1 - it) as u16);
            }
            *peak = Peak(best);
        }
        self.floors = floors;
    }
}

/// One bit gives ±1 by the quadrant; two give ±1 and ±3 by the octant. Unless the sample `counts`,
/// its row is zeros.
#[inline(always)]
fn derotate(phase: u8, phases: &[u16; OFFSETS], bits: usize, counts: bool, row: &mut Row) {
    let (extra, kept) = (if bits == 2 { 2 } else { 0 }, -i16::from(counts));
    for it in 0..OFFSETS {
        let angle = (u16::from(phase) << (16 - PHASE_BITS)).wrapping_sub(phases[it]) as i16;
        let folded = angle ^ angle << 1;
        let (below, left, steep) = (angle >> 15, folded >> 15, (folded << 1 >> 15) & extra);
        // Inverting all but the lowest bit negates an odd number.
        row[it] = ((1 | (extra ^ steep ^ left)) & kept) as i8;
        row[OFFSETS + it] = ((1 | (steep ^ below)) & kept) as i8;
    }
}

/// The sums over the even chips and over the odd ones. No sum passes ±48.
#[inline(always)]
fn correlate<const CHIPS: usize, const WORD: u32>(window: &[Row]) -> [Row; 2] {
    let mut sums = [[0i8; 2 * OFFSETS]; 2];
    macro_rules! taps {
        ($($chip:literal)*) => {$(
            if $chip < CHIPS {
                for (sum, &value) in sums[$chip % 2].iter_mut().zip(&window[2 * $chip + 1]) {
                    let one = WORD & 1 << $chip != 0;
                    *sum = if one { sum.wrapping_add(value) } else { sum.wrapping_sub(value) };
                }
            }
        )*};
    }
    taps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
    sums
}
