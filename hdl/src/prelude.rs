//! Everything that a core's source needs: `use chipwright_hdl::prelude::*`.

#[doc(inline)]
pub use crate::declare_block as block;
pub use crate::kernel::memory::{Ram, Rom, Storage};
pub use crate::kernel::{
    Bus, Const, Flag, Int, Lanes, Member, Net, Reg, Shape, State, Switch, Wire, Word, bits,
    signed_cast, unsigned_cast,
};
pub use crate::stream::{AnyCore, Fifo, Narrow, Sink, Slice, Source, Stream, Widen};
pub use crate::{any_core, comment};
pub use rust_hdl_core::prelude::{
    Block, In, Local, Logic, LogicBlock, LogicState, Out, Verilog, hdl_gen,
};

// The code that rust-hdl's macros write names these.
#[doc(hidden)]
pub use rust_hdl_core::prelude::{
    Bits, Synth, ToBits, TypeDescriptor, TypeKind, VCDValue, VerilogLiteral, ast, block, clog2,
    logic, probe, synth, type_descriptor,
};

/// A vector of `count` children or nets.
pub fn several<T>(count: usize, make: impl FnMut() -> T) -> Vec<T> {
    std::iter::repeat_with(make).take(count).collect()
}

/// A child that exists only if it is `wanted`.
pub fn optional<B>(wanted: bool, make: impl FnOnce() -> B) -> Vec<B> {
    wanted.then(make).into_iter().collect()
}
