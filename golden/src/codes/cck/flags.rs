//! A CCK code as text: flags, presets and code files.

use super::{Config, Mapping, Spec};
use crate::{
    CodeConfig, Quantiser, Result,
    params::{Flag, Params, Preset},
};

const BITS: Flag =
    Flag::value("symbol-bits", "N", "Bits in a CCK symbol: 4 or 8 in 8 chips; 5, 7 ... 15 in 16");
const MAPPING: Flag = Flag::value(
    "cck-mapping",
    "802.11b|proposed",
    "802.11b turns every second symbol by a further half turn",
);

const MAPPINGS: [(&str, Mapping); 2] =
    [("802.11b", Mapping::Standard), ("proposed", Mapping::Proposed)];

/// The parameters of a code and its cores.
pub const FLAGS: &[Flag] = &[BITS, MAPPING, Quantiser::FLAG];

macro_rules! preset {
    ($name:literal, $bits:literal, $summary:literal) => {
        Preset {
            name: $name,
            summary: $summary,
            params: || Params::default().with(BITS.name, $bits),
        }
    };
}

/// The named codes.
pub const PRESETS: &[Preset] = &[
    preset!("cck-11", 8, "IEEE 802.11b at 11 Mb/s: 8 bits in 8 complex chips"),
    preset!("cck-5.5", 4, "IEEE 802.11b at 5.5 Mb/s: 4 bits in 8 complex chips"),
    preset!(
        "cck16-15",
        15,
        "Wi-Fi in long echoes, at 10.3 Mb/s: 15 bits in 16 complex chips (Webster et al.)"
    ),
    preset!(
        "cck16-13",
        13,
        "Wi-Fi in long echoes, at 8.9 Mb/s: 13 bits in 16 complex chips (Webster et al.)"
    ),
    preset!(
        "cck16-11",
        11,
        "Wi-Fi in long echoes, at 7.6 Mb/s: 11 bits in 16 complex chips (Webster et al.)"
    ),
    preset!(
        "cck16-9",
        9,
        "Wi-Fi in long echoes, at 6.2 Mb/s: 9 bits in 16 complex chips (Webster et al.)"
    ),
    preset!(
        "cck16-7",
        7,
        "Wi-Fi in long echoes, at 4.8 Mb/s: 7 bits in 16 complex chips (Webster et al.)"
    ),
    preset!(
        "cck16-5",
        5,
        "Wi-Fi in long echoes, at 3.4 Mb/s: 5 bits in 16 complex chips (Webster et al.)"
    ),
];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let mut config = Config::new(params.unchecked(BITS.name).unwrap_or(8));
        config.mapping = params.choice(MAPPING.name, &MAPPINGS)?;
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "cck";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        let mapping = MAPPINGS.iter().find(|it| Some(it.1) == self.mapping).map(|it| it.0);
        Params::default()
            .with(BITS.name, self.symbol_bits)
            .with_some(MAPPING.name, mapping)
            .with("soft-bits", self.soft_bits)
    }
}
