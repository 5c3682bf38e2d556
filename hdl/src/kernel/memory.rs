//! Memories that yosys maps to block RAM on iCE40 and ECP5.

use crate::kernel::{Carried, Parameter, native};
use crate::prelude::*;
use std::ops::Range;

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

block! {
    /// A memory of `depth` words, rounded up to a power of two from 2.
    pub fn new(shape: Shape, depth: usize, storage: Storage) {
        let depth = depth.max(2).next_power_of_two();
    }
    /// A memory with a write port and a read port. It holds anything at power-up.
    ///
    /// `read_data` takes the addressed word at an edge with `read` high, and holds otherwise. Reading
    /// the word that is being written gives an unknown value, as iCE40 block RAM may; simulators
    /// show that as `x` or noise, so a core that uses the value fails co-simulation.
    pub struct Ram {
        /// Stores `write_data` at the next edge.
        pub write: Wire<In>,
        /// Where to store.
        pub write_address: Bus<In>::up_to(depth - 1),
        /// What to store.
        pub write_data: Bus<In>::new(shape),
        /// Loads `read_data` at the next edge.
        pub read: Wire<In>,
        /// Where to load from.
        pub read_address: Bus<In>::up_to(depth - 1),
        /// The word last loaded.
        pub read_data: Bus<Out>::new(shape),
        words: Parameter<Vec<Word>>::kept(vec![Word::default(); depth]),
        storage: Parameter<Storage>::kept(storage),
    }
}

impl Ram {
    /// The same, reading on every clock.
    pub(crate) fn always_reading(self) -> Self {
        Self { read: Wire::tied_high(), ..self }
    }

    /// The same, writing on every clock.
    pub(crate) fn always_writing(self) -> Self {
        Self { write: Wire::tied_high(), ..self }
    }
}

impl Logic for Ram {
    fn update(&mut self) {
        if native::at_edge() && self.read.val() {
            self.read_data.next = self.words.get()[self.read_address.val().index()].clone();
        }
        if native::at_edge() && self.write.val() {
            self.words.get_mut()[self.write_address.val().index()] = self.write_data.val();
        }
    }

    fn hdl(&self) -> Verilog {
        let (bits, last) = (self.read_data.shape().bits, self.words.get().len() - 1);
        let (top, style) = (bits.saturating_sub(1), self.storage.get().attribute());
        let guards = |name: &str, enable: &Wire<In>| match enable.is_tied() {
            true => Default::default(),
            false => (format!("if ({name}) "), format!("{name} && ")),
        };
        let (if_write, write_and) = guards("write", &self.write);
        let (if_read, read_and) = guards("read", &self.read);
        Verilog::Custom(format!(
            "
  (* no_rw_check{style} *) reg [{top}:0] memory_words [0:{last}];
  reg [{top}:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    {if_write}memory_words[write_address] <= write_data;
    {if_read}memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if ({read_and}{write_and}read_address == write_address) memory_read <= {{{bits}{{1'bx}}}};
`endif
  end
"
        ))
    }
}

/// How a [`Rom`]'s Verilog reads a word, and the line before its contents.
pub(crate) const ROM_READ: &str = "memory_words[read_address]";
pub(crate) const ROM_CONTENTS: &str = "initial begin";

block! {
    /// A memory that holds `words`, and zeros up to a power of two.
    pub fn new(shape: Shape, words: impl IntoIterator<Item = impl Into<Word>>, storage: Storage) {
        let mut words: Vec<Word> = words.into_iter().map(Into::into).collect();
        let depth = words.len().max(2).next_power_of_two();
        words.resize(depth, Word::default());
    }
    /// A table in memory.
    ///
    /// It is read as a [`Ram`] is. For a small one, index a `Vec` of [`Const`].
    pub struct Rom {
        /// Loads `read_data` at the next edge.
        pub read: Wire<In>,
        /// Where to load from.
        pub read_address: Bus<In>::up_to(depth - 1),
        /// The word last loaded.
        pub read_data: Bus<Out>::new(shape),
        words: Parameter<Vec<Word>>::kept(words),
        filled: Parameter<Range<usize>>::addresses(0..depth),
        storage: Parameter<Storage>::kept(storage),
    }
}

impl Rom {
    /// The same with no contents below `first`. Simulators read `x` or noise there, so a core that
    /// uses such a word fails co-simulation.
    #[must_use]
    pub fn starting_at(self, first: usize) -> Self {
        Self { filled: Parameter::addresses(first..self.filled.get().end), ..self }
    }
}

impl Logic for Rom {
    fn update(&mut self) {
        if native::at_edge() && self.read.val() {
            self.read_data.next = self.words.get()[self.read_address.val().index()].clone();
        }
    }

    fn hdl(&self) -> Verilog {
        let (width, last) = (self.read_data.shape().bits, self.words.get().len() - 1);
        let (top, style) = (width.saturating_sub(1), self.storage.get().attribute());
        let contents: String =
            (self.words.get().iter().map(|word| bits(word.clone(), width).number()))
                .enumerate()
                .skip(self.filled.get().start)
                .map(|(address, word)| {
                    format!("    memory_words[{address}] = {width}'h{word:x};\n")
                })
                .collect();
        Verilog::Custom(format!(
            "
  (* no_rw_check{style} *) reg [{top}:0] memory_words [0:{last}];
  reg [{top}:0] memory_read;
  assign read_data = memory_read;

  {ROM_CONTENTS}
{contents}  end

  always @(posedge clk) if (read) memory_read <= {ROM_READ};
"
        ))
    }
}
