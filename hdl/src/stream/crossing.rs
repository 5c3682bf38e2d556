//! From one clock to another.

use crate::kernel::{Parameter, native};
use crate::prelude::*;

block! {
    /// A synchroniser of `width` bits.
    pub fn new(width: usize) {}
    /// Brings levels into the domain of `clk`, two clocks late. Each bit crosses on its own, so a
    /// bus arrives whole only if one bit changes at a time. Drive it straight from a register.
    pub struct Synchroniser {
        /// The clock that reads.
        pub clk: Wire<In>,
        /// The levels, from any clock.
        pub far: Bus<In>::unsigned(width),
        /// The same, safe to use.
        pub near: Bus<Out>::unsigned(width),
        unsettled, settled: Reg::unsigned(width),
    }
}

impl Logic for Synchroniser {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Two registers: the first may be metastable, and nothing else reads it.");
        self.unsettled.next = self.far.val();
        self.settled.next = self.unsettled.val();
        self.near.next = self.settled.val();
    }
}

block! {
    fn new(width: usize, address_bits: usize) {}
    /// A [`Ram`] with a clock for each port.
    struct DualRam {
        pub write_clk, write: Wire<In>,
        pub write_address: Bus<In>::unsigned(address_bits),
        pub write_data: Bus<In>::unsigned(width),
        pub read_clk, read: Wire<In>,
        pub read_address: Bus<In>::unsigned(address_bits),
        pub read_data: Bus<Out>::unsigned(width),
        words: Parameter<Vec<Word>>::kept(vec![Word::default(); 1 << address_bits]),
    }
}

impl Logic for DualRam {
    fn update(&mut self) {
        if native::at_edge() && self.read.val() {
            self.read_data.next = self.words.get()[self.read_address.val().index()].clone();
        }
        if native::at_edge() && self.write.val() {
            self.words.get_mut()[self.write_address.val().index()] = self.write_data.val();
        }
    }

    fn hdl(&self) -> Verilog {
        let (top, last) = (self.read_data.shape().bits - 1, self.words.get().len() - 1);
        Verilog::Custom(format!(
            "
  reg [{top}:0] memory_words [0:{last}];
  reg [{top}:0] memory_read;
  assign read_data = memory_read;

  always @(posedge write_clk) if (write) memory_words[write_address] <= write_data;
  always @(posedge read_clk) if (read) memory_read <= memory_words[read_address];
"
        ))
    }
}

block! {
    fn new(address_bits: usize, lap: usize) {
        let width = address_bits + 1;
    }
    /// One end's place in the memory. It counts over twice the depth, which tells full from empty.
    struct Pointer {
        pub clk, rst: Wire<In>,
        /// Moves on. It must be low unless `free` is high.
        pub step: Wire<In>,
        /// This end may move: there is room to write, or a beat to read.
        pub free: Wire<Out>,
        pub address: Bus<Out>::unsigned(address_bits),
        /// This end's count in Gray code.
        pub gray: Bus<Out>::unsigned(width),
        /// The other end's, from its own clock.
        pub other_gray: Bus<In>::unsigned(width),
        other: Synchroniser::new(width),
        /// It runs one ahead of `coded`, so that no adder lies before the comparison.
        count: Reg::unsigned(width),
        coded: Reg::unsigned(width),
        unblocked: Flag,
        following, limit: Bus<Local>::unsigned(width),
        /// Whether it may move on two clocks in a row.
        eager: Switch::new(true),
        /// The bits in which the two Gray codes differ when this end must stop.
        lap: Const::new(lap),
    }
}

impl Logic for Pointer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A pointer in Gray code, which the other clock may sample at any moment.");
        self.other.clk.next = self.clk.val();
        self.other.far.next = self.other_gray.val();
        self.free.next = self.unblocked.val();
        self.address.next = self.count.val();
        self.gray.next = self.coded.val();
        self.following.next = self.count.val() ^ (self.count.val() >> 1);
        self.limit.next = self.other.near.val() ^ self.lap.val();
        if self.step.val() {
            self.count.next = self.count.val() + 1;
            self.coded.next = self.following.val();
            self.unblocked.next = self.eager.val() && self.following.val() != self.limit.val();
        } else {
            self.unblocked.next = self.coded.val() != self.limit.val();
        }
        if self.rst.val() {
            self.count.next = 1.into();
            self.coded.next = 0.into();
            self.unblocked.next = false;
        }
    }
}

