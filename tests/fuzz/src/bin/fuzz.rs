//! libFuzzer on the parser that `FUZZ_PARSER` names. `scripts/fuzz` builds and runs it.
#![no_main]

use chipwright_fuzz::{PARSERS, Parser};
use std::{env, fs, path::PathBuf, sync::LazyLock};

static PARSER: LazyLock<&Parser> = LazyLock::new(|| {
    let name = env::var("FUZZ_PARSER").unwrap_or_default();
    PARSERS.iter().find(|parser| parser.name == name).expect("FUZZ_PARSER names no parser")
});

/// Starts the corpus, whose folder is the last argument, with the parser's good inputs.
fn sow() {
    let last = env::args_os().next_back().map(PathBuf::from);
    for (corpus, (number, seed)) in
        last.iter().filter(|it| it.is_dir()).cycle().zip((0..).zip((PARSER.seeds)()))
    {
        fs::write(corpus.join(format!("seed-{number}")), seed).expect("the corpus takes a file");
    }
}

libfuzzer_sys::fuzz_target!(init: sow(), |bytes: &[u8]| {
    let _ = (PARSER.read)(bytes);
});
