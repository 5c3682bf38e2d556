//! A script kept in memory, so that the model runs once however many devices hear it.

use crate::{Device, Inputs, Outputs, Script, Subject};
use chipwright_base::Result;
use chipwright_golden::stream::Beat;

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

#[derive(Default)]
pub(super) struct Recording {
    /// Each clock, and how often it repeats.
    clocks: Vec<(Clock, u32)>,
    given: Vec<Beat>,
    shown: Vec<Beat>,
}

fn place(beats: &mut Vec<Beat>, beat: Beat) -> u32 {
    if beats.last() != Some(&beat) {
        beats.push(beat);
    }
    beats.len() as u32 - 1
}

impl Recording {
    pub fn of(script: Script, subject: &dyn Subject) -> Result<Self> {
        let mut all = Self::default();
        script.play(subject, |step| {
            let Inputs { reset, valid, beat, sink_ready } = step.inputs;
            let Some(Outputs { ready, beat: shown }) = step.expected else { return Ok(true) };
            let (given, shown) =
                (place(&mut all.given, beat), shown.map(|beat| place(&mut all.shown, beat)));
            let clock = Clock { reset, valid, sink_ready, ready, given, shown };
            match all.clocks.last_mut() {
                Some((last, count)) if *last == clock && *count < u32::MAX => *count += 1,
                _ => all.clocks.push((clock, 1)),
            }
            Ok(true)
        })?;
        Ok(all)
    }

    /// Whether a device that has just been powered up answers as the model did.
    pub fn is_matched_by(&self, device: &mut impl Device) -> Result<bool> {
        device.clock(&Inputs { reset: true, ..Inputs::default() })?;
        for &(Clock { reset, valid, sink_ready, ready, given, shown }, count) in &self.clocks {
            let inputs = Inputs { reset, valid, beat: self.given[given as usize], sink_ready };
            let expected = Outputs { ready, beat: shown.map(|at| self.shown[at as usize]) };
            for _ in 0..count {
                if device.clock(&inputs)? != expected {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
