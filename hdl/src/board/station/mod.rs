//! A board's top level that is a radio: a front end, a PHY's cores, and the host's serial port.
//!
//! Any PHY fits. Its receiver takes samples and gives a frame of bytes for each that it hears, and its
//! transmitter does the reverse. The host reads those bytes, and sets each core's `s_axis_tuser`. An O-QPSK
//! radio has a [MAC](super::mac) between them.

mod baseband;
mod commands;
mod config;
mod liaison;
mod reports;
mod slip;

pub use config::RadioTopConfig;

use crate::board::front_end::{At86rf215, Meter, Parallel};
use crate::board::vendor::{ClockDivider, Pll};
use crate::prelude::*;
use baseband::Baseband;
use chipwright_golden::board::mac;

/// A front end of either kind.
pub enum FrontEnd {
    /// The AT86RF215.
    Chip(Box<At86rf215>),
    /// The parallel port.
    Parallel(Box<Parallel>),
}

block! {
    /// As [`new`](Self::new), with a MAC if there is a design for one. That needs an O-QPSK receiver, and
    /// the parallel port or [`At86rf215::for_mac`].
    pub fn with_mac(
        receiver: Option<AnyCore>,
        transmitter: Option<AnyCore>,
        mac: Option<mac::Design>,
        front_end: FrontEnd,
        config: &RadioTopConfig,
    ) {
        let (chip, port) = match front_end {
            FrontEnd::Chip(chip) => (vec![*chip], vec![]),
            FrontEnd::Parallel(port) => (vec![], vec![*port]),
        };
        let data = |high| like(if config.high_band == high { &chip } else { &[] }, |it| &it.rxd);
    }
    /// The top level. The ports of the front end that it lacks have no bits, and so are left out.
    #[allow(missing_docs)]
    pub struct RadioTop {
        pub clk: Wire<In>,
        pub uart_rx: Wire<In>,
        pub uart_tx: Wire<Out>,
        /// Lit while the front end works.
        pub led_pass: Bus<Out>::unsigned(config.leds[0].is_some().into()),
        /// Lit while it does not.
        pub led_fail: Bus<Out>::unsigned(config.leds[1].is_some().into()),
        /// The pins that the board needs held high.
        pub tie_high: Bus<Out>::unsigned(config.tied_high),
        pub rf_rxclk: Bus<In>::unsigned(chip.len()),
        pub rf_rxd09: Bus<In> = data(false),
        pub rf_rxd24: Bus<In> = data(true),
        pub rf_txclk: Bus<Out> = like(&chip, |it| &it.txclk),
        pub rf_txd: Bus<Out> = like(&chip, |it| &it.txd),
        pub rf_rstn: Bus<Out> = like(&chip, |it| &it.rstn),
        pub rf_seln: Bus<Out> = like(&chip, |it| &it.seln),
        pub rf_sclk: Bus<Out> = like(&chip, |it| &it.sclk),
        pub rf_mosi: Bus<Out> = like(&chip, |it| &it.mosi),
        pub rf_miso: Bus<In> = like(&chip, |it| &it.miso),
        pub iq_clk: Bus<In>::unsigned(port.len()),
        pub iq_strobe: Bus<In> = like(&port, |it| &it.strobe),
        pub iq_rx_i: Bus<In> = like(&port, |it| &it.rx_i),
        pub iq_rx_q: Bus<In> = like(&port, |it| &it.rx_q),
        pub iq_tx_i: Bus<Out> = like(&port, |it| &it.tx_i),
        pub iq_tx_q: Bus<Out> = like(&port, |it| &it.tx_q),
        pub iq_tx_enable: Bus<Out> = like(&port, |it| &it.tx_enable),
        pll: Vec<Pll> =
            optional(config.dividers.uses_pll(), || Pll::new(config.dividers, config.pll_pad)),
        divider: Vec<ClockDivider>::from_iter(ClockDivider::new(config.dividers)),
        core_clk: Wire<Local>,
        modem: Baseband::new(receiver, transmitter, mac, !chip.is_empty(), config),
        meter: Vec<Meter> = optional(mac.is_some() && chip.is_empty(), Meter::new),
        chip: Vec<At86rf215> = chip,
        port: Vec<Parallel> = port,
        pass_active_low: Switch::new(config.leds[0] == Some(true)),
        fail_active_low: Switch::new(config.leds[1] == Some(true)),
    }
}

