//! The walk over the pruned tree, as the controls of every clock.

use crate::prelude::Word;
use crate::{codes::polar::program::pack, kernel::shape::log2};
use chipwright_golden::codes::polar::Spec;

/// The controls of one clock. All zero is the idle one, which waits for a frame.
#[derive(Clone, Copy, Default)]
struct Clock {
    runs: bool,
    /// The input is closed.
    closed: bool,
    read: bool,
    write_a: bool,
    write_b: bool,
    /// The message is complete.
    last: bool,
    read_address: usize,
    /// The address whose sums go with the row read. Zero gives zeros.
    sums_address: usize,
    write_address: usize,
    /// One more than the number of the block whose codeword is on show, or zero.
    finished: usize,
    // A bit for each stage. `Joiner` says what the last five do.
    works: usize,
    g: usize,
    keep: usize,
    clear: usize,
    right_free: usize,
    right_frozen: usize,
    all_free: usize,
}

/// The positions whose message bits come from one codeword.
pub fn block_size(spec: &Spec) -> usize {
    if spec.systematic() { spec.n() } else { 2 * spec.lanes() }
}

/// The program for a frozen set.
pub struct Clocks<'a> {
    spec: &'a Spec,
    clocks: Vec<Clock>,
    now: usize,
}

impl<'a> Clocks<'a> {
    /// The width of an address, and of a block's number.
    pub fn address_bits(spec: &Spec) -> usize {
        log2(spec.n() / spec.lanes())
    }

    /// The width of a word.
    pub fn word_bits(spec: &Spec) -> usize {
        6 + 4 * Self::address_bits(spec) + 7 * spec.stages()
    }

    /// A word for each clock, with the fields of `Clock` from the low end.
    pub fn of(spec: &'a Spec) -> Vec<Word> {
        let mut program = Self { spec, clocks: Vec::new(), now: 0 };
        let up = program.node(0, spec.n());
        program.rise(Clock { last: true, ..up });

        // The next frame may load once the memory is free, if it cannot be complete before this one
        // is decoded, nor its message before this one's has left.
        let beats = spec.n() / spec.lanes();
        let memory_free =
            program.clocks.iter().rposition(|clock| clock.read).map_or(0, |at| at + 1);
        let closed = memory_free.max((program.now + 1).max(spec.info()).saturating_sub(beats));
        let mut clocks = program.clocks;
        clocks.resize(program.now.max(closed), Clock::default());
        for (at, clock) in clocks.iter_mut().enumerate() {
            (clock.runs, clock.closed) = (true, at < closed);
        }
        clocks.push(Clock::default());

        let word = |c: &Clock| {
            let flags = [c.runs, c.closed, c.read, c.write_a, c.write_b, c.last];
            let numbers = [c.read_address, c.sums_address, c.write_address, c.finished];
            let masks = [c.works, c.g, c.keep, c.clear, c.right_free, c.right_frozen, c.all_free];
            let flags = flags.into_iter().map(|flag| (usize::from(flag), 1));
            let numbers = numbers.map(|number| (number, Self::address_bits(spec)));
            pack(flags.chain(numbers).chain(masks.map(|mask| (mask, spec.stages()))))
        };
        clocks.iter().map(word).collect()
    }

    fn after(&mut self, delay: usize) -> &mut Clock {
        let at = self.now + delay;
        self.clocks.resize(self.clocks.len().max(at + 1), Clock::default());
        &mut self.clocks[at]
    }

    /// Spends a clock on a codeword's way up. Nothing else is under way then.
    fn rise(&mut self, up: Clock) {
        *self.after(0) = up;
        self.now += 1;
    }

    /// Decodes a node that is not all frozen. Returns the controls that show its codeword.
    fn node(&mut self, first: usize, size: usize) -> Clock {
        if size == 1 {
            return Clock::default();
        }
        let (half, lanes) = (size / 2, self.spec.lanes());
        let (left, right) = self.spec.frozen()[first..][..size].split_at(half);
        if half == lanes {
            let fetch = self.after(0);
            (fetch.read, fetch.read_address) = (true, 1);
            self.now += 1;
        }
        let in_registers = half <= lanes;
        // A stage's bit in a mask is the length of its half.
        let mut up = if in_registers && !left.contains(&true) && !right.contains(&true) {
            Clock { all_free: half, ..Clock::default() }
        } else if !left.contains(&false) {
            self.after(0).clear |= if in_registers { 0 } else { half };
            self.descend(half, true, false);
            self.node(first + half, half)
        } else {
            self.descend(half, false, false);
            let up = self.node(first, half);
            if !right.contains(&false) {
                Clock { right_frozen: up.right_frozen | half, ..up }
            } else if in_registers && !right.contains(&true) {
                Clock { right_free: up.right_free | half, ..up }
            } else {
                self.rise(Clock { keep: half, ..up });
                self.descend(half, true, true);
                self.node(first + half, half)
            }
        };
        if size == block_size(self.spec) {
            up.finished = first / size + 1;
        }
        up
    }

    fn descend(&mut self, half: usize, g: bool, with_sums: bool) {
        let lanes = self.spec.lanes();
        let work = |clock: &mut Clock, half: usize| {
            clock.works |= half;
            clock.g |= if g { half } else { 0 };
        };
        if half <= lanes {
            work(self.after(0), half);
            self.after(0).clear |= half / 2;
            self.now += 1;
            return;
        }
        let (rows, child_rows) = (half / lanes, half / lanes / 2);
        for row in 0..rows {
            let read = self.after(0);
            (read.read, read.read_address) = (true, rows + row);
            read.sums_address = if with_sums { rows + row } else { 0 };
            work(self.after(1), lanes);
            let write = self.after(2);
            (write.write_a, write.write_b) = (row < child_rows, row >= child_rows);
            write.write_address = child_rows + row % child_rows;
            self.now += 1;
        }
        // The child's first row needs this step's middle one, which takes three clocks to come round.
        self.now += 3_usize.saturating_sub(child_rows);
    }
}
