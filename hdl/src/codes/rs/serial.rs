//! The `small` locator: one memory, and two multipliers that sweep over it.
//!
//! With c for the most positions in a locator, word `i` holds coefficient `i` of
//! locator · (1 + x^(c+1) S(x)), and of the same product of x · helper. So the locator is words 0 to
//! c, the evaluator follows it, and step r's `miss` is word c + 1 + r. Every sweep replaces each value
//! by `factor` · value + `miss` · helper + `carry`:
//!
//! | Sweep  | How many     | Words        | `factor`              | `carry`       |
//! |--------|--------------|--------------|-----------------------|---------------|
//! | Gather | one a symbol | c + 1 and up | the generator's roots | the symbol    |
//! | Seed   | one          | 0 to c       | 0                     | 1 into word 0 |
//! | Solve  | n − k        | all          | the step's scale      | 0             |
//! | Search | one a symbol | 0 to 2c      | 1, 1/β, ...           | 0             |

use crate::{
    codes::gf::{Countdown, Linear, Multiplier, Pivot},
    prelude::*,
};
use chipwright_golden::codes::rs::Spec;

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Sweep {
    Gather,
    Seed,
    Solve,
    Search,
}

block! {
    pub fn new(spec: &Spec) {
        let (field, m, first) = (spec.field(), spec.field().bits(), spec.config().first_root);
        let (capacity, words) = (spec.capacity(), spec.capacity() + 1 + spec.parity());
        let pivot = Pivot::new(field, spec.parity(), capacity);
    }
    /// A sweep takes a clock to launch, one for each word, and two to drain.
    pub struct SerialLocator {
        pub rst, advance: Wire<In>,
        /// `element` is the next symbol. It stays for the whole sweep, as do its two flags.
        pub take: Wire<In>,
        pub element: Bus<In>::unsigned(m),
        /// It is a codeword's first, or its last.
        pub at_start, at_end: Wire<In>,
        /// The position of an erasure that is not yet taken in, or 0.
        pub erasure: Bus<In>::new(pivot.erasure.shape()),
        /// Takes that erasure.
        pub deciding: Wire<Out>,
        /// The sums are those of the next position, from the last symbol back.
        pub summed: Wire<Out>,
        /// That is the codeword's first symbol.
        pub final_sum: Wire<Out>,
        /// The sums of the locator's even terms, and of its odd ones.
        pub even, odd: Bus<Out>::unsigned(m),
        pub evaluator: Bus<Out>::unsigned(m),
        /// How many roots the locator should have.
        pub length: Bus<Out>::up_to(capacity),
        /// No codeword is near.
        pub hopeless: Wire<Out>,
        memory: Ram::new(Shape::unsigned(2 * m), words, Storage::Block),
        multiplier: Multiplier::new(field, 2),
        pivot: Pivot = pivot,
        searches: Countdown::new(spec.config().n),
        up: Linear::times(field, spec.exponent(1)),
        down: Linear::times(field, spec.inverse_exponent(1)),
        sweep: State<Sweep>,
        launching, reading, multiplying, writing, in_evaluator: Flag,
        address: Reg::up_to(words + 2),
        /// Two more than the word of the next step's `miss`.
        target: Reg::up_to(words + 2),
        factor, miss, discrepancy: Reg::unsigned(m),
        /// What the helper of the next word becomes, at two stages.
        kept, helper: Reg::unsigned(m),
        even_sum, odd_sum, evaluator_sum: Reg::unsigned(m),
        value, result: Bus<Local>::unsigned(m),
        finishing: Wire<Local>,
        first_root: Const::new(field.power(spec.exponent(first))),
        first_root_inverse: Const::new(field.power(spec.inverse_exponent(first))),
        capacity: Int::new(capacity),
        words: Int::new(words),
        m: Int::new(m),
    }
}

