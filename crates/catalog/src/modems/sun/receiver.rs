//! `sun-fsk-rx`.

use super::{sheet, stimulus};
use crate::cores::{Core, Custom, Sheet, Stimulus, edges::straddle, frames::of_samples};
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    codes::crc,
    modems::sun::{
        air::Air,
        cycle,
        design::{
            BAD_FCS, FLUSH, PREAMBLE_ERRORS, PREAMBLE_SYMBOLS, QUEUE_BYTES, REPORT_BYTES,
            SFD_ERRORS, receiver_user,
        },
        fixed::{self, Event, Sample},
        frame::{Coding, FIELD_BITS, Format, MAX_PSDU_BYTES},
        settings,
    },
    stream::{Beat, CycleModel, UserField},
};
use chipwright_hdl::{any_core, modems::sun, stream::AnyCore};
use rand::Rng as _;
use std::ops::Range;

/// The SUN FSK receiver, which takes its settings with each sample.
#[derive(Default)]
#[non_exhaustive]
pub struct Receiver;

impl Core for Receiver {
    fn circuit(&self) -> AnyCore {
        any_core!(sun::Receiver::new())
    }

    fn model(&self) -> Box<dyn CycleModel> {
        cycle::receiver()
    }

    fn input_fields(&self) -> Vec<UserField> {
        settings::RECEIVER.into()
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![BAD_FCS]
    }

    fn sheet(&self) -> Sheet {
        sheet::receiver()
    }

    fn quiet_clocks(&self) -> usize {
        64
    }

    /// Two long frames nearly fill the queue. Then ever shorter ones come, of which one just fits.
    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let format = Format { coding: None, ..Format::default() };
        let fcs = format.fcs.width() / 8;
        let longest = MAX_PSDU_BYTES - fcs;
        let second = QUEUE_BYTES - longest - 3 * (REPORT_BYTES + fcs) - 2;
        let lengths = [longest, second, 260].into_iter().chain((1..8).rev());
        lengths.map(|bytes| clear(&format, bytes, 8.0, 0..0, rng)).collect()
    }

    /// Frames with short preambles, which noise or a step in the level only just spoils, or not; and
    /// each with as much of its preamble before the reset as can be spared, so that no meter settles.
    fn edges(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let mut all = Vec::new();
        for number in 0..48 {
            let format = Format { preamble_bytes: 4, ..stimulus::format(rng) };
            let symbols = format.symbols(&stimulus::payload(1, rng))?;
            let air = Air {
                modulation: stimulus::modulation(rng),
                oversampling: 8.0,
                envelope: 2f32.powf(rng.random_range(3.0..9.0)),
                esn0_db: 20.0,
                offset: rng.random_range(-0.3..0.3),
            };
            let worse = Air { esn0_db: if number % 2 == 0 { 0.0 } else { air.esn0_db }, ..air };
            let good = air.carry(&symbols, [0, FLUSH], &mut rng.clone());
            let mut bad = worse.carry(&symbols, [0, FLUSH], rng);
            if number % 2 == 1 {
                let gain = if rng.random() { 16.0 } else { 1.0 / 16.0 };
                let step = 8 * rng.random_range(PREAMBLE_SYMBOLS..symbols.len() - 8);
                bad[step..].iter_mut().for_each(|sample| *sample *= gain);
            }
            let user = settings(air, &format);
            let verdicts = |samples: &[Sample]| verdicts(samples, user);
            let whole: Vec<Sample> = good.iter().copied().map(fixed::quantise).collect();
            let cuts: Vec<usize> = (0..8 * PREAMBLE_SYMBOLS).collect();
            let cut = cuts.partition_point(|&cut| verdicts(&whole[cut..]) == [true]);
            let late = whole[cut.saturating_sub(1)..].to_vec();
            let frames = straddle(&good, &bad, verdicts).into_iter().chain([late]);
            all.extend(frames.map(|it| of_samples(it, user)));
        }
        Ok(all)
    }

    /// The most samples in a symbol; a length that fills the header's field; starts of frames with
    /// as many wrong symbols as are forgiven, and with one more; an FCS with each bit wrong in turn;
    /// and settings that change within a frame.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let mut all = Vec::new();
        for (bytes, oversampling) in [(1, 256.0), (1, 90.0), (300, 8.0)] {
            all.push(clear(&Format::default(), bytes, oversampling, 0..0, rng)?);
        }
        let usual = Format { preamble_bytes: 8, ..Format::default() };
        let sfd = 8 * usual.preamble_bytes;
        let mut fields = vec![(usual, sfd - PREAMBLE_SYMBOLS..sfd, PREAMBLE_ERRORS)];
        for (second_sfd, coded) in
            [false, true].into_iter().flat_map(|it| [(it, false), (it, true)])
        {
            let format = Format { second_sfd, coding: coded.then_some(Coding::ALL[0]), ..usual };
            fields.push((format, sfd..sfd + FIELD_BITS, SFD_ERRORS[usize::from(coded)]));
        }
        for (format, field, forgiven) in fields {
            for count in [forgiven as usize, forgiven as usize + 1] {
                for first in field.clone().step_by(count.max(2)).map(|at| at.min(field.end - count))
                {
                    all.push(clear(&format, 1, 8.0, first..first + count, rng)?);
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
            let later = &mut beats[8 * (sfd + 2 * FIELD_BITS)..];
            later
                .iter_mut()
                .for_each(|it| it.user ^= settings::RECURSIVE.put(1) | settings::PLAIN.put(1));
            all.push(beats);
        }
        Ok(all)
    }

    fn when_stalled(&self) -> &'static str {
        "While the sink stalls, frames wait in the queue, and the input goes on."
    }

    fn bench_frames(&self) -> usize {
        2
    }
}

