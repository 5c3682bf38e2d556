//! The air between emulated boards: path loss, noise, lost frames, and a recording that all may hear.

use crate::Complex32;
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Rng,
    board::at86rf215::GainControl,
    modems::iq::{ENVELOPE, Sample},
};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;
use std::{collections::VecDeque, f64::consts::TAU};

/// Samples for which the boards run apart. What one sends in a slice is heard in the next, so it is
/// on the air a slice and a sample late. That stands for the chip's own delay (table 6-1 of its data sheet).
pub const SLICE: usize = 8;
/// The AT86RF215's output at its lowest level, with each step taken as 1 dB.
pub const LEAST_POWER_DBM: i8 = -17;
/// Thermal noise in a hertz, behind a noise figure of 5 dB.
const NOISE_DBM_PER_HZ: f64 = -169.0;
/// The level that fills a converter with no gain control.
const CONVERTER_FULL_SCALE_DBM: f32 = -45.0;
/// How far each board's carrier is off, in parts per million. The list repeats.
const CARRIER_PPM: [f64; 4] = [0.0, 20.0, -15.0, 8.0];

/// What the air is like.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AirSettings {
    /// The loss from each board to each other.
    pub path_loss_db: f64,
    /// The noise at each antenna, in the bandwidth of the chips, which is half the sample rate. By
    /// default it is thermal noise behind a noise figure of 5 dB, and a board that is alone hears none.
    pub noise_dbm: Option<f64>,
    /// The chance that a board does not hear a burst at all.
    pub frame_loss: f64,
    /// The level at which a recording's full scale arrives.
    pub play_dbm: f64,
    /// The recording's carrier. Without one, it is heard on all.
    pub play_hz: Option<f64>,
    /// The seed of the noise and the losses.
    pub seed: u64,
}

impl Default for AirSettings {
    fn default() -> Self {
        Self {
            path_loss_db: 60.0,
            noise_dbm: None,
            frame_loss: 0.0,
            play_dbm: -50.0,
            play_hz: None,
            seed: 1,
        }
    }
}

impl AirSettings {
    /// Refuses values that no air has.
    pub fn check(&self) -> Result<()> {
        let limits = [
            ("--path-loss-db", self.path_loss_db, 0.0, 200.0),
            ("--noise-dbm", self.noise_dbm.unwrap_or(-100.0), -200.0, 0.0),
            ("--frame-loss", self.frame_loss, 0.0, 1.0),
            ("--play-dbm", self.play_dbm, -200.0, 100.0),
        ];
        match limits.into_iter().find(|&(_, value, least, most)| !(least..=most).contains(&value)) {
            Some((flag, value, least, most)) => {
                Err(Error::input(format!("{flag} is {value}, but must be from {least} to {most}")))
            }
            None => Ok(()),
        }
    }
}

fn amplitude(db: f64) -> f32 {
    10f64.powf(db / 20.0) as f32
}

/// One board's place in the air.
struct Antenna {
    /// Its carrier. A parallel port has none, and so shares everyone's.
    hz: Option<f64>,
    ppm: f64,
    control: GainControl,
    /// What it has sent that is not on the air yet, and whether it sent in the last slice.
    outgoing: VecDeque<Complex32>,
    sending: bool,
    /// This slice of its burst.
    slice: Option<[Complex32; SLICE]>,
    /// The size at which that burst reaches each board.
    paths: Vec<f32>,
}

pub struct Air {
    settings: AirSettings,
    rate: f64,
    rng: Rng,
    /// The deviation of each part of the noise.
    sigma: f32,
    time: u64,
    antennas: Vec<Antenna>,
    /// The recording as it is, and at the level that suits a receiver.
    pub played: VecDeque<Complex32>,
    pub levelled: VecDeque<Sample>,
    slice: ([Complex32; SLICE], [Sample; SLICE]),
}

impl Air {
    /// The air for boards that each have gain control or not.
    pub fn new(settings: AirSettings, rate: f64, controlled: &[bool]) -> Self {
        let antenna = |(&controlled, &ppm)| Antenna {
            hz: None,
            ppm,
            control: match controlled {
                true => GainControl::new(rate),
                false => GainControl::fixed(rate, CONVERTER_FULL_SCALE_DBM),
            },
            outgoing: VecDeque::new(),
            sending: false,
            slice: None,
            paths: Vec::new(),
        };
        let thermal = NOISE_DBM_PER_HZ + 10.0 * (rate / 2.0).log10();
        Self {
            rate,
            rng: Rng::seed_from_u64(settings.seed),
            sigma: amplitude(settings.noise_dbm.unwrap_or(thermal)),
            time: 0,
            antennas: controlled.iter().zip(CARRIER_PPM.iter().cycle()).map(antenna).collect(),
            played: VecDeque::new(),
            levelled: VecDeque::new(),
            slice: Default::default(),
            settings,
        }
    }

