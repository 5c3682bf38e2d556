//! `sniff`: frames from a board, as lines and as pcap.

use super::{
    Console,
    extcap::Extcap,
    heard::{Capture, PATIENCE, create},
    mac_args::MacArgs,
    port_args::{PortArgs, parse_seconds, tell_findings},
};
use chipwright_base::Result;
use chipwright_golden::board::protocol::ability;
use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

#[derive(clap::Args)]
pub struct Args {
    /// Also write the frames here as they come, or with - to standard output alone
    #[arg(long, value_name = "FILE", conflicts_with = "fifo")]
    pcap: Option<PathBuf>,

    /// Whether pcap has a TAP header, with the channel and the level [default: if the board reads dBm, or hops]
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    tap: Option<bool>,

    /// Stop after this many frames
    #[arg(long)]
    count: Option<u64>,

    /// Stop after this long
    #[arg(long, value_parser = parse_seconds)]
    seconds: Option<Duration>,

    /// How long to stay on each of several channels
    #[arg(long, value_name = "SECONDS", default_value = "0.5", value_parser = parse_seconds)]
    dwell: Duration,

    #[command(flatten)]
    extcap: Extcap,

    #[command(flatten)]
    port: PortArgs,

    #[command(flatten)]
    mac: MacArgs,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    if let Some(answer) = args.extcap.answer() {
        return Console::new(false).report(&(), answer);
    }
    // Wireshark waits until its pipe is opened, while a file should survive a board that is absent.
    let fifo = args.extcap.fifo.as_deref().map(create).transpose()?;
    args.extcap.check()?;
    let mut board =
        args.port.open(ability::RECEIVES | args.mac.abilities(), None, &args.mac.settings()?)?;
    let channels =
        args.port.channel.as_ref().map_or(Ok(Vec::new()), |list| board.channels(list))?;
    if let Some(&first) =
        channels.first().filter(|&&it| board.channel().is_none_or(|on| on.number != it))
    {
        board.retune(Some(first), None)?;
    }
    let (in_wireshark, hops) = (fifo.is_some(), channels.len() > 1);
    let mut capture = Capture::default();
    capture.silent = in_wireshark;
    let file = args.pcap.as_deref().map(create).transpose()?.or(fifo);
    if let Some((file, path)) = file.zip(args.pcap.as_ref().or(args.extcap.fifo.as_ref())) {
        let tap = if in_wireshark { Some(true) } else { args.tap.or(hops.then_some(true)) };
        capture.record(file, path, &board, tap)?;
    }
    // Wireshark shows anything on standard error as a fault.
    let remark = |text: String| _ = (!in_wireshark).then(|| eprintln!("{text}"));
    tell_findings(&board, in_wireshark);
    let carrier = board.status().hz().map(|hz| format!(" on {} MHz", hz / 1e6)).unwrap_or_default();
    let place = if hops { format!(" on {} channels in turn", channels.len()) } else { carrier };
    remark(format!("Listening for {}{place}", board.phy()));

    let (start, mut arrived, mut turns) =
        (Instant::now(), Instant::now(), channels.iter().cycle().skip(1));
    while !capture.closed
        && args.count != Some(capture.frames)
        && args.seconds.is_none_or(|most| start.elapsed() < most)
    {
        if let Some(news) = board.poll(PATIENCE)? {
            capture.take(news, &board, console.endless())?;
        }
        if hops && !capture.closed && arrived.elapsed() > args.dwell {
            match board.retune(turns.next().copied(), None) {
                // The news that is left ends with word of that.
                Err(_) if board.has_closed() => {}
                other => other?,
            }
            arrived = Instant::now();
        }
    }
    capture.finish(&mut board, console)?;
    remark(format!("{} frame(s) received, {} dropped", capture.frames, capture.dropped));
    Ok(())
}
