//! `encode` and `decode`, and what every command says of a doubtful code.

mod chains;
mod codes;
#[path = "../common/mod.rs"]
mod common;
mod forms;
mod recordings;
mod streams;
mod text;

use chipwright_golden::{Rng, bits};
use common::Folder;
use rand::{Rng as _, SeedableRng};

/// What a command that succeeded has written.
struct Printed {
    out: Vec<u8>,
    notices: String,
}

impl Printed {
    fn text(&self) -> &str {
        str::from_utf8(&self.out).unwrap().trim_end()
    }

    /// The output, where there was nothing to say of the input.
    #[track_caller]
    fn quietly(&self) -> &str {
        assert_eq!(self.notices, "");
        self.text()
    }

    /// The output, with a notice that names `cause`.
    #[track_caller]
    fn saying(&self, cause: &str) -> &str {
        assert!(self.notices.contains(cause), "{}", self.notices);
        self.text()
    }
}

#[track_caller]
fn run(words: &str, input: impl Into<Vec<u8>>) -> Printed {
    let run = Folder::new().chipwright(words).write_stdin(input).assert().success();
    let output = run.get_output();
    Printed { out: output.stdout.clone(), notices: String::from_utf8_lossy(&output.stderr).into() }
}

#[track_caller]
fn refused(words: &str, input: impl Into<Vec<u8>>, cause: &str) {
    let run = Folder::new().chipwright(words).write_stdin(input).assert().code(2).stdout("");
    let message = String::from_utf8_lossy(&run.get_output().stderr);
    assert!(message.contains(cause), "{words}: {message}");
}

/// `count` random digits.
fn message(count: usize) -> String {
    chipwright_base::text::digits(&bits::random(count, &mut Rng::seed_from_u64(count as u64)))
}

/// The soft values of the digits `coded`, in roughly Gaussian noise of deviation `sigma`.
fn noisy(coded: &str, sigma: f32) -> Vec<f32> {
    let mut rng = Rng::seed_from_u64(1);
    let mut noise = || (0..12).map(|_| rng.random::<f32>()).sum::<f32>() - 6.0;
    coded.bytes().map(|digit| bits::antipodal(digit - b'0') + sigma * noise()).collect()
}

fn row<T: ToString>(values: impl IntoIterator<Item = T>, separator: &str) -> String {
    values.into_iter().map(|it| it.to_string()).collect::<Vec<_>>().join(separator) + "\n"
}

fn floats(values: &[f32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}
