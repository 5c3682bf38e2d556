//! Runs frames through a device as fast as it takes them.

use crate::{Device, Inputs, Ports};
use chipwright_base::{Error, Result};
use chipwright_golden::stream::Beat;

/// A device with an eager source and sink, so that it works as a function of frames.
pub struct Stream<D> {
    device: D,
    quiet_clocks: usize,
    clock: u64,
}

/// When frames moved, in clocks since the stream was made.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Transfers {
    /// The clock of each input frame's first beat.
    pub started: Vec<u64>,
    /// The clock of the first output beat.
    pub first_out: Option<u64>,
    /// The clock of each output frame's last beat.
    pub ended: Vec<u64>,
}

impl<D: Device> Stream<D> {
    /// Resets `device`, which may work for `quiet_clocks` without a transfer.
    pub fn new(device: D, quiet_clocks: usize) -> Result<Self> {
        let mut stream = Self { device, quiet_clocks, clock: 0 };
        stream.reset()?;
        Ok(stream)
    }

    /// Drops whatever is inside the device.
    pub fn reset(&mut self) -> Result<()> {
        self.device.clock(&Inputs { reset: true, ..Inputs::default() }).map(drop)
    }

    fn driver(&mut self) -> Driver<'_, D> {
        Driver { device: &mut self.device, quiet_clocks: self.quiet_clocks, clock: &mut self.clock }
    }

    /// Clocks until `beat` has gone in, and passes what comes out meanwhile to `take`.
    pub fn send(&mut self, beat: Beat, take: &mut impl FnMut(Beat)) -> Result<()> {
        send(self.driver().erased(), beat, take)
    }

    /// Clocks until a beat comes out, or the core has been quiet for so long that none will.
    pub fn receive(&mut self) -> Result<Option<Beat>> {
        receive(self.driver().erased())
    }

    /// Sends `frames` back to back, and returns a frame for each.
    pub fn exchange(&mut self, frames: &[Vec<Beat>]) -> Result<Vec<Vec<Beat>>> {
        let (results, _) = self.timed(frames)?;
        if results.len() < frames.len() { Err(self.driver().hung()) } else { Ok(results) }
    }

    /// Sends `frames` back to back, and returns the whole frames that come out, with their times.
    pub fn timed(&mut self, frames: &[Vec<Beat>]) -> Result<(Vec<Vec<Beat>>, Transfers)> {
        self.driver().timed(frames)
    }
}

// The three functions below are not generic, so that they are compiled in this crate, which is
// optimised when its caller is not.

impl Stream<Ports> {
    /// [`exchange`](Self::exchange), at full speed whatever the caller's optimisation.
    #[inline(never)]
    pub fn exchange_quickly(&mut self, frames: &[Vec<Beat>]) -> Result<Vec<Vec<Beat>>> {
        self.exchange(frames)
    }
}

#[inline(never)]
fn send(mut driver: Driver<dyn Device + '_>, beat: Beat, take: &mut dyn FnMut(Beat)) -> Result<()> {
    driver.send(beat, take)
}

#[inline(never)]
fn receive(mut driver: Driver<dyn Device + '_>) -> Result<Option<Beat>> {
    driver.receive()
}

/// A stream's loops.
struct Driver<'a, D: ?Sized> {
    device: &'a mut D,
    quiet_clocks: usize,
    clock: &'a mut u64,
}

impl<'a, D: Device> Driver<'a, D> {
    fn erased(self) -> Driver<'a, dyn Device + 'a> {
        Driver { device: self.device, quiet_clocks: self.quiet_clocks, clock: self.clock }
    }
}

impl<D: Device + ?Sized> Driver<'_, D> {
    /// One clock: offers `beat`, and returns whether it was taken, and what came out.
    fn offer(&mut self, beat: Option<Beat>) -> Result<(bool, Option<Beat>)> {
        let (valid, beat) = (beat.is_some(), beat.unwrap_or_default());
        let outputs = self.device.clock(&Inputs { reset: false, valid, beat, sink_ready: true })?;
        *self.clock += 1;
        Ok((valid && outputs.ready, outputs.beat))
    }

    fn hung(&self) -> Error {
        Error::check(format!("the core hangs at clock {}", self.clock))
            .note(format!("it took and gave nothing for {} clocks", self.quiet_clocks))
    }

    fn send(&mut self, beat: Beat, take: &mut dyn FnMut(Beat)) -> Result<()> {
        let mut quiet = 0;
        while quiet <= self.quiet_clocks {
            let (taken, given) = self.offer(Some(beat))?;
            quiet = given.map(&mut *take).map_or(quiet + 1, |()| 0);
            if taken {
                return Ok(());
            }
        }
        Err(self.hung())
    }

    fn receive(&mut self) -> Result<Option<Beat>> {
        for _ in 0..=self.quiet_clocks {
            if let (_, Some(beat)) = self.offer(None)? {
                return Ok(Some(beat));
            }
        }
        Ok(None)
    }

    fn timed(&mut self, frames: &[Vec<Beat>]) -> Result<(Vec<Vec<Beat>>, Transfers)> {
        let (mut results, mut open, mut times) = (Vec::new(), Vec::new(), Transfers::default());
        let mut beats = frames.iter().flat_map(|frame| frame.iter().enumerate()).peekable();
        let mut quiet = 0;
        while beats.peek().is_some() || results.len() < frames.len() {
            let (now, next) = (*self.clock, beats.peek().copied());
            let (taken, given) = self.offer(next.map(|(_, &beat)| beat))?;
            if taken && beats.next().is_some_and(|(index, _)| index == 0) {
                times.started.push(now);
            }
            if let Some(beat) = given {
                times.first_out.get_or_insert(now);
                open.push(beat);
                if beat.last {
                    times.ended.push(now);
                    results.push(std::mem::take(&mut open));
                }
            }
            quiet = if taken || given.is_some() { 0 } else { quiet + 1 };
            if quiet > self.quiet_clocks {
                return if next.is_some() { Err(self.hung()) } else { Ok((results, times)) };
            }
        }
        Ok((results, times))
    }
}
