//! The `nrzm` family, whose cores are those of the self-synchronising scrambler 1 + x.

use super::scrambler::make;
use crate::{
    CoreKind, Family,
    cores::{Make, Role},
};
use chipwright_golden::codes::nrzm::{Config, FLAGS};
use std::sync::Arc;

pub(crate) static FAMILY: Family = Family {
    name: "nrzm",
    flags: FLAGS,
    presets: &[],
    parse: |params| Ok(Arc::new(Config::parse(params)?)),
    cores: &[
        CoreKind { name: "nrzm-encoder", make: Make::Encoder(|it| Ok(make(it, Role::Encoder))) },
        CoreKind { name: "nrzm-decoder", make: Make::Decoder(|it| Ok(make(it, Role::Decoder))) },
    ],
};
