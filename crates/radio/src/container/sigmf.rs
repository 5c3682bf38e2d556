//! SigMF: samples in `NAME.sigmf-data`, described by the JSON in `NAME.sigmf-meta`. An archive is a
//! tar file of both.

use super::Description;
use crate::format::{Format, Integers};
use chipwright_base::{Error, Result, text};
use serde_json::{Value, json};
use std::{
    fs::File,
    io::{self, Read, Seek},
    path::{Path, PathBuf},
};

/// The most bytes of metadata in an archive.
const MOST_BYTES: u64 = 16 << 20;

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

pub(super) fn read(meta: &Path, data: PathBuf) -> Result<Description> {
    parse(&text::read(meta)?, data).map_err(|error| error.at(meta.display()))
}

/// The one recording in an archive, which is read where it lies.
pub(super) fn read_archive(mut file: File, path: &Path) -> Result<Description> {
    let (mut metadata, mut extents) = (Vec::new(), Vec::new());
    let mut list = || -> io::Result<()> {
        file.rewind()?;
        for entry in tar::Archive::new(&file).entries_with_seek()? {
            let entry = entry?;
            let name = entry.path()?.into_owned();
            // macOS adds a hidden twin of each file.
            let is_twin =
                name.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"._"));
            if name.extension().is_some_and(|it| it == "sigmf-meta")
                && !is_twin
                && metadata.len() < 2
            {
                let mut bytes = Vec::new();
                entry.take(MOST_BYTES).read_to_end(&mut bytes)?;
                metadata.push((name, bytes));
            } else if entry.header().entry_type().is_file() {
                extents.push((name, entry.raw_file_position(), entry.size()));
            }
        }
        Ok(())
    };
    list().map_err(|cause| Error::input("the archive is damaged").because(cause))?;
    let refusal = |holds: &str| {
        Error::input(format!("the archive holds {holds}"))
            .help("unpack it with `tar xf`, and name the files")
    };
    let [(name, bytes)] = &metadata[..] else {
        return Err(refusal(if metadata.is_empty() {
            "no SigMF metadata"
        } else {
            "several recordings"
        }));
    };
    let inner = parse(&text::decode(bytes)?, name.with_extension("sigmf-data"))?;
    let &(_, start, size) =
        extents.iter().find(|it| it.0 == inner.data).ok_or_else(|| refusal("no samples"))?;
    Ok(Description {
        data: path.to_owned(),
        header_bytes: start.saturating_add(inner.header_bytes),
        bytes: Some(size.saturating_sub(inner.header_bytes.saturating_add(inner.trailing_bytes))),
        ..inner
    })
}

fn parse(source: &str, data: PathBuf) -> Result<Description> {
    let root: Value = serde_json::from_str(source)
        .map_err(|cause| Error::input(format!("this is not the JSON of SigMF: {cause}")))?;
    let global = &root["global"];
    let datatype = global["core:datatype"].as_str();
    let datatype = datatype.ok_or_else(|| Error::input("\"global\" has no \"core:datatype\""))?;
    let lower = datatype.trim().to_lowercase();
    let kind = lower.trim_end_matches("_le").trim_end_matches("_be");
    let wider = [("ci32", 4, true), ("cu32", 4, false), ("cu16", 2, false)];
    let integers =
        wider.iter().find(|it| it.0 == kind).map(|&(_, bytes, signed)| Integers { bytes, signed });
    let format = kind.parse().ok();
    if format.is_none() && integers.is_none() {
        return Err(Error::input(format!("samples of type {datatype:?} cannot be read")).note(
            "the readable types are complex: cf64, cf32, ci32, cu32, ci16, cu16, ci8 and cu8",
        ));
    }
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
    let first = &root["captures"][0];
    let mut centre_hz = number(first, "core:frequency")?;
    for capture in root["captures"].as_array().into_iter().flatten().skip(1) {
        if number(capture, "core:header_bytes")?.is_some_and(|bytes| bytes > 0.0) {
            return Err(Error::input("headers between the captures cannot be skipped"));
        }
        // A recording that retunes has no one centre.
        let own = number(capture, "core:frequency")?;
        centre_hz = centre_hz.filter(|&hz| own.is_none_or(|own| own == hz));
    }
    let start =
        first["core:datetime"].as_str().and_then(|it| humantime::parse_rfc3339_weak(it).ok());
    // SigMF keeps a data file of another name in the same directory.
    let named = global["core:dataset"].as_str().and_then(|name| Path::new(name).file_name());
    Ok(Description {
        data: named.map_or(data.clone(), |name| data.with_file_name(name)),
        format,
        integers,
        centre_hz,
        start,
        bytes: None,
        big_endian: lower.ends_with("_be"),
        rate: number(global, "core:sample_rate")?,
        header_bytes: number(first, "core:header_bytes")?.unwrap_or(0.0) as u64,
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
