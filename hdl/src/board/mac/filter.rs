//! Passes the receiver's records on with a verdict, and times their acknowledgements.

use super::header::Header;
use crate::prelude::*;
use chipwright_golden::board::mac::{NO_LEVEL, flag};

/// Where the byte inside is.
#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Phase {
    Empty,
    Judging,
    Shown,
}

block! {
    /// An acknowledgement is due `ack_delay` samples after its record was first offered.
    pub fn new(ack_delay: usize) {}
    /// Holds one byte at a time.
    pub struct Filter {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(8, 1),
        pub m_axis: Source::new(8, 4),
        /// A sample's time passes.
        pub tick: Wire<In>,
        /// The level while the frame was on the air.
        pub level: Bus<In>::unsigned(8),
        /// Settings are on their way, so no record may begin.
        pub loading: Wire<In>,
        pub write: Wire<In>,
        pub write_address, write_data: Bus<In>::unsigned(8),
        pub configured, any_pan: Wire<In>,
        pub flags: Bus<In>::unsigned(flag::BAND),
        /// An acknowledgement with the sequence number `awaited` is awaited.
        pub awaiting: Wire<In>,
        pub awaited: Bus<In>::unsigned(8),
        pub may_answer, answering: Wire<In>,
        /// A record has begun, and has not left.
        pub passing: Wire<Out>,
        /// The awaited acknowledgement has come, with this pending bit.
        pub acknowledged, told_pending: Wire<Out>,
        /// The frame is to be acknowledged with the bytes of `ack`, which hold while `answering`.
        pub answers: Wire<Out>,
        pub ack: Bus<Out>::unsigned(24),
        pub coded, long: Wire<Out>,
        /// The moment for that has come or gone.
        pub overdue: Wire<Out>,
        header: Header::new(),
        phase: State<Phase>,
        octet: Reg::unsigned(8),
        handling: Reg::unsigned(2),
        is_last, bad_fcs, rejected, begun: Flag,
        /// What the header says, a clock late. The FCS leaves time for that.
        sound, is_awaited, asks, pends: Flag,
        /// Samples since the record was first offered.
        age: Reg::up_to(ack_delay),
        /// A sample has passed in this spell of quiet. Records that follow closer were queued.
        rested: Flag,
        late: Flag,
        takes, judges, concludes, good, is_ack, quiet: Wire<Local>,
        last_age: Const::new(ack_delay - 1),
        no_level: Const::new(NO_LEVEL as u8),
        promiscuous: Int::new(flag::PROMISCUOUS),
        auto_ack: Int::new(flag::AUTO_ACK),
        coordinator: Int::new(flag::COORDINATOR),
        always_pending: Int::new(flag::ALWAYS_PENDING),
    }
}

