//! Chains of stages: the family `chain`, whose stages a code file lists, and the links that are made of them.
//!
//! A [`Draft`] lists stages. A [`Plan`](plan::Plan) gives each the flags that follow from its
//! neighbours, and [`assembly`] joins their cores.

mod assembly;
mod core;
mod draft;
mod links;
mod part;
mod plan;
mod rtl;
mod sheet;
mod streams;

pub(crate) use assembly::with_plain_ports;
pub(crate) use draft::stage_key;
pub(crate) use rtl::{RtlReceiver, RtlSender};

use crate::Family;
use crate::cores::{CoreKind, Make, Role};
use chipwright_golden::{
    Quantiser,
    params::{Arch, Preset},
};
use draft::Draft;
use plan::Plan;
use std::sync::Arc;

/// A family whose codes are the chains that `$draft` makes of its flags.
macro_rules! family {
    ($name:literal, $flags:expr, $presets:expr, $draft:path) => {
        Family {
            name: $name,
            flags: $flags,
            presets: $presets,
            parse: |params| Ok(Arc::new(Plan::new(&$draft(params)?)?.spec)),
            cores: &[
                CoreKind {
                    name: "chain-encoder",
                    make: Make::Encoder(|it| core::make(&$draft(&it.params)?, Role::Encoder)),
                },
                CoreKind {
                    name: "chain-decoder",
                    make: Make::Decoder(|it| core::make(&$draft(&it.params)?, Role::Decoder)),
                },
            ],
        }
    };
}

/// The families of chains.
pub const CHAINS: &[&Family] = &[&FAMILY, &CC1101, &CCSDS];

pub static FAMILY: Family =
    family!("chain", &[draft::FRAME_BYTES, Arch::FLAG, Quantiser::FLAG], &[], Draft::listed);

static CCSDS: Family = family!(
    "ccsds-tm",
    links::CCSDS_FLAGS,
    &[Preset {
        name: "ccsds-tm",
        summary: "CCSDS telemetry: Reed-Solomon, randomiser, marker and the K=7 code, found in a stream",
        params: Default::default,
    }],
    links::ccsds
);

static CC1101: Family = family!(
    "cc1101-packet",
    links::CC1101_FLAGS,
    &[Preset {
        name: "cc1101-packet",
        summary: "A CC1101's coded packet: length, CRC, whitening, the K=4 code and a sync word",
        params: Default::default,
    }],
    links::cc1101
);
