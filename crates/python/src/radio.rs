//! `tx` and `rx`, on files.

use crate::code::{Flags, request};
use crate::errors::Result;
use chipwright_base::notice;
use chipwright_radio::{
    format::Format,
    phy::{Modem, PHYS, Phy, Settings},
    receive::Station,
    recording::Recording,
    transmit::{Layout, write},
};
use pyo3::prelude::*;
use serde_json::{Value, json};
use std::path::PathBuf;

/// A PHY's name, its code, the flags of both, and its engine.
type Radio = (String, Option<String>, Flags, String);

fn modem((phy, code, flags, engine): Radio) -> Result<Box<dyn Modem>> {
    let is_of_phy =
        |name: &str| PHYS.iter().flat_map(|phy| phy.flags).any(|flag| flag.name == name);
    let (of_phy, of_code): (Flags, Flags) =
        flags.into_iter().partition(|(name, _)| is_of_phy(name));
    let settings = Settings {
        code: request(code, of_code),
        engine: engine.parse()?,
        flags: of_phy.into_iter().collect(),
    };
    Ok(Phy::named(&phy)?.open(&settings)?)
}

/// Writes the frames to `path` as cf32, and returns the rate of the samples.
#[pyfunction]
pub fn transmit(
    py: Python<'_>,
    radio: Radio,
    payloads: Vec<Vec<u8>>,
    layout: (Option<f64>, f64, f64),
    path: PathBuf,
) -> Result<f64> {
    let (rate, offset_hz, gap) = layout;
    py.detach(|| {
        let modem = modem(radio)?;
        let layout = Layout {
            format: Format::Cf32,
            rate: rate.unwrap_or(modem.sample_rate()),
            offset_hz,
            gap,
        };
        write(modem.as_ref(), &payloads, layout, &path)?;
        Ok(layout.rate)
    })
}

/// The frames in the recording at `path`, as JSON.
#[pyfunction]
pub fn receive(
    py: Python<'_>,
    radio: Radio,
    path: PathBuf,
    tuning: (Option<f64>, f64, Option<f64>),
    search: (Option<String>, String),
) -> Result<String> {
    let ((rate, offset_hz, centre_hz), (channels, spectrum)) = (tuning, search);
    py.detach(|| {
        let (modem, mut recording, mut frames) =
            (modem(radio)?, Recording::new(&path, None, rate)?, Vec::new());
        recording.centre_hz = centre_hz.or(recording.centre_hz);
        let mut station = match channels {
            Some(list) => Station::on_channels(modem.as_ref(), list.parse()?, spectrum.parse()?)?,
            None => Station::new(modem.as_ref(), offset_hz, spectrum.parse()?)?,
        };
        let notes = station.listen(&recording, &mut |frame, channel| {
            let mut frame = json!(frame);
            frame["channel"] = json!(channel.map(|it| it.number));
            frames.push(frame);
            Ok(())
        })?;
        notes.iter().for_each(notice::note);
        Ok(Value::Array(frames).to_string())
    })
}
