//! A plain port for converters: I and Q side by side, on the converter's clock.

use super::{Clocks, PART_BITS, SAMPLE_BITS, bridge::Bridge};
use crate::prelude::*;

/// The widths of a parallel port. A direction that is not used has none.
#[derive(Clone, Copy, Debug, Default)]
pub struct ParallelPins {
    /// The bits of I and of Q that come in.
    pub receive_bits: usize,
    /// The bits of I and of Q that go out.
    pub send_bits: usize,
    /// Whether a pin marks the edges that carry a sample. Otherwise all do.
    pub strobed: bool,
}

block! {
    fn new(receive_bits: usize, send_bits: usize) {}
    /// The registers at the pins. Numbers are two's complement, and keep their top bits.
    struct Registers {
        pub clk, rst: Wire<In>,
        pub strobe: Wire<In>,
        pub rx_i, rx_q: Bus<In>::unsigned(receive_bits),
        pub m_axis: Source::new(SAMPLE_BITS, 0),
        pub s_axis: Sink::new(SAMPLE_BITS, 0),
        pub tx_i, tx_q: Bus<Out>::unsigned(send_bits),
        pub tx_enable: Wire<Out>,
        heard: Reg::unsigned(SAMPLE_BITS),
        fresh: Flag,
        sent: Reg = Reg::unsigned(SAMPLE_BITS).powering_up(0.into()),
        sending: Flag = Flag::default().powering_up(false),
        part_bits: Int::new(PART_BITS),
        receive_bits: Int::new(receive_bits),
        send_bits: Int::new(send_bits),
    }
}

impl Logic for Registers {
    #[hdl_gen]
    fn update(&mut self) {
        self.heard.next = (((self.rx_q.val() << self.part_bits.val()) >> self.receive_bits.val())
            << self.part_bits.val())
            | ((self.rx_i.val() << self.part_bits.val()) >> self.receive_bits.val());
        self.fresh.next = self.strobe.val() && !self.rst.val();
        self.m_axis.tdata.next = self.heard.val();
        self.m_axis.tlast.next = false;
        self.m_axis.tvalid.next = self.fresh.val();

        self.s_axis.tready.next = self.strobe.val();
        if self.strobe.val() {
            self.sending.next = self.s_axis.tvalid.val();
            self.sent.next = self.s_axis.tdata.val();
        }
        if self.rst.val() || (self.strobe.val() && !self.s_axis.tvalid.val()) {
            self.sending.next = false;
            self.sent.next = 0.into();
        }
        self.tx_enable.next = self.sending.val();
        self.tx_i.next =
            (self.sent.val().get_bits::<13>(0) << self.send_bits.val()) >> self.part_bits.val();
        self.tx_q.next = ((self.sent.val() >> self.part_bits.val()) << self.send_bits.val())
            >> self.part_bits.val();
    }
}

block! {
    /// The front end for `pins`.
    pub fn new(pins: ParallelPins, clocks: Clocks) {
        let ParallelPins { receive_bits, send_bits, strobed } = pins;
    }
    /// The parallel front end. It receives while it sends.
    pub struct Parallel {
        /// The cores' clock.
        pub clk: Wire<In>,
        /// Restarts it.
        pub rst: Wire<In>,
        /// Samples that were heard.
        pub m_axis: Source::new(SAMPLE_BITS, 0),
        /// Samples to send.
        pub s_axis: Sink::new(SAMPLE_BITS, 0),
        /// The converter's clock runs.
        pub ready: Wire<Out>,
        /// The protocol's bits of health.
        pub health: Bus<Out>::unsigned(4),
        /// The converter's clock. Pins are read and change on its rising edge.
        pub iq_clk: Wire<In>,
        /// Marks the edges at which a sample moves, each way.
        pub strobe: Bus<In>::unsigned(strobed.into()),
        /// I, from the converter.
        pub rx_i: Bus<In>::unsigned(receive_bits),
        /// Q, from the converter.
        pub rx_q: Bus<In>::unsigned(receive_bits),
        /// I, to the converter. It is zero between bursts.
        pub tx_i: Bus<Out>::unsigned(send_bits),
        /// Q, likewise.
        pub tx_q: Bus<Out>::unsigned(send_bits),
        /// High during a burst.
        pub tx_enable: Bus<Out>::unsigned(send_bits.min(1)),
        bridge: Bridge::new(clocks, receive_bits > 0, send_bits > 0, 0),
        registers: Registers::new(receive_bits, send_bits),
        strobed: Switch::new(strobed),
    }
}

impl Logic for Parallel {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A parallel I/Q port on the converter's clock.");
        self.bridge.clk.next = self.clk.val();
        self.bridge.link_clk.next = self.iq_clk.val();
        Stream::join(&mut self.s_axis, &mut self.bridge.s_axis);
        Stream::join(&mut self.bridge.m_axis, &mut self.m_axis);
        Stream::join(&mut self.registers.m_axis, &mut self.bridge.heard);
        Stream::join(&mut self.bridge.sent, &mut self.registers.s_axis);
        self.registers.clk.next = self.iq_clk.val();
        self.registers.rst.next = self.bridge.link_rst.val();
        self.registers.strobe.next = !self.strobed.val() || self.strobe.val().any();
        self.registers.rx_i.next = self.rx_i.val();
        self.registers.rx_q.next = self.rx_q.val();
        self.tx_i.next = self.registers.tx_i.val();
        self.tx_q.next = self.registers.tx_q.val();
        self.tx_enable.next = self.registers.tx_enable.val().into();
        self.ready.next = self.bridge.up.val();
        self.health.next =
            (bits(self.bridge.overrun.val(), 1) << 3) | (bits(self.bridge.up.val(), 1) << 1) | 5;
    }
}
