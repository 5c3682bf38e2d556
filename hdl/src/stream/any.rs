//! Cores whose type is chosen at run time.

use crate::prelude::*;
use rust_hdl_core::prelude::Probe;

/// The ports that every core has.
pub type Ports<'a> = (&'a mut Wire<In>, &'a mut Sink, &'a mut Source);

/// Any block with `rst`, `s_axis` and `m_axis`. It adds nothing to the Verilog. Make one with
/// [`any_core!`](crate::any_core).
pub struct AnyCore {
    /// The core's reset.
    pub rst: Wire<In>,
    /// The core's input.
    pub s_axis: Sink,
    /// The core's output.
    pub m_axis: Source,
    inner: Box<dyn Ported>,
}

trait Ported {
    fn block(&self) -> &dyn Block;
    fn update(&mut self);
    fn ports(&mut self) -> Ports<'_>;
}

impl<B: Block> Ported for (B, fn(&mut B) -> Ports<'_>) {
    fn block(&self) -> &dyn Block {
        &self.0
    }

    fn update(&mut self) {
        self.0.update_all();
    }

    fn ports(&mut self) -> Ports<'_> {
        self.1(&mut self.0)
    }
}

impl AnyCore {
    /// Wraps `core`, whose ports `ports` finds.
    pub fn new<B: Block + 'static>(mut core: B, ports: fn(&mut B) -> Ports<'_>) -> Self {
        let (rst, s_axis, m_axis) = ports(&mut core);
        let (rst, s_axis, m_axis) = (rst.clone(), s_axis.clone(), m_axis.clone());
        Self { rst, s_axis, m_axis, inner: Box::new((core, ports)) }
    }
}

/// Makes an [`AnyCore`] of a block that has the fields `rst`, `s_axis` and `m_axis`.
#[macro_export]
macro_rules! any_core {
    ($core:expr) => {
        $crate::stream::AnyCore::new($core, |core| {
            (&mut core.rst, &mut core.s_axis, &mut core.m_axis)
        })
    };
}

impl Logic for AnyCore {
    fn update(&mut self) {
        let (rst, s_axis, m_axis) = self.inner.ports();
        rst.next = self.rst.val();
        Stream::join(&mut self.s_axis, s_axis);
        Stream::join(m_axis, &mut self.m_axis);
    }
}

impl Member for AnyCore {
    fn heirs(&self, name: &str, path: &str) -> Vec<String> {
        (name == "rst").then(|| path.to_owned()).into_iter().collect()
    }

    fn inherit(&mut self, name: &str, level: bool) {
        if name == "rst" {
            self.rst.next = level;
        }
    }
}

impl Block for AnyCore {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {
        Logic::update(self);
        self.rst.update_all();
        self.s_axis.update_all();
        self.m_axis.update_all();
        self.inner.update();
    }

    fn has_changed(&self) -> bool {
        let ports =
            self.rst.has_changed() || self.s_axis.has_changed() || self.m_axis.has_changed();
        ports || self.inner.block().has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.inner.block().accept(name, probe);
    }
}
