//! `rx`: I/Q samples to frames.

use super::{Console, phy_args::PhyArgs};
use chipwright_base::{Error, Result, output::PendingFile};
use chipwright_radio::{
    channel::ChannelList,
    format::Format,
    hex, pcap,
    phy::{Frame, Modem},
    receive::{Spectrum, Station},
    recording::Recording,
    tuning::parse_hz,
};
use serde::Serialize;
use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    time::{Duration, UNIX_EPOCH},
};

#[derive(clap::Args)]
pub struct Args {
    /// Raw I/Q files, WAV files, SigMF recordings, or - for standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Samples per second [default: the recording's own, or the PHY's]
    #[arg(long, value_name = "HZ", value_parser = parse_hz, allow_hyphen_values = true)]
    rate: Option<f64>,

    /// cf32, cs16, cs8, cu8 or cf64 [default: the recording's own, by the file's extension, or cf32]
    #[arg(long)]
    format: Option<Format>,

    /// How far above the centre the channel is
    #[arg(long, value_name = "HZ", default_value = "0")]
    #[arg(value_parser = parse_hz, allow_hyphen_values = true)]
    offset_hz: f64,

    /// The channels to hear at once: 15,20 or 11-26 or all
    #[arg(long, value_name = "LIST", conflicts_with = "offset_hz")]
    channel: Option<ChannelList>,

    /// The frequency at the recording's centre [default: SigMF's, or by the file's name]
    #[arg(long, value_name = "HZ", value_parser = parse_hz, alias = "center-hz")]
    centre_hz: Option<f64>,

    /// normal, inverted (I and Q swapped), or auto to try a file both ways
    #[arg(long, default_value = "auto")]
    spectrum: Spectrum,

    /// Also write the frames here for Wireshark, or with - to standard output alone
    #[arg(long, value_name = "FILE")]
    pcap: Option<PathBuf>,

    /// Give each O-QPSK frame in the pcap a header with its channel, level and link quality, as --channel does
    #[arg(long, requires = "pcap")]
    tap: bool,

    #[command(flatten)]
    phy: PhyArgs,
}

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    #[serde(flatten)]
    frame: &'a Frame,
    #[serde(skip_serializing_if = "Option::is_none")]
    channel: Option<u16>,
    /// Seconds from the start of 1970.
    #[serde(skip_serializing_if = "Option::is_none")]
    time: Option<f64>,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let modem = args.phy.modem()?;
    let describe = |path: &PathBuf| {
        let mut recording = Recording::new(path, args.format, args.rate)?;
        recording.centre_hz = args.centre_hz.or(recording.centre_hz);
        Ok(recording)
    };
    let recordings = args.files.iter().map(describe).collect::<Result<Vec<_>>>()?;
    let pcap = args.pcap.as_ref().and_then(|path| fs::canonicalize(path).ok());
    if pcap.is_some_and(|pcap| recordings.iter().any(|recording| recording.is_in(&pcap))) {
        return Err(Error::input("--pcap names a recording, which it would overwrite"));
    }
    // A stream's frames are wanted as they come, and cannot be had again.
    let live = !recordings.iter().all(Recording::is_file);
    let work = |console: &mut Console| receive(&args, modem.as_ref(), &recordings, live, console);
    if live { work(console.endless()) } else { console.all_or_nothing(work) }
}

fn receive(
    args: &Args,
    modem: &dyn Modem,
    recordings: &[Recording],
    live: bool,
    console: &mut Console,
) -> Result<()> {
    let mut station = match args.channel.clone() {
        Some(channels) => Station::on_channels(modem, channels, args.spectrum)?,
        None => Station::new(modem, args.offset_hz, args.spectrum)?,
    };
    let link = match modem.link() {
        pcap::LinkType::Ieee802154 if args.tap || args.channel.is_some() => {
            pcap::LinkType::Ieee802154Tap
        }
        link => link,
    };
    let failed =
        |cause: io::Error| Error::file("write", &args.pcap.clone().unwrap_or_default(), &cause);
    let is_piped = args.pcap.as_deref() == Some(Path::new("-"));
    let create =
        |path: &Path| if live { PendingFile::live(path) } else { PendingFile::create(path) };
    let mut capture = args.pcap.as_deref().filter(|_| !is_piped).map(create).transpose()?;
    let (out, mut console): (Option<&mut dyn Write>, _) = match is_piped {
        true => (Some(console), None),
        false => (capture.as_mut().map(|file| file as _), Some(console)),
    };
    let mut pcap = out.map(|out| pcap::Writer::new(out, link)).transpose().map_err(failed)?;
    let mut latest = Duration::ZERO;
    for (path, recording) in args.files.iter().zip(recordings) {
        let (file, rate) = (path.display().to_string(), station.rate(recording));
        let dated = recording.start.and_then(|start| start.duration_since(UNIX_EPOCH).ok());
        let start = dated.unwrap_or(latest);
        let notes = station.listen(recording, &mut |frame, channel| {
            let time = start + Duration::from_secs_f64(frame.sample as f64 / rate);
            latest = latest.max(time);
            pcap.iter_mut()
                .try_for_each(|pcap| pcap.write_on(&frame, time, channel))
                .map_err(failed)?;
            let (psdu, verdict) =
                (hex::format(&frame.psdu), if frame.fcs_ok { "ok" } else { "BAD" });
            let (channel, time) = (channel.map(|it| it.number), dated.map(|_| time.as_secs_f64()));
            let place =
                channel.filter(|_| args.channel.is_some()).map(|it| format!("channel {it}, "));
            let text = format!(
                "{file}: {}sample {}, FCS {verdict}: {psdu}",
                place.unwrap_or_default(),
                frame.sample
            );
            let line = Line { file: &file, frame: &frame, channel, time };
            console.iter_mut().try_for_each(|console| console.report(&line, &text))
        });
        for note in notes.map_err(|error| error.at(&file))? {
            eprintln!("note: {file}: {note}");
        }
    }
    capture.map_or(Ok(()), PendingFile::commit)
}
