//! Between trellis steps and beats of n channel values with no holes.
//!
//! Where a step's values lie in the beats depends only on its *phase*: its mode, its column of the
//! pattern, and the lane at which it starts. Both blocks are tables over the phases.

use super::modes;
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

struct Phase {
    /// The outputs that are sent, in order.
    outputs: Vec<usize>,
    /// The lane of the first of them.
    lane: usize,
    next: usize,
}

impl Phase {
    /// The lane after the last output, counted on into the next beat.
    fn end(&self) -> usize {
        self.lane + self.outputs.len()
    }
}

/// Every phase, and the first of each value of the mode field.
fn phases(spec: &Spec) -> (Vec<Phase>, Vec<Const>) {
    let (lanes, mut phases, mut starts) = (spec.layout().lanes, Vec::new(), Vec::new());
    for puncture in spec.modes().iter().map(|mode| &mode.puncture) {
        let (start, period) = (phases.len(), puncture.columns().len());
        let beats_align = |steps: &usize| puncture.sent(*steps).is_multiple_of(lanes);
        let steps = (1..lanes).map(|n| n * period).find(beats_align).unwrap_or(lanes * period);
        phases.extend((0..steps).map(|step| Phase {
            outputs: puncture.outputs_at(step).collect(),
            lane: puncture.sent(step) % lanes,
            next: start + (step + 1) % steps,
        }));
        starts.push(start);
    }
    starts.resize(modes(spec).count(), 0);
    (phases, Const::table(starts))
}

/// A table with an entry for every value of the phase register.
fn table(phases: &[Phase], entry: impl Fn(&Phase) -> u64) -> Vec<Const> {
    Const::table(phases.iter().cycle().take(phases.len().next_power_of_two()).map(entry))
}

/// Bits in a field of [`picks`].
const PICK_BITS: usize = 4;

/// Packs a lane number for each place into one word.
fn picks(lanes: impl DoubleEndedIterator<Item = usize>) -> u64 {
    lanes.rev().fold(0, |word, lane| word << PICK_BITS | lane as u64)
}

block! {
    pub fn new(spec: &Spec, width: usize) {
        let (layout, (phases, starts)) = (spec.layout(), phases(spec));
        let (lanes, phase) = (layout.lanes, Shape::up_to(phases.len() - 1));
        let picks = |phase: &Phase| {
            let first = if phase.lane == 0 { lanes } else { phase.lane };
            let rank = |output| phase.outputs.iter().position(|&sent| sent == output);
            picks((0..lanes).map(|output| rank(output).map_or(0, |rank| first + rank)))
        };
        let exhausting = |phase: &Phase| {
            let next = &phases[phase.next];
            ((lanes - next.lane) % lanes + 1).saturating_sub(next.outputs.len()) as u64
        };
    }
    /// Beats of channel values in; steps out, with erasures in the holes, a clock later. Values at
    /// a frame's end that do not fill a step are dropped.
    pub(super) struct Depuncturer {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(lanes * width, layout.channel_user_bits()),
        pub m_axis: Source::new(lanes * width, layout.mode_bits),
        in_frame: Flag,
        /// The step needs values beyond the held beat.
        needs_beat: Flag,
        later_phase: Reg::new(phase),
        phase: Bus<Local>::new(phase),
        held: Reg::unsigned(lanes * width),
        held_user: Reg::unsigned(layout.channel_user_bits()),
        held_last: Flag,
        /// Of the beat that holds the step's last value.
        user: Bus<Local>::unsigned(layout.channel_user_bits()),
        last: Wire<Local>,
        mode: Bus<Local>::unsigned(layout.mode_bits),
        /// An erasure, the held beat but for its first lane, and the beat on offer.
        window: Vec<Bus<Local>> = vec![Bus::unsigned(width); (2 * lanes).next_power_of_two()],
        pick: Vec<Bus<Local>> = vec![Bus::up_to(2 * lanes - 1); lanes],
        values: Vec<Bus<Local>> = vec![Bus::unsigned(width); lanes],
        ends, moves: Wire<Local>,
        shown: Flag,
        shown_values: Reg::unsigned(lanes * width),
        shown_mode: Reg::unsigned(layout.mode_bits),
        shown_last: Flag,
        starts: Vec<Const> = starts,
        nexts: Vec<Const> = table(&phases, |phase| phase.next as u64),
        next_needs_beat: Vec<Const> = table(&phases, |phase| u64::from(exhausting(phase) == 0)),
        picks: Vec<Const> = table(&phases, picks),
        /// So many unused lanes in the last beat leave too few values for another step.
        exhausting: Vec<Const> = table(&phases, exhausting),
        lanes: Int::new(lanes),
        width: Int::new(width),
        mode_bits: Int::new(layout.mode_bits),
        pick_bits: Int::new(PICK_BITS),
    }
}

