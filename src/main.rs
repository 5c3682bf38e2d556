//! The `chipwright` command. It parses and prints; the libraries do the work.

mod commands;

use chipwright_catalog::respell;
use clap::{CommandFactory, FromArgMatches, Parser};
use std::process::ExitCode;

/// Error-correction and despreading cores for FPGAs: generate, verify, measure and build them.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
struct Cli {
    /// Print results as JSON
    #[arg(long, global = true)]
    json: bool,

    #[command(subcommand)]
    command: commands::Command,
}

const EXIT_STATUS: &str =
    "Exit status: 0 done, 1 a check failed, 2 bad input or usage, 3 a tool is missing or broke.";

impl Cli {
    /// The parser, with each command's examples.
    fn described() -> clap::Command {
        Self::command().mut_subcommands(commands::examples::added_to)
    }
}

fn main() -> ExitCode {
    let words = commands::arguments(Cli::command);
    let matches = commands::help::tailored(Cli::described(), &words).get_matches_from(words);
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    match cli.command.run(&mut commands::Console::new(cli.json)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}", respell(&error.to_string()));
            ExitCode::from(error.kind() as u8)
        }
    }
}

/// Families, PHYs, channels and commands each bring flags, and no two may share a name.
#[test]
fn every_command_has_sound_flags() {
    Cli::command().debug_assert();
}
