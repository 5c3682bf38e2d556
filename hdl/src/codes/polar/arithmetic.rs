//! Soft values in sign and magnitude, and the min-sum rules on them.

use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(soft_bits: usize, width: usize) {}
    /// Turns one soft value from the port into sign and magnitude.
    pub struct SignMagnitude {
        pub received: Bus<In>::unsigned(soft_bits),
        pub value: Bus<Out>::unsigned(width),
        /// Bit `i` says that a lower bit than `i` is set.
        lower: Vec<Wire<Local>> = vec![Wire::default(); soft_bits],
        magnitude: Vec<Wire<Local>> = vec![Wire::default(); soft_bits - 1],
        negative: Wire<Local>,
        top: Int::new(soft_bits - 1),
    }
}

impl Logic for SignMagnitude {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Two's complement to sign and magnitude. The most negative value is cut to fit.");
        self.negative.next = self.received.val().get_bit(self.top.val());
        self.lower[0].next = false;
        for i in 0..self.magnitude.len() {
            self.lower[i + 1].next = self.lower[i].val() || self.received.val().get_bit(i);
            self.magnitude[i].next = (self.received.val().get_bit(i)
                != (self.negative.val() && self.lower[i].val()))
                || (self.negative.val() && !self.lower[self.top.val()].val());
        }
        if self.top.val() == 0 {
            self.value.next = self.received.val() | 2;
        } else {
            self.value.next = (self.magnitude.val() << 1) | self.negative.val();
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (lanes, soft_bits, width) = (spec.lanes(), spec.soft_bits(), spec.internal_bits());
    }
    /// Turns a beat into a row of the decoder's soft values.
    pub struct Converter {
        pub beat: Bus<In>::unsigned(lanes * soft_bits),
        pub row: Bus<Out>::unsigned(lanes * width),
        lanes: Vec<SignMagnitude> = several(lanes, || SignMagnitude::new(soft_bits, width)),
        values: Vec<Bus<Local>> = vec![Bus::unsigned(width); lanes],
        soft_bits: Int::new(soft_bits),
    }
}

impl Logic for Converter {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.lanes.len() {
            self.lanes[i].received.next = self.beat.val() >> (i * self.soft_bits.val());
            self.values[i].next = self.lanes[i].value.val();
        }
        self.row.next = self.values.val();
    }
}

block! {
    fn new(width: usize) {}
    /// F or G of one pair of values.
    struct Element {
        /// G rather than F.
        pub g: Wire<In>,
        pub a, b: Bus<In>::unsigned(width),
        /// The left child's codeword bit, for G.
        pub sum: Wire<In>,
        pub result: Bus<Out>::unsigned(width),
        pub a_greater: Wire<Out>,
        opposed: Wire<Local>,
        /// The sum of the magnitudes, or a's less b's if the signs are opposed.
        total: Bus<Local>::unsigned(width),
        b_less_a: Bus<Local>::unsigned(width),
        magnitude: Bus<Local>::unsigned(width - 1),
        a_sign, sign: Wire<Local>,
        magnitude_bits: Int::new(width - 1),
    }
}

impl Logic for Element {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Min-sum F or G. Two carry chains run side by side. On a tie G takes b's sign, so zero keeps one."
        );
        self.opposed.next = self.a_sign.val() != self.b.val().get_bit(0);
        self.total.next = (self.a.val() >> 1)
            + bits((self.b.val() >> 1) ^ -bits(self.opposed.val(), 1), self.magnitude_bits.val())
            + self.opposed.val();
        self.b_less_a.next = (self.b.val() >> 1) - (self.a.val() >> 1);
        self.a_greater.next = self.b_less_a.val().get_bit(self.magnitude_bits.val());
        self.a_sign.next = self.a.val().get_bit(0) != self.sum.val();
        if !self.g.val() {
            self.sign.next = self.a.val().get_bit(0) != self.b.val().get_bit(0);
            if self.a_greater.val() {
                self.magnitude.next = self.b.val() >> 1;
            } else {
                self.magnitude.next = self.a.val() >> 1;
            }
        } else if !self.opposed.val() {
            self.sign.next = self.a_sign.val();
            self.magnitude.next = self.total.val();
            if self.total.val().get_bit(self.magnitude_bits.val()) {
                self.magnitude.next = ((1 << self.magnitude_bits.val()) - 1).into();
            }
        } else if self.a_greater.val() {
            self.sign.next = self.a_sign.val();
            self.magnitude.next = self.total.val();
        } else {
            self.sign.next = self.b.val().get_bit(0);
            self.magnitude.next = self.b_less_a.val();
        }
        self.result.next = (self.magnitude.val() << 1) | self.sign.val();
    }
}

block! {
    pub fn new(lanes: usize, width: usize) {}
    /// F or G of a row of pairs.
    pub struct Elements {
        /// G rather than F.
        pub g: Wire<In>,
        pub a, b: Bus<In>::unsigned(lanes * width),
        /// The left child's codeword bits, for G.
        pub sums: Bus<In>::unsigned(lanes),
        pub result: Bus<Out>::unsigned(lanes * width),
        /// A bit for each lane.
        pub a_greater, a_signs, b_signs: Bus<Out>::unsigned(lanes),
        lanes: Vec<Element> = several(lanes, || Element::new(width)),
        results: Vec<Bus<Local>> = vec![Bus::unsigned(width); lanes],
        greater, a_sign, b_sign: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        width: Int::new(width),
    }
}

impl Logic for Elements {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.lanes.len() {
            self.lanes[i].g.next = self.g.val();
            self.lanes[i].a.next = self.a.val() >> (i * self.width.val());
            self.lanes[i].b.next = self.b.val() >> (i * self.width.val());
            self.lanes[i].sum.next = self.sums.val().get_bit(i);
            self.results[i].next = self.lanes[i].result.val();
            self.greater[i].next = self.lanes[i].a_greater.val();
            self.a_sign[i].next = self.a.val().get_bit(i * self.width.val());
            self.b_sign[i].next = self.b.val().get_bit(i * self.width.val());
        }
        self.result.next = self.results.val();
        self.a_greater.next = self.greater.val();
        self.a_signs.next = self.a_sign.val();
        self.b_signs.next = self.b_sign.val();
    }
}
