//! Ports, local nets and registers.

use super::tag::{Tag, Tagged, literal};
use super::{Member, Shape, Word, native};
use num_bigint::BigInt;
use rust_hdl_core::prelude::*;
use std::{any::Any, marker::PhantomData};

/// A port or local net that carries a [`Word`]. `D` is [`In`], [`Out`] or [`Local`].
pub type Bus<D> = Net<D, Word>;
/// A port or local net of one bit.
pub type Wire<D> = Net<D, bool>;
/// A register that holds a [`Word`].
pub type Reg = Net<Stored, Word>;
/// A register of one bit.
pub type Flag = Net<Stored, bool>;
/// A register that holds an enum with `#[derive(LogicState)]`.
pub type State<E> = Net<Stored, E>;

/// Marks a [`Net`] as a register.
#[derive(Clone, Debug)]
pub struct Stored;

/// What a [`Net`] is for: [`In`], [`Out`], [`Local`] or [`Stored`].
pub trait Role {
    /// Its direction.
    const KIND: AtomKind;
    /// Whether it changes only at a clock edge.
    const STORED: bool = false;
}

impl Role for In {
    const KIND: AtomKind = AtomKind::InputParameter;
}
impl Role for Out {
    const KIND: AtomKind = AtomKind::OutputParameter;
}
impl Role for Local {
    const KIND: AtomKind = AtomKind::LocalSignal;
}
impl Role for Stored {
    const KIND: AtomKind = AtomKind::LocalSignal;
    const STORED: bool = true;
}

/// What a [`Net`] can carry: a [`Word`], a `bool` or an enum.
pub trait Carried: Clone + PartialEq {
    /// The value that a net of `shape` holds after this one is assigned to it.
    #[must_use]
    fn fitted(&self, shape: Shape) -> Self;
    /// The value as a number.
    fn number(&self) -> BigInt;
    /// The type, for rust-hdl.
    fn type_kind(shape: Shape) -> TypeKind;
}

impl Carried for Word {
    fn fitted(&self, shape: Shape) -> Self {
        Self::shaped(&self.value, shape)
    }
    fn number(&self) -> BigInt {
        self.value.clone()
    }
    fn type_kind(shape: Shape) -> TypeKind {
        if shape.signed { TypeKind::Signed(shape.bits) } else { TypeKind::Bits(shape.bits) }
    }
}

impl<T: Synth> Carried for T {
    fn fitted(&self, _: Shape) -> Self {
        *self
    }
    fn number(&self) -> BigInt {
        literal(&self.verilog()).0
    }
    fn type_kind(_: Shape) -> TypeKind {
        T::descriptor().kind
    }
}

/// A named value in a circuit. Kernels read [`val`](Self::val) and assign to `next`.
///
/// A port or local net shows the last value that the kernel assigns, wherever it is read. A register
/// takes that value at the next clock edge, and holds if it is not assigned.
#[derive(Clone, Debug)]
pub struct Net<R, T> {
    /// The value being assigned. Bits that do not fit are dropped.
    pub next: T,
    value: T,
    shape: Shape,
    changed: bool,
    powers_up: Option<BigInt>,
    tied: bool,
    role: PhantomData<R>,
}

impl<R, T: Carried> Net<R, T> {
    fn holding(value: T, shape: Shape) -> Self {
        let (next, role) = (value.clone(), PhantomData);
        Self { next, value, shape, changed: false, powers_up: None, tied: false, role }
    }

    /// The present value.
    pub fn val(&self) -> T {
        self.value.clone()
    }

    /// The width and signedness.
    pub fn shape(&self) -> Shape {
        self.shape
    }
}

impl<R> Net<R, Word> {
    /// A net of `shape`.
    pub fn new(shape: Shape) -> Self {
        Self::holding(Word::shaped(&BigInt::ZERO, shape), shape)
    }

    /// An unsigned net.
    pub fn unsigned(bits: usize) -> Self {
        Self::new(Shape::unsigned(bits))
    }

    /// A two's complement net.
    pub fn signed(bits: usize) -> Self {
        Self::new(Shape::signed(bits))
    }

    /// The narrowest net that counts from 0 to `most`.
    pub fn up_to(most: usize) -> Self {
        Self::new(Shape::up_to(most))
    }
}

impl<T: Carried> Net<Stored, T> {
    /// Gives the register a value at power-up. Only board designs may rely on one; cores use `rst`.
    #[must_use]
    pub fn powering_up(self, value: T) -> Self {
        let value = value.fitted(self.shape);
        Self { powers_up: Some(value.number()), ..Self::holding(value, self.shape) }
    }
}

impl Wire<In> {
    /// An input that is always high. It is no port, so the Verilog has no branch that cannot run.
    pub(crate) fn tied_high() -> Self {
        Self { tied: true, ..Self::holding(true, Shape::unsigned(1)) }
    }

    pub(crate) fn is_tied(&self) -> bool {
        self.tied
    }
}

impl<R, T: Synth> Default for Net<R, T> {
    fn default() -> Self {
        Self::holding(T::default(), Shape::unsigned(T::BITS))
    }
}

impl<R, T> Logic for Net<R, T> {
    fn update(&mut self) {}
}

impl<R: Role, T: Carried> Block for Net<R, T> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {
        self.changed = false;
        if !R::STORED || native::at_edge() {
            let next = self.next.fitted(self.shape);
            self.changed = next != self.value;
            self.value = next;
        }
        if R::STORED {
            self.next = self.val();
        }
    }

    fn has_changed(&self) -> bool {
        self.changed
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        if self.tied {
            return probe.visit_atom(name, &Tagged::constant(Tag::Truth(true)));
        }
        let tag = if R::STORED { Tag::Register(self.powers_up.clone()) } else { Tag::Net };
        let carries = T::type_kind(self.shape);
        probe.visit_atom(name, &Tagged { tag, kind: R::KIND, shape: self.shape, carries });
    }
}

impl<R: Role, T: Carried + 'static> Member for Net<R, T> {
    fn level(&self) -> Option<(bool, bool)> {
        let level = (&self.value as &dyn Any).downcast_ref()?;
        Some((*level, R::KIND == AtomKind::InputParameter && !self.tied))
    }

    fn drive(&mut self, level: bool) {
        if let Some(next) = (&mut self.next as &mut dyn Any).downcast_mut()
            && R::KIND == AtomKind::InputParameter
            && !self.tied
        {
            *next = level;
        }
    }
}

/// Reads a vector of nets as one word.
pub trait Lanes {
    /// All their bits, unsigned, with the first net's lowest.
    fn val(&self) -> Word;
}

impl<R, T: Carried> Lanes for Vec<Net<R, T>> {
    fn val(&self) -> Word {
        let (mut value, mut bits) = (BigInt::ZERO, 0);
        for net in self {
            value |= Shape::unsigned(net.shape.bits).wrap(&net.value.number()) << bits;
            bits += net.shape.bits;
        }
        Word::shaped(&value, Shape::unsigned(bits))
    }
}
