use super::{design::*, schedule::Passes, *};
use crate::{Rng, bits, modems::oqpsk::frame, params::Params};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;

fn spec() -> Spec {
    Spec::from_params(&Params::default()).unwrap()
}

fn noisy(chips: &[u8], esn0_db: f32, rng: &mut Rng) -> Vec<f32> {
    let sigma = (0.5 * 10f32.powf(-esn0_db / 10.0)).sqrt();
    chips
        .iter()
        .map(|&it| bits::antipodal(it) + sigma * rng.sample::<f32, _>(StandardNormal))
        .collect()
}

fn beliefs(count: usize, most: f32, rng: &mut Rng) -> Vec<[f32; 1]> {
    (0..count).map(|_| [rng.random_range(-most..most)]).collect()
}

fn chance([belief]: [f32; 1], bit: u8) -> f64 {
    1.0 + f64::from(bits::antipodal(bit) * belief)
}

/// The belief in bit `n` of `words`, from their weights and the priors of all their other bits.
fn marginal(words: &[(Vec<u8>, f64)], priors: &[[f32; 1]], n: usize) -> f32 {
    let mut sums = [0.0; 2];
    for (word, weight) in words {
        let others = (0..word.len()).filter(|&m| m != n).map(|m| chance(priors[m], word[m]));
        sums[usize::from(word[n])] += weight * others.product::<f64>();
    }
    ((sums[0] - sums[1]) / (sums[0] + sums[1])) as f32
}

#[test]
fn the_inner_pass_gives_brute_force_marginals() {
    let (rng, order) = (&mut Rng::seed_from_u64(1), [3, 7, 0, 9, 4, 1, 8, 2, 6, 5]);
    for _ in 0..20 {
        let (channel, priors) = (beliefs(10, 0.99, rng), beliefs(10, 0.99, rng));
        let weighed = |number| {
            let (word, mut sum) = (bits::unpack(number, 10).collect::<Vec<u8>>(), 0);
            let seen = order.iter().zip(&channel).map(|(&from, &seen)| {
                sum ^= word[usize::from(from)];
                chance(seen, sum)
            });
            let weight = seen.product();
            (word, weight)
        };
        let words: Vec<_> = (0..1024).map(weighed).collect();
        let mut passes = Float::of_beliefs(channel);
        passes.exchange.clone_from(&priors);
        passes.inner(&order);
        for (n, [found]) in passes.exchange.into_iter().enumerate() {
            assert!((found - marginal(&words, &priors, n)).abs() < 1e-4, "chip {n}");
        }
    }
}

#[test]
fn the_outer_pass_gives_brute_force_marginals() {
    let rng = &mut Rng::seed_from_u64(2);
    let words: Vec<_> = (0..16).map(|symbol| (frame::spread([symbol]), 1.0)).collect();
    for most in [0.1, 0.3, 0.6, 0.9].repeat(5) {
        let (priors, mut passes) = (beliefs(32, most, rng), Float::of_beliefs(Vec::new()));
        passes.exchange.clone_from(&priors);
        passes.outer(&mut [[0]]);
        for (n, [found]) in passes.exchange.into_iter().enumerate() {
            assert!((found - marginal(&words, &priors, n)).abs() < 1e-4, "chip {n}");
        }
    }
}

#[test]
fn every_interleaver_is_a_permutation_and_its_steps_walk_it() {
    assert!(interleaver::TABLE.contains(&format!("\nversion {}\n", interleaver::VERSION)));
    for bytes in MIN_BYTES..=MAX_BYTES {
        let (mut order, steps, mut byte) =
            (interleaver::order(bytes), interleaver::steps(bytes), 0);
        for (n, &from) in order.iter().enumerate() {
            byte = (byte + steps[n % 64]) % bytes;
            assert_eq!(usize::from(from), 64 * byte + interleaver::place(n));
        }
        order.sort_unstable();
        assert!(order.into_iter().eq(0..64 * bytes as u16), "{bytes} bytes");
    }
}

#[test]
fn the_search_repeats_the_table() {
    for bytes in [10, 11, 36] {
        assert!(interleaver::TABLE.contains(&format!("\n{}\n", search::best(bytes, search::SEED))));
    }
}

#[test]
#[ignore = "searches every length"]
fn sweep_the_search_repeats_the_whole_table() {
    assert_eq!(search::table(search::SEED), interleaver::TABLE);
}

