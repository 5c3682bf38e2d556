//! Names for the wires that a kernel does not declare, but Verilog needs.

use super::graph::{Graph, Id, Node, Op};

/// A name made of both operands' names is no longer than this.
const LONGEST: usize = 40;

/// The one name, or number, that a node is some bits of.
fn stem(graph: &Graph, id: Id, name_of: &dyn Fn(Id) -> Option<String>) -> Option<String> {
    name_of(id).or_else(|| match graph.node(id) {
        Node::Const(_, Some((constant, added))) if added.bits() == 0 => Some(constant.path.clone()),
        Node::Variant(variant) => Some(variant.path.rsplit('$').next()?.to_lowercase()),
        Node::Const(value, _) => Some(value.to_string()),
        &Node::Slice(inner, _) | &Node::Repeat(inner) => stem(graph, inner, name_of),
        &Node::Not(inner) => Some(format!("not_{}", stem(graph, inner, name_of)?)),
        Node::Concat(parts) => {
            let varying = parts.iter().filter(|&&part| graph.value(part).is_none());
            let mut stems: Vec<_> = varying.map(|&part| stem(graph, part, name_of)).collect();
            stems.dedup();
            stems.pop().filter(|_| stems.is_empty())?
        }
        _ => None,
    })
}

/// What to call the wire of a node in a statement about `owner`: `a_minus_b`, or else `owner_difference`.
pub fn wish(graph: &Graph, id: Id, owner: &str, name_of: &dyn Fn(Id) -> Option<String>) -> String {
    let node = graph.node(id);
    let logic = if graph.width(id) == 1 { "condition" } else { "bits" };
    let (between, result) = match node {
        Node::Binary(op, ..) => match op {
            Op::Add => ("plus", "sum"),
            Op::Sub => ("minus", "difference"),
            Op::Mul { .. } => ("times", "product"),
            Op::And => ("and", logic),
            Op::Or => ("or", logic),
            Op::Xor => ("xor", "parity"),
            Op::Shl => ("up_by", "shifted"),
            Op::Shr | Op::SignedShr => ("down_by", "shifted"),
            Op::Eq => ("is", logic),
            Op::Ne => ("is_not", logic),
            Op::Less { .. } => ("below", logic),
            Op::AtLeast { .. } => ("at_least", logic),
        },
        Node::Reduce(Op::Xor, _) => ("", "parity"),
        Node::Mux(..) => ("", "choice"),
        Node::Table(..) => ("", "entry"),
        Node::Concat(_) => ("", "fields"),
        _ => ("", logic),
    };
    if let &Node::Binary(_, a, b) = node
        && let Some((a, b)) = stem(graph, a, name_of).zip(stem(graph, b, name_of))
        && a != b
        && a.len() + between.len() + b.len() + 2 <= LONGEST
    {
        match a.as_str() {
            "0" if between == "minus" => return format!("minus_{b}"),
            _ if a.starts_with(char::is_alphabetic) => return format!("{a}_{between}_{b}"),
            _ => {}
        }
    }
    if owner.ends_with(result) { format!("{owner}_part") } else { format!("{owner}_{result}") }
}
