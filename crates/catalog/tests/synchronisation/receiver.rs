//! The three together, as the front of a receiver of CCSDS telemetry.

use crate::{bytes, received, select};
use chipwright_golden::{
    Rng, bits,
    codes::marker::{self, Found},
    engine::{Engine, dequantised},
};
use rand::SeedableRng;
use std::{env, fs, path::Path};

const K7: &str = "conv poly=0o171,0o133 termination=stream";

/// Gain control and the searching Viterbi decoder, in fixed point.
fn inner(flags: &str, soft: &[i8]) -> Vec<u8> {
    let code = select(&format!("{K7} {flags} search=phase")).code;
    let gain = select(&format!("gain lanes=2 level={}", code.quantiser().scale())).code;
    let soft = dequantised(code.as_ref(), &gain.relay_model().unwrap().push(soft, true));
    code.endless_decoder(Engine::Model).unwrap().push(&soft, true).unwrap().bits
}

fn marker(span: usize) -> marker::Spec {
    *select(&format!("marker word=1ACFFC1D span={span}")).spec()
}

fn frames(span: usize, stream: &[u8]) -> Vec<Found> {
    let soft: Vec<f32> = stream.iter().map(|&bit| bits::antipodal(bit)).collect();
    marker(span).searcher().push(&soft, true).into_iter().filter(|it| !it.cut).collect()
}

fn signs(found: &Found) -> Vec<u8> {
    found.values.iter().map(|&value| u8::from(value < 0.0)).collect()
}

/// Whether none of `depth` interleaved words has more wrong bytes than RS(255,223) corrects.
fn correctable(got: &[u8], sent: &[u8], depth: usize) -> bool {
    let wrong = || got.chunks(8).zip(sent.chunks(8)).map(|(got, sent)| got != sent);
    (0..depth).all(|word| wrong().skip(word).step_by(depth).filter(|&it| it).count() <= 16)
}

fn recording(name: &str) -> Vec<u8> {
    let shared = env::var_os("CHIPWRIGHT_SHARED").expect("CHIPWRIGHT_SHARED names the recordings");
    fs::read(Path::new(&shared).join("captures/satellite").join(name)).unwrap()
}

/// A line of hexadecimal as bits, after CCSDS's randomiser.
fn randomised(line: &str) -> Vec<u8> {
    let digit =
        |digit: char| (0..4).rev().map(move |at| (digit.to_digit(16).unwrap() >> at) as u8 & 1);
    let mut state = 0xFF_u8;
    let randomise = |bit| {
        let sent = bit ^ state >> 7;
        state = state << 1 | (state & 0x95).count_ones() as u8 & 1;
        sent
    };
    line.chars().flat_map(digit).map(randomise).collect()
}

#[test]
#[ignore = "reads CHIPWRIGHT_SHARED"]
fn shared_every_satellite_frame_is_found_at_any_level_and_the_false_one_is_not() {
    for (name, code, nrzm, depth) in [
        ("by701", Some("invert=01"), true, 1),
        ("ks_1q", Some("invert=01"), false, 1),
        ("meteor_m22_80k", Some("invert=none"), true, 4),
        ("astrocast_9k6", None, false, 5),
    ] {
        let lines = String::from_utf8(recording(&format!("{name}.frames.hex"))).unwrap();
        let sent: Vec<Vec<u8>> = lines.lines().map(randomised).collect();
        let soft: Vec<f32> =
            recording(&format!("{name}.s8")).iter().map(|&it| f32::from(it as i8)).collect();
        for (factor, skipped) in [(1.0, 0), (0.25, 1), (-3.0, 0)] {
            let soft = bytes(&soft[skipped..], factor);
            let hard = || soft.iter().map(|&value| u8::from(value < 0)).collect();
            let mut stream: Vec<u8> = code.map_or_else(hard, |flags| inner(flags, &soft));
            if nrzm {
                (1..stream.len()).rev().for_each(|at| stream[at] ^= stream[at - 1]);
            }
            let found = frames(sent[0].len() + 256 * depth, &stream);
            let got: Vec<Vec<u8>> = found.iter().map(signs).collect();
            let missed =
                sent.iter().filter(|sent| !got.iter().any(|it| correctable(it, sent, depth)));
            assert_eq!(missed.count(), 0, "{name} times {factor}");
            assert!(!got.iter().any(|it| it.starts_with(&randomised("cbab4b9e"))), "{name}");
            println!(
                "{name} times {factor}: {} whole frames, of which {} are known",
                got.len(),
                sent.len()
            );
        }
    }
}