/// A change here is a change of the wire format, and needs a new version.
#[test]
fn version_1_of_the_table_is_frozen() {
    let steps: Vec<u8> =
        (MIN_BYTES..=MAX_BYTES).flat_map(interleaver::steps).map(|it| it as u8).collect();
    let sum = ::crc::Crc::<u32>::new(&::crc::CRC_32_ISO_HDLC).checksum(&steps);
    assert_eq!((interleaver::VERSION, sum), (1, 0x13299840));
}

#[test]
fn the_spectrum_is_that_of_encoding_every_pair_of_messages() {
    let (order, mut counts) = (search::random(1, 3), vec![0.0; 65]);
    let words: Vec<u64> =
        (0..=255).map(|it| bits::pack(&encode(&bits::from_bytes(&[it]), &order))).collect();
    for (a, b) in
        words.iter().flat_map(|a| words.iter().map(move |b| (a, b))).filter(|(a, b)| a != b)
    {
        counts[(a ^ b).count_ones() as usize] += 1.0 / 256.0;
    }
    assert_eq!(search::spectrum(&order), counts);
}

#[test]
fn the_table_has_a_lower_floor_than_random_interleavers() {
    // Bhattacharyya's bound at -7 dB.
    let floor = |order: &[u16]| -> f64 {
        search::spectrum(order)
            .iter()
            .zip(0..)
            .map(|(count, d)| count * (-0.2 * f64::from(d)).exp())
            .sum()
    };
    for bytes in [10, 36, 127] {
        let (ours, random) = (floor(&interleaver::order(bytes)), floor(&search::random(bytes, 1)));
        assert!(ours < random, "{bytes} bytes: {ours:e} against {random:e}");
    }
}

#[test]
fn undoing_the_accumulator_and_the_interleaver_leaves_the_standards_chips() {
    let payload: Vec<u8> = (0..19).map(|it| 13 * it).collect();
    let sent = spec().encode(&bits::from_bytes(&payload)).unwrap();
    let (mut chips, mut before) = (vec![9; sent.len()], 0);
    for (from, chip) in interleaver::order(19).into_iter().zip(sent) {
        (chips[usize::from(from)], before) = (chip ^ before, chip);
    }
    assert_eq!(chips, frame::spread(frame::nibbles(&payload)));
}

#[test]
fn both_engines_decode_at_minus_7_db_and_flag_what_they_lose_at_minus_10() {
    let (spec, rng) = (spec(), &mut Rng::seed_from_u64(4));
    let message = bits::random(8 * MAX_BYTES, rng);
    let chips = spec.encode(&message).unwrap();
    for (esn0_db, good) in [(-7.0, true), (-10.0, false)] {
        let frames: Vec<_> = (0..16).map(|_| noisy(&chips, esn0_db, rng)).collect();
        let fixed: Vec<_> = frames.iter().map(|it| spec.quantiser().quantise_all(it)).collect();
        for outcome in
            [spec.iterate_float(&frames), spec.iterate_model(&fixed)].map(Result::unwrap).concat()
        {
            assert_eq!((outcome.bits == message, outcome.failed), (good, !good));
            assert!(!good || (4..16).contains(&outcome.iterations), "{}", outcome.iterations);
        }
    }
}

#[test]
fn any_scale_of_clean_chips_decodes_and_silence_is_flagged() {
    let message = bits::random(80, &mut Rng::seed_from_u64(5));
    for scale in [0.3, 1.0, 127.0, 1e30, f32::INFINITY] {
        let soft: Vec<f32> = spec()
            .encode(&message)
            .unwrap()
            .iter()
            .map(|&it| scale * bits::antipodal(it))
            .collect();
        assert_eq!(
            spec().decode_float(&soft).unwrap(),
            Decoded { bits: message.clone(), ..Decoded::default() }
        );
    }
    assert!(spec().decode_float(&[0.0; 640]).unwrap().failed);
    assert!(spec().decode_model(&[0; 640]).unwrap().failed);
}

#[test]
fn other_lengths_are_refused() {
    for bits in [0, 72, 81, 1024] {
        assert!(spec().encode(&vec![0; bits]).is_err());
        assert!(spec().decode_model(&vec![0; 8 * bits]).is_err());
    }
    assert!(spec().iterate_model(&[vec![0; 640], vec![0; 704]]).is_err());
}

#[test]
fn lanes_match_single_frames() {
    lanes::assert_matches_plain(&spec(), 88, "oqpsk-iterative");
}
