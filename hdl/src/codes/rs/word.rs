//! The decoder of one codeword after another.

use super::{erasures::Erasures, parallel::ParallelLocator, serial::SerialLocator, valuer::Valuer};
use crate::{
    codes::gf::{Corrector, Countdown, Linear, Words},
    prelude::*,
};
use chipwright_golden::{
    codes::rs::{Spec, timing},
    params::Arch,
};

block! {
    pub fn new(spec: &Spec) {
        let (config, m, pace) = (spec.config(), spec.field().bits(), timing::codeword_pace(spec));
        let corrector = Corrector::new(Words {
            width: m,
            beats: config.n,
            message: config.info,
            held: pace.blocks_inside(),
            capacity: spec.capacity(),
            binary: false,
        });
        let (fast, flag_bits) = (config.arch == Arch::Fast, usize::from(config.erasures));
    }
    /// Takes codewords and gives their messages, each with its failure flag and its count.
    pub struct WordDecoder {
        pub rst, advance: Wire<In>,
        /// Whole codewords, with any erasure flag above the symbol. `tready` leaves out `advance`.
        pub s_axis: Sink::new(m + flag_bits, 0),
        /// Messages. `tready` is ignored: `advance` stands for it.
        pub m_axis: Source::new(m, corrector.m_axis.user_bits()),
        gap: Vec<Countdown> = optional(pace.gap > 0, || Countdown::new(pace.gap)),
        rest: Vec<Countdown> = optional(pace.rest > 0, || Countdown::new(pace.rest)),
        to_element: Linear::of(spec.field(), m, |i| spec.element(1 << i)),
        erasures: Vec<Erasures> = optional(config.erasures, || Erasures::new(spec)),
        fast: Vec<ParallelLocator> = optional(fast, || ParallelLocator::new(spec)),
        least: Vec<SerialLocator> = optional(!fast, || SerialLocator::new(spec)),
        valuer: Valuer::new(spec),
        corrector: Corrector = corrector,
        received: Reg::unsigned(m + flag_bits),
        element: Reg::unsigned(m),
        taken, first, last: Flag,
        erasure: Bus<Local>::unsigned(m * flag_bits),
        take, in_gap, resting, deciding: Wire<Local>,
        m: Int::new(m),
    }
}

impl Logic for WordDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        self.in_gap.next = false;
        for i in 0..self.gap.len() {
            self.gap[i].start.next = self.take.val();
            self.in_gap.next = self.gap[i].busy.val();
        }
        self.resting.next = false;
        for i in 0..self.rest.len() {
            self.rest[i].start.next = self.take.val() && self.s_axis.tlast.val();
            self.resting.next = self.rest[i].busy.val();
        }
        self.s_axis.tready.next = !self.in_gap.val() && !self.resting.val();
        self.take.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.to_element.operand.next = self.s_axis.tdata.val();
        self.erasure.next = 0.into();
        for i in 0..self.erasures.len() {
            self.erasures[i].take.next = self.taken.val();
            self.erasures[i].erased.next = self.received.val().get_bit(self.m.val());
            self.erasures[i].at_end.next = self.last.val();
            self.erasures[i].pop.next = self.deciding.val();
            self.erasure.next = self.erasures[i].position.val();
        }
        for i in 0..self.fast.len() {
            self.fast[i].take.next = self.taken.val();
            self.fast[i].element.next = self.element.val();
            self.fast[i].at_start.next = self.first.val();
            self.fast[i].at_end.next = self.last.val();
            self.fast[i].erasure.next = self.erasure.val();
            self.deciding.next = self.fast[i].deciding.val();
            self.valuer.summed.next = self.fast[i].summed.val();
            self.valuer.final_sum.next = self.fast[i].final_sum.val();
            self.valuer.even.next = self.fast[i].even.val();
            self.valuer.odd.next = self.fast[i].odd.val();
            self.valuer.evaluator.next = self.fast[i].evaluator.val();
            self.corrector.length.next = self.fast[i].length.val();
            self.corrector.hopeless.next = self.fast[i].hopeless.val();
        }
        for i in 0..self.least.len() {
            self.least[i].take.next = self.taken.val();
            self.least[i].element.next = self.element.val();
            self.least[i].at_start.next = self.first.val();
            self.least[i].at_end.next = self.last.val();
            self.least[i].erasure.next = self.erasure.val();
            self.deciding.next = self.least[i].deciding.val();
            self.valuer.summed.next = self.least[i].summed.val();
            self.valuer.final_sum.next = self.least[i].final_sum.val();
            self.valuer.even.next = self.least[i].even.val();
            self.valuer.odd.next = self.least[i].odd.val();
            self.valuer.evaluator.next = self.least[i].evaluator.val();
            self.corrector.length.next = self.least[i].length.val();
            self.corrector.hopeless.next = self.least[i].hopeless.val();
        }
        self.corrector.take.next = self.taken.val();
        self.corrector.received.next = self.received.val();
        self.corrector.at_end.next = self.last.val();
        self.corrector.tested.next = self.valuer.tested.val();
        self.corrector.final_test.next = self.valuer.final_test.val();
        self.corrector.error.next = self.valuer.error.val();
        self.corrector.root.next = self.valuer.root.val().into();
        Stream::join(&mut self.corrector.m_axis, &mut self.m_axis);

        if self.advance.val() {
            self.taken.next = self.take.val();
            if self.take.val() {
                self.received.next = self.s_axis.tdata.val();
                self.element.next = self.to_element.result.val();
                self.first.next = self.last.val();
                self.last.next = self.s_axis.tlast.val();
            }
        }
        if self.rst.val() {
            self.taken.next = false;
            self.last.next = true;
        }
    }
}
