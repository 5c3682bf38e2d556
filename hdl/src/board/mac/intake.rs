//! Reads the host's requests, and keeps the settings that are no addresses.

use crate::prelude::*;
use chipwright_golden::board::mac::{Settings, flag, operation, setting};
use chipwright_golden::modems::oqpsk::frame::MAX_PSDU_BYTES;

/// What a request's next byte is.
#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Part {
    First,
    Tries,
    Wait,
    Frame,
    Periods,
    Settings,
    Surplus,
}

block! {
    pub fn new(user_bits: usize) {
        let usual = Settings::default();
    }
    /// Tells each byte of a request where to go.
    pub struct Intake {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(8, 0),
        /// No request is under way.
        pub idle: Wire<In>,
        /// A record is passing, so the settings must not change.
        pub passing: Wire<In>,
        /// The byte is, from bit 0: a request's first, the tries, the wait, or a measurement's length.
        pub loads: Bus<Out>::unsigned(4),
        /// The byte is a frame's, a setting, or the seed.
        pub stores, configures, seeds: Wire<Out>,
        /// Its number in the frame or the settings. After a frame, it is that of the last.
        pub place: Bus<Out>::unsigned(8),
        /// The byte ends a request that takes time, or any request, or whole settings.
        pub starts, closes, accepted: Wire<Out>,
        /// Settings are on their way.
        pub loading: Wire<Out>,
        pub configured, any_pan: Wire<Out>,
        pub flags: Bus<Out>::unsigned(flag::BAND + 2),
        pub threshold: Bus<Out>::signed(8),
        pub exponents, sequence_number: Bus<Out>::unsigned(8),
        pub user: Bus<Out>::unsigned(user_bits),
        part: State<Part>,
        count: Reg::unsigned(8),
        awake, whole, no_pan: Flag,
        kept_flags: Reg::unsigned(flag::BAND + 2),
        kept_threshold, kept_exponents, kept_number: Reg::unsigned(8),
        kept_user: Reg::unsigned(user_bits),
        takes: Wire<Local>,
        operation: Bus<Local>::unsigned(5),
        send: Const::new(operation::SEND),
        transmit: Const::new(operation::TRANSMIT),
        configure: Const::new(operation::CONFIGURE),
        measure: Const::new(operation::MEASURE),
        flags_place: Const::new(setting::FLAGS),
        threshold_place: Const::new(setting::THRESHOLD),
        exponents_place: Const::new(setting::EXPONENTS),
        seed_place: Const::new(setting::SEED),
        last_setting: Const::new(setting::BYTES - 1),
        most_bytes: Const::new(MAX_PSDU_BYTES - 2),
        usual_threshold: Const::new(usual.threshold_dbm as u8),
        usual_exponents: Const::new(usual.exponents[0] | usual.exponents[1] << 4),
    }
}

impl Logic for Intake {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Reads a request. Settings wait for the record that is passing.");
        self.awake.next = !self.rst.val();
        self.loading.next = self.part.val() == Part::Settings;
        self.s_axis.tready.next =
            self.awake.val() && self.idle.val() && !(self.loading.val() && self.passing.val());
        self.takes.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.operation.next = self.s_axis.tdata.val() >> 3;
        self.loads.next = (bits(self.takes.val() && self.part.val() == Part::Periods, 1) << 3)
            | (bits(self.takes.val() && self.part.val() == Part::Wait, 1) << 2)
            | (bits(self.takes.val() && self.part.val() == Part::Tries, 1) << 1)
            | (self.takes.val() && self.part.val() == Part::First);
        self.stores.next = self.takes.val() && self.part.val() == Part::Frame;
        self.configures.next = self.takes.val() && self.loading.val();
        self.seeds.next = self.configures.val() && self.count.val() == self.seed_place.val();
        self.closes.next = self.takes.val() && self.s_axis.tlast.val();
        self.starts.next = self.part.val() == Part::Periods
            || (self.part.val() == Part::Frame && self.count.val() < self.most_bytes.val());
        self.accepted.next = self.loading.val() && self.count.val() == self.last_setting.val();
        self.place.next = self.count.val();
        self.configured.next = self.whole.val();
        self.any_pan.next = self.no_pan.val();
        self.flags.next = self.kept_flags.val();
        self.threshold.next = self.kept_threshold.val();
        self.exponents.next = self.kept_exponents.val();
        self.sequence_number.next = self.kept_number.val();
        self.user.next = self.kept_user.val();

        if (self.stores.val() || self.configures.val())
            && !self.s_axis.tlast.val()
            && !self.count.val().all()
        {
            self.count.next = self.count.val() + 1;
        }
        if self.stores.val() && self.count.val() == 2 {
            self.kept_number.next = self.s_axis.tdata.val();
        }
        if self.configures.val() {
            self.whole.next = self.s_axis.tlast.val() && self.accepted.val();
            if self.count.val() < 2 {
                self.no_pan.next =
                    self.s_axis.tdata.val().all() && (self.count.val() == 0 || self.no_pan.val());
            }
            if self.count.val() == self.flags_place.val() {
                self.kept_flags.next = self.s_axis.tdata.val();
            }
            if self.count.val() == self.threshold_place.val() {
                self.kept_threshold.next = self.s_axis.tdata.val();
            }
            if self.count.val() == self.exponents_place.val() {
                self.kept_exponents.next = self.s_axis.tdata.val();
            }
        }
        if self.takes.val() {
            if self.part.val() == Part::First {
                self.count.next = 0.into();
                self.kept_number.next = 0.into();
                self.kept_user.next = self.s_axis.tdata.val();
                if self.operation.val() == self.send.val() {
                    self.part.next = Part::Frame;
                } else if self.operation.val() == self.transmit.val() {
                    self.part.next = Part::Tries;
                } else if self.operation.val() == self.configure.val() {
                    self.part.next = Part::Settings;
                } else if self.operation.val() == self.measure.val() {
                    self.part.next = Part::Periods;
                } else {
                    self.part.next = Part::Surplus;
                }
            } else if self.part.val() == Part::Tries {
                self.part.next = Part::Wait;
            } else if self.part.val() == Part::Wait {
                self.part.next = Part::Frame;
            } else if self.part.val() == Part::Periods {
                self.part.next = Part::Surplus;
            }
        }
        if self.closes.val() || self.rst.val() {
            self.part.next = Part::First;
        }
        if self.rst.val() {
            self.whole.next = false;
            self.kept_threshold.next = self.usual_threshold.val();
            self.kept_exponents.next = self.usual_exponents.val();
        }
    }
}
