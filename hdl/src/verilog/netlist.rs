//! One module: its nets, the logic that drives them, and the instances in it.

use super::graph::{Graph, Id, Node};
use super::{path::show, refusal::Refusal};
use crate::kernel::Shape;
use chipwright_base::design::{Direction, Port};
use num_bigint::BigInt;
use std::{collections::BTreeSet, rc::Rc};

/// What a net is to its module.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Input,
    /// An input that has left the ports, since nothing reads it.
    Unread,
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
    /// Whether it is a field of the block itself, and no port of a child.
    pub own: bool,
    /// Its field's doc comment. The nets of one field share it.
    pub doc: Option<Rc<str>>,
    /// The comments on the statements that assign it.
    pub comments: Vec<Rc<str>>,
    /// How many assignments the kernel has made by its last to this net.
    pub turn: usize,
}

/// What happens at a clock edge.
pub enum Action {
    Set(usize, Id),
    If(Id, Vec<Clocked>, Vec<Clocked>),
}

/// A statement of the clocked block, with the comments on it and on those around it.
pub struct Clocked {
    pub action: Action,
    pub comments: Vec<Rc<str>>,
}

/// A translated block.
pub struct Module {
    /// `None` if it only passes values on, and so is not in the file.
    pub name: Option<String>,
    /// Whether it has a `clk` port that no field declares, which takes the parent's.
    pub implicit_clock: bool,
    /// Each field's port, with its net.
    pub ports: Vec<(usize, Port)>,
    /// For each net, the inputs that reach it through no register.
    pub through: Vec<BTreeSet<usize>>,
    pub netlist: Netlist,
}

pub struct Instance {
    pub path: String,
    pub module: Rc<Module>,
    /// The net on each port.
    pub nets: Vec<usize>,
}

#[derive(Default)]
pub struct Netlist {
    pub heading: Vec<Rc<str>>,
    pub graph: Graph,
    pub nets: Vec<Net>,
    /// The field called `clk`, if there is one.
    pub clock: Option<usize>,
    pub clocked: Vec<Clocked>,
    pub instances: Vec<Instance>,
}

impl Clocked {
    /// The statements of `block` and those within them, in order.
    pub fn all(block: &[Self]) -> Vec<&Self> {
        let (mut all, mut pending) = (Vec::new(), Vec::from_iter(block.iter().rev()));
        while let Some(statement) = pending.pop() {
            all.push(statement);
            if let Action::If(_, then, otherwise) = &statement.action {
                pending.extend(then.iter().chain(otherwise).rev());
            }
        }
        all
    }
}

impl Module {
    /// Its ports, with the clock.
    pub fn all_ports(&self) -> Vec<Port> {
        let clock = Port { name: "clk".into(), dir: Direction::In, bits: 1 };
        let fields = self.ports.iter().map(|(_, port)| port.clone());
        self.implicit_clock.then_some(clock).into_iter().chain(fields).collect()
    }
}

impl Net {
    pub fn new(path: String, shape: Shape, place: Place) -> Self {
        Self {
            path,
            shape,
            place,
            driver: None,
            own: false,
            doc: None,
            comments: Vec::new(),
            turn: 0,
        }
    }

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
    pub fn nets_under(&self, mut roots: Vec<Id>) -> Vec<usize> {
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

    /// Which nets reach an output or an instance. Register updates that do not are removed.
    pub fn prune(&mut self) -> Result<Vec<bool>, Refusal> {
        let mut feeds: Vec<Vec<Id>> = self.nets.iter().map(|n| Vec::from_iter(n.driver)).collect();
        note_feeds(&self.clocked, &mut Vec::new(), &mut feeds);
        let mut live = vec![false; self.nets.len()];
        let mut pending: Vec<usize> = (0..live.len())
            .filter(|&n| {
                matches!(self.nets[n].place, Place::Output | Place::ToChild | Place::FromChild(_))
            })
            .chain(self.clock)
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

    /// The nets, each after those that it reads in the same clock, and what each reads. Refuses a loop.
    pub fn in_order(&self) -> Result<(Vec<usize>, Vec<Vec<usize>>), Refusal> {
        let reads: Vec<Vec<usize>> = (self.nets.iter())
            .map(|net| match &net.place {
                Place::FromChild(nets) => nets.clone(),
                _ => self.nets_under(Vec::from_iter(net.driver)),
            })
            .collect();
        let (mut entered, mut done) = (vec![false; reads.len()], vec![false; reads.len()]);
        let (mut stack, mut order) = (Vec::from_iter((0..reads.len()).rev()), Vec::new());
        while let Some(&net) = stack.last() {
            entered[net] = true;
            match reads[net].iter().find(|&&read| !done[read]) {
                Some(&read) if entered[read] => {
                    let name = show(&self.nets[read].path);
                    return Err(format!("`{name}` depends on itself through no register"));
                }
                Some(&read) => stack.push(read),
                None => {
                    order.extend(stack.pop().filter(|_| !done[net]));
                    done[net] = true;
                }
            }
        }
        Ok((order, reads))
    }

    /// For each net, the inputs that reach it through no register.
    pub fn combinational_inputs(&self) -> Result<Vec<BTreeSet<usize>>, Refusal> {
        let (order, reads) = self.in_order()?;
        let mut inputs = vec![BTreeSet::new(); reads.len()];
        for net in order {
            let own = (self.nets[net].place == Place::Input).then_some(net);
            inputs[net] =
                reads[net].iter().flat_map(|&read| &inputs[read]).copied().chain(own).collect();
        }
        Ok(inputs)
    }
}

/// Adds to each register's list the values that it takes, and the conditions on them.
fn note_feeds(block: &[Clocked], conditions: &mut Vec<Id>, feeds: &mut [Vec<Id>]) {
    for statement in block {
        match &statement.action {
            Action::Set(net, value) => feeds[*net].extend(conditions.iter().chain([value])),
            Action::If(test, then, otherwise) => {
                conditions.push(*test);
                note_feeds(then, conditions, feeds);
                note_feeds(otherwise, conditions, feeds);
                conditions.pop();
            }
        }
    }
}

fn retain(block: &mut Vec<Clocked>, live: &[bool]) {
    block.retain_mut(|statement| match &mut statement.action {
        Action::Set(net, _) => live[*net],
        Action::If(_, then, otherwise) => {
            retain(then, live);
            retain(otherwise, live);
            !(then.is_empty() && otherwise.is_empty())
        }
    });
}
