//! Times successive cancellation on one thread, beside the `syndrome` crate, on the same frames.

use chipwright_golden::{Code, Rng, bits, codes::{lanes::{self, LANES, Simd}, polar::Spec}, params::Params};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;
use std::{error::Error, sync::Arc, time::Instant};
use syndrome::polar::{PolarDecoder, PolarEncoder};

const EBN0_DB: f32 = 2.5;
const BATCHES: usize = 16;
const TURNS: usize = 20;

type Result<T> = std::result::Result<T, Box<dyn Error>>;
/// Turns a batch of floating-point frames into messages of a byte for each bit.
type Decoder<'a> = &'a mut dyn FnMut(&[Vec<f32>]) -> Result<Vec<Vec<u8>>>;

fn compare(n: usize, info: usize) -> Result<()> {
    let code = Spec::from_params(&Params::default().with("n", n).with("info", info))?;
    let (code, rng): (Arc<dyn Code>, _) = (Arc::new(code), &mut Rng::seed_from_u64(1));
    let sigma = (n as f32 / info as f32 / 2.0 / 10f32.powf(EBN0_DB / 10.0)).sqrt();
    let messages: Vec<_> = (0..BATCHES * LANES).map(|_| bits::random(info, rng)).collect();
    let (encoder, mut frames) = (PolarEncoder::new(n, info)?, Vec::<Vec<f32>>::new());
    for message in &messages {
        let mut word = vec![0; n];
        encoder.encode(message, &mut word)?;
        if word != code.encode(message)? {
            return Err("the two encoders differ".into());
        }
        let noisy = |bit| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
        frames.push(word.into_iter().map(noisy).collect());
    }

    let (peer, mut simd) = (PolarDecoder::new(n, info, 1, None)?, lanes::model(&code, Simd::best()));
    let decoders: [(&str, Decoder); 3] = [
        ("model, SIMD", &mut |batch| {
            let planes = simd.decode(&lanes::rows(batch), LANES)?;
            Ok((0..LANES).map(|lane| lanes::bits_of(&planes, lane)).collect())
        }),
        ("plain recursion", &mut |batch| {
            batch.iter().map(|soft| Ok(code.decode_float(soft)?.bits)).collect()
        }),
        ("syndrome", &mut |batch| {
            let mut found = vec![vec![0; info]; LANES];
            batch.iter().zip(&mut found).try_for_each(|(soft, bits)| peer.decode_sc(soft, bits))?;
            Ok(found)
        }),
    ];
    let mut rows = decoders.map(|(name, decoder)| (name, decoder, f64::INFINITY, 0));
    for _ in 0..TURNS {
        for (_, decoder, best, wrong) in &mut rows {
            *wrong = 0;
            for (batch, sent) in frames.chunks(LANES).zip(messages.chunks(LANES)) {
                let start = Instant::now();
                let found = decoder(batch)?;
                *best = start.elapsed().as_secs_f64().min(*best);
                *wrong += found.iter().zip(sent).filter(|(found, sent)| found != sent).count();
            }
        }
    }
    println!("({n}, {info}) at {EBN0_DB} dB, {} frames, {}", frames.len(), Simd::best());
    for (name, _, best, wrong) in rows {
        println!("  {name:16} {:7.1} Mb/s {wrong:4} wrong", (LANES * info) as f64 / best / 1e6);
    }
    Ok(())
}

fn main() -> Result<()> {
    compare(256, 64)?;
    compare(1024, 512)
}
