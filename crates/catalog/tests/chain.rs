//! Chains: the glue, random chains under the shared suite, and what is refused.

mod common;

use chipwright_catalog::{Instance, Request, Selection};
use chipwright_cosim::{Options, Script, check};
use chipwright_golden::{Rng, bits, engine::Engine};
use rand::{Rng as _, SeedableRng, seq::IndexedRandom};
use rand_distr::StandardNormal;

fn chain(frame_bytes: usize, stages: &[&str]) -> chipwright_base::Result<Selection> {
    Selection::chain_of(
        frame_bytes,
        &stages.iter().map(|words| common::request(words)).collect::<Vec<_>>(),
    )
}

fn passes_the_suite(core: &Instance, seed: u64) -> Result<(), String> {
    let options = Options { script: Script { frames: Script::ROUND, seed }, wave: None };
    let report = check(&core.library().unwrap(), core, &options).map_err(|why| why.to_string())?;
    assert!(report.mismatch.is_some() || report.beats > 0);
    report.mismatch.map_or(Ok(()), |mismatch| Err(mismatch.to_string()))
}

/// Both cores keep to their cycle models, and give what the frame-level model does.
fn works(frame_bytes: usize, stages: &[&str], seed: u64) {
    let (code, rng) = (chain(frame_bytes, stages).unwrap(), &mut Rng::seed_from_u64(seed));
    let what = format!("{frame_bytes} bytes through {stages:?}");
    for role in ["encoder", "decoder"] {
        assert_eq!(passes_the_suite(&code.core(role).unwrap(), seed), Ok(()), "{role}, {what}");
    }
    let lengths: Vec<usize> = code.chain().unwrap().message_lengths().collect();
    let messages: Vec<Vec<u8>> =
        (0..5).map(|_| bits::random(*lengths.choose(rng).unwrap(), rng)).collect();
    let [model, rtl] = [Engine::Model, Engine::Rtl].map(|engine| {
        let mut sender = code.sender(engine).unwrap().unwrap();
        (1..)
            .zip(&messages)
            .map(|(number, it)| sender.push(it, number == 5).unwrap())
            .collect::<Vec<_>>()
    });
    assert_eq!(model.concat(), rtl.concat(), "{what}");
    let streams =
        if code.chain().unwrap().marker().is_some() { vec![model.concat()] } else { model };
    for spread in [0.0, 1.1, 1.6] {
        let mut noisy = |bit: &u8| bits::antipodal(*bit) + rng.random_range(-spread..=spread);
        let streams: Vec<Vec<f32>> =
            streams.iter().map(|it| it.iter().map(&mut noisy).collect()).collect();
        let [float, model, rtl] = [Engine::Float, Engine::Model, Engine::Rtl].map(|engine| {
            let mut finder = code.finder(engine).unwrap().unwrap();
            let pieces = streams.iter().flat_map(|it| {
                it.chunks(97).enumerate().map(|(at, piece)| (piece, 97 * (at + 1) >= it.len()))
            });
            pieces.flat_map(|(piece, last)| finder.push(piece, last).unwrap()).collect::<Vec<_>>()
        });
        assert_eq!(model, rtl, "{what}, noise of {spread}");
        for frames in [float, model].into_iter().filter(|_| spread == 0.0) {
            assert!(frames.iter().all(|frame| !frame.decoded.failed), "{what}");
            assert_eq!(
                Vec::from_iter(frames.into_iter().map(|it| it.decoded.bits)),
                messages,
                "{what}"
            );
        }
    }
}

#[test]
fn the_decoders_of_several_bits_per_clock_can_be_stages() {
    works(40, &["fcs-16", "conv poly=5,7 bits-per-clock=4"], 1);
    works(9, &["fcs-16", "conv poly=0o13,0o17 puncture=11,10 bits-per-clock=3"], 2);
    works(
        6,
        &["fcs-16", "marker word=1ACFFC1D", "conv poly=5,7 termination=stream bits-per-clock=2"],
        3,
    );
    works(1, &["fcs-16", "polar n=64 info=24 clocks-per-frame=8"], 4);
    works(2, &["polar n=32 info=16 crc=crc6 list=2 arch=fast"], 5);
}

/// Two to five stages that fit together, and their message's bytes.
fn random_chain(rng: &mut Rng) -> (usize, Vec<String>) {
    loop {
        let (bytes, count, mut stages) =
            (rng.random_range(1..12), rng.random_range(2..=5), Vec::new());
        let marker = rng.random_range(0..count + 2);
        for index in 0..count {
            let so_far = chain(bytes, &stages.iter().map(String::as_str).collect::<Vec<_>>());
            let bits = so_far.and_then(|it| it.code.coded_bits(8 * bytes)).unwrap_or(8 * bytes);
            let (symbol, parity) = (rng.random_range(4..=8), rng.random_range(2..=5));
            let of_frames = [
                "fcs-16".into(),
                "crc crc=CRC-11/UMTS".into(),
                "length".into(),
                format!(
                    "rs symbol-bits={symbol} n={} info={}",
                    bits / symbol + parity,
                    bits / symbol
                ),
                format!("rs n={} info={} arch=small", bits / 8 + parity, bits / 8),
                "ccsds-randomiser".into(),
                "cc1101".into(),
                "conv k=3 poly=0o7,0o5 puncture=11,10".into(),
                "ebch-16-4".into(),
                "repeat-4".into(),
                format!("interleave n={} codewords=4", bits / 4),
            ];
            let of_streams = [
                "nrzm",
                "g3ruh",
                "forney branches=3 delay=2 symbol-bits=1",
                "conv k=3 poly=0o7,0o5 termination=stream",
                "gain",
            ];
            stages.push(match index.cmp(&marker) {
                std::cmp::Ordering::Less => of_frames.choose(rng).unwrap().clone(),
                std::cmp::Ordering::Equal => "marker word=1ACFFC1D".into(),
                std::cmp::Ordering::Greater => (*of_streams.choose(rng).unwrap()).into(),
            });
        }
        let built = chain(bytes, &stages.iter().map(String::as_str).collect::<Vec<_>>());
        if built.is_ok_and(|it| it.cores().len() == 2) {
            return (bytes, stages);
        }
    }
}

