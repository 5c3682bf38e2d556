//! Decides where frames start and end.

use super::preamble::Preamble;
use crate::prelude::*;
use chipwright_golden::codes::marker::{FLYWHEEL_FRAMES, IDLE_VALUES, Proof, SLIP_VALUES, Spec};

const _: () = assert!(IDLE_VALUES.is_power_of_two(), "a counter's top bit shows an idle line");

block! {
    pub fn new(spec: &Spec) {
        let (errors, weak_bar) = (Shape::up_to(spec.word_bits() / 2), spec.tolerance() / 2 + 1);
        let (preamble, clean_bar) = match spec.proof() {
            Some(Proof::Preamble { values, wrong }) => {
                (Some(Preamble::new(spec.word_bits(), values, wrong)), 0)
            }
            Some(Proof::Clean(wrong)) => (None, wrong + 1),
            _ => (None, 0),
        };
        let bar = Shape::up_to(spec.tolerance().max(weak_bar).max(clean_bar));
    }
    /// Takes what the correlator says of each value. Its answers are for the same clock, but `fresh`
    /// and what describes the marker are for a frame's first value.
    pub(super) struct Framer {
        /// Forgets the stream.
        pub rst: Wire<In>,
        /// A value is taken.
        pub advance: Wire<In>,
        pub negative, last: Wire<In>,
        pub errors: Bus<In>::new(errors),
        pub good, fair: Wire<In>,
        /// The value belongs to a frame, ends it, and ends it early.
        pub framed, ends, cut: Wire<Out>,
        /// The value is a frame's first, and the flywheel alone placed that frame.
        pub first, blind: Wire<Out>,
        /// The stream's values before the marker that ended with the value before.
        pub position: Bus<Out>::unsigned(spec.fields().position.bits),
        count: Reg::unsigned(spec.fields().position.bits),
        /// The stream has had enough values for a marker.
        full: Flag,
        open, fresh, is_blind: Flag,
        /// Values since the marker, but for the first of them.
        age: Reg::up_to(spec.period()),
        /// The value is the last of a span. A marker will be due, and is due now.
        closing, expecting, due: Flag,
        /// A marker cuts the open frame if it has fewer errors than the bar, or the frame is doubted.
        bar: Reg::new(bar),
        doubted: Flag,
        preamble: Vec<Preamble> = Vec::from_iter(preamble),
        yields: Wire<Local>,
        few_errors: Bus<Local>::new(bar),
        /// A one for each frame that the flywheel may still place.
        credit: Reg::unsigned(FLYWHEEL_FRAMES),
        recent: Reg::unsigned(8),
        /// Values in a row of a blind frame that have the sign of the eighth before.
        repeats: Reg::up_to(IDLE_VALUES),
        found, idle, starts: Wire<Local>,
        fixed: Switch::new(!spec.is_variable()),
        first_count: Const::new(-(spec.word_bits() as i64)),
        span: Int::new(spec.span()),
        period: Int::new(spec.period()),
        slip: Int::new(SLIP_VALUES),
        word_bits: Int::new(spec.word_bits()),
        raises_bar: Switch::new(clean_bar > 0),
        clean_bar: Const::new(clean_bar),
        weak_bar: Const::new(weak_bar),
        all_credit: Const::new((1_usize << FLYWHEEL_FRAMES) - 1),
        idle_bit: Int::new(IDLE_VALUES.ilog2() as usize),
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Starts a frame after each marker, holds lock, and cuts frames that were false.");
        self.few_errors.next = self.errors.val();
        self.yields.next = self.fixed.val() && self.doubted.val();
        for i in 0..self.preamble.len() {
            self.preamble[i].negative.next = self.negative.val();
            self.yields.next = self.preamble[i].seen.val();
        }
        self.found.next = self.good.val()
            && self.full.val()
            && (!self.open.val() || self.yields.val() || self.few_errors.val() < self.bar.val());
        self.idle.next = false;
        self.starts.next = self.found.val();
        self.cut.next = false;
        if self.fixed.val() {
            self.idle.next = self.repeats.val().get_bit(self.idle_bit.val())
                && self.open.val()
                && self.is_blind.val();
            self.starts.next = self.found.val()
                || (self.due.val() && (self.fair.val() || self.credit.val().get_bit(0)));
            self.cut.next =
                !self.closing.val() && (self.found.val() || self.idle.val() || self.last.val());
        }
        self.framed.next = self.open.val();
        self.ends.next =
            self.closing.val() || self.found.val() || self.idle.val() || self.last.val();
        self.first.next = self.fresh.val();
        self.blind.next = self.fixed.val() && self.is_blind.val();
        self.position.next = self.count.val();

        if self.advance.val() {
            self.count.next = self.count.val() + 1;
            self.full.next = self.full.val() || bits(self.count.val(), 6) == 62;
            self.fresh.next = self.starts.val();
            self.open.next =
                self.starts.val() || (self.open.val() && !self.closing.val() && !self.idle.val());
            if self.fresh.val() {
                self.age.next = 2.into();
            } else {
                self.age.next = self.age.val() + 1;
            }
            self.closing.next =
                !self.starts.val() && !self.fresh.val() && self.age.val() == self.span.val() - 1;
            self.due.next = self.expecting.val()
                && !self.starts.val()
                && !self.fresh.val()
                && self.age.val() == self.period.val() - 1;
            self.expecting.next =
                self.starts.val() || (self.expecting.val() && !self.due.val() && !self.idle.val());
            if !self.fresh.val()
                && self.age.val() == self.slip.val()
                && self.credit.val().get_bit(0)
            {
                self.doubted.next = false;
            }
            if self.raises_bar.val()
                && !self.fresh.val()
                && self.age.val() == self.word_bits.val()
                && self.bar.val() < self.clean_bar.val()
            {
                self.bar.next = self.clean_bar.val();
            }
            if self.fixed.val() && self.due.val() {
                self.doubted.next = !self.good.val();
                self.is_blind.next = !self.fair.val();
                self.bar.next = self.weak_bar.val();
                if self.good.val() {
                    self.bar.next = self.few_errors.val() >> 1;
                    self.credit.next = self.all_credit.val();
                } else if !self.fair.val() {
                    self.credit.next = self.credit.val() >> 1;
                }
            } else if self.found.val() {
                self.doubted.next = false;
                self.is_blind.next = false;
                self.bar.next = self.few_errors.val();
                self.credit.next = 0.into();
            }
            self.recent.next = (self.recent.val() << 1) | self.negative.val();
            if self.open.val()
                && self.is_blind.val()
                && self.recent.val().get_bit(7) == self.negative.val()
            {
                self.repeats.next = self.repeats.val() + 1;
            } else {
                self.repeats.next = 0.into();
            }
        }
        if self.rst.val() {
            self.count.next = self.first_count.val();
            self.full.next = false;
            self.open.next = false;
            self.expecting.next = false;
            self.due.next = false;
        }
    }
}
