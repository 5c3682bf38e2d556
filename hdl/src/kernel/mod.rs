//! The types that kernels are written with: rust-hdl atoms whose widths are chosen at run time.

#[doc(hidden)]
pub mod block;
mod constant;
pub mod memory;
pub mod native;
mod net;
pub(crate) mod shape;
pub(crate) mod tag;
mod word;

pub use block::Member;
pub use constant::{Const, Int, Parameter, Switch};
pub use net::{Bus, Carried, Flag, Lanes, Net, Reg, Role, State, Stored, Wire};
pub use shape::Shape;
pub use word::{Word, bits, signed_cast, unsigned_cast};

/// A remark for the Verilog. Before a kernel's first statement it heads the module.
#[macro_export]
macro_rules! comment {
    ($text:literal) => {};
}
