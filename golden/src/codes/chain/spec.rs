//! A chain's stages, and the check that they fit together.

use crate::codes::{gain, marker};
use crate::{Code, Error, Quantiser, Result, engine::Engine};
use std::{any::Any, sync::Arc};

/// One code of a chain.
#[derive(Clone)]
#[non_exhaustive]
pub struct Stage {
    /// What errors call it.
    pub name: String,
    /// The code. One that keeps values soft must give them as wide as the stage before it takes them.
    pub code: Arc<dyn Code>,
    /// The same for a receiver, if that must be told the length of the frames that it decodes.
    pub receiving: Option<Arc<dyn Code>>,
    /// The same for a receiver that is told where the stream begins, if that differs.
    pub aligned: Option<Arc<dyn Code>>,
    /// Whether its corrections count towards a frame's.
    pub counts: bool,
    /// Whether its decoder can tell that a frame is wrong.
    pub checks: bool,
}

impl Stage {
    /// What `stages`, one after another, make of so many `bits`.
    pub fn bits_after<'a>(
        stages: impl IntoIterator<Item = &'a Self>,
        bits: usize,
    ) -> Result<usize> {
        stages.into_iter().try_fold(bits, |bits, stage| stage.code.coded_bits(bits))
    }

    /// A stage that neither counts nor checks.
    pub fn new(name: String, code: Arc<dyn Code>) -> Self {
        Self { name, code, receiving: None, aligned: None, counts: false, checks: false }
    }

    /// The code that decodes its frames.
    pub fn decoder(&self) -> &dyn Code {
        self.receiving.as_ref().unwrap_or(&self.code).as_ref()
    }

    pub(super) fn as_spec<S: Code>(&self) -> Option<&S> {
        (self.code.as_ref() as &dyn Any).downcast_ref()
    }

    /// Whether it is the gain control, of which a transmitter has no part.
    pub fn is_gain(&self) -> bool {
        self.as_spec::<gain::Spec>().is_some()
    }

    /// Whether its decoder gives soft values.
    pub fn keeps_soft(&self) -> bool {
        self.as_spec::<marker::Spec>().is_some() || self.code.relay_model().is_some()
    }

    /// How many bits it sends for the `bits` that `source` gives it.
    pub fn length_after(&self, bits: usize, source: &str) -> Result<usize> {
        let misfit =
            || Error::input(format!("{source} gives {bits} bits, which {} cannot take", self.name));
        let wanted = self.code.padded_bits(bits);
        if wanted != bits {
            return Err(misfit().note(format!("it takes {wanted}")));
        } else if !self.code.takes_any_message() {
            return Err(misfit().note("it lacks some messages"));
        }
        self.code.coded_bits(bits).map_err(|why| misfit().note(why.to_string()))
    }

    /// What its decoder's values are like, if it passes them to a decoder that takes `later` ones.
    pub fn quantiser_before(&self, later: Quantiser) -> Quantiser {
        if self.keeps_soft() && !self.is_gain() { later } else { self.code.quantiser() }
    }
}

/// A validated chain.
#[derive(Clone)]
pub struct Spec {
    stages: Vec<Stage>,
    /// The bits of the longest frame before each stage up to the marker, and after the last of those.
    lengths: Vec<usize>,
    variable: bool,
    cutter: Option<(usize, Stage)>,
}

impl Spec {
    /// The most stages in a chain.
    pub const MOST_STAGES: usize = 16;

