//! The SUN FSK transmitter and receiver, as Verilog.

use chipwright_catalog::{Instance, Request};
use chipwright_cosim::{Device, Inputs, Modelled, Options, Ports, PowerUp, Script, check};
use chipwright_golden::{
    Rng,
    modems::sun::{
        Modulation,
        air::Air,
        design::{self, FLUSH, REPORT_BYTES},
        fixed,
        frame::{Coding, Format},
    },
    stream::Beat,
};
use rand::{Rng as _, SeedableRng};

const MSK: Modulation = Modulation { index: 0.5, gaussian: true };

fn core(name: &str) -> Instance {
    Request::default().core(name).unwrap()
}

fn records(beats: &[Beat]) -> Vec<Vec<u8>> {
    let bytes = |record: &[Beat]| record.iter().map(|beat| beat.data.low() as u8).collect();
    beats.split_inclusive(|beat| beat.last).map(bytes).collect()
}

#[test]
fn both_cores_pass_the_suite() {
    for core in ["sun-fsk-tx", "sun-fsk-rx"].map(core) {
        let options = Options { script: Script { frames: 3 * Script::ROUND, seed: 2 }, wave: None };
        let report = check(&core.library().unwrap(), &core, &options).unwrap();
        assert!(report.mismatch.is_none(), "{}: {:?}", core.command_line(), report.mismatch);
        assert!(report.beats > 500, "{}: {}", core.command_line(), report.beats);
    }
}

/// At 4 MS/s: Wi-SUN's rates with short frames, and the longest frames at the highest rate.
#[test]
fn the_receiver_hears_the_transmitter() {
    let rng = &mut Rng::seed_from_u64(1);
    let [mut tx, mut rx] = ["sun-fsk-tx", "sun-fsk-rx"].map(|name| core(name).stream().unwrap());
    let [nrnsc, rsc, plain, _] = Coding::ALL.map(Some);
    for (symbol_rate, index, coding, bytes) in [
        (50e3, 1.0, None, 1),
        (100e3, 0.5, rsc, 2),
        (150e3, 0.5, nrnsc, 30),
        (200e3, 0.5, plain, 4),
        (300e3, 0.5, None, 3),
        (500e3, 0.5, None, 2043),
        (500e3, 0.5, nrnsc, 2043),
    ] {
        let (format, oversampling) =
            (Format { coding, ..Format::default() }, design::SAMPLE_RATE / symbol_rate);
        let payload: Vec<u8> = (0..bytes).map(|_| rng.random()).collect();
        let user = design::transmitter_user(oversampling, Modulation { index, ..MSK }, &format);
        let beats = Beat::frame(payload.iter().map(|&byte| u64::from(byte))).into_iter();
        let sent = tx.exchange(&[beats.map(|beat| Beat { user, ..beat }).collect()]).unwrap();
        assert!(sent[0].iter().map(fixed::from_beat).eq(fixed::modulate(&payload, user)));

        let user = design::receiver_user(oversampling, index, coding.unwrap_or(Coding::ALL[0]));
        let mut heard = Vec::new();
        for beat in
            sent.concat().into_iter().chain(vec![Beat::default(); FLUSH * oversampling as usize])
        {
            rx.send(Beat { user, ..beat }, &mut |beat| heard.push(beat)).unwrap();
        }
        heard.extend(std::iter::from_fn(|| rx.receive().unwrap()));
        assert_eq!(records(&heard).concat()[REPORT_BYTES..], format.psdu(&payload).unwrap());
        assert!(heard.iter().all(|beat| beat.user == 0), "{symbol_rate}");
    }
}

/// Four frames meet a jammed sink, and a fifth a free one. The fourth fills the queue exactly.
#[test]
fn a_full_queue_drops_whole_frames_and_counts_them() {
    let (core, rng) = (core("sun-fsk-rx"), &mut Rng::seed_from_u64(1));
    let mut verilog =
        Ports::new(core.library().unwrap().start(PowerUp::Random(1)).unwrap()).unwrap();
    let mut model = Modelled::new(|| core.core().model());
    verilog.clock(&Inputs { reset: true, ..Inputs::default() }).unwrap();
    let (format, user) = (Format::default(), design::receiver_user(8.0, 0.5, Coding::ALL[0]));
    let air =
        Air { modulation: MSK, oversampling: 8.002, envelope: 800.0, esn0_db: 25.0, offset: 0.3 };
    let (mut sent, mut beats) = (Vec::new(), Vec::new());
    for (number, bytes) in [2030, 2030, 3, 2, 9].into_iter().enumerate() {
        let payload: Vec<u8> = (0..bytes).map(|_| rng.random()).collect();
        sent.push(format.psdu(&payload).unwrap());
        for sample in air.carry(&format.symbols(&payload).unwrap(), [0, FLUSH], rng) {
            let beat = Beat { user, ..fixed::to_beat(fixed::quantise(sample), false) };
            let inputs = Inputs { reset: false, valid: true, beat, sink_ready: number == 4 };
            for _ in 0..design::ROUND {
                let outputs = verilog.clock(&inputs).unwrap();
                assert_eq!(outputs, model.clock(&inputs).unwrap());
                beats.extend(outputs.beat.filter(|_| inputs.sink_ready));
            }
        }
    }
    let records = records(&beats);
    let psdus: Vec<&[u8]> = records.iter().map(|record| &record[REPORT_BYTES..]).collect();
    assert_eq!(psdus, [0, 1, 3, 4].map(|number| &sent[number][..]));
    assert_eq!(records[3][REPORT_BYTES - 1], 1);
}

#[test]
fn other_codes_are_refused() {
    for (request, cause) in [
        (Request::named("cc1101"), "cannot carry"),
        (Request::named("sun-rsc").with("soft-bits", 6), "--soft-bits does not apply"),
    ] {
        let error = request.core("sun-fsk-rx").err().expect("a refusal").to_string();
        assert!(error.contains(cause), "{error}");
    }
}
