//! The settings that the MAC has been given.

use crate::board::mac::{Settings, flag, setting};

/// The settings. Each byte counts from the clock after it came.
pub struct Configuration {
    pub bytes: [u8; setting::BYTES],
    /// All of them, if the latest request for new ones was whole.
    pub whole: Option<Settings>,
}

impl Default for Configuration {
    fn default() -> Self {
        let bytes = Settings::default().to_bytes(0, 0).expect("the defaults are valid");
        Self { bytes, whole: None }
    }
}

impl Configuration {
    pub fn settings(&self) -> Option<&Settings> {
        self.whole.as_ref()
    }

    pub fn band(&self) -> u8 {
        self.bytes[setting::FLAGS] >> flag::BAND & 3
    }

    pub fn threshold(&self) -> i8 {
        self.bytes[setting::THRESHOLD] as i8
    }

    pub fn exponents(&self) -> [u8; 2] {
        [self.bytes[setting::EXPONENTS] & 15, self.bytes[setting::EXPONENTS] >> 4]
    }
}
