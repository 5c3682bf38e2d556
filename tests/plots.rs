//! Plots for a paper.

mod common;

use common::Folder;
use std::{collections::BTreeSet, fs};

const RUN: &str = "ber --ebn0 0,4 --max-frames 64";

#[test]
fn titles_and_legends_are_in_the_users_terms_even_from_a_file() {
    let folder = Folder::new();
    let fading = "--code wifi-k7 --puncture 3/4 --channel rayleigh --doppler-hz 50";
    folder.json(&format!("{RUN} {fading} --out fading.csv --plot a.svg"), 0);
    folder.json("merge fading.csv --plot b.svg", 0);
    for text in
        ["Rayleigh fading, Doppler shift 50 Hz, 160-bit frames", "wifi-k7, puncture 3/4 (model)"]
    {
        assert!(
            folder.read("a.svg").contains(text) && folder.read("b.svg").contains(text),
            "{text}"
        );
    }
    folder.json("merge fading.csv --plot c.svg --title <mine> --label ours --plot-rates ber", 0);
    let own = folder.read("c.svg");
    assert!(
        own.contains("&lt;mine&gt;")
            && own.contains("ours")
            && !own.contains("wifi")
            && !own.contains("Frame error")
    );
    folder.refuses(
        &format!("{RUN} --code tbc-4 --code tbc-8 --plot d.svg --label one"),
        "2 curve(s)",
    );
}

#[test]
fn separate_runs_share_a_plot_and_each_has_its_own_colour_and_marker() {
    let folder = Folder::new();
    for (name, flags) in
        [("white", ""), ("again", "--seed 2"), ("fading", "--channel rician --k-factor-db 3")]
    {
        folder.json(&format!("{RUN} --code repeat-4 {flags} --out {name}.json"), 0);
    }
    folder.refuses("merge white.json fading.json", "chipwright plot");
    assert_eq!(folder.json("plot white.json again.json fading.json --out all.svg", 0)["curves"], 3);
    let svg = folder.read("all.svg");
    for label in
        ["repeat-4 (model), white noise", "repeat-4, again.json (model)", "Rician fading, K = 3 dB"]
    {
        assert!(svg.contains(label), "{label}");
    }
    let fills =
        svg.lines().filter(|line| line.starts_with("<polygon") || line.starts_with("<circle"));
    let marks = BTreeSet::from_iter(
        fills.map(|line| (&line[..5], line.split("fill=").nth(1).map(|it| &it[..9]))),
    );
    assert_eq!(marks.len(), 3, "{marks:?}");

    folder.json(
        "plot white.json fading.json --out all.pdf --title Größe --label AWGN --label Rice",
        0,
    );
    assert!(fs::read(folder.path("all.pdf")).unwrap().starts_with(b"%PDF-"));
    let text = folder.run_here("pdftotext").args(["all.pdf", "-"]).output().expect("pdftotext");
    let (complaints, text) = (text.stderr, String::from_utf8(text.stdout).unwrap());
    assert!(
        complaints.is_empty()
            && ["Größe", "AWGN", "Frame error rate"].iter().all(|it| text.contains(it)),
        "{text}"
    );
}
