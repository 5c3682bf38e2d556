//! The lower MAC of IEEE 802.15.4, for the O-QPSK PHYs.
//!
//! It counts time in the beats of `s_axis_air`, one for each sample, so it knows no clock rate. The
//! receiver offers a record a fixed number of samples after its frame has ended, which is what
//! times an acknowledgement. Addresses stay in a block RAM and are compared a byte at a time.

mod access;
mod filter;
mod header;
mod intake;
mod layout;
mod sender;

use crate::prelude::*;
use access::Access;
use chipwright_golden::board::mac::{
    ASSESSMENT_SYMBOLS, Design, MUTE_BIT, NO_LEVEL, RANDOM_TAPS, REJECTED, flag,
};
use filter::Filter;
use intake::Intake;
use sender::Sender;

block! {
    /// The MAC of `design`.
    pub fn new(design: Design) {
        let symbol = design.band.symbol_samples();
    }
    /// Filters and acknowledges what the receiver hears, and sends the host's frames with CSMA-CA.
    #[non_exhaustive]
    pub struct Mac {
        /// Drops every frame inside, and forgets the settings.
        pub rst: Wire<In>,
        /// The bytes of requests.
        pub s_axis: Sink::new(8, 0),
        /// A result for each.
        pub m_axis: Source::new(16, 0),
        /// The level in dBm, and above it a bit that forbids acknowledgements: a beat for each sample.
        pub s_axis_air: Sink::new(MUTE_BIT + 1, 0),
        /// Lets the frame in the transmitter go. It is 1 for an acknowledgement.
        pub m_axis_air: Source::new(1, 0),
        /// The receiver's records.
        pub s_axis_rx: Sink::new(8, 1),
        /// The same, each with a verdict.
        pub m_axis_rx: Source::new(8, REJECTED.low + 1),
        /// What came of the frame that was let go.
        pub s_axis_tx: Sink::new(2, 0),
        /// Frames for the transmitter.
        pub m_axis_tx: Source::new(8, design.user_bits()),
        intake: Intake::new(design.user_bits()),
        filter: Filter::new(design.ack_delay()),
        access: Access::new(),
        sender: Sender::new(design.user_bits()),
        samples: Reg::up_to(ASSESSMENT_SYMBOLS * symbol - 1),
        /// The levels at the last two ends of eight symbols.
        newer, older: Reg::unsigned(8),
        random: Reg::unsigned(16),
        mute: Flag,
        symbol_ends: Wire<Local>,
        last_sample: Const::new(symbol - 1),
        no_level: Const::new(NO_LEVEL as u8),
        taps: Const::new(RANDOM_TAPS),
        mute_bit: Int::new(MUTE_BIT),
        band_flag: Int::new(flag::BAND),
        band_mask: Const::new((1usize << (design.user_bits() - 1)) - 1),
        coded_bit: Int::new(design.user_bits() - 1),
        codes_acks: Switch::new(design.codes_acks),
    }
}

impl Logic for Mac {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The lower MAC. Time passes with the beats of s_axis_air.");
        self.s_axis_air.tready.next = true;
        self.symbol_ends.next = self.s_axis_air.tvalid.val()
            && (self.samples.val() & self.last_sample.val()) == self.last_sample.val();
        if self.s_axis_air.tvalid.val() {
            self.samples.next = self.samples.val() + 1;
            self.mute.next = self.s_axis_air.tdata.val().get_bit(self.mute_bit.val());
            if self.samples.val().all() {
                self.newer.next = self.s_axis_air.tdata.val();
                self.older.next = self.newer.val();
            }
        }
        self.random.next = (self.random.val() << 1) | (self.random.val() & self.taps.val()).xor();
        if self.intake.seeds.val() {
            self.random.next = (self.s_axis.tdata.val() << 8) | 1;
        }

        Stream::join(&mut self.s_axis, &mut self.intake.s_axis);
        self.intake.idle.next = self.access.idle.val();
        self.intake.passing.next = self.filter.passing.val();

        Stream::join(&mut self.s_axis_rx, &mut self.filter.s_axis);
        Stream::join(&mut self.filter.m_axis, &mut self.m_axis_rx);
        self.filter.tick.next = self.s_axis_air.tvalid.val();
        self.filter.level.next = self.older.val();
        self.filter.loading.next = self.intake.loading.val();
        self.filter.write.next = self.intake.configures.val();
        self.filter.write_address.next = self.intake.place.val();
        self.filter.write_data.next = self.s_axis.tdata.val();
        self.filter.configured.next = self.intake.configured.val();
        self.filter.flags.next = self.intake.flags.val();
        self.filter.any_pan.next = self.intake.any_pan.val();
        self.filter.awaiting.next = self.access.awaiting.val();
        self.filter.awaited.next = self.intake.sequence_number.val();
        self.filter.may_answer.next = self.sender.idle.val() && !self.mute.val();
        self.filter.answering.next = self.sender.answering.val();

        Stream::join(&mut self.access.m_axis, &mut self.m_axis);
        self.access.octet.next = self.s_axis.tdata.val();
        self.access.loads.next = self.intake.loads.val();
        self.access.starts.next = self.intake.starts.val();
        self.access.closes.next = self.intake.closes.val();
        self.access.accepted.next = self.intake.accepted.val();
        self.access.threshold.next = self.intake.threshold.val();
        self.access.exponents.next = self.intake.exponents.val();
        self.access.random.next = self.random.val();
        self.access.tick.next = self.s_axis_air.tvalid.val();
        self.access.level.next = self.s_axis_air.tdata.val();
        self.access.symbol_ends.next = self.symbol_ends.val();
        self.access.spaced.next = self.sender.spaced.val();
        self.access.passing.next = self.filter.passing.val();
        self.access.ended.next = self.sender.ended.val();
        self.access.fault.next = self.s_axis_tx.tdata.val();
        self.access.acknowledged.next = self.filter.acknowledged.val();
        self.access.pending.next = self.filter.told_pending.val();

        Stream::join(&mut self.sender.m_axis, &mut self.m_axis_tx);
        Stream::join(&mut self.sender.go, &mut self.m_axis_air);
        Stream::join(&mut self.s_axis_tx, &mut self.sender.s_axis);
        self.sender.write.next = self.intake.stores.val();
        self.sender.place.next = self.intake.place.val();
        self.sender.write_data.next = self.s_axis.tdata.val();
        self.sender.sends.next = self.access.sends.val();
        self.sender.frame_user.next = self.intake.user.val();
        self.sender.answers.next = self.filter.answers.val();
        self.sender.ack.next = self.filter.ack.val();
        self.sender.ack_user.next = ((self.intake.flags.val() >> self.band_flag.val())
            & self.band_mask.val())
            | (bits(self.codes_acks.val() && self.filter.coded.val(), 1) << self.coded_bit.val());
        self.sender.answers_long.next = self.filter.long.val();
        self.sender.due.next = self.filter.overdue.val();
        self.sender.acknowledged.next = self.filter.acknowledged.val();
        self.sender.symbol_ends.next = self.symbol_ends.val();
        if self.rst.val() {
            self.samples.next = 0.into();
            self.newer.next = self.no_level.val();
            self.older.next = self.no_level.val();
            self.random.next = 1.into();
            self.mute.next = false;
        }
    }
}
