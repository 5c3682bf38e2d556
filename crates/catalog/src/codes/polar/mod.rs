//! The `polar` family.

mod matched;

use super::codeword::framing;
use crate::{
    Family, Selection,
    cores::{Choice, Codec, Core, CoreKind, Lanes, Make, PAUSES, Role, Sheet, Stimulus},
};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::polar::{FLAGS, MAX_CORE_LIST, Matched, PRESETS, Spec, code, timing},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{codes::polar as hdl, stream::AnyCore};
use std::sync::Arc;

pub static FAMILY: Family = Family {
    name: "polar",
    flags: FLAGS,
    presets: PRESETS,
    parse: code,
    cores: &[
        CoreKind { name: "polar-encoder", make: Make::Encoder(|code| core(code, Role::Encoder)) },
        CoreKind { name: "polar-sc", make: Make::Decoder(|code| core(code, Role::Decoder)) },
    ],
};

fn core(code: &Selection, role: Role) -> Result<Arc<dyn Codec>> {
    let matched = code.as_spec::<Matched>();
    let spec = matched.map_or_else(|| code.spec::<Spec>(), Matched::mother).clone();
    let mother: Arc<dyn Codec> = match role {
        Role::Encoder => Arc::new(Encoder(spec)),
        Role::Decoder if spec.list() <= MAX_CORE_LIST => Arc::new(Decoder(spec)),
        Role::Decoder => {
            return Err(Error::input(format!(
                "a core keeps at most {MAX_CORE_LIST} paths, not {}",
                spec.list()
            ))
            .help("longer lists run on the engines float and model"));
        }
    };
    Ok(match matched {
        Some(code) => Arc::new(matched::Matching { code: code.clone(), role, mother }),
        None => mother,
    })
}

fn title(spec: &Spec) -> String {
    let systematic = if spec.systematic() { "systematic " } else { "" };
    let crc =
        if spec.crc().width > 0 { format!(" with {}", spec.crc().label()) } else { String::new() };
    format!("{systematic}({}, {}) polar code{crc}", spec.n(), spec.info())
}

fn convention(spec: &Spec) -> String {
    let free: Vec<String> = spec.free().iter().map(usize::to_string).collect();
    format!(
        "The codeword is u times the Kronecker power of [1 0; 1 1], with no bit reversal. The \
         message{} fills these positions of {}, and u is zero in the others: {}.",
        if spec.crc().width > 0 { ", followed by its CRC," } else { "" },
        if spec.systematic() { "the codeword" } else { "u" },
        free.join(", ")
    )
}

struct Encoder(Spec);

impl Core for Encoder {
    fn circuit(&self) -> AnyCore {
        hdl::encoder(&self.0)
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::encoder(&self.0)
    }

    fn sheet(&self) -> Sheet {
        Sheet {
            title: format!("encoder of the {}", title(&self.0)),
            input: "a message bit".to_owned(),
            output: "a codeword bit, from position 0".to_owned(),
            behaviour: vec![convention(&self.0), framing(self.0.info())],
            timing: format!(
                "After it takes a bit, the core walks a position per clock up to that bit's, or after \
                 the final bit up to the codeword's last. It can take the next bit on the last clock \
                 of the walk. The codeword's first bit enters the output register {} clocks after \
                 the frame's walk ends, and the others follow one per clock.",
                timing::encoder_delay(&self.0)
            ),
            ..Sheet::default()
        }
    }

    fn quiet_clocks(&self) -> usize {
        timing::encoder_delay(&self.0) + 2 * self.0.n()
    }
}

impl Codec for Encoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: 1, output: 1 }
    }
}

fn decoder_timing(spec: &Spec) -> String {
    let clocks = timing::decoding(spec);
    let (first, most, slots) = (clocks.bits[0], timing::most_frames(spec), timing::SLOTS);
    let admission = format!(
        "The core takes a beat per clock while fewer than {most} frames are inside. A frame is inside \
         from the clock after its last beat came until the clock after its result's last beat left."
    );
    let text = if spec.clocks_per_frame().is_some() {
        format!(
            "{admission} Its first result enters the output register {first} clocks after its last \
             beat, and the others follow one per clock."
        )
    } else if spec.interleaved() {
        format!(
            "{admission} Frames are decoded in batches of {} clocks. A batch starts when the one \
             before has ended and a frame is inside that waits, and takes such a frame on each of its \
             first {slots} clocks. A frame's first message bit enters the output register {} clocks \
             after it was taken, or right after the frame before, and the others follow one per clock.",
            slots * timing::steps(spec),
            first - 1
        )
    } else {
        let spacing = if spec.pruned() {
            "The others follow one per clock."
        } else {
            "They leave in runs, with 3 idle clocks between: a run is the longest stretch of \
             neighbouring positions whose length is a power of two that divides its first position."
        };
        format!(
            "The core takes a beat per clock. After a frame's last beat it takes none for {} \
             clocks, and the first message bit enters the output register on clock {first}. {spacing}",
            clocks.pause
        )
    };
    text + " No timing depends on the soft values."
}

