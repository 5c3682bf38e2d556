//! The Rust library's side of `speed.py`: prints the fewest seconds in which it decodes a file of frames.

use chipwright_catalog::Request;
use chipwright_golden::engine::Engine;
use std::{env, error::Error, fs, time::Instant};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, code, values, rounds, file] = &Vec::from_iter(env::args())[..] else {
        return Err("usage: speed CODE VALUES ROUNDS FILE".into());
    };
    let soft = Vec::from_iter(
        fs::read(file)?.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)),
    );
    let frames = Vec::from_iter(soft.chunks(values.parse()?));
    let (mut decoder, mut least) =
        (Request::named(code).select()?.decoder(Engine::Model)?, f64::MAX);
    // The library gets whichever size of batch suits it best.
    for size in [256, 4096, frames.len()].repeat(rounds.parse()?) {
        let began = Instant::now();
        for batch in frames.chunks(size) {
            decoder.decode_batch(batch)?;
        }
        least = least.min(began.elapsed().as_secs_f64());
    }
    println!("{least}");
    Ok(())
}
