//! The designs `sniffer`, `transceiver` and `transmitter`.

use super::{DesignKind, Order, TopLevel, kind::tied_high, phys};
use crate::{Selection, modems::oqpsk};
use chipwright_base::{Error, Result};
use chipwright_boards::{Board, CLOCK, FpgaFamily, LVDS};
use chipwright_golden::board::protocol::{self, Tuning, ability};
use chipwright_golden::board::{mac, station::Station};
use chipwright_hdl::board::{
    front_end::{
        At86rf215, Clocks, PART_BITS, Parallel, ParallelPins,
        at86rf215::{LINK_HZ, Mode, Wiring},
    },
    station::{FrontEnd, RadioTop, RadioTopConfig},
    vendor::{Dividers, Pad, Vendor},
};
use std::ops::RangeInclusive;

pub(super) static SNIFFER: DesignKind = DesignKind {
    name: "sniffer",
    summary: "A radio that receives frames, for `chipwright sniff`",
    make: |order, board| Ok(Radio::new("sniffer", order, board)?.top),
};

pub(super) static TRANSCEIVER: DesignKind = DesignKind {
    name: "transceiver",
    summary: "A radio that receives and transmits, for `chipwright sniff` and `send`",
    make: |order, board| Ok(Radio::new("transceiver", order, board)?.top),
};

pub(super) static TRANSMITTER: DesignKind = DesignKind {
    name: "transmitter",
    summary: "A radio that only transmits, for a small FPGA",
    make: |order, board| Ok(Radio::new("transmitter", order, board)?.top),
};

/// The radio designs.
pub const NAMES: [&str; 3] = ["sniffer", "transceiver", "transmitter"];

const BAUDS: RangeInclusive<usize> = 9_600..=4_000_000;
/// The least frequency of the cores' clock.
const SLOWEST_HZ: f64 = 20e6;
/// How far the front end's crystal may run ahead of the board's.
const MARGIN: f64 = 1.002;
const SPI: [&str; 5] = ["rf_rstn", "rf_seln", "rf_sclk", "rf_mosi", "rf_miso"];
/// The most bytes of a code's name that a status holds.
const NAME_BYTES: usize = 18;

/// A radio design, and what a simulation of it must know.
#[non_exhaustive]
pub struct Radio {
    /// The top level.
    pub top: TopLevel,
    /// What a simulation drives `clk` at: the frequency that the PLL makes, or without one the board's.
    pub clock_hz: f64,
    /// The speed of the serial port.
    pub baud: usize,
    /// Samples per second.
    pub sample_rate: f64,
    /// Whether it uses the AT86RF215's 2.4 GHz radio.
    pub high_band: bool,
    /// The settings at power-up.
    pub tuning: Tuning,
    /// Its MAC, if it has one.
    pub mac: Option<mac::Design>,
    /// The bytes that end each of its statuses.
    identity: Vec<u8>,
    /// The code of its receiver.
    code: Selection,
}

