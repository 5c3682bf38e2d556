//! Delays that never pause.

use crate::prelude::*;

/// The depth of ECP5's distributed RAM, which is quicker than its block RAM.
const SEGMENT: usize = 16;
/// The longest delay that is made of flip-flops.
const SHORT: usize = 4;

block! {
    fn new(width: usize, clocks: usize) {}
    /// A delay in memory. A word is written where one was read a clock before.
    struct Segment {
        pub rst: Wire<In>,
        pub early: Bus<In>::unsigned(width),
        pub late: Bus<Out>::unsigned(width),
        memory: Ram = Ram::new(Shape::unsigned(width), clocks, Storage::Auto).always_reading().always_writing(),
        reader, writer: Reg::up_to(clocks - 1),
        last: Int::new(clocks - 1),
    }
}

impl Logic for Segment {
    #[hdl_gen]
    fn update(&mut self) {
        self.memory.write_address.next = self.writer.val();
        self.memory.write_data.next = self.early.val();
        self.memory.read_address.next = self.reader.val();
        self.late.next = self.memory.read_data.val();
        self.writer.next = self.reader.val();
        self.reader.next = self.reader.val() + 1;
        if self.rst.val() || self.reader.val() == self.last.val() {
            self.reader.next = 0.into();
        }
    }
}

block! {
    pub fn new(width: usize, clocks: usize) {
        let lengths = (0..clocks).step_by(SEGMENT).map(|first| SEGMENT.min(clocks - first));
        let lengths: Vec<usize> = lengths.filter(|&length| length > SHORT).collect();
        let rest = clocks - lengths.iter().sum::<usize>();
    }
    /// Delays a word by some clocks, or by none.
    pub(super) struct Line {
        pub rst: Wire<In>,
        pub early: Bus<In>::unsigned(width),
        pub late: Bus<Out>::unsigned(width),
        segments: Vec<Segment> = lengths.iter().map(|&length| Segment::new(width, length)).collect(),
        taps: Vec<Bus<Local>> = vec![Bus::unsigned(width); lengths.len() + 1],
        rest: Reg::unsigned(width * rest),
        width: Int::new(width),
        last: Int::new(lengths.len()),
        rest_bits: Int::new(width * rest),
    }
}

impl Logic for Line {
    #[hdl_gen]
    fn update(&mut self) {
        self.taps[0].next = self.early.val();
        for i in 0..self.segments.len() {
            self.segments[i].early.next = self.taps[i].val();
            self.taps[i + 1].next = self.segments[i].late.val();
        }
        self.rest.next = (self.rest.val() << self.width.val()) | self.taps[self.last.val()].val();
        self.late.next = ((self.rest.val() << self.width.val()) | self.taps[self.last.val()].val())
            >> self.rest_bits.val();
    }
}

block! {
    pub fn new(clocks: usize) {}
    /// Delays the mark of a frame's first row. A reset drops it.
    pub(super) struct Mark {
        pub rst, early: Wire<In>,
        pub late: Wire<Out>,
        line: Reg::unsigned(clocks),
        clocks: Int::new(clocks),
    }
}

impl Logic for Mark {
    #[hdl_gen]
    fn update(&mut self) {
        self.late.next = ((self.line.val() << 1) | self.early.val()).get_bit(self.clocks.val());
        self.line.next = (self.line.val() << 1) | self.early.val();
        if self.rst.val() {
            self.line.next = 0.into();
        }
    }
}
