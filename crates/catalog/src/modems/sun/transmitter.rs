//! `sun-fsk-tx`.

use super::{sheet, stimulus};
use crate::cores::{Core, Custom, Sheet, Stimulus};
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    modems::sun::{
        cycle,
        design::{transmitter_user, user},
        frame::{Format, MAX_PSDU_BYTES},
        settings,
    },
    stream::{Beat, CycleModel, Port, UserField},
};
use chipwright_hdl::{any_core, modems::sun, stream::AnyCore};
use rand::Rng as _;

/// The SUN FSK transmitter, which takes its settings with each frame.
#[derive(Default)]
#[non_exhaustive]
pub struct Transmitter;

impl Core for Transmitter {
    fn items(&self) -> Option<[Port; 2]> {
        Some([Port::new(1, 8, false), crate::cores::frames::sample_port()])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(sun::Transmitter::new())
    }

    fn model(&self) -> Box<dyn CycleModel> {
        cycle::transmitter()
    }

    fn input_fields(&self) -> Vec<UserField> {
        settings::TRANSMITTER.into()
    }

    fn sheet(&self) -> Sheet {
        sheet::transmitter()
    }

    fn quiet_clocks(&self) -> usize {
        64
    }

    /// The longest frame, the longest preamble, and the most samples in a symbol.
    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        let frame = |(whole, preamble_bytes, oversampling): (bool, usize, f64)| {
            let format = Format { preamble_bytes, ..stimulus::format(rng) };
            let bytes = if whole { MAX_PSDU_BYTES - format.fcs.width() / 8 } else { 1 };
            beats(bytes, transmitter_user(oversampling, stimulus::modulation(rng), &format), rng)
        };
        Ok([(true, 4, 8.0), (false, 1000, 8.0), (false, 23, 41.3), (false, 1, 256.0)]
            .map(frame)
            .into())
    }
}

fn beats(bytes: usize, user: u64, rng: &mut Rng) -> Vec<Beat> {
    let beats = Beat::frame(stimulus::payload(bytes, rng).into_iter().map(u64::from));
    beats.into_iter().map(|beat| Beat { user, ..beat }).collect()
}

impl Custom for Transmitter {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let (mut format, mut bytes) = (stimulus::format(rng), rng.random_range(1..8));
        let mut oversampling = stimulus::oversampling(rng);
        if kind == Stimulus::WrongLength {
            match rng.random_range(0..3) {
                0 => {
                    bytes = MAX_PSDU_BYTES + 1 - format.fcs.width() / 8 + rng.random_range(0..2) * 9
                }
                1 => format.preamble_bytes = 0,
                _ => oversampling = 256.01,
            }
        }
        let mut chosen = transmitter_user(oversampling, stimulus::modulation(rng), &format);
        if kind == Stimulus::Extreme {
            chosen |= settings::DEVIATION.put(u64::MAX);
        }
        let mut beats = beats(bytes, chosen, rng);
        for beat in beats.iter_mut().filter(|beat| !beat.last) {
            beat.user = rng.random_range(0..1 << user::TRANSMITTER_BITS);
        }
        Ok(beats)
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        let (modulation, oversampling, format) = stimulus::nominal();
        Ok((beats(16, transmitter_user(oversampling, modulation, &format), rng), 160))
    }
}
