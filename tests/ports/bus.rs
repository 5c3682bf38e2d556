//! `--bus-bits` and `--reset low`.

use crate::{common::Folder, core};
use chipwright_catalog::{FAMILIES, Instance, cores::Role, preset_cores};
use chipwright_cosim::{Modelled, Options, Script, Stream, Subject, check, four_state};
use chipwright_golden::{
    Rng, bits,
    stream::{Beat, Payload},
};
use rand::{Rng as _, SeedableRng};
use rayon::prelude::*;
use std::collections::BTreeSet;

/// A core of each kind of port: bits, symbols, soft values and samples, in frames of any length or one,
/// with lanes that a byte does not divide, and with each field of `tuser` that the bus stands in for.
const PORTS: [&str; 10] = [
    "encoder wifi-k7-multirate",
    "decoder conv poly 0o5,0o7,0o7 puncture 11,10,01",
    "decoder conv poly 0o13,0o17 bits-per-clock 3",
    "decoder ebch-16-5",
    "encoder bch n 31 info 21 lanes 5",
    "decoder rs n 15 info 9 symbol-bits 4 erasures true",
    "decoder ccsds-randomiser soft-bits 5 lanes 2",
    "decoder crc-16-cms",
    "oqpsk-tx oqpsk-32-4",
    "oqpsk-rx oqpsk-32-4",
];

/// Cores of the families that have no preset, and of the designs that no preset has.
const OTHERS: [&str; 13] = [
    "decoder gain lanes 2",
    "encoder length",
    "decoder length",
    "marker-insert marker word 1ACFFC1D",
    "marker-search marker word 1ACFFC1D soft-bits 4",
    "encoder nrzm",
    "decoder nrzm lanes 8",
    "decoder oqpsk-32-4 arch fast",
    "decoder polar n 32 info 9 crc 6 clocks-per-frame 4",
    "decoder polar n 32 info 9 list 2 arch fast",
    "encoder polar n 100 info 30",
    "decoder polar n 100 info 30",
    "decoder cc1101 interleave true pad-bits 13",
];

/// The cores of every preset, and those above.
fn every_core() -> Vec<Instance> {
    let presets = preset_cores().unwrap().into_iter().map(|(_, core)| core);
    presets
        .filter(|it| it.sides().is_none())
        .chain(PORTS.into_iter().chain(OTHERS).map(core))
        .collect()
}

fn passes_the_suite(core: &Instance, frames: usize) {
    let options = Options { script: Script { frames, seed: 1 }, wave: None };
    let report = check(&core.library().unwrap(), core, &options).unwrap();
    assert!(report.mismatch.is_none() && report.beats > 0, "{}: {report:?}", core.command_line());
}

#[test]
fn each_kind_of_port_passes_the_shared_suite() {
    PORTS.par_iter().enumerate().for_each(|(index, words)| {
        let wrapped = core(words).on_bus([32, 8, 128, 16, 64][index % 5]).unwrap();
        passes_the_suite(
            &if index % 2 == 0 { wrapped.with_reset_low() } else { wrapped },
            Script::ROUND,
        );
    });
}

#[test]
#[ignore = "compiles over a hundred designs"]
fn sweep_bus_ports_pass_the_suite_in_every_family() {
    let (mut kinds, mut cores) = (BTreeSet::new(), every_core());
    // The first preset of a family stands for the others.
    cores.retain(|it| kinds.insert((it.kind().name, it.selection().family.name)));
    let lacking =
        FAMILIES.iter().filter(|family| kinds.iter().all(|(_, name)| *name != family.name));
    assert_eq!(Vec::from_iter(lacking.map(|it| it.name)), ["chain"], "ccsds-tm stands for a chain");
    cores.extend(PORTS.map(core));
    for bits in [8, 32, 64] {
        let test =
            |core: &Instance| passes_the_suite(&core.clone().on_bus(bits).unwrap(), Script::ROUND);
        cores.par_iter().with_max_len(1).for_each(test);
        println!("{} cores pass on a bus of {bits} bits", cores.len());
    }
}

