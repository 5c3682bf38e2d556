use super::{
    frame::{PayloadCode, random_psdu},
    *,
};
use crate::{
    Rng,
    codes::{block, crc},
    engine,
};
use rand::SeedableRng;
use std::sync::Arc;

fn block_code(name: &str) -> Arc<block::Spec> {
    let preset = block::PRESETS.iter().find(|preset| preset.name == name).unwrap();
    Arc::new(block::Spec::from_params(&(preset.params)()).unwrap())
}

fn payload_code() -> PayloadCode {
    PayloadCode::new("ebch-32-6", block_code("ebch-32-6")).unwrap()
}

fn receive_float(samples: &[Complex32], chunk: usize) -> Vec<Reception> {
    let payload = payload_code();
    let mut receiver = float::Receiver::new(float::Decoders {
        standard: Box::new(engine::Float(block_code("oqpsk-32-4"))),
        fcs: Box::new(engine::Float(Arc::new(crc::Spec::Fcs16))),
        payload: Some((payload.clone(), Box::new(engine::Float(payload.code)))),
    });
    let mut frames: Vec<_> =
        samples.chunks(chunk).flat_map(|part| receiver.push(part).unwrap()).collect();
    frames.extend(receiver.finish().unwrap());
    frames
}

fn good(frames: Vec<Reception>) -> Vec<Vec<u8>> {
    frames.into_iter().filter(|frame| frame.fcs_ok).map(|frame| frame.psdu).collect()
}

#[test]
fn the_waveform_is_half_sines_with_even_chips_on_i() {
    let half = std::f32::consts::FRAC_1_SQRT_2;
    let expected = [(0., 0.), (half, 0.), (1., 0.), (half, -half), (0., -1.), (0., -half)];
    let samples = modulate(&[1, 0], SAMPLE_RATE);
    assert_eq!(samples.len(), expected.len());
    for (sample, (i, q)) in samples.iter().zip(expected) {
        assert!((sample - Complex32::new(i, q)).norm() < 1e-6);
    }
}

#[test]
fn whitening_is_the_pn9_of_the_sun_phys() {
    let start: Vec<u8> = frame::whitening().take(24).collect();
    assert_eq!(chipwright_base::text::digits(&start), "000011110111000010110011");
}

#[test]
fn float_takes_frames_back_to_back_in_chunks_of_any_size() {
    let rng = &mut Rng::seed_from_u64(1);
    let payload = payload_code();
    let nested = crc::Spec::Fcs16.append(&[9, 0, 0, 0, 0, 0xA7, 3, 0, 0, 0, 7]);
    let sent = [random_psdu(3, rng), random_psdu(127, rng), vec![0; 40], nested];
    let (mut samples, mut starts) = (Vec::new(), Vec::new());
    for (n, psdu) in sent.iter().enumerate() {
        let chips = match n {
            1 => frame::coded(psdu, &payload, &mut engine::Model(payload.code.clone())),
            _ => frame::standard(psdu),
        };
        starts.push(samples.len() as u64);
        samples.extend(modulate(&chips.unwrap(), SAMPLE_RATE));
    }
    for chunk in [1, 777, usize::MAX] {
        let frames = receive_float(&samples, chunk);
        assert_eq!(frames.iter().map(|frame| frame.sample).collect::<Vec<_>>(), starts);
        assert_eq!(good(frames), sent);
    }
}

/// The ideal receiver loses 1% of these frames at -2.3 dB.
#[test]
fn float_is_within_a_decibel_of_ideal_at_the_largest_offsets() {
    let rng = &mut Rng::seed_from_u64(2);
    let lost = (0..300).filter(|_| {
        let psdu = random_psdu(20, rng);
        let samples = air::Air::worst(1.0, -1.3, rng).carry(
            &frame::standard(&psdu).unwrap(),
            [700, 200],
            rng,
        );
        good(receive_float(&samples, 4096)) != [psdu]
    });
    let lost = lost.count();
    assert!(lost <= 3, "{lost} of 300 lost");
}
