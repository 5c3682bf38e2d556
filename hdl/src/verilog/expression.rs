//! Translates the expressions of rust-hdl's AST.

use super::graph::{Node, Op};
use super::netlist::Netlist;
use super::path::{self, Step, Term};
use super::symbols::{Symbol, Symbols, unknown};
use super::{refusal::Refusal, value::Value};
use crate::kernel::{Shape, tag::literal};
use num_bigint::BigInt;
use rust_hdl_core::ast::{VerilogExpression as Expr, VerilogOp, VerilogOpUnary};

/// A kernel under translation.
pub struct Translator {
    pub netlist: Netlist,
    pub symbols: Symbols,
    /// The indices of the loops around the present statement, innermost last.
    pub loops: Vec<(String, usize)>,
}

/// A name with its indices worked out.
pub enum Target {
    Path(String),
    /// An element chosen by a net.
    Choice(Value, Vec<Target>),
}

fn sized(value: &Value, operator: &str) -> Result<Shape, Refusal> {
    value.shape.ok_or_else(|| {
        format!("`{operator}` needs a width: apply it to a net, or cut the value with `bits`")
    })
}

impl Translator {
    pub fn value(&mut self, expr: &Expr) -> Result<Value, Refusal> {
        match expr {
            Expr::Signal(name) => self.named(&path::parse(name)?),
            Expr::Paren(inner) => self.value(inner),
            Expr::Literal(text) => {
                let (value, bits) = literal(text);
                Ok(self.netlist.graph.integer(value).with_shape((bits == 1).then_some(Shape::BIT)))
            }
            Expr::Cast(inner, bits) => {
                let value = self.value(inner)?;
                Ok(self.netlist.graph.wrapped(&value, Shape::unsigned(*bits)))
            }
            Expr::Signed(inner) => {
                let value = self.value(inner)?;
                let shape = sized(&value, "signed_cast")?;
                if self.symbols.wraps && shape.signed {
                    return Err("rust-hdl does not record the width of `signed_bit_cast`".into());
                }
                Ok(self.netlist.graph.wrapped(&value, Shape::signed(shape.bits)))
            }
            Expr::Unsigned(inner) => {
                let value = self.value(inner)?;
                let shape = Shape::unsigned(sized(&value, "unsigned_cast")?.bits);
                Ok(self.netlist.graph.wrapped(&value, shape))
            }
            Expr::Unary(op, inner) => {
                let value = self.value(inner)?;
                self.unary(op, &value)
            }
            Expr::Binary(left, op, right) => {
                let left = self.value(left)?;
                let settled = match op {
                    VerilogOp::LogicalAnd => Some(BigInt::ZERO),
                    VerilogOp::LogicalOr => Some(BigInt::from(1)),
                    _ => None,
                };
                if settled.is_some() && left.known() == settled.as_ref() {
                    return Ok(left);
                }
                let right = self.value(right)?;
                self.binary(op, &left, &right)
            }
            Expr::Index(word, offset) => self.field(word, offset, None),
            Expr::Slice(word, bits, offset) => self.field(word, offset, Some(*bits)),
            Expr::IndexReplace(word, offset, bit) => {
                let (word, offset, bit) =
                    (self.value(word)?, self.offset(offset)?, self.value(bit)?);
                let (shape, graph) = (sized(&word, "replace_bit")?, &mut self.netlist.graph);
                let (one, all) = (graph.truth(true), graph.integer(BigInt::from(-1)));
                let place = graph.shifted_left(&one, &offset)?;
                let others = graph.gates(Op::Xor, &place, &all);
                let kept = graph.gates(Op::And, &word, &others);
                let set = graph.shifted_left(&bit, &offset)?;
                let replaced = graph.gates(Op::Or, &kept, &set);
                Ok(graph.wrapped(&replaced, shape))
            }
        }
    }

