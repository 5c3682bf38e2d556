//! The unrolled decoder: every node of the pruned tree has elements of its own.
//!
//! A frame passes in C *rows*, one per clock, and row `r` holds the positions that leave `r` when
//! divided by C. So both values of a pair are in one row, down to the nodes of C positions, and a
//! larger node needs only a C-th of its elements. A node of C positions gathers its rows, and is
//! unrolled in full. Nothing has an enable: values wait in delay lines, and the outbox has room for
//! every frame inside.

mod elements;
mod line;
mod node;
mod outlet;

use super::{arithmetic::Converter, outbox::Outbox, padder::Padder};
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;
use node::{Node, Subtree};
use outlet::Outlet;

block! {
    pub fn new(spec: &Spec, rows: usize) {
        let (lanes, width) = (spec.lanes(), spec.input_magnitude_bits() + 1);
        let (beat_bits, widest) = (lanes * spec.soft_bits(), spec.internal_bits());
    }
    /// The tree, between the blocks that turn beats into rows, and rows into a message.
    pub struct PolarUnrolled {
        pub rst: Wire<In>,
        /// Soft values, the first lowest.
        pub s_axis: Sink::new(beat_bits, 0),
        /// Message bits. With a CRC, `tuser` on the last beat says that the check failed.
        pub m_axis: Source::new(spec.output_lanes(), usize::from(spec.crc().width > 0)),
        padder: Padder::new(beat_bits),
        count: Reg::up_to(rows - 1),
        beat: Reg::unsigned(beat_bits),
        took: Flag,
        /// Bit `i`: a frame's last beat was taken `i + 1` clocks ago.
        whole: Reg::unsigned(3),
        converter: Converter::new(spec),
        values: Vec<Bus<Local>> = vec![Bus::unsigned(width); lanes],
        /// The frame that is coming in, and the one whose rows are passing.
        coming, passing: Reg::unsigned(spec.n() * width),
        row: Vec<Bus<Local>> = vec![Bus::unsigned(width); lanes],
        root: Node::new(Subtree { frozen: spec.frozen(), rows, width, widest }),
        outlet: Outlet::new(spec, rows),
        outbox: Outbox::new(spec),
        rows: Int::new(rows),
        lanes: Int::new(lanes),
        width: Int::new(width),
        widest: Int::new(widest),
    }
}

impl Logic for PolarUnrolled {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Unrolled polar decoder. It never pauses; the outbox limits the frames inside.");
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        self.padder.ready.next = self.outbox.room.val();
        self.padder.last.next = self.count.val() == self.rows.val() - 1;
        self.outbox.enters.next = self.padder.taken.val() && self.padder.last.val();
        if self.padder.taken.val() {
            self.count.next = self.count.val() + 1;
        }
        self.beat.next = self.padder.data.val();
        self.took.next = self.padder.taken.val();
        self.whole.next = (self.whole.val() << 1) | self.outbox.enters.val();
        if self.rst.val() {
            self.count.next = 0.into();
            self.whole.next = 0.into();
        }

        self.converter.beat.next = self.beat.val();
        for i in 0..self.values.len() {
            self.values[i].next = self.converter.row.val() >> (i * self.widest.val());
            self.row[i].next = self.passing.val() >> (i * self.rows.val() * self.width.val());
        }
        if self.took.val() {
            self.coming.next = (self.coming.val() >> (self.lanes.val() * self.width.val()))
                | (self.values.val()
                    << ((self.rows.val() - 1) * self.lanes.val() * self.width.val()));
        }
        if self.whole.val().get_bit(1) {
            self.passing.next = self.coming.val();
        } else {
            self.passing.next = self.passing.val() >> self.width.val();
        }
        self.root.values.next = self.row.val();
        self.root.start.next = self.whole.val().get_bit(2);

        self.outlet.word.next = self.root.word.val();
        self.outlet.start.next = self.root.done.val();
        Stream::join(&mut self.outlet.m_axis, &mut self.outbox.s_axis);
        Stream::join(&mut self.outbox.m_axis, &mut self.m_axis);
    }
}