impl RadioTop {
    /// A radio with a receiver, a transmitter or both.
    pub fn new(
        receiver: Option<AnyCore>,
        transmitter: Option<AnyCore>,
        front_end: FrontEnd,
        config: &RadioTopConfig,
    ) -> Self {
        Self::with_mac(receiver, transmitter, None, front_end, config)
    }
}

/// A port as wide as that of `front_end`, if there is one.
fn like<F, D>(front_end: &[F], port: fn(&F) -> &Bus<D>) -> Bus<D> {
    Bus::unsigned(front_end.first().map_or(0, |it| port(it).shape().bits))
}

impl Logic for RadioTop {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A radio: I/Q samples on one side, and frames on a serial port on the other.");
        self.core_clk.next = self.clk.val();
        self.modem.locked.next = true;
        self.modem.level.next = 0.into();
        for i in 0..self.pll.len() {
            self.pll[i].reference.next = self.clk.val();
            self.core_clk.next = self.pll[i].made.val();
            self.modem.locked.next = self.pll[i].locked.val();
        }
        for i in 0..self.divider.len() {
            self.core_clk.next = self.divider[i].made.val();
        }
        self.modem.clk.next = self.core_clk.val();
        self.modem.uart_rx.next = self.uart_rx.val();
        self.uart_tx.next = self.modem.uart_tx.val();
        self.tie_high.next = (-1).into();
        self.led_pass.next = (self.modem.well.val() != self.pass_active_low.val()).into();
        self.led_fail.next = (self.modem.well.val() == self.fail_active_low.val()).into();
        for i in 0..self.chip.len() {
            self.chip[i].clk.next = self.core_clk.val();
            self.chip[i].rst.next = self.modem.restart.val();
            self.chip[i].tuning.next = self.modem.tuning.val();
            self.modem.ready.next = self.chip[i].ready.val();
            self.modem.health.next = self.chip[i].health.val();
            self.modem.findings.next = self.chip[i].findings.val();
            self.modem.skew.next = self.chip[i].skew.val();
            Stream::join(&mut self.chip[i].m_axis, &mut self.modem.s_axis);
            Stream::join(&mut self.modem.m_axis, &mut self.chip[i].s_axis);
            self.modem.level.next = self.chip[i].level.val();
            self.chip[i].hold.next = self.modem.hold.val().into();
            self.chip[i].rxclk.next = self.rf_rxclk.val().any();
            self.chip[i].rxd.next = self.rf_rxd09.val() | self.rf_rxd24.val();
            self.chip[i].miso.next = self.rf_miso.val();
            self.rf_txclk.next = self.chip[i].txclk.val();
            self.rf_txd.next = self.chip[i].txd.val();
            self.rf_rstn.next = self.chip[i].rstn.val();
            self.rf_seln.next = self.chip[i].seln.val();
            self.rf_sclk.next = self.chip[i].sclk.val();
            self.rf_mosi.next = self.chip[i].mosi.val();
        }
        for i in 0..self.port.len() {
            self.port[i].clk.next = self.core_clk.val();
            self.port[i].rst.next = self.modem.restart.val();
            self.modem.ready.next = self.port[i].ready.val();
            self.modem.health.next = self.port[i].health.val();
            self.modem.findings.next = 0.into();
            self.modem.skew.next = self.modem.tuning.val() >> 24;
            Stream::join(&mut self.port[i].m_axis, &mut self.modem.s_axis);
            Stream::join(&mut self.modem.m_axis, &mut self.port[i].s_axis);
            if self.modem.hold.val() {
                self.port[i].s_axis.tvalid.next = false;
                self.modem.m_axis.tready.next = false;
            }
            self.port[i].iq_clk.next = self.iq_clk.val().any();
            self.port[i].strobe.next = self.iq_strobe.val();
            self.port[i].rx_i.next = self.iq_rx_i.val();
            self.port[i].rx_q.next = self.iq_rx_q.val();
            self.iq_tx_i.next = self.port[i].tx_i.val();
            self.iq_tx_q.next = self.port[i].tx_q.val();
            self.iq_tx_enable.next = self.port[i].tx_enable.val();
        }
        for i in 0..self.meter.len() {
            self.meter[i].clk.next = self.core_clk.val();
            self.meter[i].rst.next = self.modem.restart.val();
            self.meter[i].valid.next =
                self.modem.s_axis.tvalid.val() && self.modem.s_axis.tready.val();
            self.meter[i].sample.next = self.port[i].m_axis.tdata.val();
            self.modem.level.next = self.meter[i].level.val();
        }
    }
}
