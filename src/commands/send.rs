//! `send`: frames on the air, through a board.

use super::{
    Console,
    port_args::{PortArgs, tell_findings},
};
use chipwright_base::Result;
use chipwright_golden::board::protocol::ability;
use chipwright_radio::hex;
use serde_json::json;

#[derive(clap::Args)]
pub struct Args {
    /// The frame's bytes, without the FCS. Repeat it for more frames
    #[arg(long, value_name = "HEX", required = true)]
    psdu: Vec<String>,

    /// The transmitter's level, from 0 to 31 in steps of about 1 dB [default: the board's last]
    #[arg(long, value_parser = clap::value_parser!(u8).range(0..=31))]
    power: Option<u8>,

    #[command(flatten)]
    port: PortArgs,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let parse = |text: &String| hex::parse(text).map_err(|error| error.at("--psdu"));
    let payloads = args.psdu.iter().map(parse).collect::<Result<Vec<_>>>()?;
    let mut link = args.port.open(ability::SENDS, args.power)?;
    payloads.iter().try_for_each(|payload| link.check(payload))?;
    tell_findings(&link, false);
    if link.findings().is_some_and(|findings| findings.synchronised.is_none()) {
        eprintln!(
            "note: the FPGA has no SPI to the radio chip, so it cannot tell whether the chip takes the frames"
        );
    }
    payloads.iter().try_for_each(|payload| {
        let (psdu, hz) = (hex::format(&link.send(payload)?), link.status().hz());
        let report = json!({"psdu": psdu, "frequency_hz": hz, "link": link.findings()});
        console.report(&report, format_args!("sent {psdu}"))
    })
}
