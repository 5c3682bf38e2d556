//! The list of a codeword's erased positions.

use crate::{codes::gf::Linear, prelude::*};
use chipwright_golden::codes::rs::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (field, m, most) = (spec.field(), spec.field().bits(), spec.parity() + 1);
        let count_bits = Shape::up_to(most).bits;
    }
    /// Stacks the erased positions of one codeword while the solver takes those of the one before.
    pub struct Erasures {
        pub rst, advance: Wire<In>,
        /// A symbol arrives.
        pub take: Wire<In>,
        pub erased: Wire<In>,
        /// It is a codeword's last.
        pub at_end: Wire<In>,
        /// Drops `position`. The next is there three clocks later.
        pub pop: Wire<In>,
        /// An erased position as an element, or 0 if none is left. One that is left after the
        /// solver's last step is one too many.
        pub position: Bus<Out>::unsigned(m),
        stacks: Ram::new(Shape::unsigned(m), 2 << count_bits, Storage::Auto),
        bank, fetched: Flag,
        count, left: Reg::unsigned(count_bits),
        counted: Bus<Local>::unsigned(count_bits),
        here, top: Reg::unsigned(m),
        onward: Linear::times(field, spec.inverse_exponent(1)),
        first: Const::new(field.power(spec.exponent(spec.config().n - 1))),
        most: Int::new(most),
        count_bits: Int::new(count_bits),
    }
}

impl Logic for Erasures {
    #[hdl_gen]
    fn update(&mut self) {
        self.counted.next =
            self.count.val() + (self.erased.val() && self.count.val() != self.most.val());
        self.stacks.write.next = self.advance.val() && self.take.val() && self.erased.val();
        self.stacks.write_address.next =
            (bits(self.bank.val(), 1) << self.count_bits.val()) | self.counted.val();
        self.stacks.write_data.next = self.here.val();
        self.stacks.read.next = self.advance.val();
        self.stacks.read_address.next =
            (bits(!self.bank.val(), 1) << self.count_bits.val()) | self.left.val();
        self.onward.operand.next = self.here.val();
        self.position.next = self.top.val();
        if self.advance.val() {
            self.fetched.next = self.left.val().any();
            if self.fetched.val() {
                self.top.next = self.stacks.read_data.val();
            } else {
                self.top.next = 0.into();
            }
            if self.pop.val() && self.left.val().any() {
                self.left.next = self.left.val() - 1;
            }
            if self.take.val() {
                self.here.next = self.onward.result.val();
                self.count.next = self.counted.val();
                if self.at_end.val() {
                    self.here.next = self.first.val();
                    self.count.next = 0.into();
                    self.left.next = self.counted.val();
                    self.bank.next = !self.bank.val();
                }
            }
        }
        if self.rst.val() {
            self.here.next = self.first.val();
            self.count.next = 0.into();
            self.bank.next = false;
        }
    }
}
