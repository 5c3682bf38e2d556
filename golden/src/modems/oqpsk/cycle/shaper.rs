//! The last stage of `oqpsk-subghz-tx`, which gives each chip its band's pulse.

use crate::modems::oqpsk::{
    Band,
    design::{SHAPER_CLOCKS, band_of, pulse_taps},
    fixed,
};
use crate::stream::{Beat, CycleModel};

/// Takes a beat for each sample of a half-sine frame, and adds the samples of a longer pulse.
#[derive(Default)]
pub struct Shaper {
    band: Band,
    taps: Vec<i16>,
    chips: Vec<u8>,
    /// The samples begun, and whether the frame's last beat has come.
    begun: usize,
    flushing: bool,
    /// The sample under way, and the clocks until it shows.
    sample: Option<(Beat, usize)>,
}

impl Shaper {
    /// The beat for a sample in which `chip` rises, if any does.
    pub fn beat(band: u64, chip: Option<u8>, last: bool) -> Beat {
        Beat { user: band, ..Beat::new(chip.map_or(0, |chip| 2 + u64::from(chip)), last) }
    }

    fn take(&mut self, beat: Beat) {
        if self.begun == 0 {
            self.band = band_of(beat.user);
            self.taps = pulse_taps(self.band);
        }
        if self.begun.is_multiple_of(2) && beat.data.low() >= 2 {
            self.chips.push(beat.data.low() as u8 & 1);
        }
        self.flushing = beat.last;
    }

    fn begin(&mut self) {
        let sample = fixed::shape(&self.taps, &self.chips, self.begun);
        self.begun += 1;
        let last = self.flushing && self.begun == 2 * self.band.duration(self.chips.len());
        if last {
            *self = Self::default();
        }
        self.sample = Some((fixed::to_beat(sample, last), SHAPER_CLOCKS - 2));
    }
}

impl CycleModel for Shaper {
    fn ready(&self) -> bool {
        self.sample.is_none() && !self.flushing
    }

    fn output(&self) -> Option<Beat> {
        self.sample.filter(|&(_, wait)| wait == 0).map(|(beat, _)| beat)
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        match (&mut self.sample, accepted) {
            (Some((_, 0)), _) if sink_ready => self.sample = None,
            (Some((_, wait)), _) => *wait = wait.saturating_sub(1),
            (None, Some(beat)) => {
                self.take(beat);
                self.begin();
            }
            (None, None) if self.flushing => self.begin(),
            (None, None) => {}
        }
    }
}
