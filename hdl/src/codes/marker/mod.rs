//! The cores that put a marker before each frame, and that find the frames in a stream.

mod correlator;
mod framer;
mod inserter;
mod preamble;
mod searcher;

pub use inserter::Inserter;
pub use searcher::Searcher;
