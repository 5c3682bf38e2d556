//! Loading a bitstream into a board, with the user's own programmer.

use chipwright_base::program::locate;
use chipwright_base::{Error, Result, text::shell_quote};
use chipwright_boards::{BITSTREAM, Board};
use std::{
    ffi::OsString,
    io,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

/// What dfu-util says when the whole bitstream is in, and the board has left its bootloader at once, as
/// OrangeCrab's version 3.1 does. It then exits with an error.
const LEFT_AFTER_DOWNLOAD: &str = "unable to read DFU status after completion";

/// One of a board's programming commands, whose program is installed.
#[derive(Clone, Debug)]
pub struct Programmer {
    /// The program.
    pub path: PathBuf,
    arguments: Vec<String>,
}

impl Programmer {
    /// The first of `board`'s commands that can be run.
    pub fn find(board: &Board) -> Result<Self> {
        if board.program.is_empty() {
            return Err(Error::input(format!("board {} has no programming command", board.name))
                .help("add `program` to its file, or leave out --program"));
        }
        let commands = || board.program.iter().filter_map(|command| command.split_first());
        let found = commands().find_map(|(program, arguments)| {
            Some(Self { path: locate(program.as_ref()).ok()?, arguments: arguments.to_vec() })
        });
        found.ok_or_else(|| {
            let programs: Vec<&str> = commands().map(|(program, _)| program.as_str()).collect();
            Error::tool(format!("no programmer for {} is on PATH", board.name))
                .help(format!("install {}", programs.join(" or ")))
        })
    }

    fn arguments(&self, bitstream: &Path) -> impl Iterator<Item = OsString> {
        // A relative path could start with a dash, and pass for an option.
        let path = Path::new(".").join(bitstream).into_os_string();
        self.arguments.iter().map(move |argument| {
            let pieces: Vec<OsString> = argument.split(BITSTREAM).map(OsString::from).collect();
            pieces.join(&path)
        })
    }

    /// The command, as one would type it.
    pub fn command_line(&self, bitstream: &Path) -> String {
        let words = [self.path.clone().into()].into_iter().chain(self.arguments(bitstream));
        words.map(|word| shell_quote(&word.to_string_lossy())).collect::<Vec<_>>().join(" ")
    }

    /// Programs the board. What the programmer prints goes to standard error.
    pub fn run(&self, bitstream: &Path) -> Result<()> {
        let program = self.path.display();
        let is_dfu = self.path.file_stem().is_some_and(|name| name == "dfu-util");
        let output = Command::new(&self.path)
            .args(self.arguments(bitstream))
            .stdout(io::stderr())
            .stderr(if is_dfu { Stdio::piped() } else { Stdio::inherit() })
            .stdin(Stdio::inherit())
            .output()
            .map_err(|cause| Error::tool(format!("cannot run {program}")).because(cause))?;
        let (status, complaints) = (output.status, String::from_utf8_lossy(&output.stderr));
        eprint!("{complaints}");
        if status.success() || complaints.contains(LEFT_AFTER_DOWNLOAD) {
            return Ok(());
        }
        Err(Error::tool(format!("{program} could not program the board ({status})"))
            .note(format!("the bitstream is built, at {}", bitstream.display()))
            .help("check the cable, and that you may open the USB device"))
    }
}