/// What `core` gives for one frame of `bytes` on its bus: the bytes that are kept, and the last `tuser`.
fn exchange(core: &Instance, bytes: &[u8], user: u64) -> (Vec<u8>, u64) {
    let width = core.keep_bits();
    let payload = |bytes: &[u8]| {
        let (keep, lanes) =
            ((1 << bytes.len()) - 1, (0..width).map(|at| bytes.get(at).map_or(0, |&it| it.into())));
        Payload::from_lanes(8, lanes.chain([keep, keep >> 8]))
    };
    let frame = Vec::from_iter(
        Beat::frame(bytes.chunks(width).map(payload)).iter().map(|&it| Beat { user, ..it }),
    );
    let mut stream = Stream::new(Modelled::new(|| core.model()), core.quiet_clocks()).unwrap();
    let beats = stream.exchange(&[frame]).unwrap().remove(0);
    let kept = |beat: &Beat| {
        let count = beat.data.lane(width, 8).count_ones() as usize;
        assert!(beat.data.lane(width, 8) == (1 << count) - 1 && (beat.last || count == width));
        Vec::from_iter((0..count).map(|at| beat.data.lane(8, at) as u8))
    };
    (beats.iter().flat_map(kept).collect(), beats[beats.len() - 1].user)
}

fn packed(bits: &[u8], top_first: bool) -> Vec<u8> {
    bits::to_bytes(bits)
        .into_iter()
        .map(|byte| if top_first { byte.reverse_bits() } else { byte })
        .collect()
}

/// The shared suite holds the Verilog to the cycle model. This holds that to the code itself.
#[test]
fn the_bytes_on_a_bus_are_those_of_the_code() {
    every_core().par_iter().for_each(|bare| {
        let Some((codec, role)) = bare.codec() else { return };
        let (code, rng) = (bare.selection().code.as_ref(), &mut Rng::seed_from_u64(4));
        let (quantiser, top_first) = (code.quantiser(), code.top_bit_first());
        for bus_bits in [8, 32, 128] {
            let core = bare.clone().on_bus(bus_bits).unwrap();
            let message = code.random_message(codec.message_bits(code, rng), rng);
            let coded = code.encode(&message).unwrap();
            let (given, wanted) =
                if role == Role::Encoder { (&message, &coded) } else { (&coded, &message) };
            let is_soft = role == Role::Decoder && quantiser.bits() > 1;
            // A clean value, or one that is far beyond the core's range.
            let size = if rng.random() && bare.selection().chain().is_none() {
                127
            } else {
                quantiser.quantise(1.0)
            };
            let bytes = match is_soft {
                true => given.iter().map(|&bit| (size * (1 - 2 * bit as i8)) as u8).collect(),
                false => packed(given, top_first),
            };
            let field = |port, name| core.fields(port).into_iter().find(|it| it.name == name);
            let set = |name, value| field("s_axis_tuser", name).map_or(0, |it| it.put(value));
            let long_pad = u64::from(message.len() % 16 == 0);
            let user = set("unused_bits", given.len().wrapping_neg() as u64)
                | set("ends", 1)
                | set("long_pad", long_pad);
            let (mut result, status) = exchange(&core, &bytes, user);
            if role == Role::Decoder
                && bare.design().unwrap().bits("m_axis_tdata") > codec.lanes().output
            {
                result = packed(&Vec::from_iter(result.iter().map(|value| value >> 7)), top_first);
            }
            let name = core.command_line();
            assert_eq!(result, packed(wanted, top_first), "{name}");
            let read = |name| field("m_axis_tuser", name).map(|it| it.get(status) as usize);
            assert!(
                read("unused_bits").is_none_or(|it| it == wanted.len().wrapping_neg() % 8),
                "{name}"
            );
            assert!(read("failed").is_none_or(|failed| failed == 0), "{name}");
        }
    });
}

