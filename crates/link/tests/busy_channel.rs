//! The O-QPSK cores' model, as `rx` runs it, where frames are cut short, collide or meet a tone.

use chipwright_catalog::Request;
use chipwright_golden::{
    Rng,
    codes::{crc, lanes::Simd},
    engine::Engine,
    modems::oqpsk::{Band, air::Air, frame},
    params::Params,
};
use chipwright_link::Noise;
use chipwright_radio::{
    phy::{Phy, Settings},
    tuning::Mixer,
};
use num_complex::Complex32;
use rand::{Rng as _, SeedableRng, seq::IndexedRandom};
use rayon::prelude::*;

/// The starts of a Zigbee data frame, an acknowledgement, a beacon and a broadcast, each with the
/// bytes that follow. Their zeros look like preamble.
const HEADERS: [(&[u8], usize); 4] = [
    (b"\x61\x88\x70\x7e\xc1\0\0\x96\x78\x08\x22\0\0\x96\x78", 3),
    (b"\x02\0", 1),
    (b"\0\x80\x05\x34\x12\0\0\xff\xcf\0\0", 7),
    (b"\x41\x88\0\0\0\xff\xff\0\0", 9),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Trouble {
    /// Only three symbols of the preamble arrive.
    ShortPreamble,
    /// The frame starts within another that is 9 dB weaker.
    Late,
    /// It starts on the sample where another is cut off.
    AfterCut,
    /// The same, and both have one carrier.
    AfterOwnCut,
    /// A tone of the same power lies an eighth of the chip rate from its carrier.
    Tone,
    /// Another frame, 6 dB weaker, starts within it, and it has a run of zeros.
    Intruded,
}

struct Scene {
    band: Band,
    trouble: Trouble,
}

impl Scene {
    fn air(&self, rng: &mut Rng) -> Air {
        let most_hz = 80e-6 * self.band.channels().last().unwrap().1;
        let (cfo_hz, clock_ppm) =
            (rng.random_range(-most_hz..most_hz), rng.random_range(-80.0..80.0));
        Air { cfo_hz, clock_ppm, ..Air::CLEAR }
    }

    /// A PSDU and its samples, at an envelope of 1 and without noise.
    fn draw(&self, rng: &mut Rng) -> (Vec<u8>, Vec<Complex32>) {
        let (band, symbol) = (self.band, self.band.symbol_samples());
        let &(header, more) = HEADERS.choose(rng).unwrap();
        let zeros = vec![0; if self.trouble == Trouble::Intruded { 12 } else { 0 }];
        let psdu = crc::Spec::Fcs16
            .append(&[header, &zeros, &frame::random_psdu(more + 2, rng)[..more]].concat());
        let (chips, air) = (band.standard_frame(&psdu).unwrap(), self.air(rng));
        let other = band.standard_frame(&frame::random_psdu(60, rng)).unwrap();
        let (lead, within) = (rng.random_range(1000..1300), rng.random_range(1..100 * symbol));
        let sent = |air: Air, chips: &[u8], lead: usize, rng: &mut Rng| {
            air.shift_in(band, chips, [lead, 2 * symbol], rng)
        };
        let (mut samples, more) = match self.trouble {
            Trouble::ShortPreamble => {
                (sent(air, &chips[5 * band.symbol_chips()..], lead, rng), Vec::new())
            }
            Trouble::Late => {
                let weaker = Air { envelope: 0.355, ..self.air(rng) };
                (sent(air, &chips, lead + within, rng), sent(weaker, &other, lead, rng))
            }
            Trouble::AfterCut | Trouble::AfterOwnCut => {
                let first = if self.trouble == Trouble::AfterCut { self.air(rng) } else { air };
                let cut = sent(first, &other, lead, rng)[..lead + within].to_vec();
                (sent(air, &chips, lead + within, rng), cut)
            }
            Trouble::Tone => {
                let samples = sent(air, &chips, lead, rng);
                let mut tone = vec![Complex32::cis(rng.random_range(0.0..6.3)); samples.len()];
                let hz = air.cfo_hz + [-0.125, 0.125].choose(rng).unwrap() * band.chip_rate();
                Mixer::new(hz, band.sample_rate()).shift(&mut tone);
                (samples, tone)
            }
            Trouble::Intruded => {
                let weaker = Air { envelope: 0.5, ..self.air(rng) };
                (sent(air, &chips, lead, rng), sent(weaker, &other, lead + within / 2, rng))
            }
        };
        samples.iter_mut().zip(more).for_each(|(sample, more)| *sample += more);
        (psdu, samples)
    }

    /// The share of frames that arrive, at an Es/N0 of 20 dB.
    fn delivered(&self, arch: &str, frames: u64) -> f64 {
        let (phy, flags) = match self.band {
            Band::Mhz2450 => ("oqpsk", Params::default()),
            band => ("oqpsk-subghz", Params::default().with("band", band.name())),
        };
        let code = Request::default().with("arch", arch);
        let settings = Settings { code, engine: Engine::Model, flags };
        let modem = Phy::named(phy).unwrap().open(&settings).unwrap();
        let arrives = |&seed: &u64| {
            let (rng, mut receiver) = (&mut Rng::seed_from_u64(seed), modem.receiver().unwrap());
            let (psdu, mut samples) = self.draw(rng);
            Noise::new(rng, Simd::best()).add_to(&mut samples, 0.1);
            let found = [receiver.push(&samples).unwrap(), receiver.finish().unwrap()].concat();
            found.iter().any(|frame| frame.fcs_ok && frame.psdu == psdu)
        };
        (0..frames).into_par_iter().filter(arrives).count() as f64 / frames as f64
    }
}

/// Each trouble, and the share of frames that must arrive: at 2.4 GHz, and below 1 GHz with `fast`.
const LEAST: [(Trouble, [f64; 2]); 6] = [
    (Trouble::ShortPreamble, [0.99, 0.85]),
    (Trouble::Late, [0.95, 0.68]),
    (Trouble::AfterCut, [0.99, 0.95]),
    (Trouble::AfterOwnCut, [0.97, 0.72]),
    (Trouble::Tone, [0.97, 0.68]),
    (Trouble::Intruded, [0.99, 0.95]),
];

fn check(bands: &[Band], frames: u64) {
    let mut misses = Vec::new();
    for (&band, (trouble, least)) in bands.iter().flat_map(|it| LEAST.map(|row| (it, row))) {
        let found = ["fast", "small"].map(|arch| Scene { band, trouble }.delivered(arch, frames));
        println!("{band:?}, {trouble:?}: fast and small deliver {found:.4?}");
        let worst = if band.is_sub_ghz() { found[0] } else { found[0].min(found[1]) };
        misses.extend((worst < least[usize::from(band.is_sub_ghz())]).then_some((band, trouble)));
    }
    assert!(misses.is_empty(), "{misses:?}");
}

#[test]
fn frames_arrive_on_a_busy_channel() {
    check(&[Band::Mhz2450, Band::Mhz915], 500);
}

#[test]
#[ignore = "sends 200,000 frames"]
fn sweep_frames_arrive_on_a_busy_channel() {
    check(&[Band::Mhz2450, Band::Mhz915, Band::Mhz780, Band::Mhz868], 4000);
}
