//! Gives each stage of a draft the flags that follow from its neighbours.

use super::draft::Draft;
use crate::{Family, Selection, codes::STAGES, selection::names::lookup};
use chipwright_base::{Error, Result, notice};
use chipwright_golden::{
    Quantiser,
    codes::chain::{Spec, Stage},
    params::{Arch, Params},
};

const SOFT_BITS: &str = Quantiser::FLAG.name;

/// A chain whose stages are all settled.
pub struct Plan {
    pub spec: Spec,
    /// The code of each stage.
    pub codes: Vec<Selection>,
    /// That of the spec's cutter.
    pub cutter: Option<Selection>,
}

/// A stage whose flags are being chosen.
#[derive(Clone)]
struct Open<'a> {
    name: String,
    code: &'a str,
    family: &'static Family,
    given: &'a Params,
    params: Params,
    /// The flag that tells its decoder a frame's length, if it needs one.
    length_flag: Option<&'static str>,
}

impl<'a> Open<'a> {
    fn new(index: usize, code: &'a str, given: &'a Params) -> Result<Self> {
        let (family, preset) =
            lookup(STAGES, code).map_err(|why| why.at(format_args!("stage {}", index + 1)))?;
        let name = format!("stage {} ({code})", index + 1);
        let params = given.iter().try_fold(preset, |params, (key, value)| {
            family.require(key).map(|_| params.with(key, value)).map_err(|why| why.at(&name))
        })?;
        Ok(Self { name, code, family, given, params, length_flag: None })
    }

    fn set(&mut self, flag: &str, value: impl ToString) {
        if self.family.flag(flag).is_some() {
            self.params = std::mem::take(&mut self.params).with(flag, value);
        }
    }

    /// Sets a flag that the user has not.
    fn suggest(&mut self, flag: &str, value: impl ToString) {
        if self.given.text(flag).is_none() {
            self.set(flag, value);
        }
    }

    /// The same, unless the family refuses it.
    fn offer(&mut self, flag: &str, value: impl ToString) {
        let mut tried = self.clone();
        tried.suggest(flag, value);
        if tried.params != self.params && tried.select().is_ok() {
            *self = tried;
        }
    }

    /// Sets a flag that `neighbour` settles.
    fn insist(&mut self, flag: &str, value: usize, neighbour: &str) -> Result<()> {
        match self.given.text(flag) {
            Some(given) if given.trim() != value.to_string() => Err(Error::input(format!(
                "{} has {flag} = {given}, but {neighbour} needs {value}",
                self.name
            ))
            .help(format!("leave {flag} out, and the chain sets it"))),
            _ => {
                self.set(flag, value);
                Ok(())
            }
        }
    }

    fn select(&self) -> Result<Selection> {
        let selection =
            Selection::new(self.family, self.params.clone()).map_err(|why| why.at(&self.name))?;
        Ok(Selection { name: self.code.to_owned(), ..selection })
    }

    fn stage(&self) -> Result<Stage> {
        Ok(Stage::new(self.name.clone(), self.select()?.code))
    }

    /// The stage, with what its decoder core reports.
    fn close(&self) -> Result<(Selection, Stage)> {
        let code = self.select()?;
        let mut stage = Stage::new(self.name.clone(), code.code.clone());
        let fields = code.core("decoder").map(|core| core.fields("m_axis_tuser"));
        let has =
            |name: &str| fields.as_ref().is_ok_and(|all| all.iter().any(|it| it.name == name));
        (stage.counts, stage.checks) =
            (has("corrected"), has("failed") && self.family.name != "length");
        let without = |left: &str| {
            (self.family.parse)(&self.params.iter().filter(|(flag, _)| *flag != left).collect())
        };
        stage.aligned = self.params.text("search").map(|_| without("search")).transpose()?;
        if let Some(flag) = self.length_flag {
            stage.receiving = Some(std::mem::replace(&mut stage.code, without(flag)?));
        }
        Ok((code, stage))
    }
}

/// The message's length, if the first stage has only one.
fn only_length(first: &Open) -> Result<usize> {
    let bits = first.select().ok().and_then(|it| it.code.only_length());
    let only = bits.filter(|bits| bits.is_multiple_of(8)).map(|bits| bits / 8);
    only.ok_or_else(|| {
        Error::input("the chain has no frame-bytes").help("give the bytes in a message")
    })
}

