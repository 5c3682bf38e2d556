//! Faults in the wires of an emulated board.

use chipwright_base::{Error, Result};
use chipwright_catalog::designs::radio::Radio;
use chipwright_radio::board::{Faults, Pair};
use clap::builder::PossibleValuesParser;

const FAULTS: &str = "Wiring faults";
const PAIRS: [&str; 4] = ["rxclk", "rxd", "txclk", "txd"];

fn pairs_or(other: &'static str) -> PossibleValuesParser {
    PossibleValuesParser::new(PAIRS.into_iter().chain([other]))
}

#[derive(clap::Args)]
pub struct FaultArgs {
    /// The AT86RF215's pairs that are wired swapped [default: those that the board's file says]
    #[arg(long, value_name = "PAIRS", value_delimiter = ',', help_heading = FAULTS)]
    #[arg(value_parser = pairs_or("none"), ignore_case = true)]
    swap: Option<Vec<String>>,

    /// The wires that are not connected
    #[arg(long, value_name = "WIRES", value_delimiter = ',', help_heading = FAULTS)]
    #[arg(value_parser = pairs_or("spi"), ignore_case = true)]
    cut: Vec<String>,

    /// How much longer RXD takes than RXCLK, from -7 to 7
    #[arg(long, value_name = "NS", default_value = "0", help_heading = FAULTS)]
    #[arg(allow_hyphen_values = true)]
    rxd_delay_ns: f64,
}

impl FaultArgs {
    pub fn faults(&self, radio: &Radio) -> Result<Faults> {
        let (delay, most) = (self.rxd_delay_ns, Faults::MOST_DELAY_NS);
        if !(-most..=most).contains(&delay) {
            return Err(Error::input(format!(
                "--rxd-delay-ns is {delay}, but must be from -{most} to {most}"
            )));
        }
        let pairs = |names: &Vec<String>| -> Vec<Pair> {
            names.iter().filter_map(|name| name.parse().ok()).collect()
        };
        let mut faults = Faults::default();
        (faults.swapped, faults.cut) = (self.swap.as_ref().map(pairs), pairs(&self.cut));
        faults.cut_spi = self.cut.iter().any(|name| name.eq_ignore_ascii_case("spi"));
        faults.rxd_delay_ns = delay;
        let lacks = |port| radio.top.design.ports.iter().all(|it| it.name != port);
        if faults != Faults::default() && lacks("rf_rxclk") {
            return Err(Error::input("wiring faults apply only to --front-end at86rf215"));
        }
        if faults.cut_spi && lacks("rf_miso") {
            return Err(Error::input("the board's FPGA has no SPI to cut"));
        }
        Ok(faults)
    }
}
