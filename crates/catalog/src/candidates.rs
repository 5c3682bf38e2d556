//! The codes of every family that could carry a message at some rate.

use crate::{FAMILIES, Instance, Request};

/// How far a code's rate may be from the one asked for, and its message from the one to carry.
const TOLERANCE: f64 = 0.08;

/// A decoder that could do the job.
#[derive(Clone)]
#[non_exhaustive]
pub struct Candidate {
    /// Its core.
    pub core: Instance,
    /// The code and the precision, without the flags that only trade area for speed.
    pub code: Request,
    /// The length of its message, which padding may make longer than was asked.
    pub info_bits: usize,
    /// The channel bits that carry it.
    pub coded_bits: usize,
}

/// Flags that change no decoded bit, or next to none.
type Speed = &'static [(&'static str, &'static str)];

const SMALL: Speed = &[("arch", "small")];
const FAST: Speed = &[("arch", "fast")];

/// Each family's codes for `bits` in about `coded` bits, with their cores from small to fast.
fn offers(bits: usize, coded: usize) -> Vec<(Request, Vec<Speed>)> {
    let mut all = Vec::new();
    let rates = (2..=8).map(|n| (1, n)).chain((2..=7).map(|k| (k, k + 1)));
    let distance = |(k, n): (usize, usize)| (bits * n * 840 / k).abs_diff(coded * 840);
    let (k, n) = rates.min_by_key(|&rate| distance(rate)).unwrap_or((1, 2));
    for constraint in [5, 7, 9, 11] {
        let code =
            Request::named("conv").with("k", constraint).with("code-rate", format!("{k}/{n}"));
        // A tail costs a long frame next to nothing.
        let code = match bits {
            ..=1024 => code
                .with("termination", "tail-biting")
                .with("max-frame-bits", bits.next_multiple_of(k)),
            _ => code,
        };
        all.push((code, vec![SMALL, &[("butterflies", "4")], &[("butterflies", "16")], FAST]));
    }
    let polar = Request::named("polar").with("n", coded).with("info", bits);
    all.push((polar.clone(), vec![SMALL, &[("arch", "fast"), ("lanes", "8")], FAST]));
    for (list, crc) in [(2, "crc6"), (4, "crc8"), (8, "crc11")] {
        all.push((
            polar.clone().with("list", list).with("crc", crc),
            vec![&[("lanes", "1")], SMALL, FAST],
        ));
    }
    // Comparing metrics takes most of a list's logic, and the right path's metric stays small.
    let metric_bits =
        coded.next_power_of_two().ilog2().max(7) - 1 - u32::from(5 * bits > 2 * coded);
    let narrow = polar
        .with("list", 4)
        .with("crc", "crc8")
        .with("soft-bits", 4)
        .with("metric-bits", metric_bits);
    all.push((narrow, vec![&[("lanes", "1")], SMALL]));
    let bch = |t: usize| {
        Request::named("bch")
            .with("n", coded - usize::from(coded.is_power_of_two()))
            .with("correct", t)
    };
    let holds = |code: &Request| code.select().is_ok_and(|it| it.code.default_frame_bits() >= bits);
    all.extend((1..=64).map(bch).take_while(holds).last().map(|code| (code, vec![SMALL, FAST])));
    all.push((
        Request::named("rs").with("n", coded / 8).with("info", bits.div_ceil(8)),
        vec![SMALL, FAST],
    ));
    for family in FAMILIES.iter().filter(|family| ["block", "ldpc"].contains(&family.name)) {
        all.extend(
            family.presets.iter().map(|preset| (Request::named(preset.name), vec![SMALL, FAST])),
        );
    }
    all
}

/// For each code that carries `bits` at about `rate`, its decoders from the smallest to the fastest.
pub fn candidates(bits: usize, rate: f64) -> Vec<Vec<Candidate>> {
    let candidate = |code: &Request, speed: Speed| {
        let request = speed.iter().fold(code.clone(), |it, (flag, value)| it.with(flag, value));
        let selection = request.select().ok()?;
        let info_bits = selection.code.padded_bits(bits);
        let coded_bits = selection.code.coded_bits(info_bits).ok()?;
        let suits = |ratio: f64| (ratio - 1.0).abs() <= TOLERANCE;
        (suits(info_bits as f64 / bits as f64) && suits(bits as f64 / coded_bits as f64 / rate))
            .then_some(())?;
        Some(Candidate {
            core: selection.core("decoder").ok()?,
            code: code.clone(),
            info_bits,
            coded_bits,
        })
    };
    let offers = offers(bits, (bits as f64 / rate).round() as usize).into_iter();
    let cores = offers
        .map(|(code, speeds)| Vec::from_iter(speeds.iter().filter_map(|it| candidate(&code, it))));
    cores.filter(|cores| !cores.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_family_offers_a_code_for_128_bits_at_half_rate() {
        let families = |bits, rate| {
            let mut names = Vec::from_iter(
                candidates(bits, rate).iter().map(|it| it[0].core.selection().family.name),
            );
            names.dedup();
            names
        };
        assert_eq!(families(128, 0.5)[..4], ["conv", "polar", "bch", "rs"]);
        assert!(families(128, 0.5).contains(&"ldpc"));
        assert!(families(100, 1.0 / 3.0).contains(&"polar"));
    }
}
