//! The timing of the BCH cores' data sheets, and the cycle models that keep to it.

use super::Spec;
use crate::{
    Code, bits,
    codes::gf::{Folding, Pace},
    params::Arch,
    stream::{Beat, Blocks, CycleModel, Scheduled, Sliced, Timetable, UserField},
};

/// The decoder's timing, in advancing clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// Clocks after reset on which it takes nothing.
    pub warm_up: usize,
    /// The same after each beat but a codeword's last.
    pub gap: usize,
    /// The same after a codeword's last beat.
    pub rest: usize,
    /// From a codeword's last beat to its first message beat's entry into the output slice.
    pub delay: usize,
    /// From one codeword to the next, back to back.
    pub period: usize,
}

impl Timing {
    /// The timing of the decoder that `spec` chooses.
    pub fn of(spec: &Spec) -> Self {
        let (n, m, t) = (spec.n(), spec.field().bits(), spec.correctable());
        match spec.arch() {
            _ if spec.lanes() > 1 => {
                let (beats, solving) = (n.div_ceil(spec.lanes()), folding(spec).period());
                // A message as long as its codeword needs a clock more to leave the corrector.
                let least = solving.max(spec.info().div_ceil(spec.lanes()) + 1);
                let Pace { gap, rest, delay, period } =
                    Pace::new(beats, 0, least.saturating_sub(beats), solving + beats + 8);
                Self { warm_up: 0, gap, rest, delay, period }
            }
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

    /// Clocks from a codeword's first beat to its first message beat on `m_axis`, without gaps.
    pub fn latency(&self) -> usize {
        self.period - self.rest + self.delay
    }

    /// How many codewords can have begun to enter, and not yet to leave.
    pub fn codewords_inside(&self) -> usize {
        self.latency().div_ceil(self.period)
    }
}

/// The solver of a decoder with several lanes. For `fast` it is the smallest that keeps up with a
/// beat on every clock.
pub fn folding(spec: &Spec) -> Folding {
    let clocks = match spec.arch() {
        Arch::Fast => spec.n().div_ceil(spec.lanes()),
        Arch::Small => usize::MAX,
    };
    Folding::within(2 * spec.correctable(), spec.correctable(), clocks)
}

/// A frame of `bits`, whose final beat is filled with zeros.
fn beats(bits: &[u8], lanes: usize) -> Vec<Beat> {
    Beat::frame(bits.chunks(lanes).map(bits::pack))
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
    let (n, lanes, quantiser, mut soft) = (spec.n(), spec.lanes(), spec.quantiser(), Vec::new());
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        soft.extend((0..lanes).map(|i| quantiser.from_wire(beat.data.lane(quantiser.bits(), i))));
        if !beat.last {
            return timetable.pause(timing.gap);
        }
        let decoded = spec.decode_model(&std::mem::take(&mut soft)[..n]).expect("a whole codeword");
        let user = failed.put(decoded.failed.into()) | corrected.put(decoded.corrected as u64);
        for (i, beat) in beats(&decoded.bits, lanes).iter().enumerate() {
            timetable.emit(timing.delay + i, Beat { user, ..*beat });
        }
        timetable.pause(timing.rest);
    };
    let machine = Scheduled::new(schedule).ready_after(timing.warm_up);
    Box::new(Sliced::new(Blocks::new(n.div_ceil(lanes), machine)))
}

/// The encoder's model: a message beat leaves at once, and the input waits while parity does.
pub fn encoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (info, lanes, spec, mut message) = (spec.info(), spec.lanes(), spec.clone(), Vec::new());
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        let (sent, data) = (message.len(), beat.data.lane(lanes, 0));
        message.extend(bits::unpack(data, lanes));
        if !beat.last {
            return timetable.emit(0, Beat::new(data, false));
        }
        let word = spec.encode(&std::mem::take(&mut message)[..info]).expect("a whole message");
        let rest = beats(&word[sent..], lanes);
        timetable.pause(rest.len() - 1);
        (0..).zip(rest).for_each(|(delay, beat)| timetable.emit(delay, beat));
    };
    Box::new(Sliced::new(Blocks::new(info.div_ceil(lanes), Scheduled::new(schedule))))
}
