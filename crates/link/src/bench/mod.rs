//! The speed of a code's software decoders, and of other people's on the same frames.
//!
//! Decoders take short turns, round after round, and each one's quickest batch counts. So a busy
//! spell of the machine favours none of them.

mod batch;
mod libfec_rs;
mod library;
mod ours;
mod peers;
mod stream;
mod tally;
mod team;

pub use tally::{Tally, Wrong, tally_at};

use crate::{Plan, Report, Setup, Shard, Sweep, snr::Snr};
use batch::{Batch, Contestant, EBN0_DB};
use chipwright_base::{Error, Result};
use chipwright_golden::codes::lanes::{LANES, Simd};
use serde::Serialize;
use std::{
    fmt,
    num::NonZero,
    time::{Duration, Instant},
};
use stream::Stream;

/// The bits of the stream that is timed, at least, so that its start costs little.
const STREAM_BITS: usize = 1 << 23;
const ONE_BY_ONE: &str = "model, a frame at a time";
const TURN: Duration = Duration::from_millis(20);

/// One decoder at its best.
#[derive(Debug, Serialize)]
pub struct Speed {
    /// What ran.
    pub decoder: String,
    /// On how many threads.
    pub threads: usize,
    /// Millions of payload bits in a second.
    pub mbps: f64,
    /// How many of the 64 frames it got wrong. A whole simulation draws its own frames.
    pub wrong_frames: Option<usize>,
}

/// The results of a benchmark.
#[derive(Debug, Serialize)]
pub struct Speeds {
    /// The code's name.
    pub code: String,
    /// Payload bits in a frame.
    pub frame_bits: usize,
    /// The first is the `model` decoder on one thread, taking and giving ordinary frames.
    pub decoders: Vec<Speed>,
    /// The model's speed over VOLK's, when it has soft values as wide as VOLK's.
    pub over_volk: Option<f64>,
    /// Its speed on several threads, over that on one.
    pub thread_scaling: f64,
    /// The peers that could not be loaded, and why.
    pub missing: Vec<String>,
}

/// One of our decoders beside a peer.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Ratio {
    /// Our decoder's row.
    pub decoder: String,
    /// The peer's.
    pub peer: String,
    /// Our speed over the peer's.
    pub times: f64,
}

/// The results of a benchmark at some noise.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// Every decoder's.
    #[serde(flatten)]
    pub speeds: Speeds,
    /// The frames' Eb/N0.
    pub ebn0_db: f64,
    /// Each way to run the model on one thread, beside the fastest peer.
    pub ratios: Vec<Ratio>,
}

/// A row of the results, and its turn, which returns the time of a batch on each of its threads.
struct Entry<'a> {
    speed: Speed,
    turn: Box<dyn FnMut() -> Result<Duration> + 'a>,
}

impl<'a> Entry<'a> {
    /// Each of `team` decodes `batch` `repeats` times over.
    fn decoders(
        decoder: String,
        batch: &Batch,
        repeats: u32,
        mut team: Vec<Box<dyn Contestant + 'a>>,
    ) -> Result<Self> {
        let wrong = batch.wrong_frames(team[0].as_mut())?;
        let speed = Speed { decoder, threads: team.len(), mbps: 0.0, wrong_frames: Some(wrong) };
        Ok(Self { speed, turn: Box::new(move || Ok(team::quickest(&mut team, TURN)? / repeats)) })
    }

    fn simulation(setup: &Setup, ebn0_db: f64, threads: NonZero<usize>) -> Result<Self> {
        let (links, decoder) = ([setup.link()?], "whole simulation, as ber runs it".into());
        let mut batches = 1;
        let turn = move || {
            let max_frames = u64::from(batches) * (LANES * threads.get()) as u64;
            let plan = Plan { seed: 1, max_frames, min_errors: 0, shard: Shard::whole() };
            let (grid, threads) = (vec![Snr::PerBit(ebn0_db)], Some(threads));
            let (sweep, began) =
                (Sweep { links: &links, grid, target: None, plan, threads }, Instant::now());
            sweep.run(Report::default(), &mut ())?;
            let each = began.elapsed() / batches;
            batches = batches.max(TURN.div_duration_f64(each).min(1e6) as u32);
            Ok(each)
        };
        let speed = Speed { decoder, threads: threads.get(), mbps: 0.0, wrong_frames: None };
        Ok(Self { speed, turn: Box::new(turn) })
    }

    fn take_turn(&mut self, frame_bits: usize) -> Result<()> {
        let bits = (LANES * self.speed.threads * frame_bits) as f64;
        self.speed.mbps = self.speed.mbps.max(bits / (self.turn)()?.as_secs_f64() / 1e6);
        Ok(())
    }
}

/// The Eb/N0 at which `setup`'s code is worth timing: 3 dB, or as many half decibels more as it needs
/// to lose no more than a quarter of its frames.
pub fn working_point(setup: &Setup) -> Result<f64> {
    const MOST_DB: f64 = 15.0;
    let mut ebn0_db = EBN0_DB;
    while ebn0_db < MOST_DB {
        let batch = Batch::of(setup, ebn0_db, 1)?;
        if batch.wrong_frames(batch.model(Simd::best(), false).as_mut())? <= LANES / 4 {
            break;
        }
        ebn0_db += 0.5;
    }
    Ok(ebn0_db)
}