block! {
    fn default() {}
    /// Whether the memory's read register holds a beat.
    struct Outlet {
        pub clk, rst: Wire<In>,
        /// The memory holds a beat that has not been read.
        pub stored: Wire<In>,
        /// The sink is ready.
        pub taken: Wire<In>,
        /// Reads the next beat.
        pub fetch: Wire<Out>,
        pub valid: Wire<Out>,
        shown: Flag,
    }
}

impl Logic for Outlet {
    #[hdl_gen]
    fn update(&mut self) {
        self.fetch.next = self.stored.val() && (self.taken.val() || !self.shown.val());
        self.valid.next = self.shown.val();
        self.shown.next =
            !self.rst.val() && (self.stored.val() || (self.shown.val() && !self.taken.val()));
    }
}

block! {
    /// A queue of `depth` beats, rounded up to a power of two from 2, and one more on offer. From 8
    /// up it passes a beat on every period of a clock that is at most half as fast as the other.
    pub fn new(data_bits: usize, user_bits: usize, depth: usize) {
        let depth = depth.max(2).next_power_of_two();
        let (address_bits, width) = (depth.ilog2() as usize, 1 + data_bits + user_bits);
    }
    /// A queue from one clock to another, of any two frequencies.
    ///
    /// To reset it, hold both resets together for three periods of the slower clock. They may then
    /// end in either order.
    pub struct Crossing {
        /// The clock of `s_axis`.
        pub s_clk: Wire<In>,
        /// Its reset.
        pub s_rst: Wire<In>,
        /// Beats in.
        pub s_axis: Sink::new(data_bits, user_bits),
        /// The clock of `m_axis`.
        pub m_clk: Wire<In>,
        /// Its reset.
        pub m_rst: Wire<In>,
        /// Beats out.
        pub m_axis: Source::new(data_bits, user_bits),
        memory: DualRam::new(width, address_bits),
        writer: Pointer::new(address_bits, 3 * depth / 2),
        reader: Pointer::new(address_bits, 0),
        outlet: Outlet,
        data_bits: Int::new(data_bits),
    }
}

impl Crossing {
    /// The same queue for faster clocks. Each end rests for a clock after it moves a beat, so its
    /// full or empty flag is one comparison of two registers.
    pub fn at_half_rate(mut self) -> Self {
        (self.writer.eager, self.reader.eager) = (Switch::new(false), Switch::new(false));
        self
    }
}

impl Logic for Crossing {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A queue between two clocks. Only its Gray-coded pointers cross.");
        self.writer.clk.next = self.s_clk.val();
        self.writer.rst.next = self.s_rst.val();
        self.writer.other_gray.next = self.reader.gray.val();
        self.writer.step.next = self.s_axis.tvalid.val() && self.writer.free.val();
        self.s_axis.tready.next = self.writer.free.val();
        self.memory.write_clk.next = self.s_clk.val();
        self.memory.write.next = self.writer.step.val();
        self.memory.write_address.next = self.writer.address.val();
        self.memory.write_data.next = (self.s_axis.tuser.val() << (self.data_bits.val() + 1))
            | (self.s_axis.tdata.val() << 1)
            | self.s_axis.tlast.val();

        self.reader.clk.next = self.m_clk.val();
        self.reader.rst.next = self.m_rst.val();
        self.reader.other_gray.next = self.writer.gray.val();
        self.reader.step.next = self.outlet.fetch.val();
        self.outlet.clk.next = self.m_clk.val();
        self.outlet.rst.next = self.m_rst.val();
        self.outlet.stored.next = self.reader.free.val();
        self.outlet.taken.next = self.m_axis.tready.val();
        self.memory.read_clk.next = self.m_clk.val();
        self.memory.read.next = self.outlet.fetch.val();
        self.memory.read_address.next = self.reader.address.val();
        self.m_axis.tvalid.next = self.outlet.valid.val();
        self.m_axis.tlast.next = self.memory.read_data.val().get_bit(0);
        self.m_axis.tdata.next = self.memory.read_data.val() >> 1;
        self.m_axis.tuser.next = self.memory.read_data.val() >> (self.data_bits.val() + 1);
    }
}
