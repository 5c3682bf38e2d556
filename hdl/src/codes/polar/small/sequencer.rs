//! Runs the steps, a row in each clock.

use super::{sorter::Sorter, steps::Steps};
use crate::codes::polar::program::Program;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (n, stage_bits) = (spec.n(), Steps::stage_bits(spec));
    }
    /// Issues a step's rows, and holds the step until the last of them is through the pipeline.
    ///
    /// A row that is issued in one clock is fetched in the next and `staged` in the one after.
    pub struct Sequencer {
        pub rst, advance: Wire<In>,
        /// During a `load`, a beat goes in at this edge.
        pub taken: Wire<In>,
        /// The step takes the frame.
        pub load: Wire<Out>,
        /// It puts the block of sums in memory.
        pub store: Wire<Out>,
        /// It adds a node's right codeword to its left one.
        pub combine: Wire<Out>,
        /// It sends a run of message bits.
        pub emit: Wire<Out>,
        /// It works out a child's soft values.
        pub descend: Wire<Out>,
        /// Any step that works out soft values.
        pub computes: Wire<Out>,
        /// It charges the paths for a frozen child.
        pub penalise: Wire<Out>,
        /// It finds the best path.
        pub choose: Wire<Out>,
        /// G rather than F, or the final run of the message.
        pub flag: Wire<Out>,
        pub stage: Bus<Out>::unsigned(stage_bits),
        /// The step's first position.
        pub first: Bus<Out>::up_to(n - 1),
        /// One less than the positions that it covers.
        pub span: Bus<Out>::up_to(n - 1),
        /// The step's first clock.
        pub begins: Wire<Out>,
        pub issuing: Wire<Out>,
        /// The row being issued is the step's last.
        pub last: Wire<Out>,
        /// Where that row stands in the step.
        pub offset: Bus<Out>::up_to(n - 1),
        /// Combining reads the right row and then the left one.
        pub issuing_right, fetched_left: Wire<Out>,
        /// A row's soft values are at the elements.
        pub staged: Wire<Out>,
        /// A row's result is there to be used, the step's last or not.
        pub commit: Wire<Out>,
        pub commit_last: Wire<Out>,
        pub commit_offset: Bus<Out>::up_to(n - 1),
        /// The paths take their decided bits at this edge.
        pub settle: Wire<Out>,
        schedule: Program::new(4 + stage_bits + spec.stages(), Steps::of(spec), Storage::Auto),
        action: Bus<Local>::unsigned(3),
        /// One less than the positions in a row.
        row_span: Bus<Local>::up_to(spec.block() - 1),
        issue, forks: Wire<Local>,
        is_first, is_issuing, second_read, was_second_read: Flag,
        issued, committed: Reg::up_to(n - 1),
        rows, last_row: Reg::unsigned(3),
        sorting: Reg::unsigned(if spec.list() > 1 { Sorter::CLOCKS } else { 0 }),
        spans: Vec<Const> = Const::table((0..=spec.stages()).map(|stage| (1_usize << stage) - 1)),
        lane_span: Const::new(spec.lanes() - 1),
        block_span: Const::new(spec.block() - 1),
        stage_bits: Int::new(stage_bits),
        sorting_clocks: Int::new(Sorter::CLOCKS),
        listed: Switch::new(spec.list() > 1),
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        self.action.next = self.schedule.word.val();
        self.flag.next = self.schedule.word.val().get_bit(3);
        self.stage.next = self.schedule.word.val() >> 4;
        self.first.next = self.schedule.word.val() >> (4 + self.stage_bits.val());
        self.load.next = self.action.val() == 0;
        self.store.next = self.action.val() == 1;
        self.combine.next = self.action.val() == 2;
        self.emit.next = self.action.val() == 3;
        self.descend.next = self.action.val() == 4;
        self.penalise.next = self.action.val() == 5;
        self.choose.next = self.action.val() == 7;
        self.computes.next = self.action.val().get_bit(2);
        self.forks.next = self.action.val().get_bit(2) && self.action.val().get_bit(1);
        self.span.next = self.spans[self.stage.val().index()].val();
        self.row_span.next = self.lane_span.val();
        self.commit.next = self.rows.val().get_bit(2);
        if self.load.val() {
            self.commit.next = self.rows.val().get_bit(0);
        } else if self.emit.val() {
            self.row_span.next = 0.into();
            self.commit.next = self.rows.val().get_bit(1);
        } else if !self.computes.val() {
            self.row_span.next = self.block_span.val();
            self.commit.next = self.rows.val().get_bit(1);
        }

        self.begins.next = self.is_first.val();
        self.issuing.next = self.is_issuing.val();
        self.offset.next = self.issued.val();
        self.issuing_right.next = self.combine.val() && !self.second_read.val();
        self.fetched_left.next = self.was_second_read.val();
        self.last.next = (self.issued.val() | self.row_span.val() | !self.span.val()).all()
            && !self.issuing_right.val();
        self.issue.next = self.is_issuing.val() && (self.taken.val() || !self.load.val());
        self.staged.next = self.rows.val().get_bit(1);
        self.commit_last.next = self.last_row.val().get_bit(1);
        self.commit_offset.next = self.committed.val();
        self.schedule.step.next = self.advance.val() && self.last_row.val().get_bit(2);
        self.settle.next = self.schedule.step.val() && self.forks.val();
        if self.listed.val() {
            self.settle.next =
                self.advance.val() && self.sorting.val().get_bit(self.sorting_clocks.val() - 1);
            self.schedule.step.next = self.settle.val()
                || (self.advance.val() && self.last_row.val().get_bit(2) && !self.forks.val());
        }

        if self.advance.val() {
            self.is_first.next = false;
            self.second_read.next = self.issue.val() && self.issuing_right.val();
            self.was_second_read.next = self.second_read.val();
            self.rows.next =
                (self.rows.val() << 1) | (self.issue.val() && !self.issuing_right.val());
            self.last_row.next = (self.last_row.val() << 1) | (self.issue.val() && self.last.val());
            self.sorting.next =
                (self.sorting.val() << 1) | (self.last_row.val().get_bit(2) && self.forks.val());
            if self.issue.val() && !self.issuing_right.val() {
                self.issued.next = (self.issued.val() | self.row_span.val()) + 1;
                self.is_issuing.next = !self.last.val();
            }
            if self.commit.val() {
                self.committed.next = (self.committed.val() | self.row_span.val()) + 1;
            }
        }
        if self.schedule.fetch.val() {
            self.is_first.next = true;
            self.is_issuing.next = true;
            self.issued.next = 0.into();
            self.committed.next = 0.into();
        }
        if self.rst.val() {
            self.is_issuing.next = false;
            self.second_read.next = false;
            self.rows.next = 0.into();
            self.last_row.next = 0.into();
            self.sorting.next = 0.into();
        }
    }
}
