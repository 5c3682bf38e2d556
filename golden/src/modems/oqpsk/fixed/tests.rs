use super::*;
use crate::modems::oqpsk::{
    Reception,
    air::Air,
    frame::{self, PayloadCode, random_psdu},
};
use crate::{Rng, codes::conv, engine::Model, params::Arch};
use num_complex::Complex32;
use rand::{Rng as _, SeedableRng};
use std::sync::Arc;

const ARCHS: [Arch; 2] = [Arch::Fast, Arch::Small];

fn tbc() -> PayloadCode {
    PayloadCode::new("tbc-8", Arc::new(conv::Spec::preset("tbc-8").unwrap())).unwrap()
}

fn chips(psdu: &[u8], coded: bool) -> Vec<u8> {
    let code = tbc();
    let chips = match coded {
        true => frame::coded(psdu, &code, &mut Model(code.code.clone())),
        false => frame::standard(psdu),
    };
    chips.unwrap()
}

fn receive(arch: Arch, coded: bool, samples: &[Complex32]) -> Vec<Reception> {
    let samples = samples.iter().copied().map(quantise);
    let padded: Vec<Sample> =
        [Sample::ZERO; WARM_UP].into_iter().chain(samples).chain([Sample::ZERO; FLUSH]).collect();
    Receiver::new(Bank::of(arch), coded.then(tbc)).push(&padded).unwrap()
}

fn good(frames: Vec<Reception>) -> Vec<Vec<u8>> {
    frames.into_iter().filter(|frame| frame.fcs_ok).map(|frame| frame.psdu).collect()
}

#[test]
fn no_chips_overflow_a_sample() {
    for band in crate::modems::oqpsk::Band::SUB_GHZ {
        let taps = pulse_taps(band);
        let peak = |phase| taps.iter().skip(phase).step_by(4).map(|tap| tap.abs()).sum::<i16>();
        assert!((0..4).all(|phase| peak(phase) < 1 << (SAMPLE_BITS - 1)), "{band:?}");
    }
}

#[test]
fn the_report_gives_the_start_the_level_and_the_carrier() {
    let rng = &mut Rng::seed_from_u64(1);
    for (envelope, cfo_hz) in [(20.0, -200e3), (300.0, 0.0), (3000.0, 77e3), (1000.0, 200e3)] {
        let air = Air { envelope, cfo_hz, ..Air::CLEAR };
        let samples = air.carry(&chips(&random_psdu(9, rng), false), [333, 0], rng);
        for arch in ARCHS {
            let [frame] = &receive(arch, false, &samples)[..] else { panic!("not one frame") };
            assert!((333..=334).contains(&(frame.sample - WARM_UP as u64)), "{frame:?}");
            assert!((frame.rssi_db - 20.0 * envelope.log10()).abs() < 1.0, "{frame:?}");
            assert!((frame.cfo_hz - cfo_hz as f32).abs() < 5e3 && frame.lqi == 255, "{frame:?}");
        }
    }
}

/// Each trouble is followed at once, or after a short gap, by a frame that must arrive.
#[test]
fn no_trouble_costs_the_next_frame() {
    let rng = &mut Rng::seed_from_u64(2);
    // The first frame's name, bytes, share that is sent and envelope; the gap; the next's envelope.
    let troubles = [
        ("back to back", 20, 1.0, 500.0, 0, 500.0),
        ("shortest", 3, 1.0, 500.0, 0, 500.0),
        ("longest", 127, 1.0, 500.0, 0, 500.0),
        ("40 dB up", 20, 1.0, 30.0, 0, 3000.0),
        ("40 dB down", 20, 1.0, 3000.0, 0, 30.0),
        ("clipped", 20, 1.0, 1e5, 0, 1e5),
        ("cut in the payload", 127, 0.2, 500.0, 192, 500.0),
        ("cut in the FCS", 20, 0.93, 500.0, 192, 500.0),
        ("cut in the header", 3, 0.55, 500.0, 400, 500.0),
        ("cut in the preamble", 3, 0.25, 500.0, 200, 500.0),
    ];
    for (name, bytes, share, envelope, gap, next_envelope) in troubles {
        for round in 0..16 {
            let (arch, coded) = (ARCHS[round % 2], round % 4 >= 2);
            let sent = [random_psdu(bytes, rng), random_psdu(20, rng)];
            let mut first = chips(&sent[0], coded);
            first.truncate((share * first.len() as f64) as usize + rng.random_range(0..8));
            let mut samples = Air::worst(envelope, 20.0, rng).carry(&first, [100, gap], rng);
            let second = chips(&sent[1], coded && rng.random());
            samples.extend(Air::worst(next_envelope, 20.0, rng).carry(&second, [0, 0], rng));
            let expected = &sent[usize::from(share < 1.0)..];
            assert!(good(receive(arch, coded, &samples)) == expected, "{name}, round {round}");
        }
    }
}

