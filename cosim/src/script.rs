//! The shared suite: what every core is given, and what it must answer, clock by clock.

use crate::pace::{Pace, Pacer, noise};
use crate::sides::{Company, Side, Sides};
use crate::{Device, Inputs, Modelled, Outputs};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Rng,
    stream::{Beat, CycleModel},
};
use rand::{Rng as _, SeedableRng};

/// A kind of frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stimulus {
    /// A legal frame with no errors.
    Clean,
    /// A legal frame through a channel, from mild to hopeless.
    Noisy,
    /// A frame of legal length with values that provoke ties and overflow.
    Extreme,
    /// A frame that is cut short or runs on.
    WrongLength,
}

/// The golden side of a core.
pub trait Subject {
    /// The cycle model, just after a reset.
    fn model(&self) -> Box<dyn CycleModel>;

    /// One frame of input beats, whose values fit the ports.
    fn frame(&self, stimulus: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>>;

    /// Frames that random ones seldom come near, such as the longest. They may take a few million
    /// clocks in all, and end a script of [`Script::FULL`] frames or more.
    fn corners(&self, _rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(Vec::new())
    }

    /// For a core that drops what it has no room for, frames that overfill it. They go in while the
    /// sink takes nothing, just before the corner cases.
    fn flood(&self, _rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(Vec::new())
    }

    /// Frames that each follow a reset, so that their maker can know just what the core will make
    /// of them. They come after the corner cases.
    fn edges(&self, _rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(Vec::new())
    }

    /// The most clocks for which the core may work without a transfer on either port.
    fn quiet_clocks(&self) -> usize;

    /// Its further streams, if it has any. The suite then follows their model in place of
    /// [`model`](Self::model).
    fn sides(&self) -> Option<&dyn Sides> {
        None
    }

    /// The width of `m_axis_tkeep`, if it has one. A beat holds that just above `tdata`.
    fn keep_bits(&self) -> usize {
        0
    }
}

/// One clock of a script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// What to apply.
    pub inputs: Inputs,
    /// What must show. Nothing is expected before the first reset.
    pub expected: Option<Outputs>,
    /// What the script is trying.
    pub scenario: &'static str,
}

/// A seeded run of the suite. It depends on the model alone, so every device gets the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Script {
    /// How many frames go in. From [`Script::ROUND`] up, every scenario is played.
    pub frames: usize,
    /// The seed of every draw.
    pub seed: u64,
}

struct Scenario {
    name: &'static str,
    frames: &'static [Stimulus],
    source: Pace,
    sink: Pace,
    /// Whether a reset cuts the scenario off, so that the next shows what it left behind.
    interrupted: bool,
}

const SCENARIOS: &[Scenario] = {
    use {Pace::*, Stimulus::*};
    const fn whole(name: &'static str, frames: &'static [Stimulus], paces: [Pace; 2]) -> Scenario {
        Scenario { name, frames, source: paces[0], sink: paces[1], interrupted: false }
    }
    const fn cut(frames: &'static [Stimulus], paces: [Pace; 2]) -> Scenario {
        Scenario { interrupted: true, ..whole("reset in mid-frame", frames, paces) }
    }
    &[
        whole("back-to-back frames", &[Clean, Noisy], [Eager, Eager]),
        cut(&[Noisy], [Eager, Fitful(0.5)]),
        whole("gaps and stalls", &[Noisy, Extreme], [Fitful(0.3), Fitful(0.5)]),
        whole("a frame of the wrong length", &[WrongLength, Clean], [Eager, Eager]),
        whole("a jammed sink", &[Noisy, Extreme, Noisy, Clean], [Eager, Jammed]),
        cut(&[Extreme, Noisy], [Eager, Jammed]),
        whole("extreme values", &[Extreme, Extreme, Extreme], [Eager, Eager]),
        whole("a sink that waits for tvalid", &[Noisy, Clean], [Eager, Wary]),
        cut(&[Noisy], [Eager, Eager]),
        whole("long gaps and stalls", &[Noisy, Extreme, Noisy], [Bursty, Bursty]),
        whole("frames of the wrong length", &[WrongLength, WrongLength, Noisy], [Bursty, Wary]),
        cut(&[WrongLength, Noisy], [Fitful(0.2), Bursty]),
        whole("a slow source", &[Noisy], [Fitful(0.7), Eager]),
        whole("a slow sink", &[Noisy, WrongLength, Extreme, Noisy], [Eager, Fitful(0.9)]),
    ]
};

