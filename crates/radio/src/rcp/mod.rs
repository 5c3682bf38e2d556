//! A board as a radio co-processor (RCP) for OpenThread: Spinel over HDLC, on a pseudo-terminal.
//!
//! The board's MAC filters, acknowledges, contends and retries. The bridge keeps the properties, secures
//! frames, and chooses each frame's code.

mod coding;
mod hdlc;
mod properties;
mod security;
mod spinel;
mod state;
mod traffic;

pub use coding::CodedTo;

use crate::board::{Connection, Event, News};
use crate::terminal::Terminal;
use chipwright_base::{Error, Result};
use coding::Coding;
use spinel::{Reader, Refusal, command, prop, status};
use state::Properties;
use std::time::{Duration, SystemTime};

/// The longest that a command from the stack waits while the bridge listens to the board.
const TURN: Duration = Duration::from_millis(1);

/// A co-processor.
pub struct Bridge {
    board: Connection,
    terminal: Terminal,
    deframer: hdlc::Deframer,
    eui64: u64,
    properties: Properties,
    coding: Coding,
    /// The zero of its clock, from the start of 1970.
    epoch: Duration,
}

fn since_1970() -> Duration {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}

impl Bridge {
    /// Opens a pseudo-terminal for `board`, which must have a MAC, and be tuned to a numbered channel.
    /// Frames go in the design's payload code to those that `coded_to` names, and to any device that last
    /// used it. Without an `eui64`, it makes one up.
    pub fn new(board: Connection, eui64: Option<u64>, coded_to: &[CodedTo]) -> Result<Self> {
        if board.channel().is_none() {
            return Err(
                Error::input("the board is not tuned to a numbered channel").help("give --channel")
            );
        }
        if !coded_to.is_empty() && !board.is_coded(Some(&board.status().code))? {
            return Err(Error::input("--coded-to needs a design with a payload code")
                .help("build it with one, as in --code tbc-8"));
        }
        // Its first byte marks it as no group's, and as not given out by the IEEE.
        let made_up =
            || std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 0) >> 8 | 2 << 56;
        let mut bridge = Self {
            properties: Properties::new(&board),
            board,
            terminal: Terminal::new()?,
            deframer: hdlc::Deframer::default(),
            eui64: eui64.unwrap_or_else(made_up),
            coding: Coding::new(coded_to),
            epoch: since_1970(),
        };
        bridge.configure()?;
        Ok(bridge)
    }

    /// The path that the stack opens.
    pub fn port(&self) -> String {
        self.terminal.path()
    }

    /// Serves the stack, and tells `warn` of trouble, until the board or the terminal fails.
    pub fn serve(&mut self, warn: &mut dyn FnMut(Event)) -> Result<()> {
        loop {
            for byte in self.terminal.read()? {
                self.deframer.push(byte).map_or(Ok(()), |frame| self.obey(&frame))?;
            }
            if let damaged @ 1.. = std::mem::take(&mut self.deframer.damaged) {
                warn(Event::Damaged(damaged));
            }
            match self.board.poll(TURN)? {
                Some(News::Heard(heard)) => self.pass_up(&heard),
                Some(News::Other(Event::Closed)) => {
                    return Err(Error::tool("the board's serial port has closed")
                        .help("check the board's cable"));
                }
                Some(News::Other(event)) => warn(event),
                None => self.terminal.drop_claim(),
            }
        }
    }

    /// Writes a frame to the stack. It answers the command with `tid`, or none if that is 0.
    fn tell(&mut self, tid: u8, command: u32, property: u32, value: &[u8]) {
        let frame =
            [&[spinel::FLAG | tid], &spinel::packed(&[command, property])[..], value].concat();
        self.terminal.write(&hdlc::frame(&frame));
    }

    fn tell_status(&mut self, tid: u8, status: u32) {
        self.tell(tid, command::IS, prop::LAST_STATUS, &spinel::packed(&[status]));
    }

    fn obey(&mut self, frame: &[u8]) -> Result<()> {
        let Some((&header, body)) = frame.split_first().filter(|(header, _)| *header >> 6 == 2)
        else {
            self.deframer.damaged += 1;
            return Ok(());
        };
        let (tid, interface) = (header & 15, header >> 4 & 3);
        let done = if interface == 0 {
            self.carry_out(tid, Reader(body))
        } else {
            Err(status::INVALID_INTERFACE.into())
        };
        match done {
            Ok(()) => {}
            Err(Refusal::Status(status)) => self.tell_status(tid, status),
            Err(Refusal::Broken(error)) => return Err(error),
        }
        Ok(())
    }

    fn carry_out(&mut self, tid: u8, mut body: Reader) -> std::result::Result<(), Refusal> {
        let command = body.packed()?;
        match command {
            command::NOOP => self.tell_status(tid, status::OK),
            command::RESET => {
                self.properties = Properties::new(&self.board);
                self.configure()?;
                self.board.take_news();
                self.tell_status(0, status::RESET_SOFTWARE);
            }
            command::GET => {
                let property = body.packed()?;
                let value = self.get(property)?;
                self.tell(tid, command::IS, property, &value);
            }
            command::SET => match body.packed()? {
                prop::STREAM_RAW => self.transmit(tid, body)?,
                prop::SCAN_STATE => self.scan(tid, body)?,
                property => {
                    self.set(property, body)?;
                    match self.get(property) {
                        Ok(value) => self.tell(tid, command::IS, property, &value),
                        // Keys are never read back.
                        Err(Refusal::Status(_)) => self.tell_status(tid, status::OK),
                        Err(broken) => return Err(broken),
                    }
                }
            },
            command::INSERT | command::REMOVE => {
                let (property, inserts) = (body.packed()?, command == command::INSERT);
                self.edit_pending(property, body, inserts)?;
                self.tell(
                    tid,
                    if inserts { command::INSERTED } else { command::REMOVED },
                    property,
                    body.0,
                );
            }
            _ => return Err(status::INVALID_COMMAND.into()),
        }
        Ok(())
    }
}
