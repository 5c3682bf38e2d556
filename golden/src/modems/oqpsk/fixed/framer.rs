//! From symbols of soft chips to records: despreading, the SFD, the header, and loss of signal.

use super::tracker::Chips;
use crate::modems::oqpsk::{
    SYMBOL_CHIPS,
    design::*,
    frame::{self, EXTENSION_SYMBOLS, Extension, MAX_PSDU_BYTES, MIN_PSDU_BYTES},
};
use crate::modems::pn9;
use std::collections::VecDeque;

/// A nibble of a record: the report, then the PSDU or the soft chips of a coded one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Nibble {
    /// Its four bits.
    pub value: u8,
    /// Whether it completes the record.
    pub last: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Idle,
    Preamble,
    Header,
    Symbols,
    Chips,
}

/// What the receiver knows of the signal, for the report.
#[derive(Clone, Copy)]
pub struct Readings {
    pub rssi: u8,
    pub cfo: u8,
    pub time: u32,
}

type Fits = [i32; 16];

pub struct Framer {
    pub stage: Stage,
    /// Nibbles that the record still lacks.
    pub remaining: usize,
    payload: Option<PayloadLengths>,
    words: [[i16; SYMBOL_CHIPS]; 16],
    /// The latest symbol, and the samples since its end.
    chips: Chips,
    since: usize,
    /// The correlations of the preamble's last symbol, and of each in the header.
    previous: Fits,
    header: Vec<Fits>,
    /// Weak symbols, less strong ones.
    pub doubt: usize,
    /// A later symbol that correlates less than half as well as the SFD's is weak.
    least: i32,
    pending: VecDeque<u8>,
    whitening: u16,
}

/// The best of `fits` and its symbol. Ties go to the first of 0, 8, 1, 9 and so on.
fn best(fits: &Fits) -> (i32, u8) {
    let ranked = (0..16u8).map(|rank| rank / 2 + rank % 2 * 8);
    let each = ranked.map(|symbol| (fits[usize::from(symbol)], symbol));
    each.fold((i32::MIN, 0), |best, next| if next.0 > best.0 { next } else { best })
}

impl Framer {
    pub fn new(payload: Option<PayloadLengths>) -> Self {
        let word = |symbol: usize| {
            let chips = frame::spread([symbol as u8]);
            std::array::from_fn(|chip| 2 * i16::from(chips[chip]) - 1)
        };
        Self {
            stage: Stage::Idle,
            remaining: 0,
            payload,
            words: std::array::from_fn(word),
            chips: Chips::default(),
            since: VERDICT_LAG,
            previous: Fits::default(),
            header: Vec::new(),
            doubt: 0,
            least: 0,
            pending: VecDeque::new(),
            whitening: 0,
        }
    }

    pub fn restart(&mut self) {
        (self.stage, self.since, self.doubt) = (Stage::Preamble, VERDICT_LAG, 0);
        self.header.clear();
        self.pending.clear();
        self.whitening = frame::WHITENING_SEED;
    }

    pub fn take(&mut self, chips: Chips) {
        (self.chips, self.since) = (chips, 0);
    }

