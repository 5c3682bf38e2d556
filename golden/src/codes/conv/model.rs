//! The fixed-point decoder: bit for bit what both architectures compute.
//!
//! Every termination becomes one problem, a *run* of steps from state zero to state zero
//! ([`Spec::run_of`](super::Spec::run_of)). Then, with D the trace-back depth:
//!
//! 1. A branch costs the sum of the soft values at the ones of its label.
//! 2. A state keeps its cheaper candidate, and the even predecessor in a tie. In the first K-1 steps
//!    it always keeps the even one, which starts every path in state zero whatever the metrics held.
//! 3. Steps `jD..(j + 1)D` take their bits from the path that is in state zero after `(j + 2)D`
//!    steps, or after the run's last step if that is sooner. A step's bit is the top one of the state
//!    after it.
//! 4. [`Readout`] shifts those bits through an encoder, for the message and the corrected count.
//!
//! Costs are exact. Any arithmetic that orders two candidates rightly gives the same bits, and
//! [`Spec::metric_bits`](super::Spec::metric_bits) is enough for that.

use super::{Trellis, survivors::Decisions};

/// Steps 1 to 3 of the model, a trellis step at a time and in constant memory.
#[derive(Clone, Debug)]
pub struct Viterbi {
    trellis: Trellis,
    depth: usize,
    metrics: Vec<i32>,
    next: Vec<i32>,
    branch: Box<[i32; 256]>,
    decisions: Decisions,
    /// Steps of this run, and those of them whose bits are not settled.
    steps: usize,
    open: usize,
}

impl Viterbi {
    /// A decoder at the start of a run.
    pub fn new(trellis: &Trellis, depth: usize) -> Self {
        Self {
            trellis: trellis.clone(),
            depth,
            metrics: vec![0; trellis.states()],
            next: vec![0; trellis.states()],
            branch: Box::new([0; 256]),
            decisions: Decisions::new(trellis),
            steps: 0,
            open: 0,
        }
    }

    /// Takes the n values of a step, and appends the bits that it settles to `path`.
    /// After the step with `end`, a new run starts.
    pub fn step(&mut self, values: &[i8], end: bool, path: &mut Vec<u8>) {
        for (output, &value) in values.iter().enumerate() {
            let (zeros, ones) = self.branch.split_at_mut(1 << output);
            zeros.iter().zip(ones).for_each(|(zero, one)| *one = zero + i32::from(value));
        }
        let (branch, free) = (&self.branch, self.steps >= self.trellis.memory());
        let choose = |[cost0, cost1]: [i32; 2], [label0, label1]: [usize; 2]| {
            let via0 = cost0.wrapping_add(branch[label0]);
            let via1 = cost1.wrapping_add(branch[label1]);
            let odd = free & (via1.wrapping_sub(via0) < 0);
            (std::hint::select_unpredictable(odd, via1, via0), odd)
        };
        self.decisions.select(&self.trellis, &self.metrics, &mut self.next, choose);
        std::mem::swap(&mut self.metrics, &mut self.next);
        self.steps = if end { 0 } else { self.steps + 1 };
        self.open += 1;
        if end || self.open == 2 * self.depth {
            let (settled, from) = (if end { self.open } else { self.depth }, path.len());
            let registers = self.decisions.trace(0).skip(self.open - settled);
            path.extend(registers.map(|register| (register >> self.trellis.memory()) as u8));
            path[from..].reverse();
            self.decisions.forget(settled);
            self.open -= settled;
        }
    }
}

/// Step 4 of the model: an encoder that follows the decoded path.
///
/// Message bits come out K-1 steps late, so that the last one leaves when the tail has been counted.
#[derive(Clone, Copy, Debug, Default)]
pub struct Readout {
    register: usize,
    message: usize,
    /// Values so far whose sign contradicts the path.
    pub corrected: usize,
}

impl Readout {
    /// Takes a step's bit of the path and those of its values that count, all or none. Returns the
    /// message bit of K-1 steps before.
    #[inline]
    pub fn step(&mut self, trellis: &Trellis, bit: u8, values: &[i8]) -> u8 {
        self.register = self.register >> 1 | usize::from(bit) << trellis.memory();
        let newest = usize::from(trellis.message_bit(self.register));
        self.message = self.message >> 1 | newest << trellis.memory();
        let label = trellis.labels()[self.register];
        for (output, &value) in values.iter().enumerate() {
            let wrong = if label >> output & 1 == 0 { value < 0 } else { value > 0 };
            self.corrected += usize::from(wrong);
        }
        (self.message & 1) as u8
    }
}
