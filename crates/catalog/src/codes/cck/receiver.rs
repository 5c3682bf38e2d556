//! The cores `cck-rake` and `cck-equaliser`, and the multipath receivers on every engine.

use crate::{
    CoreKind, Selection,
    cores::{Core, Custom, Make, Sheet, Stimulus, frames},
};
use chipwright_base::{Error, Result};
use chipwright_cosim::{Ports, Stream};
use chipwright_golden::{
    Code, Rng, bits,
    codes::cck::{
        Spec,
        equaliser::{BONUS_BITS, Equaliser, FEEDBACK, FILTER_SHIFT, FINGERS, Kind},
        timing::{RECEIVER_BEAT_CLOCKS, RECEIVER_DELAY, coefficient_beats},
    },
    engine::Engine,
    modems::cck::plcp,
    stream::{Beat, CycleModel, Payload, Port},
};
use chipwright_hdl::{any_core, codes::cck, stream::AnyCore};
use num_complex::Complex32;
use rand::Rng as _;
use std::sync::Arc;

pub(crate) static RAKE: CoreKind =
    CoreKind { name: "cck-rake", make: Make::Custom(|code| Receiver::make(code, false)) };
pub(crate) static EQUALISER: CoreKind =
    CoreKind { name: "cck-equaliser", make: Make::Custom(|code| Receiver::make(code, true)) };

/// The spec of a code, if it is CCK.
pub fn spec(code: &Selection) -> Result<&Spec> {
    if code.family.name != super::FAMILY.name {
        return Err(Error::input(format!("{} is no CCK code", code.name))
            .help(format!("use --code {}, or another of the cck presets", super::STANDARD)));
    }
    Ok(code.spec())
}

struct Receiver {
    spec: Spec,
    equalises: bool,
}

impl Receiver {
    fn make(code: &Selection, equalises: bool) -> Result<Arc<dyn Custom>> {
        let spec = spec(code)?.clone();
        if spec.words() > 1 {
            return Err(Error::input("the CCK receiver cores take only the codes of 8 chips"));
        }
        Ok(Arc::new(Self { spec, equalises }))
    }

    /// Random words through a random channel, with uniform noise up to `noise`.
    fn through_echoes(&self, words: usize, noise: f32, rng: &mut Rng) -> Result<Vec<Beat>> {
        let sent =
            plcp::chips(&self.spec.encode(&bits::random(words * self.spec.symbol_bits(), rng))?);
        let mut draw = |size: f32| {
            Complex32::new(rng.random_range(-size..=size), rng.random_range(-size..=size))
        };
        let channel: Vec<_> = (1..=FEEDBACK).map(|tap| draw(1.0 / tap as f32)).collect();
        let mut received: Vec<_> = (0..sent.len() + FEEDBACK).map(|_| draw(noise)).collect();
        for (time, chip) in sent.iter().enumerate() {
            received[time..].iter_mut().zip(&channel).for_each(|(sum, tap)| *sum += chip * tap);
        }
        let kind = if self.equalises { Kind::RakeIsiIci } else { Kind::Rake };
        let equaliser = Equaliser::new(kind, &channel, true);
        Ok(equaliser.beats(self.equalises, &equaliser.input(&received, words)))
    }
}

impl Core for Receiver {
    fn items(&self) -> Option<[Port; 2]> {
        let circuit = self.circuit();
        let [sample, symbol] = [circuit.s_axis.data_bits(), circuit.m_axis.data_bits()];
        Some([Port::new(sample / 2, 2, false), Port::new(1, symbol, false)])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(cck::Receiver::new(&self.spec, self.equalises))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.spec.receiver_model(self.equalises)
    }

