//! The designs that a search may try.

use chipwright_base::{Error, Result, text};
use chipwright_catalog::{
    Instance, Request,
    cores::{Choice, Role},
};
use chipwright_golden::{
    Quantiser,
    params::{Arch, Params},
};
use std::str::FromStr;

/// The most designs in a sweep of precision.
const MOST_PRECISIONS: usize = 256;

/// A flag, and the values to try for it.
#[derive(Clone, Debug)]
pub struct Sweep {
    flag: String,
    values: Vec<String>,
}

impl FromStr for Sweep {
    type Err = Error;

    fn from_str(given: &str) -> Result<Self> {
        let (flag, list) = given.split_once('=').unwrap_or((given, ""));
        let values: Vec<String> = text::fields(list).map(str::to_owned).collect();
        if values.is_empty() {
            return Err(Error::input("a sweep is a flag and its values, such as soft-bits=3,4"));
        }
        Ok(Self { flag: text::dashed(flag).trim_start_matches('-').to_owned(), values })
    }
}

/// Every way to take one value of each sweep.
fn combinations(sweeps: &[Sweep]) -> Vec<Params> {
    sweeps.iter().fold(vec![Params::default()], |so_far, Sweep { flag, values }| {
        let extend = |params: &Params| {
            values.iter().map(|it| params.clone().with(flag, it)).collect::<Vec<_>>()
        };
        so_far.iter().flat_map(extend).collect()
    })
}

pub(super) struct Space {
    base: Instance,
    /// The flags that change speed alone, and those that change the decoded bits.
    speed: Vec<Sweep>,
    precision: Vec<Sweep>,
    /// The precision at which architectures are compared.
    usual: Params,
}

/// What the core offers, and what every family that has the flag does.
fn choices(core: &Instance) -> Vec<Choice> {
    let selection = core.selection();
    let has = |flag: &str| selection.family.flag(flag).is_some();
    let mut choices = Vec::new();
    if has(Arch::FLAG.name) {
        choices.push(Choice::speed(Arch::FLAG.name, ["small", "fast"]));
    }
    if has(Quantiser::FLAG.name) && matches!(core.codec(), Some((_, Role::Decoder))) {
        let usual = selection.code.quantiser().bits();
        choices.push(Choice::precision(Quantiser::FLAG.name, usual, 1..=usual + 1));
    }
    choices.extend(core.core().choices());
    choices.retain(|choice| selection.request().flags.text(choice.flag).is_none());
    choices
}

impl Space {
    pub fn new(code: &Request, core: &str, sweeps: &[Sweep]) -> Result<Self> {
        let base = code.core(core)?;
        let choices = choices(&base);
        let (mut speed, mut precision, mut usual) = (Vec::new(), Vec::new(), Params::default());
        for (at, sweep) in sweeps.iter().enumerate() {
            let flag = &sweep.flag;
            if code.flags.text(flag).is_some() || sweeps[..at].iter().any(|it| it.flag == *flag) {
                return Err(Error::input(format!("--{flag} is given twice")));
            }
            if choices.iter().any(|it| it.flag == flag && it.usual.is_none()) {
                speed.push(sweep.clone());
            } else {
                usual = usual.with(flag, &sweep.values[sweep.values.len() - 1]);
                precision.push(sweep.clone());
            }
        }
        for choice in choices.into_iter().filter(|it| sweeps.iter().all(|own| own.flag != it.flag))
        {
            let sweep = Sweep { flag: choice.flag.to_owned(), values: choice.values };
            match choice.usual {
                Some(value) => {
                    usual = usual.with(choice.flag, value);
                    precision.push(sweep);
                }
                None => speed.push(sweep),
            }
        }
        for sweeps in [&speed, &precision] {
            let count = sweeps.iter().fold(1_usize, |n, it| n.saturating_mul(it.values.len()));
            if count > MOST_PRECISIONS {
                return Err(Error::input(format!(
                    "the sweeps make {count} designs, and the limit is {MOST_PRECISIONS}"
                )));
            }
        }
        for Sweep { flag, values } in sweeps {
            for value in values {
                // `--butterflies` needs the small architecture, whatever the preset's.
                let alone = base.selection().request().clone().with(flag, value);
                let small = alone.clone().with(Arch::FLAG.name, "small");
                alone.core(core).or_else(|error| small.core(core).map_err(|_| error))?;
            }
        }
        Ok(Self { base, speed, precision, usual })
    }

    /// The core as the user named it.
    pub fn base(&self) -> &Instance {
        &self.base
    }

    pub fn code(&self) -> &Request {
        self.base.selection().request()
    }

    pub fn usual(&self) -> &Params {
        &self.usual
    }

    fn core(&self, architecture: &Params, precision: &Params) -> Result<Instance> {
        let flags = architecture.iter().chain(precision.iter());
        let code = flags.fold(self.code().clone(), |code, (flag, value)| code.with(flag, value));
        code.core(self.base.kind().name)
    }

    /// Each distinct circuit at the usual precision, under the fewest flags that make it.
    pub fn architectures(&self) -> Result<Vec<(Params, Instance)>> {
        let (mut found, mut texts, mut refusal) = (Vec::new(), Vec::new(), None);
        let first = self.speed.len().min(1);
        for architecture in (first..=self.speed.len()).flat_map(|n| combinations(&self.speed[..n]))
        {
            match self.core(&architecture, &self.usual) {
                Ok(core) => {
                    let text = core.design()?.verilog;
                    if !texts.contains(&text) {
                        texts.push(text);
                        found.push((architecture, core));
                    }
                }
                Err(error) => refusal = Some(error),
            }
        }
        refusal.filter(|_| found.is_empty()).map_or(Ok(found), Err)
    }

    /// The cores of one architecture at each precision that it has, but the usual one.
    pub fn other_precisions(&self, architecture: &Params) -> Vec<(Params, Instance)> {
        let others = combinations(&self.precision).into_iter().filter(|it| *it != self.usual);
        others.filter_map(|it| self.core(architecture, &it).ok().map(|core| (it, core))).collect()
    }
}
