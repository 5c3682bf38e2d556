//! chipwright's cores in rust-hdl, and the back end that turns them into Verilog.
//!
//! # Writing a kernel
//!
//! A block is a struct of nets, parameters and other blocks. [`block!`](prelude::block!) declares each
//! of them once, with its shape. Its kernel is its `update` function.
//!
//! ```
//! use chipwright_hdl::prelude::*;
//!
//! block! {
//!     fn new(bits: usize) {}
//!     struct Peak {
//!         pub rst: Wire<In>,
//!         pub sample: Bus<In>::signed(bits),
//!         pub peak: Bus<Out>::signed(bits),
//!         highest: Reg::signed(bits),
//!         decay: Const::new(3),
//!     }
//! }
//!
//! impl Logic for Peak {
//!     #[hdl_gen]
//!     fn update(&mut self) {
//!         comment!("Follows the peaks of a signal.");
//!         self.peak.next = self.highest.val();
//!         if self.rst.val() {
//!             self.highest.next = 0.into();
//!         } else if self.sample.val() > self.highest.val() - self.decay.val() {
//!             self.highest.next = self.sample.val();
//!         } else {
//!             self.highest.next = self.highest.val() - self.decay.val();
//!         }
//!     }
//! }
//!
//! let design = chipwright_hdl::emit(&Peak::new(6), "peak_follower")?;
//! assert_eq!(design.bits("sample"), 6);
//! # Ok::<(), chipwright_base::Error>(())
//! ```
//!
//! - **Arithmetic is exact.** Operators on a [`Word`](kernel::Word) never overflow, and signed and
//!   unsigned mix freely. Assigning keeps the low bits, so `lane.next = bus.val() >> (i * width)`
//!   is a slice, and `(a.val() << width) | b.val()` a concatenation. Neither costs logic.
//! - **`a < b` is the sign of `a - b`.** iCE40's carry chain cannot subtract, so on a tight path let
//!   `b` come from a register that holds it inverted.
//! - **The last assignment wins**, and `val()` shows that one wherever it is read. A register that is
//!   not assigned holds. Any other net must be assigned on every path, unless nothing reads it.
//! - **The clock is implicit.** A block with a field `clk: Wire<In>` takes its clock, and its
//!   children's, from there: that makes a second domain.
//! - **`rst` and `advance` are inherited.** A child's input of either name follows its parent's net
//!   of that name, unless the parent's kernel assigns it. A child in another clock domain must be
//!   given its own.
//! - **Parameters** are [`Int`](kernel::Int), [`Const`](kernel::Const) and
//!   [`Switch`](kernel::Switch) fields. A memory or a vendor's cell is a block too, whose `hdl`
//!   returns Verilog that is written by hand.
//! - **Vectors** of nets, parameters or blocks may be indexed by any arithmetic on loop indices and
//!   `Int`s, or by `net.val().index()`, which makes a multiplexer or a write decoder. `val()` of
//!   a vector of nets joins them. An optional child is a vector of one or none.
//!
//! rust-hdl's `#[hdl_gen]` sets the limits. A kernel has no `let`, no `if` as a value, and no calls
//! but `bits`, `signed_cast`, `unsigned_cast` and `Stream::join`. Its methods are `val`, `into`,
//! `index`, `get_bit`, `get_bits::<N>`, `replace_bit`, `any`, `all` and `xor`. `/`, `%` and `len()`
//! work only within an index. Loops are `for i in a..b`; a bound with an operator needs
//! parentheses, and cannot name an outer index (use an `if` on the indices: it costs nothing).
//! No field may be called `config`, `wire`, `reg`, `module`, `edge`, `disable`, `input` or `output`.

pub mod board;
pub mod codes;
mod compat;
pub mod kernel;
pub mod modems;
pub mod prelude;
pub mod stream;
mod verilog;

pub use compat::*;
pub use verilog::{Style, check_module_name, emit, emit_mapped, emit_styled, parts_of};
