//! What the receiver core withstands. Its model takes the samples here, with nothing in front of it.
//!
//! Each kind of trouble is a list of scenes. A test plays a few frames of each, and the sweep enough to
//! show that at most 1% are lost.

use super::{Event, Receiver, quantise};
use crate::Rng;
use crate::modems::sun::{
    Modulation,
    air::Air,
    design::{FLUSH, REPORT_BYTES, receiver_user},
    frame::{Coding, Format},
};
use num_complex::Complex32;
use rand::{Rng as _, SeedableRng};
use std::f32::consts::TAU;

/// The signal's envelope, which leaves room for a neighbour 30 dB stronger.
const ENVELOPE: f32 = 64.0;

#[derive(Clone, Copy, Debug)]
enum Trouble {
    /// Transmitters that never pause: each so many symbol rates away, and so many dB stronger.
    Neighbours([(f64, f32); 2]),
    /// Anywhere after the preamble, the signal rises or falls by so many dB.
    Step(f32),
    /// An offset of so many times the envelope, which comes so many symbols before the frame.
    Dc { size: f32, since: Option<usize> },
    /// A frame that is so many dB stronger is cut off, so many symbols before this one.
    CutOff { db: f32, gap: usize },
    /// A preamble that is so many dB stronger follows with no gap.
    Follower(f32),
    /// The index is so many times what the receiver is told, with either shaping.
    Index(f64),
}

#[derive(Clone, Copy, Debug)]
struct Scene {
    index: f64,
    coded: bool,
    esn0_db: f32,
    oversampling: f64,
    /// The offsets of the carrier and of the symbol rate, which take either sign.
    offset: f64,
    ppm: f64,
    preamble_bytes: usize,
    payload_bytes: usize,
    trouble: Trouble,
}

fn amplitude(db: f32) -> f32 {
    10f32.powf(db / 20.0)
}

fn sign(rng: &mut Rng) -> f64 {
    if rng.random() { 1.0 } else { -1.0 }
}

impl Scene {
    /// The rows of the table in docs/sun-fsk.md, 3 dB over the core's sensitivity.
    fn rows() -> [Self; 4] {
        let rows = [(1.0, false, 11.5), (1.0, true, 4.8), (0.5, false, 10.3), (0.5, true, 7.3)];
        rows.map(|(index, coded, sensitivity)| Self {
            index,
            coded,
            esn0_db: sensitivity + 3.0,
            oversampling: 8.0,
            offset: 0.4,
            ppm: 300.0,
            preamble_bytes: 8,
            payload_bytes: 16,
            trouble: Trouble::Index(1.0),
        })
    }

    /// `symbols` after 96 or more of silence, with the trouble but no noise.
    fn signal(&self, format: &Format, symbols: &[u8], rng: &mut Rng) -> Vec<Complex32> {
        let mut air = Air {
            modulation: Modulation { index: self.index, gaussian: true },
            oversampling: self.oversampling * (1.0 + 1e-6 * self.ppm * sign(rng)),
            envelope: 1.0,
            esn0_db: f32::INFINITY,
            offset: self.offset * sign(rng),
        };
        let (lead, at) = (rng.random_range(96..128), |n| (n as f64 * self.oversampling) as usize);
        let louder = |db: f32| Air { envelope: amplitude(db), ..air };
        match self.trouble {
            Trouble::Neighbours(neighbours) => {
                let mut samples = air.carry(symbols, [lead, FLUSH], rng);
                for (spacing, db) in neighbours {
                    let count = lead + symbols.len() + FLUSH;
                    let bits: Vec<u8> = (0..count).map(|_| rng.random_range(0..2)).collect();
                    let other = Air { offset: spacing * sign(rng), ..louder(db) };
                    let other = other.carry(&bits, [0, 0], rng);
                    samples.iter_mut().zip(other).for_each(|(sum, other)| *sum += other);
                }
                samples
            }
            Trouble::Step(db) => {
                let mut samples = air.carry(symbols, [lead, FLUSH], rng);
                let step = at(lead + 8 * self.preamble_bytes)..at(lead + symbols.len());
                let (before, after) = samples.split_at_mut(rng.random_range(step));
                let stronger = if db > 0.0 { after } else { before };
                stronger.iter_mut().for_each(|sample| *sample *= amplitude(db.abs()));
                samples
            }
            Trouble::Dc { size, since } => {
                let mut samples = air.carry(symbols, [lead + since.unwrap_or(0), FLUSH], rng);
                let offset = Complex32::from_polar(size, rng.random_range(0.0..TAU));
                samples[since.map_or(0, |_| at(lead))..].iter_mut().for_each(|it| *it += offset);
                samples
            }
            Trouble::CutOff { db, gap } => {
                let payload: Vec<u8> = (0..200).map(|_| rng.random()).collect();
                let cut = &format.symbols(&payload).unwrap()[..rng.random_range(70..400)];
                [louder(db).carry(cut, [lead, gap], rng), air.carry(symbols, [0, FLUSH], rng)]
                    .concat()
            }
            Trouble::Follower(db) => {
                let next = louder(db).carry(&symbols[..FLUSH], [0, 0], rng);
                [air.carry(symbols, [lead, 0], rng), next].concat()
            }
            Trouble::Index(share) => {
                air.modulation = Modulation { index: self.index * share, gaussian: rng.random() };
                air.carry(symbols, [lead, FLUSH], rng)
            }
        }
    }

