//! Joins an endless stream anywhere: in any state, and at any value of a step or a pattern.
//!
//! Every decoder starts in state zero, on the first value of the pattern. So the values before the
//! pattern's next start are dropped, and clean steps that lead to the stream's state are put first.

use super::{
    Spec,
    float::{self, Fit},
    search::Glance,
};
use crate::{Decoded, Error, Result, bits, engine::StreamDecoder};
use chipwright_base::notice;

/// Values between two looks at the phase, at least.
const BLOCK: usize = 2048;
/// The most slips that get a note each.
const NOTED_SLIPS: usize = 8;
/// The size of a value that leads in. It saturates every quantiser.
const SURE: f32 = 16.0;

impl Spec {
    /// `decoder`, made to find the phase and the state of a stream, and to follow slips of phase.
    pub fn joining(&self, decoder: Box<dyn StreamDecoder>) -> Box<dyn StreamDecoder> {
        let (spec, glance) = (self.clone(), Glance::new(self.trellis(), self.puncture()));
        Box::new(Joiner {
            spec,
            glance,
            decoder,
            held: Vec::new(),
            passed: 0,
            lead_bits: 0,
            slips: 0,
        })
    }
}

struct Joiner {
    spec: Spec,
    glance: Option<Glance>,
    decoder: Box<dyn StreamDecoder>,
    held: Vec<f32>,
    /// Values of the stream before those held.
    passed: usize,
    /// Decoded bits still to come that belong to the lead-in.
    lead_bits: usize,
    slips: usize,
}

impl Joiner {
    fn period(&self) -> usize {
        self.spec.puncture().rate().1
    }

    fn fit(&self, skipped: usize, count: usize, start: Option<usize>) -> Fit {
        let values = self.spec.puncture().restore(&self.held[skipped..][..count]);
        float::fit(self.spec.trellis(), &values, start)
    }

    /// How many values to drop. The phase changes only for one that fits far better than chance
    /// would make it, so noise alone moves nothing.
    fn slip(&mut self, block: usize) -> usize {
        let count = block.min(self.held.len().saturating_sub(self.period() - 1));
        if self.glance.as_mut().is_some_and(|glance| glance.is_in_step(&self.held[..count])) {
            return 0;
        }
        // At a wrong phase, over a sixth as many values are contradicted as there are check bits.
        let (sample, checks) =
            (count.min(BLOCK / 4), self.period() - self.spec.puncture().rate().0);
        if count == 0 || 12 * self.fit(0, sample, None).wrong * self.period() < sample * checks {
            return 0;
        }
        let present = self.fit(0, count, None);
        let margin = (1.0 - 3.0 / (present.wrong as f64).sqrt()).max(0.1);
        let costs =
            (1..self.period()).map(|skipped| (skipped, self.fit(skipped, count, None).cost));
        let best = costs.min_by(|a, b| a.1.total_cmp(&b.1));
        best.filter(|best| present.wrong >= 4 && best.1 < margin * present.cost)
            .map_or(0, |it| it.0)
    }

    fn drop_slipped(&mut self, block: usize) {
        let slip = self.slip(block);
        if slip == 0 {
            return;
        }
        self.slips += 1;
        if self.slips <= NOTED_SLIPS {
            let (first, more) = (self.passed + 1, self.slips == NOTED_SLIPS);
            notice::note(format!(
                "the stream was out of step at value {first}, so {slip} value(s) were dropped{}",
                if more { "; later slips get no note" } else { "" }
            ));
        }
        self.held.drain(..slip);
        self.passed += slip;
    }

    /// Clean values that lead from state zero to the state in which the held ones start.
    fn lead_in(&mut self, block: usize) -> Vec<f32> {
        let (trellis, puncture) = (self.spec.trellis(), self.spec.puncture());
        let count = block.min(self.held.len());
        let (free, from_zero) = (self.fit(0, count, None), self.fit(0, count, Some(0)));
        // Half a clean value is no reason to doubt that the stream starts at its beginning.
        if from_zero.cost <= free.cost + 0.5 {
            return Vec::new();
        }
        self.lead_bits = trellis.memory().next_multiple_of(puncture.rate().0);
        let step = |step: usize| {
            // The state's bits enter at the top of the register, in the last K-1 steps.
            let to_come = (self.lead_bits - 1 - step).min(trellis.k());
            let label = trellis.labels()[(free.start << (to_come + 1)) % (2 * trellis.states())];
            puncture.outputs_at(step).map(move |j| SURE * bits::antipodal(label >> j & 1))
        };
        (0..self.lead_bits).flat_map(step).collect()
    }

    /// How many of the held values make whole steps.
    fn whole_steps(&self) -> Result<usize> {
        let count = (1..=self.held.len()).rfind(|&count| self.spec.stream_bits(count).is_some());
        let count = count.ok_or_else(|| Error::input("the stream ends within its first step"))?;
        if count < self.held.len() {
            let left = self.held.len() - count;
            notice::note(format!("the stream ends within a step, so {left} value(s) were dropped"));
        }
        Ok(count)
    }
}

impl StreamDecoder for Joiner {
    fn info_bits(&self, values: usize) -> Option<usize> {
        Some(self.spec.puncture().whole_steps(values))
    }

    fn push(&mut self, mut soft: &[f32], last: bool) -> Result<Decoded> {
        let (block, mut decoded) = (BLOCK.next_multiple_of(self.period()), Decoded::default());
        loop {
            let enough = block + 2 * self.period();
            let (taken, rest) = soft.split_at(soft.len().min(enough - self.held.len()));
            self.held.extend(taken);
            soft = rest;
            let ends = self.held.len() < enough;
            if ends && !last {
                return Ok(decoded);
            }
            let starts = self.passed == 0;
            self.drop_slipped(block);
            let mut piece = if starts { self.lead_in(block) } else { Vec::new() };
            let count = if ends { self.whole_steps()? } else { block };
            let mut part = if piece.is_empty() {
                self.decoder.push(&self.held[..count], ends)?
            } else {
                piece.extend(&self.held[..count]);
                self.decoder.push(&piece, ends)?
            };
            self.held.drain(..count);
            self.passed += count;
            let lead = self.lead_bits.min(part.bits.len());
            self.lead_bits -= lead;
            part.bits.drain(..lead);
            if decoded.bits.is_empty() {
                decoded.bits = part.bits
            } else {
                decoded.bits.extend(part.bits)
            }
            decoded.corrected += part.corrected;
            if ends {
                return Ok(decoded);
            }
        }
    }
}
