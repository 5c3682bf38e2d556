//! The Reed-Solomon models and cores, in configurations that no preset has, and beside libfec.

mod damage;
mod libfec;
mod suite;

use chipwright_catalog::Request;

/// A preset or the family, and then `flag=value` words.
fn request(words: &str) -> Request {
    let mut words = words.split(' ');
    let named = Request::named(words.next().unwrap());
    words.map(|word| word.split_once('=').unwrap()).fold(named, |it, (k, v)| it.with(k, v))
}
