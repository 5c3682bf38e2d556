//! Cycle models of the encoder and the decoder.
//!
//! Each core is a chain of stages, and a beat's whole way through it is known once it has gone in.
//! So a stage is a function of steps and the times at which they come, in advancing clocks.

mod buffers;
mod decoder;
mod encoder;
mod search;
mod stage;

pub use decoder::Timing;

use super::Spec;
use crate::stream::{Beat, CycleModel, Machine, Sliced};
use stage::{Results, Stage, Step};

struct Chain<F> {
    values: F,
    setting_mask: u64,
    /// Those of the frame that is coming in.
    settings: Option<u64>,
    first: Box<dyn Stage>,
    results: Results,
    now: u64,
}

impl<F: Fn(&Beat) -> [i8; 8] + Send> Machine for Chain<F> {
    fn ready(&self) -> bool {
        self.now >= self.first.free_at()
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        if let Some(beat) = accepted {
            let settings = self.settings.unwrap_or(beat.user & self.setting_mask);
            self.settings = (!beat.last).then_some(settings);
            let (values, user) = ((self.values)(&beat), beat.user & !self.setting_mask | settings);
            let step = Step { values, user, last: beat.last, emits: true, ..Step::default() };
            self.first.take(step, self.now, &mut self.results);
        }
        let due = self.results.front().is_some_and(|&(due, _)| due == self.now);
        self.now += 1;
        if due { self.results.pop_front().map(|(_, beat)| beat) } else { None }
    }
}

impl Spec {
    fn chain(
        &self,
        first: Box<dyn Stage>,
        values: impl Fn(&Beat) -> [i8; 8] + Send + 'static,
    ) -> Box<dyn CycleModel> {
        let (setting_mask, results) = ((1 << self.layout().setting_bits()) - 1, Results::new());
        Box::new(Sliced::new(Chain {
            values,
            setting_mask,
            settings: None,
            first,
            results,
            now: 0,
        }))
    }

    /// The encoder core, just after a reset.
    pub fn encoder_model(&self) -> Box<dyn CycleModel> {
        self.chain(encoder::stages(self), |beat| [beat.data.lane(1, 0) as i8; 8])
    }

    /// The decoder core, just after a reset.
    pub fn decoder_model(&self) -> Box<dyn CycleModel> {
        if let Some(wide) = self.wide() {
            return wide.model(self);
        }
        if let Some(plan) = self.search() {
            let decoder = self.after_search().decoder_model();
            return Box::new(search::Searching::new(self, plan, decoder));
        }
        let quantiser = self.quantiser;
        self.chain(decoder::stages(self), move |beat| {
            std::array::from_fn(|lane| quantiser.from_wire(beat.data.lane(quantiser.bits(), lane)))
        })
    }
}
