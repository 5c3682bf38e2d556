//! Issues the steps, and gives each field at the age at which it is needed.

use super::steps::Steps;
use crate::codes::parts::Delay;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::{
    Spec,
    timing::{self, SLOTS},
};

block! {
    pub fn new(spec: &Spec) {
        let steps = Steps::new(spec);
        let [stage, row, position, leaf] =
            [&steps.stage, &steps.read, &steps.care, &steps.leaf].map(|field| field.shape().bits);
        let (slot_bits, frame_bits) = (log2(SLOTS), log2(timing::most_frames(spec)));
        let half_bits = log2(spec.n() / 2 / spec.lanes());
        let lanes_of = |stage: usize| (Word::from(1) << spec.lanes().min(1 << stage)) - 1;
    }
    /// While it issues the first step, each slot takes a frame if one waits. With none, it stays at
    /// the first slot.
    pub(super) struct Control {
        pub rst: Wire<In>,
        /// How many whole frames have come, with a bit more than the number of a frame's memory.
        pub loaded: Bus<In>::unsigned(frame_bits + 1),
        /// Age 1.
        pub read_address: Bus<Out>::unsigned(row + slot_bits),
        pub frame_address: Bus<Out>::unsigned(frame_bits + half_bits),
        pub care, want: Bus<Out>::unsigned(position),
        /// Age 2.
        pub stage: Bus<Out>::unsigned(stage),
        /// Age 3.
        pub at_root, chooses: Wire<Out>,
        /// Age 4. A step `begins` a frame.
        pub g, begins: Wire<Out>,
        /// Age 5. `paying` has a bit for each lane of a frozen child.
        pub result_stage: Bus<Out>::unsigned(stage),
        pub paying: Bus<Out>::unsigned(spec.lanes()),
        pub forks: Wire<Out>,
        /// Age 6.
        pub write_address: Bus<Out>::unsigned(row + slot_bits),
        pub writes: Bus<Out>::unsigned(2),
        /// Age 7.
        pub sorts: Wire<Out>,
        pub leaf: Bus<Out>::unsigned(leaf),
        /// Age 10: the step was a frame's last.
        pub finished: Wire<Out>,
        steps: Steps = steps,
        slot, issued_slot: Reg::unsigned(slot_bits),
        first: Flag,
        taken: Reg::unsigned(frame_bits + 1),
        takes: Wire<Local>,
        /// Bit `i`: the step of age `i + 1` has a frame. It comes round as the slot's next is issued.
        live: Reg::unsigned(SLOTS + 2),
        frame: Reg::unsigned(frame_bits),
        frames: Delay::running(frame_bits, SLOTS - 1),
        /// Bit `i` is of age `i + 2`.
        firsts, gs, roots, paid, forking, choosing: Reg::unsigned(SLOTS + 1),
        stages: Vec<Reg> = vec![Reg::unsigned(stage); 4],
        lanes_of: Vec<Const> = Const::table((0..spec.stages()).map(lanes_of)),
        write_line: Delay::running(2 + row + slot_bits, 5),
        leaf_line: Delay::running(leaf, 6),
        was_first: Flag,
        root_stage: Int::new(spec.stages() - 1),
        slot_bits: Int::new(slot_bits),
        half_bits: Int::new(half_bits),
    }
}

impl Logic for Control {
    #[hdl_gen]
    fn update(&mut self) {
        self.takes.next = self.first.val() && self.taken.val() != self.loaded.val();
        if self.takes.val() || !self.first.val() || self.slot.val().any() {
            self.slot.next = self.slot.val() + 1;
        }
        self.steps.step.next = self.slot.val().all();
        if self.slot.val().all() {
            self.first.next = self.steps.chooses.val();
        }
        if self.takes.val() {
            self.taken.next = self.taken.val() + 1;
        }
        self.frames.early.next = self.frame.val();
        if self.first.val() {
            self.live.next = (self.live.val() << 1) | self.takes.val();
            self.frame.next = self.taken.val();
        } else {
            self.live.next = (self.live.val() << 1) | self.live.val().get_bit(7);
            self.frame.next = self.frames.late.val();
        }
        if self.rst.val() {
            self.slot.next = 0.into();
            self.first.next = true;
            self.taken.next = 0.into();
            self.live.next = 0.into();
        }
        self.issued_slot.next = self.slot.val();
        self.was_first.next = self.first.val();

        self.firsts.next = (self.firsts.val() << 1) | self.was_first.val();
        self.roots.next =
            (self.roots.val() << 1) | (self.steps.stage.val() == self.root_stage.val());
        self.gs.next = (self.gs.val() << 1) | self.steps.g.val();
        self.paid.next = (self.paid.val() << 1) | self.steps.pays.val();
        self.forking.next = (self.forking.val() << 1) | self.steps.leaf.val().any();
        self.choosing.next = (self.choosing.val() << 1) | self.steps.chooses.val();
        self.stages[0].next = self.steps.stage.val();
        for i in 1..self.stages.len() {
            self.stages[i].next = self.stages[i - 1].val();
        }
        self.write_line.early.next =
            (((self.steps.write.val() << self.slot_bits.val()) | self.issued_slot.val()) << 2)
                | self.steps.writes.val();
        self.leaf_line.early.next = self.steps.leaf.val();

        self.read_address.next =
            (self.steps.read.val() << self.slot_bits.val()) | self.issued_slot.val();
        self.frame_address.next = (self.frame.val() << self.half_bits.val())
            | bits(self.steps.read.val(), self.half_bits.val());
        self.care.next = self.steps.care.val();
        self.want.next = self.steps.want.val();
        self.stage.next = self.stages[0].val();
        self.at_root.next = self.roots.val().get_bit(1);
        self.chooses.next = self.choosing.val().get_bit(1);
        self.g.next = self.gs.val().get_bit(2);
        self.begins.next = self.firsts.val().get_bit(2);
        self.result_stage.next = self.stages[3].val();
        self.paying.next = 0.into();
        if self.paid.val().get_bit(3) {
            self.paying.next = self.lanes_of[self.stages[3].val().index()].val();
        }
        self.forks.next = self.forking.val().get_bit(3);
        self.writes.next = self.write_line.late.val();
        self.write_address.next = self.write_line.late.val() >> 2;
        self.sorts.next = self.forking.val().get_bit(5) || self.choosing.val().get_bit(5);
        self.leaf.next = self.leaf_line.late.val();
        self.finished.next = self.live.val().get_bit(9) && self.choosing.val().get_bit(8);
    }
}
