//! A curve's code and channel in a reader's terms. Result files keep them in a terse form.

use chipwright_golden::params::Params;
use serde::{Deserialize, Serialize};

/// A channel's pace and spread in the units that the user gave them in. A curve has them in chips.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Units {
    doppler_hz: Option<f64>,
    delay_spread_ns: Option<f64>,
}

/// `value` to three figures.
fn rounded(value: f64) -> String {
    let plain = format!("{value:.2e}").parse().unwrap_or(value);
    if plain != 0.0 && plain.abs() < 1e-3 { format!("{plain:e}") } else { plain.to_string() }
}

impl Units {
    /// Those among a link's flags.
    pub fn of(params: &Params) -> Self {
        let number = |flag| params.text(flag)?.trim().parse().ok();
        Self { doppler_hz: number("doppler-hz"), delay_spread_ns: number("delay-spread-ns") }
    }

    /// A curve's `channel` in words.
    pub fn channel(&self, channel: &str) -> String {
        let word = |word: &str| {
            let (key, value) = word.split_once('=').unwrap_or((word, ""));
            let number = || {
                value
                    .trim_end_matches(|c: char| c.is_alphabetic() || c == '/')
                    .parse()
                    .map_or(value.to_owned(), rounded)
            };
            match (key, self.doppler_hz, self.delay_spread_ns) {
                ("awgn", ..) => "white noise".to_owned(),
                ("bsc", ..) => "binary symmetric channel".to_owned(),
                ("rayleigh", ..) => "Rayleigh fading".to_owned(),
                ("rician", ..) => "Rician fading".to_owned(),
                ("no-csi", ..) => "no channel state at the receiver".to_owned(),
                ("K", ..) => format!("K = {} dB", number()),
                ("coherence", ..) if value == "frame" => "a fade for each frame".to_owned(),
                ("coherence", ..) if value == "1" => "a fade for each chip".to_owned(),
                ("coherence", ..) => format!("a fade for every {value} chips"),
                ("doppler", Some(hz), _) => format!("Doppler shift {hz} Hz"),
                ("doppler", None, _) => format!("Doppler shift {} of the chip rate", number()),
                ("spread", _, Some(ns)) => format!("delay spread {ns} ns"),
                ("spread", _, None) => format!("delay spread {} chips", number()),
                _ => word.replace('=', " "),
            }
        };
        Vec::from_iter(channel.split_whitespace().map(word)).join(", ")
    }
}

/// A curve's `label`, with `, puncture 3/4` for each flag like ` puncture=3/4`.
pub fn code(label: &str) -> String {
    let mut words = label.split(' ');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |text, word| match word.split_once('=') {
        Some((flag, "true")) => format!("{text}, {flag}"),
        Some((flag, value)) => format!("{text}, {flag} {value}"),
        None => format!("{text} {word}"),
    })
}
