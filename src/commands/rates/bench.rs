//! `bench`: the speed of the software decoders, beside their peers.

use crate::commands::{Console, code_args::CodeArgs};
use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_link::{Setup, bench};
use serde_json::json;
use std::{num::NonZero, time::Duration};

#[derive(clap::Args)]
pub struct Args {
    /// Payload bits in a frame [default: the code's; or, with no code, 2048 of wifi-k7]
    #[arg(long, value_name = "N")]
    frame_bits: Option<usize>,

    /// The frames' Eb/N0 [default: 3, or as much more as the code needs to decode most of them]
    #[arg(long, value_name = "DB", allow_negative_numbers = true)]
    ebn0: Option<f64>,

    /// Threads to compare with one
    #[arg(long, value_name = "T", default_value = "2")]
    threads: NonZero<usize>,

    /// How long to go on taking turns; each decoder's quickest batch counts
    #[arg(long, value_name = "S", default_value_t = 5.0)]
    seconds: f64,

    /// On how many frames the errors of the model and its peers are counted
    #[arg(long, value_name = "N", default_value_t = 6400,
          value_parser = clap::value_parser!(u32).range(0..=10_000_000))]
    frames: u32,

    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    if !(0.0..=3600.0).contains(&args.seconds) {
        return Err(Error::input("--seconds must be from 0 to 3600"));
    }
    if args.ebn0.is_some_and(|db| !(-20.0..=40.0).contains(&db)) {
        return Err(Error::input("--ebn0 must be from -20 to 40 (dB)"));
    }
    if cfg!(debug_assertions) {
        eprintln!("note: this build keeps overflow checks; a release build is faster");
    }
    let mut setup = Setup { frame_bits: args.frame_bits, ..Setup::new(args.code.request()) };
    if setup.code == Request::default() {
        setup.code = Request::named("wifi-k7");
        setup.frame_bits.get_or_insert(2048);
    }
    let ebn0_db = args.ebn0.map_or_else(|| bench::working_point(&setup), Ok)?;
    let speeds =
        bench::compare(&setup, ebn0_db, args.threads, Duration::from_secs_f64(args.seconds))?;
    speeds.speeds.missing.iter().for_each(|peer| eprintln!("warning: {peer}"));
    let errors = bench::tally_at(&setup, ebn0_db, args.frames as usize)?;
    let counts = errors.as_ref().map(|tally| format!("\n\n{tally}")).unwrap_or_default();
    let mut report = json!(speeds);
    report["errors"] = json!(errors);
    console.report(&report, format_args!("{speeds}{counts}"))
}
