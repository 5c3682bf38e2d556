//! The signals of one stream.

use crate::kernel::Role;
use crate::prelude::*;
use rust_hdl_core::ast::{VerilogLink, VerilogLinkDetails};
use rust_hdl_core::prelude::{LogicJoin, Probe};

/// A stream into a block. Call the field `s_axis`.
pub type Sink = Axis<In, Out>;
/// A stream out of a block. Call the field `m_axis`.
pub type Source = Axis<Out, In>;

/// An AXI4-Stream port, whose beats flow in direction `F`.
#[derive(Clone)]
pub struct Axis<F, B> {
    /// The payload, first item in the low bits.
    pub tdata: Bus<F>,
    /// Side information.
    pub tuser: Bus<F>,
    /// Marks a frame's final beat.
    pub tlast: Wire<F>,
    /// A beat is on offer.
    pub tvalid: Wire<F>,
    /// The beat on offer is taken at the next edge.
    pub tready: Wire<B>,
}

impl<F, B> Axis<F, B> {
    /// A port of these widths. With no `user_bits` it has no `tuser`.
    pub fn new(data_bits: usize, user_bits: usize) -> Self {
        Self {
            tdata: Bus::unsigned(data_bits),
            tuser: Bus::unsigned(user_bits),
            tlast: Wire::default(),
            tvalid: Wire::default(),
            tready: Wire::default(),
        }
    }

    /// The width of `tdata`.
    pub fn data_bits(&self) -> usize {
        self.tdata.shape().bits
    }

    /// The width of `tuser`.
    pub fn user_bits(&self) -> usize {
        self.tuser.shape().bits
    }
}

impl<F: Role, B: Role> Axis<F, B> {
    fn nets(&self) -> [(&str, &dyn Block); 5] {
        [
            ("tdata", &self.tdata),
            ("tuser", &self.tuser),
            ("tlast", &self.tlast),
            ("tvalid", &self.tvalid),
            ("tready", &self.tready),
        ]
    }
}

impl<F, B> Logic for Axis<F, B> {
    fn update(&mut self) {}
}

impl<F, B> LogicJoin for Axis<F, B> {}

impl<F: Role, B: Role> Member for Axis<F, B> {}

impl<F: Role, B: Role> Block for Axis<F, B> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {
        self.tdata.update_all();
        self.tuser.update_all();
        self.tlast.update_all();
        self.tvalid.update_all();
        self.tready.update_all();
    }

    fn has_changed(&self) -> bool {
        self.nets().iter().any(|(_, net)| net.has_changed())
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        probe.visit_start_namespace(name, self);
        self.nets().iter().for_each(|(name, net)| net.accept(name, probe));
        probe.visit_end_namespace(name, self);
    }
}

/// Connects streams in a kernel: `Stream::join(&mut self.a.m_axis, &mut self.b.s_axis)`.
pub struct Stream;

impl Stream {
    /// Passes the beats of `from` to `to`. A later assignment may override any one signal.
    pub fn join<A, B, C, D>(from: &mut Axis<A, B>, to: &mut Axis<C, D>) {
        to.tdata.next = from.tdata.val();
        to.tuser.next = from.tuser.val();
        to.tlast.next = from.tlast.val();
        to.tvalid.next = from.tvalid.val();
        from.tready.next = to.tready.val();
    }

    /// What `#[hdl_gen]` calls in place of [`join`](Self::join).
    #[doc(hidden)]
    pub fn join_hdl(_: &str, from: &str, to: &str) -> Vec<VerilogLink> {
        let ends = |net: &str| VerilogLinkDetails {
            my_name: net.into(),
            owner_name: from.into(),
            other_name: to.into(),
        };
        let forward = ["tdata", "tuser", "tlast", "tvalid"].map(ends).map(VerilogLink::Forward);
        forward.into_iter().chain([VerilogLink::Backward(ends("tready"))]).collect()
    }
}
