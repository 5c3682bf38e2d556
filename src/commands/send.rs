//! `send`: frames on the air, through a board.

use super::{
    Console,
    heard::{Capture, PATIENCE, create},
    mac_args::{MacArgs, assign},
    port_args::{PortArgs, parse_seconds, tell_findings},
};
use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::{Access, Address, Header, Outcome, Settings};
use chipwright_golden::board::protocol::ability;
use chipwright_radio::board::{Connection, Delivery, News};
use chipwright_radio::hex;
use clap::value_parser;
use serde_json::json;
use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

const CONTENTION: &str = "Channel access";

#[derive(clap::Args)]
pub struct Args {
    /// The frame's bytes, without the FCS. Repeat it for more frames. CODE=HEX gives one a code of its own
    #[arg(long, value_name = "HEX", required = true)]
    psdu: Vec<String>,

    /// The transmitter's level, from 0 to 31 in steps of about 1 dB [default: the board's last]
    #[arg(long, value_parser = value_parser!(u8).range(0..=31))]
    power: Option<u8>,

    /// Wait for each frame's acknowledgement, and fail if none comes
    #[arg(long)]
    ack: bool,

    /// How often to send a frame again if no acknowledgement comes, from 0 to 15 [default: 3]
    #[arg(long, value_name = "N", requires = "ack", value_parser = value_parser!(u8).range(0..=15))]
    retries: Option<u8>,

    /// Show the frames that are heard while sending, and for this long after the last
    #[arg(long, value_name = "SECONDS", value_parser = parse_listen)]
    listen: Option<Duration>,

    /// Also write the frames that are heard here
    #[arg(long, value_name = "FILE", requires = "listen")]
    pcap: Option<PathBuf>,

    #[command(flatten)]
    port: PortArgs,

    /// Back off for a random time and check that the channel is clear before each try: CSMA-CA
    #[arg(long, help_heading = CONTENTION)]
    csma: bool,

    /// How often to back off again from a busy channel, from 0 to 7 [default: 4]
    #[arg(long, value_name = "N", requires = "csma", help_heading = CONTENTION)]
    #[arg(value_parser = value_parser!(u8).range(0..=7))]
    backoffs: Option<u8>,

    /// The least and the greatest back-off exponent, each from 0 to 8 [default: 3,5]
    #[arg(long, value_name = "MIN,MAX", requires = "csma", help_heading = CONTENTION)]
    #[arg(value_parser = parse_exponents)]
    exponents: Option<[u8; 2]>,

    /// The level from which the channel is busy [default: -75, or -30 dB of full scale at a parallel port]
    #[arg(long, value_name = "DBM", requires = "csma", help_heading = CONTENTION)]
    #[arg(allow_hyphen_values = true)]
    busy_dbm: Option<i8>,

    #[command(flatten)]
    mac: MacArgs,
}

fn parse_listen(text: &str) -> Result<Duration> {
    if text.trim().parse() == Ok(0.0) { Ok(Duration::ZERO) } else { parse_seconds(text) }
}

fn parse_exponents(text: &str) -> Result<[u8; 2]> {
    let numbers: Option<Vec<u8>> = text.split(',').map(|it| it.trim().parse().ok()).collect();
    numbers
        .and_then(|it| it.try_into().ok())
        .ok_or_else(|| Error::input("give two numbers, as in 3,5"))
}

/// A frame's own code, if it has one, and its bytes.
fn parse_frame(text: &str, needs_ack: bool) -> Result<(Option<&str>, Vec<u8>)> {
    let (code, digits) =
        text.split_once('=').map_or((None, text), |(code, rest)| (Some(code.trim()), rest));
    let payload = hex::parse(digits)?;
    let cause = match Header::parse(&payload) {
        _ if !needs_ack => None,
        None => Some("it has no whole header of IEEE 802.15.4"),
        Some(header) if header.needs_ack() => None,
        Some(header) if header.destination == Some(Address::BROADCAST) => Some("it is a broadcast"),
        Some(header) if !header.control.wants_ack() => {
            Some("bit 5 of its first byte, which asks for one, is 0")
        }
        Some(_) => Some("only data and commands that have a sequence number get one"),
    };
    match cause {
        Some(cause) => {
            Err(Error::input(format!("no acknowledgement can come for {digits}: {cause}"))
                .help("change the frame, or leave out --ack"))
        }
        None => Ok((code, payload)),
    }
}

impl Args {
    /// The MAC's settings. An acknowledgement may be addressed to the source of the `first` frame.
    fn settings(&self, first: &[u8]) -> Result<Settings> {
        let mut settings = self.mac.settings()?;
        if let Some(header) = Header::parse(first).filter(|_| !self.mac.has_address()) {
            settings.pan = header.source_pan.or(header.destination_pan).unwrap_or(settings.pan);
            header.source.into_iter().for_each(|source| assign(&mut settings, source));
        }
        settings.exponents = self.exponents.unwrap_or(settings.exponents);
        settings.threshold_dbm = self.busy_dbm.unwrap_or(settings.threshold_dbm);
        Ok(settings)
    }

