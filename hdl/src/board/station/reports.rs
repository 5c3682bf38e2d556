//! The messages to the host: received frames, and answers to its commands.

use crate::prelude::*;
use crate::stream::FrameQueue;
use chipwright_golden::board::protocol::{VERSION, kind};

/// The bytes of a status that change: the tag, the outcome, the health and the tuning.
pub const LIVE_BYTES: usize = 8;

block! {
    /// `identity` ends each status. The queue holds `beats`, of a receiver with `user_bits`.
    pub fn new(identity: &[u8], user_bits: Option<usize>, beats: usize) {
        let length = 3 + LIVE_BYTES + identity.len();
        let joined = identity.iter().rev().fold(Word::from(0), |word, &byte| (word << 8) | byte);
    }
    /// Queues the receiver's frames, and counts those that do not fit. An answer goes before them.
    pub struct Reports {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(8, user_bits.unwrap_or(0)),
        /// The frame that is coming in is not wanted.
        pub discard: Wire<In>,
        /// Received frames wait.
        pub queued: Wire<Out>,
        /// The bytes of a status that change.
        pub live: Bus<In>::unsigned(8 * LIVE_BYTES),
        /// Asks for a status to be sent, until `answered`.
        pub answering: Wire<In>,
        /// The answer is a proof: a status that ends in these findings.
        pub proving: Wire<In>,
        /// Or a result: a status that ends in the MAC's, which is then on `findings`.
        pub resulting: Wire<In>,
        pub findings: Bus<In>::unsigned(16),
        /// The queue may have no room for another frame.
        pub crowded: Wire<Out>,
        pub answered: Wire<Out>,
        pub m_axis: Source::new(8, 0),
        queue: Vec<FrameQueue>::from_iter(user_bits.map(|width| FrameQueue::new(8, width, beats))),
        dropped: Reg::unsigned(16),
        /// `dropped` as this message began.
        told: Reg::unsigned(16),
        busy, status, proof: Flag,
        place: Reg::up_to(length + 1),
        verdict: Reg::unsigned(8),
        /// A message's bytes: three for any, then the rest of a status.
        octets: Vec<Bus<Local>> = vec![Bus::unsigned(8); (length + 2).next_power_of_two()],
        in_record, moving: Wire<Local>,
        identity: Const::new(joined << (8 * (3 + LIVE_BYTES))),
        status_byte: Const::new(VERSION << 4 | kind::STATUS),
        frame_byte: Const::new(VERSION << 4 | kind::FRAME),
        proof_byte: Const::new(VERSION << 4 | kind::PROOF),
        result_byte: Const::new(VERSION << 4 | kind::RESULT),
        last: Int::new(length - 1),
        findings_bit: Int::new(8 * length),
    }
}

impl Logic for Reports {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each message begins with its kind and the count of dropped frames.");
        for i in 0..self.octets.len() {
            self.octets[i].next = (self.identity.val()
                | (self.findings.val() << self.findings_bit.val())
                | (self.live.val() << 24)
                | (self.told.val() << 8)
                | self.status_byte.val())
                >> (8 * i);
        }
        self.m_axis.tdata.next = self.octets[self.place.val().index()].val();
        self.m_axis.tvalid.next = self.busy.val();
        self.m_axis.tlast.next = self.place.val() == self.last.val();
        if self.proof.val() {
            self.m_axis.tlast.next = self.place.val() == self.last.val() + 2;
            if self.place.val() == 0 {
                self.m_axis.tdata.next = self.proof_byte.val();
                if self.resulting.val() {
                    self.m_axis.tdata.next = self.result_byte.val();
                }
            }
        }
        if !self.status.val() {
            self.m_axis.tlast.next = self.place.val() == 4;
            if self.place.val() == 0 {
                self.m_axis.tdata.next = self.frame_byte.val();
            } else if self.place.val() == 4 {
                self.m_axis.tdata.next = self.verdict.val();
            }
        }
        self.in_record.next = !self.status.val() && self.place.val() == 3;
        self.moving.next = self.busy.val() && self.m_axis.tready.val();
        self.answered.next = self.moving.val() && self.status.val() && self.m_axis.tlast.val();
        if self.moving.val() && !self.in_record.val() {
            self.place.next = self.place.val() + 1;
            self.busy.next = !self.m_axis.tlast.val();
        }

        self.queued.next = false;
        self.crowded.next = false;
        self.s_axis.tready.next = true;
        for i in 0..self.queue.len() {
            self.queue[i].discard.next = self.discard.val();
            Stream::join(&mut self.s_axis, &mut self.queue[i].s_axis);
            self.crowded.next = self.queue[i].crowded.val();
            self.queued.next = self.queue[i].m_axis.tvalid.val();
            self.queue[i].m_axis.tready.next = self.moving.val() && self.in_record.val();
            if self.queue[i].dropped.val() {
                self.dropped.next = self.dropped.val() + 1;
            }
            comment!("A frame in the queue is whole, so its bytes come without a gap.");
            if self.in_record.val() {
                self.m_axis.tdata.next = self.queue[i].m_axis.tdata.val();
                self.verdict.next = self.queue[i].m_axis.tuser.val();
                if self.moving.val() && self.queue[i].m_axis.tlast.val() {
                    self.place.next = 4.into();
                }
            }
        }
        if !self.busy.val() {
            self.busy.next = self.answering.val() || self.queued.val();
            self.status.next = self.answering.val();
            self.proof.next = self.answering.val() && (self.proving.val() || self.resulting.val());
            self.told.next = self.dropped.val();
            self.place.next = 0.into();
        }
        if self.rst.val() {
            self.busy.next = false;
            self.dropped.next = 0.into();
            self.verdict.next = 0.into();
        }
    }
}
