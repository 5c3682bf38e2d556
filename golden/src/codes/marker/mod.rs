//! A marker before each frame, by which a receiver finds the frames in a stream and their polarity.
//!
//! [`Spec`] is a [`Code`](crate::Code) for one frame whose place is known. [`Searcher`] is the
//! receiver of a stream, and its documentation has the rules of the search.

mod cycle;
mod flags;
mod framer;
mod searcher;
mod spec;

pub use cycle::Fields;
pub use flags::FLAGS;
pub use framer::{FLYWHEEL_FRAMES, IDLE_VALUES, SLIP_VALUES};
pub use searcher::{Found, Searcher};
pub use spec::{Config, Proof, Spec};
