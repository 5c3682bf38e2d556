//! What does an emulated board's work: its Verilog, or the golden models.

use crate::{Complex32, board::Bench};
use chipwright_base::Result;
use chipwright_golden::board::{at86rf215::Burst, station::Station};
use chipwright_golden::modems::iq::Sample;
use std::collections::VecDeque;

/// The level of a transmitter that has none to set.
const USUAL_POWER: u8 = 15;

/// A board to emulate.
#[non_exhaustive]
pub enum EmulatedBoard {
    /// Its Verilog, with a model of its front end.
    Rtl(Box<Bench>),
    /// The golden models of its cores.
    Model(Box<Station>),
}

impl EmulatedBoard {
    /// The bytes on their way to it, the bytes from it, and the bursts that it has sent.
    pub(super) fn queues(&mut self) -> (&mut VecDeque<u8>, &mut Vec<u8>, &mut Vec<Burst>) {
        match self {
            Self::Rtl(it) => (&mut it.to_board, &mut it.from_board, &mut it.chip.sent),
            Self::Model(it) => (&mut it.to_board, &mut it.from_board, &mut it.sent),
        }
    }

    pub(super) fn has_gain_control(&self) -> bool {
        !matches!(self, Self::Rtl(bench) if !bench.has_chip())
    }

    /// The carrier on which it listens, and that on which it sends.
    pub(super) fn carriers(&self) -> [Option<f64>; 2] {
        match self {
            Self::Rtl(it) => {
                let burst = it.chip.burst();
                [it.chip.listening_hz(), (!burst.samples.is_empty()).then_some(burst.hz)]
            }
            Self::Model(it) => [Some(it.hz()), None],
        }
    }

    /// The level of the burst that it sends.
    pub(super) fn power(&self) -> u8 {
        match self {
            Self::Rtl(it) if it.has_chip() => it.chip.burst().power,
            Self::Rtl(_) => USUAL_POWER,
            Self::Model(it) => it.power(),
        }
    }

    pub(super) fn exchange(
        &mut self,
        heard: &[Sample],
        level: i8,
        radiated: &mut Vec<Complex32>,
    ) -> Result<()> {
        match self {
            Self::Rtl(it) => it.exchange(heard, level, radiated),
            Self::Model(it) => it.exchange(heard, level, radiated),
        }
    }
}
