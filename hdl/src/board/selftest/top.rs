//! The self-test's rounds, and its two LEDs.

use super::report::Report;
use super::serial::{Framed, Serial};
use super::sources::{Channel, Messages};
use crate::prelude::*;
use chipwright_golden::{
    Quantiser,
    board::selftest::{FRAMES, Round},
};

/// What the design needs to know of its board.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    /// The clock's frequency.
    pub clock_hz: usize,
    /// Clocks in one bit of the UART.
    pub divisor: usize,
    /// Whether a low level lights the LED for a pass.
    pub pass_active_low: bool,
    /// Whether a low level lights the LED for a failure.
    pub fail_active_low: bool,
}

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Phase {
    Resetting,
    Running,
    Reporting,
    Resting,
}

block! {
    /// A design that gives up on a round after at least `deadline` clocks.
    pub fn new(
        [encoder, decoder]: [Framed; 2],
        round: &Round,
        quantiser: Quantiser,
        deadline: usize,
        wiring: Wiring,
    ) {
        let bit_for = |clocks: usize| clog2(clocks.max(2));
        // iCE40 block RAM reads as zero for a while after configuration, so reset lasts 50 µs.
        let bits = [wiring.clock_hz.div_ceil(20_000), deadline, wiring.clock_hz / 2].map(bit_for);
        let [reset_bit, deadline_bit, rest_bit] = bits;
    }
    /// The top level.
    pub struct SelfTest {
        /// The report.
        pub uart_tx: Wire<Out>,
        /// Lit while every round so far has passed.
        pub led_pass: Wire<Out>,
        /// Lit once any round has failed.
        pub led_fail: Wire<Out>,
        /// The pins that the board needs held high.
        pub tie_high: Bus<Out>::unsigned(0),
        sent: Messages::new(round),
        encoder: Serial::new(encoder, round.coded_bits),
        channel: Channel::new(round, quantiser),
        decoder: Serial::new(decoder, round.info_bits),
        expected: Messages::new(round),
        report: Report::new(wiring.divisor),
        phase: State<Phase> = State::default().powering_up(Phase::Resetting),
        timer: Reg = Reg::unsigned(1 + deadline_bit.max(rest_bit)).powering_up(0.into()),
        rst: Flag = Flag::default().powering_up(true),
        frames_sent, frames: Reg::up_to(FRAMES),
        flipped, errors: Reg::unsigned(16),
        wrong, passed: Flag,
        ever_passed, ever_failed: Flag = Flag::default().powering_up(false),
        round_frames: Int::new(FRAMES),
        round_flips: Int::new(round.flipped & 0xFFFF),
        reset_bit: Int::new(reset_bit),
        deadline_bit: Int::new(deadline_bit),
        rest_bit: Int::new(rest_bit),
        pass_active_low: Switch::new(wiring.pass_active_low),
        fail_active_low: Switch::new(wiring.fail_active_low),
    }
}

impl SelfTest {
    /// The same, with so many pins held high.
    pub fn tying_high(self, pins: usize) -> Self {
        Self { tie_high: Bus::unsigned(pins), ..self }
    }
}

impl Logic for SelfTest {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Self-test: messages, encoder, noise, decoder, and a report on LEDs and UART.");
        self.encoder.s_axis.tdata.next = self.sent.value.val().into();
        self.encoder.s_axis.tlast.next = self.sent.last.val();
        self.encoder.s_axis.tvalid.next = self.frames_sent.val() != self.round_frames.val();
        self.sent.step.next = self.encoder.s_axis.tvalid.val() && self.encoder.s_axis.tready.val();
        Stream::join(&mut self.encoder.m_axis, &mut self.channel.s_axis);
        Stream::join(&mut self.channel.m_axis, &mut self.decoder.s_axis);
        self.decoder.m_axis.tready.next = true;
        self.expected.step.next = self.decoder.m_axis.tvalid.val();

        if self.sent.step.val() && self.sent.last.val() {
            self.frames_sent.next = self.frames_sent.val() + 1;
        }
        if self.phase.val() == Phase::Running {
            if self.channel.m_axis.tvalid.val()
                && self.decoder.s_axis.tready.val()
                && self.channel.m_axis.tuser.val().any()
            {
                self.flipped.next = self.flipped.val() + 1;
            }
            if self.decoder.m_axis.tvalid.val() {
                if self.decoder.m_axis.tdata.val().any() != self.expected.value.val()
                    || self.decoder.m_axis.tlast.val() != self.expected.last.val()
                {
                    self.errors.next = self.errors.val() + 1;
                    self.wrong.next = true;
                }
                if self.expected.last.val() {
                    self.frames.next = self.frames.val() + 1;
                }
            }
            self.passed.next = self.frames.val() == self.round_frames.val()
                && self.flipped.val() == self.round_flips.val()
                && !self.wrong.val();
        }
        if self.rst.val() {
            self.frames_sent.next = 0.into();
            self.frames.next = 0.into();
            self.flipped.next = 0.into();
            self.errors.next = 0.into();
            self.wrong.next = false;
        }

        self.report.send.next = self.phase.val() == Phase::Reporting;
        self.report.passed.next = self.passed.val();
        self.report.counts.next =
            (self.frames.val() << 32) | (self.flipped.val() << 16) | self.errors.val();
        self.tie_high.next = (-1).into();
        self.uart_tx.next = self.report.line.val();
        self.led_pass.next =
            (self.ever_passed.val() && !self.ever_failed.val()) != self.pass_active_low.val();
        self.led_fail.next = self.ever_failed.val() != self.fail_active_low.val();

        self.timer.next = self.timer.val() + 1;
        match self.phase.val() {
            Phase::Resetting => {
                if self.timer.val().get_bit(self.reset_bit.val()) {
                    self.phase.next = Phase::Running;
                    self.rst.next = false;
                    self.timer.next = 0.into();
                }
            }
            Phase::Running => {
                if self.frames.val() == self.round_frames.val()
                    || self.timer.val().get_bit(self.deadline_bit.val())
                {
                    self.phase.next = Phase::Reporting;
                }
            }
            Phase::Reporting => {
                self.ever_passed.next = self.ever_passed.val() || self.passed.val();
                self.ever_failed.next = self.ever_failed.val() || !self.passed.val();
                self.timer.next = 0.into();
                if self.report.sent.val() {
                    self.phase.next = Phase::Resting;
                }
            }
            Phase::Resting => {
                if self.timer.val().get_bit(self.rest_bit.val()) {
                    self.phase.next = Phase::Resetting;
                    self.rst.next = true;
                    self.timer.next = 0.into();
                }
            }
        }
    }
}
