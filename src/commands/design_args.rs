//! What a board design is made for.

use super::CodeArgs;
use chipwright_catalog::{designs::Order, modems::oqpsk_subghz::BAND};

#[derive(clap::Args)]
pub struct DesignArgs {
    /// A radio's physical layer: oqpsk, oqpsk-subghz or sun-fsk [default: oqpsk]
    #[arg(long)]
    phy: Option<String>,

    #[arg(long, value_name = "780|868|915", help = BAND.help, requires = "phy")]
    band: Option<String>,

    /// at86rf215 or parallel [default: parallel if the board has iq_clk]
    #[arg(long, value_name = "NAME")]
    front_end: Option<String>,

    /// The speed of a radio's serial port [default: 1000000]
    #[arg(long)]
    baud: Option<usize>,

    #[command(flatten)]
    code: CodeArgs,
}

impl DesignArgs {
    pub fn order(&self) -> Order {
        Order {
            code: self
                .band
                .iter()
                .fold(self.code.request(), |code, band| code.with(BAND.name, band)),
            phy: self.phy.clone(),
            front_end: self.front_end.clone(),
            baud: self.baud,
        }
    }
}
