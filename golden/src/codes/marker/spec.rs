//! A marker's parameters, and one frame whose place is known.

use crate::{
    Code, Decoded, Error, MAX_FRAME_BITS, Quantiser, Result, bits,
    config::{optional, within},
};

/// The share of places in random bits that may pass for a marker, in either polarity: while
/// searching, where a marker is due, and inside a frame whose length varies.
const FALSE_IN_SEARCH: f64 = 1.0 / 32_768.0;
const FALSE_WHEN_DUE: f64 = 0.01;
const FALSE_IN_FRAME: f64 = 5e-7;

/// What shows that a marker inside a frame of varying length is the next frame's, and not data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// The `values` before it alternate, but for at most `wrong` of them.
    Preamble {
        /// An even number, 16 to 24.
        values: usize,
        /// Under a quarter of those.
        wrong: usize,
    },
    /// It has at most this many wrong bits, and lies wholly after the frame's first value.
    Clean(usize),
}

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The marker. Its top bit is sent first.
    pub word: u64,
    /// Its length, 8 to 64 bits in whole hexadecimal digits.
    pub word_bits: usize,
    /// Wrong bits that the search forgives, up to a quarter of the word. Without it, the most with
    /// which random bits pass at no more than one place in 32,768.
    pub tolerance: Option<usize>,
    /// Alternating bits before the marker, starting with a 1.
    pub preamble_bits: usize,
    /// Values that follow each marker, at least 4.
    pub span: usize,
    /// Whether a frame may be shorter than `span`.
    pub variable: bool,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
}

impl Config {
    /// The marker `word` of `word_bits`, before frames of 160 hard decisions.
    pub fn new(word: u64, word_bits: usize) -> Self {
        Self {
            word,
            word_bits,
            tolerance: None,
            preamble_bits: 0,
            span: 160,
            variable: false,
            soft_bits: 1,
        }
    }
}

/// A marker, and the frames that it stands before.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spec {
    word: u64,
    word_bits: usize,
    tolerance: usize,
    due_tolerance: usize,
    preamble: usize,
    span: usize,
    variable: bool,
    quantiser: Quantiser,
}

/// The most wrong bits with which no more than `share` of all words pass in either polarity.
fn forgivable(word_bits: usize, share: f64) -> usize {
    let (mut term, mut sum) = (2.0 * 0.5_f64.powi(word_bits as i32), 0.0);
    let passes = |&errors: &usize| {
        sum += term;
        term *= (word_bits - errors) as f64 / (errors + 1) as f64;
        sum <= share
    };
    (0..word_bits).take_while(passes).last().unwrap_or(0)
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let (word, word_bits) = (config.word, within("word_bits", config.word_bits, 8..=64)?);
        if !word_bits.is_multiple_of(4) {
            return Err(Error::input(format!("`word_bits` is {word_bits}, not a multiple of 4")));
        }
        if bits::width_of(word as usize) > word_bits {
            return Err(Error::input(format!("`word` {word:X} has more than {word_bits} bits")));
        }
        let tolerance = optional("tolerance", config.tolerance, 0..=word_bits / 4)?
            .unwrap_or_else(|| forgivable(word_bits, FALSE_IN_SEARCH));
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        Ok(Self {
            word,
            word_bits,
            tolerance,
            due_tolerance: tolerance.max(forgivable(word_bits, FALSE_WHEN_DUE)),
            preamble: within("preamble_bits", config.preamble_bits, 0..=65_536)?,
            span: within("span", config.span, 4..=MAX_FRAME_BITS)?,
            variable: config.variable,
            quantiser: Quantiser::for_noise(soft_bits, 0.5).keeping_signs(),
        })
    }

    /// The marker, with the bit that is sent first on top.
    pub fn word(&self) -> u64 {
        self.word
    }

    /// The marker's length.
    pub fn word_bits(&self) -> usize {
        self.word_bits
    }

    /// Wrong bits that the search forgives.
    pub fn tolerance(&self) -> usize {
        self.tolerance
    }

    /// Wrong bits that are forgiven where a marker is due.
    pub fn due_tolerance(&self) -> usize {
        self.due_tolerance
    }

    /// Alternating bits before the marker.
    pub fn preamble(&self) -> usize {
        self.preamble
    }

    /// Values that follow each marker.
    pub fn span(&self) -> usize {
        self.span
    }

    /// Whether a frame may be shorter than the [`span`](Self::span).
    pub fn is_variable(&self) -> bool {
        self.variable
    }

    /// What a marker needs to end an open frame, if frames are variable.
    pub fn proof(&self) -> Option<Proof> {
        let values = self.preamble.min(24) / 2 * 2;
        self.variable.then(|| match values {
            16.. => Proof::Preamble { values, wrong: values / 4 - 1 },
            _ => Proof::Clean(self.tolerance.min(forgivable(self.word_bits, FALSE_IN_FRAME))),
        })
    }

    /// Values from one marker to the next, when frames follow each other with no gap.
    pub fn period(&self) -> usize {
        self.lead_bits() + self.span
    }

    /// What is sent before each frame: the preamble and the word.
    pub fn lead(&self) -> Vec<u8> {
        let preamble = (0..self.preamble).map(|index| u8::from(index % 2 == 0));
        preamble.chain((0..self.word_bits).rev().map(|bit| (self.word >> bit & 1) as u8)).collect()
    }

    fn lead_bits(&self) -> usize {
        self.preamble + self.word_bits
    }

    /// The wrong bits among the latest of `signs` in the polarity that has fewer, and whether that
    /// is the inverted one. The newest is the lowest.
    pub(super) fn compare(&self, signs: u64) -> (usize, bool) {
        let wrong = ((signs ^ self.word) << (64 - self.word_bits)).count_ones() as usize;
        (wrong.min(self.word_bits - wrong), 2 * wrong > self.word_bits)
    }

    /// A value in the other polarity. The most negative one of the wire saturates.
    pub(super) fn negated(&self, value: f32) -> f32 {
        let (least, most) = self.quantiser.range().into_inner();
        if value == f32::from(least) { most.into() } else { -value }
    }

    fn strip(&self, soft: &[f32]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let (lead, frame) = soft.split_at(self.lead_bits());
        let signs = lead.iter().fold(0, |signs, &value| signs << 1 | u64::from(value < 0.0));
        let (errors, inverted) = self.compare(signs);
        let polarity = bits::antipodal(inverted.into());
        let wrong = |&(bit, value): &(u8, &f32)| polarity * bits::antipodal(bit) * value < 0.0;
        Ok(Decoded {
            bits: frame.iter().map(|value| u8::from(polarity * value < 0.0)).collect(),
            corrected: self.lead().into_iter().zip(lead).filter(wrong).count(),
            failed: errors > self.due_tolerance,
        })
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        Ok(self.lead_bits() + crate::codes::uncoded::whole(info_bits, 1)?)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let lead = self.lead_bits();
        if coded_bits <= lead {
            return Err(Error::input(format!("{coded_bits} values are too few for a frame"))
                .note(format!("the preamble and the marker alone take {lead}")));
        }
        self.coded_bits(coded_bits - lead).map(|_| coded_bits - lead)
    }

    fn default_frame_bits(&self) -> usize {
        self.span
    }

    fn top_bit_first(&self) -> bool {
        true
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        Ok([&self.lead(), message].concat())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.strip(soft)
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.strip(&soft.iter().map(|&value| value.into()).collect::<Vec<f32>>())
    }
}
