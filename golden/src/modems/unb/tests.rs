use super::{modem::turn, *};
use crate::{
    Code, Rng, bits,
    codes::{bch, crc, polar, repeat},
    engine::{Float, Model},
};
use num_complex::Complex32;
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;
use std::sync::Arc;

fn codes() -> [Arc<dyn Code>; 3] {
    [
        Arc::new(polar::Spec::from_params(&(polar::PRESETS[0].params)()).unwrap()),
        Arc::new(bch::Spec::from_params(&(bch::PRESETS[0].params)()).unwrap()),
        Arc::new(repeat::Spec::from_params(&(repeat::PRESETS[0].params)()).unwrap()),
    ]
}

fn noise(sigma: f32, rng: &mut Rng) -> Complex32 {
    sigma * Complex32::new(rng.sample(StandardNormal), rng.sample(StandardNormal))
}

/// Random bits, and their soft values after a turn of `spin` in each symbol and noise at `esn0`.
fn soft_link(symbols: usize, spin: f64, esn0: f32) -> (Vec<u8>, Vec<f32>) {
    let mut rng = Rng::seed_from_u64(1);
    let (sent, mut air) = (bits::random(4 * symbols, &mut rng), vec![Symbol::default(); 2]);
    extend(&mut air, &sent);
    let receive = |(index, symbol): (usize, &Symbol)| {
        let mut bins: Bins = std::array::from_fn(|_| noise((0.5 / esn0).sqrt(), &mut rng));
        bins[usize::from(symbol.tone)] += symbol.at(0.0) * turn(0.1 + spin * index as f64);
        bins
    };
    let soft = soft_values(&air.iter().enumerate().map(receive).collect::<Vec<_>>());
    (sent, soft)
}

#[test]
fn a_carrier_offset_leaves_the_phase_bits_alone() {
    for spin in [0.0, 0.13, 0.5, -0.37] {
        let (sent, soft) = soft_link(200, spin, f32::INFINITY);
        for (index, (&bit, value)) in sent.iter().zip(soft).enumerate() {
            let size = if index % 4 < 2 { 1.5 } else { 0.5 };
            assert!((value - size * bits::antipodal(bit)).abs() < 1e-4);
        }
    }
}

#[test]
fn the_tone_bits_err_as_noncoherent_fsk_does() {
    let (symbols, esn0) = (100_000, 6.0_f32);
    let (sent, soft) = soft_link(symbols, 0.2, esn0);
    let wrong = (0..4 * symbols).filter(|&i| i % 4 < 2 && (soft[i] < 0.0) != (sent[i] == 1));
    let terms = [(1.5, 0.5), (-1.0, 2.0 / 3.0), (0.25, 0.75)];
    let symbol_errors: f32 = terms.iter().map(|(size, part)| size * (-esn0 * part).exp()).sum();
    let ratio = wrong.count() as f32 / (2 * symbols) as f32 / (symbol_errors * 2.0 / 3.0);
    assert!((ratio - 1.0).abs() < 0.04, "{ratio}");
}

#[test]
fn each_symbol_has_a_bit_of_each_codeword_and_each_codeword_gets_every_role() {
    for code in &codes()[..2] {
        let (code, payload) = (code.as_ref(), Layout::usual_payload(code.as_ref()));
        let layout = Layout::new(code, payload, Interleaving::Rotating).unwrap();
        let mut roles = [[0; 4]; 4];
        for (place, index) in layout.order.iter().enumerate() {
            assert_eq!(index % layout.coded_bits, place / 4);
            roles[index / layout.coded_bits][place % 4] += 1;
        }
        assert!(roles.as_flattened().iter().all(|count| (63..=64).contains(count)), "{roles:?}");
    }
}

#[test]
fn a_repeated_bit_is_sent_once_in_each_quarter_and_once_in_each_role() {
    let layout = Layout::new(codes()[2].as_ref(), 256, Interleaving::Rotating).unwrap();
    let mut seen = [(0, 0); 256];
    for (place, index) in layout.order.iter().enumerate() {
        seen[index / 4].0 |= 1 << (place / 256);
        seen[index / 4].1 |= 1 << (place % 4);
    }
    assert_eq!(seen, [(15, 15); 256]);
}

/// What happens to a frame on its way.
#[derive(Clone, Copy, Default)]
struct Path {
    /// In turns per symbol, and its change in each symbol.
    offset: f64,
    drift: f64,
    clock_ppm: f64,
    delay: f64,
}

fn send(code: &Arc<dyn Code>, psdu: &[u8], path: Path) -> Vec<Complex32> {
    let symbols = frame(psdu, code.as_ref(), &mut Model(code.clone()), Interleaving::Rotating);
    let symbols = symbols.unwrap();
    let per_symbol = SAMPLES_PER_SYMBOL as f64 * (1.0 + path.clock_ppm * 1e-6);
    let times = (0..).map(|sample| (f64::from(sample) - path.delay) / per_symbol);
    let sample = |time: f64| match time {
        ..0.0 => Complex32::ZERO,
        _ => {
            symbols[time as usize].at(time.fract())
                * turn(time * (path.offset + path.drift * time / 2.0))
        }
    };
    times.take_while(|&time| time < symbols.len() as f64).map(sample).collect()
}

