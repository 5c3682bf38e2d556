//! The convolutional cores, in configurations that no preset has and on frames that the shared
//! suite does not send.

mod frames;
mod libfec;
mod suite;
mod wide;

use chipwright_catalog::Request;

/// A preset or the family, and then `flag=value` words.
fn request(words: &str) -> Request {
    let mut words = words.split(' ');
    let named = Request::named(words.next().unwrap());
    words.map(|word| word.split_once('=').unwrap()).fold(named, |it, (k, v)| it.with(k, v))
}
