//! The interleaver of IEEE 802.15.4g. It is its own inverse.

use crate::prelude::*;
use chipwright_golden::codes::conv::{
    Spec,
    interleaver::{BLOCK_STEPS, LONG_PAD, SHORT_PAD, source},
};

block! {
    /// With `strips_pad`, a frame ends at its tail.
    pub fn new(spec: &Spec, data_bits: usize, strips_pad: bool) {
        let (layout, place) = (spec.layout(), Reg::up_to(BLOCK_STEPS - 1));
        let user_bits = layout.channel_user_bits();
        let pads = if strips_pad { [SHORT_PAD, LONG_PAD] } else { [0, 0] };
    }
    /// Permutes blocks of 16 steps, at a step per clock. A plain frame keeps its order, and so does
    /// a block that `tlast` cuts short. Each step leaves with the `tuser` of its block's last beat.
    pub(super) struct Interleaver {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(data_bits, user_bits),
        pub m_axis: Source::new(data_bits, user_bits),
        /// Four banks, because the last step of one block is read as the first but two blocks on
        /// comes.
        memory: Ram::new(Shape::unsigned(data_bits), 4 * BLOCK_STEPS, Storage::Auto),
        take, permutes: Wire<Local>,
        bank: Reg::unsigned(2),
        place: Reg = place.clone(),
        stored, stored_permutes, stored_last: Flag,
        stored_top: Reg = place.clone(),
        stored_user: Reg::unsigned(user_bits),
        available: Wire<Local>,
        sending: Flag,
        read_bank: Reg::unsigned(2),
        read_place: Reg = place.clone(),
        block_permutes, block_last: Flag,
        top: Reg = place,
        user: Reg::unsigned(user_bits),
        moves: Wire<Local>,
        shown, shown_last: Flag,
        shown_user: Reg::unsigned(user_bits),
        sources: Vec<Const> = Const::table((0..BLOCK_STEPS).map(source)),
        /// The last place that is sent of a frame's last block, by the ending bit.
        tops: Vec<Const> = Const::table(pads.map(|pad| BLOCK_STEPS - 1 - pad)),
        plain_bit: Int::new(layout.mode_bits),
    }
}

impl Logic for Interleaver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The interleaver of IEEE 802.15.4g, which is its own inverse.");
        self.moves.next = self.m_axis.tready.val() || !self.shown.val();
        self.available.next =
            !self.sending.val() || (self.moves.val() && self.read_place.val() == self.top.val());
        self.s_axis.tready.next = !self.stored.val() || self.available.val();
        self.take.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.permutes.next =
            self.place.val().all() && !self.s_axis.tuser.val().get_bit(self.plain_bit.val());
        self.memory.write.next = self.advance.val() && self.take.val();
        self.memory.write_address.next = (self.bank.val() << 4) | self.place.val();
        self.memory.write_data.next = self.s_axis.tdata.val();
        self.memory.read.next = self.advance.val() && self.moves.val() && self.sending.val();
        if self.block_permutes.val() {
            self.memory.read_address.next =
                (self.read_bank.val() << 4) | self.sources[self.read_place.val().index()].val();
        } else {
            self.memory.read_address.next = (self.read_bank.val() << 4) | self.read_place.val();
        }
        self.m_axis.tvalid.next = self.shown.val();
        self.m_axis.tdata.next = self.memory.read_data.val();
        self.m_axis.tuser.next = self.shown_user.val();
        self.m_axis.tlast.next = self.shown_last.val();

        if self.advance.val() {
            if self.moves.val() {
                self.shown.next = self.sending.val();
                self.shown_last.next =
                    self.block_last.val() && self.read_place.val() == self.top.val();
                self.shown_user.next = self.user.val();
                self.read_place.next = self.read_place.val() + 1;
            }
            if self.available.val() {
                self.sending.next = self.stored.val();
                self.stored.next = false;
                self.read_bank.next = self.bank.val() - 1;
                self.read_place.next = 0.into();
                self.block_permutes.next = self.stored_permutes.val();
                self.block_last.next = self.stored_last.val();
                self.top.next = self.stored_top.val();
                self.user.next = self.stored_user.val();
            }
            if self.take.val() {
                self.place.next = self.place.val() + 1;
                self.stored_permutes.next = self.permutes.val();
                self.stored_last.next = self.s_axis.tlast.val();
                self.stored_user.next = self.s_axis.tuser.val();
                self.stored_top.next = self.place.val();
                if self.permutes.val() && self.s_axis.tlast.val() {
                    if self.s_axis.tuser.val().get_bit(self.plain_bit.val() + 1) {
                        self.stored_top.next = self.tops[1].val();
                    } else {
                        self.stored_top.next = self.tops[0].val();
                    }
                }
                if self.place.val().all() || self.s_axis.tlast.val() {
                    self.stored.next = true;
                    self.place.next = 0.into();
                    self.bank.next = self.bank.val() + 1;
                }
            }
        }
        if self.rst.val() {
            self.bank.next = 0.into();
            self.place.next = 0.into();
            self.stored.next = false;
            self.sending.next = false;
            self.shown.next = false;
        }
    }
}
