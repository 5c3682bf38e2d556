//! `rcp`: a board as OpenThread's radio co-processor.

use super::{
    Console,
    heard::warn,
    port_args::{PortArgs, tell_findings},
};
use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::{Address, Settings};
use chipwright_golden::board::protocol::ability;
use chipwright_radio::rcp::{Bridge, CodedTo};
use serde_json::json;

#[derive(clap::Args)]
pub struct Args {
    /// The radio's own EUI-64, in 16 hexadecimal digits [default: a random one]
    #[arg(long, value_name = "HEX", value_parser = parse_eui64)]
    eui64: Option<u64>,

    /// The addresses to which frames go in the design's payload code, or all [default: those that use it]
    #[arg(long, value_name = "ADDRESSES", value_delimiter = ',')]
    coded_to: Vec<CodedTo>,

    #[command(flatten)]
    port: PortArgs,
}

fn parse_eui64(text: &str) -> Result<u64> {
    match text.parse() {
        Ok(Address::Extended(eui64)) => Ok(eui64),
        _ => Err(Error::input("write 16 hexadecimal digits, as in 02:00:00:00:00:00:00:01")),
    }
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    args.port.check_one_channel()?;
    let needs = ability::RECEIVES | ability::SENDS | ability::MAC | ability::TUNES;
    let board = args.port.open(needs, None, &Settings::default())?;
    tell_findings(&board, false);
    let mut bridge = Bridge::new(board, args.eui64, &args.coded_to)?;
    let port = bridge.port();
    let url = format!("spinel+hdlc+uart://{port}");
    eprintln!("OpenThread's radio URL is {url}");
    console.report(&json!({"port": port, "radio_url": url}), &port)?;
    bridge.serve(&mut |event| warn(&event))
}
