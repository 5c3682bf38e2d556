//! DC removal, the matched filter, and the change to log-polar form.

use crate::modems::iq::Sample;
use crate::modems::oqpsk::design::{self, DC_SHIFT};

/// Samples that each stage takes at a time, so that its loop stays in registers.
pub const BLOCK: usize = 256;

/// A sample of the matched filter's output.
#[derive(Clone, Copy, Default)]
pub struct Polar {
    pub phase: u8,
    pub log: u8,
}

#[derive(Clone, Copy, Default)]
struct Rail {
    dc: i32,
    past: [i32; 2],
}

impl Rail {
    #[inline(always)]
    fn filter(&mut self, sample: i16) -> i32 {
        let centred = i32::from(sample) - (self.dc >> DC_SHIFT);
        self.dc += centred;
        let [middle, oldest] = self.past;
        self.past = [centred, middle];
        (3 * (centred + oldest) + 4 * middle) >> 1
    }
}

pub struct Front {
    rails: [Rail; 2],
    polars: [(u8, u8); 256],
    latest: Polar,
    scratch: [[i32; BLOCK]; 2],
}

impl Front {
    pub fn new() -> Self {
        Self {
            rails: Default::default(),
            polars: design::polars(),
            latest: Polar::default(),
            scratch: [[0; BLOCK]; 2],
        }
    }

    /// Takes at most [`BLOCK`] samples. Each result is that of the sample before.
    #[inline(always)]
    pub fn run(&mut self, samples: &[Sample], results: &mut [Polar]) {
        let ([mut i, mut q], mut latest) = (self.rails, self.latest);
        let [re, im] = self.scratch.each_mut().map(|part| &mut part[..samples.len()]);
        for ((sample, re), im) in samples.iter().zip(&mut *re).zip(&mut *im) {
            (*re, *im) = (i.filter(sample.re), q.filter(sample.im));
        }
        re.iter_mut().zip(&*im).for_each(|(re, &im)| *re = normalise(*re, im));
        for (packed, result) in re.iter().zip(results) {
            let [index, mirror, octave, _] = packed.to_le_bytes();
            let (angle, log) = self.polars[usize::from(index)];
            *result = latest;
            latest = Polar { phase: angle ^ mirror, log: (octave << 2).wrapping_add(log) };
        }
        (self.rails, self.latest) = ([i, q], latest);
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
