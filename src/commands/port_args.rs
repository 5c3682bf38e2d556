//! How to reach a radio board, and how to tune it.

use super::{CodeArgs, phy_args::PhyFlags};
use chipwright_base::{Error, Result};
use chipwright_golden::board::{mac, protocol};
use chipwright_radio::{
    board::{BoardSettings, Connection},
    channel::ChannelList,
    tuning::parse_hz,
};
use clap::value_parser;
use std::time::Duration;

#[derive(clap::Args)]
pub struct PortArgs {
    /// The board's serial port, such as /dev/ttyUSB1
    #[arg(long)]
    port: Option<String>,

    /// The speed that the design was built for
    #[arg(long, default_value_t = protocol::BAUD as u32, value_parser = value_parser!(u32).range(1..))]
    baud: u32,

    /// An O-QPSK channel: 11 to 26, or one of --band. `sniff` and `scan` also take a list, as in
    /// 15,20, 11-26 or all [default: the board's last, or for `scan` all]
    #[arg(long, conflicts_with = "frequency")]
    pub channel: Option<ChannelList>,

    /// The carrier, in steps of 25 kHz, such as 868.3M
    #[arg(long, value_name = "HZ", value_parser = parse_hz)]
    pub frequency: Option<f64>,

    /// The delay from the AT86RF215's clock to its data: 0 to 3, for 1.9 to 4.9 ns [default: the best that the board finds]
    #[arg(long, value_parser = value_parser!(u8).range(0..=3))]
    skew: Option<u8>,

    /// How long to wait for each answer
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds)]
    timeout: Duration,

    /// The physical layer that the board must have
    #[arg(long)]
    phy: Option<String>,

    #[command(flatten)]
    flags: PhyFlags,

    #[command(flatten)]
    code: CodeArgs,
}

pub fn parse_seconds(text: &str) -> Result<Duration> {
    let seconds = text.trim().parse().ok().filter(|seconds| (1e-3..1e9).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or_else(|| Error::input("give seconds, from 0.001 up"))
}

/// Tells what the board found of its link. If it must be `quiet`, only what is wrong.
pub fn tell_findings(link: &Connection, quiet: bool) {
    let Some(findings) = link.findings() else { return };
    if !quiet {
        eprintln!("Link: {findings}");
    }
    findings.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
}

impl PortArgs {
    /// Refuses a list of channels.
    pub fn check_one_channel(&self) -> Result<()> {
        match &self.channel {
            Some(list) if !list.is_single() => {
                Err(Error::input("--channel takes one channel here"))
            }
            _ => Ok(()),
        }
    }

    /// The board, on the first of its channels. It must have the protocol's bits of `abilities`.
    pub fn open(
        &self,
        abilities: u8,
        power: Option<u8>,
        mac: &mac::Settings,
    ) -> Result<Connection> {
        let port = self.port.as_deref().ok_or_else(|| {
            Error::input("no serial port is named").help("give --port, as in --port /dev/ttyUSB1")
        })?;
        let settings = BoardSettings {
            phy: self.phy.clone(),
            flags: self.flags.0.clone(),
            code: self.code.request(),
            channel: self.channel.as_ref().and_then(ChannelList::first),
            hz: self.frequency,
            power,
            skew: self.skew,
        };
        Connection::open_with(port, self.baud, self.timeout, abilities, &settings, mac)
    }
}
