//! The back end, against rust-hdl's native simulator, Verilator and Icarus.

mod crossing;
mod harness;
mod inheritance;
mod operators;
mod refusals;
mod review;
mod stock;
mod streams;
