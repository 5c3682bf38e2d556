//! A validated LDPC code, and the shape of its decoder.

use super::{
    Config, Matrix,
    generator::Generator,
    layers::{self, Read},
};
use crate::{
    Error, Quantiser, Result, bits, codes::bound::Bound, config::within, params::Arch,
    stream::Payload,
};
use std::sync::Arc;

/// A small core has the fewest lanes with which a pass is no more reads than this, which keeps its
/// program within a few block RAMs.
const SMALL_READS: usize = 1900;
/// The most lanes that a fast core has unless it is asked for more.
const FAST_LANES: usize = 48;
/// The narrowest soft value that the decoder works with. Narrower inputs are shifted up to it.
const WORKING_BITS: usize = 5;

/// A low-density parity-check code.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    matrix: Matrix,
    pub(super) generator: Arc<Generator>,
    punctured: usize,
    iterations: usize,
    early_stop: bool,
    pub(super) quantiser: Quantiser,
    lanes: usize,
    layers: Arc<[Vec<Read>]>,
    pub(super) shortest_pass: usize,
    /// The matrix's rows, in the order of the layers.
    pub(super) checks: Arc<[Vec<usize>]>,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let iterations = within("iterations", config.iterations, 1..=255)?;
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let (matrix, generator) = (&config.matrix, Generator::new(&config.matrix));
        if generator.message.first().is_some_and(|&first| first > 0) {
            return Err(Error::input("the checks force a codeword's first bit to 0")
                .help("delete that column, which can carry nothing"));
        }
        let after_message = generator.message.last().map_or(0, |last| matrix.columns() - 1 - last);
        let punctured = within("punctured", config.punctured, 0..=after_message)
            .map_err(|error| error.note("only parity bits after the message can be left out"))?;
        let lanes = lanes(&config, &generator)?;
        let mut layers = layers::cut(matrix, lanes).unwrap_or_default();
        let shortest_pass =
            layers::order(&mut layers, matrix.columns() / lanes, layers::latency(lanes));
        let (rows, z) = (matrix.checks(), matrix.circulant());
        let layered = |row: usize| row - row % z + row % z / lanes + row % lanes * (z / lanes);
        let checks = (0..rows.len()).map(|row| rows[layered(row)].clone()).collect();
        Ok(Self {
            quantiser: quantiser(soft_bits, generator.message.len(), matrix.columns() - punctured),
            generator: Arc::new(generator),
            punctured,
            iterations,
            early_stop: config.early_stop,
            lanes,
            layers: layers.into(),
            shortest_pass,
            checks,
            matrix: config.matrix,
        })
    }

    /// The parity checks.
    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    /// The length of a codeword as it is sent.
    pub fn n(&self) -> usize {
        self.matrix.columns() - self.punctured
    }

    /// The length of a message.
    pub fn info(&self) -> usize {
        self.message_positions().len()
    }

    /// Where the message stands in the codeword, in rising order.
    pub fn message_positions(&self) -> &[usize] {
        &self.generator.message
    }

    /// Which parity bits, in the codeword's order, the message bit at `position` is added to.
    pub fn parity_of(&self, position: usize) -> Vec<bool> {
        self.generator.column(position)
    }

    /// The size of the circulants that the generator is made of: the matrix's if the message fills whole
    /// blocks, and otherwise 1.
    pub fn generator_circulant(&self) -> usize {
        generator_circulant(&self.matrix, &self.generator)
    }

    /// The most iterations.
    pub fn iterations(&self) -> usize {
        self.iterations
    }

    /// Whether the decoder stops once it has a codeword.
    pub fn early_stop(&self) -> bool {
        self.early_stop
    }

    /// How many checks the core works on at once.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// The beats that the core regroups at a time, between the frame's order and its words.
    pub fn stride(&self) -> usize {
        if self.lanes == 1 { 1 } else { self.matrix.circulant() / self.lanes }
    }

    /// The layers, each with its words in the order in which the core reads them.
    pub fn layers(&self) -> &[Vec<Read>] {
        &self.layers
    }

    /// The width of a soft value at the input.
    pub fn soft_bits(&self) -> usize {
        self.quantiser.bits()
    }

    /// The width of what a check tells a bit, with its sign.
    pub fn message_bits(&self) -> usize {
        self.soft_bits().max(WORKING_BITS)
    }

    /// By how many places an input is shifted up. A hard decision is ±1 before that.
    pub fn input_shift(&self) -> usize {
        if self.soft_bits() == 1 { 2 } else { self.message_bits() - self.soft_bits() }
    }

    /// What is taken off each magnitude: about half a unit of log-likelihood ratio.
    pub fn offset(&self) -> usize {
        1 << (self.message_bits() - WORKING_BITS)
    }

    /// The largest magnitude that a check takes in, before the offset.
    pub fn largest_magnitude(&self) -> usize {
        (1 << (self.message_bits() - 1)) - 1
    }

    /// The width of a bit's total. It holds the input and all that its checks can add, so it never
    /// saturates, and taking a check's old message off it is exact.
    pub fn total_bits(&self) -> usize {
        let top = self.largest_magnitude();
        1 + bits::width_of(top + 1 + self.matrix.heaviest_column() * (top - self.offset()))
    }
}

