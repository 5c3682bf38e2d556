//! The fixed-point decoder's input.

use std::ops::Range;

/// A frame as the fixed-point decoder sees it: steps from state zero to state zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run<T = i8> {
    /// n soft values for each step.
    pub values: Vec<T>,
    /// The steps that hold the message.
    pub message: Range<usize>,
    /// The steps whose values count as corrected if they contradict the path.
    pub counted: Range<usize>,
}
