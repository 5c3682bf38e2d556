//! `sniff`: frames from a board, as lines and as pcap.

use super::{
    Console,
    extcap::Extcap,
    port_args::{PortArgs, parse_seconds, tell_findings},
};
use chipwright_base::{Error, Result, output::PendingFile};
use chipwright_golden::board::protocol::ability;
use chipwright_radio::{board::Event, hex, pcap, phy::Frame};
use serde::Serialize;
use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

#[derive(clap::Args)]
pub struct Args {
    /// Also write the frames here as they come, or with - to standard output alone
    #[arg(long, value_name = "FILE", conflicts_with = "fifo")]
    pcap: Option<PathBuf>,

    /// Stop after this many frames
    #[arg(long)]
    count: Option<u64>,

    /// Stop after this long
    #[arg(long, value_parser = parse_seconds)]
    seconds: Option<Duration>,

    #[command(flatten)]
    extcap: Extcap,

    #[command(flatten)]
    port: PortArgs,
}

#[derive(Serialize)]
struct Line<'a> {
    /// Seconds from the start of 1970.
    time: f64,
    #[serde(flatten)]
    frame: &'a Frame,
    /// Frames that the board has dropped since the capture began.
    dropped: u64,
}

fn create(path: &Path) -> Result<Box<dyn Write>> {
    Ok(if path == Path::new("-") {
        Box::new(io::stdout())
    } else {
        Box::new(PendingFile::live(path)?)
    })
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    if let Some(answer) = args.extcap.answer() {
        return Console::new(false).report(&(), answer);
    }
    // Wireshark waits until its pipe is opened, while a file should survive a board that is absent.
    let fifo = args.extcap.fifo.as_deref().map(create).transpose()?;
    args.extcap.check()?;
    let mut link = args.port.open(ability::RECEIVES, None)?;
    let (in_wireshark, path) = (fifo.is_some(), args.pcap.as_ref().or(args.extcap.fifo.as_ref()));
    let failed = |cause: io::Error| match cause.kind() {
        // The reader has all that it wants.
        io::ErrorKind::BrokenPipe => std::process::exit(0),
        _ => Error::file("write", &path.cloned().unwrap_or_default(), &cause),
    };
    let kind = if in_wireshark { pcap::LinkType::Ieee802154Tap } else { link.pcap_link() };
    let file = args.pcap.as_deref().map(create).transpose()?.or(fifo);
    let mut pcap = file.map(|file| pcap::Writer::new(file, kind)).transpose().map_err(failed)?;
    let prints = !in_wireshark && path.is_none_or(|path| path != Path::new("-"));
    // Wireshark shows anything on standard error as a fault.
    let remark = |text: String| _ = (!in_wireshark).then(|| eprintln!("{text}"));
    tell_findings(&link, in_wireshark);
    let carrier = link.status().hz().map(|hz| format!(" on {} MHz", hz / 1e6)).unwrap_or_default();
    remark(format!("Listening for {}{carrier}", link.phy()));

    let channel = link.channel();
    let (start, mut frames, mut dropped) = (Instant::now(), 0, 0);
    while args.count != Some(frames) && args.seconds.is_none_or(|most| start.elapsed() < most) {
        match link.listen()? {
            None => {}
            Some(Event::Frame(frame, time)) => {
                frames += 1;
                pcap.iter_mut()
                    .try_for_each(|pcap| pcap.write_on(&frame, time, channel))
                    .map_err(failed)?;
                let (time, psdu) = (time.as_secs_f64(), hex::format(&frame.psdu));
                let verdict = if frame.fcs_ok { "ok" } else { "BAD" };
                if prints {
                    let text = format_args!("{time:.6} FCS {verdict}: {psdu}");
                    console.report(&Line { time, frame: &frame, dropped }, text)?;
                }
            }
            Some(Event::Dropped(count)) => {
                dropped += u64::from(count);
                eprintln!("warning: the board's queue was full, and it dropped {count} frame(s)");
            }
            Some(Event::Damaged(count)) => {
                eprintln!("warning: {count} message(s) were damaged on the serial line");
            }
            Some(Event::Trouble(trouble)) => eprintln!("warning: {trouble}"),
            Some(Event::Closed) => {
                eprintln!("note: the serial port has closed");
                break;
            }
        }
    }
    remark(format!("{frames} frame(s) received, {dropped} dropped"));
    Ok(())
}
