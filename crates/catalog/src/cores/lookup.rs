//! From a core's name to an [`Instance`].

use super::{CoreKind, Instance, Make};
use crate::{FAMILIES, Request, Selection, modems};
use chipwright_base::{Error, Result, text};

impl CoreKind {
    /// Whether the commands know it.
    pub(super) fn is_registered(&self) -> bool {
        all().any(|(kind, _)| std::ptr::eq(kind, self))
    }

    fn answers_to(&self, name: &str) -> bool {
        name == self.name
            || matches!(
                (name, self.make),
                ("encoder", Make::Encoder(_)) | ("decoder", Make::Decoder(_))
            )
    }
}

/// Every core, with the code that its name implies.
fn all() -> impl Iterator<Item = (&'static CoreKind, &'static str)> {
    let of_families = FAMILIES.iter().flat_map(|it| it.cores.iter().map(|kind| (kind, it.name)));
    of_families.chain(modems::cores())
}

fn unknown(name: &str) -> Error {
    let mut names: Vec<&str> = all().map(|(kind, _)| kind.name).collect();
    names.sort_unstable();
    names.dedup();
    Error::input(format!("{name:?} is no core"))
        .note(format!("the cores are encoder, decoder, {}", names.join(", ")))
        .help("name a code with --code, as in `decoder --code oqpsk-32-4`")
}

impl Request {
    /// The core called `name` for this code. Unless a code is named, the core implies its family.
    pub fn core(&self, name: &str) -> Result<Instance> {
        let wanted = text::dashed(name);
        if !all().any(|(kind, _)| kind.answers_to(&wanted)) {
            return Err(unknown(name));
        }
        let implied = all().find(|(kind, _)| kind.name == wanted).map(|(_, code)| code.to_owned());
        Self { code: self.code.clone().or(implied), ..self.clone() }.select()?.core(&wanted)
    }
}

impl Selection {
    /// The core called `name`, or the usual one if that is `encoder` or `decoder`.
    pub fn core(&self, name: &str) -> Result<Instance> {
        let standalone = modems::cores().into_iter().map(|(kind, _)| kind);
        let mut refusal = None;
        for kind in self.family.cores.iter().chain(standalone).filter(|it| it.answers_to(name)) {
            match Instance::new(kind, self) {
                Ok(instance) => return Ok(instance),
                Err(error) => refusal = refusal.or(Some(error)),
            }
        }
        Err(refusal.unwrap_or_else(|| {
            let names: Vec<&str> = self.family.cores.iter().map(|kind| kind.name).collect();
            let error = Error::input(format!("{} has no {name} core", self.name));
            let error = match all().find(|(kind, _)| kind.name == name) {
                Some((_, code)) => error.help(format!("{name} goes with --code {code}")),
                None => error,
            };
            match names[..] {
                [] => error,
                _ => error.note(format!("a {} code has {}", self.family.name, names.join(", "))),
            }
        }))
    }

    /// Those of the family's cores that suit this code.
    pub fn cores(&self) -> Vec<Instance> {
        self.family.cores.iter().filter_map(|kind| Instance::new(kind, self).ok()).collect()
    }
}
