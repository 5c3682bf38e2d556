//! `--code` and the flags of every registered family.

use super::flags::{Flags, Registry, arg_of};
use chipwright_catalog::{FAMILIES, Request};
use chipwright_golden::params::{Flag, FlagKind};
use clap::{Arg, Args};

pub const HEADING: &str = "Code";

/// One code.
#[derive(Args)]
pub struct CodeArgs {
    /// A preset, a family or a code file; see `chipwright presets`
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    code: Option<String>,

    #[command(flatten)]
    flags: CodeFlags,
}

impl CodeArgs {
    pub fn request(&self) -> Request {
        Request { code: self.code.clone(), flags: self.flags.0.clone() }
    }
}

/// The families' flags alone, for a command with its own `--code`.
pub type CodeFlags = Flags<Families>;

pub struct Families;

/// Each flag once, with its help for each family that has it.
fn all_flags() -> Vec<(&'static Flag, String)> {
    let mut flags: Vec<(&'static Flag, String)> = Vec::new();
    for flag in FAMILIES.iter().flat_map(|family| family.flags) {
        if flags.iter().any(|(known, _)| known.name == flag.name) {
            continue;
        }
        let mut meanings: Vec<(&str, Vec<&str>)> = Vec::new();
        for family in FAMILIES {
            let Some(own) = family.flag(flag.name) else { continue };
            match meanings.iter_mut().find(|(help, _)| *help == own.help) {
                Some((_, families)) => families.push(family.name),
                None => meanings.push((own.help, vec![family.name])),
            }
        }
        let lines =
            meanings.iter().map(|(help, families)| format!("{help} ({})", families.join(", ")));
        flags.push((flag, lines.collect::<Vec<_>>().join("\n")));
    }
    flags
}

/// A flag as it is typed.
pub fn usage(flag: &Flag) -> String {
    match flag.kind {
        FlagKind::Value(placeholder) => format!("--{} <{placeholder}>", flag.name),
        FlagKind::File => format!("--{} <FILE>", flag.name),
        FlagKind::Switch => format!("--{}[=<BOOL>]", flag.name),
    }
}

impl Registry for Families {
    fn args() -> Vec<Arg> {
        let arg = |(flag, help): (&Flag, String)| arg_of(flag).help(help).help_heading(HEADING);
        all_flags().into_iter().map(arg).collect()
    }
}
