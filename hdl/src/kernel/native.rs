//! Runs kernels as Rust, on rust-hdl's own simulator. It is slow, and needs no tool.

use rust_hdl_core::prelude::{Block, simulate};
use std::cell::Cell;

thread_local! {
    static AT_EDGE: Cell<bool> = const { Cell::new(false) };
}

/// Whether this pass over the circuit is the one in which registers take their next value.
pub(crate) fn at_edge() -> bool {
    AT_EDGE.get()
}

/// Lets changed inputs reach the outputs.
///
/// # Panics
/// If the circuit oscillates, or a net indexes a vector past its end, where the Verilog takes any entry.
pub fn settle<B: Block>(circuit: &mut B) {
    assert!(simulate(circuit, 10_000), "the circuit does not settle");
}

/// One rising edge of every clock.
pub fn tick<B: Block>(circuit: &mut B) {
    settle(circuit);
    AT_EDGE.set(true);
    circuit.update_all();
    AT_EDGE.set(false);
    settle(circuit);
}
