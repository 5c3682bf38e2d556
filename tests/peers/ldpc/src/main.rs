//! Checks the encoders against two other crates', and times the decoders on the same frames.

use chipwright_golden::{
    Code, Rng, bits,
    codes::ldpc::{PRESETS, Spec},
    params::Params,
};
use labrador_ldpc::LDPCCode;
use ldpc_toolbox::{
    codes::ccsds::{AR4JACode, AR4JAInfoSize, AR4JARate},
    decoder::factory::{DecoderFactory, DecoderImplementation},
    encoder::Encoder,
    gf2::GF2,
    sparse::SparseMatrix,
};
use num_traits::{One, Zero};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;
use std::time::Instant;

const CCSDS: [(&str, LDPCCode, Option<AR4JARate>); 6] = [
    ("ccsds-ldpc-128-64", LDPCCode::TC128, None),
    ("ccsds-ldpc-256-128", LDPCCode::TC256, None),
    ("ccsds-ldpc-512-256", LDPCCode::TC512, None),
    ("ccsds-ar4ja-2048-1024", LDPCCode::TM2048, Some(AR4JARate::R1_2)),
    ("ccsds-ar4ja-1536-1024", LDPCCode::TM1536, Some(AR4JARate::R2_3)),
    ("ccsds-ar4ja-1280-1024", LDPCCode::TM1280, Some(AR4JARate::R4_5)),
];

fn preset(name: &str) -> Spec {
    preset_with(name, |params| params)
}

fn preset_with(name: &str, change: impl Fn(Params) -> Params) -> Spec {
    let preset = PRESETS.iter().find(|it| it.name == name).expect("a preset");
    Spec::from_params(&change((preset.params)())).expect("a valid code")
}

fn packed(bits: &[u8]) -> Vec<u8> {
    bits.chunks(8).map(|byte| byte.iter().fold(0, |sum, bit| sum << 1 | bit)).collect()
}

/// ldpc-toolbox's own matrix where it has one, and otherwise ours.
fn matrix(name: &str) -> SparseMatrix {
    match CCSDS.iter().find(|it| it.0 == name).and_then(|it| it.2) {
        Some(rate) => AR4JACode::new(rate, AR4JAInfoSize::K1024).h(),
        None => SparseMatrix::from_alist(&preset(name).matrix().to_alist()).expect("an alist"),
    }
}

fn compare_encoders(rng: &mut Rng) {
    for name in PRESETS.iter().map(|it| it.name) {
        let (spec, toolbox) = (preset(name), Encoder::from_h(&matrix(name)).expect("an encoder"));
        for _ in 0..10 {
            let message = bits::random(spec.info(), rng);
            let ours = spec.encode(&message).expect("a message");
            let elements =
                message.iter().map(|&bit| if bit == 1 { GF2::one() } else { GF2::zero() });
            let theirs = toolbox.encode(&ndarray::Array1::from_iter(elements));
            assert!(ours.iter().zip(&theirs).all(|(&a, b)| (a == 1) == b.is_one()), "{name}");
            if let Some((_, labrador, _)) = CCSDS.iter().find(|it| it.0 == name) {
                let mut word = vec![0_u8; spec.n() / 8];
                assert_eq!(
                    labrador.copy_encode(&packed(&message), &mut word),
                    packed(&ours),
                    "{name}"
                );
            }
        }
    }
    println!("All {} encoders agree.", PRESETS.len());
}

fn compare_decoders(name: &str, labrador: LDPCCode, ebn0_db: f32, frames: usize, rng: &mut Rng) {
    let spec = preset(name);
    let (k, most) = (spec.info(), spec.iterations());
    let sigma = (spec.n() as f32 / (2 * k) as f32 / 10_f32.powf(ebn0_db / 10.0)).sqrt();
    let messages = Vec::from_iter((0..frames).map(|_| bits::random(k, rng)));
    let mut noisy = |bit| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
    let soft: Vec<Vec<f32>> = messages
        .iter()
        .map(|it| spec.encode(it).expect("a message").into_iter().map(&mut noisy).collect())
        .collect();
    let fixed = Vec::from_iter(soft.iter().map(|it| spec.quantiser().quantise_all(it)));
    let ratios = |soft: &Vec<f32>| {
        let mut ratios =
            Vec::from_iter(soft.iter().map(|value| f64::from(2.0 * value / (sigma * sigma))));
        ratios.resize(spec.matrix().columns(), 0.0);
        ratios
    };
    let ratios = Vec::from_iter(soft.iter().map(ratios));
    println!("\n{name} at {ebn0_db} dB, {frames} frames, at most {most} iterations for the peers");
    let timed = |decoder: &str, decode: &mut dyn FnMut() -> Vec<Vec<u8>>| {
        let start = Instant::now();
        let decoded = decode();
        let mbps = (frames * k) as f64 / start.elapsed().as_secs_f64() / 1e6;
        let lost =
            decoded.iter().zip(&messages).filter(|(found, sent)| **found != packed(sent)).count();
        println!("{decoder:32} {mbps:7.2} Mb/s {lost:5} frames lost");
        mbps
    };
    // Min-sum needs more iterations to lose as few frames as the best of the peers' rules.
    let patient = preset_with(name, |params| params.with("iterations", 255));
    let ours = timed("chipwright, 255 iterations", &mut || {
        let decoded = patient.decode_model_batch(&Vec::from_iter(fixed.iter().map(Vec::as_slice)));
        decoded.expect("whole frames").iter().map(|it| packed(&it.bits)).collect()
    });
    let mut fastest = timed("labrador-ldpc, i8", &mut || {
        let mut output = vec![0; labrador.output_len()];
        let mut work = vec![0_i8; labrador.decode_ms_working_len()];
        let mut signs = vec![0; labrador.decode_ms_working_u8_len()];
        let decode = |soft: &Vec<i8>| {
            labrador.decode_ms(soft, &mut output, &mut work, &mut signs, most);
            output[..k / 8].to_vec()
        };
        fixed.iter().map(decode).collect()
    });
    for kind in [DecoderImplementation::HLAminstari8, DecoderImplementation::HLMinstarapproxi8] {
        let mut decoder = kind.build_decoder(matrix(name));
        fastest = fastest.max(timed(&format!("ldpc-toolbox, {kind}"), &mut || {
            let decode = |ratios: &Vec<f64>| {
                packed(&decoder.decode(ratios, most).unwrap_or_else(|it| it).codeword[..k])
            };
            ratios.iter().map(decode).collect()
        }));
    }
    println!("{:.1} times the fastest peer", ours / fastest);
}

fn main() {
    let rng = &mut Rng::seed_from_u64(1);
    compare_encoders(rng);
    for (code, ebn0_db, frames) in
        [(0, 3.6, 20_480), (0, 5.0, 20_480), (2, 2.8, 6400), (3, 1.6, 1280), (5, 3.3, 1280)]
    {
        compare_decoders(CCSDS[code].0, CCSDS[code].1, ebn0_db, frames, rng);
    }
}
