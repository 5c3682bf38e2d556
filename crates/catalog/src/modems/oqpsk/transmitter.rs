//! `oqpsk-tx` and `oqpsk-subghz-tx`.

use super::{
    radio::{Coder, Radio},
    sheet,
};
use crate::cores::{Core, Custom, Role, Sheet, Stimulus};
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    modems::oqpsk::{
        cycle,
        design::{BAND, CODED, SUB_GHZ_CODED},
    },
    stream::{Beat, CycleModel, Port, UserField},
};
use chipwright_hdl::{any_core, modems::oqpsk, stream::AnyCore};
use rand::Rng as _;

/// The O-QPSK transmitter.
pub struct Transmitter {
    radio: Radio,
    encoder: Option<Coder>,
}

impl Transmitter {
    /// The core of `radio`, unless it cannot carry that payload code.
    pub fn new(radio: Radio) -> Result<Self> {
        Ok(Self { encoder: radio.coder(Role::Encoder)?, radio })
    }

    fn beats(&self, bytes: usize, coded: bool, rng: &mut Rng) -> Vec<Beat> {
        let mut beats = Beat::frame((0..bytes).map(|_| u64::from(rng.random::<u8>())));
        let fields = self.input_fields();
        for beat in &mut beats {
            let value = |field: &UserField| match field.name == CODED.name && beat.last {
                true => field.put(coded.into()),
                false => field.put(rng.random()),
            };
            beat.user = fields.iter().map(value).sum();
        }
        beats
    }
}

impl Core for Transmitter {
    fn items(&self) -> Option<[Port; 2]> {
        Some([Port::new(1, 8, false), crate::cores::frames::sample_port()])
    }

    fn circuit(&self) -> AnyCore {
        any_core!(oqpsk::Transmitter::in_band(
            self.radio.band(),
            self.encoder.as_ref().map(Coder::circuit)
        ))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        Box::new(cycle::Transmitter::in_band(
            self.radio.band(),
            self.encoder.as_ref().map(Coder::model),
        ))
    }

    fn input_fields(&self) -> Vec<UserField> {
        let shaped = self.radio.band().is_sub_ghz();
        let coded = self.encoder.iter().map(|_| if shaped { SUB_GHZ_CODED } else { CODED });
        shaped.then_some(BAND).into_iter().chain(coded).collect()
    }

    fn sheet(&self) -> Sheet {
        sheet::transmitter(&self.radio)
    }

    fn bench_frames(&self) -> usize {
        5
    }
}

impl Custom for Transmitter {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        let bytes = match kind {
            Stimulus::Clean | Stimulus::Noisy => rng.random_range(1..16),
            Stimulus::Extreme => [1, 1, 62, 125][rng.random_range(0..4)],
            Stimulus::WrongLength => [126, 127, 128, 257][rng.random_range(0..4)],
        };
        Ok(self.beats(bytes, rng.random_bool(0.7), rng))
    }

    fn nominal(&self, rng: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        let mut beats = self.beats(18, true, rng);
        if self.radio.band().is_sub_ghz() {
            beats.iter_mut().for_each(|beat| beat.user &= !BAND.put(u64::MAX));
        }
        Ok((beats, 160))
    }
}
