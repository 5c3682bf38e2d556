//! The register slice.

use crate::prelude::*;

block! {
    /// A slice for a stream of these widths.
    pub fn new(data_bits: usize, user_bits: usize) {
        let beat = 1 + data_bits + user_bits;
    }
    /// Registers a stream in both directions, at one beat per clock.
    ///
    /// `s_axis.tready` is a register, so a core uses it as the clock enable of everything before
    /// the slice. Its model is `golden::stream::Fifo::slice`. Between beats it shows the last one,
    /// or zero after a reset, so no unknown value from a memory reaches a port.
    pub struct Slice {
        /// Empties the slice.
        pub rst: Wire<In>,
        /// Beats in.
        pub s_axis: Sink::new(data_bits, user_bits),
        /// Beats out, one clock later at the earliest.
        pub m_axis: Source::new(data_bits, user_bits),
        room: Flag,
        incoming: Bus<Local>::unsigned(beat),
        shown, spare: Reg::unsigned(beat),
        shown_valid, spare_valid: Flag,
        data_bits: Int::new(data_bits),
    }
}

impl Logic for Slice {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Register slice. tready falls a clock after a stall, so a spare register catches the beat in flight."
        );
        self.incoming.next = (self.s_axis.tuser.val() << (self.data_bits.val() + 1))
            | (self.s_axis.tdata.val() << 1)
            | self.s_axis.tlast.val();
        self.s_axis.tready.next = self.room.val();
        self.m_axis.tvalid.next = self.shown_valid.val();
        self.m_axis.tlast.next = self.shown.val().get_bit(0);
        self.m_axis.tdata.next = self.shown.val() >> 1;
        self.m_axis.tuser.next = self.shown.val() >> (self.data_bits.val() + 1);
        if self.room.val() {
            self.spare.next = self.incoming.val();
        }
        if self.m_axis.tready.val() || !self.shown_valid.val() {
            if self.spare_valid.val() {
                self.shown.next = self.spare.val();
            } else if self.room.val() && self.s_axis.tvalid.val() {
                self.shown.next = self.incoming.val();
            }
            self.shown_valid.next =
                self.spare_valid.val() || (self.room.val() && self.s_axis.tvalid.val());
            self.spare_valid.next = false;
            self.room.next = true;
        } else if self.room.val() && self.s_axis.tvalid.val() {
            self.spare_valid.next = true;
            self.room.next = false;
        }
        if self.rst.val() {
            self.shown.next = 0.into();
            self.shown_valid.next = false;
            self.spare_valid.next = false;
            self.room.next = false;
        }
    }
}
