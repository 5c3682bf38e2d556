//! The receiver: the demodulator, a queue of whole records, and the unloader.

use super::Serial;
use crate::codes::crc;
use crate::modems::oqpsk::{
    design::{Bank, Design, PayloadLengths, REPORT_BYTES},
    fixed::{self, Demodulator, Nibble, Write},
};
use crate::stream::{Beat, CycleModel, Fifo};
use std::collections::VecDeque;

/// Clocks from the one that takes a sample to the one on which its write reaches the queue.
const WRITE_LAG: u64 = 9;

/// Shows a record only once it is whole, and drops one that does not fit.
#[derive(Default)]
struct Queue {
    whole: VecDeque<Nibble>,
    open: Vec<Nibble>,
    overflowed: bool,
    shown: Option<Nibble>,
    dropped: u8,
}

impl Queue {
    fn clock(&mut self, write: Option<Write>, taken: bool, size: usize) {
        let full = self.whole.len() + self.open.len() == size - 1;
        if taken || self.shown.is_none() {
            self.shown = self.whole.pop_front();
        }
        match write {
            Some(Write::Append(nibble)) if full || self.overflowed => {
                self.overflowed = true;
                self.dropped = self.dropped.wrapping_add(nibble.last.into());
            }
            Some(Write::Append(nibble)) => {
                self.open.push(nibble);
                if nibble.last {
                    self.whole.extend(self.open.drain(..));
                }
            }
            Some(Write::Discard) => (self.open, self.overflowed) = (Vec::new(), false),
            None => {}
        }
    }
}

/// The cycle model of the receiver cores.
pub struct Receiver {
    bank: Bank,
    demodulator: Demodulator,
    now: u64,
    ready_at: u64,
    writes: VecDeque<(u64, Write)>,
    queue: Queue,
    decoder: Option<Serial>,
    /// Whether the queue's nibbles are chips for the decoder.
    feeding: bool,
    /// The bytes of this record that have left, and the bits of the next.
    record: Vec<u8>,
    octet: (u8, usize),
    slice: Fifo,
}

impl Receiver {
    /// The core just after a reset. A [`Bank`] stands for its design at 2.4 GHz.
    pub fn new(design: impl Into<Design>, payload: Option<(PayloadLengths, Serial)>) -> Self {
        let (design, (lengths, decoder)) = (design.into(), payload.unzip());
        Self {
            bank: design.bank,
            demodulator: Demodulator::new(design, lengths),
            now: 0,
            ready_at: 1,
            writes: VecDeque::new(),
            queue: Queue::default(),
            decoder,
            feeding: false,
            record: Vec::new(),
            octet: (0, 0),
            slice: Fifo::slice(),
        }
    }

    fn is_decoding(&self) -> bool {
        self.record.len() >= REPORT_BYTES && self.record[0] >> 7 == 1
    }

    fn emit(&mut self) -> Beat {
        let byte = std::mem::take(&mut self.octet).0;
        let byte = if self.record.len() == REPORT_BYTES - 1 { self.queue.dropped } else { byte };
        self.record.push(byte);
        self.feeding |= self.record.len() == REPORT_BYTES && self.is_decoding();
        let last = self.record.len() == REPORT_BYTES + usize::from(self.record[0] & 0x7F);
        let bad = last && !crc::Spec::Fcs16.verify(&self.record[REPORT_BYTES..]);
        if last {
            self.record.clear();
        }
        Beat {
            user: crate::modems::iq::BAD_FCS.put(bad.into()),
            ..Beat::new(u64::from(byte), last)
        }
    }

    fn collect(&mut self, value: u8, bits: usize) {
        self.octet = (self.octet.0 | value << self.octet.1, self.octet.1 + bits);
    }
}

impl CycleModel for Receiver {
    fn ready(&self) -> bool {
        self.now >= self.ready_at
    }

    fn output(&self) -> Option<Beat> {
        self.slice.output()
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        if let Some(beat) = accepted {
            self.ready_at = self.now + self.bank.bins as u64;
            let mut writes = Vec::new();
            self.demodulator.push(&[fixed::from_beat(&beat)], &mut writes);
            self.writes.extend(writes.pop().map(|write| (self.now + WRITE_LAG, write)));
        }
        let collects = self.slice.ready() && self.octet.1 < 8;
        let (decoding, feeding, mut taken) = (self.is_decoding(), self.feeding, false);
        let result = (self.slice.ready() && !collects).then(|| self.emit());
        if let Some(decoder) = &mut self.decoder {
            let bit = decoder.output().filter(|_| collects && decoding);
            let chip = self.queue.shown.filter(|_| feeding && decoder.ready());
            decoder.clock(chip.map(|chip| Beat::new(u64::from(chip.value), chip.last)), collects);
            self.feeding &= !chip.is_some_and(|chip| chip.last);
            taken = chip.is_some();
            bit.inspect(|bit| self.collect(bit.data.low() as u8, 1));
        }
        if let Some(nibble) = self.queue.shown.filter(|_| collects && !decoding && !feeding) {
            self.collect(nibble.value, 4);
            taken = true;
        }
        let due = self.writes.front().is_some_and(|&(due, _)| due == self.now);
        let write = if due { self.writes.pop_front().map(|(_, write)| write) } else { None };
        self.queue.clock(write, taken, self.bank.queue(self.decoder.is_some()));
        self.slice.clock(result, sink_ready);
        self.now += 1;
    }
}
