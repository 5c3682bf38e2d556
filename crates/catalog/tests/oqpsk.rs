//! The O-QPSK cores with payload codes, and the receiver's queue.

mod common;

use chipwright_catalog::{Instance, Request};
use chipwright_cosim::{Device, Inputs, Modelled, Ports, PowerUp, Script};
use chipwright_golden::{
    Rng,
    modems::oqpsk::{air::Air, design::*, fixed, frame},
    stream::Beat,
};
use rand::SeedableRng;

fn core(name: &str, code: &str, arch: &str) -> Instance {
    Request::named(code).with("arch", arch).core(name).unwrap()
}

fn passes_the_suite(core: &Instance, frames: usize) {
    assert!(common::passes(core, frames, 1).beats > 100, "{}", core.command_line());
}

#[test]
fn transmitters_pass_the_suite() {
    for (name, code) in
        [("oqpsk-tx", "ebch-32-6"), ("oqpsk-tx", "tbc-8"), ("oqpsk-subghz-tx", "ebch-16-5")]
    {
        passes_the_suite(&core(name, code, "small"), Script::ROUND);
    }
}

#[test]
fn receivers_pass_the_suite() {
    for (name, code, arch) in [
        ("oqpsk-rx", "ebch-32-6", "small"),
        ("oqpsk-rx", "tbc-8", "fast"),
        ("oqpsk-subghz-rx", "tbc-4", "small"),
    ] {
        passes_the_suite(&core(name, code, arch), Script::ROUND);
    }
}

#[test]
fn codes_that_do_not_fit_are_refused() {
    for (request, cause) in [
        (Request::named("bch-255-63").with("soft-bits", 4), "cannot carry"),
        (Request::named("polar-256-64").with("soft-bits", 4), "cannot carry"),
        (Request::named("wifi-k7").with("puncture", "110,101"), "cannot carry"),
        (Request::named("tbc-8").with("soft-bits", 6), "4 bits, not 6"),
    ] {
        let error = request.core("oqpsk-rx").err().expect("a refusal").to_string();
        assert!(error.contains(cause), "{error}");
    }
}

/// Eight 127-byte frames meet a jammed sink, and a ninth a free one.
#[test]
fn a_full_queue_drops_whole_frames_and_counts_them() {
    let (core, rng) = (core("oqpsk-rx", "oqpsk-32-4", "small"), &mut Rng::seed_from_u64(1));
    let mut verilog =
        Ports::new(core.library().unwrap().start(PowerUp::Random(1)).unwrap()).unwrap();
    let mut model = Modelled::new(|| core.core().model());
    verilog.clock(&Inputs { reset: true, ..Inputs::default() }).unwrap();
    let (mut sent, mut beats) = (Vec::new(), Vec::<Beat>::new());
    for number in 0..9 {
        sent.push(frame::random_psdu(127, rng));
        let chips = frame::standard(&sent[number]).unwrap();
        for sample in Air::worst(800.0, 10.0, rng).carry(&chips, [WARM_UP, 2 * FLUSH], rng) {
            let beat = fixed::to_beat(fixed::quantise(sample), false);
            let inputs = Inputs { reset: false, valid: true, beat, sink_ready: number == 8 };
            for _ in 0..8 {
                let outputs = verilog.clock(&inputs).unwrap();
                assert_eq!(outputs, model.clock(&inputs).unwrap());
                beats.extend(outputs.beat.filter(|_| inputs.sink_ready));
            }
        }
    }
    let bytes = |record: &[Beat]| record.iter().map(|beat| beat.data.low() as u8).collect();
    let records: Vec<Vec<u8>> = beats.split_inclusive(|beat| beat.last).map(bytes).collect();
    let psdus: Vec<&[u8]> = records.iter().map(|record| &record[REPORT_BYTES..]).collect();
    assert_eq!(psdus, [0, 1, 2, 8].map(|number| &sent[number][..]));
    assert_eq!(records[3][REPORT_BYTES - 1], 5);
    assert!(beats.iter().all(|beat| beat.user == 0));
}
