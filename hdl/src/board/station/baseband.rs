//! Everything on the cores' clock but the front end.

use super::commands::Commands;
use super::config::RadioTopConfig;
use super::liaison::{Dispatcher, Metronome};
use super::reports::Reports;
use super::slip::{Inbox, Outbox};
use crate::board::{front_end::PART_BITS, mac::Mac};
use crate::prelude::*;
use crate::stream::Synchroniser;
use chipwright_golden::board::mac::{self, MUTE_BIT, REJECTED};
use chipwright_golden::board::protocol::{self, health};

block! {
    /// With `proves`, the front end has findings to give.
    pub fn new(
        receiver: Option<AnyCore>,
        transmitter: Option<AnyCore>,
        mac: Option<mac::Design>,
        proves: bool,
        config: &RadioTopConfig,
    ) {
        let clock_hz = config.dividers.hz();
        // iCE40 block RAM reads as zero for a while after configuration, so reset lasts 50 µs.
        let age_bit = clog2((clock_hz * 50e-6) as usize);
        let receiver_bits = receiver.as_ref().map(|core| core.m_axis.user_bits());
        let receiver_bits = mac.map(|_| REJECTED.low).or(receiver_bits);
        let transmitter_bits = transmitter.as_ref().map(|core| core.s_axis.user_bits());
        let settings_bits = receiver.as_ref().map_or(0, |core| core.s_axis.user_bits());
        let longest_command = if transmitter.is_some() { config.longest_frame + 16 } else { 15 };
        let longest_command = mac.map_or(longest_command, |_| protocol::MAC_INBOX_BYTES);
        let pace = |mac: mac::Design| Metronome::new(mac.band.sample_rate() / clock_hz);
        let sends = transmitter.is_some();
    }
    /// A PHY's cores behind the serial protocol.
    pub struct Baseband {
        pub clk: Wire<In>,
        /// The clock is steady.
        pub locked: Wire<In>,
        pub uart_rx: Wire<In>,
        pub uart_tx: Wire<Out>,
        /// Samples from the front end.
        pub s_axis: Sink::new(2 * PART_BITS, 0),
        /// Samples to it.
        pub m_axis: Source::new(2 * PART_BITS, 0),
        /// Resets the front end.
        pub restart: Wire<Out>,
        pub tuning: Bus<Out>::unsigned(40),
        /// The front end listens.
        pub ready: Wire<In>,
        pub health: Bus<In>::unsigned(5),
        /// What the test of its link found.
        pub findings: Bus<In>::unsigned(16),
        /// The skew in use.
        pub skew: Bus<In>::unsigned(2),
        /// The front end works.
        pub well: Wire<Out>,
        /// For a MAC: the level in dBm, and that no frame may start yet.
        pub level: Bus<In>::unsigned(8),
        pub hold: Wire<Out>,
        lock: Synchroniser::new(1),
        inbox: Inbox::new(config.divisor, longest_command),
        commands: Commands::new(transmitter_bits, settings_bits, proves, mac.is_some(), config),
        reports: Reports::new(&config.identity, receiver_bits, config.queue_bytes),
        outbox: Outbox::new(config.divisor),
        receiver: Vec<AnyCore>::from_iter(receiver),
        transmitter: Vec<AnyCore>::from_iter(transmitter),
        mac: Vec<Mac>::from_iter(mac.map(Mac::new)),
        metronome: Vec<Metronome>::from_iter(mac.map(pace)),
        dispatcher: Vec<Dispatcher> = optional(mac.is_some(), Dispatcher::new),
        /// The receiver has taken a sample.
        tick: Flag,
        /// No frame is acknowledged unless it will reach a host.
        mute: Flag,
        sends: Switch::new(sends),
        mute_bit: Int::new(MUTE_BIT),
        rejected_bit: Int::new(REJECTED.low),
        running: Const::new(health::SET_UP | health::CLOCKED),
        /// Keeps the crossing's memory out of the receiver's first path.
        sample: Reg::unsigned(2 * PART_BITS),
        sampled: Flag,
        age: Reg = Reg::unsigned(age_bit + 1).powering_up(0.into()),
        rst: Flag = Flag::default().powering_up(true),
        working: Flag,
        age_bit: Int::new(age_bit),
        healthy: Const::new(health::SET_UP | health::CLOCKED | health::LOCKED),
    }
}

impl Logic for Baseband {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The receiver and the transmitter, between the front end and the serial port.");
        self.lock.clk.next = self.clk.val();
        self.lock.far.next = self.locked.val().into();
        self.rst.next = !self.age.val().get_bit(self.age_bit.val());
        if self.lock.near.val() == 0 {
            self.age.next = 0.into();
        } else if self.rst.val() {
            self.age.next = self.age.val() + 1;
        }
        self.inbox.line.next = self.uart_rx.val();
        self.uart_tx.next = self.outbox.line.val();
        Stream::join(&mut self.inbox.m_axis, &mut self.commands.s_axis);
        Stream::join(&mut self.reports.m_axis, &mut self.outbox.s_axis);
        self.restart.next = self.commands.restart.val();
        self.tuning.next = self.commands.tuning.val();
        self.working.next = self.health.val() == self.healthy.val();
        self.well.next = self.working.val();
        self.commands.ready.next = self.ready.val();
        self.commands.queued.next = self.reports.queued.val();
        self.commands.answered.next = self.reports.answered.val();
        self.commands.offered.next = self.m_axis.tvalid.val();
        self.commands.taken.next = self.m_axis.tready.val();
        self.commands.final_sample.next = self.m_axis.tlast.val();
        self.reports.answering.next = self.commands.answering.val();
        self.reports.discard.next = self.commands.deafen.val();
        self.commands.unheard.next = self.health.val().get_bit(4);
        self.reports.proving.next = self.commands.proving.val();
        self.reports.findings.next = self.findings.val();
        self.reports.resulting.next = self.commands.resulting.val();
        self.commands.concluded.next = false;
        self.commands.conclusion.next = 0.into();
        self.hold.next = false;
        self.reports.live.next = ((self.commands.tuning.val() >> 32) << 56)
            | (self.skew.val() << 48)
            | (self.commands.tuning.val().get_bits::<24>(0) << 24)
            | (self.health.val() << 16)
            | self.commands.answer.val();

