//! Exact integers as fixed-width logic. Each value has known bounds, which set its width.

use super::graph::{Graph, Id, Node, Op, Spelling};
use super::refusal::Refusal;
use crate::kernel::Shape;
use num_bigint::{BigInt, Sign};

/// The longest shift to the left, in bits.
const LONGEST_SHIFT: usize = 1 << 16;

/// An integer between two bounds. Its node is just wide enough for them.
#[derive(Clone, Debug)]
pub struct Value {
    node: Id,
    least: BigInt,
    most: BigInt,
    /// The width that the kernel sees, if it sees one.
    pub shape: Option<Shape>,
}

impl Value {
    /// The value, if it is known.
    pub fn known(&self) -> Option<&BigInt> {
        (self.least == self.most).then_some(&self.least)
    }

    pub fn may_be_negative(&self) -> bool {
        self.least.sign() == Sign::Minus
    }

    /// The narrowest shape that holds it.
    pub fn span(&self) -> Shape {
        Shape::of_range(&self.least, &self.most)
    }

    #[must_use]
    pub fn with_shape(self, shape: Option<Shape>) -> Self {
        Self { shape, ..self }
    }

    /// The bounds as bit positions.
    fn positions(&self) -> Result<(usize, usize), Refusal> {
        if self.may_be_negative() {
            return Err("a shift or bit position may be negative; cut it with `bits`".into());
        }
        let position = |bound: &BigInt| usize::try_from(bound).unwrap_or(usize::MAX);
        Ok((position(&self.least), position(&self.most)))
    }
}

fn bounds(corners: impl IntoIterator<Item = BigInt>) -> (BigInt, BigInt) {
    let mut corners: Vec<BigInt> = corners.into_iter().collect();
    corners.sort();
    (corners[0].clone(), corners[corners.len() - 1].clone())
}

impl Graph {
    pub fn integer(&mut self, value: BigInt) -> Value {
        self.spelt_integer(value, None)
    }

    pub fn spelt_integer(&mut self, value: BigInt, spelling: Option<Spelling>) -> Value {
        let node = self.spelt(&value, Shape::of_range(&value, &value).bits, spelling);
        Value { node, least: value.clone(), most: value, shape: None }
    }

    /// The bits of `node`, read as `shape`.
    pub fn read_as(&mut self, node: Id, shape: Shape) -> Value {
        self.bounded(node, shape.range()).with_shape(Some(shape))
    }

    /// The value whose low bits are `node`, and which lies within the bounds.
    fn bounded(&mut self, node: Id, (least, most): (BigInt, BigInt)) -> Value {
        let span = Shape::of_range(&least, &most);
        let node = self.slice(node, 0, span.bits);
        match self.value(node) {
            _ if least == most => self.integer(least),
            Some(value) => self.integer(span.wrap(value)),
            None => Value { node, least, most, shape: None },
        }
    }

    /// The low `width` bits of `value`.
    pub fn low_bits(&mut self, value: &Value, width: usize) -> Id {
        self.resize(value.node, value.may_be_negative(), width)
    }

    /// What a net of `shape` would hold.
    pub fn wrapped(&mut self, value: &Value, shape: Shape) -> Value {
        let (least, most) = shape.range();
        if least <= value.least && value.most <= most {
            return value.clone().with_shape(Some(shape));
        }
        let node = self.low_bits(value, shape.bits);
        self.read_as(node, shape)
    }

    /// `+` or `-`.
    pub fn sum(&mut self, op: Op, a: &Value, b: &Value) -> Value {
        let range = match op {
            Op::Add => (&a.least + &b.least, &a.most + &b.most),
            _ => (&a.least - &b.most, &a.most - &b.least),
        };
        if range.0 == range.1 {
            // A name with a plain number added is still worth reading; half of two names is not.
            let named = match (self.spelling(a.node), self.spelling(b.node)) {
                (Some(named), None) => Some(named.0),
                (None, Some(named)) if op == Op::Add => Some(named.0),
                _ => None,
            };
            let spelling = named.map(|named| (named.clone(), &range.0 - &named.value));
            return self.spelt_integer(range.0, spelling);
        }
        let width = Shape::of_range(&range.0, &range.1).bits;
        let (a, b) = (self.low_bits(a, width), self.low_bits(b, width));
        let node = self.carrying(op, a, b);
        self.bounded(node, range)
    }

    pub fn product(&mut self, a: &Value, b: &Value) -> Result<Value, Refusal> {
        let range =
            bounds([&a.least, &a.most].into_iter().flat_map(|x| [x * &b.least, x * &b.most]));
        if range.0 == range.1 {
            return Ok(self.integer(range.0));
        }
        for (x, factor) in [(a, b), (b, a)] {
            if let Some(factor) = factor.known().filter(|f| f.magnitude().count_ones() == 1) {
                let (zero, places) = (self.integer(BigInt::ZERO), factor.bits() - 1);
                let negative = factor.sign() == Sign::Minus;
                let x = if negative { self.sum(Op::Sub, &zero, x) } else { x.clone() };
                let places = self.integer(places.into());
                return self.shifted_left(&x, &places);
            }
        }
        let signed = a.may_be_negative() || b.may_be_negative();
        let [a, b] = [a, b]
            .map(|x| self.low_bits(x, x.span().bits + usize::from(signed && !x.may_be_negative())));
        let width = self.width(a) + self.width(b);
        let node = self.add(Node::Binary(Op::Mul { signed }, a, b), width);
        Ok(self.bounded(node, range))
    }

