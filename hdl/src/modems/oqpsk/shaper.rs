//! Gives each chip its band's pulse, below 1 GHz.

use crate::prelude::*;
use chipwright_golden::modems::oqpsk::{Band, design::*};

/// The chips of I or of Q whose pulses overlap in the longest pulse.
const OVERLAP: usize = Band::Mhz868.duration(1) / 2;
/// The steps from this one to 7 each read a chip's tap.
const FIRST_STEP: usize = 8 - OVERLAP;
/// The width of a beat: the rising chip, whether there is one, and the band.
pub(super) const SLOT_BITS: usize = 2 + BAND.bits;

block! {
    /// The rail whose chips start on the samples with this `phase`, counted in fours.
    pub fn new(phase: usize) {
        let taps: Vec<Vec<i16>> = (0..4).map(|user| pulse_taps(band_of(user))).collect();
        let word = |address: usize| {
            let (age, band) = ((address / 16).saturating_sub(FIRST_STEP), address / 4 % 4);
            i32::from(taps[band].get(4 * age + (address + phase) % 4).copied().unwrap_or(0))
        };
        let table = Rom::new(Shape::signed(SAMPLE_BITS), (0..128).map(word), Storage::Auto);
    }
    /// Sums the pulses of I or of Q, one on each clock.
    struct PulseSum {
        /// Forgets the chips and their sum.
        pub clear: Wire<In>,
        /// A sample begins.
        pub start: Wire<In>,
        /// The chip that may rise with it, and above that whether one does.
        pub chip: Bus<In>::unsigned(2),
        pub step: Bus<In>::unsigned(3),
        pub band: Bus<In>::unsigned(BAND.bits),
        /// The sample's number, counted in fours.
        pub phase: Bus<In>::unsigned(2),
        pub total: Bus<Out>::signed(SAMPLE_BITS),
        /// Newest lowest.
        ones, present: Reg::unsigned(OVERLAP),
        adds, subtracts: Flag,
        sum: Reg::signed(SAMPLE_BITS),
        taps: Rom = table.starting_at(16 * FIRST_STEP),
        own_phase: Const::new(phase),
        first_step: Int::new(FIRST_STEP),
    }
}

impl Logic for PulseSum {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each recent chip adds or subtracts its pulse's tap for this sample.");
        self.taps.read.next = self.step.val() >= self.first_step.val();
        self.taps.read_address.next =
            (self.step.val() << 4) | (self.band.val() << 2) | self.phase.val();
        self.adds.next = (self.present.val() << self.first_step.val()).get_bit(self.step.val());
        self.subtracts.next = !(self.ones.val() << self.first_step.val()).get_bit(self.step.val());
        self.total.next = self.sum.val();
        if self.start.val() {
            self.sum.next = 0.into();
            if self.phase.val() == self.own_phase.val() {
                self.ones.next = (self.ones.val() << 1) | (self.chip.val() & 1);
                self.present.next = (self.present.val() << 1) | (self.chip.val() >> 1);
            }
        } else if self.adds.val() {
            self.sum.next = self.sum.val()
                + (self.taps.read_data.val() ^ -bits(self.subtracts.val(), 1))
                + self.subtracts.val();
        }
        if self.clear.val() {
            self.present.next = 0.into();
            self.adds.next = false;
            self.sum.next = 0.into();
        }
    }
}

block! {
    pub fn new() {
        let tails = (0..4).map(|user| 4 * band_of(user).lead_chips());
    }
    /// Makes a sample in nine clocks, and goes on after a frame's last beat until its pulses end.
    pub(super) struct Shaper {
        pub rst: Wire<In>,
        /// A beat for each sample that the frame would have in half sines.
        pub s_axis: Sink::new(SLOT_BITS, 0),
        pub m_axis: Source::new(2 * SAMPLE_BITS, 0),
        rails: Vec<PulseSum> = vec![PulseSum::new(0), PulseSum::new(2)],
        parts: Vec<Bus<Local>> = vec![Bus::unsigned(SAMPLE_BITS); 2],
        /// 0 while it is idle, then from the first step on, and 9 while it shows a sample.
        step: Reg::up_to(SHAPER_CLOCKS),
        first_step: Const::new(FIRST_STEP),
        phase: Reg::unsigned(2),
        band: Reg::unsigned(BAND.bits),
        /// Samples that are still to follow the frame's last beat.
        left: Reg::up_to(4 * Band::Mhz868.lead_chips()),
        flushing: Flag,
        starts, ends: Wire<Local>,
        tails: Vec<Const> = Const::table(tails),
    }
}

impl Logic for Shaper {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Even chips go to I and odd ones to Q, each as a pulse of several chips.");
        self.s_axis.tready.next = !self.step.val().any() && !self.flushing.val();
        self.starts.next =
            !self.step.val().any() && (self.flushing.val() || self.s_axis.tvalid.val());
        self.m_axis.tvalid.next = self.step.val().get_bit(3) && self.step.val().get_bit(0);
        self.m_axis.tlast.next = self.flushing.val() && !self.left.val().any();
        self.ends.next = self.rst.val()
            || (self.m_axis.tvalid.val() && self.m_axis.tready.val() && self.m_axis.tlast.val());
        for i in 0..2 {
            self.rails[i].clear.next = self.ends.val();
            self.rails[i].start.next = self.starts.val();
            self.rails[i].chip.next =
                (self.s_axis.tdata.val() & 3) & -bits(!self.flushing.val(), 1);
            self.rails[i].step.next = self.step.val();
            self.rails[i].band.next = self.band.val();
            self.rails[i].phase.next = self.phase.val();
            self.parts[i].next = self.rails[i].total.val();
        }
        self.m_axis.tdata.next = self.parts.val();
        if self.m_axis.tvalid.val() {
            if self.m_axis.tready.val() {
                self.step.next = 0.into();
                self.phase.next = self.phase.val() + 1;
            }
        } else if self.starts.val() {
            self.step.next = self.first_step.val();
        } else if self.step.val().any() {
            self.step.next = self.step.val() + 1;
        }
        if self.starts.val() && self.flushing.val() {
            self.left.next = self.left.val() - 1;
        } else if self.starts.val() {
            self.band.next = self.s_axis.tdata.val() >> 2;
            self.flushing.next = self.s_axis.tlast.val();
            self.left.next = self.tails[(self.s_axis.tdata.val() >> 2).index()].val();
        }
        if self.ends.val() {
            self.step.next = 0.into();
            self.phase.next = 0.into();
            self.flushing.next = false;
        }
    }
}
