//! Scramblers and descramblers, with the register unrolled over a beat's lanes.

use crate::prelude::*;
use chipwright_golden::{bits::pack, codes::scrambler::Spec};

/// A bit on the line, as the set of the register's stages and the input's lanes whose XOR it is.
type Terms = u128;

/// The term that is always 1.
const ONE: Terms = 1 << 127;

/// The bits that have passed through a register, oldest first.
struct Line {
    taps: Vec<usize>,
    bits: Vec<Terms>,
}

impl Line {
    fn new(spec: &Spec) -> Self {
        let bits = (0..spec.register().len()).rev().map(|stage| 1 << stage).collect();
        Self { taps: spec.taps(), bits }
    }

    fn feedback(&self) -> Terms {
        self.taps.iter().fold(0, |sum, tap| sum ^ self.bits[self.bits.len() - tap])
    }
}

block! {
    /// The core for the additive `spec`, on values of `bits`.
    pub fn new(spec: &Spec, bits: usize) {
        let (lanes, reversal) = (spec.lanes(), if spec.reverses_bytes() { 7 } else { 0 });
        let stride = lanes.max(reversal + 1);
        let mut line = Line::new(spec);
        (0..stride).for_each(|_| line.bits.push(line.feedback()));
        let pick = |index: usize| {
            let time = index - index % lanes + spec.sent_first().lane(index % lanes, lanes);
            stride - 1 - (time ^ reversal)
        };
    }
    /// Negates the values at which a shift register's sequence has a 1.
    pub struct Additive {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// Bits or soft values.
        pub s_axis: Sink::new(lanes * bits, 0),
        /// The same, with some inverted.
        pub m_axis: Source::new(lanes * bits, 0),
        slice: Slice::new(lanes * bits, 0),
        /// The sequence so far, with the newest bit in bit 0.
        history: Reg::unsigned(spec.register().len()),
        /// Which beat of a byte this is, where the register moves by whole bytes.
        phase: Reg::up_to(stride / lanes - 1),
        fresh, ordered: Vec<Wire<Local>> = vec![Wire::default(); stride],
        flips: Bus<Local>::unsigned(lanes),
        values, results: Vec<Bus<Local>> = vec![Bus::unsigned(bits); lanes],
        taken: Wire<Local>,
        rows: Vec<Const> = Const::table(line.bits.iter().rev().take(stride).copied()),
        picks: Vec<Int> = Int::table((0..stride).map(pick)),
        /// The register before a frame.
        seed: Const::new(pack(&spec.register())),
        most_negative: Const::new(1usize << (bits - 1)),
        hard: Switch::new(bits == 1),
        value_bits: Int::new(bits),
        stride: Int::new(stride),
        phase_shift: Int::new(lanes.ilog2() as usize),
        final_phase: Int::new(stride / lanes - 1),
    }
}

impl Logic for Additive {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Additive scrambler. Its sequence restarts with each frame.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        for i in 0..self.fresh.len() {
            self.fresh[i].next = (self.history.val() & self.rows[i].val()).xor();
        }
        for i in 0..self.ordered.len() {
            self.ordered[i].next = self.fresh.val().get_bit(self.picks[i].val());
        }
        self.flips.next = self.ordered.val() >> (self.phase.val() << self.phase_shift.val());
        for i in 0..self.values.len() {
            self.values[i].next = self.s_axis.tdata.val() >> (i * self.value_bits.val());
            if self.hard.val() {
                self.results[i].next = self.values[i].val() ^ (self.flips.val() >> i);
            } else if !self.flips.val().get_bit(i) {
                self.results[i].next = self.values[i].val();
            } else if self.values[i].val() == self.most_negative.val() {
                self.results[i].next = self.most_negative.val() - 1;
            } else {
                self.results[i].next = -self.values[i].val();
            }
        }
        self.slice.s_axis.tdata.next = self.results.val();

        self.taken.next = self.s_axis.tvalid.val() && self.slice.s_axis.tready.val();
        if self.taken.val() {
            self.phase.next = self.phase.val() + 1;
            if self.phase.val() == self.final_phase.val() {
                self.history.next = (self.history.val() << self.stride.val()) | self.fresh.val();
            }
        }
        if self.rst.val() || (self.taken.val() && self.s_axis.tlast.val()) {
            self.history.next = self.seed.val();
            self.phase.next = 0.into();
        }
    }
}

block! {
    /// The scrambler for the self-synchronising `spec` if it is `sending`, or else the descrambler.
    pub fn new(spec: &Spec, sending: bool) {
        let (lanes, length) = (spec.lanes(), spec.register().len());
        let lane = |time: usize| spec.sent_first().lane(time, lanes);
        let (mut line, mut rows) = (Line::new(spec), vec![0; lanes]);
        for lane in (0..lanes).map(lane) {
            let given = 1 << (length + lane);
            rows[lane] = given ^ line.feedback() ^ if spec.is_inverted() { ONE } else { 0 };
            line.bits.push(if sending { rows[lane] } else { given });
        }
        let inversion: Terms = (0..lanes).map(|lane| (rows[lane] / ONE) << lane).sum();
    }
    /// XORs each bit with earlier ones on the line.
    pub struct SelfSynchronising {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// Bits in.
        pub s_axis: Sink::new(lanes, 0),
        /// Bits out.
        pub m_axis: Source::new(lanes, 0),
        slice: Slice::new(lanes, 0),
        /// The latest bits on the line, with the newest in bit 0.
        history: Reg::unsigned(length),
        known: Bus<Local>::unsigned(length + lanes),
        sums, fresh: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        result, line: Bus<Local>::unsigned(lanes),
        taken: Wire<Local>,
        rows: Vec<Const> = Const::table(rows.iter().map(|row| row % ONE)),
        picks: Vec<Int> = Int::table((0..lanes).rev().map(lane)),
        inversion: Const::new(inversion),
        /// The register before a frame.
        seed: Const::new(pack(&spec.register())),
        sending: Switch::new(sending),
        length: Int::new(length),
        lanes: Int::new(lanes),
    }
}

impl Logic for SelfSynchronising {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("XORs each bit with earlier ones on the line.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.known.next = (self.s_axis.tdata.val() << self.length.val()) | self.history.val();
        for i in 0..self.sums.len() {
            self.sums[i].next = (self.known.val() & self.rows[i].val()).xor();
        }
        self.result.next = self.sums.val() ^ self.inversion.val();
        self.slice.s_axis.tdata.next = self.result.val();
        if self.sending.val() {
            self.line.next = self.result.val();
        } else {
            self.line.next = self.s_axis.tdata.val();
        }
        for i in 0..self.fresh.len() {
            self.fresh[i].next = self.line.val().get_bit(self.picks[i].val());
        }

        self.taken.next = self.s_axis.tvalid.val() && self.slice.s_axis.tready.val();
        if self.taken.val() {
            self.history.next = (self.history.val() << self.lanes.val()) | self.fresh.val();
        }
        if self.rst.val() || (self.taken.val() && self.s_axis.tlast.val()) {
            self.history.next = self.seed.val();
        }
    }
}
