//! The names that a kernel can see.

use super::netlist::{Instance, Net, Netlist, Outline, Place};
use super::scope::{Field, Scope};
use super::value::Value;
use super::{graph::Node, path::show, refusal::Refusal};
use crate::kernel::{Shape, tag::Tag};
use chipwright_base::design::Direction;
use rust_hdl_core::prelude::AtomKind;
use std::collections::HashMap;

#[derive(Clone)]
pub enum Symbol {
    Net(usize),
    Known(Value),
}

/// A kernel's fields, and the ports and parameters of its children, by path.
#[derive(Default)]
pub struct Symbols {
    by_path: HashMap<String, Symbol>,
    lengths: HashMap<String, usize>,
    /// Whether the kernel computes with rust-hdl's `Bits` and `Signed`, which wrap.
    pub wraps: bool,
    exact: bool,
}

impl Symbols {
    /// Declares everything in `scope` in `netlist`. `modules` are those of its children.
    pub fn new(
        scope: &Scope,
        modules: Vec<Outline>,
        netlist: &mut Netlist,
    ) -> Result<Self, Refusal> {
        let mut symbols = Self::default();
        for field in &scope.fields {
            let place = match (&field.tag, field.kind) {
                (Tag::Register(initial), _) => Place::Register(initial.clone()),
                (_, AtomKind::InputParameter) => Place::Input,
                (_, AtomKind::OutputParameter) => Place::Output,
                (_, AtomKind::LocalSignal | AtomKind::Constant) => Place::Local,
                _ => return Err(format!("`{}` is bidirectional", show(&field.path))),
            };
            symbols.declare(field.path.clone(), field, place, netlist);
        }
        for (child, module) in scope.children.iter().zip(modules) {
            let within = |path: &str| format!("{}${path}", child.path);
            for field in child.fields.iter().filter(|field| field.kind != AtomKind::LocalSignal) {
                symbols.declare(within(&field.path), field, Place::ToChild, netlist);
            }
            let nets: Vec<usize> =
                module.ports.iter().filter_map(|(path, _)| symbols.net(&within(path))).collect();
            for ((&net, (_, port)), through) in nets.iter().zip(&module.ports).zip(&module.through)
            {
                if port.dir == Direction::Out {
                    netlist.nets[net].place =
                        Place::FromChild(through.iter().map(|&input| nets[input]).collect());
                }
            }
            netlist.instances.push(Instance { path: child.path.clone(), module, nets });
        }
        if symbols.wraps && symbols.exact {
            return Err("it mixes rust-hdl's `Bits` or `Signed` with `Word`".into());
        }
        Ok(symbols)
    }

    fn declare(&mut self, path: String, field: &Field, place: Place, netlist: &mut Netlist) {
        let graph = &mut netlist.graph;
        self.wraps |= field.wraps;
        self.exact |= field.exact;
        for (value, variant) in field.variants.iter().enumerate() {
            self.by_path.entry(variant.replace("::", "$")).or_insert_with_key(|path| {
                let node = graph.add(Node::Variant(netlist.variants.len()), field.shape.bits);
                netlist.variants.push((path.clone(), value, field.shape.bits));
                Symbol::Known(graph.read_as(node, field.shape))
            });
        }
        for (at, _) in path.match_indices('$') {
            if let Some(Ok(index)) = path[at + 1..].split('$').next().map(str::parse::<usize>) {
                let length = self.lengths.entry(path[..at].into()).or_default();
                *length = (index + 1).max(*length);
            }
        }
        let symbol = match &field.tag {
            Tag::Truth(truth) => Symbol::Known(graph.truth(*truth)),
            Tag::Integer(value) => {
                let shape = Some(field.shape).filter(|&shape| shape != Shape::unsigned(0));
                Symbol::Known(graph.integer(value.clone()).with_shape(shape))
            }
            _ => {
                let (path, shape) = (path.clone(), field.shape);
                netlist.nets.push(Net { path, shape, place, driver: None, comment: None });
                Symbol::Net(netlist.nets.len() - 1)
            }
        };
        self.by_path.insert(path, symbol);
    }

    pub fn get(&self, path: &str) -> Option<&Symbol> {
        self.by_path.get(path)
    }

    pub fn net(&self, path: &str) -> Option<usize> {
        if let Some(&Symbol::Net(net)) = self.get(path) { Some(net) } else { None }
    }

    /// The length of the vector at `path`.
    pub fn length(&self, path: &str) -> Result<usize, Refusal> {
        self.lengths.get(path).copied().ok_or_else(|| unknown(path))
    }
}

pub fn unknown(path: &str) -> Refusal {
    format!("`{}` is no net, parameter, port of a child, or non-empty vector of them", show(path))
}
