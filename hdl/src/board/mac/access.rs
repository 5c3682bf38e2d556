//! Carries a request out: unslotted CSMA-CA, the wait for an acknowledgement, and retries.

use crate::prelude::*;
use chipwright_golden::board::mac::{ASSESSMENT_SYMBOLS, BACKOFF_SYMBOLS, NO_LEVEL, Outcome};

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Step {
    Idle,
    /// The spacing after the last frame is not over.
    Spacing,
    Drawing,
    BackingOff,
    Assessing,
    Sending,
    Awaiting,
    Reporting,
}

block! {
    pub fn new() {
        let code = |outcome: Outcome| Const::new(outcome as u8);
    }
    /// One request at a time, and its result.
    pub struct Access {
        pub rst: Wire<In>,
        /// A byte of a request. The next four ports are the intake's.
        pub octet: Bus<In>::unsigned(8),
        pub loads: Bus<In>::unsigned(4),
        pub starts, closes, accepted: Wire<In>,
        pub threshold: Bus<In>::signed(8),
        pub exponents, random: Bus<In>::unsigned(8),
        /// A sample's time passes, at this level.
        pub tick: Wire<In>,
        pub level: Bus<In>::signed(8),
        pub symbol_ends: Wire<In>,
        /// Nothing is being sent, and the spacing is over.
        pub spaced: Wire<In>,
        /// A record is passing, which may need an acknowledgement.
        pub passing: Wire<In>,
        /// The front end tells of the frame: 0 if it was sent.
        pub ended: Wire<In>,
        pub fault: Bus<In>::unsigned(2),
        /// The awaited acknowledgement has come, with this pending bit.
        pub acknowledged, pending: Wire<In>,
        pub idle, awaiting, sends: Wire<Out>,
        pub m_axis: Source::new(16, 0),
        step: State<Step>,
        measures, contends, deaf: Flag,
        retries, exponent: Reg::unsigned(4),
        backoffs, most_backoffs, outcome: Reg::unsigned(3),
        /// The wait for an acknowledgement, in pairs of symbols.
        patience: Reg::unsigned(8),
        periods: Reg::unsigned(8),
        symbols: Reg::unsigned(9),
        peak: Reg::signed(8),
        expired, free: Wire<Local>,
        masks: Vec<Const> = Const::table((0..16).map(|exponent: usize| (1usize << exponent.min(8)) - 1)),
        period: Const::new(BACKOFF_SYMBOLS),
        assessment: Const::new(ASSESSMENT_SYMBOLS),
        no_level: Const::new(NO_LEVEL as u8),
        lowest: Const::new(-128),
        done: Const = code(Outcome::Done),
        refused: Const = code(Outcome::Refused),
        failed: Const = code(Outcome::Failed),
        no_ack: Const = code(Outcome::NoAck),
        channel_busy: Const = code(Outcome::ChannelBusy),
        acked: Const = code(Outcome::Acknowledged),
        acked_pending: Const = code(Outcome::Pending),
    }
}

