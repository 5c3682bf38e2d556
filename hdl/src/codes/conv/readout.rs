//! Puts the path back in time order, and encodes it again to count the corrected bits.

use super::{MARKS, modes};
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

block! {
    pub fn new(spec: &Spec, value_bits: usize, step: Shape) {
        let (trellis, layout) = (spec.trellis(), spec.layout());
        let (lanes, user_bits) = (layout.lanes, MARKS - 1 + layout.mode_bits);
        let record = Shape::unsigned(user_bits + 2 * lanes);
    }
    /// Keeps the marks and signs of each step until its bit is settled. A step's beat comes out
    /// five clocks after that, and one after the step before.
    pub(super) struct Readout {
        pub rst, advance: Wire<In>,
        /// Keeps `user` and `values` as the next step's.
        pub store: Wire<In>,
        /// The step's marks, below its mode.
        pub user: Bus<In>::unsigned(user_bits + 1),
        pub values: Bus<In>::unsigned(lanes * value_bits),
        /// `found_bit` is the path's bit at `found_step`.
        pub found: Wire<In>,
        pub found_step: Bus<In>::new(step),
        pub found_bit: Wire<In>,
        /// The bits of all steps before this one are final.
        pub settled: Bus<In>::new(step),
        /// `tready` is not read: `advance` stands for it.
        pub m_axis: Source::new(1, layout.count_bits),
        lanes: Vec<Bus<Local>> = vec![Bus::signed(value_bits); lanes],
        negative, heard: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        /// For each step: the marks but `FREE`, the mode, then a bit a lane of `negative` and
        /// `heard`.
        records: Ram::new(record, 1 << step.bits, Storage::Auto),
        // Left to itself, yosys would spend 200 iCE40 cells on a short code's path.
        path: Ram::new(Shape::BIT, 1 << step.bits, Storage::Block),
        stored, step: Reg::new(step),
        reading: Wire<Local>,
        /// Bit `i`: a step was read `i + 1` clocks ago.
        flight: Reg::unsigned(2),
        record: Reg::new(record),
        register: Reg::unsigned(trellis.k()),
        mode: Bus<Local>::unsigned(layout.mode_bits),
        generators: Vec<Const> = Const::table(trellis.generators().iter().copied()),
        feedback: Vec<Const> = Const::table(modes(spec).map(|mode| mode.trellis.feedback())),
        inverted: Vec<Const> = Const::table(modes(spec).map(|mode| mode.trellis.inverted())),
        label: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        message: Reg::unsigned(trellis.memory()),
        wrong: Reg::unsigned(lanes),
        partial: Vec<Bus<Local>> = (0..=lanes).map(Bus::up_to).collect(),
        errors: Reg::up_to(lanes),
        count: Reg::unsigned(layout.count_bits),
        /// Three clocks of an output signal.
        emits, closes, decoded: Reg::unsigned(3),
        recursive: Switch::new(spec.is_recursive()),
        counts_all: Switch::new(!spec.is_tail_biting()),
        value_bits: Int::new(value_bits),
        user_bits: Int::new(user_bits),
        outputs: Int::new(lanes),
        state_bits: Int::new(trellis.memory()),
    }
}

impl Logic for Readout {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Sends the settled bits in order, and counts the signs that contradict them.");
        for i in 0..self.lanes.len() {
            self.lanes[i].next = self.values.val() >> (i * self.value_bits.val());
            self.negative[i].next = self.lanes[i].val() < 0;
            self.heard[i].next = self.lanes[i].val().any();
        }
        self.records.write.next = self.advance.val() && self.store.val();
        self.records.write_address.next = self.stored.val();
        self.records.write_data.next = (((self.heard.val() << self.outputs.val())
            | self.negative.val())
            << self.user_bits.val())
            | (self.user.val() >> 1);
        self.path.write.next = self.advance.val() && self.found.val();
        self.path.write_address.next = self.found_step.val();
        self.path.write_data.next = self.found_bit.val().into();
        self.reading.next = self.step.val() != self.settled.val();
        self.records.read.next = self.advance.val();
        self.records.read_address.next = self.step.val();
        self.path.read.next = self.advance.val();
        self.path.read_address.next = self.step.val();

        self.mode.next = self.record.val() >> 2;
        for i in 0..self.label.len() {
            self.label[i].next = (self.register.val() & self.generators[i].val()).xor();
        }
        self.partial[0].next = 0.into();
        for i in 0..self.label.len() {
            self.partial[i + 1].next = self.partial[i].val() + self.wrong.val().get_bit(i);
        }
        self.m_axis.tvalid.next = self.emits.val().get_bit(2);
        self.m_axis.tlast.next = self.closes.val().get_bit(2);
        self.m_axis.tdata.next = self.decoded.val() >> 2;
        self.m_axis.tuser.next = self.count.val();

        if self.advance.val() {
            if self.store.val() {
                self.stored.next = self.stored.val() + 1;
            }
            if self.reading.val() {
                self.step.next = self.step.val() + 1;
            }
            self.flight.next = (self.flight.val() << 1) | self.reading.val();
            self.record.next = self.records.read_data.val();
            if self.flight.val().get_bit(0) {
                self.register.next = (self.path.read_data.val() << self.state_bits.val())
                    | (self.register.val() >> 1);
            }

            self.wrong.next = 0.into();
            if self.flight.val().get_bit(1) {
                self.message.next = (self.message.val() << 1)
                    | (self.register.val() & self.feedback[self.mode.val().index()].val()).xor();
                if self.counts_all.val() || self.record.val().get_bit(0) {
                    self.wrong.next = (self.label.val()
                        ^ self.inverted[self.mode.val().index()].val()
                        ^ (self.record.val() >> self.user_bits.val()))
                        & (self.record.val() >> (self.user_bits.val() + self.outputs.val()));
                }
            }
            self.emits.next = (self.emits.val() << 1)
                | (self.flight.val().get_bit(1) && self.record.val().get_bit(0));
            self.closes.next = (self.closes.val() << 1)
                | (self.flight.val().get_bit(1) && self.record.val().get_bit(1));
            // Message bits leave K-1 steps late, so that the last has the count of the tail too.
            if self.recursive.val() {
                self.decoded.next = (self.decoded.val() << 1)
                    | self.message.val().get_bit(self.state_bits.val() - 1);
            } else {
                self.decoded.next = (self.decoded.val() << 1) | self.register.val().get_bit(0);
            }

            self.errors.next = self.partial[self.outputs.val()].val();
            if self.closes.val().get_bit(2) {
                self.count.next = self.errors.val();
            } else {
                self.count.next = self.count.val() + self.errors.val();
            }
        }
        if self.rst.val() {
            self.stored.next = 0.into();
            self.step.next = 0.into();
            self.flight.next = 0.into();
            self.register.next = 0.into();
            self.wrong.next = 0.into();
            self.emits.next = 0.into();
            // As if two frames had just closed, which clears the count.
            self.closes.next = 6.into();
        }
    }
}
