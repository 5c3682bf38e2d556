//! The timing of the BCH cores' data sheets, and the cycle models that keep to it.

use super::Spec;
use crate::{
    Code, bits,
    params::Arch,
    stream::{Beat, Blocks, CycleModel, Scheduled, Sliced, Timetable, UserField},
};

/// The decoder's timing, in advancing clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// Clocks after reset on which it takes nothing.
    pub warm_up: usize,
    /// The same after each bit but a codeword's last.
    pub gap: usize,
    /// The same after a codeword's last bit.
    pub rest: usize,
    /// From a codeword's last bit to its first message bit's entry into the output slice.
    pub delay: usize,
    /// From one codeword to the next, back to back.
    pub period: usize,
}

impl Timing {
    /// The timing of the decoder that `spec` chooses.
    pub fn of(spec: &Spec) -> Self {
        let (n, m, t) = (spec.n(), spec.field().bits(), spec.correctable());
        match spec.arch() {
            Arch::Fast => {
                let solving = t * (m + 1) + 1;
                let period = n.max(solving);
                Self { warm_up: 0, gap: 0, rest: period - n, delay: solving + n + 8, period }
            }
            Arch::Small => {
                let [whole, gather, search] = [3 * t, 2 * t - 1, t + 1].map(|words| words + 3);
                let searched = gather + t * whole + n * search;
                Self {
                    warm_up: whole,
                    gap: gather - 1,
                    rest: searched + whole - 1,
                    delay: searched + 3,
                    period: (n - 1) * gather + searched + whole,
                }
            }
        }
    }

    /// Clocks from a codeword's first bit to its first message bit on `m_axis`, without gaps.
    pub fn latency(&self) -> usize {
        self.period - self.rest + self.delay
    }

    /// How many codewords can have begun to enter, and not yet to leave.
    pub fn codewords_inside(&self) -> usize {
        self.latency().div_ceil(self.period)
    }
}

/// The decoder's `m_axis_tuser`: `failed`, then `corrected`.
pub fn status(spec: &Spec) -> [UserField; 2] {
    let failed = UserField::new("failed", 1, "the word could not be corrected");
    let count_bits = bits::width_of(spec.correctable());
    [failed, failed.then("corrected", count_bits, "how many of the word's bits were corrected")]
}

/// The decoder's model. Every beat has the word's [`status`].
///
/// # Panics
/// On the first codeword, unless [`Spec::require_hard_decisions`] holds.
pub fn decoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (spec, timing) = (spec.clone(), Timing::of(spec));
    let [failed, corrected] = status(&spec);
    let (n, mut soft) = (spec.n(), Vec::new());
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        soft.push(spec.quantiser().from_wire(beat.data.low()));
        if !beat.last {
            return timetable.pause(timing.gap);
        }
        let decoded = spec.decode_model(&std::mem::take(&mut soft)).expect("a whole codeword");
        let user = failed.put(decoded.failed.into()) | corrected.put(decoded.corrected as u64);
        for (i, beat) in Beat::frame(decoded.bits.into_iter().map(u64::from)).iter().enumerate() {
            timetable.emit(timing.delay + i, Beat { user, ..*beat });
        }
        timetable.pause(timing.rest);
    };
    Box::new(Sliced::new(Blocks::new(n, Scheduled::new(schedule).ready_after(timing.warm_up))))
}

/// The encoder's model: a message bit leaves at once, and the input waits while parity does.
pub fn encoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (info, spec, mut message) = (spec.info(), spec.clone(), Vec::new());
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        message.push(beat.data.low() as u8 & 1);
        timetable.emit(0, Beat::new(beat.data.low() & 1, false));
        if beat.last {
            let word = spec.encode(&std::mem::take(&mut message)).expect("a whole message");
            let parity = Beat::frame(word[info..].iter().map(|&bit| u64::from(bit)));
            timetable.pause(parity.len());
            (1..).zip(parity).for_each(|(delay, beat)| timetable.emit(delay, beat));
        }
    };
    Box::new(Sliced::new(Blocks::new(info, Scheduled::new(schedule))))
}
