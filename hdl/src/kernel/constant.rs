//! Parameters: values that are known when the circuit is built.

use super::tag::{Tag, Tagged};
use super::{Member, Word};
use rust_hdl_core::prelude::*;
use std::ops::Range;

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
    tag: Option<Tag>,
}

impl<T: Clone> Parameter<T> {
    /// The value.
    pub fn val(&self) -> T {
        self.value.clone()
    }
}

impl<T> Parameter<T> {
    /// What a block with hand-written Verilog keeps for itself. No kernel can read it.
    pub(crate) fn kept(value: T) -> Self {
        Self { value, tag: None }
    }

    pub(crate) fn get(&self) -> &T {
        &self.value
    }

    pub(crate) fn get_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl Parameter<Range<usize>> {
    /// The addresses at which a ROM has contents.
    pub(crate) fn addresses(value: Range<usize>) -> Self {
        Self { tag: Some(Tag::Addresses(value.clone())), value }
    }
}

impl Const {
    /// A constant.
    pub fn new(value: impl Into<Word>) -> Self {
        let value = value.into().value;
        Self { tag: Some(Tag::Integer(value.clone())), value: value.into() }
    }

    /// A table of constants.
    pub fn table(values: impl IntoIterator<Item = impl Into<Word>>) -> Vec<Self> {
        values.into_iter().map(Self::new).collect()
    }
}

impl Int {
    /// A constant.
    pub fn new(value: usize) -> Self {
        Self { value, tag: Some(Tag::Integer(value.into())) }
    }

    /// A table of constants.
    pub fn table(values: impl IntoIterator<Item = usize>) -> Vec<Self> {
        values.into_iter().map(Self::new).collect()
    }
}

impl Switch {
    /// A constant.
    pub fn new(value: bool) -> Self {
        Self { value, tag: Some(Tag::Truth(value)) }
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
        if let Some(tag) = &self.tag {
            probe.visit_atom(name, &Tagged::constant(tag.clone()));
        }
    }
}
