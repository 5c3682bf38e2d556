//! The memory and the reader that every queue of one clock shares.

use crate::prelude::*;

block! {
    /// A ring of `words`, rounded up to a power of two.
    pub fn new(data_bits: usize, user_bits: usize, words: usize, storage: Storage) {
        let memory = Ram::new(Shape::unsigned(1 + data_bits + user_bits), words, storage);
        let pointer = memory.read_address.shape();
    }
    /// A ring of beats in a [`Ram`]. Its owner writes where it likes, and it streams out the beats
    /// from its head up to `limit`, at one per clock.
    pub(crate) struct Ring {
        pub rst: Wire<In>,
        /// A beat to store at `tail`. It never waits.
        pub s_axis: Sink::new(data_bits, user_bits),
        pub tail: Bus<In>::new(pointer),
        /// The first word that may not be read.
        pub limit: Bus<In>::new(pointer),
        /// The next word to be read. Those before it are free.
        pub head: Bus<Out>::new(pointer),
        pub m_axis: Source::new(data_bits, user_bits),
        memory: Ram = memory,
        oldest: Reg::new(pointer),
        fetch: Wire<Local>,
        shown: Flag,
        data_bits: Int::new(data_bits),
    }
}

impl Logic for Ring {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A ring of beats. The memory's read register is the output register.");
        self.fetch.next = self.oldest.val() != self.limit.val()
            && (self.m_axis.tready.val() || !self.shown.val());
        self.memory.write.next = self.s_axis.tvalid.val();
        self.memory.write_address.next = self.tail.val();
        self.memory.write_data.next = (self.s_axis.tuser.val() << (self.data_bits.val() + 1))
            | (self.s_axis.tdata.val() << 1)
            | self.s_axis.tlast.val();
        self.memory.read.next = self.fetch.val();
        self.memory.read_address.next = self.oldest.val();
        self.s_axis.tready.next = true;
        self.head.next = self.oldest.val();
        self.m_axis.tvalid.next = self.shown.val();
        self.m_axis.tlast.next = self.memory.read_data.val().get_bit(0);
        self.m_axis.tdata.next = self.memory.read_data.val() >> 1;
        self.m_axis.tuser.next = self.memory.read_data.val() >> (self.data_bits.val() + 1);

        self.shown.next = self.fetch.val() || (self.shown.val() && !self.m_axis.tready.val());
        if self.fetch.val() {
            self.oldest.next = self.oldest.val() + 1;
        }
        if self.rst.val() {
            self.oldest.next = 0.into();
            self.shown.next = false;
        }
    }
}
