//! Wireshark's extcap interface, through which it finds and starts `sniff`.

use chipwright_base::{Error, Result};
use chipwright_golden::board::protocol;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Extcap {
    #[arg(long, hide = true)]
    extcap_interfaces: bool,
    #[arg(long, hide = true)]
    extcap_dlts: bool,
    #[arg(long, hide = true)]
    extcap_config: bool,
    #[arg(long, hide = true, num_args = 0..=1, default_missing_value = "")]
    extcap_version: Option<String>,
    #[arg(long, hide = true)]
    extcap_interface: Option<String>,
    #[arg(long, hide = true, allow_hyphen_values = true)]
    extcap_capture_filter: Option<String>,
    #[arg(long, hide = true, requires = "fifo")]
    capture: bool,
    #[arg(long, hide = true)]
    pub fifo: Option<PathBuf>,
}

/// Each option's flag, its label, and the rest of its description.
const OPTIONS: [(&str, &str, &str); 8] = [
    ("port", "Serial port", "{type=string}{required=true}{placeholder=/dev/ttyUSB1}"),
    ("channel", "O-QPSK channel", "{type=string}{placeholder=15, or 11-26 to hop}"),
    ("frequency", "Or a carrier in Hz", "{type=string}{placeholder=868.3M}"),
    ("symbol-rate", "SUN FSK symbol rate", "{type=string}{placeholder=50k}"),
    ("mod-index", "SUN FSK modulation index", "{type=string}{placeholder=1}"),
    ("code", "SUN FSK code", "{type=string}{placeholder=sun-nrnsc}"),
    ("baud", "Baud rate", "{type=unsigned}{default=BAUD}"),
    ("timeout", "Seconds to wait for an answer", "{type=unsigned}{default=10}"),
];

impl Extcap {
    /// The answer, if Wireshark asks a question and wants no capture.
    pub fn answer(&self) -> Option<String> {
        let version = format!("extcap {{version={}}}", env!("CARGO_PKG_VERSION"));
        if self.extcap_interfaces {
            Some(version + "\ninterface {value=chipwright}{display=chipwright IEEE 802.15.4 board}")
        } else if self.extcap_dlts {
            Some("dlt {number=283}{name=IEEE802_15_4_TAP}{display=IEEE 802.15.4 TAP}".into())
        } else if self.extcap_config {
            let option = |(number, (flag, label, rest)): (usize, &(&str, &str, &str))| {
                let rest = rest.replace("BAUD", &protocol::BAUD.to_string());
                format!("arg {{number={number}}}{{call=--{flag}}}{{display={label}}}{rest}")
            };
            Some(OPTIONS.iter().enumerate().map(option).collect::<Vec<_>>().join("\n"))
        } else if self.capture {
            None
        } else if self.extcap_capture_filter.is_some() {
            // Any text marks a filter as bad.
            Some(self.check().err().map(|error| error.to_string()).unwrap_or_default())
        } else {
            self.extcap_version.as_ref().map(|_| version)
        }
    }

    /// Refuses a capture filter, which would be ignored.
    pub fn check(&self) -> Result<()> {
        match self.extcap_capture_filter.as_deref().map(str::trim) {
            None | Some("") => Ok(()),
            _ => {
                Err(Error::input("the board takes no capture filter").help("use a display filter"))
            }
        }
    }
}
