//! Runs a code over a file or a pipe: what `chipwright encode` and `decode` do.
//!
//! Text holds a frame on each line. Raw data is one stream, unless the code's length or
//! [`Options::frame_bits`] cuts it into frames, or a chain's marker does. Input that can be read in two ways is refused, and
//! doubts about the rest become [notices](chipwright_base::notice).

mod decode;
mod encode;
mod framing;
mod level;
mod options;
mod raw;
mod review;
mod search;
mod sense;
mod sink;
mod table;

pub use decode::Decoding;
pub use encode::Encoding;
pub use options::{BitOrder, Form, Options, Scale};
