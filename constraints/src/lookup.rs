//! The boards that are built in, and finding a board by its name or its file.

use crate::Board;
use chipwright_base::{Error, Result, text, text::squeezed};
use std::path::Path;

const BUILT_IN: [&str; 13] = [
    include_str!("../boards/icebreaker.toml"),
    include_str!("../boards/hx8k-breakout.toml"),
    include_str!("../boards/ulx3s.toml"),
    include_str!("../boards/orangecrab.toml"),
    include_str!("../boards/upduino-3.toml"),
    include_str!("../boards/pico-ice.toml"),
    include_str!("../boards/icesugar.toml"),
    include_str!("../boards/icestick.toml"),
    include_str!("../boards/colorlight-i5.toml"),
    include_str!("../boards/ecpix-5.toml"),
    include_str!("../boards/cariboulite.toml"),
    include_str!("../boards/tinysdr.toml"),
    include_str!("../boards/sdr-at86rf215.toml"),
];

impl Board {
    /// The boards that need no file.
    pub fn built_in() -> Vec<Self> {
        BUILT_IN.map(|text| Self::parse(text, "").expect("built-in boards are tested")).into()
    }

    /// Finds a built-in board by its name, or else reads the file of that name.
    pub fn find(name: &Path) -> Result<Self> {
        let built_in = Self::named(&name.to_string_lossy());
        let is_path = name.exists() || name.extension().is_some() || name.iter().count() > 1;
        if built_in.is_ok() || !is_path {
            return built_in;
        }
        let stem = name.file_stem().unwrap_or_default().to_string_lossy();
        Self::parse(&text::read(name)?, &stem).map_err(|error| error.at(name.display()))
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let boards = Self::built_in();
        let is_wanted = |board: &&Self| {
            board.aliases.iter().chain([&board.name]).any(|known| squeezed(known) == squeezed(name))
        };
        boards.iter().find(is_wanted).cloned().ok_or_else(|| {
            let names: Vec<&str> = boards.iter().map(|board| board.name.as_str()).collect();
            Error::input(format!("there is no board named {name:?}"))
                .note(format!("the built-in boards are {}", names.join(", ")))
                .help(
                    "to describe another, start from the file that `chipwright boards NAME` prints",
                )
        })
    }
}
