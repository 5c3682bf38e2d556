//! Warns of soft values at the wrong level, and of a code that does not fit them.

use crate::{level::count_below, sink::Verdict};
use chipwright_base::{Result, notice};
use chipwright_catalog::Selection;
use chipwright_golden::{Quantiser, Rng, bits, codes::lanes::Simd, engine::Engine};
use rand::SeedableRng;

/// Values after which a run that may never end is judged.
const ENOUGH: usize = 1 << 16;
/// Values of noise that show how many a decoder corrects where there is no codeword.
const NOISE: usize = 1 << 12;
/// The longest message in that noise, unless the code has no shorter one.
const NOISE_FRAME_BITS: usize = 1 << 10;
/// The share of that rate of corrections from which the code is doubted.
const DOUBTFUL: f64 = 0.75;
/// Fewer corrections than this say nothing.
const FEW: usize = 6;
/// Nor do fewer erasures in a row than this.
const FADE: usize = 8;

#[derive(Default)]
pub struct Review {
    /// The level that the user gave or left at 1, and the number and summed sizes of the values that
    /// it divided. Erasures never count.
    given_level: Option<f32>,
    sure: usize,
    size: f64,
    /// The sizes of the values after any silence at the start. Erasures among them stay, since they
    /// make it easier for noise to fit a codeword.
    sizes: Vec<f32>,
    /// The values that round to erasures, the present run of them, and the longest.
    erased: usize,
    fade: usize,
    longest_fade: usize,
    /// The values that were exactly zero in the latest piece.
    latest_erasures: usize,
    /// For each of its values, whether that rounds to zero.
    small: Vec<u8>,
    /// All message bits, and all values.
    bits: usize,
    values: usize,
    /// The values of the frames that were not flagged, and those of them that were corrected.
    judged: usize,
    corrected: usize,
    /// The longest message.
    longest: usize,
    done: bool,
}

impl Review {
    /// Takes a frame or a piece, with the length of its message. `level` divided it, if the user is
    /// to answer for that.
    pub fn add(&mut self, soft: &[f32], level: Option<f32>, bits: usize, verdict: Verdict) {
        let erasures = Simd::best().vectorise(
            #[inline(always)]
            || count_below(soft, 1),
        );
        self.latest_erasures = erasures;
        let count = soft.len() - erasures;
        let started = !self.sizes.is_empty();
        let sample = soft.iter().map(|value| value.abs()).skip_while(|&it| !started && it == 0.0);
        self.sizes.extend(sample.take(NOISE - self.sizes.len()));
        if level.is_some() {
            self.given_level = level;
            self.sure += count;
            self.size += total_size(soft);
        }
        if !verdict.failed {
            self.judged += count;
            self.corrected += verdict.corrected;
        }
        (self.bits, self.values) = (self.bits + bits, self.values + soft.len());
        self.longest = self.longest.max(bits);
    }

    /// Takes the values that were last added, which `quantiser` will round.
    pub fn watch_for_fades(&mut self, soft: &[f32], quantiser: Quantiser) {
        // Only values below half a step can round to zero, and with some quantisers none does.
        if quantiser.quantise(f32::MIN_POSITIVE) != 0 {
            return;
        }
        self.small.resize(soft.len(), 0);
        let (half_step, small) = (0.5 / quantiser.scale(), &mut self.small[..]);
        let (erased, blanks) = Simd::best().vectorise(
            #[inline(always)]
            || {
                let (mut count, mut blanks) = (0_u32, 0);
                for (small, value) in small.iter_mut().zip(soft) {
                    *small = u8::from(value.abs() <= half_step);
                }
                for &group in small.as_chunks::<{ FADE / 2 }>().0 {
                    let sum = u32::from_ne_bytes(group).wrapping_mul(0x0101_0101) >> 24;
                    (count, blanks) = (count.wrapping_add(sum), blanks | sum >> 2);
                }
                let rest = &small[soft.len() - soft.len() % (FADE / 2)..];
                (count as usize + rest.iter().filter(|&&it| it == 1).count(), blanks)
            },
        );
        self.erased += erased - self.latest_erasures;
        // A fade within these values covers a whole group. With none, only their two ends matter.
        let ends = if blanks == 0 && soft.len() > 2 * FADE { FADE } else { soft.len() };
        for at in (0..ends).chain(ends.max(soft.len() - ends)..soft.len()) {
            if at > 0 && at == soft.len() - ends {
                self.fade = 0;
            }
            if soft[at] != 0.0 {
                self.fade = if small[at] == 1 { self.fade + 1 } else { 0 };
                self.longest_fade = self.longest_fade.max(self.fade);
            }
        }
    }

    /// Whether it has taken nothing yet.
    pub fn is_empty(&self) -> bool {
        self.values == 0
    }

