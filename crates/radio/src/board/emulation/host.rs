//! The line from an emulated board to its host, and what has been said on it.

use crate::board::Message;
use crate::terminal::Terminal;
use chipwright_base::Result;
use chipwright_golden::board::protocol::{Unwrapper, VERSION, kind, outcome};

pub struct Host {
    pub terminal: Terminal,
    /// The messages to the board and from it.
    taps: [Unwrapper; 2],
    /// The tag of the latest command, until that has its answer.
    awaited: Option<u8>,
    tune_tag: Option<u8>,
    tuned: bool,
    /// It has tuned the board, and every command that came with that has been carried out.
    pub is_listening: bool,
}

impl Host {
    pub fn new() -> Result<Self> {
        let (terminal, taps) = (Terminal::new()?, Default::default());
        Ok(Self {
            terminal,
            taps,
            awaited: None,
            tune_tag: None,
            tuned: false,
            is_listening: false,
        })
    }

    pub fn awaits(&self) -> bool {
        self.awaited.is_some()
    }

    /// The bytes that it has written, and how many damaged messages end in them.
    pub fn fetch(&mut self) -> Result<(Vec<u8>, u64)> {
        let bytes = self.terminal.read()?;
        for message in bytes.iter().filter_map(|&byte| self.taps[0].push(byte)) {
            self.awaited = Some(message.get(1).copied().unwrap_or(0));
            if [kind::TUNE, kind::PROVE].iter().any(|kind| message[0] == VERSION << 4 | kind) {
                self.tune_tag = self.awaited;
            }
        }
        Ok((bytes, std::mem::take(&mut self.taps[0].damaged)))
    }

    pub fn deliver(&mut self, bytes: &[u8]) -> Result<()> {
        for message in bytes.iter().filter_map(|&byte| self.taps[1].push(byte)) {
            if let Some((Message::Status(status), _)) = Message::parse(&message)? {
                self.awaited.take_if(|tag| *tag == status.tag);
                self.tuned |=
                    self.tune_tag == Some(status.tag) && status.outcome != outcome::REFUSED;
                self.is_listening |=
                    self.tuned && self.awaited.is_none() && status.trouble().is_none();
            }
        }
        self.terminal.write(bytes);
        Ok(())
    }
}
