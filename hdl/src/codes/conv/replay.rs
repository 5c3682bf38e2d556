//! The frame buffer of the tail-biting cores.

use super::{CLOSES, EMITS, FREE, MARKS};
use crate::prelude::*;
use chipwright_golden::{codes::conv::Spec, params::Arch};

block! {
    fn new(
        spec: &Spec,
        data_bits: usize,
        user_bits: usize,
        lead: usize,
        phases: &[(usize, usize)],
    ) {
        let (most, bank_bits) = (spec.max_frame_bits(), usize::from(spec.arch() == Arch::Fast));
        let place = Shape::up_to((most - 1).max(1));
        let longest = phases.iter().map(|&(steps, _)| steps).fold(most, usize::max);
        let lengths = phases.iter().map(|&(steps, _)| steps as i64 - 2);
    }
    /// Stores a frame, then sends it round in a circle: some steps that lead up to its start, the
    /// frame itself, and some more. Steps beyond the longest frame are dropped. `tuser` is that of
    /// the frame's last beat, above the marks.
    ///
    /// With two banks, the next frame comes in meanwhile.
    pub(super) struct Replay {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(data_bits, user_bits),
        pub m_axis: Source::new(data_bits, MARKS + user_bits),
        memory: Ram::new(Shape::unsigned(data_bits), 1 << (place.bits + bank_bits), Storage::Auto),
        take: Wire<Local>,
        bank: Reg::unsigned(bank_bits),
        /// Where the next step goes, and after a frame's end, where its last step went.
        place: Reg::new(place),
        overrun, stored: Flag,
        stored_user: Reg::unsigned(user_bits),
        /// Rises from `-lead` by the frame's length, until it is a place in the frame.
        start: Reg::new(Shape::spanning(-(lead as i64), most as i64)),
        hand_over: Wire<Local>,
        sending: Flag,
        read_bank: Reg::unsigned(bank_bits),
        address, last_address: Reg::new(place),
        user: Reg::unsigned(user_bits),
        phase: Reg::up_to(phases.len() - 1),
        /// Counts a phase's steps down to -1.
        left: Reg::new(Shape::spanning(-1, longest as i64 - 1)),
        phase_ends, run_ends, moves: Wire<Local>,
        shown, shown_last: Flag,
        shown_user: Reg::unsigned(MARKS + user_bits),
        /// Of each phase. The length of phase `body` is the frame's.
        marks: Vec<Const> = Const::table(phases.iter().map(|&(_, marks)| marks)),
        next_lengths: Vec<Const> = Const::table(lengths.cycle().skip(1).take(phases.len())),
        first_length: Const::new(phases[0].0 as i64 - 2),
        body: Int::new(phases.iter().take_while(|(_, marks)| marks & EMITS == 0).count()),
        last_phase: Int::new(phases.len() - 1),
        lead: Const::new(lead),
        last_place: Int::new(most - 1),
        place_bits: Int::new(place.bits),
        mark_bits: Int::new(MARKS),
        closes: Int::new(CLOSES.ilog2() as usize),
        two_banks: Switch::new(bank_bits == 1),
    }
}

impl Replay {
    /// The run of [`Spec::run_of`].
    pub fn for_decoder(spec: &Spec, data_bits: usize) -> Self {
        let (memory, wrap) = (spec.trellis().memory(), spec.wrap());
        let phases = [(memory, 0), (wrap, FREE), (0, FREE | EMITS), (wrap - memory, FREE)];
        Self::new(spec, data_bits, spec.layout().mode_bits, wrap, &phases)
    }

    /// A frame's last `lead` bits, which emit nothing, and then the frame.
    pub fn for_encoder(spec: &Spec, user_bits: usize, lead: usize) -> Self {
        Self::new(spec, 1, user_bits, lead, &[(lead, 0), (0, EMITS)])
    }
}

impl Logic for Replay {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next =
            !self.stored.val() && (self.two_banks.val() || !self.sending.val());
        self.take.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.moves.next = self.m_axis.tready.val() || !self.shown.val();
        self.phase_ends.next = self.left.val() < 0;
        self.run_ends.next = self.phase_ends.val() && self.phase.val() == self.last_phase.val();
        self.hand_over.next = self.stored.val()
            && self.start.val() >= 0
            && (!self.sending.val() || (self.moves.val() && self.run_ends.val()));
        self.memory.write.next = self.advance.val() && self.take.val() && !self.overrun.val();
        self.memory.write_address.next =
            (self.bank.val() << self.place_bits.val()) | self.place.val();
        self.memory.write_data.next = self.s_axis.tdata.val();
        self.memory.read.next = self.advance.val() && self.moves.val() && self.sending.val();
        self.memory.read_address.next =
            (self.read_bank.val() << self.place_bits.val()) | self.address.val();
        self.m_axis.tvalid.next = self.shown.val();
        self.m_axis.tdata.next = self.memory.read_data.val();
        self.m_axis.tuser.next = self.shown_user.val();
        self.m_axis.tlast.next = self.shown_last.val();

        if self.advance.val() {
            if !self.stored.val() {
                self.start.next = -self.lead.val();
                self.stored_user.next = self.s_axis.tuser.val();
            } else if self.start.val() < 0 {
                self.start.next = self.start.val() + self.place.val() + 1;
            }
            if self.take.val() {
                if self.s_axis.tlast.val() {
                    self.stored.next = true;
                } else if self.place.val() == self.last_place.val() {
                    self.overrun.next = true;
                } else {
                    self.place.next = self.place.val() + 1;
                }
            }
            if self.moves.val() {
                self.shown.next = self.sending.val();
                self.shown_last.next = self.run_ends.val();
                self.shown_user.next = (self.user.val() << self.mark_bits.val())
                    | (bits(self.phase_ends.val() && self.phase.val() == self.body.val(), 1)
                        << self.closes.val())
                    | self.marks[self.phase.val().index()].val();
                if self.address.val() == self.last_address.val() {
                    self.address.next = 0.into();
                } else {
                    self.address.next = self.address.val() + 1;
                }
                if !self.phase_ends.val() {
                    self.left.next = self.left.val() - 1;
                } else {
                    self.phase.next = self.phase.val() + 1;
                    if self.phase.val() == self.body.val() - 1 {
                        self.left.next = self.last_address.val() - 1;
                    } else {
                        self.left.next = self.next_lengths[self.phase.val().index()].val();
                    }
                }
                if self.run_ends.val() {
                    self.sending.next = false;
                }
            }
            if !self.sending.val() || (self.moves.val() && self.run_ends.val()) {
                self.read_bank.next = self.bank.val();
                self.address.next = self.start.val();
                self.last_address.next = self.place.val();
                self.user.next = self.stored_user.val();
                self.phase.next = 0.into();
                self.left.next = self.first_length.val();
            }
            if self.hand_over.val() {
                self.sending.next = true;
                self.stored.next = false;
                self.overrun.next = false;
                self.place.next = 0.into();
                self.bank.next = self.bank.val() + 1;
            }
        }
        if self.rst.val() {
            self.bank.next = 0.into();
            self.place.next = 0.into();
            self.overrun.next = false;
            self.stored.next = false;
            self.sending.next = false;
            self.shown.next = false;
        }
    }
}
