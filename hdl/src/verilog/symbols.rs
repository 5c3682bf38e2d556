//! The names that a kernel can see.

use super::graph::{Constant, Node};
use super::netlist::{Net, Netlist, Place};
use super::scope::{Field, Scope};
use super::value::Value;
use super::{path::show, refusal::Refusal};
use crate::kernel::{Shape, tag::Tag};
use num_bigint::BigInt;
use rust_hdl_core::prelude::AtomKind;
use std::{collections::HashMap, rc::Rc};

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
    /// Declares everything in `scope` in `netlist`.
    pub fn new(scope: &Scope, netlist: &mut Netlist) -> Result<Self, Refusal> {
        let mut symbols = Self::default();
        for field in &scope.fields {
            let place = match (&field.tag, field.kind) {
                (Tag::Register(initial), _) => Place::Register(initial.clone()),
                (_, AtomKind::InputParameter) => Place::Input,
                (_, AtomKind::OutputParameter) => Place::Output,
                (_, AtomKind::LocalSignal | AtomKind::Constant) => Place::Local,
                _ => return Err(format!("`{}` is bidirectional", show(&field.path))),
            };
            let net = Net::new(field.path.clone(), field.shape, place);
            symbols.declare(field, Net { own: true, doc: scope.doc(&field.path), ..net }, netlist);
        }
        for child in &scope.children {
            for field in child.fields.iter().filter(|field| field.kind != AtomKind::LocalSignal) {
                let place = match field.kind {
                    AtomKind::OutputParameter => Place::FromChild(Vec::new()),
                    _ => Place::ToChild,
                };
                let path = format!("{}${}", child.path, field.path);
                symbols.declare(field, Net::new(path, field.shape, place), netlist);
            }
        }
        if symbols.wraps && symbols.exact {
            return Err("it mixes rust-hdl's `Bits` or `Signed` with `Word`".into());
        }
        Ok(symbols)
    }

    /// Declares `field`, which becomes `net` unless it is a parameter.
    fn declare(&mut self, field: &Field, net: Net, netlist: &mut Netlist) {
        let (graph, path) = (&mut netlist.graph, net.path.clone());
        self.wraps |= field.wraps;
        self.exact |= field.exact;
        for (value, variant) in field.variants.iter().enumerate() {
            self.by_path.entry(variant.replace("::", "$")).or_insert_with_key(|path| {
                let variant = Constant { path: path.clone(), value: value.into(), doc: None };
                let node = graph.add(Node::Variant(variant.into()), field.shape.bits);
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
                let named =
                    Rc::new(Constant { path: net.path, value: value.clone(), doc: net.doc });
                let spelling = Some((named, BigInt::ZERO));
                Symbol::Known(graph.spelt_integer(value.clone(), spelling).with_shape(shape))
            }
            _ => {
                netlist.nets.push(net);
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
