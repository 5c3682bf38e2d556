//! Records: what the receiver gives for each frame, a report and then the PSDU.

use super::{Demodulator, Sample, Write};
use crate::modems::oqpsk::{Band, Reception, design::*, frame::PayloadCode};
use crate::{Result, bits, codes::crc, params::Arch};

/// The RSSI of a clean signal whose envelope is one unit of a sample.
const UNIT_RSSI: f32 = 35.0;

/// [`reception_in`] at 2.4 GHz.
pub fn reception(record: &[u8], fcs_ok: bool, taken: u64) -> Option<Reception> {
    reception_in(Band::Mhz2450, record, fcs_ok, taken)
}

/// Reads a record that came out when `taken` samples had gone in since reset. The level is in dB
/// over one unit of a sample.
pub fn reception_in(band: Band, record: &[u8], fcs_ok: bool, taken: u64) -> Option<Reception> {
    let (&[first, rssi, lqi, cfo, t0, t1, t2, _], psdu) = record.split_first_chunk()?;
    let age = taken.wrapping_sub(u32::from_le_bytes([t0, t1, t2, 0]).into()) % (1 << 24);
    let lag = Design::of(band, Arch::Fast).stamp_lag() + 2 * band.lead_chips();
    let cfo_unit = band.sample_rate() as f32 / (1 << (CARRIER_BITS - FREQUENCY_BITS + 8)) as f32;
    Some(Reception {
        sample: taken.saturating_sub(age + lag as u64),
        psdu: psdu.to_vec(),
        fcs_ok,
        coded: first >> 7 == 1,
        cfo_hz: f32::from(cfo as i8) * cfo_unit,
        rssi_db: (f32::from(rssi) - UNIT_RSSI) * 20.0 * 2f32.log10() / 16.0,
        lqi,
    })
}

/// The whole receiver, with a queue that never fills.
pub struct Receiver {
    demodulator: Demodulator,
    payload: Option<PayloadCode>,
    nibbles: Vec<u8>,
}

impl Receiver {
    /// A receiver just after reset. A [`Bank`] stands for its design at 2.4 GHz. The payload's code
    /// must take [`SOFT_BITS`].
    pub fn new(design: impl Into<Design>, payload: Option<PayloadCode>) -> Self {
        let design = design.into();
        let lengths = payload.as_ref().map(|it| PayloadLengths::in_band(design.band, it));
        let demodulator = Demodulator::new(design, lengths);
        Self { demodulator, payload, nibbles: Vec::new() }
    }

    /// Takes more of the stream, and returns the frames that it completes.
    pub fn push(&mut self, samples: &[Sample]) -> Result<Vec<Reception>> {
        let mut frames = Vec::new();
        // A record's time wraps, so it must be read soon.
        for samples in samples.chunks(1 << 12) {
            let records = self.records(samples)?;
            let Demodulator { design, time, .. } = &self.demodulator;
            let read = |(record, fcs_ok): &(Vec<u8>, bool)| {
                reception_in(design.band, record, *fcs_ok, *time as u64)
            };
            frames.extend(records.iter().filter_map(read));
        }
        Ok(frames)
    }

    /// The same, as the core's records, each with whether its FCS is right.
    pub(crate) fn records(&mut self, samples: &[Sample]) -> Result<Vec<(Vec<u8>, bool)>> {
        let (mut records, mut writes) = (Vec::new(), Vec::new());
        self.demodulator.push(samples, &mut writes);
        for write in writes {
            let Write::Append(nibble) = write else {
                self.nibbles.clear();
                continue;
            };
            self.nibbles.push(nibble.value);
            if nibble.last {
                records.push(self.close()?);
            }
        }
        Ok(records)
    }

    fn close(&self) -> Result<(Vec<u8>, bool)> {
        let mut record: Vec<u8> =
            self.nibbles.chunks_exact(2).map(|pair| pair[0] | pair[1] << 4).collect();
        if let Some(payload) = self.payload.as_ref().filter(|_| record[0] >> 7 == 1) {
            let chips = &self.nibbles[2 * REPORT_BYTES..];
            let soft: Vec<i8> = chips.iter().map(|&chip| (chip << 4) as i8 >> 4).collect();
            let message = payload.code.decode_model(&soft)?.bits;
            record.truncate(REPORT_BYTES);
            record.extend(bits::to_bytes(&message[..8 * usize::from(record[0] & 0x7F)]));
        }
        let fcs_ok = crc::Spec::Fcs16.verify(&record[REPORT_BYTES..]);
        Ok((record, fcs_ok))
    }
}
