//! Joining the shards of one run.

use super::{Point, Report, index::Index};
use chipwright_base::{Error, Result};

/// Adds up the counts of shards, each given with a name for messages.
///
/// Shards that overlap, or that differ in anything but their share of the frames, are refused.
pub fn merge(shards: &[(String, Report)]) -> Result<Report> {
    let Some(((first, merged), rest)) = shards.split_first() else { return Ok(Report::default()) };
    let mut merged = merged.clone();
    for (at, (name, shard)) in rest.iter().enumerate() {
        let apart = |why: String| {
            Error::input(format!("{first} and {name} belong to different runs"))
                .note(why)
                .help("shards must come from one command that differs only in --shard and --out")
                .help("`chipwright plot` draws separate runs together")
        };
        if shard.points.len() != merged.points.len() {
            let (ours, theirs) = (merged.points.len(), shard.points.len());
            return Err(apart(format!("they have {ours} and {theirs} points")));
        }
        let index = Index::new(&shard.points);
        for (point, beside) in merged.points.iter_mut().zip(&shard.points) {
            let twin = index.find(point).unwrap_or(beside);
            if let Some(why) = difference(point, twin) {
                return Err(apart(why));
            }
            let has = |point: &Point, part| point.plan.shard.parts().binary_search(part).is_ok();
            if let Some(part) = twin.plan.shard.parts().iter().find(|part| has(point, part)) {
                let holds =
                    |(_, other): &&(String, Report)| other.points.iter().any(|p| has(p, part));
                let other = shards[..=at].iter().find(holds).map_or(first, |(name, _)| name);
                let count = twin.plan.shard.count();
                return Err(Error::input(format!(
                    "{other} and {name} overlap: both hold shard {part}/{count}"
                ))
                .note("its frames would count twice"));
            }
            point.counts += twin.counts;
            point.seconds += twin.seconds;
            point.finished &= twin.finished;
            point.plan.shard.join(&twin.plan.shard);
        }
    }
    Ok(merged)
}

/// The first thing that keeps two points from being shards of one.
fn difference(a: &Point, b: &Point) -> Option<String> {
    let facts = |Point { curve, plan, .. }: &Point| {
        [
            ("engines", curve.engine.to_string()),
            ("channels", curve.channel.clone()),
            ("frame lengths", curve.frame_bits.to_string()),
            ("seeds", plan.seed.to_string()),
            ("numbers of shards", plan.shard.count().to_string()),
            ("--max-frames", plan.max_frames.to_string()),
            ("--min-errors", plan.min_errors.to_string()),
        ]
    };
    if let Some(((what, a), (_, b))) = facts(a).into_iter().zip(facts(b)).find(|(a, b)| a != b) {
        return Some(format!("their {what} are {a} and {b}"));
    }
    if !a.curve.same_as(&b.curve) {
        return Some(format!(
            "their codes or parameters differ: {} and {}",
            a.curve.code, b.curve.code
        ));
    }
    (!a.same_as(b)).then(|| format!("only one has a point at Eb/N0 = {} dB", a.ebn0_db))
}
