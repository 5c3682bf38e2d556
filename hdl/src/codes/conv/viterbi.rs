//! Decodes runs of steps from state zero to state zero.

use super::{MARKS, folded::Folded, modes, parallel::Parallel, readout::Readout};
use crate::prelude::*;
use chipwright_golden::{codes::conv::Spec, params::Arch};

block! {
    pub fn new(spec: &Spec, value_bits: usize) {
        let layout = spec.layout();
        let usual = spec.modes()[0].trellis.inverted();
        let flips: Vec<usize> = modes(spec).map(|mode| mode.trellis.inverted() ^ usual).collect();
        let upright_bits = value_bits + usize::from(flips.iter().any(|&flips| flips != 0));
        let parallel = optional(spec.arch() == Arch::Fast, || Parallel::new(spec, upright_bits));
        let folded = optional(spec.arch() == Arch::Small, || Folded::new(spec, upright_bits));
        let settled = parallel.first().map_or_else(|| &folded[0].settled, |it| &it.settled);
        let step = settled.shape();
    }
    /// Marked steps in; message bits out, with the count of corrected bits in `tuser`.
    pub(super) struct Viterbi {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(layout.lanes * value_bits, MARKS + layout.mode_bits),
        pub m_axis: Source::new(1, layout.count_bits),
        take: Wire<Local>,
        taken: Flag,
        values: Reg::unsigned(layout.lanes * value_bits),
        user: Reg::unsigned(MARKS + layout.mode_bits),
        mode: Bus<Local>::unsigned(layout.mode_bits),
        /// For each mode, the outputs that it inverts and mode 0 does not, or the reverse.
        flips: Vec<Const> = Const::table(flips),
        lanes: Vec<Bus<Local>> = vec![Bus::signed(value_bits); layout.lanes],
        /// The values as mode 0 would have received them.
        upright: Vec<Bus<Local>> = vec![Bus::signed(upright_bits); layout.lanes],
        parallel: Vec<Parallel> = parallel,
        folded: Vec<Folded> = folded,
        readout: Readout::new(spec, value_bits, step),
        value_bits: Int::new(value_bits),
        marks: Int::new(MARKS),
    }
}

impl Logic for Viterbi {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Decodes runs of steps from state zero to state zero.");
        self.s_axis.tready.next = true;
        self.take.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        if self.advance.val() {
            self.taken.next = self.take.val();
            if self.s_axis.tready.val() {
                self.values.next = self.s_axis.tdata.val();
                self.user.next = self.s_axis.tuser.val();
            }
        }
        if self.rst.val() {
            self.taken.next = false;
        }
        self.mode.next = self.user.val() >> self.marks.val();
        for i in 0..self.lanes.len() {
            self.lanes[i].next = self.values.val() >> (i * self.value_bits.val());
            if self.flips[self.mode.val().index()].val().get_bit(i) {
                self.upright[i].next = -self.lanes[i].val();
            } else {
                self.upright[i].next = self.lanes[i].val();
            }
        }
        for i in 0..self.parallel.len() {
            self.parallel[i].take.next = self.take.val();
            self.parallel[i].free.next = self.s_axis.tuser.val().get_bit(0);
            self.parallel[i].ends.next = self.s_axis.tlast.val();
            self.parallel[i].values.next = self.upright.val();
            self.readout.found.next = self.parallel[i].found.val();
            self.readout.found_step.next = self.parallel[i].found_step.val();
            self.readout.found_bit.next = self.parallel[i].found_bit.val();
            self.readout.settled.next = self.parallel[i].settled.val();
        }
        for i in 0..self.folded.len() {
            self.s_axis.tready.next = self.folded[i].ready.val();
            self.folded[i].take.next = self.take.val();
            self.folded[i].free.next = self.s_axis.tuser.val().get_bit(0);
            self.folded[i].ends.next = self.s_axis.tlast.val();
            self.folded[i].values.next = self.upright.val();
            self.readout.found.next = self.folded[i].found.val();
            self.readout.found_step.next = self.folded[i].found_step.val();
            self.readout.found_bit.next = self.folded[i].found_bit.val();
            self.readout.settled.next = self.folded[i].settled.val();
        }
        self.readout.store.next = self.taken.val();
        self.readout.user.next = self.user.val();
        self.readout.values.next = self.values.val();
        Stream::join(&mut self.readout.m_axis, &mut self.m_axis);
    }
}
