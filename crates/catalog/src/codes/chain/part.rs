//! A circuit with its cycle model, and the ways to join such parts.

use crate::Instance;
use chipwright_golden::{
    codes::chain::{Escort, Gearbox, Merge, Series},
    stream::CycleModel,
};
use chipwright_hdl::{any_core, codes::chain as hdl, stream::AnyCore};
use std::sync::Arc;

type Maker<T> = Arc<dyn Fn() -> T + Send + Sync>;

#[derive(Clone)]
pub struct Part {
    /// What its instance is called.
    pub name: String,
    pub circuit: Maker<AnyCore>,
    pub model: Maker<Box<dyn CycleModel>>,
    /// The widths of `s_axis_tuser` and `m_axis_tuser`.
    pub user_bits: [usize; 2],
    /// As [`Core::quiet_clocks`](crate::cores::Core::quiet_clocks).
    pub quiet_clocks: usize,
}

impl Part {
    pub fn of(name: &str, core: &Instance) -> Self {
        let width = |port| core.fields(port).iter().map(|field| field.bits).sum();
        let (hardware, software) = (core.clone(), core.clone());
        Self {
            name: name.to_owned(),
            circuit: Arc::new(move || hardware.core().circuit()),
            model: Arc::new(move || software.core().model()),
            user_bits: ["s_axis_tuser", "m_axis_tuser"].map(width),
            quiet_clocks: core.core().quiet_clocks(),
        }
    }

    /// The gearbox before the part called `next`.
    pub fn gearbox(next: &str, gearbox: Gearbox) -> Self {
        Self {
            name: format!("to_{next}"),
            circuit: Arc::new(move || any_core!(hdl::Gearbox::new(&gearbox))),
            model: Arc::new(move || gearbox.model()),
            user_bits: [0, gearbox.user_bits],
            quiet_clocks: gearbox.length.unwrap_or(0) + gearbox.from.lanes + gearbox.to.lanes,
        }
    }

    /// One or more `parts` in series, with `user_bits` of the last one's `tuser`. See [`hdl::Series::new`] for `docs`.
    pub fn series(name: &str, parts: Vec<Self>, user_bits: usize, docs: [String; 3]) -> Self {
        let (hardware, software) = (parts.clone(), parts.clone());
        let circuit = move || {
            let cores = hardware.iter().map(|part| (part.name.clone(), (part.circuit)()));
            any_core!(hdl::Series::new(cores.collect(), user_bits, docs.clone()))
        };
        let model = move || {
            let taken = software[1..].iter().map(|part| part.user_bits[0]).chain([user_bits]);
            Box::new(Series::new(software.iter().map(|part| (part.model)()).zip(taken))) as _
        };
        Self {
            name: name.to_owned(),
            circuit: Arc::new(circuit),
            model: Arc::new(model),
            user_bits: [parts[0].user_bits[0], user_bits],
            quiet_clocks: parts.iter().map(|part| part.quiet_clocks).sum(),
        }
    }

    /// The same, with `merge` beside it.
    pub fn escorted(self, merge: Merge) -> Self {
        let Self { circuit, model, .. } = self;
        Self {
            circuit: Arc::new(move || any_core!(hdl::Escort::new(circuit(), &merge))),
            model: Arc::new(move || Box::new(Escort::new(model(), merge))),
            user_bits: [merge.carried_bits, merge.bits()],
            ..self
        }
    }
}
