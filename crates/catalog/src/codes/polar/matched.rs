//! A polar core with rate matching behind it or before it.

use crate::codes::codeword::framing;
use crate::cores::{Choice, Codec, Core, Lanes, Role, Sheet, Stimulus};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::{
        chain::Series,
        polar::{Matched, timing},
    },
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{any_core, codes as hdl, stream::AnyCore};
use std::sync::Arc;

pub(super) struct Matching {
    pub code: Matched,
    pub role: Role,
    /// The mother code's core.
    pub mother: Arc<dyn Codec>,
}

impl Matching {
    fn decodes(&self) -> bool {
        self.role == Role::Decoder
    }

    /// The matcher and the mother's core, in the order of the data.
    fn in_order<T>(&self, matcher: T, mother: T) -> [T; 2] {
        if self.decodes() { [matcher, mother] } else { [mother, matcher] }
    }

    fn user_bits(&self) -> usize {
        self.output_fields().iter().map(|field| field.bits).sum()
    }
}

impl Core for Matching {
    fn circuit(&self) -> AnyCore {
        let matcher = ("matcher".to_owned(), hdl::polar::matcher(&self.code.pass(self.decodes())));
        let cores = self.in_order(matcher, ("mother".to_owned(), self.mother.circuit()));
        let docs = ["A polar core with rate matching.".to_owned(), String::new(), String::new()];
        any_core!(hdl::chain::Series::new(cores.into(), self.user_bits(), docs))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        let models = self.in_order(self.code.pass_model(self.decodes()), self.mother.model());
        Box::new(Series::new(models.into_iter().zip([0, self.user_bits()])))
    }

    fn output_fields(&self) -> Vec<UserField> {
        self.mother.output_fields()
    }

    fn sheet(&self) -> Sheet {
        let (mut sheet, pass) = (self.mother.sheet(), self.code.pass(self.decodes()));
        let (sent, n) = (self.code.n(), pass.n);
        let how = match self.code.pass(false).read {
            ring if ring.start > 0 => format!("the first {} bits are left out", ring.start),
            _ if sent < n => format!("the last {} bits, which are zeros, are left out", n - sent),
            _ => format!("{sent} bits are sent, from the start again after the last"),
        };
        sheet.title += &format!(", matched to {sent} bits");
        sheet.behaviour.push(format!(
            "The word of {n} bits goes through the sub-block interleaver of 3GPP TS 38.212, and {how}."
        ));
        let (place, takes) = if self.decodes() { ("before", sent) } else { ("behind", n) };
        if self.decodes() {
            sheet.input = format!("a soft value; {}", Sheet::soft_values(pass.item_bits));
            sheet.behaviour.retain(|text| *text != framing(n / pass.lanes));
            sheet.behaviour.push(framing(sent));
        } else {
            sheet.output = "a bit to send".to_owned();
        }
        sheet.timing += &format!(
            " That is the mother code's core. The rate matcher {place} it takes {takes} beats, one per \
             clock, and then none for {} clocks. From the fourth of those it passes on an item per clock.",
            pass.read.len() + 1
        );
        sheet
    }

    fn quiet_clocks(&self) -> usize {
        self.mother.quiet_clocks() + 2 * (self.code.n() + self.code.mother().n())
    }

    fn when_stalled(&self) -> &'static str {
        "While the sink stalls, the two parts fill and then pause, one after the other."
    }

    fn settling_frames(&self) -> usize {
        self.mother.settling_frames() + 3
    }

    /// Noisy frames, which alone show a fault in the sums of repeated values.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let count = 400_000 / (timing::decoding(self.code.mother()).pause + self.quiet_clocks());
        (0..count).map(|_| self.frame(&self.code, self.role, Stimulus::Noisy, rng)).collect()
    }

    fn choices(&self) -> Vec<Choice> {
        self.mother.choices()
    }
}

impl Codec for Matching {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }

    fn decoded(
        &self,
        code: &dyn Code,
        soft: &[i8],
        bits: Vec<u8>,
        beats: &[Beat],
    ) -> Result<Decoded> {
        let failed = beats
            .last()
            .is_some_and(|beat| timing::failed_field(self.code.mother()).is_set(beat.user));
        Ok(Decoded { corrected: bits::disagreements(&code.encode(&bits)?, soft), bits, failed })
    }
}
