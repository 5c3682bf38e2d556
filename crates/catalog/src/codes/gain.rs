//! The `gain` family.

use crate::{
    CoreKind, Family,
    cores::{Codec, Core, Lanes, Make, Role, Sheet, Stimulus, frames},
};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::gain::{FLAGS, FRACTION_BITS, LOW_SAMPLES, QUICK_SAMPLES, Spec},
    stream::{Beat, CycleModel},
};
use chipwright_hdl::{any_core, codes::gain::Control, stream::AnyCore};
use rand::Rng as _;
use rand_distr::StandardNormal;
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "gain",
    flags: FLAGS,
    presets: &[],
    parse: |params| Ok(Arc::new(Spec::from_params(params)?)),
    cores: &[CoreKind {
        name: "gain-control",
        make: Make::Decoder(|code| Ok(Arc::new(Gain(code.spec::<Spec>().clone())))),
    }],
};

struct Gain(Spec);

impl Core for Gain {
    fn circuit(&self) -> AnyCore {
        any_core!(Control::new(&self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.0.decoder_model()
    }

    fn sheet(&self) -> Sheet {
        let (lanes, bits, level) = (self.0.lanes(), self.0.output().bits(), self.0.level());
        let values =
            |bits| format!("{lanes} value(s), the first lowest; {}", Sheet::soft_values(bits));
        let method = match bits {
            1 => vec!["It gives each value's sign. An erasure becomes a 0.".to_owned()],
            _ => vec![
                format!(
                    "It scales the values so that their mean size is {level}, rounds half away from \
                     zero, and saturates alike on both sides. The gain has four steps to an octave."
                ),
                format!(
                    "The mean takes one sample from each beat: the first value that is not erased. \
                     It starts at zero, so the first values saturate. Each sample moves it by 1/{} \
                     of the way, or by 1/4 for a stream's first {QUICK_SAMPLES} samples, and for as \
                     many again after {LOW_SAMPLES} in a row under a quarter of the mean.",
                    1 << FRACTION_BITS
                ),
                "A stream has any length, and need never end. `tlast` forgets the mean.".to_owned(),
            ],
        };
        Sheet {
            title: format!("gain control, 8 bits to {bits}"),
            input: values(8),
            output: values(bits),
            behaviour: method,
            timing: format!(
                "It takes a beat on every clock, which enters the output slice {} clocks later.",
                self.0.latency()
            ),
            limits: vec![
                "It cannot tell noise from signal, and brings both to the level.".to_owned(),
            ],
            ..Sheet::default()
        }
    }

    /// A slow swell, which takes the mean through the whole table of gains.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let sizes = (1..=136).flat_map(|size| std::iter::repeat_n(size, 48 * self.0.lanes()));
        let value = |size: i32| match rng.random_range(0..64) {
            0 if size < 128 => rng.random_range(-size..=size),
            _ => -size.min(128),
        };
        let items: Vec<u64> = sizes.map(value).map(|value| value as u64).collect();
        Ok(vec![self.pack(&items, 8)?])
    }
}

impl Codec for Gain {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.0.lanes(), output: self.0.lanes() }
    }

    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        super::uncoded::signs(self, beats, self.0.output().bits())
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, _: &[Beat]) -> Result<Decoded> {
        Ok(Decoded { bits, ..Decoded::default() })
    }

    /// Mostly a few bursts, each with a level, a noise and a share of erasures of its own.
    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        if kind == Stimulus::WrongLength || rng.random_ratio(1, 4) {
            return frames::usual(self, code, role, kind, rng);
        }
        let mut items = Vec::new();
        for _ in 0..rng.random_range(1..=4) {
            let level = rng.random_range(0.0_f32..7.5).exp2();
            let sigma = if kind == Stimulus::Clean { 0.0 } else { rng.random_range(0.0_f32..1.2) };
            let erased = if rng.random() { 0.0 } else { rng.random_range(0.0..0.9) };
            for _ in 0..rng.random_range(1..=100 * self.0.lanes()) {
                let sent = if rng.random() { 1.0 } else { -1.0 };
                let value = level * (sent + sigma * rng.sample::<f32, _>(StandardNormal));
                items.push(if rng.random_bool(erased) { 0 } else { value.round() as i8 as u64 });
            }
        }
        self.pack(&items, 8)
    }
}
