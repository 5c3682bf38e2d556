#![doc = include_str!("../docs/library.md")]

pub use chipwright_base::{Error, ErrorKind, Result, design::Design, output};
pub use chipwright_catalog::{FAMILIES, Family, Instance, Request, Selection};
pub use chipwright_golden::{
    Code, CodeConfig, Decoded, Quantiser, Rng, bits, codes,
    engine::{self, Engine},
    gain::{self, GainControl},
    modems, params, stream,
};

pub mod cores {
    //! The traits that make a block into a core, and the cores that need no code.

    pub use chipwright_catalog::codes::{crc, interleaver};
    pub use chipwright_catalog::cores::*;
    pub use chipwright_catalog::modems::{oqpsk, sun};
    pub use chipwright_catalog::wrappers;
}

pub mod hdl {
    //! What a core's source needs, and the back end that turns it into Verilog.

    pub use chipwright_hdl::{codes, emit, kernel, modems, prelude, stream};
}

pub mod cosim {
    //! Runs Verilog under Verilator, and compares it with a cycle model on every clock.

    pub use chipwright_cosim::{
        Build, Library, Mismatch, Options, Ports, PowerUp, Report, Script, Sides, Stimulus, Stream,
        Subject, check,
    };
}

pub mod synthesis {
    //! Area, speed and bitstreams, from yosys and nextpnr.

    pub use chipwright_boards::{Board, FpgaFamily, Part};
    pub use chipwright_catalog::designs;
    pub use chipwright_flow::{Area, Bitstream, Flow, Netlist, Seeds, Timing};
}

pub mod rates {
    //! Error rates by Monte-Carlo simulation.

    pub use chipwright_link::{
        Channel, Counts, Curve, Estimate, Link, Metric, Plan, Point, Report, Setup, Shard, Sweep,
        snr::Snr, target::Target,
    };
}

pub mod radio {
    //! Frames to and from I/Q samples.

    pub use chipwright_radio::{Complex32, pcap, phy, receive, recording, transmit};
}
