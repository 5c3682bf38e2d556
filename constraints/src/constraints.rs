//! Pin and clock constraints: PCF for iCE40, LPF for ECP5.

use crate::{Board, FpgaFamily, Signal};
use chipwright_base::{Error, Result};
use std::collections::BTreeMap;

impl FpgaFamily {
    /// The extension of a constraint file, which is also nextpnr's option for it.
    pub fn constraints_extension(self) -> &'static str {
        match self {
            Self::Ice40 => "pcf",
            Self::Ecp5 => "lpf",
        }
    }

    fn locate(self, net: &str, pin: &str, signal: &Signal, terminated: bool) -> String {
        match self {
            Self::Ice40 => {
                let pull = if signal.pull_up { "-pullup yes " } else { "" };
                format!("set_io {pull}{net} {pin}\n")
            }
            Self::Ecp5 => {
                let standard = signal.io_standard.as_deref().unwrap_or("LVCMOS33");
                let pull = if signal.pull_up { "UP" } else { "NONE" };
                let resistor = if terminated { " DIFFRESISTOR=100" } else { "" };
                format!(
                    "LOCATE COMP \"{net}\" SITE \"{pin}\";\n\
                     IOBUF PORT \"{net}\" IO_TYPE={standard} PULLMODE={pull}{resistor};\n"
                )
            }
        }
    }

    fn frequency(self, port: &str, mhz: f64) -> String {
        match self {
            Self::Ice40 => format!("set_frequency {port} {mhz}\n"),
            Self::Ecp5 => format!("FREQUENCY PORT \"{port}\" {mhz} MHZ;\n"),
        }
    }
}

impl Board {
    /// The constraint file for a top level with these ports, each a name and a width.
    pub fn constraints(&self, ports: &[(&str, usize)]) -> Result<String> {
        let family = self.parts[0].family;
        let config = |volts| format!("SYSCONFIG CONFIG_IOVOLTAGE={volts};\n");
        let mut text = self.config_volts.map(config).unwrap_or_default();
        let mut users = BTreeMap::new();
        for &(port, bits) in ports {
            let signal = self.signal(port)?;
            if signal.pins.len() != bits {
                let (board, pins) = (&self.name, signal.pins.len());
                return Err(Error::input(format!(
                    "the port {port} has a width of {bits}, but board {board} gives it {pins}"
                )));
            }
            for (bit, pin) in signal.pins.iter().enumerate() {
                let net = if bits == 1 { port.to_owned() } else { format!("{port}[{bit}]") };
                text += &family.locate(&net, pin, signal, self.terminated.contains(port));
                if let Some(other) = users.insert(pin, net.clone()) {
                    let board = &self.name;
                    return Err(Error::input(format!(
                        "board {board} gives pin {pin} to both {other} and {net}"
                    )));
                }
            }
            text.extend(signal.mhz.map(|mhz| family.frequency(port, mhz)));
        }
        Ok(text)
    }
}
