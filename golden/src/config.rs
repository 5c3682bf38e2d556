//! What the families' configurations share.

use crate::{Code, Error, Result, params::Params};
use std::ops::RangeInclusive;

/// A code in Rust's types, not yet validated. The catalog makes engines and cores from one.
pub trait CodeConfig {
    /// The validated code.
    type Spec: Code;

    /// The name of its family.
    const FAMILY: &'static str;

    /// Validates it. An error writes the fields at fault in backticks.
    fn spec(&self) -> Result<Self::Spec>;

    /// The same code as text, which identifies it in results and data sheets.
    fn params(&self) -> Params;
}

/// The `value` of a configuration's `field`, if it is in `range`.
pub(crate) fn within(field: &str, value: usize, range: RangeInclusive<usize>) -> Result<usize> {
    if range.contains(&value) {
        return Ok(value);
    }
    let (low, high) = range.into_inner();
    Err(Error::input(format!("`{field}` must be a whole number from {low} to {high}, not {value}")))
}

/// As [`within`], for a field that may be left out.
pub(crate) fn optional(
    field: &str,
    value: Option<usize>,
    range: RangeInclusive<usize>,
) -> Result<Option<usize>> {
    value.map(|value| within(field, value, range)).transpose()
}
