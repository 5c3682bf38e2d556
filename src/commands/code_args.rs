//! `--code` and the flags of every registered family.

use chipwright_catalog::{FAMILIES, Request};
use chipwright_golden::params::{Flag, FlagKind, Params};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};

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
pub struct CodeFlags(pub Params);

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

/// A flag as clap takes it.
pub fn arg_of(flag: &Flag) -> Arg {
    let arg = Arg::new(flag.name).long(flag.name).help(flag.help);
    match flag.kind {
        FlagKind::Value(placeholder) => arg.value_name(placeholder),
        FlagKind::File => arg.value_name("FILE").value_hint(clap::ValueHint::FilePath),
        FlagKind::Switch => arg
            .value_name("BOOL")
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("true"),
    }
}

impl Args for CodeFlags {
    fn augment_args(command: Command) -> Command {
        command.args(
            all_flags()
                .into_iter()
                .map(|(flag, help)| arg_of(flag).help(help).help_heading(HEADING)),
        )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for CodeFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given =
            |(flag, _): (&Flag, String)| Some((flag.name, matches.get_one::<String>(flag.name)?));
        Ok(Self(all_flags().into_iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
