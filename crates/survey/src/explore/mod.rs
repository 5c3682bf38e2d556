//! Finds the smallest core that is fast enough and loses little enough.
//!
//! Every architecture is measured at the usual precision. Soft bits and depth are then swept on the
//! smallest that is fast enough, and on any smaller one that comes near, since fewer bits may
//! speed it up.

mod plot;
mod space;

pub use plot::plot;
pub use space::Sweep;

use crate::{Losses, placed};
use chipwright_base::Result;
use chipwright_boards::Part;
use chipwright_catalog::{Instance, Request, cores::Role, figures::Placed};
use chipwright_flow::{Flow, Seeds};
use chipwright_golden::params::Params;
use rayon::prelude::*;
use serde::Serialize;
use space::Space;
use std::collections::BTreeMap;

/// No part here clocks a core faster, so an architecture that would need more is not tried.
const HIGHEST_MHZ: f64 = 400.0;
/// The share of the needed speed from which an architecture comes near.
const NEAR: f64 = 0.8;

/// What the core must do.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Need {
    /// Its throughput of information.
    pub min_mbps: f64,
    /// What it may lose to the `float` engine.
    pub max_loss_db: f64,
    /// The frame error rate at which that is measured.
    pub fer: f64,
}

/// One design.
#[derive(Clone, Debug, Serialize)]
pub struct Point {
    /// The flags that set it apart.
    pub flags: BTreeMap<String, String>,
    /// The command that generates it.
    pub command: String,
    /// Its area and speed, if it fits the part.
    #[serde(flatten)]
    pub placed: Option<Placed>,
    /// What it loses, if it is a decoder.
    pub loss_db: Option<f64>,
    /// Whether it meets the need.
    pub meets: bool,
}

/// A search.
pub struct Explorer<'a> {
    /// The tools.
    pub flow: &'a Flow,
    /// The FPGA.
    pub part: Part,
    /// The placements, of which the worst counts.
    pub seeds: Seeds,
    /// What the core must do.
    pub need: Need,
    /// Hears of each slow step.
    pub progress: fn(&str),
}

/// A design before its loss is known.
struct Tried {
    architecture: Params,
    precision: Params,
    core: Instance,
    placed: Option<Placed>,
}

impl Explorer<'_> {
    fn place(&self, designs: Vec<Tried>) -> Result<Vec<Tried>> {
        let place = |it: Tried| {
            Ok(Tried { placed: placed::measure(self.flow, &it.core, self.part, self.seeds)?, ..it })
        };
        designs.into_par_iter().with_max_len(1).map(place).collect()
    }

    /// The architectures that could be fast enough, or else the fastest, at the usual precision.
    fn architectures(&self, space: &Space) -> Result<Vec<Tried>> {
        let mut paced = Vec::new();
        for (architecture, core) in space.architectures()? {
            let (precision, pace) = (space.usual().clone(), core.timing()?.bits_per_clock());
            paced.push((pace, Tried { architecture, precision, core, placed: None }));
        }
        let fastest = paced.iter().map(|it| it.0).fold(0.0, f64::max);
        paced.retain(|&(pace, _)| pace == fastest || pace * HIGHEST_MHZ >= self.need.min_mbps);
        self.place(paced.into_iter().map(|it| it.1).collect())
    }

    /// Those of `tried` whose precision is worth sweeping.
    fn promising<'t>(&self, tried: &'t [Tried]) -> Vec<&'t Tried> {
        let speed = |it: &Tried| it.placed.as_ref().map_or(0.0, |it| it.info_mbps);
        let mut by_size: Vec<&Tried> = tried.iter().collect();
        by_size.sort_by_key(|it| it.placed.as_ref().map_or(usize::MAX, |it| it.lut4));
        let enough = by_size.iter().position(|it| speed(it) >= self.need.min_mbps);
        by_size.truncate(enough.map_or(by_size.len(), |at| at + 1));
        // One that is too large may fit with fewer bits.
        by_size.retain(|it| it.placed.is_none() || speed(it) >= NEAR * self.need.min_mbps);
        by_size
    }

    /// The designs of `core` that were tried, smallest first. Flags that `code` sets stay as they
    /// are, and `sweeps` replace the usual values of theirs.
    pub fn run(&self, code: &Request, core: &str, sweeps: &[Sweep]) -> Result<Vec<Point>> {
        let space = Space::new(code, core, sweeps)?;
        let decodes = matches!(space.base().codec(), Some((_, Role::Decoder)));
        if decodes {
            (self.progress)("Measuring the error rate in floating point");
        }
        let losses = decodes.then(|| Losses::new(space.code(), self.need.fer, 1)).transpose()?;
        let mut tried = self.architectures(&space)?;
        let mut more = Vec::new();
        for Tried { architecture, .. } in self.promising(&tried) {
            for (precision, core) in space.other_precisions(architecture) {
                more.push(Tried {
                    architecture: architecture.clone(),
                    precision,
                    core,
                    placed: None,
                });
            }
        }
        tried.extend(self.place(more)?);

        // An architecture changes no decoded bit, so a precision is measured once.
        let mut known: Vec<(Params, f64)> = Vec::new();
        let mut points = Vec::new();
        for Tried { architecture, precision, core, placed } in tried {
            let mut loss_db = known.iter().find(|it| it.0 == precision).map(|it| it.1);
            if let Some(losses) = losses.as_ref().filter(|_| loss_db.is_none()) {
                (self.progress)(&format!(
                    "Measuring the loss of {}",
                    core.selection().command_line()
                ));
                loss_db = Some(losses.of(core.selection().request())?);
                known.extend(loss_db.map(|loss| (precision.clone(), loss)));
            }
            let fast = placed.as_ref().is_some_and(|it| it.info_mbps >= self.need.min_mbps);
            let flags = architecture.iter().chain(precision.iter());
            points.push(Point {
                flags: flags.map(|(flag, value)| (flag.to_owned(), value.to_owned())).collect(),
                command: format!("chipwright gen {} --out rtl", core.command_line()),
                placed,
                loss_db,
                meets: fast && loss_db.is_none_or(|loss| loss <= self.need.max_loss_db),
            });
        }
        points.sort_by_key(|point| {
            point.placed.as_ref().map_or((usize::MAX, 0), |it| (it.lut4, it.bram))
        });
        Ok(points)
    }
}
