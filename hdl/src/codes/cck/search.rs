//! The fast Walsh transform and the biggest-picker: four bases on each of 16 clocks.

use crate::prelude::*;
use chipwright_golden::codes::cck::{Spec, words::CHIPS};

block! {
    pub fn new(turned_bits: usize, plain_bits: usize, sum_bits: usize) {}
    /// Adds to one complex value another, turned clockwise by some quarters.
    pub(super) struct Butterfly {
        /// The quarters by which the turned value turns.
        pub turn: Bus<In>::unsigned(2),
        pub turned_re, turned_im: Bus<In>::signed(turned_bits),
        pub plain_re, plain_im: Bus<In>::signed(plain_bits),
        pub re, im: Bus<Out>::signed(sum_bits),
        parts: Vec<Bus<Local>> = several(2, || Bus::signed(turned_bits)),
        carries: Vec<Bus<Local>> = several(2, || Bus::unsigned(1)),
        masks: Vec<Bus<Local>> = several(2, || Bus::signed(2)),
    }
}

impl Logic for Butterfly {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A quarter turn swaps the parts. To negate a part, invert it and carry in.");
        if self.turn.val().get_bit(0) {
            self.parts[0].next = self.turned_im.val();
            self.parts[1].next = self.turned_re.val();
        } else {
            self.parts[0].next = self.turned_re.val();
            self.parts[1].next = self.turned_im.val();
        }
        self.carries[0].next = self.turn.val() >> 1;
        self.carries[1].next = (self.turn.val() >> 1) ^ self.turn.val();
        for i in 0..2 {
            self.masks[i].next = (self.carries[i].val() << 1) | self.carries[i].val();
        }
        self.re.next = self.plain_re.val()
            + (self.parts[0].val() ^ self.masks[0].val())
            + self.carries[0].val();
        self.im.next = self.plain_im.val()
            + (self.parts[1].val() ^ self.masks[1].val())
            + self.carries[1].val();
    }
}

block! {
    pub fn new(spec: &Spec, chip_bits: usize, bonus_bits: usize) {
        let (score_bits, classes) = (Self::score_bits(chip_bits, bonus_bits), spec.words());
        // Negating the lowest value needs a bit more, once.
        let [pair, four, eight] = [2, 3, 4].map(|more| chip_bits + more);
        let stages = [(4, chip_bits, pair), (2, pair, four), (4, four, eight)];
        let stages = || stages.into_iter().flat_map(|(count, from, to)| vec![(from, to); count]);
        let rows = || spec.labels().chunks(4);
        let used = |row: &[Option<u8>]| (0..4).map(|i| u8::from(row[i].is_some()) << i).sum::<u8>();
        let odd = |row: &[Option<u8>]| row.iter().flatten().any(|&label| spec.is_odd(label));
    }
    /// Finds the best word of each parity. `done` follows `start` by 23 advancing clocks, and
    /// starts may be 16 apart. A word is its base above the two bits of its phase.
    pub(super) struct Search {
        pub rst, advance: Wire<In>,
        pub start: Wire<In>,
        pub chip_re, chip_im: Vec<Bus<In>> = several(CHIPS, || Bus::signed(chip_bits)),
        /// Comes back as `noted` with `done`.
        pub note: Bus<In>::unsigned(2),
        /// The bases that `bonuses` are for, divided by 4.
        pub row: Bus<Out>::unsigned(4),
        /// What is added to the score of each base of `row`.
        pub bonuses: Vec<Bus<In>> = several(4, || Bus::unsigned(bonus_bits)),
        pub done: Wire<Out>,
        pub noted: Bus<Out>::unsigned(2),
        pub scores: Vec<Bus<Out>> = several(classes, || Bus::unsigned(score_bits)),
        pub words: Vec<Bus<Out>> = several(classes, || Bus::unsigned(8)),
        held_re, held_im: Vec<Reg> = several(CHIPS, || Reg::signed(chip_bits)),
        /// Four for phi2, two for phi3 and four for phi4.
        adders: Vec<Butterfly> =
            stages().map(|(from, to)| Butterfly::new(from, from, to)).collect(),
        sum_re, sum_im: Vec<Reg> = stages().map(|(_, to)| Reg::signed(to)).collect(),
        size_re, size_im: Vec<Bus<Local>> = several(4, || Bus::unsigned(eight - 1)),
        /// A tournament: four lanes, two winners and theirs.
        keys: Vec<Reg> = several(7, || Reg::unsigned(score_bits + 1)),
        tags: Vec<Reg> = several(7, || Reg::unsigned(4)),
        best_keys: Vec<Reg> = several(classes, || Reg::unsigned(score_bits + 1)),
        best_words: Vec<Reg> = several(classes, || Reg::unsigned(8)),
        rows: Vec<Reg> = several(7, || Reg::unsigned(4)),
        live: Vec<Flag> = several(7, Flag::default),
        notes: Vec<Reg> = several(2, || Reg::unsigned(2)),
        finished: Flag,
        lanes: Bus<Local>::unsigned(4),
        parity: Bus<Local>::unsigned(1),
        used: Vec<Const> = Const::table(rows().map(used)),
        parities: Vec<Const> = Const::table(rows().map(|row| u8::from(odd(row)))),
        turns: Vec<Const> = Const::table([0u8, 2, 0, 2, 2, 0, 2, 3, 0, 1]),
        score_bits: Int::new(score_bits),
        classes: Int::new(classes),
    }
}