/// Whether the FCS is right, for each frame that the model finds after a reset.
fn verdicts(samples: &[Sample], user: u64) -> Vec<bool> {
    let mut receiver = fixed::Receiver::default();
    let verdict = |&sample: &Sample| match receiver.step(sample, user)? {
        Event::Frame(record) => Some(record.fcs_ok),
        Event::Header(_) => None,
    };
    samples.iter().filter_map(verdict).collect()
}

fn settings(air: Air, format: &Format) -> u64 {
    receiver_user(air.oversampling, air.modulation.index, format.coding.unwrap_or(Coding::ALL[0]))
}

fn beats(air: Air, format: &Format, symbols: &[u8], rng: &mut Rng) -> Vec<Beat> {
    let samples = air.carry(symbols, [4, FLUSH], rng);
    of_samples(samples.into_iter().map(fixed::quantise).collect(), settings(air, format))
}

/// A frame with no noise, whose symbols at `wrong` are turned over.
fn clear(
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

impl Custom for Receiver {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let format = Format { preamble_bytes: rng.random_range(5..8), ..stimulus::format(rng) };
        let mut symbols = format.symbols(&stimulus::payload(rng.random_range(0..8), rng))?;
        let (envelope, esn0_db) = match kind {
            Stimulus::Clean => (1000.0, 40.0),
            Stimulus::Noisy => {
                (2f32.powf(rng.random_range(3.0..11.0)), rng.random_range(6.0..14.0))
            }
            Stimulus::Extreme => ([0.8, 2.0, 5e3, 1e6][rng.random_range(0..4)], 20.0),
            Stimulus::WrongLength => {
                // A frame that is cut off, with another right behind it.
                let mut cut = format.symbols(&stimulus::payload(12, rng))?;
                cut.truncate(rng.random_range(50..180));
                symbols = [cut, symbols].concat();
                (300.0, 15.0)
            }
        };
        let (modulation, oversampling) = (stimulus::modulation(rng), stimulus::oversampling(rng));
        let air = Air {
            modulation,
            oversampling,
            envelope,
            esn0_db,
            offset: rng.random_range(-0.9..0.9),
        };
        let mut beats = beats(air, &format, &symbols, rng);
        if kind == Stimulus::Extreme {
            // Full scale, at a step so small that the sums overflow.
            let corner = Sample::new([-4096, 4095][rng.random_range(0..2)], -4096);
            let user = 1 << rng.random_range(14..18);
            beats.splice(..0, [Beat { user, ..fixed::to_beat(corner, false) }; 400]);
        }
        Ok(beats)
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        let (_, oversampling, format) = stimulus::nominal();
        Ok((clear(&format, 16, oversampling, 0..0, rng)?, 160))
    }
}