    fn is_heard(&self, rng: &mut Rng) -> bool {
        let (coding, preamble_bytes) = (self.coded.then_some(Coding::ALL[0]), self.preamble_bytes);
        let format = Format { coding, preamble_bytes, ..Format::default() };
        let payload: Vec<u8> = (0..self.payload_bytes).map(|_| rng.random()).collect();
        let signal = self.signal(&format, &format.symbols(&payload).unwrap(), rng);
        let sigma = (self.oversampling as f32 / 2.0).sqrt() / amplitude(self.esn0_db);
        let user = receiver_user(self.oversampling, self.index, Coding::ALL[0]);
        let (psdu, mut receiver) = (format.psdu(&payload).unwrap(), Receiver::default());
        signal.into_iter().any(|sample| {
            let [re, im] =
                [(); 2].map(|()| sigma * rng.sample::<f32, _>(rand_distr::StandardNormal));
            let event = receiver.step(quantise((sample + Complex32::new(re, im)) * ENVELOPE), user);
            matches!(event, Some(Event::Frame(it)) if it.fcs_ok && it.bytes[REPORT_BYTES..] == psdu)
        })
    }

    fn losses(&self, frames: usize, rng: &mut Rng) -> usize {
        (0..frames).filter(|_| !self.is_heard(rng)).count()
    }
}

/// Both neighbours at once, 200 and 400 kHz away, in Wi-SUN's modes 1b and 2a. The rates are those of
/// the boards, one that is no multiple of the ticks', and the one that `rx` gives the core. At that,
/// mode 1b's farther neighbour would be the channel itself, so the nearer one has its strength.
fn neighbours() -> Vec<Scene> {
    let scenes = |row: Scene| {
        let symbol_rate = 50e3 / row.index;
        [4e6, 2e6, 2.7e6, 8.0 * symbol_rate].map(|rate| {
            let spacings = [200e3, 400e3f64.min(rate / 2.0)].map(|hz| hz / symbol_rate);
            let trouble = Trouble::Neighbours([(spacings[0], 10.0), (spacings[1], 30.0)]);
            Scene { oversampling: rate / symbol_rate, offset: 20e3 / symbol_rate, trouble, ..row }
        })
    };
    Scene::rows().into_iter().flat_map(scenes).collect()
}

/// Each of `troubles` in each row of the table.
fn in_every_row(troubles: &[Trouble]) -> Vec<Scene> {
    let scenes = |&trouble: &Trouble| Scene::rows().map(|row| Scene { trouble, ..row });
    troubles.iter().flat_map(scenes).collect()
}

fn steps() -> Vec<Scene> {
    in_every_row(&[Trouble::Step(20.0), Trouble::Step(-20.0)])
}

