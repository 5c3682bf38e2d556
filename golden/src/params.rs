//! A code's parameters as text, before a family has validated them.
//!
//! Presets, code files and the command line all fill the same [`Params`]. A family declares the
//! [`Flag`]s that it reads, so nothing outside it needs to know them.

use crate::{Error, Result};
use std::{collections::BTreeMap, ops::RangeInclusive};

/// What follows a flag on the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlagKind {
    /// Nothing, or `=true` or `=false`.
    Switch,
    /// A value, with the placeholder that help shows for it.
    Value(&'static str),
    /// The name of a text file. [`Params`] holds the file's contents.
    File,
}

/// A parameter of a family: a flag on the command line, and a key in a code file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flag {
    /// The name, without dashes in front.
    pub name: &'static str,
    /// What follows it.
    pub kind: FlagKind,
    /// One line of help.
    pub help: &'static str,
}

impl Flag {
    /// A flag that is on or off.
    pub const fn switch(name: &'static str, help: &'static str) -> Self {
        Self { name, kind: FlagKind::Switch, help }
    }

    /// A flag with a value.
    pub const fn value(name: &'static str, placeholder: &'static str, help: &'static str) -> Self {
        Self { name, kind: FlagKind::Value(placeholder), help }
    }

    /// A flag that names a text file.
    pub const fn file(name: &'static str, help: &'static str) -> Self {
        Self { name, kind: FlagKind::File, help }
    }

    /// `text` with each of `flags` in the place of its field. A spec's errors and warnings name the
    /// fields of its configuration, between backticks.
    pub fn respell<'a>(flags: impl IntoIterator<Item = &'a Self>, text: &str) -> String {
        flags.into_iter().fold(text.to_owned(), |text, flag| {
            text.replace(&format!("`{}`", flag.name.replace('-', "_")), &format!("--{}", flag.name))
        })
    }
}

/// A named set of parameters. The user's flags override them.
#[derive(Clone, Copy, Debug)]
pub struct Preset {
    /// What `--code` takes.
    pub name: &'static str,
    /// What the code is and where it comes from, in one line.
    pub summary: &'static str,
    /// Makes the parameters.
    pub params: fn() -> Params,
}

/// Which side of the trade between speed and area a core takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arch {
    /// The most throughput.
    Fast,
    /// The least area.
    Small,
}

impl Arch {
    /// The flag that chooses it.
    pub const FLAG: Flag = Flag::value("arch", "fast|small", "Most throughput, or least area");

    /// What `--arch` asks for.
    pub fn from_params(params: &Params, default: Self) -> Result<Self> {
        let choices = [("fast", Self::Fast), ("small", Self::Small)];
        Ok(params.choice(Self::FLAG.name, &choices)?.unwrap_or(default))
    }

    /// What `--arch` calls it.
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Small => "small",
        }
    }
}

/// Values by flag name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Params(BTreeMap<String, String>);

impl Params {
    /// These parameters, with `name` set to `value`.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.0.insert(name.to_owned(), value.to_string());
        self
    }

    /// Every name and value, sorted by name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// The text of a value or a file.
    pub fn text(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    /// A whole number within `range`.
    pub fn number(&self, name: &str, range: RangeInclusive<usize>) -> Result<Option<usize>> {
        let Some(text) = self.text(name) else { return Ok(None) };
        match text.trim().parse() {
            Ok(number) if range.contains(&number) => Ok(Some(number)),
            _ => Err(Error::input(format!(
                "--{name} must be a whole number from {} to {}, not {text:?}",
                range.start(),
                range.end()
            ))),
        }
    }

    /// One of `choices`, in any letter case.
    pub fn choice<T: Copy>(&self, name: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        let Some(text) = self.text(name) else { return Ok(None) };
        match choices.iter().find(|(label, _)| label.eq_ignore_ascii_case(text.trim())) {
            Some(&(_, value)) => Ok(Some(value)),
            None => {
                let labels: Vec<&str> = choices.iter().map(|&(label, _)| label).collect();
                Err(Error::input(format!("--{name} must be {}, not {text:?}", labels.join(" or "))))
            }
        }
    }

    /// Whether a switch is on.
    pub fn switch(&self, name: &str) -> Result<bool> {
        Ok(self.choice(name, &[("true", true), ("false", false)])?.unwrap_or(false))
    }

    /// These parameters, with `name` set to `value` if there is one.
    pub(crate) fn with_some(self, name: &str, value: Option<impl ToString>) -> Self {
        value.into_iter().fold(self, |params, value| params.with(name, value))
    }

    /// A whole number for a spec to check. Other text reads as a number beyond every range, since
    /// only the spec can tell the user what the range is.
    pub(crate) fn unchecked(&self, name: &str) -> Option<usize> {
        self.text(name).map(|text| text.trim().parse().unwrap_or(usize::MAX))
    }

    /// A spec's `error` in the terms of the `flags` that its configuration was read from: a field
    /// becomes its flag, and a value that is out of range is quoted as it was typed.
    pub(crate) fn in_flag_terms(&self, flags: &[Flag], error: Error) -> Error {
        let quote = |text: &str| {
            let (rule, _) = text.rsplit_once(", not ").filter(|it| it.0.contains(" from "))?;
            let (name, _) = rule.strip_prefix("--")?.split_once(" must be ")?;
            Some(format!("{rule}, not {:?}", self.text(name)?))
        };
        error.reworded(|text| {
            let text = Flag::respell(flags, text);
            quote(&text).unwrap_or(text)
        })
    }
}

impl<N: Into<String>, V: Into<String>> FromIterator<(N, V)> for Params {
    /// A later value replaces an earlier one of the same name.
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        Self(pairs.into_iter().map(|(name, value)| (name.into(), value.into())).collect())
    }
}
