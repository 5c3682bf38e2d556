//! The decoder: the frame's memories, the order of the passes, and the rule that stops them.

use super::{
    CHIP_BITS, RATIO_BITS, TICK_BITS,
    inner::Inner,
    intake::Intake,
    outer::{Outer, TOTAL_BITS},
};
use crate::prelude::*;
use chipwright_golden::codes::iterative::{
    Spec,
    design::{BYTE_CHIPS, MAX_ITERATIONS, SOFT_BITS},
    timing::PASS_GAPS,
};

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Phase {
    Load,
    Accumulator,
    Despreader,
    Send,
}

block! {
    /// The decoder of `spec`.
    pub fn new(spec: &Spec) {}
    /// Stores a frame, and runs the two passes in turn over one memory of ratios.
    pub struct IterativeDecoder {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// Soft chips.
        pub s_axis: Sink::new(SOFT_BITS, 0),
        /// Four bits. `tuser` has the iterations above the flag of failure.
        pub m_axis: Source::new(4, 8),
        intake: Intake::new(6),
        inner: Inner,
        outer: Outer,
        channel: Ram::new(Shape::signed(SOFT_BITS), 1 << CHIP_BITS, Storage::Block),
        /// The latest extrinsic ratios, in the spreader's order.
        exchange: Ram::new(Shape::unsigned(RATIO_BITS), 1 << CHIP_BITS, Storage::Block),
        symbols: Ram::new(Shape::unsigned(4), 256, Storage::Block),
        slice: Slice::new(4, 8),
        advance: Wire<Local>,
        phase: State<Phase>,
        tick: Reg::unsigned(TICK_BITS),
        /// The tick is the number of a chip.
        live: Flag,
        /// The tick is the last of its phase.
        ending: Flag,
        /// The tick before that one.
        before_end: Reg::unsigned(TICK_BITS),
        final_byte: Reg::unsigned(7),
        iterations: Reg::up_to(MAX_ITERATIONS),
        record: Reg::unsigned(TOTAL_BITS),
        strikes: Reg::up_to(spec.patience()),
        improved, failed, showing, showing_last: Flag,
        limit: Const::new(spec.iterations()),
        last_strike: Const::new(spec.patience() - 1),
        gaps: Vec<Const> = Const::table(PASS_GAPS.map(|gap| BYTE_CHIPS + gap - 2)),
    }
}

impl Logic for IterativeDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Stores a frame, iterates until no chip is in doubt or progress ends, and sends the result."
        );
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.intake.open.next = self.advance.val() && self.phase.val() == Phase::Load;
        self.intake.tvalid.next = self.s_axis.tvalid.val();
        self.intake.tlast.next = self.s_axis.tlast.val();
        self.s_axis.tready.next = self.intake.tready.val();
        self.channel.write.next = self.intake.write.val();
        self.channel.write_address.next = self.intake.address.val();
        self.channel.write_data.next = self.s_axis.tdata.val();
        if self.intake.blank.val() {
            self.channel.write_data.next = 0.into();
        }
        self.channel.read.next = self.advance.val();
        self.channel.read_address.next = self.tick.val();

        comment!("The passes need no reset: a frame takes longer to load than they do to drain.");
        self.inner.run.next = self.phase.val() == Phase::Accumulator;
        self.inner.live.next = self.live.val() && self.phase.val() == Phase::Accumulator;
        self.inner.first.next = self.iterations.val() == 1;
        self.inner.tick.next = self.tick.val();
        self.inner.bytes.next = self.intake.bytes.val();
        self.inner.stored.next = self.exchange.read_data.val();
        self.inner.soft_chip.next = self.channel.read_data.val();
        self.outer.run.next = self.phase.val() == Phase::Despreader;
        self.outer.live.next = self.live.val() && self.phase.val() == Phase::Despreader;
        self.outer.tick.next = self.tick.val();
        self.outer.stored.next = self.exchange.read_data.val();
        self.exchange.read.next = self.advance.val();
        self.exchange.write.next =
            self.advance.val() && (self.inner.write.val() || self.outer.write.val());
        if self.phase.val() == Phase::Accumulator {
            self.exchange.read_address.next = self.inner.read_address.val();
            self.exchange.write_address.next = self.inner.write_address.val();
            self.exchange.write_data.next = self.inner.extrinsic.val();
        } else {
            self.exchange.read_address.next = self.tick.val();
            self.exchange.write_address.next = self.outer.write_address.val();
            self.exchange.write_data.next = self.outer.extrinsic.val();
        }
        self.symbols.write.next = self.advance.val() && self.outer.decides.val();
        self.symbols.write_address.next = self.outer.number.val();
        self.symbols.write_data.next = self.outer.symbol.val();
        self.symbols.read.next = self.advance.val();
        self.symbols.read_address.next = self.tick.val();
        self.slice.s_axis.tvalid.next = self.showing.val();
        self.slice.s_axis.tlast.next = self.showing_last.val();
        self.slice.s_axis.tdata.next = self.symbols.read_data.val();
        self.slice.s_axis.tuser.next = (self.iterations.val() << 1) | bits(self.failed.val(), 1);

        if self.advance.val() {
            self.showing.next = self.phase.val() == Phase::Send;
            self.showing_last.next = self.ending.val();
            self.improved.next = self.outer.total.val() > self.record.val();
            self.final_byte.next = self.intake.bytes.val() - 1;
            if self.phase.val() == Phase::Accumulator {
                self.before_end.next = (self.final_byte.val() << 6) + self.gaps[0].val();
            } else if self.phase.val() == Phase::Despreader {
                self.before_end.next = (self.final_byte.val() << 6) + self.gaps[1].val();
            } else {
                self.before_end.next = self.final_byte.val() << 1;
            }
            self.tick.next = self.tick.val() + 1;
            self.ending.next = self.tick.val() == self.before_end.val();
            if self.tick.val() == ((self.final_byte.val() << 6) | 63) {
                self.live.next = false;
            }
            if self.phase.val() == Phase::Load || self.ending.val() {
                self.tick.next = 0.into();
                self.ending.next = false;
                self.live.next = true;
            }
            if self.phase.val() == Phase::Load {
                if self.intake.done.val() {
                    self.phase.next = Phase::Accumulator;
                    self.iterations.next = 1.into();
                    self.record.next = 0.into();
                    self.strikes.next = 0.into();
                }
            } else if self.ending.val() {
                if self.phase.val() == Phase::Accumulator {
                    self.phase.next = Phase::Despreader;
                } else if self.phase.val() == Phase::Send {
                    self.phase.next = Phase::Load;
                } else if !self.outer.doubt.val()
                    || self.iterations.val() == self.limit.val()
                    || (!self.improved.val() && self.strikes.val() == self.last_strike.val())
                {
                    self.phase.next = Phase::Send;
                    self.failed.next = self.outer.doubt.val();
                } else {
                    self.phase.next = Phase::Accumulator;
                    self.iterations.next = self.iterations.val() + 1;
                    if self.improved.val() {
                        self.record.next = self.outer.total.val();
                    } else {
                        self.strikes.next = self.strikes.val() + 1;
                    }
                }
            }
        }
        if self.rst.val() {
            self.phase.next = Phase::Load;
            self.showing.next = false;
        }
    }
}
