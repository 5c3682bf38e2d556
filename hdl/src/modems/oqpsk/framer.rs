//! From soft chips to records: the SFD, the header, and loss of signal.

use super::despreader::{Best, CHIP_BITS, Despreader, FIT_BITS};
use super::extension::{Extension, QUALITY_BITS};
use super::purity::Purity;
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Stage {
    Idle,
    Preamble,
    Header,
    Symbols,
    Chips,
}

block! {
    pub fn new(design: Design, payload: Option<&PayloadLengths>) {
        let (parts, longest) = if payload.is_some() { (2, design.most_chips()) } else { (1, 254) };
    }
    /// Judges a symbol on clocks 0 to 5 of the round half a symbol after it, and writes on clock 7.
    pub(super) struct Framer {
        pub rst: Wire<In>,
        /// A preamble has been detected.
        pub restart: Wire<In>,
        /// Bit n marks the round's clock n.
        pub tick: Bus<In>::unsigned(8),
        /// The tracker restarted too few symbols ago to accept an SFD.
        pub young: Wire<In>,
        /// It restarted so lately that it may try again.
        pub fresh: Wire<In>,
        /// The detector's score was that of a strong signal.
        pub strong_signal: Wire<In>,
        pub chip_ready, symbol_ends: Wire<In>,
        pub chip_number: Bus<In>::up_to(design.chips() - 1),
        /// The soft chip, then any part that lay across it.
        pub chip_parts: Bus<In>::unsigned(parts * CHIP_BITS),
        pub rssi, cfo: Bus<In>::unsigned(8),
        /// The count of samples.
        pub stamp: Bus<In>::unsigned(24),
        pub idle: Wire<Out>,
        /// It is in a preamble that a better detection may replace.
        pub unsettled: Wire<Out>,
        /// A strong preamble may cut in: the frame has been shaken, or many coded chips remain.
        pub gives_way: Wire<Out>,
        /// The tracker's inputs of the same names.
        pub retry, confident, calm: Wire<Out>,
        /// The tracker is to apply `phase_error`.
        pub steer: Wire<Out>,
        pub phase_error: Bus<Out>::signed(FIT_BITS),
        /// Adds `nibble` to the record.
        pub append: Wire<Out>,
        /// That nibble is the record's last.
        pub closes: Wire<Out>,
        pub nibble: Bus<Out>::unsigned(4),
        despreader: Despreader::new(design, parts),
        purity: Purity::new(design),
        best: Best::new(FIT_BITS, Shape::unsigned(4)),
        extension: Vec<Extension> = payload.into_iter().map(Extension::new).collect(),
        stage: State<Stage>,
        /// Rounds since a symbol's end, less one.
        rounds: Reg::up_to(design.verdict_lag()),
        due, has_sfd, has_judged, locked, marred: Flag,
        /// Symbols for which the frame still gives way.
        shaken: Reg::up_to(SHAKEN_SYMBOLS),
        /// Symbols of a coded payload that must still pass before it gives way.
        settling: Reg::up_to(design.settling_symbols()),
        settling_symbols: Const::new(design.settling_symbols()),
        /// The level when the SFD was found.
        level: Reg::unsigned(8),
        /// The symbol correlates too poorly, which adds to `doubt`.
        weak_symbol: Flag,
        coded, accepted, opening, symbol_waits: Flag,
        fit_0, fit_7, fit_a, fit_0_or_7, previous_0, previous_7: Reg::signed(FIT_BITS),
        as_sfd, as_preamble: Reg::signed(FIT_BITS + 1),
        doubt: Reg::up_to(MOST_PREAMBLE_DOUBT - 1),
        /// Symbols since the SFD.
        place: Reg::unsigned(3),
        total: Reg::signed(QUALITY_BITS),
        quality, margin: Bus<Local>::signed(QUALITY_BITS),
        judged: Bus<Local>::signed(FIT_BITS),
        least: Reg::unsigned(FIT_BITS - 2),
        /// The report, then six symbols. Until the report is known, the PHR is its last byte.
        record: Reg::unsigned(88),
        bytes: Bus<Local>::unsigned(7),
        lqi: Bus<Local>::unsigned(8),
        nibbles: Bus<Local>::up_to(longest),
        remaining: Reg::up_to(longest + 2 * REPORT_BYTES),
        /// Nibbles of `record` to write.
        pending: Reg::unsigned(5),
        in_preamble, judges, known, replays: Wire<Local>,
        has_code: Switch::new(payload.is_some()),
        lag: Const::new(design.verdict_lag()),
        replay_lag: Const::new(REPLAY_LAG),
        /// In sixteens.
        least_preamble: Vec<Const> = Const::table(design.least_preamble.map(|least| least / 16)),
        least_sfd: Const::new(design.least_sfd),
        least_header: Const::new(design.least_header),
        quality_shift: Int::new(design.quality_shift()),
        last_doubt: Const::new(MOST_DOUBT - 1),
        last_preamble_doubt: Const::new(MOST_PREAMBLE_DOUBT - 1),
        shaken_symbols: Const::new(SHAKEN_SYMBOLS),
        safe_chips: Const::new(design.safe_chips),
        sfd_first: Const::new(7),
        sfd_second: Const::new(10),
        report_nibbles: Const::new(2 * REPORT_BYTES),
        record_nibbles: Const::new(2 * REPORT_BYTES + 6),
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Finds the SFD, reads the header, and writes report and payload as nibbles.");
        self.despreader.restart.next = self.restart.val();
        self.despreader.chip_ready.next = self.chip_ready.val();
        self.despreader.symbol_ends.next = self.symbol_ends.val();
        self.despreader.chip_number.next = self.chip_number.val();
        self.despreader.chip_parts.next = self.chip_parts.val();
        self.despreader.replay.next = self.has_code.val() && self.stage.val() == Stage::Chips;
        self.despreader.replay_number.next = self.rounds.val() - self.replay_lag.val();
        self.purity.restart.next = self.restart.val();
        self.purity.chip_ready.next = self.chip_ready.val();
        self.purity.symbol_ends.next = self.symbol_ends.val();
        self.purity.chip.next = self.chip_parts.val();
        self.purity.judges.next = self.judges.val();
        self.best.start.next = self.symbol_ends.val();
        self.best.valid.next = self.despreader.valid.val();
        self.best.value.next = self.despreader.fits.val();
        self.best.label.next = self.despreader.word.val();
        self.idle.next = self.stage.val() == Stage::Idle;
        self.in_preamble.next = self.stage.val() == Stage::Preamble;
        comment!("A strong score that has stopped rising is a preamble's end.");
        self.unsettled.next = self.in_preamble.val()
            && !self.shaken.val().any()
            && !(self.strong_signal.val() && self.has_judged.val())
            && (self.young.val() || self.doubt.val().any());
        if self.despreader.replay.val() {
            self.gives_way.next =
                !self.settling.val().any() && self.remaining.val() >= self.safe_chips.val();
            if self.symbol_ends.val() && self.settling.val().any() {
                self.settling.next = self.settling.val() - 1;
            }
        } else {
            self.settling.next = self.settling_symbols.val();
            self.gives_way.next = self.shaken.val().any();
        }
        self.retry.next = self.judges.val()
            && self.in_preamble.val()
            && self.weak_symbol.val()
            && self.strong_signal.val()
            && self.fresh.val();
        self.confident.next = self.locked.val();
        self.calm.next = self.despreader.replay.val() && !self.strong_signal.val();
        self.steer.next =
            self.rounds.val() == self.lag.val() - 2 && self.stage.val() != Stage::Chips;
        self.judges.next = self.tick.val().get_bit(0) && self.due.val();
        self.replays.next = self.despreader.replay.val()
            && !self.pending.val().any()
            && self.rounds.val() >= self.replay_lag.val()
            && self.rounds.val() != self.lag.val();

        comment!("The SFD must beat two more symbols of preamble, and its own first half.");
        if self.despreader.valid.val() {
            if self.despreader.word.val() == 0 {
                self.fit_0.next = self.despreader.fits.val();
            }
            if self.despreader.word.val() == self.sfd_first.val() {
                self.fit_7.next = self.despreader.fits.val();
            }
            if self.despreader.word.val() == self.sfd_second.val() {
                self.fit_a.next = self.despreader.fits.val();
            }
        }
        if self.fit_0.val() > self.fit_7.val() {
            self.fit_0_or_7.next = self.fit_0.val();
        } else {
            self.fit_0_or_7.next = self.fit_7.val();
        }
        self.as_sfd.next = self.previous_7.val() + self.fit_a.val();
        self.as_preamble.next = self.previous_0.val() + self.fit_0_or_7.val();
        self.has_sfd.next = !self.young.val()
            && self.as_sfd.val() >= self.least_sfd.val()
            && self.as_sfd.val() > self.as_preamble.val();
        self.judged.next = self.best.peak.val();
        for i in 0..self.extension.len() {
            if self.stage.val() == Stage::Header {
                self.judged.next = self.extension[i].fit_size.val();
            }
        }
        if !self.in_preamble.val() {
            self.weak_symbol.next = self.judged.val() < self.least.val();
        } else if self.strong_signal.val() {
            self.weak_symbol.next = (self.fit_0_or_7.val() >> 4) < self.least_preamble[1].val();
        } else {
            self.weak_symbol.next = (self.fit_0_or_7.val() >> 4) < self.least_preamble[0].val();
        }
        self.marred.next =
            self.purity.was_clean.val() && self.purity.marred_fit.val() >= self.judged.val();
        if self.judges.val() && self.in_preamble.val() {
            self.level.next = self.rssi.val();
        }
        if self.judges.val() && !self.idle.val() && self.stage.val() != Stage::Chips {
            self.previous_0.next = self.fit_0.val();
            self.previous_7.next = self.fit_7.val();
            self.symbol_waits.next = self.stage.val() == Stage::Symbols;
            self.has_judged.next = true;
            if self.shaken.val().any() {
                self.shaken.next = self.shaken.val() - 1;
            }
            if !self.in_preamble.val() {
                if self.weak_symbol.val() || self.marred.val() {
                    self.shaken.next = self.shaken_symbols.val();
                }
            } else if self.has_sfd.val() {
                self.locked.next = true;
            } else if self.weak_symbol.val() {
                self.locked.next = false;
                if self.locked.val() {
                    self.shaken.next = self.shaken_symbols.val();
                }
            } else if self.purity.clean.val() && !self.fresh.val() {
                self.locked.next = true;
            }
            if self.in_preamble.val() && self.has_sfd.val() {
                self.stage.next = Stage::Header;
                self.doubt.next = 0.into();
                self.least.next = self.as_sfd.val() >> 2;
            } else if self.weak_symbol.val() {
                self.doubt.next = self.doubt.val() + 1;
                if self.doubt.val() == self.last_preamble_doubt.val()
                    || (!self.in_preamble.val() && self.doubt.val() == self.last_doubt.val())
                {
                    self.stage.next = Stage::Idle;
                    self.symbol_waits.next = false;
                }
            } else if self.doubt.val().any() {
                self.doubt.next = self.doubt.val() - 1;
            }
        }

        comment!("The header: the PHR and six symbols, which are the PSDU's or an extension.");
        if self.judges.val() && self.stage.val() == Stage::Header {
            self.place.next = self.place.val() + 1;
            self.opening.next = self.place.val().all();
            if self.place.val() >= 2 {
                self.total.next = self.total.val() + self.best.peak.val();
            }
        }
        self.quality.next = self.total.val();
        self.bytes.next = self.record.val() >> 56;
        self.nibbles.next = self.bytes.val() << 1;
        self.known.next = true;
        self.phase_error.next = 0.into();
        self.nibble.next = self.best.peak_label.val();
        self.coded.next = false;
        for i in 0..self.extension.len() {
            self.extension[i].restart.next = self.restart.val();
            self.extension[i].symbol_ends.next = self.symbol_ends.val();
            self.extension[i].valid.next = self.despreader.valid.val();
            self.extension[i].word.next = self.despreader.word.val();
            self.extension[i].fits.next = self.despreader.fits.val();
            self.extension[i].pair_ends.next = self.judges.val()
                && self.stage.val() == Stage::Header
                && self.place.val().get_bit(0)
                && self.place.val() >= 2;
            self.extension[i].chip.next = self.despreader.replayed.val();
            self.extension[i].chip_taken.next = self.tick.val().get_bit(7) && self.replays.val();
            self.phase_error.next = self.extension[i].phase_error.val();
            self.coded.next = self.extension[i].quality.val() > self.total.val();
            if self.coded.val() {
                self.quality.next = self.extension[i].quality.val();
                self.bytes.next = self.extension[i].bytes.val();
                self.nibbles.next = self.extension[i].chips.val();
                self.known.next = self.extension[i].known.val();
            }
            if self.replays.val() {
                self.nibble.next = self.extension[i].soft_chip.val();
            }
        }
        self.margin.next = self.quality.val() - self.least_header.val();
        if (self.margin.val() >> (8 + self.quality_shift.val())).any() {
            self.lqi.next = 255.into();
        } else {
            self.lqi.next = self.margin.val() >> self.quality_shift.val();
        }
        self.accepted.next = self.known.val() && self.margin.val() >= 0 && self.bytes.val() >= 3;
        if (self.judges.val() && self.stage.val() == Stage::Header)
            || (self.tick.val().get_bit(7) && self.pending.val().any())
        {
            self.record.next = (self.best.peak_label.val() << 84) | (self.record.val() >> 4);
        }
        if self.tick.val().get_bit(5) && self.opening.val() {
            self.opening.next = false;
            self.record.next = ((self.record.val() >> 56) << 56)
                | (self.stamp.val() << 32)
                | (self.cfo.val() << 24)
                | (self.lqi.val() << 16)
                | (self.level.val() << 8)
                | (bits(self.coded.val(), 1) << 7)
                | self.bytes.val();
            self.remaining.next = self.nibbles.val() + self.report_nibbles.val();
            if !self.accepted.val() || self.idle.val() {
                self.stage.next = Stage::Idle;
            } else if self.has_code.val() && self.coded.val() {
                self.stage.next = Stage::Chips;
                self.pending.next = self.report_nibbles.val();
            } else {
                self.stage.next = Stage::Symbols;
                self.pending.next = self.record_nibbles.val();
            }
        }

        comment!("At most one nibble for each sample.");
        if self.pending.val().any() {
            self.nibble.next = self.record.val();
        }
        self.append.next = self.tick.val().get_bit(7)
            && (self.pending.val().any() || self.symbol_waits.val() || self.replays.val());
        self.closes.next = self.remaining.val() == 1;
        if self.append.val() {
            self.remaining.next = self.remaining.val() - 1;
            if self.closes.val() {
                self.stage.next = Stage::Idle;
            }
        }
        if self.tick.val().get_bit(7) {
            self.symbol_waits.next = false;
            self.due.next = self.rounds.val() == self.lag.val() - 2;
            if self.pending.val().any() {
                self.pending.next = self.pending.val() - 1;
            }
            if self.symbol_ends.val() {
                self.rounds.next = 0.into();
            } else if self.rounds.val() != self.lag.val() {
                self.rounds.next = self.rounds.val() + 1;
            }
        }
        if self.restart.val() {
            self.stage.next = Stage::Preamble;
            self.rounds.next = self.lag.val();
            self.due.next = false;
            self.has_judged.next = false;
            self.locked.next = false;
            self.shaken.next = 0.into();
            self.doubt.next = 0.into();
            self.place.next = 0.into();
            self.total.next = 0.into();
            self.pending.next = 0.into();
        }
        if self.rst.val() {
            self.stage.next = Stage::Idle;
            self.pending.next = 0.into();
            self.symbol_waits.next = false;
            self.opening.next = false;
            self.shaken.next = 0.into();
        }
    }
}
