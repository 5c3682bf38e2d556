//! The search behind the table: the largest free distance, and then the fewest wrong bits near it.

use crate::{
    Rng,
    codes::conv::{Puncture, Trellis, distance, notation},
};
use rand::{Rng as _, SeedableRng};
use rayon::prelude::*;

/// How much less a path counts for each further channel bit in which it differs.
const STEP: f64 = 1.0 / 4096.0;
/// The inputs up to this length bound a code's cost from below, which rules most codes out quickly.
const SHORT: usize = 9;
const STARTS: u64 = 60;

/// The wrong bits of the paths within 2 of the free distance, each weighed by its distance. A code that
/// is catastrophic, or plainly costs over `limit`, has none.
fn cost(k: usize, generators: &[usize], puncture: &Puncture, limit: f64) -> Option<(f64, usize)> {
    let trellis = Trellis::new(k, generators.to_vec(), None, 0);
    distance::refuse_catastrophic(&trellis, puncture).ok()?;
    let free = distance::free_distance(&trellis, puncture);
    if STEP.powi(free as i32) > limit {
        return None;
    }
    let (states, columns, width) = (trellis.states(), puncture.columns(), free + 3);
    let mut total = 0.0;
    for start in 0..columns.len() {
        // For each state and distance so far: the paths, and their wrong bits.
        let mut open = std::collections::BTreeMap::from([((0, 0), (1.0, 0.0))]);
        for &column in columns.iter().cycle().skip(start) {
            for ((state, far), (paths, wrong)) in std::mem::take(&mut open) {
                for register in [state, state | states].into_iter().filter(|&it| it != 0) {
                    let far =
                        far + (trellis.linear_label(register) as u8 & column).count_ones() as usize;
                    let wrong = wrong + paths * f64::from(trellis.message_bit(register));
                    if far < width && register == 1 {
                        total += wrong * STEP.powi(far as i32);
                    } else if far < width {
                        let sum = open.entry((register >> 1, far)).or_insert((0.0, 0.0));
                        *sum = (sum.0 + paths, sum.1 + wrong);
                    }
                }
            }
            if open.is_empty() || total > limit {
                break;
            }
        }
    }
    (total < limit).then_some((total, free))
}

/// From each of some random codes, replaces one generator at a time by the best, until none helps.
fn generators(k: usize, outputs: usize) -> (Vec<usize>, usize) {
    let choices: Vec<usize> = (1 << (k - 1)..1 << k).filter(|taps| taps & 1 == 1).collect();
    let inputs: Vec<usize> = (1..1 << SHORT).step_by(2).collect();
    let weights = |taps: &usize| {
        let product = |input: &usize| {
            (0..SHORT).filter(|i| input >> i & 1 == 1).fold(0, |sum, i| sum ^ taps << i)
        };
        Vec::from_iter(inputs.iter().map(|input| STEP.powi(product(input).count_ones() as i32)))
    };
    let (weights, whole) = (Vec::from_iter(choices.iter().map(weights)), Puncture::none(outputs));
    let taps = |picks: &[usize]| Vec::from_iter(picks.iter().map(|&pick| choices[pick]));
    let descend = |seed: u64| {
        let rng = &mut Rng::seed_from_u64(seed);
        let mut picks = Vec::from_iter((0..outputs).map(|_| rng.random_range(0..choices.len())));
        let (mut best, mut idle) = ((f64::INFINITY, 0), 0);
        for place in (0..outputs).cycle() {
            let others = |input: usize| -> f64 {
                let others =
                    (0..outputs).filter(|&it| it != place).map(|it| weights[picks[it]][input]);
                f64::from(inputs[input].count_ones()) * others.product::<f64>()
            };
            let others: Vec<f64> = (0..inputs.len()).map(others).collect();
            let floor = |own: &Vec<f64>| own.iter().zip(&others).map(|(a, b)| a * b).sum::<f64>();
            let mut ranked: Vec<(f64, usize)> = weights.iter().map(floor).zip(0..).collect();
            ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
            idle += 1;
            for (floor, pick) in ranked {
                let mut tried = picks.clone();
                tried[place] = pick;
                let found =
                    (floor < best.0).then(|| cost(k, &taps(&tried), &whole, best.0)).flatten();
                if let Some(better) = found {
                    (best, picks, idle) = (better, tried, 0);
                }
            }
            if idle >= outputs {
                break;
            }
        }
        (best, taps(&picks))
    };
    let ((_, free), mut found) =
        (0..STARTS).map(descend).min_by(|a, b| a.0.0.total_cmp(&b.0.0)).unwrap();
    found.sort_unstable();
    (found, free)
}

/// The best of all patterns that send `steps + 1` bits of a code with two generators, both in the first step.
fn pattern(k: usize, generators: &[usize], steps: usize) -> Option<((f64, usize), Puncture)> {
    let mut best: Option<((f64, usize), Puncture)> = None;
    for choice in 0..1_usize << (steps - 1) {
        let row = |output: usize| {
            Vec::from_iter(
                (0..steps).map(|step| u8::from(step == 0 || choice >> (step - 1) & 1 == output)),
            )
        };
        let puncture = Puncture::new(&[row(0), row(1)]).unwrap();
        let limit = best.as_ref().map_or(f64::INFINITY, |it| it.0.0);
        best = cost(k, generators, &puncture, limit).map(|cost| (cost, puncture)).or(best);
    }
    best
}

/// A code and its mirror image are equally good. This is the image, if that is the one in wide use.
fn mirror(k: usize, generators: &[usize]) -> Option<Vec<usize>> {
    notation::reversal_warning(&Trellis::new(k, generators.to_vec(), None, 0))?;
    Some(generators.iter().map(|&taps| notation::reversed(taps, k)).collect())
}

/// The rows for one constraint length. A punctured code comes from the best code of rate 1/2, or from
/// that with one generator changed in one tap, since the best before puncturing may be poor after it.
fn rows(k: usize) -> String {
    let found = Vec::from_iter((2..=8).map(|outputs| generators(k, outputs)));
    let mut rows = String::new();
    for (taps, free) in &found {
        let mut taps = mirror(k, taps).unwrap_or(taps.clone());
        taps.sort_unstable();
        rows += &format!("{k} 1/{} {free} {}\n", taps.len(), notation::octal(&taps));
    }
    let half = &found[0].0;
    let changed = |(place, tap): (usize, usize)| {
        let mut taps = half.clone();
        taps[place] ^= 1 << tap;
        taps
    };
    let near = (0..2).flat_map(|place| (1..k - 1).map(move |tap| (place, tap))).map(changed);
    let mothers: Vec<Vec<usize>> = [half.clone()].into_iter().chain(near).collect();
    for steps in 2..=7 {
        let all = mothers.iter().filter_map(|taps| Some((pattern(k, taps, steps)?, taps)));
        let (((_, free), puncture), taps) = all.min_by(|a, b| a.0.0.0.total_cmp(&b.0.0.0)).unwrap();
        let backwards = |row: &str| String::from_iter(row.chars().rev());
        let (taps, pattern) = match (mirror(k, taps), puncture.to_string()) {
            (Some(taps), rows) => (taps, Vec::from_iter(rows.split(',').map(backwards)).join(",")),
            (None, rows) => (taps.clone(), rows),
        };
        rows += &format!("{k} {steps}/{} {free} {} {pattern}\n", steps + 1, notation::octal(&taps));
    }
    rows
}

/// The whole table.
pub(super) fn table() -> String {
    Vec::from_iter(notation::K).into_par_iter().with_max_len(1).map(rows).collect()
}
