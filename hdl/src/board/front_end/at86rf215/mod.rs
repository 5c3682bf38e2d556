//! The AT86RF215 in its I/Q radio mode.
//!
//! After each reset it tests the link. It listens at each of the chip's four skews, and keeps the one
//! furthest from a failure. It sends words in each polarity of TXCLK and TXD until the chip's SYNC
//! flag rises, and reads them back through the chip's loop-back. The receive pairs' polarities are
//! found from the words themselves, so that part needs no SPI.
//!
//! Reference: Atmel, "AT86RF215 Device Family", data sheet 42415E, 2016.

mod burst;
mod config;
mod notes;
mod program;
mod sequencer;
mod words;

pub use config::{DIVIDERS, Mode, Wiring};

use super::{Clocks, SAMPLE_BITS, bridge::Bridge};
use crate::board::vendor::ClockInput;
use crate::prelude::*;
use crate::stream::Synchroniser;
use burst::Burst;
use sequencer::Sequencer;
use words::{Deserialiser, Serialiser};

/// The frequency of the chip's RXCLK.
pub const LINK_HZ: f64 = 64e6;

block! {
    fn serving(wiring: Wiring, mode: Mode, core_hz: f64, has_mac: bool) {
        let Wiring { clock, receive, send, controlled } = wiring;
        let (clocks, divider) = (Clocks { core_hz, link_hz: LINK_HZ }, mode.divider);
        let samples = |microseconds: usize| (4 * microseconds).div_ceil(divider).max(1);
        let [txclk, txd] =
            send.map_or([0; 2], |pads| pads.map(|it| 1 + usize::from(it.differential)));
        let control = Bus::unsigned(controlled.into());
    }
    /// The front end. Ports that the wiring lacks have no bits.
    pub struct At86rf215 {
        /// The cores' clock.
        pub clk: Wire<In>,
        /// Resets the chip, and sets it up again.
        pub rst: Wire<In>,
        /// The bytes of the protocol's tuning, the first lowest.
        pub tuning: Bus<In>::unsigned(40),
        /// Samples that were heard. None come while it sends.
        pub m_axis: Source::new(SAMPLE_BITS, 0),
        /// Samples to send.
        pub s_axis: Sink::new(SAMPLE_BITS, 0),
        /// The chip listens.
        pub ready: Wire<Out>,
        /// The protocol's bits of health.
        pub health: Bus<Out>::unsigned(5),
        /// The protocol's findings.
        pub findings: Bus<Out>::unsigned(16),
        /// The skew in use.
        pub skew: Bus<Out>::unsigned(2),
        /// For a MAC: the level in dBm, or 127 while there is none.
        pub level: Bus<Out>::unsigned(if has_mac { 8 } else { 0 }),
        /// From a MAC: the chip gets ready for the frame on offer, but does not start it.
        pub hold: Bus<In>::unsigned(has_mac.into()),
        /// The chip's RXCLK.
        pub rxclk: Wire<In>,
        /// Its RXD09 or RXD24.
        pub rxd: Bus<In>::unsigned(receive.is_some().into()),
        /// Its TXCLK.
        pub txclk: Bus<Out>::unsigned(txclk),
        /// Its TXD.
        pub txd: Bus<Out>::unsigned(txd),
        /// Its RSTN.
        pub rstn: Bus<Out> = control.clone(),
        /// Its SELN.
        pub seln: Bus<Out> = control.clone(),
        /// Its SCLK.
        pub sclk: Bus<Out> = control.clone(),
        /// Its MOSI.
        pub mosi: Bus<Out> = control,
        /// Its MISO.
        pub miso: Bus<In>::unsigned(controlled.into()),
        link: ClockInput::new(clock),
        bridge: Bridge = Bridge::new(clocks, receive.is_some(), send.is_some(), 1).at_half_rate(),
        burst: Burst::new(samples(mode.lead_microseconds), samples(4) + 1),
        /// From the link's clock: locked, clean, and the swaps of RXCLK and RXD.
        signs: Synchroniser::new(4),
        /// To it: the swaps of TXCLK and TXD, and that the chip does not listen.
        orders: Synchroniser::new(3),
        not_listening: Flag,
        /// A sample is not the test's.
        not_probe: Flag,
        sequencer: Vec<Sequencer> = optional(controlled, || Sequencer::new(mode, wiring, core_hz, has_mac)),
        deserialiser: Vec<Deserialiser> =
            Vec::from_iter(receive.map(|it| Deserialiser::new(it, divider))),
        serialiser: Vec<Serialiser>::from_iter(send.map(|it| Serialiser::new(it, divider))),
        set_up, listening, unheard: Wire<Local>,
        swap: Bus<Local>::unsigned(2),
        noted: Bus<Local>::unsigned(7),
        probe: Const::new(program::PROBE),
        clock_swapped: Const::new(u8::from(clock.inverted && receive.is_some())),
    }
}

