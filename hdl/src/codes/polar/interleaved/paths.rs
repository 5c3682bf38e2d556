//! What a path hands on when it forks: its decided bits, its CRC, and where its nodes are.

use crate::codes::{parts::Delay, polar::butterflies::Butterflies};
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    fn new(spec: &Spec, own: usize) {
        let (free, lanes, path_bits) = (spec.free(), spec.lanes(), log2(spec.list()));
        let (word_bits, pointers) = (free.len() + spec.crc().width, spec.stages() - 1);
        let state_bits = word_bits + pointers * path_bits;
        let in_lane = |lane| Word::of_bits(free.iter().map(|at| at % lanes == lane));
    }
    /// One path's ring. Its state is its decided bits, then its CRC's remainder, and then for each
    /// stage the path whose memories hold its node.
    struct Path {
        /// At age 8: its state after the step, and as it was before.
        pub inherited: Bus<In>::unsigned(state_bits),
        pub state: Bus<Out>::unsigned(state_bits),
        /// Age 9.
        pub decided: Bus<Out>::unsigned(free.len()),
        /// Age 2: the decided bits that make the sums.
        pub summed: Bus<In>::unsigned(free.len()),
        pub stage: Bus<In>::up_to(spec.stages() - 1),
        /// Age 3.
        pub chooses: Wire<In>,
        pub source: Bus<Out>::unsigned(path_bits),
        /// Age 4.
        pub begins: Wire<In>,
        pub sums: Bus<Out>::unsigned(lanes),
        pub fails: Wire<Out>,
        /// At ages 1 and 2, and its parts at ages 3 to 5.
        first, second: Reg::unsigned(state_bits),
        third, fourth, fifth: Reg::unsigned(word_bits),
        pointers: Vec<Bus<Local>> = vec![Bus::unsigned(path_bits); pointers],
        updated: Vec<Reg> = vec![Reg::unsigned(path_bits); pointers],
        word_line: Delay::running(word_bits, 3),
        pointer_line: Delay::running(pointers * path_bits, 5),
        holder: Reg::unsigned(path_bits),
        in_lane: Vec<Const> = Const::table((0..lanes).map(in_lane)),
        folded: Vec<Flag> = vec![Flag::default(); lanes],
        butterflies: Butterflies::new(lanes),
        row: Reg::unsigned(lanes),
        failing: Flag,
        own: Const::new(own),
        free_bits: Int::new(free.len()),
        word_bits: Int::new(word_bits),
        path_bits: Int::new(path_bits),
    }
}

impl Logic for Path {
    #[hdl_gen]
    fn update(&mut self) {
        self.first.next = self.inherited.val();
        self.decided.next = self.first.val();
        self.second.next = self.first.val();
        self.third.next = self.second.val();
        self.fourth.next = self.third.val();
        self.fifth.next = self.fourth.val();
        if self.begins.val() {
            self.fifth.next = 0.into();
        }
        self.word_line.early.next = self.fifth.val();
        for s in 0..self.pointers.len() {
            self.pointers[s].next =
                self.second.val() >> (self.word_bits.val() + s * self.path_bits.val());
            self.updated[s].next = self.pointers[s].val();
            if self.stage.val() == s + 1 {
                self.updated[s].next = self.own.val();
            }
        }
        self.pointer_line.early.next = self.updated.val();
        self.state.next =
            (self.pointer_line.late.val() << self.word_bits.val()) | self.word_line.late.val();
        self.holder.next = self.pointers[self.stage.val().index()].val();
        self.source.next = self.holder.val();

        comment!(
            "The left child's rows are added up, and the transform of that is the row of sums."
        );
        for i in 0..self.folded.len() {
            self.folded[i].next =
                (self.second.val() & self.summed.val() & self.in_lane[i].val()).xor();
        }
        self.butterflies.word.next = self.folded.val();
        self.row.next = self.butterflies.transformed.val();
        self.sums.next = self.row.val();
        self.failing.next = self.chooses.val() && (self.third.val() >> self.free_bits.val()).any();
        self.fails.next = self.failing.val();
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (paths, free, crc_bits) = (spec.list(), spec.free(), spec.crc().width);
        let rings: Vec<Path> = (0..paths).map(|own| Path::new(spec, own)).collect();
        let state = rings[0].state.shape();
    }
    /// Every path's ring, and the crossbar that closes them.
    pub(super) struct Paths {
        /// Age 1.
        pub care, want: Bus<In>::unsigned(spec.stages()),
        /// Age 2.
        pub stage: Bus<In>::up_to(spec.stages() - 1),
        /// Age 3.
        pub chooses: Wire<In>,
        pub sources: Bus<Out>::unsigned(paths * log2(paths)),
        /// Age 4.
        pub begins: Wire<In>,
        pub sums: Bus<Out>::unsigned(paths * spec.lanes()),
        pub failing: Bus<Out>::unsigned(paths),
        /// Age 7.
        pub leaf: Bus<In>::up_to(free.len()),
        /// Age 8.
        pub parents: Bus<In>::unsigned(paths * log2(paths)),
        pub decided: Bus<In>::unsigned(paths),
        /// Age 9: the first path's decided bits.
        pub best: Bus<Out>::unsigned(free.len()),
        positions: Vec<Const> = Const::table(free.iter().copied()),
        summed: Vec<Flag> = vec![Flag::default(); free.len()],
        /// What a decided 1 adds to a path's state.
        place: Vec<Flag> = vec![Flag::default(); free.len()],
        remainder: Reg::unsigned(crc_bits),
        columns: Vec<Const> = Const::table([0].into_iter().chain(spec.crc_columns())),
        rings: Vec<Path> = rings,
        states: Vec<Bus<Local>> = vec![Bus::new(state); paths],
        parent, source: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        rows: Vec<Bus<Local>> = vec![Bus::unsigned(spec.lanes()); paths],
        fails: Vec<Wire<Local>> = vec![Wire::default(); paths],
        added: Vec<Bus<Local>> = vec![Bus::new(state); paths],
        free_bits: Int::new(free.len()),
        path_bits: Int::new(log2(paths)),
    }
}

impl Logic for Paths {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.positions.len() {
            self.summed[i].next =
                !((self.want.val() ^ self.positions[i].val()) & self.care.val()).any();
            self.place[i].next = self.leaf.val() == i + 1;
        }
        self.remainder.next = self.columns[self.leaf.val().index()].val();
        for p in 0..self.rings.len() {
            self.rings[p].summed.next = self.summed.val();
            self.rings[p].stage.next = self.stage.val();
            self.rings[p].chooses.next = self.chooses.val();
            self.rings[p].begins.next = self.begins.val();
            self.source[p].next = self.rings[p].source.val();
            self.rows[p].next = self.rings[p].sums.val();
            self.fails[p].next = self.rings[p].fails.val();
            self.states[p].next = self.rings[p].state.val();
            self.parent[p].next = self.parents.val() >> (p * self.path_bits.val());
            self.added[p].next = 0.into();
            if self.decided.val().get_bit(p) {
                self.added[p].next =
                    (self.remainder.val() << self.free_bits.val()) | self.place.val();
            }
            self.rings[p].inherited.next =
                self.states[self.parent[p].val().index()].val() ^ self.added[p].val();
        }
        self.sources.next = self.source.val();
        self.sums.next = self.rows.val();
        self.failing.next = self.fails.val();
        self.best.next = self.rings[0].decided.val();
    }
}
