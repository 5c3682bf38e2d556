//! What gqrx, SDR# and SDR++ put into a file's name.

use super::Description;
use crate::{format::Format, tuning::parse_hz};
use std::{path::Path, time::SystemTime};

/// A date and a time of day in UTC, as `20240131` and `235959`.
fn moment(date: &str, time: &str) -> Option<SystemTime> {
    let [year, month, day] = [date.get(..4)?, date.get(4..6)?, date.get(6..)?];
    let [hour, minute, second] = [time.get(..2)?, time.get(2..4)?, time.get(4..)?];
    humantime::parse_rfc3339(&format!("{year}-{month}-{day}T{hour}:{minute}:{second}Z")).ok()
}

pub fn describe(path: &Path) -> Description {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let plain = Description {
        data: path.to_owned(),
        format: Format::of_path(path),
        ..Description::default()
    };
    let whole = |word: &str| word.parse::<u64>().ok().filter(|&it| it > 0).map(|it| it as f64);
    let hertz = |word: &str| parse_hz(word).ok().filter(|_| word.ends_with("hz"));
    match stem.split('_').collect::<Vec<_>>()[..] {
        [.., "gqrx", date, time, centre, rate, "fc"] => Description {
            rate: whole(rate),
            centre_hz: whole(centre),
            start: moment(date, time),
            ..plain
        },
        [.., "sdrsharp", date, time, centre, "iq"] => {
            let start = time.strip_suffix('z').and_then(|time| moment(date, time));
            Description { centre_hz: hertz(centre), start, ..plain }
        }
        // SDR++ writes the local time, and not its zone.
        [.., "baseband", centre, _, _] => Description { centre_hz: hertz(centre), ..plain },
        _ => plain,
    }
}

#[test]
fn each_programs_name_is_read() {
    let noon = Some(SystemTime::UNIX_EPOCH + std::time::Duration::from_secs(1_706_702_405));
    for (name, expected) in [
        ("a/gqrx_20240131_120005_2425000000_8000000_fc.raw", (Some(8e6), Some(2425e6), noon)),
        ("SDRSharp_20240131_120005Z_868300kHz_IQ.wav", (None, Some(868.3e6), noon)),
        ("baseband_2425000000Hz_12-00-05_31-01-2024.wav", (None, Some(2425e6), None)),
        ("gqrx_é_é_x_0_fc.raw", (None, None, None)),
        ("pass_2425000000Hz.cf32", (None, None, None)),
    ] {
        let found = describe(Path::new(name));
        assert_eq!((found.rate, found.centre_hz, found.start), expected, "{name}");
    }
}