/// [`compare`] at 3 dB.
pub fn run(setup: &Setup, threads: NonZero<usize>, duration: Duration) -> Result<Speeds> {
    compare(setup, EBN0_DB, threads, duration).map(|comparison| comparison.speeds)
}

/// Times the decoders of `setup`'s code, for at least one round and until `duration` is over.
pub fn compare(
    setup: &Setup,
    ebn0_db: f64,
    threads: NonZero<usize>,
    duration: Duration,
) -> Result<Comparison> {
    if threads.get() > Sweep::MAX_THREADS {
        return Err(Error::input(format!("--threads is at most {}", Sweep::MAX_THREADS)));
    }
    let (curve, batch, best) =
        (setup.link()?.curve().clone(), &Batch::of(setup, ebn0_db, 1)?, Simd::best());
    let wide = peers::as_wide(batch, setup, ebn0_db, 1)?;
    let like_peers = format!("model, {best}, {} soft bits", peers::SOFT_BITS);
    let mut teams = Vec::new();
    for count in [1, threads.get()] {
        teams.push((
            format!("model, {best}"),
            (0..count).map(|_| batch.model(best, true)).collect(),
        ));
    }
    if batch.code.lane_model(best).is_some() {
        let in_lanes = |simd| {
            (format!("model, {simd}, frames already in lanes"), vec![batch.model(simd, false)])
        };
        teams.extend(Simd::available().map(in_lanes));
    }
    teams.push((ONE_BY_ONE.into(), vec![batch.plain()]));
    teams.push(("float".into(), vec![batch.float()]));
    teams.extend(wide.iter().map(|wide| (like_peers.clone(), vec![wide.model(best, true)])));
    let (mut missing, mut loaded) = (Vec::new(), Vec::new());
    for (name, peer) in peers::of(batch) {
        match peer {
            Ok(peer) => {
                loaded.push(name);
                teams.push((name.into(), vec![peer]));
            }
            Err(cause) => missing.push(format!("{name} is not measured: {cause}")),
        }
    }
    let entries = teams.into_iter().map(|(name, team)| Entry::decoders(name, batch, 1, team));
    let repeats = STREAM_BITS.div_ceil(LANES * curve.frame_bits);
    let stream = Stream::new(&setup.code, batch, repeats)?.map(|stream| {
        Entry::decoders(stream::NAME.into(), batch, repeats as u32, vec![Box::new(stream)])
    });
    let whole =
        [NonZero::<usize>::MIN, threads].map(|threads| Entry::simulation(setup, ebn0_db, threads));
    let mut entries: Vec<Entry> = entries.chain(stream).chain(whole).collect::<Result<_>>()?;

    let began = Instant::now();
    loop {
        entries.iter_mut().try_for_each(|entry| entry.take_turn(curve.frame_bits))?;
        if began.elapsed() >= duration {
            break;
        }
    }
    let decoders: Vec<Speed> = entries.into_iter().map(|entry| entry.speed).collect();
    let mbps = |name: &str| Some(decoders.iter().find(|speed| speed.decoder == name)?.mbps);
    let peer = loaded
        .into_iter()
        .filter_map(|name| Some((name, mbps(name)?)))
        .max_by(|a, b| a.1.total_cmp(&b.1));
    let ratio = |decoder: &str| {
        let (ours, (peer, theirs)) = mbps(decoder).zip(peer)?;
        Some(Ratio { decoder: decoder.to_owned(), peer: peer.to_owned(), times: ours / theirs })
    };
    let ratios =
        [&decoders[0].decoder, ONE_BY_ONE, stream::NAME].into_iter().filter_map(ratio).collect();
    let speeds = Speeds {
        code: curve.code,
        frame_bits: curve.frame_bits,
        over_volk: mbps(&like_peers).zip(mbps(peers::VOLK)).map(|(ours, volk)| ours / volk),
        thread_scaling: decoders[1].mbps / decoders[0].mbps,
        decoders,
        missing,
    };
    Ok(Comparison { speeds, ebn0_db, ratios })
}

impl fmt::Display for Speeds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, EBN0_DB, &[])
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.speeds.write(f, self.ebn0_db, &self.ratios)
    }
}

impl Speeds {
    fn write(&self, f: &mut fmt::Formatter<'_>, ebn0_db: f64, ratios: &[Ratio]) -> fmt::Result {
        writeln!(
            f,
            "{}, {LANES} frames of {} bits at Eb/N0 = {ebn0_db} dB",
            self.code, self.frame_bits
        )?;
        writeln!(f, "{:40} {:>7} {:>8} {:>12}", "decoder", "threads", "Mb/s", "wrong frames")?;
        for Speed { decoder, threads, mbps, wrong_frames } in &self.decoders {
            let wrong = wrong_frames.map_or_else(String::new, |count| format!(" {count:12}"));
            writeln!(f, "{decoder:40} {threads:7} {mbps:8.1}{wrong}")?;
        }
        for Ratio { decoder, peer, times } in ratios {
            write!(f, "\n{decoder:40} {times:5.2} times {peer}")?;
        }
        if let Some(ratio) = self.over_volk {
            let bits = peers::SOFT_BITS;
            write!(
                f,
                "\nWith VOLK's {bits} soft bits, the model runs at {ratio:.2} times its speed."
            )?;
        }
        write!(
            f,
            "\n{} threads run at {:.2} times the speed of one.",
            self.decoders[1].threads, self.thread_scaling
        )
    }
}