#[test]
fn samples_are_16_bit_pairs_and_a_frame_comes_back_with_its_status() {
    let payload = b"over the bus";
    let (samples, _) = exchange(&core("oqpsk-tx oqpsk-32-4").on_bus(8).unwrap(), payload, 0);
    let values = Vec::from_iter(samples.chunks(2).map(|it| i16::from_le_bytes([it[0], it[1]])));
    assert_eq!(values.iter().max().unwrap(), &-values.iter().min().unwrap());
    let padded = [&[0; 400][..], &samples, &[0; 2000]].concat();
    let (heard, bad_fcs) = exchange(&core("oqpsk-rx oqpsk-32-4").on_bus(64).unwrap(), &padded, 0);
    assert!(heard[..heard.len() - 2].ends_with(payload) && bad_fcs == 0, "{heard:?}");

    let decoder = core("decoder rs n 20 info 16 erasures true").on_bus(32).unwrap();
    let mut soft = [100; 160];
    (0..4).for_each(|symbol| soft[40 * symbol..][..2].copy_from_slice(&[0, 200]));
    let (message, status) = exchange(&decoder, &soft, 0);
    let [failed, corrected] = decoder.fields("m_axis_tuser")[..] else { panic!("two fields") };
    assert_eq!((message, failed.get(status), corrected.get(status)), (vec![0; 16], 0, 4));
}

#[test]
fn a_wide_enough_bus_costs_no_throughput() {
    for (words, bits) in [
        ("decoder wifi-k7", 16),
        ("decoder lte-tbcc", 32),
        ("decoder wifi-k7 termination stream bits-per-clock 5", 128),
        ("decoder rs-255-223", 8),
        ("encoder bch-4200-4096", 64),
    ] {
        let [bare, wrapped] =
            [core(words), core(words).on_bus(bits).unwrap()].map(|it| it.timing().unwrap());
        assert!(
            wrapped.cycles_per_frame <= bare.cycles_per_frame + 1,
            "{words}: {wrapped:?}, {bare:?}"
        );
    }
}

#[test]
fn the_files_lint_pass_their_bench_and_name_their_interfaces() {
    let folder = Folder::new();
    let flags = "decoder --code tbc-4 --bus-bits 32 --reset low --name fec";
    let ports = folder.json(&format!("gen {flags} --out ."), 0)["ports"].to_string();
    assert!(
        ports.contains(r#"{"name":"s_axis_tkeep","dir":"in","bits":4}"#)
            && !ports.contains("\"rst\"")
    );
    let verilog = folder.read("fec.v");
    for attribute in [
        "\"ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn\" *)\n  input  wire aclk,",
        "\"POLARITY ACTIVE_LOW\" *)\n  input  wire aresetn,",
        "\"xilinx.com:interface:axis:1.0 m_axis TKEEP\" *)\n  output wire [3:0] m_axis_tkeep",
    ] {
        assert!(verilog.contains(attribute), "{attribute}");
    }
    assert!(folder.read("fec.md").contains("--name fec --bus-bits 32 --reset low"));
    let script = "verilator --lint-only -Wall -Wno-DECLFILENAME fec.v && iverilog -g2005 -o tb fec.v fec_tb.v && vvp tb";
    let run = folder.run_here("sh").args(["-c", script]).output().unwrap();
    assert!(run.stdout.starts_with(b"PASS"), "{run:?}");

    folder.write(
        "wrong.v",
        verilog.replacen("assign m_axis_tkeep = ", "assign m_axis_tkeep = 4'b1000 | ", 1),
    );
    let report = folder.json(&format!("cosim {flags} --verilog wrong.v"), 1);
    assert_eq!(report["mismatch"]["port"], "m_axis_tkeep");
    folder.refuses("gen decoder --code tbc-4 --bus-bits 24 --out .", "8, 16, 32, 64 or 128");
    folder.refuses("gen oqpsk-mac --bus-bits 32 --out .", "does not apply");
    assert_eq!(folder.json("cosim oqpsk-mac --reset low --frames 8", 0)["pass"], true);
}

#[test]
fn no_output_of_a_bus_is_ever_unknown() {
    let core = core(PORTS[5]).on_bus(32).unwrap().with_reset_low();
    let report =
        four_state(&core.design().unwrap(), &core, Script { frames: 12, seed: 1 }).unwrap();
    assert_eq!(report.mismatch, None);
}