#[test]
fn payloads_that_look_like_headers_are_only_payloads() {
    let rng = &mut Rng::seed_from_u64(3);
    let nested = [&[0; 4][..], &[0xA7, 3, 0, 0, 0], &[0x11; 30], &[0xFF; 30]].concat();
    let sent = [vec![0; 10], nested, vec![0; 125], vec![1]]
        .map(|it| crate::codes::crc::Spec::Fcs16.append(&it));
    for round in 0..8 {
        let heard =
            |psdu: &Vec<u8>| Air::worst(500.0, 15.0, rng).carry(&chips(psdu, false), [0, 0], rng);
        let samples: Vec<Complex32> = sent.iter().flat_map(heard).collect();
        assert!(good(receive(ARCHS[round % 2], round >= 4, &samples)) == sent, "round {round}");
    }
}

#[test]
fn half_a_preamble_or_a_long_one_is_enough() {
    let rng = &mut Rng::seed_from_u64(4);
    for (symbols, arch) in (4..30).zip(ARCHS.into_iter().cycle()) {
        let psdu = random_psdu(10, rng);
        let chips = [frame::spread(vec![0; symbols]), chips(&psdu, false).split_off(256)].concat();
        let samples = Air::worst(500.0, 15.0, rng).carry(&chips, [500, 0], rng);
        assert!(good(receive(arch, false, &samples)) == [psdu], "{symbols} symbols");
    }
}

#[test]
fn ten_seconds_of_noise_give_no_good_frame() {
    let rng = &mut Rng::seed_from_u64(5);
    let mut receivers = [(Arch::Fast, Some(tbc())), (Arch::Small, None)]
        .map(|(arch, code)| Receiver::new(Bank::of(arch), code));
    let mut part = |sigma: f32| sigma * rng.sample::<f32, _>(rand_distr::StandardNormal);
    for tenth in 0..100 {
        let sigma = 2f32.powi(tenth % 13);
        let noise: Vec<Sample> =
            (0..400_000).map(|_| quantise(Complex32::new(part(sigma), part(sigma)))).collect();
        assert!(receivers.iter_mut().all(|it| good(it.push(&noise).unwrap()).is_empty()));
    }
}

/// The ideal receiver loses 1% of standard frames at -2.3 dB.
#[test]
fn sensitivity_holds_at_the_largest_offsets() {
    let rng = &mut Rng::seed_from_u64(6);
    for (arch, coded, esn0_db) in
        [(Arch::Fast, false, -1.3), (Arch::Small, false, -1.0), (Arch::Fast, true, -4.0)]
    {
        let lost = (0..3000).filter(|_| {
            let psdu = random_psdu(20, rng);
            let air = Air::worst(300.0, esn0_db, rng);
            let samples = air.carry(&chips(&psdu, coded), [rng.random_range(400..600), 64], rng);
            good(receive(arch, coded, &samples)) != [psdu]
        });
        let lost = lost.count();
        assert!(lost <= 30, "{arch:?} at {esn0_db} dB lost {lost} of 3000");
    }
}
