//! The signals that the suite plays to `sun-fsk-rx`, beyond random frames.

use super::stimulus;
use crate::cores::{edges::straddle, frames::of_samples};
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    codes::crc,
    modems::sun::{
        Modulation,
        air::Air,
        design::{FLUSH, receiver_user},
        fixed::{self, Event, Record, Sample},
        frame::{Coding, FIELD_BITS, Format},
        settings,
        tuning::{LEAD_COST, LEAD_SYMBOLS, SFD_COSTS},
    },
    stream::Beat,
};
use num_complex::Complex32;
use rand::Rng as _;
use std::{f32::consts::TAU, ops::Range};

type Frames = Result<Vec<Vec<Beat>>>;

fn user(air: Air, format: &Format) -> u64 {
    receiver_user(air.oversampling, air.modulation.index, format.coding.unwrap_or(Coding::ALL[0]))
}

fn quantised(samples: &[Complex32], user: u64) -> Vec<Beat> {
    of_samples(samples.iter().copied().map(fixed::quantise).collect(), user)
}

pub fn beats(air: Air, format: &Format, symbols: &[u8], rng: &mut Rng) -> Vec<Beat> {
    quantised(&air.carry(symbols, [4, FLUSH], rng), user(air, format))
}

/// A frame with no noise, whose symbols at `wrong` are turned over.
pub fn clear(
    format: &Format,
    bytes: usize,
    oversampling: f64,
    wrong: Range<usize>,
    rng: &mut Rng,
) -> Result<Vec<Beat>> {
    let (modulation, ..) = stimulus::nominal();
    let air = Air { modulation, oversampling, envelope: 1e3, esn0_db: f32::INFINITY, offset: 0.0 };
    let mut symbols = format.symbols(&stimulus::payload(bytes, rng))?;
    symbols[wrong].iter_mut().for_each(|symbol| *symbol ^= 1);
    Ok(beats(air, format, &symbols, rng))
}

/// A frame with no noise, whose symbols at `wrong` are turned over. The first `weak` of them are faded.
fn misspelt(format: &Format, wrong: &[usize], weak: usize, rng: &mut Rng) -> Result<Vec<Beat>> {
    let modulation = Modulation { index: 1.0, gaussian: true };
    let air =
        Air { modulation, oversampling: 8.0, envelope: 1e3, esn0_db: f32::INFINITY, offset: 0.0 };
    let mut symbols = format.symbols(&[])?;
    wrong.iter().for_each(|&at| symbols[at] ^= 1);
    let mut samples = air.carry(&symbols, [0, FLUSH], rng);
    for &at in &wrong[..weak] {
        samples[8 * at - 4..][..16].iter_mut().for_each(|sample| *sample *= 0.25);
    }
    Ok(quantised(&samples, user(air, format)))
}

/// Any transmitter within the core's tolerances, at any level, with the fewest samples in a symbol.
fn any_air(esn0_db: f32, rng: &mut Rng) -> Air {
    Air {
        modulation: stimulus::modulation(rng),
        oversampling: rng.random_range(8.0..8.01),
        envelope: 2f32.powf(rng.random_range(2.0..8.0)),
        esn0_db,
        offset: rng.random_range(-0.8..0.8),
    }
}

fn add_dc(samples: &mut [Complex32], size: f32, rng: &mut Rng) {
    let offset = Complex32::from_polar(size, rng.random_range(0.0..TAU));
    samples.iter_mut().for_each(|sample| *sample += offset);
}

/// The most samples in a symbol; a length that fills the header's field; starts of frames whose
/// wrong symbols cost as much as is forgiven, and one more; an FCS with each bit wrong in turn; and
/// settings that change within a frame.
pub fn fields(rng: &mut Rng) -> Frames {
    let mut all = Vec::new();
    for (bytes, oversampling) in [(1, 256.0), (1, 90.0), (300, 8.0)] {
        all.push(clear(&Format::default(), bytes, oversampling, 0..0, rng)?);
    }
    let usual = Format { preamble_bytes: 5, ..Format::default() };
    let sfd = 8 * usual.preamble_bytes;
    let mut fields = vec![(usual, sfd - LEAD_SYMBOLS, LEAD_COST)];
    for (second_sfd, coded) in [(false, false), (false, true), (true, false), (true, true)] {
        let format = Format { second_sfd, coding: coded.then_some(Coding::ALL[0]), ..usual };
        fields.push((format, sfd, SFD_COSTS[usize::from(coded)]));
    }
    for (format, first, cost) in fields {
        let cost = cost as usize;
        for (cost, weak) in [(cost, 2 - cost % 2), (cost + 1, 1 - cost % 2)] {
            for start in 0..FIELD_BITS / weak.max(1) {
                let places = [0, 8, 4].map(|step| first + (start + step) % FIELD_BITS);
                all.push(misspelt(&format, &places[..(cost + weak) / 2], weak, rng)?);
            }
        }
    }
    for fcs in [crc::Spec::Fcs16, crc::Spec::Fcs32] {
        let format = Format { fcs, coding: None, ..usual };
        let first = sfd + 2 * FIELD_BITS + 8;
        for wrong in first..first + fcs.width() {
            all.push(clear(&format, 1, 8.0, wrong..wrong + 1, rng)?);
        }
    }
    for coding in Coding::ALL {
        let mut beats = clear(&Format { coding: Some(coding), ..usual }, 9, 8.0, 0..0, rng)?;
        for beat in &mut beats[8 * (sfd + 2 * FIELD_BITS)..] {
            beat.user ^= settings::RECURSIVE.put(1)
                | settings::PLAIN.put(1)
                | settings::NARROW.put(rng.random_range(0..2));
        }
        all.push(beats);
    }
    Ok(all)
}

