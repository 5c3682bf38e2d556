//! What BCH and Reed-Solomon codes share: the field, the key equation, and their decoders' timing.

mod field;
mod locator;
mod tables;
mod timing;

pub use field::Field;
pub(crate) use field::{parse_polynomial, usual_polynomial};
pub(crate) use locator::{Locator, product_term};
pub(crate) use tables::{Digits, Lazy, Tables, digits_of};
pub use timing::{Folding, Pace};
