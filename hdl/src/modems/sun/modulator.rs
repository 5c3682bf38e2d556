//! From symbols to samples.

use crate::prelude::*;
use chipwright_golden::modems::sun::design::*;

block! {
    pub fn new() {
        let lane = |value: i32| value as u32 % (1 << SAMPLE_BITS);
        let sines =
            circle(SINE_BITS, ENVELOPE as f64).map(|[i, q]| lane(q) << SAMPLE_BITS | lane(i));
    }
    /// Gives a sample on every advancing clock from the fifth after `start`. A frame begins with 0,
    /// 1.
    pub(super) struct Modulator {
        pub rst, advance: Wire<In>,
        pub start, gaussian: Wire<In>,
        /// The part of a symbol that passes with each sample.
        pub step: Bus<In>::unsigned(STEP_BITS),
        pub deviation: Bus<In>::unsigned(user::TRANSMITTER_BITS - user::DEVIATION),
        /// The symbol after next.
        pub symbol: Wire<In>,
        /// It is the last.
        pub closing: Wire<In>,
        /// Both are read at this edge.
        pub take: Wire<Out>,
        pub m_axis: Source::new(2 * SAMPLE_BITS, 0),
        running: Flag,
        timer: Reg::unsigned(TIMER_BITS),
        later: Bus<Local>::unsigned(TIMER_BITS + 1),
        ends: Wire<Local>,
        /// The symbol before, the symbol itself and the one after, from the top.
        window: Reg::unsigned(3),
        /// Whether the one after is the last, and above that the symbol itself.
        closes: Reg::unsigned(2),
        address: Bus<Local>::unsigned(7),
        pulse: Reg::signed(PULSE_SHIFT + 2),
        frequency: Reg::signed(PHASE_BITS),
        phase: Reg::unsigned(PHASE_BITS),
        valid, last: Reg::unsigned(4),
        sines: Rom::new(Shape::unsigned(2 * SAMPLE_BITS), sines, Storage::Block),
        pulses: Vec<Const> = Const::table(pulses()),
        timer_bits: Int::new(TIMER_BITS),
        fine_bits: Int::new(PHASE_BITS - SINE_BITS),
    }
}

impl Logic for Modulator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Shapes the frequency, sums it to a phase, and looks up I and Q.");
        self.later.next = self.timer.val() + self.step.val();
        self.ends.next = self.running.val() && self.later.val().get_bit(self.timer_bits.val());
        self.take.next = self.advance.val() && self.ends.val() && !self.closes.val().get_bit(0);
        if self.gaussian.val() {
            self.address.next =
                (self.window.val() << 4) | (self.timer.val() >> (self.timer_bits.val() - 4));
        } else {
            self.address.next = -bits(self.window.val().get_bit(1), 1);
        }
        self.sines.read.next = self.advance.val();
        self.sines.read_address.next = self.phase.val() >> self.fine_bits.val();
        self.m_axis.tvalid.next = self.valid.val().get_bit(3);
        self.m_axis.tlast.next = self.last.val().get_bit(3);
        self.m_axis.tdata.next = self.sines.read_data.val();
        if self.advance.val() {
            self.timer.next = self.later.val();
            self.pulse.next = self.pulses[self.address.val().index()].val();
            self.frequency.next = self.pulse.val() * self.deviation.val();
            self.valid.next = (self.valid.val() << 1) | self.running.val();
            self.last.next =
                (self.last.val() << 1) | (self.ends.val() && self.closes.val().get_bit(1));
            if self.valid.val().get_bit(1) {
                self.phase.next = self.phase.val() + self.frequency.val();
            } else {
                self.phase.next = 0.into();
            }
            if self.take.val() {
                self.window.next = (self.window.val() << 1) | self.symbol.val();
                self.closes.next = self.closing.val().into();
            } else if self.ends.val() {
                self.window.next = (self.window.val() << 1) | self.window.val().get_bit(0);
                self.closes.next = 3.into();
                self.running.next = !self.closes.val().get_bit(1);
            }
            if self.start.val() {
                self.running.next = true;
                self.timer.next = 0.into();
                self.window.next = 1.into();
                self.closes.next = 0.into();
            }
        }
        if self.rst.val() {
            self.running.next = false;
            self.valid.next = 0.into();
        }
    }
}