impl Radio {
    /// The design called `name`, which is one of [`NAMES`].
    pub fn new(name: &str, order: &Order, board: &Board) -> Result<Self> {
        let name = NAMES.into_iter().find(|it| it.eq_ignore_ascii_case(name)).ok_or_else(|| {
            Error::input(format!("{name:?} is no radio design")).note(NAMES.join(", "))
        })?;
        let (receives, sends) = (name != TRANSMITTER.name, name != SNIFFER.name);
        let (number, phy) = phys::find(order, board.parts[0].family)?;
        let (mode, baud) = (phy.mode, order.baud.unwrap_or(protocol::BAUD));
        let sample_rate = 4e6 / mode.divider as f64;
        let busy_hz = if receives { phy.clocks_per_sample as f64 * sample_rate } else { 0.0 };
        let (dividers, divisor) = clocking(board, (MARGIN * busy_hz).max(SLOWEST_HZ), baud)?;
        let (wires, clock_hz) = (Wires { board, receives, sends }, dividers.hz());

        let usual = if board.pins.contains_key("iq_clk") { "parallel" } else { "at86rf215" };
        let choice = order.front_end.as_deref().unwrap_or(usual).to_lowercase();
        let macs = phy.macs.filter(|_| receives);
        let (front_end, tunes, mac) = match choice.as_str() {
            "at86rf215" => {
                // Without SPI, the FPGA can neither read the level nor turn the chip round.
                let wiring = wires.at86rf215(mode)?;
                let mac = macs.map(|macs| macs[0]).filter(|_| wiring.controlled);
                let make = if mac.is_some() { At86rf215::for_mac } else { At86rf215::new };
                (FrontEnd::Chip(make(wiring, mode, clock_hz).into()), wiring.controlled, mac)
            }
            "parallel" => {
                let port = wires.parallel(sample_rate, clock_hz)?;
                (FrontEnd::Parallel(port.into()), false, macs.map(|macs| macs[1]))
            }
            _ => return Err(Error::input("--front-end takes at86rf215 or parallel")),
        };

        let abilities = [
            (receives, ability::RECEIVES),
            (sends, ability::SENDS),
            (tunes, ability::TUNES),
            (mode.high_band, ability::HIGH_BAND),
            (mac.is_some(), ability::MAC),
        ];
        let abilities = abilities.iter().map(|&(has, bit)| u8::from(has) * bit).sum();
        let code = phy.code_name.bytes().filter(u8::is_ascii_graphic);
        let identity = [abilities, number, mode.divider as u8].into_iter();
        let steps = (phy.carrier_hz - Tuning::origin_hz(mode.high_band)) / Tuning::STEP_HZ;
        let plan = RadioTopConfig {
            dividers,
            pll_pad: board.signal(CLOCK)?.pll_pad,
            divisor,
            longest_frame: phy.longest_frame,
            queue_bytes: phy.queue_bytes,
            tuning: Tuning {
                steps: steps.round() as u16,
                power: 15,
                skew: 2,
                bandwidth: Tuning::bandwidth_for(mode.bandwidth_hz),
            },
            receiver_user: phy.receiver_user,
            identity: identity.chain(code.take(NAME_BYTES)).collect(),
            high_band: mode.high_band,
            leds: ["led_pass", "led_fail"].map(|led| Some(board.pins.get(led)?.active_low)),
            tied_high: tied_high(board),
        };
        let receiver = receives.then(|| phy.receiver.core().circuit());
        let transmitter = sends.then(|| phy.transmitter.core().circuit());
        let design = chipwright_hdl::emit(
            &RadioTop::with_mac(receiver, transmitter, mac, front_end, &plan),
            name,
        )?;

        let command = if receives { "sniff --port PORT" } else { "send --port PORT --psdu HEX" };
        let speed = if baud == protocol::BAUD { String::new() } else { format!(" --baud {baud}") };
        let mut notes = vec![format!(
            "The pass LED lights while the front end works. Then run `chipwright {command}{speed}`.\n\
             No bitstream of chipwright's has run on a physical board yet."
        )];
        if choice == "at86rf215" && !tunes {
            notes.push(format!(
                "The FPGA has no SPI to the radio. Its processor must write 0x37 to RF_IQIFC0 and \
                 0x12 to RF_IQIFC1, set both SR fields to {}, and choose RX or TXPREP.",
                mode.divider
            ));
        }
        let clock_hz = if dividers.uses_pll() { clock_hz } else { board.clock_hz().into() };
        let (high_band, tuning) = (mode.high_band, plan.tuning);
        let (top, identity) = (TopLevel { design, notes }, plan.identity);
        let code = phy.receiver.selection().clone();
        Ok(Self { top, clock_hz, baud, sample_rate, high_band, tuning, mac, identity, code })
    }

    /// The design as golden models, which run far faster than its Verilog.
    pub fn model(&self) -> Result<Station> {
        let tunes = self.identity[0] & ability::TUNES != 0;
        let mac = self.mac.filter(|_| tunes).ok_or_else(|| {
            Error::input("only an O-QPSK receiver with SPI to its AT86RF215 has a model")
                .help("use --engine rtl")
        })?;
        let radio = oqpsk::Radio::in_band(mac.band, &self.code)?;
        let (designs, payload) = ((radio.design()?, mac), radio.payload.map(|(code, _)| code));
        Ok(Station::new(designs, payload, self.identity.clone(), self.tuning))
    }
}

fn vendor(board: &Board) -> Vendor {
    match board.parts[0].family {
        FpgaFamily::Ice40 => Vendor::Ice40,
        FpgaFamily::Ecp5 => Vendor::Ecp5,
    }
}

