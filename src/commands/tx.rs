//! `tx`: frames to I/Q samples.

use super::{Console, phy_args::PhyArgs};
use chipwright_base::Result;
use chipwright_radio::{
    format::Format,
    hex,
    transmit::{self, Layout},
    tuning::parse_hz,
};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The frame's bytes, without the FCS. Repeat it for more frames
    #[arg(long, value_name = "HEX", required = true)]
    psdu: Vec<String>,

    /// A raw file, NAME.wav, NAME.sigmf-data for a SigMF pair, or - for standard output
    #[arg(long, value_name = "FILE")]
    out: PathBuf,

    /// Samples per second [default: the PHY's own]
    #[arg(long, value_name = "HZ", value_parser = parse_hz, allow_hyphen_values = true)]
    rate: Option<f64>,

    /// cf32, cs16, cs8, cu8 or cf64 [default: by the file's extension, cs16 in WAV, or else cf32]
    #[arg(long)]
    format: Option<Format>,

    /// How far above the centre to put the channel
    #[arg(long, value_name = "HZ", default_value = "0")]
    #[arg(value_parser = parse_hz, allow_hyphen_values = true)]
    offset_hz: f64,

    /// Microseconds of silence between frames
    #[arg(long, value_name = "US", default_value = "640")]
    gap_us: f64,

    #[command(flatten)]
    phy: PhyArgs,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let parse = |text: &String| hex::parse(text).map_err(|error| error.at("--psdu"));
    let payloads = args.psdu.iter().map(parse).collect::<Result<Vec<_>>>()?;
    let modem = args.phy.modem()?;
    let layout = Layout {
        format: args.format.unwrap_or(Layout::usual_format(&args.out)),
        rate: args.rate.unwrap_or(modem.sample_rate()),
        offset_hz: args.offset_hz,
        gap: args.gap_us * 1e-6,
    };
    let sent = transmit::write(modem.as_ref(), &payloads, layout, &args.out)?;
    if args.out.as_os_str() == "-" {
        return Ok(());
    }
    let (file, Layout { format, rate, .. }) = (args.out.display().to_string(), layout);
    sent.iter().try_for_each(|frame| {
        let (psdu, sample, samples) = (hex::format(&frame.psdu), frame.sample, frame.samples);
        console.report(
            &json!({"file": file, "psdu": psdu, "sample": sample, "samples": samples, "rate": rate}),
            format_args!("{file}: {psdu}, {samples} samples of {format} at {rate} Hz"),
        )
    })
}
