//! CRCs, scramblers, NRZ-M, interleavers and length headers.

mod cores;
mod flags;
mod vectors;

use chipwright_base::Result;
use chipwright_catalog::{Request, Selection};

/// The code that `words` name, as in `scrambler taps=4,7 reverse-bytes`.
fn select(words: &str) -> Result<Selection> {
    let mut words = words.split(' ');
    let request = Request::named(words.next().unwrap());
    let flags = words.map(|word| word.split_once('=').unwrap_or((word, "true")));
    flags.fold(request, |request, (flag, value)| request.with(flag, value)).select()
}

fn code(words: &str) -> Selection {
    select(words).unwrap_or_else(|error| panic!("{words}: {error}"))
}
