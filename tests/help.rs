//! What the program says of itself: its help, its presets and its cache.

mod common;

use common::Folder;
use std::fs;

fn printed(folder: &Folder, words: &str) -> String {
    String::from_utf8(folder.chipwright(words).unwrap().stdout).unwrap()
}

#[test]
fn help_shows_only_the_flags_that_apply() {
    let folder = Folder::new();
    for (words, shown, hidden) in [
        ("--help", "cache", "interleavers"),
        ("sniff --help", "--auto-ack", "--frozen"),
        ("sniff --help", "Examples:", "--mod-index"),
        ("sniff --phy sun-fsk --help", "--mod-index", "--plcp"),
        ("rx --code tbc-8 -h", "--traceback", "--list"),
        ("gen polar-sc --help", "--frozen", "--traceback"),
        ("gen -h", "--bus-bits", "--frozen"),
        ("decode --help", "--frozen", "--bus-bits"),
        ("ber --code=rs-255-223 --code wifi-k7 --help", "--erasures", "--frozen"),
    ] {
        let help = printed(&folder, words);
        assert!(help.contains(shown) && !help.contains(hidden), "{words}: {help}");
    }
    assert!(printed(&folder, "sniff --help").lines().count() < 60);
    folder.refuses("sniff --traceback 9 --tracebak 9", "--traceback");
}

#[test]
fn presets_describes_a_code_a_family_a_file_or_a_core() {
    let folder = Folder::new();
    let list = printed(&folder, "presets");
    assert!(
        ["wifi-k7", "oqpsk-rx", "oqpsk-mac", "openofdm-viterbi"]
            .iter()
            .all(|name| list.contains(name))
    );
    let code = folder.json("presets RS-255-223", 0);
    assert_eq!([&code["info_bits"], &code["coded_bits"]], [8 * 223, 8 * 255]);
    assert!(code["cores"][1]["figures"][0]["lut4"].as_u64().unwrap() > 100);
    folder.write("mine.toml", "version = 1\ncode = 'wifi-k7'\npuncture = '3/4'");
    for (name, text) in [
        ("ldpc", "--alist <FILE>"),
        ("mine.toml", "160 bits is sent as 222"),
        ("sun-fsk-rx", "SUN FSK receiver"),
        ("openofdm-viterbi", "chipwright gen openofdm-viterbi"),
    ] {
        assert!(printed(&folder, &format!("presets {name}")).contains(text), "{name}");
    }
    folder.refuses("presets wifi-k8", "no preset");
}

#[test]
fn pruning_removes_old_entries_and_nothing_else() {
    let folder = Folder::uncached();
    folder.json("cosim encoder --code repeat-4 --frames 2", 0);
    fs::create_dir_all(folder.path("cache/verilator/mine")).unwrap();
    folder.write("cache/verilator/mine/notes.txt", "not an entry");
    let before = folder.json("cache", 0);
    assert!(before["kinds"][0]["entries"] == 1 && before["bytes"].as_u64().unwrap() > 10_000);
    assert_eq!(folder.json("cache --prune --older-than 1", 0), before);

    let after = folder.json("cache --prune", 0);
    assert!(after["bytes"] == 0 && after["freed_bytes"] == before["bytes"]);
    assert_eq!(folder.read("cache/verilator/mine/notes.txt"), "not an entry");
    folder.refuses("cache --older-than 1", "--prune");
}
