//! The decoder's input. Noise seldom gives the damage that matters: little, the most that can be
//! mended, and just beyond.

use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng,
    codes::rs::{Spec, timing},
    stream::Beat,
};
use rand::{Rng as _, seq::index};

/// The most clocks that the corners spend on the table of inverses.
const CORNER_CLOCKS: usize = 1 << 20;

/// A frame of soft values as symbols and their erasure flags.
pub(super) fn beats(spec: &Spec, soft: &[i8]) -> Vec<Beat> {
    let (width, erased) = (spec.config().symbol_bits, timing::erased(spec));
    let symbol = |soft: &[i8]| {
        soft.iter().fold(0, |symbol, &value| symbol << 1 | u64::from(value < 0))
            << (width - soft.len())
    };
    let flagged =
        |(beat, soft): (Beat, &[i8])| Beat { user: erased.put(soft.contains(&0).into()), ..beat };
    let symbols = Beat::frame(soft.chunks(width).map(symbol));
    symbols.into_iter().zip(soft.chunks(width)).map(flagged).collect()
}

fn clean(spec: &Spec, rng: &mut Rng) -> Result<Vec<Beat>> {
    let sent = spec.encode(&spec.random_message(spec.default_frame_bits(), rng))?;
    Ok(beats(spec, &sent.into_iter().map(|bit| 1 - 2 * bit as i8).collect::<Vec<_>>()))
}

fn add(beat: &mut Beat, error: usize, erased: bool) {
    *beat = Beat { data: (beat.data.low() ^ error as u64).into(), user: erased.into(), ..*beat };
}

/// A frame in which each codeword has its own mix of errors and erasures.
pub(super) fn damaged(spec: &Spec, rng: &mut Rng) -> Result<Vec<Beat>> {
    let (config, parity, ones) = (spec.config(), spec.parity(), spec.field().order());
    let mut frame = clean(spec, rng)?;
    for which in 0..config.depth {
        let erasures = match rng.random_range(0..6) {
            _ if !config.erasures => 0,
            0 => 0,
            1 => rng.random_range(parity - 1..=parity + 1),
            _ => rng.random_range(0..=parity),
        };
        let most = parity.saturating_sub(erasures) / 2;
        let errors = match rng.random_range(0..2 + 2 * config.depth) {
            0 => most + 1,
            choice if choice % 2 == 0 => rng.random_range(0..=most),
            _ => most,
        };
        let places = index::sample(rng, config.n, config.n.min(erasures + errors));
        for (count, place) in places.into_iter().enumerate() {
            let error = rng.random_range(usize::from(count >= erasures)..=ones);
            add(&mut frame[place * config.depth + which], error, count < erasures);
        }
    }
    Ok(frame)
}

/// The most bits that can be corrected, at either end of a frame, and one symbol more; a frame
/// that is all erased; and enough errors to divide by nearly every element, as far as time allows.
pub(super) fn corners(spec: &Spec, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
    let (length, burst) = (spec.frame_symbols(), spec.capacity() * spec.config().depth);
    let mut frames = Vec::new();
    for places in [0..burst, length - burst..length, 0..burst + 1, 0..length] {
        let mut frame = clean(spec, rng)?;
        for beat in &mut frame[places] {
            add(beat, spec.field().order(), spec.config().erasures);
        }
        frames.push(frame);
    }
    let (order, wrong) = (spec.field().order(), spec.parity() / 2 * spec.config().depth);
    for _ in 0..(5 * order / wrong).min(CORNER_CLOCKS / timing::frame_pace(spec).period) {
        let (mut frame, start) = (clean(spec, rng)?, rng.random_range(0..=length - wrong));
        frame[start..][..wrong]
            .iter_mut()
            .for_each(|it| add(it, rng.random_range(1..=order), false));
        frames.push(frame);
    }
    Ok(frames)
}
