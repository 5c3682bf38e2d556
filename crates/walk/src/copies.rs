//! Runs a design beside a changed copy, on sets of values.

use super::gates::{Bit, Driver, Gates, Memory, Source};
use std::{collections::HashSet, sync::LazyLock};

/// A proof counts gate evaluations and not time, so that its verdict repeats.
const WORK_PER_SECOND: usize = 750_000_000;

/// A set of pairs. Bit `a + 2b` says that the first copy may hold `a` while the second holds `b`.
pub type Pairs = u8;
const ZERO: Pairs = 0b0001;
const ONE: Pairs = 0b1000;
pub const ALIKE: Pairs = ZERO | ONE;

fn pair(first: bool, second: bool) -> Pairs {
    1 << (u8::from(first) + 2 * u8::from(second))
}

/// Every gate is a multiplexer, whose other inputs may be inverted. This is the table of one.
static MUX: LazyLock<[Pairs; 4096]> = LazyLock::new(|| {
    std::array::from_fn(|index| {
        let members = |set: usize| (0..4_usize).filter(move |pair| set >> pair & 1 == 1);
        let triples = members(index >> 8).flat_map(|test| {
            members(index >> 4).flat_map(move |a| members(index).map(move |b| (test, a, b)))
        });
        triples.fold(0, |set, (test, a, b)| set | 1 << (test & a | !test & b))
    })
});

fn mux(table: &[Pairs; 4096], test: Pairs, a: Pairs, b: Pairs) -> Pairs {
    table[(usize::from(test) << 8 | usize::from(a) << 4 | usize::from(b)) % 4096]
}

fn not(set: Pairs) -> Pairs {
    set.reverse_bits() >> 4
}

/// A place among the values of a clock. The first three hold `ZERO`, `ONE` and `ALIKE`.
type Slot = usize;

fn slot(bit: Bit) -> Slot {
    match bit {
        Bit::Constant('0') => 0,
        Bit::Constant('1') => 1,
        Bit::Constant(_) => 2,
        Bit::Net(net) => net + 3,
    }
}

/// Two copies of a design, of which each bit is known only as a set of pairs.
pub struct Copies<'a> {
    gates: &'a Gates,
    table: &'a [Pairs; 4096],
    /// The nets whose every value is tried, the reset first.
    pub controls: Vec<usize>,
    /// The gates in order: those that no control reaches, and those that one does.
    settled: Vec<(Slot, Driver)>,
    controlled: Vec<(Slot, Driver)>,
    /// Each flip-flop's output and input.
    flip_flops: Vec<(Slot, Slot)>,
    /// Where each RAM begins in a state, after the flip-flops.
    offsets: Vec<usize>,
    values: Vec<Pairs>,
    handshakes: Vec<Bit>,
    sources: Vec<Source>,
}

impl<'a> Copies<'a> {
    /// Copies whose states begin with the flip-flops `followed`.
    pub fn new(gates: &'a Gates, controls: Vec<usize>, followed: &HashSet<usize>) -> Self {
        let controlled = gates.reached_from(controls.clone(), false);
        let (mut flip_flops, mut logic) = (Vec::new(), Vec::new());
        for net in gates.in_order() {
            match gates.drivers[&net] {
                Driver::FlipFlop(next) => flip_flops.push((!followed.contains(&net), net, next)),
                driver => logic.push((net, driver)),
            }
        }
        flip_flops.sort_by_key(|&(is_other, ..)| is_other);
        let part = |wanted: bool| {
            let own = logic.iter().filter(|(net, _)| controlled.contains(net) == wanted);
            own.map(|&(net, driver)| (slot(Bit::Net(net)), driver)).collect()
        };
        let mut offsets = vec![flip_flops.len()];
        for memory in &gates.memories {
            offsets.push(offsets[offsets.len() - 1] + memory.ram_bits());
        }
        let mut values = vec![ALIKE; slot(Bit::Net(gates.nets()))];
        values[..2].copy_from_slice(&[ZERO, ONE]);
        Self {
            gates,
            table: &MUX,
            settled: part(false),
            controlled: part(true),
            controls,
            flip_flops: flip_flops.iter().map(|it| (slot(Bit::Net(it.1)), slot(it.2))).collect(),
            offsets,
            values,
            handshakes: gates.handshakes(),
            sources: gates.outlets(),
        }
    }

    pub fn get(&self, bit: Bit) -> Pairs {
        self.values[slot(bit)]
    }

    /// The address in each copy, if both are certain.
    fn addresses(&self, bits: &[Bit]) -> Option<[usize; 2]> {
        bits.iter().rev().try_fold([0, 0], |[first, second], &bit| {
            let pair = Some(self.get(bit)).filter(|set| set.is_power_of_two())?.ilog2() as usize;
            Some([2 * first + pair % 2, 2 * second + pair / 2])
        })
    }

