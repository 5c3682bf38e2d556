//! The named convolutional codes.

use crate::params::{Params, Preset};

/// The named convolutional codes.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "tbc-8",
        summary: "More 802.15.4 range at 2.4 GHz: tail-biting, K=7, rate 1/8 (Qian et al.)",
        params: || qian("0o117,0o127,0o135,0o135,0o145,0o155,0o171,0o173"),
    },
    Preset {
        name: "tbc-4",
        summary: "More 802.15.4 range below 1 GHz: tail-biting, K=7, rate 1/4 (Qian et al.)",
        params: || qian("0o117,0o127,0o155,0o171"),
    },
    Preset {
        name: "sun-nrnsc",
        summary: "IEEE 802.15.4g SUN FSK: the non-recursive code, K=4, rate 1/2",
        params: || k4().with("invert", "11"),
    },
    Preset {
        name: "sun-rsc",
        summary: "IEEE 802.15.4g SUN FSK: the recursive systematic code, K=4, rate 1/2",
        params: || k4().with("feedback", "0o17"),
    },
    Preset {
        name: "sun-switched",
        summary: "IEEE 802.15.4g SUN FSK: either code, chosen for each frame",
        params: || k4().with("modes", "sun-nrnsc:sun-rsc"),
    },
    Preset { name: "wifi-k7", summary: "IEEE 802.11a/g/n: K=7, rate 1/2", params: wifi },
    Preset {
        name: "wifi-k7-multirate",
        summary: "IEEE 802.11a/g: K=7, rate 1/2, 2/3 or 3/4, chosen for each frame",
        params: || wifi().with("modes", "1/2:2/3:3/4"),
    },
    Preset {
        name: "ccsds-k7",
        summary: "CCSDS telemetry: K=7, rate 1/2, second output inverted",
        params: || code(7, "0o171,0o133").with("invert", "01"),
    },
    Preset {
        name: "lte-tbcc",
        summary: "LTE control channels: tail-biting, K=7, rate 1/3",
        params: || code(7, "0o133,0o171,0o165").with("termination", "tail-biting"),
    },
    Preset { name: "cc1101", summary: "TI CC1101 and its kin: K=4, rate 1/2", params: k4 },
];

fn code(k: usize, generators: &str) -> Params {
    Params::default().with("k", k).with("poly", generators)
}

fn wifi() -> Params {
    code(7, "0o133,0o171")
}

/// These radios are slow, so their cores are small unless the user asks otherwise.
fn k4() -> Params {
    code(4, "0o13,0o17").with("arch", "small")
}

fn qian(generators: &str) -> Params {
    code(7, generators).with("termination", "tail-biting").with("arch", "small")
}
