//! The semi-parallel decoder, with one path or a list.
//!
//! A few elements for each path work through the tree a row at a time, with the soft values and the
//! sums in memory. A program gives the steps, and skips frozen subtrees.

mod check;
mod metrics;
mod pointers;
mod sequencer;
mod sorter;
mod steps;
mod values;
mod words;

use super::{arithmetic::Converter, padder::Padder};
use crate::kernel::shape::log2;
use crate::prelude::*;
use check::Check;
use chipwright_golden::codes::polar::Spec;
use metrics::Metrics;
use pointers::Pointers;
use sequencer::Sequencer;
use values::Values;
use words::Words;

block! {
    pub fn new(spec: &Spec) {
        let (paths, beat_bits) = (spec.list(), spec.lanes() * spec.soft_bits());
        let (lists, checks) = (usize::from(paths > 1), usize::from(spec.crc().width > 0));
    }
    /// The decoder's parts, joined.
    pub struct PolarSmall {
        pub rst: Wire<In>,
        /// Soft values, the first lowest.
        pub s_axis: Sink::new(beat_bits, 0),
        /// A message bit. With a CRC, `tuser` on the last says that the check failed.
        pub m_axis: Source::new(1, checks),
        padder: Padder::new(beat_bits),
        converter: Converter::new(spec),
        step: Sequencer::new(spec),
        values: Values::new(spec),
        words: Words::new(spec),
        metrics: Vec<Metrics> = several(lists, || Metrics::new(spec)),
        pointers: Vec<Pointers> = several(lists, || Pointers::new(spec)),
        check: Vec<Check> = several(checks, || Check::new(spec)),
        slice: Slice::new(1, checks),
        advance: Wire<Local>,
        origins, parents: Bus<Local>::unsigned(paths * log2(paths)),
        decided, failed: Bus<Local>::unsigned(paths),
    }
}

impl Logic for PolarSmall {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Semi-parallel polar decoder. It advances while the output slice has room.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        self.padder.ready.next =
            self.advance.val() && self.step.issuing.val() && self.step.load.val();
        self.padder.last.next = self.step.last.val();
        self.converter.beat.next = self.padder.data.val();
        self.step.taken.next = self.padder.taken.val();

        self.values.read.next = self.step.issuing.val() && self.step.computes.val();
        self.values.staged.next = self.step.staged.val();
        self.values.write.next =
            self.step.commit.val() && (self.step.load.val() || self.step.descend.val());
        self.values.g.next = self.step.flag.val();
        self.values.load.next = self.step.load.val();
        self.values.channel.next = self.converter.row.val();
        self.values.stage.next = self.step.stage.val();
        self.values.span.next = self.step.span.val();
        self.values.read_offset.next = self.step.offset.val();
        self.values.write_offset.next = self.step.commit_offset.val();
        self.values.origins.next = self.origins.val();
        self.values.sums.next = self.words.sums.val();

        self.words.load.next = self.step.load.val();
        self.words.store.next = self.step.store.val();
        self.words.combine.next = self.step.combine.val();
        self.words.read.next = self.step.issuing.val();
        self.words.read_right.next = self.step.issuing_right.val();
        self.words.fetched_left.next = self.step.fetched_left.val();
        self.words.commit.next = self.step.commit.val();
        self.words.span.next = self.step.span.val();
        self.words.read_position.next = self.step.first.val() | self.step.offset.val();
        self.words.commit_position.next = self.step.first.val() | self.step.commit_offset.val();
        self.words.origins.next = self.origins.val();
        self.words.settle.next = self.step.settle.val();
        self.words.leaf.next = self.step.first.val() | self.step.flag.val();
        self.words.parents.next = self.parents.val();
        self.words.decided.next = self.decided.val();

        self.origins.next = 0.into();
        self.parents.next = 0.into();
        self.decided.next = self.values.results.val();
        self.failed.next = 0.into();
        for i in 0..self.metrics.len() {
            self.metrics[i].load.next = self.step.load.val();
            self.metrics[i].choose.next = self.step.choose.val();
            self.metrics[i].settle.next = self.step.settle.val();
            self.metrics[i].penalise.next = self.step.penalise.val() && self.step.commit.val();
            self.metrics[i].span.next = self.step.span.val();
            self.metrics[i].results.next = self.values.results.val();
            self.metrics[i].failed.next = self.failed.val();
            self.parents.next = self.metrics[i].parents.val();
            self.decided.next = self.metrics[i].decided.val();
            self.pointers[i].load.next = self.step.load.val();
            self.pointers[i].emit.next = self.step.emit.val();
            self.pointers[i].computes.next = self.step.computes.val();
            self.pointers[i].begins.next = self.step.begins.val();
            self.pointers[i].follows.next = self.step.flag.val();
            self.pointers[i].stage.next = self.step.stage.val();
            self.pointers[i].settle.next = self.step.settle.val();
            self.pointers[i].parents.next = self.parents.val();
            self.origins.next = self.pointers[i].origins.val();
        }
        for i in 0..self.check.len() {
            self.check[i].load.next = self.step.load.val();
            self.check[i].settle.next = self.step.settle.val();
            self.check[i].parents.next = self.parents.val();
            self.check[i].decided.next = self.decided.val();
            self.failed.next = self.check[i].failed.val();
        }

        self.slice.s_axis.tvalid.next = self.step.emit.val() && self.step.commit.val();
        self.slice.s_axis.tdata.next = self.words.message_bit.val().into();
        self.slice.s_axis.tlast.next = self.step.flag.val() && self.step.commit_last.val();
        self.slice.s_axis.tuser.next =
            (self.slice.s_axis.tlast.val() && self.failed.val().get_bit(0)).into();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
