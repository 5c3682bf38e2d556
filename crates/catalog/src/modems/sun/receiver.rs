//! `sun-fsk-rx`.

use super::reception::{self, beats, clear};
use super::{sheet, stimulus};
use crate::cores::{Core, Custom, Sheet, Stimulus};
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    modems::sun::{
        air::Air,
        cycle,
        design::{BAD_FCS, QUEUE_BYTES, REPORT_BYTES},
        fixed::{self, Sample},
        frame::{Format, MAX_PSDU_BYTES},
        settings,
    },
    stream::{Beat, CycleModel, Port, UserField},
};
use chipwright_hdl::{any_core, modems::sun, stream::AnyCore};
use rand::Rng as _;

/// The SUN FSK receiver, which takes its settings with each sample.
#[derive(Default)]
#[non_exhaustive]
pub struct Receiver;

impl Core for Receiver {
    fn items(&self) -> Option<[Port; 2]> {
        Some([crate::cores::frames::sample_port(), Port::new(1, 8, false)])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(sun::Receiver::new())
    }

    fn model(&self) -> Box<dyn CycleModel> {
        cycle::receiver()
    }

    fn input_fields(&self) -> Vec<UserField> {
        settings::RECEIVER.into()
    }

    fn output_fields(&self) -> Vec<UserField> {
        vec![BAD_FCS]
    }

    fn sheet(&self) -> Sheet {
        sheet::receiver()
    }

    fn quiet_clocks(&self) -> usize {
        64
    }

    /// Two long frames nearly fill the queue. Then ever shorter ones come, of which one just fits.
    fn flood(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let format = Format { coding: None, ..Format::default() };
        let fcs = format.fcs.width() / 8;
        let longest = MAX_PSDU_BYTES - fcs;
        let second = QUEUE_BYTES - longest - 3 * (REPORT_BYTES + fcs) - 2;
        let lengths = [longest, second, 260].into_iter().chain((1..8).rev());
        lengths.map(|bytes| clear(&format, bytes, 8.0, 0..0, rng)).collect()
    }

    fn edges(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        reception::edges(rng)
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let groups = [reception::faint, reception::broken, reception::crowded, reception::fields];
        Ok(groups.map(|group| group(rng)).into_iter().collect::<Result<Vec<_>>>()?.concat())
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
        if kind == Stimulus::Noisy && rng.random() {
            return reception::faint_frame(rng);
        }
        let format = Format { preamble_bytes: rng.random_range(5..8), ..stimulus::format(rng) };
        let mut symbols = format.symbols(&stimulus::payload(rng.random_range(0..8), rng))?;
        let (envelope, esn0_db) = match kind {
            Stimulus::Clean => (1000.0, 40.0),
            Stimulus::Noisy => {
                (2f32.powf(rng.random_range(3.0..11.0)), rng.random_range(4.0..12.0))
            }
            Stimulus::Extreme => ([0.8, 2.0, 5e3, 1e6][rng.random_range(0..4)], 20.0),
            Stimulus::WrongLength => {
                // A frame that is cut off, with another right behind it.
                let mut cut = format.symbols(&stimulus::payload(12, rng))?;
                cut.truncate(rng.random_range(50..180));
                symbols = [cut, symbols].concat();
                (300.0, 15.0)
            }
        };
        let (modulation, oversampling) = (stimulus::modulation(rng), stimulus::oversampling(rng));
        let air = Air {
            modulation,
            oversampling,
            envelope,
            esn0_db,
            offset: rng.random_range(-0.9..0.9),
        };
        let mut beats = beats(air, &format, &symbols, rng);
        if kind == Stimulus::Extreme {
            // Full scale, at a step so small that the sums overflow.
            let corner = Sample::new([-4096, 4095][rng.random_range(0..2)], -4096);
            let user = 1 << rng.random_range(14..18);
            beats.splice(..0, [Beat { user, ..fixed::to_beat(corner, false) }; 400]);
        }
        Ok(beats)
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        let (_, oversampling, format) = stimulus::nominal();
        Ok((clear(&format, 16, oversampling, 0..0, rng)?, 160))
    }
}
