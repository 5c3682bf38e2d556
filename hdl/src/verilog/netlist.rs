//! One module: its nets, the logic that drives them, and the instances in it.

use super::graph::{Graph, Id, Node};
use super::{path::show, refusal::Refusal};
use crate::kernel::Shape;
use chipwright_base::design::{Direction, Port};
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// What a net is to its module.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Input,
    Output,
    Local,
    /// With its value at power-up, if it has one.
    Register(Option<BigInt>),
    /// An input of an instance.
    ToChild,
    /// An output of an instance, with the nets that reach it through no register.
    FromChild(Vec<usize>),
}

pub struct Net {
    /// Its path in Rust, with `$` between the parts.
    pub path: String,
    pub shape: Shape,
    pub place: Place,
    /// Its value, if it is combinational and assigned on every path through the kernel.
    pub driver: Option<Id>,
    pub comment: Option<String>,
}

/// What happens at a clock edge.
pub enum Clocked {
    Set(usize, Id),
    If(Id, Vec<Clocked>, Vec<Clocked>),
    Comment(String),
}

/// What a parent needs to know of a module.
#[derive(Clone)]
pub struct Outline {
    pub name: String,
    /// Whether it has a `clk` port that no field declares, which takes the parent's.
    pub implicit_clock: bool,
    /// Each field's port, with its path in Rust.
    pub ports: Vec<(String, Port)>,
    /// For each port, the ports that reach it through no register.
    pub through: Vec<Vec<usize>>,
}

pub struct Instance {
    pub path: String,
    pub module: Outline,
    /// The net on each port.
    pub nets: Vec<usize>,
}

#[derive(Default)]
pub struct Netlist {
    pub heading: Vec<String>,
    pub graph: Graph,
    pub nets: Vec<Net>,
    /// Each enum variant in use: its path, its value and its width.
    pub variants: Vec<(String, usize, usize)>,
    pub clocked: Vec<Clocked>,
    pub instances: Vec<Instance>,
}

impl Net {
    /// Its direction, if it is a port.
    pub fn direction(&self) -> Option<Direction> {
        match self.place {
            _ if self.shape.bits == 0 => None,
            Place::Input => Some(Direction::In),
            Place::Output => Some(Direction::Out),
            _ => None,
        }
    }
}

impl Netlist {
    /// The nets that `roots` read.
    fn nets_under(&self, mut roots: Vec<Id>) -> Vec<usize> {
        let (mut seen, mut nets) = (BTreeSet::new(), Vec::new());
        while let Some(id) = roots.pop() {
            if seen.insert(id) {
                match self.graph.node(id) {
                    &Node::Net(net) => nets.push(net),
                    node => roots.extend(node.operands()),
                }
            }
        }
        nets
    }

    /// Which nets reach a port or an instance. Register updates that do not are removed.
    pub fn prune(&mut self) -> Result<Vec<bool>, Refusal> {
        let mut feeds: Vec<Vec<Id>> = self.nets.iter().map(|n| Vec::from_iter(n.driver)).collect();
        note_feeds(&self.clocked, &mut Vec::new(), &mut feeds);
        let mut live = vec![false; self.nets.len()];
        let mut pending: Vec<usize> = (0..live.len())
            .filter(|&n| !matches!(self.nets[n].place, Place::Local | Place::Register(_)))
            .filter(|&n| self.nets[n].shape.bits > 0)
            .collect();
        while let Some(index) = pending.pop() {
            if std::mem::replace(&mut live[index], true) {
                continue;
            }
            let net = &self.nets[index];
            if feeds[index].is_empty() && !matches!(net.place, Place::Input | Place::FromChild(_)) {
                return Err(format!("`{}` is not assigned on every path", show(&net.path)));
            }
            pending.extend(self.nets_under(std::mem::take(&mut feeds[index])));
        }
        retain(&mut self.clocked, &live);
        Ok(live)
    }

    /// For each net, the inputs that reach it through no register. Refuses a loop.
    pub fn combinational_inputs(&self) -> Result<Vec<BTreeSet<usize>>, Refusal> {
        let reads: Vec<Vec<usize>> = (self.nets.iter())
            .map(|net| match &net.place {
                Place::FromChild(nets) => nets.clone(),
                _ => self.nets_under(Vec::from_iter(net.driver)),
            })
            .collect();
        let mut inputs: Vec<Option<BTreeSet<usize>>> = vec![None; reads.len()];
        let mut entered = vec![false; reads.len()];
        let mut stack: Vec<usize> = (0..reads.len()).collect();
        while let Some(&net) = stack.last() {
            entered[net] = true;
            match reads[net].iter().find(|&&read| inputs[read].is_none()) {
                Some(&read) if entered[read] => {
                    let name = show(&self.nets[read].path);
                    return Err(format!("`{name}` depends on itself through no register"));
                }
                Some(&read) => stack.push(read),
                None => {
                    let own = (self.nets[net].place == Place::Input).then_some(net);
                    let others = reads[net].iter().flat_map(|&read| inputs[read].iter().flatten());
                    inputs[net] = Some(others.copied().chain(own).collect());
                    stack.pop();
                }
            }
        }
        Ok(inputs.into_iter().flatten().collect())
    }
}

/// Adds to each register's list the values that it takes, and the conditions on them.
fn note_feeds(block: &[Clocked], conditions: &mut Vec<Id>, feeds: &mut [Vec<Id>]) {
    for statement in block {
        match statement {
            Clocked::Set(net, value) => feeds[*net].extend(conditions.iter().chain([value])),
            Clocked::If(test, then, otherwise) => {
                conditions.push(*test);
                note_feeds(then, conditions, feeds);
                note_feeds(otherwise, conditions, feeds);
                conditions.pop();
            }
            Clocked::Comment(_) => {}
        }
    }
}

fn retain(block: &mut Vec<Clocked>, live: &[bool]) {
    block.retain_mut(|statement| match statement {
        Clocked::Set(net, _) => live[*net],
        Clocked::If(_, then, otherwise) => {
            retain(then, live);
            retain(otherwise, live);
            !(then.is_empty() && otherwise.is_empty())
        }
        Clocked::Comment(_) => true,
    });
    while matches!(block.last(), Some(Clocked::Comment(_))) {
        block.pop();
    }
}
