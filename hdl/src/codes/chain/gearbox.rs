//! Regroups items between two stages.

use crate::prelude::*;
use chipwright_golden::codes::chain;

block! {
    /// The circuit of `gearbox`.
    pub fn new(gearbox: &chain::Gearbox) {
        let chain::Gearbox { from, to, length, user_bits, .. } = *gearbox;
        let (part, part_bits) = (gearbox.part(), gearbox.part() * to.item_bits);
        let parts = length.map_or(1, |length| length / part);
    }
    /// Regroups a frame's items, a part on each clock, and brings the frame to its length.
    pub struct Gearbox {
        /// Drops what it holds.
        pub rst: Wire<In>,
        /// Beats as one stage gives them.
        pub s_axis: Sink::new(from.bits(), 0),
        /// Beats as the next takes them.
        pub m_axis: Source::new(to.bits(), user_bits),
        slice: Slice::new(to.bits(), user_bits),
        /// The input's items, first lowest.
        items: Vec<Bus<Local>> = vec![Bus::unsigned(to.item_bits); from.lanes],
        held: Reg::unsigned(from.lanes * to.item_bits),
        /// The parts that are still in `held`.
        left: Reg::up_to(from.lanes / part),
        held_last: Flag,
        gathered: Reg::unsigned(to.bits() - part_bits),
        /// The parts that are in `gathered`.
        place: Reg::up_to(to.lanes / part - 1),
        /// The parts of the frame that are still to come, less one.
        due: Reg::up_to(parts - 1),
        /// The part that moves next is the frame's last, or lies beyond it.
        at_end: Flag,
        /// Zeros move, and the input waits.
        filling: Flag,
        /// The input is beyond the frame's length.
        dropping: Flag,
        advance, uses, input_ends, gathers, completes, closes: Wire<Local>,
        part: Bus<Local>::unsigned(part_bits),
        beat: Bus<Local>::unsigned(to.bits()),
        lanes: Vec<Bus<Local>> = vec![Bus::unsigned(to.item_bits); to.lanes],
        item_starts: Vec<Int> = Int::table((0..from.lanes).map(|item| from.lane(item) * from.item_bits)),
        lane_starts: Vec<Int> = Int::table((0..to.lanes).map(|lane| to.lane(lane) * to.item_bits)),
        part_bits: Int::new(part_bits),
        gathered_bits: Int::new(to.bits() - part_bits),
        parts_in: Const::new(from.lanes / part),
        parts_out: Const::new(to.lanes / part),
        frame_parts: Const::new(parts),
        clean: Vec<Const> = Const::table(gearbox.clean),
        users: Vec<Const> = Const::table(gearbox.users),
        softens: Switch::new(from.item_bits != to.item_bits),
        counts: Switch::new(length.is_some()),
        /// Every beat has the same `tuser`, which then needs no register.
        ties_user: Switch::new(user_bits > 0 && gearbox.users[0] == gearbox.users[1]),
    }
}

impl Logic for Gearbox {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.items.len() {
            if !self.softens.val() {
                self.items[i].next = self.s_axis.tdata.val() >> self.item_starts[i].val();
            } else if self.s_axis.tdata.val().get_bit(self.item_starts[i].val()) {
                self.items[i].next = self.clean[1].val();
            } else {
                self.items[i].next = self.clean[0].val();
            }
        }
        self.advance.next = self.slice.s_axis.tready.val();
        self.uses.next = self.left.val().any() && !self.filling.val();
        self.input_ends.next = self.uses.val() && self.left.val() == 1 && self.held_last.val();
        self.gathers.next = self.filling.val() || (self.uses.val() && !self.dropping.val());
        self.completes.next = self.place.val() == self.parts_out.val() - 1;
        if self.counts.val() {
            self.closes.next = self.completes.val() && self.at_end.val();
        } else {
            self.closes.next =
                self.completes.val() && (self.filling.val() || self.input_ends.val());
        }
        self.s_axis.tready.next = self.advance.val()
            && (self.left.val() == 0 || (self.left.val() == 1 && !self.filling.val()));

        self.part.next = self.held.val();
        if self.filling.val() {
            self.part.next = 0.into();
        }
        self.beat.next = (self.part.val() << self.gathered_bits.val()) | self.gathered.val();
        for i in 0..self.lanes.len() {
            self.lanes[i].next = self.beat.val() >> self.lane_starts[i].val();
        }
        self.slice.s_axis.tdata.next = self.lanes.val();
        self.slice.s_axis.tlast.next = self.closes.val();
        self.slice.s_axis.tvalid.next = self.gathers.val() && self.completes.val();
        self.slice.s_axis.tuser.next = self.users[0].val();
        if self.closes.val() {
            self.slice.s_axis.tuser.next = self.users[1].val();
        }
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        if self.ties_user.val() {
            self.m_axis.tuser.next = self.users[0].val();
        }

        if self.advance.val() {
            if self.uses.val() {
                self.held.next = self.held.val() >> self.part_bits.val();
                self.left.next = self.left.val() - 1;
                if self.counts.val() {
                    self.dropping.next =
                        (self.dropping.val() || self.at_end.val()) && !self.input_ends.val();
                }
            }
            if self.s_axis.tready.val() {
                self.held.next = self.items.val();
                self.held_last.next = self.s_axis.tlast.val();
                if self.s_axis.tvalid.val() {
                    self.left.next = self.parts_in.val();
                }
            }
            if self.gathers.val() {
                self.gathered.next = self.beat.val() >> self.part_bits.val();
                self.place.next = self.place.val() + 1;
                if self.completes.val() {
                    self.place.next = 0.into();
                }
                self.filling.next = !self.closes.val()
                    && (self.filling.val()
                        || self.input_ends.val()
                        || (self.counts.val() && self.at_end.val()));
                self.due.next = self.due.val() - 1;
                self.at_end.next = self.at_end.val() || self.due.val() == 1;
                if self.closes.val() {
                    self.due.next = self.frame_parts.val() - 1;
                    self.at_end.next = self.frame_parts.val() == 1;
                }
            }
        }
        if self.rst.val() {
            self.left.next = 0.into();
            self.place.next = 0.into();
            self.due.next = self.frame_parts.val() - 1;
            self.at_end.next = self.frame_parts.val() == 1;
            self.filling.next = false;
            self.dropping.next = false;
        }
    }
}
