//! Parameters: values that are known when the circuit is built.

use super::tag::{Tag, Tagged};
use super::{Member, Shape, Word};
use rust_hdl_core::prelude::*;

/// An integer of any size. A `Vec` of them, indexed by a net, is a look-up table.
pub type Const = Parameter<Word>;
/// A count or position, which may stand in an index or a loop's bounds.
pub type Int = Parameter<usize>;
/// A choice. Of an `if` on it, only the branch that is taken becomes hardware.
pub type Switch = Parameter<bool>;

/// A value that the back end folds into the Verilog.
#[derive(Clone, Debug)]
pub struct Parameter<T> {
    value: T,
    tag: Tag,
}

impl<T: Clone> Parameter<T> {
    /// The value.
    pub fn val(&self) -> T {
        self.value.clone()
    }
}

impl Const {
    /// A constant.
    pub fn new(value: impl Into<Word>) -> Self {
        let value = value.into().value;
        Self { tag: Tag::Integer(value.clone()), value: value.into() }
    }

    /// A table of constants.
    pub fn table(values: impl IntoIterator<Item = impl Into<Word>>) -> Vec<Self> {
        values.into_iter().map(Self::new).collect()
    }
}

impl Int {
    /// A constant.
    pub fn new(value: usize) -> Self {
        Self { value, tag: Tag::Integer(value.into()) }
    }

    /// A table of constants.
    pub fn table(values: impl IntoIterator<Item = usize>) -> Vec<Self> {
        values.into_iter().map(Self::new).collect()
    }
}

impl Switch {
    /// A constant.
    pub fn new(value: bool) -> Self {
        Self { value, tag: Tag::Truth(value) }
    }

    /// A table of constants.
    pub fn table(values: impl IntoIterator<Item = bool>) -> Vec<Self> {
        values.into_iter().map(Self::new).collect()
    }
}

impl<T> Logic for Parameter<T> {
    fn update(&mut self) {}
}

impl<T> Member for Parameter<T> {}

impl<T> Block for Parameter<T> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {}

    fn has_changed(&self) -> bool {
        false
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        let (tag, kind) = (self.tag.clone(), AtomKind::Constant);
        let atom = Tagged { tag, kind, shape: Shape::unsigned(0), carries: TypeKind::Bits(0) };
        probe.visit_atom(name, &atom);
    }
}
