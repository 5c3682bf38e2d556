//! The speed of a code's software decoders, and of other people's on the same frames.
//!
//! Decoders take short turns, round after round, and each one's quickest batch counts. So a busy
//! spell of the machine favours none of them.

mod batch;
mod peers;
mod tally;
mod team;

pub use tally::{Tally, Wrong, tally};

use crate::{Channel, Noise, Plan, Report, Setup, Shard, Sweep, bpsk::Bpsk, snr::Snr};
use batch::{Batch, Contestant};
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code, Quantiser, Rng,
    codes::lanes::{self, LANES, Row, Simd},
};
use rand::SeedableRng;
use serde::Serialize;
use std::{
    fmt,
    hint::black_box,
    num::NonZero,
    sync::Arc,
    time::{Duration, Instant},
};

const EBN0_DB: f64 = 3.0;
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

/// A decoder of ours, and the planes that it last returned.
struct Ours<F>(F, Vec<u64>);

impl<F: FnMut() -> Result<Vec<u64>> + Send> Contestant for Ours<F> {
    fn decode(&mut self) -> Result<()> {
        self.0().map(|planes| self.1 = planes)
    }

    fn bits(&self, frame: usize) -> Vec<u8> {
        lanes::bits_of(&self.1, frame)
    }
}

impl Batch {
    fn draw(code: Arc<dyn Code>, bits: usize, esn0_db: f64, seed: u64) -> Result<Self> {
        let (mut rng, simd) = (Rng::seed_from_u64(seed), Simd::best());
        let messages: Vec<_> = (0..LANES).map(|_| code.random_message(bits, &mut rng)).collect();
        let chips = code.encode_lanes(&lanes::planes(&messages))?;
        let (mut soft, noise) = (vec![Row::default(); chips.len()], Noise::new(&mut rng, simd));
        Bpsk { channel: Channel::Awgn, simd, noise, rng: &mut rng }
            .send(&chips, esn0_db, &mut soft);
        let fixed = std::array::from_fn(|lane| {
            code.quantiser().quantise_all(&lanes::values_of(&soft, lane))
        });
        Ok(Self { code, messages, soft, fixed })
    }

    /// Frames of `setup`'s code. Codes that differ only in their decoders get the same ones.
    fn of(setup: &Setup, seed: u64) -> Result<Self> {
        let (curve, code) = (setup.link()?.curve().clone(), setup.select()?.code);
        let bits = code.padded_bits(curve.frame_bits);
        Self::draw(code, bits, EBN0_DB + curve.rate_db(), seed)
    }

    /// The same frames with soft values as wide as the peers', if they decode the code.
    fn as_wide_as_peers(&self, setup: &Setup, seed: u64) -> Result<Option<Self>> {
        let code = setup.code.clone().with(Quantiser::FLAG.name, peers::SOFT_BITS);
        let wide = || Self::of(&Setup { code, ..setup.clone() }, seed);
        peers::suit(self.code.as_ref()).then(wide).transpose()
    }

    /// How many of its frames `decoder` gets wrong.
    fn wrong_frames(&self, decoder: &mut dyn Contestant) -> Result<usize> {
        decoder.decode()?;
        Ok((0..LANES).filter(|&frame| decoder.bits(frame) != self.messages[frame]).count())
    }

    /// The model a frame at a time.
    fn plain(&self) -> Box<dyn Contestant + '_> {
        let decode = || {
            let frames = self.fixed.iter().map(|soft| Ok(self.code.decode_model(soft)?.bits));
            frames.collect::<Result<Vec<_>>>().map(lanes::planes)
        };
        Box::new(Ours(decode, Vec::new()))
    }

    /// The model in lanes. With `frames`, it pays for turning frames into lanes and back.
    fn model(&self, simd: Simd, frames: bool) -> Box<dyn Contestant + '_> {
        let Some(mut decoder) = self.code.lane_model(simd) else { return self.plain() };
        let mut rows = lanes::rows(&self.fixed);
        let decode = move || {
            if !frames {
                return decoder.decode(&rows, LANES);
            }
            lanes::fixed_rows(simd, &self.fixed, &mut rows);
            let planes = decoder.decode(&rows, LANES)?;
            let mut packed = planes.clone();
            packed.resize(planes.len().next_multiple_of(LANES), 0);
            packed.as_chunks_mut().0.iter_mut().for_each(lanes::transpose);
            black_box(packed);
            Ok(planes)
        };
        Box::new(Ours(decode, Vec::new()))
    }

    fn float(&self) -> Box<dyn Contestant + '_> {
        let mut decoder = lanes::float(&self.code, Simd::best());
        Box::new(Ours(move || decoder.decode(&self.soft, LANES), Vec::new()))
    }
}

