//! The best known generators for each constraint length and rate.
//!
//! A seeded search wrote `generators.txt`. A row has K, the rate, the free distance, the generators,
//! and the puncturing pattern if there is one.

#[cfg(test)]
mod search;

use crate::{Error, Result};
use chipwright_base::text;

const TABLE: &str = include_str!("generators.txt");

/// The generators and the pattern, as `--poly` and `--puncture` take them.
pub(super) fn look_up(k: usize, rate: &str) -> Result<(&'static str, Option<&'static str>)> {
    let rows = TABLE.lines().map(|row| Vec::from_iter(row.split(' ')));
    let mut rows = rows.filter(|row| row[0] == k.to_string());
    let is_asked = |listed: &str| {
        text::ratio(listed).zip(text::ratio(rate)).is_some_and(|(a, b)| (a - b).abs() < 5e-4)
    };
    let row = rows.find(|row| is_asked(row[1])).ok_or_else(|| {
        Error::input(format!(
            "--code-rate {:?} is not among the searched rates",
            text::excerpt(rate)
        ))
        .note("they are 1/2 to 1/8, and 2/3, 3/4, 4/5, 5/6, 6/7 and 7/8")
    })?;
    Ok((row[3], row.get(4).copied()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{codes::conv::Spec, params::Params};

    /// From K = 3 up. Those of rate 1/n are Odenwalder's, Larsen's, and Daut, Modestino and Wismer's.
    /// The punctured ones are those of Yasuda, Kashiki and Hirata.
    const PUBLISHED: [(&str, &[usize]); 10] = [
        ("1/2", &[5, 6, 7, 8, 10, 10, 12, 12, 14]),
        ("1/3", &[8, 10, 12, 13, 15, 16, 18, 20, 22]),
        ("1/4", &[10, 13, 16, 18, 20, 22, 24, 27, 29]),
        ("1/5", &[13, 16, 20, 22, 25, 28]),
        ("1/6", &[16, 20, 24, 27, 30, 34]),
        ("1/7", &[18, 23, 28, 32, 36, 40]),
        ("1/8", &[21, 26, 32, 36, 40, 45]),
        ("2/3", &[3, 4, 4, 6, 6, 7, 7]),
        ("3/4", &[3, 4, 3, 4, 5, 6, 6]),
        ("7/8", &[2, 2, 3, 3, 3, 4, 4]),
    ];

    fn free_distance(k: usize, rate: &str) -> usize {
        let spec =
            Spec::from_params(&Params::default().with("k", k).with("code-rate", rate)).unwrap();
        let (message, channel) = spec.puncture().rate();
        assert_eq!(text::ratio(rate), Some(message as f64 / channel as f64));
        super::super::distance::free_distance(spec.trellis(), spec.puncture())
    }

    #[test]
    fn every_code_has_its_listed_distance_and_none_is_under_the_published_one() {
        assert_eq!(TABLE.lines().count(), 9 * 13);
        for row in TABLE.lines().map(|row| Vec::from_iter(row.split(' '))) {
            assert_eq!(free_distance(row[0].parse().unwrap(), row[1]).to_string(), row[2]);
        }
        for (rate, distances) in PUBLISHED {
            for (k, &published) in (3..).zip(distances) {
                assert!(free_distance(k, rate) >= published, "K={k}, rate {rate}");
            }
        }
    }

    #[test]
    #[ignore = "searches for minutes; with CHIPWRIGHT_REGENERATE set, it rewrites the table"]
    fn sweep_the_search_finds_the_listed_generators() {
        let table = search::table();
        match std::env::var_os("CHIPWRIGHT_REGENERATE") {
            Some(_) => std::fs::write("src/codes/conv/best/generators.txt", table).unwrap(),
            None => assert_eq!(table, TABLE),
        }
    }
}
