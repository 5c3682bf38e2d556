//! The Viterbi decoder of several bits per clock.

use super::{sheet, stream};
use crate::cores::{Choice, Codec, Core, Lanes, Role, Sheet, Stimulus, frames};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Decoded, Rng,
    codes::conv::{Spec, Termination, Wide},
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{any_core, codes::conv::WideDecoder, stream::AnyCore};
use rand::Rng as _;

pub(super) struct Decoder {
    pub spec: Spec,
    pub wide: Wide,
}

impl Decoder {
    /// A frame of `beats` whole beats, in which every value is sure and random.
    fn noise(&self, beats: usize, rng: &mut Rng) -> Vec<Beat> {
        let quantiser = self.spec.quantiser();
        let (least, most) = quantiser.range().into_inner();
        let value = |_| quantiser.to_wire(if rng.random() { least } else { most });
        self.wide.beats(&Vec::from_iter((0..beats * self.wide.lanes).map(value)), quantiser.bits())
    }

    fn frames(&self) -> String {
        let (memory, tail) = (self.spec.trellis().memory(), self.wide.tail);
        let ending = match self.spec.termination() {
            Termination::Stream => format!(
                "A stream starts in state zero; one that is joined later is right after a few \
                 constraint lengths. It need never end. On `tlast` the core adds {tail} erased \
                 word(s), which bring out the last bits from the best state."
            ),
            _ => format!(
                "A frame includes its {memory} tail steps, which give no output. The core adds empty \
                 words until there are {tail} more than the message has beats. A frame too short to \
                 hold a bit still gives one beat."
            ),
        };
        format!(
            "A word is the {} steps of a beat, and every frame starts a new beat. {ending} Values at \
             a frame's end that do not fill a step are dropped, but a beat gives at least one step.",
            self.wide.steps
        )
    }

    fn timing(&self) -> String {
        let Wide { bits_per_clock, engines, gap, most_runs, tail, .. } = self.wide;
        format!(
            "The core keeps up with {bits_per_clock} steps per clock. It takes a beat, or adds a word, \
             on every clock, but takes none while {most_runs} runs are inside. A run is inside from {} \
             clocks after its first word until {} after that is collected.\n\n\
             Runs go to the {engines} engines in turn. An engine starts a run of S steps {} clocks \
             after its last word, or on the clock after the run before began its trace-back. The \
             trace-back begins S + {} clocks later, or when the one before has ended, and takes S + {}. \
             From the clock after that, and 2 after the first word of the run before, the run's first \
             word can be collected. The others follow one per clock. A word gives the beat of {tail} \
             word(s) before, which reaches the output slice {} clocks after its collection.",
            Wide::TO_COUNT,
            Wide::TO_RELEASE,
            Wide::TO_ENGINE,
            gap - 1,
            Wide::TRACING,
            self.wide.to_result(self.spec.trellis().outputs()),
        )
    }
}

impl Core for Decoder {
    fn circuit(&self) -> AnyCore {
        any_core!(WideDecoder::new(&self.spec, &self.wide))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        self.spec.decoder_model()
    }

    fn input_fields(&self) -> Vec<UserField> {
        vec![self.wide.unused_lanes]
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![self.wide.corrected, self.wide.unused_bits]
    }

    fn sheet(&self) -> Sheet {
        let Self { spec, wide } = self;
        let (block, margin) = (wide.block, wide.margin);
        let method = format!(
            "A frame is cut into blocks of {block} words. A run is a block and the {} words after it, \
             as far as the frame goes. It is decoded from state zero to state zero, and traced back \
             whole. Of the words that two runs share, the older gives the first {margin}. {}",
            2 * margin,
            sheet::metrics(spec)
        );
        Sheet {
            title: sheet::title(
                spec,
                &format!("Viterbi decoder of {} bits per clock", wide.bits_per_clock),
            ),
            input: format!(
                "{} channel values in the order sent, with no holes; {}",
                wide.lanes,
                Sheet::soft_values(spec.quantiser().bits())
            ),
            input_user: UserField::describe(&self.input_fields()),
            output: format!("{} decoded bits, the oldest lowest", wide.steps),
            output_user: UserField::describe(&self.output_fields()),
            behaviour: vec![sheet::code(spec), self.frames(), method, sheet::COUNT.to_owned()],
            timing: self.timing(),
            limits: vec![format!(
                "If a stream pauses, up to {} bits wait inside until more beats or `tlast` come.",
                (wide.run() + wide.tail) * wide.steps
            )],
        }
    }

