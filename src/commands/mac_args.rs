//! Who a board is on the air, and how it contends for the channel.

use chipwright_base::{Error, Result};
use chipwright_golden::board::mac::{Address, Settings};
use chipwright_golden::board::protocol::ability;

const HEADING: &str = "Address";

#[derive(clap::Args)]
pub struct MacArgs {
    /// The board's PAN, such as 0xabcd. With --address, only the frames that are for it are shown
    #[arg(long, value_parser = parse_pan, requires = "address", help_heading = HEADING)]
    pan: Option<u16>,

    /// Its short address, such as 0x0001, or its EUI-64; or both, with a comma between
    #[arg(long, value_delimiter = ',', requires = "pan", help_heading = HEADING)]
    address: Vec<Address>,

    /// Acknowledge the frames that are for it
    #[arg(long, requires = "address", help_heading = HEADING)]
    pub auto_ack: bool,

    /// The devices whose acknowledgements say that a frame is pending: up to 16 short addresses and 16 EUI-64s
    #[arg(long, value_name = "ADDRESSES", value_delimiter = ',', requires = "auto_ack", help_heading = HEADING)]
    pending: Vec<Address>,

    /// It is the PAN's coordinator, so frames that name no destination are for it
    #[arg(long, requires = "address", help_heading = HEADING)]
    coordinator: bool,

    /// Show every frame, though it has an address
    #[arg(long, requires = "address", help_heading = HEADING)]
    promiscuous: bool,
}

fn parse_pan(text: &str) -> Result<u16> {
    match text.parse()? {
        Address::Short(pan) => Ok(pan),
        _ => Err(Error::input("a PAN has 4 hexadecimal digits, as in 0xabcd")),
    }
}

/// Gives `settings` one of its two addresses.
pub fn assign(settings: &mut Settings, address: Address) {
    match address {
        Address::Short(short) => settings.short = short,
        Address::Extended(extended) => settings.extended = extended,
        _ => {}
    }
}

impl MacArgs {
    pub fn has_address(&self) -> bool {
        self.pan.is_some()
    }

    /// The protocol's bits of ability that a board needs for them.
    pub fn abilities(&self) -> u8 {
        (u8::from(self.has_address()) * ability::MAC) | (u8::from(self.auto_ack) * ability::SENDS)
    }

    pub fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::default();
        let shorts = self.address.iter().filter(|it| matches!(it, Address::Short(_))).count();
        if shorts > 1 || self.address.len() - shorts > 1 {
            return Err(Error::input(
                "--address takes one short address, one EUI-64, or one of each",
            ));
        }
        self.address.iter().for_each(|&address| assign(&mut settings, address));
        settings.pan = self.pan.unwrap_or(settings.pan);
        settings.promiscuous = self.promiscuous || !self.has_address();
        (settings.auto_ack, settings.coordinator) = (self.auto_ack, self.coordinator);
        settings.pending = self.pending.clone();
        settings.check().map_err(|error| error.at("--pending"))?;
        Ok(settings)
    }
}