const CORNERS: Scenario = Scenario {
    name: "the core's own corner cases",
    frames: &[],
    source: Pace::Eager,
    sink: Pace::Fitful(0.1),
    interrupted: false,
};

const FLOOD: Scenario = Scenario { name: "a flood", sink: Pace::Jammed, ..CORNERS };
const EDGE: Scenario = Scenario { name: "a frame on the edge of a decision", ..CORNERS };

/// How long a jammed sink refuses a beat, once the core takes no more.
const JAM_CLOCKS: usize = 300;
/// How long the ports are watched after the last frame has come out.
const LINGER_CLOCKS: usize = 8;

struct Player<'a, D, V> {
    subject: &'a dyn Subject,
    model: D,
    company: Option<Company>,
    rng: Rng,
    visit: V,
}

impl Script {
    /// The frames in one round of the scenarios.
    pub const ROUND: usize = 32;
    /// From this many frames up, the core's [corner cases](Subject::corners) follow them.
    pub const FULL: usize = 3 * Self::ROUND;

    /// Calls `visit` on each clock, for as long as it returns true. A model that hangs is an error.
    pub fn play(
        &self,
        subject: &dyn Subject,
        mut visit: impl FnMut(&Step) -> Result<bool>,
    ) -> Result<()> {
        self.play_with_sides(subject, |step, _| visit(step))
    }

    /// The same, with each further pair of streams.
    pub(crate) fn play_with_sides(
        &self,
        subject: &dyn Subject,
        mut visit: impl FnMut(&Step, &[Side]) -> Result<bool>,
    ) -> Result<()> {
        let mut rng = Rng::seed_from_u64(self.seed);
        let company = subject.sides().map(|sides| Company::new(sides, &mut rng));
        let inputs = Inputs { reset: true, ..Inputs::default() };
        let sides = company.as_ref().map_or(&[][..], |company| &company.sides);
        if !visit(&Step { inputs, expected: None, scenario: "power-up" }, sides)? {
            return Ok(());
        }
        let model = Modelled::new(|| subject.model());
        let mut player = Player { subject, model, company, rng, visit };
        let mut left = self.frames;
        for scenario in SCENARIOS.iter().cycle() {
            let stimuli = &scenario.frames[..left.min(scenario.frames.len())];
            if stimuli.is_empty() {
                break;
            }
            left -= stimuli.len();
            let frames = stimuli.iter().map(|&stimulus| subject.frame(stimulus, &mut player.rng));
            let frames = frames.collect::<Result<Vec<_>>>()?;
            if !player.play(scenario, &frames)? {
                return Ok(());
            }
        }
        if self.frames >= Self::FULL {
            player.finish()?;
        }
        Ok(())
    }
}

