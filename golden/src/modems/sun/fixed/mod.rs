//! Fixed point: bit for bit what the cores `sun-fsk-tx` and `sun-fsk-rx` compute.
//!
//! The receiver works in *ticks* of an eighth of a symbol. It filters the channel, removes the DC
//! offset, and keeps of each tick an angle and a weight. A preamble gives the carrier and the timing.
//! A trellis of two states then decides the symbols, with a carrier phase for each of its paths.
//!
//! Each stage takes what the others held before the tick.

mod branch;
mod centring;
mod decimator;
mod filter;
mod framer;
mod level;
mod loops;
mod modulator;
mod polar;
mod preamble;
mod sync;
#[cfg(test)]
mod tests;
mod trellis;

pub use crate::modems::iq::{Sample, from_beat, quantise, to_beat};
pub use modulator::modulate;

use super::design::*;
use super::frame::{self, FIELD_BITS, Format};
use super::settings::{self, coding_of, fcs_of, step_of};
use super::{OVERSAMPLING, Reception, tuning::place};
use crate::codes::crc;
use centring::Centring;
use decimator::Decimator;
use filter::Filter;
use framer::{Framer, Step};
use level::Level;
use loops::Loops;
use preamble::Preamble;
use sync::FrameSync;
use trellis::Trellis;

/// Symbols from the end of the one that a header is judged on to the sample that the report names.
const DELAY: f64 = 1.4;

/// What the receiver gives for a frame.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    /// The report, and then the PSDU.
    pub bytes: Vec<u8>,
    /// Whether the FCS is right.
    pub fcs_ok: bool,
}

impl Record {
    /// Reads a record that came out when `taken` samples had gone in since reset, with the settings
    /// in `user`. The core does not count the preamble. The level is in dB over one unit of a sample.
    pub fn reception(&self, user: u64, taken: u64, preamble_bytes: usize) -> Option<Reception> {
        let (&[flags, level, lqi, offset, t0, t1, t2, _], psdu) = self.bytes.split_first_chunk()?;
        let flag = |bit: u8| flags >> bit & 1 == 1;
        let oversampling = f64::from(1 << TIMER_BITS) / f64::from(step_of(user));
        let age = taken.wrapping_sub(u32::from_le_bytes([t0, t1, t2, 0]).into()) % (1 << 24);
        let symbols = 8 * preamble_bytes + FIELD_BITS + VERDICTS[usize::from(flag(0))];
        let gain = GAIN * oversampling as f32 / OVERSAMPLING as f32;
        Some(Reception {
            sample: taken.saturating_sub(age + ((symbols as f64 + DELAY) * oversampling) as u64),
            format: Format {
                preamble_bytes,
                second_sfd: flag(1),
                whitened: flag(2),
                fcs: fcs_of(flag(3)),
                coding: flag(0).then(|| coding_of(user)),
            },
            psdu: psdu.to_vec(),
            fcs_ok: self.fcs_ok,
            offset: (f32::from(offset as i8) + 0.5) / 128.0,
            // Both the logarithm and its mean round down.
            rssi_db: 20.0 * (2f32.powf((f32::from(level) + 1.0) / 8.0) / gain).log10(),
            lqi,
        })
    }
}

/// What a sample completes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A valid header, of a record of so many bytes.
    Header(usize),
    /// That record. Its count of dropped frames is zero.
    Frame(Record),
}

/// The receiver, without its queue. Its default is the core just after a reset.
#[derive(Default)]
pub struct Receiver {
    taken: u32,
    timer: u32,
    /// As the sample that ended the last tick had it.
    narrow: bool,
    decimator: Decimator,
    filter: Filter,
    centring: Centring,
    level: Level,
    preamble: Preamble,
    loops: Loops,
    trellis: Trellis,
    sync: FrameSync,
    framer: Framer,
    /// The count of samples that goes into the report.
    stamp: u32,
    /// Of the open frame.
    report: Option<([u8; REPORT_BYTES], crc::Spec)>,
}

impl Receiver {
    /// Whether a sample with these settings would end a tick.
    pub fn is_due(&self, user: u64) -> bool {
        self.timer + step_of(user) >= 1 << STEP_BITS
    }

    /// Takes a sample, with the settings in `user`.
    #[inline]
    pub fn step(&mut self, sample: Sample, user: u64) -> Option<Event> {
        let due = self.is_due(user);
        self.taken = self.taken.wrapping_add(1);
        self.decimator.take(sample, self.timer);
        self.timer = (self.timer + step_of(user)) % (1 << STEP_BITS);
        if due { self.tick(user) } else { None }
    }

    fn tick(&mut self, user: u64) -> Option<Event> {
        let Self { filter, centring, level, preamble, loops, trellis, sync, framer, .. } = self;
        let narrow = std::mem::replace(&mut self.narrow, settings::NARROW.is_set(user));
        let framing = framer.is_framing();
        let (place, sighting) = (loops.place, preamble.sighting(narrow));
        let (mut step, disturbed) = (None, level.has_stepped() || sync.is_poor());
        if place == place::PASS {
            let lost = sync.is_lost(sighting.present);
            step = framer.symbol(trellis.decision, sync.sfd(), lost, coding_of(user));
            sync.pass(trellis.gain, sighting.present, framing);
        }
        sync.watch(disturbed, framing);
        trellis.tick(level.point, loops, framing, narrow);
        match place {
            place::MUTE => trellis.muted = framer.is_ending(),
            place::STAMP if framer.is_at_stamp() => self.stamp = self.taken,
            place::DECIDE => sync.push(trellis.decision),
            _ => {}
        }
        loops.tick(&trellis.best, &sighting, framing, narrow);
        preamble.tick(level.point, narrow);
        level.tick(centring.centred);
        centring.tick(filter.filtered, sighting.possible, framing);
        filter.tick(self.decimator.tick(), self.narrow);
        match step? {
            Step::Opened(header, sfd) => {
                let short = header.fcs == crc::Spec::Fcs16;
                let flags = sfd as u8 | u8::from(header.whitened) << 2 | u8::from(short) << 3;
                let offset = (loops.frequency >> (FREQUENCY_BITS - 8)) as u8;
                let [t0, t1, t2, _] = self.stamp.to_le_bytes();
                let report = [flags, level.mean(), sync.quality(), offset, t0, t1, t2, 0];
                self.report = Some((report, header.fcs));
                Some(Event::Header(REPORT_BYTES + header.bytes))
            }
            Step::Closed(psdu) => {
                let (report, fcs) = self.report.take()?;
                let fcs_ok = frame::verify_fcs(fcs, &psdu);
                Some(Event::Frame(Record { bytes: [&report[..], &psdu].concat(), fcs_ok }))
            }
        }
    }
}
