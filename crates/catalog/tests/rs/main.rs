//! The Reed-Solomon models and cores, in configurations that no preset has, and beside libfec.

#[path = "../common/mod.rs"]
mod common;
mod damage;
mod libfec;
mod suite;

use common::request;