    /// Any coefficients, and samples so small that words nearly tie. The least error in a product
    /// or a bonus then changes the decision.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let frame = |_| {
            let (coefficients, most) =
                (coefficient_beats(self.equalises), 1 << rng.random_range(0..4));
            let weak = rng.random();
            let beat = |at: usize| {
                let most = if at >= FINGERS && (weak || at >= coefficients) { most } else { 127 };
                let part = |_| u64::from(rng.random_range::<i8, _>(-most..=most) as u8);
                Payload::from_lanes(8, (0..2).map(part))
            };
            Beat::frame((0..coefficients + 8 * 64 + FINGERS - 1).map(beat))
        };
        Ok((0..200).map(frame).collect())
    }

    fn sheet(&self) -> Sheet {
        let (unit, more) = (1 << FILTER_SHIFT, FINGERS - 1);
        let mut behaviour = vec![format!(
            "A frame is {} beats of coefficients, then a sample for each chip and {more} more. The \
             first {FINGERS} coefficients are the fingers f, the conjugates of the channel's taps. \
             Chip k is the sum of f[i] × sample[k + i], divided by {unit} and rounded half up.",
            coefficient_beats(self.equalises)
        )];
        if self.equalises {
            behaviour.push(format!(
                "Next come {FEEDBACK} feedback taps. Tap i, turned by the phase of a decided chip, is \
                 added to the chip i + 1 later, if that is in a later symbol. Last come 64 unsigned \
                 bonuses of {BONUS_BITS} bits, in the order 16 φ2 + 4 φ3 + φ4. Each is added to its \
                 word's correlation, and is half the energy that the word lacks after the channel."
            ));
        }
        behaviour.push(
            "Each part of a chip is limited to ±127, and the word of greatest correlation wins. A \
             frame that ends early is filled with zeros to the end of a symbol."
                .to_owned(),
        );
        behaviour.push(super::mapping(&self.spec));
        let name = if self.equalises { "RAKE with ISI/ICI equaliser" } else { "RAKE" };
        Sheet {
            title: format!("CCK {name}, {}", super::size(&self.spec)),
            input: "a coefficient or a sample: I, then Q, each 8-bit two's complement".to_owned(),
            output: "the bits of a symbol".to_owned(),
            behaviour,
            timing: format!(
                "A beat takes {RECEIVER_BEAT_CLOCKS} clocks, and so does each missing one: 11 Mchip/s \
                 needs 44 MHz. A symbol enters the output slice {RECEIVER_DELAY} clocks after the last \
                 sample that it needs."
            ),
            limits: vec![
                "It neither synchronises nor estimates the channel. It expects samples at the chip \
                 rate, with the carrier removed and each part about 24 RMS."
                    .to_owned(),
            ],
            ..Sheet::default()
        }
    }
}

impl Custom for Receiver {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let noise = if kind == Stimulus::Clean { 0.0 } else { rng.random_range(0.1..1.5) };
        let beats = self.through_echoes(rng.random_range(1..=8), noise, rng)?;
        Ok(match kind {
            Stimulus::WrongLength => frames::wrong_length(&beats, rng),
            Stimulus::Extreme => {
                let (keep, set) =
                    [(0xFFFF, 0), (0, 0x8080), (0x0101, 0), (0x8383, 0)][rng.random_range(0..4)];
                Beat::frame(beats.iter().map(|_| rng.random::<u64>() & keep | set))
            }
            _ => beats,
        })
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        Ok((self.through_echoes(512 / self.spec.symbol_bits(), 0.0, rng)?, 512))
    }
}

/// A multipath receiver on some engine. Each thread needs its own.
pub struct Demodulator {
    spec: Spec,
    kind: Kind,
    engine: Engine,
    core: Option<crate::Instance>,
    /// The core, running since the first frame.
    stream: Option<Stream<Ports>>,
}

impl Demodulator {
    /// Validates the choice. No tool is run yet.
    pub fn new(code: &Selection, kind: Kind, engine: Engine) -> Result<Self> {
        let spec = spec(code)?.clone();
        let core = match (engine, kind) {
            (Engine::Rtl, Kind::IsiIci) => {
                return Err(Error::input("--receiver isi-ici has no core")
                    .help("use --engine model, or one of the receivers with a RAKE"));
            }
            (Engine::Rtl, Kind::Rake) => Some(code.core(RAKE.name)?),
            (Engine::Rtl, _) => Some(code.core(EQUALISER.name)?),
            _ => None,
        };
        Ok(Self { spec, kind, engine, core, stream: None })
    }

    fn words(&self, info_bits: usize) -> usize {
        info_bits / self.spec.symbol_bits() * self.spec.words()
    }

    /// Takes what is left of the carrier out of `received`, in floating point.
    pub fn track(&self, channel: &[Complex32], received: &mut [Complex32], info_bits: usize) {
        Equaliser::new(self.kind, channel, false).track(
            &self.spec,
            received,
            self.words(info_bits),
        );
    }

    /// The message of `info_bits` that came through `channel`.
    pub fn decode(
        &mut self,
        channel: &[Complex32],
        received: &[Complex32],
        info_bits: usize,
    ) -> Result<Vec<u8>> {
        self.spec.coded_bits(info_bits)?;
        let equaliser = Equaliser::new(self.kind, channel, self.engine != Engine::Float);
        let input = equaliser.input(received, self.words(info_bits));
        let Some(core) = &self.core else { return Ok(equaliser.decode(&self.spec, &input)) };
        let stream = match &mut self.stream {
            Some(stream) => stream,
            none => none.insert(core.stream()?),
        };
        let symbols =
            stream.exchange_quickly(&[equaliser.beats(self.kind != Kind::Rake, &input)])?.concat();
        Ok(symbols
            .iter()
            .flat_map(|beat| bits::unpack(beat.data.low(), self.spec.symbol_bits()))
            .collect())
    }
}