fn receive(code: &Arc<dyn Code>, samples: &[Complex32], chunk: usize) -> Vec<Reception> {
    let decoder = Box::new(Float(code.clone()));
    let mut receiver = Receiver::new(code.clone(), decoder, Interleaving::Rotating);
    let mut frames: Vec<_> =
        samples.chunks(chunk).flat_map(|c| receiver.push(c).unwrap()).collect();
    frames.extend(receiver.finish().unwrap());
    frames
}

fn psdu(bytes: usize, rng: &mut Rng) -> Vec<u8> {
    crc::Spec::Fcs16.append(&bits::to_bytes(&bits::random(8 * bytes, rng)))
}

fn add_noise(samples: &mut [Complex32], esn0_db: f32, rng: &mut Rng) {
    let sigma = (SAMPLES_PER_SYMBOL as f32 / 2.0 / 10_f32.powf(esn0_db / 10.0)).sqrt();
    samples.iter_mut().for_each(|sample| *sample += noise(sigma, rng));
}

#[test]
fn frames_back_to_back_are_found_at_any_offset_level_and_chunk_size() {
    let mut rng = Rng::seed_from_u64(2);
    for (code, loudness) in codes().into_iter().zip([1e-6, 1.0, 1e6_f32]) {
        let (mut air, mut sent) = (Vec::new(), Vec::new());
        for bytes in [0, 1, 6, 7, 30, 253, 14] {
            let path = Path { offset: rng.random_range(-8.0..8.0), ..Path::default() };
            let (psdu, level) = (psdu(bytes, &mut rng), loudness * rng.random_range(0.1..3.0));
            sent.push((air.len() as u64, path.offset, psdu.clone()));
            air.extend(send(&code, &psdu, path).into_iter().map(|sample| sample * level));
        }
        let frames = receive(&code, &air, air.len());
        assert_eq!(frames, receive(&code, &air, 37));
        assert_eq!(frames.len(), sent.len());
        for (frame, (sample, offset, psdu)) in frames.iter().zip(sent) {
            assert_eq!((frame.sample, &frame.psdu, frame.fcs_ok), (sample, &psdu, true));
            assert!((frame.offset - offset).abs() < 0.01);
        }
    }
}

/// How many of `count` polar frames come through.
fn delivered(count: usize, bytes: usize, esn0_db: f32, drift: f64, clock_ppm: f64) -> usize {
    let (code, mut rng) = (codes()[0].clone(), Rng::seed_from_u64(3));
    let arrives = |_: &usize| {
        let (offset, delay) = (rng.random_range(-8.0..8.0), rng.random_range(0.0..3000.0));
        let psdu = psdu(bytes, &mut rng);
        let mut air = send(&code, &psdu, Path { offset, drift, clock_ppm, delay });
        add_noise(&mut air, esn0_db, &mut rng);
        receive(&code, &air, 4096).iter().any(|frame| frame.psdu == psdu)
    };
    (0..count).filter(arrives).count()
}

#[test]
fn frames_come_through_noise_drift_and_a_wrong_clock() {
    assert!(delivered(40, 30, 8.0, 0.0, 0.0) >= 38);
    // At 100 symbols a second, the drift is 20 Hz a second.
    assert_eq!(delivered(4, 253, 14.0, 0.002, 100.0), 4);
    assert_eq!(delivered(4, 253, 14.0, -0.002, -100.0), 4);
}

#[test]
#[ignore = "prints the receiver's sensitivity"]
fn sweep_sensitivity() {
    let lost =
        [6.0, 6.5, 7.0, 7.5, 8.0, 9.0].map(|db| (db, 1000 - delivered(1000, 30, db, 0.0, 0.0)));
    println!("Es/N0 in dB, and frames lost of 1000: {lost:?}");
    assert!(lost[5].1 <= 5);
}

#[test]
fn noise_silence_and_a_carrier_give_no_frame() {
    let mut air = vec![Complex32::ZERO; 400_000];
    air[350_000..].iter_mut().zip(0..).for_each(|(x, i)| *x = turn(0.011 * f64::from(i)));
    add_noise(&mut air[..300_000], 0.0, &mut Rng::seed_from_u64(4));
    assert_eq!(receive(&codes()[0], &air, 5000), []);
}

#[test]
fn a_frame_that_is_cut_short_fails_its_check() {
    for code in codes() {
        let air = send(&code, &psdu(30, &mut Rng::seed_from_u64(5)), Path::default());
        for symbols in [65, 70, 90] {
            let frames = receive(&code, &air[..symbols * SAMPLES_PER_SYMBOL], 999);
            assert!(matches!(&frames[..], [frame] if !frame.fcs_ok));
        }
    }
}
