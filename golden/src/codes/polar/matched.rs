//! Polar codes of any length, by the rate matching of 3GPP TS 38.212, sections 5.3.1 and 5.4.1.
//!
//! The *mother* code's word is cut into 32 sub-blocks, which are interleaved into a ring. What is sent is
//! a stretch of that ring: without its start (puncturing), without its end, which is all zeros
//! (shortening), or more than once round (repetition).

use super::{
    Config, Spec,
    spec::{MAX_LENGTH, power_of_two, ranking},
};
use crate::{
    Code, Decoded, Error, Quantiser, Result, bits,
    code::OneCodeword,
    codes::lanes::{LaneDecoder, Row, Simd},
    config::within,
    stream::{Beat, CycleModel, Timetable, scheduled},
};

/// For each sub-block of the ring, its place in the mother's word.
const SUB_BLOCKS: [usize; 32] = [
    0, 1, 2, 4, 3, 5, 6, 7, 8, 16, 9, 17, 10, 18, 11, 19, 12, 20, 13, 21, 14, 22, 15, 23, 24, 25,
    26, 28, 27, 29, 30, 31,
];
const MAX_SENT: usize = 8192;
/// The floating-point value of a bit that is known to be 0.
const CERTAIN: f32 = 1e12;

/// What a [`Matched`] code is made from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MatchedConfig {
    /// The code and its decoder. Its `n` is the number of bits that are sent, up to 8,192.
    pub code: Config,
    /// The longest mother code. 5G has 512 in the downlink and 1,024 in the uplink.
    pub max_mother: usize,
}

impl MatchedConfig {
    /// `code`, with a mother of up to 4,096 bits.
    pub fn new(code: Config) -> Self {
        Self { code, max_mother: MAX_LENGTH }
    }
}

/// A polar code whose words are punctured, shortened or repeated to some length.
#[derive(Clone, Debug, PartialEq)]
pub struct Matched {
    mother: Spec,
    sent: usize,
    /// The place in the ring of the first bit that is sent.
    start: usize,
    quantiser: Quantiser,
}

/// The mother's position at `place` in a ring of `n`.
fn position(place: usize, n: usize) -> usize {
    let size = n / 32;
    SUB_BLOCKS[place % n / size] * size + place % size
}

impl Matched {
    /// Validates `config`.
    pub fn new(MatchedConfig { code, max_mother }: MatchedConfig) -> Result<Self> {
        let (sent, crc) = (within("n", code.n, 2..=MAX_SENT)?, code.crc.width);
        let max_mother = power_of_two("max_mother", max_mother, 32, MAX_LENGTH)?;
        if code.frozen.is_some() || code.clocks_per_frame.is_some() {
            let field = if code.frozen.is_some() { "frozen" } else { "clocks_per_frame" };
            return Err(Error::input(format!("`{field}` does not go with rate matching"))
                .help("give `n` as a power of two from 32 to 4096, and no `max_mother`"));
        }
        within("soft_bits", code.soft_bits, 2..=8).map_err(|error| {
            error.note("rate matching needs a value for a bit that was not sent")
        })?;
        let info = code.info.ok_or_else(|| Error::input("a polar code needs `info`"))?;
        let free = within("info", info, 1..=sent.min(max_mother).saturating_sub(crc))? + crc;
        let above = sent.next_power_of_two();
        let nearest =
            if 16 * sent <= 9 * above && 16 * free < 9 * sent { above / 2 } else { above };
        let n = nearest.min((8 * free).next_power_of_two()).min(max_mother).max(32);
        let start = if 16 * free <= 7 * sent { n.saturating_sub(sent) } else { 0 };

        let mut barred = vec![false; n];
        (0..start).chain(start + sent..n).for_each(|place| barred[position(place, n)] = true);
        if start > 0 {
            let weakened = match 4 * sent >= 3 * n {
                true => (3 * n - 2 * sent).div_ceil(4),
                false => (9 * n - 4 * sent).div_ceil(16),
            };
            barred[..weakened].fill(true);
        }
        let order = ranking(n, code.design_snr, info as f64 / n as f64)?;
        let (mut frozen, open): (Vec<usize>, Vec<usize>) =
            order.into_iter().partition(|&at| barred[at]);
        let spare = open.len().checked_sub(free).ok_or_else(|| {
            Error::input(format!(
                "{sent} bits leave room for {} of message and CRC, not {free}",
                open.len()
            ))
        })?;
        frozen.extend(&open[..spare]);
        let mother = Spec::new(Config { n, frozen: Some(frozen), design_snr: None, ..code })?;

        // The energy of a word is spread over what is sent, and repeated values add up.
        let (own, spread) = (mother.quantiser, (sent as f32 / n as f32).sqrt());
        let quantiser = Quantiser::for_noise(own.bits(), own.noise() * spread)
            .scaled(own.scale() / spread / spread.max(1.0));
        let quantiser = if own.is_uniform() { quantiser } else { quantiser.keeping_signs() };
        Ok(Self { mother, sent, start, quantiser })
    }

