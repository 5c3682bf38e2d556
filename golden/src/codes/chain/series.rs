//! Cycle models in series.

use crate::stream::{Beat, CycleModel};

/// Cores joined port to port. No core's outputs depend on its inputs of the same clock, so their
/// models join just as they do.
pub struct Series {
    /// Each core, with the bits of `tuser` that the next one, or the output, takes from it.
    cores: Vec<(Box<dyn CycleModel>, u64)>,
}

impl Series {
    /// Takes each core with the width of the `tuser` that follows it, which is under 64.
    pub fn new(cores: impl IntoIterator<Item = (Box<dyn CycleModel>, usize)>) -> Self {
        Self { cores: cores.into_iter().map(|(core, bits)| (core, (1 << bits) - 1)).collect() }
    }

    fn given(&self, index: usize) -> Option<Beat> {
        let (core, kept) = &self.cores[index];
        core.output().map(|beat| Beat { user: beat.user & kept, ..beat })
    }
}

impl CycleModel for Series {
    fn ready(&self) -> bool {
        self.cores[0].0.ready()
    }

    fn output(&self) -> Option<Beat> {
        self.given(self.cores.len() - 1)
    }

    fn clock(&mut self, mut accepted: Option<Beat>, sink_ready: bool) {
        for index in 0..self.cores.len() {
            let ready = self.cores.get(index + 1).map_or(sink_ready, |(next, _)| next.ready());
            let given = if ready { self.given(index) } else { None };
            self.cores[index].0.clock(accepted, ready);
            accepted = given;
        }
    }
}