        self.s_axis.tready.next = true;
        self.reports.s_axis.tdata.next = 0.into();
        self.reports.s_axis.tlast.next = false;
        self.reports.s_axis.tvalid.next = false;
        if self.s_axis.tready.val() {
            self.sample.next = self.s_axis.tdata.val();
            self.sampled.next = self.s_axis.tvalid.val();
        }
        for i in 0..self.receiver.len() {
            self.receiver[i].rst.next = self.commands.deafen.val();
            self.receiver[i].s_axis.tdata.next = self.sample.val();
            self.receiver[i].s_axis.tuser.next = self.commands.receiver_user.val();
            self.receiver[i].s_axis.tlast.next = false;
            self.receiver[i].s_axis.tvalid.next = self.sampled.val();
            self.s_axis.tready.next = !self.sampled.val();
            if self.receiver[i].s_axis.tready.val() && self.sampled.val() {
                self.sampled.next = false;
            }
            self.tick.next = self.receiver[i].s_axis.tready.val() && self.sampled.val();
            Stream::join(&mut self.receiver[i].m_axis, &mut self.reports.s_axis);
        }
        self.commands.m_axis.tready.next = false;
        self.m_axis.tdata.next = 0.into();
        self.m_axis.tlast.next = false;
        self.m_axis.tvalid.next = false;
        for i in 0..self.transmitter.len() {
            self.transmitter[i].rst.next = self.restart.val();
            Stream::join(&mut self.commands.m_axis, &mut self.transmitter[i].s_axis);
            Stream::join(&mut self.transmitter[i].m_axis, &mut self.m_axis);
        }

        for i in 0..self.mac.len() {
            comment!("The MAC stands between those cores and the host.");
            self.mac[i].rst.next = self.commands.deafen.val();
            Stream::join(&mut self.commands.m_axis, &mut self.mac[i].s_axis);
            self.commands.ready.next =
                (self.health.val() & self.running.val()) == self.running.val();
            self.commands.concluded.next = self.mac[i].m_axis.tvalid.val();
            self.commands.conclusion.next = self.mac[i].m_axis.tdata.val();
            self.mac[i].m_axis.tready.next = self.reports.answered.val();
            if self.commands.resulting.val() {
                self.reports.findings.next = self.mac[i].m_axis.tdata.val();
            }
            Stream::join(&mut self.receiver[i].m_axis, &mut self.mac[i].s_axis_rx);
            Stream::join(&mut self.mac[i].m_axis_rx, &mut self.reports.s_axis);
            self.reports.discard.next = self.commands.deafen.val()
                || (self.mac[i].m_axis_rx.tvalid.val()
                    && self.mac[i].m_axis_rx.tuser.val().get_bit(self.rejected_bit.val()));
            self.mac[i].m_axis_tx.tready.next = true;
            for k in 0..self.transmitter.len() {
                Stream::join(&mut self.mac[i].m_axis_tx, &mut self.transmitter[k].s_axis);
            }

            self.metronome[i].runs.next = !(self.ready.val() && self.health.val().get_bit(2));
            self.metronome[i].taken.next = self.s_axis.tready.val();
            if self.s_axis.tready.val() && self.metronome[i].owed.val() {
                self.sample.next = 0.into();
                self.sampled.next = true;
            }
            self.mute.next =
                !self.sends.val() || self.commands.absent.val() || self.reports.crowded.val();
            self.mac[i].s_axis_air.tvalid.next = self.tick.val();
            self.mac[i].s_axis_air.tlast.next = false;
            self.mac[i].s_axis_air.tdata.next =
                (bits(self.mute.val(), 1) << self.mute_bit.val()) | self.level.val();

            self.dispatcher[i].rst.next = self.commands.deafen.val();
            Stream::join(&mut self.mac[i].m_axis_air, &mut self.dispatcher[i].s_axis);
            Stream::join(&mut self.dispatcher[i].m_axis, &mut self.mac[i].s_axis_tx);
            self.dispatcher[i].tick.next = self.tick.val();
            self.dispatcher[i].offered.next = self.m_axis.tvalid.val();
            self.dispatcher[i].taken.next = self.m_axis.tready.val();
            self.dispatcher[i].final_sample.next = self.m_axis.tlast.val();
            self.dispatcher[i].ready.next = self.ready.val();
            self.dispatcher[i].unheard.next = self.health.val().get_bit(4);
            self.hold.next = self.dispatcher[i].hold.val();
            self.restart.next = self.commands.restart.val() || self.dispatcher[i].restart.val();
        }
        if self.commands.deafen.val() {
            self.sampled.next = false;
        }
    }
}