    /// The code before rate matching.
    pub fn mother(&self) -> &Spec {
        &self.mother
    }

    /// The bits that are sent.
    pub fn n(&self) -> usize {
        self.sent
    }

    /// For each bit that is sent, its position in the mother's word.
    pub fn positions(&self) -> impl Iterator<Item = usize> {
        (self.start..self.start + self.sent).map(|place| position(place, self.mother.n()))
    }

    /// The mother's soft values. A punctured bit is the default, and a shortened one is `known`.
    fn restore<T: Copy + Default>(
        &self,
        soft: &[T],
        known: T,
        add: impl Fn(T, T) -> T,
    ) -> Result<Vec<T>> {
        self.info_bits(soft.len())?;
        let n = self.mother.n();
        let mut word = vec![T::default(); n];
        (self.start + self.sent..n).for_each(|place| word[position(place, n)] = known);
        for (index, (at, &value)) in self.positions().zip(soft).enumerate() {
            word[at] = if index < n { value } else { add(word[at], value) };
        }
        Ok(word)
    }

    fn restore_fixed(&self, soft: &[i8]) -> Result<Vec<i8>> {
        let top = *self.quantiser.range().end();
        self.restore(soft, top, |a, b| a.saturating_add(b).clamp(-top, top))
    }

    /// `decoded`, with its corrections counted among the bits that were sent.
    fn recounted(&self, decoded: Decoded, signs: &[i8]) -> Result<Decoded> {
        Ok(Decoded {
            corrected: bits::disagreements(&self.encode(&decoded.bits)?, signs),
            ..decoded
        })
    }

    /// What the core before the decoder does if `decoding`, and otherwise the one after the encoder.
    pub fn pass(&self, decoding: bool) -> Pass {
        let (n, ring) = (self.mother.n(), self.start..self.start + self.sent);
        let inverse = |block: usize| SUB_BLOCKS.iter().position(|&it| it == block).unwrap_or(0);
        match decoding {
            true => Pass {
                n,
                item_bits: self.quantiser.bits(),
                lanes: self.mother.lanes(),
                written: ring,
                read: 0..n,
                sub_blocks: std::array::from_fn(inverse),
            },
            false => Pass {
                n,
                item_bits: 1,
                lanes: 1,
                written: 0..n,
                read: ring,
                sub_blocks: SUB_BLOCKS,
            },
        }
    }

    /// The cycle model of that core.
    pub fn pass_model(&self, decoding: bool) -> Box<dyn CycleModel> {
        let (code, pass, mut items) = (self.clone(), self.pass(decoding), Vec::new());
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            items.push(beat.data.lane(pass.item_bits, 0));
            let missing = pass.written.len() - items.len();
            if missing > 0 && !beat.last {
                return;
            }
            items.resize(pass.written.len(), 0);
            let (items, quantiser) = (std::mem::take(&mut items), code.quantiser);
            let given = if decoding {
                let soft = Vec::from_iter(items.into_iter().map(|wire| quantiser.from_wire(wire)));
                quantiser.to_wires(&code.restore_fixed(&soft).expect("a whole frame"))
            } else {
                code.positions().map(|at| items[at]).collect()
            };
            timetable.pause(missing + 1 + given.len());
            for (beats, beat) in (1..).zip(Beat::pack(&given, pass.item_bits, pass.lanes, false)) {
                timetable.emit(missing + 3 + beats * pass.lanes, beat);
            }
        })
    }
}

/// A frame's way through a memory of `n` items. Places count round it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pass {
    /// The mother's length.
    pub n: usize,
    /// The width of an item.
    pub item_bits: usize,
    /// The items in a beat that leaves.
    pub lanes: usize,
    /// The places that the frame fills.
    pub written: std::ops::Range<usize>,
    /// The places that leave, before their sub-block is looked up.
    pub read: std::ops::Range<usize>,
    /// Where each sub-block is read from.
    pub sub_blocks: [usize; 32],
}

/// The mother's decoder of batches, behind the rate matching.
struct Restoring<T> {
    code: Matched,
    known: T,
    add: fn(T, T, T) -> T,
    mother: Box<dyn LaneDecoder<T>>,
}

