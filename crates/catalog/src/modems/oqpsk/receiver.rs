//! The receiver cores of every band.

use super::{
    edges,
    radio::{Coder, Radio},
    sheet, troubles,
};
use crate::cores::{Core, Custom, Role, Sheet, Stimulus, frames::of_samples};
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    modems::oqpsk::{
        air::Air,
        cycle,
        design::{BAD_FCS, Design, REPORT_BYTES, WARM_UP},
        fixed::{self, Sample},
        frame::{self, MAX_PSDU_BYTES, MIN_PSDU_BYTES},
    },
    stream::{Beat, CycleModel, Port, UserField},
};
use chipwright_hdl::{any_core, modems::oqpsk, stream::AnyCore};
use rand::Rng as _;
use std::iter::repeat_n;

/// The O-QPSK receiver.
pub struct Receiver {
    radio: Radio,
    design: Design,
    decoder: Option<Coder>,
}

impl Receiver {
    /// The core of `radio`, unless it cannot carry that payload code.
    pub fn new(radio: Radio) -> Result<Self> {
        Ok(Self { design: radio.design()?, decoder: radio.coder(Role::Decoder)?, radio })
    }

    fn chips(&self, bytes: usize, coded: bool, rng: &mut Rng) -> Result<Vec<u8>> {
        let lengths = self.decoder.as_ref().filter(|_| coded).map(|it| &it.lengths.chips);
        let shortest = lengths.and_then(|chips| chips.iter().position(|&chips| chips > 0));
        let psdu = frame::random_psdu(bytes.max(shortest.unwrap_or(0)), rng);
        if coded { self.radio.chips(&psdu) } else { self.design.band.standard_frame(&psdu) }
    }

    /// A frame with no noise.
    fn clear(&self, bytes: usize, coded: bool, rng: &mut Rng) -> Result<Vec<Beat>> {
        Ok(self.clean(&self.chips(bytes, coded, rng)?, rng))
    }

    fn clean(&self, chips: &[u8], rng: &mut Rng) -> Vec<Beat> {
        beats(self.heard(Air { envelope: 1000.0, ..Air::CLEAR }, chips, rng))
    }

    fn heard(&self, air: Air, chips: &[u8], rng: &mut Rng) -> Vec<Sample> {
        let samples = air.carry_in(self.design.band, chips, [WARM_UP, self.design.flush()], rng);
        samples.into_iter().map(fixed::quantise).collect()
    }

    /// A carrier offset up to `share` of the detector's reach, and a clock's.
    fn offsets(&self, share: f64, rng: &mut Rng) -> (f64, f64) {
        let cfo_hz = edges::reach_hz(self.design) * rng.random_range(-share..share);
        (cfo_hz, rng.random_range(-900.0..900.0))
    }
}

fn beats(samples: Vec<Sample>) -> Vec<Beat> {
    of_samples(samples, 0)
}

impl Core for Receiver {
    fn items(&self) -> Option<[Port; 2]> {
        Some([crate::cores::frames::sample_port(), Port::new(1, 8, false)])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(oqpsk::Receiver::new(self.design, self.decoder.as_ref().map(Coder::circuit)))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        Box::new(cycle::Receiver::new(self.design, self.decoder.as_ref().map(Coder::model)))
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![BAD_FCS]
    }

    fn sheet(&self) -> Sheet {
        sheet::receiver(&self.radio, self.design)
    }

    fn quiet_clocks(&self) -> usize {
        self.decoder.as_ref().map_or(64, |it| 2 * self.design.most_chips() + it.core.quiet_clocks())
    }

    /// Long frames nearly fill the queue. Then ever shorter ones come, of which one just fits.
    /// The last is cut off, and so is no dropped frame.
    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let room = self.design.bank.queue(self.decoder.is_some()) / 2 - (REPORT_BYTES + 4);
        let longest = REPORT_BYTES + MAX_PSDU_BYTES;
        let filling =
            repeat_n(MAX_PSDU_BYTES, room / longest).chain([room % longest - REPORT_BYTES]);
        let lengths = filling.chain((MIN_PSDU_BYTES..10).rev());
        let mut all =
            lengths.map(|bytes| self.clear(bytes, false, rng)).collect::<Result<Vec<_>>>()?;
        let cut = self.chips(20, false, rng)?;
        all.push(self.clean(&cut[..self.design.chips() * rng.random_range(20..30)], rng));
        Ok(all)
    }

    fn edges(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let payload = self.decoder.as_ref().map(|it| &it.lengths);
        let all =
            [edges::all(self.design, payload, rng)?, troubles::edges(self.design, payload, rng)?];
        Ok(all.into_iter().flatten().map(beats).collect())
    }

    /// The longest frame, an FCS with each bit wrong in turn, short frames near the limit of
    /// sensitivity, where any small error shows, and frames on a busy channel.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let lengths = self.decoder.as_ref().map(|it| &it.lengths.chips);
        let longest = lengths.and_then(|chips| chips.iter().rposition(|&chips| chips > 0));
        let mut all = vec![self.clear(longest.unwrap_or(MAX_PSDU_BYTES), true, rng)?];
        for bit in 0..16 {
            let mut psdu = frame::random_psdu(MIN_PSDU_BYTES, rng);
            psdu[1 + bit / 8] ^= 1 << (bit % 8);
            all.push(self.clean(&self.design.band.standard_frame(&psdu)?, rng));
        }
        let spreading_db = 10.0 * (32.0 / self.design.chips() as f32).log10();
        for _ in 0..48 {
            let (envelope, esn0_db) = (
                2f32.powf(rng.random_range(1.0..12.0)),
                rng.random_range(-5.0..0.0) + spreading_db,
            );
            let (cfo_hz, clock_ppm) = self.offsets(1.2, rng);
            let chips = self.chips(3, false, rng)?;
            all.push(beats(self.heard(Air { envelope, esn0_db, cfo_hz, clock_ppm }, &chips, rng)));
        }
        for kind in 0..24 {
            all.push(beats(troubles::any(self.design, kind, rng)?));
        }
        Ok(all)
    }

    fn when_stalled(&self) -> &'static str {
        "While the sink stalls, frames wait in the queue, and the input goes on."
    }

    fn bench_frames(&self) -> usize {
        2
    }
}

impl Custom for Receiver {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let mut chips = self.chips(rng.random_range(3..12), rng.random_bool(0.7), rng)?;
        let (envelope, esn0_db) = match kind {
            Stimulus::Clean => (1000.0, 40.0),
            Stimulus::Noisy => {
                (2f32.powf(rng.random_range(3.0..11.0)), rng.random_range(-6.0..6.0))
            }
            Stimulus::Extreme => ([0.8, 2.0, 5e3, 1e6][rng.random_range(0..4)], 15.0),
            Stimulus::WrongLength => {
                // A long frame that is cut off, with another right behind it.
                let mut cut = self.chips(100, rng.random(), rng)?;
                cut.truncate(2 * rng.random_range(100..500));
                chips = [cut, chips].concat();
                (300.0, 10.0)
            }
        };
        let (cfo_hz, clock_ppm) = self.offsets(1.0, rng);
        let mut samples = self.heard(Air { envelope, esn0_db, cfo_hz, clock_ppm }, &chips, rng);
        if kind == Stimulus::Extreme {
            let corner = |rng: &mut Rng| [-4096, 4095][rng.random_range(0..2)];
            for run in samples[..WARM_UP].chunks_mut(1 << rng.random_range(0..9)) {
                run.fill(Sample::new(corner(rng), corner(rng)));
            }
        }
        Ok(beats(samples))
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        Ok((self.clear(20, true, rng)?, 160))
    }
}
