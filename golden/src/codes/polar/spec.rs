//! A validated polar code, and the shape of its decoder.

use super::{
    Config, Crc, FloatRule, construction,
    precision::{self, MAX_INTERNAL_BITS},
    transform,
};
use crate::{
    Error, Quantiser, Result,
    config::{optional, within},
    params::Arch,
    stream::Payload,
};

/// The longest code, before any repetition.
pub(super) const MAX_LENGTH: usize = 4096;
/// The longest list of a core. The models take up to 32 paths.
pub const MAX_CORE_LIST: usize = 8;

/// A polar code of length 32 to 4,096.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    frozen: Vec<bool>,
    free: Vec<usize>,
    crc: Crc,
    passes: usize,
    list: usize,
    pub(super) quantiser: Quantiser,
    internal_bits: usize,
    metric_bits: usize,
    pub(super) exact: bool,
    arch: Arch,
    lanes: usize,
    clocks_per_frame: Option<usize>,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let (n, crc, arch) = (length(config.n)?, config.crc, config.arch);
        if crc != Crc::NONE && !crc.is_valid() {
            return Err(Error::input(
                "`crc` must have 1 to 32 bits, and a polynomial with the term 1",
            ));
        }
        let frozen = frozen_set(&config)?;
        let free: Vec<usize> = (0..n).filter(|&position| !frozen[position]).collect();
        if free.len() <= crc.width {
            let (count, name) = (free.len(), crc.label());
            return Err(Error::input(format!("{name} leaves no room in {count} free positions")));
        }
        let passes = if config.systematic { systematic_passes(&frozen, &free) } else { 1 };
        let list = power_of_two("list", config.list, 1, 32)?;
        let soft_bits = within("soft_bits", config.soft_bits, 1..=8)?;
        let quantiser = precision::quantiser(soft_bits, &frozen, list);
        let internal_bits =
            optional("internal_bits", config.internal_bits, soft_bits.max(3)..=MAX_INTERNAL_BITS)?
                .unwrap_or_else(|| precision::internal_bits(quantiser, list));
        let full_metric = (soft_bits - 1).max(1) + n.ilog2() as usize;
        if config.metric_bits.is_some() && (list == 1 || arch == Arch::Fast) {
            return Err(Error::input("`metric_bits` needs `list` 2 or more, and `arch` small"));
        }
        let metric_bits =
            optional("metric_bits", config.metric_bits, 4..=full_metric)?.unwrap_or(full_metric);
        let (fewest, usual) = match (arch, list) {
            (Arch::Fast, 1) => (4, 32),
            (Arch::Fast, _) => (1, 8),
            (Arch::Small, _) => (1, 2),
        };
        let most = (n / 2).min(64);
        let lanes = match config.clocks_per_frame {
            Some(clocks) => unrolled_lanes(&config, clocks)?,
            None => power_of_two("lanes", config.lanes.unwrap_or(usual.min(most)), fewest, most)?,
        };
        Ok(Self {
            frozen,
            free,
            crc,
            passes,
            list,
            quantiser: precision::leaving_room(quantiser, list, internal_bits),
            internal_bits,
            metric_bits,
            exact: config.float_rule == FloatRule::Exact,
            arch,
            lanes,
            clocks_per_frame: config.clocks_per_frame,
        })
    }

    /// The length of a codeword.
    pub fn n(&self) -> usize {
        self.frozen.len()
    }

    /// The depth of the tree: log2 of the length.
    pub fn stages(&self) -> usize {
        self.n().ilog2() as usize
    }

    /// The length of a message, without its CRC.
    pub fn info(&self) -> usize {
        self.free.len() - self.crc.width
    }

    /// Whether each position is frozen.
    pub fn frozen(&self) -> &[bool] {
        &self.frozen
    }

    /// The positions of the message and then its CRC, in rising order.
    pub fn free(&self) -> &[usize] {
        &self.free
    }

    /// The check that follows the message.
    pub fn crc(&self) -> Crc {
        self.crc
    }

    /// Whether the message stands in the codeword.
    pub fn systematic(&self) -> bool {
        self.passes > 1
    }

    /// How often the encoder transforms. It clears the frozen positions before each pass.
    pub fn passes(&self) -> usize {
        self.passes
    }

    /// How many paths the decoder keeps.
    pub fn list(&self) -> usize {
        self.list
    }

    /// The width of a soft value at the input.
    pub fn soft_bits(&self) -> usize {
        self.quantiser.bits()
    }

    /// The width of a magnitude at the input. The most negative value is cut to fit.
    pub fn input_magnitude_bits(&self) -> usize {
        (self.soft_bits() - 1).max(1)
    }

    /// The width of a soft value inside the decoder: a sign and a magnitude.
    pub fn internal_bits(&self) -> usize {
        self.internal_bits
    }

    /// The width of a path metric. Unless it was narrowed, it has room for a path that goes against every input.
    pub fn metric_bits(&self) -> usize {
        self.metric_bits
    }

    /// Whether the `size` positions from `first` have a free one.
    pub(super) fn has_free(&self, first: usize, size: usize) -> bool {
        self.frozen()[first..][..size].contains(&false)
    }

    /// Whether the decoder core is the pruned one, which has one path and is not unrolled.
    pub fn pruned(&self) -> bool {
        self.arch == Arch::Fast && self.list == 1 && self.clocks_per_frame.is_none()
    }

    /// Whether it is the fast list decoder, through which several frames take turns.
    pub fn interleaved(&self) -> bool {
        self.arch == Arch::Fast && self.list > 1
    }

    /// If it is unrolled, the clocks in which it takes a frame.
    pub fn clocks_per_frame(&self) -> Option<usize> {
        self.clocks_per_frame
    }

    /// The message bits in a beat of its output.
    pub fn output_lanes(&self) -> usize {
        self.clocks_per_frame.map_or(1, |clocks| self.info().div_ceil(clocks))
    }

    /// How many soft values the core works out in a clock, for each path.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// How many decided bits the semi-parallel core keeps in a row of its memory.
    pub fn block(&self) -> usize {
        self.lanes.max(8)
    }

    /// What a 1 in each free position of `u` adds to the CRC's remainder.
    pub fn crc_columns(&self) -> Vec<u32> {
        let columns = self.crc.columns(self.free.len());
        if !self.systematic() {
            return columns;
        }
        let column = |&row: &usize| {
            let reached = self.free.iter().zip(&columns).filter(|&(&at, _)| at & row == at);
            reached.fold(0, |sum, (_, column)| sum ^ column)
        };
        self.free.iter().map(column).collect()
    }
}