impl<T: Copy + Default + Send> LaneDecoder<T> for Restoring<T> {
    fn decode(&mut self, soft: &[Row<T>], frames: usize) -> Result<Vec<u64>> {
        let add = |a: Row<T>, b: Row<T>| Row::from_fn(|i| (self.add)(a[i], b[i], self.known));
        self.mother.decode(&self.code.restore(soft, Row::splat(self.known), add)?, frames)
    }
}

impl Code for Matched {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        self.mother.coded_bits(info_bits).map(|_| self.sent)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        OneCodeword { info: self.mother.info(), n: self.sent }.info_bits(coded_bits)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        self.mother.padded_bits(payload_bits)
    }

    fn default_frame_bits(&self) -> usize {
        self.mother.info()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        let word = self.mother.encode(message)?;
        Ok(self.positions().map(|at| word[at]).collect())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        let variances = (self.mother.quantiser.noise() / self.quantiser.noise()).powi(2);
        let gain = if self.float_assumes_noise() { variances } else { 1.0 };
        let word =
            self.restore(&Vec::from_iter(soft.iter().map(|it| it * gain)), CERTAIN, |a, b| a + b)?;
        let signs = Vec::from_iter(soft.iter().map(|&it| i8::from(it > 0.0) - i8::from(it < 0.0)));
        self.recounted(self.mother.decode_float(&word)?, &signs)
    }

    fn float_assumes_noise(&self) -> bool {
        self.mother.float_assumes_noise()
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.recounted(self.mother.decode_model(&self.restore_fixed(soft)?)?, soft)
    }

    fn decode_model_batch(&self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        let words: Vec<Vec<i8>> =
            Result::from_iter(frames.iter().map(|soft| self.restore_fixed(soft)))?;
        let decoded =
            self.mother.decode_model_batch(&Vec::from_iter(words.iter().map(Vec::as_slice)))?;
        decoded
            .into_iter()
            .zip(frames)
            .map(|(decoded, soft)| self.recounted(decoded, soft))
            .collect()
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        let word = self.mother.encode_lanes(message)?;
        Ok(self.positions().map(|at| word[at]).collect())
    }

    fn lane_model(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        let (code, mother) = (self.clone(), self.mother.lane_model(simd)?);
        let add = |a: i8, b: i8, top: i8| a.saturating_add(b).clamp(-top, top);
        Some(Box::new(Restoring { code, known: *self.quantiser.range().end(), add, mother }))
    }

    fn lane_float(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<f32>>> {
        let (code, mother) = (self.clone(), self.mother.lane_float(simd)?);
        Some(Box::new(Restoring { code, known: CERTAIN, add: |a, b, _| a + b, mother }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rng, codes::lanes::assert_matches_plain};
    use rand::{Rng as _, SeedableRng};

    fn code(n: usize, info: usize) -> Matched {
        Matched::new(MatchedConfig::new(Config::new(n, info))).unwrap()
    }

    #[test]
    fn every_length_decodes_and_what_is_shortened_is_zero() {
        let rng = &mut Rng::seed_from_u64(1);
        for n in (2..300).chain([1100, 3000, 8192]) {
            let code = code(n, rng.random_range(1..=n.min(4096)));
            let message = bits::random(code.mother.info(), rng);
            let word = code.mother.encode(&message).unwrap();
            assert!(
                (code.start + n..word.len()).all(|place| word[position(place, word.len())] == 0)
            );
            let soft =
                Vec::from_iter(code.encode(&message).unwrap().into_iter().map(bits::antipodal));
            assert_eq!(code.decode_float(&soft).unwrap().bits, message, "{n}");
            assert_eq!(
                code.decode_model(&code.quantiser.quantise_all(&soft)).unwrap().bits,
                message,
                "{n}"
            );
        }
    }

    #[test]
    fn lanes_equal_the_plain_model_of_a_list_whose_metrics_saturate() {
        let config = Config { list: 4, metric_bits: Some(5), ..Config::new(100, 30) };
        assert_matches_plain(
            &Matched::new(MatchedConfig::new(config)).unwrap(),
            30,
            "narrow metrics",
        );
    }

    #[test]
    fn lanes_equal_the_plain_models_with_each_kind_of_matching() {
        for (n, info, mother, start) in [(100, 30, 128, 28), (100, 60, 128, 0), (140, 40, 128, 0)] {
            let code = code(n, info);
            assert_eq!((code.mother.n(), code.start), (mother, start));
            assert_matches_plain(&code, info, "rate matching");
        }
    }
}