    fn when_stalled(&self) -> &'static str {
        "While the sink stalls, two results wait in the output slice and collection pauses. The engines go on."
    }

    fn quiet_clocks(&self) -> usize {
        4 * self.wide.run() * self.wide.steps + 256
    }

    fn settling_frames(&self) -> usize {
        let frame = frames::nominal_bits(&self.spec).div_ceil(self.wide.steps);
        (4 * self.wide.most_runs * self.wide.block).div_ceil(frame).max(8 * self.wide.most_runs)
    }

    fn choices(&self) -> Vec<Choice> {
        let depth = self.spec.depth();
        vec![Choice::precision("traceback", depth, [depth / 2, 3 * depth / 4])]
    }

    /// A frame that fills every engine and wraps the count, frames that end at each edge of an
    /// overlap, and many that are as short as can be.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let Wide { block, margin, most_runs, tail, lanes, .. } = self.wide;
        let edges = [0, margin, 2 * margin]
            .into_iter()
            .flat_map(|edge| (block + edge).saturating_sub(tail + 1).max(1)..=block + edge + 1);
        let long = (2 * most_runs * block).max((10 << self.wide.corrected.bits) / lanes);
        let lengths = [long].into_iter().chain(edges).chain([1].repeat(3 * most_runs));
        Ok(lengths.map(|beats| self.noise(beats, rng)).collect())
    }

    /// Whole runs that all fall to one engine, and then a stream: the most that the memories hold.
    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let Wide { block, engines, most_runs, .. } = self.wide;
        let lengths = [2 * most_runs * block].into_iter().chain(
            (0..2 * most_runs)
                .map(|run| if run % (engines - 1) == 0 { self.wide.run() } else { 1 }),
        );
        Ok(lengths.map(|beats| self.noise(beats, rng)).collect())
    }
}

impl Codec for Decoder {
    fn lanes(&self) -> Lanes {
        Lanes { input: self.wide.lanes, output: self.wide.steps }
    }

    fn pack(&self, items: &[u64], item_bits: usize) -> Result<Vec<Beat>> {
        Ok(self.wide.beats(items, item_bits))
    }

    fn unpack(&self, beats: &[Beat]) -> Vec<u8> {
        self.wide.bits(beats)
    }

    fn decoded(&self, _: &dyn Code, _: &[i8], bits: Vec<u8>, beats: &[Beat]) -> Result<Decoded> {
        Ok(Decoded { bits, corrected: stream::corrected(&self.spec, 0, beats), failed: false })
    }

    /// Often a length that ends where two runs overlap.
    fn message_bits(&self, code: &dyn Code, rng: &mut Rng) -> usize {
        let Wide { block, margin, steps, .. } = self.wide;
        let bits =
            rng.random_range(1..=2) * block * steps + rng.random_range(0..3 * margin * steps);
        let wanted = rng.random_ratio(1, 4) && code.coded_bits(bits).is_ok();
        if wanted { bits } else { frames::message_bits(code, rng) }
    }

    fn frame(
        &self,
        code: &dyn Code,
        role: Role,
        kind: Stimulus,
        rng: &mut Rng,
    ) -> Result<Vec<Beat>> {
        let mut beats = frames::usual(self, code, role, kind, rng)?;
        // The unused lanes count on the last beat alone, where a wrong frame may claim too many.
        for beat in beats.iter_mut().filter(|beat| !beat.last || kind == Stimulus::WrongLength) {
            beat.user = self.wide.unused_lanes.put(rng.random());
        }
        Ok(beats)
    }
}
