//! A radio design's Verilog under Verilator, with models of all that its pins meet.

use super::wires::{Faults, Pair};
use crate::Complex32;
use chipwright_base::{Error, Result};
use chipwright_boards::Board;
use chipwright_catalog::designs::radio::Radio;
use chipwright_cosim::{Build, Pin, PowerUp, Simulation};
use chipwright_golden::board::at86rf215::{self, Burst, Chip, Control, Sampler};
use chipwright_golden::modems::iq::Sample;
use std::collections::VecDeque;

/// The front end's crystal runs this much faster than the board's, which is the harder way.
const CRYSTAL: f64 = 1.0 + 80e-6;

/// A port, with its width and whether the board's file says that it is inverted.
#[derive(Clone, Copy)]
struct Wire {
    pin: Pin,
    bits: usize,
    inverted: bool,
}

struct ChipPins {
    /// The pair of the design's band, and which of the chip's that is.
    data: Option<(Wire, usize)>,
    sampler: Sampler,
    send: Option<[Wire; 2]>,
    control: Option<[Wire; 5]>,
}

struct PortPins {
    strobe: Option<Wire>,
    receive: Option<[Wire; 2]>,
    send: Option<[Wire; 3]>,
    /// Samples in a period of the clock, and the part of one that is owed.
    pace: f64,
    owed: f64,
    high: bool,
    burst: Burst,
}

enum FrontEnd {
    Chip(ChipPins),
    Port(PortPins),
}

/// The host's UART, which runs at exactly its nominal speed.
struct Uart {
    pins: [Pin; 2],
    bit: f64,
    /// The bits that are left to send, and when the next begins.
    sending: (u16, f64),
    /// The bits so far behind a leading 1, and when to read the next.
    reading: Option<(u16, f64)>,
}

/// A board on a bench. Times are in microseconds.
pub struct Bench {
    /// The AT86RF215. Its antenna and its list of bursts serve a parallel front end too.
    pub chip: Chip,
    /// Bytes that the host has yet to get onto the line.
    pub to_board: VecDeque<u8>,
    /// Bytes from the board.
    pub from_board: Vec<u8>,
    /// Whether the front end is plugged in.
    pub plugged: bool,
    /// What is wrong with the wires to the AT86RF215.
    pub faults: Faults,
    simulation: Simulation,
    front_end: FrontEnd,
    uart: Uart,
    clock: Pin,
    link_clock: Wire,
    now: f64,
    /// The time between rising edges of the cores' clock, and between edges of the front end's.
    steps: [f64; 2],
    due: [f64; 2],
    clock_high: bool,
    /// The length of a sample at the front end, and when those that it has been given end.
    sample_time: f64,
    fed_until: f64,
    /// The samples of the open burst that have been passed on.
    radiated: usize,
}

fn all<const N: usize>(wires: [Option<Wire>; N]) -> Option<[Wire; N]> {
    wires.into_iter().collect::<Option<Vec<_>>>()?.try_into().ok()
}

impl Bench {
    /// Powers `radio` up, wired as on `board`. `compiling` is called if there will be a wait.
    pub fn new(radio: &Radio, board: &Board, compiling: impl FnOnce()) -> Result<Self> {
        let design = &radio.top.design;
        let library = Build { verilog: &design.verilog, ..Build::default() }.load(compiling)?;
        let mut simulation = library.start(PowerUp::Random(1))?;
        let wire = |name: &str| {
            let inverted = board.pins.get(name).is_some_and(|signal| signal.active_low);
            Some(Wire { pin: simulation.pin(name).ok()?, bits: design.bits(name), inverted })
        };
        let mut chip = Chip::default();
        let (link_clock, link_mhz, front_end) = if let Some(clock) = wire("iq_clk") {
            let mhz = board.signal("iq_clk")?.mhz.unwrap_or(1.0);
            let pins = PortPins {
                strobe: wire("iq_strobe"),
                receive: all(["iq_rx_i", "iq_rx_q"].map(wire)),
                send: all(["iq_tx_i", "iq_tx_q", "iq_tx_enable"].map(wire)),
                pace: radio.sample_rate / 1e6 / mhz,
                owed: 0.0,
                high: false,
                burst: Burst::default(),
            };
            (clock, mhz, FrontEnd::Port(pins))
        } else {
            let pins = ChipPins {
                data: wire("rf_rxd09").or(wire("rf_rxd24")).zip(Some(radio.high_band.into())),
                sampler: Sampler::default(),
                send: all(["rf_txclk", "rf_txd"].map(wire)),
                control: all(["rf_rstn", "rf_seln", "rf_sclk", "rf_mosi", "rf_miso"].map(wire)),
            };
            if pins.control.is_none() {
                set_up(&mut chip, radio, pins.data.is_some());
            }
            let clock = wire("rf_rxclk").ok_or_else(|| Error::input("the design is no radio"))?;
            (clock, at86rf215::CLOCK_MHZ, FrontEnd::Chip(pins))
        };
        let pins = [simulation.pin("uart_rx")?, simulation.pin("uart_tx")?];
        simulation.set(pins[0], 1);
        simulation.settle()?;
        Ok(Self {
            chip,
            to_board: VecDeque::new(),
            from_board: Vec::new(),
            plugged: true,
            faults: Faults::default(),
            clock: simulation.pin("clk")?,
            simulation,
            front_end,
            uart: Uart { pins, bit: 1e6 / radio.baud as f64, sending: (0, 0.0), reading: None },
            link_clock,
            now: 0.0,
            steps: [1e6 / radio.clock_hz, 0.5 / link_mhz / CRYSTAL],
            due: [0.0; 2],
            clock_high: false,
            sample_time: 1e6 / radio.sample_rate / CRYSTAL,
            fed_until: 0.0,
            radiated: 0,
        })
    }

