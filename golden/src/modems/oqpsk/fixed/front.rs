//! DC removal, the matched filter, the change to log-polar form, and gain control.

use crate::modems::iq::Sample;
use crate::modems::oqpsk::design::{self, LEVEL_SHIFT, LEVEL_START, USUAL_ROW};

/// Samples that each stage takes at a time, so that its loop stays in registers.
pub const BLOCK: usize = 256;

/// A sample of the matched filter's output.
#[derive(Clone, Copy, Default)]
pub struct Polar {
    pub phase: u8,
    /// Its size over the level, as a row of the projections.
    pub row: u8,
    /// The level before it, as the report gives that.
    pub rssi: u8,
}

#[derive(Clone, Copy, Default)]
struct Rail {
    dc: i32,
    past: [i32; 2],
}

impl Rail {
    /// The filter's output, and the difference of the samples under its outer taps.
    #[inline(always)]
    fn filter(&mut self, sample: i16, dc_shift: usize) -> [i32; 2] {
        let centred = i32::from(sample) - (self.dc >> dc_shift);
        self.dc += centred;
        let [middle, oldest] = self.past;
        self.past = [centred, middle];
        [3 * (centred + oldest) + 4 * middle, centred - oldest]
    }
}

pub struct Front {
    dc_shift: usize,
    rails: [Rail; 2],
    polars: [(u8, u8); 256],
    /// The phase and the logarithm of the latest sample.
    latest: (u8, u8),
    level: i32,
    scratch: [[i32; BLOCK]; 2],
}

impl Front {
    pub fn new(dc_shift: usize) -> Self {
        Self {
            dc_shift,
            rails: Default::default(),
            polars: design::polars(),
            latest: (0, 0),
            level: 0,
            scratch: [[0; BLOCK]; 2],
        }
    }

    /// Takes at most [`BLOCK`] samples, the first of which has the number `time`. Each result is
    /// that of the sample before.
    #[inline(always)]
    pub fn run(&mut self, time: usize, tilt: i32, samples: &[Sample], results: &mut [Polar]) {
        let ([mut i, mut q], mut latest, mut level) = (self.rails, self.latest, self.level);
        let dc_shift = self.dc_shift % 16;
        let [re, im] = self.scratch.each_mut().map(|part| &mut part[..samples.len()]);
        for ((sample, re), im) in samples.iter().zip(&mut *re).zip(&mut *im) {
            let (i, q) = (i.filter(sample.re, dc_shift), q.filter(sample.im, dc_shift));
            (*re, *im) = ((i[0] + tilt * q[1]) >> 1, (q[0] - tilt * i[1]) >> 1);
        }
        re.iter_mut().zip(&*im).for_each(|(re, &im)| *re = normalise(*re, im));
        for ((time, packed), result) in (time..).zip(&*re).zip(results) {
            let excess = i32::from(latest.1) - (level >> LEVEL_SHIFT);
            let row = (excess + USUAL_ROW).clamp(0, 15) as u8;
            *result = Polar { phase: latest.0, row, rssi: (level >> (LEVEL_SHIFT - 2)) as u8 };
            level += if time >= LEVEL_START { excess } else { 0 };
            let [index, mirror, octave, _] = packed.to_le_bytes();
            let (angle, log) = self.polars[usize::from(index)];
            latest = (angle ^ mirror, (octave << 2).wrapping_add(log));
        }
        (self.rails, self.latest, self.level) = ([i, q], latest, level);
    }
}

/// Three bytes: the top four bits of both sizes, what to XOR into their angle, and their octave.
#[inline(always)]
fn normalise(i: i32, q: i32) -> i32 {
    let (left, below) = (i >> 31, q >> 31);
    let (i, q) = (i ^ left, q ^ below);
    // A float's exponent is the logarithm, and that vectorises.
    let octave = (((i | q | 1) as f32).to_bits() >> 23).wrapping_sub(127) & 15;
    let mirror = (left & 31) ^ (below & 63);
    i << 3 >> octave | (q << 3 >> octave) << 4 | mirror << 8 | (octave as i32) << 16
}
