//! The reset pin and the SPI slave (4.2), with the times of tables 10-3 and 10-29.

/// The levels of the chip's control inputs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Control {
    /// Low for reset.
    pub rstn: bool,
    /// Low for an access.
    pub seln: bool,
    /// SPI's clock.
    pub sclk: bool,
    /// Its data.
    pub mosi: bool,
}

pub enum Access {
    Hold,
    Release,
    Read(usize),
    Write(usize, u8),
}

#[derive(Default)]
pub struct Spi {
    /// The byte that is going out.
    pub answer: u8,
    pub miso: bool,
    pins: Option<Control>,
    /// When RSTN, SELN and MOSI last changed, and when SCLK last rose.
    rstn_time: f64,
    seln_time: f64,
    mosi_time: f64,
    rise_time: f64,
    count: usize,
    command: u16,
    value: u8,
}

fn require(kept: bool, broken: &'static str) -> Result<(), &'static str> {
    kept.then_some(()).ok_or(broken)
}

impl Spi {
    pub fn step(&mut self, now: f64, pins: Control) -> Result<Option<Access>, &'static str> {
        let before = self.pins.replace(pins).unwrap_or(Control { rstn: true, seln: true, ..pins });
        if pins.rstn != before.rstn {
            let lasted = now - std::mem::replace(&mut self.rstn_time, now);
            self.count = 0;
            require(!pins.rstn || lasted >= 0.625, "RSTN was low for less than 625 ns")?;
            return Ok(Some(if pins.rstn { Access::Release } else { Access::Hold }));
        }
        if pins == before || !pins.rstn {
            return Ok(None);
        }
        let since_rise = now - self.rise_time;
        if pins.mosi != before.mosi {
            self.mosi_time = now;
            require(pins.seln || since_rise >= 0.005, "MOSI was not held for 5 ns")?;
        }
        if pins.seln != before.seln {
            let lasted = now - std::mem::replace(&mut self.seln_time, now);
            require(pins.seln || lasted >= 0.05, "SELN was high for less than 50 ns")?;
            require(since_rise >= 0.045, "SELN rose within 45 ns of SCLK")?;
            require(
                std::mem::take(&mut self.count).is_multiple_of(8),
                "an SPI access ended within a byte",
            )?;
        }
        if pins.seln || pins.sclk == before.sclk {
            return Ok(None);
        }
        if !pins.sclk {
            self.miso = self.answer >> 7 == 1;
            self.answer <<= 1;
            return Ok(None);
        }
        self.rise_time = now;
        require(now - self.seln_time >= 0.05, "SCLK rose within 50 ns of SELN")?;
        require(now - self.mosi_time >= 0.005, "MOSI was not set up for 5 ns")?;
        require(
            since_rise >= if self.count.is_multiple_of(8) { 0.125 } else { 0.04 },
            "SCLK is too fast",
        )?;
        self.shift(pins.mosi)
    }

    fn shift(&mut self, bit: bool) -> Result<Option<Access>, &'static str> {
        if self.count < 16 {
            self.command = self.command << 1 | u16::from(bit);
        }
        self.value = self.value << 1 | u8::from(bit);
        self.count += 1;
        if self.count < 16 || !self.count.is_multiple_of(8) {
            return Ok(None);
        }
        // Each further byte goes to the next address.
        let (bytes, address) = (self.count / 8 - 2, usize::from(self.command & 0x3FFF));
        match self.command >> 14 {
            0 => Ok(Some(Access::Read(address + bytes))),
            2 => Ok((bytes > 0).then(|| Access::Write(address + bytes - 1, self.value))),
            _ => Err("an SPI command has a reserved mode"),
        }
    }
}
