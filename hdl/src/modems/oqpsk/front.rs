//! DC removal, the matched filter, and the change to log-polar form.

use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    pub fn new(design: Design) {
        let Design { dc_shift, .. } = design;
    }
    /// The filters of I or of Q.
    struct Rail {
        pub rst: Wire<In>,
        /// The round's clock 1, and its last.
        pub begun, ends: Wire<In>,
        /// A round may begin with `sample`.
        pub room: Wire<In>,
        pub sample: Bus<In>::signed(SAMPLE_BITS),
        /// The difference of the samples under the outer taps, from clock 1.
        pub slope: Bus<Out>::signed(SAMPLE_BITS + 2),
        /// What the other rail adds to a filter that tilts, from clock 1.
        pub crossed: Bus<In>::signed(SAMPLE_BITS + 2),
        /// From the round's clock 3.
        pub negative: Wire<Out>,
        /// The magnitude, less one if it is negative.
        pub size: Bus<Out>::unsigned(16),
        offset: Reg::signed(SAMPLE_BITS + dc_shift),
        newest, middle, oldest: Reg::signed(SAMPLE_BITS + 1),
        outer, difference: Reg::signed(SAMPLE_BITS + 2),
        tilts: Switch::new(design.tilts()),
        total, turned: Reg::signed(SAMPLE_BITS + 3),
        filtered: Reg::signed(SAMPLE_BITS + 4),
        dc_shift: Int::new(dc_shift),
    }
}

impl Logic for Rail {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Removes the DC offset, and applies the half sine's matched filter, 3 4 3.");
        if self.room.val() {
            self.newest.next = self.sample.val() - (self.offset.val() >> self.dc_shift.val());
        }
        if self.ends.val() {
            self.middle.next = self.newest.val();
            self.oldest.next = self.middle.val();
        }
        if self.begun.val() {
            self.offset.next = self.offset.val() + self.newest.val();
        }
        self.outer.next = self.newest.val() + self.oldest.val();
        self.total.next = self.outer.val() + self.middle.val();
        self.difference.next = self.newest.val() - self.oldest.val();
        self.slope.next = self.difference.val();
        self.turned.next = self.outer.val() - self.crossed.val();
        if self.tilts.val() {
            self.filtered.next = ((self.total.val() << 2) - self.turned.val()) >> 1;
        } else {
            self.filtered.next = ((self.total.val() << 2) - self.outer.val()) >> 1;
        }
        self.negative.next = self.filtered.val().get_bit(16);
        if self.negative.val() {
            self.size.next = !self.filtered.val();
        } else {
            self.size.next = self.filtered.val();
        }
        if self.rst.val() {
            self.offset.next = 0.into();
        }
    }
}

block! {
    pub fn new(design: Design) {
        let clocks = design.bank.bins;
        let words = polars().map(|(angle, log)| angle | log << 4);
    }
    /// Gives each sample's phase and logarithm throughout the next round.
    pub(super) struct Front {
        pub rst: Wire<In>,
        /// Bit n marks the round's clock n.
        pub tick: Bus<In>::unsigned(clocks),
        /// A round may begin with `sample`.
        pub room: Wire<In>,
        pub sample: Bus<In>::unsigned(2 * SAMPLE_BITS),
        /// From clock 1: the imaginary part of the outer taps, which is -1, 0 or 1.
        pub tilt: Bus<In>::signed(2),
        pub phase: Bus<Out>::unsigned(PHASE_BITS),
        /// The logarithm of the magnitude.
        pub log: Bus<Out>::unsigned(LOG_BITS),
        rails: Vec<Rail> = vec![Rail::new(design), Rail::new(design)],
        /// The top bits of both sizes, as leading zeros go in eights, fours, twos and ones.
        coarse: Vec<Reg> = vec![Reg::unsigned(11); 2],
        middling: Vec<Reg> = vec![Reg::unsigned(7); 2],
        fine: Vec<Reg> = vec![Reg::unsigned(5); 2],
        mantissa: Vec<Bus<Local>> = vec![Bus::unsigned(4); 2],
        /// Whether each of those shifts would lose a one.
        filled: Vec<Wire<Local>> = vec![Wire::default(); 4],
        exponent: Vec<Flag> = vec![Flag::default(); 3],
        octave: Reg::unsigned(4),
        left, below: Flag,
        polars: Rom::new(Shape::unsigned(7), words, Storage::Block),
        sample_bits: Int::new(SAMPLE_BITS),
        last: Int::new(clocks - 1),
    }
}

impl Logic for Front {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Scales I and Q together to four bits, and looks up their angle and logarithm.");
        self.filled[3].next = ((self.rails[0].size.val() | self.rails[1].size.val()) >> 8).any();
        self.filled[2].next = ((self.coarse[0].val() | self.coarse[1].val()) >> 7).any();
        self.filled[1].next = ((self.middling[0].val() | self.middling[1].val()) >> 5).any();
        self.filled[0].next = ((self.fine[0].val() | self.fine[1].val()) >> 4).any();
        for i in 0..2 {
            self.rails[i].begun.next = self.tick.val().get_bit(1);
            self.rails[i].ends.next = self.tick.val().get_bit(self.last.val());
            self.rails[i].room.next = self.room.val();
            if !self.tilt.val().any() {
                self.rails[i].crossed.next = 0.into();
            } else if (self.tilt.val() < 0) == (i == 0) {
                self.rails[i].crossed.next = -self.rails[1 - i].slope.val();
            } else {
                self.rails[i].crossed.next = self.rails[1 - i].slope.val();
            }
            self.rails[i].sample.next = self.sample.val() >> (i * self.sample_bits.val());
            if self.filled[3].val() {
                self.coarse[i].next = self.rails[i].size.val() >> 5;
            } else {
                self.coarse[i].next = self.rails[i].size.val() << 3;
            }
            if self.filled[2].val() {
                self.middling[i].next = self.coarse[i].val() >> 4;
            } else {
                self.middling[i].next = self.coarse[i].val();
            }
            if self.filled[1].val() {
                self.fine[i].next = self.middling[i].val() >> 2;
            } else {
                self.fine[i].next = self.middling[i].val();
            }
            if self.filled[0].val() {
                self.mantissa[i].next = self.fine[i].val() >> 1;
            } else {
                self.mantissa[i].next = self.fine[i].val();
            }
        }
        for i in 0..3 {
            self.exponent[i].next = self.filled[i + 1].val();
        }
        // Only at power-up can the address be one that scaling never gives.
        self.polars.read.next = self.tick.val().get_bit(self.last.val()) && !self.rst.val();
        self.polars.read_address.next = self.mantissa.val();
        if self.tick.val().get_bit(self.last.val()) {
            self.octave.next = (self.exponent.val() << 1) | self.filled[0].val();
            self.left.next = self.rails[0].negative.val();
            self.below.next = self.rails[1].negative.val();
        }
        self.log.next = (self.octave.val() << 2) + (self.polars.read_data.val() >> 4);
        self.phase.next = (self.polars.read_data.val() & 15)
            ^ (-bits(self.left.val(), 1) & 31)
            ^ (-bits(self.below.val(), 1) & 63);
    }
}
