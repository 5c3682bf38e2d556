//! Finds a preamble, and measures its carrier and its timing.

use super::{correlations::Correlations, polar::Polar};
use crate::prelude::*;
use chipwright_golden::modems::sun::{design::*, tuning::*};

block! {
    pub fn new() {}
    /// The repetition gives the carrier finely, but for a multiple of half the symbol rate, and the
    /// mean gives it roughly. The angles of the swing's lines differ by the timing, and their sum is the
    /// carrier again.
    pub(super) struct Preamble {
        pub rst: Wire<In>,
        /// Takes `angle` and `weight`.
        pub tick: Wire<In>,
        /// The deviation is small.
        pub narrow: Wire<In>,
        pub angle: Bus<In>::unsigned(ANGLE_BITS),
        pub weight: Bus<In>::unsigned(WEIGHT_BITS),
        /// The sum of the logarithms of the repetition and the two lines.
        pub score: Bus<Out>::unsigned(9),
        /// There may be a preamble; there is one; it is far above the noise.
        pub possible, present, clear: Wire<Out>,
        pub frequency: Bus<Out>::signed(FREQUENCY_BITS),
        /// How early the span is, if the next tick loads the loops.
        pub drift: Bus<Out>::signed(DRIFT_UNIT + 3),
        correlations: Correlations::new(),
        polar: Polar::new(CORRELATION_BITS),
        beat: Reg::up_to(PERIOD - 1),
        /// The correlation that this tick renews.
        lane: Bus<Local>::unsigned(2),
        re, im: Reg::signed(CORRELATION_BITS),
        angles: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); 4],
        logs: Vec<Reg> = vec![Reg::unsigned(7); 4],
        lines: Reg::unsigned(8),
        total: Reg::unsigned(9),
        /// The carrier's turn over a symbol: roughly, and then better.
        rough, turn: Reg::unsigned(ANGLE_BITS + 1),
        first_correction, second_correction, early: Reg::signed(ANGLE_BITS),
        /// Its turn over two.
        fine: Reg::unsigned(ANGLE_BITS + 2),
        half_turn: Const::new(1_usize << (ANGLE_BITS - 1)),
        /// The ticks from the middle of the swing's lag to the loading.
        leads: Vec<Const> = Const::table(SWING_LAGS.map(|lag| usize::from(place::LOAD) + 1 - lag / 2)),
        least_lines: Const::new(POSSIBLE),
        least_total: Const::new(PRESENT),
        clear_logs: Vec<Const> = Const::table(CLEAR),
        tick_shift: Int::new(ANGLE_BITS - 3),
    }
}

impl Logic for Preamble {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The correlations take turns at one CORDIC.");
        self.correlations.tick.next = self.tick.val();
        self.correlations.narrow.next = self.narrow.val();
        self.correlations.angle.next = self.angle.val();
        self.correlations.weight.next = self.weight.val();
        self.correlations.beat.next = self.beat.val();
        self.lane.next = self.beat.val();
        self.re.next = self.correlations.re[self.lane.val().index()].val();
        self.im.next = self.correlations.im[self.lane.val().index()].val();
        self.polar.re.next = self.re.val();
        self.polar.im.next = self.im.val();
        if self.tick.val() {
            self.beat.next = self.beat.val() + 1;
            self.angles[self.lane.val().index()].next = self.polar.angle.val();
            self.logs[self.lane.val().index()].next = self.polar.log.val();
        }

        comment!("Their sizes tell whether there is a preamble.");
        self.lines.next = self.logs[2].val() + self.logs[3].val();
        self.total.next = self.lines.val() + self.logs[0].val();
        self.score.next = self.total.val();
        self.possible.next = self.lines.val() >= self.least_lines.val();
        self.present.next = self.total.val() >= self.least_total.val();

        comment!("Their angles give its carrier and its timing.");
        self.rough.next = self.angles[1].val() << 2;
        self.first_correction.next =
            self.angles[2].val() + self.angles[3].val() + self.half_turn.val() - self.rough.val();
        if self.narrow.val() {
            self.clear.next = self.logs[0].val() >= self.clear_logs[1].val();
            self.turn.next = self.angles[1].val() << 1;
            self.early.next = self.angles[3].val()
                - self.angles[2].val()
                - ((self.beat.val() - self.leads[1].val()) << self.tick_shift.val());
        } else {
            self.clear.next = self.logs[0].val() >= self.clear_logs[0].val();
            self.turn.next = self.rough.val() + self.first_correction.val();
            self.early.next = self.angles[3].val()
                - self.angles[2].val()
                - ((self.beat.val() - self.leads[0].val()) << self.tick_shift.val());
        }
        self.second_correction.next = self.angles[0].val() - (self.turn.val() << 1);
        self.fine.next = (self.turn.val() << 1) + self.second_correction.val();
        self.frequency.next = self.fine.val() << 2;
        self.drift.next = self.early.val() << 3;
        if self.rst.val() {
            self.beat.next = 0.into();
            for i in 0..4 {
                self.angles[i].next = 0.into();
                self.logs[i].next = 0.into();
            }
        }
    }
}
