//! What the fixed-point decoder loses to maximum likelihood.

use super::tests::{received, spec};
use crate::{Code, Rng, bits};
use rand::SeedableRng;
use rayon::prelude::*;

const TARGET_FER: f64 = 1e-3;
const ALLOWED_DB: f64 = 0.2;
const FRAMES: u64 = 200_000;

/// Frame errors of `decode`. Every call draws the same messages and the same noise, scaled.
fn errors(
    code: &super::Spec,
    length: usize,
    ebn0_db: f64,
    decode: impl Fn(&[f32]) -> Vec<u8> + Sync,
) -> f64 {
    let rate = length as f64 / code.coded_bits(length).unwrap() as f64;
    let sigma = (2.0 * rate * 10_f64.powf(ebn0_db / 10.0)).sqrt().recip() as f32;
    let wrong = |&frame: &u64| {
        let mut rng = Rng::seed_from_u64(frame);
        let message = bits::random(length, &mut rng);
        decode(&received(code, &message, sigma, &mut rng)) != message
    };
    (0..FRAMES).into_par_iter().filter(wrong).count() as f64
}

/// Each case is a code, a message length, and the Eb/N0 at which `float` loses about one frame in a
/// thousand.
fn loses_little(cases: &[(&str, usize, f64)]) {
    let mut worst: f64 = 0.0;
    for &(words, length, ebn0_db) in cases {
        let code = spec(words);
        let model =
            |soft: &[f32]| code.decode_model(&code.quantiser().quantise_all(soft)).unwrap().bits;
        let float = errors(&code, length, ebn0_db, |soft| code.decode_float(soft).unwrap().bits);
        let [level, raised] =
            [0.0, ALLOWED_DB].map(|more| errors(&code, length, ebn0_db + more, model));
        let loss = ALLOWED_DB * (level / float).ln() / (level / raised).ln();
        println!(
            "{words}, {length} bits, {ebn0_db} dB: float {float} errors, model {level}, \
             and {raised} at {ALLOWED_DB} dB more; loss {loss:.2} dB"
        );
        let near = (0.5..2.0).contains(&(float / FRAMES as f64 / TARGET_FER));
        worst = worst.max(if near { loss } else { f64::INFINITY });
    }
    assert!(worst <= ALLOWED_DB, "{worst} dB");
}

#[test]
#[ignore = "three million frames"]
fn sweep_loss_with_a_zero_tail() {
    loses_little(&[
        ("wifi-k7", 160, 4.0),
        ("wifi-k7 puncture=2/3", 160, 4.4),
        ("wifi-k7 puncture=3/4", 160, 4.9),
        ("sun-nrnsc", 160, 5.3),
        ("sun-rsc", 160, 5.3),
    ]);
}

#[test]
#[ignore = "half a million frames"]
fn sweep_loss_with_no_tail() {
    loses_little(&[("wifi-k7 termination=stream", 160, 7.0)]);
}

#[test]
#[ignore = "two million frames"]
fn sweep_loss_when_tail_biting() {
    loses_little(&[
        ("lte-tbcc", 40, 3.2),
        ("lte-tbcc", 160, 3.6),
        ("tbc-4", 160, 3.5),
        ("tbc-8", 160, 3.4),
    ]);
}
