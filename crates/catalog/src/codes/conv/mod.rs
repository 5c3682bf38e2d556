//! The `conv` family.

mod search;
mod sheet;
mod stream;
mod wide;

pub use stream::RtlStream;

use crate::cores::{Choice, Codec, Core, CoreKind, Lanes, Make, Role, Sheet, Stimulus, frames};
use crate::{Family, Selection};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::conv::{FLAGS, PRESETS, Spec, search::DELAY},
    stream::{Beat, CycleModel, Payload, UserField},
};
use chipwright_hdl::{any_core, codes::conv, stream::AnyCore};
use rand::Rng as _;
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "conv",
    flags: FLAGS,
    presets: PRESETS,
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[
        CoreKind { name: "conv-encoder", make: Make::Encoder(|code| make(code, Role::Encoder)) },
        CoreKind { name: "viterbi", make: Make::Decoder(|code| make(code, Role::Decoder)) },
    ],
};

struct Conv {
    spec: Spec,
    role: Role,
}

fn make(selection: &Selection, role: Role) -> Result<Arc<dyn Codec>> {
    let spec = selection.spec::<Spec>().clone();
    Ok(match spec.wide().filter(|_| role == Role::Decoder).cloned() {
        Some(wide) => Arc::new(wide::Decoder { spec, wide }),
        None => Arc::new(Conv { spec, role }),
    })
}

impl Conv {
    fn beats(&self, spec: &Spec, items: &[u64], info_bits: usize, settings: u64) -> Vec<Beat> {
        match self.role {
            Role::Encoder => spec.message_beats(items, settings),
            Role::Decoder => spec.channel_beats(items, info_bits, settings),
        }
    }
}

impl Core for Conv {
    fn circuit(&self) -> AnyCore {
        match self.role {
            Role::Encoder => any_core!(conv::Encoder::new(&self.spec)),
            Role::Decoder => match self.spec.search() {
                Some(plan) => any_core!(conv::SearchingDecoder::new(&self.spec, plan)),
                None => any_core!(conv::Decoder::new(&self.spec)),
            },
        }
    }

    fn model(&self) -> Box<dyn CycleModel> {
        match self.role {
            Role::Encoder => self.spec.encoder_model(),
            Role::Decoder => self.spec.decoder_model(),
        }
    }

    fn input_fields(&self) -> Vec<UserField> {
        match self.role {
            Role::Encoder => self.spec.layout().message_fields().into(),
            Role::Decoder => self.spec.layout().channel_fields().into(),
        }
    }

    fn output_fields(&self) -> Vec<UserField> {
        match self.role {
            Role::Encoder => self.spec.layout().channel_fields().into(),
            Role::Decoder => {
                let locked = self.spec.search().map(|_| self.spec.locked_field());
                [self.spec.layout().corrected()].into_iter().chain(locked).collect()
            }
        }
    }

    fn sheet(&self) -> Sheet {
        match self.role {
            Role::Encoder => sheet::encoder(&self.spec),
            Role::Decoder => match self.spec.search() {
                Some(plan) => search::sheet(&self.spec, plan, sheet::decoder(&self.spec)),
                None => sheet::decoder(&self.spec),
            },
        }
    }

    fn quiet_clocks(&self) -> usize {
        let steps = 2 * (self.spec.wrap() + 2 * self.spec.depth()) + 64;
        let steps = steps + self.spec.search().map_or(0, |plan| DELAY + plan.lead_steps);
        steps * (self.spec.timing().step + 3) + self.spec.trellis().states()
    }

    fn choices(&self) -> Vec<Choice> {
        if self.role == Role::Encoder {
            return Vec::new();
        }
        let (depth, most) = (self.spec.depth(), self.spec.trellis().states() / 4);
        vec![
            Choice::speed("butterflies", (0..=most.ilog2()).map(|power| 1 << power)),
            Choice::precision("traceback", depth, [depth / 2, 3 * depth / 4]),
        ]
    }