    /// A bit position.
    fn offset(&mut self, mut expr: &Expr) -> Result<Value, Refusal> {
        while let Expr::Paren(inner) = expr {
            expr = inner;
        }
        let value = self.value(expr)?;
        if self.symbols.wraps && value.shape.is_some() && matches!(expr, Expr::Binary(..)) {
            return Err(
                "rust-hdl does not record whether a bit position wraps; give it a net".into()
            );
        }
        Ok(value)
    }

    /// `get_bits`, or `get_bit` if there is no width.
    fn field(&mut self, word: &Expr, offset: &Expr, bits: Option<usize>) -> Result<Value, Refusal> {
        let (word, offset) = (self.value(word)?, self.offset(offset)?);
        let signed = self.symbols.wraps && word.shape.is_some_and(|shape| shape.signed);
        let graph = &mut self.netlist.graph;
        let word = match word.shape {
            Some(shape) if signed => graph.wrapped(&word, Shape::unsigned(shape.bits)),
            _ => word,
        };
        let moved = graph.shifted_right(&word, &offset)?;
        Ok(graph.wrapped(&moved, bits.map_or(Shape::BIT, |bits| Shape { bits, signed })))
    }

    fn unary(&mut self, op: &VerilogOpUnary, value: &Value) -> Result<Value, Refusal> {
        let graph = &mut self.netlist.graph;
        let (op, bits) = match op {
            VerilogOpUnary::Neg => {
                let zero = graph.integer(BigInt::ZERO);
                return self.binary(&VerilogOp::Sub, &zero, value);
            }
            VerilogOpUnary::Not => {
                let shape = sized(value, "!")?;
                let bits = graph.low_bits(value, shape.bits);
                let inverse = graph.not(bits);
                return Ok(graph.read_as(inverse, shape));
            }
            VerilogOpUnary::All => (Op::And, sized(value, "all")?.bits),
            VerilogOpUnary::Any => (Op::Or, value.span().bits),
            VerilogOpUnary::Xor if value.may_be_negative() => (Op::Xor, sized(value, "xor")?.bits),
            VerilogOpUnary::Xor => (Op::Xor, value.span().bits),
        };
        let bits = graph.low_bits(value, bits);
        let bit = graph.reduce(op, bits);
        Ok(graph.read_as(bit, Shape::BIT))
    }

    fn binary(&mut self, op: &VerilogOp, a: &Value, b: &Value) -> Result<Value, Refusal> {
        let graph = &mut self.netlist.graph;
        let mut fixed = a.shape.or(b.shape);
        let exact = match op {
            VerilogOp::Eq => return Ok(graph.equal(a, b, false)),
            VerilogOp::Ne => return Ok(graph.equal(a, b, true)),
            VerilogOp::Lt => return Ok(graph.less(a, b, false)),
            VerilogOp::Ge => return Ok(graph.less(a, b, true)),
            VerilogOp::Gt => return Ok(graph.less(b, a, false)),
            VerilogOp::Le => return Ok(graph.less(b, a, true)),
            VerilogOp::Add => graph.sum(Op::Add, a, b),
            VerilogOp::Sub => graph.sum(Op::Sub, a, b),
            VerilogOp::BitAnd | VerilogOp::LogicalAnd => graph.gates(Op::And, a, b),
            VerilogOp::BitOr | VerilogOp::LogicalOr => graph.gates(Op::Or, a, b),
            VerilogOp::BitXor => graph.gates(Op::Xor, a, b),
            VerilogOp::Shl => graph.shifted_left(a, b)?,
            VerilogOp::Shr => graph.shifted_right(a, b)?,
            VerilogOp::Mul => {
                fixed = fixed.map(|shape| Shape { bits: 2 * shape.bits, ..shape });
                graph.product(a, b)?
            }
        };
        Ok(match fixed {
            Some(shape) if self.symbols.wraps => graph.wrapped(&exact, shape),
            _ => exact,
        })
    }