    /// Whether there is enough to judge a run that may never end.
    pub fn is_due(&self) -> bool {
        self.judged.max(self.sure) >= ENOUGH
    }

    /// Gives any warnings, unless that has been done.
    pub fn judge(&mut self, selection: &Selection, engine: Engine) -> Result<()> {
        if std::mem::replace(&mut self.done, true) {
            return Ok(());
        }
        if self.sizes.is_empty() {
            notice::warn("every value is 0, an erasure, so the result means nothing");
            return Ok(());
        }
        let (code, quantiser) = (&selection.code, selection.code.quantiser());
        let needs_level =
            if engine == Engine::Float { code.float_assumes_noise() } else { quantiser.bits() > 1 };
        if needs_level {
            self.judge_level(quantiser);
        }
        self.judge_fades();
        self.judge_code(selection, engine)
    }

    /// A fade is a run of erasures that chance would make less than once in ten thousand inputs.
    fn judge_fades(&self) {
        let (values, run) = (self.values as f64, self.longest_fade);
        if run >= FADE && values * (self.erased as f64 / values).powf(run as f64) < 1e-4 {
            notice::warn(format!(
                "{run} values in a row are so small that this engine takes them for erasures, as in \
                 a deep fade; a smaller --scale keeps them, and clips the strong ones harmlessly"
            ));
        }
    }

    fn judge_level(&self, quantiser: Quantiser) {
        let Some(level) = self.given_level.filter(|_| self.sure > 0) else { return };
        // A code of low rate works in much noise: at Eb/N0 = 0 dB, this is the RMS value.
        let noisy = (1.0 + self.values as f64 / (2 * self.bits.max(1)) as f64).sqrt();
        let mean = self.size / self.sure as f64;
        let least = f64::from(0.5 / quantiser.scale()).clamp(1.0 / 3.0, 0.75);
        if !(least..=2.5 * noisy).contains(&mean) {
            let found: f64 = format!("{:.1e}", mean * f64::from(level)).parse().expect("a number");
            notice::warn(format!(
                "the soft values have a mean size of {found}, but a clean one was taken to be \
                 {level}, so this engine {}; give --scale auto, or a clean value, as in --scale {found}",
                if mean < 1.0 { "takes them for erasures" } else { "takes them all as certain" }
            ));
        }
    }

    fn judge_code(&self, selection: &Selection, engine: Engine) -> Result<()> {
        let rate = self.corrected as f64 / self.judged as f64;
        if self.corrected < FEW || rate < 0.005 {
            return Ok(());
        }
        let Some(chance) = self.rate_in_noise(selection, engine)? else { return Ok(()) };
        if rate >= DOUBTFUL * chance {
            notice::warn(format!(
                "{:.1}% of the bits were corrected, and noise alone would give {:.1}%, so the code is \
                 probably wrong, or the signal too weak. Check the sender's code: its inverted \
                 outputs (--invert), their order, its puncturing, and where its frames start",
                100.0 * rate,
                100.0 * chance
            ));
        }
        Ok(())
    }

    /// The share of values that the decoder corrects when they have the input's sizes and random
    /// signs, unless it flags all such frames itself.
    fn rate_in_noise(&self, selection: &Selection, engine: Engine) -> Result<Option<f64>> {
        let code = selection.code.as_ref();
        let lengths = [code.padded_bits(self.longest.min(NOISE_FRAME_BITS)), self.longest];
        let Some(length) = lengths.into_iter().find_map(|bits| code.coded_bits(bits).ok()) else {
            return Ok(None);
        };
        let mut decoder =
            selection.decoder(if engine == Engine::Rtl { Engine::Model } else { engine })?;
        let (mut sizes, mut rng) = (self.sizes.iter().cycle(), Rng::seed_from_u64(0));
        let (mut corrected, mut values) = (0, 0);
        for _ in 0..NOISE.div_ceil(length) {
            let signs = bits::random(length, &mut rng).into_iter().map(bits::antipodal);
            let noise: Vec<f32> = signs.zip(&mut sizes).map(|(sign, size)| sign * size).collect();
            let decoded = decoder.decode(&noise)?;
            if !decoded.failed {
                corrected += decoded.corrected;
                values += noise.iter().filter(|&&value| value != 0.0).count();
            }
        }
        Ok((corrected > 0).then(|| corrected as f64 / values as f64))
    }
}

/// The sum of the values' sizes, taken in several lanes.
fn total_size(soft: &[f32]) -> f64 {
    let ((rows, rest), mut sums) = (soft.as_chunks::<16>(), [0.0; 16]);
    Simd::best().vectorise(
        #[inline(always)]
        || {
            for row in rows {
                for (sum, value) in sums.iter_mut().zip(row) {
                    *sum += value.abs();
                }
            }
        },
    );
    sums.iter().chain(rest).map(|size| f64::from(size.abs())).sum()
}
