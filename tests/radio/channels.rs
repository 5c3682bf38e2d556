//! Several channels of one recording.

use crate::*;

/// Each good frame's channel and first byte.
fn heard(bench: &Bench, flags: &str) -> Vec<(u64, String)> {
    let frames = bench.run(&format!("rx band --rate 24M --centre-hz 2425M {flags}"));
    let good = frames.iter().filter(|frame| frame["fcs_ok"] == true);
    let mut all: Vec<_> = good
        .map(|it| (it["channel"].as_u64().unwrap(), it["psdu"].as_str().unwrap()[..2].to_owned()))
        .collect();
    all.sort();
    all
}

fn on(bench: &Bench, channel: i32) -> Vec<Complex32> {
    bench.sent(&format!(
        "--psdu {channel}0102030405060708 --rate 24M --offset-hz {}M",
        5 * (channel - 15)
    ))
}

#[test]
fn frames_at_the_same_time_come_out_on_their_own_channels() {
    let bench = Bench::new();
    let mut band = vec![Complex32::new(9.0, -4.0); 200_000];
    let frames =
        [(13, 900, 1.0), (14, 5000, 0.1), (15, 3000, 0.5), (17, 2000, 0.03), (13, 150_000, 1.0)];
    for (channel, start, level) in frames {
        band[start..]
            .iter_mut()
            .zip(on(&bench, channel))
            .for_each(|(sum, sample)| *sum += sample * level);
    }
    bench.write("band", &band);
    let own = |channels: &[u64]| Vec::from_iter(channels.iter().map(|&it| (it, it.to_string())));
    for engine in ["float", "model"] {
        assert_eq!(
            heard(&bench, &format!("--channel all --engine {engine}")),
            own(&[13, 13, 14, 15, 17])
        );
    }
    assert_eq!(heard(&bench, "--channel 14,17 --pcap out"), own(&[14, 17]));
    let mut listed = dissected(fs::read(bench.path("out")).unwrap(), "wpan-tap.ch_num");
    listed.sort();
    assert_eq!(listed, ["14", "17"]);
    assert_eq!(heard(&bench, "--channel 15-26"), own(&[15, 17]));
    assert_eq!(heard(&bench, "--offset-hz 10M"), own(&[17]));
}

#[test]
fn a_clean_frames_sidelobes_are_no_frames() {
    let bench = Bench::new();
    for lead in [0, 7001] {
        bench.write("band", &[vec![Complex32::ZERO; lead], on(&bench, 14)].concat());
        for engine in ["float", "model"] {
            assert_eq!(
                heard(&bench, &format!("--channel all --engine {engine}")),
                [(14, "14".into())]
            );
            for channel in [13, 15, 16, 17] {
                assert_eq!(heard(&bench, &format!("--channel {channel} --engine {engine}")), []);
            }
        }
    }
}

#[test]
fn a_channel_that_cannot_be_heard_is_refused() {
    let bench = Bench::new();
    bench.write("band", &on(&bench, 15));
    for (flags, cause) in [
        ("--channel 15", "--centre-hz"),
        ("--channel 15,18 --centre-hz 2425M", "channel 18, at 2440 MHz, is outside"),
        ("--channel 10-15 --centre-hz 2425M", "has 11 to 26"),
        ("--channel all --centre-hz 2425", "none of the channels"),
        ("--channel 20-15", "11-26"),
        ("--channel 1 --phy sun-fsk", "no numbered channels"),
    ] {
        let (status, message) = bench.complaint(&format!("rx band --rate 24M {flags}"));
        assert!(status == 2 && message.contains(cause), "{flags}: {message}");
    }
}