/// `n`, if a codeword can be so long.
pub(super) fn length(n: usize) -> Result<usize> {
    power_of_two("n", n, 32, MAX_LENGTH)
}

pub(super) fn power_of_two(field: &str, value: usize, low: usize, high: usize) -> Result<usize> {
    if (low..=high).contains(&value) && value.is_power_of_two() {
        return Ok(value);
    }
    Err(Error::input(format!("`{field}` must be a power of two from {low} to {high}, not {value}")))
}

/// The values in a beat of the decoder that takes a frame in `clocks`.
fn unrolled_lanes(config: &Config, clocks: usize) -> Result<usize> {
    let lanes = config.n / power_of_two("clocks_per_frame", clocks, 1, 32)?;
    if config.list > 1 {
        return Err(Error::input(
            "`clocks_per_frame` unrolls a decoder of one path, but `list` asks for more",
        )
        .help("for a fast list decoder, give `arch` fast instead"));
    }
    if let Some(given) = config.lanes.filter(|&given| given != lanes) {
        return Err(Error::input(format!(
            "`clocks_per_frame` {clocks} needs {lanes} lanes, but `lanes` is {given}"
        ))
        .help("leave `lanes` out"));
    }
    let bits = config.n * config.soft_bits;
    if bits / clocks > Payload::BITS {
        let (most, least) = (Payload::BITS, bits.div_ceil(Payload::BITS).next_power_of_two());
        return Err(Error::input(format!(
            "a beat would have {} bits, over the limit of {most}",
            bits / clocks
        ))
        .help(format!("give `clocks_per_frame` {least} or more, or lower `soft_bits`")));
    }
    Ok(lanes)
}

fn frozen_set(config: &Config) -> Result<Vec<bool>> {
    let (n, crc) = (config.n, config.crc);
    let info =
        optional("info", config.info, 1..=n.saturating_sub(crc.width)).map_err(
            |error| match crc.width {
                0 => error,
                width => error.note(format!("{} takes {width} of the {n} positions", crc.label())),
            },
        )?;
    let free = info.map(|info| info + crc.width);
    match (&config.frozen, config.design_snr, info) {
        (Some(_), Some(_), _) => {
            Err(Error::input("`frozen` and `design_snr` both choose the frozen positions")
                .help("give one of them"))
        }
        (Some(positions), None, _) => {
            construction::listed(positions, n, free).map_err(|error| error.at("`frozen`"))
        }
        (None, _, None) => Err(Error::input("a polar code needs `info` or `frozen`")),
        (None, _, Some(info)) => {
            let order = ranking(n, config.design_snr, info as f64 / n as f64)?;
            Ok(construction::freeze_first(order.into_iter(), n, info + crc.width))
        }
    }
}

/// The positions of a code of `rate`, least reliable first.
pub(super) fn ranking(n: usize, design_snr: Option<f64>, rate: f64) -> Result<Vec<usize>> {
    match design_snr {
        None => Ok(construction::standard(n)),
        Some(db) if (-10.0..=30.0).contains(&db) => {
            Ok(construction::gaussian(n, 10f64.powf(db / 10.0) * rate))
        }
        Some(db) => {
            Err(Error::input(format!("`design_snr` must be from -10 to 30 (dB), not {db}")))
        }
    }
}

/// The passes after which the free positions hold what they began with.
///
/// On those positions the transform is triangular with a unit diagonal, so its order is a power of
/// two. Sets that follow the positions' reliability need two passes; others need up to 16.
fn systematic_passes(frozen: &[bool], free: &[usize]) -> usize {
    let order = |group: &[usize]| {
        let mut units = vec![0u64; frozen.len()];
        group.iter().enumerate().for_each(|(lane, &position)| units[position] = 1 << lane);
        let (mut word, mut passes) = (units.clone(), 0);
        while passes < 2 || word != units {
            transform(&mut word);
            word.iter_mut().zip(frozen).filter(|(_, frozen)| **frozen).for_each(|(v, _)| *v = 0);
            passes += 1;
        }
        passes
    };
    free.chunks(64).map(order).max().unwrap_or(2)
}