    fn term(&mut self, term: &Term) -> Result<Value, Refusal> {
        let (operator, a, b) = match term {
            Term::Number(value) => return Ok(self.netlist.graph.integer(value.clone())),
            Term::Path(steps) => return self.named(steps),
            Term::Plain(inner) => return Ok(self.term(inner)?.with_shape(None)),
            Term::Length(steps) => {
                let Target::Path(path) = self.resolve(String::new(), steps)? else {
                    return Err("`len` of a vector that a net chooses".into());
                };
                return Ok(self.netlist.graph.integer(self.symbols.length(&path)?.into()));
            }
            Term::Binary(operator, a, b) => (*operator, self.term(a)?, self.term(b)?),
        };
        let op = match (operator, a.known().zip(b.known().filter(|&b| *b != BigInt::ZERO))) {
            ("/", Some((a, b))) => return Ok(self.netlist.graph.integer(a / b)),
            ("%", Some((a, b))) => return Ok(self.netlist.graph.integer(a % b)),
            ("/" | "%", None) => return Err("only constants divide, and not by zero".into()),
            ("+", _) => VerilogOp::Add,
            ("-", _) => VerilogOp::Sub,
            ("*", _) => VerilogOp::Mul,
            ("&", _) => VerilogOp::BitAnd,
            ("|", _) => VerilogOp::BitOr,
            ("^", _) => VerilogOp::BitXor,
            ("<<", _) => VerilogOp::Shl,
            _ => VerilogOp::Shr,
        };
        self.binary(&op, &a, &b)
    }

    /// Follows `steps` from `path`.
    pub fn resolve(&mut self, path: String, steps: &[Step]) -> Result<Target, Refusal> {
        let Some((step, rest)) = steps.split_first() else { return Ok(Target::Path(path)) };
        match step {
            Step::Field(name) if path.is_empty() => self.resolve(name.clone(), rest),
            Step::Field(name) => self.resolve(format!("{path}${name}"), rest),
            Step::Index(term) => {
                let index = self.term(term)?;
                if let Some(index) = index.known() {
                    return self.resolve(format!("{path}${index}"), rest);
                }
                let elements = (0..self.symbols.length(&path)?)
                    .map(|element| self.resolve(format!("{path}${element}"), rest));
                Ok(Target::Choice(index, elements.collect::<Result<_, _>>()?))
            }
        }
    }

    pub fn named(&mut self, steps: &[Step]) -> Result<Value, Refusal> {
        if let [Step::Field(name)] = steps
            && let Some(&(_, index)) = self.loops.iter().rfind(|(index, _)| index == name)
        {
            return Ok(self.netlist.graph.integer(index.into()));
        }
        let target = self.resolve(String::new(), steps)?;
        self.read(&target)
    }

    fn read(&mut self, target: &Target) -> Result<Value, Refusal> {
        let path = match target {
            Target::Path(path) => path,
            Target::Choice(index, elements) => {
                let choices: Result<Vec<_>, _> = elements.iter().map(|e| self.read(e)).collect();
                return self.netlist.graph.chosen(index, &choices?);
            }
        };
        let (nets, shape) = match self.symbols.get(path) {
            Some(Symbol::Known(value)) => return Ok(value.clone()),
            Some(&Symbol::Net(net)) => (vec![net], Some(self.netlist.nets[net].shape)),
            None => {
                let lanes = (0..self.symbols.length(path)?)
                    .map(|lane| self.symbols.net(&format!("{path}${lane}")));
                (lanes.collect::<Option<_>>().ok_or_else(|| unknown(path))?, None)
            }
        };
        let Netlist { graph, nets: all, .. } = &mut self.netlist;
        let parts: Vec<_> =
            nets.into_iter().map(|net| graph.add(Node::Net(net), all[net].shape.bits)).collect();
        let node = graph.concat(&parts);
        Ok(graph.read_as(node, shape.unwrap_or(Shape::unsigned(graph.width(node)))))
    }
}