    /// The time since power-up.
    pub fn now(&self) -> f64 {
        self.now
    }

    /// The level of an output.
    pub fn level(&self, port: &str) -> Result<bool> {
        Ok(self.simulation.get(self.simulation.pin(port)?) != 0)
    }

    /// Lets `time` pass. It fails if the design breaks a rule of the chip or the UART.
    pub fn run(&mut self, time: f64) -> Result<()> {
        let end = self.now + time;
        while self.now < end {
            let next = usize::from(self.due[1] < self.due[0]);
            self.now = self.due[next];
            self.due[next] += self.steps[next];
            self.chip.advance(self.now);
            match next {
                0 => self.tick()?,
                _ if self.plugged => self.link_edge()?,
                _ => {}
            }
        }
        let broken =
            |rule| Error::check(format!("the design broke a rule of the AT86RF215: {rule}"));
        self.chip.fault.as_ref().map_or(Ok(()), |rule| Err(broken(rule)))
    }

    pub(crate) fn baud(&self) -> usize {
        (1e6 / self.uart.bit).round() as usize
    }

    /// Whether its front end is the AT86RF215.
    pub(super) fn has_chip(&self) -> bool {
        matches!(self.front_end, FrontEnd::Chip(_))
    }

    /// Lets the time of the samples `heard` pass, at `level_dbm`, and adds what is sent meanwhile to
    /// `radiated`. The chip's list of bursts must be empty.
    pub(super) fn exchange(
        &mut self,
        heard: &[Sample],
        level_dbm: i8,
        radiated: &mut Vec<Complex32>,
    ) -> Result<()> {
        // What the chip did not listen to is gone. A spare sample covers the rounding of the time.
        let antenna = &mut self.chip.antenna;
        antenna.drain(..antenna.len().saturating_sub(2));
        antenna.resize(antenna.len().max(1), Sample::default());
        antenna.extend(heard);
        self.chip.level_dbm = level_dbm;
        let start =
            if self.now > self.fed_until + self.sample_time { self.now } else { self.fed_until };
        self.fed_until = start + heard.len() as f64 * self.sample_time;
        self.run(self.fed_until - self.now)?;
        let open = match &self.front_end {
            FrontEnd::Chip(_) => self.chip.burst(),
            FrontEnd::Port(pins) => &pins.burst,
        };
        for burst in self.chip.sent.iter().chain([open]) {
            radiated.extend(burst.samples.iter().skip(std::mem::take(&mut self.radiated)));
        }
        self.radiated = open.samples.len();
        Ok(())
    }

    /// Settles the design. Nothing happens when the cores' clock falls, so that rides along.
    fn settle(&mut self) -> Result<()> {
        self.simulation.set(self.clock, 0);
        self.clock_high = false;
        self.simulation.settle()
    }

    fn tick(&mut self) -> Result<()> {
        if self.clock_high {
            self.settle()?;
        }
        self.simulation.set(self.clock, 1);
        self.clock_high = true;
        self.simulation.settle()?;
        if let FrontEnd::Chip(ChipPins { control: Some([rstn, seln, sclk, mosi, miso]), .. }) =
            self.front_end
        {
            let [rstn, seln, sclk, mosi] =
                [rstn, seln, sclk, mosi].map(|wire| self.simulation.get(wire.pin) == 1);
            let level = self.chip.control(Control { rstn, seln, sclk, mosi });
            self.simulation.set(miso.pin, (level || !self.plugged || self.faults.cut_spi).into());
        }
        self.serve_uart()
    }

