//! The receiver's records on their way to the host, and the verdict on each.

use crate::board::mac::{
    Control, Design, FrameType, HANDLING, Header, LEVEL_BYTE, NO_LEVEL, PENDING_ENTRIES, REJECTED,
    SHORT_PSDU_BYTES, Settings, handling,
};
use crate::modems::iq::{BAD_FCS, REPORT_BYTES};
use crate::stream::{Beat, Transfer};

/// What a verdict depends on, besides the record.
pub struct Circumstances<'a> {
    pub settings: Option<&'a Settings>,
    /// The level of eight to sixteen symbols ago.
    pub level: i8,
    /// The sequence number of the acknowledgement that is awaited.
    pub awaited: Option<u8>,
    pub may_answer: bool,
    pub answering: bool,
}

pub enum Reaction {
    /// Send this acknowledgement of a frame.
    Answer { frame: [u8; 3], coded: bool, long: bool },
    /// The awaited acknowledgement has come, with this pending bit.
    Acknowledged(bool),
}

/// No header and FCS go beyond this in a record.
const KEPT_BYTES: usize = 64;

#[derive(Default)]
pub struct Records {
    record: Vec<u8>,
    /// The byte inside, and the clocks until it shows. It is judged on the last of them.
    held: Option<(Beat, usize)>,
    /// Samples since the record was first offered, while its acknowledgement can be on time.
    age: Option<usize>,
    /// Samples in this spell of quiet.
    rest: usize,
}

impl Records {
    pub fn is_within(&self) -> bool {
        !self.record.is_empty()
    }

    pub fn is_overdue(&self) -> bool {
        self.age.is_none()
    }

    pub fn ready(&self, barred: bool) -> bool {
        self.held.is_none() && (self.is_within() || !barred)
    }

    pub fn output(&self) -> Option<Beat> {
        self.held.filter(|&(_, wait)| wait == 0).map(|(beat, _)| beat)
    }

    fn take(&mut self, beat: Beat) {
        let psdu = self.record.get(REPORT_BYTES..).unwrap_or_default();
        let in_source = Control::of(psdu).is_some_and(|it| it.layout()[4].contains(&psdu.len()));
        self.held = Some((beat, if in_source { PENDING_ENTRIES } else { 1 }));
        self.record.truncate(KEPT_BYTES);
        self.record.push(beat.data.low() as u8);
    }

    /// The `tuser` of a record's last byte, and what is to be done.
    fn verdict(&self, bad_fcs: bool, now: &Circumstances) -> (u64, Option<Reaction>) {
        let frame = self.record.get(REPORT_BYTES..self.record.len().saturating_sub(2));
        let header = frame.filter(|_| !bad_fcs).and_then(Header::parse);
        let header = header.filter(|header| now.settings.is_none_or(|it| it.admits(header)));
        let is_ack = |header: &Header| header.kind == FrameType::Ack;
        let awaited =
            header.filter(|it| is_ack(it) && it.sequence.is_some() && it.sequence == now.awaited);
        let mut reaction =
            awaited.map(|header| Reaction::Acknowledged(header.control.is_pending()));
        let user = BAD_FCS.put(bad_fcs.into());
        let Some(settings) = now.settings else { return (user, reaction) };

        let passes =
            settings.promiscuous || awaited.is_some() || header.is_some_and(|it| !is_ack(&it));
        let (coded, bytes) = (self.record[0] >> 7 == 1, usize::from(self.record[0] & 0x7F));
        let answers = settings.auto_ack && now.may_answer && (coded || !self.is_overdue());
        let mut handled = handling::SILENT;
        if let Some(header) = header.filter(|header| answers && header.needs_ack()) {
            let pending = u8::from(settings.has_pending_for(&header));
            let version = u8::from(header.control.is_2015()) << 5;
            let frame = [2 | pending << 4, version, header.sequence.unwrap_or(0)];
            reaction = Some(Reaction::Answer { frame, coded, long: bytes > SHORT_PSDU_BYTES });
            handled = handling::ACKNOWLEDGED + pending;
        }
        (user | HANDLING.put(handled.into()) | REJECTED.put((!passes).into()), reaction)
    }

    /// One clock, on which a sample's time may pass.
    pub fn clock(
        &mut self,
        (offered, sink_ready): &Transfer,
        ready: bool,
        ticks: bool,
        now: &Circumstances,
        design: &Design,
    ) -> Option<Reaction> {
        let quiet = !self.is_within() && !now.answering && offered.is_none();
        let (mut reaction, mut expires) = (None, false);
        match self.held {
            Some((beat, 0)) if *sink_ready => {
                self.held = None;
                self.record.truncate(if beat.last { 0 } else { usize::MAX });
            }
            Some((beat, 1)) => {
                let mut shown = Beat::new(beat.data, beat.last);
                if self.record.len() == LEVEL_BYTE + 1 && now.settings.is_some() {
                    let level = if self.is_overdue() { NO_LEVEL } else { now.level };
                    shown.data = u64::from(level as u8).into();
                }
                if beat.last {
                    (shown.user, reaction) = self.verdict(BAD_FCS.is_set(beat.user), now);
                    expires = !matches!(reaction, Some(Reaction::Answer { .. }));
                }
                self.held = Some((shown, 0));
            }
            Some((beat, wait)) => self.held = Some((beat, wait.saturating_sub(1))),
            None => offered.filter(|_| ready).into_iter().for_each(|beat| self.take(beat)),
        }
        self.rest = if quiet { self.rest + usize::from(ticks) } else { 0 };
        if ticks && self.rest >= 2 {
            self.age = Some(0);
        } else if ticks {
            self.age = self.age.map(|age| age + 1).filter(|&age| age < design.ack_delay());
        }
        self.age = self.age.filter(|_| !expires);
        reaction
    }
}