    pub fn tune(&mut self, board: usize, hz: f64) {
        self.antennas[board].hz = Some(hz);
    }

    /// Starts the next slice. Returns everything that is on the air in it, each at its own size.
    pub fn advance(&mut self) -> [Complex32; SLICE] {
        self.time += SLICE as u64;
        // The levelled samples are the later to come, and pace both.
        let next =
            |_| self.levelled.pop_front().and_then(|it| Some((self.played.pop_front()?, it)));
        let both: [_; SLICE] = std::array::from_fn(next).map(Option::unwrap_or_default);
        self.slice = (both.map(|it| it.0), both.map(|it| it.1));
        let mut all = self.slice.0;
        for Antenna { outgoing, slice, .. } in &mut self.antennas {
            let is_on = !outgoing.is_empty();
            *slice =
                is_on.then(|| std::array::from_fn(|_| outgoing.pop_front().unwrap_or_default()));
            all.iter_mut().zip(slice.iter().flatten()).for_each(|(sum, sample)| *sum += sample);
        }
        all
    }

    /// What `board` hears in this slice, and the level that its chip reads.
    pub fn hear(&mut self, board: usize) -> ([Sample; SLICE], i8) {
        let Antenna { hz, ppm, .. } = self.antennas[board];
        let (rng, sigma) = (&mut self.rng, self.sigma);
        let mut noise = || sigma * rng.sample::<f32, _>(StandardNormal);
        let mut signal: [Complex32; SLICE] =
            std::array::from_fn(|_| Complex32::new(noise(), noise()));
        let (rate, time) = (self.rate, self.time as f64);
        // The filters pass a carrier that is near, and nothing of any other.
        let offset = |theirs: Option<f64>, their_ppm: f64| {
            let exact =
                |(theirs, ours): (f64, f64)| theirs - ours + (their_ppm - ppm) * 1e-6 * ours;
            Some(theirs.zip(hz).map_or(0.0, exact)).filter(|offset| offset.abs() < rate / 8.0)
        };
        let mut add = |samples: &[Complex32; SLICE], size: f32, offset_hz: f64| {
            let turns = offset_hz / rate;
            let mut phasor = Complex32::from_polar(size, (TAU * (turns * time).fract()) as f32);
            let step = Complex32::cis((TAU * turns) as f32);
            for (sum, sample) in signal.iter_mut().zip(samples) {
                (*sum, phasor) = (*sum + sample * phasor, phasor * step);
            }
        };
        for sender in &self.antennas {
            if let Some((slice, offset)) = sender.slice.as_ref().zip(offset(sender.hz, sender.ppm))
            {
                add(slice, sender.paths[board], offset);
            }
        }
        let played = offset(self.settings.play_hz, ppm);
        if let Some(offset) = played.filter(|_| self.slice.0 != [Complex32::default(); SLICE]) {
            add(&self.slice.0, amplitude(self.settings.play_dbm), offset);
        }
        let is_wired = self.antennas.len() == 1 && self.settings.noise_dbm.is_none();
        let control = &mut self.antennas[board].control;
        let heard = signal.map(|sample| control.push(sample));
        let wired = played.map(|_| self.slice.1).unwrap_or_default();
        (if is_wired { wired } else { heard }, control.level_dbm())
    }

    /// Takes what `board` has sent in this slice, with its transmitter at the level `power`.
    pub fn radiate(&mut self, board: usize, samples: &[Complex32], power: u8) {
        let (count, antenna) = (self.antennas.len(), &mut self.antennas[board]);
        if !std::mem::replace(&mut antenna.sending, !samples.is_empty()) && antenna.sending {
            antenna
                .outgoing
                .resize((SLICE + 1).saturating_sub(samples.len()), Complex32::default());
            let dbm = f64::from(LEAST_POWER_DBM) + f64::from(power) - self.settings.path_loss_db;
            let size = amplitude(dbm) * 4096.0 / ENVELOPE as f32;
            let heard = |other| other != board && !self.rng.random_bool(self.settings.frame_loss);
            antenna.paths =
                (0..count).map(heard).map(|heard| if heard { size } else { 0.0 }).collect();
        }
        antenna.outgoing.extend(samples);
    }
}
