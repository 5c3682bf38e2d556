//! Samples across the border between the cores' clock and a front end's, which may stop.

use super::SAMPLE_BITS;
use crate::prelude::*;
use crate::stream::{Crossing, Synchroniser};

/// Samples that each crossing holds.
pub const DEPTH: usize = 8;
/// How long a clock must have run to be trusted. The AT86RF215's driver takes 10 µs to start.
const STEADY_SECONDS: f64 = 16e-6;

/// The frequencies on the two sides.
#[derive(Clone, Copy, Debug)]
pub struct Clocks {
    /// The cores'.
    pub core_hz: f64,
    /// The front end's.
    pub link_hz: f64,
}

/// The number of the first bit of a counter that rises after at least `count` steps.
fn bit_for(count: f64) -> usize {
    clog2(count.ceil() as usize)
}

block! {
    fn new(beat_bit: usize) {}
    /// What the front end's clock tells the cores'.
    struct Signs {
        pub clk, rst: Wire<In>,
        /// A sample finds no room.
        pub losing: Wire<In>,
        /// A slow square wave, and above it whether a sample was lost.
        pub levels: Bus<Out>::unsigned(2),
        count: Reg = Reg::unsigned(beat_bit + 1).powering_up(0.into()),
        lost: Flag,
        beat_bit: Int::new(beat_bit),
    }
}

impl Logic for Signs {
    #[hdl_gen]
    fn update(&mut self) {
        self.count.next = self.count.val() + 1;
        self.lost.next = !self.rst.val() && (self.lost.val() || self.losing.val());
        self.levels.next =
            (bits(self.lost.val(), 1) << 1) | (self.count.val() >> self.beat_bit.val());
    }
}

block! {
    /// A bridge whose outward samples have `user_bits`.
    pub fn new(clocks: Clocks, receives: bool, sends: bool, user_bits: usize) {
        let beat_bit = bit_for(4.0 * clocks.link_hz / clocks.core_hz);
        let beat_seconds = (1u64 << beat_bit) as f64 / clocks.link_hz;
        let quiet_bit = bit_for(4.0 * beat_seconds * clocks.core_hz);
        let steady_bit = bit_for((STEADY_SECONDS / beat_seconds).max(8.0));
        let crossing = |wanted, user| optional(wanted, || Crossing::new(SAMPLE_BITS, user, DEPTH));
    }
    /// A crossing each way. Both are held in reset until the front end's clock has run for a while.
    pub struct Bridge {
        pub clk, rst: Wire<In>,
        /// The front end's clock runs, and samples can cross.
        pub up: Wire<Out>,
        pub overrun: Wire<Out>,
        pub m_axis: Source::new(SAMPLE_BITS, 0),
        pub s_axis: Sink::new(SAMPLE_BITS, user_bits),
        pub link_clk: Wire<In>,
        pub link_rst: Wire<Out>,
        /// Its source need not wait: a sample that finds no room sets `overrun`.
        pub heard: Sink::new(SAMPLE_BITS, 0),
        /// Samples to send, on `link_clk`.
        pub sent: Source::new(SAMPLE_BITS, user_bits),
        inward: Vec<Crossing> = crossing(receives, 0),
        outward: Vec<Crossing> = crossing(sends, user_bits),
        monitor: Signs::new(beat_bit),
        seen: Synchroniser::new(2),
        link_reset: Synchroniser::new(1),
        beat: Flag,
        quiet: Reg::unsigned(quiet_bit + 1),
        steady: Reg::unsigned(steady_bit + 1),
        down: Flag,
        quiet_bit: Int::new(quiet_bit),
        steady_bit: Int::new(steady_bit),
    }
}

impl Bridge {
    /// The same, where both clocks are far above the sample rate.
    pub fn at_half_rate(self) -> Self {
        let slowed = |it: Vec<Crossing>| it.into_iter().map(Crossing::at_half_rate).collect();
        Self { inward: slowed(self.inward), outward: slowed(self.outward), ..self }
    }
}

impl Logic for Bridge {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Carries samples between two clocks, and resets itself if the far one stops.");
        self.link_reset.clk.next = self.link_clk.val();
        self.link_reset.far.next = self.down.val().into();
        self.link_rst.next = self.link_reset.near.val().any();
        self.monitor.clk.next = self.link_clk.val();
        self.monitor.rst.next = self.link_rst.val();
        self.monitor.losing.next = self.heard.tvalid.val() && !self.heard.tready.val();
        self.seen.clk.next = self.clk.val();
        self.seen.far.next = self.monitor.levels.val();
        self.up.next = !self.down.val();
        self.overrun.next = self.seen.near.val().get_bit(1) && !self.down.val();

        self.beat.next = self.seen.near.val().get_bit(0);
        self.quiet.next = self.quiet.val() + 1;
        self.down.next = !self.steady.val().get_bit(self.steady_bit.val());
        if self.beat.val() != self.seen.near.val().get_bit(0) {
            self.quiet.next = 0.into();
            if !self.steady.val().get_bit(self.steady_bit.val()) {
                self.steady.next = self.steady.val() + 1;
            }
        }
        if self.rst.val() || self.quiet.val().get_bit(self.quiet_bit.val()) {
            self.quiet.next = 0.into();
            self.steady.next = 0.into();
            self.down.next = true;
        }

        self.heard.tready.next = true;
        self.m_axis.tdata.next = 0.into();
        self.m_axis.tlast.next = false;
        self.m_axis.tvalid.next = false;
        for i in 0..self.inward.len() {
            self.inward[i].s_clk.next = self.link_clk.val();
            self.inward[i].s_rst.next = self.link_rst.val();
            self.inward[i].m_clk.next = self.clk.val();
            self.inward[i].m_rst.next = self.down.val();
            Stream::join(&mut self.heard, &mut self.inward[i].s_axis);
            Stream::join(&mut self.inward[i].m_axis, &mut self.m_axis);
        }
        self.s_axis.tready.next = false;
        self.sent.tdata.next = 0.into();
        self.sent.tuser.next = 0.into();
        self.sent.tlast.next = false;
        self.sent.tvalid.next = false;
        for i in 0..self.outward.len() {
            self.outward[i].s_clk.next = self.clk.val();
            self.outward[i].s_rst.next = self.down.val();
            self.outward[i].m_clk.next = self.link_clk.val();
            self.outward[i].m_rst.next = self.link_rst.val();
            Stream::join(&mut self.s_axis, &mut self.outward[i].s_axis);
            Stream::join(&mut self.outward[i].m_axis, &mut self.sent);
        }
    }
}
