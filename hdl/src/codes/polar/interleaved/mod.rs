//! The fast list decoder: one deep pipeline, through which eight frames take turns.
//!
//! A *step* is F or G of one row for every path, and then whatever its result calls for: a store, a
//! frozen node's cost, or a fork and its sort. Each step is issued on eight clocks in a row, once for
//! each *slot*, so a frame's next step starts just as its last has ended, and nothing ever waits. A
//! step's *age* is the clocks since its issue.
//!
//! | Age | In registers |
//! |---|---|
//! | 1 | The read address |
//! | 3 | Every path's row of pairs |
//! | 4 | The row that each path inherited, and its sums |
//! | 5 | The result |
//! | 6 | The row to write, and the candidates' metrics |
//! | 8 | The candidate that each path continues |
//! | 9 | The paths' new state, for the next step at age 1 |
//!
//! That state goes round a ring of eight registers. It has a path's decided bits, and its sums are
//! worked out from those, so no step combines codewords.

mod control;
mod metrics;
mod paths;
mod sorter;
mod steps;
mod values;

use super::{arithmetic::Converter, butterflies::Butterflies, outbox::Outbox, padder::Padder};
use crate::prelude::*;
use chipwright_golden::codes::polar::{Spec, timing};
use control::Control;
use metrics::Metrics;
use paths::Paths;
use values::Values;

block! {
    pub fn new(spec: &Spec) {
        let (lanes, free, info) = (spec.lanes(), spec.free(), spec.info());
        let user_bits = timing::failed_field(spec).bits;
    }
    /// The pipeline's parts, joined.
    pub struct PolarInterleaved {
        pub rst: Wire<In>,
        /// Soft values, the first lowest.
        pub s_axis: Sink::new(lanes * spec.soft_bits(), 0),
        /// A message bit. With a CRC, `tuser` on the last says that the check failed.
        pub m_axis: Source::new(1, user_bits),
        padder: Padder::new(lanes * spec.soft_bits()),
        converter: Converter::new(spec),
        /// The beats so far: those of this frame, below the number of whole frames.
        beats: Reg::up_to(2 * timing::most_frames(spec) * spec.n() / lanes - 1),
        control: Control::new(spec),
        values: Values::new(spec),
        metrics: Metrics::new(spec),
        paths: Paths::new(spec),
        /// A systematic code's message stands in the codeword of the decided bits.
        spread: Vec<Wire<Local>> = vec![Wire::default(); if spec.systematic() { spec.n() } else { 0 }],
        butterflies: Vec<Butterflies> = optional(spec.systematic(), || Butterflies::new(spec.n())),
        message: Vec<Flag> = vec![Flag::default(); info],
        failed: Flag,
        outbox: Outbox::new(spec),
        free: Vec<Int> = Int::table(free.iter().copied()),
        beat_bits: Int::new((spec.n() / lanes).ilog2() as usize),
    }
}

impl Logic for PolarInterleaved {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("List decoder. Eight frames take turns; the outbox limits the frames inside.");
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        self.padder.ready.next = self.outbox.room.val();
        self.padder.last.next = bits(self.beats.val(), self.beat_bits.val()).all();
        self.outbox.enters.next = self.padder.taken.val() && self.padder.last.val();
        if self.rst.val() {
            self.beats.next = 0.into();
        } else if self.padder.taken.val() {
            self.beats.next = self.beats.val() + 1;
        }
        self.converter.beat.next = self.padder.data.val();
        self.values.load.next = self.padder.taken.val();
        self.values.load_address.next = self.beats.val();
        self.values.loaded.next = self.converter.row.val();
        self.control.loaded.next = self.beats.val() >> self.beat_bits.val();

        self.values.read_address.next = self.control.read_address.val();
        self.values.frame_address.next = self.control.frame_address.val();
        self.values.at_root.next = self.control.at_root.val();
        self.values.sources.next = self.paths.sources.val();
        self.values.g.next = self.control.g.val();
        self.values.sums.next = self.paths.sums.val();
        self.values.stage.next = self.control.result_stage.val();
        self.values.write_address.next = self.control.write_address.val();
        self.values.writes.next = self.control.writes.val();

        self.metrics.begins.next = self.control.begins.val();
        self.metrics.failing.next = self.paths.failing.val();
        self.metrics.results.next = self.values.results.val();
        self.metrics.paying.next = self.control.paying.val();
        self.metrics.forks.next = self.control.forks.val();
        self.metrics.sorts.next = self.control.sorts.val();

        self.paths.care.next = self.control.care.val();
        self.paths.want.next = self.control.want.val();
        self.paths.stage.next = self.control.stage.val();
        self.paths.chooses.next = self.control.chooses.val();
        self.paths.begins.next = self.control.begins.val();
        self.paths.leaf.next = self.control.leaf.val();
        self.paths.parents.next = self.metrics.parents.val();
        self.paths.decided.next = self.metrics.decided.val();

        for i in 0..self.message.len() {
            self.message[i].next = self.paths.best.val().get_bit(i);
        }
        for i in 0..self.spread.len() {
            self.spread[i].next = false;
        }
        for b in 0..self.butterflies.len() {
            for i in 0..self.free.len() {
                self.spread[self.free[i].val()].next = self.paths.best.val().get_bit(i);
            }
            self.butterflies[b].word.next = self.spread.val();
            for i in 0..self.message.len() {
                self.message[i].next =
                    (self.butterflies[b].transformed.val() >> self.free[i].val()).get_bit(0);
            }
        }
        self.failed.next = self.metrics.best_fails.val();
        self.outbox.s_axis.tvalid.next = self.control.finished.val();
        self.outbox.s_axis.tdata.next = self.message.val();
        self.outbox.s_axis.tuser.next = self.failed.val().into();
        self.outbox.s_axis.tlast.next = true;
        Stream::join(&mut self.outbox.m_axis, &mut self.m_axis);
    }
}
