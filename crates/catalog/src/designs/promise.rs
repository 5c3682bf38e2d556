//! What a working self-test shows on its pins, and a simulation that looks for it.

use chipwright_base::{Error, Result};
use chipwright_boards::CLOCK;
use chipwright_cosim::{Build, Pin, PowerUp, Simulation};
use chipwright_golden::bits;
use chipwright_hdl::board::selftest::Wiring;

/// The line and the lights of a `selftest` that passes.
pub struct Promise {
    pub(super) line: String,
    pub(super) baud: usize,
    /// The clocks that a round is given, before they are rounded up to a power of two.
    pub(super) deadline: usize,
    pub(super) wiring: Wiring,
    pub(super) one_led: bool,
}

impl Promise {
    /// The line, without its CR LF.
    pub fn line(&self) -> &str {
        &self.line
    }

    /// Runs `verilog` from power-up to the end of its first line, which must be the promised one,
    /// with the pass LED lit alone. `compiling` is called if there will be a wait.
    pub fn check(&self, verilog: &str, compiling: impl FnOnce()) -> Result<()> {
        let library = Build { verilog, ..Build::default() }.load(compiling)?;
        let mut chip = library.start(PowerUp::Zeros)?;
        let (heard, promised) = (self.listen(&mut chip)?, format!("{}\r\n", self.line));
        if heard != promised {
            let said = if heard.is_empty() { "nothing".to_owned() } else { format!("{heard:?}") };
            return Err(Error::check(format!("its UART sends {said}"))
                .note(format!("a working one sends {promised:?}")));
        }
        let Wiring { pass_active_low, fail_active_low, .. } = self.wiring;
        let leds: &[_] = match self.one_led {
            true => &[("led", !pass_active_low)],
            false => &[("led_pass", !pass_active_low), ("led_fail", fail_active_low)],
        };
        for &(led, level) in leds {
            if chip.get(chip.pin(led)?) != u64::from(level) {
                return Err(Error::check(format!("its UART reports a pass, but {led} does not")));
            }
        }
        Ok(())
    }

    /// What a terminal at the nominal baud rate shows, up to the end of a line or of its patience.
    fn listen(&self, chip: &mut Simulation) -> Result<String> {
        let pins = [chip.pin(CLOCK)?, chip.pin("uart_tx")?];
        let (mut heard, clock_hz) = (String::new(), self.wiring.clock_hz);
        // The millisecond is for the reset.
        let patience = 2 * self.deadline + clock_hz / 1000;
        while !heard.ends_with('\n') && heard.len() < 2 * self.line.len() {
            match character(chip, pins, clock_hz as f64 / self.baud as f64, patience)? {
                Some(character) => heard.push(character),
                None => break,
            }
        }
        Ok(heard)
    }
}

/// The next character on a serial line, if it starts within `patience` clocks.
fn character(
    chip: &mut Simulation,
    [clock, line]: [Pin; 2],
    bit_clocks: f64,
    patience: usize,
) -> Result<Option<char>> {
    let mut next_level = || chip.tick(clock).map(|()| chip.get(line) as u8);
    let mut waited = 0;
    while next_level()? == 1 {
        waited += 1;
        if waited > patience {
            return Ok(None);
        }
    }
    let (mut levels, mut elapsed) = (Vec::new(), 0.0);
    while levels.len() < 10 {
        let level = next_level()?;
        elapsed += 1.0;
        levels.extend((elapsed >= (levels.len() as f64 + 0.5) * bit_clocks).then_some(level));
    }
    Ok(Some(match &levels[..] {
        [0, data @ .., 1] => char::from(bits::pack(data) as u8),
        _ => char::REPLACEMENT_CHARACTER,
    }))
}
