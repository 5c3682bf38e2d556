//! Two copies of a core side by side, with one output that is high when they differ.
//!
//! The second copy's latches hold its differences from the first. What must be shown is then that
//! most stay at zero, and the others are zero whenever they matter, which takes few clauses to say.
//!
//! A RAM reads as anything, but alike in both copies if they read one address and have always
//! written alike. What holds for that holds for the real RAM, whatever its size.

use super::blif::{Blif, Signal};
use chipwright_walk::{Bit, Driver, Gates};
use std::collections::HashMap;

/// Which of the two copies.
type Side = usize;

/// What a miter's output denies.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    /// The copies' ports agree.
    Ports,
    /// So does all that they store. That is more than is needed, but it depends on only the logic
    /// before the change, and none behind it.
    State,
}

/// Latches whose next value has yet to be built.
enum Pending {
    FlipFlop(Side, usize, Bit),
    /// Whether the copies have written a lane of a memory differently.
    Diverged(usize, usize),
}

struct Miter<'a> {
    gates: &'a Gates,
    claim: Claim,
    blif: Blif,
    /// Low on the first clock alone.
    started: Signal,
    nets: [HashMap<usize, Signal>; 2],
    /// Inputs that both copies see: a net's own, or an `x` at a pin of the gate that drives it.
    shared: HashMap<(usize, Option<usize>), Signal>,
    pending: Vec<(Signal, Pending)>,
}

impl Miter<'_> {
    fn shared(&mut self, net: usize, pin: Option<usize>) -> Signal {
        *self.shared.entry((net, pin)).or_insert_with(|| self.blif.input())
    }

    /// An input of the gate that drives `net`.
    fn pin(&mut self, side: Side, net: usize, pin: usize, bit: Bit) -> Signal {
        match bit {
            Bit::Constant('x') => self.shared(net, Some(pin)),
            bit => self.word(side, &[bit])[0],
        }
    }

    fn pins<const N: usize>(&mut self, side: Side, net: usize, bits: [Bit; N]) -> [Signal; N] {
        std::array::from_fn(|pin| self.pin(side, net, pin, bits[pin]))
    }

    fn word(&mut self, side: Side, bits: &[Bit]) -> Vec<Signal> {
        let bit = |bit: &Bit| match *bit {
            Bit::Net(net) => self.net(side, net),
            Bit::Constant(digit @ ('0' | '1')) => Signal::of(digit == '1'),
            Bit::Constant(_) => self.blif.input(),
        };
        bits.iter().map(bit).collect()
    }

    fn net(&mut self, side: Side, net: usize) -> Signal {
        if let Some(&known) = self.nets[side].get(&net) {
            return known;
        }
        let signal = match self.gates.drivers.get(&net).copied() {
            None => self.shared(net, None),
            Some(Driver::Not(a)) => {
                let [a] = self.pins(side, net, [a]);
                self.blif.not(a)
            }
            Some(driver @ (Driver::And(a, b) | Driver::Or(a, b) | Driver::Xor(a, b))) => {
                let [a, b] = self.pins(side, net, [a, b]);
                match driver {
                    Driver::And(..) => self.blif.and(a, b),
                    Driver::Or(..) => self.blif.or(a, b),
                    _ => self.blif.xor(a, b),
                }
            }
            Some(Driver::Mux(test, a, b)) => {
                let [test, a, b] = self.pins(side, net, [test, a, b]);
                self.blif.mux(test, a, b)
            }
            Some(Driver::FlipFlop(next)) => {
                let latch = self.latch(Pending::FlipFlop(side, net, next));
                if side == 0 {
                    let at_power_up = self.blif.input();
                    self.blif.mux(self.started, latch, at_power_up)
                } else {
                    let theirs = self.net(0, net);
                    self.blif.xor(latch, theirs)
                }
            }
            Some(Driver::Read(memory, lane)) => self.read(side, net, memory, lane),
        };
        self.nets[side].insert(net, signal);
        signal
    }

    fn latch(&mut self, next: Pending) -> Signal {
        let is_difference = !matches!(next, Pending::FlipFlop(0, ..));
        let zero = is_difference && self.claim == Claim::State;
        let latch = if zero { Signal::FALSE } else { self.blif.signal() };
        self.pending.push((latch, next));
        latch
    }

    fn read(&mut self, side: Side, net: usize, index: usize, lane: usize) -> Signal {
        let memory = &self.gates.memories[index];
        let address = self.word(side, &memory.read_address);
        if memory.write.is_empty() {
            let bits = memory.contents.iter().skip(lane).step_by(memory.width);
            let bits = bits.enumerate().map(|(at, &bit)| self.pin(side, net, at, bit)).collect();
            return self.blif.select(&address, bits);
        }
        let shared = self.shared(net, None);
        if side == 0 {
            return shared;
        }
        let (theirs, diverged) =
            (self.word(0, &memory.read_address), self.latch(Pending::Diverged(index, lane)));
        let (elsewhere, other) = (self.blif.differ(&address, &theirs), self.blif.input());
        let apart = self.blif.or(elsewhere, diverged);
        self.blif.mux(apart, other, shared)
    }

    fn next(&mut self, latch: Signal, pending: &Pending) -> Signal {
        match *pending {
            Pending::FlipFlop(side, net, next) => (0..=side).fold(Signal::FALSE, |sum, side| {
                let [own] = self.pins(side, net, [next]);
                self.blif.xor(sum, own)
            }),
            Pending::Diverged(index, lane) => {
                let memory = &self.gates.memories[index];
                let port =
                    [&[memory.write[lane], memory.write_data[lane]], &memory.write_address[..]];
                let [a, b] = [0, 1].map(|side| self.word(side, &port.concat()));
                let (either, differ) = (self.blif.or(a[0], b[0]), self.blif.differ(&a, &b));
                let now = self.blif.and(either, differ);
                self.blif.or(latch, now)
            }
        }
    }

    /// Gives a port a value of its own in one copy.
    fn force(&mut self, side: Side, port: &str, value: impl Fn(usize) -> Signal) {
        for (place, bit) in self.gates.port(port).iter().enumerate() {
            if let &Bit::Net(net) = bit {
                self.nets[side].insert(net, value(place));
            }
        }
    }

    fn differ(&mut self, bits: &[Bit]) -> Signal {
        let [a, b] = [0, 1].map(|side| self.word(side, bits));
        self.blif.differ(&a, &b)
    }
}

