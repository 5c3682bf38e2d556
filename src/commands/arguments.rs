//! What happens to the command line before it is parsed.

use std::{env, ffi::OsString};

/// The placeholders of the flags whose values may be paths.
const PATHS: [&str; 3] = ["FILE", "DIR", "NAME"];

fn takes_path(command: &clap::Command, word: &OsString) -> bool {
    let flag = word.to_str().and_then(|word| word.strip_prefix("--"));
    let named = command.get_subcommands().flat_map(clap::Command::get_arguments);
    let mut names = named
        .filter(|it| flag.is_some() && it.get_long() == flag)
        .filter_map(clap::Arg::get_value_names)
        .flatten();
    names.any(|name| name.split('|').any(|name| PATHS.contains(&name)))
}

/// The program's arguments, for the parser that `command` makes.
pub fn arguments(command: fn() -> clap::Command) -> Vec<OsString> {
    let mut words: Vec<OsString> = Vec::new();
    for word in env::args_os() {
        // Every flag but -h and -V has two dashes, so a word with one is the path that is awaited.
        let dashed = matches!(word.as_encoded_bytes(), [b'-', next, ..] if *next != b'-');
        let is_path = dashed && word != "-h" && word != "-V" && !words.iter().any(|it| it == "--");
        match words.last_mut() {
            Some(flag) if is_path && takes_path(&command(), flag) => {
                flag.extend(["=".into(), word])
            }
            _ => words.push(word),
        }
    }
    // Wireshark names no subcommand, so its options imply `sniff`.
    let first = words.get(1).and_then(|it| it.to_str()).unwrap_or_default();
    if first.starts_with("--extcap-") || first == "--capture" {
        words.insert(1, "sniff".into());
    }
    words
}
