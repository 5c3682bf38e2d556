//! Gain control, the phase search and markers, as models and as cores.

#[path = "../common/mod.rs"]
mod common;
mod gain;
mod marker;
mod search;

use chipwright_catalog::Selection;
use chipwright_cosim::Script;
use chipwright_golden::{Rng, bits};
use common::request;
use rand::Rng as _;
use rand_distr::StandardNormal;

fn select(words: &str) -> Selection {
    request(words).select().unwrap()
}

/// Channel bits as values of ±1, in noise of standard deviation `sigma`.
fn received(sent: &[u8], sigma: f32, rng: &mut Rng) -> Vec<f32> {
    let value = |&bit: &u8| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
    sent.iter().map(value).collect()
}

fn noise(count: usize, rng: &mut Rng) -> Vec<f32> {
    (0..count).map(|_| rng.sample(StandardNormal)).collect()
}

/// Values as a demodulator's bytes, with a clean symbol of size `level`.
fn bytes(soft: &[f32], level: f32) -> Vec<i8> {
    soft.iter().map(|value| (value * level).round() as i8).collect()
}

/// Holds a core's Verilog to its cycle model.
fn passes(words: &str, core: &str, rounds: usize) {
    common::passes(&request(words).core(core).unwrap(), rounds * Script::ROUND, 2);
}

fn refused(words: &str, complaint: &str) {
    let error = request(words).select().err().expect(words).to_string();
    assert!(error.contains(complaint), "{words}: {error}");
}
