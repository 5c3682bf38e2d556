//! Keeps each command's help to the flags that apply.
//!
//! A command accepts the flags of every family and every PHY, and refuses those that do not suit. Its
//! help shows a family's flags once the command line names one of its codes, and likewise a PHY's.

use super::code_args::HEADING;
use chipwright_catalog::{FAMILIES, Family, Request};
use chipwright_link::LINK_KINDS;
use chipwright_radio::phy::PHYS;
use clap::{Arg, Command};
use std::ffi::OsString;

/// The commands whose subject is any code. With none named, `--help` lists the flags of all, and `-h` of none.
const OF_ANY_CODE: [&str; 4] = ["gen", "encode", "decode", "ber"];

/// The values of `--flag` among `words`.
fn values<'a>(words: &'a [&str], flag: &'a str) -> impl Iterator<Item = &'a str> {
    let apart = words.windows(2).filter(move |pair| pair[0] == flag).map(|pair| pair[1]);
    apart.chain(words.iter().filter_map(move |word| word.strip_prefix(flag)?.strip_prefix('=')))
}

/// The families that `words` name, by a code or by a core.
fn families(words: &[&str]) -> Vec<&'static Family> {
    let named =
        Vec::from_iter(values(words, "--code").flat_map(|code| Request::named(code).family()));
    let has_core =
        |family: &&&Family| family.cores.iter().any(|kind| words.get(2) == Some(&kind.name));
    if named.is_empty() { FAMILIES.iter().filter(has_core).copied().collect() } else { named }
}

fn tailor(command: Command, words: &[&str]) -> Command {
    let (families, phy) = (families(words), values(words, "--phy").last());
    let shows_all = families.is_empty()
        && OF_ANY_CODE.contains(&command.get_name())
        && words.contains(&"--help");
    // `ber` has modems of its own, whose flags have no heading in common with the others'.
    let phys: Vec<_> = match command.get_name() {
        "ber" => LINK_KINDS.iter().map(|it| (it.name, it.flags)).collect(),
        "tx" | "rx" | "sniff" | "send" | "scan" | "rcp" => {
            PHYS.iter().map(|it| (it.name, it.flags)).collect()
        }
        _ => Vec::new(),
    };
    let owners = |name: &str| {
        Vec::from_iter(
            phys.iter().filter(|it| it.1.iter().any(|flag| flag.name == name)).map(|it| it.0),
        )
    };
    let with_hint = |arg: Arg, flag: &str| {
        let help = arg.get_help().map(ToString::to_string).unwrap_or_default();
        arg.help(format!("{help}. With --{flag}, this help shows its own flags"))
    };
    command.mut_args(|arg| {
        let name = arg.get_id().to_string();
        match (&*name, arg.get_help_heading() == Some(HEADING)) {
            ("code", _) if families.is_empty() => with_hint(arg, "code"),
            ("phy", _) if phy.is_none() && !phys.is_empty() => with_hint(arg, "phy"),
            ("code", _) => arg,
            (_, true) => match families.iter().find_map(|family| family.flag(&name)) {
                Some(flag) if families.len() == 1 => arg.help(flag.help),
                found => arg.hide(found.is_none() && !shows_all),
            },
            _ if owners(&name).is_empty() => arg,
            _ => arg.hide(
                !owners(&name).iter().any(|it| it.eq_ignore_ascii_case(phy.unwrap_or(phys[0].0))),
            ),
        }
    })
}

/// `program`, for the command line `words`.
pub fn tailored(program: Command, words: &[OsString]) -> Command {
    let words = Vec::from_iter(
        words.iter().filter_map(|word| word.to_str()).filter(|&word| word != "--json"),
    );
    // Otherwise clap would not suggest a hidden flag for one that is misspelt.
    if !words.iter().any(|word| ["-h", "--help", "help"].contains(word)) {
        return program;
    }
    program.mut_subcommands(|command| tailor(command, &words))
}
