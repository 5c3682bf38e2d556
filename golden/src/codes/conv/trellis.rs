//! The encoder's shift register, seen as a trellis.

/// A rate-1/n encoder with a register of K bits.
///
/// A *register* holds K bits with the newest on top. Its low K-1 bits are the *state* before the
/// step, and its high K-1 bits are the state after it. So state `s` is reached through the registers
/// `2s` and `2s + 1`, and the low bit of the one that survives is that state's *decision*.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trellis {
    k: usize,
    generators: Vec<usize>,
    feedback: usize,
    inverted: usize,
    labels: Vec<u8>,
}

fn parity(word: usize) -> usize {
    word.count_ones() as usize & 1
}

impl Trellis {
    /// The caller has checked that everything fits `k` bits, and that `feedback` has the top one.
    pub(super) fn new(
        k: usize,
        generators: Vec<usize>,
        feedback: Option<usize>,
        inverted: usize,
    ) -> Self {
        let label = |register: usize| {
            let bits = generators.iter().rev().map(|taps| parity(register & taps));
            (bits.fold(0, |label, bit| label << 1 | bit) ^ inverted) as u8
        };
        let labels = (0..1 << k).map(label).collect();
        Self { k, generators, feedback: feedback.unwrap_or(1 << (k - 1)), inverted, labels }
    }

    /// The constraint length, which counts the newest bit.
    pub fn k(&self) -> usize {
        self.k
    }

    /// Bits in a state, and steps in a tail: K-1.
    pub fn memory(&self) -> usize {
        self.k - 1
    }

    /// How many states there are.
    pub fn states(&self) -> usize {
        1 << self.memory()
    }

    /// The taps of each output, in the order sent.
    pub fn generators(&self) -> &[usize] {
        &self.generators
    }

    /// Coded bits in a step, before puncturing: n.
    pub fn outputs(&self) -> usize {
        self.generators.len()
    }

    /// The taps whose parity is the message bit. A feed-forward code has the top one alone.
    pub fn feedback(&self) -> usize {
        self.feedback
    }

    /// Whether the register feeds back.
    pub fn is_recursive(&self) -> bool {
        self.feedback != self.states()
    }

    /// Bit `j` is set if output `j` is inverted.
    pub fn inverted(&self) -> usize {
        self.inverted
    }

    /// The coded bits of every register, inversion included. Output `j` is bit `j`.
    pub fn labels(&self) -> &[u8] {
        &self.labels
    }

    /// The coded bits of `register` before inversion, which are linear in it.
    pub fn linear_label(&self, register: usize) -> usize {
        usize::from(self.labels[register]) ^ self.inverted
    }

    /// The register when message bit `bit` arrives in `state`.
    pub fn register(&self, state: usize, bit: u8) -> usize {
        (usize::from(bit & 1) ^ parity(state & self.feedback)) << self.memory() | state
    }

    /// The message bit that gave `register`.
    pub fn message_bit(&self, register: usize) -> u8 {
        parity(register & self.feedback) as u8
    }

    /// The state after `message`, from `state`.
    pub fn run(&self, state: usize, message: &[u8]) -> usize {
        message.iter().fold(state, |state, &bit| self.register(state, bit) >> 1)
    }

    /// The message bits that drive `state` to zero.
    pub fn tail(&self, state: usize) -> impl Iterator<Item = u8> {
        (0..self.memory()).map(move |step| self.message_bit(state >> step))
    }

    /// Coded bits that change when one bit in the register's history does.
    pub fn impulse_weight(&self) -> usize {
        self.generators.iter().map(|taps| taps.count_ones() as usize).sum()
    }

    /// The lengths of the cycles that states other than zero run through when the message is all
    /// zeros. No tail-biting frame can be a multiple of one of them long.
    pub fn idle_cycles(&self) -> Vec<usize> {
        let cycle = |start: usize| {
            let walk = std::iter::successors(Some(start), |&state| Some(self.run(state, &[0])));
            walk.skip(1).take(self.states()).position(|state| state == start).map(|at| at + 1)
        };
        let mut cycles: Vec<usize> = (1..self.states()).filter_map(cycle).collect();
        cycles.sort_unstable();
        cycles.dedup();
        cycles
    }

    /// The lowest state to which `message` leads back, if there is one.
    pub fn circular_state(&self, message: &[u8]) -> Option<usize> {
        let forced = self.run(0, message);
        if !self.is_recursive() && message.len() >= self.memory() {
            return Some(forced);
        }
        // The end state is linear in the start state.
        let idle = |state| message.iter().fold(state, |state, _| self.run(state, &[0]));
        let images: Vec<usize> = (0..self.memory()).map(|bit| idle(1 << bit)).collect();
        (0..self.states()).find(|&start| {
            let taken = images.iter().enumerate().filter(|(bit, _)| start >> bit & 1 == 1);
            taken.fold(forced, |end, (_, image)| end ^ image) == start
        })
    }
}
