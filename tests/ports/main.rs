//! A core in its user's own system: bus ports, other vendors' memories, and openofdm's ports.

mod block_ram;
mod bus;
#[path = "../common/mod.rs"]
mod common;
mod openofdm;

use chipwright_catalog::{Instance, Request};

/// The core that `words` name: its own name, its code, and each flag with its value.
fn core(words: &str) -> Instance {
    let words = Vec::from_iter(words.split_whitespace());
    let flags = words[2..].chunks(2);
    flags
        .fold(Request::named(words[1]), |code, flag| code.with(flag[0], flag[1]))
        .core(words[0])
        .unwrap()
}
