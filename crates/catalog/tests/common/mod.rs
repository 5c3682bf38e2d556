//! What the families' tests share.
#![allow(dead_code)] // Each test file uses a part.

use chipwright_catalog::{Instance, Request};
use chipwright_cosim::{Options, Report, Script, check};

/// The code that `words` name, as in `scrambler taps=4,7 reverse-bytes`.
pub fn request(words: &str) -> Request {
    let mut words = words.split(' ');
    let named = Request::named(words.next().unwrap());
    let flags = words.map(|word| word.split_once('=').unwrap_or((word, "true")));
    flags.fold(named, |request, (flag, value)| request.with(flag, value))
}

/// Holds a core's Verilog to its cycle model.
#[track_caller]
pub fn passes(core: &Instance, frames: usize, seed: u64) -> Report {
    let options = Options { script: Script { frames, seed }, wave: None };
    let report = check(&core.library().unwrap(), core, &options).unwrap();
    assert!(report.mismatch.is_none(), "{}: {:?}", core.command_line(), report.mismatch);
    assert!(report.beats > 0, "{}", core.command_line());
    report
}