    /// Starts a sample's work. Returns whether the verdict on a symbol is due.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        self.since += 1;
        self.since == VERDICT_LAG && self.stage != Stage::Chips
    }

    /// What lay across the word, upright or inverted, that fits the latest symbol best.
    pub fn phase_error(&self) -> Option<i32> {
        self.payload.as_ref()?;
        let [fits, across] = self.chips.map(|chips| self.correlate(chips));
        let symbol = usize::from(best(&fits.map(i32::abs)).1);
        Some(if fits[symbol] < 0 { -across[symbol] } else { across[symbol] })
    }

    /// Ends a sample's work, with at most one nibble.
    #[inline(always)]
    pub fn write(&mut self) -> Option<Nibble> {
        let value = match self.pending.pop_front() {
            Some(value) => value,
            None if self.stage == Stage::Chips && self.since <= SYMBOL_CHIPS => self.soft_chip(),
            None => return None,
        };
        self.remaining -= 1;
        if self.remaining == 0 {
            self.stage = Stage::Idle;
        }
        Some(Nibble { value, last: self.remaining == 0 })
    }

    fn soft_chip(&mut self) -> u8 {
        let (chip, mask) = (self.chips[0][self.since - 1], self.whitening & 1);
        self.whitening = pn9::step(self.whitening);
        let soft = ((if mask == 1 { chip } else { -chip }) + 2) >> 2;
        soft.min(7) as u8 & 15
    }

    fn correlate(&self, chips: [i8; SYMBOL_CHIPS]) -> Fits {
        let fit = |word: &[i16; SYMBOL_CHIPS]| {
            let terms = word.iter().zip(chips).map(|(sign, chip)| sign.wrapping_mul(chip.into()));
            i32::from(terms.fold(0, i16::wrapping_add))
        };
        self.words.each_ref().map(fit)
    }

    /// A `young` tracker may have started on the end of another signal, so it finds no SFD.
    pub fn verdict(&mut self, young: bool, readings: Readings) {
        let fits = self.correlate(self.chips[0]);
        match self.stage {
            Stage::Preamble => {
                let more = fits[0].max(fits[7]);
                let previous = std::mem::replace(&mut self.previous, fits);
                let sfd = previous[7] + fits[0xA];
                if !young && sfd >= LEAST_SFD && sfd > previous[0] + more {
                    (self.stage, self.doubt, self.least) = (Stage::Header, 0, sfd / 4);
                } else {
                    self.weigh(more < LEAST_PREAMBLE);
                }
            }
            Stage::Header => {
                let sizes = if self.payload.is_some() { fits.map(i32::abs) } else { fits };
                self.weigh(best(&sizes).0 < self.least);
                self.header.push(fits);
                if self.stage == Stage::Header && self.header.len() == 2 + EXTENSION_SYMBOLS {
                    self.stage = self.open_record(readings).unwrap_or(Stage::Idle);
                }
            }
            Stage::Symbols => {
                let (fit, symbol) = best(&fits);
                self.weigh(fit < self.least);
                self.pending.extend((self.stage == Stage::Symbols).then_some(symbol));
            }
            Stage::Idle | Stage::Chips => {}
        }
    }

    fn weigh(&mut self, weak: bool) {
        self.doubt = if weak { self.doubt + 1 } else { self.doubt.saturating_sub(1) };
        if self.doubt == MOST_DOUBT {
            self.stage = Stage::Idle;
        }
    }

    /// Reads the six symbols after the PHR both as a PSDU and as an extension, and takes the better.
    fn open_record(&mut self, readings: Readings) -> Option<Stage> {
        let singles: Vec<(i32, u8)> = self.header.iter().map(best).collect();
        let pairs: [(i32, u8); 3] = std::array::from_fn(|n| {
            best(&std::array::from_fn(|k| -self.header[2 * n + 2][k] - self.header[2 * n + 3][k]))
        });
        let total = |fits: &[(i32, u8)]| fits.iter().map(|fit| fit.0).sum::<i32>();
        let coded = self.payload.as_ref().filter(|_| total(&pairs) > total(&singles[2..]));
        let (quality, bytes, nibbles) = if let Some(payload) = coded {
            let Extension { bytes, code } = Extension::from_symbols(pairs.map(|pair| pair.1));
            let bytes = bytes & MAX_PSDU_BYTES as u8;
            let chips = payload.chips[usize::from(bytes)];
            (total(&pairs), bytes, (code == payload.number && chips > 0).then_some(chips)?)
        } else {
            let bytes = (singles[0].1 | singles[1].1 << 4) & MAX_PSDU_BYTES as u8;
            (total(&singles[2..]), bytes, 2 * usize::from(bytes))
        };
        if quality < LEAST_HEADER || usize::from(bytes) < MIN_PSDU_BYTES {
            return None;
        }
        let lqi = ((quality - LEAST_HEADER) >> 2).min(255) as u8;
        let [t0, t1, t2, _] = readings.time.to_le_bytes();
        let first = bytes | u8::from(coded.is_some()) << 7;
        self.pending.extend(frame::nibbles(&[
            first,
            readings.rssi,
            lqi,
            readings.cfo,
            t0,
            t1,
            t2,
            0,
        ]));
        self.remaining = 2 * REPORT_BYTES + nibbles;
        if coded.is_some() {
            return Some(Stage::Chips);
        }
        self.pending.extend(singles[2..].iter().map(|single| single.1));
        Some(Stage::Symbols)
    }
}
