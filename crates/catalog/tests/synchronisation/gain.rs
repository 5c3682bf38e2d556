//! The gain control.

use crate::{bytes, passes, received, refused, select};
use chipwright_golden::{Rng, bits};
use rand::SeedableRng;

fn scaled(flags: &str, soft: &[i8]) -> Vec<i8> {
    select(flags).code.relay_model().unwrap().push(soft, true)
}

fn mean_size<T: Copy + Into<f32>>(values: &[T]) -> f32 {
    let sizes: Vec<f32> = values.iter().map(|&it| it.into().abs()).filter(|&it| it > 0.0).collect();
    sizes.iter().sum::<f32>() / sizes.len() as f32
}

#[test]
fn a_clean_stream_of_any_level_keeps_every_sign_and_soon_has_the_right_size() {
    let sent =
        received(&bits::random(400, &mut Rng::seed_from_u64(1)), 0.0, &mut Rng::seed_from_u64(1));
    for level in 1..=128 {
        let soft = bytes(&sent, level as f32);
        let narrow = scaled("gain lanes=2 soft-bits=2 level=1", &soft);
        assert!(narrow.iter().zip(&soft).all(|(out, value)| *out == value.signum()), "{level}");
        let wide = scaled("gain lanes=2 soft-bits=8 level=40", &soft);
        let near = |value: &i8| (33..=47).contains(&value.abs());
        assert!(level < 8 || wide[32..].iter().all(near), "{level}: {wide:?}");
    }
}

#[test]
fn it_follows_bursts_and_ignores_erasures() {
    let rng = &mut Rng::seed_from_u64(2);
    let mut soft = Vec::new();
    for level in [8.0, 90.0, 8.0, 30.0, 15.0] {
        soft.extend(bytes(&received(&bits::random(600, rng), 0.3, rng), level));
    }
    soft.iter_mut().enumerate().filter(|(at, _)| at % 150 > 100).for_each(|(_, value)| *value = 0);
    let model = scaled("gain soft-bits=8 level=32", &soft);
    let soft: Vec<f32> = soft.into_iter().map(f32::from).collect();
    let float = select("gain").code.relay_float().unwrap().push(&soft, true);
    for (model, float) in model.chunks(600).zip(float.chunks(600)) {
        assert!((mean_size(&model[150..]) / 32.0 - 1.0).abs() < 0.1);
        assert!((mean_size(&float[150..]) - 1.0).abs() < 0.1);
        assert!(model[16..100].iter().all(|value| *value != 0), "a fall erased values");
    }
}

#[test]
fn the_result_is_symmetric_and_does_not_depend_on_the_pieces() {
    let rng = &mut Rng::seed_from_u64(3);
    let soft = bytes(&received(&bits::random(1000, rng), 0.8, rng), 20.0);
    let whole = scaled("gain lanes=3", &soft);
    assert_eq!(whole.len(), soft.len());
    let negated = |values: &[i8]| values.iter().map(|value| -value).collect::<Vec<_>>();
    assert_eq!(scaled("gain lanes=3", &negated(&soft)), negated(&whole));
    let mut relay = select("gain lanes=3").code.relay_model().unwrap();
    for size in [1, 7, 64] {
        let mut pieces: Vec<i8> = soft.chunks(size).flat_map(|it| relay.push(it, false)).collect();
        pieces.extend(relay.push(&[], true));
        assert_eq!(pieces, whole);
    }
}

#[test]
fn the_cores_pass() {
    for flags in [
        "lanes=2 level=3.8",
        "lanes=8 soft-bits=8 level=900",
        "soft-bits=2 level=0.5",
        "lanes=3 soft-bits=1",
    ] {
        passes(&format!("gain {flags}"), "decoder", 4);
    }
}

#[test]
fn bad_flags_are_refused() {
    refused("gain level=loud", "--level must be a number from 0.5 to 1000, not \"loud\"");
    refused("gain level=0", "--level must be");
    refused("gain lanes=9", "--lanes must be");
}
