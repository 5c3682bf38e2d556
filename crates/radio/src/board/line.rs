//! The host's end of the serial line.

use super::{Message, Status};
use chipwright_base::{Error, Result};
use chipwright_golden::board::protocol::{self, Unwrapper, VERSION, kind};
use serialport::{ClearBuffer, SerialPort};
use std::{
    collections::VecDeque,
    io::{self, ErrorKind},
    time::{Duration, Instant, SystemTime},
};

/// The longest that one read waits.
pub const PATIENCE: Duration = Duration::from_millis(100);
/// How often a board is asked how it is.
pub const PULSE: Duration = Duration::from_secs(1);

/// A serial port, and the messages that have come on it.
pub struct Line {
    port: Box<dyn SerialPort>,
    pub unwrapper: Unwrapper,
    messages: VecDeque<Vec<u8>>,
    timeout: Duration,
    tag: u8,
    /// When the last command was written.
    pub asked: Instant,
}

pub fn lost(cause: io::Error) -> Error {
    Error::tool(format!("the serial port failed: {cause}")).help("check the board's cable")
}

impl Line {
    /// Opens `port`. Each answer may take `timeout`.
    pub fn open(port: &str, baud: u32, timeout: Duration) -> Result<Self> {
        let refused = |cause: serialport::Error| {
            Error::input(format!("cannot open the serial port {port}: {cause}")).help(match cause.kind {
                serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
                    "join the group that owns it, which is often dialout"
                }
                serialport::ErrorKind::NoDevice => {
                    "close the program that uses it; to send and receive at once, use `send --listen`"
                }
                _ => "name the board's port, such as /dev/ttyUSB1, and close programs that use it",
            })
        };
        let port = serialport::new(port, baud).open().map_err(refused)?;
        port.clear(ClearBuffer::Input).map_err(refused)?;
        // An answer to an earlier program's command is unlikely to have the same tag.
        let tag = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().subsec_micros() as u8;
        let (unwrapper, messages) = Default::default();
        Ok(Self { port, unwrapper, messages, timeout, tag, asked: Instant::now() })
    }

    /// Writes commands, each a kind and a body, in one go. Returns their tags.
    pub fn post<const N: usize>(&mut self, commands: [Option<(u8, &[u8])>; N]) -> Result<[u8; N]> {
        let mut bytes = Vec::new();
        let tags = commands.map(|command| {
            if let Some((kind, body)) = command {
                self.tag = self.tag.wrapping_add(1);
                bytes.extend(protocol::wrap(&[&[VERSION << 4 | kind, self.tag], body].concat()));
            }
            self.tag
        });
        self.asked = Instant::now();
        self.port.set_timeout(self.timeout).map_err(|cause| lost(cause.into()))?;
        self.port.write_all(&bytes).map_err(lost)?;
        Ok(tags)
    }

    /// The next message, unless the line is quiet for `patience`.
    pub fn fetch(&mut self, patience: Duration) -> io::Result<Option<Vec<u8>>> {
        if self.messages.is_empty() {
            let mut bytes = [0; 4096];
            self.port.set_timeout(patience)?;
            let count = match self.port.read(&mut bytes) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Err(it) if [ErrorKind::TimedOut, ErrorKind::Interrupted].contains(&it.kind()) => 0,
                other => other?,
            };
            self.messages.extend(bytes[..count].iter().filter_map(|&it| self.unwrapper.push(it)));
        }
        Ok(self.messages.pop_front())
    }

    /// Waits for the answer with `tag`, and gives it with the count of dropped frames. What comes first
    /// goes to `other`. The answer to a hello may be asked for `again`, since nothing is then done twice.
    pub fn answer(
        &mut self,
        tag: u8,
        again: bool,
        mut other: impl FnMut(Message, u16),
    ) -> Result<(Status, u16)> {
        let (start, damaged) = (Instant::now(), self.unwrapper.damaged);
        while start.elapsed() < self.timeout {
            if again && self.asked.elapsed() > PULSE {
                self.tag = tag.wrapping_sub(1);
                self.post([Some((kind::HELLO, &[]))])?;
            }
            let Some(bytes) = self.fetch(PATIENCE).map_err(lost)? else { continue };
            match Message::parse(&bytes)? {
                Some((Message::Status(it), dropped)) if it.tag == tag => return Ok((it, dropped)),
                Some((message, dropped)) => other(message, dropped),
                None => {}
            }
        }
        let error = Error::tool(format!("the board gave no answer in {:?}", self.timeout));
        Err(match (self.unwrapper.damaged > damaged || self.unwrapper.is_amid(), again) {
            (true, _) => {
                error.note("bytes came that make no message").help("check --baud and --port")
            }
            (false, true) => {
                error.help("check --port and --baud, and that a radio design is loaded")
            }
            (false, false) => error
                .note("it answered before, so the command may have been damaged on the line")
                .help("check the cable, or give a longer --timeout"),
        })
    }

    pub fn has_closed(&self) -> bool {
        self.port.bytes_to_read().is_err()
    }

    /// Greets the board.
    pub fn hello(&mut self, other: impl FnMut(Message, u16)) -> Result<(Status, u16)> {
        let [tag] = self.post([Some((kind::HELLO, &[]))])?;
        self.answer(tag, true, other)
    }
}
