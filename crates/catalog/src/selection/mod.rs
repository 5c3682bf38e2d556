//! From what the user named to a validated code.

pub(crate) mod names;

pub use crate::family::{Request, Selection};

use crate::codes::chain::{self, RtlReceiver};
use crate::{FAMILIES, Family, code_file, cores::Rtl};
use chipwright_base::{Error, Result, notice, text};
use chipwright_golden::{
    Code, CodeConfig,
    codes::polar,
    engine::{Decoder, Encoder, Engine, Float, Model},
    params::{FlagKind, Params},
};
use names::lookup;
use std::{any::Any, path::Path, sync::Arc};

/// Whether `code`, which is no preset or family, is meant as the file at `path`.
fn is_file(code: &str, path: &Path) -> bool {
    path.exists() || code.contains('/') || code.to_lowercase().ends_with(".toml")
}

impl Request {
    /// The preset, family or code file `code`, with no flags.
    pub fn named(code: &str) -> Self {
        Self { code: Some(code.to_owned()), flags: Params::default() }
    }

    /// As [`named`](Self::named), but a code file is found in `directory`.
    pub fn named_in(code: &str, directory: &Path) -> Self {
        let path = directory.join(code);
        match lookup(FAMILIES, code) {
            Err(_) if is_file(code, &path) => Self::named(&path.display().to_string()),
            _ => Self::named(code),
        }
    }

    /// The same request with one more flag.
    #[must_use]
    pub fn with(self, flag: &str, value: impl ToString) -> Self {
        Self { flags: self.flags.with(flag, value), ..self }
    }

    /// Reads any files and validates the code. Doubts about it become [notices](notice).
    pub fn select(&self) -> Result<Selection> {
        let (name, family, mut params) = self.base()?;
        for (flag, value) in self.flags.iter() {
            params = match family.require(flag)?.kind {
                FlagKind::File => params.with(flag, text::read(Path::new(value))?),
                _ => params.with(flag, value),
            };
        }
        let code = (family.parse)(&params)?;
        let selection = Selection { family, name, params, code, request: self.clone() };
        selection.give_notices();
        Ok(selection)
    }

    /// The family that the request names or implies.
    pub fn family(&self) -> Result<&'static Family> {
        Ok(self.base()?.1)
    }

    fn base(&self) -> Result<(String, &'static Family, Params)> {
        let Some(code) = &self.code else {
            let family = self.implied_family()?;
            return Ok((family.name.to_owned(), family, Params::default()));
        };
        let path = Path::new(code);
        match lookup(FAMILIES, code) {
            Ok((family, params)) => Ok((text::dashed(code), family, params)),
            Err(_) if is_file(code, path) => {
                let (family, params) = code_file::read(path)?;
                Ok((path.file_stem().unwrap_or_default().display().to_string(), family, params))
            }
            Err(error) => Err(error),
        }
    }

    fn implied_family(&self) -> Result<&'static Family> {
        let fits =
            |family: &&&Family| self.flags.iter().all(|(flag, _)| family.flag(flag).is_some());
        match FAMILIES.iter().filter(fits).collect::<Vec<_>>()[..] {
            [family] => Ok(family),
            _ => Err(Error::input("no code is named")
                .help("give --code with a preset, a family or a file; see `chipwright presets`")),
        }
    }
}

impl Selection {
    /// A code of any family, registered or not.
    pub fn new(family: &'static Family, params: Params) -> Result<Self> {
        let request = Request { code: Some(family.name.to_owned()), flags: params.clone() };
        Ok(Self {
            family,
            name: family.name.to_owned(),
            code: (family.parse)(&params)?,
            params,
            request,
        })
    }