    /// The shortest frames, one that fills the frame store and one that overruns it; or, with no store, noise until
    /// the count of corrected bits has all but wrapped.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        const MOST_CLOCKS: usize = 2_000_000;
        let (spec, layout) = (&self.spec, self.spec.layout());
        let lengths = match (spec.is_tail_biting(), self.role) {
            (true, _) => vec![1, 2, 3, spec.max_frame_bits(), spec.max_frame_bits() + 2],
            (false, Role::Decoder) => vec![5 << (layout.count_bits - 1)],
            (false, Role::Encoder) => vec![],
        };
        let (item_bits, lanes) = (frames::item_bits(spec, self.role), self.lanes().input);
        // Values that are all equally sure leave the most to correct.
        let sure = match self.role {
            Role::Encoder => [0, 1],
            Role::Decoder => [1, -1].map(|sign| spec.quantiser().to_wire(sign)),
        };
        let noise = |beats: usize| {
            let beat = |_| {
                Payload::from_lanes(item_bits, (0..lanes).map(|_| sure[rng.random_range(0..2)]))
            };
            Beat::frame((0..beats.min(MOST_CLOCKS / (spec.timing().step + 2))).map(beat))
        };
        let mut frames: Vec<Vec<Beat>> = lengths.into_iter().map(noise).collect();
        if let Some(plan) = spec.search().filter(|_| self.role == Role::Decoder) {
            frames.extend(search::tours(spec, plan, MOST_CLOCKS / (spec.timing().step + 2), rng)?);
        }
        Ok(frames)
    }
}

impl Codec for Conv {
    fn lanes(&self) -> Lanes {
        let lanes = self.spec.layout().lanes;
        match self.role {
            Role::Encoder => Lanes { input: 1, output: lanes },
            Role::Decoder => Lanes { input: lanes, output: 1 },
        }
    }

    fn pack(&self, items: &[u64], _: usize) -> Result<Vec<Beat>> {
        // Without --pad-bits an interleaved frame does not show its message's length. The engines
        // refuse it first, so it is one of the data sheet's: the nominal frame, or a single byte.
        let nominal = frames::nominal_bits(&self.spec);
        let is_nominal = self.spec.coded_bits(nominal).is_ok_and(|bits| bits == items.len());
        let info_bits =
            self.spec.info_bits(items.len()).unwrap_or(if is_nominal { nominal } else { 8 });
        Ok(self.beats(&self.spec, items, info_bits, self.spec.mode() as u64))
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(Decoded { bits, corrected: stream::corrected(&self.spec, 0, beats), failed: false })
    }

    /// Often a length beside a multiple of the trace-back depth, where the schedule changes.
    fn message_bits(&self, code: &dyn Code, rng: &mut Rng) -> usize {
        let extra = match self.spec.is_tail_biting() {
            true => 2 * self.spec.wrap(),
            false => self.spec.trellis().memory(),
        };
        let steps = rng.random_range(1..=5) * self.spec.depth() + rng.random_range(0..3) - 1;
        let bits = code.padded_bits(steps.saturating_sub(extra));
        let wanted = rng.random_ratio(1, 3) && code.coded_bits(bits).is_ok();
        if wanted { bits } else { frames::message_bits(code, rng) }
    }

    fn frame(&self, _: &dyn Code, role: Role, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let troubled = role == Role::Decoder && matches!(kind, Stimulus::Noisy | Stimulus::Extreme);
        if let Some(plan) = self.spec.search().filter(|_| troubled && rng.random_ratio(3, 4)) {
            return search::stream(&self.spec, plan, kind, rng);
        }
        let layout = self.spec.layout();
        let settings = rng.random_range(0..1 << layout.setting_bits());
        let spec = self.spec.with_settings(settings);
        let info_bits = self.message_bits(&spec, rng);
        let items = frames::items(&spec, role, kind, info_bits, rng)?;
        let mut beats = self.beats(&spec, &items, info_bits, settings);
        if kind == Stimulus::WrongLength {
            beats = frames::wrong_length(&beats, rng);
        }
        // The settings count on the first beat alone, and the ending on the last.
        let user_bits = match role {
            Role::Encoder => layout.setting_bits(),
            Role::Decoder => layout.channel_user_bits(),
        };
        let setting_mask = (1 << layout.setting_bits()) - 1;
        for (index, beat) in beats.iter_mut().enumerate() {
            let kept_settings = if index == 0 { setting_mask } else { 0 };
            let kept_ending =
                if beat.last && kind != Stimulus::WrongLength { !setting_mask } else { 0 };
            beat.user ^= rng.random_range(0..1_u64 << user_bits) & !(kept_settings | kept_ending);
        }
        Ok(beats)
    }
}
