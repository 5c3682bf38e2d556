//! How to reach a radio board, and how to tune it.

use super::{CodeArgs, phy_args::PhyFlags};
use chipwright_base::{Error, Result};
use chipwright_golden::board::protocol;
use chipwright_radio::{
    board::{BoardSettings, Connection},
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

    /// An O-QPSK channel: 11 to 26, or one of --band [default: the board's last]
    #[arg(long, conflicts_with = "frequency")]
    channel: Option<u16>,

    /// The carrier, in steps of 25 kHz, such as 868.3M
    #[arg(long, value_name = "HZ", value_parser = parse_hz)]
    frequency: Option<f64>,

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
    /// The board, which must have the protocol's bit of `ability`.
    pub fn open(&self, ability: u8, power: Option<u8>) -> Result<Connection> {
        let port = self.port.as_deref().ok_or_else(|| {
            Error::input("no serial port is named").help("give --port, as in --port /dev/ttyUSB1")
        })?;
        let settings = BoardSettings {
            phy: self.phy.clone(),
            flags: self.flags.0.clone(),
            code: self.code.request(),
            channel: self.channel,
            hz: self.frequency,
            power,
            skew: self.skew,
        };
        Connection::open(port, self.baud, self.timeout, ability, &settings)
    }
}
