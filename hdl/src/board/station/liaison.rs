//! What the MAC needs on a board: samples that never stop, and word of each frame that it lets go.

use crate::prelude::*;
use chipwright_golden::board::protocol::outcome;

const PHASE_BITS: usize = 16;

block! {
    /// A metronome that beats on this `share` of the clocks.
    pub fn new(share: f64) {}
    /// Stands in for the samples while the front end gives none, so that the time stays right.
    pub struct Metronome {
        pub rst: Wire<In>,
        pub runs: Wire<In>,
        /// A sample is owed, until it is `taken`.
        pub owed: Wire<Out>,
        pub taken: Wire<In>,
        phase: Reg::unsigned(PHASE_BITS + 1),
        owing: Flag,
        step: Const::new((share * (1 << PHASE_BITS) as f64).round() as usize),
        phase_bits: Int::new(PHASE_BITS),
    }
}

impl Logic for Metronome {
    #[hdl_gen]
    fn update(&mut self) {
        self.phase.next = bits(self.phase.val(), self.phase_bits.val()) + self.step.val();
        self.owing.next = self.runs.val()
            && (self.phase.val().get_bit(self.phase_bits.val())
                || (self.owing.val() && !self.taken.val()));
        self.owed.next = self.owing.val();
        if self.rst.val() {
            self.phase.next = 0.into();
        }
    }
}

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Stage {
    Holding,
    Sending,
    Settling,
    Telling,
}

/// The front end gets 2^this samples for each move. Its longest takes about 130 µs.
const LATE_BIT: usize = 11;

block! {
    pub fn new() {}
    /// Lets a frame go, and tells what came of it, in bounded time whatever the front end does.
    pub struct Dispatcher {
        pub rst: Wire<In>,
        /// The MAC's go.
        pub s_axis: Sink::new(1, 0),
        /// The protocol's outcome.
        pub m_axis: Source::new(2, 0),
        /// A sample's time passes.
        pub tick: Wire<In>,
        /// The transmitter offers a sample; the front end takes it; it is the last.
        pub offered, taken, final_sample: Wire<In>,
        /// The front end listens.
        pub ready: Wire<In>,
        /// The chip did not take the frame's words.
        pub unheard: Wire<In>,
        /// No frame may start.
        pub hold: Wire<Out>,
        /// Resets the transmitter and the front end.
        pub restart: Wire<Out>,
        stage: State<Stage>,
        outcome: Reg::unsigned(2),
        timer: Reg::unsigned(LATE_BIT + 1),
        /// A sample moved on the clock before, and it was the last.
        moved, ended: Flag,
        restarting: Flag,
        late_bit: Int::new(LATE_BIT),
        done: Const::new(outcome::DONE),
        refused: Const::new(outcome::REFUSED),
        failed: Const::new(outcome::FAILED),
    }
}

impl Logic for Dispatcher {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Watches a frame from the MAC's go until the front end listens again.");
        self.s_axis.tready.next = self.stage.val() == Stage::Holding;
        self.m_axis.tvalid.next = self.stage.val() == Stage::Telling;
        self.m_axis.tdata.next = self.outcome.val();
        self.m_axis.tlast.next = true;
        self.hold.next = self.stage.val() != Stage::Sending;
        self.restart.next = self.restarting.val();
        self.restarting.next = false;
        self.moved.next = self.offered.val() && self.taken.val();
        self.ended.next = self.final_sample.val();
        if self.moved.val() || self.stage.val() == Stage::Holding {
            self.timer.next = 0.into();
        } else if self.tick.val() {
            self.timer.next = self.timer.val() + 1;
        }
        match self.stage.val() {
            Stage::Holding => {
                self.outcome.next = self.failed.val();
                if self.s_axis.tvalid.val() {
                    self.stage.next = Stage::Sending;
                }
            }
            Stage::Sending => {
                if self.moved.val() && self.ended.val() {
                    self.stage.next = Stage::Settling;
                } else if self.timer.val().get_bit(self.late_bit.val()) {
                    comment!("A transmitter that gives no sample has dropped the frame.");
                    self.restarting.next = self.offered.val();
                    if !self.offered.val() {
                        self.outcome.next = self.refused.val();
                    }
                    self.stage.next = Stage::Telling;
                }
            }
            Stage::Settling => {
                if self.ready.val() && !self.unheard.val() {
                    self.outcome.next = self.done.val();
                }
                if self.ready.val() || self.timer.val().get_bit(self.late_bit.val()) {
                    self.stage.next = Stage::Telling;
                }
            }
            Stage::Telling => {
                if self.m_axis.tready.val() {
                    self.stage.next = Stage::Holding;
                }
            }
        }
        if self.rst.val() {
            self.stage.next = Stage::Holding;
            self.restarting.next = false;
        }
    }
}
