//! What a convolutional code's parameters say of the user's intent.

use super::{Mode, Spec, notation};

impl Spec {
    /// Why this code may not be the one that the user meant.
    pub(super) fn doubts(&self) -> Vec<String> {
        let usual = self.modes.iter().map(Mode::merging_steps).max().unwrap_or(0);
        let short = |field: &str, steps: usize| {
            (steps < usual / 2).then(|| {
                format!(
                    "`{field}` {steps} is too short for this code's paths to merge, so the model and \
                     the core lose frames that they could decode, perhaps even with no noise; use \
                     at least {}, or {usual} to lose next to nothing",
                    usual / 2
                )
            })
        };
        let wrap = short("wrap", self.wrap).filter(|_| self.is_tail_biting());
        let reversal = notation::reversal_warning(self.trellis());
        let confused = self.search.as_ref().filter(|plan| self.is_punctured() && plan.confuses_rotations()).map(|_| {
            "`search` qpsk cannot tell all of this code's rotations apart: negating I or Q alone \
             passes its check, so the search may lock and still give wrong bits"
                .to_owned()
        });
        [reversal, short("traceback", self.depth), wrap, confused].into_iter().flatten().collect()
    }

    /// Whether these are the generators of CCSDS, LTE or the CC1101, which send a byte's top bit
    /// first. Wi-Fi has those of CCSDS in the other order, and SUN FSK inverts the CC1101's.
    pub(super) fn sends_top_bit_first(&self) -> bool {
        let plain = self.trellis().inverted() == 0 && !self.trellis().is_recursive();
        match self.trellis().generators() {
            [0o171, 0o133] | [0o133, 0o171, 0o165] => true,
            [0o133, 0o171] => !plain,
            [0o13, 0o17] => plain,
            _ => false,
        }
    }
}