struct Decoder(Spec);

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        hdl::decoder(&self.0)
    }

    fn model(&self) -> Box<dyn CycleModel> {
        timing::decoder(&self.0)
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![timing::failed_field(&self.0)]
    }

    fn sheet(&self) -> Sheet {
        let spec = &self.0;
        let kind = match spec.list() {
            1 if spec.clocks_per_frame().is_some() => "unrolled successive-cancellation".to_owned(),
            1 if spec.pruned() => "pruned successive-cancellation".to_owned(),
            1 => "semi-parallel successive-cancellation".to_owned(),
            paths => format!("list-{paths}"),
        };
        let mut rule = format!(
            "Decoding is min-sum, on a sign and {} bits of magnitude, which saturate.",
            spec.internal_bits() - 1
        );
        if spec.list() > 1 {
            let among =
                if spec.crc().width > 0 { " that passes the CRC, or else the best" } else { "" };
            rule += &format!(" The result is the best of the list's paths{among}.");
        }
        Sheet {
            title: format!("{kind} decoder of the {}", title(spec)),
            input: format!(
                "soft values, {} to a beat, from position 0; {}",
                spec.lanes(),
                Sheet::soft_values(spec.soft_bits())
            ),
            output: match spec.output_lanes() {
                1 => "a message bit".to_owned(),
                lanes => format!("{lanes} message bits; zeros fill a frame's last beat"),
            },
            output_user: timing::failed_field(&self.0).meaning.to_owned(),
            behaviour: vec![convention(spec), rule, framing(spec.n() / spec.lanes())],
            timing: decoder_timing(spec),
            limits: vec![
                "The length and the frozen set are fixed when the core is made.".to_owned(),
            ],
            ..Sheet::default()
        }
    }

    fn quiet_clocks(&self) -> usize {
        let clocks = timing::decoding(&self.0);
        clocks.pause.max(2 * clocks.bits[0]) + 3 * self.0.n()
    }

    fn when_stalled(&self) -> &'static str {
        match timing::never_pauses(&self.0) {
            true => "While the sink stalls, results wait in a queue and the core goes on.",
            false => PAUSES,
        }
    }

    fn settling_frames(&self) -> usize {
        if self.0.interleaved() { 3 * timing::SLOTS } else { 6 }
    }

    /// More frames than the queue of results holds.
    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let count =
            if timing::never_pauses(&self.0) { 2 * timing::most_frames(&self.0) } else { 0 };
        (0..count).map(|_| self.frame(&self.0, Role::Decoder, Stimulus::Noisy, rng)).collect()
    }

    /// A fault in one lane of one stage of one path shows in few frames, and a quick core can be
    /// given many. Then comes a clean word with each bit of the CRC wrong in turn.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let (spec, quantiser) = (&self.0, self.0.quantiser());
        let work =
            if spec.interleaved() { 2 * timing::steps(spec) } else { timing::decoding(spec).pause };
        let clocks = work + spec.n() / spec.lanes();
        let count = (400_000 * spec.list() / clocks).min(4000);
        let kinds = [Stimulus::Noisy, Stimulus::Extreme].into_iter().cycle().take(count);
        let random = kinds.map(|kind| self.frame(spec, Role::Decoder, kind, rng));
        let mut all = random.collect::<Result<Vec<_>>>()?;
        for wrong in spec.info()..spec.free().len() {
            let mut carried = spec.crc().append(&spec.random_message(spec.info(), rng));
            carried[wrong] ^= 1;
            let wire = |bit| quantiser.to_wire(quantiser.quantise(bits::antipodal(bit)));
            let items: Vec<u64> = spec.spread(carried).into_iter().map(wire).collect();
            all.push(self.pack(&items, quantiser.bits())?);
        }
        Ok(all)
    }

    fn choices(&self) -> Vec<Choice> {
        match self.0.clocks_per_frame() {
            Some(_) => vec![Choice::speed("clocks-per-frame", [4, 8, 16, 32])],
            None => vec![Choice::speed("lanes", [1, 4, 8, 16, 64])],
        }
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.0.lanes(), output: self.0.output_lanes() }
    }

    fn decoded(&self, _: &dyn Code, soft: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        let failed =
            beats.last().is_some_and(|beat| timing::failed_field(&self.0).get(beat.user) == 1);
        Ok(Decoded { corrected: self.0.corrected(&bits, soft)?, bits, failed })
    }
}
