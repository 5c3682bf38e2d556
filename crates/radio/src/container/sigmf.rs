//! SigMF: samples in `NAME.sigmf-data`, described by the JSON in `NAME.sigmf-meta`.

use crate::format::Format;
use chipwright_base::{Error, Result, text};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

/// What a receiver needs of the metadata.
pub struct Metadata {
    pub data: PathBuf,
    pub format: Format,
    pub big_endian: bool,
    pub rate: Option<f64>,
    /// Bytes before and after the samples.
    pub header_bytes: u64,
    pub trailing_bytes: u64,
}

/// The metadata and data files of the recording that `path` names by either, or by their stem.
pub fn pair(path: &Path) -> Option<(PathBuf, PathBuf)> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let sibling = |extension: &str| path.with_extension(extension);
    if extension == "sigmf-meta" {
        return Some((path.to_owned(), sibling("sigmf-data")));
    }
    if extension == "sigmf-data" {
        return Some((sibling("sigmf-meta"), path.to_owned()));
    }
    let mut meta = path.as_os_str().to_owned();
    meta.push(".sigmf-meta");
    let meta = PathBuf::from(meta);
    (!path.exists() && meta.exists()).then(|| (meta.clone(), meta.with_extension("sigmf-data")))
}

pub fn read(meta: &Path, data: PathBuf) -> Result<Metadata> {
    parse(&text::read(meta)?, data).map_err(|error| error.at(meta.display()))
}

fn parse(source: &str, data: PathBuf) -> Result<Metadata> {
    let root: Value = serde_json::from_str(source)
        .map_err(|cause| Error::input(format!("this is not the JSON of SigMF: {cause}")))?;
    let global = &root["global"];
    let datatype = global["core:datatype"].as_str();
    let datatype = datatype.ok_or_else(|| Error::input("\"global\" has no \"core:datatype\""))?;
    let lower = datatype.trim().to_lowercase();
    let format = lower.trim_end_matches("_le").trim_end_matches("_be").parse().map_err(|_| {
        Error::input(format!("samples of type {datatype:?} cannot be read"))
            .note("the readable types are complex: cf64, cf32, ci16, ci8 and cu8")
    })?;
    let number = |holder: &Value, key: &str| match &holder[key] {
        Value::Null => Ok(None),
        value => (value.as_f64().or_else(|| value.as_str()?.trim().parse().ok()))
            .filter(|number| *number >= 0.0)
            .map(Some)
            .ok_or_else(|| Error::input(format!("{key:?} is {value}, which is no size or rate"))),
    };
    if number(global, "core:num_channels")?.is_some_and(|channels| channels != 1.0) {
        return Err(Error::input("the recording interleaves several channels").help("extract one"));
    }
    for capture in root["captures"].as_array().into_iter().flatten().skip(1) {
        if number(capture, "core:header_bytes")?.is_some_and(|bytes| bytes > 0.0) {
            return Err(Error::input("headers between the captures cannot be skipped"));
        }
    }
    // SigMF keeps a data file of another name in the same directory.
    let named = global["core:dataset"].as_str().and_then(|name| Path::new(name).file_name());
    Ok(Metadata {
        data: named.map_or(data.clone(), |name| data.with_file_name(name)),
        format,
        big_endian: lower.ends_with("_be"),
        rate: number(global, "core:sample_rate")?,
        header_bytes: number(&root["captures"][0], "core:header_bytes")?.unwrap_or(0.0) as u64,
        trailing_bytes: number(global, "core:trailing_bytes")?.unwrap_or(0.0) as u64,
    })
}

/// The metadata of a recording with frames at `spans`, each a first sample and a count.
pub fn describe(format: Format, rate: f64, spans: &[(u64, u64)]) -> String {
    let annotation = |&(start, count): &(u64, u64)| json!({"core:sample_start": start, "core:sample_count": count});
    let root = json!({
        "global": {
            "core:datatype": format.sigmf_name(),
            "core:sample_rate": rate,
            "core:version": "1.0.0",
            "core:recorder": "chipwright",
        },
        "captures": [{"core:sample_start": 0}],
        "annotations": spans.iter().map(annotation).collect::<Vec<_>>(),
    });
    format!("{root:#}\n")
}
