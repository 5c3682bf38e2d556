//! Measurements that need a core's model, its Verilog and the synthesis tools together.

pub mod choose;
pub mod explore;
pub mod figures;
mod loss;
pub mod mutation;
mod placed;

pub use loss::Losses;
