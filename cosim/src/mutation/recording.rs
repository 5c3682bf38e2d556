//! A script kept in memory, so that the model runs once however many devices hear it.

use crate::{Device, Inputs, Outputs, Script, Subject, sides::Side};
use chipwright_base::Result;
use chipwright_golden::stream::Beat;

/// How many of the latest beats a track looks through, before it keeps one anew.
const RECENT: usize = 4;

/// One clock, with its beats as places in a list.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Clock {
    reset: bool,
    valid: bool,
    sink_ready: bool,
    ready: bool,
    given: u32,
    shown: Option<u32>,
}

/// The clocks of one pair of streams.
#[derive(Default)]
struct Track {
    /// Each clock, and how often it repeats.
    clocks: Vec<(Clock, u32)>,
    given: Vec<Beat>,
    shown: Vec<Beat>,
}

fn place(beats: &mut Vec<Beat>, beat: Beat) -> u32 {
    let found = beats.iter().enumerate().rev().take(RECENT).find(|(_, known)| **known == beat);
    found.map(|(place, _)| place).unwrap_or_else(|| {
        beats.push(beat);
        beats.len() - 1
    }) as u32
}

impl Track {
    fn push(&mut self, (inputs, outputs): Side) {
        let (Inputs { reset, valid, beat, sink_ready }, ready) = (inputs, outputs.ready);
        let given = place(&mut self.given, beat);
        let shown = outputs.beat.map(|beat| place(&mut self.shown, beat));
        let clock = Clock { reset, valid, sink_ready, ready, given, shown };
        match self.clocks.last_mut() {
            Some((last, count)) if *last == clock && *count < u32::MAX => *count += 1,
            _ => self.clocks.push((clock, 1)),
        }
    }

    fn runs(&self) -> impl Iterator<Item = (Side, u32)> {
        self.clocks.iter().map(
            |&(Clock { reset, valid, sink_ready, ready, given, shown }, count)| {
                let inputs = Inputs { reset, valid, beat: self.given[given as usize], sink_ready };
                ((inputs, Outputs { ready, beat: shown.map(|at| self.shown[at as usize]) }), count)
            },
        )
    }
}

#[derive(Default)]
pub(super) struct Recording {
    main: Track,
    sides: Vec<Track>,
}

impl Recording {
    pub fn of(script: Script, subject: &dyn Subject) -> Result<Self> {
        let mut all = Self::default();
        script.play_with_sides(subject, |step, sides| {
            let Some(outputs) = step.expected else { return Ok(true) };
            all.main.push((step.inputs, outputs));
            all.sides.resize_with(sides.len(), Track::default);
            all.sides.iter_mut().zip(sides).for_each(|(track, &side)| track.push(side));
            Ok(true)
        })?;
        Ok(all)
    }

    /// Whether a device that has just been powered up answers as the model did.
    pub fn is_matched_by(&self, device: &mut impl Device) -> Result<bool> {
        device.clock(&Inputs { reset: true, ..Inputs::default() })?;
        // Each further pair's runs, what it must show now, and for how many more clocks.
        let mut tracks: Vec<_> =
            self.sides.iter().map(|track| (track.runs(), Outputs::default(), 0)).collect();
        let mut sides = vec![Side::default(); tracks.len()];
        for ((inputs, expected), count) in self.main.runs() {
            for _ in 0..count {
                for ((runs, expected, left), side) in tracks.iter_mut().zip(&mut sides) {
                    if *left == 0 {
                        ((side.0, *expected), *left) = runs.next().expect("tracks of one length");
                    }
                    *left -= 1;
                }
                if device.clock_with_sides(&inputs, &mut sides)? != expected
                    || tracks.iter().zip(&sides).any(|(track, side)| track.1 != side.1)
                {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