    /// The code of a family's `Config`. An error names its fields.
    ///
    /// A table, such as a codebook, has no path, so [`command_line`](Self::command_line) says `FILE`.
    pub fn of<C: CodeConfig>(config: &C) -> Result<Self> {
        let (code, params) = (Arc::new(config.spec()?), config.params());
        let (family, _) = lookup(FAMILIES, C::FAMILY)?;
        let flags = params.iter().map(|(name, value)| {
            let is_table = family.flag(name).is_some_and(|flag| flag.kind == FlagKind::File);
            (name, if is_table { "FILE" } else { value })
        });
        let request = Request { code: Some(family.name.to_owned()), flags: flags.collect() };
        Ok(Self { family, name: family.name.to_owned(), params, code, request })
    }

    /// The chain of `stages`, in the order of sending, for messages of `frame_bytes`. Each stage names a
    /// preset or a family, and a flag that takes a file holds its text.
    pub fn chain_of(frame_bytes: usize, stages: &[Request]) -> Result<Self> {
        let mut params = Params::default().with("frame-bytes", frame_bytes);
        for (number, stage) in (1..).zip(stages) {
            let code = ("code", stage.code.as_deref().unwrap_or_default());
            for (key, value) in stage.flags.iter().chain([code]) {
                params = params.with(&chain::stage_key(number, key), value);
            }
        }
        Ok(Self {
            request: Request::named("FILE"),
            name: "chain".into(),
            ..Self::new(&chain::FAMILY, params)?
        })
    }

    /// The code's spec.
    ///
    /// # Panics
    /// If `S` is not the spec type of its family.
    pub fn spec<S: Code>(&self) -> &S {
        self.as_spec().expect("the family's own spec type")
    }

    /// The code's spec, if its type is `S`.
    pub(crate) fn as_spec<S: Code>(&self) -> Option<&S> {
        (self.code.as_ref() as &dyn Any).downcast_ref()
    }

    fn give_notices(&self) {
        for flag in self.family.flags.iter().filter(|flag| flag.kind == FlagKind::File) {
            let table = self.params.text(flag.name).unwrap_or_default();
            let first_row = text::rows(table).next().map_or(usize::MAX, |(number, _)| number);
            let heading = (1..first_row).zip(table.lines());
            for (number, line) in heading.filter(|(_, line)| text::is_title(line)) {
                notice::note(format!("--{}: {}", flag.name, text::title_note(number, line)));
            }
        }
        let listed = self.as_spec().filter(|_| self.params.text("frozen").is_some());
        let frozen = listed.and_then(polar::Spec::frozen_warning);
        for warning in self.code.warnings().into_iter().chain(frozen) {
            notice::warn(crate::respell(&warning));
        }
    }

    /// What the user named.
    pub fn request(&self) -> &Request {
        &self.request
    }

    /// The flags that select this code again, quoted for a shell.
    pub fn command_line(&self) -> String {
        let code = self.request.code.as_deref().unwrap_or(self.family.name);
        let word = |(flag, value): (&str, &str)| {
            let switch = self.family.flag(flag).is_some_and(|flag| flag.kind == FlagKind::Switch);
            let separator = if switch || value.starts_with('-') { '=' } else { ' ' };
            format!("--{flag}{separator}{}", text::shell_quote(value))
        };
        let words = [("code", code)].into_iter().chain(self.request.flags.iter());
        words.map(word).collect::<Vec<_>>().join(" ")
    }

    /// An encoder on `engine`. Each thread needs its own.
    pub fn encoder(&self, engine: Engine) -> Result<Box<dyn Encoder>> {
        match engine {
            Engine::Float | Engine::Model => Ok(Box::new(Model(self.code.clone()))),
            Engine::Rtl => Ok(Box::new(Rtl::new(&self.core("encoder")?)?)),
        }
    }

    /// A decoder on `engine`. Each thread needs its own.
    pub fn decoder(&self, engine: Engine) -> Result<Box<dyn Decoder>> {
        match engine {
            Engine::Float => Ok(Box::new(Float(self.code.clone()))),
            Engine::Model => Ok(Box::new(Model(self.code.clone()))),
            Engine::Rtl if self.chain().is_some() => Ok(Box::new(RtlReceiver::new(self)?)),
            Engine::Rtl => Ok(Box::new(Rtl::new(&self.core("decoder")?)?)),
        }
    }
}
