//! What the cores' ports carry.

use super::{Spec, Termination, interleaver};
use crate::{
    bits,
    stream::{Beat, Payload, UserField},
};

/// The widest count of corrected bits. The longest Wi-Fi frame has about as many channel bits.
const COUNT_BITS: usize = 16;

/// The fields of the cores' streams.
///
/// A beat on the *message side* is one bit. A beat on the *channel side* is n channel bits or soft
/// values, in the order sent and with no holes where bits are punctured. From its low end, `tuser`
/// holds the mode, the *plain* bit, and on the channel side the *ending*. The first two are the
/// frame's *settings*, and are read on its first beat; the ending is read on its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// Values in a beat on the channel side.
    pub lanes: usize,
    /// Bits that choose among the modes. A number past the last mode means mode 0.
    pub mode_bits: usize,
    /// 1 if the core interleaves. A frame with this bit set has neither interleaving nor pad.
    pub plain_bits: usize,
    /// If the core interleaves, a bit for 13 pad bits rather than 5. If it punctures, the number of
    /// unused lanes.
    pub ending_bits: usize,
    /// The width of the decoder's count of corrected bits, which wraps.
    pub count_bits: usize,
}

impl Layout {
    /// The field that chooses among the modes.
    pub fn mode(&self) -> UserField {
        UserField::new("mode", self.mode_bits, "the mode, on a frame's first beat")
    }

    /// The plain bit.
    pub fn plain(&self) -> UserField {
        self.mode().then(
            "plain",
            self.plain_bits,
            "on a frame's first beat, 1 for no interleaving or pad",
        )
    }

    /// The ending, which only the channel side has.
    pub fn ending(&self) -> UserField {
        let (name, meaning) = match self.plain_bits {
            0 => ("unused_lanes", "on a frame's last beat, how many of its top lanes are unused"),
            _ => ("long_pad", "on a frame's last beat, 1 for 13 pad bits and 0 for 5"),
        };
        self.plain().then(name, self.ending_bits, meaning)
    }

    /// The encoder's `s_axis_tuser`.
    pub fn message_fields(&self) -> [UserField; 2] {
        [self.mode(), self.plain()]
    }

    /// `tuser` on the channel side.
    pub fn channel_fields(&self) -> [UserField; 3] {
        [self.mode(), self.plain(), self.ending()]
    }

    /// The decoder's `m_axis_tuser`.
    pub fn corrected(&self) -> UserField {
        UserField::new("corrected", self.count_bits, "the frame's corrected channel bits so far")
    }

    /// The width of the settings.
    pub fn setting_bits(&self) -> usize {
        self.mode_bits + self.plain_bits
    }

    /// The width of `tuser` on the channel side.
    pub fn channel_user_bits(&self) -> usize {
        self.setting_bits() + self.ending_bits
    }
}

impl Spec {
    /// Whether any mode leaves bits out.
    pub fn is_punctured(&self) -> bool {
        self.modes.iter().any(|mode| !mode.puncture.is_none())
    }

    /// Whether any mode feeds back.
    pub fn is_recursive(&self) -> bool {
        self.modes.iter().any(|mode| mode.trellis.is_recursive())
    }

    /// The fields of the cores' streams.
    pub fn layout(&self) -> Layout {
        let (lanes, plain_bits) = (self.trellis().outputs(), usize::from(self.interleave));
        Layout {
            lanes,
            mode_bits: self.modes.len().next_power_of_two().ilog2() as usize,
            plain_bits,
            ending_bits: if self.is_punctured() { bits::width_of(lanes - 1) } else { plain_bits },
            count_bits: bits::width_of((self.max_frame_bits + self.tail_steps()) * lanes)
                .min(COUNT_BITS),
        }
    }

    /// The field above [`Layout::corrected`], which only a decoder with a search has.
    pub fn locked_field(&self) -> UserField {
        let bits = usize::from(self.search.is_some());
        self.layout().corrected().then("locked", bits, "1 while the phase search is locked")
    }

    /// The same code for a frame with these settings, and with a pad of either length.
    #[must_use]
    pub fn with_settings(&self, settings: u64) -> Self {
        let interleave = self.interleave && self.layout().plain().get(settings) == 0;
        let mode = self.mode_of(settings);
        let idle_cycles = self.modes[mode].idle_cycles(self.termination);
        Self { mode, idle_cycles, interleave, pad_bits: None, ..self.clone() }
    }

    /// The mode that `tuser` chooses.
    pub(super) fn mode_of(&self, user: u64) -> usize {
        let mode = self.layout().mode().get(user) as usize;
        if mode < self.modes.len() { mode } else { 0 }
    }

    /// The encoder's input for a message.
    pub fn message_beats(&self, message: &[u64], settings: u64) -> Vec<Beat> {
        let beats = Beat::frame(message.iter().copied());
        beats.into_iter().map(|beat| Beat { user: settings, ..beat }).collect()
    }

    /// The decoder's input for soft values as they stand on the wire. The message's length settles
    /// that of the pad.
    pub fn channel_beats(&self, values: &[u64], info_bits: usize, settings: u64) -> Vec<Beat> {
        let layout = self.layout();
        let payload = |beat: &[u64]| Payload::from_lanes(self.quantiser.bits(), beat.to_vec());
        let mut beats = Beat::frame(values.chunks(layout.lanes).map(payload));
        beats.iter_mut().for_each(|beat| beat.user = settings);
        let ending = if self.interleave {
            usize::from(interleaver::pad(info_bits / 8).len() == interleaver::LONG_PAD)
        } else {
            values.len().next_multiple_of(layout.lanes) - values.len()
        };
        if let Some(last) = beats.last_mut() {
            last.user |= layout.ending().put(ending as u64);
        }
        beats
    }

    /// Whether the cores hold a whole frame before they work on it.
    pub fn is_tail_biting(&self) -> bool {
        self.termination == Termination::TailBiting
    }
}