/// A frame after a quiet spell, with a DC offset.
fn off_centre(air: Air, format: &Format, rng: &mut Rng) -> Result<Vec<Beat>> {
    let symbols = format.symbols(&stimulus::payload(24, rng))?;
    let mut samples = air.carry(&symbols, [rng.random_range(60..120), FLUSH], rng);
    add_dc(&mut samples, air.envelope * 2f32.powf(rng.random_range(-2.0..3.0)), rng);
    Ok(quantised(&samples, user(air, format)))
}

/// A frame with many wrong symbols, in which the least error in a sum changes which they are.
pub fn faint_frame(rng: &mut Rng) -> Result<Vec<Beat>> {
    let format = Format { preamble_bytes: 6, ..stimulus::format(rng) };
    off_centre(any_air(if format.coding.is_some() { 3.5 } else { 6.0 }, rng), &format, rng)
}

/// Many such frames, and some with an index at an end of its range.
pub fn faint(rng: &mut Rng) -> Frames {
    let mut all = (0..24).map(|_| faint_frame(rng)).collect::<Result<Vec<_>>>()?;
    for index in [0.22, 0.3, 0.74, 0.75, 2.0, 2.3] {
        let air = Air { modulation: Modulation { index, gaussian: true }, ..any_air(16.0, rng) };
        all.push(off_centre(air, &Format::default(), rng)?);
    }
    Ok(all)
}

/// Faint frames beside a neighbour that is near full scale, at rates that are no multiple of the ticks'.
pub fn crowded(rng: &mut Rng) -> Frames {
    let frame = |oversampling: f64| {
        let format = Format::default();
        let air = Air { oversampling, envelope: 40.0, ..any_air(8.0, rng) };
        let symbols = format.symbols(&stimulus::payload(12, rng))?;
        let mut samples = air.carry(&symbols, [60, FLUSH], rng);
        let neighbour = Air { envelope: 3e3, esn0_db: f32::INFINITY, offset: 4.0, ..air };
        let other = neighbour.carry(&format.symbols(&stimulus::payload(24, rng))?, [0, 0], rng);
        samples.iter_mut().zip(other).for_each(|(sample, other)| *sample += other);
        Ok(quantised(&samples, user(air, &format)))
    };
    [11.3, 26.7, 40.1, 251.0].map(frame).into_iter().collect()
}

/// Frames that another follows at once and at another level, either at their end or before it.
pub fn broken(rng: &mut Rng) -> Frames {
    let frame = |number: usize| {
        let format = Format { preamble_bytes: rng.random_range(4..9), ..Format::default() };
        let air = Air { envelope: 200.0, ..any_air(20.0, rng) };
        let (mut samples, gain) = (Vec::new(), [0.1, 10.0, 3.0][number % 3]);
        for (bytes, envelope) in [(12, air.envelope), (1, gain * air.envelope)] {
            let mut symbols = format.symbols(&stimulus::payload(bytes, rng))?;
            if bytes > 1 && !number.is_multiple_of(4) {
                symbols.truncate(symbols.len() - rng.random_range(80..130));
            }
            let margins = [0, if bytes > 1 { 0 } else { FLUSH }];
            samples.extend(Air { envelope, ..air }.carry(&symbols, margins, rng));
        }
        Ok(quantised(&samples, user(air, &format)))
    };
    (0..24).map(frame).collect()
}

/// What the model finds after a reset.
fn records(samples: &[Sample], user: u64) -> Vec<Record> {
    let mut receiver = fixed::Receiver::default();
    let record = |&sample: &Sample| match receiver.step(sample, user)? {
        Event::Frame(record) => Some(record),
        Event::Header(_) => None,
    };
    samples.iter().filter_map(record).collect()
}

/// Frames with short preambles, which noise or a DC offset only just spoils, or not; and each with as
/// much of its preamble before the reset as can be spared, so that no mean settles.
pub fn edges(rng: &mut Rng) -> Frames {
    let mut all = Vec::new();
    for number in 0..48 {
        let format = Format { preamble_bytes: 4, ..stimulus::format(rng) };
        let symbols = format.symbols(&stimulus::payload(1, rng))?;
        let (air, has_dc) = (any_air(16.0, rng), number % 3 == 0);
        let margins = [if has_dc { rng.random_range(8..40) } else { 0 }, FLUSH];
        let good = air.carry(&symbols, margins, &mut rng.clone());
        let worse = Air { esn0_db: if has_dc { 8.0 } else { 0.0 }, ..air };
        let mut bad = worse.carry(&symbols, margins, rng);
        if has_dc {
            add_dc(&mut bad, 2.0 * air.envelope, rng);
        }
        let user = user(air, &format);
        let verdicts = |samples: &[Sample]| -> Vec<bool> {
            records(samples, user).iter().map(|record| record.fcs_ok).collect()
        };
        let whole: Vec<Sample> = good.iter().copied().map(fixed::quantise).collect();
        let cuts: Vec<usize> = (0..8 * (margins[0] + 8 * format.preamble_bytes)).collect();
        let cut = cuts.partition_point(|&cut| verdicts(&whole[cut..]) == [true]);
        let late = [cut.saturating_sub(1), cut].map(|cut| whole[cut..].to_vec());
        let frames = straddle(&good, &bad, verdicts).into_iter().chain(late);
        all.extend(frames.map(|it| of_samples(it, user)));
    }
    Ok(all)
}
