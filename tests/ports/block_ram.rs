//! yosys finds the memories of each family on other vendors' FPGAs too.

use crate::{common::Folder, core};
use chipwright_flow::tools::{Tool, Toolchain};
use rayon::prelude::*;

/// Each vendor's synthesis, up to the step after block RAM; and a pattern for its block RAMs.
const VENDORS: [(&str, &str); 2] = [
    ("synth_xilinx -family xc7 -flatten -run :map_ffram", "t:RAMB*E1"),
    ("synth_gowin -run :map_ffram", "t:SDP* t:DP* t:SP* t:pROM*"),
];

/// A memory of this many bits is too large for logic, so it must become block RAM.
const LARGE_BITS: usize = 8192;

fn maps_to_block_ram(words: &str) {
    let (folder, design) = (Folder::new(), core(words).design().unwrap());
    folder.write("core.v", &design.verilog);
    let yosys = Toolchain::from_env(|_| ()).unwrap().set_up(Tool::Yosys).unwrap().path;
    for (synthesis, blocks) in VENDORS {
        let script = format!(
            "read_verilog core.v; {synthesis} -top {}; select -assert-min 1 {blocks}; tee -q -o left.txt dump t:$mem_v2",
            design.top
        );
        let run =
            folder.run_here(yosys.to_str().unwrap()).args(["-q", "-p", &script]).output().unwrap();
        assert!(
            run.status.success(),
            "{words}, {synthesis}: {}",
            String::from_utf8_lossy(&run.stderr)
        );
        let left = folder.read("left.txt");
        let numbers = |name: &str| -> Vec<usize> {
            let values = left
                .lines()
                .filter_map(|line| line.trim().strip_prefix("parameter \\")?.strip_prefix(name));
            values.map(|value| value.parse().unwrap()).collect()
        };
        let largest =
            numbers("SIZE ").iter().zip(numbers("WIDTH ")).map(|(words, bits)| words * bits).max();
        assert!(
            largest.unwrap_or(0) < LARGE_BITS,
            "{words}, {synthesis}: {largest:?} bits are left for logic"
        );
    }
}

#[test]
fn a_small_viterbi_decoder_has_block_ram_on_xilinx_7_and_gowin() {
    maps_to_block_ram("decoder wifi-k7 arch small");
}

/// A family that is not here has no memory, or none large enough to be worth a block.
#[test]
#[ignore = "synthesises a core of each family twice"]
fn sweep_block_ram_is_found_in_every_family_on_xilinx_7_and_gowin() {
    [
        "decoder bch-4200-4096",
        "decoder wifi-k7",
        "decoder tbc-8",
        "decoder dvb-interleaver",
        "decoder interleave-4-256",
        "decoder oqpsk-iterative",
        "decoder ccsds-ldpc-512-256",
        "decoder polar n 1024 info 512",
        "decoder rs-255-223 depth 4",
        "decoder ccsds-tm arch small",
        "oqpsk-rx oqpsk-32-4",
        "sun-fsk-rx sun-switched",
    ]
    .into_par_iter()
    .with_max_len(1)
    .for_each(maps_to_block_ram);
}