/// The slowest clock from `least_hz` up that divides to `baud` within 1.5%, and that divisor.
fn clocking(board: &Board, least_hz: f64, baud: usize) -> Result<(Dividers, usize)> {
    if !BAUDS.contains(&baud) {
        let (least, most) = BAUDS.into_inner();
        return Err(Error::input(format!("--baud is {baud}, but must be from {least} to {most}")));
    }
    let suits = |dividers: Dividers| {
        let exact = dividers.hz() / baud as f64;
        let close = exact >= 8.0 && (exact / exact.round() - 1.0).abs() <= 0.015;
        (dividers.hz() >= least_hz && close).then_some((dividers, exact.round() as usize))
    };
    let (reference_hz, from, to) = (board.clock_hz().into(), board.clock_mhz, least_hz / 1e6);
    if !board.has_pll() {
        return Dividers::without_pll(reference_hz).into_iter().find_map(suits).ok_or_else(|| {
            Error::input(format!(
                "a clock of {from} MHz divides to none of {to:.1} MHz or more that suits {baud} baud"
            ))
            .note(format!("the {} package has no PLL", board.package))
            .help("use a faster clock, or another --baud")
        });
    }
    Dividers::all(vendor(board), reference_hz).into_iter().find_map(suits).ok_or_else(|| {
        Error::input(format!("the PLL cannot make {to:.1} MHz or more from a clock of {from} MHz"))
            .note("it needs at least 10 MHz on iCE40, and 5 MHz on ECP5")
    })
}

/// A board's pins, as a design needs them.
struct Wires<'a> {
    board: &'a Board,
    receives: bool,
    sends: bool,
}

impl Wires<'_> {
    fn at86rf215(&self, mode: Mode) -> Result<Wiring> {
        let (board, vendor) = (self.board, vendor(self.board));
        let input = |port| -> Result<Pad> {
            let signal = board.signal(port)?;
            let differential = signal.io_standard.as_deref() == Some(LVDS);
            Ok(Pad { vendor, differential, inverted: signal.active_low })
        };
        let output = |port| {
            let (pad, differential) = (input(port)?, board.signal(port)?.pins.len() == 2);
            if pad.differential && (differential || vendor == Vendor::Ice40) {
                return Err(Error::input(format!(
                    "{port} cannot be an LVDS output as it is given"
                ))
                .help("list the pair's two pins with no io_standard, or on ECP5 one with LVDS"));
            }
            Ok(Pad { differential, ..pad })
        };
        if board.signal("rf_rxclk")?.mhz != Some(LINK_HZ / 1e6) {
            return Err(Error::input("rf_rxclk needs `mhz = 64` in the board's file"));
        }
        let data = if mode.high_band { "rf_rxd24" } else { "rf_rxd09" };
        Ok(Wiring {
            clock: input("rf_rxclk")?,
            receive: self.receives.then(|| input(data)).transpose()?,
            send: if self.sends { Some([output("rf_txclk")?, output("rf_txd")?]) } else { None },
            controlled: SPI.iter().any(|&port| board.pins.contains_key(port)),
        })
    }

    fn parallel(&self, sample_rate: f64, core_hz: f64) -> Result<Parallel> {
        let width =
            |wanted: bool, port| match wanted.then(|| self.board.signal(port)).transpose()? {
                Some(signal) if signal.pins.len() > PART_BITS => {
                    Err(Error::input(format!("{port} has more than {PART_BITS} pins"))
                        .help("list only the converter's top bits"))
                }
                signal => Ok(signal.map_or(0, |signal| signal.pins.len())),
            };
        let link_hz = self.board.signal("iq_clk")?.mhz.unwrap_or(0.0) * 1e6;
        let strobed = self.board.pins.contains_key("iq_strobe");
        let ratio = link_hz / sample_rate;
        if ratio < 0.999 || (ratio > 1.001 && !strobed) {
            let mhz = sample_rate / 1e6;
            return Err(Error::input(format!("iq_clk needs `mhz = {mhz}`, the PHY's sample rate"))
                .help(
                    "a faster clock needs an iq_strobe pin, high on the edges that carry a sample",
                ));
        }
        let pins = ParallelPins {
            receive_bits: width(self.receives, "iq_rx_i")?,
            send_bits: width(self.sends, "iq_tx_i")?,
            strobed,
        };
        Ok(Parallel::new(pins, Clocks { core_hz, link_hz }))
    }
}
