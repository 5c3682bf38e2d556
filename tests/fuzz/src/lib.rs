//! Each parser as a function of bytes. It may refuse them, but must never panic, hang or hoard
//! memory, and what it accepts must be fit for the next step.

mod seeds;

use chipwright_base::{Error, Result, lines, text};
use chipwright_boards::Board;
use chipwright_catalog::Request;
use chipwright_coding::{Decoding, Encoding, Form, Options};
use chipwright_golden::{
    bits,
    board::protocol::{self, Unwrapper},
    engine::Engine,
    modems::{oqpsk, sun},
};
use chipwright_link::{
    Metric, Report,
    experiment::Experiment,
    report::{merge, table},
    target::Target,
};
use chipwright_radio::{board::Message, hex, recording::Recording};
use std::{fs, path::PathBuf};
use tempfile::TempDir;

/// One format.
pub struct Parser {
    /// What `scripts/fuzz` calls it.
    pub name: &'static str,
    /// Reads some bytes, and uses the result.
    pub read: fn(&[u8]) -> Result<()>,
    /// Inputs that it accepts.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

/// Every format that chipwright parses itself.
pub static PARSERS: &[Parser] = &[
    Parser { name: "code", read: code, seeds: seeds::codes },
    Parser { name: "board", read: board, seeds: seeds::boards },
    Parser { name: "result", read: result, seeds: seeds::results },
    Parser { name: "experiment", read: experiment, seeds: seeds::experiments },
    Parser { name: "frames", read: frames, seeds: seeds::frames },
    Parser { name: "coding", read: coding, seeds: seeds::coding },
    Parser { name: "samples", read: samples, seeds: seeds::samples },
    Parser { name: "uart", read: uart, seeds: seeds::uart },
];

thread_local! {
    static FOLDER: TempDir = TempDir::new().expect("a temporary folder");
}

fn saved(name: &str, bytes: &[u8]) -> PathBuf {
    let path = FOLDER.with(|folder| folder.path().join(name));
    fs::write(&path, bytes).expect("the temporary folder takes a file");
    path
}

/// A code file, with any codebook or frozen set inside it. A clean frame must come back.
fn code(bytes: &[u8]) -> Result<()> {
    let code = Request::named(&saved("code.toml", bytes).display().to_string()).select()?.code;
    let message = vec![0; code.padded_bits(8)];
    // A long frame only slows the search.
    if code.coded_bits(message.len()).is_ok_and(|bits| bits <= 2048) {
        let soft: Vec<f32> = code.encode(&message)?.into_iter().map(bits::antipodal).collect();
        if code.length_flag(message.len()).is_none() && code.info_bits(soft.len()).is_ok() {
            code.decode_model(&code.quantiser().quantise_all(&soft))?;
        }
    }
    Ok(())
}

/// No name in a board file may add a line of its own to the constraints.
fn board(bytes: &[u8]) -> Result<()> {
    let board = Board::parse(&text::decode(bytes)?, "fuzzed")?;
    board.device(None)?;
    let ports: Vec<_> = board.pins.iter().map(|(name, it)| (&**name, it.pins.len())).collect();
    for line in board.constraints(&ports)?.lines() {
        let commands = [
            "#",
            "set_io ",
            "set_frequency ",
            "LOCATE COMP ",
            "IOBUF PORT ",
            "FREQUENCY PORT ",
            "SYSCONFIG CONFIG_IOVOLTAGE=",
        ];
        assert!(commands.iter().any(|command| line.starts_with(command)), "{line:?}");
    }
    Ok(())
}

/// A result file must print, and survive being saved again.
fn result(bytes: &[u8]) -> Result<()> {
    let report = Report::parse(&text::decode(bytes)?)?;
    assert_eq!(Report::parse(&report.to_json().to_string()).as_ref(), Ok(&report));
    report.to_csv();
    for curve in report.curves() {
        table::heading(curve);
        Target::new(Metric::Ber, 1e-3)?.crossing(curve, &report.along(curve));
    }
    report.points.iter().for_each(|point| drop(table::row(point)));
    let twice = [("a".to_owned(), report.clone()), ("b".to_owned(), report)];
    assert!(merge(&twice).is_err(), "a shard was counted twice");
    Ok(())
}

fn experiment(bytes: &[u8]) -> Result<()> {
    Experiment::read(&saved("experiment.toml", bytes)).map(drop)
}

/// Rows of bits, numbers or hexadecimal bytes.
fn frames(bytes: &[u8]) -> Result<()> {
    lines::for_each_row(bytes, |row| {
        let numbers = text::numbers(row).map(|all| assert!(all.iter().all(|it| it.is_finite())));
        let digits =
            text::bits(row).map(|all| assert_eq!(text::bits(&text::digits(&all)), Ok(all)));
        let bytes = hex::parse(row).map(|all| assert!(all.len() <= row.len()));
        numbers.or(digits).or(bytes)
    })
}

/// A byte that chooses the form, one that chooses the code and the direction, and then the input of
/// `encode` or `decode`. Whatever is accepted must give whole lines of digits.
fn coding(bytes: &[u8]) -> Result<()> {
    let [form, choice, input @ ..] = bytes else { return Err(Error::input("no choices")) };
    let mut options = Options::new(if choice & 1 == 0 { Engine::Float } else { Engine::Model });
    options.input = Form::NAMES.get(usize::from(form & 15)).map(|&(_, form)| form);
    let code = match choice >> 1 & 3 {
        0 => Request::named("uncoded"),
        1 => Request::named("cc1101"),
        2 => Request::named("sun-rsc").with("termination", "stream").with("puncture", "110,101"),
        _ => Request::named("bch").with("n", 15).with("info", 7),
    };
    let mut output = Vec::new();
    if choice & 8 == 0 {
        Decoding::new(&code, options)?.run(input, &mut output, false)?;
    } else {
        Encoding::new(&code, options)?.run(input, &mut output, false)?;
    }
    assert!(output.ends_with(b"\n") && output.iter().all(|byte| b"01\n".contains(byte)));
    Ok(())
}

/// SigMF metadata, a zero byte, and the samples. Every sample that is read must be finite.
fn samples(bytes: &[u8]) -> Result<()> {
    let at = bytes.iter().position(|&byte| byte == 0).ok_or_else(|| Error::input("no samples"))?;
    saved("recording.sigmf-data", &bytes[at + 1..]);
    let recording = Recording::new(&saved("recording.sigmf-meta", &bytes[..at]), None, None)?;
    let (mut reader, mut samples) = (recording.open()?, Vec::new());
    while reader.read(&mut samples)? {
        assert!(samples.iter().all(|sample| sample.is_finite()));
    }
    reader.likelier_format();
    Ok(())
}

/// The bytes on the line from a board; and the same as one message, since noise seldom has an FCS.
fn uart(bytes: &[u8]) -> Result<()> {
    let mut reader = Unwrapper::default();
    let line = [bytes, &protocol::wrap(bytes)].concat();
    let messages: Vec<Vec<u8>> = line.into_iter().filter_map(|byte| reader.push(byte)).collect();
    if bytes.first().is_some_and(|&first| first != 0) && bytes.len() + 2 <= protocol::LONGEST {
        assert_eq!(messages.last().map(Vec::as_slice), Some(bytes));
    }
    for message in messages {
        match Message::parse(&message)? {
            Some((Message::Status(status), _)) => drop((status.hz(), status.trouble())),
            Some((Message::Record(record, user), dropped)) => {
                let taken = u64::from(dropped) << (user % 32);
                oqpsk::fixed::reception(&record, user == 0, taken);
                sun::fixed::Record { bytes: record, fcs_ok: user == 0 }
                    .reception(209_715, taken, 8);
            }
            None => {}
        }
    }
    Ok(())
}