#[test]
#[ignore = "reads CHIPWRIGHT_SHARED"]
fn shared_the_sync_words_of_a_cc1101_are_found() {
    let soft: Vec<f32> = recording("dora.s8").iter().map(|&it| f32::from(it as i8)).collect();
    let spec =
        *select("marker word=D391D391 span=4000 variable=true soft-bits=8").spec::<marker::Spec>();
    let places: Vec<u64> = spec.searcher().push(&soft, true).iter().map(|it| it.position).collect();
    assert_eq!(places, [2958, 10_260]);
}

/// Frames of five words that are lost by floating point with perfect synchronisation, and by the
/// receiver, which joins the stream at the wrong phase one frame before the first that counts.
fn lost(flags: &str, ebn0_db: f32, count: usize, rng: &mut Rng) -> [usize; 2] {
    const SPAN: usize = 5 * 255 * 8;
    let (code, period) = (select(&format!("{K7} {flags}")).code, SPAN + 32);
    let frame = |_| [marker(SPAN).lead(), bits::random(SPAN, rng)].concat();
    let mut message: Vec<u8> = (0..=count).flat_map(frame).collect();
    message.extend(bits::random(64, rng));
    let sent = code.encode(&message).unwrap();
    let rate = (message.len() as f32 / sent.len() as f32) * (5.0 * 223.0 * 8.0 / period as f32);
    let soft = received(&sent, (2.0 * rate * 10_f32.powf(ebn0_db / 10.0)).sqrt().recip(), rng);
    let ideal = code.decode_float(&soft).unwrap().bits;
    let found = frames(SPAN, &inner(flags, &bytes(&soft[1..], 32.0)));
    let mut lost = [0, 0];
    for start in (1..=count).map(|frame| frame * period) {
        let sent = &message[start + 32..][..SPAN];
        let mut near = found.iter().filter(|it| it.position.abs_diff(start as u64) < 16);
        lost[0] += usize::from(!correctable(&ideal[start + 32..], sent, 5));
        lost[1] += usize::from(!near.any(|it| correctable(&signs(it), sent, 5)));
    }
    lost
}

#[test]
fn no_frame_is_lost_a_little_above_the_threshold() {
    assert_eq!(lost("invert=01", 2.6, 60, &mut Rng::seed_from_u64(1)), [0, 0]);
}

#[test]
#[ignore = "decodes 6,000 long frames twice"]
fn sweep_the_loss_against_perfect_synchronisation() {
    for (flags, ebn0_db) in
        [("invert=01", 2.15), ("puncture=101,110", 3.35), ("puncture=1000101,1111010", 4.45)]
    {
        let point = |ebn0_db: f32| {
            let rng = &mut Rng::seed_from_u64(2);
            let runs = (0..10).map(|_| lost(flags, ebn0_db, 100, rng));
            let lost = runs.fold([0, 0], |sum, lost| [sum[0] + lost[0], sum[1] + lost[1]]);
            println!("{flags} at {ebn0_db:.2} dB: {lost:?} of 1000 lost");
            lost
        };
        let ([ideal, _], [_, real]) = (point(ebn0_db), point(ebn0_db + 0.2));
        assert!(real <= ideal, "{flags} loses more than 0.2 dB");
    }
}
