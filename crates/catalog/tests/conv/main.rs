//! The convolutional cores, in configurations that no preset has and on frames that the shared
//! suite does not send.

#[path = "../common/mod.rs"]
mod common;
mod frames;
mod libfec;
mod suite;
mod wide;

use common::request;
