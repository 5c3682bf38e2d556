//! Fixed point: bit for bit what the cores `sun-fsk-tx` and `sun-fsk-rx` compute.
//!
//! The receiver sums its samples into ticks of an eighth of a symbol. It mixes those to the
//! carrier, filters them, and takes the phase's turn over a symbol's time as the soft symbol.

mod framer;
mod front;
mod modulator;
mod slicer;

pub use crate::modems::iq::{Sample, from_beat, quantise, to_beat};
pub use modulator::modulate;

use super::design::*;
use super::frame::{self, FIELD_BITS, Format};
use super::settings::{self, coding_of, fcs_of, step_of};
use super::{OVERSAMPLING, Reception};
use crate::codes::crc;
use framer::{Framer, Step};
use front::{Front, Meter, wrap};
use slicer::Slicer;

/// Symbols from one's end to the tick that passes it on.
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
    sums: [i32; 2],
    front: Front,
    meter: Meter,
    slicer: Slicer,
    framer: Framer,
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
        self.timer = (self.timer + step_of(user)) % (1 << STEP_BITS);
        let add = |sum: i32, part: i16| wrap(sum + i32::from(part), SUM_BITS);
        self.sums = [add(self.sums[0], sample.re), add(self.sums[1], sample.im)];
        if due { self.tick(user) } else { None }
    }

    fn tick(&mut self, user: u64) -> Option<Event> {
        let Self { front, meter, slicer, framer, .. } = self;
        let (framing, frequency) = (framer.is_framing(), slicer.frequency);
        let step = slicer.has_symbol().then(|| {
            framer.symbol(
                slicer,
                slicer.soft(settings::NARROW.is_set(user)),
                meter.is_lost(),
                coding_of(user),
            )
        });
        slicer.tick(front, meter.is_rough(front.log), framing);
        meter.tick(front.log);
        front.tick(std::mem::take(&mut self.sums), frequency);
        match step.flatten()? {
            Step::Opened(header, sfd) => {
                let short = header.fcs == crc::Spec::Fcs16;
                let flags = sfd as u8 | u8::from(header.whitened) << 2 | u8::from(short) << 3;
                let offset = (slicer.frequency >> (FREQUENCY_BITS - 8)) as u8;
                let [t0, t1, t2, _] = self.taken.to_le_bytes();
                let report = [flags, meter.level(), meter.quality(), offset, t0, t1, t2, 0];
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
