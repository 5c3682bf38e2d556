//! Gives frames and acknowledgements to the transmitter, lets them go, and spaces them.

use crate::prelude::*;
use chipwright_golden::board::mac::{SHORT_PSDU_BYTES, SPACING_SYMBOLS};

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Step {
    Idle,
    Fetching,
    Loading,
    Showing,
    /// An acknowledgement waits for its moment.
    Holding,
    Releasing,
    Waiting,
}

block! {
    pub fn new(user_bits: usize) {}
    /// Keeps the host's frame for every try. A byte leaves on every third clock.
    pub struct Sender {
        pub rst: Wire<In>,
        /// Stores a byte of the frame at `place`, which stays at the last.
        pub write: Wire<In>,
        pub place: Bus<In>::unsigned(7),
        pub write_data: Bus<In>::unsigned(8),
        /// Sends that frame.
        pub sends: Wire<In>,
        /// Sends the three bytes of `ack` instead, once it is `due`.
        pub answers: Wire<In>,
        pub ack: Bus<In>::unsigned(24),
        pub due: Wire<In>,
        /// The frame to acknowledge is a long one.
        pub answers_long: Wire<In>,
        pub frame_user, ack_user: Bus<In>::unsigned(user_bits),
        /// The host's frame has been acknowledged, so the spacing starts again.
        pub acknowledged: Wire<In>,
        pub symbol_ends: Wire<In>,
        pub idle, answering: Wire<Out>,
        /// It is idle, and the spacing is over.
        pub spaced: Wire<Out>,
        /// The front end tells of the host's frame.
        pub ended: Wire<Out>,
        pub m_axis: Source::new(8, user_bits),
        pub go: Source::new(1, 0),
        /// The front end's word.
        pub s_axis: Sink::new(2, 0),
        store: Ram::new(Shape::unsigned(8), 128, Storage::Block),
        step: State<Step>,
        index: Reg::unsigned(7),
        octet: Reg::unsigned(8),
        user: Reg::unsigned(user_bits),
        is_ack, is_last: Flag,
        spacing: Reg::up_to(SPACING_SYMBOLS[1]),
        long: Wire<Local>,
        spacings: Vec<Const> = Const::table(SPACING_SYMBOLS),
        /// A frame whose last byte has this place or a later one is long, with its FCS.
        long_place: Const::new(SHORT_PSDU_BYTES - 2),
    }
}

impl Logic for Sender {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Feeds the transmitter, lets the frame go, and waits for the front end's word.");
        self.store.write.next = self.write.val();
        self.store.write_address.next = self.place.val();
        self.store.write_data.next = self.write_data.val();
        self.store.read.next = self.step.val() == Step::Fetching;
        self.store.read_address.next = self.index.val();
        self.idle.next = self.step.val() == Step::Idle;
        self.answering.next = self.is_ack.val();
        self.spaced.next = self.idle.val() && self.spacing.val() == 0;
        self.m_axis.tvalid.next = self.step.val() == Step::Showing;
        self.m_axis.tdata.next = self.octet.val();
        self.m_axis.tuser.next = self.user.val();
        self.m_axis.tlast.next = self.is_last.val();
        self.go.tvalid.next = self.step.val() == Step::Releasing;
        self.go.tdata.next = self.is_ack.val().into();
        self.go.tlast.next = true;
        self.s_axis.tready.next = self.step.val() == Step::Waiting;
        self.ended.next =
            self.s_axis.tready.val() && self.s_axis.tvalid.val() && !self.is_ack.val();

        self.long.next = self.place.val() >= self.long_place.val();
        if self.is_ack.val() {
            self.long.next = self.answers_long.val();
        }
        if self.acknowledged.val() || (self.s_axis.tready.val() && self.s_axis.tvalid.val()) {
            self.spacing.next = self.spacings[0].val();
            if self.long.val() {
                self.spacing.next = self.spacings[1].val();
            }
        } else if self.symbol_ends.val() && self.spacing.val() != 0 {
            self.spacing.next = self.spacing.val() - 1;
        }

        match self.step.val() {
            Step::Idle => {
                self.index.next = 0.into();
                self.is_ack.next = self.answers.val();
                if self.answers.val() || self.sends.val() {
                    self.step.next = Step::Fetching;
                }
            }
            Step::Fetching => {
                self.step.next = Step::Loading;
            }
            Step::Loading => {
                if self.is_ack.val() {
                    self.octet.next = self.ack.val() >> ((self.index.val() & 3) << 3);
                    self.is_last.next = self.index.val().get_bit(1);
                } else {
                    self.octet.next = self.store.read_data.val();
                    self.is_last.next = self.index.val() == self.place.val();
                }
                self.index.next = self.index.val() + 1;
                self.step.next = Step::Showing;
            }
            Step::Showing => {
                if self.m_axis.tready.val() && self.is_last.val() {
                    self.step.next = Step::Holding;
                } else if self.m_axis.tready.val() {
                    self.step.next = Step::Fetching;
                }
            }
            Step::Holding => {
                if self.due.val() || !self.is_ack.val() {
                    self.step.next = Step::Releasing;
                }
            }
            Step::Releasing => {
                if self.go.tready.val() {
                    self.step.next = Step::Waiting;
                }
            }
            Step::Waiting => {
                if self.s_axis.tvalid.val() {
                    self.is_ack.next = false;
                    self.step.next = Step::Idle;
                }
            }
        }
        comment!("The settings cannot change until the record that is answered has left.");
        if self.step.val() == Step::Fetching && self.index.val() == 0 {
            self.user.next = self.frame_user.val();
            if self.is_ack.val() {
                self.user.next = self.ack_user.val();
            }
        }
        if self.rst.val() {
            self.step.next = Step::Idle;
            self.is_ack.next = false;
            self.is_last.next = false;
            self.spacing.next = 0.into();
            self.octet.next = 0.into();
            self.user.next = 0.into();
        }
    }
}
