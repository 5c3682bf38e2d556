//! Maps of a field that need only XOR gates.

use crate::prelude::*;
use chipwright_golden::codes::gf::Field;

block! {
    /// The map from `width` bits to `height`, in which bit `i` reaches bit `j` if `reaches(i, j)`.
    pub fn matrix(width: usize, height: usize, reaches: impl Fn(usize, usize) -> bool) {
        let row = |j: usize| Word::of_bits((0..width).map(|i| reaches(i, j)));
    }
    /// A fixed linear map into a field.
    pub struct Linear {
        pub operand: Bus<In>::unsigned(width),
        pub result: Bus<Out>::unsigned(height),
        sums: Vec<Wire<Local>> = vec![Wire::default(); height],
        rows: Vec<Const> = Const::table((0..height).map(row)),
    }
}

impl Linear {
    /// The map that takes bit `i` of `width` to the element `image(i)`.
    pub fn of(field: &Field, width: usize, image: impl Fn(usize) -> u16) -> Self {
        Self::matrix(width, field.bits(), |i, j| image(i) >> j & 1 == 1)
    }

    /// The map that takes bit `i` of `width` to α^`exponent(i)`.
    pub fn new(field: &Field, width: usize, exponent: impl Fn(usize) -> usize) -> Self {
        Self::of(field, width, |i| field.power(exponent(i)))
    }

    /// Multiplies by α^`exponent`.
    pub fn times(field: &Field, exponent: usize) -> Self {
        Self::new(field, field.bits(), |i| i + exponent)
    }

    /// Squares `count` times.
    pub fn squares(field: &Field, count: usize) -> Self {
        Self::new(field, field.bits(), |i| i << count)
    }

    /// Reduces the product of two elements as polynomials.
    pub fn reduction(field: &Field) -> Self {
        Self::new(field, 2 * field.bits() - 1, |i| i)
    }
}

impl Logic for Linear {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A fixed linear map of the field: a constant factor, a power or a reduction.");
        for i in 0..self.sums.len() {
            self.sums[i].next = (self.operand.val() & self.rows[i].val()).xor();
        }
        self.result.next = self.sums.val();
    }
}
