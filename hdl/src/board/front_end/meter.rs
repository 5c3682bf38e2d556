//! The level of samples whose front end cannot tell it.

use super::{PART_BITS, SAMPLE_BITS};
use crate::prelude::*;

/// The mean is over about 2^this samples.
const MEAN_SHIFT: usize = 4;
/// The width of |I| + |Q|.
const SIZE_BITS: usize = PART_BITS;

/// The level of a mean whose top bit is `octave`, with `fraction` in the two bits below.
fn decibels(octave: usize, fraction: usize) -> i32 {
    let mean = (1 << octave) as f64 * (4.5 + fraction as f64) / 4.0;
    // The mean of |I| + |Q| is 4/π of the envelope.
    let envelope = mean * std::f64::consts::FRAC_PI_4 / (1 << (PART_BITS - 1)) as f64;
    (20.0 * envelope.log10()).round() as i32
}

block! {
    pub(crate) fn new() {}
    /// Gives the recent envelope in dB over full scale, to within a dB or so. A DC offset counts.
    pub(crate) struct Meter {
        pub clk, rst: Wire<In>,
        pub valid: Wire<In>,
        pub sample: Bus<In>::unsigned(SAMPLE_BITS),
        pub level: Bus<Out>::unsigned(8),
        parts: Vec<Bus<Local>> = vec![Bus::signed(PART_BITS); 2],
        sizes: Vec<Reg> = vec![Reg::unsigned(PART_BITS - 1); 2],
        size: Reg::unsigned(SIZE_BITS),
        /// `valid`, one and two clocks ago.
        fresh: Reg::unsigned(2),
        sum: Reg::unsigned(SIZE_BITS + MEAN_SHIFT),
        /// The mean's octave, and below it the two bits after its first.
        logarithm: Reg::unsigned(6),
        reading: Reg::unsigned(8),
        levels: Vec<Const> = Const::table((0..64).map(|it| decibels(it / 4, it % 4))),
        part_bits: Int::new(PART_BITS),
        size_bits: Int::new(SIZE_BITS),
        mean_shift: Int::new(MEAN_SHIFT),
    }
}

impl Logic for Meter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A leaky mean of the sizes of I and Q, and its logarithm.");
        for i in 0..2 {
            self.parts[i].next = self.sample.val() >> (i * self.part_bits.val());
            self.sizes[i].next =
                self.parts[i].val() ^ (self.parts[i].val() >> self.part_bits.val());
        }
        self.size.next = self.sizes[0].val() + self.sizes[1].val();
        self.fresh.next = (self.fresh.val() << 1) | self.valid.val();
        if self.fresh.val().get_bit(1) {
            self.sum.next =
                self.sum.val() - (self.sum.val() >> self.mean_shift.val()) + self.size.val();
        }
        self.logarithm.next = 0.into();
        for i in 0..self.size_bits.val() {
            if ((self.sum.val() >> (i + self.mean_shift.val())) & 1) == 1 {
                self.logarithm.next =
                    ((self.sum.val() >> (i + self.mean_shift.val() - 2)) & 3) | (4 * i);
            }
        }
        self.reading.next = self.levels[self.logarithm.val().index()].val();
        self.level.next = self.reading.val();
        if self.rst.val() {
            self.sum.next = 0.into();
            self.fresh.next = 0.into();
        }
    }
}