impl At86rf215 {
    /// The front end for cores whose clock runs at `core_hz`.
    pub fn new(wiring: Wiring, mode: Mode, core_hz: f64) -> Self {
        Self::serving(wiring, mode, core_hz, false)
    }

    /// The same with the ports that a MAC needs, which work only if the FPGA has the chip's SPI.
    pub fn for_mac(wiring: Wiring, mode: Mode, core_hz: f64) -> Self {
        Self::serving(wiring, mode, core_hz, true)
    }
}

impl Logic for At86rf215 {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The AT86RF215: its set-up, and its I/Q link on its own clock.");
        self.link.pin.next = self.rxclk.val();
        self.bridge.clk.next = self.clk.val();
        self.bridge.link_clk.next = self.link.received.val();
        self.burst.rst.next = !self.bridge.up.val();
        Stream::join(&mut self.s_axis, &mut self.burst.s_axis);
        Stream::join(&mut self.burst.m_axis, &mut self.bridge.s_axis);
        Stream::join(&mut self.bridge.m_axis, &mut self.m_axis);
        comment!("The data pins float while the chip does not listen.");
        self.m_axis.tvalid.next = self.bridge.m_axis.tvalid.val() && self.listening.val();
        self.bridge.m_axis.tready.next = self.m_axis.tready.val() || !self.listening.val();
        self.ready.next = self.listening.val() && self.bridge.up.val();
        self.signs.clk.next = self.clk.val();
        self.orders.clk.next = self.link.received.val();
        self.not_listening.next = self.set_up.val() && !self.listening.val();
        self.orders.far.next = (bits(self.not_listening.val(), 1) << 2) | self.swap.val();
        self.not_probe.next =
            self.bridge.m_axis.tvalid.val() && self.bridge.m_axis.tdata.val() != self.probe.val();
        self.findings.next = (self.swap.val() << 10)
            | (((self.signs.near.val() >> 2) ^ self.clock_swapped.val()) << 8)
            | self.noted.val();
        self.health.next = (bits(self.unheard.val(), 1) << 4)
            | (bits(self.bridge.overrun.val(), 1) << 3)
            | ((self.signs.near.val() & 1) << 2)
            | (bits(self.bridge.up.val(), 1) << 1)
            | self.set_up.val();

        self.set_up.next = true;
        self.listening.next = true;
        self.unheard.next = false;
        self.swap.next = 0.into();
        self.noted.next = 0.into();
        self.skew.next = self.tuning.val() >> 24;
        self.level.next = 0.into();
        self.burst.cleared.next = true;
        self.burst.probing.next = false;
        for i in 0..self.sequencer.len() {
            self.sequencer[i].tuning.next = self.tuning.val();
            self.sequencer[i].wanted.next = self.s_axis.tvalid.val();
            self.sequencer[i].finished.next = self.burst.finished.val();
            self.sequencer[i].miso.next = self.miso.val().any();
            self.set_up.next = self.sequencer[i].set_up.val();
            self.listening.next = self.sequencer[i].listening.val();
            self.burst.cleared.next = self.sequencer[i].cleared.val() && self.hold.val() == 0;
            self.level.next = self.sequencer[i].level.val();
            self.sequencer[i].flaw.next = (self.signs.near.val() & 3) != 3
                || (self.sequencer[i].probing.val() && self.not_probe.val());
            self.burst.probing.next = self.sequencer[i].probing.val();
            self.unheard.next = self.sequencer[i].unheard.val();
            self.swap.next = self.sequencer[i].swap.val();
            self.noted.next = self.sequencer[i].findings.val();
            self.skew.next = self.sequencer[i].skew.val();
            self.rstn.next = self.sequencer[i].rstn.val().into();
            self.seln.next = self.sequencer[i].seln.val().into();
            self.sclk.next = self.sequencer[i].sclk.val().into();
            self.mosi.next = self.sequencer[i].mosi.val().into();
        }
        self.signs.far.next = 1.into();
        self.bridge.heard.tdata.next = 0.into();
        self.bridge.heard.tlast.next = false;
        self.bridge.heard.tvalid.next = false;
        for i in 0..self.deserialiser.len() {
            self.deserialiser[i].clk.next = self.link.received.val();
            self.deserialiser[i].rst.next = self.bridge.link_rst.val();
            self.deserialiser[i].pin.next = self.rxd.val().any();
            self.deserialiser[i].hold.next = self.orders.near.val().get_bit(2);
            self.signs.far.next = self.deserialiser[i].signs.val();
            Stream::join(&mut self.deserialiser[i].m_axis, &mut self.bridge.heard);
        }
        self.bridge.sent.tready.next = false;
        for i in 0..self.serialiser.len() {
            self.serialiser[i].clk.next = self.link.received.val();
            self.serialiser[i].rst.next = self.bridge.link_rst.val();
            self.serialiser[i].swap.next = self.orders.near.val();
            self.txclk.next = self.serialiser[i].clock_pins.val();
            self.txd.next = self.serialiser[i].data_pins.val();
            Stream::join(&mut self.bridge.sent, &mut self.serialiser[i].s_axis);
        }
    }
}
