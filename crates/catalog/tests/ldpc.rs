//! The LDPC cores, on matrices that no preset has.

mod common;

use chipwright_catalog::{Request, Selection};
use chipwright_cosim::Script;
use chipwright_golden::{
    Rng,
    codes::ldpc::{Config, Matrix, PRESETS},
};
use rand::{Rng as _, SeedableRng, seq::index};

/// Random circulants. If it is `encodable`, its last columns are a staircase, so that the message
/// fills whole blocks.
fn random(rows: usize, columns: usize, z: usize, encodable: bool, seed: u64) -> Config {
    let rng = &mut Rng::seed_from_u64(seed);
    let free = if encodable { columns - rows } else { columns };
    let row = |row: usize| {
        let mut cells = vec!["-".to_owned(); columns];
        let weight = rng.random_range(2..=free.min(7));
        let mut used = index::sample(rng, free, weight).into_vec();
        used.extend((free + row.saturating_sub(1)..=free + row).filter(|_| encodable));
        used.into_iter().for_each(|at| cells[at] = rng.random_range(0..z).to_string());
        cells.join(" ") + "\n"
    };
    let mut config =
        Config::new(Matrix::from_base_matrix(&String::from_iter((0..rows).map(row)), z).unwrap());
    config.iterations = 6;
    config
}

fn passes_the_suite(core: &str, code: &Selection, frames: usize) {
    common::passes(&code.core(core).unwrap(), frames, 7);
}

#[test]
fn both_cores_pass_the_suite_with_scattered_parity_bits() {
    let mut plain = random(20, 45, 1, false, 1);
    (plain.soft_bits, plain.iterations) = (1, 1);
    let mut dependent =
        Config::new(Matrix::from_base_matrix("0 0 0 0 0\n0 1 2 3 4\n0 2 4 6 1", 7).unwrap());
    (dependent.soft_bits, dependent.early_stop, dependent.iterations) = (8, false, 3);
    for config in [plain, dependent] {
        for core in ["encoder", "decoder"] {
            passes_the_suite(core, &Selection::of(&config).unwrap(), 48);
        }
    }
}

#[test]
fn both_cores_pass_the_suite_with_punctured_circulants() {
    let mut config = random(4, 9, 6, true, 2);
    (config.punctured, config.lanes, config.soft_bits) = (6, Some(2), 3);
    passes_the_suite("decoder", &Selection::of(&config).unwrap(), 48);
    (config.lanes, config.early_stop, config.soft_bits) = (Some(6), false, 6);
    passes_the_suite("decoder", &Selection::of(&config).unwrap(), 48);
    (config.punctured, config.lanes) = (8, None);
    passes_the_suite("encoder", &Selection::of(&config).unwrap(), 48);
}

#[test]
#[ignore = "compiles 80 cores"]
fn sweep_ldpc_cores_pass_the_suite_for_random_matrices_and_every_preset() {
    for seed in 0..20 {
        let rng = &mut Rng::seed_from_u64(seed);
        let (rows, z) = (rng.random_range(1..6), rng.random_range(1..=20));
        let mut config = random(rows, rows + rng.random_range(2..8), z, seed % 4 > 0, seed);
        (config.soft_bits, config.early_stop) = (rng.random_range(1..=8), rng.random());
        config.lanes =
            (seed % 4 > 0).then(|| (rng.random_range(1..=z)..=z).find(|it| z % it == 0).unwrap());
        for core in ["encoder", "decoder"] {
            passes_the_suite(core, &Selection::of(&config).unwrap(), 48);
        }
    }
    for preset in PRESETS {
        for core in ["encoder", "decoder"] {
            passes_the_suite(core, &Request::named(preset.name).select().unwrap(), Script::ROUND);
        }
    }
}

#[test]
fn a_first_bit_that_can_only_be_zero_is_refused() {
    let matrix = "0 0 -1 -1 -1 -1\n-1 0 0 -1 -1 -1\n0 0 0 -1 -1 -1\n-1 -1 -1 0 0 0";
    let stage = Request::named("ldpc").with("base-matrix", matrix).with("circulant", 1);
    let error = Selection::new(stage.family().unwrap(), stage.flags).err().unwrap();
    assert!(error.to_string().contains("first bit to 0"), "{error}");
}