impl Plan {
    pub fn new(draft: &Draft) -> Result<Self> {
        if draft.stages.len() > Spec::MOST_STAGES {
            return Err(Error::input(format!("a chain has at most {} stages", Spec::MOST_STAGES)));
        }
        let open =
            draft.stages.iter().enumerate().map(|(at, (code, keys))| Open::new(at, code, keys));
        let mut open = open.collect::<Result<Vec<Open>>>()?;
        let frame_bytes = draft.frame_bytes.map_or_else(|| only_length(&open[0]), Ok)?;
        let variable = open[0].family.name == "length";
        let marker = open.iter().position(|it| it.family.name == "marker");
        for (index, stage) in open.iter().enumerate() {
            let (neighbour, rule) = match stage.family.name {
                "length" if index > 0 => (&open[index - 1], "a length header is the first stage"),
                "gain" if index + 1 < open.len() => {
                    (&open[index + 1], "gain control is the last stage")
                }
                "marker" if Some(index) != marker => {
                    (&open[marker.unwrap_or(0)], "a chain has one marker")
                }
                _ => continue,
            };
            return Err(Error::input(format!(
                "{} cannot stand with {} so",
                stage.name, neighbour.name
            ))
            .note(rule));
        }

        let (mut bits, mut source) = (8 * frame_bytes, "the message".to_owned());
        for (index, stage) in open.iter_mut().enumerate() {
            draft.arch.iter().for_each(|arch| stage.set(Arch::FLAG.name, arch));
            match stage.family.name {
                "length" => stage.insist("frame-bytes", frame_bytes, "the chain")?,
                "marker" => {
                    stage.insist("span", bits, &source)?;
                    stage.suggest("variable", variable);
                }
                _ if marker.is_some_and(|marker| marker < index) => {
                    stage.offer("search", "phase");
                    if stage.params.text("bits-per-clock").is_some_and(|bits| bits.trim() != "1") {
                        notice::warn(format!(
                            "{} has bits-per-clock, so it does not search for the symbol phase; and \
                             the marker after it takes only a bit per clock",
                            stage.name
                        ));
                    }
                }
                _ => {}
            }
            if marker.is_none_or(|marker| index < marker) {
                if let Some((flag, value)) = stage.select()?.code.length_flag(bits) {
                    stage.suggest(flag, value);
                    stage.length_flag = Some(flag);
                }
                (bits, source) = (stage.stage()?.length_after(bits, &source)?, stage.name.clone());
            }
        }
        fit_widths(&mut open, draft, marker)?;

        let (codes, mut stages): (Vec<_>, Vec<Stage>) =
            open.iter().map(Open::close).collect::<Result<Vec<_>>>()?.into_iter().unzip();
        let mut cutter = None;
        if variable {
            let exact = 1 + open[1..].iter().take_while(|it| it.family.name == "crc").count();
            let windowed = exact..marker.unwrap_or(stages.len());
            stages[windowed.clone()].iter_mut().for_each(|stage| stage.counts = false);
            cutter = find_end(&open[0], &stages[..exact], &stages[windowed])?;
        }
        let (cutter, stage) = cutter.unzip();
        Ok(Self { spec: Spec::new(frame_bytes, stages, variable, stage)?, codes, cutter })
    }
}

/// Sets the widths and lanes that let values stay as soft as their decoder can use them.
fn fit_widths(open: &mut [Open], draft: &Draft, marker: Option<usize>) -> Result<()> {
    let keeps_soft =
        open.iter().map(|it| Ok(it.stage()?.keeps_soft())).collect::<Result<Vec<bool>>>()?;
    let innermost = keeps_soft.iter().rposition(|keeps| !keeps);
    let (mut later, mut lanes, mut neighbour) =
        (Quantiser::new(1, 1.0), 8, "the message".to_owned());
    for (index, stage) in open.iter_mut().enumerate() {
        if keeps_soft[index] {
            stage.insist(SOFT_BITS, later.bits(), &neighbour)?;
            stage.suggest("level", later.scale());
        } else if Some(index) != innermost {
            stage.offer(SOFT_BITS, 1);
        } else if let Some(bits) = &draft.soft_bits {
            stage.family.require(SOFT_BITS).map_err(|why| why.at(&stage.name))?;
            stage.set(SOFT_BITS, bits);
        }
        // A marker takes a value on each clock, so nothing before it gains from more.
        let is_narrow = marker.is_some_and(|marker| index < marker);
        if (keeps_soft[index] || stage.stage()?.code.endless_encoder().is_some()) && !is_narrow {
            stage.offer("lanes", lanes);
        }
        let code = stage.select()?;
        (later, neighbour) = (stage.stage()?.quantiser_before(later), stage.name.clone());
        lanes =
            code.core("decoder").ok().and_then(|it| Some(it.codec()?.0.lanes().input)).unwrap_or(1);
    }
    Ok(())
}

/// The stage that ends a frame for its checks, if the `exact` stages have any after the `header`.
/// The `windowed` stages must decode a frame that other values follow.
fn find_end(
    header: &Open,
    exact: &[Stage],
    windowed: &[Stage],
) -> Result<Option<(Selection, (usize, Stage))>> {
    let longest = 8 * header.params.number("frame-bytes", 1..=usize::MAX)?.unwrap_or(1);
    let (mut short, mut long) = (Stage::bits_after(exact, 8)?, Stage::bits_after(exact, longest)?);
    let trailer = short - Stage::bits_after(&exact[..1], 8)?;
    let misfit = |stage: &Stage| {
        Error::input(format!("{} cannot carry the frames of {}", stage.name, header.name))
    };
    if !trailer.is_multiple_of(8) {
        return Err(misfit(&exact[exact.len() - 1]).note("its check must be whole bytes"));
    }
    for stage in windowed {
        // How a frame begins must not depend on how it goes on.
        let sent = |rest: u8, bits: usize| {
            let message: Vec<u8> =
                (0..bits).map(|at| if at < short { (at % 3 % 2) as u8 } else { rest }).collect();
            stage.code.encode(&message).unwrap_or_default()
        };
        let alone = sent(0, short);
        let is_causal =
            [0, 1].iter().all(|&rest| sent(rest, long).starts_with(&alone[..alone.len() / 2]));
        (short, long) = (alone.len(), stage.code.coded_bits(long)?);
        if short == 0 || !is_causal || stage.checks {
            return Err(misfit(stage)
                .note("its decoder must know a frame's length, and the length is inside")
                .help("put a CRC straight after the length; or leave the length out, and fill each frame"));
        }
    }
    if exact.len() == 1 {
        return Ok(None);
    }
    let mut cutter = header.clone();
    cutter.set("trailer", trailer / 8);
    let (code, stage) = cutter.close()?;
    Ok(Some((code, (exact.len() - 1, stage))))
}
