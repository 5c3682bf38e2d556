//! The tree. Each block takes a row of a node's values per clock, and later gives the same row of
//! its codeword. `start` and `done` mark a frame's first row.

use super::{
    elements::{Least, Sum},
    line::{Line, Mark},
};
use crate::prelude::*;

/// A node with a free position, and how its values come.
#[derive(Clone, Copy)]
pub(super) struct Subtree<'a> {
    pub frozen: &'a [bool],
    pub rows: usize,
    /// The width of its values, and that at which sums saturate.
    pub width: usize,
    pub widest: usize,
}

impl Subtree<'_> {
    fn lanes(self) -> usize {
        self.frozen.len() / self.rows
    }

    fn is_free(self) -> bool {
        !self.frozen.contains(&true)
    }

    /// Those that have a free position.
    fn children(self) -> [Option<Self>; 2] {
        let (left, right) = self.frozen.split_at(self.frozen.len() / 2);
        let children = [(left, self.width), (right, self.widest.min(self.width + 1))];
        children.map(|(frozen, width)| {
            frozen.contains(&false).then_some(Self { frozen, width, ..self })
        })
    }

    /// Clocks from a row of its values to that row of its codeword.
    fn clocks(self) -> usize {
        if self.is_free() {
            return 0;
        }
        if self.lanes() == 1 {
            return self.rows + Self { rows: 1, ..self }.clocks();
        }
        match self.children().map(|child| child.map(Self::clocks)) {
            [Some(left), Some(right)] => left + right + 3,
            [Some(left), None] => left + 1,
            [None, right] => right.unwrap_or(0) + 2,
        }
    }
}

block! {
    pub fn new(tree: Subtree) {
        let (lanes, works) = (tree.lanes(), !tree.is_free());
    }
    /// Any node. With no frozen position, its codeword is its values' signs.
    pub(super) struct Node {
        pub rst, start: Wire<In>,
        pub values: Bus<In>::unsigned(lanes * tree.width),
        pub done: Wire<Out>,
        pub word: Bus<Out>::unsigned(lanes),
        signs: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        split: Vec<Split> = optional(works && lanes > 1, || Split::new(tree)),
        gather: Vec<Gather> = optional(works && lanes == 1, || Gather::new(tree)),
        width: Int::new(tree.width),
    }
}

impl Logic for Node {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.signs.len() {
            self.signs[i].next = self.values.val().get_bit(i * self.width.val());
        }
        self.word.next = self.signs.val();
        self.done.next = self.start.val();
        for i in 0..self.split.len() {
            self.split[i].start.next = self.start.val();
            self.split[i].values.next = self.values.val();
            self.word.next = self.split[i].word.val();
            self.done.next = self.split[i].done.val();
        }
        for i in 0..self.gather.len() {
            self.gather[i].start.next = self.start.val();
            self.gather[i].value.next = self.values.val();
            self.word.next = self.gather[i].bit.val();
            self.done.next = self.gather[i].done.val();
        }
    }
}

block! {
    fn new(tree: Subtree) {
        let (rows, width) = (tree.rows, tree.width);
    }
    /// A node with a value in each row. It gathers them into one.
    struct Gather {
        pub rst, start: Wire<In>,
        pub value: Bus<In>::unsigned(width),
        pub done: Wire<Out>,
        pub bit: Bus<Out>::unsigned(1),
        earlier: Reg::unsigned((rows - 1) * width),
        gathered: Mark::new(rows - 1),
        whole: Split::new(Subtree { rows: 1, ..tree }),
        leaving: Reg::unsigned(rows),
        loaded: Mark::new(1),
        earlier_bits: Int::new((rows - 1) * width),
        width: Int::new(width),
    }
}

