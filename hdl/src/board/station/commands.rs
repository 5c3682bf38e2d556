//! Carries out the host's commands, one at a time.

use super::config::RadioTopConfig;
use crate::prelude::*;
use chipwright_golden::board::protocol::{HOST_SECONDS, Tuning, VERSION, kind, outcome};

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Task {
    Reading,
    Choosing,
    /// Frames from before a new tuning leave first.
    Draining,
    Feeding,
    Sending,
    Settling,
    Answering,
}

block! {
    /// `user_bits` is the width of the transmitter's `tuser`, if there is a transmitter. With a
    /// MAC, frames go to that as requests.
    pub fn new(
        user_bits: Option<usize>,
        receiver_bits: usize,
        proves: bool,
        has_mac: bool,
        config: &RadioTopConfig,
    ) {
        let (clock_hz, options) = (config.dividers.hz(), user_bits.unwrap_or(0).div_ceil(8).max(1));
        let user = config.receiver_user.to_le_bytes().into_iter().take(receiver_bits.div_ceil(8));
        let tuning = Tuning { skew: config.tuning.skew | Tuning::ANY_SKEW, ..config.tuning };
        let tuning = [8, 8, 5, 3, 4].into_iter().zip(tuning.to_bytes());
        let settings: Vec<(usize, u8)> = tuning.chain(user.map(|byte| (8, byte))).collect();
        let beyond = 2 + settings.len().max(options);
        // A front end gets 8 to 16 ms for each move. The longest is the test of its link.
        let late_bit = clog2((clock_hz / 125.0) as usize);
        let absent_bit = clog2((clock_hz * HOST_SECONDS) as usize);
        let setting = |(width, byte): (usize, u8)| Reg::unsigned(width).powering_up(byte.into());
        let first_byte = |kind: u8| Const::new(VERSION << 4 | kind);
    }
    /// Answers every command, in bounded time whatever the front end does.
    pub struct Commands {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(8, 0),
        /// To the transmitter, or the MAC.
        pub m_axis: Source::new(8, user_bits.unwrap_or(0)),
        /// The MAC has a result, whose low bits are an outcome if the request was a plain frame.
        pub concluded: Wire<In>,
        pub conclusion: Bus<In>::unsigned(2),
        /// The answer carries that result.
        pub resulting: Wire<Out>,
        /// The host has been silent for seconds.
        pub absent: Wire<Out>,
        /// The transmitter offers a sample.
        pub offered: Wire<In>,
        /// The front end takes it.
        pub taken: Wire<In>,
        /// It is the last.
        pub final_sample: Wire<In>,
        /// The front end listens.
        pub ready: Wire<In>,
        /// The chip did not take the frame's words.
        pub unheard: Wire<In>,
        /// Received frames wait.
        pub queued: Wire<In>,
        /// Resets the receiver.
        pub deafen: Wire<Out>,
        /// Resets the transmitter and the front end.
        pub restart: Wire<Out>,
        pub tuning: Bus<Out>::unsigned(40),
        /// The receiver's `tuser`.
        pub receiver_user: Bus<Out>::unsigned(receiver_bits),
        /// The tag, and above it the outcome.
        pub answer: Bus<Out>::unsigned(16),
        /// Asks for the answer to be sent, until `answered`.
        pub answering: Wire<Out>,
        /// The answer is a proof.
        pub proving: Wire<Out>,
        pub answered: Wire<In>,
        state: State<Task>,
        place: Reg::up_to(beyond),
        hello, tune, prove, send, request, forsaken: Flag,
        tag: Reg::unsigned(8),
        /// The bytes of the transmitter's `tuser`.
        options: Vec<Reg> = vec![Reg::unsigned(8); options],
        outcome: Reg::unsigned(2),
        /// The bytes of the tuning, and then of the receiver's `tuser`.
        settings: Vec<Reg> = settings.into_iter().map(setting).collect(),
        timer: Reg::unsigned(if has_mac { absent_bit } else { late_bit } + 1),
        deaf, restarting: Flag,
        late: Wire<Local>,
        late_bit: Int::new(late_bit),
        absent_bit: Int::new(if has_mac { absent_bit } else { late_bit }),
        /// The last byte of a command that goes no further.
        final_option: Int::new(if has_mac { 1 } else { options + 1 }),
        has_mac: Switch::new(has_mac),
        request_byte: Const = first_byte(kind::REQUEST),
        beyond: Int::new(beyond),
        sends: Switch::new(user_bits.is_some()),
        proves: Switch::new(proves),
        hello_byte: Const = first_byte(kind::HELLO),
        prove_byte: Const = first_byte(kind::PROVE),
        tune_byte: Const = first_byte(kind::TUNE),
        send_byte: Const = first_byte(kind::SEND),
        done: Const::new(outcome::DONE),
        refused: Const::new(outcome::REFUSED),
        failed: Const::new(outcome::FAILED),
    }
}

