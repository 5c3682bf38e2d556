//! A core's area and speed on a part.

use chipwright_base::{ErrorKind, Result};
use chipwright_boards::Part;
use chipwright_catalog::{Instance, figures::Placed};
use chipwright_flow::{Flow, Seeds, Timing};

/// Places and routes `core`, and takes the worst of `seeds`. Nothing, if it does not fit.
pub fn measure(flow: &Flow, core: &Instance, part: Part, seeds: Seeds) -> Result<Option<Placed>> {
    let netlist = flow.synthesise(&core.design()?, part)?;
    let fitted = flow.area(&netlist).and_then(|area| Ok((area, flow.speed(&netlist, seeds)?)));
    let (area, runs) = match fitted {
        Err(too_big) if too_big.kind() == ErrorKind::Check => return Ok(None),
        other => other?,
    };
    let fmax_mhz = runs.iter().map(Timing::fmax_mhz).fold(f64::INFINITY, f64::min);
    let timing = core.timing()?;
    Ok(Some(Placed {
        part: part.to_string(),
        lut4: area.lut4,
        ff: area.ff,
        bram: area.bram,
        dsp: area.dsp,
        fmax_mhz,
        info_mbps: (fmax_mhz * timing.bits_per_clock() * 1e3).round() / 1e3,
        latency: timing.latency,
    }))
}
