//! The `small` locator: one memory, and two multipliers that sweep over it.
//!
//! Word `i` holds coefficient `i` of locator · (1 + x^(t+1) S(x)), and of the same product of the
//! helper. So the locator is words 0 to t, and step r's `miss` is word t + 1 + 2r. Every sweep
//! replaces each value by `scale` · value + `miss` · helper + `carry`:
//!
//! | Sweep  | How many   | Words        | `scale`    | `carry`          |
//! |--------|------------|--------------|------------|------------------|
//! | Clear  | one        | all 3t       | 0          | 1 into word 0    |
//! | Gather | one a bit  | t + 1 and up | α, α², ... | the received bit |
//! | Solve  | t          | all 3t       | the step's | 0                |
//! | Search | one a bit  | 0 to t       | 1, 1/α, ...| 0                |

use super::{corrector::slack_shape, linear::Linear};
use crate::prelude::*;
use chipwright_golden::codes::{bch::Spec, gf::Field};

block! {
    fn new(field: &Field) {
        let m = field.bits();
    }
    /// `scale` * `value` + `miss` * `helper` + `carry`, one clock later.
    struct Products {
        pub advance: Wire<In>,
        /// Makes the sum zero.
        pub clear: Wire<In>,
        pub scale, value: Bus<In>::unsigned(m),
        /// The discrepancy.
        pub miss: Bus<In>::unsigned(m),
        /// The correction polynomial's coefficient.
        pub helper: Bus<In>::unsigned(m),
        pub carry: Wire<In>,
        pub sum: Bus<Out>::unsigned(m),
        reversed_scale, reversed_miss: Vec<Wire<Local>> = vec![Wire::default(); m],
        columns: Vec<Wire<Local>> = vec![Wire::default(); 2 * m - 1],
        unreduced: Reg::unsigned(2 * m - 1),
        reduction: Linear::reduction(field),
        top: Int::new(m - 1),
    }
}