impl Logic for Commands {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Reads a command, carries it out, and asks for a status to be sent.");
        self.late.next = self.timer.val().get_bit(self.late_bit.val());
        self.receiver_user.next = self.settings.val() >> 28;
        self.tuning.next = (self.settings[4].val() << 32)
            | (self.settings[3].val() << 24)
            | (self.settings[2].val() << 16)
            | (self.settings[1].val() << 8)
            | self.settings[0].val();
        self.answer.next = (self.outcome.val() << 8) | self.tag.val();
        self.answering.next = self.state.val() == Task::Answering;
        self.proving.next = self.prove.val();
        self.deafen.next = self.deaf.val();
        self.restart.next = self.restarting.val();
        self.m_axis.tdata.next = self.s_axis.tdata.val();
        if self.has_mac.val() && self.send.val() && self.place.val() == 2 {
            comment!("The transmitter's tuser, with zeros above it, asks the MAC to send a frame.");
            self.m_axis.tdata.next = self.s_axis.tdata.val() & 7;
        }
        self.resulting.next = self.request.val() && self.concluded.val();
        self.absent.next = self.forsaken.val();
        self.forsaken.next = !self.s_axis.tvalid.val()
            && (self.forsaken.val() || self.timer.val().get_bit(self.absent_bit.val()));
        self.m_axis.tuser.next = self.options.val();
        self.m_axis.tlast.next = self.s_axis.tlast.val();
        self.m_axis.tvalid.next = self.state.val() == Task::Feeding && self.s_axis.tvalid.val();
        self.s_axis.tready.next = self.state.val() == Task::Reading
            || (self.state.val() == Task::Feeding && self.m_axis.tready.val());
        self.deaf.next = self.state.val() == Task::Draining;
        self.restarting.next = false;
        self.timer.next = self.timer.val() + 1;
        if !self.has_mac.val() && self.offered.val() && self.taken.val() {
            self.timer.next = 0.into();
        }

        match self.state.val() {
            Task::Reading => {
                if !self.has_mac.val() || self.s_axis.tvalid.val() {
                    self.timer.next = 0.into();
                }
                if self.s_axis.tvalid.val() {
                    if self.place.val() != self.beyond.val() {
                        self.place.next = self.place.val() + 1;
                    }
                    if self.place.val() == 0 {
                        self.hello.next = self.s_axis.tdata.val() == self.hello_byte.val();
                        self.prove.next =
                            self.proves.val() && self.s_axis.tdata.val() == self.prove_byte.val();
                        self.tune.next = self.s_axis.tdata.val() == self.tune_byte.val()
                            || (self.proves.val()
                                && self.s_axis.tdata.val() == self.prove_byte.val());
                        self.send.next = self.s_axis.tdata.val() == self.send_byte.val();
                        self.request.next = self.has_mac.val()
                            && self.s_axis.tdata.val() == self.request_byte.val();
                        self.tag.next = 0.into();
                        self.outcome.next = self.refused.val();
                    }
                    if self.place.val() == 1 {
                        self.tag.next = self.s_axis.tdata.val();
                    }
                    for i in 0..self.settings.len() {
                        if self.tune.val() && self.place.val() == i + 2 {
                            self.settings[i].next = self.s_axis.tdata.val();
                        }
                    }
                    for i in 0..self.options.len() {
                        if self.place.val() == i + 2 {
                            self.options[i].next = self.s_axis.tdata.val();
                        }
                    }
                    if self.s_axis.tlast.val() {
                        self.state.next = Task::Choosing;
                    } else if self.request.val() && self.place.val() == 1 {
                        self.state.next = Task::Feeding;
                    } else if self.sends.val()
                        && self.send.val()
                        && self.place.val() == self.final_option.val()
                    {
                        self.outcome.next = self.failed.val();
                        if self.ready.val() {
                            self.state.next = Task::Feeding;
                        }
                    }
                }
            }
            Task::Choosing => {
                self.state.next = Task::Answering;
                if self.hello.val() {
                    self.outcome.next = self.done.val();
                }
                if self.tune.val() {
                    self.state.next = Task::Draining;
                }
            }
            Task::Draining => {
                if self.queued.val() {
                    self.timer.next = 0.into();
                } else if self.timer.val().get_bit(3) {
                    self.restarting.next = true;
                    self.state.next = Task::Settling;
                }
            }
            Task::Feeding => {
                if self.has_mac.val() && self.s_axis.tvalid.val() && self.m_axis.tready.val() {
                    self.place.next = 3.into();
                }
                if self.s_axis.tvalid.val() && self.m_axis.tready.val() && self.s_axis.tlast.val() {
                    self.state.next = Task::Sending;
                } else if !self.has_mac.val() && self.late.val() {
                    self.restarting.next = true;
                    self.state.next = Task::Reading;
                }
            }
            Task::Sending => {
                if self.has_mac.val() {
                    if self.concluded.val() {
                        self.outcome.next = self.conclusion.val();
                        if self.request.val() {
                            self.outcome.next = self.done.val();
                        }
                        self.state.next = Task::Answering;
                    }
                } else if self.offered.val() && self.taken.val() && self.final_sample.val() {
                    self.state.next = Task::Settling;
                } else if self.late.val() {
                    comment!("A transmitter that gives no sample has dropped the frame.");
                    self.restarting.next = self.offered.val();
                    self.state.next = Task::Answering;
                    if !self.offered.val() {
                        self.outcome.next = self.refused.val();
                    }
                }
            }
            Task::Settling => {
                if self.ready.val() && !self.restarting.val() {
                    self.outcome.next = self.done.val();
                    if self.send.val() && self.unheard.val() {
                        self.outcome.next = self.failed.val();
                    }
                    self.state.next = Task::Answering;
                } else if self.late.val() {
                    self.outcome.next = self.failed.val();
                    self.state.next = Task::Answering;
                }
            }
            Task::Answering => {
                self.place.next = 0.into();
                if self.answered.val() {
                    self.state.next = Task::Reading;
                }
            }
        }
        if self.has_mac.val()
            && self.timer.val().get_bit(self.absent_bit.val())
            && self.state.val() == Task::Sending
        {
            comment!("The MAC's time stands still if a converter gives no samples.");
            self.outcome.next = self.failed.val();
            self.deaf.next = true;
            self.restarting.next = true;
            self.state.next = Task::Answering;
        }
        if self.rst.val() {
            self.forsaken.next = false;
            self.timer.next = 0.into();
            self.state.next = Task::Reading;
            self.place.next = 0.into();
            self.deaf.next = true;
            self.restarting.next = true;
        }
    }
}