/// The BLIF file of a core with `switch` at zero, beside one with it at `value`.
pub fn blif(gates: &Gates, switch: &str, value: u64, claim: Claim) -> String {
    let mut blif = Blif::new();
    let (started, asked) = (blif.signal(), blif.input());
    blif.latch(started, Signal::TRUE);
    let reset = blif.mux(started, asked, Signal::TRUE);
    let (nets, shared, pending) = Default::default();
    let mut miter = Miter { gates, claim, blif, started, nets, shared, pending };
    for (side, value) in [0, value].into_iter().enumerate() {
        miter.force(side, "rst", |_| reset);
        miter.force(side, switch, |place| Signal::of(value >> place & 1 == 1));
    }
    let mut differ = miter.differ(&gates.handshakes());
    for source in gates.outlets() {
        let (payload, valid) = (miter.differ(&source.payload), miter.word(0, &[source.valid])[0]);
        let shown = miter.blif.and(valid, payload);
        differ = miter.blif.or(differ, shown);
    }
    let mut parted = Signal::FALSE;
    while let Some((latch, pending)) = miter.pending.pop() {
        let next = miter.next(latch, &pending);
        if latch == Signal::FALSE {
            parted = miter.blif.or(parted, next);
        } else {
            miter.blif.latch(latch, next);
        }
    }
    let mut blif = miter.blif;
    let differ = match claim {
        Claim::Ports => differ,
        Claim::State => {
            let stored = blif.signal();
            blif.latch(stored, parted);
            blif.or(differ, stored)
        }
    };
    let output = blif.and(started, differ);
    blif.text(output)
}
