//! The standards' codes. Each one's base matrix is in `matrices/`.

use crate::params::{Params, Preset};

macro_rules! preset {
    ($name:literal, $circulant:literal, $arch:literal, $summary:literal $(, $flag:literal = $value:literal)*) => {
        Preset {
            name: $name,
            summary: $summary,
            params: || {
                Params::default()
                    .with("base-matrix", include_str!(concat!("matrices/", $name, ".txt")))
                    .with("circulant", $circulant)
                    .with("arch", $arch)
                    $(.with($flag, $value))*
            },
        }
    };
}

/// The named LDPC codes.
#[rustfmt::skip]
pub const PRESETS: &[Preset] = &[
    preset!("ccsds-ldpc-128-64", 16, "small", "CCSDS telecommand LDPC code for 8 bytes, rate 1/2"),
    preset!("ccsds-ldpc-256-128", 32, "small", "CCSDS telecommand LDPC code for 16 bytes, rate 1/2"),
    preset!("ccsds-ldpc-512-256", 64, "small", "CCSDS telecommand LDPC code for 32 bytes, rate 1/2"),
    preset!("ccsds-ar4ja-2048-1024", 128, "fast", "CCSDS telemetry AR4JA code for 1,024 bits, rate 1/2", "punctured" = 512, "iterations" = 50),
    preset!("ccsds-ar4ja-1536-1024", 64, "fast", "CCSDS telemetry AR4JA code for 1,024 bits, rate 2/3", "punctured" = 256, "iterations" = 50),
    preset!("ccsds-ar4ja-1280-1024", 32, "fast", "CCSDS telemetry AR4JA code for 1,024 bits, rate 4/5", "punctured" = 128, "iterations" = 50),
    preset!("wifi-648-324", 27, "fast", "IEEE 802.11n LDPC code of length 648, rate 1/2"),
    preset!("wifi-648-432", 27, "fast", "IEEE 802.11n LDPC code of length 648, rate 2/3"),
    preset!("wifi-648-486", 27, "fast", "IEEE 802.11n LDPC code of length 648, rate 3/4"),
    preset!("wifi-648-540", 27, "fast", "IEEE 802.11n LDPC code of length 648, rate 5/6"),
    preset!("wifi-1296-648", 54, "fast", "IEEE 802.11n LDPC code of length 1,296, rate 1/2"),
    preset!("wifi-1296-864", 54, "fast", "IEEE 802.11n LDPC code of length 1,296, rate 2/3"),
    preset!("wifi-1296-972", 54, "fast", "IEEE 802.11n LDPC code of length 1,296, rate 3/4"),
    preset!("wifi-1296-1080", 54, "fast", "IEEE 802.11n LDPC code of length 1,296, rate 5/6"),
    preset!("wifi-1944-972", 81, "fast", "IEEE 802.11n LDPC code of length 1,944, rate 1/2"),
    preset!("wifi-1944-1296", 81, "fast", "IEEE 802.11n LDPC code of length 1,944, rate 2/3"),
    preset!("wifi-1944-1458", 81, "fast", "IEEE 802.11n LDPC code of length 1,944, rate 3/4"),
    preset!("wifi-1944-1620", 81, "fast", "IEEE 802.11n LDPC code of length 1,944, rate 5/6"),
    preset!("wimax-576-288", 24, "fast", "IEEE 802.16e LDPC code of length 576, rate 1/2"),
    preset!("wimax-2304-1920", 96, "fast", "IEEE 802.16e LDPC code of length 2,304, rate 5/6"),
];
