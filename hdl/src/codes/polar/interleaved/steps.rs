//! The list decoder's walk of the tree.
//!
//! A *stage* is log2 of the length of the child that a step makes. The walk needs only one stored bit
//! for each child: whether it is *open*, which is to have a free position.

use crate::codes::polar::program::Program;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

/// The first row of the node whose halves have `1 << stage` values.
fn first_row(spec: &Spec, stage: usize) -> usize {
    (0..stage).map(|lower| (1_usize << lower).div_ceil(spec.lanes())).sum()
}

/// The rows of a path's memories, which hold one node of each size below the root's.
pub(super) fn rows(spec: &Spec) -> usize {
    first_row(spec, spec.stages() - 1).max(spec.n() / 2 / spec.lanes())
}

/// Whether each child that the walk makes is open. The step that chooses counts as one that is not.
fn openings(spec: &Spec) -> Vec<Word> {
    // Before the first fork all paths would pay alike, so the walk goes straight there.
    let (mut position, mut half, mut words) = (spec.free()[0], spec.n() / 2, Vec::new());
    while position < spec.n() {
        let open = spec.frozen()[position / half * half..][..half].contains(&false);
        words.push(usize::from(open).into());
        if open && half > 1 {
            half /= 2;
        } else {
            position += half;
            half = 1 << position.trailing_zeros();
        }
    }
    words.push(Word::default());
    words
}

block! {
    pub fn new(spec: &Spec) {
        let (stages, lanes, root) = (spec.stages(), spec.lanes(), spec.stages() - 1);
        let last_row = |stage: usize| ((1 << stage) - 1) / lanes;
        let read_from = |stage| if stage == root { 0 } else { first_row(spec, stage) };
    }
    /// Gives a frame's steps over and over, each a clock after the walk reaches it.
    pub(super) struct Steps {
        pub rst: Wire<In>,
        /// Moves on at this edge. It comes at most every fourth clock.
        pub step: Wire<In>,
        pub stage: Bus<Out>::up_to(root),
        pub g: Wire<Out>,
        /// Rows of the paths' memories. At the root, `read` is a row of the frame.
        pub read, write: Bus<Out>::up_to(rows(spec) - 1),
        /// Bit 0: the result goes to the memory of first halves. Bit 1: to that of second halves.
        pub writes: Bus<Out>::unsigned(2),
        /// G's sums come from the decided positions whose bits under `care` are as in `want`.
        pub care, want: Bus<Out>::unsigned(stages),
        /// The child is frozen, and each path pays for the values that go against that.
        ///
        /// It is high on the choosing step too, whose cost the next frame's start drops.
        pub pays: Wire<Out>,
        /// Unless it is zero, the child is the free position of this number, from 1.
        pub leaf: Bus<Out>::up_to(spec.free().len()),
        /// The frame's last step, which brings the best path to the front.
        pub chooses: Wire<Out>,
        openings: Program::new(1, openings(spec), Storage::Logic),
        open: Wire<Local>,
        /// The first position that is not decided, and the first after the child.
        position, beyond: Reg::unsigned(stages + 1),
        /// The child's stage, and that of the child which begins at `beyond`.
        child, next_child: Reg::up_to(root),
        row: Reg::up_to(last_row(root)),
        leaves: Reg::up_to(spec.free().len()),
        half: Bus<Local>::unsigned(stages),
        /// The child's last row, and the last of its first half.
        last, middle: Bus<Local>::up_to(last_row(root)),
        descends, second_half: Wire<Local>,
        on_last_row: Flag,
        shown_stage: Reg::up_to(root),
        shown_read, shown_write: Reg::up_to(rows(spec) - 1),
        shown_writes: Vec<Flag> = vec![Flag::default(); 2],
        shown_care, shown_want: Reg::unsigned(stages),
        shown_leaf: Reg::up_to(spec.free().len()),
        shown_g, shown_pays, shown_chooses: Flag,
        /// For each stage.
        halves: Vec<Const> = Const::table((0..stages).map(|stage| 1_usize << stage)),
        last_rows: Vec<Const> = Const::table((0..stages).map(last_row)),
        read_from: Vec<Const> = Const::table((0..stages).map(read_from)),
        write_from: Vec<Const> = Const::table((0..stages).map(|stage| first_row(spec, stage.saturating_sub(1)))),
        first_free: Const::new(spec.free()[0]),
        root: Int::new(root),
        lane_bits: Int::new(log2(lanes)),
    }
}

impl Logic for Steps {
    #[hdl_gen]
    fn update(&mut self) {
        self.open.next = self.openings.word.val().any();
        self.descends.next = self.open.val() && self.child.val().any();
        self.half.next = self.halves[self.child.val().index()].val();
        self.last.next = self.last_rows[self.child.val().index()].val();
        self.middle.next = self.last.val() >> 1;
        self.on_last_row.next = self.row.val() == self.last.val();
        self.beyond.next = self.position.val() + self.half.val();
        self.next_child.next = 0.into();
        for s in 1..self.halves.len() {
            if (self.beyond.val() & ((2 << s) - 1)) == self.halves[s].val() {
                self.next_child.next = s.into();
            }
        }
        self.openings.step.next = self.step.val() && self.on_last_row.val();
        if self.openings.step.val() {
            self.row.next = 0.into();
            if self.descends.val() {
                self.child.next = self.child.val() - 1;
            } else {
                self.position.next = self.beyond.val();
                self.child.next = self.next_child.val();
                self.leaves.next = self.leaves.val() + self.open.val();
            }
        } else if self.step.val() {
            self.row.next = self.row.val() + 1;
        }
        if self.rst.val() || (self.step.val() && self.shown_chooses.val()) {
            self.row.next = 0.into();
            self.position.next = self.first_free.val();
            self.child.next = self.root.val().into();
            self.leaves.next = 1.into();
        }

        self.second_half.next = (self.row.val() & !self.middle.val()).any();
        self.shown_stage.next = self.child.val();
        self.shown_g.next = (self.position.val() & self.half.val()).any();
        self.shown_read.next = self.read_from[self.child.val().index()].val() + self.row.val();
        self.shown_write.next =
            self.write_from[self.child.val().index()].val() + (self.row.val() & self.middle.val());
        self.shown_writes[0].next = self.descends.val() && !self.second_half.val();
        self.shown_writes[1].next =
            self.descends.val() && (self.second_half.val() || !self.last.val().any());
        self.shown_care.next = -self.half.val() | (self.row.val() << self.lane_bits.val());
        self.shown_want.next =
            (self.position.val() & !self.half.val()) | (self.row.val() << self.lane_bits.val());
        self.shown_pays.next = !self.open.val();
        self.shown_leaf.next = 0.into();
        if self.open.val() && !self.descends.val() {
            self.shown_leaf.next = self.leaves.val();
        }
        self.shown_chooses.next = self.position.val().get_bit(self.root.val() + 1);

        self.stage.next = self.shown_stage.val();
        self.g.next = self.shown_g.val();
        self.read.next = self.shown_read.val();
        self.write.next = self.shown_write.val();
        self.writes.next = self.shown_writes.val();
        self.care.next = self.shown_care.val();
        self.want.next = self.shown_want.val();
        self.pays.next = self.shown_pays.val();
        self.leaf.next = self.shown_leaf.val();
        self.chooses.next = self.shown_chooses.val();
    }
}
