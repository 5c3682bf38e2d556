//! `oqpsk-mac` and `oqpsk-subghz-mac`.

mod neighbours;
mod requests;
mod sheet;

use super::Radio;
use crate::cores::{Core, Custom, Sheet, Stimulus};
use chipwright_base::Result;
use chipwright_cosim::{Accompanied, Sides};
use chipwright_golden::{
    Rng,
    board::mac::{self, Access, Design, HANDLING, REJECTED, Request},
    modems::iq::BAD_FCS,
    modems::oqpsk::{Band, design::PayloadLengths},
    stream::{Beat, CycleModel, MultiModel, UserField},
};
use chipwright_hdl::{any_core, stream::AnyCore};
use neighbours::Neighbours;
use rand::SeedableRng;

/// The length of an acknowledgement's PSDU.
const ACK_BYTES: usize = 5;

/// The time that the AT86RF215's amplifier gets to come up.
pub const RAMP_MICROSECONDS: usize = 8;

/// The time that the AT86RF215's front end takes to put a sample on the air: the amplifier's,
/// its own delay at the band's sample rate (table 6-1 of its data sheet), and that of the samples in the
/// registers and clock crossings on both ways.
pub fn chip_lead_microseconds(band: Band) -> f64 {
    const CROSSING_SAMPLES: f64 = 7.0;
    CROSSING_SAMPLES * 1e6 / band.sample_rate()
        + RAMP_MICROSECONDS as f64
        + match band {
            Band::Mhz2450 => 2.0,
            Band::Mhz868 => 8.3,
            _ => 4.0,
        }
}

/// The MAC for `radio`, behind a front end that takes `lead_microseconds`.
pub fn design(radio: &Radio, lead_microseconds: f64) -> Design {
    let lengths = |(code, _): &(_, _)| PayloadLengths::in_band(radio.band(), code).chips;
    let codes_acks = radio.payload.as_ref().is_none_or(|it| lengths(it)[ACK_BYTES] > 0);
    Design::new(radio.band(), lead_microseconds, codes_acks)
}

/// The MAC as a core of its own.
pub struct Mac(Design);

impl Mac {
    pub fn new(radio: &Radio) -> Self {
        Self(design(radio, chip_lead_microseconds(radio.band())))
    }
}

fn beats(request: Vec<u8>) -> Vec<Beat> {
    Beat::frame(request.into_iter().map(u64::from))
}

impl Sides for Mac {
    fn names(&self) -> &'static [&'static str] {
        &["air", "rx", "tx"]
    }

    fn model(&self) -> Box<dyn MultiModel> {
        Box::new(mac::Mac::new(self.0))
    }

    fn neighbours(&self, seed: u64) -> Box<dyn MultiModel> {
        Box::new(Neighbours::new(self.0, Rng::seed_from_u64(seed)))
    }
}

impl Core for Mac {
    fn circuit(&self) -> AnyCore {
        any_core!(chipwright_hdl::board::mac::Mac::new(self.0))
    }

    fn model(&self) -> Box<dyn CycleModel> {
        Box::new(Accompanied::new(self, Rng::seed_from_u64(0)))
    }

    fn sides(&self) -> Option<&dyn Sides> {
        Some(self)
    }

    fn side_meaning(&self, port: &str) -> Option<String> {
        sheet::meaning(self.0, port)
    }

    fn side_fields(&self, port: &str) -> Vec<UserField> {
        match port {
            "s_axis_rx_tuser" => vec![BAD_FCS],
            "m_axis_rx_tuser" => vec![BAD_FCS, HANDLING, REJECTED],
            _ => Vec::new(),
        }
    }

    fn sheet(&self) -> Sheet {
        sheet::sheet(self.0)
    }

    /// The longest request of the suite backs off for a few thousand periods.
    fn quiet_clocks(&self) -> usize {
        1 << 23
    }

    fn when_stalled(&self) -> &'static str {
        "That counts a sample on every clock, which is faster than any front end gives them. While a \
         result waits, no request is taken, and frames are still received and acknowledged."
    }

    fn corners(&self, rng: &mut Rng) -> Result<Vec<Vec<Beat>>> {
        Ok(requests::corners(rng)?.into_iter().map(beats).collect())
    }

    fn bench_frames(&self) -> usize {
        2
    }
}

impl Custom for Mac {
    fn frame(&self, kind: Stimulus, rng: &mut Rng) -> Result<Vec<Beat>> {
        requests::request(kind, rng).map(beats)
    }

    fn nominal(&self, _: &mut Rng) -> Result<(Vec<Beat>, usize)> {
        let frame = Vec::from_iter(0..18);
        Ok((beats(Request::Transmit(&frame, 0, Access::default()).to_bytes()?), 160))
    }
}