    fn serve_uart(&mut self) -> Result<()> {
        let Uart { pins, bit, sending: (bits, due), reading } = &mut self.uart;
        if *bits == 0 && self.now >= *due {
            *bits = self.to_board.pop_front().map_or(0, |byte| 0x200 | u16::from(byte) << 1);
            *due = self.now;
        }
        if *bits != 0 && self.now >= *due {
            self.simulation.set(pins[0], u64::from(*bits & 1));
            (*bits, *due) = (*bits >> 1, *due + *bit);
        }
        let level = self.simulation.get(pins[1]) as u16;
        *reading = match *reading {
            None => (level == 0).then_some((1, self.now + 1.5 * *bit)),
            Some((_, due)) if self.now < due => *reading,
            Some((bits @ ..0x100, due)) => Some((bits << 1 | level, due + *bit)),
            Some(_) if level == 0 => {
                return Err(Error::check("a byte from the UART has no stop bit"));
            }
            Some((bits, _)) => {
                self.from_board.push((bits as u8).reverse_bits());
                None
            }
        };
        Ok(())
    }

    fn link_edge(&mut self) -> Result<()> {
        let (simulation, clock) = (&mut self.simulation, self.link_clock);
        match &mut self.front_end {
            FrontEnd::Chip(pins) => {
                let Some((level, data)) = self.chip.edge() else { return Ok(()) };
                let faults = &self.faults;
                if let Some((wire, band)) = pins.data {
                    let bit = if faults.cut.contains(&Pair::Rxd) {
                        pins.sampler.noise()
                    } else {
                        pins.sampler.catch(data[band], self.chip.skew_ns() + faults.rxd_delay_ns)
                    };
                    simulation
                        .set(wire.pin, (bit != faults.swaps(Pair::Rxd, wire.inverted)).into());
                }
                if !faults.cut.contains(&Pair::Rxclk) {
                    let level = level != faults.swaps(Pair::Rxclk, clock.inverted);
                    simulation.set(clock.pin, level.into());
                }
                let undriven = [Pair::Txclk, Pair::Txd].iter().any(|it| faults.cut.contains(it));
                let send = pins.send;
                self.settle()?;
                match send {
                    Some(_) if undriven => self.chip.undriven(),
                    Some([clock, data]) => {
                        let levels = (self.pair(Pair::Txclk, clock)?, self.pair(Pair::Txd, data)?);
                        self.chip.transmit(levels.0, levels.1);
                    }
                    None => {}
                }
                Ok(())
            }
            FrontEnd::Port(pins) => {
                pins.high = !pins.high;
                simulation.set(clock.pin, pins.high.into());
                if pins.high {
                    pins.convert(simulation, &mut self.chip);
                }
                self.settle()
            }
        }
    }

    /// The level on an output, or on a pair of them.
    fn pair(&self, pair: Pair, wire: Wire) -> Result<bool> {
        match self.simulation.get(wire.pin) {
            // The registers behind the pins hold anything until the clock has run.
            0 | 3 if wire.bits == 2 && self.chip.listening_hz().is_none() && self.sends() => {
                Err(Error::check("the two pins of a pair are at the same level"))
            }
            level => Ok((level & 1 == 1) != self.faults.swaps(pair, wire.inverted)),
        }
    }

    /// Whether either radio is in the state TX.
    fn sends(&self) -> bool {
        [0x102, 0x202].iter().any(|&address| self.chip.read(address) == 4)
    }
}

impl PortPins {
    /// What the converters do at a rising edge.
    fn convert(&mut self, simulation: &mut Simulation, air: &mut Chip) {
        self.owed += self.pace;
        let moves = self.strobe.is_none() || self.owed >= 1.0;
        self.strobe.inspect(|strobe| simulation.set(strobe.pin, moves.into()));
        if !moves {
            return;
        }
        self.owed -= 1.0;
        let Sample { re, im } = air.antenna.pop_front().unwrap_or_default();
        for (wire, part) in self.receive.into_iter().flatten().zip([re, im]) {
            simulation.set(wire.pin, (part >> (13 - wire.bits)) as u64);
        }
        let Some([i, q, enable]) = self.send else { return };
        let part =
            |it: Wire| f32::from((simulation.get(it.pin) << (16 - it.bits)) as i16) / 32768.0;
        if simulation.get(enable.pin) == 1 {
            self.burst.samples.push(Complex32::new(part(i), part(q)));
        } else if !self.burst.samples.is_empty() {
            air.sent.push(std::mem::take(&mut self.burst));
        }
    }
}

/// Does what a board's own processor must, where the FPGA has no SPI.
fn set_up(chip: &mut Chip, radio: &Radio, receives: bool) {
    let base = if radio.high_band { 0x200 } else { 0x100 };
    let (divider, [low, high, ..]) =
        ((4e6 / radio.sample_rate).round() as u8, radio.tuning.to_bytes());
    let own = [(5, low), (6, high), (8, 0), (0x0A, 0x80 | divider), (0x13, 0x80 | divider)];
    chip.advance(500.0);
    chip.write(0x0A, 0x37);
    chip.write(0x0B, 0x12);
    own.into_iter().for_each(|(offset, value)| chip.write(base + offset, value));
    chip.write(base + 3, if receives { 5 } else { 3 });
}
