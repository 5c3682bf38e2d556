//! What BCH and Reed-Solomon codes share: the field, the key equation, and their decoders' timing.

mod field;
mod locator;
mod timing;

pub use field::Field;
pub(crate) use field::{parse_polynomial, usual_polynomial};
pub(crate) use locator::{Locator, product_term};
pub use timing::{Folding, Pace};