fn random_chains_work(seeds: std::ops::Range<u64>) {
    for seed in seeds {
        let (bytes, stages) = random_chain(&mut Rng::seed_from_u64(seed));
        println!("{seed}: {bytes} bytes through {stages:?}");
        works(bytes, &stages.iter().map(String::as_str).collect::<Vec<_>>(), seed);
    }
}

#[test]
fn random_chains_pass_the_shared_suite() {
    random_chains_work(0..6);
}

#[test]
#[ignore = "compiles eighty cores"]
fn sweep_more_random_chains_pass_the_suite() {
    random_chains_work(6..46);
}

#[test]
fn a_length_inside_a_code_ends_the_frame() {
    works(
        9,
        &[
            "length",
            "crc crc=CRC-16/CMS",
            "pn9-cc1101",
            "cc1101 interleave=true",
            "marker word=D391D391",
        ],
        1,
    );
}

#[test]
fn values_stay_soft_as_far_as_their_decoder() {
    let code =
        chain(4, &["cc1101 soft-bits=5", "ccsds-randomiser", "marker word=1ACFFC1D"]).unwrap();
    assert_eq!(code.core("decoder").unwrap().design().unwrap().bits("s_axis_tdata"), 5);
    let message = bits::random(32, &mut Rng::seed_from_u64(1));
    let mut soft: Vec<f32> =
        code.code.encode(&message).unwrap().into_iter().map(bits::antipodal).collect();
    // Too many wrong signs in a row for hard decisions, but all of them weak.
    soft[50..55].iter_mut().for_each(|value| *value *= -0.15);
    let decode = |soft: &[f32]| code.decoder(Engine::Model).unwrap().decode(soft).unwrap().bits;
    assert_eq!(decode(&soft), message);
    assert_ne!(decode(&soft.iter().map(|value| value.signum()).collect::<Vec<_>>()), message);
}

#[test]
fn a_chain_that_cannot_work_is_refused_with_both_stages_named() {
    let marker = "marker word=1ACFFC1D";
    let cases: [(&[&str], [usize; 2]); 7] = [
        (&["fcs-16", "rs-255-223"], [1, 2]),
        (&["fcs-16", marker, "wifi-k7"], [2, 3]),
        (&[marker, "nrzm", marker], [1, 3]),
        (&["fcs-16", "length"], [1, 2]),
        (&[marker, "gain", "nrzm"], [2, 3]),
        (&["length", "lte-tbcc", marker], [1, 2]),
        (&["wifi-k7", "ccsds-randomiser soft-bits=2"], [1, 2]),
    ];
    for (stages, named) in cases {
        let refusal = chain(20, stages).err().expect(stages[1]).to_string();
        assert!(named.iter().all(|it| refusal.contains(&format!("stage {it} ("))), "{refusal}");
    }
    assert!(chain(20, &["ccsds-tm"]).is_err() && chain(20, &[]).is_err());
}

#[test]
fn the_data_sheet_names_the_slowest_stage() {
    let core = chain(20, &["fcs-16", "cc1101 arch=small", "ccsds-randomiser"])
        .unwrap()
        .core("decoder")
        .unwrap();
    assert!(core.core().sheet().timing.starts_with("The slowest is stage 2 (cc1101)."));
}

#[test]
fn a_position_goes_on_after_the_cores_count_has_wrapped() {
    let code = chain(4, &["fcs-16", "marker word=1ACFFC1D"]).unwrap();
    let frame =
        Vec::from_iter(code.code.encode(&[1; 32]).unwrap().into_iter().map(bits::antipodal));
    let mut finder = code.finder(Engine::Rtl).unwrap().unwrap();
    let mut found = finder.push(&frame, false).unwrap();
    (0..1 << 12).for_each(|_| found.extend(finder.push(&[1.0; 1 << 12], false).unwrap()));
    found.extend(finder.push(&frame, true).unwrap());
    assert_eq!(Vec::from_iter(found.iter().map(|it| it.position)), [0, (1 << 24) + 80]);
}

#[test]
#[ignore = "decodes two billion values"]
fn sweep_a_billion_values_of_noise_give_no_good_frame() {
    let rng = &mut Rng::seed_from_u64(1);
    let usual = Request::named("ccsds-tm");
    for code in [usual.clone().with("frame-bytes", 1115).with("depth", 5), usual] {
        let code = code.select().unwrap();
        let (mut finder, mut failed) = (code.finder(Engine::Model).unwrap().unwrap(), 0);
        for piece in 1..=10_000 {
            let noise: Vec<f32> = (0..100_000).map(|_| rng.sample(StandardNormal)).collect();
            let frames = finder.push(&noise, piece == 10_000).unwrap();
            assert!(frames.iter().all(|frame| frame.decoded.failed));
            failed += frames.len();
        }
        println!("{}: {failed} false markers", code.command_line());
        assert!(failed > 1000);
    }
}
