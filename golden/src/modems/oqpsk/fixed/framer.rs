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
    design: Design,
    pub stage: Stage,
    /// Whether the detector's score was that of a strong signal, and whether a symbol has been
    /// judged since.
    pub strong: bool,
    pub has_judged: bool,
    /// Whether the tracker may follow its own decisions: after a clean symbol of preamble, or the SFD.
    pub confident: bool,
    /// Symbols for which a new preamble may still end the frame.
    pub shaken: usize,
    /// Symbols of a coded payload that must still pass before it gives way.
    pub settling: usize,
    /// The latest symbols that had no doubtful chip, up to a clean run.
    clean: usize,
    /// The level when the SFD was found.
    rssi: u8,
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
    pub fn new(design: Design, payload: Option<PayloadLengths>) -> Self {
        let word = |symbol: usize| {
            let chips = design.band.spread([symbol as u8]);
            std::array::from_fn(|chip| chips.get(chip).map_or(0, |&it| 2 * i16::from(it) - 1))
        };
        Self {
            design,
            stage: Stage::Idle,
            strong: false,
            has_judged: false,
            confident: false,
            shaken: 0,
            settling: 0,
            clean: 0,
            rssi: 0,
            remaining: 0,
            payload,
            words: std::array::from_fn(word),
            chips: Chips::default(),
            since: design.verdict_lag(),
            previous: Fits::default(),
            header: Vec::new(),
            doubt: 0,
            least: 0,
            pending: VecDeque::new(),
            whitening: 0,
        }
    }

    pub fn restart(&mut self, strong: bool) {
        (self.strong, self.has_judged, self.confident) = (strong, false, false);
        (self.shaken, self.clean) = (0, 0);
        (self.stage, self.since, self.doubt) = (Stage::Preamble, self.design.verdict_lag(), 0);
        self.header.clear();
        self.pending.clear();
        self.whitening = frame::WHITENING_SEED;
    }

    pub fn take(&mut self, chips: Chips) {
        (self.chips, self.since) = (chips, 0);
        self.settling = match self.stage {
            Stage::Chips => self.settling.saturating_sub(1),
            _ => self.design.settling_symbols(),
        };
    }

    /// Starts a sample's work. Returns whether the verdict on a symbol is due.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        self.since += 1;
        self.since == self.design.verdict_lag() && self.stage != Stage::Chips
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
        let chip = self.since.wrapping_sub(1 + REPLAY_LAG);
        let value = match self.pending.pop_front() {
            Some(value) => value,
            None if self.stage == Stage::Chips && chip < self.design.chips() => {
                self.soft_chip(chip)
            }
            None => return None,
        };
        self.remaining -= 1;
        if self.remaining == 0 {
            self.stage = Stage::Idle;
        }
        Some(Nibble { value, last: self.remaining == 0 })
    }

    fn soft_chip(&mut self, number: usize) -> u8 {
        let (chip, mask) = (self.chips[0][number], self.whitening & 1);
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

    /// Judges the latest symbol, which the tracker ended at `age`. Returns whether the tracker is to
    /// try again, since the preamble has not begun.
    pub fn verdict(&mut self, age: usize, readings: Readings) -> bool {
        let (fits, chips) = (self.correlate(self.chips[0]), &self.chips[0][..self.design.chips()]);
        let is_clean =
            chips.iter().all(|&chip| i32::from(chip ^ chip >> 7) >= self.design.trust[0]);
        let mass: i32 = chips.iter().map(|&chip| i32::from(chip).abs()).sum();
        let was_clean = self.clean == self.design.clean_run;
        self.clean = if is_clean { self.clean + usize::from(!was_clean) } else { 0 };
        (self.has_judged, self.shaken) = (true, self.shaken.saturating_sub(1));
        if self.stage == Stage::Preamble {
            return self.seek_sfd(fits, age, is_clean, readings.rssi);
        }
        let may_invert = self.stage == Stage::Header && self.payload.is_some();
        let (fit, symbol) = best(&if may_invert { fits.map(i32::abs) } else { fits });
        if fit < self.least || was_clean && mass - fit >= MARRED {
            self.shaken = SHAKEN_SYMBOLS;
        }
        self.weigh(fit < self.least, MOST_DOUBT);
        match self.stage {
            Stage::Header => {
                self.header.push(fits);
                if self.header.len() == 2 + EXTENSION_SYMBOLS {
                    let readings = Readings { rssi: self.rssi, ..readings };
                    self.stage = self.open_record(readings).unwrap_or(Stage::Idle);
                }
            }
            Stage::Symbols => self.pending.push_back(symbol),
            _ => {}
        }
        false
    }

    /// A young tracker may have started on the end of another signal, so it finds no SFD.
    fn seek_sfd(&mut self, fits: Fits, age: usize, is_clean: bool, rssi: u8) -> bool {
        let previous = std::mem::replace(&mut self.previous, fits);
        let (more, sfd) = (fits[0].max(fits[7]), previous[7] + fits[0xA]);
        if age >= OPEN_SYMBOLS && sfd >= self.design.least_sfd && sfd > previous[0] + more {
            (self.stage, self.doubt, self.least) = (Stage::Header, 0, sfd / 4);
            (self.confident, self.rssi) = (true, rssi);
            return false;
        }
        let weak = more < self.design.least_preamble[usize::from(self.strong)];
        if weak && self.confident {
            self.shaken = SHAKEN_SYMBOLS;
        }
        let is_fresh = age <= self.design.fresh_symbols;
        self.confident = !weak && (self.confident || is_clean && !is_fresh);
        self.weigh(weak, MOST_PREAMBLE_DOUBT);
        weak && self.strong && is_fresh
    }

    fn weigh(&mut self, weak: bool, most: usize) {
        self.doubt = if weak { self.doubt + 1 } else { self.doubt.saturating_sub(1) };
        if self.doubt == most {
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
        let margin = quality - self.design.least_header;
        if margin < 0 || usize::from(bytes) < MIN_PSDU_BYTES {
            return None;
        }
        let lqi = (margin >> self.design.quality_shift()).min(255) as u8;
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
