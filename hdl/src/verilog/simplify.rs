//! Takes out the nets that hold a constant, or are only another name for a net.

use super::graph::{Id, Node};
use super::netlist::{Action, Clocked, Netlist, Place};
use super::refusal::Refusal;
use num_bigint::BigInt;
use std::collections::{HashMap, HashSet};

/// One pass over a netlist.
struct Pass<'a> {
    netlist: &'a mut Netlist,
    /// What stands for each node that has been met.
    stand_ins: HashMap<Id, Id>,
}

impl Pass<'_> {
    fn replace(&mut self, net: usize, by: Id) {
        let read = self.netlist.graph.add(Node::Net(net), self.netlist.nets[net].shape.bits);
        self.stand_ins.insert(read, by);
    }

    fn node(&mut self, id: Id) -> Id {
        if let Some(&known) = self.stand_ins.get(&id) {
            return known;
        }
        let before = self.netlist.graph.node(id).operands();
        let after: Vec<Id> = before.iter().map(|&operand| self.node(operand)).collect();
        let graph = &mut self.netlist.graph;
        let new = if after == before {
            id
        } else {
            graph.rebuilt(&graph.node(id).clone(), graph.width(id), &after)
        };
        self.stand_ins.insert(id, new);
        new
    }

    /// Simplifies the driver of `net`. A child's output takes the name of the first local net that repeats it.
    fn net(&mut self, net: usize, renamed: &mut HashSet<usize>) {
        let Some(driver) = self.netlist.nets[net].driver.map(|driver| self.node(driver)) else {
            return;
        };
        let Netlist { nets, graph, clock, .. } = &mut *self.netlist;
        nets[net].driver = Some(driver);
        match *graph.node(driver) {
            _ if *clock == Some(net) => return,
            Node::Const(..) | Node::Variant(_) => {}
            // This was a port of a child, which only passed the bits on.
            Node::Slice(..) | Node::Concat(_)
                if nets[net].place == Place::Local
                    && !nets[net].own
                    && nets[net].comments.is_empty() => {}
            Node::Net(source) if nets[net].comments.is_empty() => {
                if nets[net].place == Place::Local
                    && nets[net].own
                    && matches!(nets[source].place, Place::FromChild(_))
                    && renamed.insert(source)
                {
                    (nets[source].path, nets[source].doc) =
                        (nets[net].path.clone(), nets[net].doc.clone());
                }
            }
            _ => return,
        }
        self.replace(net, driver);
    }

    /// Adds `block` to `done`. Known conditions pick a branch, and neighbours with one condition merge.
    fn block(&mut self, block: Vec<Clocked>, done: &mut Vec<Clocked>) {
        for Clocked { action, comments } in block {
            match action {
                Action::Set(net, value) => {
                    done.push(Clocked { action: Action::Set(net, self.node(value)), comments })
                }
                Action::If(test, then, otherwise) => {
                    let test = self.node(test);
                    if let Some(holds) = self.netlist.graph.filled_with(test) {
                        self.block(if holds { then } else { otherwise }, done);
                        continue;
                    }
                    if !matches!(done.last(), Some(Clocked { action: Action::If(last, ..), .. }) if *last == test)
                    {
                        done.push(Clocked {
                            action: Action::If(test, Vec::new(), Vec::new()),
                            comments,
                        });
                    }
                    if let Some(Clocked { action: Action::If(_, first, second), .. }) =
                        done.last_mut()
                    {
                        self.block(then, first);
                        self.block(otherwise, second);
                    }
                }
            }
        }
    }
}

impl Netlist {
    /// Has every reader of such a net read the constant, or the net behind it. Refuses a loop.
    pub fn simplify(&mut self) -> Result<(), Refusal> {
        let (order, mut renamed, mut zeros) =
            (self.in_order()?.0, HashSet::new(), Vec::<usize>::new());
        loop {
            let clocked = std::mem::take(&mut self.clocked);
            let (mut pass, mut done) =
                (Pass { netlist: self, stand_ins: HashMap::new() }, Vec::new());
            for &register in &zeros {
                let zero = pass.netlist.graph.zeros(pass.netlist.nets[register].shape.bits);
                pass.replace(register, zero);
            }
            order.iter().for_each(|&net| pass.net(net, &mut renamed));
            pass.block(clocked, &mut done);
            self.clocked = done;
            let found = self.always_zero();
            if found.iter().all(|register| zeros.contains(register)) {
                return Ok(());
            }
            zeros.extend(found);
        }
    }

    /// The registers that are cleared, and never take anything else.
    fn always_zero(&self) -> Vec<usize> {
        let mut zero: Vec<Option<bool>> = vec![None; self.nets.len()];
        for statement in Clocked::all(&self.clocked) {
            if let Action::Set(net, value) = statement.action {
                *zero[net].get_or_insert(true) &= self.graph.filled_with(value) == Some(false);
            }
        }
        let starts_set = |net: usize| matches!(&self.nets[net].place, Place::Register(Some(value)) if *value != BigInt::ZERO);
        (0..zero.len()).filter(|&net| zero[net] == Some(true) && !starts_set(net)).collect()
    }
}
