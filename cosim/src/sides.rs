//! A core's further streams, and the suite's play on them.

use crate::{
    Inputs, Outputs,
    pace::{Pace, Pacer, noise},
};
use chipwright_golden::{
    Rng,
    stream::{Beat, CycleModel, MultiModel, Transfer},
};
use rand::Rng as _;

/// The golden side of a core that has further pairs of streams, `s_axis_NAME` and `m_axis_NAME`.
///
/// The suite's frames go into `s_axis`, as for any core. On the further pairs, the core talks to
/// neighbours that react to it, and the suite adds its gaps, stalls and resets.
pub trait Sides {
    /// The names of the further pairs, in alphabetical order.
    fn names(&self) -> &'static [&'static str];

    /// The model of the whole core, just after a reset.
    fn model(&self) -> Box<dyn MultiModel>;

    /// Its neighbours, just after a reset. Their pairs have the core's numbers, so each takes what the
    /// core gives. On pair 0 they only overhear the beats that the core takes.
    fn neighbours(&self, seed: u64) -> Box<dyn MultiModel>;
}

/// What one further pair is given on a clock, and what it must show.
pub(crate) type Side = (Inputs, Outputs);

/// A core's model among its neighbours.
pub(crate) struct Company {
    core: Box<dyn MultiModel>,
    neighbours: Box<dyn MultiModel>,
    /// The further pairs on the latest clock.
    pub sides: Vec<Side>,
    /// For each, the pace of its source and its sink, and what it carries while it is not valid.
    habits: Vec<([Pacer; 2], Beat)>,
    transfers: [Vec<Transfer>; 2],
}

impl Company {
    pub fn new(sides: &dyn Sides, rng: &mut Rng) -> Self {
        let count = sides.names().len();
        Self {
            core: sides.model(),
            neighbours: sides.neighbours(rng.random()),
            sides: vec![Side::default(); count],
            habits: vec![([Pacer::new(Pace::Eager); 2], Beat::default()); count],
            transfers: [(); 2].map(|()| vec![Transfer::default(); count + 1]),
        }
    }

    /// Gives the further pairs the paces of a scenario. Those that would stop all traffic are eased.
    pub fn set_paces(&mut self, paces: [Pace; 2], rng: &mut Rng) {
        let eased = |pace| match pace {
            Pace::Eager | Pace::Bursty => pace,
            _ => Pace::Fitful(0.3),
        };
        let pacers = paces.map(|pace| Pacer::new(eased(pace)));
        self.habits.fill_with(|| (pacers, noise(rng)));
    }

    /// One clock, with `inputs` on pair 0. It does not act on a reset: make a new company for that.
    pub fn clock(&mut self, inputs: &Inputs, rng: &mut Rng) -> Outputs {
        let outputs = Outputs { ready: self.core.ready(0), beat: self.core.output(0) };
        let [ours, theirs] = &mut self.transfers;
        ours[0] = (inputs.valid.then_some(inputs.beat), inputs.sink_ready);
        theirs[0] = (ours[0].0.filter(|_| outputs.ready), false);
        for (pair, ((given, shown), ([source, sink], noise))) in
            (1..).zip(self.sides.iter_mut().zip(&mut self.habits))
        {
            let waits = given.valid && !shown.ready;
            let offer = self.neighbours.output(pair).filter(|_| waits || source.next(rng));
            let sink_ready = self.neighbours.ready(pair) && sink.next(rng);
            let (valid, beat) = (offer.is_some(), offer.unwrap_or(*noise));
            *given = Inputs { reset: inputs.reset, valid, beat, sink_ready };
            *shown = Outputs { ready: self.core.ready(pair), beat: self.core.output(pair) };
            ours[pair] = (offer, sink_ready);
            theirs[pair] = (shown.beat.filter(|_| sink_ready), valid && shown.ready);
        }
        self.core.clock(ours);
        self.neighbours.clock(theirs);
        outputs
    }
}

/// A core among neighbours that never wait, seen on pair 0 alone.
pub struct Accompanied {
    company: Company,
    rng: Rng,
}

impl Accompanied {
    /// Both, just after a reset.
    pub fn new(sides: &dyn Sides, mut rng: Rng) -> Self {
        Self { company: Company::new(sides, &mut rng), rng }
    }
}

impl CycleModel for Accompanied {
    fn ready(&self) -> bool {
        self.company.core.ready(0)
    }

    fn output(&self) -> Option<Beat> {
        self.company.core.output(0)
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let (valid, beat) = (accepted.is_some(), accepted.unwrap_or_default());
        self.company.clock(&Inputs { reset: false, valid, beat, sink_ready }, &mut self.rng);
    }
}
