//! Tells the back end what rust-hdl's [`Atom`] has no words for, through its type descriptor.

use super::Shape;
use num_bigint::BigInt;
use rust_hdl_core::prelude::*;
use std::ops::Range;

/// What one of this crate's atoms is, beyond its direction and width.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Tag {
    /// A port or a local net.
    Net,
    /// A register, with its value at power-up if it has one.
    Register(Option<BigInt>),
    /// An integer known when the circuit is built.
    Integer(BigInt),
    /// A truth value known when the circuit is built.
    Truth(bool),
    /// The doc comment of the field of this name.
    Doc(String),
    /// The addresses at which a ROM has contents.
    Addresses(Range<usize>),
}

const MARK: &str = "chipwright ";

impl Tag {
    fn name(&self) -> String {
        match self {
            Self::Net => format!("{MARK}net "),
            Self::Register(None) => format!("{MARK}register "),
            Self::Register(Some(value)) => format!("{MARK}register {value}"),
            Self::Integer(value) => format!("{MARK}integer {value}"),
            Self::Truth(value) => format!("{MARK}truth {value}"),
            Self::Doc(text) => format!("{MARK}doc {text}"),
            Self::Addresses(range) => format!("{MARK}addresses {range:?}"),
        }
    }

    /// The tag of `descriptor`, or `None` for one of rust-hdl's own atoms.
    pub fn of(descriptor: &TypeDescriptor) -> Option<Self> {
        let (kind, value) = descriptor.name.strip_prefix(MARK)?.split_once(' ')?;
        match kind {
            "net" => Some(Self::Net),
            "register" => Some(Self::Register(value.parse().ok())),
            "integer" => value.parse().ok().map(Self::Integer),
            "doc" => Some(Self::Doc(value.to_owned())),
            "addresses" => {
                let (first, end) = value.split_once("..")?;
                Some(Self::Addresses(first.parse().ok()?..end.parse().ok()?))
            }
            _ => value.parse().ok().map(Self::Truth),
        }
    }
}

/// What a probe sees of a net or a constant.
pub(crate) struct Tagged {
    pub tag: Tag,
    pub kind: AtomKind,
    pub shape: Shape,
    pub carries: TypeKind,
}

impl Tagged {
    /// An atom that has nothing but its tag.
    pub fn constant(tag: Tag) -> Self {
        let (kind, shape) = (AtomKind::Constant, Shape::unsigned(0));
        Self { tag, kind, shape, carries: TypeKind::Bits(0) }
    }
}

impl Atom for Tagged {
    fn bits(&self) -> usize {
        self.shape.bits
    }
    fn connected(&self) -> bool {
        true
    }
    fn changed(&self) -> bool {
        false
    }
    fn kind(&self) -> AtomKind {
        self.kind
    }
    fn descriptor(&self) -> TypeDescriptor {
        TypeDescriptor { name: self.tag.name(), kind: self.carries.clone() }
    }
    fn vcd(&self) -> VCDValue {
        VCDValue::String(self.tag.name())
    }
    fn id(&self) -> usize {
        0
    }
    fn verilog(&self) -> VerilogLiteral {
        false.into()
    }
    fn constraints(&self) -> Vec<PinConstraint> {
        Vec::new()
    }
}

/// The value and the width of a literal, which rust-hdl gives out only as text.
pub(crate) fn literal(literal: &VerilogLiteral) -> (BigInt, usize) {
    let text = format!("{literal:x}");
    let parts = text.split_once("'h").and_then(|(bits, digits)| {
        Some((BigInt::parse_bytes(digits.as_bytes(), 16)?, bits.parse().ok()?))
    });
    parts.expect("rust-hdl prints a literal as WIDTH'hDIGITS")
}
