//! Makes beats of one size from pieces of any.

use crate::prelude::*;

block! {
    /// Takes up to `most` cells on a clock, and gives `size`.
    pub fn new(cell_bits: usize, most: usize, size: usize, user_bits: usize) {
        let steps = Shape::up_to(size).bits;
        let width = |step: usize| (most + size.min((1 << step) - 1)) * cell_bits;
    }
    /// Gathers cells into beats. A beat leaves once the next cell or the frame's end has come, so that
    /// it can have `tlast`. Zeros fill a frame's last beat.
    pub(super) struct Regroup {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(most * cell_bits, user_bits),
        /// How many of the low cells of `s_axis` count.
        pub offered: Bus<In>::up_to(most),
        pub m_axis: Source::new(size * cell_bits, user_bits),
        /// How many of the low cells of `m_axis` count.
        pub given: Bus<Out>::up_to(size),
        /// The oldest lowest, with zeros above the newest.
        cells: Reg::unsigned((most + size) * cell_bits),
        count: Reg::up_to(most + size),
        user: Reg::unsigned(user_bits),
        /// The frame's last cell is here.
        ended: Flag,
        overfull, leaves, enters: Wire<Local>,
        /// What stays of `cells`, and of `count` if there is room for more.
        kept: Bus<Local>::unsigned((most + size) * cell_bits),
        staying: Bus<Local>::up_to(size),
        incoming: Vec<Bus<Local>> = vec![Bus::unsigned(cell_bits); most],
        /// The incoming cells, moved up by one more bit of `staying` at each step.
        moved: Vec<Bus<Local>> = (0..=steps).map(|step| Bus::unsigned(width(step))).collect(),
        distances: Vec<Int> = Int::table((0..steps).map(|step| cell_bits << step)),
        steps: Int::new(steps),
        size: Int::new(size),
        cell_bits: Int::new(cell_bits),
    }
}

impl Logic for Regroup {
    #[hdl_gen]
    fn update(&mut self) {
        self.overfull.next = self.count.val() > self.size.val();
        self.m_axis.tvalid.next = self.overfull.val() || self.ended.val();
        self.m_axis.tlast.next = !self.overfull.val();
        self.m_axis.tdata.next = self.cells.val();
        self.m_axis.tuser.next = self.user.val();
        self.leaves.next = self.m_axis.tvalid.val() && self.m_axis.tready.val();
        self.enters.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        if self.overfull.val() {
            self.given.next = self.size.val().into();
            self.staying.next = self.count.val() - self.size.val();
            self.s_axis.tready.next = self.m_axis.tready.val()
                && !self.ended.val()
                && self.count.val() <= 2 * self.size.val();
        } else {
            self.given.next = self.count.val();
            self.staying.next = self.count.val();
            self.s_axis.tready.next = self.m_axis.tready.val() || !self.ended.val();
            if self.ended.val() {
                self.staying.next = 0.into();
            }
        }

        for i in 0..self.incoming.len() {
            self.incoming[i].next = 0.into();
            if self.offered.val() > i {
                self.incoming[i].next = self.s_axis.tdata.val() >> (i * self.cell_bits.val());
            }
        }
        self.moved[0].next = self.incoming.val();
        for i in 0..self.distances.len() {
            self.moved[i + 1].next = self.moved[i].val();
            if ((self.staying.val() >> i) & 1) == 1 {
                self.moved[i + 1].next = self.moved[i].val() << self.distances[i].val();
            }
        }

        self.kept.next = self.cells.val();
        if self.leaves.val() {
            self.kept.next = self.cells.val() >> (self.size.val() * self.cell_bits.val());
            self.count.next = self.count.val() - self.given.val();
            self.ended.next = self.ended.val() && self.overfull.val();
        }
        self.cells.next = self.kept.val();
        if self.enters.val() {
            self.cells.next = self.kept.val() | self.moved[self.steps.val()].val();
            self.count.next = self.staying.val() + self.offered.val();
            self.user.next = self.s_axis.tuser.val();
            self.ended.next =
                self.s_axis.tlast.val() && (self.staying.val().any() || self.offered.val().any());
        }
        if self.rst.val() {
            self.cells.next = 0.into();
            self.count.next = 0.into();
            self.user.next = 0.into();
            self.ended.next = false;
        }
    }
}
