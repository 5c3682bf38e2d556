//! The cycle models of `sun-fsk-tx` and `sun-fsk-rx`.

use super::design::*;
use super::fixed::{self, Event, Record, Sample};
use super::frame::MAX_PSDU_BYTES;
use crate::stream::{Beat, CycleModel, Fifo, Machine, Sliced};
use std::{collections::VecDeque, vec};

#[derive(Default)]
struct Transmitter {
    bytes: Vec<u8>,
    /// Advancing clocks before the first sample.
    lead: usize,
    samples: vec::IntoIter<Sample>,
}

impl Machine for Transmitter {
    fn ready(&self) -> bool {
        self.lead == 0 && self.samples.len() == 0
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        if let Some(beat) = accepted {
            self.bytes.truncate(MAX_PSDU_BYTES);
            self.bytes.push(beat.data.low() as u8);
            if beat.last {
                self.samples =
                    fixed::modulate(&std::mem::take(&mut self.bytes), beat.user).into_iter();
                self.lead = if self.samples.len() == 0 { 1 } else { TRANSMITTER_LEAD - 1 };
            }
            return None;
        }
        if self.lead > 0 {
            self.lead -= 1;
            return None;
        }
        self.samples.next().map(|sample| fixed::to_beat(sample, self.samples.len() == 0))
    }
}

/// `sun-fsk-tx`, just after a reset.
pub fn transmitter() -> Box<dyn CycleModel> {
    Box::new(Sliced::new(Transmitter::default()))
}

struct Receiver {
    inner: fixed::Receiver,
    /// Clocks before it takes a sample.
    pause: usize,
    /// What the sample of the clock before completed.
    event: Option<Event>,
    /// Whether the open record has room, and the count of dropped frames at its header.
    admitted: Option<u8>,
    dropped: u8,
    queue: VecDeque<Beat>,
    shown: Option<Beat>,
    slice: Fifo,
}

impl Receiver {
    fn close(&mut self, Record { mut bytes, fcs_ok }: Record) {
        let Some(dropped) = self.admitted else {
            self.dropped = self.dropped.wrapping_add(1);
            return;
        };
        bytes[REPORT_BYTES - 1] = dropped;
        let beats = Beat::frame(bytes.into_iter().map(u64::from)).into_iter();
        self.queue.extend(
            beats.map(|beat| Beat { user: BAD_FCS.put((beat.last && !fcs_ok).into()), ..beat }),
        );
    }
}

impl CycleModel for Receiver {
    fn ready(&self) -> bool {
        self.pause == 0
    }

    fn output(&self) -> Option<Beat> {
        self.slice.output()
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let (held, result) = (self.queue.len(), self.shown.take_if(|_| self.slice.ready()));
        self.slice.clock(result, sink_ready);
        if self.shown.is_none() {
            self.shown = self.queue.pop_front();
        }
        match self.event.take() {
            Some(Event::Header(bytes)) => {
                self.admitted = (held + bytes < QUEUE_BYTES).then_some(self.dropped);
            }
            Some(Event::Frame(record)) => self.close(record),
            None => {}
        }
        self.pause = self.pause.saturating_sub(1);
        if let Some(beat) = accepted {
            self.pause = if self.inner.is_due(beat.user) { ROUND - 1 } else { 0 };
            self.event = self.inner.step(fixed::from_beat(&beat), beat.user);
        }
    }
}

/// `sun-fsk-rx`, just after a reset.
pub fn receiver() -> Box<dyn CycleModel> {
    Box::new(Receiver {
        inner: fixed::Receiver::default(),
        pause: ROUND - 1,
        event: None,
        admitted: None,
        dropped: 0,
        queue: VecDeque::new(),
        shown: None,
        slice: Fifo::slice(),
    })
}
