//! Running other programs, with errors that say what they printed.

use crate::{Error, Result};
use std::process::{Command, Output, Stdio};

/// How many of a failed program's lines an error quotes.
const QUOTED_LINES: usize = 12;

/// Runs `command` to its end, whatever its exit status.
pub fn output(command: &mut Command) -> Result<Output> {
    command.stdin(Stdio::null()).output().map_err(|cause| {
        Error::tool(format!("cannot run {}", command.get_program().display()))
            .because(cause)
            .help("run `chipwright doctor` to see which tools are missing")
    })
}

/// Runs `command`, which must succeed, and returns its standard output.
pub fn run(command: &mut Command) -> Result<String> {
    let output = output(command)?;
    if output.status.success() {
        return Ok(String::from_utf8_lossy(&output.stdout).into_owned());
    }
    let program = command.get_program().display();
    Err(Error::tool(format!("{program} failed ({})", output.status)).note(last_words(&output)))
}

/// The last lines that a program printed.
pub fn last_words(output: &Output) -> String {
    let stream = if output.stderr.is_empty() { &output.stdout } else { &output.stderr };
    let text = String::from_utf8_lossy(stream);
    let lines: Vec<&str> = text.lines().collect();
    lines[lines.len().saturating_sub(QUOTED_LINES)..].join("\n")
}