/// With the carrier at the offset's own frequency, where they are hardest to tell apart.
fn dc_offsets() -> Vec<Scene> {
    let dc = |size, since| Trouble::Dc { size, since };
    let scenes = in_every_row(&[dc(0.5, None), dc(2.0, None), dc(30.0, None), dc(30.0, Some(128))]);
    scenes.into_iter().map(|scene| Scene { offset: 0.0, ..scene }).collect()
}

/// The weaker of the two frames is 10 dB over the sensitivity, unless a long gap parts them.
fn cut_offs() -> Vec<Scene> {
    let cut = |db, gap| Trouble::CutOff { db, gap };
    let margin = |scene: Scene| match scene.trouble {
        Trouble::CutOff { db, gap: ..30 } => {
            Scene { esn0_db: scene.esn0_db + 7.0 - db.min(0.0), ..scene }
        }
        _ => scene,
    };
    let scenes = in_every_row(&[cut(15.0, 0), cut(-15.0, 0), cut(0.0, 16), cut(0.0, 30)]);
    scenes.into_iter().map(margin).collect()
}

fn followers() -> Vec<Scene> {
    in_every_row(&[Trouble::Follower(0.0), Trouble::Follower(10.0)])
}

/// Clean frames with the shortest preamble, at the ends of every tolerance at once; indices far from
/// those of the standard; frames with no noise at all; and the longest frames.
fn poor_transmitters() -> Vec<Scene> {
    let clean = Scene { esn0_db: 25.0, offset: 0.8, ppm: 1e3, ..Scene::rows()[0] };
    let off = |(index, share)| Scene { index, trouble: Trouble::Index(share), ..clean };
    let usual = [(0.5, 0.8), (0.5, 1.2), (1.0, 0.8), (1.0, 1.2)].map(off);
    let rare = [(0.74, 1.2), (0.75, 0.8), (1.5, 1.0)].map(off);
    let long = |index| Scene { index, payload_bytes: 2043, ..clean };
    let pure = |index| Scene { index, esn0_db: 100.0, offset: 0.0, ..clean };
    let short = usual.map(|scene| Scene { preamble_bytes: 4, ..scene });
    let rare = rare.map(|scene| Scene { offset: 0.4, ..scene });
    [&short[..], &rare, &[0.5, 1.0, 1.2].map(pure), &[0.5, 1.0].map(long)].concat()
}

/// Plays some frames of each scene. One loss among them all is chance.
fn try_briefly(scenes: &[Scene], frames: usize) {
    let rng = &mut Rng::seed_from_u64(1);
    let losses: Vec<usize> = scenes.iter().map(|scene| scene.losses(frames, rng)).collect();
    assert!(losses.iter().sum::<usize>() <= 1, "{losses:?}");
}

#[test]
fn strong_neighbours_cost_no_frame() {
    try_briefly(&neighbours(), 4);
}

#[test]
fn a_step_in_level_costs_no_frame() {
    try_briefly(&steps(), 16);
}

#[test]
fn a_dc_offset_costs_no_frame() {
    try_briefly(&dc_offsets(), 8);
}

#[test]
fn a_cut_off_frame_does_not_cost_the_next() {
    try_briefly(&cut_offs(), 8);
}

#[test]
fn what_follows_a_frame_does_not_spoil_its_last_symbol() {
    try_briefly(&followers(), 24);
}

#[test]
fn poor_transmitters_are_heard() {
    try_briefly(&poor_transmitters(), 2);
}

/// The table of troubles in docs/sun-fsk.md.
#[test]
#[ignore = "takes minutes"]
fn sweep_sun_fsk_core_loses_at_most_1_percent_in_any_trouble() {
    const FRAMES: usize = 2000;
    let (rng, mut worst) = (&mut Rng::seed_from_u64(2), 0);
    for scenes in [neighbours, steps, dc_offsets, cut_offs, followers, poor_transmitters] {
        for scene in scenes() {
            let losses = scene.losses(FRAMES, rng);
            println!("{losses:4} of {FRAMES} lost: {scene:?}");
            worst = worst.max(losses);
        }
    }
    assert!(100 * worst <= FRAMES);
}
