//! Gives any encoder or decoder ports of one item.

use crate::prelude::*;

/// An encoder or a decoder, and the shape of its frames.
pub struct Framed {
    /// The core.
    pub core: AnyCore,
    /// The width of an input item.
    pub item_bits: usize,
    /// Items in an input beat.
    pub input_lanes: usize,
    /// Bits in an output beat.
    pub output_lanes: usize,
    /// What `s_axis_tuser` is held at.
    pub user: u64,
}

block! {
    /// Wraps a core whose output frames have `length` bits.
    pub fn new(framed: Framed, length: usize) {}
    /// A core between width converters. Bits that only fill an output frame's final beat are
    /// dropped.
    pub struct Serial {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(framed.item_bits, 0),
        pub m_axis: Source::new(1, 0),
        widen: Widen::new(framed.item_bits, framed.input_lanes, 0),
        core: AnyCore = framed.core,
        narrow: Narrow::new(1, framed.output_lanes, 0),
        position: Reg::up_to(length - 1),
        dropping: Flag,
        final_bit: Wire<Local>,
        user: Const::new(framed.user),
        length: Int::new(length),
    }
}

impl Logic for Serial {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.widen.s_axis);
        Stream::join(&mut self.widen.m_axis, &mut self.core.s_axis);
        self.core.s_axis.tuser.next = self.user.val();
        Stream::join(&mut self.core.m_axis, &mut self.narrow.s_axis);
        Stream::join(&mut self.narrow.m_axis, &mut self.m_axis);
        self.final_bit.next = self.position.val() == self.length.val() - 1;
        self.m_axis.tvalid.next = self.narrow.m_axis.tvalid.val() && !self.dropping.val();
        self.m_axis.tlast.next = self.final_bit.val();
        if self.narrow.m_axis.tvalid.val() && self.m_axis.tready.val() {
            self.position.next = self.position.val() + 1;
            self.dropping.next = self.dropping.val() || self.final_bit.val();
            if self.narrow.m_axis.tlast.val() {
                self.position.next = 0.into();
                self.dropping.next = false;
            }
        }
        if self.rst.val() {
            self.position.next = 0.into();
            self.dropping.next = false;
        }
    }
}
