//! The list decoder's program, worked out from the frozen set.

use crate::codes::polar::program::pack;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

/// F or G of one row. A *stage* is log2 of the length of the child that it makes.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    stage: usize,
    g: bool,
    /// Rows of the paths' memories. At the root, `read` is a row of the frame.
    read: usize,
    write: usize,
    /// Bit 0: the result goes to the memory of first halves. Bit 1: to that of second halves.
    writes: usize,
    /// The sums come from the decided positions whose bits under `care` are as in `want`.
    care: usize,
    want: usize,
    /// The child is frozen, and each path pays for the values that go against that.
    pays: bool,
    /// The child is free position number `leaf`, from 1, and adds `column` to the CRC's remainder.
    leaf: usize,
    column: usize,
    /// The frame's last step, which brings the best path to the front.
    chooses: bool,
}

/// The widths of a step's fields, in the order above.
pub(super) fn widths(spec: &Spec) -> [usize; 11] {
    let (stages, row) = (spec.stages(), Shape::up_to(rows(spec) - 1).bits);
    let [stage, leaf] = [stages - 1, spec.free().len()].map(|most| Shape::up_to(most).bits);
    [stage, 1, row, row, 2, stages, stages, 1, leaf, spec.crc().width, 1]
}

/// The first row of the node whose halves have `1 << stage` values.
fn first_row(spec: &Spec, stage: usize) -> usize {
    (0..stage).map(|lower| (1_usize << lower).div_ceil(spec.lanes())).sum()
}

/// The rows of a path's memories, which hold one node of each size below the root's.
pub(super) fn rows(spec: &Spec) -> usize {
    first_row(spec, spec.stages() - 1).max(spec.n() / 2 / spec.lanes())
}

/// A frame's steps.
pub(super) fn program(spec: &Spec) -> Vec<Word> {
    let mut steps = Vec::new();
    node(spec, &spec.crc_columns(), 0, spec.n(), &mut steps);
    steps.push(Step { chooses: true, ..Step::default() });
    let word = |step: Step| {
        let Step { stage, read, write, writes, care, want, leaf, column, .. } = step;
        let [g, pays, chooses] = [step.g, step.pays, step.chooses].map(usize::from);
        let fields = [stage, g, read, write, writes, care, want, pays, leaf, column, chooses];
        pack(fields.into_iter().zip(widths(spec)))
    };
    steps.into_iter().map(word).collect()
}

fn node(spec: &Spec, columns: &[u32], first: usize, size: usize, steps: &mut Vec<Step>) {
    let (half, lanes) = (size / 2, spec.lanes());
    let (stage, rows) = (log2(half), half.div_ceil(lanes));
    for child in [first, first + half] {
        let open = spec.frozen()[child..][..half].contains(&false);
        // Before the first fork all paths would pay alike, so none does.
        if !open && child < spec.free()[0] {
            continue;
        }
        let leaf = spec.free().binary_search(&child).ok().filter(|_| half == 1);
        let stored = open && half > 1;
        steps.extend((0..rows).map(|row| Step {
            stage,
            g: child > first,
            read: row + if size == spec.n() { 0 } else { first_row(spec, stage) },
            write: first_row(spec, stage.saturating_sub(1)) + row % rows.div_ceil(2),
            writes: usize::from(stored) * if rows == 1 { 3 } else { 1 << (2 * row / rows) },
            care: (spec.n() - half) | (row * lanes),
            want: first | (row * lanes),
            pays: !open,
            leaf: leaf.map_or(0, |index| index + 1),
            column: leaf.map_or(0, |index| columns[index] as usize),
            chooses: false,
        }));
        if stored {
            node(spec, columns, child, half, steps);
        }
    }
}