impl Logic for SerialLocator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Syndromes, the key equation and the search, each as sweeps over one memory.");
        self.memory.read.next = self.advance.val() && self.reading.val();
        self.memory.read_address.next = self.address.val();
        self.value.next = self.memory.read_data.val();
        self.multiplier.clear.next = self.sweep.val() == Sweep::Seed
            || (self.sweep.val() == Sweep::Gather && self.at_start.val());
        self.multiplier.left[0].next = self.factor.val();
        self.multiplier.right[0].next = self.value.val();
        self.multiplier.left[1].next = self.miss.val();
        self.multiplier.right[1].next = self.memory.read_data.val() >> self.m.val();
        if self.sweep.val() == Sweep::Gather {
            self.result.next = self.multiplier.sum.val() ^ self.element.val();
        } else {
            self.result.next = self.multiplier.sum.val()
                | (self.sweep.val() == Sweep::Seed && self.address.val() == 2);
        }
        self.memory.write.next = self.advance.val() && self.writing.val();
        self.memory.write_address.next = self.address.val() - 2;
        self.memory.write_data.next = (self.helper.val() << self.m.val()) | self.result.val();
        self.up.operand.next = self.factor.val();
        self.down.operand.next = self.factor.val();
        self.finishing.next = self.writing.val() && !self.multiplying.val();

        self.deciding.next = self.launching.val() && self.sweep.val() == Sweep::Solve;
        self.pivot.start.next = self.take.val();
        self.pivot.decide.next = self.deciding.val();
        self.pivot.discrepancy.next = self.discrepancy.val();
        self.pivot.erasure.next = self.erasure.val();
        self.searches.advance.next = self.advance.val() && self.finishing.val();
        self.searches.start.next =
            self.sweep.val() == Sweep::Solve && self.target.val() == self.words.val() + 2;
        self.summed.next = self.finishing.val() && self.searches.busy.val();
        self.final_sum.next = self.finishing.val() && self.searches.last.val();
        self.even.next = self.even_sum.val();
        self.odd.next = self.odd_sum.val();
        self.evaluator.next = self.evaluator_sum.val();
        self.length.next = self.pivot.length.val();
        self.hopeless.next = self.pivot.too_long.val() || self.erasure.val().any();

        if self.advance.val() {
            self.launching.next = false;
            self.multiplying.next = self.reading.val();
            self.writing.next = self.multiplying.val();
            self.address.next = self.address.val() + 1;
            if self.address.val() == self.words.val() - 1
                || (self.sweep.val() == Sweep::Seed && self.address.val() == self.capacity.val())
                || (self.sweep.val() == Sweep::Search
                    && self.address.val() == 2 * self.capacity.val())
            {
                self.reading.next = false;
            }
            if self.pivot.grows.val() {
                self.kept.next = self.value.val();
            } else {
                self.kept.next = self.multiplier.right[1].val();
            }
            if !self.writing.val() {
                self.helper.next = 0.into();
            } else if self.pivot.copies.val() {
                self.helper.next = self.result.val();
            } else {
                self.helper.next = self.kept.val();
            }
            if self.writing.val() && self.address.val() == self.target.val() {
                self.discrepancy.next = self.result.val();
            }
            if self.deciding.val() {
                self.target.next = self.target.val() + 1;
            }

            self.miss.next = 0.into();
            if self.sweep.val() == Sweep::Solve {
                self.factor.next = self.pivot.scale.val();
                self.miss.next = self.pivot.miss.val();
            } else if self.sweep.val() == Sweep::Gather {
                if self.multiplying.val() {
                    self.factor.next = self.up.result.val();
                } else {
                    self.factor.next = self.first_root.val();
                }
            } else if !self.multiplying.val() {
                self.factor.next = 1.into();
            } else if self.address.val() == self.capacity.val() + 1 {
                self.factor.next = self.first_root_inverse.val();
                self.in_evaluator.next = true;
            } else {
                self.factor.next = self.down.result.val();
            }
            if !self.multiplying.val() {
                self.in_evaluator.next = false;
                self.even_sum.next = 0.into();
                self.odd_sum.next = 0.into();
                self.evaluator_sum.next = 0.into();
            } else if self.in_evaluator.val() {
                self.evaluator_sum.next = self.evaluator_sum.val() ^ self.value.val();
            } else if self.address.val().get_bit(0) {
                self.even_sum.next = self.even_sum.val() ^ self.value.val();
            } else {
                self.odd_sum.next = self.odd_sum.val() ^ self.value.val();
            }

            if self.finishing.val() {
                self.launching.next = true;
                if self.sweep.val() == Sweep::Gather {
                    self.launching.next = self.at_end.val();
                    if self.at_end.val() {
                        self.sweep.next = Sweep::Seed;
                    }
                } else if self.sweep.val() == Sweep::Seed {
                    self.sweep.next = Sweep::Solve;
                } else if self.searches.start.val() {
                    self.sweep.next = Sweep::Search;
                } else if self.searches.last.val() {
                    self.sweep.next = Sweep::Gather;
                    self.launching.next = false;
                }
            }
            if self.launching.val() {
                self.reading.next = true;
                self.address.next = 0.into();
            }
            if self.take.val() {
                self.reading.next = true;
                self.address.next = (self.capacity.val() + 1).into();
                self.target.next = (self.capacity.val() + 3).into();
            }
        }
        if self.rst.val() {
            self.sweep.next = Sweep::Gather;
            self.launching.next = false;
            self.reading.next = false;
            self.multiplying.next = false;
            self.writing.next = false;
            self.address.next = 0.into();
        }
    }
}
