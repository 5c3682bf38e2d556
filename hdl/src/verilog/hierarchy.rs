//! Joins a module to its children. A port that only passes a value on, or that nothing reads, leaves
//! its module; and a module with no logic, round one instance or none, leaves the file.

use super::graph::{Id, Node};
use super::netlist::{Instance, Module, Net, Netlist, Place};
use super::{refusal::Refusal, symbols::Symbols};
use chipwright_base::design::Direction;
use std::{collections::BTreeMap, rc::Rc};

impl Netlist {
    /// Whether a node is made, with no gates, of constants and of nets whose place is a `source`.
    fn is_wiring(&self, id: Id, source: fn(&Place) -> bool) -> bool {
        match self.graph.node(id) {
            &Node::Net(net) => {
                let Net { place, driver, .. } = &self.nets[net];
                source(place) || driver.is_some_and(|driver| self.is_wiring(driver, source))
            }
            Node::Const(..) | Node::Variant(_) => true,
            node @ (Node::Slice(..) | Node::Concat(_) | Node::Repeat(_)) => {
                node.operands().into_iter().all(|operand| self.is_wiring(operand, source))
            }
            _ => false,
        }
    }

    /// Leaves to the parent each output that it can make from the inputs, and drops each input that
    /// is then not read. Gives the nets that remain.
    pub fn shed_ports(&mut self) -> Result<Vec<bool>, Refusal> {
        for index in 0..self.nets.len() {
            let passed = |driver| self.is_wiring(driver, |place| *place == Place::Input);
            if self.nets[index].place == Place::Output
                && self.nets[index].driver.is_some_and(passed)
            {
                self.nets[index].place = Place::Local;
            }
        }
        let live = self.prune()?;
        for (net, _) in self.nets.iter_mut().zip(&live).filter(|(_, live)| !**live) {
            if net.place == Place::Input {
                net.place = Place::Unread;
            }
        }
        Ok(live)
    }

    /// Whether the module is mere wiring round one instance, or none.
    pub fn only_passes_on(&self, live: &[bool]) -> bool {
        let source = |place: &Place| matches!(place, Place::Input | Place::FromChild(_));
        let mut drivers =
            self.nets.iter().zip(live).filter_map(|(net, &live)| net.driver.filter(|_| live));
        self.clocked.is_empty()
            && self.clock.is_none()
            && self.instances.len() <= 1
            && drivers.all(|driver| self.is_wiring(driver, source))
    }

    /// Makes `child` the instance at `path`, or takes in its wiring.
    pub fn connect(&mut self, path: &str, child: &Rc<Module>, symbols: &Symbols) {
        let inner = &child.netlist;
        let outer = |(index, net): (usize, &Net)| {
            Some((index, symbols.net(&format!("{path}${}", net.path))?))
        };
        let mut outer: BTreeMap<usize, usize> =
            inner.nets.iter().enumerate().filter_map(outer).collect();
        outer.values().for_each(|&net| self.nets[net].place = Place::Local);
        let (module, ports): (_, Vec<usize>) = match inner.instances.first() {
            _ if child.name.is_some() => {
                (Some(child), child.ports.iter().map(|port| port.0).collect())
            }
            Some(wrapped) => {
                for (&net, (_, port)) in wrapped.nets.iter().zip(&wrapped.module.ports) {
                    outer.insert(net, self.nets.len());
                    let path = format!("{path}${}", port.name);
                    self.nets.push(Net::new(path, inner.nets[net].shape, Place::Local));
                }
                (Some(&wrapped.module), wrapped.nets.clone())
            }
            None => (None, Vec::new()),
        };
        for (&from, &to) in &outer {
            let stays = child.name.is_some() && ports.contains(&from);
            if let Some(driver) = inner.nets[from].driver.filter(|_| !stays) {
                self.nets[to].driver = Some(self.copied(driver, inner, &outer));
            }
        }
        if let Some(module) = module {
            self.instantiate(path, module, ports.iter().map(|net| outer[net]).collect());
        }
    }

    /// Some wiring of `inner`, whose sources are our nets in `outer`.
    fn copied(&mut self, id: Id, inner: &Netlist, outer: &BTreeMap<usize, usize>) -> Id {
        let (node, width) = (inner.graph.node(id), inner.graph.width(id));
        if let &Node::Net(net) = node {
            return match inner.nets[net].driver {
                Some(driver) => self.copied(driver, inner, outer),
                None => self.graph.add(Node::Net(outer[&net]), width),
            };
        }
        let operands: Vec<Id> =
            node.operands().into_iter().map(|id| self.copied(id, inner, outer)).collect();
        self.graph.rebuilt(node, width, &operands)
    }

    fn instantiate(&mut self, path: &str, module: &Rc<Module>, nets: Vec<usize>) {
        for (&net, (inner, port)) in nets.iter().zip(&module.ports) {
            let reaching = module.ports.iter().zip(&nets);
            let reaching =
                reaching.filter(|((input, _), _)| module.through[*inner].contains(input));
            self.nets[net].place = match port.dir {
                Direction::In => Place::ToChild,
                Direction::Out => Place::FromChild(reaching.map(|(_, &net)| net).collect()),
            };
        }
        self.instances.push(Instance { path: path.to_owned(), module: module.clone(), nets });
    }
}