impl Logic for Products {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Two products of polynomials, which share one reduction.");
        for i in 0..self.reversed_scale.len() {
            self.reversed_scale[i].next = self.scale.val().get_bit(self.top.val() - i);
            self.reversed_miss[i].next = self.miss.val().get_bit(self.top.val() - i);
        }
        for i in 0..self.columns.len() {
            self.columns[i].next = ((((self.reversed_scale.val() << i) >> self.top.val())
                & self.value.val())
                ^ (((self.reversed_miss.val() << i) >> self.top.val()) & self.helper.val()))
            .xor();
        }
        self.reduction.operand.next = self.unreduced.val();
        self.sum.next = self.reduction.result.val();
        if self.advance.val() {
            if self.clear.val() {
                self.unreduced.next = 0.into();
            } else {
                self.unreduced.next = self.columns.val() ^ self.carry.val();
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Sweep {
    Clear,
    Gather,
    Solve,
    Search,
}

block! {
    pub fn new(spec: &Spec) {
        let (field, m, t) = (spec.field(), spec.field().bits(), spec.correctable());
    }
    /// A sweep takes a clock to launch, one for each word, and two to drain.
    pub struct SerialLocator {
        pub rst, advance: Wire<In>,
        pub ready: Wire<Out>,
        /// `received` is the next bit.
        pub take: Wire<In>,
        pub received: Wire<In>,
        /// The next bit is a codeword's last.
        pub at_end: Wire<In>,
        /// `root` says whether the next position is wrong, from the last bit back.
        pub tested: Wire<Out>,
        pub root: Wire<Out>,
        /// t less the locator's length.
        pub slack: Bus<Out>::new(slack_shape(spec)),
        /// The next test is the codeword's last.
        pub final_test: Wire<In>,
        memory: Ram::new(Shape::unsigned(2 * m), 3 * t, Storage::Block),
        products: Products::new(field),
        up: Linear::times(field, 1),
        down: Linear::times(field, field.order() - 1),
        sweep: State<Sweep>,
        idle, reading, multiplying, writing: Flag,
        address: Reg::up_to(3 * t + 2),
        /// One more than the word of the next step's `miss`.
        target: Reg::up_to(3 * t + 2),
        on_target, last_bit, first_test, test_done: Flag,
        scale, miss: Reg::unsigned(m),
        carry: Flag,
        /// The next step's `miss`, or the locator's value.
        outcome: Reg::unsigned(m),
        helpers: Vec<Reg> = vec![Reg::unsigned(m); 3],
        grows: Flag,
        held_slack: Reg::new(slack_shape(spec)),
        t: Int::new(t),
        m: Int::new(m),
    }
}

impl Logic for SerialLocator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Syndromes, the key equation and the search, each as sweeps over one memory.");
        self.memory.read.next = self.advance.val() && self.reading.val();
        self.memory.read_address.next = self.address.val();
        self.memory.write.next = self.advance.val() && self.writing.val();
        self.memory.write_address.next = self.address.val() - 2;
        self.memory.write_data.next =
            (self.helpers[2].val() << self.m.val()) | self.products.sum.val();
        self.products.clear.next = !self.multiplying.val();
        self.products.scale.next = self.scale.val();
        self.products.value.next = self.memory.read_data.val();
        self.products.miss.next = self.miss.val();
        self.products.helper.next = self.memory.read_data.val() >> self.m.val();
        self.products.carry.next = self.carry.val();
        self.up.operand.next = self.scale.val();
        self.down.operand.next = self.scale.val();
        self.ready.next = self.idle.val() && self.sweep.val() == Sweep::Gather;
        self.tested.next = self.test_done.val();
        self.root.next = !self.outcome.val().any();
        self.slack.next = self.held_slack.val();

        if self.advance.val() {
            self.multiplying.next = self.reading.val();
            self.writing.next = self.multiplying.val();
            self.address.next = self.address.val() + 1;
            self.on_target.next =
                self.sweep.val() == Sweep::Search || self.address.val() == self.target.val();
            self.test_done.next = false;
            if self.address.val() == 3 * self.t.val() - 1
                || (self.sweep.val() == Sweep::Search && self.address.val() == self.t.val())
            {
                self.reading.next = false;
            }
            if self.on_target.val() {
                self.outcome.next = self.outcome.val() ^ self.products.sum.val();
            }

            comment!(
                "A step moves the helper up two words. Before the first, it is the value moved up one."
            );
            if self.grows.val() {
                self.helpers[0].next = self.products.value.val();
            } else {
                self.helpers[0].next = self.products.helper.val();
            }
            self.helpers[1].next = self.helpers[0].val();
            if self.sweep.val() == Sweep::Solve {
                self.helpers[2].next = self.helpers[1].val();
            } else {
                self.helpers[2].next = self.products.sum.val();
            }
            if !self.multiplying.val() {
                self.helpers[0].next = 0.into();
                self.helpers[1].next = 0.into();
            } else if self.sweep.val() == Sweep::Gather {
                self.scale.next = self.up.result.val();
            } else {
                self.carry.next = false;
                if self.sweep.val() == Sweep::Search && !self.first_test.val() {
                    self.scale.next = self.down.result.val();
                }
            }

            comment!("A sweep's last write chooses the next sweep.");
            if self.writing.val() && !self.multiplying.val() {
                self.idle.next = true;
                self.carry.next = false;
                match self.sweep.val() {
                    Sweep::Clear => {
                        self.sweep.next = Sweep::Gather;
                    }
                    Sweep::Gather => {
                        self.scale.next = 1.into();
                        if self.last_bit.val() {
                            self.sweep.next = Sweep::Solve;
                        }
                    }
                    Sweep::Solve => {
                        self.first_test.next = true;
                        if self.grows.val() {
                            self.scale.next = self.miss.val();
                        }
                        if self.target.val() == 3 * self.t.val() + 2 {
                            self.sweep.next = Sweep::Search;
                        }
                    }
                    Sweep::Search => {
                        self.first_test.next = false;
                        self.test_done.next = true;
                        if self.final_test.val() {
                            self.sweep.next = Sweep::Clear;
                        }
                    }
                }
            }

            comment!("The launch.");
            if self.idle.val() {
                self.idle.next = false;
                self.reading.next = true;
                self.address.next = 0.into();
                self.outcome.next = 0.into();
                self.miss.next = 0.into();
                match self.sweep.val() {
                    Sweep::Clear => {
                        self.scale.next = 0.into();
                        self.carry.next = true;
                        self.held_slack.next = 0.into();
                        self.target.next = (self.t.val() + 2).into();
                    }
                    Sweep::Gather => {
                        self.idle.next = !self.take.val();
                        self.reading.next = self.take.val();
                        self.address.next = (self.t.val() + 1).into();
                        self.scale.next = 2.into();
                        self.carry.next = self.received.val();
                        self.last_bit.next = self.at_end.val();
                    }
                    Sweep::Solve => {
                        self.miss.next = self.outcome.val();
                        self.target.next = self.target.val() + 2;
                        self.grows.next = self.outcome.val().any() && self.held_slack.val() >= 0;
                        if self.outcome.val().any() && self.held_slack.val() >= 0 {
                            self.held_slack.next = -self.held_slack.val();
                        } else {
                            self.held_slack.next = self.held_slack.val() + 1;
                        }
                    }
                    Sweep::Search => {
                        self.scale.next = 1.into();
                    }
                }
            }
        }
        if self.rst.val() {
            self.sweep.next = Sweep::Clear;
            self.idle.next = true;
            self.reading.next = false;
            self.multiplying.next = false;
            self.writing.next = false;
            self.test_done.next = false;
        }
    }
}
