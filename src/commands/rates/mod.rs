//! The commands that measure error rates.

pub mod bench;
pub mod ber;
mod link_args;
mod look_args;
pub mod merge;
pub mod plot;
mod progress;
pub mod reproduce;
mod results;

/// A count, which may be written as `1e7` or `10_000_000`.
fn count(text: &str) -> Result<u64, String> {
    let whole = |number: &f64| (0.0..=1e15).contains(number) && number.fract() == 0.0;
    let number = text.replace('_', "").parse().ok().filter(whole);
    number
        .map(|number| number as u64)
        .ok_or_else(|| "give a whole number up to 1e15, such as 5000 or 1e7".into())
}