    /// `&`, `|` or `^`.
    pub fn gates(&mut self, op: Op, a: &Value, b: &Value) -> Value {
        let natural = [a, b].into_iter().filter(|x| op == Op::And && !x.may_be_negative());
        let range = match natural.map(|x| &x.most).min() {
            Some(most) => (BigInt::ZERO, most.clone()),
            None => a.span().union(b.span()).range(),
        };
        let width = Shape::of_range(&range.0, &range.1).bits;
        let (x, y) = (self.low_bits(a, width), self.low_bits(b, width));
        let node = self.bitwise(op, x, y);
        self.bounded(node, range).with_shape(a.shape.zip(b.shape).map(|(a, b)| a.union(b)))
    }

    pub fn shifted_left(&mut self, a: &Value, by: &Value) -> Result<Value, Refusal> {
        let (near, far) = by.positions()?;
        if far > LONGEST_SHIFT {
            return Err(format!("a shift to the left may pass {LONGEST_SHIFT} bits"));
        }
        let range = bounds([&a.least << near, &a.least << far, &a.most << near, &a.most << far]);
        let node = if near == far {
            let below = self.zeros(near);
            self.concat(&[below, a.node])
        } else {
            let wide = self.low_bits(a, Shape::of_range(&range.0, &range.1).bits);
            self.carrying(Op::Shl, wide, by.node)
        };
        Ok(self.bounded(node, range))
    }

    pub fn shifted_right(&mut self, a: &Value, by: &Value) -> Result<Value, Refusal> {
        let (width, (near, far)) = (self.width(a.node), by.positions()?);
        let (near, far) = (near.min(width), far.min(width));
        let range = bounds([&a.least >> near, &a.least >> far, &a.most >> near, &a.most >> far]);
        let node = if near == far {
            let offset = near.min(width - usize::from(a.may_be_negative()));
            self.slice(a.node, offset, width - offset)
        } else {
            let op = if a.may_be_negative() { Op::SignedShr } else { Op::Shr };
            self.add(Node::Binary(op, a.node, by.node), width)
        };
        Ok(self.bounded(node, range))
    }

    pub fn truth(&mut self, truth: bool) -> Value {
        self.integer(truth.into()).with_shape(Some(Shape::BIT))
    }

    /// `a == b`, or `a != b` if `negated`.
    pub fn equal(&mut self, a: &Value, b: &Value, negated: bool) -> Value {
        if a.most < b.least || b.most < a.least {
            return self.truth(negated);
        } else if a.known().is_some() && b.known().is_some() {
            return self.truth(!negated);
        }
        self.compared(if negated { Op::Ne } else { Op::Eq }, a, b)
    }

    /// `a < b`, or `a >= b` if `negated`.
    pub fn less(&mut self, a: &Value, b: &Value, negated: bool) -> Value {
        if a.most < b.least || a.least >= b.most {
            return self.truth((a.most < b.least) != negated);
        } else if b.known() == Some(&BigInt::ZERO) {
            let sign = self.slice(a.node, self.width(a.node) - 1, 1);
            let node = if negated { self.not(sign) } else { sign };
            return self.read_as(node, Shape::BIT);
        }
        if a.known().is_none() && b.known().is_none() {
            // For `<`, yosys may add a test for zero to the carry chain.
            let (difference, zero) = (self.sum(Op::Sub, a, b), self.integer(BigInt::ZERO));
            return self.less(&difference, &zero, negated);
        }
        let signed = a.may_be_negative() || b.may_be_negative();
        self.compared(if negated { Op::AtLeast { signed } } else { Op::Less { signed } }, a, b)
    }

    fn compared(&mut self, op: Op, a: &Value, b: &Value) -> Value {
        let width = a.span().union(b.span()).bits;
        let (a, b) = (self.low_bits(a, width), self.low_bits(b, width));
        let node = self.add(Node::Binary(op, a, b), 1);
        self.read_as(node, Shape::BIT)
    }

    /// Choice number `index`, which must not be known.
    pub fn chosen(&mut self, index: &Value, choices: &[Value]) -> Result<Value, Refusal> {
        let shape = choices[0].shape;
        if choices.iter().any(|choice| choice.shape != shape) {
            return Err("a net chooses among nets of different shapes".into());
        }
        let reach = usize::try_from(&index.most).unwrap_or(usize::MAX).min(choices.len() - 1);
        let choices = &choices[..=reach];
        let range = bounds(choices.iter().flat_map(|x| [x.least.clone(), x.most.clone()]));
        let width = Shape::of_range(&range.0, &range.1).bits;
        let nodes: Vec<Id> = choices.iter().map(|choice| self.low_bits(choice, width)).collect();
        let index = self.low_bits(index, Shape::up_to(reach).bits);
        let node = self.select(index, &nodes);
        Ok(self.bounded(node, range).with_shape(shape))
    }
}