fn generator_circulant(matrix: &Matrix, generator: &Generator) -> usize {
    let z = matrix.circulant();
    let whole = |block: &[usize]| {
        block[0].is_multiple_of(z) && block.get(z - 1) == Some(&(block[0] + z - 1))
    };
    if generator.message.chunks(z).all(whole) { z } else { 1 }
}

fn lanes(config: &Config, generator: &Generator) -> Result<usize> {
    let (matrix, z) = (&config.matrix, config.matrix.circulant());
    let in_blocks =
        generator_circulant(matrix, generator) == z && config.punctured.is_multiple_of(z);
    let suits = |&lanes: &usize| {
        in_blocks
            && z.is_multiple_of(lanes)
            && lanes * config.soft_bits <= Payload::BITS
            && layers::cut(matrix, lanes).is_some()
    };
    let legal: Vec<usize> = [1].into_iter().chain((2..=z).filter(suits)).collect();
    let mut usual = legal.iter().copied().filter(|&lanes| lanes <= FAST_LANES);
    match (config.lanes, config.arch) {
        (Some(lanes), _) if legal.contains(&lanes) => Ok(lanes),
        (Some(_), _) => {
            let listed = Vec::from_iter(legal.iter().map(usize::to_string)).join(", ");
            Err(Error::input(format!("`lanes` must be one of {listed} for this matrix")).note(match z {
                1 => "it is not made of circulants".to_owned(),
                _ if !in_blocks => "its message or its punctured bits do not fill whole circulants".to_owned(),
                _ => format!("lanes divide the circulants' size, {z}, and work on checks that share no bit"),
            }))
        }
        (None, Arch::Fast) => Ok(usual.next_back().unwrap_or(1)),
        (None, Arch::Small) => {
            let enough = usual.clone().find(|lanes| matrix.ones() / lanes <= SMALL_READS);
            Ok(enough.or(usual.next_back()).unwrap_or(1))
        }
    }
}

/// The scale for the noise in which such a code loses a frame in a hundred: 1 dB from the bound.
fn quantiser(soft_bits: usize, info: usize, n: usize) -> Quantiser {
    /// The log-likelihood ratio of the largest input. A code of high rate would else get coarse steps.
    const LARGEST_RATIO: f32 = 8.6;
    let bound = Bound::new(info, n);
    let sigma = bound.noise(bound.ebn0_db(0.01).clamp(-1.0, 8.0) + 1.0) as f32;
    let narrow = Quantiser::for_noise(soft_bits.min(WORKING_BITS), sigma);
    let least = f32::from(*narrow.range().end()) / (LARGEST_RATIO * sigma * sigma / 2.0);
    let finer = (1 << soft_bits.saturating_sub(WORKING_BITS)) as f32;
    Quantiser::for_noise(soft_bits, sigma).scaled(narrow.scale().max(least) * finer)
}
