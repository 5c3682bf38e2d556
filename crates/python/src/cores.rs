//! A core's files, and its cycle model.

use crate::code::{Flags, request};
use crate::errors::Result;
use chipwright_base::{Error, output};
use chipwright_catalog::Instance;
use chipwright_golden::stream::{Beat, CycleModel, Payload};
use pyo3::prelude::*;
use std::{path::PathBuf, sync::Mutex};

/// `tdata` with any `tkeep` above it, in words with the lowest first; `tuser`; and `tlast`.
type Words = ([u64; 8], u64, bool);

#[pyclass(frozen, module = "chipwright._native")]
pub struct Core(Instance);

#[pymethods]
impl Core {
    #[new]
    fn new(
        core: &str,
        code: Option<String>,
        flags: Flags,
        name: Option<&str>,
        bus_bits: Option<usize>,
        reset_low: bool,
    ) -> Result<Self> {
        let mut core = request(code, flags).core(core)?;
        if let Some(name) = name {
            core = core.named(name)?;
        }
        if let Some(bits) = bus_bits {
            core = core.on_bus(bits)?;
        }
        Ok(Self(if reset_low { core.with_reset_low() } else { core }))
    }

    #[getter]
    fn top(&self) -> String {
        self.0.top()
    }

    /// Each port's name and width.
    fn ports(&self) -> Result<Vec<(String, usize)>> {
        Ok(self.0.design()?.ports.into_iter().map(|port| (port.name, port.bits)).collect())
    }

    /// Writes the Verilog, the data sheet, the test bench and the FuseSoC file, and returns their paths.
    fn write(&self, py: Python<'_>, out: PathBuf) -> Result<Vec<PathBuf>> {
        py.detach(|| {
            let files = self.0.files(&self.0.design()?)?.map(|(name, text)| (out.join(name), text));
            let paths = files.iter().map(|(path, _)| path.clone()).collect();
            output::write_all(files)?;
            Ok(paths)
        })
    }

    fn model(&self) -> Result<Model> {
        if self.0.core().sides().is_some() {
            return Err(Error::input(format!(
                "{} has several pairs of streams, and a scoreboard has one",
                self.top()
            ))
            .into());
        }
        Ok(Model(Mutex::new(self.0.core().model())))
    }
}

/// A cycle model, from just after a reset.
#[pyclass(module = "chipwright._native")]
pub struct Model(Mutex<Box<dyn CycleModel>>);

impl Model {
    fn model(&mut self) -> &mut Box<dyn CycleModel> {
        self.0.get_mut().unwrap_or_else(std::sync::PoisonError::into_inner)
    }
}

#[pymethods]
impl Model {
    fn ready(&mut self) -> bool {
        self.model().ready()
    }

    fn output(&mut self) -> Option<Words> {
        self.model().output().map(|beat| (beat.data.0, beat.user, beat.last))
    }

    fn clock(&mut self, offered: Option<Words>, sink_ready: bool) {
        let (model, beat) = (
            self.model(),
            offered.map(|(data, user, last)| Beat { data: Payload(data), user, last }),
        );
        model.clock(beat.filter(|_| model.ready()), sink_ready);
    }
}
