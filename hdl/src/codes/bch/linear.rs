//! Maps of a field that need only XOR gates.

use crate::prelude::*;
use chipwright_golden::codes::gf::Field;

block! {
    /// The map that takes bit `i` of `width` to α^`exponent(i)`.
    fn new(field: &Field, width: usize, exponent: impl Fn(usize) -> usize) {
        let row = |bit: usize| -> u64 {
            (0..width).map(|i| u64::from(field.power(exponent(i)) >> bit & 1) << i).sum()
        };
    }
    /// A fixed linear map into a field.
    pub struct Linear {
        pub operand: Bus<In>::unsigned(width),
        pub result: Bus<Out>::unsigned(field.bits()),
        sums: Vec<Wire<Local>> = vec![Wire::default(); field.bits()],
        rows: Vec<Const> = Const::table((0..field.bits()).map(row)),
    }
}

impl Linear {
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
