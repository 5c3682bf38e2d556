//! The four multipath receivers of Webster et al., on one sample a chip.
//!
//! All are one structure. A filter gathers the echoes of each chip. Decided words, through the
//! channel and that filter, cancel the interference between symbols (ISI). A bonus for each base
//! makes up for the interference among a word's own chips (ICI), which changes its energy.

use super::{
    Best, Spec,
    words::{BASES, CHIPS, Word, chip, turned},
};
use crate::{
    Result,
    params::{Flag, Params},
};
use num_complex::Complex32;
use std::array::from_fn;

/// Taps of the channel matched filter.
pub const FINGERS: usize = 6;
/// Chips for which a decided chip's echoes are cancelled.
pub const FEEDBACK: usize = 16;
/// The width of each part of a sample, a finger and a feedback tap.
pub const PART_BITS: usize = 8;
/// The width of a bonus.
pub const BONUS_BITS: usize = 10;
/// The filter's output is divided by two to this power.
pub const FILTER_SHIFT: usize = 7;
/// The RMS size of each part of the signal.
const LEVEL: f32 = 24.0;
const TOP: f32 = 127.0;
const UNIT: f32 = (1 << FILTER_SHIFT) as f32;
/// The carrier loop's gains on phase and frequency, for each word.
const LOOP: [f32; 2] = [0.03, 0.0003];

/// Which interference a receiver deals with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The matched filter alone.
    Rake,
    /// The matched filter, and feedback.
    RakeIsi,
    /// Feedback, then the nearest word in a symbol's own 8 samples.
    IsiIci,
    /// The matched filter, feedback and bonuses.
    RakeIsiIci,
}

impl Kind {
    /// The flag that chooses one.
    pub const FLAG: Flag = Flag::value(
        "receiver",
        "NAME",
        "cck: rake, rake-isi, isi-ici or rake-isi-ici (the default)",
    );
    /// Each one's name.
    pub const NAMES: [(&str, Self); 4] = [
        ("rake", Self::Rake),
        ("rake-isi", Self::RakeIsi),
        ("isi-ici", Self::IsiIci),
        ("rake-isi-ici", Self::RakeIsiIci),
    ];

    /// What `--receiver` asks for.
    pub fn from_params(params: &Params) -> Result<Self> {
        Ok(params.choice(Self::FLAG.name, &Self::NAMES)?.unwrap_or(Self::RakeIsiIci))
    }

    /// The tap of `channel` at which a chip is taken to arrive.
    fn cursor(self, channel: &[Complex32]) -> usize {
        let worth = |cursor: usize| -> f32 {
            let weight = |tap: usize| match (self, tap.checked_sub(cursor)) {
                (Self::IsiIci, Some(late)) => CHIPS.saturating_sub(late) as f32,
                // Nothing cancels what comes early.
                (Self::IsiIci, None) => -4.0 * CHIPS as f32,
                (Self::RakeIsi | Self::RakeIsiIci, None) => -1.0,
                (_, late) => f32::from(late.is_some_and(|late| late < FINGERS)),
            };
            channel.iter().enumerate().map(|(tap, gain)| weight(tap) * gain.norm_sqr()).sum()
        };
        (0..channel.len()).max_by(|&a, &b| worth(a).total_cmp(&worth(b))).unwrap_or(0)
    }
}

/// A receiver's coefficients for one channel.
#[derive(Clone, Debug)]
pub struct Equaliser {
    pub(super) fingers: [Complex32; FINGERS],
    /// What a decided chip of phase 0 adds to each chip after it.
    pub(super) feedback: [Complex32; FEEDBACK],
    pub(super) bonus: [f32; BASES],
    /// A matched filter that stops at the end of each word.
    within: Option<[Complex32; CHIPS]>,
    /// Whether values are whole and saturate, as in the cores.
    fixed: bool,
    cursor: usize,
    gain: f32,
}

impl Equaliser {
    /// Fixed point, with every coefficient zero.
    pub(super) fn blank() -> Self {
        Self {
            fingers: [Complex32::ZERO; FINGERS],
            feedback: [Complex32::ZERO; FEEDBACK],
            bonus: [0.0; BASES],
            within: None,
            fixed: true,
            cursor: 0,
            gain: 1.0,
        }
    }

