//! A validated polar code, and the shape of its decoder.

use super::{
    Crc, construction,
    precision::{self, MAX_INTERNAL_BITS},
    transform,
};
use crate::{
    Error, Quantiser, Result,
    params::{Arch, Flag, Params, Preset},
};

/// The parameters of a polar code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Length of a codeword"),
    Flag::value("info", "K", "Message bits in a codeword"),
    Flag::file("frozen", "Frozen positions, counted from 0 [default: by 5G's order]"),
    Flag::value("design-snr", "DB", "Freeze by Gaussian approximation at this Eb/N0"),
    Flag::switch("systematic", "Put the message in the codeword's free positions"),
    Flag::value("list", "L", "Paths that the decoder keeps: 1, 2, 4 or 8"),
    Flag::value("crc", "NAME", "CRC after the message: crc6, crc8, crc11, crc16, crc24a, b or c"),
    Quantiser::FLAG,
    Flag::value("internal-bits", "W", "Width of a soft value inside the decoder, up to 16"),
    Flag::value("float-rule", "min-sum|exact", "How the float engine combines two soft values"),
    Arch::FLAG,
    Flag::value("lanes", "P", "Soft values that the decoder works out in a clock"),
];

/// The named polar codes.
pub const PRESETS: &[Preset] = &[Preset {
    name: "polar-256-64",
    summary: "Miclea's rate-1/4 polar code for ultra-narrowband links, in 5G's order",
    params: || Params::default().with("n", 256).with("info", 64),
}];

/// A polar code of length 32 to 1,024.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    frozen: Vec<bool>,
    free: Vec<usize>,
    crc: Crc,
    passes: usize,
    list: usize,
    pub(super) quantiser: Quantiser,
    internal_bits: usize,
    pub(super) exact: bool,
    arch: Arch,
    lanes: usize,
}

impl Spec {
    /// Validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let n = power_of_two(params, "n", 32, 1024)?.ok_or_else(|| missing("n"))?;
        let crc = Crc::from_params(params)?;
        let frozen = frozen_set(params, n, crc)?;
        let free: Vec<usize> = (0..n).filter(|&position| !frozen[position]).collect();
        if free.len() <= crc.width {
            let (count, name) = (free.len(), crc.name);
            return Err(Error::input(format!("{name} leaves no room in {count} free positions")));
        }
        let passes =
            if params.switch("systematic")? { systematic_passes(&frozen, &free) } else { 1 };
        let list = power_of_two(params, "list", 1, 8)?.unwrap_or(1);
        let soft_bits = Quantiser::bits_from(params, 5)?;
        let quantiser = precision::quantiser(soft_bits, &frozen, list);
        let internal_bits = params
            .number("internal-bits", soft_bits.max(3)..=MAX_INTERNAL_BITS)?
            .unwrap_or_else(|| precision::internal_bits(quantiser, list));
        let exact = params.choice("float-rule", &[("min-sum", false), ("exact", true)])?;
        let arch = Arch::from_params(params, Arch::Small)?;
        let (fewest, usual) = match (arch, list) {
            (Arch::Fast, 1) => (4, 32),
            (Arch::Fast, _) => (1, 8),
            (Arch::Small, _) => (1, 2),
        };
        let most = (n / 2).min(64);
        Ok(Self {
            frozen,
            free,
            crc,
            passes,
            list,
            quantiser: precision::leaving_room(quantiser, list, internal_bits),
            internal_bits,
            exact: exact.unwrap_or(false),
            arch,
            lanes: power_of_two(params, "lanes", fewest, most)?.unwrap_or(usual.min(most)),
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

    /// The width of a path metric. It has room for a path that goes against every input.
    pub fn metric_bits(&self) -> usize {
        self.input_magnitude_bits() + self.stages()
    }

    /// Whether the decoder core is the pruned one. A list core is always semi-parallel.
    pub fn pruned(&self) -> bool {
        self.arch == Arch::Fast && self.list == 1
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

fn missing(flag: &str) -> Error {
    Error::input(format!("a polar code needs --{flag}"))
        .help("give both lengths, as in --n 256 --info 64, or use --code polar-256-64")
}

fn power_of_two(params: &Params, name: &str, low: usize, high: usize) -> Result<Option<usize>> {
    match params.number(name, low..=high) {
        Ok(number) if number.is_none_or(usize::is_power_of_two) => Ok(number),
        _ => Err(Error::input(format!(
            "--{name} must be a power of two from {low} to {high}, not {:?}",
            params.text(name).unwrap_or_default()
        ))),
    }
}

fn frozen_set(params: &Params, n: usize, crc: Crc) -> Result<Vec<bool>> {
    let info = params.number("info", 1..=n - crc.width).map_err(|error| match crc.width {
        0 => error,
        width => error.note(format!("{} takes {width} of the {n} positions", crc.name)),
    })?;
    let free = info.map(|info| info + crc.width);
    match (params.text("frozen"), params.text("design-snr"), info) {
        (Some(_), Some(_), _) => {
            Err(Error::input("--frozen and --design-snr both choose the frozen positions")
                .help("give one of them"))
        }
        (Some(file), None, _) => {
            construction::listed(file, n, free).map_err(|error| error.at("--frozen"))
        }
        (None, _, None) => Err(missing("info")),
        (None, None, Some(info)) => Ok(construction::standard(n, info + crc.width)),
        (None, Some(text), Some(info)) => {
            let db = text.trim().parse().ok().filter(|db: &f64| (-10.0..=30.0).contains(db));
            let db = db.ok_or_else(|| {
                Error::input(format!("--design-snr must be from -10 to 30 (dB), not {text:?}"))
            })?;
            let esn0 = 10f64.powf(db / 10.0) * info as f64 / n as f64;
            Ok(construction::gaussian(n, info + crc.width, esn0))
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
