//! What the user may choose of O-QPSK.

use crate::phy::{Frame, Settings};
use chipwright_base::Result;
use chipwright_catalog::{
    Request, Selection,
    modems::oqpsk::{Radio, standard_code},
};
use chipwright_golden::{
    engine::Engine,
    modems::oqpsk::{Band, Reception, float},
};

/// The PHY with validated settings.
#[derive(Clone)]
pub struct Oqpsk {
    pub engine: Engine,
    pub code: Selection,
    pub radio: Radio,
}

impl Oqpsk {
    pub fn new(band: Band, settings: &Settings) -> Result<Self> {
        let mut request = settings.code.clone();
        request.code.get_or_insert_with(|| standard_code(band).to_owned());
        let code = request.select()?;
        Ok(Self { engine: settings.engine, radio: Radio::in_band(band, &code)?, code })
    }

    pub fn band(&self) -> Band {
        self.radio.band()
    }

    pub fn float_receiver(&self) -> Result<float::Receiver> {
        let payload = match &self.radio.payload {
            Some((code, selection)) => Some((code.clone(), selection.decoder(self.engine)?)),
            None => None,
        };
        let standard = Request::named(standard_code(self.band())).select()?.decoder(self.engine)?;
        let fcs = Request::named("fcs-16").select()?.decoder(self.engine)?;
        Ok(float::Receiver::in_band(self.band(), float::Decoders { standard, fcs, payload }))
    }

    pub fn frames(&self, receptions: Vec<Reception>) -> Vec<Frame> {
        let frame = |found: Reception| {
            let payload = self.radio.payload.as_ref().filter(|_| found.coded);
            Frame {
                psdu: found.psdu,
                fcs_ok: found.fcs_ok,
                fcs_bytes: 2,
                sample: found.sample,
                code: payload
                    .map_or(standard_code(self.band()), |(_, selection)| &selection.name)
                    .to_owned(),
                cfo_hz: Some(found.cfo_hz.round()),
                rssi_db: Some(crate::phy::tenths(found.rssi_db)),
                lqi: Some(found.lqi),
            }
        };
        receptions.into_iter().map(frame).collect()
    }
}