impl Logic for Gather {
    #[hdl_gen]
    fn update(&mut self) {
        self.whole.values.next = (self.value.val() << self.earlier_bits.val()) | self.earlier.val();
        self.earlier.next = self.whole.values.val() >> self.width.val();
        self.gathered.early.next = self.start.val();
        self.whole.start.next = self.gathered.late.val();
        if self.whole.done.val() {
            self.leaving.next = self.whole.word.val();
        } else {
            self.leaving.next = self.leaving.val() >> 1;
        }
        self.loaded.early.next = self.whole.done.val();
        self.bit.next = self.leaving.val();
        self.done.next = self.loaded.late.val();
    }
}

block! {
    fn new(tree: Subtree) {
        let ([left, right], half, width) = (tree.children(), tree.lanes() / 2, tree.width);
        let (both, sum_width) = (left.zip(right), right.map_or(0, |right| right.width));
        let [fs, gs] = [left, right].map(|child| child.map_or(0, |_| half));
    }
    /// A node with its pairs side by side. A frozen child has no elements.
    struct Split {
        pub rst, start: Wire<In>,
        pub values: Bus<In>::unsigned(2 * half * width),
        pub done: Wire<Out>,
        pub word: Bus<Out>::unsigned(2 * half),
        f: Vec<Least> = several(fs, || Least::new(width)),
        left_values: Vec<Bus<Local>> = vec![Bus::unsigned(width); fs],
        after_f: Mark::new(1),
        left: Vec<Node> = left.into_iter().map(Node::new).collect(),
        sums: Bus<Local>::unsigned(half),
        sums_start: Wire<Local>,
        /// The values wait for the left child, and its codeword for the right.
        waiting: Line::new(2 * half * width, both.map_or(0, |it| it.0.clocks())),
        waiting_sums: Line::new(half, both.map_or(0, |it| it.1.clocks() + 1)),
        g: Vec<Sum> = several(gs, || Sum::new(width, sum_width)),
        right_values: Vec<Bus<Local>> = vec![Bus::unsigned(sum_width); gs],
        after_g: Mark::new(1),
        right: Vec<Node> = right.into_iter().map(Node::new).collect(),
        joined: Reg::unsigned(2 * half),
        after_join: Mark::new(1),
        has_both: Switch::new(both.is_some()),
        half: Int::new(half),
        width: Int::new(width),
    }
}

impl Logic for Split {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.f.len() {
            self.f[i].a.next = self.values.val() >> (i * self.width.val());
            self.f[i].b.next = self.values.val() >> ((self.half.val() + i) * self.width.val());
            self.left_values[i].next = self.f[i].result.val();
        }
        self.after_f.early.next = self.start.val();
        self.sums.next = 0.into();
        self.sums_start.next = self.after_f.late.val();
        for i in 0..self.left.len() {
            self.left[i].values.next = self.left_values.val();
            self.left[i].start.next = self.after_f.late.val();
            self.sums.next = self.left[i].word.val();
            self.sums_start.next = self.left[i].done.val();
        }
        self.word.next = self.sums.val();
        self.done.next = self.sums_start.val();

        self.waiting.early.next = self.values.val();
        self.waiting_sums.early.next = self.sums.val();
        for i in 0..self.g.len() {
            self.g[i].a.next = self.waiting.late.val() >> (i * self.width.val());
            self.g[i].b.next =
                self.waiting.late.val() >> ((self.half.val() + i) * self.width.val());
            self.g[i].sum.next = self.sums.val().get_bit(i);
            self.right_values[i].next = self.g[i].result.val();
        }
        self.after_g.early.next = self.sums_start.val();
        self.after_join.early.next = false;
        for i in 0..self.right.len() {
            self.right[i].values.next = self.right_values.val();
            self.right[i].start.next = self.after_g.late.val();
            self.after_join.early.next = self.right[i].done.val();
            if self.has_both.val() {
                self.joined.next = (self.right[i].word.val() << self.half.val())
                    | (self.right[i].word.val() ^ self.waiting_sums.late.val());
                self.word.next = self.joined.val();
                self.done.next = self.after_join.late.val();
            } else {
                self.word.next =
                    (self.right[i].word.val() << self.half.val()) | self.right[i].word.val();
                self.done.next = self.right[i].done.val();
            }
        }
    }
}
