//! `completions` and `man`: help for the shell.

use super::Console;
use chipwright_base::{Error, Result, output};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct CompletionArgs {
    /// The shell to write them for
    shell: clap_complete::Shell,
}

#[derive(clap::Args)]
pub struct ManArgs {
    /// Write a page for every command into this directory, instead of printing the main one
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn completions(args: CompletionArgs, console: &mut Console) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut crate::Cli::described(), "chipwright", &mut script);
    let script = String::from_utf8_lossy(&script);
    console.report(&script, &script)
}

fn page(command: &clap::Command) -> Result<(String, String)> {
    let (page, mut text) = (clap_mangen::Man::new(command.clone()), Vec::new());
    page.render(&mut text)
        .map_err(|cause| Error::tool("cannot write the manual").because(cause))?;
    Ok((page.get_filename(), String::from_utf8_lossy(&text).into_owned()))
}

pub fn man(args: ManArgs, console: &mut Console) -> Result<()> {
    let mut main = crate::Cli::described().disable_help_subcommand(true);
    main.build();
    let Some(directory) = args.out else {
        let (_, text) = page(&main)?;
        return console.report(&text, &text);
    };
    let pages =
        [&main].into_iter().chain(main.get_subcommands().filter(|it| !it.is_hide_set())).map(page);
    let pages = pages.collect::<Result<Vec<_>>>()?;
    output::write_all(pages.iter().map(|(name, text)| (directory.join(name), text)))?;
    let names: Vec<&str> = pages.iter().map(|(name, _)| name.as_str()).collect();
    console.report(&names, format!("Wrote {} pages to {}", names.len(), directory.display()))
}