impl Logic for Access {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "CSMA-CA and retries. A measurement is a back-off of a given length that listens."
        );
        self.idle.next = self.step.val() == Step::Idle;
        self.awaiting.next = self.step.val() == Step::Awaiting;
        self.m_axis.tvalid.next = self.step.val() == Step::Reporting;
        self.m_axis.tlast.next = true;
        self.m_axis.tdata.next =
            (bits(self.peak.val(), 8) << 8) | (self.retries.val() << 4) | self.outcome.val();
        self.expired.next = self.symbols.val() == 0;
        self.free.next = self.spaced.val() && !self.passing.val();
        self.sends.next = false;
        if self.symbol_ends.val() && !self.expired.val() {
            self.symbols.next = self.symbols.val() - 1;
        }
        if self.tick.val()
            && (self.step.val() == Step::Assessing
                || (self.step.val() == Step::BackingOff && self.measures.val()))
        {
            if self.level.val() == self.no_level.val() {
                self.deaf.next = true;
            } else if self.level.val() > self.peak.val() {
                self.peak.next = self.level.val();
            }
        }
        if self.loads.val().get_bit(0) {
            self.retries.next = 0.into();
            self.contends.next = false;
            self.measures.next = false;
            self.patience.next = 0.into();
        }
        if self.loads.val().get_bit(1) {
            self.retries.next = self.octet.val();
            self.most_backoffs.next = self.octet.val() >> 4;
            self.contends.next = self.octet.val().get_bit(7);
        }
        if self.loads.val().get_bit(2) {
            self.patience.next = self.octet.val();
        }
        if self.loads.val().get_bit(3) {
            self.periods.next = self.octet.val();
            self.measures.next = true;
        }

        match self.step.val() {
            Step::Idle => {
                self.peak.next = self.lowest.val();
                self.outcome.next = self.refused.val();
                if self.starts.val() || self.accepted.val() {
                    self.outcome.next = self.done.val();
                }
                if self.closes.val() && self.starts.val() {
                    self.step.next = Step::Spacing;
                } else if self.closes.val() {
                    self.step.next = Step::Reporting;
                }
            }
            Step::Spacing => {
                self.backoffs.next = 0.into();
                self.exponent.next = self.exponents.val();
                if self.symbol_ends.val() && self.free.val() {
                    if self.measures.val() || self.contends.val() {
                        self.step.next = Step::Drawing;
                    } else {
                        self.sends.next = true;
                        self.step.next = Step::Sending;
                    }
                }
            }
            Step::Drawing => {
                self.symbols.next = 0.into();
                if !self.measures.val() {
                    self.periods.next =
                        self.random.val() & self.masks[self.exponent.val().index()].val();
                }
                self.step.next = Step::BackingOff;
            }
            Step::BackingOff => {
                if self.expired.val() && self.periods.val() != 0 {
                    self.periods.next = self.periods.val() - 1;
                    self.symbols.next = self.period.val();
                } else if self.expired.val() && self.spaced.val() {
                    self.symbols.next = self.assessment.val();
                    self.deaf.next = false;
                    if !self.measures.val() {
                        self.peak.next = self.lowest.val();
                    }
                    self.step.next = Step::Assessing;
                }
            }
            Step::Assessing => {
                if self.expired.val() {
                    if self.measures.val() {
                        self.step.next = Step::Reporting;
                    } else if self.free.val()
                        && !self.deaf.val()
                        && self.peak.val() < self.threshold.val()
                    {
                        self.sends.next = true;
                        self.step.next = Step::Sending;
                    } else if self.backoffs.val() == self.most_backoffs.val() {
                        self.outcome.next = self.channel_busy.val();
                        self.step.next = Step::Reporting;
                    } else {
                        self.step.next = Step::Drawing;
                    }
                    self.backoffs.next = self.backoffs.val() + 1;
                    if self.exponent.val() < (self.exponents.val() >> 4) {
                        self.exponent.next = self.exponent.val() + 1;
                    }
                }
            }
            Step::Sending => {
                self.symbols.next = self.patience.val() << 1;
                if self.ended.val() {
                    self.step.next = Step::Reporting;
                    if self.fault.val().get_bit(1) {
                        self.outcome.next = self.failed.val();
                    } else if self.fault.val().get_bit(0) {
                        self.outcome.next = self.refused.val();
                    } else if self.patience.val() != 0 {
                        self.step.next = Step::Awaiting;
                    }
                }
            }
            Step::Awaiting => {
                if self.acknowledged.val() {
                    self.outcome.next = self.acked.val();
                    if self.pending.val() {
                        self.outcome.next = self.acked_pending.val();
                    }
                    self.step.next = Step::Reporting;
                } else if self.expired.val() && self.retries.val() == 0 {
                    self.outcome.next = self.no_ack.val();
                    self.step.next = Step::Reporting;
                } else if self.expired.val() {
                    self.retries.next = self.retries.val() - 1;
                    self.step.next = Step::Spacing;
                }
            }
            Step::Reporting => {
                if self.m_axis.tready.val() {
                    self.step.next = Step::Idle;
                }
            }
        }
        if self.rst.val() {
            self.step.next = Step::Idle;
            self.peak.next = self.lowest.val();
            self.retries.next = 0.into();
            self.outcome.next = 0.into();
        }
    }
}
