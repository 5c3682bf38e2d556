//! The speed of a core alone.

use crate::{Flow, Netlist, Seeds, Timing, harness, tools::Tool};
use chipwright_base::{ErrorKind, Result};
use rayon::prelude::*;

/// What the placer aims for. The result is the frequency reached, above this or below.
const AIM_MHZ: &str = "100";

impl Flow {
    /// Places and routes `core` with a flip-flop on every port bit, once for each seed.
    pub fn speed(&self, core: &Netlist, seeds: Seeds) -> Result<Vec<Timing>> {
        let netlist = harness::register_ports(core);
        let explain = |error| match self.area(&netlist) {
            Err(too_big) if too_big.kind() == ErrorKind::Check => {
                too_big.note("that counts the flip-flops on its ports")
            }
            _ => error,
        };
        let device = core.part.device();
        let place = |seed: u32| {
            let doing = format!("Placing and routing {} on {}, seed {seed}", core.top, core.part);
            let options = ["--timing-allow-fail", "--freq", AIM_MHZ, "--seed", &seed.to_string()];
            let directory =
                self.nextpnr(doing, &netlist, &device, &options, &[]).map_err(explain)?;
            Timing::read(&directory, &netlist, seed)
        };
        // Finding the tool may install it, which is no work for a pool's threads.
        self.tools.get(Tool::Nextpnr(core.part.family))?;
        let runs: Vec<_> = seeds.each().into_par_iter().map(place).collect();
        runs.into_iter().collect()
    }
}