impl Logic for Depuncturer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Spreads the channel values over trellis steps, with erasures between them.");
        self.moves.next = self.m_axis.tready.val() || !self.shown.val();
        self.s_axis.tready.next = self.moves.val() && self.needs_beat.val();
        self.mode.next = self.s_axis.tuser.val();
        if self.in_frame.val() {
            self.phase.next = self.later_phase.val();
        } else {
            self.phase.next = self.starts[self.mode.val().index()].val();
        }
        if self.needs_beat.val() {
            self.user.next = self.s_axis.tuser.val();
            self.last.next = self.s_axis.tlast.val();
        } else {
            self.user.next = self.held_user.val();
            self.last.next = self.held_last.val();
        }
        self.ends.next = self.last.val()
            && (self.user.val() >> self.mode_bits.val())
                >= self.exhausting[self.phase.val().index()].val();
        for i in 0..self.window.len() {
            self.window[i].next = ((self.s_axis.tdata.val()
                << (self.lanes.val() * self.width.val()))
                | self.held.val())
                >> (i * self.width.val());
        }
        self.window[0].next = 0.into();
        for i in 0..self.values.len() {
            self.pick[i].next =
                self.picks[self.phase.val().index()].val() >> (i * self.pick_bits.val());
            self.values[i].next = self.window[self.pick[i].val().index()].val();
        }
        self.m_axis.tvalid.next = self.shown.val();
        self.m_axis.tdata.next = self.shown_values.val();
        self.m_axis.tuser.next = self.shown_mode.val();
        self.m_axis.tlast.next = self.shown_last.val();

        if self.advance.val() && self.moves.val() {
            self.shown.next = self.s_axis.tvalid.val() || !self.needs_beat.val();
            self.shown_values.next = self.values.val();
            self.shown_mode.next = self.user.val();
            self.shown_last.next = self.ends.val();
            if self.s_axis.tvalid.val() || !self.needs_beat.val() {
                self.in_frame.next = !self.ends.val();
                self.later_phase.next = self.nexts[self.phase.val().index()].val();
                self.needs_beat.next =
                    self.ends.val() || self.next_needs_beat[self.phase.val().index()].val().any();
                self.held_user.next = self.user.val();
                self.held_last.next = self.last.val();
                if self.needs_beat.val() {
                    self.held.next = self.s_axis.tdata.val();
                }
            }
        }
        if self.rst.val() {
            self.in_frame.next = false;
            self.needs_beat.next = true;
            self.shown.next = false;
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (layout, (phases, starts)) = (spec.layout(), phases(spec));
        let (lanes, phase) = (layout.lanes, Shape::up_to(phases.len() - 1));
        let picks = |phase: &Phase| {
            picks(phase.outputs.iter().map(|output| output + 1)) << (PICK_BITS * phase.lane)
        };
    }
    /// Steps in; beats of channel bits out, on the same clock. A frame whose last step spills into
    /// another beat takes one clock more. Its sink is always ready.
    pub(super) struct Puncturer {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(lanes, layout.mode_bits),
        pub m_axis: Source::new(lanes, layout.channel_user_bits()),
        in_frame: Flag,
        later_phase: Reg::new(phase),
        phase: Bus<Local>::new(phase),
        held: Reg::unsigned(lanes - 1),
        spilled: Flag,
        spilled_user: Reg::unsigned(layout.channel_user_bits()),
        pick: Vec<Bus<Local>> = vec![Bus::up_to(lanes); 2 * lanes - 1],
        /// The step's bits in their lanes of this beat and the next.
        placed: Vec<Wire<Local>> = vec![Wire::default(); 2 * lanes - 1],
        end_lane: Bus<Local>::up_to(2 * lanes - 1),
        final_user: Bus<Local>::unsigned(layout.channel_user_bits()),
        starts: Vec<Const> = starts,
        nexts: Vec<Const> = table(&phases, |phase| phase.next as u64),
        picks: Vec<Const> = table(&phases, picks),
        ends: Vec<Const> = table(&phases, |phase| phase.end() as u64),
        unused: Vec<Const> = table(&phases, |phase| ((2 * lanes - phase.end()) % lanes) as u64),
        lanes: Int::new(lanes),
        mode_bits: Int::new(layout.mode_bits),
        pick_bits: Int::new(PICK_BITS),
    }
}

impl Logic for Puncturer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Packs the bits that are sent into beats with no holes.");
        self.s_axis.tready.next = !self.spilled.val();
        if self.in_frame.val() {
            self.phase.next = self.later_phase.val();
        } else {
            self.phase.next = self.starts[self.s_axis.tuser.val().index()].val();
        }
        for i in 0..self.placed.len() {
            self.pick[i].next =
                self.picks[self.phase.val().index()].val() >> (i * self.pick_bits.val());
            self.placed[i].next = (self.s_axis.tdata.val() << 1).get_bit(self.pick[i].val());
        }
        self.end_lane.next = self.ends[self.phase.val().index()].val();
        self.final_user.next = (self.unused[self.phase.val().index()].val()
            << self.mode_bits.val())
            | self.s_axis.tuser.val();
        if self.spilled.val() {
            self.m_axis.tvalid.next = true;
            self.m_axis.tdata.next = self.held.val();
            self.m_axis.tuser.next = self.spilled_user.val();
            self.m_axis.tlast.next = true;
        } else {
            self.m_axis.tvalid.next = self.s_axis.tvalid.val()
                && (self.s_axis.tlast.val() || self.end_lane.val() >= self.lanes.val());
            self.m_axis.tdata.next = self.placed.val() | self.held.val();
            self.m_axis.tuser.next = self.s_axis.tuser.val();
            self.m_axis.tlast.next = false;
            if self.s_axis.tlast.val() && self.end_lane.val() <= self.lanes.val() {
                self.m_axis.tuser.next = self.final_user.val();
                self.m_axis.tlast.next = true;
            }
        }
        if self.advance.val() {
            self.spilled_user.next = self.final_user.val();
            if self.spilled.val() {
                self.spilled.next = false;
                self.held.next = 0.into();
            } else if self.s_axis.tvalid.val() {
                self.in_frame.next = !self.s_axis.tlast.val();
                self.later_phase.next = self.nexts[self.phase.val().index()].val();
                self.spilled.next =
                    self.s_axis.tlast.val() && self.end_lane.val() > self.lanes.val();
                if self.m_axis.tvalid.val() {
                    self.held.next = self.placed.val() >> self.lanes.val();
                } else {
                    self.held.next = self.placed.val() | self.held.val();
                }
            }
        }
        if self.rst.val() {
            self.in_frame.next = false;
            self.spilled.next = false;
            self.held.next = 0.into();
        }
    }
}