    /// The receiver for `channel`, whose taps are a chip apart, in fixed or floating point.
    pub fn new(kind: Kind, channel: &[Complex32], fixed: bool) -> Self {
        let size = |taps: &[Complex32]| {
            taps.iter().map(Complex32::norm_sqr).sum::<f32>().sqrt().max(f32::MIN_POSITIVE.sqrt())
        };
        let (cursor, gain) = (kind.cursor(channel), LEVEL / size(channel));
        let mut this = Self { fixed, cursor, gain, ..Self::blank() };
        let tap = |late: isize| {
            let found = cursor.checked_add_signed(late).and_then(|index| channel.get(index));
            found.map_or(Complex32::ZERO, |tap| tap * gain)
        };
        let near: [Complex32; CHIPS] = from_fn(|late| tap(late as isize));
        let matched = |late: usize, taps| near[late].conj() * (TOP / size(&near[..taps]));
        if kind == Kind::IsiIci {
            this.fingers[0] = TOP.into();
            this.within = Some(from_fn(|late| this.limited(matched(late, CHIPS))));
        } else {
            this.fingers = from_fn(|late| this.limited(matched(late, FINGERS)));
        }
        let fingers = this.fingers;
        let response = |late: isize| -> Complex32 {
            (late..).zip(fingers).map(|(late, finger)| finger * tap(late) / UNIT).sum()
        };
        if kind != Kind::Rake {
            this.feedback = from_fn(|i| this.limited(-response(i as isize + 1) * chip(0)));
        }
        if matches!(kind, Kind::IsiIci | Kind::RakeIsiIci) {
            let responses: [Complex32; 2 * CHIPS] =
                from_fn(|i| response(i as isize - CHIPS as isize));
            let energies: [f32; BASES] = from_fn(|base| {
                let sent = Word { base: base as u8, phase: 0 }.chips();
                let heard =
                    from_fn(|k| (0..CHIPS).map(|i| responses[CHIPS + k - i] * sent[i]).sum());
                correlation(&this.shaped(heard), &sent).re
            });
            let most = energies.into_iter().fold(f32::MIN, f32::max);
            this.bonus = energies.map(|energy| (most - energy) / 2.0);
            if fixed {
                this.bonus = this.bonus.map(|it| it.round().min(((1 << BONUS_BITS) - 1) as f32));
            }
        }
        this
    }

    fn limited(&self, value: Complex32) -> Complex32 {
        let part = |part: f32| part.round().clamp(-TOP, TOP);
        if self.fixed { Complex32::new(part(value.re), part(value.im)) } else { value }
    }

    fn filtered(&self, taps: &[Complex32], samples: &[Complex32]) -> Complex32 {
        let sum = taps.iter().zip(samples).map(|(a, b)| a * b).sum::<Complex32>() / UNIT;
        if self.fixed {
            Complex32::new((sum.re + 0.5).floor(), (sum.im + 0.5).floor())
        } else {
            sum
        }
    }

    fn shaped(&self, chips: [Complex32; CHIPS]) -> [Complex32; CHIPS] {
        self.within.map_or(chips, |taps| from_fn(|k| self.filtered(&taps, &chips[k..])))
    }

    /// The receiver's input for `words` words, of which the first chip entered the channel at the
    /// time of `received[0]`.
    pub fn input(&self, received: &[Complex32], words: usize) -> Vec<Complex32> {
        let sample = |index| received.get(self.cursor + index).copied().unwrap_or_default();
        (0..CHIPS * words + FINGERS - 1).map(|i| self.limited(sample(i) * self.gain)).collect()
    }

    /// Searches one word, turned by `turn`, and brings `echoes` up to date. Also returns the
    /// correlation with the word that is fed back.
    pub(super) fn step(
        &self,
        spec: &Spec,
        input: &[Complex32],
        turn: Complex32,
        echoes: &mut [Complex32; FEEDBACK],
    ) -> (Best, Complex32) {
        let clean = |k| self.limited(self.filtered(&self.fingers, &input[k..]) * turn + echoes[k]);
        let chips = self.shaped(from_fn(clean));
        let best = spec.search(&chips, &self.bonus);
        let word = best[usize::from(best[1].0 > best[0].0)].1;
        for phase in word.phases() {
            let later = |i: usize| echoes.get(i + 1).copied().unwrap_or_default();
            *echoes = from_fn(|i| later(i) + turned(self.feedback[i], phase));
        }
        (best, correlation(&chips, &word.chips()))
    }

    /// The message in an [`input`](Self::input).
    pub fn decode(&self, spec: &Spec, input: &[Complex32]) -> Vec<u8> {
        let mut echoes = [Complex32::ZERO; FEEDBACK];
        let windows = input.windows(CHIPS + FINGERS - 1).step_by(CHIPS);
        let found = windows.map(|window| self.step(spec, window, Complex32::ONE, &mut echoes).0);
        spec.message(&found.collect::<Vec<_>>())
    }

    /// Follows the carrier through `words` words by trial decisions, and takes it out of `received`.
    pub fn track(&self, spec: &Spec, received: &mut [Complex32], words: usize) {
        let input = self.input(received, words);
        let (mut echoes, mut phase, mut drift) = ([Complex32::ZERO; FEEDBACK], 0.0f32, 0.0);
        let mut windows = input.windows(CHIPS + FINGERS - 1).step_by(CHIPS);
        let first = self.cursor.min(received.len());
        for samples in received[first..].chunks_mut(CHIPS) {
            let turn = Complex32::cis(-phase);
            samples.iter_mut().for_each(|sample| *sample *= turn);
            if let Some(window) = windows.next() {
                let error = self.step(spec, window, turn, &mut echoes).1.arg();
                drift += LOOP[1] * error;
                phase += LOOP[0] * error + drift;
            }
        }
    }
}

fn correlation(heard: &[Complex32; CHIPS], sent: &[Complex32; CHIPS]) -> Complex32 {
    heard.iter().zip(sent).map(|(heard, sent)| heard * sent.conj()).sum()
}
