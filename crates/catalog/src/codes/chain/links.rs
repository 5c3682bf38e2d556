//! The chains that have names.

use super::draft::{Draft, FRAME_BYTES};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Quantiser,
    params::{Arch, Flag, Params},
};

pub const CCSDS_FLAGS: &[Flag] = &[
    FRAME_BYTES,
    Flag::value("depth", "I", "Reed-Solomon codewords in a frame, 1 to 8"),
    Flag::value("basis", "dual|conventional", "How the Reed-Solomon symbols are written"),
    Flag::value("inner", "ccsds|uninverted|swapped|none", "The convolutional code's form"),
    Flag::switch("nrzm", "NRZ-M before the convolutional code"),
    Flag::value("puncture", "2/3|3/4|5/6|7/8", "The convolutional code's rate, if it is not 1/2"),
    Flag::value(
        "search",
        "phase|qpsk",
        "Whether the receiver also tries QPSK's rotations and swap",
    ),
    Arch::FLAG,
    Quantiser::FLAG,
];

/// The bytes of message and of parity in a whole codeword.
const CCSDS_INFO: usize = 223;
const CCSDS_PARITY: usize = 32;
/// The rows of 171 and 133 for each rate of CCSDS 131.0-B, which inverts neither.
const CCSDS_RATES: [(&str, Option<&str>); 5] = [
    ("1/2", None),
    ("2/3", Some("10,11")),
    ("3/4", Some("101,110")),
    ("5/6", Some("10101,11010")),
    ("7/8", Some("1000101,1111010")),
];

#[derive(Clone, Copy, PartialEq)]
enum Inner {
    Ccsds,
    Uninverted,
    Swapped,
    None,
}

/// The telemetry of CCSDS 131.0-B, "TM Synchronization and Channel Coding".
pub fn ccsds(params: &Params) -> Result<Draft> {
    let mut draft = Draft::new(params)?;
    let depth = params.number("depth", 1..=8)?.unwrap_or(1);
    let bytes = *draft.frame_bytes.get_or_insert(CCSDS_INFO * depth);
    if !bytes.is_multiple_of(depth) || bytes > CCSDS_INFO * depth {
        return Err(Error::input(format!("a frame of {bytes} bytes does not fit --depth {depth}"))
            .note(format!(
                "it is shared equally among that many codewords, of up to {CCSDS_INFO} bytes each"
            ))
            .help("--frame-bytes counts neither the marker nor the parity"));
    }
    let basis = params.choice("basis", &[("dual", "dual"), ("conventional", "conventional")])?;
    let [info, n, depth] =
        [bytes / depth, bytes / depth + CCSDS_PARITY, depth].map(|it| it.to_string());
    let outer =
        [("n", &*n), ("info", &info), ("depth", &depth), ("basis", basis.unwrap_or("dual"))];
    draft.arch.get_or_insert_with(|| "fast".into());
    draft = draft
        .then("ccsds-rs", &outer)
        .then("ccsds-randomiser", &[])
        .then("marker", &[("word", "1ACFFC1D")]);
    if params.switch("nrzm")? {
        draft = draft.then("nrzm", &[]);
    }
    let forms = [
        ("ccsds", Inner::Ccsds),
        ("uninverted", Inner::Uninverted),
        ("swapped", Inner::Swapped),
        ("none", Inner::None),
    ];
    let inner = params.choice("inner", &forms)?.unwrap_or(Inner::Ccsds);
    let puncture = params.choice("puncture", &CCSDS_RATES)?.flatten();
    let (poly, invert) = match (inner, puncture) {
        (Inner::None, _) => {
            let of_inner = ["puncture", "search", Quantiser::FLAG.name];
            return match of_inner.into_iter().find(|flag| params.text(flag).is_some()) {
                Some(flag) => {
                    Err(Error::input(format!("--{flag} does not apply with --inner none")))
                }
                None => Ok(draft),
            };
        }
        (Inner::Swapped, Some(_)) => {
            return Err(Error::input("CCSDS punctures no code with --inner swapped"));
        }
        (Inner::Swapped, None) => ("0o133,0o171", "10"),
        (Inner::Ccsds, None) => ("0o171,0o133", "01"),
        _ => ("0o171,0o133", "00"),
    };
    let mut keys = vec![("k", "7"), ("poly", poly), ("invert", invert), ("termination", "stream")];
    keys.extend(puncture.map(|rows| ("puncture", rows)));
    keys.extend(params.text("search").map(|search| ("search", search)));
    Ok(draft.then("conv", &keys).then("gain", &[]))
}

pub const CC1101_FLAGS: &[Flag] = &[
    FRAME_BYTES,
    Flag::value(
        "check",
        "inside|appended",
        "Whether the length counts the CRC, as OpenLST's does, or the chip appends it",
    ),
    Flag::value("word", "HEX", "The sync word"),
    Arch::FLAG,
    Quantiser::FLAG,
];

/// A CC1101's packet of variable length, with its whitening and its code switched on.
pub fn cc1101(params: &Params) -> Result<Draft> {
    let mut draft = Draft::new(params)?;
    let inside = params.choice("check", &[("inside", true), ("appended", false)])?.unwrap_or(true);
    let (offset, order, longest) = if inside { ("2", "little", 253) } else { ("0", "big", 255) };
    draft.frame_bytes.get_or_insert(longest);
    Ok(draft
        .then("length", &[("offset", offset)])
        .then("crc", &[("crc", "CRC-16/CMS"), ("byte-order", order)])
        .then("pn9-cc1101", &[])
        .then("cc1101", &[("interleave", "true")])
        .then(
            "marker",
            &[("word", params.text("word").unwrap_or("D391D391")), ("preamble-bits", "32")],
        ))
}
