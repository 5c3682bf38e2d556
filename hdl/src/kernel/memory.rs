//! Memories that yosys maps to block RAM on iCE40 and ECP5.

use crate::kernel::{Carried, native};
use crate::prelude::*;

/// What a memory is made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    /// Whatever synthesis finds cheapest.
    #[default]
    Auto,
    /// Block RAM, however small the memory.
    Block,
    /// Look-up tables, which are quicker than block RAM's output. For a [`Rom`] alone.
    Logic,
}

impl Storage {
    fn attribute(self) -> &'static str {
        match self {
            Self::Auto => "",
            Self::Block => ", ram_style = \"block\"",
            Self::Logic => ", rom_style = \"logic\"",
        }
    }
}

/// A memory with a write port and a read port. It holds anything at power-up.
///
/// `read_data` takes the addressed word at an edge with `read` high, and holds otherwise. Reading
/// the word that is being written gives an unknown value, as iCE40 block RAM may; simulators
/// show that as `x` or noise, so a core that uses the value fails co-simulation.
#[derive(LogicBlock)]
pub struct Ram {
    /// Stores `write_data` at the next edge.
    pub write: Wire<In>,
    /// Where to store.
    pub write_address: Bus<In>,
    /// What to store.
    pub write_data: Bus<In>,
    /// Loads `read_data` at the next edge.
    pub read: Wire<In>,
    /// Where to load from.
    pub read_address: Bus<In>,
    /// The word last loaded.
    pub read_data: Bus<Out>,
    _words: Vec<Word>,
    _storage: Storage,
}

impl Ram {
    /// A memory of `depth` words, rounded up to a power of two from 2.
    pub fn new(shape: Shape, depth: usize, storage: Storage) -> Self {
        let depth = depth.max(2).next_power_of_two();
        Self {
            write: Wire::default(),
            write_address: Bus::up_to(depth - 1),
            write_data: Bus::new(shape),
            read: Wire::default(),
            read_address: Bus::up_to(depth - 1),
            read_data: Bus::new(shape),
            _words: vec![Word::default(); depth],
            _storage: storage,
        }
    }
}

impl Member for Ram {}

impl Logic for Ram {
    fn update(&mut self) {
        if native::at_edge() && self.read.val() {
            self.read_data.next = self._words[self.read_address.val().index()].clone();
        }
        if native::at_edge() && self.write.val() {
            self._words[self.write_address.val().index()] = self.write_data.val();
        }
    }

    fn hdl(&self) -> Verilog {
        let (bits, last) = (self.read_data.shape().bits, self._words.len() - 1);
        let (top, style) = (bits.saturating_sub(1), self._storage.attribute());
        Verilog::Custom(format!(
            "
  (* no_rw_check{style} *) reg [{top}:0] memory_words [0:{last}];
  reg [{top}:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {{{bits}{{1'bx}}}};
`endif
  end
"
        ))
    }
}

/// A table in memory, read as a [`Ram`] is. For a small one, index a `Vec` of [`Const`].
#[derive(LogicBlock)]
pub struct Rom {
    /// Loads `read_data` at the next edge.
    pub read: Wire<In>,
    /// Where to load from.
    pub read_address: Bus<In>,
    /// The word last loaded.
    pub read_data: Bus<Out>,
    _words: Vec<Word>,
    _first: usize,
    _storage: Storage,
}

impl Rom {
    /// A memory that holds `words`, and zeros up to a power of two.
    pub fn new(
        shape: Shape,
        words: impl IntoIterator<Item = impl Into<Word>>,
        storage: Storage,
    ) -> Self {
        let mut words: Vec<Word> = words.into_iter().map(Into::into).collect();
        words.resize(words.len().max(2).next_power_of_two(), Word::default());
        Self {
            read: Wire::default(),
            read_address: Bus::up_to(words.len() - 1),
            read_data: Bus::new(shape),
            _words: words,
            _first: 0,
            _storage: storage,
        }
    }

    /// The same with no contents below `first`. Simulators read `x` or noise there, so a core that
    /// uses such a word fails co-simulation.
    #[must_use]
    pub fn starting_at(self, first: usize) -> Self {
        Self { _first: first, ..self }
    }
}

impl Member for Rom {}

impl Logic for Rom {
    fn update(&mut self) {
        if native::at_edge() && self.read.val() {
            self.read_data.next = self._words[self.read_address.val().index()].clone();
        }
    }

    fn hdl(&self) -> Verilog {
        let (width, last) = (self.read_data.shape().bits, self._words.len() - 1);
        let (top, style) = (width.saturating_sub(1), self._storage.attribute());
        let contents: String = (self._words.iter().map(|word| bits(word.clone(), width).number()))
            .enumerate()
            .skip(self._first)
            .map(|(address, word)| format!("    memory_words[{address}] = {width}'h{word:x};\n"))
            .collect();
        Verilog::Custom(format!(
            "
  (* no_rw_check{style} *) reg [{top}:0] memory_words [0:{last}];
  reg [{top}:0] memory_read;
  assign read_data = memory_read;

  initial begin
{contents}  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
"
        ))
    }
}
