//! What a board hears, as lines and as pcap.

use super::Console;
use chipwright_base::{Error, Result, output::PendingFile};
use chipwright_golden::board::mac::{Control, FrameType};
use chipwright_radio::board::{Connection, Event, Heard, News};
use chipwright_radio::{hex, pcap, phy::Frame};
use serde::Serialize;
use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    time::Duration,
};

/// The longest that a command waits for news before it looks at the time.
pub const PATIENCE: Duration = Duration::from_millis(20);

#[derive(Serialize)]
struct Line<'a> {
    /// Seconds from the start of 1970.
    time: f64,
    #[serde(flatten)]
    frame: &'a Frame,
    channel: Option<u16>,
    rssi_dbm: Option<i8>,
    /// Whether the board acknowledged it.
    ack_sent: bool,
    /// Frames that the board has dropped since the capture began.
    dropped: u64,
}

/// Opens a file that is read as it grows, or with `-` standard output.
pub fn create(path: &Path) -> Result<Box<dyn Write>> {
    Ok(if path == Path::new("-") {
        Box::new(io::stdout())
    } else {
        Box::new(PendingFile::live(path)?)
    })
}

/// Tells the user of what is no frame.
pub fn warn(event: &Event) {
    match event {
        Event::Dropped(count) => {
            eprintln!("warning: the board's queue was full, and it dropped {count} frame(s)")
        }
        Event::Damaged(count) => {
            eprintln!("warning: {count} message(s) were damaged on the serial line")
        }
        Event::Trouble(trouble) => eprintln!("warning: {trouble}"),
        Event::Closed => eprintln!("note: the serial port has closed"),
        Event::Frame(..) => {}
    }
}

/// The frames so far, and where they go.
#[derive(Default)]
pub struct Capture {
    pcap: Option<(pcap::Writer<Box<dyn Write>>, PathBuf)>,
    /// Whether no lines are printed.
    pub silent: bool,
    pub frames: u64,
    pub dropped: u64,
    /// Whether the port has gone.
    pub closed: bool,
}

fn unwritten(path: &Path, cause: &io::Error) -> Error {
    match cause.kind() {
        // The reader has all that it wants.
        io::ErrorKind::BrokenPipe => std::process::exit(0),
        _ => Error::file("write", path, cause),
    }
}

impl Capture {
    /// Also writes the frames of `board` to `file`, which is at `path`. They get a TAP header if `tap` says
    /// so, and otherwise if the board knows their level.
    pub fn record(
        &mut self,
        file: Box<dyn Write>,
        path: &Path,
        board: &Connection,
        tap: Option<bool>,
    ) -> Result<()> {
        let knows_level = board.status().reads_dbm();
        let kind = if tap.unwrap_or(knows_level) {
            pcap::LinkType::Ieee802154Tap
        } else {
            board.pcap_link()
        };
        let writer = pcap::Writer::new(file, kind).map_err(|cause| unwritten(path, &cause))?;
        self.pcap = Some((writer, path.to_owned()));
        self.silent |= path == Path::new("-");
        Ok(())
    }

    pub fn take(&mut self, news: News, board: &Connection, console: &mut Console) -> Result<()> {
        match news {
            News::Heard(heard) => return self.show(&heard, board, console),
            News::Other(event) => {
                warn(&event);
                self.closed |= event == Event::Closed;
                self.dropped += if let Event::Dropped(count) = event { count.into() } else { 0 };
            }
            _ => {}
        }
        Ok(())
    }

    /// Stops the board's acknowledgements, and shows the frames that it has acknowledged till then.
    pub fn finish(&mut self, board: &mut Connection, console: &mut Console) -> Result<()> {
        if self.closed || !board.mac_settings().auto_ack {
            return Ok(());
        }
        match board.stop_acknowledging() {
            Err(_) if board.has_closed() => {}
            other => other?,
        }
        let is_owed = |news: &News| !matches!(news, News::Heard(heard) if !heard.acknowledged);
        board
            .take_news()
            .into_iter()
            .filter(is_owed)
            .try_for_each(|news| self.take(news, board, console))
    }

    fn show(&mut self, heard: &Heard, board: &Connection, console: &mut Console) -> Result<()> {
        let Heard { frame, dbm, .. } = heard;
        self.frames += 1;
        if let Some((pcap, path)) = &mut self.pcap {
            // One file never mixes dBm with levels over full scale.
            let in_dbm = board.status().reads_dbm();
            let rssi_db = if in_dbm { dbm.map(f32::from) } else { frame.rssi_db };
            let written =
                pcap.write_on(&Frame { rssi_db, ..frame.clone() }, heard.time, heard.channel);
            written.map_err(|cause| unwritten(path, &cause))?;
        }
        // A radio with an address hears only the acknowledgements of its own frames, which `send` tells of.
        let is_ack = Control::of(&frame.psdu).and_then(Control::kind) == Some(FrameType::Ack);
        if self.silent || (is_ack && !board.mac_settings().promiscuous) {
            return Ok(());
        }
        let (time, channel) = (heard.time.as_secs_f64(), heard.channel.map(|it| it.number));
        let (psdu, verdict) = (hex::format(&frame.psdu), if frame.fcs_ok { "ok" } else { "BAD" });
        let notes = [
            channel.map(|number| format!(" channel {number}")),
            dbm.map(|dbm| format!(" {dbm} dBm")),
            heard.acknowledged.then(|| " acknowledged".to_owned()),
        ];
        let notes: String = notes.into_iter().flatten().collect();
        let line = Line {
            time,
            frame,
            channel,
            rssi_dbm: *dbm,
            ack_sent: heard.acknowledged,
            dropped: self.dropped,
        };
        console.report(&line, format_args!("{time:.6}{notes} FCS {verdict}: {psdu}"))
    }
}
