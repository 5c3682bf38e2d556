//! `scan`: the energy and the networks on each channel.

use super::{
    Console,
    heard::warn,
    port_args::{PortArgs, parse_seconds, tell_findings},
};
use chipwright_base::Result;
use chipwright_golden::board::{mac::Settings, protocol::ability};
use chipwright_radio::{board::ChannelSurvey, channel::ChannelList};
use std::time::Duration;

/// The level at which a bar is empty, the dB in each of its marks, and the most marks.
const FLOOR_DBM: i32 = -110;
const DB_PER_MARK: i32 = 3;
const MARKS: usize = 30;

#[derive(clap::Args)]
pub struct Args {
    /// How long to listen on each channel
    #[arg(long, value_name = "SECONDS", default_value = "0.14", value_parser = parse_seconds)]
    dwell: Duration,

    /// Ask for beacons on each channel, which transmits
    #[arg(long)]
    active: bool,

    #[command(flatten)]
    port: PortArgs,
}

fn row(survey: &ChannelSurvey) -> String {
    let or_blank = |value: Option<String>| value.unwrap_or_default();
    let marks =
        survey.energy_dbm.map_or(0, |dbm| (i32::from(dbm) - FLOOR_DBM).max(0) / DB_PER_MARK);
    let networks = survey.networks.iter().map(|it| {
        let level = or_blank(it.rssi_dbm.map(|dbm| format!(", {dbm} dBm")));
        format!("PAN {} ({} frames from {} addresses{level})", it.pan, it.frames, it.devices.len())
    });
    let row = format!(
        "{:>7} {:>8} {:>4}  {:MARKS$}  {}",
        or_blank(survey.channel.map(|number| number.to_string())),
        or_blank(survey.frequency_hz.map(|hz| (hz / 1e6).to_string())),
        or_blank(survey.energy_dbm.map(|dbm| dbm.to_string())),
        "#".repeat((marks as usize).min(MARKS)),
        networks.collect::<Vec<_>>().join("; "),
    );
    row.trim_end().to_owned()
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let needs = ability::RECEIVES
        | ability::MAC
        | ability::TUNES
        | (u8::from(args.active) * ability::SENDS);
    let mut board = args.port.open(needs, None, &Settings::default())?;
    let list: ChannelList = args.port.channel.clone().map_or("all".parse(), Ok)?;
    let channels = match args.port.frequency {
        Some(_) => vec![None],
        None => board.channels(&list)?.into_iter().map(Some).collect(),
    };
    tell_findings(&board, false);
    if !console.is_json() {
        console.report(
            &(),
            format_args!("channel      MHz  dBm  {:MARKS$}  networks", "highest level"),
        )?;
    }
    for channel in channels {
        if channel.is_some() && board.channel().map(|it| it.number) != channel {
            board.retune(channel, None)?;
        }
        // What has been heard so far was on another channel.
        board.take_news();
        let survey = board.survey(args.dwell, args.active)?;
        survey.events.iter().for_each(warn);
        console.report(&survey, row(&survey))?;
    }
    Ok(())
}
