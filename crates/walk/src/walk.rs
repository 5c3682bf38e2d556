//! A proof for cores whose schedule does not depend on their data, however long that schedule is.
//!
//! It visits every state of the control logic, under every value of the handshakes and the reset.
//! Of each other bit it keeps only which pairs of values the two copies may hold there. Anything
//! that the real copies can do is among that, so if no output may differ, none ever does.
//!
//! Stages that run independently have too many states between them. So a walk may follow only the
//! control of the stage where the copies part, and take the clock enable as one more input.

use super::gates::{Bit, Driver, Gates, Memory, Source};
use std::{
    collections::{HashMap, HashSet, VecDeque},
    sync::LazyLock,
};

/// The walk counts gate evaluations and not time, so that its verdict repeats.
const WORK_PER_SECOND: usize = 750_000_000;
/// It also gives up beyond this many bytes of states.
const MOST_BYTES: usize = 1 << 28;

/// Whose control logic a walk follows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Core,
    Stage,
}

/// The inputs whose every value is tried.
const CONTROLS: [&str; 4] = ["rst", "s_axis_tvalid", "s_axis_tlast", "m_axis_tready"];

/// A set of pairs. Bit `a + 2b` says that the first copy may hold `a` while the second holds `b`.
type Pairs = u8;
const ZERO: Pairs = 0b0001;
const ONE: Pairs = 0b1000;
const ALIKE: Pairs = ZERO | ONE;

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

struct Walk<'a> {
    gates: &'a Gates,
    table: &'a [Pairs; 4096],
    /// The nets whose every value is tried, the reset first.
    controls: Vec<usize>,
    /// The gates in order: those that no control reaches, and those that one does.
    settled: Vec<(Slot, Driver)>,
    controlled: Vec<(Slot, Driver)>,
    /// Each flip-flop's output and input. The first `key` are the control logic's.
    flip_flops: Vec<(Slot, Slot)>,
    key: usize,
    /// Where each RAM begins in a state, after the flip-flops.
    offsets: Vec<usize>,
    values: Vec<Pairs>,
    handshakes: Vec<Bit>,
    sources: Vec<Source>,
}

impl<'a> Walk<'a> {
    /// A walk whose states are those of the flip-flops `followed`.
    fn new(gates: &'a Gates, controls: Vec<usize>, followed: &HashSet<usize>) -> Self {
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
            key: followed.len(),
            flip_flops: flip_flops.iter().map(|it| (slot(Bit::Net(it.1)), slot(it.2))).collect(),
            offsets,
            values,
            handshakes: gates.handshakes(),
            sources: gates.outlets(),
        }
    }

    fn get(&self, bit: Bit) -> Pairs {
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

    fn switch(&mut self, port: &str, value: u64) {
        for (place, &bit) in self.gates.port(port).iter().enumerate() {
            self.values[slot(bit)] = pair(false, value >> place & 1 == 1);
        }
    }

    fn power_up(&self) -> Vec<Pairs> {
        vec![ALIKE; self.offsets[self.gates.memories.len()]]
    }

    /// The flip-flops in which copies that agree so far may come to differ on the next clock.
    fn parting(&mut self) -> Vec<usize> {
        let state = self.power_up();
        self.load(&state);
        self.settle(true, &state);
        let parts = |&(net, next): &(usize, Bit)| (self.get(next) & !ALIKE != 0).then_some(net);
        self.gates.flip_flops().iter().filter_map(parts).collect()
    }

    fn outputs_may_differ(&self) -> bool {
        let may_differ = |bits: &[Bit]| bits.iter().any(|&bit| self.get(bit) & !ALIKE != 0);
        let shows = |source: &Source| self.get(source.valid) != ZERO && may_differ(&source.payload);
        may_differ(&self.handshakes) || self.sources.iter().any(shows)
    }

    fn load(&mut self, state: &[Pairs]) {
        for (&(output, _), &value) in self.flip_flops.iter().zip(state) {
            self.values[output] = value;
        }
        self.settle(false, state);
    }

    /// What follows the loaded `state`, with a bit of `inputs` on each control.
    fn step(&mut self, state: &[Pairs], inputs: usize, next: &mut [Pairs]) {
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

/// Whether a walk shows that a core with `switch` at zero and one with it at `value` agree.
pub fn proves(gates: &Gates, switch: &str, value: u64, scope: Scope, seconds: u32) -> bool {
    let (mut controls, mut followed) = (gates.nets_of(&CONTROLS), gates.control());
    if scope == Scope::Stage {
        let mut probe = Walk::new(gates, Vec::new(), &HashSet::new());
        probe.switch(switch, value);
        let enable = gates.clock_enable(&followed);
        followed = gates.stage_of(probe.parting(), followed, enable);
        controls.extend(enable);
    }
    let mut walk = Walk::new(gates, controls, &followed);
    walk.switch(switch, value);
    let (key, mut next, cases) = (walk.key, walk.power_up(), 1 << walk.controls.len());
    let work = walk.settled.len() + cases * (walk.controlled.len() + walk.flip_flops.len());
    // State 0 is the one at power-up. It always gets a reset, and its outputs do not count.
    let (mut states, mut waiting) = (vec![(next.clone(), true)], VecDeque::from([0]));
    let mut known: HashMap<Vec<Pairs>, usize> = HashMap::new();
    for _ in 0..WORK_PER_SECOND.saturating_mul(seconds as usize) / work.max(1) {
        let Some(index) = waiting.pop_front() else { return true };
        states[index].1 = false;
        let state = states[index].0.clone();
        walk.load(&state);
        // A flip-flop may stand for an input only while both copies hold the same there.
        if walk.controls.iter().any(|&net| walk.get(Bit::Net(net)) & !ALIKE != 0) {
            return false;
        }
        for inputs in (0..cases).filter(|inputs| index > 0 || inputs % 2 == 1) {
            walk.step(&state, inputs, &mut next);
            if (index > 0 && walk.outputs_may_differ()) || states.len() * next.len() > MOST_BYTES {
                return false;
            }
            let target = known.get(&next[..key]).copied().unwrap_or_else(|| {
                states.push((vec![0; next.len()], false));
                known.insert(next[..key].to_vec(), states.len() - 1);
                states.len() - 1
            });
            let (joined, queued) = &mut states[target];
            let added = joined
                .iter_mut()
                .zip(&next)
                .fold(0, |added, (old, &new)| added | new & !std::mem::replace(old, *old | new));
            if added != 0 && !std::mem::replace(queued, true) {
                waiting.push_back(target);
            }
        }
    }
    false
}