    fn read(&self, index: usize, lane: usize, state: &[Pairs]) -> Pairs {
        let memory = &self.gates.memories[index];
        let word = |at: usize| match memory.write.is_empty() {
            true => self.get(memory.contents[at * memory.width + lane]),
            false => state[self.offsets[index] + at * memory.width + lane],
        };
        match self.addresses(&memory.read_address) {
            Some([first, second]) if first == second => word(first),
            Some([first, second]) => mux(self.table, pair(true, false), word(first), word(second)),
            None => {
                let words: Vec<Pairs> = (0..1 << memory.read_address.len()).map(word).collect();
                let halve = |words: Vec<Pairs>, &bit: &Bit| {
                    words.chunks(2).map(|it| mux(self.table, self.get(bit), it[1], it[0])).collect()
                };
                memory.read_address.iter().fold(words, halve)[0]
            }
        }
    }

    fn write(&self, memory: &Memory, words: &mut [Pairs]) {
        if memory.write.iter().all(|&enable| self.get(enable) == ZERO) {
            return;
        }
        let places = match self.addresses(&memory.write_address) {
            Some(certain) => certain.to_vec(),
            None => (0..words.len() / memory.width).collect(),
        };
        for at in places {
            let hit = memory.write_address.iter().enumerate().fold(ONE, |hit, (place, &bit)| {
                let wanted = if at >> place & 1 == 1 { self.get(bit) } else { not(self.get(bit)) };
                mux(self.table, wanted, hit, ZERO)
            });
            for (lane, bit) in words[at * memory.width..][..memory.width].iter_mut().enumerate() {
                let enable = mux(self.table, hit, self.get(memory.write[lane]), ZERO);
                *bit = mux(self.table, enable, self.get(memory.write_data[lane]), *bit);
            }
        }
    }

    fn settle(&mut self, controlled: bool, state: &[Pairs]) {
        let table = self.table;
        for &(output, driver) in if controlled { &self.controlled } else { &self.settled } {
            self.values[output] = match driver {
                Driver::Not(a) => not(self.get(a)),
                Driver::And(a, b) => mux(table, self.get(a), self.get(b), ZERO),
                Driver::Or(a, b) => mux(table, self.get(a), ONE, self.get(b)),
                Driver::Xor(a, b) => {
                    // A multiplexer would forget that both its sides are one signal.
                    let (a, b) = (self.get(a), self.get(b));
                    let each = (0..4).map(|pair| b & 1 << pair);
                    each.fold(0, |set, b| set | mux(table, a, not(b), b))
                }
                Driver::Mux(test, a, b) => mux(table, self.get(test), self.get(a), self.get(b)),
                Driver::Read(memory, lane) => self.read(memory, lane, state),
                Driver::FlipFlop(_) => continue,
            };
        }
    }

    pub fn switch(&mut self, port: &str, value: u64) {
        for (place, &bit) in self.gates.port(port).iter().enumerate() {
            self.values[slot(bit)] = pair(false, value >> place & 1 == 1);
        }
    }

    /// How many clocks, with every value on the controls, fit into `seconds`.
    pub fn budget(&self, seconds: u32) -> usize {
        let each = self.controlled.len() + self.flip_flops.len();
        let work = self.settled.len() + (each << self.controls.len());
        WORK_PER_SECOND.saturating_mul(seconds as usize) / work.max(1)
    }

    /// Where the flip-flops `nets` are in a state.
    pub fn places(&self, nets: &[usize]) -> Vec<usize> {
        let is_wanted =
            |at: &usize| nets.iter().any(|&net| slot(Bit::Net(net)) == self.flip_flops[*at].0);
        (0..self.flip_flops.len()).filter(is_wanted).collect()
    }

    pub fn power_up(&self) -> Vec<Pairs> {
        vec![ALIKE; self.offsets[self.gates.memories.len()]]
    }

    /// The flip-flops in which copies that agree so far may come to differ on the next clock.
    pub fn parting(&mut self) -> Vec<usize> {
        let state = self.power_up();
        self.load(&state);
        self.settle(true, &state);
        let parts = |&(net, next): &(usize, Bit)| (self.get(next) & !ALIKE != 0).then_some(net);
        self.gates.flip_flops().iter().filter_map(parts).collect()
    }

    pub fn outputs_may_differ(&self) -> bool {
        let may_differ = |bits: &[Bit]| bits.iter().any(|&bit| self.get(bit) & !ALIKE != 0);
        let shows = |source: &Source| self.get(source.valid) != ZERO && may_differ(&source.payload);
        may_differ(&self.handshakes) || self.sources.iter().any(shows)
    }

    pub fn load(&mut self, state: &[Pairs]) {
        for (&(output, _), &value) in self.flip_flops.iter().zip(state) {
            self.values[output] = value;
        }
        self.settle(false, state);
    }

    /// What follows the loaded `state`, with a bit of `inputs` on each control.
    pub fn step(&mut self, state: &[Pairs], inputs: usize, next: &mut [Pairs]) {
        for (place, &net) in self.controls.iter().enumerate() {
            self.values[slot(Bit::Net(net))] = [ZERO, ONE][inputs >> place & 1];
        }
        self.settle(true, state);
        next.copy_from_slice(state);
        next.iter_mut().zip(&self.flip_flops).for_each(|(bit, it)| *bit = self.values[it.1]);
        for (memory, span) in self.gates.memories.iter().zip(self.offsets.windows(2)) {
            self.write(memory, &mut next[span[0]..span[1]]);
        }
    }
}
