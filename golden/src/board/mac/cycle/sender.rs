//! A frame's way to the transmitter and onto the air, and the spacing after it.

use crate::board::mac::{SHORT_PSDU_BYTES, SPACING_SYMBOLS};
use crate::stream::Beat;
use std::collections::VecDeque;

/// Clocks before each byte shows.
const BYTE_LEAD: usize = 2;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Step {
    #[default]
    Idle,
    /// Clocks until the next byte shows.
    Feed(usize),
    Hold,
    Go,
    Wait,
}

#[derive(Default)]
pub struct Sender {
    step: Step,
    bytes: VecDeque<u8>,
    user: u8,
    is_ack: bool,
    /// The length of the PSDU that sets the next spacing.
    psdu_bytes: usize,
    /// Ends of symbols that must still pass.
    spacing: usize,
}

impl Sender {
    pub fn is_idle(&self) -> bool {
        self.step == Step::Idle
    }

    pub fn is_spaced(&self) -> bool {
        self.is_idle() && self.spacing == 0
    }

    pub fn is_answering(&self) -> bool {
        self.is_ack && !self.is_idle()
    }

    pub fn is_feeding(&self) -> bool {
        matches!(self.step, Step::Feed(_))
    }

    pub fn is_waiting(&self) -> bool {
        self.step == Step::Wait
    }

    pub fn lets_go(&self) -> bool {
        self.step == Step::Go
    }

    pub fn byte(&self) -> Option<Beat> {
        let byte = self.bytes.front().filter(|_| self.step == Step::Feed(0))?;
        Some(Beat { user: self.user.into(), ..Beat::new(u64::from(*byte), self.bytes.len() == 1) })
    }

    pub fn send(&mut self, frame: &[u8], user: u8) {
        (self.step, self.bytes, self.user) = (Step::Feed(BYTE_LEAD), frame.to_vec().into(), user);
        (self.is_ack, self.psdu_bytes) = (false, frame.len() + 2);
    }

    /// Acknowledges a frame, which may be `long`.
    pub fn answer(&mut self, frame: [u8; 3], user: u8, long: bool) {
        self.send(&frame, user);
        (self.is_ack, self.psdu_bytes) = (true, SHORT_PSDU_BYTES + usize::from(long));
    }

    pub fn space_after(&mut self, psdu_bytes: usize) {
        self.spacing = SPACING_SYMBOLS[usize::from(psdu_bytes > SHORT_PSDU_BYTES)];
    }

    /// One clock, on which the sinks of bytes and of the go may be ready. Returns the front end's word on
    /// a frame of the host's.
    pub fn clock(
        &mut self,
        [takes_byte, takes_go]: [bool; 2],
        word: Option<Beat>,
        symbol_ends: bool,
        is_due: bool,
    ) -> Option<usize> {
        self.spacing = self.spacing.saturating_sub(symbol_ends.into());
        self.step = match self.step {
            Step::Feed(0) if takes_byte => {
                self.bytes.pop_front();
                if self.bytes.is_empty() { Step::Hold } else { Step::Feed(BYTE_LEAD) }
            }
            Step::Feed(lead) => Step::Feed(lead.saturating_sub(1)),
            Step::Hold if is_due || !self.is_ack => Step::Go,
            Step::Go if takes_go => Step::Wait,
            Step::Wait if word.is_some() => {
                self.space_after(self.psdu_bytes);
                Step::Idle
            }
            step => step,
        };
        word.filter(|_| !self.is_ack).map(|beat| beat.data.low() as usize)
    }
}