/// A row of the results, and its turn, which returns the time of a batch on each of its threads.
struct Entry<'a> {
    speed: Speed,
    turn: Box<dyn FnMut() -> Result<Duration> + 'a>,
}

impl<'a> Entry<'a> {
    fn decoders(
        decoder: String,
        batch: &Batch,
        mut team: Vec<Box<dyn Contestant + 'a>>,
    ) -> Result<Self> {
        let wrong = batch.wrong_frames(team[0].as_mut())?;
        let speed = Speed { decoder, threads: team.len(), mbps: 0.0, wrong_frames: Some(wrong) };
        Ok(Self { speed, turn: Box::new(move || team::quickest(&mut team, TURN)) })
    }

    fn simulation(setup: &Setup, threads: NonZero<usize>) -> Result<Self> {
        let (links, decoder) = ([setup.link()?], "whole simulation, as ber runs it".into());
        let mut batches = 1;
        let turn = move || {
            let max_frames = u64::from(batches) * (LANES * threads.get()) as u64;
            let plan = Plan { seed: 1, max_frames, min_errors: 0, shard: Shard::whole() };
            let (grid, threads) = (vec![Snr::PerBit(EBN0_DB)], Some(threads));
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

/// Times the decoders of `setup`'s code, for at least one round and until `duration` is over.
pub fn run(setup: &Setup, threads: NonZero<usize>, duration: Duration) -> Result<Speeds> {
    if threads.get() > Sweep::MAX_THREADS {
        return Err(Error::input(format!("--threads is at most {}", Sweep::MAX_THREADS)));
    }
    let (curve, batch, best) = (setup.link()?.curve().clone(), &Batch::of(setup, 1)?, Simd::best());
    let wide = batch.as_wide_as_peers(setup, 1)?;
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
    teams.push(("model, a frame at a time".into(), vec![batch.plain()]));
    teams.push(("float".into(), vec![batch.float()]));
    teams.extend(wide.iter().map(|wide| (like_peers.clone(), vec![wide.model(best, true)])));
    let mut missing = Vec::new();
    for (name, peer) in peers::of(batch) {
        match peer {
            Ok(peer) => teams.push((name.into(), vec![peer])),
            Err(cause) => missing.push(format!("{name} is not measured: {cause}")),
        }
    }
    let entries = teams.into_iter().map(|(name, team)| Entry::decoders(name, batch, team));
    let whole = [NonZero::<usize>::MIN, threads].map(|threads| Entry::simulation(setup, threads));
    let mut entries: Vec<Entry> = entries.chain(whole).collect::<Result<_>>()?;

    let began = Instant::now();
    loop {
        entries.iter_mut().try_for_each(|entry| entry.take_turn(curve.frame_bits))?;
        if began.elapsed() >= duration {
            break;
        }
    }
    let decoders: Vec<Speed> = entries.into_iter().map(|entry| entry.speed).collect();
    let mbps = |name: &str| Some(decoders.iter().find(|speed| speed.decoder == name)?.mbps);
    Ok(Speeds {
        code: curve.code,
        frame_bits: curve.frame_bits,
        over_volk: mbps(&like_peers).zip(mbps(peers::VOLK)).map(|(ours, volk)| ours / volk),
        thread_scaling: decoders[1].mbps / decoders[0].mbps,
        decoders,
        missing,
    })
}

impl fmt::Display for Speeds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "{}, {LANES} frames of {} bits at Eb/N0 = {EBN0_DB} dB",
            self.code, self.frame_bits
        )?;
        writeln!(f, "{:40} {:>7} {:>8} {:>12}", "decoder", "threads", "Mb/s", "wrong frames")?;
        for Speed { decoder, threads, mbps, wrong_frames } in &self.decoders {
            let wrong = wrong_frames.map_or_else(String::new, |count| format!(" {count:12}"));
            writeln!(f, "{decoder:40} {threads:7} {mbps:8.1}{wrong}")?;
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
