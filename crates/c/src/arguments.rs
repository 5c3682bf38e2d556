//! A command line in one string.

use chipwright_base::{Error, Result, notice};
use chipwright_catalog::Request;
use std::collections::BTreeMap;

/// The words before the first flag, and each flag's value. A flag with none is a switch that is on.
pub struct Arguments {
    pub words: Vec<String>,
    pub flags: BTreeMap<String, String>,
}

impl Arguments {
    pub fn parse(text: &str) -> Result<Self> {
        notice::listen(|line| eprintln!("chipwright: {line}"));
        let words = shlex::split(text).ok_or_else(|| Error::input("a quote is never closed"))?;
        let (mut words, mut flags) = (words.into_iter().peekable(), BTreeMap::new());
        let is_plain = |word: &String| !word.starts_with("--");
        let leading = std::iter::from_fn(|| words.next_if(is_plain)).collect();
        while let Some(word) = words.next() {
            let flag = word
                .strip_prefix("--")
                .ok_or_else(|| Error::input(format!("{word:?} follows no flag")))?;
            let (flag, value) = match flag.split_once('=') {
                Some((flag, value)) => (flag, value.to_owned()),
                None => (flag, words.next_if(is_plain).unwrap_or("true".into())),
            };
            if flags.insert(flag.to_owned(), value).is_some() {
                return Err(Error::input(format!("--{flag} is given twice")));
            }
        }
        Ok(Self { words: leading, flags })
    }

    /// The code that the flags name.
    pub fn request(mut self) -> Request {
        Request { code: self.flags.remove("code"), flags: self.flags.into_iter().collect() }
    }
}
