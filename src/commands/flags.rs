//! Flags that a registry lists, as clap takes them.

use chipwright_golden::params::{Flag, FlagKind, Params};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use std::marker::PhantomData;

/// A list of flags that is known only when the program runs.
pub trait Registry {
    fn args() -> Vec<Arg>;
}

/// The values that were given to the flags of `R`.
pub struct Flags<R>(pub Params, PhantomData<R>);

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

impl<R: Registry> Args for Flags<R> {
    fn augment_args(command: Command) -> Command {
        command.args(R::args())
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<R: Registry> FromArgMatches for Flags<R> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let args = R::args();
        let names = args.iter().map(|arg| arg.get_id().as_str());
        let given = names.filter_map(|name| Some((name, matches.get_one::<String>(name)?)));
        Ok(Self(given.collect(), PhantomData))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
