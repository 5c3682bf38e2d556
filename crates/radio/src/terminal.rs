//! A pseudo-terminal, through which a program stands in for a device on a serial port.

use chipwright_base::{Error, Result};
use serialport::{SerialPort, TTYPort};
use std::{
    io::{Read, Write},
    os::fd::AsRawFd,
    thread,
    time::{Duration, Instant},
};

/// The device's end, and the other, which is kept open so that its users may come and go.
pub struct Terminal {
    ours: TTYPort,
    theirs: TTYPort,
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::tool(format!("the pseudo-terminal failed: {cause}"))
}

impl Terminal {
    pub fn new() -> Result<Self> {
        let (mut ours, theirs) = TTYPort::pair().map_err(failed)?;
        ours.set_timeout(Duration::from_millis(1)).map_err(failed)?;
        Ok(Self { ours, theirs })
    }

    /// The path that a user opens.
    pub fn path(&self) -> String {
        self.theirs.name().unwrap_or_default()
    }

    /// The bytes that are waiting.
    pub fn read(&mut self) -> Result<Vec<u8>> {
        let mut bytes = vec![0; self.ours.bytes_to_read().map_err(failed)? as usize];
        self.ours.read_exact(&mut bytes).map_err(failed)?;
        Ok(bytes)
    }

    /// As on a real line, bytes are lost if nobody reads them.
    pub fn write(&mut self, bytes: &[u8]) {
        _ = self.ours.write_all(bytes);
    }

    /// Lets anyone open it again. A real port forgets a user's claim to it when the user is killed,
    /// but ours is never closed. The file lock, which does end with its holder, still keeps two apart.
    #[allow(unsafe_code)]
    pub fn drop_claim(&self) {
        // SAFETY: the descriptor is open, and this request takes no argument.
        unsafe { libc::ioctl(self.theirs.as_raw_fd(), libc::TIOCNXCL as _) };
    }

    /// Waits a few seconds at most for the user to read what is left, since closing destroys that.
    pub fn drain(&self) -> Result<()> {
        let start = Instant::now();
        loop {
            thread::sleep(Duration::from_millis(50));
            if self.theirs.bytes_to_read().map_err(failed)? == 0 || start.elapsed().as_secs() > 5 {
                return Ok(());
            }
        }
    }
}
