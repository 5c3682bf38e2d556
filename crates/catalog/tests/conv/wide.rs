//! The decoder of several bits per clock.

use crate::request;
use chipwright_catalog::Request;
use chipwright_cosim::{Script, four_state};
use chipwright_golden::{Rng, bits, engine::Engine};
use rand::{Rng as _, SeedableRng, seq::IndexedRandom};
use rand_distr::StandardNormal;

/// The whole suite, with the corner cases that fill the memories.
fn passes(request: &Request) {
    crate::common::passes(&request.core("decoder").unwrap(), Script::FULL, 3);
}

fn noisy(coded: Vec<u8>, sigma: f32, rng: &mut Rng) -> Vec<f32> {
    let value = |bit| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
    coded.into_iter().map(value).collect()
}

const STREAM: &str = "wifi-k7 termination=stream bits-per-clock=5";
const PUNCTURED: &str = "conv poly=0o23,0o35 puncture=11,10 soft-bits=1 bits-per-clock=3";

#[test]
fn it_passes_the_suite() {
    for words in [
        STREAM,
        PUNCTURED,
        "sun-rsc arch=fast soft-bits=8 bits-per-clock=2 traceback=4",
        "conv poly=5,7,7 invert=010 bits-per-clock=16",
    ] {
        passes(&request(words));
    }
}

#[test]
fn no_output_is_ever_unknown() {
    let core = request("conv poly=5,7 traceback=4 bits-per-clock=2").core("decoder").unwrap();
    let script = Script { frames: Script::ROUND, seed: 1 };
    let report = four_state(&core.design().unwrap(), &core, script).unwrap();
    assert!(report.mismatch.is_none() && report.beats > 0, "{report:?}");
}

#[test]
fn the_verilog_gives_the_models_bits_and_count_whole_and_in_pieces() {
    for words in [STREAM, PUNCTURED] {
        let (code, rng) = (request(words).select().unwrap(), &mut Rng::seed_from_u64(4));
        let [mut rtl, mut model] = [Engine::Rtl, Engine::Model].map(|it| code.decoder(it).unwrap());
        for length in [1, 7, 629, 690, 691, 750, 751, 4000] {
            let message = bits::random(length, rng);
            let coded = code.code.encode(&message).unwrap();
            assert_eq!(rtl.decode(&noisy(coded.clone(), 0.0, rng)).unwrap().bits, message);
            // In this much noise the blocks' edges show.
            let soft = noisy(coded, 2.0, rng);
            assert_eq!(
                rtl.decode(&soft).unwrap(),
                model.decode(&soft).unwrap(),
                "{words}, {length}"
            );
            let [rtl, model] = [Engine::Rtl, Engine::Model].map(|engine| {
                let (mut stream, mut pieces) =
                    (code.stream_decoder(engine).unwrap().unwrap(), soft.chunks(333));
                let mut all = (Vec::new(), 0);
                while let Some(piece) = pieces.next() {
                    let decoded = stream.push(piece, pieces.len() == 0).unwrap();
                    all = ([all.0, decoded.bits].concat(), all.1 + decoded.corrected);
                }
                all
            });
            assert_eq!(rtl, model, "{words}, {length}");
        }
    }
}

#[test]
fn it_keeps_up_with_its_bits_per_clock() {
    for (flags, bits) in
        ["", " puncture=3/4"].into_iter().flat_map(|it| (2..=16).map(move |bits| (it, bits)))
    {
        let words = format!(
            "conv poly=0o133,0o171 termination=stream traceback=12{flags} bits-per-clock={bits}"
        );
        let rate = request(&words).core("decoder").unwrap().timing().unwrap().bits_per_clock();
        // A nominal frame of 160 bits takes whole beats, and whole clocks.
        assert!(
            rate >= 160.0 / (160_usize.div_ceil(bits) + 1) as f64 && rate < 1.6 * bits as f64,
            "{words}: {rate}"
        );
    }
    let frames = request("wifi-k7 bits-per-clock=5").core("decoder").unwrap().timing().unwrap();
    assert_eq!(frames.cycles_per_frame, 166_u64.div_ceil(5));
}

/// 0.05 dB is a tenth more errors, or over.
#[test]
fn it_loses_nothing_to_the_narrow_decoder() {
    for (flags, sigma) in [("", 0.78), (" puncture=3/4", 0.56)] {
        let errors = [1, 5, 16].map(|bits| {
            let code = request(&format!("wifi-k7 termination=stream{flags} bits-per-clock={bits}"))
                .select()
                .unwrap();
            let rng = &mut Rng::seed_from_u64(5);
            let message = bits::random(1_200_000, rng);
            let soft = noisy(code.code.encode(&message).unwrap(), sigma, rng);
            let decoded = code.decoder(Engine::Model).unwrap().decode(&soft).unwrap();
            decoded.bits.iter().zip(&message).filter(|(a, b)| a != b).count()
        });
        assert!(
            errors[0] > 1000 && errors.iter().all(|&it| 100 * it < 103 * errors[0]),
            "{errors:?}"
        );
    }
}

#[test]
fn what_it_cannot_do_is_refused() {
    for (words, cause) in [
        ("wifi-k7 bits-per-clock=17", "from 1 to 16"),
        ("wifi-k7 bits-per-clock=2 arch=small", "--arch fast"),
        ("lte-tbcc bits-per-clock=2", "--termination zero or stream"),
        ("wifi-k7-multirate bits-per-clock=2", "--modes"),
        ("wifi-k7 termination=stream search=phase bits-per-clock=2", "--search"),
        ("conv poly=5,7,7,5,7 soft-bits=8 bits-per-clock=16", "512 bits"),
    ] {
        let error = request(words).select().err().expect(words).to_string();
        assert!(error.contains(cause), "{words}: {error}");
    }
}

#[test]
#[ignore = "compiles 32 cores"]
fn sweep_random_parameters() {
    let rng = &mut Rng::seed_from_u64(6);
    let mut drawn = || {
        let (k, outputs) = (rng.random_range(3..=7), *[2, 2, 3, 4, 8].choose(rng).unwrap());
        let poly =
            Vec::from_iter((0..outputs).map(|_| format!("{:#o}", rng.random_range(1..1 << k))));
        let rows = Vec::from_iter((0..outputs).map(|_| format!("{:03b}", rng.random_range(1..8))));
        Request::named("conv")
            .with("k", k)
            .with("poly", poly.join(","))
            .with("feedback", if rng.random() { &poly[0] } else { "none" })
            .with("puncture", if rng.random() { rows.join(",") } else { "none".into() })
            .with("termination", ["zero", "stream"].choose(rng).unwrap())
            .with("soft-bits", rng.random_range(1..=8))
            .with("traceback", rng.random_range(k..=5 * k))
            .with("bits-per-clock", rng.random_range(2..=16))
    };
    std::iter::repeat_with(&mut drawn)
        .filter(|it| it.select().is_ok())
        .take(32)
        .for_each(|it| passes(&it));
}
