//! A TOML table whose keys are taken one by one.

use chipwright_base::{Error, Result};
use std::collections::BTreeMap;
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

/// Keys are in lower case, with dashes. Numbers stay as typed, so that `0o133` keeps its base.
#[derive(Clone, Debug, Default)]
pub(super) struct Section {
    pub values: BTreeMap<String, Vec<String>>,
    tables: BTreeMap<String, Vec<Section>>,
}

impl Section {
    pub fn parse(source: &str) -> Result<Self> {
        let table = DeTable::parse(source)
            .map_err(|cause| Error::input("this is not TOML").note(cause.to_string().trim_end()))?;
        Self::of(table.get_ref(), source)
    }

    fn of(table: &DeTable, source: &str) -> Result<Self> {
        let mut section = Self::default();
        for (key, value) in table {
            let key = chipwright_base::text::dashed(key.get_ref());
            if section.values.contains_key(&key) || section.tables.contains_key(&key) {
                return Err(Error::input(format!("{key} is set twice")));
            }
            section.add(&key, value, source)?;
        }
        Ok(section)
    }

    fn add(&mut self, key: &str, value: &Spanned<DeValue>, source: &str) -> Result<()> {
        match value.get_ref() {
            DeValue::Array(items) => {
                items.iter().try_for_each(|item| self.add(key, item, source))?
            }
            DeValue::Table(table) => {
                self.tables.entry(key.into()).or_default().push(Self::of(table, source)?)
            }
            other => {
                let text = other.as_str().unwrap_or(&source[value.span()]);
                self.values.entry(key.into()).or_default().push(text.into());
            }
        }
        Ok(())
    }

    /// Takes the items of a list.
    pub fn list(&mut self, key: &str) -> Vec<String> {
        self.values.remove(key).unwrap_or_default()
    }

    /// Takes a value. A list's items are joined by commas, as on the command line.
    pub fn text(&mut self, key: &str) -> Option<String> {
        self.values.remove(key).map(|items| items.join(","))
    }

    pub fn required(&mut self, key: &str) -> Result<String> {
        self.text(key).ok_or_else(|| missing(key))
    }

    pub fn number(&mut self, key: &str) -> Result<Option<f64>> {
        let parse = |text: String| {
            let number = text.replace('_', "").trim().parse().ok().filter(|n: &f64| n.is_finite());
            number.ok_or_else(|| Error::input(format!("{key} must be a number, not {text:?}")))
        };
        self.text(key).map(parse).transpose()
    }

    pub fn count(&mut self, key: &str) -> Result<Option<u64>> {
        match self.number(key)? {
            Some(n) if n.fract() != 0.0 || !(1.0..=1e12).contains(&n) => {
                Err(Error::input(format!("{key} must be a whole number from 1 to 1e12, not {n}")))
            }
            number => Ok(number.map(|n| n as u64)),
        }
    }

    pub fn switch(&mut self, key: &str) -> Result<bool> {
        let text = self.text(key).unwrap_or_else(|| "false".into());
        text.to_lowercase()
            .parse()
            .map_err(|_| Error::input(format!("{key} is true or false, not {text:?}")))
    }

    /// Takes a table, or a list of them.
    pub fn tables(&mut self, key: &str) -> Vec<Self> {
        self.tables.remove(key).unwrap_or_default()
    }

    /// Takes on the values of `outer` that it does not set itself.
    pub fn inherit(mut self, outer: &Self) -> Self {
        for (key, value) in &outer.values {
            self.values.entry(key.clone()).or_insert_with(|| value.clone());
        }
        self
    }

    /// Refuses the tables that nobody took.
    pub fn no_more_tables(&self) -> Result<()> {
        self.tables
            .keys()
            .next()
            .map_or(Ok(()), |key| Err(Error::input(format!("unknown table {key:?}"))))
    }

    /// Refuses whatever nobody took.
    pub fn finish(self) -> Result<()> {
        self.no_more_tables()?;
        self.values
            .keys()
            .next()
            .map_or(Ok(()), |key| Err(Error::input(format!("unknown key {key:?}"))))
    }
}

pub(super) fn missing(key: &str) -> Error {
    Error::input(format!("{key} is missing"))
}
