//! The timing of the Reed-Solomon cores' data sheets, and the cycle models that keep to it.

use super::spec::{Config, Spec};
use crate::{
    bits,
    codes::gf::{Folding, Pace},
    params::Arch,
    stream::{Beat, Blocks, CycleModel, Scheduled, Sliced, Timetable, UserField},
};

/// The solver of the `fast` decoder: the smallest that keeps up with a symbol on every clock.
pub fn folding(spec: &Spec) -> Folding {
    Folding::within(spec.parity(), spec.capacity(), spec.config().n)
}

/// The decoder's pace over one codeword, as it is at a depth of 1.
pub fn codeword_pace(spec: &Spec) -> Pace {
    let (n, parity, capacity) = (spec.config().n, spec.parity(), spec.capacity());
    match spec.config().arch {
        Arch::Fast => {
            let solving = folding(spec).period();
            Pace::new(n, 0, solving.saturating_sub(n), solving + n + 11)
        }
        Arch::Small => {
            let [gather, seed, step, search] =
                [parity, capacity + 1, capacity + 1 + parity, 2 * capacity + 1].map(|it| it + 3);
            let working = gather + seed + parity * step + n * search;
            Pace::new(n, gather - 1, working - 1, working + 8)
        }
    }
}

/// The decoder's pace over a frame. An interleaved one is stored, and then decoded word by word.
pub fn frame_pace(spec: &Spec) -> Pace {
    let (&Config { n, info, depth, arch, .. }, word) = (spec.config(), codeword_pace(spec));
    if depth == 1 {
        return word;
    }
    let decoding = depth * word.period - word.rest + word.delay + info + 1;
    let rest = match arch {
        Arch::Fast => depth * word.rest,
        Arch::Small => decoding + 1,
    };
    Pace::new(n * depth, 0, rest, decoding + 3)
}

/// The decoder's `s_axis_tuser`, which has no bits unless the code has erasures.
pub fn erased(spec: &Spec) -> UserField {
    UserField::new("erased", spec.config().erasures.into(), "the symbol is erased")
}

/// The decoder's `m_axis_tuser`: `failed`, then `corrected`.
pub fn status(spec: &Spec) -> [UserField; 2] {
    let failed = UserField::new("failed", 1, "a codeword of the frame could not be corrected");
    let most = spec.config().depth * spec.capacity() * spec.config().symbol_bits;
    let meaning = "how many of the frame's bits were corrected";
    [failed, failed.then("corrected", bits::width_of(most), meaning)]
}

fn beats(symbols: &[u16]) -> Vec<Beat> {
    Beat::frame(symbols.iter().map(|&symbol| u64::from(symbol)))
}

/// The decoder's model. Every beat has the frame's [`status`].
pub fn decoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (pace, flag, [failed, corrected]) = (frame_pace(spec), erased(spec), status(spec));
    let (length, spec) = (spec.frame_symbols(), spec.clone());
    let (mut symbols, mut erased) = (Vec::new(), Vec::new());
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        erased.extend(flag.is_set(beat.user).then_some(symbols.len()));
        symbols.push(beat.data.lane(spec.config().symbol_bits, 0) as u16);
        if !beat.last {
            return timetable.pause(pace.gap);
        }
        let frame = spec.mend(std::mem::take(&mut symbols), &std::mem::take(&mut erased));
        let user = failed.put(frame.failed.into()) | corrected.put(frame.corrected as u64);
        for (delay, beat) in (pace.delay..).zip(beats(&frame.symbols[..spec.message_symbols()])) {
            timetable.emit(delay, Beat { user, ..beat });
        }
        timetable.pause(pace.rest);
    };
    Box::new(Sliced::new(Blocks::new(length, Scheduled::new(schedule))))
}

/// The encoder's model: a message symbol leaves at once, and the input waits while parity does.
pub fn encoder(spec: &Spec) -> Box<dyn CycleModel> {
    let (length, spec, mut message) = (spec.message_symbols(), spec.clone(), Vec::new());
    let schedule = move |beat: Beat, timetable: &mut Timetable| {
        let symbol = beat.data.lane(spec.config().symbol_bits, 0);
        message.push(symbol as u16);
        timetable.emit(0, Beat::new(symbol, false));
        if beat.last {
            let parity = beats(&spec.parity_symbols(&std::mem::take(&mut message)));
            timetable.pause(parity.len());
            (1..).zip(parity).for_each(|(delay, beat)| timetable.emit(delay, beat));
        }
    };
    Box::new(Sliced::new(Blocks::new(length, Scheduled::new(schedule))))
}