impl Logic for Filter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Takes a byte, judges it and shows it. The last carries the verdict.");
        self.s_axis.tready.next = self.phase.val() == Phase::Empty
            && (self.begun.val() || !(self.loading.val() || self.answering.val()));
        self.takes.next = self.s_axis.tready.val() && self.s_axis.tvalid.val();
        self.judges.next = self.phase.val() == Phase::Judging && !self.header.searching.val();
        self.concludes.next = self.judges.val() && self.is_last.val();
        self.m_axis.tvalid.next = self.phase.val() == Phase::Shown;
        self.m_axis.tdata.next = self.octet.val();
        self.m_axis.tlast.next = self.is_last.val();
        self.m_axis.tuser.next =
            (bits(self.rejected.val(), 1) << 3) | (self.handling.val() << 1) | self.bad_fcs.val();
        self.passing.next = self.begun.val();
        self.header.write.next = self.write.val();
        self.header.write_address.next = self.write_address.val();
        self.header.write_data.next = self.write_data.val();
        self.header.configured.next = self.configured.val();
        self.header.any_pan.next = self.any_pan.val();
        self.header.takes.next = self.takes.val();
        self.header.compares.next = self.phase.val() == Phase::Judging;
        self.header.leaves.next = self.m_axis.tvalid.val() && self.m_axis.tready.val();
        self.header.octet.next = self.octet.val();
        self.header.is_last.next = self.is_last.val();

        comment!(
            "Data and commands have odd types. Without a destination they are the coordinator's."
        );
        self.is_ack.next = (self.header.control.val() & 3) == 2;
        self.sound.next = self.header.admitted.val()
            && (self.header.has_destination.val()
                || !self.header.control.val().get_bit(0)
                || !self.configured.val()
                || self.flags.val().get_bit(self.coordinator.val()));
        self.is_awaited.next = self.is_ack.val()
            && self.header.has_number.val()
            && self.header.number.val() == self.awaited.val();
        self.asks.next = self.configured.val()
            && self.flags.val().get_bit(self.auto_ack.val())
            && self.header.control.val().get_bit(0)
            && self.header.control.val().get_bit(5)
            && self.header.has_number.val()
            && !self.header.is_broadcast.val();
        self.pends.next =
            self.flags.val().get_bit(self.always_pending.val()) || self.header.listed.val();
        self.good.next = self.sound.val() && !self.bad_fcs.val() && self.is_last.val();
        self.acknowledged.next = self.phase.val() == Phase::Judging
            && self.good.val()
            && self.is_awaited.val()
            && self.awaiting.val();
        self.answers.next = self.phase.val() == Phase::Judging
            && self.good.val()
            && self.asks.val()
            && self.may_answer.val()
            && (self.header.coded.val() || !self.late.val());
        self.told_pending.next = self.header.control.val().get_bit(4);
        self.ack.next = (self.header.number.val() << 16)
            | (self.header.control.val() & 0x2000)
            | ((self.handling.val() & 1) << 4)
            | 2;
        self.coded.next = self.header.coded.val();
        self.long.next = self.header.long.val();
        self.overdue.next = self.late.val();

        if self.takes.val() {
            self.phase.next = Phase::Judging;
            self.begun.next = true;
            self.octet.next = self.s_axis.tdata.val();
            self.is_last.next = self.s_axis.tlast.val();
            self.bad_fcs.next = self.s_axis.tlast.val() && self.s_axis.tuser.val().any();
            self.handling.next = 0.into();
            self.rejected.next = false;
        }
        if self.judges.val() {
            self.phase.next = Phase::Shown;
        }
        if self.phase.val() == Phase::Judging && self.header.is_level.val() && self.configured.val()
        {
            self.octet.next = self.level.val();
            if self.late.val() {
                self.octet.next = self.no_level.val();
            }
        }
        if self.concludes.val() && self.configured.val() {
            self.handling.next =
                (bits(self.answers.val(), 1) << 1) | (!self.answers.val() || self.pends.val());
            self.rejected.next = !(self.flags.val().get_bit(self.promiscuous.val())
                || self.acknowledged.val()
                || (self.good.val() && !self.is_ack.val()));
        }
        if self.header.leaves.val() {
            self.phase.next = Phase::Empty;
            self.begun.next = !self.is_last.val();
        }

        comment!("The age stays at zero until a record is offered.");
        self.quiet.next = !self.begun.val() && !self.answering.val() && !self.s_axis.tvalid.val();
        self.rested.next = self.quiet.val() && (self.rested.val() || self.tick.val());
        if self.tick.val() && self.quiet.val() && self.rested.val() {
            self.age.next = 0.into();
            self.late.next = false;
        } else if self.tick.val() {
            self.age.next = self.age.val() + 1;
            self.late.next = self.late.val() || self.age.val() == self.last_age.val();
        }
        if self.concludes.val() && !self.answers.val() {
            self.late.next = true;
        }
        if self.rst.val() {
            self.phase.next = Phase::Empty;
            self.octet.next = 0.into();
            self.handling.next = 0.into();
            self.is_last.next = false;
            self.bad_fcs.next = false;
            self.rejected.next = false;
            self.begun.next = false;
            self.rested.next = false;
            self.late.next = true;
        }
    }
}