    fn access(&self, payload: &[u8], coded: bool) -> Access {
        let mut access = Access::default();
        access.backoffs = self.csma.then(|| self.backoffs.unwrap_or(Access::USUAL_BACKOFFS));
        if self.ack {
            access.wait_symbols = Connection::ack_wait(payload, coded);
            access.retries = self.retries.unwrap_or(Access::USUAL_RETRIES);
        }
        access
    }
}

/// Prints what came of a frame, and returns whether that is a failure.
fn report(delivery: &Delivery, board: &Connection, console: &mut Console) -> Result<bool> {
    let Delivery { outcome, attempts, .. } = *delivery;
    let (psdu, tries) = (hex::format(&delivery.psdu), format!("{attempts} attempt(s)"));
    let (word, text) = match outcome {
        Outcome::Acknowledged => {
            ("acknowledged", format!("sent {psdu}: acknowledged after {tries}"))
        }
        Outcome::Pending => (
            "acknowledged",
            format!("sent {psdu}: acknowledged after {tries}, with a frame pending"),
        ),
        Outcome::NoAck => ("no-ack", format!("FAILED {psdu}: no acknowledgement after {tries}")),
        Outcome::ChannelBusy => {
            ("channel-busy", format!("FAILED {psdu}: the channel stayed busy, after {tries}"))
        }
        _ => ("sent", format!("sent {psdu}")),
    };
    let line = json!({
        "psdu": psdu, "frequency_hz": board.status().hz(), "link": board.findings(), "outcome": word,
        "acknowledged": word == "acknowledged", "attempts": attempts, "pending": outcome == Outcome::Pending,
    });
    console.report(&line, text)?;
    Ok(matches!(outcome, Outcome::NoAck | Outcome::ChannelBusy))
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let parse = |text| parse_frame(text, args.ack).map_err(|error| error.at("--psdu"));
    let frames = args.psdu.iter().map(|text| parse(text)).collect::<Result<Vec<_>>>()?;
    args.port.check_one_channel()?;
    if args.pcap.as_ref().is_some_and(|path| path.as_os_str() == "-") {
        return Err(Error::input(
            "--pcap needs a file here, since standard output tells what came of each frame",
        ));
    }
    // A frame that the board acknowledges must be shown.
    let listens = args.listen.is_some() || args.mac.auto_ack;
    let needs = [
        (true, ability::SENDS),
        (listens, ability::RECEIVES),
        (args.ack || args.csma, ability::MAC),
    ];
    let needs = needs
        .iter()
        .fold(args.mac.abilities(), |all, &(needed, bit)| all | (u8::from(needed) * bit));
    let mut board = args.port.open(needs, args.power, &args.settings(&frames[0].1)?)?;
    // Opening takes the usual threshold for none, and gives a converter another.
    if let Some(dbm) = args.busy_dbm.filter(|&dbm| dbm != board.mac_settings().threshold_dbm) {
        let mut settings = board.mac_settings().clone();
        settings.threshold_dbm = dbm;
        board.configure(settings)?;
    }
    let check =
        |(code, payload): &(_, Vec<u8>)| board.check(payload).and_then(|()| board.is_coded(*code));
    let coded = frames.iter().map(check).collect::<Result<Vec<bool>>>()?;
    let mut capture = Capture::default();
    args.pcap.iter().try_for_each(|path| capture.record(create(path)?, path, &board, None))?;
    tell_findings(&board, false);
    if board.findings().is_some_and(|findings| findings.synchronised.is_none()) {
        eprintln!(
            "note: the FPGA has no SPI to the radio chip, so it cannot tell whether the chip takes the frames"
        );
    }

    let mut failures = 0;
    for ((_, payload), coded) in frames.iter().zip(coded) {
        let delivery = board.transmit(payload, coded, args.access(payload, coded));
        for news in
            board.take_news().into_iter().filter(|news| listens || !matches!(news, News::Heard(_)))
        {
            capture.take(news, &board, console)?;
        }
        failures += usize::from(report(&delivery?, &board, console)?);
    }
    let start = Instant::now();
    while !capture.closed && args.listen.is_some_and(|time| start.elapsed() < time) {
        board.poll(PATIENCE)?.map_or(Ok(()), |news| capture.take(news, &board, console))?;
    }
    capture.finish(&mut board, console)?;
    match failures {
        0 => Ok(()),
        _ => {
            Err(Error::check(format!("{failures} of {} frame(s) were not delivered", frames.len())))
        }
    }
}
