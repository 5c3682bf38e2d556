//! What depends on what, among a design's gates.

use super::gates::{Bit, Driver, Gates, Memory};
use std::collections::{HashMap, HashSet};

impl Gates {
    /// One more than the highest net's number.
    pub(super) fn nets(&self) -> usize {
        let read = self.drivers.keys().flat_map(|&net| self.inputs(net, true));
        let all =
            read.chain(self.drivers.keys().copied()).chain(nets(self.ports.values().flatten()));
        all.max().map_or(0, |net| net + 1)
    }

    /// The nets that a net's driver reads in the same clock, and perhaps `earlier` too.
    fn inputs(&self, net: usize, earlier: bool) -> Vec<usize> {
        match self.drivers.get(&net) {
            None => Vec::new(),
            Some(Driver::Not(a)) => nets([a]),
            Some(Driver::And(a, b) | Driver::Or(a, b) | Driver::Xor(a, b)) => nets([a, b]),
            Some(Driver::Mux(test, a, b)) => nets([test, a, b]),
            Some(Driver::FlipFlop(next)) => nets(earlier.then_some(next)),
            Some(&Driver::Read(memory, _)) => {
                let Memory { read_address, write, write_address, write_data, .. } =
                    &self.memories[memory];
                let written = [write, write_address, write_data].into_iter().filter(|_| earlier);
                nets(written.chain([read_address]).flatten())
            }
        }
    }

    /// The driven nets, each after those that it reads in the same clock.
    pub(super) fn in_order(&self) -> Vec<usize> {
        let mut waiting: Vec<(usize, bool)> =
            self.drivers.keys().map(|&net| (net, false)).collect();
        waiting.sort_unstable();
        let (mut order, mut seen) = (Vec::new(), HashSet::new());
        while let Some((net, inputs_done)) = waiting.pop() {
            if inputs_done {
                order.push(net);
            } else if self.drivers.contains_key(&net) && seen.insert(net) {
                waiting.push((net, true));
                waiting.extend(self.inputs(net, false).into_iter().map(|input| (input, false)));
            }
        }
        order
    }

    /// The nets that some nets reach in the same clock, and perhaps `later` too.
    pub(super) fn reached_from(&self, mut waiting: Vec<usize>, later: bool) -> HashSet<usize> {
        let mut readers: HashMap<usize, Vec<usize>> = HashMap::new();
        for &net in self.drivers.keys() {
            self.inputs(net, later)
                .into_iter()
                .for_each(|it| readers.entry(it).or_default().push(net));
        }
        let mut reached = HashSet::new();
        while let Some(net) = waiting.pop() {
            reached.insert(net);
            waiting.extend(readers.remove(&net).unwrap_or_default());
        }
        reached
    }

    /// The nets of some ports.
    pub(super) fn nets_of(&self, ports: &[&str]) -> Vec<usize> {
        nets(ports.iter().flat_map(|port| self.port(port)))
    }

    /// Each flip-flop's output and input.
    pub(super) fn flip_flops(&self) -> Vec<(usize, Bit)> {
        let stored = |(&net, driver): (&usize, &Driver)| match *driver {
            Driver::FlipFlop(next) => Some((net, next)),
            _ => None,
        };
        self.drivers.iter().filter_map(stored).collect()
    }

    /// The flip-flops that the input's data never reaches.
    pub(super) fn control(&self) -> HashSet<usize> {
        let payload =
            |stream: &str| self.nets_of(&[&format!("{stream}tdata"), &format!("{stream}tuser")]);
        let data = self.reached_from(self.streams("s_axis").flat_map(payload).collect(), true);
        self.flip_flops()
            .into_iter()
            .map(|(net, _)| net)
            .filter(|net| !data.contains(net))
            .collect()
    }

    /// Of the flip-flops `control`, the one that reaches the most logic.
    pub(super) fn clock_enable(&self, control: &HashSet<usize>) -> Option<usize> {
        let mut loads: HashMap<usize, usize> = HashMap::new();
        for (net, _) in self.flip_flops() {
            self.sources(net, control)
                .into_iter()
                .for_each(|it| *loads.entry(it).or_default() += 1);
        }
        loads.into_iter().map(|(net, load)| (load, net)).max().map(|(_, net)| net)
    }

    /// Those of the flip-flops `among` from which a flip-flop's next value is made.
    fn sources(&self, flip_flop: usize, among: &HashSet<usize>) -> Vec<usize> {
        let (mut waiting, mut seen) = (self.inputs(flip_flop, true), HashSet::new());
        while let Some(net) = waiting.pop() {
            if seen.insert(net) {
                waiting.extend(self.inputs(net, false));
            }
        }
        seen.into_iter().filter(|net| among.contains(net)).collect()
    }

    /// The flip-flops from which the next values of `flip_flops` are made.
    pub(super) fn causes(&self, flip_flops: &[usize]) -> HashSet<usize> {
        let all = self.flip_flops().into_iter().map(|(net, _)| net).collect();
        flip_flops.iter().flat_map(|&net| self.sources(net, &all)).collect()
    }

    /// The part of `control` that steers `flip_flops`, not counting what is behind `enable`; and
    /// what follows from that part alone.
    pub(super) fn stage_of(
        &self,
        mut flip_flops: Vec<usize>,
        mut control: HashSet<usize>,
        enable: Option<usize>,
    ) -> HashSet<usize> {
        control.retain(|&net| Some(net) != enable);
        let mut stage = HashSet::new();
        while let Some(net) = flip_flops.pop() {
            flip_flops
                .extend(self.sources(net, &control).into_iter().filter(|&it| stage.insert(it)));
        }
        let follows = |net: &usize| {
            self.sources(*net, &control)
                .iter()
                .all(|source| source == net || stage.contains(source))
        };
        let followers: Vec<usize> = control.iter().copied().filter(follows).collect();
        stage.into_iter().chain(followers).collect()
    }
}

fn nets<'a>(bits: impl IntoIterator<Item = &'a Bit>) -> Vec<usize> {
    bits.into_iter()
        .filter_map(|&bit| if let Bit::Net(net) = bit { Some(net) } else { None })
        .collect()
}
