//! Code files: a preset or family and its flags, stored as TOML.

use crate::{FAMILIES, Family, codes::chain, selection::names::lookup};
use chipwright_base::{Error, Result, text};
use chipwright_golden::params::{FlagKind, Params};
use std::{collections::BTreeMap, path::Path};
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

const VERSION: &str = "1";

/// Reads the family and parameters that the file at `path` describes.
pub fn read(path: &Path) -> Result<(&'static Family, Params)> {
    let source = text::read(path)?;
    parse(&source, path.parent().unwrap_or(Path::new(""))).map_err(|error| error.at(path.display()))
}

fn parse(source: &str, directory: &Path) -> Result<(&'static Family, Params)> {
    let table = DeTable::parse(source).map_err(|cause| {
        Error::input("this is not TOML")
            .note(cause.to_string().trim_end())
            .help("--code takes a code file; a list of codewords goes to --codebook")
    })?;
    let (mut entries, mut stages) = (Entries::new(), Vec::new());
    for (key, value) in table.get_ref() {
        match (text::dashed(key.get_ref()).as_str(), value.get_ref()) {
            ("stage" | "stages", DeValue::Array(tables)) => stages.extend(tables.iter()),
            ("stage" | "stages", _) => return Err(not_a_stage()),
            _ => enter(&mut entries, key.get_ref(), value, source)?,
        }
    }
    match entries.remove("version").map(|items| items.concat()) {
        Some(version) if version == VERSION => {}
        Some(version) => {
            return Err(Error::input(format!("version {version} of the code file is unknown"))
                .note(format!("this chipwright reads version {VERSION}")));
        }
        None => return Err(Error::input("no version").help(format!("add `version = {VERSION}`"))),
    }
    let (code, keys) = read_code(entries, directory)?;
    let (family, preset) = lookup(FAMILIES, &code)?;
    if !stages.is_empty() && family.name != chain::FAMILY.name {
        return Err(Error::input(format!("{code} has no stages")).help("set `code = \"chain\"`"));
    }
    let mut params = keys.into_iter().fold(preset, |params, (key, value)| params.with(&key, value));
    for (number, stage) in (1..).zip(stages) {
        let (code, keys) = read_stage(stage, source, directory)
            .map_err(|it| it.at(format_args!("stage {number}")))?;
        for (key, value) in keys.into_iter().chain([("code".into(), text::dashed(&code))]) {
            params = params.with(&chain::stage_key(number, &key), value);
        }
    }
    Ok((family, params))
}

/// A table's items, by key.
type Entries = BTreeMap<String, Vec<String>>;
/// A preset or a family, and its keys with any files read in.
type Named = (String, Vec<(String, String)>);

fn not_a_stage() -> Error {
    Error::input("a stage is no table").help("begin each with a line [[stage]]")
}

fn enter(entries: &mut Entries, key: &str, value: &Spanned<DeValue>, source: &str) -> Result<()> {
    let name = text::dashed(key);
    let items = items(value, source).map_err(|error| error.at(&name))?;
    match entries.insert(name.clone(), items) {
        Some(_) => Err(Error::input(format!("{name} is set twice"))),
        None => Ok(()),
    }
}

fn read_stage(stage: &Spanned<DeValue>, source: &str, directory: &Path) -> Result<Named> {
    let DeValue::Table(table) = stage.get_ref() else { return Err(not_a_stage()) };
    let mut entries = Entries::new();
    table.iter().try_for_each(|(key, value)| enter(&mut entries, key.get_ref(), value, source))?;
    read_code(entries, directory)
}

fn read_code(mut entries: Entries, directory: &Path) -> Result<Named> {
    let code = entries.remove("code").or_else(|| entries.remove("family")).ok_or_else(|| {
        Error::input("no code").help("add a preset or a family, such as `code = \"block\"`")
    })?;
    let (family, _) = lookup(FAMILIES, &code.concat())?;
    let read = |(name, items): (String, Vec<String>)| {
        let value = match (family.require(&name)?.kind, &items[..]) {
            (FlagKind::File, [path]) if !path.contains('\n') && path.parse::<u64>().is_err() => {
                text::read(&directory.join(path))?
            }
            (FlagKind::File, _) => items.join("\n"),
            _ => items.join(","),
        };
        Ok((name, value))
    };
    Ok((code.concat(), entries.into_iter().map(read).collect::<Result<_>>()?))
}

/// A value's items. Numbers stay as they were typed, so that `0o133` keeps its base.
fn items(value: &Spanned<DeValue>, source: &str) -> Result<Vec<String>> {
    match value.get_ref() {
        DeValue::String(text) => Ok(vec![text.to_string()]),
        DeValue::Table(_) => Err(Error::input("expected a value, found a table")),
        DeValue::Array(array) => {
            array.iter().map(|item| Ok(items(item, source)?.join(" "))).collect()
        }
        _ => Ok(vec![source[value.span()].to_owned()]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(source: &str) -> Result<Params> {
        parse(source, Path::new("")).map(|(_, params)| params)
    }

    #[test]
    fn a_file_builds_on_a_preset_and_keeps_numbers_as_typed() {
        let params = parsed("version = 1\ncode = 'BPSK-15-1'\nSoft_Bits = 0o3").unwrap();
        assert_eq!(params.text("soft-bits"), Some("0o3"));
        assert!(params.text("codebook").unwrap().starts_with("111101011001000"));
    }

    #[test]
    fn a_codebook_is_a_list_or_a_file_beside_the_code_file() {
        let listed = parsed("version = 1\ncode = 'block'\ncodebook = ['01', [1, 0]]").unwrap();
        assert_eq!(listed.text("codebook"), Some("01\n1 0"));
        let directory = tempfile::tempdir().unwrap();
        std::fs::write(directory.path().join("words.txt"), "00\n11\n").unwrap();
        let source = "version = 1\ncode = 'block'\ncodebook = 'words.txt'";
        assert_eq!(parse(source, directory.path()).unwrap().1.text("codebook"), Some("00\n11\n"));
    }

    #[test]
    fn mistakes_are_named() {
        for (source, cause) in [
            ("code = 'block'", "no version"),
            ("version = 2\ncode = 'block'", "version 2"),
            ("version = 1", "no code"),
            ("version = 1\ncode = 'block'\nsoftbits = 3", "--softbits"),
            ("version = 1\ncode = 'block'\narch = 'fast'\nARCH = 'small'", "set twice"),
            ("0101\n1010", "not TOML"),
        ] {
            let message = parsed(source).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