impl Search {
    /// The width of a score.
    pub fn score_bits(chip_bits: usize, bonus_bits: usize) -> usize {
        // A sum of 16 parts reaches half of what these bits hold, and a bonus less than that.
        (chip_bits + 4).max(bonus_bits + 1)
    }
}

impl Logic for Search {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Three ranks of butterflies undo phases 2, 3 and 4. Half turns stand for the negated chips."
        );
        for i in 0..4 {
            self.adders[i].turn.next = (self.rows[0].val() >> 2) ^ self.turns[i].val();
            self.adders[i].turned_re.next = self.held_re[2 * i].val();
            self.adders[i].turned_im.next = self.held_im[2 * i].val();
            self.adders[i].plain_re.next = self.held_re[2 * i + 1].val();
            self.adders[i].plain_im.next = self.held_im[2 * i + 1].val();
            self.adders[i + 6].turn.next = self.turns[i + 6].val();
            self.adders[i + 6].turned_re.next = self.sum_re[4].val();
            self.adders[i + 6].turned_im.next = self.sum_im[4].val();
            self.adders[i + 6].plain_re.next = self.sum_re[5].val();
            self.adders[i + 6].plain_im.next = self.sum_im[5].val();
        }
        for i in 0..2 {
            self.adders[i + 4].turn.next = self.rows[1].val() ^ self.turns[i + 4].val();
            self.adders[i + 4].turned_re.next = self.sum_re[2 * i].val();
            self.adders[i + 4].turned_im.next = self.sum_im[2 * i].val();
            self.adders[i + 4].plain_re.next = self.sum_re[2 * i + 1].val();
            self.adders[i + 4].plain_im.next = self.sum_im[2 * i + 1].val();
        }
        for i in 0..4 {
            self.size_re[i].next = self.sum_re[i + 6].val();
            if self.sum_re[i + 6].val() < 0 {
                self.size_re[i].next = -self.sum_re[i + 6].val();
            }
            self.size_im[i].next = self.sum_im[i + 6].val();
            if self.sum_im[i + 6].val() < 0 {
                self.size_im[i].next = -self.sum_im[i + 6].val();
            }
        }
        self.row.next = self.rows[3].val();
        self.lanes.next = self.used[self.rows[3].val().index()].val();
        self.parity.next = self.parities[self.rows[6].val().index()].val();
        self.done.next = self.finished.val();
        self.noted.next = self.notes[1].val();
        for i in 0..self.classes.val() {
            self.scores[i].next = self.best_keys[i].val();
            self.words[i].next = self.best_words[i].val();
        }
        if self.advance.val() {
            self.rows[0].next = self.rows[0].val() + 1;
            if self.live[0].val() && self.rows[0].val() == 15 {
                self.live[0].next = false;
                self.notes[1].next = self.notes[0].val();
            }
            if self.start.val() {
                self.rows[0].next = 0.into();
                self.live[0].next = true;
                self.notes[0].next = self.note.val();
                for i in 0..8 {
                    self.held_re[i].next = self.chip_re[i].val();
                    self.held_im[i].next = self.chip_im[i].val();
                }
            }
            for i in 0..6 {
                self.rows[i + 1].next = self.rows[i].val();
                self.live[i + 1].next = self.live[i].val();
            }
            for i in 0..10 {
                self.sum_re[i].next = self.adders[i].re.val();
                self.sum_im[i].next = self.adders[i].im.val();
            }
            comment!("The best phase is the quadrant. A key's top bit marks a base of the code.");
            for i in 0..4 {
                self.keys[i].next = (((self.lanes.val() >> i) & 1) << self.score_bits.val())
                    | (self.size_re[i].val() + self.size_im[i].val() + self.bonuses[i].val());
                self.tags[i].next = ((self.turns[i + 6].val() ^ 2) << 2)
                    | (((self.sum_im[i + 6].val() >> 16) & 3)
                        ^ ((self.sum_re[i + 6].val() >> 16) & 1));
            }
            for i in 0..3 {
                if self.keys[2 * i + 1].val() > self.keys[2 * i].val() {
                    self.keys[i + 4].next = self.keys[2 * i + 1].val();
                    self.tags[i + 4].next = self.tags[2 * i + 1].val();
                } else {
                    self.keys[i + 4].next = self.keys[2 * i].val();
                    self.tags[i + 4].next = self.tags[2 * i].val();
                }
            }
            for i in 0..self.classes.val() {
                if self.rows[6].val() == 0 {
                    self.best_keys[i].next = 0.into();
                }
                if self.parity.val() == i
                    && (self.rows[6].val() == 0 || self.keys[6].val() > self.best_keys[i].val())
                {
                    self.best_keys[i].next = self.keys[6].val();
                    self.best_words[i].next = (self.rows[6].val() << 4) | self.tags[6].val();
                }
            }
            self.finished.next = self.live[6].val() && self.rows[6].val() == 15;
        }
        if self.rst.val() {
            self.finished.next = false;
            for i in 0..7 {
                self.live[i].next = false;
            }
        }
    }
}
