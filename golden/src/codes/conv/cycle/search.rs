//! The decoder with its search: the delay line, the decoder without one, and a last slice.

use crate::codes::conv::{
    Spec,
    search::{Aligner, DELAY, Plan},
};
use crate::stream::{Beat, CycleModel, Fifo, Machine, Payload, Sliced, UserField};

/// Takes a step for each beat, and [`DELAY`] more after the last. A clock's rest precedes a stream.
struct Line {
    spec: Spec,
    plan: Plan,
    aligner: Option<Aligner>,
    /// Once the last beat has come: its `tuser`, and the steps that are left.
    flush: Option<(u64, usize)>,
}

/// Where a beat from the line holds its lock flag.
const LOCKED: u64 = 1 << 63;

impl Machine for Line {
    fn ready(&self) -> bool {
        self.aligner.is_some() && self.flush.is_none()
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        let Some(aligner) = &mut self.aligner else {
            self.aligner = Some(Aligner::new(&self.plan));
            return None;
        };
        let (quantiser, lanes) = (self.spec.quantiser, self.plan.lanes);
        let mut values = [0; 8];
        if let Some(beat) = accepted {
            let unused = if beat.last { beat.user as usize } else { 0 };
            for (lane, value) in values[..lanes.saturating_sub(unused)].iter_mut().enumerate() {
                *value = quantiser.from_wire(beat.data.lane(quantiser.bits(), lane));
            }
            self.flush = beat.last.then_some((beat.user, DELAY));
        } else {
            self.flush.as_mut()?.1 -= 1;
        }
        let leaving = aligner.step(values.map(f32::from), values);
        let ending = self.flush.take_if(|(_, left)| *left == 0);
        if ending.is_some() {
            self.aligner = None;
        }
        let (values, locked) = leaving?;
        let most = f32::from(*quantiser.range().end());
        let wires = values[..lanes].iter().map(|value| value.min(most) as i8 as u64);
        Some(Beat {
            data: Payload::from_lanes(quantiser.bits().max(2), wires),
            user: ending.map_or(0, |(user, _)| user) | if locked { LOCKED } else { 0 },
            last: ending.is_some(),
        })
    }
}

pub(super) struct Searching {
    line: Sliced<Line>,
    decoder: Box<dyn CycleModel>,
    slice: Fifo,
    field: UserField,
    /// The flag of the latest beat that the decoder took.
    locked: bool,
    lead_steps: usize,
    dropped: usize,
}

impl Searching {
    pub fn new(spec: &Spec, plan: &Plan, decoder: Box<dyn CycleModel>) -> Self {
        let line = Line { spec: spec.clone(), plan: plan.clone(), aligner: None, flush: None };
        Self {
            line: Sliced::new(line),
            decoder,
            slice: Fifo::slice(),
            field: spec.locked_field(),
            locked: false,
            lead_steps: plan.lead_steps,
            dropped: 0,
        }
    }
}

impl CycleModel for Searching {
    fn ready(&self) -> bool {
        self.line.ready()
    }

    fn output(&self) -> Option<Beat> {
        self.slice.output()
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let (decoder_ready, slice_ready) = (self.decoder.ready(), self.slice.ready());
        let aligned = self.line.output().filter(|_| decoder_ready);
        let mut result = self.decoder.output().filter(|_| slice_ready);
        if let Some(beat) = &mut result {
            let (leads, last) = (self.dropped < self.lead_steps, beat.last);
            beat.user |= self.field.put(self.locked.into());
            self.dropped = if last { 0 } else { self.dropped + usize::from(leads) };
            result = result.filter(|_| !leads);
        }
        self.locked = aligned.map_or(self.locked, |beat| beat.user & LOCKED != 0);
        self.line.clock(accepted, decoder_ready);
        self.decoder.clock(aligned.map(|it| Beat { user: it.user & !LOCKED, ..it }), slice_ready);
        self.slice.clock(result, sink_ready);
    }
}
