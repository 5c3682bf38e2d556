//! Finds the state in which a recursive tail-biting encoder must start.

use super::modes;
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (state_bits, mode_bits) = (spec.trellis().memory(), spec.layout().mode_bits);
        let state = Reg::unsigned(state_bits);
    }
    /// Passes a frame on, a clock later. It holds the last bit back while it tries every state, and
    /// sends it with the lowest circular state above the mode in `tuser`, or zero if there is none.
    ///
    /// The end state is linear in the start state, so it is enough to follow the message from state
    /// zero, and zeros from each state of one bit.
    pub(super) struct Closer {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(1, mode_bits),
        pub m_axis: Source::new(1, mode_bits + state_bits),
        forced: Reg = state.clone(),
        images: Vec<Reg> = vec![state.clone(); state_bits],
        /// The end state, with more and more bits of the candidate taken into account.
        reached: Vec<Bus<Local>> = vec![Bus::unsigned(state_bits); state_bits + 1],
        candidate: Reg = state.clone(),
        searching: Flag,
        start: Reg = state,
        taps: Bus<Local>::unsigned(state_bits),
        shown: Flag,
        shown_bit: Reg::unsigned(1),
        shown_mode: Reg::unsigned(mode_bits),
        shown_last: Flag,
        feedback: Vec<Const> = Const::table(modes(spec).map(|mode| mode.trellis.feedback())),
        state_bits: Int::new(state_bits),
        mode_bits: Int::new(mode_bits),
    }
}

impl Logic for Closer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Finds the state to which a frame's message leads back.");
        self.s_axis.tready.next =
            !self.searching.val() && (self.m_axis.tready.val() || !self.shown.val());
        self.m_axis.tvalid.next = self.shown.val();
        self.m_axis.tdata.next = self.shown_bit.val();
        self.m_axis.tuser.next = (self.start.val() << self.mode_bits.val()) | self.shown_mode.val();
        self.m_axis.tlast.next = self.shown_last.val();
        self.taps.next = self.feedback[self.s_axis.tuser.val().index()].val();
        self.reached[0].next = self.forced.val();
        for i in 0..self.images.len() {
            if self.candidate.val().get_bit(i) {
                self.reached[i + 1].next = self.reached[i].val() ^ self.images[i].val();
            } else {
                self.reached[i + 1].next = self.reached[i].val();
            }
        }
        if self.advance.val() && self.s_axis.tready.val() {
            self.shown.next = self.s_axis.tvalid.val() && !self.s_axis.tlast.val();
            self.searching.next = self.s_axis.tvalid.val() && self.s_axis.tlast.val();
            self.shown_bit.next = self.s_axis.tdata.val();
            self.shown_mode.next = self.s_axis.tuser.val();
            self.shown_last.next = self.s_axis.tlast.val();
            self.candidate.next = (-1).into();
            self.start.next = 0.into();
            if self.s_axis.tvalid.val() {
                self.forced.next = ((self.s_axis.tdata.val()
                    ^ (self.forced.val() & self.taps.val()).xor())
                    << (self.state_bits.val() - 1))
                    | (self.forced.val() >> 1);
                for i in 0..self.images.len() {
                    self.images[i].next = self.images[i].val() >> 1;
                    if (self.images[i].val() & self.taps.val()).xor() {
                        self.images[i].next =
                            (self.images[i].val() >> 1) | (1 << (self.state_bits.val() - 1));
                    }
                }
            }
        }
        if self.advance.val() && self.searching.val() {
            self.candidate.next = self.candidate.val() - 1;
            if self.reached[self.state_bits.val()].val() == self.candidate.val() {
                self.start.next = self.candidate.val();
            }
        }
        if self.rst.val()
            || (self.advance.val() && self.searching.val() && !self.candidate.val().any())
        {
            self.shown.next = !self.rst.val();
            self.searching.next = false;
            self.forced.next = 0.into();
            for i in 0..self.images.len() {
                self.images[i].next = (1_usize << i).into();
            }
        }
    }
}