impl<D: Device, V: FnMut(&Step, &[Side]) -> Result<bool>> Player<'_, D, V> {
    /// Plays one clock. Returns what the model shows, unless the visitor has seen enough.
    fn clock(&mut self, inputs: Inputs, scenario: &'static str) -> Result<Option<Outputs>> {
        let (outputs, sides) = match &mut self.company {
            Some(company) => (company.clock(&inputs, &mut self.rng), &company.sides[..]),
            None => (self.model.clock(&inputs)?, &[][..]),
        };
        let goes_on = (self.visit)(&Step { inputs, expected: Some(outputs), scenario }, sides)?;
        if inputs.reset {
            self.company = self.subject.sides().map(|sides| Company::new(sides, &mut self.rng));
        }
        Ok(goes_on.then_some(outputs))
    }

    /// Plays the core's own frames.
    fn finish(&mut self) -> Result<()> {
        let (subject, rng) = (self.subject, &mut self.rng);
        let (flood, corners) = (subject.flood(rng)?, subject.corners(rng)?);
        if !(self.play(&FLOOD, &flood)? && self.play(&CORNERS, &corners)?) {
            return Ok(());
        }
        for frame in subject.edges(&mut self.rng)? {
            let inputs = Inputs { reset: true, ..Inputs::default() };
            if self.clock(inputs, EDGE.name)?.is_none() || !self.play(&EDGE, &[frame])? {
                break;
            }
        }
        Ok(())
    }

    fn play(&mut self, scenario: &Scenario, frames: &[Vec<Beat>]) -> Result<bool> {
        let beats: Vec<&Beat> = frames.iter().flatten().collect();
        // Half the resets come while beats go in, and half while results come out.
        let cut = scenario.interrupted.then(|| match self.rng.random() {
            true => (self.rng.random_range(0..=beats.len()), 0, self.rng.random_range(0..4)),
            false => (0, self.rng.random_range(0..4), self.rng.random_range(0..24)),
        });
        let mut fuse = cut.map_or(usize::MAX, |(_, _, delay)| delay);
        let paces = [scenario.source, scenario.sink];
        let [mut source, mut sink] = paces.map(Pacer::new);
        if let Some(company) = &mut self.company {
            company.set_paces(paces, &mut self.rng);
        }
        let mut jammed = matches!(scenario.sink, Pace::Jammed);
        let (mut sent, mut received, mut frames_out, mut quiet) = (0, 0, 0, 0);
        let (mut inputs, mut shown, mut refused) = (Inputs::default(), false, 0);
        loop {
            let finished = sent == beats.len();
            if !inputs.valid && !finished {
                inputs.valid = source.next(&mut self.rng);
                inputs.beat = if inputs.valid { *beats[sent] } else { noise(&mut self.rng) };
            }
            jammed &= refused < JAM_CLOCKS;
            inputs.sink_ready = match scenario.sink {
                Pace::Wary => shown,
                _ => (sink.next(&mut self.rng) || (finished && quiet > JAM_CLOCKS)) && !jammed,
            };
            let patience = match finished && frames_out >= frames.len() {
                true => LINGER_CLOCKS,
                false => self.subject.quiet_clocks() + JAM_CLOCKS,
            };
            if let Some((after_sent, after_shown, _)) = cut {
                let lit = sent >= after_sent && (after_sent > 0 || received > after_shown);
                let full = jammed && refused + 1 == JAM_CLOCKS;
                inputs.reset = (lit && fuse == 0) || full || quiet >= patience;
                fuse = fuse.saturating_sub(usize::from(lit));
            }
            let Some(outputs) = self.clock(inputs, scenario.name)? else { return Ok(false) };
            let taken = inputs.valid && outputs.ready;
            let given = outputs.beat.filter(|_| inputs.sink_ready);
            shown = outputs.beat.is_some() && given.is_none();
            sent += usize::from(taken);
            inputs.valid &= !taken;
            received += usize::from(given.is_some());
            frames_out += usize::from(given.is_some_and(|beat| beat.last));
            refused = if taken { 0 } else { refused + usize::from(shown) };
            quiet = if taken || outputs.beat.is_some() { 0 } else { quiet + 1 };
            if quiet > patience && !finished {
                return Err(Error::check(format!("the core's model hangs in {}", scenario.name))
                    .note(format!("it took and gave nothing for {patience} clocks")));
            }
            if inputs.reset || quiet > patience {
                return Ok(true);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_round_plays_every_scenario() {
        assert_eq!(SCENARIOS.iter().map(|it| it.frames.len()).sum::<usize>(), Script::ROUND);
    }
}