    /// A chain for messages of `frame_bytes`, or of up to that many if it is `variable`.
    ///
    /// The first stage of a variable chain sends the length. Its receiver decodes as many values as
    /// the longest frame has, and a `cutter` finds the true end just before the stage of that index.
    pub fn new(
        frame_bytes: usize,
        stages: Vec<Stage>,
        variable: bool,
        cutter: Option<(usize, Stage)>,
    ) -> Result<Self> {
        if !(1..=Self::MOST_STAGES).contains(&stages.len()) {
            return Err(Error::input(format!(
                "a chain has from 1 to {} stages",
                Self::MOST_STAGES
            )));
        }
        let marker = stages.iter().position(|stage| stage.as_spec::<marker::Spec>().is_some());
        let (mut lengths, mut source) = (vec![8 * frame_bytes], "the message");
        for stage in &stages[..marker.unwrap_or(stages.len())] {
            lengths.push(stage.length_after(lengths[lengths.len() - 1], source)?);
            source = &stage.name;
        }
        for stage in marker.iter().flat_map(|&marker| &stages[marker + 1..]) {
            let receives = stage.code.endless_decoder(Engine::Model).is_some()
                || stage.code.relay_model().is_some();
            if stage.code.endless_encoder().is_none() || !receives {
                let marker = &stages[lengths.len() - 1].name;
                return Err(Error::input(format!("{} cannot follow {marker}", stage.name))
                    .note("a receiver undoes it before it knows where frames begin, so it must work on an endless stream")
                    .help("move it before the marker; or, for a convolutional code, set termination = \"stream\""));
            }
        }
        Ok(Self { stages, lengths, variable, cutter })
    }

    /// Every stage, in the order of sending.
    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// The stages that take frames.
    pub fn frame_stages(&self) -> &[Stage] {
        &self.stages[..self.lengths.len() - 1]
    }

    /// The marker, if there is one.
    pub fn marker(&self) -> Option<&marker::Spec> {
        self.stages.get(self.lengths.len() - 1)?.as_spec()
    }

    /// The stages after the marker.
    pub fn stream_stages(&self) -> &[Stage] {
        self.stages.get(self.lengths.len()..).unwrap_or_default()
    }

    /// The bits of the longest frame before each of the [`frame_stages`](Self::frame_stages), and after the last.
    pub fn lengths(&self) -> &[usize] {
        &self.lengths
    }

    /// The bits in the longest message.
    pub fn frame_bits(&self) -> usize {
        self.lengths[0]
    }

    /// Whether a message may be shorter than that.
    pub fn is_variable(&self) -> bool {
        self.variable
    }

    /// The bits that a message may have.
    pub fn message_lengths(&self) -> impl DoubleEndedIterator<Item = usize> + use<> {
        let most = self.frame_bits() / 8;
        (if self.variable { 1 } else { most }..=most).map(|bytes| 8 * bytes)
    }

    /// The stage that finds a frame's end, with the index of the stage that it feeds.
    pub fn cutter(&self) -> Option<&(usize, Stage)> {
        self.cutter.as_ref()
    }

    /// Whether its receiver finds the level of its input.
    pub fn finds_level(&self) -> bool {
        self.stages[self.stages.len() - 1].is_gain()
    }

    /// Whether any stage can tell that a frame is wrong.
    pub fn checks(&self) -> bool {
        self.stages.iter().any(|stage| stage.checks)
    }

    pub(super) fn input(&self) -> Quantiser {
        self.stages
            .iter()
            .fold(Quantiser::new(1, 1.0), |later, stage| stage.quantiser_before(later))
    }

    /// The bits of a message's frame with its marker, before any stage that takes a stream.
    pub fn framed_bits(&self, message_bits: usize) -> Result<usize> {
        let framed = &self.stages[..self.stages.len() - self.stream_stages().len()];
        Stage::bits_after(framed, message_bits)
    }

    /// The channel's values for each bit that the marker's stage sends.
    pub fn values_per_bit(&self) -> f64 {
        // A multiple of every usual puncturing period and symbol.
        const BITS: usize = 40_320;
        let rate =
            |stage: &Stage| match (stage.code.coded_bits(BITS), stage.code.coded_bits(2 * BITS)) {
                (Ok(one), Ok(two)) => (two - one) as f64 / BITS as f64,
                _ => 1.0,
            };
        self.stream_stages().iter().map(rate).product()
    }

    pub(super) fn require(&self, bits: usize) -> Result<()> {
        let most = self.frame_bits();
        if bits == most || (self.variable && (8..most).contains(&bits) && bits.is_multiple_of(8)) {
            return Ok(());
        }
        let range = if self.variable { "from 1 to " } else { "" };
        Err(Error::input(format!("a message has {range}{} whole bytes, not {bits} bits", most / 8))
            .note("frame-bytes sets its length"))
    }
}
