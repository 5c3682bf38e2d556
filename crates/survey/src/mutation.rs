//! The shared suite's score against faulty copies of one core.

use chipwright_base::{Error, Result};
use chipwright_catalog::Instance;
use chipwright_cosim::{Coverage, Fault, Mutants, Script, Suite};
use chipwright_flow::{Flow, Verdict};
use rayon::prelude::*;
use serde::Serialize;

/// What to try.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    /// How many faults.
    pub mutants: usize,
    /// What each faulty copy gets. Its seed draws the faults too.
    pub script: Script,
    /// With a flow, survivors are proved equivalent where that takes no more than these seconds.
    pub proofs: Option<(&'a Flow, u32)>,
    /// Hears of each slow step.
    pub progress: fn(&str),
}

/// A fault that the suite did not catch, and that no proof excuses.
#[derive(Clone, Debug, Serialize)]
pub struct Survivor {
    /// The fault.
    #[serde(flatten)]
    pub fault: Fault,
    /// Whether some input is known to show it.
    pub observable: bool,
}

/// How the suite did.
#[derive(Clone, Debug, Serialize)]
pub struct Score {
    /// The core's module.
    pub top: String,
    /// Faults that were tried.
    pub mutants: usize,
    /// Those that the suite caught.
    pub caught: usize,
    /// The caught ones, in percent of all that are not `equivalent`.
    pub percent: f64,
    /// Those that are proved never to show on the ports.
    pub equivalent: Vec<Fault>,
    /// The rest.
    pub survivors: Vec<Survivor>,
    /// Of the core without faults.
    pub coverage: Coverage,
}

impl Trial<'_> {
    /// What can be proved of each of the faults whose indices are `uncaught`.
    fn verdicts(&self, mutants: &Mutants, uncaught: &[usize]) -> Result<Vec<Verdict>> {
        let Some((flow, seconds)) = self.proofs.filter(|_| !uncaught.is_empty()) else {
            return Ok(vec![Verdict::Unknown; uncaught.len()]);
        };
        let gates = flow.gates(mutants.switched())?;
        (self.progress)(&format!(
            "Looking for proofs that {} survivors change nothing",
            uncaught.len()
        ));
        let prove = |&at: &usize| flow.equivalence(&gates, Mutants::SWITCH, at as u64 + 1, seconds);
        uncaught.par_iter().with_max_len(1).map(prove).collect()
    }

    /// Tries the faults on `core`. Their lines are those of the file that `gen` writes.
    pub fn score(&self, core: &Instance) -> Result<Score> {
        let (design, map) = core.mapped_file()?;
        (self.progress)("Compiling the faults, and measuring coverage");
        let (mutants, coverage) = rayon::join(
            || Mutants::of(&design, &map, self.mutants, self.script.seed),
            || Coverage::measure(&design, core, self.script),
        );
        let (mutants, coverage) = (&mutants?, coverage?);
        let suite = Suite::record(core, self.script)?;
        if mutants.caught(None, &suite)? {
            return Err(Error::check("the core fails with every fault switched off"));
        }
        (self.progress)("Trying the faults");
        let faults = mutants.faults();
        let each = (0..faults.len()).into_par_iter().with_max_len(1);
        let caught: Vec<bool> =
            each.map(|at| mutants.caught(Some(at), &suite)).collect::<Result<_>>()?;
        let uncaught: Vec<usize> = (0..faults.len()).filter(|&at| !caught[at]).collect();
        let (mut equivalent, mut survivors) = (Vec::new(), Vec::new());
        for (&at, verdict) in uncaught.iter().zip(self.verdicts(mutants, &uncaught)?) {
            match (faults[at].clone(), verdict) {
                (fault, Verdict::Equivalent) => equivalent.push(fault),
                (fault, _) => {
                    survivors.push(Survivor { fault, observable: verdict == Verdict::Different })
                }
            }
        }
        let counted = faults.len() - equivalent.len();
        let caught = counted - survivors.len();
        let percent = if counted == 0 { 100.0 } else { 100.0 * caught as f64 / counted as f64 };
        Ok(Score {
            top: design.top,
            mutants: faults.len(),
            caught,
            percent,
            equivalent,
            survivors,
            coverage,
        })
    }
}
