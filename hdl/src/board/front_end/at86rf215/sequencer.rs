//! Runs the [program](super::program) over SPI, at 2 MHz or a little less.

use super::config::{Mode, Wiring};
use super::notes::Notes;
use super::program::{self, action};
use crate::prelude::*;
use chipwright_golden::board::mac::NO_LEVEL;

block! {
    /// If it `measures`, it reads the level in each slot while it listens.
    pub fn new(mode: Mode, wiring: Wiring, clock_hz: f64, measures: bool) {
        let (mut steps, again) = program::steps(mode, wiring);
        let (last, divisor) = (steps.len() - 1, (clock_hz / 4e6).ceil().max(5.0) as usize);
        steps.resize(steps.len().next_power_of_two(), 0);
    }
    /// Sets the chip up, tests its link, and turns it between listening and sending. If the chip
    /// does not reach a state in 256 tries, about 3 ms, it starts again from the chip's reset.
    pub struct Sequencer {
        pub rst: Wire<In>,
        /// The bytes of the protocol's tuning, the first lowest.
        pub tuning: Bus<In>::unsigned(40),
        /// There is a frame to send.
        pub wanted: Wire<In>,
        /// The burst's tail ends.
        pub finished: Wire<In>,
        /// A word from the chip is missing or wrong.
        pub flaw: Wire<In>,
        /// The test sample is to be sent.
        pub probing: Wire<Out>,
        /// The skew that the chip has.
        pub skew: Bus<Out>::unsigned(2),
        /// Whether to invert TXCLK, and above that TXD.
        pub swap: Bus<Out>::unsigned(2),
        /// The low bits of the protocol's findings.
        pub findings: Bus<Out>::unsigned(7),
        /// The chip did not take the last words sent.
        pub unheard: Wire<Out>,
        /// The chip has begun to listen since its reset.
        pub set_up: Wire<Out>,
        pub listening: Wire<Out>,
        /// The chip is ready to send.
        pub cleared: Wire<Out>,
        /// The chip's reading of the level in dBm, or 127 if there is none.
        pub level: Bus<Out>::unsigned(if measures { 8 } else { 0 }),
        pub rstn, seln, sclk, mosi: Wire<Out>,
        pub miso: Wire<In>,
        notes: Notes::new(wiring.send.is_some()),
        place: Reg::up_to(last),
        /// The step at `place`, a clock late.
        step: Reg::unsigned(25),
        /// `step` is up to date.
        fetched: Flag,
        prescaler: Reg::up_to(divisor - 1),
        /// Half periods of SCLK in this slot.
        half: Reg::up_to(50),
        tick: Flag,
        tries: Reg::unsigned(8),
        shifter: Reg::unsigned(24),
        running, selected, high: Flag = Flag::default().powering_up(false),
        complete: Flag,
        /// The frame has been sent.
        ended: Flag,
        /// The step has lasted 4 µs, and a whole slot.
        begun, repeated: Flag,
        flawed: Flag,
        reading: Reg::unsigned(8),
        no_level: Const::new(NO_LEVEL as u8),
        measures: Switch::new(measures),
        /// What was read has a bit of the step's value.
        found: Flag,
        /// The step has what it waits for.
        matched: Flag,
        /// The slot is over.
        closing: Flag,
        action, operand: Bus<Local>::unsigned(3),
        advance: Wire<Local>,
        operands: Vec<Bus<Local>> = vec![Bus::unsigned(8); 8],
        steps: Vec<Const> = Const::table(steps),
        last: Int::new(last),
        again: Int::new(again),
        divisor: Int::new(divisor),
        write: Int::new(action::WRITE),
        poll: Int::new(action::POLL),
        read: Int::new(action::READ),
        reset: Int::new(action::RESET),
        watch: Int::new(action::WATCH),
        listen: Int::new(action::LISTEN),
        send: Int::new(action::SEND),
        skew_byte: Int::new(program::SKEW_BYTE),
        deselect_half: Const::new(49),
        last_half: Const::new(50),
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Runs the AT86RF215's set-up. Each slot has room for one 24-bit SPI access.");
        self.step.next = self.steps[self.place.val().index()].val();
        self.action.next = self.step.val() >> 21;
        self.operand.next = self.step.val() >> 18;
        for i in 0..self.operands.len() {
            self.operands[i].next = (self.tuning.val() << 8) >> (8 * i);
        }
        self.operands[self.skew_byte.val()].next = self.notes.skew.val();
        self.rstn.next = self.running.val();
        self.seln.next = !self.selected.val();
        self.sclk.next = self.high.val();
        self.mosi.next = self.shifter.val().get_bit(23);
        self.set_up.next = self.complete.val();
        self.listening.next = self.fetched.val() && self.action.val() == self.listen.val();
        self.cleared.next = self.fetched.val()
            && self.action.val() == self.send.val()
            && self.begun.val()
            && !self.ended.val();
        self.probing.next = self.step.val().get_bit(24);

        self.tick.next = self.prescaler.val() == 0;
        self.prescaler.next = self.prescaler.val() - 1;
        if self.prescaler.val() == 0 {
            self.prescaler.next = (self.divisor.val() - 1).into();
        }
        self.closing.next = false;
        if self.tick.val()
            && self.fetched.val()
            && (self.measures.val() || self.action.val() != self.listen.val())
        {
            self.half.next = self.half.val() + 1;
            if self.half.val() == 0 {
                self.running.next = self.action.val() != self.reset.val();
                self.selected.next =
                    self.action.val() <= self.send.val() || self.action.val() == self.listen.val();
                self.shifter.next = (bits(self.action.val() == self.write.val(), 1) << 23)
                    | self.step.val().get_bits::<18>(0)
                    | self.operands[self.operand.val().index()].val();
            } else if self.half.val() == self.deselect_half.val() {
                self.selected.next = false;
            } else if self.half.val() == self.last_half.val() {
                self.half.next = 0.into();
                self.closing.next = true;
            } else {
                self.high.next = self.selected.val() && self.half.val().get_bit(0);
                if self.high.val() {
                    self.shifter.next = (self.shifter.val() << 1) | self.miso.val();
                }
            }
        }

        comment!("As a slot closes, the step is tried again, or its result is noted.");
        self.found.next = (self.shifter.val() & self.step.val() & 255) != 0;
        self.ended.next = self.ended.val() || self.finished.val();
        self.flawed.next = self.flawed.val() || self.flaw.val();
        if self.action.val() == self.poll.val() {
            self.matched.next =
                self.shifter.val().get_bits::<8>(0) == self.step.val().get_bits::<8>(0);
        } else if self.action.val() == self.send.val() {
            self.matched.next = self.ended.val();
        } else if self.measures.val() && self.action.val() == self.listen.val() {
            self.matched.next = self.wanted.val();
        } else {
            self.matched.next = self.action.val() < self.reset.val()
                || self.tries.val() == self.step.val().get_bits::<8>(0);
        }
        self.advance.next = (self.closing.val() && self.matched.val())
            || (!self.measures.val() && self.listening.val() && self.wanted.val());
        if self.closing.val() {
            self.tries.next = self.tries.val() + 1;
            if self.tries.val().all() && self.action.val() == self.poll.val() {
                self.place.next = 0.into();
                self.complete.next = false;
            }
        }
        self.notes.wish.next = self.tuning.val() >> 24;
        self.notes.choose.next =
            self.action.val() == self.write.val() && self.operand.val() == self.skew_byte.val();
        self.notes.take.next = self.closing.val()
            && (self.action.val() == self.read.val() || self.action.val() == self.watch.val());
        self.notes.place.next = self.operand.val();
        self.notes.result.next = self.found.val();
        if self.action.val() == self.watch.val() {
            self.notes.result.next = !self.flawed.val();
        }
        self.notes.starting.next = self.listening.val() && self.wanted.val();
        comment!("The first read of a frame only clears what the last one left in SYNC.");
        self.notes.seen.next = self.closing.val()
            && self.action.val() == self.send.val()
            && self.found.val()
            && self.repeated.val();
        self.begun.next = self.begun.val() || self.half.val().get_bit(4);
        self.repeated.next = self.repeated.val() || self.closing.val();
        self.level.next = self.reading.val();
        if !self.listening.val() {
            self.reading.next = self.no_level.val();
        } else if self.closing.val() {
            self.reading.next = self.shifter.val();
        }
        self.skew.next = self.notes.skew.val();
        self.swap.next = self.notes.swap.val();
        self.findings.next = self.notes.findings.val();
        self.unheard.next = self.notes.unheard.val();

        self.fetched.next = !self.advance.val();
        if !self.fetched.val() {
            self.ended.next = false;
            self.flawed.next = false;
            self.begun.next = false;
            self.repeated.next = false;
        }
        if self.advance.val() {
            self.tries.next = 0.into();
            self.place.next = self.place.val() + 1;
            if self.place.val() == self.last.val() {
                self.place.next = self.again.val().into();
            }
        }
        if self.listening.val() {
            self.complete.next = true;
        }
        if self.rst.val() {
            self.place.next = 0.into();
            self.fetched.next = false;
            self.closing.next = false;
            self.prescaler.next = 0.into();
            self.half.next = 0.into();
            self.tries.next = 0.into();
            self.running.next = false;
            self.selected.next = false;
            self.high.next = false;
            self.complete.next = false;
        }
    }
}
