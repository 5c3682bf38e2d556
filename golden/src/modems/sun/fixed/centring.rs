//! Removes the DC offset.
//!
//! A preamble has most of its power in a line at its carrier, so no notch will do. The offset is the
//! mean of blocks in which nothing is on the air. A block counts only once the next has been quiet
//! too, since a preamble takes time to show.

use crate::modems::sun::tuning::*;

#[derive(Clone, Copy)]
struct Block {
    mean: [i32; 2],
    lopsided: bool,
}

#[derive(Default)]
pub(super) struct Centring {
    ticks: i32,
    sums: [i32; 2],
    /// The ticks of this block at which I and Q were negative.
    negatives: [i32; 2],
    had_frame: bool,
    /// The block before, if it was quiet.
    waiting: Option<Block>,
    /// The last block that counted was not lopsided.
    settled: bool,
    offset: [i32; 2],
    pub centred: [i32; 2],
}

impl Centring {
    /// A lopsided block shows that the offset is far out, and replaces it. But a faint preamble looks
    /// the same, so a settled offset needs two.
    fn learn(&mut self, Block { mean, lopsided }: Block) {
        if !lopsided {
            self.offset = [0, 1].map(|n| self.offset[n] + ((mean[n] - self.offset[n]) >> 2));
        } else if !self.settled {
            self.offset = mean;
        }
        self.settled = !lopsided;
    }

    pub fn tick(&mut self, filtered: [i32; 2], may_be_preamble: bool, framing: bool) {
        const BLOCK: i32 = 1 << BLOCK_BITS;
        let centred = [0, 1].map(|n| filtered[n] - self.offset[n]);
        if self.ticks == 0 {
            let quiet = !self.had_frame && !may_be_preamble;
            if let Some(block) = self.waiting.filter(|_| quiet) {
                self.learn(block);
            }
            let lopsided = self.negatives.iter().any(|&it| it.max(BLOCK - it) >= LOPSIDED);
            let mean = self.sums.map(|sum| sum >> BLOCK_BITS);
            self.waiting = quiet.then_some(Block { mean, lopsided });
            (self.sums, self.negatives, self.had_frame) = ([0; 2], [0; 2], false);
        }
        for (n, part) in filtered.into_iter().enumerate() {
            self.sums[n] += part;
            self.negatives[n] += i32::from(self.centred[n] < 0);
        }
        self.had_frame |= framing;
        (self.ticks, self.centred) = ((self.ticks + 1) % BLOCK, centred);
    }
}
